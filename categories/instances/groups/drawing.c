/* Lattices of subgroups in Graphviz's language. The trivial group is at the bottom. */
#include "lattice_values.h"

#include <string.h>

enum { NODES_LIMIT = 20000 };

static GString *begin_graph(size_t nodes) {
    if (!kan_check_limit("the nodes in the drawing of a lattice", nodes, NODES_LIMIT))
        return NULL;
    return g_string_new("digraph lattice {\n  rankdir=BT;\n  edge [arrowhead=none];\n");
}

static KanValue *end_graph(GString *text) {
    return take_text(g_string_append(text, "}\n"));
}

static const char *shape_of(const SubgroupClass *subgroups) {
    return subgroups->conjugates.count == 1 ? "box" : "ellipse";
}

static void draw_inclusion(uint32_t below, uint32_t above, void *text) {
    g_string_append_printf(text, "  s%u -> s%u;\n", below + 1, above + 1);
}

static KanValue *draw_subgroups(KanValue *value) {
    const LatticeValue *of = lattice_of(value);
    g_autoptr(GString) text = of == NULL ? NULL : begin_graph(of->lattice->conjugates->len);
    if (text == NULL)
        return NULL;
    for (size_t number = 0; number < of->lattice->classes->len; number++) {
        const SubgroupClass *subgroups = lattice_class(of->lattice, number);
        for (uint32_t k = 1; k <= subgroups->conjugates.count; k++)
            g_string_append_printf(text, "  s%u [label=\"%zu-%u\\norder %u\", shape=%s];\n",
                                   subgroups->conjugates.first + k, number + 1, k,
                                   subgroups->representative.order, shape_of(subgroups));
    }
    return lattice_each_inclusion(of->lattice, of->chain, draw_inclusion, text)
               ? end_graph(g_steal_pointer(&text))
               : NULL;
}

/* One edge for each class of maximal subgroups, with their number. */
static void draw_edges_below(GString *text, const Lattice *lattice, size_t number) {
    g_autofree uint32_t *counts = g_new0(uint32_t, number + 1);
    for (size_t i = 0; i < lattice_class(lattice, number)->neighbours[MAXIMAL_SUBGROUPS].count; i++)
        counts[lattice_conjugate(lattice, lattice_neighbour(lattice, number, MAXIMAL_SUBGROUPS, i))
                   ->class_number]++;
    for (size_t below = 0; below < number; below++)
        if (counts[below] > 0)
            g_string_append_printf(text, "  c%zu -> c%zu [label=\"%u\"];\n", below + 1, number + 1,
                                   counts[below]);
}

static KanValue *draw_classes(KanValue *value) {
    const LatticeValue *of = lattice_of(value);
    GString *text = of == NULL ? NULL : begin_graph(of->lattice->classes->len);
    if (text == NULL)
        return NULL;
    for (size_t number = 0; number < of->lattice->classes->len; number++) {
        const SubgroupClass *subgroups = lattice_class(of->lattice, number);
        g_string_append_printf(text, "  c%zu [label=\"class %zu\\n%u of order %u\", shape=%s];\n", number + 1,
                               number + 1, subgroups->conjugates.count, subgroups->representative.order,
                               shape_of(subgroups));
        draw_edges_below(text, of->lattice, number);
    }
    return end_graph(text);
}

static KanValue *draw_to_file(KanValue *lattice, KanValue *file) {
    const char *path = kan_string_text(file);
    const char *text = path == NULL ? NULL : kan_string_text(draw_subgroups(lattice));
    KanStream *stream = text == NULL ? NULL : kan_stream_to_path(path, false);
    return stream != NULL && kan_stream_write(stream, text, strlen(text)) && kan_stream_close(stream)
               ? kan_nothing()
               : NULL;
}

static const KanBuiltin functions[] = {
    {"DotLatticeSubgroups", .unary = draw_subgroups},
    {"DotClassesSubgroups", .unary = draw_classes},
    {"DotFileLatticeSubgroups", .binary = draw_to_file},
};

bool set_up_drawing(void) {
    return DEFINE_FUNCTIONS(functions);
}
