/* Cokernels, which always exist, and kernels, which come from the weak kernels of the base. */
#include "freyd.h"

KanMorphism *stacked(KanCategory *base, KanMorphism *f, KanMorphism *g) {
    return kan_universal_morphism_from_direct_sum(base, KAN_LIST(kan_source(f), kan_source(g)), kan_range(f),
                                                  KAN_LIST(f, g));
}

KanMorphism *lift_modulo(KanCategory *base, KanMorphism *target, KanMorphism *along, KanObject *c) {
    KanMorphism *both = kan_lift(base, target, stacked(base, along, relations(c)));
    return kan_component_of_morphism_into_direct_sum(
        base, both, KAN_LIST(kan_source(along), kan_source(relations(c))), 1);
}

KanTruth is_liftable_modulo(KanCategory *base, KanMorphism *target, KanMorphism *along, KanObject *c) {
    return kan_is_liftable(base, target, stacked(base, along, relations(c)));
}

/* ---- Cokernels: the same generators, with the morphism as further relations ---- */

static KanObject *cokernel(KanCategory *cat, KanMorphism *f) {
    return kan_object(cat, stacked(base_of(cat), relations(kan_range(f)), on_generators(f)));
}

static KanMorphism *cokernel_projection(KanCategory *cat, KanMorphism *f, KanObject *cokernel) {
    return kan_morphism(cat, kan_range(f), kan_identity_morphism(base_of(cat), generators(kan_range(f))),
                        cokernel);
}

static KanMorphism *cokernel_colift(KanCategory *cat, G_GNUC_UNUSED KanMorphism *f, KanObject *test,
                                    KanMorphism *tau, KanObject *cokernel) {
    return kan_morphism(cat, cokernel, on_generators(tau), test);
}

/* ---- Kernels ---- */

/* What f sends into the relations of c, as a morphism of the base to the source of f. */
static KanMorphism *preimage_of_relations(KanCategory *base, KanMorphism *f, KanObject *c) {
    return kan_as_morphism(
        kan_apply(base, kan_op("ProjectionOfBiasedWeakFiberProduct"), KAN_ARGS(f, relations(c))));
}

/* The subobject of c that a morphism into its generators spans. */
static KanMorphism *subobject(KanCategory *cat, KanMorphism *span, KanObject *c) {
    return kan_morphism(cat, kan_object(cat, preimage_of_relations(base_of(cat), span, c)), span, c);
}

static KanMorphism *kernel_embedding(KanCategory *cat, KanMorphism *f) {
    return subobject(cat, preimage_of_relations(base_of(cat), on_generators(f), kan_range(f)), kan_source(f));
}

/* Any lift on the generators respects the relations, because the monomorphism reflects them. */
static KanMorphism *lift_along_monomorphism(KanCategory *cat, KanMorphism *mono, KanMorphism *tau) {
    KanMorphism *lift = lift_modulo(base_of(cat), on_generators(tau), on_generators(mono), kan_range(mono));
    return kan_morphism(cat, kan_source(tau), lift, kan_source(mono));
}

/* Each generator of the range is sent where tau sends some preimage of it. */
static KanMorphism *colift_along_epimorphism(KanCategory *cat, KanMorphism *epi, KanMorphism *tau) {
    KanCategory *base = base_of(cat);
    KanObject *b = kan_range(epi);
    KanMorphism *preimages =
        lift_modulo(base, kan_identity_morphism(base, generators(b)), on_generators(epi), b);
    return kan_morphism(cat, b, kan_pre_compose(base, preimages, on_generators(tau)), kan_range(tau));
}

static KanMorphism *cover_by_generators(KanCategory *cat, KanObject *a) {
    return kan_morphism(cat, free_object(cat, generators(a)),
                        kan_identity_morphism(base_of(cat), generators(a)), a);
}

void add_abelian_structure(KanCategory *cat) {
    KanCategory *base = base_of(cat);
    kan_set_category_property(cat, "IsCategoryWithCokernels");
    kan_add_cokernel_object(cat, cokernel);
    kan_add_cokernel_projection_with_given_cokernel_object(cat, cokernel_projection);
    kan_add_cokernel_colift_with_given_cokernel_object(cat, cokernel_colift);
    kan_add_epimorphism_from_some_projective_object(cat, cover_by_generators);
    if (!COMPUTES(base, "ProjectionOfBiasedWeakFiberProduct", "Lift", "IsLiftable"))
        return;

    kan_set_category_property(cat, "IsAbelianCategoryWithEnoughProjectives");
    kan_add_kernel_embedding(cat, kernel_embedding);
    kan_add_lift_along_monomorphism(cat, lift_along_monomorphism);
    kan_add_colift_along_epimorphism(cat, colift_along_epimorphism);
    /* The kernel of the relations ends a resolution after two steps. */
    if (kan_has_category_property(base, "IsCategoryWithKernels"))
        kan_set_category_property(cat, "IsLocallyOfFiniteProjectiveDimension");
    /* Then the base has all the cokernels already, and is equivalent to its Freyd category. */
    if (kan_has_category_property(base, "IsSemisimpleCategory"))
        kan_set_category_property(cat, "IsSemisimpleCategory");
}
