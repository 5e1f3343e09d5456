/* Primitives for CategoryOfRows that go straight to the matrices, where a derivation would take a detour. */
#include "category.h"

static KanMorphism *zero_map(KanCategory *cat, KanObject *source, KanObject *range) {
    const Matrix *zero = matrix_zero(ring_of(cat), dimension_of(source), dimension_of(range));
    return kan_morphism(cat, source, matrix_value(zero), range);
}

static KanTruth is_zero_map(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f) {
    const Matrix *matrix = matrix_of(f);
    return matrix == NULL ? KAN_FAILED : count_nonzero(matrix, 1) == 0;
}

static KanTruth is_zero_space(G_GNUC_UNUSED KanCategory *cat, KanObject *space) {
    return kan_equal(kan_datum(space), kan_int(0));
}

static KanMorphism *sum(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return map_between(cat, kan_source(f), matrix_sum(matrix_of(f), ring_of(cat)->one, matrix_of(g)),
                       kan_range(f));
}

static KanMorphism *difference(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return map_between(cat, kan_source(f), matrix_sum(matrix_of(f), ring_of(cat)->minus_one, matrix_of(g)),
                       kan_range(f));
}

static KanMorphism *negative(KanCategory *cat, KanMorphism *f) {
    return map_between(cat, kan_source(f), matrix_scaled(ring_of(cat)->minus_one, matrix_of(f)),
                       kan_range(f));
}

static KanTruth is_liftable(G_GNUC_UNUSED KanCategory *cat, KanMorphism *a, KanMorphism *b) {
    return matrix_solve_left(matrix_of(b), matrix_of(a), NULL);
}

static KanTruth is_coliftable(G_GNUC_UNUSED KanCategory *cat, KanMorphism *a, KanMorphism *b) {
    return matrix_solve_right(matrix_of(a), matrix_of(b), NULL);
}

static KanList *generators(KanCategory *cat) {
    return KAN_LIST(space_of_dimension(cat, 1));
}

void add_shortcuts(KanCategory *cat) {
    kan_add_zero_morphism(cat, zero_map);
    kan_add_is_zero_for_morphisms(cat, is_zero_map);
    kan_add_is_zero_for_objects(cat, is_zero_space);
    kan_add_addition_for_morphisms(cat, sum);
    kan_add_subtraction_for_morphisms(cat, difference);
    kan_add_additive_inverse_for_morphisms(cat, negative);
    kan_add_is_liftable(cat, is_liftable);
    kan_add_is_coliftable(cat, is_coliftable);
    kan_add_additive_generators(cat, generators);
}
