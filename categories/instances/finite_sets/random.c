/* Random sets and maps. Uniform maps are seldom injective, surjective or nearly constant, so those kinds
 * are drawn on purpose. */
#include "sets.h"

static uint64_t random_size(int64_t n) {
    return kan_random_below((uint64_t)MAX(n, 0) + 1);
}

static KanObject *random_set(KanCategory *cat, int64_t n) {
    return set_of_size(cat, random_size(n));
}

static void shuffle(Table *table) {
    for (uint32_t i = table->length; i > 1; i--) {
        uint32_t other = kan_random_below(i), value = table->at[i - 1];
        table->at[i - 1] = table->at[other];
        table->at[other] = value;
    }
}

static void fill_randomly(Table *table) {
    enum { EVENLY, FEW_VALUES, KINDS = 4 };
    uint64_t kind = kan_random_below(KINDS), start = kan_random_below(table->bound);
    uint64_t values = kind == FEW_VALUES ? 1 + kan_random_below(table->bound) / 2 : table->bound;
    for (uint32_t i = 0; i < table->length; i++)
        table->at[i] = (start + (kind == EVENLY ? i : kan_random_below(values))) % table->bound;
    if (kind == EVENLY)
        shuffle(table);
}

static KanMorphism *random_map(KanCategory *cat, KanObject *source, KanObject *range,
                               G_GNUC_UNUSED int64_t n) {
    if (size_of(source) > 0 && size_of(range) == 0)
        return (KanMorphism *)kan_fail();
    Table *table = table_new(size_of(source), size_of(range));
    if (table != NULL)
        fill_randomly(table);
    return map_between(cat, source, table, range);
}

static KanMorphism *random_map_from(KanCategory *cat, KanObject *source, int64_t n) {
    uint64_t size = random_size(n);
    return random_map(cat, source, set_of_size(cat, size == 0 && size_of(source) > 0 ? 1 : size), n);
}

static KanMorphism *random_map_into(KanCategory *cat, KanObject *range, int64_t n) {
    return random_map(cat, random_set(cat, size_of(range) == 0 ? 0 : n), range, n);
}

void add_random_cells(KanCategory *cat) {
    kan_add_random_object_by_integer(cat, random_set);
    kan_add_random_morphism_with_fixed_source_and_range_by_integer(cat, random_map);
    kan_add_random_morphism_with_fixed_source_by_integer(cat, random_map_from);
    kan_add_random_morphism_with_fixed_range_by_integer(cat, random_map_into);
}
