/* What is read from a finished graph: where values are kept, what loops must forget, what it uses. */
#include "cap/formula/graph.h"

#include <string.h>

#define MOST_TIMES 10000U

/* Marks the nodes that `top` needs. With a mask, only those that depend on one of these variables. */
static void mark_below(const KanFormula *formula, const KanNode *top, uint32_t mask, bool *marked) {
    memset(marked, 0, formula->nodes->len);
    marked[top->index] = true;
    for (size_t i = top->index + 1; i-- > 0;) {
        const KanNode *node = formula->nodes->pdata[i];
        for (size_t k = 0; marked[i] && k < node->count; k++)
            if (mask == 0 || (node->args[k]->free & mask))
                marked[node->args[k]->index] = true;
    }
}

static void find_varying(const KanFormula *formula, KanNode *loop) {
    bool marked[formula->nodes->len];
    mark_below(formula, loop, kan_node_bound(loop), marked);
    loop->varying = g_new(uint16_t, loop->index);
    for (size_t i = 0; i < loop->index; i++)
        if (marked[i])
            loop->varying[loop->varying_count++] = ((KanNode *)formula->nodes->pdata[i])->slot;
}

static void count_use(GArray *uses, KanUse use, unsigned repeats) {
    use.times = MIN(use.times * repeats, MOST_TIMES);
    for (size_t i = 0; i < uses->len; i++) {
        KanUse *known = &g_array_index(uses, KanUse, i);
        if (known->op == use.op && known->in_range == use.in_range && known->base == use.base) {
            known->times = MIN(known->times + use.times, MOST_TIMES);
            return;
        }
    }
    g_array_append_val(uses, use);
}

/* The calls that `top` cannot do without, and then a use without an operation. */
static KanUse *uses_below(const KanFormula *formula, const KanNode *top, size_t *count) {
    bool counted[formula->nodes->len];
    memset(counted, 0, sizeof counted);
    counted[top->index] = true;
    for (size_t i = top->index + 1; i-- > 0;) {
        const KanNode *node = formula->nodes->pdata[i];
        bool is_wish = node->head.kind == KAN_NODE_IF && node->args[0]->head.kind == KAN_NODE_COMPUTABLE;
        for (size_t k = is_wish ? 2 : 0; counted[i] && k < node->count; k++)
            counted[node->args[k]->index] = true;
    }
    GArray *uses = g_array_new(TRUE, FALSE, sizeof(KanUse));
    for (size_t i = 0; i <= top->index; i++) {
        const KanNode *node = formula->nodes->pdata[i];
        unsigned repeats = node->free ? 2 : 1;
        if (counted[i] && node->head.kind == KAN_NODE_CALL)
            count_use(uses, (KanUse){node->head.label.op, 1, node->head.in_range, node->head.base}, repeats);
        else if (counted[i] && node->head.kind == KAN_NODE_MEMBER)
            for (size_t k = 0; k < node->head.label.member->use_count; k++)
                count_use(uses, node->head.label.member->uses[k], repeats);
    }
    *count = uses->len;
    return (KanUse *)g_array_free(uses, FALSE);
}

KanFormula *kan_graph_seal(KanFormula *formula, KanNode *root) {
    if (!root) {
        kan_formula_free(formula);
        return NULL;
    }
    bool needed[formula->nodes->len];
    mark_below(formula, root, 0, needed);
    formula->root = root;
    formula->uses = uses_below(formula, root, &formula->use_count);
    for (size_t i = 0, count; i < formula->nodes->len; i++) {
        KanNode *node = formula->nodes->pdata[i];
        if (!needed[i] && i >= formula->input_count)
            continue;
        node->slot = formula->slot_count++;
        if (node->head.kind == KAN_NODE_COMPUTABLE)
            node->needs = uses_below(formula, node->args[0], &count);
        else if (kan_node_is_loop(node))
            find_varying(formula, node);
    }
    return formula;
}

const KanUse *kan_formula_uses(const KanFormula *formula, size_t *count) {
    *count = formula->use_count;
    return formula->uses;
}
