/* The table of operations and of categorical properties: built in, or declared by plugins and scripts. */
#ifndef KAN_CAP_TABLE_TABLE_H
#define KAN_CAP_TABLE_TABLE_H

#include "cap/table/names.h"
#include "cap/table/signature.h"

#include <kan/ops.h>

G_BEGIN_DECLS

/* A primitive that was added through its typed Add function, and what calls it by its real type. */
typedef void (*KanTypedFunction)(void);
typedef KanValue *(*KanThunk)(KanTypedFunction function, KanCategory *cat, KanValue *const *args);

typedef enum {
    KAN_DUAL_SAME,
    KAN_DUAL_REVERSED,
    KAN_DUAL_TRANSPOSED,
    KAN_DUAL_EACH_REVERSED,
    KAN_DUAL_PERMUTED
} KanDualTransform;

/* An argument of the dual call: the operation's argument `from`, as it is or with its list rearranged. */
typedef struct {
    uint8_t from;
    KanDualTransform transform;
    uint8_t entries[KAN_MAX_PARAMS]; /* of a permuted tuple: where each comes from */
} KanDualArgument;

typedef struct KanConstraints KanConstraints;

struct KanOp {
    size_t id; /* its index in the table, and in each category's slots */
    const char *name;
    KanOpRecord record; /* with texts that last; signature is NULL for a partner that was made by rule */
    KanSignature signature;
    const KanConstraints *constraints;
    KanThunk thunk;

    /* In the opposite category, op( x1, ..., xn ) is dual( dual_arguments ) of the original; cells of the
     * range category stay as they are. NULL if there is no dual. The record's dual_preprocessor_func, if
     * there is one, takes the place of dual_arguments. */
    const KanOp *dual;
    KanDualArgument dual_arguments[KAN_MAX_PARAMS];

    /* Set on the plain and on the WithGiven half of a pair. The partner's arguments are the plain ones, with
     * the given objects among them: those whose KanParam has `given`. */
    const KanOp *with_given;
    const KanOp *without_given;

    /* For a predicate of one object or morphism, the property under which cells store the answer. */
    KanOperation *property;
    /* The longer name of a call with one list, as PreCompose( [ f, g, h ] ) is PreComposeList. */
    const KanOp *list_form;
    /* The operation whose slot has this one's cache: mostly itself. NULL if it is never cached. */
    const KanOp *cache_op;
    bool simple;    /* it takes single cells, and has no hooks, no property and no WithGiven partner */
    bool yields;    /* see names.h */
    bool has_hooks; /* the record has a redirect, pre- or postfunction */
};

typedef struct KanCategoryProperty {
    size_t id;
    const char *name;
    const char *description;
    const struct KanCategoryProperty *dual;
    GPtrArray *implies;             /* all that it implies, directly or not */
    GPtrArray *defining_operations; /* of KanOp; empty if nothing makes it constructive */
    KanOperation *property;
    const char *equations; /* as in its record */
    bool yields;           /* see names.h */
} KanCategoryProperty;

bool kan_table_init(void);

size_t kan_op_count(void);
/* "cap/table/op_ids.h" names the ids of built-in operations: kan_op_at(KAN_OP_PRE_COMPOSE). */
const KanOp *kan_op_at(size_t id);
/* NULL, without an error and without loading a plugin, for an unknown name. */
const KanOp *kan_find_op(const char *name);

/* Reads an argument of a dual call, such as `Reversed( L )`. */
bool kan_read_dual_argument(const KanSignature *signature, const KanTerm *term, KanDualArgument *argument);
/* Fills dual_args with the arguments of op->dual, by dual_arguments: the cells themselves are not touched. */
bool kan_dual_arguments(const KanOp *op, KanValue *const *args, KanValue **dual_args);

size_t kan_category_property_count(void);
const KanCategoryProperty *kan_category_property_at(size_t id);
const KanCategoryProperty *kan_find_category_property(const char *name);
/* Loads the plugin that declares the name if need be, and fails with a suggestion. */
const KanCategoryProperty *kan_category_property(const char *name);

/* Changes when an operation or a derivation is declared or forgotten; never 0. */
extern __attribute__((visibility("hidden"))) uint64_t kan_table_epoch;

G_END_DECLS

#endif
