/* Reads a formula in the opposite category. */
#include "cap/formula/graph.h"
#include "cap/formula/rules.h"
#include "cap/table/op_ids.h"
#include "core/memory/heap.h"

#include <string.h>

typedef struct {
    KanFormula *to;
    KanNode **images;  /* by index */
    bool post_compose; /* or else compositions stay in the order of PreCompose */
} Dualizer;

/* A tuple is spelled out, so that an entry of the reversed tuple is plainly an entry of the tuple. */
static KanNode *reversed(KanFormula *to, const KanSort *sort, KanNode *list) {
    if (sort->kind == KAN_SORT_TUPLE && sort->count <= KAN_MAX_PARAMS) {
        KanNode *entries[KAN_MAX_PARAMS];
        for (size_t i = 0; i < sort->count; i++)
            entries[i] = kan_node_entry(to, list, kan_node_constant(to, kan_small((int64_t)i + 1)));
        list = kan_node_plain(to, KAN_NODE_LIST, sort->count, entries);
    }
    return kan_node_function(to, KAN_FUNCTION_REVERSED, 1, &list);
}

/* A matrix without rows does not know its columns, but the list that its signature ties them to does. */
static KanNode *transposed(KanFormula *to, const KanOp *op, size_t param, KanNode *const *args) {
    const KanSort *sort = op->signature.params[param].sort;
    while (sort->kind == KAN_SORT_LIST && sort->count > 0)
        sort = sort->entries[0];
    const KanTerm *end = sort->range;
    bool tied = end && end->kind == KAN_TERM_ENTRY && end->index[0] == 'j';
    int columns = tied ? kan_signature_find(&op->signature, end->name) : -1;
    KanNode *pair[] = {args[param], columns >= 0 ? kan_node_length(to, args[columns]) : NULL};
    return kan_node_function(to, KAN_FUNCTION_TRANSPOSED, columns >= 0 ? 2 : 1, pair);
}

static KanNode *each_reversed(KanFormula *to, const KanSort *sort, KanNode *list) {
    KanNode *i = kan_node_variable(to, kan_next_level(list->free), (KanShape){.kind = KAN_SHAPE_DATUM});
    return kan_node_plain(
        to, KAN_NODE_MAP,
        KAN_NODES(kan_node_length(to, list), i, reversed(to, sort->entries[0], kan_node_entry(to, list, i))));
}

static KanNode *permuted(KanFormula *to, const KanSort *sort, const uint8_t *order, KanNode *tuple) {
    KanNode *entries[KAN_MAX_PARAMS];
    for (size_t i = 0; i < sort->count; i++)
        entries[i] = kan_node_entry(to, tuple, kan_node_constant(to, kan_small(order[i] + 1)));
    return kan_node_plain(to, KAN_NODE_LIST, sort->count, entries);
}

static bool has_dual(const KanOp *op) {
    return op->dual && !op->record.dual_preprocessor_func && !op->record.dual_postprocessor_func;
}

static void dual_arguments(KanFormula *to, const KanOp *op, KanNode *const *args, KanNode **moved) {
    for (size_t i = 0; i < op->dual->signature.count; i++) {
        size_t from = op->dual_arguments[i].from;
        switch (op->dual_arguments[i].transform) {
        case KAN_DUAL_SAME:
            moved[i] = args[from];
            break;
        case KAN_DUAL_REVERSED:
            moved[i] = reversed(to, op->signature.params[from].sort, args[from]);
            break;
        case KAN_DUAL_TRANSPOSED:
            moved[i] = transposed(to, op, from, args);
            break;
        case KAN_DUAL_EACH_REVERSED:
            moved[i] = each_reversed(to, op->signature.params[from].sort, args[from]);
            break;
        case KAN_DUAL_PERMUTED:
            moved[i] =
                permuted(to, op->signature.params[from].sort, op->dual_arguments[i].entries, args[from]);
            break;
        }
    }
}

static KanNode *dual_call(const Dualizer *dualizer, KanHead head, KanNode *const *args) {
    const KanOp *op = head.label.op;
    if (op->id == KAN_OP_PRE_COMPOSE && !dualizer->post_compose)
        return kan_node(dualizer->to, head, KAN_NODES(args[1], args[0]));
    if (!has_dual(op))
        return NULL;
    KanNode *moved[KAN_MAX_PARAMS];
    dual_arguments(dualizer->to, op, args, moved);
    head.label.op = op->dual;
    return kan_node(dualizer->to, head, op->dual->signature.count, moved);
}

static KanNode *dual_member(const Dualizer *dualizer, KanHead head, KanNode *const *args) {
    const KanMember *member = head.label.member;
    KanNode *moved[KAN_MAX_PARAMS];
    for (size_t i = 0; i < member->signature.count; i++)
        moved[i] = args[member->dual_order[i]];
    head.label.member = member->dual;
    return member->dual ? kan_node(dualizer->to, head, member->signature.count, moved) : NULL;
}

/* A constructor says which of its parameters, fields and functions are cells. */
static bool may_hold_cells(const KanNode *node) {
    if (node->shape.kind != KAN_SHAPE_UNKNOWN)
        return node->shape.kind != KAN_SHAPE_DATUM && !node->shape.in_range;
    if (node->head.kind == KAN_NODE_MEMBER || node->head.kind == KAN_NODE_CONSTANT)
        return false;
    for (size_t i = 0; i < node->count; i++)
        if (may_hold_cells(node->args[i]))
            return true;
    return node->count == 0;
}

static KanNode *dual_node(const Dualizer *dualizer, const KanNode *node, KanNode *const *args) {
    KanNodeKind kind = node->head.kind;
    if (kind == KAN_NODE_MEMBER)
        return dual_member(dualizer, node->head, args);
    if (kind == KAN_NODE_CALL && !node->head.in_range)
        return dual_call(dualizer, node->head, args);
    if ((kind == KAN_NODE_SOURCE || kind == KAN_NODE_RANGE) && !node->shape.in_range)
        return kan_node_end(dualizer->to, kind == KAN_NODE_SOURCE ? KAN_NODE_RANGE : KAN_NODE_SOURCE,
                            args[0]);
    /* Nothing is known of what a global function does with a cell. */
    for (size_t i = 1; kind == KAN_NODE_GLOBAL && i < node->count; i++)
        if (may_hold_cells(node->args[i]))
            return NULL;
    return kan_node_like(dualizer->to, node, args);
}

static KanNode *image_of(const Dualizer *dualizer, const KanNode *node) {
    KanNode **image = &dualizer->images[node->index];
    if (*image)
        return *image;
    KanNode *args[node->count + 1];
    args[0] = NULL;
    for (size_t i = 0; i < node->count; i++)
        if (!(args[i] = image_of(dualizer, node->args[i])))
            return NULL;
    *image = dual_node(dualizer, node, args);
    if (*image && !(*image)->name)
        (*image)->name = node->name;
    return *image;
}

static KanFormula *dualize(const KanFormula *formula, KanFormula *to, KanNode *const *inputs,
                           bool post_compose) {
    KanNode *images[formula->nodes->len];
    to->vocabulary = formula->vocabulary;
    memset(images, 0, sizeof images);
    for (size_t i = 0; i < formula->input_count; i++)
        images[i] = inputs[i];
    return kan_graph_seal(to, image_of(&(Dualizer){to, images, post_compose}, formula->root));
}

KanFormula *kan_formula_dual(const KanFormula *formula) {
    KanFormula *to = kan_graph_like(formula);
    KanNode *inputs[KAN_MAX_INPUTS];
    kan_graph_copy_inputs(to, inputs);
    return dualize(formula, to, inputs, false);
}

KanFormula *kan_formula_for_opposite_composition(const KanFormula *formula) {
    KanFormula *to = kan_graph_like(formula);
    return dualize(formula, to, (KanNode *[]){kan_graph_inputs(to)[1], kan_graph_inputs(to)[0]}, false);
}

static bool is_composition(const KanOp *op) {
    return op->id == KAN_OP_PRE_COMPOSE || op->id == KAN_OP_POST_COMPOSE ||
           op->id == KAN_OP_PRE_COMPOSE_LIST || op->id == KAN_OP_POST_COMPOSE_LIST;
}

KanFormula *kan_formula_for_dual(const KanFormula *formula, const KanOp *target) {
    if (!has_dual(target) || !has_dual(target->dual) || target->dual->dual != target)
        return NULL;
    KanFormula *to = kan_graph_new(&target->dual->signature);
    KanNode *inputs[KAN_MAX_PARAMS], *moved[KAN_MAX_PARAMS] = {NULL};
    kan_graph_copy_inputs(to, inputs);
    dual_arguments(to, target->dual, inputs, moved);
    return dualize(formula, to, moved, is_composition(target));
}
