/* Categorical operations by name: calling, adding and declaring them. For the built-in ones,
 * <kan/operations.h> has typed functions. Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_OPS_H
#define KAN_OPS_H

#include <kan/value.h>

G_BEGIN_DECLS

/* A line of the operation table. It is no value, and lasts as long as the process. */
typedef struct KanOp KanOp;

/* Loads the plugin that declares the name, if need be. */
KAN_API const KanOp *kan_op(const char *name);
KAN_API const char *kan_op_name(const KanOp *op);
/* The number of arguments after the category. */
KAN_API size_t kan_op_arity(const KanOp *op);
/* Computes the operation from all its arguments: kan_apply(cat, op, KAN_ARGS(f, g)). */
KAN_API KanValue *kan_apply(KanCategory *cat, const KanOp *op, size_t argc, KanValue *const *argv);

/* ---- Add ---- */

typedef struct {
    int weight;         /* 0 stands for the standard weight, 100 */
    KanList *filters;   /* an extra filter for each argument; NULL for none */
    bool not_primitive; /* report the operation as derived: CAP's SetPrimitive := false */
    bool is_derivation; /* do not derive its WithGiven partner from it */
    size_t : 0;         /* Release 1 ends in padding. New members go below. */
} KanAddOptions;

/* A primitive in untyped form. Its arguments have been checked against the operation's signature. */
typedef KanValue *(*KanOpFunction)(KanCategory *cat, const KanOp *op, KanValue *const *args);

/* Both do nothing, and succeed, if the operation was added at a lower weight. options may be NULL. */
KAN_API bool kan_add_sized(KanCategory *cat, const KanOp *op, KanOpFunction function,
                           const KanAddOptions *options, size_t size);
static inline bool kan_add(KanCategory *cat, const KanOp *op, KanOpFunction function,
                           const KanAddOptions *options) {
    return kan_add_sized(cat, op, function, options, sizeof *options);
}
/* The same for a function value, which gets the category and then the arguments. */
KAN_API bool kan_add_function_sized(KanCategory *cat, const KanOp *op, KanValue *function,
                                    const KanAddOptions *options, size_t size);
static inline bool kan_add_function(KanCategory *cat, const KanOp *op, KanValue *function,
                                    const KanAddOptions *options) {
    return kan_add_function_sized(cat, op, function, options, sizeof *options);
}
/* What the typed Add functions of <kan/operations.h> call. function has the operation's own type. */
KAN_API bool kan_add_typed_sized(KanCategory *cat, const char *operation, void (*function)(void),
                                 const KanAddOptions *options, size_t size);

/* ---- Declaring operations and categorical properties: see docs/declaring.md ---- */

/* All fields are optional but function_name and either signature, or filter_list with return_type.
 * Kan copies the texts and retains the values. */
typedef struct {
    const char *function_name;
    const char *description;
    const char *topic;
    /* "( alpha: A -> B, T: object, tau: T -> A ): T -> KernelObject( alpha )". The standard prefunction,
     * the check of the result and the short call forms follow from it. */
    const char *signature;
    KanList *filter_list;
    KanValue *return_type; /* like an entry of filter_list: a string or a filter */
    /* Declares the WithGiven partner under this name as well. It needs a signature. */
    const char *with_given;
    /* A formula that the full prefunction evaluates: "IsZeroForMorphisms( PreCompose( tau, alpha ) )". */
    const char *precondition;
    /* The dual's name, or its call where the arguments move: "Colift( beta, alpha )". */
    const char *dual_operation;
    const char *installation_name; /* its script name, if that is not function_name */
    const char *cache_name;        /* NULL: never cached. kan_declare_operations fills it in. */
    const char *functorial;
    const char *with_given_without_given_name_pair[2];
    const char *with_given_object_position; /* "Source" or "Range", for a filter_list */
    size_t number_of_diagram_arguments;
    /* Functions of the category and the arguments; post_function gets the result last. */
    KanValue *redirect_function; /* returns [ true, result ] or [ false ] */
    KanValue *pre_function;      /* returns [ true ] or [ false, "message" ] */
    KanValue *pre_function_full;
    KanValue *post_function;
    KanValue *dual_preprocessor_func;  /* returns the list of the dual's category and arguments */
    KanValue *dual_postprocessor_func; /* takes the dual's result alone */
    bool is_with_given;
    bool dual_arguments_reversed;
    bool no_well_defined_todo;
    bool zero_arguments_for_add_method;
    bool cheap;  /* not cached unless asked for by name */
    bool random; /* never cached */
    bool no_install;
    size_t : 0;              /* Release 1 ends in padding. New members go below. */
    bool invertible;         /* its result is an isomorphism, so in a skeletal category its ends are equal */
    const char *presupposes; /* properties between spaces: plans propose it to a category that has one */
} KanOpRecord;

/* Checks one record as it is, and gives the operation its script name and its Add function. */
KAN_API const KanOp *kan_declare_operation_sized(const KanOpRecord *record, size_t size);
static inline const KanOp *kan_declare_operation(const KanOpRecord *record) {
    return kan_declare_operation_sized(record, sizeof *record);
}
/* Enhances the records (cache names, WithGiven pairs), then declares all but those with no_install.
 * If one is wrong, none is declared. */
KAN_API bool kan_declare_operations_sized(const KanOpRecord *records, size_t count, size_t size);
static inline bool kan_declare_operations(const KanOpRecord *records, size_t count) {
    return kan_declare_operations_sized(records, count, sizeof *records);
}

typedef struct {
    const char *name;
    const char *description;
    const char *dual;                /* NULL: it is its own dual */
    const char *implies;             /* names of properties, between spaces; may be NULL */
    const char *defining_operations; /* operations, and properties whose own count too; may be NULL */
    /* What the static check of formulas may take as equal: "F( F( A ) ) = F( A ); G( A ) = A". May be NULL.
     */
    const char *equations;
} KanPropertyRecord;

KAN_API bool kan_declare_category_property_sized(const KanPropertyRecord *record, size_t size);
static inline bool kan_declare_category_property(const KanPropertyRecord *record) {
    return kan_declare_category_property_sized(record, sizeof *record);
}

/* ---- Prepare functions: they turn a function of another shape into one that can be added ---- */

/* Fails if the category cannot compute what the prepare function needs. */
KAN_API KanValue *kan_prepare(const char *name, KanCategory *cat, KanValue *function);
/* prepare takes a category and a function. preconditions lists names of operations, and may be NULL. */
KAN_API bool kan_define_prepare_function(const char *name, const char *description, KanValue *prepare,
                                         KanList *preconditions);

G_END_DECLS

#endif
