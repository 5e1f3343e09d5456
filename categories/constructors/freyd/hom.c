/* The Hom structure. If h is that of the base, then H( A, B ) is the part of
 *
 *     h( generators of A, generators of B )  modulo  h( generators of A, relations of B )
 *
 * that respects the relations of A. This takes kernels and cokernels, and a projective distinguished object.
 * Where the range category of h lacks them, its Freyd category is the range of H. */
#include "freyd.h"

/* A subquotient of h( generators of A, generators of B ). */
typedef struct {
    KanMorphism *zeros;     /* the morphisms that are congruent to zero */
    KanMorphism *classes;   /* the projection onto the cokernel of `zeros` */
    KanMorphism *embedding; /* of H( A, B ) into that cokernel */
} HomObject;

static bool has_own_range(KanCategory *cat) {
    return kan_range_category(cat) != kan_range_category(base_of(cat));
}

/* A morphism of the range category of the base, as one of ours. */
static KanMorphism *in_range(KanCategory *cat, KanMorphism *f) {
    return has_own_range(cat) ? free_morphism(kan_range_category(cat), f) : f;
}

static KanMorphism *hom_of_base(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return in_range(cat, kan_homomorphism_structure_on_morphisms(base_of(cat), f, g));
}

/* The morphisms from an object of the base to the generators of b that factor through its relations. */
static KanMorphism *zeros_into(KanCategory *cat, KanObject *source, KanObject *b) {
    return hom_of_base(cat, kan_identity_morphism(base_of(cat), source), relations(b));
}

/* What a morphism between two values of h induces on their classes. */
static KanMorphism *on_classes(KanCategory *range, KanMorphism *zeros, KanMorphism *f, KanMorphism *classes) {
    return kan_cokernel_colift(range, zeros, kan_range(classes), kan_pre_compose(range, f, classes));
}

/* The sizes of presentations multiply from storey to storey of a tower, unless each is simplified. */
static KanMorphism *simplified_kernel(KanCategory *range, KanMorphism *f) {
    KanMorphism *embedding = kan_kernel_embedding(range, f);
    if (!COMPUTES(range, "SimplifyObject_IsoToInputObject"))
        return embedding;
    return kan_pre_compose(
        range, kan_simplify_object_iso_to_input_object(range, kan_source(embedding), kan_infinity()),
        embedding);
}

static HomObject construct_hom_object(KanCategory *cat, KanObject *a, KanObject *b) {
    KanCategory *range = kan_range_category(cat);
    KanMorphism *zeros = zeros_into(cat, generators(a), b), *classes = kan_cokernel_projection(range, zeros);
    KanMorphism *restriction =
        hom_of_base(cat, relations(a), kan_identity_morphism(base_of(cat), generators(b)));
    KanMorphism *restricted_classes =
        kan_cokernel_projection(range, zeros_into(cat, kan_source(relations(a)), b));
    return (HomObject){zeros, classes,
                       simplified_kernel(range, on_classes(range, zeros, restriction, restricted_classes))};
}

static KanObject *distinguished_object(KanCategory *cat) {
    KanObject *one = kan_distinguished_object_of_homomorphism_structure(base_of(cat));
    return has_own_range(cat) ? free_object(kan_range_category(cat), one) : one;
}

/* H( A, B ) carries its construction, so that the cache of this operation serves the other three. Otherwise
 * each storey of a tower would repeat the work of the one below several times. */
#define CONSTRUCTION "ConstructionAsHomObject"

static KanObject *on_objects(KanCategory *cat, KanObject *a, KanObject *b) {
    HomObject hom = construct_hom_object(cat, a, b);
    KanList *construction = KAN_LIST(kan_weak(a), kan_weak(b), hom.zeros, hom.classes, hom.embedding);
    return kan_set_component(kan_source(hom.embedding), CONSTRUCTION, construction)
               ? kan_source(hom.embedding)
               : NULL;
}

static HomObject hom_object(KanCategory *cat, KanObject *a, KanObject *b) {
    KanList *parts =
        kan_as_list(kan_component(kan_homomorphism_structure_on_objects(cat, a, b), CONSTRUCTION));
    if (parts == NULL)
        return (HomObject){0};
    /* A range category may use one object for many purposes. */
    if (kan_weak_target(kan_list_get(parts, 1)) != kan_value(a) ||
        kan_weak_target(kan_list_get(parts, 2)) != kan_value(b))
        return construct_hom_object(cat, a, b);
    return (HomObject){kan_as_morphism(kan_list_get(parts, 3)), kan_as_morphism(kan_list_get(parts, 4)),
                       kan_as_morphism(kan_list_get(parts, 5))};
}

static KanMorphism *on_morphisms(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    KanCategory *range = kan_range_category(cat);
    HomObject from = hom_object(cat, kan_range(f), kan_source(g)),
              to = hom_object(cat, kan_source(f), kan_range(g));
    KanMorphism *induced =
        on_classes(range, from.zeros, hom_of_base(cat, on_generators(f), on_generators(g)), to.classes);
    return kan_lift_along_monomorphism(range, to.embedding, kan_pre_compose(range, from.embedding, induced));
}

static KanMorphism *morphism_as_element(KanCategory *cat, KanMorphism *f) {
    KanCategory *range = kan_range_category(cat);
    HomObject hom = hom_object(cat, kan_source(f), kan_range(f));
    KanMorphism *element =
        kan_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure(
            base_of(cat), on_generators(f));
    return kan_lift_along_monomorphism(range, hom.embedding,
                                       kan_pre_compose(range, in_range(cat, element), hom.classes));
}

static KanMorphism *element_as_morphism(KanCategory *cat, KanObject *a, KanObject *b, KanMorphism *element) {
    KanCategory *range = kan_range_category(cat);
    HomObject hom = hom_object(cat, a, b);
    KanMorphism *chosen =
        kan_projective_lift(range, kan_pre_compose(range, element, hom.embedding), hom.classes);
    KanMorphism *datum =
        kan_interpret_morphism_from_distinguished_object_to_homomorphism_structure_as_morphism(
            base_of(cat), generators(a), generators(b), has_own_range(cat) ? on_generators(chosen) : chosen);
    return kan_morphism(cat, a, datum, b);
}

static bool is_computably_abelian(KanCategory *cat) {
    return kan_has_category_property(cat, "IsAbelianCategory") &&
           COMPUTES(cat, "KernelEmbedding", "CokernelProjection", "CokernelColift", "LiftAlongMonomorphism",
                    "ProjectiveLift");
}

/* NULL, without an error, if there is no category for H to take its values in. */
static KanCategory *range_category_for(KanCategory *cat) {
    KanCategory *base = base_of(cat), *range = kan_range_category(base);
    if (range == NULL ||
        !COMPUTES(base, "DistinguishedObjectOfHomomorphismStructure", "HomomorphismStructureOnMorphisms",
                  "InterpretMorphismAsMorphismFromDistinguishedObjectToHomomorphismStructure",
                  "InterpretMorphismFromDistinguishedObjectToHomomorphismStructureAsMorphism"))
        return NULL;
    if (is_computably_abelian(range) && COMPUTES(range, "IsProjective") &&
        kan_is_projective(range, kan_distinguished_object_of_homomorphism_structure(base)) == KAN_TRUE)
        return range;
    KanCategory *completed = NULL;
    if (kan_has_category_property(range, "IsAdditiveCategory"))
        completed = range == base ? cat : freyd_category(range);
    kan_clear_error();
    return completed != NULL && is_computably_abelian(completed) ? completed : NULL;
}

void add_hom_structure(KanCategory *cat) {
    KanCategory *range = range_category_for(cat);
    if (range == NULL)
        return;
    kan_set_range_category(cat, range);
    kan_set_category_property(cat, "IsEquippedWithHomomorphismStructure");
    kan_add_distinguished_object_of_homomorphism_structure(cat, distinguished_object);
    kan_add_homomorphism_structure_on_objects(cat, on_objects);
    kan_add_homomorphism_structure_on_morphisms(cat, on_morphisms);
    kan_add_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure(
        cat, morphism_as_element);
    kan_add_interpret_morphism_from_distinguished_object_to_homomorphism_structure_as_morphism(
        cat, element_as_morphism);
}
