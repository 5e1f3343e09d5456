/* Direct sums, kernels, cokernels, lifts and colifts. */
#include "category.h"

/* ---- Direct sums: block matrices ---- */

static slong dimension_of_first(KanList *spaces, size_t count) {
    slong sum = 0;
    for (size_t i = 1; sum >= 0 && i <= count; i++) {
        slong dimension = dimension_of(kan_as_object(kan_list_get(spaces, i)));
        sum = dimension < 0 ? -1 : sum + dimension;
    }
    return sum;
}

static KanObject *direct_sum(KanCategory *cat, KanList *summands) {
    return space_of_dimension(cat, dimension_of_first(summands, kan_list_length(summands)));
}

static KanMorphism *into_direct_sum(KanCategory *cat, G_GNUC_UNUSED KanList *summands, KanObject *test,
                                    KanList *cone, KanObject *sum) {
    return map_between(cat, test,
                       matrix_joined(ring_of(cat), SIDE_BY_SIDE, dimension_of(test), matrices_of(cone)), sum);
}

static KanMorphism *from_direct_sum(KanCategory *cat, G_GNUC_UNUSED KanList *summands, KanObject *test,
                                    KanList *cocone, KanObject *sum) {
    return map_between(cat, sum,
                       matrix_joined(ring_of(cat), STACKED, dimension_of(test), matrices_of(cocone)), test);
}

static KanMorphism *block_diagonal(KanCategory *cat, KanObject *source, G_GNUC_UNUSED KanList *sources,
                                   KanList *maps, G_GNUC_UNUSED KanList *ranges, KanObject *range) {
    return map_between(cat, source, matrix_joined(ring_of(cat), DIAGONALLY, 0, matrices_of(maps)), range);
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

static Matrix *identity_of(KanCategory *cat, KanObject *space) {
    return matrix_identity(ring_of(cat), dimension_of(space));
}

static KanMorphism *projection(KanCategory *cat, KanList *summands, int64_t k, KanObject *sum) {
    return map_between(cat, sum, strip_of_summand(identity_of(cat, sum), summands, k, false),
                       kan_as_object(kan_list_get(summands, k)));
}

static KanMorphism *injection(KanCategory *cat, KanList *summands, int64_t k, KanObject *sum) {
    return map_between(cat, kan_as_object(kan_list_get(summands, k)),
                       strip_of_summand(identity_of(cat, sum), summands, k, true), sum);
}

void add_direct_sums(KanCategory *cat) {
    kan_add_direct_sum(cat, direct_sum);
    kan_add_projection_in_factor_of_direct_sum_with_given_direct_sum(cat, projection);
    kan_add_injection_of_cofactor_of_direct_sum_with_given_direct_sum(cat, injection);
    kan_add_universal_morphism_into_direct_sum_with_given_direct_sum(cat, into_direct_sum);
    kan_add_universal_morphism_from_direct_sum_with_given_direct_sum(cat, from_direct_sum);
    kan_add_direct_sum_functorial_with_given_direct_sums(cat, block_diagonal);
    kan_add_component_of_morphism_into_direct_sum(cat, component_into);
    kan_add_component_of_morphism_from_direct_sum(cat, component_from);
}

/* ---- Kernels and lifts: linear equations. Over Z, the cokernel among free modules forgets the torsion. ----
 */

static KanMorphism *kernel_embedding(KanCategory *cat, KanMorphism *f) {
    return map_between(cat, NULL, matrix_left_kernel(matrix_of(f)), kan_source(f));
}

static KanMorphism *cokernel_projection(KanCategory *cat, KanMorphism *f) {
    return map_between(cat, kan_range(f), matrix_right_kernel(matrix_of(f)), NULL);
}

static KanMorphism *lift(KanCategory *cat, KanMorphism *a, KanMorphism *b) {
    Matrix *x = NULL;
    KanTruth solved = matrix_solve_left(matrix_of(b), matrix_of(a), &x);
    if (solved == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT,
                      "there is no lift: a row lies outside the image of the map to lift along");
    return solved == KAN_TRUE ? map_between(cat, kan_source(a), x, kan_source(b)) : NULL;
}

static KanMorphism *colift(KanCategory *cat, KanMorphism *a, KanMorphism *b) {
    Matrix *x = NULL;
    KanTruth solved = matrix_solve_right(matrix_of(a), matrix_of(b), &x);
    if (solved == KAN_FALSE)
        kan_set_error(
            KAN_ERROR_ARGUMENT,
            "there is no colift: a column is no combination of the columns of the map to colift along");
    return solved == KAN_TRUE ? map_between(cat, kan_range(a), x, kan_range(b)) : NULL;
}

static KanValue *weak_kernel(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, KanValue *const *args) {
    return kan_value(kernel_embedding(cat, kan_as_morphism(args[0])));
}

static KanValue *weak_cokernel(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, KanValue *const *args) {
    return kan_value(cokernel_projection(cat, kan_as_morphism(args[0])));
}

static KanTruth has_no_rows(const Matrix *a) {
    return a == NULL ? KAN_FAILED : rows_of(a) == 0;
}

static KanTruth is_mono(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f) {
    return has_no_rows(matrix_left_kernel(matrix_of(f)));
}

static KanTruth is_epi(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f) {
    return has_no_rows(matrix_left_kernel(matrix_transposed(matrix_of(f))));
}

void add_kernels_and_lifts(KanCategory *cat) {
    if (has_kernels(ring_of(cat))) {
        kan_add_kernel_embedding(cat, kernel_embedding);
        kan_add_cokernel_projection(cat, cokernel_projection);
    } else {
        kan_add(cat, kan_op("WeakKernelEmbedding"), weak_kernel, NULL);
        kan_add(cat, kan_op("WeakCokernelProjection"), weak_cokernel, NULL);
        kan_add_is_monomorphism(cat, is_mono);
        kan_add_is_epimorphism(cat, is_epi);
    }
    kan_add_lift(cat, lift);
    kan_add_colift(cat, colift);
}

/* ---- Biased weak fiber products. Their echelon bases are what keeps presentations small in a tower. ---- */

static KanValue *weak_projection(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, KanValue *const *args) {
    KanMorphism *a = kan_as_morphism(args[0]), *b = kan_as_morphism(args[1]);
    return kan_value(map_between(cat, NULL, matrix_preimage(matrix_of(a), matrix_of(b)), kan_source(a)));
}

static KanValue *weak_injection(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, KanValue *const *args) {
    KanMorphism *a = kan_as_morphism(args[0]), *b = kan_as_morphism(args[1]);
    const Matrix *preimage =
        matrix_preimage(matrix_transposed(matrix_of(a)), matrix_transposed(matrix_of(b)));
    return kan_value(map_between(cat, kan_range(a), matrix_transposed(preimage), NULL));
}

void add_weak_fiber_products(KanCategory *cat) {
    kan_add(cat, kan_op("ProjectionOfBiasedWeakFiberProduct"), weak_projection, NULL);
    kan_add(cat, kan_op("InjectionOfBiasedWeakPushout"), weak_injection, NULL);
}
