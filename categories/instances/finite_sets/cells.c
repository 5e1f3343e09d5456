/* Making, comparing and composing sets and maps. */
#include "sets.h"

static bool is_cardinality(KanValue *n) {
    return kan_is_int(n) && kan_less(n, kan_int(0)) == KAN_FALSE;
}

/* The number in a value that is a natural number below 2^63, and otherwise UINT64_MAX. */
static uint64_t as_size(KanValue *value) {
    int64_t n = 0;
    return kan_fits_int64(value, &n) && n >= 0 ? (uint64_t)n : UINT64_MAX;
}

uint64_t size_of(KanObject *set) {
    return as_size(kan_datum(set));
}

KanObject *set_of_size(KanCategory *cat, uint64_t size) {
    return kan_object(cat, kan_int((int64_t)size));
}

const Table *table_of(KanMorphism *map) {
    KanValue *datum = kan_datum(map);
    const Table *table = kan_native_data(datum, &table_class);
    if (table == NULL && datum != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "a map is not well defined: its list must give an element of the "
                                          "range, counted from 0, for each element of the source");
    return table;
}

KanMorphism *map_between(KanCategory *cat, KanObject *source, const Table *table, KanObject *range) {
    if (table == NULL || (source != NULL && !check_same_size(size_of(source), table->length)) ||
        (range != NULL && !check_same_size(size_of(range), table->bound)))
        return NULL;
    return kan_morphism(cat, source != NULL ? source : set_of_size(cat, table->length), table->value,
                        range != NULL ? range : set_of_size(cat, table->bound));
}

static KanObject *construct_set(KanCategory *cat, KanValue *n) {
    if (!is_cardinality(n))
        return kan_error(KAN_ERROR_ARGUMENT, "the size of a set must be a natural number, not %s",
                         kan_describe(n));
    return kan_object(cat, n);
}

static KanValue *cardinality(G_GNUC_UNUSED KanCategory *cat, KanObject *set) {
    return kan_datum(set);
}

static KanMorphism *construct_map(KanCategory *cat, KanObject *source, KanValue *datum, KanObject *range) {
    KanList *values = kan_as_list(datum);
    Table *table = values == NULL ? NULL : table_new(kan_list_length(values), size_of(range));
    if (table == NULL)
        return NULL;
    bool fits = table->length == size_of(source);
    for (uint32_t i = 0; i < table->length; i++) {
        KanValue *value = kan_list_get(values, i + 1);
        if (!kan_is_int(value))
            return kan_error(KAN_ERROR_ARGUMENT, "entry %u of the list of a map must be an integer, not %s",
                             i + 1, value == NULL ? "a hole" : kan_describe(value));
        uint64_t element = as_size(value);
        fits = fits && element < table->bound;
        table->at[i] = (uint32_t)element;
    }
    return kan_morphism(cat, source, fits ? table->value : kan_immutable(values), range);
}

KanValue *values_of(G_GNUC_UNUSED KanCategory *cat, KanMorphism *map) {
    if (!kan_is_native(kan_datum(map), &table_class))
        return kan_datum(map);
    const Table *table = table_of(map);
    KanList *values = kan_check_memory(table->length * sizeof(KanValue *)) ? kan_list() : NULL;
    for (uint32_t i = 0; values != NULL && i < table->length; i++)
        values = kan_list_add(values, kan_int(table->at[i]));
    return kan_value(values);
}

static KanTruth is_well_defined_set(G_GNUC_UNUSED KanCategory *cat, KanObject *set) {
    return is_cardinality(kan_datum(set));
}

static KanTruth is_well_defined_map(G_GNUC_UNUSED KanCategory *cat, KanMorphism *map) {
    if (!kan_is_native(kan_datum(map), &table_class))
        return KAN_FALSE;
    const Table *table = table_of(map);
    return table->length == size_of(kan_source(map)) && table->bound == size_of(kan_range(map));
}

static KanTruth are_equal_sets(G_GNUC_UNUSED KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_equal(kan_datum(a), kan_datum(b));
}

static KanTruth are_equal_maps(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    if (kan_is_native(kan_datum(f), &table_class) && kan_is_native(kan_datum(g), &table_class))
        return table_equal(table_of(f), table_of(g));
    return kan_equal(values_of(cat, f), values_of(cat, g));
}

static KanMorphism *identity(KanCategory *cat, KanObject *set) {
    return map_between(cat, set, table_inclusion(size_of(set), 0, size_of(set)), set);
}

static KanMorphism *compose(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    const Table *composite = table_composite(table_of(f), table_of(g));
    return composite == NULL ? NULL : kan_morphism(cat, kan_source(f), composite->value, kan_range(g));
}

void add_cells(KanCategory *cat) {
    kan_add_object_constructor(cat, construct_set);
    kan_add_object_datum(cat, cardinality);
    kan_add_morphism_constructor(cat, construct_map);
    kan_add_morphism_datum(cat, values_of);
    kan_add_is_well_defined_for_objects(cat, is_well_defined_set);
    kan_add_is_well_defined_for_morphisms(cat, is_well_defined_map);
    kan_add_is_equal_for_objects(cat, are_equal_sets);
    kan_add_is_equal_for_morphisms(cat, are_equal_maps);
    kan_add_is_congruent_for_morphisms(cat, are_equal_maps);
    kan_add_identity_morphism(cat, identity);
    kan_add_pre_compose(cat, compose);
}
