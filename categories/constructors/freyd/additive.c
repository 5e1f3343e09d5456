/* Sums of morphisms and direct sums, which are those of the base on the generators. */
#include "freyd.h"

static KanMorphism *parallel_to(KanCategory *cat, KanMorphism *f, KanMorphism *datum) {
    return kan_morphism(cat, kan_source(f), datum, kan_range(f));
}

static KanMorphism *zero(KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_morphism(cat, a, kan_zero_morphism(base_of(cat), generators(a), generators(b)), b);
}

static KanMorphism *sum(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return parallel_to(cat, f, kan_addition_for_morphisms(base_of(cat), on_generators(f), on_generators(g)));
}

static KanMorphism *negative(KanCategory *cat, KanMorphism *f) {
    return parallel_to(cat, f, kan_additive_inverse_for_morphisms(base_of(cat), on_generators(f)));
}

static KanMorphism *multiple(KanCategory *cat, KanValue *scalar, KanMorphism *f) {
    return parallel_to(cat, f,
                       kan_multiply_with_element_of_commutative_semiring_for_morphisms(base_of(cat), scalar,
                                                                                       on_generators(f)));
}

static KanObject *zero_object(KanCategory *cat) {
    return free_object(cat, kan_zero_object(base_of(cat)));
}

static KanList *generators_of_each(KanList *objects) {
    KanList *all = kan_list();
    KAN_FOREACH (KanObject, a, objects)
        all = kan_list_add(all, generators(a));
    return all;
}

static KanList *data_of_each(KanList *cells) {
    KanList *all = kan_list();
    KAN_FOREACH (KanValue, cell, cells)
        all = kan_list_add(all, kan_datum(cell));
    return all;
}

static KanObject *direct_sum(KanCategory *cat, KanList *summands) {
    KanList *sources = kan_list();
    KAN_FOREACH (KanObject, a, summands)
        sources = kan_list_add(sources, kan_source(relations(a)));
    return kan_object(cat, kan_direct_sum_functorial(base_of(cat), sources, data_of_each(summands),
                                                     generators_of_each(summands)));
}

static KanMorphism *into_direct_sum(KanCategory *cat, KanList *summands, KanObject *test, KanList *cone,
                                    KanObject *sum) {
    KanMorphism *datum = kan_universal_morphism_into_direct_sum_with_given_direct_sum(
        base_of(cat), generators_of_each(summands), generators(test), data_of_each(cone), generators(sum));
    return kan_morphism(cat, test, datum, sum);
}

static KanMorphism *from_direct_sum(KanCategory *cat, KanList *summands, KanObject *test, KanList *cocone,
                                    KanObject *sum) {
    KanMorphism *datum = kan_universal_morphism_from_direct_sum_with_given_direct_sum(
        base_of(cat), generators_of_each(summands), generators(test), data_of_each(cocone), generators(sum));
    return kan_morphism(cat, sum, datum, test);
}

static KanMorphism *component_into(KanCategory *cat, KanMorphism *f, KanList *summands, int64_t k) {
    KanMorphism *datum = kan_component_of_morphism_into_direct_sum(base_of(cat), on_generators(f),
                                                                   generators_of_each(summands), k);
    return kan_morphism(cat, kan_source(f), datum, kan_as_object(kan_list_get(summands, k)));
}

static KanMorphism *component_from(KanCategory *cat, KanMorphism *f, KanList *summands, int64_t k) {
    KanMorphism *datum = kan_component_of_morphism_from_direct_sum(base_of(cat), on_generators(f),
                                                                   generators_of_each(summands), k);
    return kan_morphism(cat, kan_as_object(kan_list_get(summands, k)), datum, kan_range(f));
}

void add_additive_structure(KanCategory *cat) {
    kan_set_category_property(cat, "IsAdditiveCategory");
    kan_add_zero_morphism(cat, zero);
    kan_add_addition_for_morphisms(cat, sum);
    kan_add_additive_inverse_for_morphisms(cat, negative);
    kan_add_zero_object(cat, zero_object);
    kan_add_direct_sum(cat, direct_sum);
    kan_add_universal_morphism_into_direct_sum_with_given_direct_sum(cat, into_direct_sum);
    kan_add_universal_morphism_from_direct_sum_with_given_direct_sum(cat, from_direct_sum);
    kan_add_component_of_morphism_into_direct_sum(cat, component_into);
    kan_add_component_of_morphism_from_direct_sum(cat, component_from);

    KanCategory *base = base_of(cat);
    if (kan_has_category_property(base, "IsLinearCategoryOverCommutativeRing") &&
        kan_linear_ring(base) != NULL &&
        COMPUTES(base, "MultiplyWithElementOfCommutativeSemiringForMorphisms")) {
        kan_set_linear_ring(cat, kan_linear_ring(base));
        kan_set_category_property(cat, "IsLinearCategoryOverCommutativeRing");
        kan_add_multiply_with_element_of_commutative_semiring_for_morphisms(cat, multiple);
    }
}
