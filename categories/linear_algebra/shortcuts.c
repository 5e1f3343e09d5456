/* Primitives for CategoryOfRows that go straight to the matrices, where a derivation would take a detour. */
#include "category.h"

static KanMorphism *zero_map(KanCategory *cat, KanObject *source, KanObject *range) {
    const Matrix *zero = matrix_zero(ring_of(cat), dimension_of(source), dimension_of(range));
    return kan_morphism(cat, source, matrix_value(zero), range);
}

static KanTruth is_zero_map(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f) {
    const Matrix *matrix = matrix_of(f);
    return matrix == NULL ? KAN_FAILED : fmpz_mat_is_zero(matrix->numerators);
}

static KanTruth is_zero_space(G_GNUC_UNUSED KanCategory *cat, KanObject *space) {
    return kan_equal(kan_datum(space), kan_int(0));
}

static KanMorphism *sum(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return map_between(cat, kan_source(f), matrix_sum(matrix_of(f), kan_int(1), matrix_of(g)), kan_range(f));
}

static KanMorphism *difference(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return map_between(cat, kan_source(f), matrix_sum(matrix_of(f), kan_int(-1), matrix_of(g)), kan_range(f));
}

static KanMorphism *negative(KanCategory *cat, KanMorphism *f) {
    return map_between(cat, kan_source(f), matrix_scaled(kan_int(-1), matrix_of(f)), kan_range(f));
}

/* The columns that belong to summand k, and with `by_rows` the rows. */
static Matrix *strip_of_summand(const Matrix *matrix, KanList *summands, int64_t k, bool by_rows) {
    slong total = dimension_of_first(summands, kan_list_length(summands));
    if (matrix == NULL || total < 0)
        return NULL;
    if (total != (by_rows ? rows_of(matrix) : columns_of(matrix)))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "the summands have dimension %ld, which does not fit a %ld x %ld matrix", total,
                         rows_of(matrix), columns_of(matrix));
    slong start = dimension_of_first(summands, k - 1), width = dimension_of_first(summands, k) - start;
    return by_rows ? matrix_block(matrix, start, 0, width, columns_of(matrix))
                   : matrix_block(matrix, 0, start, rows_of(matrix), width);
}

static KanMorphism *component_into(KanCategory *cat, KanMorphism *f, KanList *summands, int64_t k) {
    return map_between(cat, kan_source(f), strip_of_summand(matrix_of(f), summands, k, false),
                       kan_as_object(kan_list_get(summands, k)));
}

static KanMorphism *component_from(KanCategory *cat, KanMorphism *f, KanList *summands, int64_t k) {
    return map_between(cat, kan_as_object(kan_list_get(summands, k)),
                       strip_of_summand(matrix_of(f), summands, k, true), kan_range(f));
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
    kan_add_component_of_morphism_into_direct_sum(cat, component_into);
    kan_add_component_of_morphism_from_direct_sum(cat, component_from);
    kan_add_is_liftable(cat, is_liftable);
    kan_add_is_coliftable(cat, is_coliftable);
    kan_add_additive_generators(cat, generators);
}
