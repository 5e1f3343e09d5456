/* The limit of a diagram, found without the product of its sets. Its elements are the tuples that the arrows
 * respect, in the order of that product, so the search fixes the last entry first. */
#include "sets.h"

typedef struct {
    size_t source, range;
    const Table *map;
} DiagramArrow;

typedef struct {
    size_t width, arrow_count;
    uint64_t *sizes;
    DiagramArrow *arrows;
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
    *arrow = (DiagramArrow){source, range, table_of(kan_as_morphism(kan_list_get(triple, 2)))};
    return arrow->map != NULL && check_same_size(arrow->map->length, cones->sizes[source]) &&
           check_same_size(arrow->map->bound, cones->sizes[range]);
}

static bool respects_arrows(const Cones *cones, size_t place) {
    for (const DiagramArrow *a = cones->arrows; a < cones->arrows + cones->arrow_count; a++)
        if (MIN(a->source, a->range) == place &&
            a->map->at[cones->tuple[a->source]] != cones->tuple[a->range])
            return false;
    return true;
}

/* The values that an entry may have, as a half-open interval: an arrow from a fixed entry leaves just one. */
static void candidates(const Cones *cones, size_t place, uint32_t *first, uint32_t *end) {
    *first = 0;
    *end = (uint32_t)cones->sizes[place];
    for (const DiagramArrow *a = cones->arrows; a < cones->arrows + cones->arrow_count; a++)
        if (a->range == place && a->source > place)
            *end = (*first = a->map->at[cones->tuple[a->source]]) + 1;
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
    uint32_t *ends = KAN_SCRATCH(uint32_t, cones->width + 1);
    if (ends == NULL || cones->width == 0)
        return ends != NULL && keep_tuple(cones);
    size_t place = cones->width - 1;
    candidates(cones, place, &cones->tuple[place], &ends[place]);
    while (kan_check_progress()) {
        if (cones->tuple[place] == ends[place]) {
            if (++place == cones->width)
                return true;
        } else if (respects_arrows(cones, place)) {
            if (place > 0) {
                place--;
                candidates(cones, place, &cones->tuple[place], &ends[place]);
                continue;
            }
            if (!keep_tuple(cones))
                return false;
        }
        cones->tuple[place]++;
    }
    return false;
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
    return done && search(cones);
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
