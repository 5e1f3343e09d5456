/* The limit of a diagram, found without the product of its sets. Its elements are the tuples that the arrows
 * respect, in the order of that product. The search fixes one entry after another, each along an arrow from
 * those before. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* for qsort_r */
#endif
#include "sets.h"

#include <stdlib.h>

#define NO_ELEMENT UINT32_MAX

typedef struct DiagramArrow {
    size_t source, range;
    const Table *map;
    const struct DiagramArrow *next; /* among those that the same step tests */
} DiagramArrow;

typedef struct {
    size_t place;
    const DiagramArrow *guide;  /* from or to an earlier place, if there is one */
    const DiagramArrow *tested; /* the arrows whose later end this is */
    uint32_t *first, *next;     /* the fibers of a guide to an earlier place, as linked lists */
} ConeStep;

typedef struct {
    size_t width, arrow_count;
    uint64_t *sizes;
    DiagramArrow *arrows;
    ConeStep *steps;
    uint32_t *tuple; /* the one in the making */
    GArray *found;   /* the entries of all tuples */
    uint64_t count;
} Cones;

static bool read_arrow(Cones *cones, KanList *triple, DiagramArrow *arrow) {
    int64_t source = 0, range = 0;
    if (!kan_to_int64(kan_list_get(triple, 1), &source) || !kan_to_int64(kan_list_get(triple, 3), &range))
        return false;
    if ((uint64_t)source >= cones->width || (uint64_t)range >= cones->width) {
        kan_set_error(KAN_ERROR_ARGUMENT, "an arrow must join two of the %zu objects, counted from 0",
                      cones->width);
        return false;
    }
    *arrow = (DiagramArrow){source, range, table_of(kan_as_morphism(kan_list_get(triple, 2))), NULL};
    return arrow->map != NULL && check_same_size(arrow->map->length, cones->sizes[source]) &&
           check_same_size(arrow->map->bound, cones->sizes[range]);
}

/* An image is better than a fiber. Where neither helps, the search goes on at the source of an arrow. */
static ConeStep next_step(const Cones *cones, const bool *fixed) {
    ConeStep step = {.place = cones->width};
    for (const DiagramArrow *a = cones->arrows; a < cones->arrows + cones->arrow_count; a++) {
        if (fixed[a->source] && !fixed[a->range])
            return (ConeStep){.place = a->range, .guide = a};
        if (!fixed[a->source] && step.guide == NULL)
            step = (ConeStep){.place = a->source, .guide = fixed[a->range] ? a : NULL};
    }
    while (step.place == cones->width || fixed[step.place])
        step.place--;
    return step;
}

static bool index_fibers(ConeStep *step) {
    const Table *map = step->guide->map;
    step->first = KAN_SCRATCH(uint32_t, (size_t)map->bound + 1);
    step->next = KAN_SCRATCH(uint32_t, (size_t)map->length + 1);
    if (step->first == NULL || step->next == NULL)
        return false;
    for (uint32_t y = 0; y < map->bound; y++)
        step->first[y] = NO_ELEMENT;
    for (uint32_t x = map->length; x-- > 0;) {
        step->next[x] = step->first[map->at[x]];
        step->first[map->at[x]] = x;
    }
    return true;
}

static bool plan_steps(Cones *cones) {
    bool *fixed = KAN_SCRATCH(bool, cones->width + 1);
    cones->steps = KAN_SCRATCH(ConeStep, cones->width + 1);
    if (fixed == NULL || cones->steps == NULL)
        return false;
    for (ConeStep *step = cones->steps; step < cones->steps + cones->width; step++) {
        *step = next_step(cones, fixed);
        fixed[step->place] = true;
        for (DiagramArrow *a = cones->arrows; a < cones->arrows + cones->arrow_count; a++)
            if (fixed[a->source] && fixed[a->range] &&
                (a->source == step->place || a->range == step->place)) {
                a->next = step->tested;
                step->tested = a;
            }
        bool by_fibers = step->guide != NULL && step->guide->source == step->place;
        if (!kan_check_progress() || (by_fibers && !index_fibers(step)))
            return false;
    }
    return true;
}

static bool respects_arrows(const Cones *cones, const ConeStep *step) {
    for (const DiagramArrow *a = step->tested; a != NULL; a = a->next)
        if (a->map->at[cones->tuple[a->source]] != cones->tuple[a->range])
            return false;
    return true;
}

static uint32_t first_candidate(const Cones *cones, const ConeStep *step) {
    if (step->guide == NULL)
        return 0;
    return step->first != NULL ? step->first[cones->tuple[step->guide->range]]
                               : step->guide->map->at[cones->tuple[step->guide->source]];
}

static uint32_t next_candidate(const Cones *cones, const ConeStep *step) {
    uint32_t x = cones->tuple[step->place];
    if (step->guide == NULL)
        return x + 1 < cones->sizes[step->place] ? x + 1 : NO_ELEMENT;
    return step->first != NULL ? step->next[x] : NO_ELEMENT;
}

static bool keep_tuple(Cones *cones) {
    uint64_t entries = size_product(++cones->count, cones->width);
    if (!check_set_size(entries) ||
        ((cones->count & (cones->count - 1)) == 0 && !kan_check_memory(16 * entries)))
        return false;
    g_array_append_vals(cones->found, cones->tuple, cones->width);
    return true;
}

static bool search(Cones *cones) {
    if (cones->width == 0)
        return keep_tuple(cones);
    for (size_t i = 0; i < cones->width; i++)
        if (cones->sizes[i] == 0)
            return true;
    const ConeStep *step = cones->steps;
    cones->tuple[step->place] = first_candidate(cones, step);
    while (kan_check_progress()) {
        if (cones->tuple[step->place] == NO_ELEMENT) {
            if (step == cones->steps)
                return true;
            step--;
        } else if (respects_arrows(cones, step)) {
            if (step + 1 < cones->steps + cones->width) {
                step++;
                cones->tuple[step->place] = first_candidate(cones, step);
                continue;
            }
            if (!keep_tuple(cones))
                return false;
        }
        cones->tuple[step->place] = next_candidate(cones, step);
    }
    return false;
}

static int compare_tuples(gconstpointer left, gconstpointer right, gpointer cones) {
    const uint32_t *a = left, *b = right;
    for (size_t place = ((const Cones *)cones)->width; place-- > 0;)
        if (a[place] != b[place])
            return a[place] < b[place] ? -1 : 1;
    return 0;
}

static bool find_cones(Cones *cones, KanList *sets, KanList *arrows) {
    *cones = (Cones){
        .width = kan_list_length(sets), .arrow_count = kan_list_length(arrows), .found = cones->found};
    cones->sizes = KAN_SCRATCH(uint64_t, cones->width + 1);
    cones->tuple = KAN_SCRATCH(uint32_t, cones->width + 1);
    cones->arrows = KAN_SCRATCH(DiagramArrow, cones->arrow_count + 1);
    bool done = cones->sizes != NULL && cones->tuple != NULL && cones->arrows != NULL;
    for (size_t i = 0; done && i < cones->width; i++)
        done = check_set_size(cones->sizes[i] = size_of(kan_as_object(kan_list_get(sets, i + 1))));
    for (size_t i = 0; done && i < cones->arrow_count; i++)
        done = read_arrow(cones, kan_as_list(kan_list_get(arrows, i + 1)), &cones->arrows[i]);
    if (!done || !plan_steps(cones) || !search(cones))
        return false;
    if (cones->count > 1)
        qsort_r(cones->found->data, cones->count, cones->width * sizeof(uint32_t), compare_tuples, cones);
    return true;
}

static uint32_t entry_of(const Cones *cones, uint64_t tuple, size_t place) {
    return g_array_index(cones->found, uint32_t, tuple * cones->width + place);
}

static KanValue *projection(KanCategory *cat, const Cones *cones, KanValue *const *args) {
    int64_t k = 0;
    if (!kan_to_int64(args[2], &k) || (uint64_t)k >= cones->width)
        return kan_error(KAN_ERROR_ARGUMENT, "expected one of the %zu objects, counted from 0", cones->width);
    Table *leg = table_new(cones->count, cones->sizes[k]);
    for (uint32_t i = 0; leg != NULL && i < leg->length; i++)
        leg->at[i] = entry_of(cones, i, k);
    return kan_value(map_between(cat, NULL, leg, kan_as_object(kan_list_get(kan_as_list(args[0]), k + 1))));
}

/* How a tuple of the limit compares with the values of the legs at x. */
static int compare_with_cone(const Cones *cones, uint64_t tuple, const Table *const *legs, uint32_t x) {
    for (size_t place = cones->width; place-- > 0;)
        if (entry_of(cones, tuple, place) != legs[place]->at[x])
            return entry_of(cones, tuple, place) < legs[place]->at[x] ? -1 : 1;
    return 0;
}

static KanValue *factorization(KanCategory *cat, const Cones *cones, KanValue *const *args) {
    const Table **legs = KAN_SCRATCH(const Table *, cones->width + 1);
    Table *map = legs == NULL ? NULL : table_new(size_of(kan_as_object(args[2])), cones->count);
    for (size_t i = 0; map != NULL && i < cones->width; i++) {
        legs[i] = table_of(kan_as_morphism(kan_list_get(kan_as_list(args[3]), i + 1)));
        if (legs[i] == NULL || !check_same_size(legs[i]->length, map->length))
            return NULL;
    }
    for (uint32_t x = 0; map != NULL && x < map->length; x++) {
        uint64_t low = 0;
        for (uint64_t high = cones->count; low < high;) {
            uint64_t middle = (low + high) / 2;
            if (compare_with_cone(cones, middle, legs, x) < 0)
                low = middle + 1;
            else
                high = middle;
        }
        if (low == cones->count || compare_with_cone(cones, low, legs, x) != 0)
            return kan_error(KAN_ERROR_ARGUMENT, "the maps are no cone: at %u they do not respect the arrows",
                             x);
        map->at[x] = (uint32_t)low;
    }
    return kan_value(map_between(cat, kan_as_object(args[2]), map, NULL));
}

static KanValue *of_limit(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    g_autoptr(GArray) found = g_array_new(false, false, sizeof(uint32_t));
    Cones cones = {.found = found};
    if (!find_cones(&cones, kan_as_list(args[0]), kan_as_list(args[1])))
        return NULL;
    return op == kan_op("Limit")                       ? kan_value(set_of_size(cat, cones.count))
           : op == kan_op("ProjectionInFactorOfLimit") ? projection(cat, &cones, args)
                                                       : factorization(cat, &cones, args);
}

void add_limits_of_diagrams(KanCategory *cat) {
    kan_add(cat, kan_op("Limit"), of_limit, NULL);
    kan_add(cat, kan_op("ProjectionInFactorOfLimit"), of_limit, NULL);
    kan_add(cat, kan_op("UniversalMorphismIntoLimit"), of_limit, NULL);
}
