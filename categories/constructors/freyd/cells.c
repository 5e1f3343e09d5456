/* Making, comparing and composing presentations and the morphisms between them. */
#include "freyd.h"

KanObject *free_object(KanCategory *cat, KanObject *generators) {
    KanCategory *base = base_of(cat);
    return kan_object(cat, kan_zero_morphism(base, kan_zero_object(base), generators));
}

KanMorphism *free_morphism(KanCategory *cat, KanMorphism *f) {
    return kan_morphism(cat, free_object(cat, kan_source(f)), f, free_object(cat, kan_range(f)));
}

static KanMorphism *morphism_of_base(KanCategory *cat, KanValue *datum) {
    if (!kan_is_morphism(datum) || kan_category_of(datum) != base_of(cat))
        return kan_error(KAN_ERROR_ARGUMENT, "expected a morphism of %s, not %s",
                         kan_category_name(base_of(cat)), kan_describe(datum));
    return kan_as_morphism(datum);
}

static KanObject *construct_object(KanCategory *cat, KanValue *datum) {
    return kan_object(cat, morphism_of_base(cat, datum));
}

static KanValue *datum_of_object(G_GNUC_UNUSED KanCategory *cat, KanObject *a) {
    return kan_datum(a);
}

static KanTruth joins_generators(KanCategory *base, KanObject *a, KanMorphism *f, KanObject *b) {
    KanTruth starts = kan_is_equal_for_objects(base, kan_source(f), generators(a));
    return starts == KAN_TRUE ? kan_is_equal_for_objects(base, kan_range(f), generators(b)) : starts;
}

/* That the relations are respected costs a computation, so it is left to IsWellDefined. */
static KanMorphism *construct_morphism(KanCategory *cat, KanObject *a, KanValue *datum, KanObject *b) {
    KanTruth joins = joins_generators(base_of(cat), a, morphism_of_base(cat, datum), b);
    if (joins == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT,
                      "the morphism must lead from the range of the source's relation morphism "
                      "to the range of the range's");
    return joins == KAN_TRUE ? kan_morphism(cat, a, datum, b) : NULL;
}

static KanValue *datum_of_morphism(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f) {
    return kan_datum(f);
}

KanTruth respects_relations(KanCategory *base, KanObject *a, KanMorphism *f, KanObject *b) {
    return kan_is_liftable(base, kan_pre_compose(base, relations(a), f), relations(b));
}

static KanTruth is_well_defined_object(KanCategory *cat, KanObject *a) {
    return kan_is_well_defined_for_morphisms(base_of(cat), relations(a));
}

static KanTruth is_well_defined_morphism(KanCategory *cat, KanMorphism *f) {
    KanCategory *base = base_of(cat);
    KanObject *a = kan_source(f), *b = kan_range(f);
    KanTruth holds = kan_is_well_defined_for_morphisms(base, on_generators(f));
    holds = holds == KAN_TRUE ? is_well_defined_object(cat, a) : holds;
    holds = holds == KAN_TRUE ? is_well_defined_object(cat, b) : holds;
    holds = holds == KAN_TRUE ? joins_generators(base, a, on_generators(f), b) : holds;
    return holds == KAN_TRUE ? respects_relations(base, a, on_generators(f), b) : holds;
}

static KanTruth are_equal_objects(KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_is_equal_for_morphisms_on_mor(base_of(cat), relations(a), relations(b));
}

static KanTruth are_equal_morphisms(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return kan_is_equal_for_morphisms(base_of(cat), on_generators(f), on_generators(g));
}

static KanTruth are_congruent(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    KanCategory *base = base_of(cat);
    KanMorphism *difference = kan_subtraction_for_morphisms(base, on_generators(f), on_generators(g));
    return kan_is_liftable(base, difference, relations(kan_range(f)));
}

static KanTruth is_zero(KanCategory *cat, KanMorphism *f) {
    return kan_is_liftable(base_of(cat), on_generators(f), relations(kan_range(f)));
}

static KanMorphism *identity(KanCategory *cat, KanObject *a) {
    return kan_morphism(cat, a, kan_identity_morphism(base_of(cat), generators(a)), a);
}

static KanMorphism *compose(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    KanMorphism *composite = kan_pre_compose(base_of(cat), on_generators(f), on_generators(g));
    return kan_morphism(cat, kan_source(f), composite, kan_range(g));
}

void add_cells(KanCategory *cat) {
    KanCategory *base = base_of(cat);
    kan_add_object_constructor(cat, construct_object);
    kan_add_object_datum(cat, datum_of_object);
    kan_add_morphism_constructor(cat, construct_morphism);
    kan_add_morphism_datum(cat, datum_of_morphism);
    kan_add_is_equal_for_objects(cat, are_equal_objects);
    kan_add_is_equal_for_morphisms(cat, are_equal_morphisms);
    kan_add_identity_morphism(cat, identity);
    kan_add_pre_compose(cat, compose);
    if (COMPUTES(base, "IsWellDefinedForMorphisms"))
        kan_add_is_well_defined_for_objects(cat, is_well_defined_object);
    if (COMPUTES(base, "IsWellDefinedForMorphisms", "IsLiftable"))
        kan_add_is_well_defined_for_morphisms(cat, is_well_defined_morphism);
    if (COMPUTES(base, "IsLiftable")) {
        kan_add_is_congruent_for_morphisms(cat, are_congruent);
        kan_add_is_zero_for_morphisms(cat, is_zero);
    }
}
