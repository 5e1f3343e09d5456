/* Writes a graph as a formula again. What is shared gets a local name. */
#include "cap/formula/print.h"
#include "core/memory/intern.h"

#include "cap/table/op_ids.h"
#include "core/memory/heap.h"

#include <kan/data.h>

/* Inside a loop nothing can be named, so a text could be exponentially longer than its graph. */
#define MAX_TEXT 100000

typedef enum { OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, ATOM } Precedence;

typedef struct {
    const KanFormula *formula;
    GString *text;
    GHashTable *taken;
    const char **names; /* by index */
    const char *variables[KAN_FORMULA_MAX_VARIABLES];
} Printer;

static void print_node(Printer *printer, const KanNode *node, Precedence least);

static const char *fresh_name(Printer *printer, const char *wish) {
    const char *name = kan_intern(wish);
    for (unsigned n = 2; g_hash_table_contains(printer->taken, name); n++)
        name = kan_intern(kan_scoped_printf("%s%u", wish, n));
    g_hash_table_add(printer->taken, (char *)name);
    return name;
}

static const char *variable_name(Printer *printer, size_t level) {
    if (!printer->variables[level])
        printer->variables[level] = fresh_name(printer, level == 0 ? "i" : level == 1 ? "j" : "l");
    return printer->variables[level];
}

static void print_all(Printer *printer, size_t count, KanNode *const *nodes, const char *close) {
    for (size_t i = 0; i < count; i++) {
        g_string_append(printer->text, i > 0 ? ", " : " ");
        print_node(printer, nodes[i], OR);
    }
    g_string_append_printf(printer->text, " %s", close);
}

static void print_call(Printer *printer, const char *name, size_t count, KanNode *const *args) {
    g_string_append_printf(printer->text, "%s(", name);
    print_all(printer, count, args, ")");
}

static bool is_pre_compose(const KanNode *node) {
    return node->head.kind == KAN_NODE_CALL && node->head.label.op->id == KAN_OP_PRE_COMPOSE;
}

static void print_factors(Printer *printer, const KanNode *node) {
    if (is_pre_compose(node->args[0]) && !printer->names[node->args[0]->index])
        print_factors(printer, node->args[0]);
    else
        print_node(printer, node->args[0], OR);
    g_string_append(printer->text, ", ");
    print_node(printer, node->args[1], OR);
}

static const char *base_name(const KanFormula *formula, size_t base) {
    const KanVocabulary *word = formula->vocabulary;
    while (word && !(word->member && word->member->kind == KAN_MEMBER_BASE && word->member->index == base))
        word = word->earlier;
    return word ? word->name : "?";
}

static void print_operation(Printer *printer, const KanNode *node) {
    KanHead implied = kan_call_head(node->head.label.op, node->args);
    bool marked = node->head.in_range && !implied.in_range;
    g_string_append(printer->text, marked ? "InRange( " : "");
    if (is_pre_compose(node)) {
        g_string_append(printer->text, "PreCompose( ");
        print_factors(printer, node);
        g_string_append(printer->text, " )");
    } else if (node->head.base != implied.base) {
        g_string_append_printf(printer->text, "%s( %s%s", node->head.label.op->name,
                               base_name(printer->formula, node->head.base), node->count > 0 ? "," : "");
        print_all(printer, node->count, node->args, ")");
    } else {
        print_call(printer, node->head.label.op->name, node->count, node->args);
    }
    g_string_append(printer->text, marked ? " )" : "");
}

static void print_infix(Printer *printer, const KanNode *node, const char *sign, Precedence precedence) {
    print_node(printer, node->args[0], precedence == COMPARISON ? SUM : precedence);
    g_string_append_printf(printer->text, " %s ", sign);
    print_node(printer, node->args[1], precedence + 1);
}

/* The function or sign that a node is written with; KAN_FUNCTION_COUNT if there is none. A sign stands for an
 * operation only where it would be read as one again. */
static KanFunctionId notation_of(const KanNode *node) {
    if (node->head.kind == KAN_NODE_FUNCTION)
        return node->head.label.number;
    if (node->head.kind != KAN_NODE_CALL || node->count == 0 ||
        node->args[node->count - 1]->shape.kind == KAN_SHAPE_UNKNOWN)
        return KAN_FUNCTION_COUNT;
    switch (node->head.label.op->id) {
    case KAN_OP_IS_EQUAL_FOR_OBJECTS:
    case KAN_OP_IS_CONGRUENT_FOR_MORPHISMS:
        return KAN_FUNCTION_EQUAL;
    case KAN_OP_ADDITION_FOR_MORPHISMS:
        return KAN_FUNCTION_SUM;
    case KAN_OP_SUBTRACTION_FOR_MORPHISMS:
        return KAN_FUNCTION_DIFFERENCE;
    case KAN_OP_ADDITIVE_INVERSE_FOR_MORPHISMS:
        return KAN_FUNCTION_NEGATIVE;
    case KAN_OP_MULTIPLY_WITH_ELEMENT_OF_COMMUTATIVE_SEMIRING_FOR_MORPHISMS:
        return KAN_FUNCTION_PRODUCT;
    default:
        return KAN_FUNCTION_COUNT;
    }
}

static Precedence precedence_of(const KanNode *node) {
    if (node->head.kind == KAN_NODE_OR || node->head.kind == KAN_NODE_AND)
        return node->head.kind == KAN_NODE_OR ? OR : AND;
    switch (notation_of(node)) {
    case KAN_FUNCTION_NOT:
        return NOT;
    case KAN_FUNCTION_NEGATIVE:
        return SIGN;
    case KAN_FUNCTION_EQUAL:
    case KAN_FUNCTION_LESS:
        return COMPARISON;
    case KAN_FUNCTION_SUM:
    case KAN_FUNCTION_DIFFERENCE:
        return SUM;
    case KAN_FUNCTION_PRODUCT:
        return PRODUCT;
    default:
        return ATOM;
    }
}

static void print_function(Printer *printer, const KanNode *node) {
    KanFunctionId id = notation_of(node);
    const char *name = kan_formula_functions[id].name;
    if (id >= KAN_FUNCTION_EQUAL) {
        print_infix(printer, node, name, precedence_of(node));
    } else if (id > KAN_FUNCTION_INTERVAL) {
        g_string_append(printer->text, name);
        print_node(printer, node->args[0], precedence_of(node) + 1);
    } else if (id == KAN_FUNCTION_INTERVAL) {
        g_string_append(printer->text, "[ ");
        print_infix(printer, node, name, OR);
        g_string_append(printer->text, " ]");
    } else {
        print_call(printer, name, node->count, node->args);
    }
}

static void print_loop(Printer *printer, const KanNode *node) {
    static const char *const openings[] = {"List( [ 1 .. ",        "ForAll( [ 1 .. ", "ForAny( [ 1 .. ",
                                           "FirstResult( [ 1 .. ", "Iterated( ",      "StepsUntil( "};
    g_string_append(printer->text, openings[node->head.kind - KAN_NODE_MAP]);
    print_node(printer, node->args[0], OR);
    g_string_append(printer->text, node->head.kind < KAN_NODE_ITERATE ? " ]" : "");
    const char *x = variable_name(printer, node->args[1]->head.label.number);
    bool binary = node->head.kind == KAN_NODE_ITERATE;
    for (size_t i = binary ? 3 : 2; i < node->count; i++) {
        if (binary)
            g_string_append_printf(printer->text, ", { %s, %s } -> ", x,
                                   variable_name(printer, node->args[2]->head.label.number));
        else
            g_string_append_printf(printer->text, ", %s -> ", x);
        print_node(printer, node->args[i], OR);
    }
    g_string_append(printer->text, " )");
}

static const char *leaf_text(Printer *printer, const KanNode *node) {
    switch (node->head.kind) {
    case KAN_NODE_INPUT:
        return printer->formula->input_names[node->head.label.number];
    case KAN_NODE_VARIABLE:
        return variable_name(printer, node->head.label.number);
    case KAN_NODE_SYMBOL:
        return node->head.label.symbol;
    case KAN_NODE_MEMBER:
        return node->head.label.member->name;
    default:
        break;
    }
    if (node->name && kan_is_function(node->head.label.value))
        return node->name;
    const char *text = kan_string_text(kan_view_string(node->head.label.value));
    return text ? text : "?";
}

static void print_unnamed(Printer *printer, const KanNode *node) {
    if (notation_of(node) != KAN_FUNCTION_COUNT) {
        print_function(printer, node);
        return;
    }
    switch (node->head.kind) {
    case KAN_NODE_CALL:
        print_operation(printer, node);
        break;
    case KAN_NODE_MEMBER:
        if (node->head.label.member->kind <= KAN_MEMBER_BASE)
            g_string_append(printer->text, node->head.label.member->name);
        else
            print_call(printer, node->head.label.member->name, node->count, node->args);
        break;
    case KAN_NODE_GLOBAL:
        print_call(printer, leaf_text(printer, node->args[0]), node->count - 1, node->args + 1);
        break;
    case KAN_NODE_SOURCE:
        print_call(printer, "Source", 1, node->args);
        break;
    case KAN_NODE_RANGE:
        print_call(printer, "Range", 1, node->args);
        break;
    case KAN_NODE_IF:
        if (node->args[0]->head.kind == KAN_NODE_COMPUTABLE)
            print_call(printer, "IfComputable", 2, node->args + 1);
        else
            print_call(printer, "If", 3, node->args);
        break;
    case KAN_NODE_AND:
        print_infix(printer, node, "and", AND);
        break;
    case KAN_NODE_OR:
        print_infix(printer, node, "or", OR);
        break;
    case KAN_NODE_LIST:
        g_string_append_c(printer->text, '[');
        print_all(printer, node->count, node->args, "]");
        break;
    case KAN_NODE_ENTRY:
        print_node(printer, node->args[0], ATOM);
        g_string_append_c(printer->text, '[');
        print_node(printer, node->args[1], OR);
        g_string_append_c(printer->text, ']');
        break;
    default:
        if (kan_node_is_loop(node))
            print_loop(printer, node);
        else
            g_string_append(printer->text, leaf_text(printer, node));
    }
}

static void print_node(Printer *printer, const KanNode *node, Precedence least) {
    const char *name = printer->text->len > MAX_TEXT ? "..." : printer->names[node->index];
    if (name) {
        g_string_append(printer->text, name);
        return;
    }
    bool bracketed = precedence_of(node) < least;
    g_string_append(printer->text, bracketed ? "( " : "");
    print_unnamed(printer, node);
    g_string_append(printer->text, bracketed ? " )" : "");
}

static bool deserves_name(const KanNode *node, unsigned references) {
    if (node->free || references == 0 || node->head.kind <= KAN_NODE_SYMBOL)
        return false;
    bool costly = node->head.kind == KAN_NODE_CALL || node->head.serial || kan_node_is_loop(node);
    return node->name || (references > 1 && costly);
}

static void choose_names(Printer *printer, const KanNode *top) {
    KanNode *const *nodes = kan_graph_inputs(printer->formula);
    g_autofree unsigned *references = g_new0(unsigned, top->index + 1);
    for (size_t i = top->index + 1; i-- > 0;)
        for (size_t k = 0; (i == top->index || references[i] > 0) && k < nodes[i]->count; k++)
            references[nodes[i]->args[k]->index] += nodes[i]->args[k]->head.kind != KAN_NODE_COMPUTABLE;
    for (size_t i = 0; i < top->index; i++) {
        const char *wish = kan_shape_is(nodes[i]->shape, KAN_SHAPE_OBJECT) ? "X" : "x";
        if (deserves_name(nodes[i], references[i]))
            printer->names[i] = fresh_name(printer, nodes[i]->name ? nodes[i]->name : wish);
    }
}

const char *kan_node_text(const KanFormula *formula, const KanNode *node, bool with_locals) {
    g_autofree const char **names = g_new0(const char *, formula->nodes->len);
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    Printer printer = {.formula = formula, .text = g_string_new(NULL), .taken = taken, .names = names};
    for (size_t i = 0; i < formula->input_count; i++)
        g_hash_table_add(taken, (char *)formula->input_names[i]);
    if (with_locals)
        choose_names(&printer, node);
    print_unnamed(&printer, node);
    const char *separator = " where";
    for (size_t i = 0; i < node->index; i++) {
        if (!names[i])
            continue;
        g_string_append_printf(printer.text, "%s %s := ", separator, names[i]);
        print_unnamed(&printer, formula->nodes->pdata[i]);
        separator = ",";
    }
    return kan_scoped_text(g_string_free(printer.text, FALSE));
}

const char *kan_formula_text(const KanFormula *formula) {
    return kan_node_text(formula, formula->root, true);
}
