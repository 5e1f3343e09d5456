/* The equations between objects that categorical properties grant, as rules that rewrite from left to right.
 */
#include "cap/formula/symbolic.h"

#include <kan/data.h>

static bool collect_variables(const KanTerm *term, KanSignature *variables) {
    static KanSort object = {.kind = KAN_SORT_OBJECT};
    if (term->kind != KAN_TERM_CALL && kan_signature_find(variables, term->name) < 0) {
        if (variables->count == KAN_MAX_PARAMS)
            return false;
        variables->params[variables->count++] = (KanParam){.name = term->name, .sort = &object};
    }
    for (size_t i = 0; i < term->count; i++)
        if (!collect_variables(term->arguments[i], variables))
            return false;
    return true;
}

/* The list of both sides, as a formula in the variables of the left. */
static KanFormula *compile_equation(const char *text) {
    g_auto(GStrv) sides = g_strsplit(text, "=", -1);
    const KanTerm *left = g_strv_length(sides) == 2 ? kan_term_parse(sides[0]) : NULL;
    const KanTerm *right = left ? kan_term_parse(sides[1]) : NULL;
    KanSignature variables = {0};
    if (!right || left->kind != KAN_TERM_CALL || !collect_variables(left, &variables))
        return NULL;
    KanNode *inputs[KAN_MAX_PARAMS];
    KanInstance instance = {kan_graph_new(&variables), &variables, .args = inputs};
    kan_graph_copy_inputs(instance.formula, inputs);
    return kan_graph_seal(instance.formula, kan_node_plain(instance.formula, KAN_NODE_LIST,
                                                           KAN_NODES(kan_instantiate(&instance, left),
                                                                     kan_instantiate(&instance, right))));
}

static bool grant_own(KanGrounds *grounds, const KanCategoryProperty *property) {
    g_auto(GStrv) equations = g_strsplit(property->equations, ";", -1);
    for (char **text = equations; *text; text++) {
        if (g_str_equal(g_strstrip(*text), "isomorphic objects")) {
            grounds->skeletal = true;
            continue;
        }
        KanFormula *equation = compile_equation(*text);
        if (!equation) {
            kan_set_error(KAN_ERROR_SYNTAX,
                          "%s equates \"%s\", which is no equation between objects, such as F( A ) = A",
                          property->name, *text);
            return false;
        }
        if (!grounds->equations)
            grounds->equations = g_ptr_array_new_with_free_func((GDestroyNotify)kan_formula_free);
        g_ptr_array_add(grounds->equations, equation);
    }
    return true;
}

bool kan_grant_equations(KanGrounds *grounds, const KanCategoryProperty *property) {
    for (size_t i = 0; i < property->implies->len; i++)
        if (!grant_own(grounds, property->implies->pdata[i]))
            return false;
    return grant_own(grounds, property);
}

static bool matches(KanReasoner *reasoner, const KanNode *pattern, KanNode *node, KanNode **values) {
    if (pattern->head.kind == KAN_NODE_INPUT) {
        KanNode **value = &values[pattern->head.label.number];
        return *value ? kan_provably_same(reasoner, *value, node) : (*value = node) != NULL;
    }
    if (!kan_same_head(&pattern->head, &node->head) || pattern->count != node->count)
        return false;
    for (size_t i = 0; i < node->count; i++)
        if (!matches(reasoner, pattern->args[i], node->args[i], values))
            return false;
    return true;
}

KanNode *kan_rewritten(KanReasoner *reasoner, KanNode *node) {
    const GPtrArray *equations = reasoner->grounds->equations;
    for (size_t i = 0; equations && i < equations->len; i++) {
        const KanFormula *equation = equations->pdata[i];
        KanNode *values[KAN_MAX_PARAMS] = {NULL};
        if (matches(reasoner, equation->root->args[0], node, values))
            return kan_node_entry(reasoner->graph, kan_node_applied(reasoner->graph, equation, values),
                                  kan_node_constant(reasoner->graph, kan_int(2)));
    }
    return NULL;
}
