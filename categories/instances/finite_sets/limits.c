/* Products, equalizers and fiber products. A tuple is a number whose lowest digit is the first entry. */
#include "sets.h"

#include <string.h>

/* ---- Products ---- */

KanObject *singleton(KanCategory *cat) {
    return set_of_size(cat, 1);
}

static KanTruth is_singleton(G_GNUC_UNUSED KanCategory *cat, KanObject *set) {
    return size_of(set) == 1;
}

static KanMorphism *into_singleton(KanCategory *cat, KanObject *set, KanObject *terminal) {
    return map_between(cat, set, table_new(size_of(set), 1), terminal);
}

static KanObject *cartesian_product(KanCategory *cat, KanList *factors) {
    KanValue *size = kan_int(1);
    KAN_FOREACH (KanObject, factor, factors)
        size = kan_product(size, kan_datum(factor));
    return kan_object(cat, size);
}

static KanMorphism *projection(KanCategory *cat, KanList *factors, int64_t k, KanObject *product) {
    uint64_t size = 1, stride = 1;
    int64_t position = 0;
    KAN_FOREACH (KanObject, factor, factors) {
        if (++position == k)
            stride = size;
        size = size_product(size, size_of(factor));
    }
    KanObject *factor = kan_as_object(kan_list_get(factors, k));
    Table *table = table_new(size, size_of(factor));
    for (uint32_t tuple = 0; table != NULL && tuple < size; tuple++)
        table->at[tuple] = tuple / (uint32_t)stride % table->bound;
    return map_between(cat, product, table, factor);
}

static Table *tupled(uint64_t source_size, KanList *maps) {
    uint64_t size = 1;
    KAN_FOREACH (KanMorphism, map, maps) {
        const Table *component = table_of(map);
        if (component == NULL || !check_same_size(component->length, source_size))
            return NULL;
        size = size_product(size, component->bound);
    }
    Table *tuples = table_new(source_size, size);
    uint32_t stride = 1;
    KAN_FOREACH (KanMorphism, map, maps) {
        const Table *component = table_of(map);
        for (uint32_t i = 0; tuples != NULL && i < source_size; i++)
            tuples->at[i] += stride * component->at[i];
        stride *= component->bound;
    }
    return tuples;
}

static KanMorphism *into_product(KanCategory *cat, G_GNUC_UNUSED KanList *factors, KanObject *test,
                                 KanList *cone, KanObject *product) {
    return map_between(cat, test, tupled(size_of(test), cone), product);
}

/* ---- Equalizers ---- */

static KanMorphism *equalizer_embedding(KanCategory *cat, KanObject *set, KanList *maps) {
    Table *kept = table_inclusion(size_of(set), 0, size_of(set));
    if (kept == NULL)
        return NULL;
    uint32_t count = kept->length;
    const Table *first = NULL;
    KAN_FOREACH (KanMorphism, map, maps) {
        const Table *other = table_of(map);
        if (other == NULL || !check_same_size(other->length, kept->bound))
            return NULL;
        first = first != NULL ? first : other;
        uint32_t candidates = count;
        count = 0;
        for (uint32_t i = 0; i < candidates; i++)
            if (first->at[kept->at[i]] == other->at[kept->at[i]])
                kept->at[count++] = kept->at[i];
    }
    Table *embedding = table_new(count, kept->bound);
    if (embedding != NULL)
        memcpy(embedding->at, kept->at, count * sizeof *kept->at);
    return map_between(cat, NULL, embedding, set);
}

/* ---- Fiber products ----
 * Over each point of the common range lies the product of the fibers. These products follow one another in
 * the order of their points, so counting the fibers is enough to number the tuples. */

static Table *fiber_sizes(const Table *map) {
    Table *sizes = map == NULL ? NULL : table_new(map->bound, 0);
    for (uint32_t i = 0; sizes != NULL && i < map->length; i++)
        sizes->at[map->at[i]]++;
    return sizes;
}

static const Table *table_at(KanList *maps, size_t position) {
    return table_of(kan_as_morphism(kan_list_get(maps, position)));
}

/* For each point, the number of tuples over it that the first `count` maps give; NO_ELEMENT if too many. */
static Table *tuples_over_points(KanList *maps, size_t count) {
    const Table *first = kan_list_length(maps) > 0 ? table_at(maps, 1) : table_new(1, 1);
    Table *tuples = first == NULL ? NULL : table_new(first->bound, 0);
    if (tuples == NULL)
        return NULL;
    for (uint32_t point = 0; point < tuples->length; point++)
        tuples->at[point] = 1;
    for (size_t k = 1; k <= count; k++) {
        const Table *sizes = fiber_sizes(table_at(maps, k));
        if (sizes == NULL || !check_same_size(sizes->length, tuples->length))
            return NULL;
        for (uint32_t point = 0; point < tuples->length; point++)
            tuples->at[point] = MIN((uint64_t)tuples->at[point] * sizes->at[point], NO_ELEMENT);
    }
    return tuples;
}

/* Replaces each count by the sum of those before it, and returns the sum of all. */
static uint64_t accumulate(Table *counts) {
    uint64_t total = 0;
    for (uint32_t i = 0; i < counts->length; i++) {
        uint32_t count = counts->at[i];
        counts->at[i] = (uint32_t)total;
        total = size_sum(total, count == NO_ELEMENT ? UINT64_MAX : count);
    }
    return total;
}

/* The size of a fiber product that is too large for any map, in exact integers. */
static KanValue *count_tuples_exactly(KanList *maps, uint32_t points) {
    KanList *all_sizes = kan_list();
    KAN_FOREACH (KanMorphism, map, maps) {
        const Table *sizes = fiber_sizes(table_of(map));
        if (sizes == NULL || kan_list_add(all_sizes, sizes->value) == NULL)
            return NULL;
    }
    KanValue *total = kan_int(0);
    for (uint32_t point = 0; total != NULL && point < points; point++) {
        KanValue *tuples = kan_int(1);
        KAN_FOREACH (KanValue, sizes, all_sizes)
            tuples = kan_product(tuples, kan_int(((Table *)kan_native_data(sizes, &table_class))->at[point]));
        total = kan_check_progress() ? kan_sum(total, tuples) : NULL;
    }
    return total;
}

static KanObject *fiber_product(KanCategory *cat, KanList *maps) {
    Table *tuples = tuples_over_points(maps, kan_list_length(maps));
    if (tuples == NULL)
        return NULL;
    uint64_t size = accumulate(tuples);
    return size <= INT64_MAX ? set_of_size(cat, size)
                             : kan_object(cat, count_tuples_exactly(maps, tuples->length));
}

/* For each element, how many smaller ones lie in its fiber. */
static Table *places_in_fibers(const Table *map) {
    Table *seen = map == NULL ? NULL : table_new(map->bound, 0);
    Table *places = seen == NULL ? NULL : table_new(map->length, map->length);
    for (uint32_t i = 0; places != NULL && i < map->length; i++)
        places->at[i] = seen->at[map->at[i]]++;
    return places;
}

static KanMorphism *fiber_projection(KanCategory *cat, KanList *maps, int64_t k, KanObject *fiber_product) {
    const Table *map = table_at(maps, k);
    Table *starts = tuples_over_points(maps, kan_list_length(maps));
    const Table *strides = tuples_over_points(maps, k - 1), *sizes = fiber_sizes(map);
    const Table *places = places_in_fibers(map);
    if (map == NULL || starts == NULL || strides == NULL || sizes == NULL || places == NULL)
        return NULL;
    Table *table = table_new(accumulate(starts), map->length);
    /* An element is entry k of each tuple over its point whose digit k is its place in the fiber. */
    for (uint32_t i = 0; table != NULL && i < map->length; i++) {
        uint32_t point = map->at[i];
        uint64_t stride = strides->at[point];
        uint64_t end = point + 1 < starts->length ? starts->at[point + 1] : table->length;
        for (uint64_t run = starts->at[point] + stride * places->at[i]; run < end;
             run += stride * sizes->at[point])
            for (uint64_t tuple = run; tuple < run + stride; tuple++)
                table->at[tuple] = i;
    }
    return map_between(cat, fiber_product, table, kan_source(kan_as_morphism(kan_list_get(maps, k))));
}

/* Appends to each tuple the digit that one leg of a cone gives it. */
static bool append_digits(Table *tuples, Table *strides, const Table *points, const Table *leg,
                          const Table *map) {
    KanTruth commutes = table_equal(table_composite(leg, map), points);
    if (commutes == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT, "the test morphisms do not form a cone over the diagram");
    const Table *digits = commutes == KAN_TRUE ? table_composite(leg, places_in_fibers(map)) : NULL;
    const Table *sizes = digits == NULL ? NULL : fiber_sizes(map);
    if (sizes == NULL)
        return false;
    for (uint32_t i = 0; i < tuples->length; i++)
        tuples->at[i] += strides->at[points->at[i]] * digits->at[i];
    for (uint32_t point = 0; point < strides->length; point++)
        strides->at[point] *= sizes->at[point];
    return true;
}

static KanMorphism *into_fiber_product(KanCategory *cat, KanList *maps, KanObject *test, KanList *cone,
                                       KanObject *fiber_product) {
    size_t count = kan_list_length(maps);
    if (count == 0)
        return into_singleton(cat, test, fiber_product);
    Table *starts = tuples_over_points(maps, count), *strides = tuples_over_points(maps, 0);
    uint64_t size = starts == NULL ? 0 : accumulate(starts);
    if (starts == NULL || strides == NULL || !check_set_size(size))
        return NULL;
    starts->bound = size;
    const Table *points = table_composite(table_at(cone, 1), table_at(maps, 1));
    Table *tuples = table_composite(points, starts);
    for (size_t k = 1; tuples != NULL && k <= count; k++)
        if (!append_digits(tuples, strides, points, table_at(cone, k), table_at(maps, k)))
            return NULL;
    return map_between(cat, test, tuples, fiber_product);
}

void add_limits(KanCategory *cat) {
    kan_add_terminal_object(cat, singleton);
    kan_add_is_terminal(cat, is_singleton);
    kan_add_universal_morphism_into_terminal_object_with_given_terminal_object(cat, into_singleton);
    kan_add_direct_product(cat, cartesian_product);
    kan_add_projection_in_factor_of_direct_product_with_given_direct_product(cat, projection);
    kan_add_universal_morphism_into_direct_product_with_given_direct_product(cat, into_product);
    kan_add_embedding_of_equalizer(cat, equalizer_embedding);
    kan_add_fiber_product(cat, fiber_product);
    kan_add_projection_in_factor_of_fiber_product_with_given_fiber_product(cat, fiber_projection);
    kan_add_universal_morphism_into_fiber_product_with_given_fiber_product(cat, into_fiber_product);
}
