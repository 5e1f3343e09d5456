/* The derivation graph, for Graphviz. An arrow runs from an operation to one that it uses. */
#include "cap/report/report.h"
#include "cap/report/survey.h"
#include "cap/report/words.h"

/* The inside of a quoted string in which Graphviz sees no escape and no entity. */
static const char *escaped(const char *text) {
    GString *inside = g_string_new(kan_plain_text(text));
    g_string_replace(inside, "\\", "\\\\", 0);
    g_string_replace(inside, "\"", "\\\"", 0);
    g_string_replace(inside, "&", "&amp;", 0);
    return kan_scoped_text(g_string_free(inside, false));
}

typedef struct {
    GString *out;
    KanCategory *cat;
    GHashTable *drawn; /* the names of the nodes so far */
} Drawing;

static const char *draw(Drawing *graph, const KanOp *op, bool in_range);

static void draw_uses(Drawing *graph, const char *node, const KanDerivation *derivation, const char *style) {
    for (size_t i = 0; i < derivation->use_count; i++) {
        const KanUse *use = &derivation->uses[i];
        const char *used = draw(graph, use->op, kan_home_of_use(graph->cat, use) != graph->cat);
        g_string_append_printf(graph->out, "  \"%s\" -> \"%s\" [style=%s%s];\n", node, used, style,
                               use->times > 1 ? kan_scoped_printf(", label=\"%u x\"", use->times) : "");
    }
}

/* Returns the name of the node. The operations of another category are leaves. */
static const char *draw(Drawing *graph, const KanOp *op, bool in_range) {
    static const char *const colours[] = {"#f3f4f6", "#bfdbfe", "#dcfce7", "#fde68a"};
    const char *node = kan_scoped_printf("%s%s", in_range ? "range:" : "", escaped(op->name));
    if (!g_hash_table_add(graph->drawn, (char *)node))
        return node;
    KanCategory *home = in_range ? graph->cat->range : graph->cat;
    KanRoute route = home != NULL ? kan_route_of(home, op) : (KanRoute){0};
    g_string_append_printf(graph->out, "  \"%s\" [label=\"%s\\n%s%s\", fillcolor=\"%s\"];\n", node, node,
                           kan_kind_word(route.kind),
                           route.kind != KAN_ROUTE_NONE ? kan_scoped_printf(", %d", route.weight) : "",
                           colours[route.kind]);
    if (route.derivation != NULL && !in_range)
        draw_uses(graph, node, route.derivation, "solid");
    return node;
}

static void draw_open_routes(Drawing *graph, const KanOp *op) {
    const char *target = draw(graph, op, false);
    const GPtrArray *derivations = kan_derivations_of(op);
    for (guint i = 0; i < derivations->len; i++) {
        const char *node = kan_scoped_printf("route %u", i + 1);
        g_string_append_printf(graph->out,
                               "  \"%s\" [shape=point];\n  \"%s\" -> \"%s\" [style=dashed, dir=none];\n",
                               node, target, node);
        draw_uses(graph, node, derivations->pdata[i], "dashed");
    }
}

void kan_write_dot(GString *out, KanCategory *cat, const KanOp *op) {
    g_autoptr(GHashTable) drawn = g_hash_table_new(g_str_hash, g_str_equal);
    Drawing graph = {out, cat, drawn};
    g_string_append_printf(out,
                           "digraph derivations {\n"
                           "  graph [label=\"%s\", labelloc=t, rankdir=LR, fontname=Helvetica];\n"
                           "  node [shape=box, style=\"rounded,filled\", fontname=Helvetica];\n",
                           escaped(cat->name));
    if (op != NULL && !kan_computes(cat, op))
        draw_open_routes(&graph, op);
    for (size_t id = 0; id < kan_op_count(); id++) {
        const KanOp *each = kan_op_at(id);
        if ((op == NULL || each == op) && kan_computes(cat, each))
            draw(&graph, each, false);
    }
    g_string_append(out, "}\n");
}
