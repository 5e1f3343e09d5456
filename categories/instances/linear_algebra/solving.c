/* Kernels and linear equations. An echelon form solves for columns over a field, and for rows over Z; the
 * other side is reached by transposing. */
#include "solving.h"

/* ---- Over the integers ---- */

static const Matrix *remembered(KanValue **place, Matrix *(*normal_form)(const Matrix *), const Matrix *a) {
    if (*place == NULL)
        *place = kan_retain(matrix_value(normal_form(a)));
    return as_matrix(*place);
}

/* The rows of an echelon form that are zero in its first columns, without those columns. */
static Matrix *lower_right_part(const Matrix *form, slong columns) {
    if (form == NULL)
        return NULL;
    slong first = 0;
    while (first < rows_of(form) && leading_column(form, first, 0) < columns)
        first++;
    return matrix_block(form, first, columns, rows_of(form) - first, columns_of(form) - columns);
}

/* Takes multiples of the rows of a staircase off each row of `a`, to leave least remainders at the steps. */
static Matrix *reduce_rows(Matrix *a, const Matrix *steps) {
    uint64_t reserved = 0, step_bits = matrix_bits(steps), count = rows_of(a) * columns_of(a);
    for (slong step = 0, pivot = -1; step < rows_of(steps); step++) {
        pivot = leading_column(steps, step, pivot + 1);
        for (slong i = 0; i < rows_of(a); i++) {
            fmpz *entry = entry_of(a, i, pivot);
            if (!fmpz_is_zero(entry) && !reserve_growth(&reserved, count, fmpz_bits(entry) + step_bits))
                return NULL;
            reduce_row(entry, entry_of(steps, step, pivot), columns_of(a) - pivot);
        }
        if (!kan_check_progress())
            return NULL;
    }
    return a;
}

/* Reducing [ -b | 0 ] by [ u a | u ] leaves [ 0 | x ]. The last rows, a basis of the kernel, keep x small. */
static KanTruth solve_left_over_integers(Matrix *a, const Matrix *b, Matrix **x) {
    const Matrix *steps = NULL;
    if (is_staircase(a))
        steps = x == NULL ? a : matrix_side_by_side(a, matrix_identity(a->ring, rows_of(a)));
    else if (x == NULL)
        steps = remembered(&a->hermite, matrix_echelon, a);
    else
        steps = remembered(&a->hermite_with_transform, matrix_echelon_with_transform, a);
    Matrix *rest =
        steps == NULL ? NULL : matrix_paste(matrix_zero(a->ring, rows_of(b), columns_of(steps)), 0, 0, b);
    if (rest == NULL)
        return KAN_FAILED;
    _fmpz_vec_neg(rest->storage, rest->storage, rows_of(rest) * columns_of(rest));
    if (reduce_rows(rest, steps) == NULL)
        return KAN_FAILED;
    for (slong i = 0; i < rows_of(rest); i++)
        if (!_fmpz_vec_is_zero(entry_of(rest, i, 0), columns_of(a)))
            return KAN_FALSE;
    if (x != NULL)
        *x = matrix_block(rest, 0, columns_of(a), rows_of(b), rows_of(a));
    return x != NULL && *x == NULL ? KAN_FAILED : KAN_TRUE;
}

/* ---- Over each ring ---- */

Matrix *matrix_left_kernel(Matrix *a) {
    if (a == NULL || ring_is_field(a->ring))
        return matrix_transposed(kernel_by_elimination(matrix_transposed(a)));
    return lower_right_part(remembered(&a->hermite_with_transform, matrix_echelon_with_transform, a),
                            columns_of(a));
}

Matrix *matrix_right_kernel(Matrix *a) {
    if (a == NULL || ring_is_field(a->ring))
        return kernel_by_elimination(matrix_copy(a));
    return matrix_transposed(matrix_left_kernel(matrix_transposed(a)));
}

Matrix *matrix_preimage(const Matrix *a, const Matrix *b) {
    if (!check_same_ring(a, b))
        return NULL;
    if (columns_of(a) != columns_of(b))
        return shapes_do_not_fit("stack", a, b);
    /* The rows of [ a, 1; b, 0 ] span the pairs ( x a + y b, x ). */
    Matrix *pairs = matrix_zero(a->ring, rows_of(a) + rows_of(b), columns_of(a) + rows_of(a));
    pairs = matrix_paste(matrix_paste(pairs, 0, 0, a), rows_of(a), 0, b);
    pairs = matrix_paste(pairs, 0, columns_of(a), matrix_identity(a->ring, rows_of(a)));
    return lower_right_part(matrix_echelon(pairs), columns_of(a));
}

static KanTruth transpose_solution(KanTruth solved, Matrix **x) {
    if (solved != KAN_TRUE || x == NULL)
        return solved;
    *x = matrix_transposed(*x);
    return *x == NULL ? KAN_FAILED : KAN_TRUE;
}

KanTruth matrix_solve_left(Matrix *a, const Matrix *b, Matrix **x) {
    if (!check_same_ring(a, b) || (columns_of(a) != columns_of(b) && !shapes_do_not_fit("solve for", a, b)))
        return KAN_FAILED;
    if (!ring_is_field(a->ring))
        return solve_left_over_integers(a, b, x);
    return transpose_solution(matrix_solve_right(matrix_transposed(a), matrix_transposed(b), x), x);
}

KanTruth matrix_solve_right(const Matrix *a, const Matrix *b, Matrix **x) {
    if (!check_same_ring(a, b) || (rows_of(a) != rows_of(b) && !shapes_do_not_fit("solve for", a, b)))
        return KAN_FAILED;
    if (ring_is_field(a->ring))
        return solve_right_over_field(a, b, x);
    return transpose_solution(matrix_solve_left(matrix_transposed(a), matrix_transposed(b), x), x);
}

Matrix *matrix_inverse(Matrix *a) {
    if (a == NULL)
        return NULL;
    Matrix *inverse = NULL;
    KanTruth exists = rows_of(a) != columns_of(a)
                          ? KAN_FALSE
                          : matrix_solve_left(a, matrix_identity(a->ring, rows_of(a)), &inverse);
    if (exists == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT, "the matrix has no inverse over %s", ring_name(a->ring));
    return exists == KAN_TRUE ? inverse : NULL;
}
