/* A compiled formula is a graph in which equal subterms are one node. */
#ifndef KAN_CAP_FORMULA_GRAPH_H
#define KAN_CAP_FORMULA_GRAPH_H

#include "cap/formula/member.h"

G_BEGIN_DECLS

#define KAN_FORMULA_MAX_NODES 4096
#define KAN_FORMULA_MAX_VARIABLES 32

typedef enum {
    KAN_SHAPE_UNKNOWN,
    KAN_SHAPE_OBJECT,
    KAN_SHAPE_MORPHISM,
    KAN_SHAPE_TWO_CELL,
    KAN_SHAPE_DATUM, /* a number, a truth value or a scalar */
} KanShapeKind;

/* What is known of a node's value before it runs: `depth` levels of lists round a `kind`. */
typedef struct {
    uint8_t kind; /* KanShapeKind */
    uint8_t depth;
    bool in_range;
    uint8_t base;
} KanShape;

typedef enum {
    KAN_NODE_INPUT,    /* number */
    KAN_NODE_CONSTANT, /* value */
    KAN_NODE_VARIABLE, /* number: its level */
    KAN_NODE_SYMBOL,   /* symbol: an unknown of the static check */
    KAN_NODE_CALL,     /* op */
    KAN_NODE_MEMBER,   /* member */
    KAN_NODE_FUNCTION, /* number: a KanFunctionId */
    KAN_NODE_GLOBAL,   /* the function as a constant, then its arguments */
    KAN_NODE_SOURCE,
    KAN_NODE_RANGE,
    KAN_NODE_ENTRY, /* list, position */
    KAN_NODE_LIST,
    KAN_NODE_IF,
    KAN_NODE_AND,
    KAN_NODE_OR,
    KAN_NODE_COMPUTABLE, /* whether all calls in its argument are; the test of an IF that may do without them
                          */
    /* Loops, which bind their variables. The first four run i from 1 to n. */
    KAN_NODE_MAP,     /* n, i, entry */
    KAN_NODE_FOR_ALL, /* n, i, test */
    KAN_NODE_FOR_ANY, /* n, i, test */
    KAN_NODE_FIRST,   /* n, i, entry: the first entry that is not fail, or fail */
    KAN_NODE_ITERATE, /* list, x, y, their combination */
    KAN_NODE_STEPS,   /* start, x, test, next */
} KanNodeKind;

typedef union {
    size_t number;
    KanValue *value;
    const char *symbol;
    const KanOp *op;
    const KanMember *member;
} KanLabel;

/* What tells nodes with equal arguments apart. */
typedef struct {
    KanLabel label;
    uint32_t pinned; /* the variables round a random call, which is repeated whenever they change */
    uint16_t serial; /* differs for each random call, and is 0 for all other nodes */
    uint8_t kind;    /* KanNodeKind */
    bool in_range;   /* a call in the range category */
    uint8_t base;    /* a call in that base, or in its range category */
} KanHead;

typedef struct KanNode {
    KanHead head;
    uint32_t hash;
    uint32_t free; /* a bit for the level of each variable that it depends on */
    KanShape shape;
    uint16_t count;
    uint16_t index; /* among the formula's nodes */
    uint16_t slot;  /* where a run keeps its value */
    uint16_t varying_count;
    uint16_t *varying; /* of a loop: the slots that depend on its variables */
    KanUse *needs;     /* of a COMPUTABLE node: the calls in its argument, up to one without an operation */
    const char *name;  /* the local name that it was given, or NULL */
    struct KanNode *args[];
} KanNode;

struct KanFormula {
    KanNode *root;
    GPtrArray *nodes; /* each after its arguments; the inputs come first */
    size_t input_count;
    const char *input_names[KAN_MAX_INPUTS];
    size_t slot_count;
    size_t use_count;
    KanUse *uses;
    uint16_t random_calls;
    const KanVocabulary *vocabulary; /* of its constructor, or NULL */
    /* Of an inlined formula; else NULL. The `base` of a head is a place among the categories in `homes`. */
    GPtrArray *homes;
    GArray *skipped;
};

typedef enum {
    KAN_FUNCTION_LENGTH,
    KAN_FUNCTION_IS_EMPTY,
    KAN_FUNCTION_REVERSED,
    KAN_FUNCTION_TRANSPOSED, /* matrix, and perhaps its number of columns */
    KAN_FUNCTION_CONCATENATION,
    KAN_FUNCTION_RANDOM,
    KAN_FUNCTION_COLUMNS,
    KAN_FUNCTION_ONE_SCALAR,
    KAN_FUNCTION_SAME_OBJECT,
    KAN_FUNCTION_UNDECIDED,
    KAN_FUNCTION_INTERVAL, /* this one and those below are written with signs */
    KAN_FUNCTION_NOT,
    KAN_FUNCTION_NEGATIVE,
    KAN_FUNCTION_EQUAL, /* this one and those below stand between their arguments */
    KAN_FUNCTION_LESS,
    KAN_FUNCTION_SUM,
    KAN_FUNCTION_DIFFERENCE,
    KAN_FUNCTION_PRODUCT,
    KAN_FUNCTION_COUNT,
} KanFunctionId;

typedef struct {
    const char *name;
    size_t min_args;
    size_t max_args;
    KanValue *(*run)(KanCategory *cat, size_t argc, KanValue *const *argv);
} KanFormulaFunction;

extern const KanFormulaFunction kan_formula_functions[KAN_FUNCTION_COUNT];

/* ---- Making nodes. Each function fails if an argument is NULL or the formula grows too large. ---- */

/* A formula without a root, whose first nodes are the inputs. */
KanFormula *kan_graph_new(const KanSignature *inputs);
/* The same with the inputs of another formula. */
KanFormula *kan_graph_like(const KanFormula *other);
/* Sets the root, and works out slots and uses. If root is NULL, it frees the formula and returns NULL. */
KanFormula *kan_graph_seal(KanFormula *formula, KanNode *root);

static inline KanNode **kan_graph_inputs(const KanFormula *formula) {
    return (KanNode **)formula->nodes->pdata;
}

/* For a caller that makes nodes meanwhile, which moves the array above. */
static inline void kan_graph_copy_inputs(const KanFormula *formula, KanNode **inputs) {
    for (size_t i = 0; i < formula->input_count; i++)
        inputs[i] = kan_graph_inputs(formula)[i];
}

/* The node as it is described; it may simplify, as [ a, b ][2] is b. */
KanNode *kan_node(KanFormula *formula, KanHead head, size_t count, KanNode *const *args);
/* For the kinds without arguments, whose shape cannot be worked out. */
KanNode *kan_node_leaf(KanFormula *formula, KanHead head, KanShape shape);
KanNode *kan_node_constant(KanFormula *formula, KanValue *value);
KanNode *kan_node_variable(KanFormula *formula, unsigned level, KanShape shape);
/* Made in the category in which its cells lie. */
KanNode *kan_node_call(KanFormula *formula, const KanOp *op, KanNode *const *args);
KanNode *kan_node_member(KanFormula *formula, const KanMember *member, KanNode *const *args);
/* The root of another formula, with these nodes for its inputs. */
KanNode *kan_node_applied(KanFormula *formula, const KanFormula *other, KanNode *const *args);
/* A node like `model`, which may belong to another formula, with other arguments. */
KanNode *kan_node_like(KanFormula *formula, const KanNode *model, KanNode *const *args);

#define KAN_NODES(...) G_N_ELEMENTS(((KanNode *[]){__VA_ARGS__})), ((KanNode *[]){__VA_ARGS__})
KanNode *kan_node_plain(KanFormula *formula, KanNodeKind kind, size_t count, KanNode *const *args);
KanNode *kan_node_function(KanFormula *formula, KanFunctionId id, size_t count, KanNode *const *args);
KanNode *kan_node_end(KanFormula *formula, KanNodeKind end, KanNode *morphism);
KanNode *kan_node_entry(KanFormula *formula, KanNode *list, KanNode *position);
KanNode *kan_node_length(KanFormula *formula, KanNode *list);

static inline bool kan_node_is_function(const KanNode *node, KanFunctionId id) {
    return node->head.kind == KAN_NODE_FUNCTION && node->head.label.number == id;
}

static inline bool kan_node_is_member(const KanNode *node, KanMemberKind kind) {
    return node->head.kind == KAN_NODE_MEMBER && node->head.label.member->kind == kind;
}

/* Of the operation or the member that a node calls; NULL for other nodes. */
static inline const KanSignature *kan_head_signature(const KanHead *head) {
    return head->kind == KAN_NODE_CALL     ? &head->label.op->signature
           : head->kind == KAN_NODE_MEMBER ? &head->label.member->signature
                                           : NULL;
}

static inline bool kan_node_is_loop(const KanNode *node) {
    return node->head.kind >= KAN_NODE_MAP;
}

/* The lowest level above all these variables. */
static inline unsigned kan_next_level(uint32_t variables) {
    return variables ? g_bit_storage(variables) : 0;
}

/* The bits of the variables that a loop binds; 0 for other nodes. */
uint32_t kan_node_bound(const KanNode *node);
/* The uses end with one without an operation. */
bool kan_are_computable(KanCategory *cat, const KanUse *uses);
bool kan_same_head(const KanHead *a, const KanHead *b);

/* ---- Shapes ---- */

KanShape kan_shape_of_sort(const KanSort *sort);
KanShape kan_shape_of_node(const KanHead *head, size_t count, KanNode *const *args);
KanShape kan_shape_of_entry(KanShape list);
bool kan_shape_is(KanShape shape, KanShapeKind kind);
/* False only if no value can have both. */
bool kan_shapes_agree(KanShape a, KanShape b);
/* "a list of morphisms". The scope owns the text. */
const char *kan_shape_text(KanShape shape);
/* What a sort of its signature stands for in a call that is made where `head` says. */
KanShape kan_shape_in_call(const KanHead *head, const KanSort *sort);
/* A call of the operation, in the category of those arguments that belong to the operation's own. */
KanHead kan_call_head(const KanOp *op, KanNode *const *args);

/* ---- The terms of signatures ---- */

/* A signature with nodes for its parameters, and for the positions i and j (each may be NULL). */
typedef struct {
    KanFormula *formula;
    const KanSignature *signature;
    KanNode *const *args;
    KanNode *positions[2];
    bool in_range;
    uint8_t base;
} KanInstance;

static inline KanInstance kan_instance_of_call(KanFormula *formula, const KanNode *call) {
    return (KanInstance){formula, kan_head_signature(&call->head), call->args,
                         .in_range = call->head.in_range, .base = call->head.base};
}

/* NULL, perhaps without an error, if the arguments do not determine the term. */
KanNode *kan_instantiate(const KanInstance *instance, const KanTerm *term);
/* The arguments of op->with_given, for the arguments of op. */
bool kan_given_arguments(KanFormula *formula, const KanOp *op, KanNode *const *args, KanNode **all);
/* The reverse, for the WithGiven half. */
void kan_plain_arguments(const KanOp *with_given, KanNode *const *all, KanNode **args);

G_END_DECLS

#endif
