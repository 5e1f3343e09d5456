/* Random presentations, and random morphisms between them. */
#include "freyd.h"

#define RANDOM_MORPHISM "RandomMorphismWithFixedSourceAndRangeByInteger"

static KanMorphism *random_between(KanCategory *cat, KanObject *a, KanObject *b, int64_t size) {
    return kan_random_morphism_with_fixed_source_and_range_by_integer(cat, a, b, size);
}

/* An object holds two of the base, so those are drawn smaller, lest the cells of a tower grow with its
 * height. */
static KanObject *random_object(KanCategory *cat, int64_t size) {
    KanCategory *base = base_of(cat);
    int64_t smaller = size - size / 3;
    KanObject *source = kan_random_object_by_integer(base, smaller),
              *range = kan_random_object_by_integer(base, smaller);
    return kan_object(cat, random_between(base, source, range, size));
}

static KanMorphism *random_element_of_hom(KanCategory *cat, KanObject *a, KanObject *b, int64_t size) {
    KanMorphism *element =
        random_between(kan_range_category(cat), kan_distinguished_object_of_homomorphism_structure(cat),
                       kan_homomorphism_structure_on_objects(cat, a, b), size);
    return kan_interpret_morphism_from_distinguished_object_to_homomorphism_structure_as_morphism(cat, a, b,
                                                                                                  element);
}

/* A morphism on the generators that sends the relations to zero respects them for certain. */
static KanMorphism *killing_relations(KanCategory *base, KanObject *a, KanObject *b, int64_t size) {
    if (!COMPUTES(base, "WeakCokernelProjection"))
        return kan_zero_morphism(base, generators(a), generators(b));
    KanMorphism *killer =
        kan_as_morphism(kan_apply(base, kan_op("WeakCokernelProjection"), KAN_ARGS(relations(a))));
    return kan_pre_compose(base, killer, random_between(base, kan_range(killer), generators(b), size));
}

static KanMorphism *random_morphism(KanCategory *cat, KanObject *a, KanObject *b, int64_t size) {
    KanCategory *base = base_of(cat), *range = kan_range_category(cat);
    KanMorphism *guess = random_between(base, generators(a), generators(b), size);
    KanTruth is_morphism = respects_relations(base, a, guess, b);
    if (is_morphism != KAN_FALSE)
        return is_morphism == KAN_TRUE ? kan_morphism(cat, a, guess, b) : NULL;
    if (range != NULL && COMPUTES(range, RANDOM_MORPHISM))
        return random_element_of_hom(cat, a, b, size);
    return kan_morphism(cat, a, killing_relations(base, a, b, size), b);
}

void add_random_cells(KanCategory *cat) {
    if (!COMPUTES(base_of(cat), "RandomObjectByInteger", RANDOM_MORPHISM, "IsLiftable"))
        return;
    kan_add_random_object_by_integer(cat, random_object);
    kan_add_random_morphism_with_fixed_source_and_range_by_integer(cat, random_morphism);
}
