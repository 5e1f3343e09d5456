#include "cap/formula/inlining.h"

#include "cap/formula/graph.h"
#include "cap/table/op_ids.h"

#include <kan/script.h>

/* Past these, calls stay calls and loops stay loops. */
#define MOST_NODES 800
#define MOST_EXPANSIONS 400
#define MOST_DEPTH 24
#define MOST_ROUNDS 4

typedef struct {
    KanCategory *cat;
    const KanOp *op;
} SkippedCall;

typedef struct {
    KanFormula *to;
    KanFormulaLookup lookup;
    size_t expansions;
} Inliner;

/* One formula that is being written out. */
typedef struct {
    Inliner *inliner;
    const KanFormula *from;
    KanCategory *cat;
    KanNode **copies;
    unsigned first_level; /* its variables move above those on which its arguments depend */
    unsigned depth;
} Expansion;

static KanNode *copy_of(const Expansion *expansion, const KanNode *node);

static KanNode *expand(const Expansion *outer, const KanFormula *from, KanCategory *cat,
                       KanNode *const *args) {
    g_autofree KanNode **copies = g_new0(KanNode *, from->nodes->len);
    outer->inliner->expansions++;
    uint32_t open = 0;
    for (size_t i = 0; i < from->input_count; i++) {
        copies[i] = args[i];
        open |= args[i] != NULL ? args[i]->free : 0;
    }
    return copy_of(&(Expansion){outer->inliner, from, cat, copies, kan_next_level(open), outer->depth + 1},
                   from->root);
}

static bool has_room(const Expansion *expansion) {
    return expansion->inliner->to->nodes->len < MOST_NODES &&
           expansion->inliner->expansions < MOST_EXPANSIONS && expansion->depth < MOST_DEPTH;
}

/* These have caches, but only put blocks together. Written out, they need not make the sum itself. */
static bool only_arranges(const KanOp *op) {
    switch (op->without_given != NULL ? op->without_given->id : op->id) {
    case KAN_OP_UNIVERSAL_MORPHISM_INTO_DIRECT_SUM:
    case KAN_OP_UNIVERSAL_MORPHISM_FROM_DIRECT_SUM:
    case KAN_OP_PROJECTION_IN_FACTOR_OF_DIRECT_SUM:
    case KAN_OP_INJECTION_OF_COFACTOR_OF_DIRECT_SUM:
    case KAN_OP_DIRECT_SUM_FUNCTORIAL:
    case KAN_OP_MORPHISM_BETWEEN_DIRECT_SUMS:
        return true;
    default:
        return false;
    }
}

static bool may_skip(SkippedCall call) {
    KanCaching caching = kan_peek_slot(call.cat, call.op->id)->caching;
    return call.cat->checks != KAN_CHECKS_FULL &&
           (caching == KAN_CACHE_NONE || (caching == KAN_CACHE_WEAK && only_arranges(call.op)));
}

static void note_skipped(GArray *skipped, SkippedCall call) {
    for (size_t i = 0; i < skipped->len; i++)
        if (g_array_index(skipped, SkippedCall, i).cat == call.cat &&
            g_array_index(skipped, SkippedCall, i).op == call.op)
            return;
    g_array_append_val(skipped, call);
}

static KanNode *node_in(KanFormula *to, KanCategory *cat, KanHead head, size_t count, KanNode *const *args) {
    guint index = to->homes->len;
    if (!g_ptr_array_find(to->homes, cat, &index))
        g_ptr_array_add(to->homes, cat);
    head.base = (uint8_t)index;
    head.in_range = false;
    return index <= UINT8_MAX ? kan_node(to, head, count, args) : NULL;
}

/* Objects in a tower hold many below them, and are mostly identical where they are equal. */
static KanNode *unless_identical(KanFormula *to, KanNode *const *objects, KanNode *test) {
    KanNode *function = kan_node_constant(to, kan_global("IsIdenticalObj"));
    KanNode *identical = kan_node_plain(to, KAN_NODE_GLOBAL, KAN_NODES(function, objects[0], objects[1]));
    return kan_node_plain(to, KAN_NODE_OR, KAN_NODES(identical, test));
}

static KanNode *copy_call(const Expansion *expansion, const KanNode *node, KanNode *const *args) {
    Inliner *inliner = expansion->inliner;
    SkippedCall call = {kan_category_at(expansion->cat, node->head.base, node->head.in_range),
                        node->head.label.op};
    if (call.cat == NULL)
        return NULL;
    /* The call that gives the result stays, so that theorems about it still apply. */
    bool is_result = expansion->depth == 1 && node == expansion->from->root && call.cat == expansion->cat &&
                     call.op->signature.result->kind != KAN_SORT_BOOL;
    bool is_plain =
        call.cat->builder != NULL && call.cat->finalized && !call.op->has_hooks && call.op->property == NULL;
    const KanFormula *body =
        is_plain && !is_result && has_room(expansion) ? inliner->lookup(call.cat, call.op) : NULL;
    if (body == NULL || body->random_calls > 0 || !may_skip(call))
        return node_in(inliner->to, call.cat, node->head, node->count, args);
    note_skipped(inliner->to->skipped, call);
    KanNode *result = expand(expansion, body, call.cat, args);
    return call.op->id == KAN_OP_IS_EQUAL_FOR_OBJECTS ? unless_identical(inliner->to, args, result) : result;
}

static KanNode *copy_member(const Expansion *expansion, const KanNode *node, KanNode *const *args) {
    const KanFormula *body = node->head.label.member->body;
    if (body == NULL || !has_room(expansion))
        return node_in(expansion->inliner->to, expansion->cat, node->head, node->count, args);
    return expand(expansion, body, expansion->cat, args);
}

static void forget_dependents(const Expansion *expansion, const KanNode *loop) {
    for (size_t i = expansion->from->input_count; i < expansion->from->nodes->len; i++)
        if (((const KanNode *)expansion->from->nodes->pdata[i])->free & kan_node_bound(loop))
            expansion->copies[i] = NULL;
}

/* A short list is made entry by entry, so that each entry can be taken apart. Like a run, this puts back what
 * it found, since a loop may be met inside another that has the same variable. */
static KanNode *copy_loop(const Expansion *outer, const KanNode *loop) {
    KanFormula *to = outer->inliner->to;
    KanNode *start = copy_of(outer, loop->args[0]), *parts[MOST_ROUNDS] = {start};
    if (start == NULL)
        return NULL;
    g_autofree KanNode **copies = g_memdup2(outer->copies, outer->from->nodes->len * sizeof *copies);
    Expansion inner = *outer;
    inner.copies = copies;
    KanValue *constant = start->head.kind == KAN_NODE_CONSTANT ? start->head.label.value : NULL;
    int64_t rounds = loop->head.kind == KAN_NODE_MAP && kan_is_small(constant) ? kan_small_of(constant) : -1;
    if (rounds < 0 || rounds > MOST_ROUNDS || !has_room(outer)) {
        forget_dependents(&inner, loop);
        for (size_t k = 1; k < loop->count; k++)
            parts[k] = copy_of(&inner, loop->args[k]);
        return kan_node(to, loop->head, loop->count, parts);
    }
    for (int64_t i = 0; i < rounds; i++) {
        forget_dependents(&inner, loop);
        copies[loop->args[1]->index] = kan_node_constant(to, kan_small(i + 1));
        parts[i] = copies[loop->args[1]->index] != NULL ? copy_of(&inner, loop->args[2]) : NULL;
    }
    return kan_node_plain(to, KAN_NODE_LIST, (size_t)rounds, parts);
}

static KanNode *new_copy(const Expansion *expansion, const KanNode *node) {
    KanFormula *to = expansion->inliner->to;
    if (node->head.kind == KAN_NODE_VARIABLE)
        return kan_node_variable(to, node->head.label.number + expansion->first_level, node->shape);
    if (kan_node_is_loop(node))
        return copy_loop(expansion, node);
    if (node->head.kind == KAN_NODE_IF && node->args[0]->head.kind == KAN_NODE_COMPUTABLE)
        return copy_of(expansion,
                       node->args[kan_are_computable(expansion->cat, node->args[0]->needs) ? 1 : 2]);
    g_autofree KanNode **args = g_new0(KanNode *, node->count + 1);
    for (size_t i = 0; i < node->count; i++)
        if ((args[i] = copy_of(expansion, node->args[i])) == NULL)
            return NULL;
    if (node->head.kind == KAN_NODE_CALL)
        return copy_call(expansion, node, args);
    if (node->head.kind == KAN_NODE_MEMBER)
        return copy_member(expansion, node, args);
    bool asks_category = kan_node_is_function(node, KAN_FUNCTION_ONE_SCALAR) ||
                         kan_node_is_function(node, KAN_FUNCTION_UNDECIDED);
    return asks_category ? node_in(to, expansion->cat, node->head, node->count, args)
                         : kan_node_like(to, node, args);
}

static KanNode *copy_of(const Expansion *expansion, const KanNode *node) {
    if (expansion->copies[node->index] == NULL)
        expansion->copies[node->index] = new_copy(expansion, node);
    return expansion->copies[node->index];
}

KanFormula *kan_formula_inlined(const KanFormula *formula, KanCategory *cat, KanFormulaLookup lookup) {
    if (formula->random_calls > 0)
        return NULL;
    Inliner inliner = {kan_graph_like(formula), lookup, 0};
    inliner.to->homes = g_ptr_array_new();
    inliner.to->skipped = g_array_new(false, false, sizeof(SkippedCall));
    g_ptr_array_add(inliner.to->homes, cat);
    KanNode *inputs[KAN_MAX_PARAMS] = {NULL};
    kan_graph_copy_inputs(inliner.to, inputs);
    KanNode *root = expand(&(Expansion){.inliner = &inliner}, formula, cat, inputs);
    if (root == NULL)
        kan_clear_error();
    return kan_graph_seal(inliner.to, inliner.expansions > 1 ? root : NULL);
}

bool kan_inlined_may_run(const KanFormula *inlined) {
    for (size_t i = 0; i < inlined->skipped->len; i++)
        if (!may_skip(g_array_index(inlined->skipped, SkippedCall, i)))
            return false;
    return true;
}
