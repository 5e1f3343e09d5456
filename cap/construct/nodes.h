/* Shorthands for building the formulas that follow from a constructor's layouts. */
#ifndef KAN_CAP_CONSTRUCT_NODES_H
#define KAN_CAP_CONSTRUCT_NODES_H

#include "cap/construct/blueprint.h"
#include "cap/table/op_ids.h"

G_BEGIN_DECLS

/* A call in the category where the cells of a sort lie. */
static inline KanHead kan_head_for(const KanSort *sort, size_t op) {
    return (KanHead){.kind = KAN_NODE_CALL,
                     .label.op = kan_op_at(op),
                     .in_range = sort->home == KAN_HOME_RANGE,
                     .base = sort->base};
}

static inline KanNode *kan_node_number(KanFormula *formula, int64_t n) {
    return kan_node_constant(formula, kan_small(n));
}

static inline bool kan_node_is_true(const KanNode *node) {
    return node && node->head.kind == KAN_NODE_CONSTANT && node->head.label.value == KAN_TRUE_VALUE;
}

static inline KanNode *kan_node_both(KanFormula *formula, KanNode *a, KanNode *b) {
    return kan_node_is_true(a)   ? b
           : kan_node_is_true(b) ? a
                                 : kan_node_plain(formula, KAN_NODE_AND, KAN_NODES(a, b));
}

/* Of a loop at this depth. */
static inline KanNode *kan_node_position(KanFormula *formula, unsigned depth) {
    return kan_node_variable(formula, depth, (KanShape){.kind = KAN_SHAPE_DATUM});
}

/* For the entries of a list of this sort. */
static inline KanInstance kan_instance_at(KanInstance outer, const KanSort *list, KanNode *position) {
    if (list->loop)
        outer.positions[list->loop == 'j'] = position;
    return outer;
}

static inline KanFormula *kan_graph_for(const KanBlueprint *blueprint, const KanSignature *inputs) {
    KanFormula *formula = kan_graph_new(inputs);
    formula->vocabulary = blueprint->vocabulary;
    return formula;
}

G_END_DECLS

#endif
