/* WithGiven forms. */
#include "cap/formula/graph.h"
#include "cap/formula/rules.h"

#include <string.h>

/* A formula for the WithGiven half, in the making. */
typedef struct {
    KanFormula *to;
    KanNode *inputs[KAN_MAX_PARAMS];
    KanNode
        *meanings[KAN_MAX_PARAMS]; /* the same, but a given object is the construction that it stands for */
    KanNode **copies;              /* of the old nodes by index, with nothing given */
    KanNode **images;
    bool changed;
} Rewriter;

static KanNode *given_object(const Rewriter *rewriter, const KanNode *construction) {
    for (size_t i = 0; i < rewriter->to->input_count; i++)
        if (rewriter->meanings[i] == construction && rewriter->inputs[i] != construction)
            return rewriter->inputs[i];
    return NULL;
}

/* The call of the WithGiven partner, if all the objects that it takes are given. */
static KanNode *partner_call(const Rewriter *rewriter, const KanNode *copy, KanNode *const *args) {
    const KanOp *op = copy->head.kind == KAN_NODE_CALL ? copy->head.label.op : NULL;
    KanNode *all[KAN_MAX_PARAMS];
    if (!op || !op->with_given || copy->head.base || !kan_given_arguments(rewriter->to, op, copy->args, all))
        return NULL;
    const KanSignature *signature = &op->with_given->signature;
    for (size_t i = 0; i < signature->count; i++)
        all[i] = signature->params[i].given ? given_object(rewriter, all[i]) : *args++;
    KanHead head = copy->head;
    head.label.op = op->with_given;
    return kan_node(rewriter->to, head, signature->count, all);
}

static bool rewrite(Rewriter *rewriter, const KanNode *node) {
    if (rewriter->images[node->index])
        return true;
    KanNode *copies[node->count + 1], *images[node->count + 1];
    copies[0] = images[0] = NULL;
    for (size_t i = 0; i < node->count; i++) {
        if (!rewrite(rewriter, node->args[i]))
            return false;
        copies[i] = rewriter->copies[node->args[i]->index];
        images[i] = rewriter->images[node->args[i]->index];
    }
    KanNode *copy = kan_node_like(rewriter->to, node, copies);
    if (!copy)
        return false;
    KanNode *image = given_object(rewriter, copy);
    if (!image && node->head.kind == KAN_NODE_CALL)
        image = partner_call(rewriter, copy, images);
    rewriter->changed |= image != NULL;
    if (!image && !(image = kan_node_like(rewriter->to, node, images)))
        return false;
    image->name = node->name;
    rewriter->copies[node->index] = copy;
    rewriter->images[node->index] = image;
    return true;
}

KanFormula *kan_formula_for_with_given(const KanFormula *formula, const KanOp *target) {
    if (!target->with_given)
        return NULL;
    size_t size = formula->nodes->len + KAN_MAX_PARAMS;
    KanNode *copies[size], *images[size];
    memset(copies, 0, sizeof copies);
    memset(images, 0, sizeof images);
    Rewriter rewriter = {
        .to = kan_graph_new(&target->with_given->signature), .copies = copies, .images = images};
    rewriter.to->vocabulary = formula->vocabulary;
    kan_graph_copy_inputs(rewriter.to, rewriter.inputs);
    kan_plain_arguments(target->with_given, rewriter.inputs, copies);
    kan_plain_arguments(target->with_given, rewriter.inputs, images);
    bool done = kan_given_arguments(rewriter.to, target, copies, rewriter.meanings) &&
                rewrite(&rewriter, formula->root) && rewriter.changed;
    return kan_graph_seal(rewriter.to, done ? images[formula->root->index] : NULL);
}

KanFormula *kan_formula_for_half(const KanOp *half) {
    KanFormula *formula = kan_graph_new(&half->signature);
    KanNode *inputs[KAN_MAX_PARAMS] = {NULL}, *args[KAN_MAX_PARAMS] = {NULL};
    kan_graph_copy_inputs(formula, inputs);
    if (half->without_given) {
        kan_plain_arguments(half, inputs, args);
        return kan_graph_seal(formula, kan_node_call(formula, half->without_given, args));
    }
    bool known = kan_given_arguments(formula, half, inputs, args);
    return kan_graph_seal(formula, known ? kan_node_call(formula, half->with_given, args) : NULL);
}
