/* Kernels and linear equations. An echelon form solves for columns over a field, and for rows over Z; the
 * other side is reached by transposing. */
#include "solving.h"

#include <flint/fmpz_vec.h>

/* ---- Over a field ---- */

/* Each free column gives one basis vector, so the kernel has an identity matrix in those rows. */
static Matrix *right_kernel_over_field(const Matrix *a) {
    const Matrix *form = matrix_echelon(a);
    Matrix *kernel = form == NULL ? NULL : matrix_like(form, columns_of(a), columns_of(a) - rows_of(form));
    if (kernel == NULL)
        return NULL;
    g_autofree slong *pivots = g_new(slong, rows_of(form));
    for (slong j = 0, rank = 0; j < columns_of(a); j++) {
        if (rank < rows_of(form) && !fmpz_is_zero(entry_of(form, rank, j))) {
            pivots[rank++] = j;
            continue;
        }
        set_entry(entry_of(kernel, j, j - rank), form->denominator);
        for (slong i = 0; i < rank; i++)
            fmpz_neg(entry_of(kernel, pivots[i], j - rank), entry_of(form, i, j));
    }
    return ring_is_finite(a->ring) ? matrix_normalize(kernel) : kernel;
}

static KanTruth solve_by_elimination(const Matrix *a, const Matrix *b, Matrix **x) {
    const Matrix *form = matrix_echelon(matrix_side_by_side(a, b));
    if (form == NULL)
        return KAN_FAILED;
    if (rows_of(form) > 0 && leading_column(form, rows_of(form) - 1, 0) >= columns_of(a))
        return KAN_FALSE;
    Matrix *solution = matrix_like(form, columns_of(a), columns_of(b));
    for (slong i = 0, pivot = -1; solution != NULL && i < rows_of(form); i++) {
        pivot = leading_column(form, i, pivot + 1);
        _fmpz_vec_set(entry_of(solution, pivot, 0), entry_of(form, i, columns_of(a)), columns_of(b));
    }
    *x = matrix_normalize(solution);
    return solution == NULL ? KAN_FAILED : KAN_TRUE;
}

/* Finds, for each unknown, an equation that says what it is: a row of `a` that is a unit vector. */
static bool find_unit_rows(const Matrix *a, slong *rows) {
    slong found = 0;
    for (slong j = 0; j < columns_of(a); j++)
        rows[j] = -1;
    for (slong i = 0; i < rows_of(a) && found < columns_of(a); i++) {
        slong j = leading_column(a, i, 0);
        if (j < columns_of(a) && rows[j] < 0 && fmpz_equal(entry_of(a, i, j), a->denominator) &&
            leading_column(a, i, j + 1) == columns_of(a)) {
            rows[j] = i;
            found++;
        }
    }
    return found == columns_of(a);
}

/* Finds, for each unknown, an equation that has it and only earlier ones: the steps of an echelon form. */
static bool find_triangular_rows(const Matrix *a, slong *rows) {
    slong found = 0;
    for (slong i = 0; i < rows_of(a) && found < columns_of(a); i++)
        if (!fmpz_is_zero(entry_of(a, i, found)) && leading_column(a, i, found + 1) == columns_of(a))
            rows[found++] = i;
    return found == columns_of(a);
}

/* The x with lower x = b, for an invertible lower triangular matrix. */
static Matrix *substitute_forward(const Matrix *lower, const Matrix *b) {
    Matrix *x = NULL;
    if (!check_same_ring(lower, b))
        return NULL;
    if (b->ring->kind != RING_SMALL_PRIME || columns_of(b) == 0)
        return solve_by_elimination(lower, b, &x) == KAN_TRUE ? x : NULL;
    x = matrix_zero(b->ring, rows_of(b), columns_of(b));
    if (x == NULL || !reserve_entries(2 * rows_of(b) * (rows_of(b) + columns_of(b)), 1))
        return NULL;
    nmod_mat_struct to = matrix_as_words(x), left = matrix_as_words(lower), right = matrix_as_words(b);
    nmod_mat_solve_tril(&to, &left, &right, false);
    return x;
}

/* Whether a x = b holds on a few vectors. That costs next to nothing, and a wrong x seldom passes. */
static KanTruth spot_check(const Matrix *a, const Matrix *x, const Matrix *b) {
    enum { BITS_OF_CERTAINTY = 14 };
    slong bits = ring_is_finite(b->ring) ? (slong)matrix_bits(b) - 1 : BITS_OF_CERTAINTY;
    slong count = (BITS_OF_CERTAINTY + bits - 1) / bits;
    if (columns_of(b) <= 8 * count)
        return matrix_equal(matrix_product(a, x), b);
    Matrix *vectors = matrix_zero(b->ring, columns_of(b), count);
    /* A generator of its own leaves the random numbers of the user's run alone. */
    GRand *generator = g_rand_new_with_seed(1);
    for (slong i = 0; vectors != NULL && i < rows_of(vectors) * count; i++)
        vectors->storage[i] = g_rand_int_range(generator, 0, 1 << (BITS_OF_CERTAINTY + 2));
    g_rand_free(generator);
    matrix_normalize(vectors);
    return matrix_equal(matrix_product(a, matrix_product(x, vectors)), matrix_product(b, vectors));
}

static KanTruth solve_right_over_field(const Matrix *a, const Matrix *b, Matrix **x) {
    g_autofree slong *rows = g_try_new(slong, columns_of(a) + 1);
    Matrix *candidate = NULL;
    if (rows != NULL && find_unit_rows(a, rows))
        candidate = matrix_chosen_rows(b, rows, columns_of(a));
    else if (rows != NULL && find_triangular_rows(a, rows))
        candidate = substitute_forward(matrix_chosen_rows(a, rows, columns_of(a)),
                                       matrix_chosen_rows(b, rows, columns_of(a)));
    else
        return solve_by_elimination(a, b, x != NULL ? x : &candidate);
    if (x == NULL)
        return matrix_equal(matrix_product(a, candidate), b);
    *x = candidate;
    return spot_check(a, candidate, b);
}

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
    if (a == NULL)
        return NULL;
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
    if (rest != NULL)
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
        return matrix_transposed(right_kernel_over_field(matrix_transposed(a)));
    return lower_right_part(remembered(&a->hermite_with_transform, matrix_echelon_with_transform, a),
                            columns_of(a));
}

Matrix *matrix_right_kernel(Matrix *a) {
    if (a == NULL || ring_is_field(a->ring))
        return right_kernel_over_field(a);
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
