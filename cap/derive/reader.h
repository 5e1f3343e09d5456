/* The state of reading a formula file. */
#ifndef KAN_CAP_DERIVE_READER_H
#define KAN_CAP_DERIVE_READER_H

#include "cap/derive/registry.h"
#include "cap/derive/template.h"

G_BEGIN_DECLS

#define KAN_MAX_CONDITIONS 8

/* What the blocks round a statement say. A `for` or an `or` makes several of these, and the statement is
 * taken once for each. */
typedef struct {
    const KanRow *row;
    size_t condition_count;
    KanCondition conditions[KAN_MAX_CONDITIONS];
    KanBundle *bundle;
    KanBundle *dual_bundle; /* NULL if the bundle has no dual, or is its own */
    bool consequence;       /* after the bundle's `then` */
    bool trusted;           /* sources and ranges are not checked */
    bool unlisted;
} KanContext;

typedef struct KanReader {
    KanBatch *batch;
    KanParser *parser;
    const char *origin; /* interned */
    GPtrArray *memory;  /* freed with g_free when the text is read */
    /* A constructor has statements and conditions of its own, and shares `if` and `for`. Else both are NULL.
     */
    bool (*read_statement)(const struct KanReader *reader, const GArray *contexts);
    bool (*read_condition)(const struct KanReader *reader, const KanSyntax *syntax, KanCondition *condition);
} KanReader;

/* Reads statements in these contexts up to the word `end`; if that is NULL, to the end of the text. */
bool kan_read_block(const KanReader *reader, const GArray *contexts, const char *end);
/* Reads `head := body`, and returns the head. */
const KanSyntax *kan_read_equation(const KanReader *reader, KanBody *body);

/* Compiles `head := body`, and adds it with its dual and the WithGiven forms of both. */
bool kan_add_formula(const KanReader *reader, const KanContext *context, const KanSyntax *head,
                     const KanBody *body);
/* The operation of which a tree such as KernelObject( alpha ) is the head. */
const KanOp *kan_target_of(const KanReader *reader, const KanSyntax *head);
/* The operation that a tree names. */
const KanOp *kan_named_op(const KanReader *reader, const KanSyntax *name);
/* Turns the recorded error into one that shows the place in the text. */
void kan_place_error(const KanReader *reader, const KanSyntax *at);

G_END_DECLS

#endif
