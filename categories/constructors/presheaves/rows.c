/* All maps out of a diagram, or all its closed subsets, as the rows of a table with a column for each
 * element. Scripts count rows and elements from 0, as in finite sets, and sorts from 1. */
#include "diagram.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    KanValue *source_value;
    const SetDiagram *source;
    uint32_t count, capacity;
    uint64_t limit;
    uint32_t *entries;
    uint32_t *slots; /* made on demand: open addressing over the rows, from 1 */
    size_t slot_count;
} MapRows;

static void clear_rows(void *data) {
    MapRows *rows = data;
    g_free(rows->entries);
    g_free(rows->slots);
    kan_release(rows->source_value);
}

static const KanNativeClass rows_class = {.name = "a table of maps", .clear = clear_rows};

static MapRows *rows_of(KanValue *value) {
    return kan_native_data(value, &rows_class);
}

static uint32_t *row_at(const MapRows *rows, size_t k) {
    return rows->entries + k * rows->source->size;
}

static KanValue *rows_for(KanValue *source) {
    int64_t limit = 0;
    bool fine = diagram_of(source) &&
                kan_to_int64(kan_call(kan_global("SearchLimit"), KAN_ARGS(kan_string("morphisms"))), &limit);
    KanValue *value = fine ? kan_native(&rows_class, NULL, sizeof(MapRows)) : NULL;
    MapRows *rows = rows_of(value);
    if (rows)
        *rows = (MapRows){kan_retain(source), diagram_of(source), .limit = MIN(limit, INT32_MAX)};
    return value;
}

static bool add_row(KanValue *value, const uint32_t *row) {
    enum { SMALL = 1 << 20 };
    MapRows *rows = rows_of(value);
    size_t width = rows->source->size * sizeof *row;
    if (rows->count == rows->limit) {
        kan_set_error(KAN_ERROR_LIMIT,
                      "there are too many to list: past the limit \"morphisms\" of %" PRIu64
                      "; SetSearchLimit( \"morphisms\", n ) changes it",
                      rows->limit);
        return false;
    }
    if (rows->count == rows->capacity) {
        size_t capacity = 2 * (size_t)rows->capacity + 1;
        if (capacity * width > SMALL && !kan_check_memory(capacity * width))
            return false;
        rows->capacity = capacity;
        rows->entries = g_realloc(rows->entries, capacity * width + 1);
        kan_note_allocation(capacity * width / 2);
    }
    memcpy(row_at(rows, rows->count++), row, width);
    return kan_check_progress();
}

static KanValue *all_maps(KanValue *source, KanValue *range) {
    KanValue *rows = rows_for(source);
    KanValue *search =
        rows ? start_search(&(KanCall){
                   KAN_ARGS(source, range, kan_int(diagram_of(source)->sort_count), kan_string("any")), NULL})
             : NULL;
    const uint32_t *values = NULL;
    KanTruth found = KAN_TRUE;
    while ((found = advance_search(search, &values)) == KAN_TRUE)
        if (!add_row(rows, values))
            return NULL;
    return found == KAN_FALSE ? rows : NULL;
}

static KanValue *all_subsets(KanValue *diagram) {
    KanValue *rows = rows_for(diagram);
    return rows && each_closed_subset(diagram_of(diagram), add_row, rows) ? rows : NULL;
}

/* ---- Reading ---- */

static KanValue *by_sorts(const SetDiagram *source, uint32_t sort_count, const uint32_t *row) {
    KanList *tables = kan_list();
    for (uint32_t sort = 0; sort < sort_count; sort++)
        tables = kan_list_add(tables, list_of_numbers(row + source->offsets[sort], sort_size(source, sort)));
    return kan_value(tables);
}

/* A list for each sort, or fail. */
static KanValue *next_map(KanValue *search) {
    uint32_t sort_count = 0;
    const SetDiagram *source = source_of_search(search, &sort_count);
    const uint32_t *values = NULL;
    KanTruth found = advance_search(search, &values);
    return found == KAN_TRUE ? by_sorts(source, sort_count, values) : found == KAN_FALSE ? kan_fail() : NULL;
}

static KanValue *count_maps(KanValue *search) {
    const uint32_t *values = NULL;
    int64_t count = 0;
    KanTruth found = KAN_TRUE;
    while ((found = advance_search(search, &values)) == KAN_TRUE)
        if (++count % UINT16_MAX == 0 && !kan_check_progress())
            return NULL;
    return found == KAN_FALSE ? kan_int(count) : NULL;
}

static KanValue *row_count(KanValue *value) {
    const MapRows *rows = rows_of(value);
    return rows ? kan_int(rows->count) : NULL;
}

static KanValue *row_by_sorts(KanValue *value, KanValue *number) {
    const MapRows *rows = rows_of(value);
    g_auto(NumberMap) which = {0};
    return rows && read_map(kan_value(KAN_LIST(number)), 1, rows->count, &which)
               ? by_sorts(rows->source, rows->source->sort_count, row_at(rows, which.at[0]))
               : NULL;
}

/* rows, sort, and equally many numbers of rows and of elements of that sort: the entries there. */
static KanValue *entries_at(const KanCall *call) {
    const MapRows *rows = rows_of(call->argv[0]);
    g_auto(NumberMap) sort = {0};
    g_auto(NumberMap) which = {0};
    g_auto(NumberMap) where = {0};
    if (!rows ||
        !read_map(kan_value(KAN_LIST(kan_difference(call->argv[1], kan_int(1)))), 1, rows->source->sort_count,
                  &sort) ||
        !read_map(call->argv[2], NO_NUMBER, rows->count, &which) ||
        !read_map(call->argv[3], which.length, sort_size(rows->source, sort.at[0]), &where))
        return NULL;
    for (uint32_t i = 0; i < which.length; i++)
        where.at[i] = row_at(rows, which.at[i])[rows->source->offsets[sort.at[0]] + where.at[i]];
    return list_of_numbers(where.at, where.length);
}

/* ---- Finding rows ---- */

/* The slot that has the row, or else is free for it. */
static uint32_t *slot_for(const MapRows *rows, const uint32_t *row) {
    uint64_t hash = 0;
    for (uint32_t i = 0; i < rows->source->size; i++)
        hash = (hash ^ hash >> 29 ^ row[i]) * UINT64_C(0x9e3779b97f4a7c15) + 1;
    size_t k = (hash >> 20) % rows->slot_count;
    while (rows->slots[k] > 0 &&
           memcmp(row_at(rows, rows->slots[k] - 1), row, rows->source->size * sizeof *row) != 0)
        k = (k + 1) % rows->slot_count;
    return &rows->slots[k];
}

static KanList *add_position(KanList *positions, MapRows *rows, const uint32_t *row) {
    if (!rows->slots) {
        rows->slot_count = 2 * (size_t)rows->count + 1;
        rows->slots = g_new0(uint32_t, rows->slot_count);
        for (uint32_t k = 0; k < rows->count; k++)
            *slot_for(rows, row_at(rows, k)) = k + 1;
    }
    uint32_t found = *slot_for(rows, row);
    if (found == 0)
        return kan_error(KAN_ERROR_ARGUMENT, "a presheaf or a morphism between two is not well defined");
    return kan_list_add(positions, kan_int(found - 1));
}

static GArray *maps_new(size_t count) {
    GArray *maps = g_array_new(FALSE, TRUE, sizeof(NumberMap));
    g_array_set_clear_func(maps, (GDestroyNotify)clear_map);
    return g_array_set_size(maps, count);
}

#define MAP_AT(maps, k) (&g_array_index(maps, NumberMap, k))

/* rows, count, columns: the positions of so many rows, which are given column by column. */
static KanValue *locate_rows(const KanCall *call) {
    MapRows *rows = rows_of(call->argv[0]);
    KanList *given = kan_as_list(call->argv[2]);
    int64_t count = 0;
    if (!rows || !given || !kan_to_int64(call->argv[1], &count))
        return NULL;
    g_autoptr(GArray) columns = maps_new(rows->source->size);
    for (size_t i = 0; i < columns->len; i++)
        if (!read_map(kan_list_get(given, i + 1), count, NO_NUMBER, MAP_AT(columns, i)))
            return NULL;
    g_autofree uint32_t *row = g_new(uint32_t, columns->len + 1);
    KanList *positions = kan_list();
    for (int64_t k = 0; positions && k < count; k++) {
        for (size_t i = 0; i < columns->len; i++)
            row[i] = MAP_AT(columns, i)->at[k];
        positions = add_position(positions, rows, row);
    }
    return kan_value(positions);
}

/* inner rows, a map before and one after for each sort, outer rows: where the composites lie in the outer
 * rows. */
static KanValue *locate_composites(const KanCall *call) {
    const MapRows *inner = rows_of(call->argv[0]);
    MapRows *outer = rows_of(call->argv[3]);
    if (!inner || !outer)
        return NULL;
    const SetDiagram *source = outer->source;
    g_autoptr(GArray) before = maps_new(source->sort_count);
    g_autoptr(GArray) after = maps_new(source->sort_count);
    for (uint32_t sort = 0; sort < source->sort_count; sort++)
        if (!read_map(kan_list_get(kan_as_list(call->argv[1]), sort + 1), sort_size(source, sort),
                      sort < inner->source->sort_count ? sort_size(inner->source, sort) : 0,
                      MAP_AT(before, sort)) ||
            !read_map(kan_list_get(kan_as_list(call->argv[2]), sort + 1), NO_NUMBER, NO_NUMBER,
                      MAP_AT(after, sort)))
            return NULL;
    g_autofree uint32_t *row = g_new(uint32_t, source->size + 1);
    KanList *positions = kan_list();
    for (uint32_t k = 0; positions && k < inner->count; k++) {
        for (uint32_t element = 0; element < source->size; element++) {
            uint32_t sort = source->sort_of[element];
            uint32_t y = row_at(
                inner,
                k)[inner->source->offsets[sort] + MAP_AT(before, sort)->at[place_in_sort(source, element)]];
            row[element] = y < MAP_AT(after, sort)->length ? MAP_AT(after, sort)->at[y] : NO_NUMBER;
        }
        positions = add_position(positions, outer, row);
    }
    return kan_value(positions);
}

bool define_row_functions(void) {
    static const KanBuiltin functions[] = {
        {"tabulatedDiagram", .call = make_diagram, .min_args = 4, .max_args = 4},
        {"searchForMaps", .call = start_search, .min_args = 4, .max_args = 4},
        {"nextMapFound", .unary = next_map},
        {"numberOfMapsFound", .unary = count_maps},
        {"rowsOfMaps", .binary = all_maps},
        {"rowsOfSubsets", .unary = all_subsets},
        {"numberOfRows", .unary = row_count},
        {"rowBySorts", .binary = row_by_sorts},
        {"entriesOfRows", .call = entries_at, .min_args = 4, .max_args = 4},
        {"positionsOfRows", .call = locate_rows, .min_args = 3, .max_args = 3},
        {"positionsOfComposites", .call = locate_composites, .min_args = 4, .max_args = 4},
    };
    return kan_define_functions(functions, G_N_ELEMENTS(functions));
}
