#include "cap/prove/diagram.h"

#include "core/memory/errors.h"

#define MOST_PATHS 20000

static void free_path(void *data) {
    KanPath *path = data;
    g_free(path->name);
    g_array_unref(path->onward);
    g_free(path);
}

KanDiagram *kan_diagram_new(void) {
    return g_ptr_array_new_with_free_func(free_path);
}

static uint32_t add_path(KanDiagram *diagram, KanPath path) {
    uint32_t id = diagram->len;
    path.onward = g_array_new(false, false, sizeof(uint32_t));
    g_ptr_array_add(diagram, g_memdup2(&path, sizeof path));
    g_array_append_val(kan_path(diagram, path.source)->onward, id);
    if (path.start != path.source)
        g_array_append_val(kan_path(diagram, path.start)->onward, id);
    return id;
}

uint32_t kan_diagram_add_vertex(KanDiagram *diagram, const char *name) {
    uint32_t id = diagram->len;
    return add_path(diagram, (KanPath){id, id, id, id, g_strdup(name), NULL});
}

bool kan_diagram_reaches(const KanDiagram *diagram, uint32_t from, uint32_t to) {
    const GArray *paths = kan_path(diagram, from)->onward;
    for (size_t i = 0; i < paths->len; i++)
        if (kan_path(diagram, g_array_index(paths, uint32_t, i))->range == to)
            return true;
    return false;
}

static bool is_arrow(const KanDiagram *diagram, uint32_t id) {
    return kan_path(diagram, id)->arrow == id && kan_path(diagram, id)->source != id;
}

/* Adds the path `start`, then `arrow`, and all that continue it. */
static void extend(KanDiagram *diagram, uint32_t start, uint32_t arrow) {
    uint32_t range = kan_path(diagram, arrow)->range;
    uint32_t id =
        start == kan_path(diagram, arrow)->source
            ? arrow
            : add_path(diagram, (KanPath){kan_path(diagram, start)->source, range, start, arrow, NULL, NULL});
    const GArray *paths = kan_path(diagram, range)->onward;
    for (size_t i = 0; i < paths->len && diagram->len <= MOST_PATHS; i++)
        if (is_arrow(diagram, g_array_index(paths, uint32_t, i)))
            extend(diagram, id, g_array_index(paths, uint32_t, i));
}

bool kan_diagram_add_arrow(KanDiagram *diagram, const char *name, uint32_t source, uint32_t range,
                           uint32_t *arrow) {
    *arrow = add_path(diagram, (KanPath){source, range, source, diagram->len, g_strdup(name), NULL});
    for (uint32_t id = 0; id < *arrow && diagram->len <= MOST_PATHS; id++)
        if (kan_path(diagram, id)->range == source)
            extend(diagram, id, *arrow);
    return kan_check_limit("the number of paths in a diagram", diagram->len, MOST_PATHS);
}

uint32_t kan_path_compose(const KanDiagram *diagram, uint32_t first, uint32_t second) {
    const KanPath *last = kan_path(diagram, second);
    if (last->source == second || kan_path(diagram, first)->source == first)
        return last->source == second ? first : second;
    const GArray *longer = kan_path(diagram, kan_path_compose(diagram, first, last->start))->onward;
    size_t i = 0;
    while (kan_path(diagram, g_array_index(longer, uint32_t, i))->arrow != last->arrow)
        i++;
    return g_array_index(longer, uint32_t, i);
}

void kan_add_image(const KanDiagram *diagram, KanRow *sum, const KanRow *element, uint32_t path,
                   int64_t factor) {
    for (size_t i = 0; i < element->len; i++) {
        KanRowEntry term = kan_row_entry(element, i);
        uint32_t longer = kan_path_compose(diagram, kan_monomial_path(term.column), path);
        kan_row_add_product(sum, kan_monomial(kan_monomial_variable(term.column), longer), term.value,
                            factor);
    }
}
