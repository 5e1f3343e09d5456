#include "diagram.h"

/* What the tables of a diagram and of a search in it take for an element, at most. */
enum { BYTES_OF_AN_ELEMENT = 64 };

void clear_map(NumberMap *map) {
    g_free(map->at);
    g_free(map->starts);
    g_free(map->members);
}

static bool read_numbers(KanValue *value, uint32_t length, uint32_t first, uint32_t bound, NumberMap *map) {
    KanList *list = kan_as_list(
        kan_is_morphism(value) ? kan_morphism_datum(kan_category_of(value), kan_as_morphism(value)) : value);
    if (!list)
        return false;
    map->length = kan_list_length(list);
    map->at = g_new(uint32_t, map->length + 1);
    bool fits = length == NO_NUMBER || length == map->length;
    for (uint32_t i = 0; fits && i < map->length; i++) {
        int64_t n = 0;
        fits = kan_fits_int64(kan_list_get(list, i + 1), &n) && n >= first && n - first < bound;
        map->at[i] = n - first;
    }
    if (!fits)
        kan_set_error(KAN_ERROR_ARGUMENT,
                      "a map of finite sets in a presheaf or between two is not well defined");
    return fits;
}

bool read_map(KanValue *value, uint32_t length, uint32_t bound, NumberMap *map) {
    return read_numbers(value, length, 0, bound, map);
}

KanValue *list_of_numbers(const uint32_t *numbers, size_t count) {
    KanList *list = kan_list();
    for (size_t i = 0; list && i < count; i++)
        list = kan_list_add(list, kan_int(numbers[i]));
    return kan_value(list);
}

static void find_fibers(NumberMap *map, uint32_t bound) {
    map->starts = g_new0(uint32_t, (size_t)bound + 2);
    map->members = g_new(uint32_t, map->length + 1);
    for (uint32_t x = 0; x < map->length; x++)
        map->starts[map->at[x] + 2]++;
    for (uint32_t y = 0; y < bound; y++)
        map->starts[y + 2] += map->starts[y + 1];
    for (uint32_t x = 0; x < map->length; x++)
        map->members[map->starts[map->at[x] + 1]++] = x;
}

static void clear_diagram(void *data) {
    SetDiagram *diagram = data;
    for (uint32_t arrow = 0; diagram->arrows && arrow < diagram->from.length; arrow++)
        clear_map(&diagram->arrows[arrow]);
    g_free(diagram->arrows);
    g_free(diagram->offsets);
    g_free(diagram->sort_of);
    clear_map(&diagram->from);
    clear_map(&diagram->to);
}

static const KanNativeClass diagram_class = {.name = "a diagram of finite sets", .clear = clear_diagram};

const SetDiagram *diagram_of(KanValue *value) {
    return kan_native_data(value, &diagram_class);
}

static bool read_sorts(SetDiagram *diagram, KanList *sizes) {
    diagram->sort_count = kan_list_length(sizes);
    diagram->offsets = g_new0(uint32_t, diagram->sort_count + 1);
    for (uint32_t sort = 0; sort < diagram->sort_count; sort++) {
        int64_t size = INT64_MAX;
        kan_fits_int64(kan_list_get(sizes, sort + 1), &size);
        if (!kan_check_limit("the elements of a presheaf in a search", (uint64_t)size + diagram->size,
                             INT32_MAX))
            return false;
        diagram->offsets[sort + 1] = diagram->size += size;
    }
    if (!sizes ||
        (diagram->size > UINT16_MAX && !kan_check_memory((uint64_t)diagram->size * BYTES_OF_AN_ELEMENT)))
        return false;
    kan_note_allocation((size_t)diagram->size * BYTES_OF_AN_ELEMENT / 2);
    diagram->sort_of = g_new(uint32_t, diagram->size + 1);
    for (uint32_t sort = 0; sort < diagram->sort_count; sort++)
        for (uint32_t element = diagram->offsets[sort]; element < diagram->offsets[sort + 1]; element++)
            diagram->sort_of[element] = sort;
    return true;
}

KanValue *make_diagram(const KanCall *call) {
    KanValue *value = kan_native(&diagram_class, NULL, sizeof(SetDiagram));
    SetDiagram *diagram = kan_native_data(value, &diagram_class);
    if (!diagram || !read_sorts(diagram, kan_as_list(call->argv[0])) ||
        !read_numbers(call->argv[1], NO_NUMBER, 1, diagram->sort_count, &diagram->from) ||
        !read_numbers(call->argv[2], diagram->from.length, 1, diagram->sort_count, &diagram->to))
        return NULL;
    find_fibers(&diagram->from, diagram->sort_count);
    find_fibers(&diagram->to, diagram->sort_count);
    diagram->arrows = g_new0(NumberMap, diagram->from.length + 1);
    for (uint32_t arrow = 0; arrow < diagram->from.length; arrow++) {
        uint32_t bound = sort_size(diagram, diagram->to.at[arrow]);
        if (!read_map(kan_list_get(kan_as_list(call->argv[3]), arrow + 1),
                      sort_size(diagram, diagram->from.at[arrow]), bound, &diagram->arrows[arrow]))
            return NULL;
        find_fibers(&diagram->arrows[arrow], bound);
    }
    return value;
}

void append_preimages(const SetDiagram *diagram, uint32_t element, GArray *elements) {
    FOR_EACH_IN_FIBER (arrow, &diagram->to, diagram->sort_of[element]) {
        FOR_EACH_IN_FIBER (x, &diagram->arrows[arrow], place_in_sort(diagram, element)) {
            uint32_t preimage = diagram->offsets[diagram->from.at[arrow]] + x;
            g_array_append_val(elements, preimage);
        }
    }
}

void append_images(const SetDiagram *diagram, uint32_t element, GArray *elements) {
    FOR_EACH_IN_FIBER (arrow, &diagram->from, diagram->sort_of[element]) {
        uint32_t image = image_under(diagram, arrow, element);
        g_array_append_val(elements, image);
    }
}
