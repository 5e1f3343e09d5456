/* Kernels and linear equations: which algorithm a matrix gets. An echelon form solves for columns over a
 * field, and for rows over Z and Z/n; the other side is reached by transposing. */
#include "solving.h"

#include "dense/dense.h"

/* ---- Echelon forms ---- */

static bool has_dense_elimination(const Matrix *a) {
    return is_dense(a) && a->ring->kind != RING_RESIDUES;
}

/* The same row space. Each row is cleared of its own denominators, lest one row swell all. */
static Matrix *with_integer_rows(const Matrix *a) {
    if (a->ring->kind != RING_RATIONALS)
        return with_entries(a);
    Matrix *dense = dense_zero(a->ring, rows_of(a), columns_of(a));
    for (slong i = 0; dense != NULL && i < rows_of(a); i++) {
        KanScope scope = kan_scope_open();
        const Matrix *row = dense_copy(with_entries(matrix_block(a, i, 0, 1, columns_of(a))));
        if (row != NULL)
            _fmpz_vec_swap(entry_of(dense, i, 0), entry_of(row, 0, 0), columns_of(a));
        dense = row != NULL ? dense : NULL;
        kan_scope_close(scope, (KanValue *)NULL);
    }
    return dense;
}

/* The rows of the echelon form that are zero before this column, from that column on. Where `gave_up` is
 * given, it is set in place of a dense elimination of a sparse matrix. */
static Matrix *echelon_from(const Matrix *a, slong first_column, bool *gave_up) {
    if (a == NULL || has_dense_elimination(a))
        return a == NULL ? NULL : matrix_settled(dense_echelon(a, first_column));
    bool filled = false;
    KanScope scope = kan_scope_open();
    KanValue *form =
        matrix_value(steps_echelon(steps_of(a, a->ring->is_field ? &filled : NULL), first_column));
    form = kan_scope_close(scope, form);
    if (filled && gave_up == NULL)
        return matrix_settled(dense_echelon(with_integer_rows(a), first_column));
    if (filled)
        *gave_up = true;
    return form == NULL ? NULL : as_matrix(form);
}

static Matrix *with_identity(const Matrix *a) {
    return a == NULL ? NULL : matrix_side_by_side(a, matrix_identity(a->ring, rows_of(a)));
}

Matrix *matrix_echelon(const Matrix *a) {
    if (a != NULL && a->form == FORM_IDENTITY)
        return as_matrix(a->value);
    return a != NULL && !ring_has_numbers(a->ring) ? described_basis(as_matrix(a->value))
                                                   : echelon_from(a, 0, NULL);
}

Matrix *matrix_echelon_with_transform(const Matrix *a) {
    return matrix_echelon(with_identity(a));
}

/* Whether each row starts further right than the one above it, and none is zero. */
static bool is_staircase(const Matrix *a) {
    for (slong i = 0, k = 0, above = -1; i < rows_of(a); i++) {
        if (!is_dense(a) && (k == a->count || term_of(a, k).row != i))
            return false;
        slong column = is_dense(a) ? leading_column(a, i, 0) : term_of(a, k).column;
        if (column <= above || column == columns_of(a))
            return false;
        above = column;
        k = is_dense(a) ? 0 : end_of_row(a, k);
    }
    return true;
}

/* ---- Remainders: [ b | 0 ] modulo the rows of [ a | 1 ] is [ b + x a | x ] ---- */

/* A tall matrix and an identity beside it are mostly zeros. */
static bool has_dense_transform(const Matrix *a) {
    enum { FEW_ROWS = 32 };
    return has_dense_elimination(a) && rows_of(a) <= SPARSENESS * columns_of(a) + FEW_ROWS;
}

static const Matrix *dense_steps(Matrix *a, bool with_transform) {
    KanValue **memo = a->memos + (with_transform ? MEMO_BASIS_WITH_TRANSFORM : MEMO_BASIS);
    if (*memo == NULL)
        *memo = kan_retain(matrix_value(dense_echelon(
            with_transform ? dense_side_by_side(a, dense_identity(a->ring, rows_of(a))) : a, 0)));
    return as_matrix(*memo);
}

static SparseSteps *sparse_steps(Matrix *a, bool with_transform) {
    KanValue **memo = a->memos + (with_transform ? MEMO_STEPS_WITH_TRANSFORM : MEMO_STEPS);
    if (*memo == NULL)
        *memo = kan_retain(steps_value(steps_of(with_transform ? with_identity(a) : a, NULL)));
    return as_steps(*memo);
}

static Matrix *remainders_by(Matrix *a, const Matrix *b, bool with_transform) {
    if (a->ring->is_field || !is_dense(b) ||
        !(with_transform ? has_dense_transform(a) : has_dense_elimination(a)))
        return steps_remainders(sparse_steps(a, with_transform), b);
    const Matrix *steps = !is_staircase(a) ? dense_steps(a, with_transform)
                          : with_transform ? dense_side_by_side(a, dense_identity(a->ring, rows_of(a)))
                                           : a;
    Matrix *rest = steps == NULL ? NULL : dense_zero(a->ring, rows_of(b), columns_of(steps));
    return dense_reduce_rows(dense_paste(rest, 0, 0, b), steps);
}

static bool check_same_columns(const char *to_do, const Matrix *a, const Matrix *b) {
    return check_same_ring(a, b) && (columns_of(a) == columns_of(b) || shapes_do_not_fit(to_do, a, b));
}

Matrix *matrix_remainders(const Matrix *b, Matrix *a) {
    if (!check_same_columns("reduce", b, a))
        return NULL;
    return ring_has_numbers(a->ring) ? matrix_settled(remainders_by(matrix_echelon(a), b, false))
                                     : described_remainders(b, a);
}

/* The steps that start right of `a`, which span its kernel, keep x small. */
static KanTruth solve_by_remainders(Matrix *a, const Matrix *b, Matrix **x) {
    const Matrix *rest = remainders_by(a, x != NULL ? matrix_scaled(a->ring->minus_one, b) : b, x != NULL);
    const Matrix *left = matrix_block(rest, 0, 0, rows_of(b), columns_of(a));
    if (left == NULL || count_nonzero(left, 1) > 0)
        return left == NULL ? KAN_FAILED : KAN_FALSE;
    if (x != NULL)
        *x = matrix_block(rest, 0, columns_of(a), rows_of(b), rows_of(a));
    return x != NULL && *x == NULL ? KAN_FAILED : KAN_TRUE;
}

/* ---- Over a field ---- */

/* Each free column gives a basis vector, with a 1 in its own row. */
static Matrix *kernel_of_echelon_form(const Matrix *form) {
    form = with_terms(form);
    slong *position = form == NULL ? NULL : KAN_SCRATCH(slong, columns_of(form));
    if (position == NULL)
        return NULL;
    Ring *ring = form->ring;
    Matrix *kernel = matrix_begin(ring, columns_of(form), columns_of(form) - rows_of(form));
    for (slong k = 0; k < form->count; k = end_of_row(form, k))
        position[term_of(form, k).column] = -1;
    for (slong j = 0, count = 0; j < columns_of(form); j++)
        if (position[j] == 0)
            matrix_put(kernel, j, position[j] = count++, ring->one);
    for (slong k = 0, pivot = 0; k < form->count; k++) {
        MatrixTerm term = term_of(form, k);
        if (position[term.column] < 0)
            pivot = term.column;
        else
            matrix_put(kernel, pivot, position[term.column],
                       scalar_product(ring, ring->minus_one, term.scalar));
    }
    return matrix_end(kernel);
}

/* A wide matrix has a kernel that is mostly an identity. */
static bool has_dense_kernel(const Matrix *a, slong equations, slong unknowns) {
    enum { FEW_UNKNOWNS = 32 };
    return is_dense(a) && unknowns <= SPARSENESS * equations + FEW_UNKNOWNS;
}

static Matrix *right_kernel_over_field(const Matrix *a) {
    if (a != NULL && !ring_has_numbers(a->ring))
        return without_units(a, true).from_input;
    if (a != NULL && has_dense_kernel(a, rows_of(a), columns_of(a)))
        return matrix_settled(kernel_by_elimination(dense_copy(a)));
    return kernel_of_echelon_form(matrix_echelon(a));
}

/* From the echelon form of [ a | b ]: the solution that is zero in the free columns. */
static KanTruth read_solution(const Matrix *form, slong unknowns, Matrix **x) {
    form = with_terms(form);
    Matrix *solution = form == NULL ? NULL : matrix_begin(form->ring, unknowns, columns_of(form) - unknowns);
    for (slong k = 0; solution != NULL && k < form->count;) {
        slong pivot = term_of(form, k).column;
        if (pivot >= unknowns)
            return KAN_FALSE;
        for (slong end = end_of_row(form, k); k < end; k++)
            if (term_of(form, k).column >= unknowns)
                matrix_put(solution, pivot, term_of(form, k).column - unknowns, term_of(form, k).scalar);
    }
    *x = matrix_end(solution);
    return *x == NULL ? KAN_FAILED : KAN_TRUE;
}

static KanTruth solve_right_in_field(const Matrix *a, const Matrix *b, Matrix **x) {
    Matrix *unused = NULL;
    x = x != NULL ? x : &unused;
    if (!is_dense(a) || !is_dense(b)) {
        const Matrix *system = matrix_side_by_side(a, b);
        bool gave_up = system != NULL && is_dense(system);
        const Matrix *form = gave_up ? NULL : echelon_from(system, 0, &gave_up);
        if (!gave_up)
            return read_solution(form, columns_of(a), x);
        system = is_dense(system) ? system : with_integer_rows(system);
        if (system == NULL)
            return KAN_FAILED;
        b = dense_block(system, 0, columns_of(a), rows_of(b), columns_of(b));
        a = dense_block(system, 0, 0, rows_of(a), columns_of(a));
    }
    KanTruth solved = a == NULL || b == NULL ? KAN_FAILED : solve_right_over_field(a, b, x);
    if (solved == KAN_TRUE)
        *x = matrix_settled(*x);
    return solved == KAN_TRUE && *x == NULL ? KAN_FAILED : solved;
}

/* ---- Over each ring ---- */

Matrix *matrix_left_kernel(Matrix *a) {
    if (a == NULL || a->form == FORM_IDENTITY || count_nonzero(a, 1) == 0)
        return a == NULL                  ? NULL
               : a->form == FORM_IDENTITY ? matrix_zero(a->ring, 0, rows_of(a))
                                          : matrix_identity(a->ring, rows_of(a));
    if (a->ring->is_field && has_dense_kernel(a, columns_of(a), rows_of(a)))
        return matrix_settled(dense_transposed(kernel_by_elimination(dense_transposed(a))));
    if (a->ring->is_field)
        return matrix_transposed(right_kernel_over_field(matrix_transposed(a)));
    if (!ring_has_numbers(a->ring))
        return described_preimage(a, matrix_zero(a->ring, 0, columns_of(a)));
    if (!has_dense_transform(a))
        return echelon_from(with_identity(a), columns_of(a), NULL);
    const Matrix *form = dense_steps(a, true);
    slong first = 0;
    while (form != NULL && first < rows_of(form) && leading_column(form, first, 0) < columns_of(a))
        first++;
    return matrix_block(form, first, columns_of(a), rows_of(a) - first, rows_of(a));
}

Matrix *matrix_right_kernel(Matrix *a) {
    if (a == NULL || a->ring->is_field)
        return right_kernel_over_field(a);
    return matrix_transposed(matrix_left_kernel(matrix_transposed(a)));
}

Matrix *matrix_preimage(Matrix *a, Matrix *b) {
    if (!check_same_columns("stack", a, b))
        return NULL;
    if (b->form == FORM_IDENTITY || count_nonzero(a, 1) == 0)
        return matrix_identity(a->ring, rows_of(a));
    if (!ring_has_numbers(a->ring))
        return described_preimage(a, b);
    if (a->form == FORM_IDENTITY)
        return matrix_echelon(b);
    /* The rows of [ a, 1; b, 0 ] span the pairs ( x a + y b, x ). They are inserted from the bottom up, and
     * those of a staircase, such as a kernel, are steps as they stand. */
    bool a_first = !is_dense(a) && is_staircase(a);
    if (!a_first && !is_dense(b) && (b = matrix_echelon(b)) == NULL)
        return NULL;
    slong row = a_first ? rows_of(b) : 0;
    const MatrixBlock pairs[] = {{row, 0, a},
                                 {row, columns_of(a), matrix_identity(a->ring, rows_of(a))},
                                 {a_first ? 0 : rows_of(a), 0, b}};
    return echelon_from(matrix_assembled(a->ring, rows_of(a) + rows_of(b), columns_of(a) + rows_of(a), pairs,
                                         G_N_ELEMENTS(pairs)),
                        columns_of(a), NULL);
}

static KanTruth transpose_solution(KanTruth solved, Matrix **x) {
    if (solved != KAN_TRUE || x == NULL)
        return solved;
    *x = matrix_transposed(*x);
    return *x == NULL ? KAN_FAILED : KAN_TRUE;
}

/* With independent rows there is at most one solution over Q, which costs far less than a Hermite form. */
static bool solves_by_fractions(const Matrix *a, const Matrix *b) {
    enum { ROWS_FOR_A_SIDE = 8 };
    return a->ring->kind == RING_INTEGERS && is_dense(a) && rows_of(a) <= columns_of(a) &&
           ROWS_FOR_A_SIDE * rows_of(b) <= rows_of(a) && a->memos[MEMO_BASIS_WITH_TRANSFORM] == NULL &&
           !is_staircase(a) && likely_rank(a) == rows_of(a);
}

static KanTruth solve_by_fractions(const Matrix *a, const Matrix *b, Matrix **x) {
    Ring *rationals = as_ring(kan_rationals());
    Matrix *solution = NULL;
    KanTruth solved = matrix_solve_left(matrix_over(rationals, a), matrix_over(rationals, b), &solution);
    const Matrix *terms = solved == KAN_TRUE ? with_terms(solution) : NULL;
    if (terms == NULL)
        return solved == KAN_FALSE ? KAN_FALSE : KAN_FAILED;
    for (slong k = 0; k < terms->count; k++)
        if (!kan_is_int(term_of(terms, k).scalar))
            return KAN_FALSE;
    return x != NULL && (*x = matrix_over(a->ring, terms)) == NULL ? KAN_FAILED : KAN_TRUE;
}

static bool solves_for_columns(const Ring *ring) {
    return ring->is_field && ring_has_numbers(ring);
}

KanTruth matrix_solve_left(Matrix *a, const Matrix *b, Matrix **x) {
    if (!check_same_columns("solve for", a, b))
        return KAN_FAILED;
    if (a->form == FORM_IDENTITY || count_nonzero(b, 1) == 0) {
        if (x != NULL)
            *x =
                a->form == FORM_IDENTITY ? as_matrix(b->value) : matrix_zero(a->ring, rows_of(b), rows_of(a));
        return x != NULL && *x == NULL ? KAN_FAILED : KAN_TRUE;
    }
    if (solves_for_columns(a->ring))
        return transpose_solution(matrix_solve_right(matrix_transposed(a), matrix_transposed(b), x), x);
    if (solves_by_fractions(a, b))
        return solve_by_fractions(a, b, x);
    return ring_has_numbers(a->ring) ? solve_by_remainders(a, b, x) : described_solve_left(a, b, x);
}

KanTruth matrix_solve_right(const Matrix *a, const Matrix *b, Matrix **x) {
    if (!check_same_ring(a, b) || (rows_of(a) != rows_of(b) && !shapes_do_not_fit("solve for", a, b)))
        return KAN_FAILED;
    if (solves_for_columns(a->ring) && a->form != FORM_IDENTITY)
        return solve_right_in_field(a, b, x);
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
