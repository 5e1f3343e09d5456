/* Coproducts, which lay sets end to end, and coequalizers and pushouts, which glue elements together. */
#include "sets.h"

#include <string.h>

/* ---- Coproducts ---- */

static KanObject *empty_set(KanCategory *cat) {
    return set_of_size(cat, 0);
}

static KanTruth is_empty(G_GNUC_UNUSED KanCategory *cat, KanObject *set) {
    return size_of(set) == 0;
}

static KanMorphism *from_empty_set(KanCategory *cat, KanObject *set, KanObject *initial) {
    return map_between(cat, initial, table_new(0, size_of(set)), set);
}

static KanObject *disjoint_union(KanCategory *cat, KanList *sets) {
    KanValue *size = kan_int(0);
    KAN_FOREACH (KanObject, set, sets)
        size = kan_sum(size, kan_datum(set));
    return kan_object(cat, size);
}

/* The inclusion of set k into the disjoint union. */
static Table *summand(KanList *sets, int64_t k) {
    uint64_t size = 0, shift = 0;
    int64_t position = 0;
    KAN_FOREACH (KanObject, set, sets) {
        if (++position == k)
            shift = size;
        size = size_sum(size, size_of(set));
    }
    return table_inclusion(size_of(kan_as_object(kan_list_get(sets, k))), shift, size);
}

static KanMorphism *injection(KanCategory *cat, KanList *sets, int64_t k, KanObject *coproduct) {
    return map_between(cat, kan_as_object(kan_list_get(sets, k)), summand(sets, k), coproduct);
}

static Table *cotupled(KanList *maps, uint64_t range_size) {
    uint64_t size = 0;
    KAN_FOREACH (KanMorphism, map, maps) {
        const Table *component = table_of(map);
        if (component == NULL || !check_same_size(component->bound, range_size))
            return NULL;
        size += component->length;
    }
    Table *joined = table_new(size, range_size);
    if (joined == NULL)
        return NULL;
    uint32_t *next = joined->at;
    KAN_FOREACH (KanMorphism, map, maps) {
        const Table *component = table_of(map);
        memcpy(next, component->at, component->length * sizeof *next);
        next += component->length;
    }
    return joined;
}

static KanMorphism *from_coproduct(KanCategory *cat, G_GNUC_UNUSED KanList *sets, KanObject *test,
                                   KanList *cocone, KanObject *coproduct) {
    return map_between(cat, coproduct, cotupled(cocone, size_of(test)), test);
}

/* ---- Gluing, by union-find. Each element points to a smaller one of its class, and the least to itself. */

static uint32_t least_of_class(Table *parents, uint32_t element) {
    while (parents->at[element] != element) {
        parents->at[element] = parents->at[parents->at[element]];
        element = parents->at[element];
    }
    return element;
}

/* Glues a( x ) to b( x ) + shift for each x. */
static bool glue(Table *parents, const Table *a, const Table *b, uint32_t shift) {
    if (!check_same_size(a->length, b->length) || !kan_check_progress())
        return false;
    for (uint32_t x = 0; x < a->length; x++) {
        uint32_t left = least_of_class(parents, a->at[x]), right = least_of_class(parents, b->at[x] + shift);
        parents->at[MAX(left, right)] = MIN(left, right);
    }
    return true;
}

/* Turns the parents into the map onto the classes, which are numbered by their least elements. */
static Table *onto_classes(Table *parents) {
    parents->bound = 0;
    for (uint32_t i = 0; i < parents->length; i++)
        parents->at[i] = parents->at[i] == i ? parents->bound++ : parents->at[parents->at[i]];
    return parents;
}

static KanMorphism *coequalizer_projection(KanCategory *cat, KanObject *set, KanList *maps) {
    Table *parents = table_inclusion(size_of(set), 0, size_of(set));
    if (parents == NULL)
        return NULL;
    const Table *first = NULL;
    KAN_FOREACH (KanMorphism, map, maps) {
        const Table *other = table_of(map);
        if (other == NULL || !check_same_size(other->bound, parents->length) ||
            (first != NULL && !glue(parents, first, other, 0)))
            return NULL;
        first = first != NULL ? first : other;
    }
    return map_between(cat, set, onto_classes(parents), NULL);
}

/* ---- Pushouts ---- */

/* The map from the disjoint union of the ranges onto the pushout. */
static Table *onto_pushout(KanList *maps) {
    uint64_t size = 0;
    KAN_FOREACH (KanMorphism, map, maps) {
        if (table_of(map) == NULL)
            return NULL;
        size += table_of(map)->bound;
    }
    Table *parents = table_inclusion(size, 0, size);
    if (parents == NULL)
        return NULL;
    const Table *first = NULL;
    uint32_t shift = 0;
    KAN_FOREACH (KanMorphism, map, maps) {
        const Table *other = table_of(map);
        if (first != NULL && !glue(parents, first, other, shift))
            return NULL;
        first = first != NULL ? first : other;
        shift += other->bound;
    }
    return onto_classes(parents);
}

static KanObject *pushout(KanCategory *cat, KanList *maps) {
    const Table *classes = onto_pushout(maps);
    return classes == NULL ? NULL : set_of_size(cat, classes->bound);
}

static KanMorphism *pushout_injection_into(KanCategory *cat, KanList *maps, int64_t k, KanObject *pushout) {
    KanList *ranges = kan_list();
    KAN_FOREACH (KanMorphism, map, maps)
        kan_list_add(ranges, kan_range(map));
    return map_between(cat, kan_as_object(kan_list_get(ranges, k)),
                       table_composite(summand(ranges, k), onto_pushout(maps)), pushout);
}

/* Without a given object, this saves gluing once for the object and again for the map. */
static KanMorphism *pushout_injection(KanCategory *cat, KanList *maps, int64_t k) {
    return pushout_injection_into(cat, maps, k, NULL);
}

static KanMorphism *from_pushout(KanCategory *cat, KanList *maps, KanObject *test, KanList *cocone,
                                 KanObject *pushout) {
    Table *colift = NULL;
    if (table_colift(onto_pushout(maps), cotupled(cocone, size_of(test)), &colift) == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "the test morphisms do not form a cocone under the diagram");
    return map_between(cat, pushout, colift, test);
}

void add_colimits(KanCategory *cat) {
    kan_add_initial_object(cat, empty_set);
    kan_add_is_initial(cat, is_empty);
    kan_add_universal_morphism_from_initial_object_with_given_initial_object(cat, from_empty_set);
    kan_add_coproduct(cat, disjoint_union);
    kan_add_injection_of_cofactor_of_coproduct_with_given_coproduct(cat, injection);
    kan_add_universal_morphism_from_coproduct_with_given_coproduct(cat, from_coproduct);
    kan_add_projection_onto_coequalizer(cat, coequalizer_projection);
    kan_add_pushout(cat, pushout);
    kan_add_injection_of_cofactor_of_pushout(cat, pushout_injection);
    kan_add_injection_of_cofactor_of_pushout_with_given_pushout(cat, pushout_injection_into);
    kan_add_universal_morphism_from_pushout_with_given_pushout(cat, from_pushout);
}
