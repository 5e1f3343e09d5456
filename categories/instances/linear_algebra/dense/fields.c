/* Kernels and linear equations over a field. */
#include "dense.h"

/* Each free column gives a basis vector, with a 1 in its own row. */
Matrix *kernel_by_elimination(Matrix *form) {
    slong rank = dense_eliminate(form);
    if (rank <= 0)
        return rank == 0 ? dense_identity(form->ring, columns_of(form)) : NULL;
    Matrix *kernel = dense_like(form, columns_of(form), columns_of(form) - rank);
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
    return dense_normalize(kernel);
}

/* Finds as many independent columns as the matrix has rows. Columns that are so modulo a prime are so over Q.
 */
static bool find_regular_columns(const Matrix *a, slong *columns) {
    enum { PRIME = 1073741827 };
    nmod_mat_t residues;
    nmod_mat_init(residues, rows_of(a), columns_of(a), PRIME);
    fmpz_mat_get_nmod_mat(residues, a->numerators);
    bool found = nmod_mat_rref(residues) == rows_of(a);
    for (slong i = 0, j = 0; found && i < rows_of(a); columns[i++] = j)
        while (nmod_mat_entry(residues, i, j) == 0)
            j++;
    nmod_mat_clear(residues);
    return found;
}

/* The solution over Q that is zero outside those columns. */
static Matrix *solve_in_columns(const Matrix *a, const slong *columns, const Matrix *b) {
    const Matrix *square = dense_transposed(dense_chosen_rows(dense_transposed(a), columns, rows_of(a)));
    Matrix *part = dense_zero(a->ring, rows_of(b), columns_of(b));
    Matrix *x = dense_zero(a->ring, columns_of(a), columns_of(b));
    if (square == NULL || part == NULL || x == NULL)
        return NULL;
    fmpz_mat_solve(part->numerators, x->denominator, square->numerators, b->numerators);
    fmpz_mul(x->denominator, x->denominator, b->denominator);
    for (slong i = 0; i < rows_of(a); i++)
        _fmpz_vec_scalar_mul_fmpz(entry_of(x, columns[i], 0), entry_of(part, i, 0), columns_of(b),
                                  square->denominator);
    return dense_normalize(x);
}

static KanTruth solve_in_words(const Matrix *a, const Matrix *b, Matrix **x) {
    *x = reserve_elimination(a) && reserve_elimination(b) ? dense_zero(a->ring, columns_of(a), columns_of(b))
                                                          : NULL;
    if (*x == NULL)
        return KAN_FAILED;
    nmod_mat_struct to = dense_as_words(*x), left = dense_as_words(a), right = dense_as_words(b);
    return nmod_mat_can_solve(&to, &left, &right) ? KAN_TRUE : KAN_FALSE;
}

/* From the echelon form of a scratch matrix [ a | b ]. */
static KanTruth solve_from_form(Matrix *form, const Matrix *a, const Matrix *b, Matrix **x) {
    slong rank = dense_eliminate(form);
    if (rank > 0 && leading_column(form, rank - 1, 0) >= columns_of(a))
        return KAN_FALSE;
    Matrix *solution = rank < 0 ? NULL : dense_zero(a->ring, columns_of(a), columns_of(b));
    if (solution == NULL)
        return KAN_FAILED;
    for (slong i = 0, pivot = -1; i < rank; i++) {
        pivot = leading_column(form, i, pivot + 1);
        _fmpz_vec_swap(entry_of(solution, pivot, 0), entry_of(form, i, columns_of(a)), columns_of(b));
    }
    if (rank > 0)
        fmpz_swap(solution->denominator, form->denominator);
    *x = ring_is_modular(a->ring) ? solution : dense_normalize(solution);
    return KAN_TRUE;
}

/* An echelon form solves for each free column of `a` as well. Large systems are spared that where possible.
 */
static KanTruth solve_by_elimination(const Matrix *a, const Matrix *b, Matrix **x) {
    enum { LARGE = 10 };
    bool is_large = rows_of(a) >= LARGE && columns_of(a) >= LARGE && columns_of(b) > 0;
    if (is_large && a->ring->kind == RING_SMALL_PRIME)
        return solve_in_words(a, b, x);
    Matrix *system = dense_side_by_side(a, b);
    if (system == NULL)
        return KAN_FAILED;
    if (is_large && a->ring->kind == RING_RATIONALS && rows_of(a) <= columns_of(a) &&
        !COEFF_IS_MPZ(*system->denominator)) {
        if (!reserve_solution(system, columns_of(b)))
            return KAN_FAILED;
        g_autofree slong *columns = g_new(slong, rows_of(a));
        if (find_regular_columns(a, columns)) {
            *x = solve_in_columns(a, columns, b);
            return *x == NULL ? KAN_FAILED : KAN_TRUE;
        }
    }
    return solve_from_form(system, a, b, x);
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
    x = dense_zero(b->ring, rows_of(b), columns_of(b));
    if (x == NULL || !reserve_entries(2 * rows_of(b) * (rows_of(b) + columns_of(b)), 1))
        return NULL;
    nmod_mat_struct to = dense_as_words(x), left = dense_as_words(lower), right = dense_as_words(b);
    nmod_mat_solve_tril(&to, &left, &right, false);
    return x;
}

/* x was made to solve the chosen equations, so it is a solution exactly if it solves the others. */
static KanTruth solves_the_rest(const Matrix *a, const Matrix *x, const Matrix *b, const slong *chosen) {
    g_autofree bool *is_chosen = g_new0(bool, rows_of(a) + 1);
    g_autofree slong *rest = g_new(slong, rows_of(a) + 1);
    slong count = 0;
    for (slong j = 0; j < columns_of(a); j++)
        is_chosen[chosen[j]] = true;
    for (slong i = 0; i < rows_of(a); i++)
        if (!is_chosen[i])
            rest[count++] = i;
    return dense_equal(dense_product(dense_chosen_rows(a, rest, count), x),
                       dense_chosen_rows(b, rest, count));
}

KanTruth solve_right_over_field(const Matrix *a, const Matrix *b, Matrix **x) {
    g_autofree slong *rows = g_try_new(slong, columns_of(a) + 1);
    Matrix *candidate = NULL;
    if (rows != NULL && find_unit_rows(a, rows))
        candidate = dense_chosen_rows(b, rows, columns_of(a));
    else if (rows != NULL && find_triangular_rows(a, rows))
        candidate = substitute_forward(dense_chosen_rows(a, rows, columns_of(a)),
                                       dense_chosen_rows(b, rows, columns_of(a)));
    else
        return solve_by_elimination(a, b, x != NULL ? x : &candidate);
    if (x != NULL)
        *x = candidate;
    return solves_the_rest(a, candidate, b, rows);
}
