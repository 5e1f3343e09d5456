/* Loops. One over lists becomes one over their positions, so that several lists can run side by side. */
#include "cap/formula/compile.h"
#include "core/memory/heap.h"

#define MAX_LISTS 4

/* A variable that no loop round this place has; it stays open in `inner`. */
static KanNode *open_variable(KanCompiler *inner, KanShape shape) {
    KanNode *variable = kan_node_variable(inner->formula, kan_next_level(inner->open), shape);
    if (variable)
        inner->open |= variable->free;
    return variable;
}

static KanNode *apply_arrow(const KanCompiler *compiler, const KanSyntax *arrow, size_t count,
                            KanNode *const *args) {
    for (size_t i = 0; i < count; i++)
        if (!args[i])
            return NULL;
    if (arrow->kind == KAN_SYNTAX_NAME)
        return kan_compile_application(compiler, arrow, count, args);
    if (arrow->kind != KAN_SYNTAX_ARROW || arrow->count != count + 1)
        return KAN_REFUSE(compiler, arrow, "expected a name, or an arrow with %zu parameter%s", count,
                          count == 1 ? "" : "s");
    KanCompiler inner = *compiler;
    KanBinding bindings[MAX_LISTS];
    for (size_t i = 0; i < count; i++) {
        bindings[i] = (KanBinding){arrow->children[i]->name, args[i], inner.bindings};
        inner.bindings = &bindings[i];
    }
    return kan_compile_expression(&inner, arrow->children[count]);
}

static KanNode *compile_list(const KanCompiler *compiler, const KanSyntax *syntax) {
    KanNode *list = kan_compile_expression(compiler, syntax);
    if (list && !kan_shapes_agree(list->shape, (KanShape){.depth = 1}))
        return KAN_REFUSE(compiler, syntax, "expected a list, but this is %s", kan_shape_text(list->shape));
    return list;
}

static bool is_positions(const KanNode *list) {
    return kan_node_is_function(list, KAN_FUNCTION_INTERVAL) &&
           list->args[0]->head.kind == KAN_NODE_CONSTANT && list->args[0]->head.label.value == kan_small(1);
}

static KanNode *over_positions(const KanCompiler *compiler, const KanSyntax *call, KanNodeKind kind) {
    if (call->count < 3 || call->count - 2 > MAX_LISTS)
        return KAN_REFUSE(compiler, call, "%s takes one to %d lists, then an arrow", call->children[0]->name,
                          MAX_LISTS);
    KanCompiler inner = *compiler;
    KanNode *position = open_variable(&inner, (KanShape){.kind = KAN_SHAPE_DATUM});
    KanNode *entries[MAX_LISTS], *length = NULL;
    size_t count = call->count - 2;
    for (size_t i = 0; i < count; i++) {
        KanNode *list = compile_list(compiler, call->children[i + 1]);
        if (!list)
            return NULL;
        entries[i] = is_positions(list) ? position : kan_node_entry(inner.formula, list, position);
        if (i == 0)
            length = is_positions(list) ? list->args[1] : kan_node_length(inner.formula, list);
    }
    KanNode *body = apply_arrow(&inner, call->children[count + 1], count, entries);
    return kan_node_plain(inner.formula, kind, KAN_NODES(length, position, body));
}

static KanNode *iterated(const KanCompiler *compiler, const KanSyntax *call) {
    if (call->count != 3)
        return KAN_REFUSE(compiler, call, "Iterated takes a list and an arrow with two parameters");
    KanNode *list = compile_list(compiler, call->children[1]);
    if (!list)
        return NULL;
    KanCompiler inner = *compiler;
    KanNode *x = open_variable(&inner, kan_shape_of_entry(list->shape));
    KanNode *y = open_variable(&inner, kan_shape_of_entry(list->shape));
    KanNode *body = apply_arrow(&inner, call->children[2], KAN_NODES(x, y));
    return kan_node_plain(inner.formula, KAN_NODE_ITERATE, KAN_NODES(list, x, y, body));
}

static KanNode *steps_until(const KanCompiler *compiler, const KanSyntax *call) {
    if (call->count != 4)
        return KAN_REFUSE(compiler, call, "StepsUntil takes a start, a test and a step");
    KanNode *start = kan_compile_expression(compiler, call->children[1]);
    if (!start)
        return NULL;
    KanCompiler inner = *compiler;
    KanNode *x = open_variable(&inner, start->shape);
    KanNode *test = apply_arrow(&inner, call->children[2], 1, &x);
    KanNode *next = test ? apply_arrow(&inner, call->children[3], 1, &x) : NULL;
    return kan_node_plain(inner.formula, KAN_NODE_STEPS, KAN_NODES(start, x, test, next));
}

static KanNode *compile_loop(const KanCompiler *compiler, const KanSyntax *call, KanNodeKind kind) {
    switch (kind) {
    case KAN_NODE_ITERATE:
        return iterated(compiler, call);
    case KAN_NODE_STEPS:
        return steps_until(compiler, call);
    default:
        return over_positions(compiler, call, kind);
    }
}

/* A loop that ignores those round it is compiled again as if they were not there, so that equal loops are one
 * node wherever they stand. A random call depends on them all, and so keeps its place. */
KanNode *kan_compile_loop(const KanCompiler *compiler, const KanSyntax *call, KanNodeKind kind) {
    KanNode *loop = compile_loop(compiler, call, kind);
    if (!loop || kan_next_level(loop->free) == kan_next_level(compiler->open))
        return loop;
    KanCompiler outer = *compiler;
    outer.open = loop->free;
    return compile_loop(&outer, call, kind);
}
