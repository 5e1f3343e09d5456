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

static void draw_edge(Drawing *graph, const char *node, KanRouteCall call, const char *style);

/* Returns the name of the node. A missing range category is NULL. */
static const char *draw(Drawing *graph, KanCategory *home, const KanOp *op) {
    static const char *const colours[] = {"#f3f4f6", "#bfdbfe", "#dcfce7", "#fde68a"};
    const char *place = home == graph->cat ? ""
                        : home == graph->cat->range || home == NULL
                            ? "range:"
                            : kan_scoped_printf("%s:", escaped(home->name));
    const char *node = kan_scoped_printf("%s%s", place, escaped(op->name));
    if (!g_hash_table_add(graph->drawn, (char *)node))
        return node;
    KanRoute route = home != NULL ? kan_route_of(home, op) : (KanRoute){0};
    g_string_append_printf(graph->out, "  \"%s\" [label=\"%s\\n%s%s\", fillcolor=\"%s\"];\n", node, node,
                           kan_kind_word(route.kind),
                           route.kind != KAN_ROUTE_NONE ? kan_scoped_printf(", %d", route.weight) : "",
                           colours[route.kind]);
    g_autoptr(GArray) calls = home != NULL ? kan_calls_of_route(home, op) : NULL;
    for (guint i = 0; calls != NULL && i < calls->len; i++)
        draw_edge(graph, node, g_array_index(calls, KanRouteCall, i), "solid");
    return node;
}

static void draw_edge(Drawing *graph, const char *node, KanRouteCall call, const char *style) {
    const char *used = draw(graph, call.cat, call.op);
    g_string_append_printf(graph->out, "  \"%s\" -> \"%s\" [style=%s%s];\n", node, used, style,
                           call.times > 1 ? kan_scoped_printf(", label=\"%u x\"", call.times) : "");
}

static void draw_open_routes(Drawing *graph, const KanOp *op) {
    const char *target = draw(graph, graph->cat, op);
    g_autoptr(GPtrArray) derivations = kan_derivations_in(graph->cat, op);
    for (guint i = 0; i < derivations->len; i++) {
        const KanDerivation *derivation = derivations->pdata[i];
        const char *node = kan_scoped_printf("route %u", i + 1);
        g_string_append_printf(graph->out,
                               "  \"%s\" [shape=point];\n  \"%s\" -> \"%s\" [style=dashed, dir=none];\n",
                               node, target, node);
        for (const KanUse *use = derivation->uses; use < derivation->uses + derivation->use_count; use++)
            draw_edge(graph, node, (KanRouteCall){kan_home_of_use(graph->cat, use), use->op, use->times},
                      "dashed");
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
            draw(&graph, cat, each);
    }
    g_string_append(out, "}\n");
}
