/* Kernels and linear equations over a field. */
#include "solving.h"

#include <flint/fmpz_vec.h>

/* Each free column gives a basis vector, with a 1 in its own row. */
Matrix *kernel_by_elimination(Matrix *form) {
    slong rank = matrix_eliminate(form);
    if (rank <= 0)
        return rank == 0 ? matrix_identity(form->ring, columns_of(form)) : NULL;
    Matrix *kernel = matrix_like(form, columns_of(form), columns_of(form) - rank);
    if (kernel == NULL)
        return NULL;
    g_autofree slong *pivots = g_new(slong, rank);
    for (slong j = 0, steps = 0; j < columns_of(form); j++) {
        if (steps < rank && !fmpz_is_zero(entry_of(form, steps, j))) {
            pivots[steps++] = j;
            continue;
        }
        set_entry(entry_of(kernel, j, j - steps), form->denominator);
        for (slong i = 0; i < steps; i++)
            fmpz_neg(entry_of(kernel, pivots[i], j - steps), entry_of(form, i, j));
    }
    return matrix_normalize(kernel);
}

/* Over Q, FLINT solves a regular system faster than it finds its echelon form. */
static bool may_be_regular(const Matrix *a, const Matrix *system) {
    return a->ring->kind == RING_RATIONALS && rows_of(a) == columns_of(a) && rows_of(a) > 0 &&
           columns_of(system) > columns_of(a) && !COEFF_IS_MPZ(*system->denominator);
}

/* KAN_FALSE if `a` turns out to be singular. */
static KanTruth solve_regular(const Matrix *a, const Matrix *b, Matrix **x) {
    Matrix *solution = matrix_zero(a->ring, rows_of(b), columns_of(b));
    if (solution == NULL)
        return KAN_FAILED;
    if (!fmpz_mat_solve(solution->numerators, solution->denominator, a->numerators, b->numerators))
        return KAN_FALSE;
    if (!fmpz_is_one(a->denominator))
        fmpz_mat_scalar_mul_fmpz(solution->numerators, solution->numerators, a->denominator);
    fmpz_mul(solution->denominator, solution->denominator, b->denominator);
    *x = matrix_normalize(solution);
    return KAN_TRUE;
}

static KanTruth solve_by_elimination(const Matrix *a, const Matrix *b, Matrix **x) {
    Matrix *form = matrix_side_by_side(a, b);
    if (form != NULL && may_be_regular(a, form)) {
        KanTruth solved = reserve_elimination(form) ? solve_regular(a, b, x) : KAN_FAILED;
        if (solved != KAN_FALSE)
            return solved;
    }
    slong rank = matrix_eliminate(form);
    if (rank > 0 && leading_column(form, rank - 1, 0) >= columns_of(a))
        return KAN_FALSE;
    Matrix *solution = rank < 0 ? NULL : matrix_zero(a->ring, columns_of(a), columns_of(b));
    if (solution == NULL)
        return KAN_FAILED;
    for (slong i = 0, pivot = -1; i < rank; i++) {
        pivot = leading_column(form, i, pivot + 1);
        _fmpz_vec_swap(entry_of(solution, pivot, 0), entry_of(form, i, columns_of(a)), columns_of(b));
    }
    if (rank > 0)
        fmpz_swap(solution->denominator, form->denominator);
    *x = ring_is_finite(a->ring) ? solution : matrix_normalize(solution);
    return KAN_TRUE;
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

KanTruth solve_right_over_field(const Matrix *a, const Matrix *b, Matrix **x) {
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
