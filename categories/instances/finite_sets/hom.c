/* The Hom structure. The maps from a to b are the numbers below b^a: digit i, in base b, is the value at i.
 */
#include "sets.h"

/* So many morphisms fit into a list of a few gigabytes. */
#define LISTED_MAPS_LIMIT 10000000
#define BYTES_OF_A_CELL 200

uint64_t number_of_maps(uint64_t source_size, uint64_t range_size) {
    if (range_size <= 1)
        return source_size == 0 ? 1 : range_size;
    uint64_t count = 1;
    for (uint64_t i = 0; i < source_size && count < UINT64_MAX; i++)
        count = size_product(count, range_size);
    return count;
}

/* The caller has checked that the number of such maps is within the limit. */
static uint32_t encoded(const Table *map) {
    uint32_t code = 0;
    for (uint32_t i = map->length; i-- > 0;)
        code = code * map->bound + map->at[i];
    return code;
}

static Table *decode_into(Table *map, uint32_t code) {
    for (uint32_t i = 0; map != NULL && i < map->length; i++, code /= map->bound)
        map->at[i] = code % map->bound;
    return map;
}

static KanObject *hom_set(KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_object(cat, kan_power(kan_datum(b), kan_datum(a)));
}

KanMorphism *hom_map(KanCategory *cat, KanObject *source, KanMorphism *f, KanMorphism *g, KanObject *range) {
    const Table *before = table_of(f), *after = table_of(g);
    if (before == NULL || after == NULL)
        return NULL;
    Table *table =
        table_new(number_of_maps(before->bound, after->length), number_of_maps(before->length, after->bound));
    Table *x = table == NULL ? NULL : table_new(before->bound, after->length);
    Table *composite = x == NULL ? NULL : table_new(before->length, after->bound);
    if (composite == NULL)
        return NULL;
    for (uint32_t code = 0; code < table->length; code++) {
        if (!kan_check_progress())
            return NULL;
        decode_into(x, code);
        for (uint32_t i = 0; i < composite->length; i++)
            composite->at[i] = after->at[x->at[before->at[i]]];
        table->at[code] = encoded(composite);
    }
    return map_between(cat, source, table, range);
}

static KanMorphism *map_as_element(KanCategory *cat, KanObject *point, KanMorphism *f, KanObject *hom) {
    const Table *map = table_of(f);
    Table *element = map == NULL ? NULL : table_new(1, number_of_maps(map->length, map->bound));
    if (element != NULL)
        element->at[0] = encoded(map);
    return map_between(cat, point, element, hom);
}

static KanMorphism *map_with_code(KanCategory *cat, KanObject *a, KanObject *b, uint32_t code) {
    return map_between(cat, a, decode_into(table_new(size_of(a), size_of(b)), code), b);
}

static KanMorphism *element_as_map(KanCategory *cat, KanObject *a, KanObject *b, KanMorphism *point) {
    const Table *element = table_of(point);
    if (element == NULL || !check_same_size(element->length, 1) ||
        !check_same_size(element->bound, number_of_maps(size_of(a), size_of(b))))
        return NULL;
    return map_with_code(cat, a, b, element->at[0]);
}

static KanList *all_maps(KanCategory *cat, KanObject *a, KanObject *b) {
    uint64_t count = number_of_maps(size_of(a), size_of(b));
    if (!kan_check_limit("the number of maps in a list", count, LISTED_MAPS_LIMIT) ||
        !kan_check_memory(
            size_product(count, size_sum(BYTES_OF_A_CELL, size_product(size_of(a), sizeof(uint32_t))))))
        return NULL;
    KanList *maps = kan_list();
    for (uint32_t code = 0; maps != NULL && code < count; code++)
        maps = kan_check_progress() ? kan_list_add(maps, map_with_code(cat, a, b, code)) : NULL;
    return maps;
}

void add_hom_structure(KanCategory *cat) {
    kan_set_range_category(cat, cat);
    kan_set_category_property(cat, "IsEquippedWithHomomorphismStructure");
    kan_add_distinguished_object_of_homomorphism_structure(cat, singleton);
    kan_add_homomorphism_structure_on_objects(cat, hom_set);
    kan_add_homomorphism_structure_on_morphisms_with_given_objects(cat, hom_map);
    kan_add_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure_with_given_objects(
        cat, map_as_element);
    kan_add_interpret_morphism_from_distinguished_object_to_homomorphism_structure_as_morphism(
        cat, element_as_map);
    kan_add_morphisms_of_external_hom(cat, all_maps);
}
