/* Backtracking along a plan. A value is read only after it has been set anew, so going back undoes nothing.
 *
 * A search that goes on without result also strikes out values that an arrow cannot match at its other end.
 * It does so once for each stretch of as much fruitless work, so that easy searches do not pay for it. */
#include "diagram.h"

#include <string.h>

enum { TRIES_BETWEEN_CHECKS = 1 << 14, MOST_PAIRS = 1 << 27 };

typedef enum { ANY_MAPS, RANDOM_MAPS, INJECTIVE_MAPS, BIJECTIVE_MAPS, MAP_KINDS } MapKind;

/* The values that a choice has yet to try: `left` of the `count` in the list, or without one, in its sort. */
typedef struct {
    const uint32_t *list;
    uint32_t count, next, left;
} Candidates;

typedef struct {
    KanValue *source_value, *range_value;
    const SetDiagram *source, *range;
    uint32_t free_sorts;
    MapKind kind;
    SearchPlan plan;
    Candidates *candidates;
    uint32_t *values;
    uint32_t *taken_by; /* for an element of the range, the last that had it as its value */
    uint32_t depth, furthest;
    bool has_begun, is_over;

    uint64_t fruitless, patience;
    size_t *domain_starts; /* for each element, where it has its flags in `is_struck` */
    bool *is_struck;
} MapSearch;

static void clear_search(void *data) {
    MapSearch *search = data;
    clear_plan(&search->plan);
    g_free(search->candidates);
    g_free(search->values);
    g_free(search->taken_by);
    g_free(search->domain_starts);
    g_free(search->is_struck);
    kan_release(search->source_value);
    kan_release(search->range_value);
}

static const KanNativeClass search_class = {.name = "a search for maps", .clear = clear_search};

static const Choice *choice_at(const MapSearch *search, uint32_t depth) {
    return &g_array_index(search->plan.choices, Choice, depth);
}

static bool is_injective(const MapSearch *search) {
    return search->kind >= INJECTIVE_MAPS;
}

static bool has_room(const MapSearch *search, uint32_t needed, uint32_t offered) {
    return search->kind == BIJECTIVE_MAPS ? needed == offered : needed <= offered;
}

static bool may_take(MapSearch *search, uint32_t element, uint32_t value) {
    uint32_t sort = search->source->sort_of[element];
    uint32_t *other = &search->taken_by[search->range->offsets[sort] + value];
    if (*other > 0 && search->plan.rank[*other - 1] < search->plan.rank[element] &&
        search->values[*other - 1] == value)
        return false;
    *other = element + 1;
    FOR_EACH_IN_FIBER (arrow, &search->source->to, sort)
        if (!has_room(search,
                      fiber_size(&search->source->arrows[arrow], place_in_sort(search->source, element)),
                      fiber_size(&search->range->arrows[arrow], value)))
            return false;
    return true;
}

static bool *struck_for(const MapSearch *search, uint32_t element) {
    return search->is_struck + search->domain_starts[element];
}

static bool give_value(MapSearch *search, uint32_t element, uint32_t value) {
    search->values[element] = value;
    return !(search->is_struck && struck_for(search, element)[value]) &&
           (!is_injective(search) || may_take(search, element, value));
}

static bool try_value(MapSearch *search, uint32_t value) {
    const Choice *choice = choice_at(search, search->depth);
    if (!give_value(search, choice->element, value))
        return false;
    for (size_t i = search->depth > 0 ? choice[-1].deductions : 0; i < choice->deductions; i++) {
        const Deduction *next = &g_array_index(search->plan.deductions, Deduction, i);
        uint32_t image = search->range->arrows[next->arrow].at[search->values[next->element]];
        if (next->is_new ? !give_value(search, next->image, image) : search->values[next->image] != image)
            return false;
    }
    return true;
}

/* The smallest fiber in which the value must lie. */
static Candidates candidates_for(const MapSearch *search, uint32_t element) {
    const SetDiagram *source = search->source;
    uint32_t sort = source->sort_of[element], count = sort_size(search->range, sort);
    if (sort >= search->free_sorts)
        return (Candidates){NULL, count, place_in_sort(source, element), 1};
    const uint32_t *list = NULL;
    FOR_EACH_IN_FIBER (arrow, &source->from, sort) {
        uint32_t image = image_under(source, arrow, element);
        const NumberMap *map = &search->range->arrows[arrow];
        if (search->plan.rank[image] < search->plan.rank[element] &&
            fiber_size(map, search->values[image]) < count) {
            count = fiber_size(map, search->values[image]);
            list = map->members + map->starts[search->values[image]];
        }
    }
    return (Candidates){list, count, search->kind == RANDOM_MAPS ? kan_random_below(count) : 0, count};
}

/* ---- Striking out values ---- */

/* Leaves the two ends of a deduction the values that fit together. Returns whether any were struck out. */
static bool strike_along(const MapSearch *search, const Deduction *deduction, bool *is_reached) {
    const NumberMap *map = &search->range->arrows[deduction->arrow];
    uint32_t bound = sort_size(search->range, search->range->to.at[deduction->arrow]);
    bool *before = struck_for(search, deduction->element), *after = struck_for(search, deduction->image),
         changed = false;
    memset(is_reached, 0, bound);
    for (uint32_t x = 0; x < map->length; x++) {
        if (!before[x] && after[map->at[x]])
            changed = before[x] = true;
        is_reached[map->at[x]] |= !before[x];
    }
    for (uint32_t y = 0; y < bound; y++)
        if (!after[y] && !is_reached[y])
            changed = after[y] = true;
    return changed;
}

static bool open_domains(MapSearch *search) {
    const SetDiagram *source = search->source;
    size_t *starts = search->domain_starts = g_new0(size_t, source->size + 1);
    for (uint32_t element = 0; element < source->size; element++)
        starts[element + 1] = starts[element] + sort_size(search->range, source->sort_of[element]);
    if (starts[source->size] > MOST_PAIRS ||
        !(search->is_struck = g_try_new0(bool, starts[source->size] + 1)))
        return false;
    for (uint32_t element = source->offsets[search->free_sorts]; element < source->size; element++) {
        memset(struck_for(search, element), true, starts[element + 1] - starts[element]);
        struck_for(search, element)[place_in_sort(source, element)] = false;
    }
    return true;
}

/* Sweeps from the last deduction to the first and back, then returns to the first choice that cannot stand.
 */
static void strike_out_values(MapSearch *search) {
    bool changed = false;
    g_autofree bool *is_reached = g_new(bool, search->range->size + 1);
    size_t count = search->is_struck || open_domains(search) ? search->plan.deductions->len : 0;
    for (size_t i = 0; i < 2 * count; i++)
        changed |= strike_along(
            search, &g_array_index(search->plan.deductions, Deduction, i < count ? count - 1 - i : i - count),
            is_reached);
    search->fruitless = 0;
    search->patience = changed ? search->patience : UINT64_MAX;
    for (uint32_t depth = 0; changed && depth < search->depth; depth++)
        if (struck_for(search,
                       choice_at(search, depth)->element)[search->values[choice_at(search, depth)->element]])
            search->depth = depth;
}

/* ---- The search ---- */

/* Returns whether the map is complete. */
static bool enter_choice(MapSearch *search, uint32_t depth) {
    search->furthest = MAX(search->furthest, depth);
    if (depth == search->plan.choices->len) {
        search->is_over = depth == 0;
        search->fruitless = 0;
        return true;
    }
    search->depth = depth;
    search->candidates[depth] = candidates_for(search, choice_at(search, depth)->element);
    return false;
}

KanTruth advance_search(KanValue *value, const uint32_t **values) {
    MapSearch *search = kan_native_data(value, &search_class);
    if (!search)
        return KAN_FAILED;
    *values = search->values;
    bool is_complete = !search->is_over && !search->has_begun && enter_choice(search, 0);
    search->has_begun = true;
    while (!is_complete && !search->is_over) {
        if (++search->fruitless % TRIES_BETWEEN_CHECKS == 0 && !kan_check_progress())
            return KAN_FAILED;
        if (search->fruitless > search->patience)
            strike_out_values(search);
        Candidates *open = &search->candidates[search->depth];
        if (open->left == 0) {
            /* A part that has had no map will have none, whatever is chosen for the others. */
            search->is_over =
                search->depth == 0 ||
                (!is_injective(search) && search->furthest < choice_at(search, search->depth)->part_end);
            search->depth--;
            continue;
        }
        uint32_t next = open->next;
        open->left--;
        open->next = next + 1 < open->count ? next + 1 : 0;
        is_complete = try_value(search, open->list ? open->list[next] : next) &&
                      enter_choice(search, search->depth + 1);
    }
    return is_complete;
}

static bool have_one_shape(const SetDiagram *a, const SetDiagram *b, int64_t free_sorts) {
    bool same = a->sort_count == b->sort_count && a->from.length == b->from.length && free_sorts >= 0 &&
                free_sorts <= a->sort_count;
    for (uint32_t arrow = 0; same && arrow < a->from.length; arrow++)
        same = a->from.at[arrow] == b->from.at[arrow] && a->to.at[arrow] == b->to.at[arrow];
    for (uint32_t sort = free_sorts; same && sort < a->sort_count; sort++)
        same = sort_size(a, sort) == sort_size(b, sort);
    return same;
}

KanValue *start_search(const KanCall *call) {
    static const char *const kinds[MAP_KINDS] = {"any", "random", "injective", "bijective"};
    const SetDiagram *source = diagram_of(call->argv[0]), *range = diagram_of(call->argv[1]);
    const char *word = kan_string_text(call->argv[3]);
    int64_t free_sorts = 0;
    if (!source || !range || !word || !kan_to_int64(call->argv[2], &free_sorts))
        return NULL;
    MapKind kind = ANY_MAPS;
    while (kind < MAP_KINDS && !g_str_equal(word, kinds[kind]))
        kind++;
    if (kind == MAP_KINDS || !have_one_shape(source, range, free_sorts))
        return kan_error(KAN_ERROR_ARGUMENT, "the two presheaves do not fit together");
    KanValue *value = kan_native(&search_class, NULL, sizeof(MapSearch));
    MapSearch *search = kan_native_data(value, &search_class);
    if (!search)
        return NULL;
    *search = (MapSearch){kan_retain(call->argv[0]),
                          kan_retain(call->argv[1]),
                          source,
                          range,
                          free_sorts,
                          kind,
                          plan_search(source, source->offsets[free_sorts]),
                          .values = g_new0(uint32_t, source->size + 1)};
    search->candidates = g_new0(Candidates, search->plan.choices->len + 1);
    search->taken_by = is_injective(search) ? g_new0(uint32_t, range->size + 1) : NULL;
    for (uint32_t sort = 0; sort < source->sort_count; sort++) {
        search->patience += (uint64_t)sort_size(source, sort) * sort_size(range, sort);
        search->is_over |=
            is_injective(search) && !has_room(search, sort_size(source, sort), sort_size(range, sort));
    }
    return value;
}

const SetDiagram *source_of_search(KanValue *value, uint32_t *sort_count) {
    const MapSearch *search = kan_native_data(value, &search_class);
    *sort_count = search ? search->free_sorts : 0;
    return search ? search->source : NULL;
}
