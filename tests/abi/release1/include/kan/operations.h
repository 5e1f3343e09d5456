/* Generated from the table of operations. Do not edit. */
/* For each operation: a function that computes it, and two that add a primitive of the same type to a
 * category, with or without options. Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_OPERATIONS_H
#define KAN_OPERATIONS_H

#include <kan/ops.h>

G_BEGIN_DECLS

/* IdentityMorphism( A: object ): A -> A
 * The morphism that changes nothing in a composition. */
KAN_API KanMorphism *kan_identity_morphism(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_identity_morphism_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_identity_morphism(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_identity_morphism_with(cat, function, NULL);
}

/* PreCompose( alpha: A -> B, beta: B -> C ): A -> C
 * First alpha, then beta. */
KAN_API KanMorphism *kan_pre_compose(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_pre_compose_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_pre_compose(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_pre_compose_with(cat, function, NULL);
}

/* PostCompose( beta: B -> C, alpha: A -> B ): A -> C
 * beta after alpha. */
KAN_API KanMorphism *kan_post_compose(KanCategory *cat, KanMorphism *beta, KanMorphism *alpha);
KAN_API bool kan_add_post_compose_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *beta, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_post_compose(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *beta, KanMorphism *alpha)) {
    return kan_add_post_compose_with(cat, function, NULL);
}

/* PreComposeList( source: object, morphisms: path source -> range, range: object ): source -> range
 * The morphisms one after another, starting with the first; the identity if there are none. */
KAN_API KanMorphism *kan_pre_compose_list(KanCategory *cat, KanObject *source, KanList *morphisms, KanObject *range);
KAN_API bool kan_add_pre_compose_list_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanList *morphisms, KanObject *range), const KanAddOptions *options);
static inline bool kan_add_pre_compose_list(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanList *morphisms, KanObject *range)) {
    return kan_add_pre_compose_list_with(cat, function, NULL);
}

/* PostComposeList( source: object, morphisms: backward path source -> range, range: object ): source -> range
 * The morphisms one after another, starting with the last; the identity if there are none. */
KAN_API KanMorphism *kan_post_compose_list(KanCategory *cat, KanObject *source, KanList *morphisms, KanObject *range);
KAN_API bool kan_add_post_compose_list_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanList *morphisms, KanObject *range), const KanAddOptions *options);
static inline bool kan_add_post_compose_list(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanList *morphisms, KanObject *range)) {
    return kan_add_post_compose_list_with(cat, function, NULL);
}

/* IsEqualForObjects( A: object, B: object ): bool
 * Whether A and B are the same object. */
KAN_API KanTruth kan_is_equal_for_objects(KanCategory *cat, KanObject *A, KanObject *B);
KAN_API bool kan_add_is_equal_for_objects_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A, KanObject *B), const KanAddOptions *options);
static inline bool kan_add_is_equal_for_objects(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A, KanObject *B)) {
    return kan_add_is_equal_for_objects_with(cat, function, NULL);
}

/* IsEqualForMorphisms( alpha: A -> B, beta: A -> B ): bool
 * Whether two parallel morphisms have the same data. */
KAN_API KanTruth kan_is_equal_for_morphisms(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_equal_for_morphisms_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_equal_for_morphisms(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_equal_for_morphisms_with(cat, function, NULL);
}

/* IsEqualForMorphismsOnMor( alpha: morphism, beta: morphism ): bool
 * Whether any two morphisms have the same source, range and data. */
KAN_API KanTruth kan_is_equal_for_morphisms_on_mor(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_equal_for_morphisms_on_mor_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_equal_for_morphisms_on_mor(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_equal_for_morphisms_on_mor_with(cat, function, NULL);
}

/* IsCongruentForMorphisms( alpha: A -> B, beta: A -> B ): bool
 * Whether two parallel morphisms are equal in the category. */
KAN_API KanTruth kan_is_congruent_for_morphisms(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_congruent_for_morphisms_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_congruent_for_morphisms(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_congruent_for_morphisms_with(cat, function, NULL);
}

/* IsEqualForCacheForObjects( A: object, B: object ): bool
 * Whether a cache may answer for B with what it holds for A. */
KAN_API KanTruth kan_is_equal_for_cache_for_objects(KanCategory *cat, KanObject *A, KanObject *B);
KAN_API bool kan_add_is_equal_for_cache_for_objects_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A, KanObject *B), const KanAddOptions *options);
static inline bool kan_add_is_equal_for_cache_for_objects(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A, KanObject *B)) {
    return kan_add_is_equal_for_cache_for_objects_with(cat, function, NULL);
}

/* IsEqualForCacheForMorphisms( alpha: morphism, beta: morphism ): bool
 * Whether a cache may answer for beta with what it holds for alpha. */
KAN_API KanTruth kan_is_equal_for_cache_for_morphisms(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_equal_for_cache_for_morphisms_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_equal_for_cache_for_morphisms(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_equal_for_cache_for_morphisms_with(cat, function, NULL);
}

/* IsEqualToIdentityMorphism( alpha: A -> B ): bool
 * Whether alpha has the very data of an identity. */
KAN_API KanTruth kan_is_equal_to_identity_morphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_equal_to_identity_morphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_equal_to_identity_morphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_equal_to_identity_morphism_with(cat, function, NULL);
}

/* IsOne( alpha: A -> B ): bool
 * Whether alpha is congruent to an identity. */
KAN_API KanTruth kan_is_one(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_one_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_one(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_one_with(cat, function, NULL);
}

/* IsEndomorphism( alpha: A -> B ): bool
 * Whether alpha ends where it starts. */
KAN_API KanTruth kan_is_endomorphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_endomorphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_endomorphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_endomorphism_with(cat, function, NULL);
}

/* IsIdempotent( alpha: A -> B ): bool
 * Whether alpha is an endomorphism that is congruent to its square. */
KAN_API KanTruth kan_is_idempotent(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_idempotent_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_idempotent(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_idempotent_with(cat, function, NULL);
}

/* ObjectConstructor( datum: value ): object
 * The object that the datum describes. */
KAN_API KanObject *kan_object_constructor(KanCategory *cat, KanValue *datum);
KAN_API bool kan_add_object_constructor_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanValue *datum), const KanAddOptions *options);
static inline bool kan_add_object_constructor(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanValue *datum)) {
    return kan_add_object_constructor_with(cat, function, NULL);
}

/* ObjectDatum( A: object ): value
 * The datum from which ObjectConstructor makes A. */
KAN_API KanValue *kan_object_datum(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_object_datum_with(KanCategory *cat, KanValue *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_object_datum(KanCategory *cat, KanValue *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_object_datum_with(cat, function, NULL);
}

/* MorphismConstructor( source: object, datum: value, range: object ): source -> range
 * The morphism that the datum describes. */
KAN_API KanMorphism *kan_morphism_constructor(KanCategory *cat, KanObject *source, KanValue *datum, KanObject *range);
KAN_API bool kan_add_morphism_constructor_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanValue *datum, KanObject *range), const KanAddOptions *options);
static inline bool kan_add_morphism_constructor(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanValue *datum, KanObject *range)) {
    return kan_add_morphism_constructor_with(cat, function, NULL);
}

/* MorphismDatum( alpha: A -> B ): value
 * The datum from which MorphismConstructor makes alpha. */
KAN_API KanValue *kan_morphism_datum(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_morphism_datum_with(KanCategory *cat, KanValue *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_morphism_datum(KanCategory *cat, KanValue *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_morphism_datum_with(cat, function, NULL);
}

/* IsWellDefinedForObjects( A: object ): bool
 * Whether the data of A describe an object. */
KAN_API KanTruth kan_is_well_defined_for_objects(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_is_well_defined_for_objects_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_is_well_defined_for_objects(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_is_well_defined_for_objects_with(cat, function, NULL);
}

/* IsWellDefinedForMorphisms( alpha: A -> B ): bool
 * Whether the data of alpha describe a morphism from its source to its range. */
KAN_API KanTruth kan_is_well_defined_for_morphisms(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_well_defined_for_morphisms_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_well_defined_for_morphisms(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_well_defined_for_morphisms_with(cat, function, NULL);
}

/* IsWellDefinedForMorphismsWithGivenSourceAndRange( source: object, alpha: morphism, range: object ): bool
 * Whether alpha is well-defined and runs from source to range. */
KAN_API KanTruth kan_is_well_defined_for_morphisms_with_given_source_and_range(KanCategory *cat, KanObject *source, KanMorphism *alpha, KanObject *range);
KAN_API bool kan_add_is_well_defined_for_morphisms_with_given_source_and_range_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *source, KanMorphism *alpha, KanObject *range), const KanAddOptions *options);
static inline bool kan_add_is_well_defined_for_morphisms_with_given_source_and_range(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *source, KanMorphism *alpha, KanObject *range)) {
    return kan_add_is_well_defined_for_morphisms_with_given_source_and_range_with(cat, function, NULL);
}

/* SetOfObjectsOfCategory( ): [ object ]
 * All objects, where there are finitely many. */
KAN_API KanList *kan_set_of_objects_of_category(KanCategory *cat);
KAN_API bool kan_add_set_of_objects_of_category_with(KanCategory *cat, KanList *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_set_of_objects_of_category(KanCategory *cat, KanList *(*function)(KanCategory *cat)) {
    return kan_add_set_of_objects_of_category_with(cat, function, NULL);
}

/* SetOfMorphismsOfFiniteCategory( ): [ morphism ]
 * All morphisms, where there are finitely many. */
KAN_API KanList *kan_set_of_morphisms_of_finite_category(KanCategory *cat);
KAN_API bool kan_add_set_of_morphisms_of_finite_category_with(KanCategory *cat, KanList *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_set_of_morphisms_of_finite_category(KanCategory *cat, KanList *(*function)(KanCategory *cat)) {
    return kan_add_set_of_morphisms_of_finite_category_with(cat, function, NULL);
}

/* SetOfGeneratingMorphismsOfCategory( ): [ morphism ]
 * Morphisms of which every morphism is a composite. */
KAN_API KanList *kan_set_of_generating_morphisms_of_category(KanCategory *cat);
KAN_API bool kan_add_set_of_generating_morphisms_of_category_with(KanCategory *cat, KanList *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_set_of_generating_morphisms_of_category(KanCategory *cat, KanList *(*function)(KanCategory *cat)) {
    return kan_add_set_of_generating_morphisms_of_category_with(cat, function, NULL);
}

/* IdentityTwoCell( alpha: A -> B ): twocell A -> B
 * The 2-cell from alpha to itself that changes nothing. */
KAN_API KanTwoCell *kan_identity_two_cell(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_identity_two_cell_with(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_identity_two_cell(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_identity_two_cell_with(cat, function, NULL);
}

/* VerticalPreCompose( sigma: twocell A -> B, tau: twocell A -> B ): twocell A -> B
 * First sigma, then tau, which starts at the morphism where sigma ends. */
KAN_API KanTwoCell *kan_vertical_pre_compose(KanCategory *cat, KanTwoCell *sigma, KanTwoCell *tau);
KAN_API bool kan_add_vertical_pre_compose_with(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanTwoCell *sigma, KanTwoCell *tau), const KanAddOptions *options);
static inline bool kan_add_vertical_pre_compose(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanTwoCell *sigma, KanTwoCell *tau)) {
    return kan_add_vertical_pre_compose_with(cat, function, NULL);
}

/* VerticalPostCompose( tau: twocell A -> B, sigma: twocell A -> B ): twocell A -> B
 * tau after sigma, which ends at the morphism where tau starts. */
KAN_API KanTwoCell *kan_vertical_post_compose(KanCategory *cat, KanTwoCell *tau, KanTwoCell *sigma);
KAN_API bool kan_add_vertical_post_compose_with(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanTwoCell *tau, KanTwoCell *sigma), const KanAddOptions *options);
static inline bool kan_add_vertical_post_compose(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanTwoCell *tau, KanTwoCell *sigma)) {
    return kan_add_vertical_post_compose_with(cat, function, NULL);
}

/* HorizontalPreCompose( sigma: twocell A -> B, tau: twocell B -> C ): twocell A -> C
 * The 2-cell between the composites: sigma on the first morphism and tau on the second. */
KAN_API KanTwoCell *kan_horizontal_pre_compose(KanCategory *cat, KanTwoCell *sigma, KanTwoCell *tau);
KAN_API bool kan_add_horizontal_pre_compose_with(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanTwoCell *sigma, KanTwoCell *tau), const KanAddOptions *options);
static inline bool kan_add_horizontal_pre_compose(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanTwoCell *sigma, KanTwoCell *tau)) {
    return kan_add_horizontal_pre_compose_with(cat, function, NULL);
}

/* HorizontalPostCompose( tau: twocell B -> C, sigma: twocell A -> B ): twocell A -> C
 * The 2-cell between the composites: tau on the second morphism and sigma on the first. */
KAN_API KanTwoCell *kan_horizontal_post_compose(KanCategory *cat, KanTwoCell *tau, KanTwoCell *sigma);
KAN_API bool kan_add_horizontal_post_compose_with(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanTwoCell *tau, KanTwoCell *sigma), const KanAddOptions *options);
static inline bool kan_add_horizontal_post_compose(KanCategory *cat, KanTwoCell *(*function)(KanCategory *cat, KanTwoCell *tau, KanTwoCell *sigma)) {
    return kan_add_horizontal_post_compose_with(cat, function, NULL);
}

/* IsWellDefinedForTwoCells( sigma: twocell ): bool
 * Whether the data of sigma describe a 2-cell. */
KAN_API KanTruth kan_is_well_defined_for_two_cells(KanCategory *cat, KanTwoCell *sigma);
KAN_API bool kan_add_is_well_defined_for_two_cells_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanTwoCell *sigma), const KanAddOptions *options);
static inline bool kan_add_is_well_defined_for_two_cells(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanTwoCell *sigma)) {
    return kan_add_is_well_defined_for_two_cells_with(cat, function, NULL);
}

/* IsMonomorphism( alpha: A -> B ): bool
 * Whether morphisms into A are equal once they are equal after alpha. */
KAN_API KanTruth kan_is_monomorphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_monomorphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_monomorphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_monomorphism_with(cat, function, NULL);
}

/* IsEpimorphism( alpha: A -> B ): bool
 * Whether morphisms out of B are equal once they are equal with alpha before them. */
KAN_API KanTruth kan_is_epimorphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_epimorphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_epimorphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_epimorphism_with(cat, function, NULL);
}

/* IsSplitMonomorphism( alpha: A -> B ): bool
 * Whether alpha, then some morphism, is the identity of A. */
KAN_API KanTruth kan_is_split_monomorphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_split_monomorphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_split_monomorphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_split_monomorphism_with(cat, function, NULL);
}

/* IsSplitEpimorphism( alpha: A -> B ): bool
 * Whether some morphism, then alpha, is the identity of B. */
KAN_API KanTruth kan_is_split_epimorphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_split_epimorphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_split_epimorphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_split_epimorphism_with(cat, function, NULL);
}

/* IsIsomorphism( alpha: A -> B ): bool
 * Whether alpha has an inverse. */
KAN_API KanTruth kan_is_isomorphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_isomorphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_isomorphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_isomorphism_with(cat, function, NULL);
}

/* IsAutomorphism( alpha: A -> B ): bool
 * Whether alpha is an isomorphism from an object to itself. */
KAN_API KanTruth kan_is_automorphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_automorphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_automorphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_automorphism_with(cat, function, NULL);
}

/* InverseForMorphisms( alpha: A -> B ): B -> A
 * The inverse of an isomorphism. */
KAN_API KanMorphism *kan_inverse_for_morphisms(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_inverse_for_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_inverse_for_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_inverse_for_morphisms_with(cat, function, NULL);
}

/* PreInverseForMorphisms( alpha: A -> B ): B -> A
 * A section of a split epimorphism: it, then alpha, is the identity. */
KAN_API KanMorphism *kan_pre_inverse_for_morphisms(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_pre_inverse_for_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_pre_inverse_for_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_pre_inverse_for_morphisms_with(cat, function, NULL);
}

/* PostInverseForMorphisms( alpha: A -> B ): B -> A
 * A retraction of a split monomorphism: alpha, then it, is the identity. */
KAN_API KanMorphism *kan_post_inverse_for_morphisms(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_post_inverse_for_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_post_inverse_for_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_post_inverse_for_morphisms_with(cat, function, NULL);
}

/* IsIsomorphicForObjects( A: object, B: object ): bool
 * Whether there is an isomorphism from A to B. */
KAN_API KanTruth kan_is_isomorphic_for_objects(KanCategory *cat, KanObject *A, KanObject *B);
KAN_API bool kan_add_is_isomorphic_for_objects_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A, KanObject *B), const KanAddOptions *options);
static inline bool kan_add_is_isomorphic_for_objects(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A, KanObject *B)) {
    return kan_add_is_isomorphic_for_objects_with(cat, function, NULL);
}

/* SomeIsomorphismBetweenObjects( A: object, B: object ): A -> B
 * An isomorphism between two isomorphic objects. */
KAN_API KanMorphism *kan_some_isomorphism_between_objects(KanCategory *cat, KanObject *A, KanObject *B);
KAN_API bool kan_add_some_isomorphism_between_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B), const KanAddOptions *options);
static inline bool kan_add_some_isomorphism_between_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B)) {
    return kan_add_some_isomorphism_between_objects_with(cat, function, NULL);
}

/* IsLiftable( alpha: A -> C, beta: B -> C ): bool
 * Whether alpha is some morphism followed by beta. */
KAN_API KanTruth kan_is_liftable(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_liftable_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_liftable(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_liftable_with(cat, function, NULL);
}

/* IsColiftable( alpha: A -> B, beta: A -> C ): bool
 * Whether beta is alpha followed by some morphism. */
KAN_API KanTruth kan_is_coliftable(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_coliftable_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_coliftable(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_coliftable_with(cat, function, NULL);
}

/* Lift( alpha: A -> C, beta: B -> C ): A -> B
 * A morphism that, followed by beta, is alpha. */
KAN_API KanMorphism *kan_lift(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_lift_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_lift(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_lift_with(cat, function, NULL);
}

/* Colift( alpha: A -> B, beta: A -> C ): B -> C
 * A morphism that, after alpha, is beta. */
KAN_API KanMorphism *kan_colift(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_colift_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_colift(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_colift_with(cat, function, NULL);
}

/* IsLiftableAlongMonomorphism( iota: K -> A, tau: T -> A ): bool
 * Whether tau factors through the monomorphism iota. */
KAN_API KanTruth kan_is_liftable_along_monomorphism(KanCategory *cat, KanMorphism *iota, KanMorphism *tau);
KAN_API bool kan_add_is_liftable_along_monomorphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *iota, KanMorphism *tau), const KanAddOptions *options);
static inline bool kan_add_is_liftable_along_monomorphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *iota, KanMorphism *tau)) {
    return kan_add_is_liftable_along_monomorphism_with(cat, function, NULL);
}

/* IsColiftableAlongEpimorphism( epsilon: A -> C, tau: A -> T ): bool
 * Whether tau factors through the epimorphism epsilon. */
KAN_API KanTruth kan_is_coliftable_along_epimorphism(KanCategory *cat, KanMorphism *epsilon, KanMorphism *tau);
KAN_API bool kan_add_is_coliftable_along_epimorphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *epsilon, KanMorphism *tau), const KanAddOptions *options);
static inline bool kan_add_is_coliftable_along_epimorphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *epsilon, KanMorphism *tau)) {
    return kan_add_is_coliftable_along_epimorphism_with(cat, function, NULL);
}

/* LiftAlongMonomorphism( iota: K -> A, tau: T -> A ): T -> K
 * The one morphism that, followed by the monomorphism iota, is tau. */
KAN_API KanMorphism *kan_lift_along_monomorphism(KanCategory *cat, KanMorphism *iota, KanMorphism *tau);
KAN_API bool kan_add_lift_along_monomorphism_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *iota, KanMorphism *tau), const KanAddOptions *options);
static inline bool kan_add_lift_along_monomorphism(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *iota, KanMorphism *tau)) {
    return kan_add_lift_along_monomorphism_with(cat, function, NULL);
}

/* ColiftAlongEpimorphism( epsilon: A -> C, tau: A -> T ): C -> T
 * The one morphism that, after the epimorphism epsilon, is tau. */
KAN_API KanMorphism *kan_colift_along_epimorphism(KanCategory *cat, KanMorphism *epsilon, KanMorphism *tau);
KAN_API bool kan_add_colift_along_epimorphism_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *epsilon, KanMorphism *tau), const KanAddOptions *options);
static inline bool kan_add_colift_along_epimorphism(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *epsilon, KanMorphism *tau)) {
    return kan_add_colift_along_epimorphism_with(cat, function, NULL);
}

/* IsDominating( alpha: A -> C, beta: B -> C ): bool
 * Whether the subobject alpha lies in the subobject beta. */
KAN_API KanTruth kan_is_dominating(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_dominating_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_dominating(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_dominating_with(cat, function, NULL);
}

/* IsCodominating( alpha: A -> B, beta: A -> C ): bool
 * Whether the factor object alpha factors through the factor object beta. */
KAN_API KanTruth kan_is_codominating(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_codominating_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_codominating(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_codominating_with(cat, function, NULL);
}

/* IsEqualAsSubobjects( alpha: A -> C, beta: B -> C ): bool
 * Whether each of two monomorphisms factors through the other. */
KAN_API KanTruth kan_is_equal_as_subobjects(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_equal_as_subobjects_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_equal_as_subobjects(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_equal_as_subobjects_with(cat, function, NULL);
}

/* IsEqualAsFactorobjects( alpha: A -> B, beta: A -> C ): bool
 * Whether each of two epimorphisms factors through the other. */
KAN_API KanTruth kan_is_equal_as_factorobjects(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_is_equal_as_factorobjects_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_is_equal_as_factorobjects(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_is_equal_as_factorobjects_with(cat, function, NULL);
}

/* IsProjective( A: object ): bool
 * Whether morphisms out of A lift along every epimorphism. */
KAN_API KanTruth kan_is_projective(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_is_projective_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_is_projective(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_is_projective_with(cat, function, NULL);
}

/* IsInjective( A: object ): bool
 * Whether morphisms into A extend along every monomorphism. */
KAN_API KanTruth kan_is_injective(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_is_injective_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_is_injective(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_is_injective_with(cat, function, NULL);
}

/* IsBijectiveObject( A: object ): bool
 * Whether A is both projective and injective. */
KAN_API KanTruth kan_is_bijective_object(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_is_bijective_object_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_is_bijective_object(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_is_bijective_object_with(cat, function, NULL);
}

/* ProjectiveLift( alpha: P -> C, beta: B -> C ): P -> B
 * A lift of alpha, whose source is projective, along the epimorphism beta. */
KAN_API KanMorphism *kan_projective_lift(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_projective_lift_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_projective_lift(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_projective_lift_with(cat, function, NULL);
}

/* InjectiveColift( alpha: A -> B, beta: A -> I ): B -> I
 * An extension of beta, whose range is injective, along the monomorphism alpha. */
KAN_API KanMorphism *kan_injective_colift(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_injective_colift_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_injective_colift(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_injective_colift_with(cat, function, NULL);
}

/* SomeProjectiveObject( A: object ): object
 * A projective object that maps onto A. */
KAN_API KanObject *kan_some_projective_object(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_some_projective_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_some_projective_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_some_projective_object_with(cat, function, NULL);
}

/* SomeInjectiveObject( A: object ): object
 * An injective object into which A embeds. */
KAN_API KanObject *kan_some_injective_object(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_some_injective_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_some_injective_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_some_injective_object_with(cat, function, NULL);
}

/* EpimorphismFromSomeProjectiveObject( A: object ): SomeProjectiveObject( A ) -> A
 * An epimorphism onto A from a projective object. */
KAN_API KanMorphism *kan_epimorphism_from_some_projective_object(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_epimorphism_from_some_projective_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_epimorphism_from_some_projective_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_epimorphism_from_some_projective_object_with(cat, function, NULL);
}

/* EpimorphismFromSomeProjectiveObjectWithGivenSomeProjectiveObject: EpimorphismFromSomeProjectiveObject where the universal object P is known. */
KAN_API KanMorphism *kan_epimorphism_from_some_projective_object_with_given_some_projective_object(KanCategory *cat, KanObject *A, KanObject *P);
KAN_API bool kan_add_epimorphism_from_some_projective_object_with_given_some_projective_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_epimorphism_from_some_projective_object_with_given_some_projective_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *P)) {
    return kan_add_epimorphism_from_some_projective_object_with_given_some_projective_object_with(cat, function, NULL);
}

/* MonomorphismIntoSomeInjectiveObject( A: object ): A -> SomeInjectiveObject( A )
 * A monomorphism from A into an injective object. */
KAN_API KanMorphism *kan_monomorphism_into_some_injective_object(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_monomorphism_into_some_injective_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_monomorphism_into_some_injective_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_monomorphism_into_some_injective_object_with(cat, function, NULL);
}

/* MonomorphismIntoSomeInjectiveObjectWithGivenSomeInjectiveObject: MonomorphismIntoSomeInjectiveObject where the universal object P is known. */
KAN_API KanMorphism *kan_monomorphism_into_some_injective_object_with_given_some_injective_object(KanCategory *cat, KanObject *A, KanObject *P);
KAN_API bool kan_add_monomorphism_into_some_injective_object_with_given_some_injective_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_monomorphism_into_some_injective_object_with_given_some_injective_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *P)) {
    return kan_add_monomorphism_into_some_injective_object_with_given_some_injective_object_with(cat, function, NULL);
}

/* ProjectiveCoverObject( A: object ): object
 * The smallest projective object that maps onto A. */
KAN_API KanObject *kan_projective_cover_object(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_projective_cover_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_projective_cover_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_projective_cover_object_with(cat, function, NULL);
}

/* InjectiveEnvelopeObject( A: object ): object
 * The smallest injective object into which A embeds. */
KAN_API KanObject *kan_injective_envelope_object(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_injective_envelope_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_injective_envelope_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_injective_envelope_object_with(cat, function, NULL);
}

/* EpimorphismFromProjectiveCoverObject( A: object ): ProjectiveCoverObject( A ) -> A
 * The epimorphism onto A from its projective cover. */
KAN_API KanMorphism *kan_epimorphism_from_projective_cover_object(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_epimorphism_from_projective_cover_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_epimorphism_from_projective_cover_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_epimorphism_from_projective_cover_object_with(cat, function, NULL);
}

/* EpimorphismFromProjectiveCoverObjectWithGivenProjectiveCoverObject: EpimorphismFromProjectiveCoverObject where the universal object P is known. */
KAN_API KanMorphism *kan_epimorphism_from_projective_cover_object_with_given_projective_cover_object(KanCategory *cat, KanObject *A, KanObject *P);
KAN_API bool kan_add_epimorphism_from_projective_cover_object_with_given_projective_cover_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_epimorphism_from_projective_cover_object_with_given_projective_cover_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *P)) {
    return kan_add_epimorphism_from_projective_cover_object_with_given_projective_cover_object_with(cat, function, NULL);
}

/* MonomorphismIntoInjectiveEnvelopeObject( A: object ): A -> InjectiveEnvelopeObject( A )
 * The monomorphism from A into its injective envelope. */
KAN_API KanMorphism *kan_monomorphism_into_injective_envelope_object(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_monomorphism_into_injective_envelope_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_monomorphism_into_injective_envelope_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_monomorphism_into_injective_envelope_object_with(cat, function, NULL);
}

/* MonomorphismIntoInjectiveEnvelopeObjectWithGivenInjectiveEnvelopeObject: MonomorphismIntoInjectiveEnvelopeObject where the universal object P is known. */
KAN_API KanMorphism *kan_monomorphism_into_injective_envelope_object_with_given_injective_envelope_object(KanCategory *cat, KanObject *A, KanObject *P);
KAN_API bool kan_add_monomorphism_into_injective_envelope_object_with_given_injective_envelope_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_monomorphism_into_injective_envelope_object_with_given_injective_envelope_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *P)) {
    return kan_add_monomorphism_into_injective_envelope_object_with_given_injective_envelope_object_with(cat, function, NULL);
}

/* ProjectiveDimension( A: object ): count
 * The length of a shortest projective resolution of A. */
KAN_API KanValue *kan_projective_dimension(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_projective_dimension_with(KanCategory *cat, KanValue *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_projective_dimension(KanCategory *cat, KanValue *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_projective_dimension_with(cat, function, NULL);
}

/* InjectiveDimension( A: object ): count
 * The length of a shortest injective resolution of A. */
KAN_API KanValue *kan_injective_dimension(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_injective_dimension_with(KanCategory *cat, KanValue *(*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_injective_dimension(KanCategory *cat, KanValue *(*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_injective_dimension_with(cat, function, NULL);
}

/* IndecomposableProjectiveObjects( ): [ object ]
 * One object of each isomorphism class of indecomposable projectives. */
KAN_API KanList *kan_indecomposable_projective_objects(KanCategory *cat);
KAN_API bool kan_add_indecomposable_projective_objects_with(KanCategory *cat, KanList *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_indecomposable_projective_objects(KanCategory *cat, KanList *(*function)(KanCategory *cat)) {
    return kan_add_indecomposable_projective_objects_with(cat, function, NULL);
}

/* IndecomposableInjectiveObjects( ): [ object ]
 * One object of each isomorphism class of indecomposable injectives. */
KAN_API KanList *kan_indecomposable_injective_objects(KanCategory *cat);
KAN_API bool kan_add_indecomposable_injective_objects_with(KanCategory *cat, KanList *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_indecomposable_injective_objects(KanCategory *cat, KanList *(*function)(KanCategory *cat)) {
    return kan_add_indecomposable_injective_objects_with(cat, function, NULL);
}

/* ZeroMorphism( A: object, B: object ): A -> B
 * The morphism from A to B that adds nothing. */
KAN_API KanMorphism *kan_zero_morphism(KanCategory *cat, KanObject *A, KanObject *B);
KAN_API bool kan_add_zero_morphism_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B), const KanAddOptions *options);
static inline bool kan_add_zero_morphism(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B)) {
    return kan_add_zero_morphism_with(cat, function, NULL);
}

/* IsZeroForMorphisms( alpha: A -> B ): bool
 * Whether alpha is congruent to the zero morphism. */
KAN_API KanTruth kan_is_zero_for_morphisms(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_zero_for_morphisms_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_zero_for_morphisms(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_zero_for_morphisms_with(cat, function, NULL);
}

/* IsEqualToZeroMorphism( alpha: A -> B ): bool
 * Whether alpha has the very data of the zero morphism. */
KAN_API KanTruth kan_is_equal_to_zero_morphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_is_equal_to_zero_morphism_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_is_equal_to_zero_morphism(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_is_equal_to_zero_morphism_with(cat, function, NULL);
}

/* AdditionForMorphisms( alpha: A -> B, beta: A -> B ): A -> B
 * The sum of two parallel morphisms. */
KAN_API KanMorphism *kan_addition_for_morphisms(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_addition_for_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_addition_for_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_addition_for_morphisms_with(cat, function, NULL);
}

/* AdditiveInverseForMorphisms( alpha: A -> B ): A -> B
 * The negative of alpha. */
KAN_API KanMorphism *kan_additive_inverse_for_morphisms(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_additive_inverse_for_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_additive_inverse_for_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_additive_inverse_for_morphisms_with(cat, function, NULL);
}

/* SubtractionForMorphisms( alpha: A -> B, beta: A -> B ): A -> B
 * alpha minus beta. */
KAN_API KanMorphism *kan_subtraction_for_morphisms(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_subtraction_for_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_subtraction_for_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_subtraction_for_morphisms_with(cat, function, NULL);
}

/* SumOfMorphisms( source: object, morphisms: [ source -> range ], range: object ): source -> range
 * The sum of parallel morphisms; zero if there are none. */
KAN_API KanMorphism *kan_sum_of_morphisms(KanCategory *cat, KanObject *source, KanList *morphisms, KanObject *range);
KAN_API bool kan_add_sum_of_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanList *morphisms, KanObject *range), const KanAddOptions *options);
static inline bool kan_add_sum_of_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanList *morphisms, KanObject *range)) {
    return kan_add_sum_of_morphisms_with(cat, function, NULL);
}

/* AdditiveGenerators( ): [ object ]
 * Objects of which every object is a direct sum. */
KAN_API KanList *kan_additive_generators(KanCategory *cat);
KAN_API bool kan_add_additive_generators_with(KanCategory *cat, KanList *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_additive_generators(KanCategory *cat, KanList *(*function)(KanCategory *cat)) {
    return kan_add_additive_generators_with(cat, function, NULL);
}

/* MultiplyWithElementOfCommutativeSemiringForMorphisms( r: scalar, alpha: A -> B ): A -> B
 * alpha scaled by r. */
KAN_API KanMorphism *kan_multiply_with_element_of_commutative_semiring_for_morphisms(KanCategory *cat, KanValue *r, KanMorphism *alpha);
KAN_API bool kan_add_multiply_with_element_of_commutative_semiring_for_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanValue *r, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_multiply_with_element_of_commutative_semiring_for_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanValue *r, KanMorphism *alpha)) {
    return kan_add_multiply_with_element_of_commutative_semiring_for_morphisms_with(cat, function, NULL);
}

/* LinearCombinationOfMorphisms( source: object, scalars: [ scalar for i ], morphisms: [ source -> range for i ], range: object ): source -> range
 * The sum of the morphisms, each scaled by its scalar. */
KAN_API KanMorphism *kan_linear_combination_of_morphisms(KanCategory *cat, KanObject *source, KanList *scalars, KanList *morphisms, KanObject *range);
KAN_API bool kan_add_linear_combination_of_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanList *scalars, KanList *morphisms, KanObject *range), const KanAddOptions *options);
static inline bool kan_add_linear_combination_of_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *source, KanList *scalars, KanList *morphisms, KanObject *range)) {
    return kan_add_linear_combination_of_morphisms_with(cat, function, NULL);
}

/* BasisOfExternalHom( A: object, B: object ): [ A -> B ]
 * A basis of the morphisms from A to B over the category's ring. */
KAN_API KanList *kan_basis_of_external_hom(KanCategory *cat, KanObject *A, KanObject *B);
KAN_API bool kan_add_basis_of_external_hom_with(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanObject *A, KanObject *B), const KanAddOptions *options);
static inline bool kan_add_basis_of_external_hom(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanObject *A, KanObject *B)) {
    return kan_add_basis_of_external_hom_with(cat, function, NULL);
}

/* CoefficientsOfMorphism( alpha: A -> B ): [ scalar ]
 * The coordinates of alpha in BasisOfExternalHom( A, B ). */
KAN_API KanList *kan_coefficients_of_morphism(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_coefficients_of_morphism_with(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_coefficients_of_morphism(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_coefficients_of_morphism_with(cat, function, NULL);
}

/* SolveLinearSystemInAbCategory( L: [ [ A[i] -> B[j] ] ], R: [ [ C[j] -> D[i] ] ], T: [ A[i] -> D[i] ] ): [ B[j] -> C[j] ]
 * Morphisms x such that, for each i, the composites L[i][j], x[j], R[i][j] add up to T[i]. */
KAN_API KanList *kan_solve_linear_system_in_ab_category(KanCategory *cat, KanList *L, KanList *R, KanList *T);
KAN_API bool kan_add_solve_linear_system_in_ab_category_with(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanList *L, KanList *R, KanList *T), const KanAddOptions *options);
static inline bool kan_add_solve_linear_system_in_ab_category(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanList *L, KanList *R, KanList *T)) {
    return kan_add_solve_linear_system_in_ab_category_with(cat, function, NULL);
}

/* MereExistenceOfSolutionOfLinearSystemInAbCategory( L: [ [ A[i] -> B[j] ] ], R: [ [ C[j] -> D[i] ] ], T: [ A[i] -> D[i] ] ): bool
 * Whether the linear system has a solution. */
KAN_API KanTruth kan_mere_existence_of_solution_of_linear_system_in_ab_category(KanCategory *cat, KanList *L, KanList *R, KanList *T);
KAN_API bool kan_add_mere_existence_of_solution_of_linear_system_in_ab_category_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanList *L, KanList *R, KanList *T), const KanAddOptions *options);
static inline bool kan_add_mere_existence_of_solution_of_linear_system_in_ab_category(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanList *L, KanList *R, KanList *T)) {
    return kan_add_mere_existence_of_solution_of_linear_system_in_ab_category_with(cat, function, NULL);
}

/* MereExistenceOfUniqueSolutionOfLinearSystemInAbCategory( L: [ [ A[i] -> B[j] ] ], R: [ [ C[j] -> D[i] ] ], T: [ A[i] -> D[i] ] ): bool
 * Whether the linear system has exactly one solution. */
KAN_API KanTruth kan_mere_existence_of_unique_solution_of_linear_system_in_ab_category(KanCategory *cat, KanList *L, KanList *R, KanList *T);
KAN_API bool kan_add_mere_existence_of_unique_solution_of_linear_system_in_ab_category_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanList *L, KanList *R, KanList *T), const KanAddOptions *options);
static inline bool kan_add_mere_existence_of_unique_solution_of_linear_system_in_ab_category(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanList *L, KanList *R, KanList *T)) {
    return kan_add_mere_existence_of_unique_solution_of_linear_system_in_ab_category_with(cat, function, NULL);
}

/* MereExistenceOfUniqueSolutionOfHomogeneousLinearSystemInAbCategory( L: [ [ A[i] -> B[j] ] ], R: [ [ C[j] -> D[i] ] ] ): bool
 * Whether zero is the only solution of the system whose right-hand side is zero. */
KAN_API KanTruth kan_mere_existence_of_unique_solution_of_homogeneous_linear_system_in_ab_category(KanCategory *cat, KanList *L, KanList *R);
KAN_API bool kan_add_mere_existence_of_unique_solution_of_homogeneous_linear_system_in_ab_category_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanList *L, KanList *R), const KanAddOptions *options);
static inline bool kan_add_mere_existence_of_unique_solution_of_homogeneous_linear_system_in_ab_category(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanList *L, KanList *R)) {
    return kan_add_mere_existence_of_unique_solution_of_homogeneous_linear_system_in_ab_category_with(cat, function, NULL);
}

/* BasisOfSolutionsOfHomogeneousLinearSystemInLinearCategory( L: [ [ A[i] -> B[j] ] ], R: [ [ C[j] -> D[i] ] ] ): [ [ B[j] -> C[j] ] ]
 * A basis of the solutions of the system whose right-hand side is zero. */
KAN_API KanList *kan_basis_of_solutions_of_homogeneous_linear_system_in_linear_category(KanCategory *cat, KanList *L, KanList *R);
KAN_API bool kan_add_basis_of_solutions_of_homogeneous_linear_system_in_linear_category_with(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanList *L, KanList *R), const KanAddOptions *options);
static inline bool kan_add_basis_of_solutions_of_homogeneous_linear_system_in_linear_category(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanList *L, KanList *R)) {
    return kan_add_basis_of_solutions_of_homogeneous_linear_system_in_linear_category_with(cat, function, NULL);
}

/* BasisOfSolutionsOfHomogeneousDoubleLinearSystemInLinearCategory( L: [ [ A[i] -> B[j] ] ], R: [ [ C[j] -> D[i] ] ], Lp: [ [ A[i] -> B[j] ] ], Rp: [ [ C[j] -> D[i] ] ] ): [ [ B[j] -> C[j] ] ]
 * A basis of the x on which the system with L and R agrees with the one with Lp and Rp. */
KAN_API KanList *kan_basis_of_solutions_of_homogeneous_double_linear_system_in_linear_category(KanCategory *cat, KanList *L, KanList *R, KanList *Lp, KanList *Rp);
KAN_API bool kan_add_basis_of_solutions_of_homogeneous_double_linear_system_in_linear_category_with(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanList *L, KanList *R, KanList *Lp, KanList *Rp), const KanAddOptions *options);
static inline bool kan_add_basis_of_solutions_of_homogeneous_double_linear_system_in_linear_category(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanList *L, KanList *R, KanList *Lp, KanList *Rp)) {
    return kan_add_basis_of_solutions_of_homogeneous_double_linear_system_in_linear_category_with(cat, function, NULL);
}

/* IsHomSetInhabited( A: object, B: object ): bool
 * Whether there is a morphism from A to B. */
KAN_API KanTruth kan_is_hom_set_inhabited(KanCategory *cat, KanObject *A, KanObject *B);
KAN_API bool kan_add_is_hom_set_inhabited_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A, KanObject *B), const KanAddOptions *options);
static inline bool kan_add_is_hom_set_inhabited(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A, KanObject *B)) {
    return kan_add_is_hom_set_inhabited_with(cat, function, NULL);
}

/* MorphismsOfExternalHom( A: object, B: object ): [ A -> B ]
 * All morphisms from A to B, where there are finitely many. */
KAN_API KanList *kan_morphisms_of_external_hom(KanCategory *cat, KanObject *A, KanObject *B);
KAN_API bool kan_add_morphisms_of_external_hom_with(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanObject *A, KanObject *B), const KanAddOptions *options);
static inline bool kan_add_morphisms_of_external_hom(KanCategory *cat, KanList *(*function)(KanCategory *cat, KanObject *A, KanObject *B)) {
    return kan_add_morphisms_of_external_hom_with(cat, function, NULL);
}

/* DistinguishedObjectOfHomomorphismStructure( ): hom object
 * The object 1 of the range category, whose morphisms into H( A, B ) stand for those from A to B. */
KAN_API KanObject *kan_distinguished_object_of_homomorphism_structure(KanCategory *cat);
KAN_API bool kan_add_distinguished_object_of_homomorphism_structure_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_distinguished_object_of_homomorphism_structure(KanCategory *cat, KanObject *(*function)(KanCategory *cat)) {
    return kan_add_distinguished_object_of_homomorphism_structure_with(cat, function, NULL);
}

/* HomomorphismStructureOnObjects( A: object, B: object ): hom object
 * H( A, B ): the morphisms from A to B as an object of the range category. */
KAN_API KanObject *kan_homomorphism_structure_on_objects(KanCategory *cat, KanObject *A, KanObject *B);
KAN_API bool kan_add_homomorphism_structure_on_objects_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A, KanObject *B), const KanAddOptions *options);
static inline bool kan_add_homomorphism_structure_on_objects(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A, KanObject *B)) {
    return kan_add_homomorphism_structure_on_objects_with(cat, function, NULL);
}

/* HomomorphismStructureOnMorphisms( alpha: A -> B, beta: C -> D ): hom HomomorphismStructureOnObjects( B, C ) -> HomomorphismStructureOnObjects( A, D )
 * The map that puts alpha before a morphism and beta after it. */
KAN_API KanMorphism *kan_homomorphism_structure_on_morphisms(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_homomorphism_structure_on_morphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_homomorphism_structure_on_morphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_homomorphism_structure_on_morphisms_with(cat, function, NULL);
}

/* HomomorphismStructureOnMorphismsWithGivenObjects: HomomorphismStructureOnMorphisms where source P and range Pp are known. */
KAN_API KanMorphism *kan_homomorphism_structure_on_morphisms_with_given_objects(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *beta, KanObject *Pp);
KAN_API bool kan_add_homomorphism_structure_on_morphisms_with_given_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *beta, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_homomorphism_structure_on_morphisms_with_given_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *beta, KanObject *Pp)) {
    return kan_add_homomorphism_structure_on_morphisms_with_given_objects_with(cat, function, NULL);
}

/* InterpretMorphismAsMorphismFromDistinguishedObjectToHomomorphismStructure( alpha: A -> B ): hom DistinguishedObjectOfHomomorphismStructure( ) -> HomomorphismStructureOnObjects( A, B )
 * alpha as an element of H( A, B ). */
KAN_API KanMorphism *kan_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure_with(cat, function, NULL);
}

/* InterpretMorphismAsMorphismFromDistinguishedObjectToHomomorphismStructureWithGivenObjects: InterpretMorphismAsMorphismFromDistinguishedObjectToHomomorphismStructure where source P and range Pp are known. */
KAN_API KanMorphism *kan_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure_with_given_objects(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanObject *Pp);
KAN_API bool kan_add_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure_with_given_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure_with_given_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanObject *Pp)) {
    return kan_add_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure_with_given_objects_with(cat, function, NULL);
}

/* InterpretMorphismFromDistinguishedObjectToHomomorphismStructureAsMorphism( A: object, B: object, x: hom DistinguishedObjectOfHomomorphismStructure( ) -> HomomorphismStructureOnObjects( A, B ) ): A -> B
 * The morphism that an element of H( A, B ) stands for. */
KAN_API KanMorphism *kan_interpret_morphism_from_distinguished_object_to_homomorphism_structure_as_morphism(KanCategory *cat, KanObject *A, KanObject *B, KanMorphism *x);
KAN_API bool kan_add_interpret_morphism_from_distinguished_object_to_homomorphism_structure_as_morphism_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B, KanMorphism *x), const KanAddOptions *options);
static inline bool kan_add_interpret_morphism_from_distinguished_object_to_homomorphism_structure_as_morphism(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B, KanMorphism *x)) {
    return kan_add_interpret_morphism_from_distinguished_object_to_homomorphism_structure_as_morphism_with(cat, function, NULL);
}

/* TerminalObject( ): object
 * An object to which every object has exactly one morphism. */
KAN_API KanObject *kan_terminal_object(KanCategory *cat);
KAN_API bool kan_add_terminal_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_terminal_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat)) {
    return kan_add_terminal_object_with(cat, function, NULL);
}

/* InitialObject( ): object
 * An object from which there is exactly one morphism to every object. */
KAN_API KanObject *kan_initial_object(KanCategory *cat);
KAN_API bool kan_add_initial_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_initial_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat)) {
    return kan_add_initial_object_with(cat, function, NULL);
}

/* ZeroObject( ): object
 * An object that is both initial and terminal. */
KAN_API KanObject *kan_zero_object(KanCategory *cat);
KAN_API bool kan_add_zero_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_zero_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat)) {
    return kan_add_zero_object_with(cat, function, NULL);
}

/* IsTerminal( A: object ): bool
 * Whether every object has exactly one morphism to A. */
KAN_API KanTruth kan_is_terminal(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_is_terminal_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_is_terminal(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_is_terminal_with(cat, function, NULL);
}

/* IsInitial( A: object ): bool
 * Whether A has exactly one morphism to every object. */
KAN_API KanTruth kan_is_initial(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_is_initial_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_is_initial(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_is_initial_with(cat, function, NULL);
}

/* IsZeroForObjects( A: object ): bool
 * Whether A is both initial and terminal. */
KAN_API KanTruth kan_is_zero_for_objects(KanCategory *cat, KanObject *A);
KAN_API bool kan_add_is_zero_for_objects_with(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A), const KanAddOptions *options);
static inline bool kan_add_is_zero_for_objects(KanCategory *cat, KanTruth (*function)(KanCategory *cat, KanObject *A)) {
    return kan_add_is_zero_for_objects_with(cat, function, NULL);
}

/* UniversalMorphismIntoTerminalObject( T: object ): T -> TerminalObject( )
 * The one morphism from T to the terminal object. */
KAN_API KanMorphism *kan_universal_morphism_into_terminal_object(KanCategory *cat, KanObject *T);
KAN_API bool kan_add_universal_morphism_into_terminal_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_terminal_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T)) {
    return kan_add_universal_morphism_into_terminal_object_with(cat, function, NULL);
}

/* UniversalMorphismIntoTerminalObjectWithGivenTerminalObject: UniversalMorphismIntoTerminalObject where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_into_terminal_object_with_given_terminal_object(KanCategory *cat, KanObject *T, KanObject *P);
KAN_API bool kan_add_universal_morphism_into_terminal_object_with_given_terminal_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_terminal_object_with_given_terminal_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T, KanObject *P)) {
    return kan_add_universal_morphism_into_terminal_object_with_given_terminal_object_with(cat, function, NULL);
}

/* UniversalMorphismFromInitialObject( T: object ): InitialObject( ) -> T
 * The one morphism from the initial object to T. */
KAN_API KanMorphism *kan_universal_morphism_from_initial_object(KanCategory *cat, KanObject *T);
KAN_API bool kan_add_universal_morphism_from_initial_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_initial_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T)) {
    return kan_add_universal_morphism_from_initial_object_with(cat, function, NULL);
}

/* UniversalMorphismFromInitialObjectWithGivenInitialObject: UniversalMorphismFromInitialObject where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_from_initial_object_with_given_initial_object(KanCategory *cat, KanObject *T, KanObject *P);
KAN_API bool kan_add_universal_morphism_from_initial_object_with_given_initial_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_initial_object_with_given_initial_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T, KanObject *P)) {
    return kan_add_universal_morphism_from_initial_object_with_given_initial_object_with(cat, function, NULL);
}

/* UniversalMorphismIntoZeroObject( T: object ): T -> ZeroObject( )
 * The one morphism from T to the zero object. */
KAN_API KanMorphism *kan_universal_morphism_into_zero_object(KanCategory *cat, KanObject *T);
KAN_API bool kan_add_universal_morphism_into_zero_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_zero_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T)) {
    return kan_add_universal_morphism_into_zero_object_with(cat, function, NULL);
}

/* UniversalMorphismIntoZeroObjectWithGivenZeroObject: UniversalMorphismIntoZeroObject where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_into_zero_object_with_given_zero_object(KanCategory *cat, KanObject *T, KanObject *P);
KAN_API bool kan_add_universal_morphism_into_zero_object_with_given_zero_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_zero_object_with_given_zero_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T, KanObject *P)) {
    return kan_add_universal_morphism_into_zero_object_with_given_zero_object_with(cat, function, NULL);
}

/* UniversalMorphismFromZeroObject( T: object ): ZeroObject( ) -> T
 * The one morphism from the zero object to T. */
KAN_API KanMorphism *kan_universal_morphism_from_zero_object(KanCategory *cat, KanObject *T);
KAN_API bool kan_add_universal_morphism_from_zero_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_zero_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T)) {
    return kan_add_universal_morphism_from_zero_object_with(cat, function, NULL);
}

/* UniversalMorphismFromZeroObjectWithGivenZeroObject: UniversalMorphismFromZeroObject where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_from_zero_object_with_given_zero_object(KanCategory *cat, KanObject *T, KanObject *P);
KAN_API bool kan_add_universal_morphism_from_zero_object_with_given_zero_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_zero_object_with_given_zero_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *T, KanObject *P)) {
    return kan_add_universal_morphism_from_zero_object_with_given_zero_object_with(cat, function, NULL);
}

/* TerminalObjectFunctorial( ): TerminalObject( ) -> TerminalObject( )
 * The one endomorphism of the terminal object. */
KAN_API KanMorphism *kan_terminal_object_functorial(KanCategory *cat);
KAN_API bool kan_add_terminal_object_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_terminal_object_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat)) {
    return kan_add_terminal_object_functorial_with(cat, function, NULL);
}

/* TerminalObjectFunctorialWithGivenTerminalObjects: TerminalObjectFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_terminal_object_functorial_with_given_terminal_objects(KanCategory *cat, KanObject *P, KanObject *Pp);
KAN_API bool kan_add_terminal_object_functorial_with_given_terminal_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_terminal_object_functorial_with_given_terminal_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanObject *Pp)) {
    return kan_add_terminal_object_functorial_with_given_terminal_objects_with(cat, function, NULL);
}

/* InitialObjectFunctorial( ): InitialObject( ) -> InitialObject( )
 * The one endomorphism of the initial object. */
KAN_API KanMorphism *kan_initial_object_functorial(KanCategory *cat);
KAN_API bool kan_add_initial_object_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_initial_object_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat)) {
    return kan_add_initial_object_functorial_with(cat, function, NULL);
}

/* InitialObjectFunctorialWithGivenInitialObjects: InitialObjectFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_initial_object_functorial_with_given_initial_objects(KanCategory *cat, KanObject *P, KanObject *Pp);
KAN_API bool kan_add_initial_object_functorial_with_given_initial_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_initial_object_functorial_with_given_initial_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanObject *Pp)) {
    return kan_add_initial_object_functorial_with_given_initial_objects_with(cat, function, NULL);
}

/* ZeroObjectFunctorial( ): ZeroObject( ) -> ZeroObject( )
 * The one endomorphism of the zero object. */
KAN_API KanMorphism *kan_zero_object_functorial(KanCategory *cat);
KAN_API bool kan_add_zero_object_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_zero_object_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat)) {
    return kan_add_zero_object_functorial_with(cat, function, NULL);
}

/* ZeroObjectFunctorialWithGivenZeroObjects: ZeroObjectFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_zero_object_functorial_with_given_zero_objects(KanCategory *cat, KanObject *P, KanObject *Pp);
KAN_API bool kan_add_zero_object_functorial_with_given_zero_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_zero_object_functorial_with_given_zero_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanObject *Pp)) {
    return kan_add_zero_object_functorial_with_given_zero_objects_with(cat, function, NULL);
}

/* IsomorphismFromZeroObjectToTerminalObject( ): ZeroObject( ) -> TerminalObject( )
 * The comparison of the zero object with the terminal one. */
KAN_API KanMorphism *kan_isomorphism_from_zero_object_to_terminal_object(KanCategory *cat);
KAN_API bool kan_add_isomorphism_from_zero_object_to_terminal_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_zero_object_to_terminal_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat)) {
    return kan_add_isomorphism_from_zero_object_to_terminal_object_with(cat, function, NULL);
}

/* IsomorphismFromInitialObjectToZeroObject( ): InitialObject( ) -> ZeroObject( )
 * The comparison of the initial object with the zero object. */
KAN_API KanMorphism *kan_isomorphism_from_initial_object_to_zero_object(KanCategory *cat);
KAN_API bool kan_add_isomorphism_from_initial_object_to_zero_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_initial_object_to_zero_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat)) {
    return kan_add_isomorphism_from_initial_object_to_zero_object_with(cat, function, NULL);
}

/* IsomorphismFromTerminalObjectToZeroObject( ): TerminalObject( ) -> ZeroObject( )
 * The comparison of the terminal object with the zero object. */
KAN_API KanMorphism *kan_isomorphism_from_terminal_object_to_zero_object(KanCategory *cat);
KAN_API bool kan_add_isomorphism_from_terminal_object_to_zero_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_terminal_object_to_zero_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat)) {
    return kan_add_isomorphism_from_terminal_object_to_zero_object_with(cat, function, NULL);
}

/* IsomorphismFromZeroObjectToInitialObject( ): ZeroObject( ) -> InitialObject( )
 * The comparison of the zero object with the initial one. */
KAN_API KanMorphism *kan_isomorphism_from_zero_object_to_initial_object(KanCategory *cat);
KAN_API bool kan_add_isomorphism_from_zero_object_to_initial_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_zero_object_to_initial_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat)) {
    return kan_add_isomorphism_from_zero_object_to_initial_object_with(cat, function, NULL);
}

/* DirectProduct( objects: [ object ] ): object
 * The object whose incoming morphisms are families of morphisms into the factors. */
KAN_API KanObject *kan_direct_product(KanCategory *cat, KanList *objects);
KAN_API bool kan_add_direct_product_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *objects), const KanAddOptions *options);
static inline bool kan_add_direct_product(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *objects)) {
    return kan_add_direct_product_with(cat, function, NULL);
}

/* Coproduct( objects: [ object ] ): object
 * The object whose outgoing morphisms are families of morphisms out of the cofactors. */
KAN_API KanObject *kan_coproduct(KanCategory *cat, KanList *objects);
KAN_API bool kan_add_coproduct_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *objects), const KanAddOptions *options);
static inline bool kan_add_coproduct(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *objects)) {
    return kan_add_coproduct_with(cat, function, NULL);
}

/* ProjectionInFactorOfDirectProduct( objects: [ object ], k: position in objects ): DirectProduct( objects ) -> objects[k]
 * The projection of the product to its k-th factor. */
KAN_API KanMorphism *kan_projection_in_factor_of_direct_product(KanCategory *cat, KanList *objects, int64_t k);
KAN_API bool kan_add_projection_in_factor_of_direct_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k), const KanAddOptions *options);
static inline bool kan_add_projection_in_factor_of_direct_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k)) {
    return kan_add_projection_in_factor_of_direct_product_with(cat, function, NULL);
}

/* ProjectionInFactorOfDirectProductWithGivenDirectProduct: ProjectionInFactorOfDirectProduct where the universal object P is known. */
KAN_API KanMorphism *kan_projection_in_factor_of_direct_product_with_given_direct_product(KanCategory *cat, KanList *objects, int64_t k, KanObject *P);
KAN_API bool kan_add_projection_in_factor_of_direct_product_with_given_direct_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_projection_in_factor_of_direct_product_with_given_direct_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k, KanObject *P)) {
    return kan_add_projection_in_factor_of_direct_product_with_given_direct_product_with(cat, function, NULL);
}

/* InjectionOfCofactorOfCoproduct( objects: [ object ], k: position in objects ): objects[k] -> Coproduct( objects )
 * The injection of the k-th cofactor into the coproduct. */
KAN_API KanMorphism *kan_injection_of_cofactor_of_coproduct(KanCategory *cat, KanList *objects, int64_t k);
KAN_API bool kan_add_injection_of_cofactor_of_coproduct_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k), const KanAddOptions *options);
static inline bool kan_add_injection_of_cofactor_of_coproduct(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k)) {
    return kan_add_injection_of_cofactor_of_coproduct_with(cat, function, NULL);
}

/* InjectionOfCofactorOfCoproductWithGivenCoproduct: InjectionOfCofactorOfCoproduct where the universal object P is known. */
KAN_API KanMorphism *kan_injection_of_cofactor_of_coproduct_with_given_coproduct(KanCategory *cat, KanList *objects, int64_t k, KanObject *P);
KAN_API bool kan_add_injection_of_cofactor_of_coproduct_with_given_coproduct_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_injection_of_cofactor_of_coproduct_with_given_coproduct(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k, KanObject *P)) {
    return kan_add_injection_of_cofactor_of_coproduct_with_given_coproduct_with(cat, function, NULL);
}

/* UniversalMorphismIntoDirectProduct( objects: [ object ], T: object, tau: [ T -> objects[i] ] ): T -> DirectProduct( objects )
 * The morphism into the product whose components are tau. */
KAN_API KanMorphism *kan_universal_morphism_into_direct_product(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau);
KAN_API bool kan_add_universal_morphism_into_direct_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_direct_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau)) {
    return kan_add_universal_morphism_into_direct_product_with(cat, function, NULL);
}

/* UniversalMorphismIntoDirectProductWithGivenDirectProduct: UniversalMorphismIntoDirectProduct where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_into_direct_product_with_given_direct_product(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_into_direct_product_with_given_direct_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_direct_product_with_given_direct_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P)) {
    return kan_add_universal_morphism_into_direct_product_with_given_direct_product_with(cat, function, NULL);
}

/* UniversalMorphismFromCoproduct( objects: [ object ], T: object, tau: [ objects[i] -> T ] ): Coproduct( objects ) -> T
 * The morphism out of the coproduct whose components are tau. */
KAN_API KanMorphism *kan_universal_morphism_from_coproduct(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau);
KAN_API bool kan_add_universal_morphism_from_coproduct_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_coproduct(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau)) {
    return kan_add_universal_morphism_from_coproduct_with(cat, function, NULL);
}

/* UniversalMorphismFromCoproductWithGivenCoproduct: UniversalMorphismFromCoproduct where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_from_coproduct_with_given_coproduct(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_from_coproduct_with_given_coproduct_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_coproduct_with_given_coproduct(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P)) {
    return kan_add_universal_morphism_from_coproduct_with_given_coproduct_with(cat, function, NULL);
}

/* ComponentOfMorphismIntoDirectProduct( alpha: T -> DirectProduct( objects ), objects: [ object ], k: position in objects ): T -> objects[k]
 * alpha, then the k-th projection of the product. */
KAN_API KanMorphism *kan_component_of_morphism_into_direct_product(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k);
KAN_API bool kan_add_component_of_morphism_into_direct_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k), const KanAddOptions *options);
static inline bool kan_add_component_of_morphism_into_direct_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k)) {
    return kan_add_component_of_morphism_into_direct_product_with(cat, function, NULL);
}

/* ComponentOfMorphismFromCoproduct( alpha: Coproduct( objects ) -> T, objects: [ object ], k: position in objects ): objects[k] -> T
 * The k-th injection into the coproduct, then alpha. */
KAN_API KanMorphism *kan_component_of_morphism_from_coproduct(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k);
KAN_API bool kan_add_component_of_morphism_from_coproduct_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k), const KanAddOptions *options);
static inline bool kan_add_component_of_morphism_from_coproduct(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k)) {
    return kan_add_component_of_morphism_from_coproduct_with(cat, function, NULL);
}

/* DirectProductFunctorial( objects: [ object ], L: [ objects[i] -> objectsp[i] ], objectsp: [ object ] ): DirectProduct( objects ) -> DirectProduct( objectsp )
 * The product of the morphisms L. */
KAN_API KanMorphism *kan_direct_product_functorial(KanCategory *cat, KanList *objects, KanList *L, KanList *objectsp);
KAN_API bool kan_add_direct_product_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanList *L, KanList *objectsp), const KanAddOptions *options);
static inline bool kan_add_direct_product_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanList *L, KanList *objectsp)) {
    return kan_add_direct_product_functorial_with(cat, function, NULL);
}

/* DirectProductFunctorialWithGivenDirectProducts: DirectProductFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_direct_product_functorial_with_given_direct_products(KanCategory *cat, KanObject *P, KanList *objects, KanList *L, KanList *objectsp, KanObject *Pp);
KAN_API bool kan_add_direct_product_functorial_with_given_direct_products_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *objects, KanList *L, KanList *objectsp, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_direct_product_functorial_with_given_direct_products(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *objects, KanList *L, KanList *objectsp, KanObject *Pp)) {
    return kan_add_direct_product_functorial_with_given_direct_products_with(cat, function, NULL);
}

/* CoproductFunctorial( objects: [ object ], L: [ objects[i] -> objectsp[i] ], objectsp: [ object ] ): Coproduct( objects ) -> Coproduct( objectsp )
 * The coproduct of the morphisms L. */
KAN_API KanMorphism *kan_coproduct_functorial(KanCategory *cat, KanList *objects, KanList *L, KanList *objectsp);
KAN_API bool kan_add_coproduct_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanList *L, KanList *objectsp), const KanAddOptions *options);
static inline bool kan_add_coproduct_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanList *L, KanList *objectsp)) {
    return kan_add_coproduct_functorial_with(cat, function, NULL);
}

/* CoproductFunctorialWithGivenCoproducts: CoproductFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_coproduct_functorial_with_given_coproducts(KanCategory *cat, KanObject *P, KanList *objects, KanList *L, KanList *objectsp, KanObject *Pp);
KAN_API bool kan_add_coproduct_functorial_with_given_coproducts_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *objects, KanList *L, KanList *objectsp, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_coproduct_functorial_with_given_coproducts(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *objects, KanList *L, KanList *objectsp, KanObject *Pp)) {
    return kan_add_coproduct_functorial_with_given_coproducts_with(cat, function, NULL);
}

/* DirectSum( objects: [ object ] ): object
 * The object that is at once the product and the coproduct of the summands. */
KAN_API KanObject *kan_direct_sum(KanCategory *cat, KanList *objects);
KAN_API bool kan_add_direct_sum_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *objects), const KanAddOptions *options);
static inline bool kan_add_direct_sum(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *objects)) {
    return kan_add_direct_sum_with(cat, function, NULL);
}

/* ProjectionInFactorOfDirectSum( objects: [ object ], k: position in objects ): DirectSum( objects ) -> objects[k]
 * The projection of the direct sum to its k-th summand. */
KAN_API KanMorphism *kan_projection_in_factor_of_direct_sum(KanCategory *cat, KanList *objects, int64_t k);
KAN_API bool kan_add_projection_in_factor_of_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k), const KanAddOptions *options);
static inline bool kan_add_projection_in_factor_of_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k)) {
    return kan_add_projection_in_factor_of_direct_sum_with(cat, function, NULL);
}

/* ProjectionInFactorOfDirectSumWithGivenDirectSum: ProjectionInFactorOfDirectSum where the universal object P is known. */
KAN_API KanMorphism *kan_projection_in_factor_of_direct_sum_with_given_direct_sum(KanCategory *cat, KanList *objects, int64_t k, KanObject *P);
KAN_API bool kan_add_projection_in_factor_of_direct_sum_with_given_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_projection_in_factor_of_direct_sum_with_given_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k, KanObject *P)) {
    return kan_add_projection_in_factor_of_direct_sum_with_given_direct_sum_with(cat, function, NULL);
}

/* InjectionOfCofactorOfDirectSum( objects: [ object ], k: position in objects ): objects[k] -> DirectSum( objects )
 * The injection of the k-th summand into the direct sum. */
KAN_API KanMorphism *kan_injection_of_cofactor_of_direct_sum(KanCategory *cat, KanList *objects, int64_t k);
KAN_API bool kan_add_injection_of_cofactor_of_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k), const KanAddOptions *options);
static inline bool kan_add_injection_of_cofactor_of_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k)) {
    return kan_add_injection_of_cofactor_of_direct_sum_with(cat, function, NULL);
}

/* InjectionOfCofactorOfDirectSumWithGivenDirectSum: InjectionOfCofactorOfDirectSum where the universal object P is known. */
KAN_API KanMorphism *kan_injection_of_cofactor_of_direct_sum_with_given_direct_sum(KanCategory *cat, KanList *objects, int64_t k, KanObject *P);
KAN_API bool kan_add_injection_of_cofactor_of_direct_sum_with_given_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_injection_of_cofactor_of_direct_sum_with_given_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, int64_t k, KanObject *P)) {
    return kan_add_injection_of_cofactor_of_direct_sum_with_given_direct_sum_with(cat, function, NULL);
}

/* UniversalMorphismIntoDirectSum( objects: [ object ], T: object, tau: [ T -> objects[i] ] ): T -> DirectSum( objects )
 * The morphism into the direct sum whose components are tau. */
KAN_API KanMorphism *kan_universal_morphism_into_direct_sum(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau);
KAN_API bool kan_add_universal_morphism_into_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau)) {
    return kan_add_universal_morphism_into_direct_sum_with(cat, function, NULL);
}

/* UniversalMorphismIntoDirectSumWithGivenDirectSum: UniversalMorphismIntoDirectSum where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_into_direct_sum_with_given_direct_sum(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_into_direct_sum_with_given_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_direct_sum_with_given_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P)) {
    return kan_add_universal_morphism_into_direct_sum_with_given_direct_sum_with(cat, function, NULL);
}

/* UniversalMorphismFromDirectSum( objects: [ object ], T: object, tau: [ objects[i] -> T ] ): DirectSum( objects ) -> T
 * The morphism out of the direct sum whose components are tau. */
KAN_API KanMorphism *kan_universal_morphism_from_direct_sum(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau);
KAN_API bool kan_add_universal_morphism_from_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau)) {
    return kan_add_universal_morphism_from_direct_sum_with(cat, function, NULL);
}

/* UniversalMorphismFromDirectSumWithGivenDirectSum: UniversalMorphismFromDirectSum where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_from_direct_sum_with_given_direct_sum(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_from_direct_sum_with_given_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_direct_sum_with_given_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanObject *T, KanList *tau, KanObject *P)) {
    return kan_add_universal_morphism_from_direct_sum_with_given_direct_sum_with(cat, function, NULL);
}

/* ComponentOfMorphismIntoDirectSum( alpha: T -> DirectSum( objects ), objects: [ object ], k: position in objects ): T -> objects[k]
 * alpha, then the k-th projection of the direct sum. */
KAN_API KanMorphism *kan_component_of_morphism_into_direct_sum(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k);
KAN_API bool kan_add_component_of_morphism_into_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k), const KanAddOptions *options);
static inline bool kan_add_component_of_morphism_into_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k)) {
    return kan_add_component_of_morphism_into_direct_sum_with(cat, function, NULL);
}

/* ComponentOfMorphismFromDirectSum( alpha: DirectSum( objects ) -> T, objects: [ object ], k: position in objects ): objects[k] -> T
 * The k-th injection into the direct sum, then alpha. */
KAN_API KanMorphism *kan_component_of_morphism_from_direct_sum(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k);
KAN_API bool kan_add_component_of_morphism_from_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k), const KanAddOptions *options);
static inline bool kan_add_component_of_morphism_from_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *objects, int64_t k)) {
    return kan_add_component_of_morphism_from_direct_sum_with(cat, function, NULL);
}

/* DirectSumFunctorial( objects: [ object ], L: [ objects[i] -> objectsp[i] ], objectsp: [ object ] ): DirectSum( objects ) -> DirectSum( objectsp )
 * The direct sum of the morphisms L. */
KAN_API KanMorphism *kan_direct_sum_functorial(KanCategory *cat, KanList *objects, KanList *L, KanList *objectsp);
KAN_API bool kan_add_direct_sum_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanList *L, KanList *objectsp), const KanAddOptions *options);
static inline bool kan_add_direct_sum_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects, KanList *L, KanList *objectsp)) {
    return kan_add_direct_sum_functorial_with(cat, function, NULL);
}

/* DirectSumFunctorialWithGivenDirectSums: DirectSumFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_direct_sum_functorial_with_given_direct_sums(KanCategory *cat, KanObject *P, KanList *objects, KanList *L, KanList *objectsp, KanObject *Pp);
KAN_API bool kan_add_direct_sum_functorial_with_given_direct_sums_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *objects, KanList *L, KanList *objectsp, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_direct_sum_functorial_with_given_direct_sums(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *objects, KanList *L, KanList *objectsp, KanObject *Pp)) {
    return kan_add_direct_sum_functorial_with_given_direct_sums_with(cat, function, NULL);
}

/* MorphismBetweenDirectSums( sources: [ object ], matrix: [ [ sources[i] -> ranges[j] ] ], ranges: [ object ] ): DirectSum( sources ) -> DirectSum( ranges )
 * The morphism whose block from the i-th source to the j-th range is matrix[i][j]. */
KAN_API KanMorphism *kan_morphism_between_direct_sums(KanCategory *cat, KanList *sources, KanList *matrix, KanList *ranges);
KAN_API bool kan_add_morphism_between_direct_sums_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *sources, KanList *matrix, KanList *ranges), const KanAddOptions *options);
static inline bool kan_add_morphism_between_direct_sums(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *sources, KanList *matrix, KanList *ranges)) {
    return kan_add_morphism_between_direct_sums_with(cat, function, NULL);
}

/* MorphismBetweenDirectSumsWithGivenDirectSums: MorphismBetweenDirectSums where source P and range Pp are known. */
KAN_API KanMorphism *kan_morphism_between_direct_sums_with_given_direct_sums(KanCategory *cat, KanObject *P, KanList *sources, KanList *matrix, KanList *ranges, KanObject *Pp);
KAN_API bool kan_add_morphism_between_direct_sums_with_given_direct_sums_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *sources, KanList *matrix, KanList *ranges, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_morphism_between_direct_sums_with_given_direct_sums(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *sources, KanList *matrix, KanList *ranges, KanObject *Pp)) {
    return kan_add_morphism_between_direct_sums_with_given_direct_sums_with(cat, function, NULL);
}

/* IsomorphismFromDirectSumToDirectProduct( objects: [ object ] ): DirectSum( objects ) -> DirectProduct( objects )
 * The comparison of the direct sum with the product, which respects the projections. */
KAN_API KanMorphism *kan_isomorphism_from_direct_sum_to_direct_product(KanCategory *cat, KanList *objects);
KAN_API bool kan_add_isomorphism_from_direct_sum_to_direct_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_direct_sum_to_direct_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects)) {
    return kan_add_isomorphism_from_direct_sum_to_direct_product_with(cat, function, NULL);
}

/* IsomorphismFromCoproductToDirectSum( objects: [ object ] ): Coproduct( objects ) -> DirectSum( objects )
 * The comparison of the coproduct with the direct sum, which respects the injections. */
KAN_API KanMorphism *kan_isomorphism_from_coproduct_to_direct_sum(KanCategory *cat, KanList *objects);
KAN_API bool kan_add_isomorphism_from_coproduct_to_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_coproduct_to_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects)) {
    return kan_add_isomorphism_from_coproduct_to_direct_sum_with(cat, function, NULL);
}

/* IsomorphismFromDirectProductToDirectSum( objects: [ object ] ): DirectProduct( objects ) -> DirectSum( objects )
 * The comparison of the product with the direct sum, which respects the projections. */
KAN_API KanMorphism *kan_isomorphism_from_direct_product_to_direct_sum(KanCategory *cat, KanList *objects);
KAN_API bool kan_add_isomorphism_from_direct_product_to_direct_sum_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_direct_product_to_direct_sum(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects)) {
    return kan_add_isomorphism_from_direct_product_to_direct_sum_with(cat, function, NULL);
}

/* IsomorphismFromDirectSumToCoproduct( objects: [ object ] ): DirectSum( objects ) -> Coproduct( objects )
 * The comparison of the direct sum with the coproduct, which respects the injections. */
KAN_API KanMorphism *kan_isomorphism_from_direct_sum_to_coproduct(KanCategory *cat, KanList *objects);
KAN_API bool kan_add_isomorphism_from_direct_sum_to_coproduct_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_direct_sum_to_coproduct(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *objects)) {
    return kan_add_isomorphism_from_direct_sum_to_coproduct_with(cat, function, NULL);
}

/* KernelObject( alpha: A -> B ): object
 * The largest subobject of A that alpha sends to zero. */
KAN_API KanObject *kan_kernel_object(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_kernel_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_kernel_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_kernel_object_with(cat, function, NULL);
}

/* CokernelObject( alpha: A -> B ): object
 * The largest factor object of B in which alpha becomes zero. */
KAN_API KanObject *kan_cokernel_object(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_cokernel_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_cokernel_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_cokernel_object_with(cat, function, NULL);
}

/* KernelEmbedding( alpha: A -> B ): KernelObject( alpha ) -> A
 * The inclusion of the kernel of alpha. */
KAN_API KanMorphism *kan_kernel_embedding(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_kernel_embedding_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_kernel_embedding(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_kernel_embedding_with(cat, function, NULL);
}

/* KernelEmbeddingWithGivenKernelObject: KernelEmbedding where the universal object P is known. */
KAN_API KanMorphism *kan_kernel_embedding_with_given_kernel_object(KanCategory *cat, KanMorphism *alpha, KanObject *P);
KAN_API bool kan_add_kernel_embedding_with_given_kernel_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_kernel_embedding_with_given_kernel_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P)) {
    return kan_add_kernel_embedding_with_given_kernel_object_with(cat, function, NULL);
}

/* CokernelProjection( alpha: A -> B ): B -> CokernelObject( alpha )
 * The projection onto the cokernel of alpha. */
KAN_API KanMorphism *kan_cokernel_projection(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_cokernel_projection_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_cokernel_projection(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_cokernel_projection_with(cat, function, NULL);
}

/* CokernelProjectionWithGivenCokernelObject: CokernelProjection where the universal object P is known. */
KAN_API KanMorphism *kan_cokernel_projection_with_given_cokernel_object(KanCategory *cat, KanMorphism *alpha, KanObject *P);
KAN_API bool kan_add_cokernel_projection_with_given_cokernel_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_cokernel_projection_with_given_cokernel_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P)) {
    return kan_add_cokernel_projection_with_given_cokernel_object_with(cat, function, NULL);
}

/* KernelLift( alpha: A -> B, T: object, tau: T -> A ): T -> KernelObject( alpha )
 * The factorization through the kernel of a tau that, followed by alpha, is zero. */
KAN_API KanMorphism *kan_kernel_lift(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau);
KAN_API bool kan_add_kernel_lift_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau), const KanAddOptions *options);
static inline bool kan_add_kernel_lift(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau)) {
    return kan_add_kernel_lift_with(cat, function, NULL);
}

/* KernelLiftWithGivenKernelObject: KernelLift where the universal object P is known. */
KAN_API KanMorphism *kan_kernel_lift_with_given_kernel_object(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau, KanObject *P);
KAN_API bool kan_add_kernel_lift_with_given_kernel_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_kernel_lift_with_given_kernel_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau, KanObject *P)) {
    return kan_add_kernel_lift_with_given_kernel_object_with(cat, function, NULL);
}

/* CokernelColift( alpha: A -> B, T: object, tau: B -> T ): CokernelObject( alpha ) -> T
 * The factorization through the cokernel of a tau that, after alpha, is zero. */
KAN_API KanMorphism *kan_cokernel_colift(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau);
KAN_API bool kan_add_cokernel_colift_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau), const KanAddOptions *options);
static inline bool kan_add_cokernel_colift(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau)) {
    return kan_add_cokernel_colift_with(cat, function, NULL);
}

/* CokernelColiftWithGivenCokernelObject: CokernelColift where the universal object P is known. */
KAN_API KanMorphism *kan_cokernel_colift_with_given_cokernel_object(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau, KanObject *P);
KAN_API bool kan_add_cokernel_colift_with_given_cokernel_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_cokernel_colift_with_given_cokernel_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *T, KanMorphism *tau, KanObject *P)) {
    return kan_add_cokernel_colift_with_given_cokernel_object_with(cat, function, NULL);
}

/* MorphismFromKernelObjectToSink( alpha: A -> B ): KernelObject( alpha ) -> B
 * The kernel embedding, then alpha: a zero morphism. */
KAN_API KanMorphism *kan_morphism_from_kernel_object_to_sink(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_morphism_from_kernel_object_to_sink_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_morphism_from_kernel_object_to_sink(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_morphism_from_kernel_object_to_sink_with(cat, function, NULL);
}

/* MorphismFromKernelObjectToSinkWithGivenKernelObject: MorphismFromKernelObjectToSink where the universal object P is known. */
KAN_API KanMorphism *kan_morphism_from_kernel_object_to_sink_with_given_kernel_object(KanCategory *cat, KanMorphism *alpha, KanObject *P);
KAN_API bool kan_add_morphism_from_kernel_object_to_sink_with_given_kernel_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_morphism_from_kernel_object_to_sink_with_given_kernel_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P)) {
    return kan_add_morphism_from_kernel_object_to_sink_with_given_kernel_object_with(cat, function, NULL);
}

/* MorphismFromSourceToCokernelObject( alpha: A -> B ): A -> CokernelObject( alpha )
 * alpha, then the cokernel projection: a zero morphism. */
KAN_API KanMorphism *kan_morphism_from_source_to_cokernel_object(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_morphism_from_source_to_cokernel_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_morphism_from_source_to_cokernel_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_morphism_from_source_to_cokernel_object_with(cat, function, NULL);
}

/* MorphismFromSourceToCokernelObjectWithGivenCokernelObject: MorphismFromSourceToCokernelObject where the universal object P is known. */
KAN_API KanMorphism *kan_morphism_from_source_to_cokernel_object_with_given_cokernel_object(KanCategory *cat, KanMorphism *alpha, KanObject *P);
KAN_API bool kan_add_morphism_from_source_to_cokernel_object_with_given_cokernel_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_morphism_from_source_to_cokernel_object_with_given_cokernel_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P)) {
    return kan_add_morphism_from_source_to_cokernel_object_with_given_cokernel_object_with(cat, function, NULL);
}

/* KernelObjectFunctorial( alpha: A -> B, mu: A -> Ap, alphap: Ap -> Bp ): KernelObject( alpha ) -> KernelObject( alphap )
 * The restriction of mu to the kernels. */
KAN_API KanMorphism *kan_kernel_object_functorial(KanCategory *cat, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap);
KAN_API bool kan_add_kernel_object_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap), const KanAddOptions *options);
static inline bool kan_add_kernel_object_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap)) {
    return kan_add_kernel_object_functorial_with(cat, function, NULL);
}

/* KernelObjectFunctorialWithGivenKernelObjects: KernelObjectFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_kernel_object_functorial_with_given_kernel_objects(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap, KanObject *Pp);
KAN_API bool kan_add_kernel_object_functorial_with_given_kernel_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_kernel_object_functorial_with_given_kernel_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap, KanObject *Pp)) {
    return kan_add_kernel_object_functorial_with_given_kernel_objects_with(cat, function, NULL);
}

/* CokernelObjectFunctorial( alpha: A -> B, mu: B -> Bp, alphap: Ap -> Bp ): CokernelObject( alpha ) -> CokernelObject( alphap )
 * The morphism that mu induces on the cokernels. */
KAN_API KanMorphism *kan_cokernel_object_functorial(KanCategory *cat, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap);
KAN_API bool kan_add_cokernel_object_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap), const KanAddOptions *options);
static inline bool kan_add_cokernel_object_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap)) {
    return kan_add_cokernel_object_functorial_with(cat, function, NULL);
}

/* CokernelObjectFunctorialWithGivenCokernelObjects: CokernelObjectFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_cokernel_object_functorial_with_given_cokernel_objects(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap, KanObject *Pp);
KAN_API bool kan_add_cokernel_object_functorial_with_given_cokernel_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_cokernel_object_functorial_with_given_cokernel_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap, KanObject *Pp)) {
    return kan_add_cokernel_object_functorial_with_given_cokernel_objects_with(cat, function, NULL);
}

/* Equalizer( Y: object, D: [ Y -> Z ] ): object
 * The largest subobject of Y on which the morphisms D agree. */
KAN_API KanObject *kan_equalizer(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_equalizer_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_equalizer(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_equalizer_with(cat, function, NULL);
}

/* Coequalizer( Y: object, D: [ X -> Y ] ): object
 * The largest factor object of Y in which the morphisms D agree. */
KAN_API KanObject *kan_coequalizer(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_coequalizer_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_coequalizer(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_coequalizer_with(cat, function, NULL);
}

/* EmbeddingOfEqualizer( Y: object, D: [ Y -> Z ] ): Equalizer( Y, D ) -> Y
 * The inclusion of the equalizer. */
KAN_API KanMorphism *kan_embedding_of_equalizer(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_embedding_of_equalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_embedding_of_equalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_embedding_of_equalizer_with(cat, function, NULL);
}

/* EmbeddingOfEqualizerWithGivenEqualizer: EmbeddingOfEqualizer where the universal object P is known. */
KAN_API KanMorphism *kan_embedding_of_equalizer_with_given_equalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P);
KAN_API bool kan_add_embedding_of_equalizer_with_given_equalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_embedding_of_equalizer_with_given_equalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P)) {
    return kan_add_embedding_of_equalizer_with_given_equalizer_with(cat, function, NULL);
}

/* ProjectionOntoCoequalizer( Y: object, D: [ X -> Y ] ): Y -> Coequalizer( Y, D )
 * The projection onto the coequalizer. */
KAN_API KanMorphism *kan_projection_onto_coequalizer(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_projection_onto_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_projection_onto_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_projection_onto_coequalizer_with(cat, function, NULL);
}

/* ProjectionOntoCoequalizerWithGivenCoequalizer: ProjectionOntoCoequalizer where the universal object P is known. */
KAN_API KanMorphism *kan_projection_onto_coequalizer_with_given_coequalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P);
KAN_API bool kan_add_projection_onto_coequalizer_with_given_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_projection_onto_coequalizer_with_given_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P)) {
    return kan_add_projection_onto_coequalizer_with_given_coequalizer_with(cat, function, NULL);
}

/* UniversalMorphismIntoEqualizer( Y: object, D: [ Y -> Z ], T: object, tau: T -> Y ): T -> Equalizer( Y, D )
 * The factorization through the equalizer of a tau after which the morphisms D agree. */
KAN_API KanMorphism *kan_universal_morphism_into_equalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau);
KAN_API bool kan_add_universal_morphism_into_equalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_equalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau)) {
    return kan_add_universal_morphism_into_equalizer_with(cat, function, NULL);
}

/* UniversalMorphismIntoEqualizerWithGivenEqualizer: UniversalMorphismIntoEqualizer where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_into_equalizer_with_given_equalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_into_equalizer_with_given_equalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_equalizer_with_given_equalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau, KanObject *P)) {
    return kan_add_universal_morphism_into_equalizer_with_given_equalizer_with(cat, function, NULL);
}

/* UniversalMorphismFromCoequalizer( Y: object, D: [ X -> Y ], T: object, tau: Y -> T ): Coequalizer( Y, D ) -> T
 * The factorization through the coequalizer of a tau that makes the morphisms D agree. */
KAN_API KanMorphism *kan_universal_morphism_from_coequalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau);
KAN_API bool kan_add_universal_morphism_from_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau)) {
    return kan_add_universal_morphism_from_coequalizer_with(cat, function, NULL);
}

/* UniversalMorphismFromCoequalizerWithGivenCoequalizer: UniversalMorphismFromCoequalizer where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_from_coequalizer_with_given_coequalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_from_coequalizer_with_given_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_coequalizer_with_given_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau, KanObject *P)) {
    return kan_add_universal_morphism_from_coequalizer_with_given_coequalizer_with(cat, function, NULL);
}

/* MorphismFromEqualizerToSink( Y: object, D: [ Y -> Z ] ): Equalizer( Y, D ) -> Z
 * The embedding of the equalizer, then any morphism of D. */
KAN_API KanMorphism *kan_morphism_from_equalizer_to_sink(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_morphism_from_equalizer_to_sink_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_morphism_from_equalizer_to_sink(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_morphism_from_equalizer_to_sink_with(cat, function, NULL);
}

/* MorphismFromEqualizerToSinkWithGivenEqualizer: MorphismFromEqualizerToSink where the universal object P is known. */
KAN_API KanMorphism *kan_morphism_from_equalizer_to_sink_with_given_equalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P);
KAN_API bool kan_add_morphism_from_equalizer_to_sink_with_given_equalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_morphism_from_equalizer_to_sink_with_given_equalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P)) {
    return kan_add_morphism_from_equalizer_to_sink_with_given_equalizer_with(cat, function, NULL);
}

/* MorphismFromSourceToCoequalizer( Y: object, D: [ X -> Y ] ): X -> Coequalizer( Y, D )
 * Any morphism of D, then the projection onto the coequalizer. */
KAN_API KanMorphism *kan_morphism_from_source_to_coequalizer(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_morphism_from_source_to_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_morphism_from_source_to_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_morphism_from_source_to_coequalizer_with(cat, function, NULL);
}

/* MorphismFromSourceToCoequalizerWithGivenCoequalizer: MorphismFromSourceToCoequalizer where the universal object P is known. */
KAN_API KanMorphism *kan_morphism_from_source_to_coequalizer_with_given_coequalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P);
KAN_API bool kan_add_morphism_from_source_to_coequalizer_with_given_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_morphism_from_source_to_coequalizer_with_given_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P)) {
    return kan_add_morphism_from_source_to_coequalizer_with_given_coequalizer_with(cat, function, NULL);
}

/* EqualizerFunctorial( D: [ Y -> Z ], mu: Y -> Yp, Dp: [ Yp -> Zp ] ): Equalizer( Y, D ) -> Equalizer( Yp, Dp )
 * The restriction of mu to the equalizers. */
KAN_API KanMorphism *kan_equalizer_functorial(KanCategory *cat, KanList *D, KanMorphism *mu, KanList *Dp);
KAN_API bool kan_add_equalizer_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanMorphism *mu, KanList *Dp), const KanAddOptions *options);
static inline bool kan_add_equalizer_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanMorphism *mu, KanList *Dp)) {
    return kan_add_equalizer_functorial_with(cat, function, NULL);
}

/* EqualizerFunctorialWithGivenEqualizers: EqualizerFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_equalizer_functorial_with_given_equalizers(KanCategory *cat, KanObject *P, KanList *D, KanMorphism *mu, KanList *Dp, KanObject *Pp);
KAN_API bool kan_add_equalizer_functorial_with_given_equalizers_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanMorphism *mu, KanList *Dp, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_equalizer_functorial_with_given_equalizers(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanMorphism *mu, KanList *Dp, KanObject *Pp)) {
    return kan_add_equalizer_functorial_with_given_equalizers_with(cat, function, NULL);
}

/* CoequalizerFunctorial( D: [ X -> Y ], mu: Y -> Yp, Dp: [ Xp -> Yp ] ): Coequalizer( Y, D ) -> Coequalizer( Yp, Dp )
 * The morphism that mu induces on the coequalizers. */
KAN_API KanMorphism *kan_coequalizer_functorial(KanCategory *cat, KanList *D, KanMorphism *mu, KanList *Dp);
KAN_API bool kan_add_coequalizer_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanMorphism *mu, KanList *Dp), const KanAddOptions *options);
static inline bool kan_add_coequalizer_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanMorphism *mu, KanList *Dp)) {
    return kan_add_coequalizer_functorial_with(cat, function, NULL);
}

/* CoequalizerFunctorialWithGivenCoequalizers: CoequalizerFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_coequalizer_functorial_with_given_coequalizers(KanCategory *cat, KanObject *P, KanList *D, KanMorphism *mu, KanList *Dp, KanObject *Pp);
KAN_API bool kan_add_coequalizer_functorial_with_given_coequalizers_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanMorphism *mu, KanList *Dp, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_coequalizer_functorial_with_given_coequalizers(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanMorphism *mu, KanList *Dp, KanObject *Pp)) {
    return kan_add_coequalizer_functorial_with_given_coequalizers_with(cat, function, NULL);
}

/* JointPairwiseDifferencesOfMorphismsIntoDirectProduct( Y: object, D: [ Y -> Z ] ): Y -> _
 * The morphism into a product whose components are the differences of neighbours in D. */
KAN_API KanMorphism *kan_joint_pairwise_differences_of_morphisms_into_direct_product(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_joint_pairwise_differences_of_morphisms_into_direct_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_joint_pairwise_differences_of_morphisms_into_direct_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_joint_pairwise_differences_of_morphisms_into_direct_product_with(cat, function, NULL);
}

/* JointPairwiseDifferencesOfMorphismsFromCoproduct( Y: object, D: [ X -> Y ] ): _ -> Y
 * The morphism out of a coproduct whose components are the differences of neighbours in D. */
KAN_API KanMorphism *kan_joint_pairwise_differences_of_morphisms_from_coproduct(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_joint_pairwise_differences_of_morphisms_from_coproduct_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_joint_pairwise_differences_of_morphisms_from_coproduct(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_joint_pairwise_differences_of_morphisms_from_coproduct_with(cat, function, NULL);
}

/* IsomorphismFromEqualizerToKernelOfJointPairwiseDifferencesOfMorphismsIntoDirectProduct( Y: object, D: [ Y -> Z ] ): Equalizer( Y, D ) -> KernelObject( JointPairwiseDifferencesOfMorphismsIntoDirectProduct( Y, D ) )
 * The comparison of the equalizer with the kernel of the differences. */
KAN_API KanMorphism *kan_isomorphism_from_equalizer_to_kernel_of_joint_pairwise_differences_of_morphisms_into_direct_product(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_isomorphism_from_equalizer_to_kernel_of_joint_pairwise_differences_of_morphisms_into_direct_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_equalizer_to_kernel_of_joint_pairwise_differences_of_morphisms_into_direct_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_isomorphism_from_equalizer_to_kernel_of_joint_pairwise_differences_of_morphisms_into_direct_product_with(cat, function, NULL);
}

/* IsomorphismFromCokernelOfJointPairwiseDifferencesOfMorphismsFromCoproductToCoequalizer( Y: object, D: [ X -> Y ] ): CokernelObject( JointPairwiseDifferencesOfMorphismsFromCoproduct( Y, D ) ) -> Coequalizer( Y, D )
 * The comparison of the cokernel of the differences with the coequalizer. */
KAN_API KanMorphism *kan_isomorphism_from_cokernel_of_joint_pairwise_differences_of_morphisms_from_coproduct_to_coequalizer(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_isomorphism_from_cokernel_of_joint_pairwise_differences_of_morphisms_from_coproduct_to_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_cokernel_of_joint_pairwise_differences_of_morphisms_from_coproduct_to_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_isomorphism_from_cokernel_of_joint_pairwise_differences_of_morphisms_from_coproduct_to_coequalizer_with(cat, function, NULL);
}

/* IsomorphismFromKernelOfJointPairwiseDifferencesOfMorphismsIntoDirectProductToEqualizer( Y: object, D: [ Y -> Z ] ): KernelObject( JointPairwiseDifferencesOfMorphismsIntoDirectProduct( Y, D ) ) -> Equalizer( Y, D )
 * The comparison of the kernel of the differences with the equalizer. */
KAN_API KanMorphism *kan_isomorphism_from_kernel_of_joint_pairwise_differences_of_morphisms_into_direct_product_to_equalizer(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_isomorphism_from_kernel_of_joint_pairwise_differences_of_morphisms_into_direct_product_to_equalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_kernel_of_joint_pairwise_differences_of_morphisms_into_direct_product_to_equalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_isomorphism_from_kernel_of_joint_pairwise_differences_of_morphisms_into_direct_product_to_equalizer_with(cat, function, NULL);
}

/* IsomorphismFromCoequalizerToCokernelOfJointPairwiseDifferencesOfMorphismsFromCoproduct( Y: object, D: [ X -> Y ] ): Coequalizer( Y, D ) -> CokernelObject( JointPairwiseDifferencesOfMorphismsFromCoproduct( Y, D ) )
 * The comparison of the coequalizer with the cokernel of the differences. */
KAN_API KanMorphism *kan_isomorphism_from_coequalizer_to_cokernel_of_joint_pairwise_differences_of_morphisms_from_coproduct(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_isomorphism_from_coequalizer_to_cokernel_of_joint_pairwise_differences_of_morphisms_from_coproduct_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_coequalizer_to_cokernel_of_joint_pairwise_differences_of_morphisms_from_coproduct(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_isomorphism_from_coequalizer_to_cokernel_of_joint_pairwise_differences_of_morphisms_from_coproduct_with(cat, function, NULL);
}

/* CoequalizerOfIdentityAndAutomorphisms( Y: object, D: [ Y -> Y ] ): object
 * The largest factor object of Y on which the automorphisms D act trivially. */
KAN_API KanObject *kan_coequalizer_of_identity_and_automorphisms(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_coequalizer_of_identity_and_automorphisms_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_coequalizer_of_identity_and_automorphisms(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_coequalizer_of_identity_and_automorphisms_with(cat, function, NULL);
}

/* ProjectionOntoCoequalizerOfIdentityAndAutomorphisms( Y: object, D: [ Y -> Y ] ): Y -> CoequalizerOfIdentityAndAutomorphisms( Y, D )
 * The projection onto the quotient by the automorphisms. */
KAN_API KanMorphism *kan_projection_onto_coequalizer_of_identity_and_automorphisms(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_projection_onto_coequalizer_of_identity_and_automorphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_projection_onto_coequalizer_of_identity_and_automorphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_projection_onto_coequalizer_of_identity_and_automorphisms_with(cat, function, NULL);
}

/* ProjectionOntoCoequalizerOfIdentityAndAutomorphismsWithGivenCoequalizer: ProjectionOntoCoequalizerOfIdentityAndAutomorphisms where the universal object P is known. */
KAN_API KanMorphism *kan_projection_onto_coequalizer_of_identity_and_automorphisms_with_given_coequalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P);
KAN_API bool kan_add_projection_onto_coequalizer_of_identity_and_automorphisms_with_given_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_projection_onto_coequalizer_of_identity_and_automorphisms_with_given_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *P)) {
    return kan_add_projection_onto_coequalizer_of_identity_and_automorphisms_with_given_coequalizer_with(cat, function, NULL);
}

/* UniversalMorphismFromCoequalizerOfIdentityAndAutomorphisms( Y: object, D: [ Y -> Y ], T: object, tau: Y -> T ): CoequalizerOfIdentityAndAutomorphisms( Y, D ) -> T
 * The factorization through the quotient of a tau that the automorphisms leave unchanged. */
KAN_API KanMorphism *kan_universal_morphism_from_coequalizer_of_identity_and_automorphisms(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau);
KAN_API bool kan_add_universal_morphism_from_coequalizer_of_identity_and_automorphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_coequalizer_of_identity_and_automorphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau)) {
    return kan_add_universal_morphism_from_coequalizer_of_identity_and_automorphisms_with(cat, function, NULL);
}

/* UniversalMorphismFromCoequalizerOfIdentityAndAutomorphismsWithGivenCoequalizer: UniversalMorphismFromCoequalizerOfIdentityAndAutomorphisms where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_from_coequalizer_of_identity_and_automorphisms_with_given_coequalizer(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_from_coequalizer_of_identity_and_automorphisms_with_given_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_coequalizer_of_identity_and_automorphisms_with_given_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D, KanObject *T, KanMorphism *tau, KanObject *P)) {
    return kan_add_universal_morphism_from_coequalizer_of_identity_and_automorphisms_with_given_coequalizer_with(cat, function, NULL);
}

/* CoequalizerOfIdentityAndAutomorphismsFunctorial( D: [ Y -> Y ], mu: Y -> Yp, Dp: [ Yp -> Yp ] ): CoequalizerOfIdentityAndAutomorphisms( Y, D ) -> CoequalizerOfIdentityAndAutomorphisms( Yp, Dp )
 * The morphism that mu induces on the quotients. */
KAN_API KanMorphism *kan_coequalizer_of_identity_and_automorphisms_functorial(KanCategory *cat, KanList *D, KanMorphism *mu, KanList *Dp);
KAN_API bool kan_add_coequalizer_of_identity_and_automorphisms_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanMorphism *mu, KanList *Dp), const KanAddOptions *options);
static inline bool kan_add_coequalizer_of_identity_and_automorphisms_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanMorphism *mu, KanList *Dp)) {
    return kan_add_coequalizer_of_identity_and_automorphisms_functorial_with(cat, function, NULL);
}

/* CoequalizerOfIdentityAndAutomorphismsFunctorialWithGivenCoequalizers: CoequalizerOfIdentityAndAutomorphismsFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_coequalizer_of_identity_and_automorphisms_functorial_with_given_coequalizers(KanCategory *cat, KanObject *P, KanList *D, KanMorphism *mu, KanList *Dp, KanObject *Pp);
KAN_API bool kan_add_coequalizer_of_identity_and_automorphisms_functorial_with_given_coequalizers_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanMorphism *mu, KanList *Dp, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_coequalizer_of_identity_and_automorphisms_functorial_with_given_coequalizers(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanMorphism *mu, KanList *Dp, KanObject *Pp)) {
    return kan_add_coequalizer_of_identity_and_automorphisms_functorial_with_given_coequalizers_with(cat, function, NULL);
}

/* IsomorphismFromCoequalizerOfIdentityAndAutomorphismsToCoequalizer( Y: object, D: [ Y -> Y ] ): CoequalizerOfIdentityAndAutomorphisms( Y, D ) -> Coequalizer( Y, WithIdentity( Y, D ) )
 * The comparison of the quotient with the coequalizer of the identity and D. */
KAN_API KanMorphism *kan_isomorphism_from_coequalizer_of_identity_and_automorphisms_to_coequalizer(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_isomorphism_from_coequalizer_of_identity_and_automorphisms_to_coequalizer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_coequalizer_of_identity_and_automorphisms_to_coequalizer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_isomorphism_from_coequalizer_of_identity_and_automorphisms_to_coequalizer_with(cat, function, NULL);
}

/* IsomorphismFromCoequalizerToCoequalizerOfIdentityAndAutomorphisms( Y: object, D: [ Y -> Y ] ): Coequalizer( Y, WithIdentity( Y, D ) ) -> CoequalizerOfIdentityAndAutomorphisms( Y, D )
 * The comparison of the coequalizer of the identity and D with the quotient. */
KAN_API KanMorphism *kan_isomorphism_from_coequalizer_to_coequalizer_of_identity_and_automorphisms(KanCategory *cat, KanObject *Y, KanList *D);
KAN_API bool kan_add_isomorphism_from_coequalizer_to_coequalizer_of_identity_and_automorphisms_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_coequalizer_to_coequalizer_of_identity_and_automorphisms(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *Y, KanList *D)) {
    return kan_add_isomorphism_from_coequalizer_to_coequalizer_of_identity_and_automorphisms_with(cat, function, NULL);
}

/* FiberProduct( D: [ A[i] -> B ] ): object
 * The part of the product of the sources on which the morphisms D agree. */
KAN_API KanObject *kan_fiber_product(KanCategory *cat, KanList *D);
KAN_API bool kan_add_fiber_product_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *D), const KanAddOptions *options);
static inline bool kan_add_fiber_product(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *D)) {
    return kan_add_fiber_product_with(cat, function, NULL);
}

/* Pushout( D: [ B -> A[i] ] ): object
 * The ranges of the morphisms D, glued together along their common source. */
KAN_API KanObject *kan_pushout(KanCategory *cat, KanList *D);
KAN_API bool kan_add_pushout_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *D), const KanAddOptions *options);
static inline bool kan_add_pushout(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *D)) {
    return kan_add_pushout_with(cat, function, NULL);
}

/* ProjectionInFactorOfFiberProduct( D: [ A[i] -> B ], k: position in D ): FiberProduct( D ) -> A[k]
 * The projection of the fiber product to the source of D[k]. */
KAN_API KanMorphism *kan_projection_in_factor_of_fiber_product(KanCategory *cat, KanList *D, int64_t k);
KAN_API bool kan_add_projection_in_factor_of_fiber_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, int64_t k), const KanAddOptions *options);
static inline bool kan_add_projection_in_factor_of_fiber_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, int64_t k)) {
    return kan_add_projection_in_factor_of_fiber_product_with(cat, function, NULL);
}

/* ProjectionInFactorOfFiberProductWithGivenFiberProduct: ProjectionInFactorOfFiberProduct where the universal object P is known. */
KAN_API KanMorphism *kan_projection_in_factor_of_fiber_product_with_given_fiber_product(KanCategory *cat, KanList *D, int64_t k, KanObject *P);
KAN_API bool kan_add_projection_in_factor_of_fiber_product_with_given_fiber_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, int64_t k, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_projection_in_factor_of_fiber_product_with_given_fiber_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, int64_t k, KanObject *P)) {
    return kan_add_projection_in_factor_of_fiber_product_with_given_fiber_product_with(cat, function, NULL);
}

/* InjectionOfCofactorOfPushout( D: [ B -> A[i] ], k: position in D ): A[k] -> Pushout( D )
 * The morphism from the range of D[k] into the pushout. */
KAN_API KanMorphism *kan_injection_of_cofactor_of_pushout(KanCategory *cat, KanList *D, int64_t k);
KAN_API bool kan_add_injection_of_cofactor_of_pushout_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, int64_t k), const KanAddOptions *options);
static inline bool kan_add_injection_of_cofactor_of_pushout(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, int64_t k)) {
    return kan_add_injection_of_cofactor_of_pushout_with(cat, function, NULL);
}

/* InjectionOfCofactorOfPushoutWithGivenPushout: InjectionOfCofactorOfPushout where the universal object P is known. */
KAN_API KanMorphism *kan_injection_of_cofactor_of_pushout_with_given_pushout(KanCategory *cat, KanList *D, int64_t k, KanObject *P);
KAN_API bool kan_add_injection_of_cofactor_of_pushout_with_given_pushout_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, int64_t k, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_injection_of_cofactor_of_pushout_with_given_pushout(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, int64_t k, KanObject *P)) {
    return kan_add_injection_of_cofactor_of_pushout_with_given_pushout_with(cat, function, NULL);
}

/* UniversalMorphismIntoFiberProduct( D: [ A[i] -> B ], T: object, tau: [ T -> A[i] ] ): T -> FiberProduct( D )
 * The morphism into the fiber product whose components are the cone tau. */
KAN_API KanMorphism *kan_universal_morphism_into_fiber_product(KanCategory *cat, KanList *D, KanObject *T, KanList *tau);
KAN_API bool kan_add_universal_morphism_into_fiber_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *T, KanList *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_fiber_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *T, KanList *tau)) {
    return kan_add_universal_morphism_into_fiber_product_with(cat, function, NULL);
}

/* UniversalMorphismIntoFiberProductWithGivenFiberProduct: UniversalMorphismIntoFiberProduct where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_into_fiber_product_with_given_fiber_product(KanCategory *cat, KanList *D, KanObject *T, KanList *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_into_fiber_product_with_given_fiber_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *T, KanList *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_fiber_product_with_given_fiber_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *T, KanList *tau, KanObject *P)) {
    return kan_add_universal_morphism_into_fiber_product_with_given_fiber_product_with(cat, function, NULL);
}

/* UniversalMorphismFromPushout( D: [ B -> A[i] ], T: object, tau: [ A[i] -> T ] ): Pushout( D ) -> T
 * The morphism out of the pushout whose components are the cocone tau. */
KAN_API KanMorphism *kan_universal_morphism_from_pushout(KanCategory *cat, KanList *D, KanObject *T, KanList *tau);
KAN_API bool kan_add_universal_morphism_from_pushout_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *T, KanList *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_pushout(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *T, KanList *tau)) {
    return kan_add_universal_morphism_from_pushout_with(cat, function, NULL);
}

/* UniversalMorphismFromPushoutWithGivenPushout: UniversalMorphismFromPushout where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_from_pushout_with_given_pushout(KanCategory *cat, KanList *D, KanObject *T, KanList *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_from_pushout_with_given_pushout_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *T, KanList *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_pushout_with_given_pushout(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *T, KanList *tau, KanObject *P)) {
    return kan_add_universal_morphism_from_pushout_with_given_pushout_with(cat, function, NULL);
}

/* MorphismFromFiberProductToSink( D: [ A[i] -> B ] ): FiberProduct( D ) -> B
 * The diagonal of the pullback diagram. */
KAN_API KanMorphism *kan_morphism_from_fiber_product_to_sink(KanCategory *cat, KanList *D);
KAN_API bool kan_add_morphism_from_fiber_product_to_sink_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D), const KanAddOptions *options);
static inline bool kan_add_morphism_from_fiber_product_to_sink(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D)) {
    return kan_add_morphism_from_fiber_product_to_sink_with(cat, function, NULL);
}

/* MorphismFromFiberProductToSinkWithGivenFiberProduct: MorphismFromFiberProductToSink where the universal object P is known. */
KAN_API KanMorphism *kan_morphism_from_fiber_product_to_sink_with_given_fiber_product(KanCategory *cat, KanList *D, KanObject *P);
KAN_API bool kan_add_morphism_from_fiber_product_to_sink_with_given_fiber_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_morphism_from_fiber_product_to_sink_with_given_fiber_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *P)) {
    return kan_add_morphism_from_fiber_product_to_sink_with_given_fiber_product_with(cat, function, NULL);
}

/* MorphismFromSourceToPushout( D: [ B -> A[i] ] ): B -> Pushout( D )
 * The diagonal of the pushout diagram. */
KAN_API KanMorphism *kan_morphism_from_source_to_pushout(KanCategory *cat, KanList *D);
KAN_API bool kan_add_morphism_from_source_to_pushout_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D), const KanAddOptions *options);
static inline bool kan_add_morphism_from_source_to_pushout(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D)) {
    return kan_add_morphism_from_source_to_pushout_with(cat, function, NULL);
}

/* MorphismFromSourceToPushoutWithGivenPushout: MorphismFromSourceToPushout where the universal object P is known. */
KAN_API KanMorphism *kan_morphism_from_source_to_pushout_with_given_pushout(KanCategory *cat, KanList *D, KanObject *P);
KAN_API bool kan_add_morphism_from_source_to_pushout_with_given_pushout_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_morphism_from_source_to_pushout_with_given_pushout(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanObject *P)) {
    return kan_add_morphism_from_source_to_pushout_with_given_pushout_with(cat, function, NULL);
}

/* FiberProductFunctorial( D: [ A[i] -> B ], L: [ A[i] -> Ap[i] ], Dp: [ Ap[i] -> Bp ] ): FiberProduct( D ) -> FiberProduct( Dp )
 * The morphism that L induces on the fiber products. */
KAN_API KanMorphism *kan_fiber_product_functorial(KanCategory *cat, KanList *D, KanList *L, KanList *Dp);
KAN_API bool kan_add_fiber_product_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanList *L, KanList *Dp), const KanAddOptions *options);
static inline bool kan_add_fiber_product_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanList *L, KanList *Dp)) {
    return kan_add_fiber_product_functorial_with(cat, function, NULL);
}

/* FiberProductFunctorialWithGivenFiberProducts: FiberProductFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_fiber_product_functorial_with_given_fiber_products(KanCategory *cat, KanObject *P, KanList *D, KanList *L, KanList *Dp, KanObject *Pp);
KAN_API bool kan_add_fiber_product_functorial_with_given_fiber_products_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanList *L, KanList *Dp, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_fiber_product_functorial_with_given_fiber_products(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanList *L, KanList *Dp, KanObject *Pp)) {
    return kan_add_fiber_product_functorial_with_given_fiber_products_with(cat, function, NULL);
}

/* PushoutFunctorial( D: [ B -> A[i] ], L: [ A[i] -> Ap[i] ], Dp: [ Bp -> Ap[i] ] ): Pushout( D ) -> Pushout( Dp )
 * The morphism that L induces on the pushouts. */
KAN_API KanMorphism *kan_pushout_functorial(KanCategory *cat, KanList *D, KanList *L, KanList *Dp);
KAN_API bool kan_add_pushout_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanList *L, KanList *Dp), const KanAddOptions *options);
static inline bool kan_add_pushout_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D, KanList *L, KanList *Dp)) {
    return kan_add_pushout_functorial_with(cat, function, NULL);
}

/* PushoutFunctorialWithGivenPushouts: PushoutFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_pushout_functorial_with_given_pushouts(KanCategory *cat, KanObject *P, KanList *D, KanList *L, KanList *Dp, KanObject *Pp);
KAN_API bool kan_add_pushout_functorial_with_given_pushouts_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanList *L, KanList *Dp, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_pushout_functorial_with_given_pushouts(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanList *D, KanList *L, KanList *Dp, KanObject *Pp)) {
    return kan_add_pushout_functorial_with_given_pushouts_with(cat, function, NULL);
}

/* IsomorphismFromFiberProductToEqualizerOfDirectProductDiagram( D: [ A[i] -> B ] ): FiberProduct( D ) -> ProductDiagramEqualizer( D )
 * The comparison of the fiber product with its construction as an equalizer inside a product. */
KAN_API KanMorphism *kan_isomorphism_from_fiber_product_to_equalizer_of_direct_product_diagram(KanCategory *cat, KanList *D);
KAN_API bool kan_add_isomorphism_from_fiber_product_to_equalizer_of_direct_product_diagram_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_fiber_product_to_equalizer_of_direct_product_diagram(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D)) {
    return kan_add_isomorphism_from_fiber_product_to_equalizer_of_direct_product_diagram_with(cat, function, NULL);
}

/* IsomorphismFromCoequalizerOfCoproductDiagramToPushout( D: [ B -> A[i] ] ): CoproductDiagramCoequalizer( D ) -> Pushout( D )
 * The comparison of the pushout's construction as a coequalizer of a coproduct with the pushout. */
KAN_API KanMorphism *kan_isomorphism_from_coequalizer_of_coproduct_diagram_to_pushout(KanCategory *cat, KanList *D);
KAN_API bool kan_add_isomorphism_from_coequalizer_of_coproduct_diagram_to_pushout_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_coequalizer_of_coproduct_diagram_to_pushout(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D)) {
    return kan_add_isomorphism_from_coequalizer_of_coproduct_diagram_to_pushout_with(cat, function, NULL);
}

/* IsomorphismFromEqualizerOfDirectProductDiagramToFiberProduct( D: [ A[i] -> B ] ): ProductDiagramEqualizer( D ) -> FiberProduct( D )
 * The comparison of the fiber product's construction as an equalizer inside a product with the fiber product. */
KAN_API KanMorphism *kan_isomorphism_from_equalizer_of_direct_product_diagram_to_fiber_product(KanCategory *cat, KanList *D);
KAN_API bool kan_add_isomorphism_from_equalizer_of_direct_product_diagram_to_fiber_product_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_equalizer_of_direct_product_diagram_to_fiber_product(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D)) {
    return kan_add_isomorphism_from_equalizer_of_direct_product_diagram_to_fiber_product_with(cat, function, NULL);
}

/* IsomorphismFromPushoutToCoequalizerOfCoproductDiagram( D: [ B -> A[i] ] ): Pushout( D ) -> CoproductDiagramCoequalizer( D )
 * The comparison of the pushout with its construction as a coequalizer of a coproduct. */
KAN_API KanMorphism *kan_isomorphism_from_pushout_to_coequalizer_of_coproduct_diagram(KanCategory *cat, KanList *D);
KAN_API bool kan_add_isomorphism_from_pushout_to_coequalizer_of_coproduct_diagram_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_pushout_to_coequalizer_of_coproduct_diagram(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *D)) {
    return kan_add_isomorphism_from_pushout_to_coequalizer_of_coproduct_diagram_with(cat, function, NULL);
}

/* ImageObject( alpha: A -> B ): object
 * The smallest subobject of B through which alpha factors. */
KAN_API KanObject *kan_image_object(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_image_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_image_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_image_object_with(cat, function, NULL);
}

/* CoimageObject( alpha: A -> B ): object
 * The smallest factor object of A through which alpha factors. */
KAN_API KanObject *kan_coimage_object(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_coimage_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_coimage_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_coimage_object_with(cat, function, NULL);
}

/* ImageEmbedding( alpha: A -> B ): ImageObject( alpha ) -> B
 * The inclusion of the image of alpha. */
KAN_API KanMorphism *kan_image_embedding(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_image_embedding_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_image_embedding(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_image_embedding_with(cat, function, NULL);
}

/* ImageEmbeddingWithGivenImageObject: ImageEmbedding where the universal object P is known. */
KAN_API KanMorphism *kan_image_embedding_with_given_image_object(KanCategory *cat, KanMorphism *alpha, KanObject *P);
KAN_API bool kan_add_image_embedding_with_given_image_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_image_embedding_with_given_image_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P)) {
    return kan_add_image_embedding_with_given_image_object_with(cat, function, NULL);
}

/* CoimageProjection( alpha: A -> B ): A -> CoimageObject( alpha )
 * The projection onto the coimage of alpha. */
KAN_API KanMorphism *kan_coimage_projection(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_coimage_projection_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_coimage_projection(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_coimage_projection_with(cat, function, NULL);
}

/* CoimageProjectionWithGivenCoimageObject: CoimageProjection where the universal object P is known. */
KAN_API KanMorphism *kan_coimage_projection_with_given_coimage_object(KanCategory *cat, KanMorphism *alpha, KanObject *P);
KAN_API bool kan_add_coimage_projection_with_given_coimage_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_coimage_projection_with_given_coimage_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P)) {
    return kan_add_coimage_projection_with_given_coimage_object_with(cat, function, NULL);
}

/* CoastrictionToImage( alpha: A -> B ): A -> ImageObject( alpha )
 * alpha as a morphism to its image. */
KAN_API KanMorphism *kan_coastriction_to_image(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_coastriction_to_image_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_coastriction_to_image(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_coastriction_to_image_with(cat, function, NULL);
}

/* CoastrictionToImageWithGivenImageObject: CoastrictionToImage where the universal object P is known. */
KAN_API KanMorphism *kan_coastriction_to_image_with_given_image_object(KanCategory *cat, KanMorphism *alpha, KanObject *P);
KAN_API bool kan_add_coastriction_to_image_with_given_image_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_coastriction_to_image_with_given_image_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P)) {
    return kan_add_coastriction_to_image_with_given_image_object_with(cat, function, NULL);
}

/* AstrictionToCoimage( alpha: A -> B ): CoimageObject( alpha ) -> B
 * alpha as a morphism from its coimage. */
KAN_API KanMorphism *kan_astriction_to_coimage(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_astriction_to_coimage_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_astriction_to_coimage(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_astriction_to_coimage_with(cat, function, NULL);
}

/* AstrictionToCoimageWithGivenCoimageObject: AstrictionToCoimage where the universal object P is known. */
KAN_API KanMorphism *kan_astriction_to_coimage_with_given_coimage_object(KanCategory *cat, KanMorphism *alpha, KanObject *P);
KAN_API bool kan_add_astriction_to_coimage_with_given_coimage_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_astriction_to_coimage_with_given_coimage_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanObject *P)) {
    return kan_add_astriction_to_coimage_with_given_coimage_object_with(cat, function, NULL);
}

/* UniversalMorphismFromImage( alpha: A -> B, tau: [ A -> M, M -> B ] ): ImageObject( alpha ) -> M
 * The inclusion of the image in M, where alpha is tau[1] followed by the monomorphism tau[2]. */
KAN_API KanMorphism *kan_universal_morphism_from_image(KanCategory *cat, KanMorphism *alpha, KanList *tau);
KAN_API bool kan_add_universal_morphism_from_image_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_image(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *tau)) {
    return kan_add_universal_morphism_from_image_with(cat, function, NULL);
}

/* UniversalMorphismFromImageWithGivenImageObject: UniversalMorphismFromImage where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_from_image_with_given_image_object(KanCategory *cat, KanMorphism *alpha, KanList *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_from_image_with_given_image_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_from_image_with_given_image_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *tau, KanObject *P)) {
    return kan_add_universal_morphism_from_image_with_given_image_object_with(cat, function, NULL);
}

/* UniversalMorphismIntoCoimage( alpha: A -> B, tau: [ A -> M, M -> B ] ): M -> CoimageObject( alpha )
 * The projection of M onto the coimage, where alpha is the epimorphism tau[1] followed by tau[2]. */
KAN_API KanMorphism *kan_universal_morphism_into_coimage(KanCategory *cat, KanMorphism *alpha, KanList *tau);
KAN_API bool kan_add_universal_morphism_into_coimage_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *tau), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_coimage(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *tau)) {
    return kan_add_universal_morphism_into_coimage_with(cat, function, NULL);
}

/* UniversalMorphismIntoCoimageWithGivenCoimageObject: UniversalMorphismIntoCoimage where the universal object P is known. */
KAN_API KanMorphism *kan_universal_morphism_into_coimage_with_given_coimage_object(KanCategory *cat, KanMorphism *alpha, KanList *tau, KanObject *P);
KAN_API bool kan_add_universal_morphism_into_coimage_with_given_coimage_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *tau, KanObject *P), const KanAddOptions *options);
static inline bool kan_add_universal_morphism_into_coimage_with_given_coimage_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanList *tau, KanObject *P)) {
    return kan_add_universal_morphism_into_coimage_with_given_coimage_object_with(cat, function, NULL);
}

/* ImageObjectFunctorial( alpha: A -> B, nu: B -> Bp, alphap: Ap -> Bp ): ImageObject( alpha ) -> ImageObject( alphap )
 * The restriction of nu to the images. */
KAN_API KanMorphism *kan_image_object_functorial(KanCategory *cat, KanMorphism *alpha, KanMorphism *nu, KanMorphism *alphap);
KAN_API bool kan_add_image_object_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *nu, KanMorphism *alphap), const KanAddOptions *options);
static inline bool kan_add_image_object_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *nu, KanMorphism *alphap)) {
    return kan_add_image_object_functorial_with(cat, function, NULL);
}

/* ImageObjectFunctorialWithGivenImageObjects: ImageObjectFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_image_object_functorial_with_given_image_objects(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *nu, KanMorphism *alphap, KanObject *Pp);
KAN_API bool kan_add_image_object_functorial_with_given_image_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *nu, KanMorphism *alphap, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_image_object_functorial_with_given_image_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *nu, KanMorphism *alphap, KanObject *Pp)) {
    return kan_add_image_object_functorial_with_given_image_objects_with(cat, function, NULL);
}

/* CoimageObjectFunctorial( alpha: A -> B, mu: A -> Ap, alphap: Ap -> Bp ): CoimageObject( alpha ) -> CoimageObject( alphap )
 * The morphism that mu induces on the coimages. */
KAN_API KanMorphism *kan_coimage_object_functorial(KanCategory *cat, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap);
KAN_API bool kan_add_coimage_object_functorial_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap), const KanAddOptions *options);
static inline bool kan_add_coimage_object_functorial(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap)) {
    return kan_add_coimage_object_functorial_with(cat, function, NULL);
}

/* CoimageObjectFunctorialWithGivenCoimageObjects: CoimageObjectFunctorial where source P and range Pp are known. */
KAN_API KanMorphism *kan_coimage_object_functorial_with_given_coimage_objects(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap, KanObject *Pp);
KAN_API bool kan_add_coimage_object_functorial_with_given_coimage_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_coimage_object_functorial_with_given_coimage_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanMorphism *mu, KanMorphism *alphap, KanObject *Pp)) {
    return kan_add_coimage_object_functorial_with_given_coimage_objects_with(cat, function, NULL);
}

/* MorphismFromCoimageToImage( alpha: A -> B ): CoimageObject( alpha ) -> ImageObject( alpha )
 * The morphism that alpha induces from its coimage to its image. */
KAN_API KanMorphism *kan_morphism_from_coimage_to_image(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_morphism_from_coimage_to_image_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_morphism_from_coimage_to_image(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_morphism_from_coimage_to_image_with(cat, function, NULL);
}

/* MorphismFromCoimageToImageWithGivenObjects: MorphismFromCoimageToImage where source P and range Pp are known. */
KAN_API KanMorphism *kan_morphism_from_coimage_to_image_with_given_objects(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanObject *Pp);
KAN_API bool kan_add_morphism_from_coimage_to_image_with_given_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_morphism_from_coimage_to_image_with_given_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanObject *Pp)) {
    return kan_add_morphism_from_coimage_to_image_with_given_objects_with(cat, function, NULL);
}

/* InverseOfMorphismFromCoimageToImage( alpha: A -> B ): ImageObject( alpha ) -> CoimageObject( alpha )
 * The inverse of that morphism, which the isomorphism theorem promises. */
KAN_API KanMorphism *kan_inverse_of_morphism_from_coimage_to_image(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_inverse_of_morphism_from_coimage_to_image_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_inverse_of_morphism_from_coimage_to_image(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_inverse_of_morphism_from_coimage_to_image_with(cat, function, NULL);
}

/* InverseOfMorphismFromCoimageToImageWithGivenObjects: InverseOfMorphismFromCoimageToImage where source P and range Pp are known. */
KAN_API KanMorphism *kan_inverse_of_morphism_from_coimage_to_image_with_given_objects(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanObject *Pp);
KAN_API bool kan_add_inverse_of_morphism_from_coimage_to_image_with_given_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanObject *Pp), const KanAddOptions *options);
static inline bool kan_add_inverse_of_morphism_from_coimage_to_image_with_given_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *P, KanMorphism *alpha, KanObject *Pp)) {
    return kan_add_inverse_of_morphism_from_coimage_to_image_with_given_objects_with(cat, function, NULL);
}

/* IsomorphismFromImageObjectToKernelOfCokernel( alpha: A -> B ): ImageObject( alpha ) -> KernelObject( CokernelProjection( alpha ) )
 * The comparison of the image with the kernel of the cokernel projection. */
KAN_API KanMorphism *kan_isomorphism_from_image_object_to_kernel_of_cokernel(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_isomorphism_from_image_object_to_kernel_of_cokernel_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_image_object_to_kernel_of_cokernel(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_isomorphism_from_image_object_to_kernel_of_cokernel_with(cat, function, NULL);
}

/* IsomorphismFromCokernelOfKernelToCoimage( alpha: A -> B ): CokernelObject( KernelEmbedding( alpha ) ) -> CoimageObject( alpha )
 * The comparison of the cokernel of the kernel embedding with the coimage. */
KAN_API KanMorphism *kan_isomorphism_from_cokernel_of_kernel_to_coimage(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_isomorphism_from_cokernel_of_kernel_to_coimage_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_cokernel_of_kernel_to_coimage(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_isomorphism_from_cokernel_of_kernel_to_coimage_with(cat, function, NULL);
}

/* IsomorphismFromKernelOfCokernelToImageObject( alpha: A -> B ): KernelObject( CokernelProjection( alpha ) ) -> ImageObject( alpha )
 * The comparison of the kernel of the cokernel projection with the image. */
KAN_API KanMorphism *kan_isomorphism_from_kernel_of_cokernel_to_image_object(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_isomorphism_from_kernel_of_cokernel_to_image_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_kernel_of_cokernel_to_image_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_isomorphism_from_kernel_of_cokernel_to_image_object_with(cat, function, NULL);
}

/* IsomorphismFromCoimageToCokernelOfKernel( alpha: A -> B ): CoimageObject( alpha ) -> CokernelObject( KernelEmbedding( alpha ) )
 * The comparison of the coimage with the cokernel of the kernel embedding. */
KAN_API KanMorphism *kan_isomorphism_from_coimage_to_cokernel_of_kernel(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_isomorphism_from_coimage_to_cokernel_of_kernel_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_coimage_to_cokernel_of_kernel(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_isomorphism_from_coimage_to_cokernel_of_kernel_with(cat, function, NULL);
}

/* HomologyObject( alpha: A -> B, beta: B -> C ): object
 * The image of the kernel of beta in the cokernel of alpha. */
KAN_API KanObject *kan_homology_object(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_homology_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_homology_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_homology_object_with(cat, function, NULL);
}

/* HomologyObjectFunctorialWithGivenHomologyObjects( H: object = HomologyObject( L[1], L[2] ), L: [ A -> B, B -> C, B -> Bp, Ap -> Bp, Bp -> Cp ], Hp: object = HomologyObject( L[4], L[5] ) ): H -> Hp
 * The morphism that L[3] induces from the homology of L[1], L[2] to that of L[4], L[5]. */
KAN_API KanMorphism *kan_homology_object_functorial_with_given_homology_objects(KanCategory *cat, KanObject *H, KanList *L, KanObject *Hp);
KAN_API bool kan_add_homology_object_functorial_with_given_homology_objects_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *H, KanList *L, KanObject *Hp), const KanAddOptions *options);
static inline bool kan_add_homology_object_functorial_with_given_homology_objects(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *H, KanList *L, KanObject *Hp)) {
    return kan_add_homology_object_functorial_with_given_homology_objects_with(cat, function, NULL);
}

/* IsomorphismFromHomologyObjectToItsConstructionAsAnImageObject( alpha: A -> B, beta: B -> C ): HomologyObject( alpha, beta ) -> HomologyImage( alpha, beta )
 * The comparison of the homology with the image that defines it. */
KAN_API KanMorphism *kan_isomorphism_from_homology_object_to_its_construction_as_an_image_object(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_isomorphism_from_homology_object_to_its_construction_as_an_image_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_homology_object_to_its_construction_as_an_image_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_isomorphism_from_homology_object_to_its_construction_as_an_image_object_with(cat, function, NULL);
}

/* IsomorphismFromItsConstructionAsAnImageObjectToHomologyObject( alpha: A -> B, beta: B -> C ): HomologyImage( alpha, beta ) -> HomologyObject( alpha, beta )
 * The comparison of the image that defines the homology with the homology. */
KAN_API KanMorphism *kan_isomorphism_from_its_construction_as_an_image_object_to_homology_object(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta);
KAN_API bool kan_add_isomorphism_from_its_construction_as_an_image_object_to_homology_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta), const KanAddOptions *options);
static inline bool kan_add_isomorphism_from_its_construction_as_an_image_object_to_homology_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanMorphism *beta)) {
    return kan_add_isomorphism_from_its_construction_as_an_image_object_to_homology_object_with(cat, function, NULL);
}

/* SimplifyObject( A: object, n: count ): object
 * An object isomorphic to A, made simpler with effort n. */
KAN_API KanObject *kan_simplify_object(KanCategory *cat, KanObject *A, KanValue *n);
KAN_API bool kan_add_simplify_object_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_object(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanObject *A, KanValue *n)) {
    return kan_add_simplify_object_with(cat, function, NULL);
}

/* SimplifyObject_IsoFromInputObject( A: object, n: count ): A -> SimplifyObject( A, n )
 * The isomorphism from A to its simplification. */
KAN_API KanMorphism *kan_simplify_object_iso_from_input_object(KanCategory *cat, KanObject *A, KanValue *n);
KAN_API bool kan_add_simplify_object_iso_from_input_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_object_iso_from_input_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanValue *n)) {
    return kan_add_simplify_object_iso_from_input_object_with(cat, function, NULL);
}

/* SimplifyObject_IsoToInputObject( A: object, n: count ): SimplifyObject( A, n ) -> A
 * The isomorphism from the simplification of A back to A. */
KAN_API KanMorphism *kan_simplify_object_iso_to_input_object(KanCategory *cat, KanObject *A, KanValue *n);
KAN_API bool kan_add_simplify_object_iso_to_input_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_object_iso_to_input_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanValue *n)) {
    return kan_add_simplify_object_iso_to_input_object_with(cat, function, NULL);
}

/* SimplifyMorphism( alpha: A -> B, n: count ): A -> B
 * A morphism congruent to alpha, made simpler with effort n. */
KAN_API KanMorphism *kan_simplify_morphism(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_morphism_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_morphism(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_morphism_with(cat, function, NULL);
}

/* SimplifySource( alpha: A -> B, n: count ): _ -> B
 * alpha with its source replaced by a simpler, isomorphic one. */
KAN_API KanMorphism *kan_simplify_source(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_source_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_source(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_source_with(cat, function, NULL);
}

/* SimplifyRange( alpha: A -> B, n: count ): A -> _
 * alpha with its range replaced by a simpler, isomorphic one. */
KAN_API KanMorphism *kan_simplify_range(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_range_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_range(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_range_with(cat, function, NULL);
}

/* SimplifySource_IsoFromInputObject( alpha: A -> B, n: count ): A -> _
 * The isomorphism from A to the source of SimplifySource( alpha, n ). */
KAN_API KanMorphism *kan_simplify_source_iso_from_input_object(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_source_iso_from_input_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_source_iso_from_input_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_source_iso_from_input_object_with(cat, function, NULL);
}

/* SimplifyRange_IsoToInputObject( alpha: A -> B, n: count ): _ -> B
 * The isomorphism from the range of SimplifyRange( alpha, n ) to B. */
KAN_API KanMorphism *kan_simplify_range_iso_to_input_object(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_range_iso_to_input_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_range_iso_to_input_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_range_iso_to_input_object_with(cat, function, NULL);
}

/* SimplifySource_IsoToInputObject( alpha: A -> B, n: count ): _ -> A
 * The isomorphism from the source of SimplifySource( alpha, n ) to A. */
KAN_API KanMorphism *kan_simplify_source_iso_to_input_object(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_source_iso_to_input_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_source_iso_to_input_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_source_iso_to_input_object_with(cat, function, NULL);
}

/* SimplifyRange_IsoFromInputObject( alpha: A -> B, n: count ): B -> _
 * The isomorphism from B to the range of SimplifyRange( alpha, n ). */
KAN_API KanMorphism *kan_simplify_range_iso_from_input_object(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_range_iso_from_input_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_range_iso_from_input_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_range_iso_from_input_object_with(cat, function, NULL);
}

/* SimplifySourceAndRange( alpha: A -> B, n: count ): morphism
 * alpha with both ends replaced by simpler, isomorphic ones. */
KAN_API KanMorphism *kan_simplify_source_and_range(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_source_and_range_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_source_and_range(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_source_and_range_with(cat, function, NULL);
}

/* SimplifySourceAndRange_IsoFromInputSource( alpha: A -> B, n: count ): A -> _
 * The isomorphism from A to the source of SimplifySourceAndRange( alpha, n ). */
KAN_API KanMorphism *kan_simplify_source_and_range_iso_from_input_source(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_source_and_range_iso_from_input_source_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_source_and_range_iso_from_input_source(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_source_and_range_iso_from_input_source_with(cat, function, NULL);
}

/* SimplifySourceAndRange_IsoToInputRange( alpha: A -> B, n: count ): _ -> B
 * The isomorphism from the range of SimplifySourceAndRange( alpha, n ) to B. */
KAN_API KanMorphism *kan_simplify_source_and_range_iso_to_input_range(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_source_and_range_iso_to_input_range_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_source_and_range_iso_to_input_range(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_source_and_range_iso_to_input_range_with(cat, function, NULL);
}

/* SimplifySourceAndRange_IsoToInputSource( alpha: A -> B, n: count ): _ -> A
 * The isomorphism from the source of SimplifySourceAndRange( alpha, n ) to A. */
KAN_API KanMorphism *kan_simplify_source_and_range_iso_to_input_source(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_source_and_range_iso_to_input_source_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_source_and_range_iso_to_input_source(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_source_and_range_iso_to_input_source_with(cat, function, NULL);
}

/* SimplifySourceAndRange_IsoFromInputRange( alpha: A -> B, n: count ): B -> _
 * The isomorphism from B to the range of SimplifySourceAndRange( alpha, n ). */
KAN_API KanMorphism *kan_simplify_source_and_range_iso_from_input_range(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_source_and_range_iso_from_input_range_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_source_and_range_iso_from_input_range(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_source_and_range_iso_from_input_range_with(cat, function, NULL);
}

/* SimplifyEndo( alpha: A -> A, n: count ): morphism
 * An endomorphism conjugate to alpha, made simpler with effort n. */
KAN_API KanMorphism *kan_simplify_endo(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_endo_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_endo(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_endo_with(cat, function, NULL);
}

/* SimplifyEndo_IsoFromInputObject( alpha: A -> A, n: count ): A -> _
 * The isomorphism from A to the object of SimplifyEndo( alpha, n ). */
KAN_API KanMorphism *kan_simplify_endo_iso_from_input_object(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_endo_iso_from_input_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_endo_iso_from_input_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_endo_iso_from_input_object_with(cat, function, NULL);
}

/* SimplifyEndo_IsoToInputObject( alpha: A -> A, n: count ): _ -> A
 * The isomorphism from the object of SimplifyEndo( alpha, n ) to A. */
KAN_API KanMorphism *kan_simplify_endo_iso_to_input_object(KanCategory *cat, KanMorphism *alpha, KanValue *n);
KAN_API bool kan_add_simplify_endo_iso_to_input_object_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n), const KanAddOptions *options);
static inline bool kan_add_simplify_endo_iso_to_input_object(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha, KanValue *n)) {
    return kan_add_simplify_endo_iso_to_input_object_with(cat, function, NULL);
}

/* SomeReductionBySplitEpiSummand( alpha: A -> B ): morphism
 * What is left of alpha when a direct summand that is a split epimorphism is taken off. */
KAN_API KanMorphism *kan_some_reduction_by_split_epi_summand(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_some_reduction_by_split_epi_summand_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_some_reduction_by_split_epi_summand(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_some_reduction_by_split_epi_summand_with(cat, function, NULL);
}

/* SomeReductionBySplitEpiSummand_MorphismFromInputRange( alpha: A -> B ): B -> _
 * The morphism from B to the range of that reduction, which identifies the two cokernels. */
KAN_API KanMorphism *kan_some_reduction_by_split_epi_summand_morphism_from_input_range(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_some_reduction_by_split_epi_summand_morphism_from_input_range_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_some_reduction_by_split_epi_summand_morphism_from_input_range(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_some_reduction_by_split_epi_summand_morphism_from_input_range_with(cat, function, NULL);
}

/* SomeReductionBySplitEpiSummand_MorphismToInputRange( alpha: A -> B ): _ -> B
 * The morphism from the range of that reduction to B, which identifies the two cokernels. */
KAN_API KanMorphism *kan_some_reduction_by_split_epi_summand_morphism_to_input_range(KanCategory *cat, KanMorphism *alpha);
KAN_API bool kan_add_some_reduction_by_split_epi_summand_morphism_to_input_range_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha), const KanAddOptions *options);
static inline bool kan_add_some_reduction_by_split_epi_summand_morphism_to_input_range(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanMorphism *alpha)) {
    return kan_add_some_reduction_by_split_epi_summand_morphism_to_input_range_with(cat, function, NULL);
}

/* RandomObjectByInteger( n: integer ): object
 * A random object, whose size grows with n. */
KAN_API KanObject *kan_random_object_by_integer(KanCategory *cat, int64_t n);
KAN_API bool kan_add_random_object_by_integer_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, int64_t n), const KanAddOptions *options);
static inline bool kan_add_random_object_by_integer(KanCategory *cat, KanObject *(*function)(KanCategory *cat, int64_t n)) {
    return kan_add_random_object_by_integer_with(cat, function, NULL);
}

/* RandomMorphismByInteger( n: integer ): morphism
 * A random morphism, whose size grows with n. */
KAN_API KanMorphism *kan_random_morphism_by_integer(KanCategory *cat, int64_t n);
KAN_API bool kan_add_random_morphism_by_integer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, int64_t n), const KanAddOptions *options);
static inline bool kan_add_random_morphism_by_integer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, int64_t n)) {
    return kan_add_random_morphism_by_integer_with(cat, function, NULL);
}

/* RandomMorphismWithFixedSourceByInteger( A: object, n: integer ): A -> _ or fail
 * A random morphism out of A, whose size grows with n. fail is (KanMorphism *)kan_fail(). */
KAN_API KanMorphism *kan_random_morphism_with_fixed_source_by_integer(KanCategory *cat, KanObject *A, int64_t n);
KAN_API bool kan_add_random_morphism_with_fixed_source_by_integer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, int64_t n), const KanAddOptions *options);
static inline bool kan_add_random_morphism_with_fixed_source_by_integer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, int64_t n)) {
    return kan_add_random_morphism_with_fixed_source_by_integer_with(cat, function, NULL);
}

/* RandomMorphismWithFixedRangeByInteger( B: object, n: integer ): _ -> B or fail
 * A random morphism into B, whose size grows with n. fail is (KanMorphism *)kan_fail(). */
KAN_API KanMorphism *kan_random_morphism_with_fixed_range_by_integer(KanCategory *cat, KanObject *B, int64_t n);
KAN_API bool kan_add_random_morphism_with_fixed_range_by_integer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *B, int64_t n), const KanAddOptions *options);
static inline bool kan_add_random_morphism_with_fixed_range_by_integer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *B, int64_t n)) {
    return kan_add_random_morphism_with_fixed_range_by_integer_with(cat, function, NULL);
}

/* RandomMorphismWithFixedSourceAndRangeByInteger( A: object, B: object, n: integer ): A -> B or fail
 * A random morphism from A to B, or fail if there is none. fail is (KanMorphism *)kan_fail(). */
KAN_API KanMorphism *kan_random_morphism_with_fixed_source_and_range_by_integer(KanCategory *cat, KanObject *A, KanObject *B, int64_t n);
KAN_API bool kan_add_random_morphism_with_fixed_source_and_range_by_integer_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B, int64_t n), const KanAddOptions *options);
static inline bool kan_add_random_morphism_with_fixed_source_and_range_by_integer(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B, int64_t n)) {
    return kan_add_random_morphism_with_fixed_source_and_range_by_integer_with(cat, function, NULL);
}

/* RandomObjectByList( L: list ): object
 * A random object, with choices that L steers. */
KAN_API KanObject *kan_random_object_by_list(KanCategory *cat, KanList *L);
KAN_API bool kan_add_random_object_by_list_with(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *L), const KanAddOptions *options);
static inline bool kan_add_random_object_by_list(KanCategory *cat, KanObject *(*function)(KanCategory *cat, KanList *L)) {
    return kan_add_random_object_by_list_with(cat, function, NULL);
}

/* RandomMorphismByList( L: list ): morphism
 * A random morphism, with choices that L steers. */
KAN_API KanMorphism *kan_random_morphism_by_list(KanCategory *cat, KanList *L);
KAN_API bool kan_add_random_morphism_by_list_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *L), const KanAddOptions *options);
static inline bool kan_add_random_morphism_by_list(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanList *L)) {
    return kan_add_random_morphism_by_list_with(cat, function, NULL);
}

/* RandomMorphismWithFixedSourceByList( A: object, L: list ): A -> _ or fail
 * A random morphism out of A, with choices that L steers. fail is (KanMorphism *)kan_fail(). */
KAN_API KanMorphism *kan_random_morphism_with_fixed_source_by_list(KanCategory *cat, KanObject *A, KanList *L);
KAN_API bool kan_add_random_morphism_with_fixed_source_by_list_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanList *L), const KanAddOptions *options);
static inline bool kan_add_random_morphism_with_fixed_source_by_list(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanList *L)) {
    return kan_add_random_morphism_with_fixed_source_by_list_with(cat, function, NULL);
}

/* RandomMorphismWithFixedRangeByList( B: object, L: list ): _ -> B or fail
 * A random morphism into B, with choices that L steers. fail is (KanMorphism *)kan_fail(). */
KAN_API KanMorphism *kan_random_morphism_with_fixed_range_by_list(KanCategory *cat, KanObject *B, KanList *L);
KAN_API bool kan_add_random_morphism_with_fixed_range_by_list_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *B, KanList *L), const KanAddOptions *options);
static inline bool kan_add_random_morphism_with_fixed_range_by_list(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *B, KanList *L)) {
    return kan_add_random_morphism_with_fixed_range_by_list_with(cat, function, NULL);
}

/* RandomMorphismWithFixedSourceAndRangeByList( A: object, B: object, L: list ): A -> B or fail
 * A random morphism from A to B, with choices that L steers, or fail if there is none. fail is (KanMorphism *)kan_fail(). */
KAN_API KanMorphism *kan_random_morphism_with_fixed_source_and_range_by_list(KanCategory *cat, KanObject *A, KanObject *B, KanList *L);
KAN_API bool kan_add_random_morphism_with_fixed_source_and_range_by_list_with(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B, KanList *L), const KanAddOptions *options);
static inline bool kan_add_random_morphism_with_fixed_source_and_range_by_list(KanCategory *cat, KanMorphism *(*function)(KanCategory *cat, KanObject *A, KanObject *B, KanList *L)) {
    return kan_add_random_morphism_with_fixed_source_and_range_by_list_with(cat, function, NULL);
}

G_END_DECLS

#endif
