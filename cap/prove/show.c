/* How a counterexample is shown. Morphisms act from the right, as matrices do on rows. */
#include "cap/prove/groups.h"
#include "cap/prove/world.h"

#define MOST_SHOWN_EQUATIONS 24

static void append_path(GString *text, const KanDiagram *diagram, uint32_t id) {
    const KanPath *path = kan_path(diagram, id);
    if (path->source == id)
        return;
    append_path(text, diagram, path->start);
    g_string_append_printf(text, " %s", kan_path(diagram, path->arrow)->name);
}

static void append_variable(GString *text, const KanSystem *system, size_t variable) {
    bool is_free = variable < system->free_count;
    g_string_append_c(text, is_free ? 'x' : 'y');
    if ((is_free ? system->free_count : system->vertices->len - system->free_count) > 1)
        g_string_append_printf(text, "%zu", variable + 1 - (is_free ? 0 : system->free_count));
}

static void append_variables(GString *text, const KanSystem *system, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        append_variable(g_string_append(text, i > first ? ", " : ""), system, i);
        g_string_append_printf(text, " in %s",
                               kan_path(system->diagram, kan_variable_vertex(system, i))->name);
    }
}

/* The terms whose coefficients have this sign. */
static void append_side(GString *text, const KanSystem *system, const KanRow *equation, int64_t sign) {
    size_t start = text->len;
    for (size_t i = 0; i < equation->len; i++) {
        KanRowEntry term = kan_row_entry(equation, i);
        if (term.value * sign < 0)
            continue;
        g_string_append(text, text->len > start ? " + " : "");
        if (ABS(term.value) > 1)
            g_string_append_printf(text, "%" G_GINT64_FORMAT " ", ABS(term.value));
        append_variable(text, system, kan_monomial_variable(term.column));
        append_path(text, system->diagram, kan_monomial_path(term.column));
    }
    g_string_append(text, text->len == start ? "0" : "");
}

static void append_system(GString *text, const KanSystem *system) {
    append_variables(g_string_append(text, "{ "), system, 0, system->free_count);
    if (system->equations->len > MOST_SHOWN_EQUATIONS) {
        g_string_append_printf(text, " | %u equations }", system->equations->len);
        return;
    }
    for (size_t i = 0; i < system->equations->len; i++) {
        const KanRow *equation = system->equations->pdata[i];
        int64_t sign = kan_row_entry(equation, 0).value > 0 ? 1 : -1;
        append_side(g_string_append(text, i > 0 ? ", " : " | "), system, equation, sign);
        append_side(g_string_append(text, " = "), system, equation, -sign);
    }
    if (system->vertices->len > system->free_count)
        append_variables(g_string_append(text, " for some "), system, system->free_count,
                         system->vertices->len);
    g_string_append(text, " }");
}

static void append_coordinates(GString *text, const KanRow *generators, const KanRow *element) {
    for (size_t i = 0, k = 0; i < generators->len; i++) {
        bool occurs =
            k < element->len && kan_row_entry(element, k).column == kan_row_entry(generators, i).column;
        g_string_append_printf(text, "%s%" G_GINT64_FORMAT, i > 0 ? ", " : "[ ",
                               occurs ? kan_row_entry(element, k++).value : 0);
    }
    g_string_append(text, generators->len > 0 ? " ]" : "0");
}

static void append_matrix(GString *text, const KanRow *generators, const GPtrArray *rows) {
    for (size_t i = 0; i < rows->len; i++)
        append_coordinates(g_string_append(text, i > 0 ? ", " : "[ "), generators, rows->pdata[i]);
    g_string_append(text, " ]");
}

static void append_group(GString *text, const KanGroups *groups, uint32_t vertex) {
    const KanRow *generators = groups->generators->pdata[vertex];
    const GPtrArray *relations = groups->relations->pdata[vertex];
    g_string_append(text, generators->len == 0 ? "0" : "Z");
    if (generators->len > 1)
        g_string_append_printf(text, "^%u", generators->len);
    if (relations->len > 0)
        append_matrix(g_string_append(text, " / "), generators, relations);
}

static void append_map(GString *text, const KanGroups *groups, uint32_t arrow) {
    const KanRow *from = groups->generators->pdata[kan_path(groups->diagram, arrow)->source];
    g_autoptr(GPtrArray) rows = kan_rows_new();
    bool is_zero = true;
    for (size_t i = 0; i < from->len; i++) {
        KanRow *image = kan_groups_image(groups, kan_row_entry(from, i).column, arrow);
        is_zero &= image->len == 0;
        g_ptr_array_add(rows, image);
    }
    if (is_zero)
        g_string_append(text, "0");
    else
        append_matrix(text, groups->generators->pdata[kan_path(groups->diagram, arrow)->range], rows);
}

void kan_show_failure(GString *text, KanInclusion claim, const KanSystem *witness) {
    append_system(g_string_append(text, "  The failing object is "), claim.premise);
    append_system(g_string_append(text, "\n                 modulo "), claim.conclusion);
    g_string_append(text, "\n  It is not zero for these abelian groups:\n");
    g_autoptr(KanGroups) groups = kan_groups_new(witness);
    for (size_t step = 0; step < 2 * (size_t)groups->diagram->len; step++) {
        uint32_t id = step % groups->diagram->len;
        const KanPath *path = kan_path(groups->diagram, id);
        if (path->name == NULL || (path->source == id) != (step == id))
            continue;
        g_string_append_printf(text, "    %s = ", path->name);
        (path->source == id ? append_group : append_map)(text, groups, id);
        g_string_append_c(text, '\n');
    }
}
