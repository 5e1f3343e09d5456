/* What is read from a finished graph: where values are kept, what loops must forget, what it uses. */
#include "cap/formula/graph.h"

#include <string.h>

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

static void count_use(KanFormula *formula, const KanNode *call) {
    KanUse *use = formula->uses, *end = use + formula->use_count;
    while (use < end && (use->op != call->head.label.op || use->in_range != call->head.in_range))
        use++;
    if (use == end) {
        *use = (KanUse){.op = call->head.label.op, .in_range = call->head.in_range};
        formula->use_count++;
    }
    use->times += call->free ? 2 : 1;
}

KanFormula *kan_graph_seal(KanFormula *formula, KanNode *root) {
    if (!root) {
        kan_formula_free(formula);
        return NULL;
    }
    bool needed[formula->nodes->len];
    mark_below(formula, root, 0, needed);
    size_t calls = 0;
    for (size_t i = 0; i < formula->nodes->len; i++)
        calls += needed[i] && ((KanNode *)formula->nodes->pdata[i])->head.kind == KAN_NODE_CALL;
    formula->root = root;
    formula->uses = g_new0(KanUse, calls + 1);
    for (size_t i = 0; i < formula->nodes->len; i++) {
        KanNode *node = formula->nodes->pdata[i];
        if (!needed[i] && i >= formula->input_count)
            continue;
        node->slot = formula->slot_count++;
        if (node->head.kind == KAN_NODE_CALL)
            count_use(formula, node);
        else if (kan_node_is_loop(node))
            find_varying(formula, node);
    }
    return formula;
}

const KanUse *kan_formula_uses(const KanFormula *formula, size_t *count) {
    *count = formula->use_count;
    return formula->uses;
}
