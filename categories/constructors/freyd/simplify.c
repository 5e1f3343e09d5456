/* Smaller presentations, from what the base can do to simplify the relations. */
#include "freyd.h"

/* A reduction drops generators and relations. Failing that, a change of bases at least tidies them. */
static bool can_reduce(KanCategory *base) {
    return COMPUTES(base, "SomeReductionBySplitEpiSummand",
                    "SomeReductionBySplitEpiSummand_MorphismFromInputRange",
                    "SomeReductionBySplitEpiSummand_MorphismToInputRange");
}

static KanObject *simplified(KanCategory *cat, KanObject *a, KanValue *effort) {
    KanCategory *base = base_of(cat);
    return kan_object(cat, can_reduce(base) ? kan_some_reduction_by_split_epi_summand(base, relations(a))
                                            : kan_simplify_source_and_range(base, relations(a), effort));
}

static KanMorphism *to_simplified(KanCategory *cat, KanObject *a, KanValue *effort) {
    KanCategory *base = base_of(cat);
    KanMorphism *datum =
        can_reduce(base)
            ? kan_some_reduction_by_split_epi_summand_morphism_from_input_range(base, relations(a))
            : kan_simplify_source_and_range_iso_from_input_range(base, relations(a), effort);
    return kan_morphism(cat, a, datum, kan_simplify_object(cat, a, effort));
}

static KanMorphism *from_simplified(KanCategory *cat, KanObject *a, KanValue *effort) {
    KanCategory *base = base_of(cat);
    KanMorphism *datum =
        can_reduce(base) ? kan_some_reduction_by_split_epi_summand_morphism_to_input_range(base, relations(a))
                         : kan_simplify_source_and_range_iso_to_input_range(base, relations(a), effort);
    return kan_morphism(cat, kan_simplify_object(cat, a, effort), datum, a);
}

/* A base that keeps its lifts small, as the rows over Z do, takes remainders modulo the relations here. */
static KanMorphism *simplified_morphism(KanCategory *cat, KanMorphism *f, G_GNUC_UNUSED KanValue *effort) {
    KanCategory *base = base_of(cat);
    KanObject *b = kan_range(f);
    KanMorphism *remainder =
        lift_modulo(base, on_generators(f), kan_identity_morphism(base, generators(b)), b);
    return kan_morphism(cat, kan_source(f), remainder, b);
}

static KanTruth are_isomorphic(KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_is_equal_for_objects(cat, kan_simplify_object(cat, a, kan_infinity()),
                                    kan_simplify_object(cat, b, kan_infinity()));
}

static KanMorphism *isomorphism(KanCategory *cat, KanObject *a, KanObject *b) {
    if (are_isomorphic(cat, a, b) == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "the objects are not isomorphic");
    return kan_pre_compose(cat, to_simplified(cat, a, kan_infinity()),
                           from_simplified(cat, b, kan_infinity()));
}

void add_simplification(KanCategory *cat) {
    KanCategory *base = base_of(cat);
    if (COMPUTES(base, "Lift"))
        kan_add_simplify_morphism(cat, simplified_morphism);
    if (can_reduce(base) ||
        COMPUTES(base, "SimplifySourceAndRange", "SimplifySourceAndRange_IsoFromInputRange",
                 "SimplifySourceAndRange_IsoToInputRange")) {
        kan_add_simplify_object(cat, simplified);
        kan_add_simplify_object_iso_from_input_object(cat, to_simplified);
        kan_add_simplify_object_iso_to_input_object(cat, from_simplified);
    }
    if (can_reduce(base) && kan_has_category_property(base, "IsCategoryWithSmithForms")) {
        kan_add_is_isomorphic_for_objects(cat, are_isomorphic);
        kan_add_some_isomorphism_between_objects(cat, isomorphism);
    }
}
