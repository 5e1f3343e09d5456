/* Sums and products of matrices in any form. */
#include "dense/dense.h"
#include "sparse/sparse.h"

#include <stdlib.h>

static bool have_same_shape(const Matrix *a, const Matrix *b) {
    return rows_of(a) == rows_of(b) && columns_of(a) == columns_of(b);
}

KanTruth matrix_equal(const Matrix *a, const Matrix *b) {
    if (a == NULL || b == NULL)
        return KAN_FAILED;
    if (a == b || a->ring != b->ring || !have_same_shape(a, b))
        return a == b;
    if (a->form == b->form && a->form != FORM_SPARSE)
        return is_dense(a) ? dense_equal(a, b) : KAN_TRUE;
    if (count_nonzero(a, WORD_MAX) != count_nonzero(b, WORD_MAX))
        return KAN_FALSE;
    a = with_terms(a);
    b = with_terms(b);
    KanTruth equal = a == NULL || b == NULL ? KAN_FAILED : KAN_TRUE;
    for (slong k = 0; equal == KAN_TRUE && k < a->count; k++) {
        MatrixTerm x = term_of(a, k), y = term_of(b, k);
        equal =
            x.row == y.row && x.column == y.column ? scalars_equal(a->ring, x.scalar, y.scalar) : KAN_FALSE;
    }
    return equal;
}

/* Puts the multiple in as a block. */
static bool put_multiple(Matrix *to, slong row, slong column, KanValue *scalar, const Matrix *a) {
    bool done = to != NULL && a != NULL;
    for (slong k = 0; done && k < a->count; k++) {
        KanScope scope = kan_scope_open();
        MatrixTerm term = term_of(a, k);
        done = matrix_put(to, row + term.row, column + term.column,
                          scalar_product(a->ring, scalar, term.scalar));
        kan_scope_close(scope, (KanValue *)NULL);
    }
    return done;
}

Matrix *matrix_scaled(KanValue *scalar, const Matrix *a) {
    if (a == NULL || scalar == NULL)
        return NULL;
    if (scalar == a->ring->zero || scalar == a->ring->one)
        return scalar == a->ring->one ? as_matrix(a->value) : matrix_zero(a->ring, rows_of(a), columns_of(a));
    if (is_dense(a))
        return dense_normalize(dense_add_multiple(dense_zero(a->ring, rows_of(a), columns_of(a)), scalar, a));
    Matrix *scaled = matrix_begin(a->ring, rows_of(a), columns_of(a));
    return put_multiple(scaled, 0, 0, scalar, a) ? matrix_end(scaled) : NULL;
}

Matrix *matrix_sum(const Matrix *a, KanValue *scalar, const Matrix *b) {
    if (scalar == NULL || !check_same_ring(a, b))
        return NULL;
    if (!have_same_shape(a, b))
        return shapes_do_not_fit("add", a, b);
    if (count_nonzero(a, 1) == 0)
        return matrix_scaled(scalar, b);
    if ((is_dense(a) && is_dense(b)) ||
        ((is_dense(a) || is_dense(b)) && share_a_denominator((MatrixBlock[]){{0, 0, a}, {0, 0, b}}, 2)))
        return matrix_settled(
            dense_normalize(dense_add_multiple(dense_copy(with_entries(a)), scalar, with_entries(b))));
    Matrix *sum = matrix_begin(a->ring, rows_of(a), columns_of(a));
    return put_multiple(sum, 0, 0, a->ring->one, with_terms(a)) &&
                   put_multiple(sum, 0, 0, scalar, with_terms(b))
               ? matrix_end(sum)
               : NULL;
}

static int compare_columns(const void *a, const void *b) {
    return *(const int32_t *)a - *(const int32_t *)b;
}

/* Each row is summed up in `sums`, whose entries are NULL between rows. */
static Matrix *product_by_rows(const Matrix *a, const Matrix *b) {
    if (a == NULL || b == NULL)
        return NULL;
    const Ring *ring = a->ring;
    Matrix *product = matrix_begin(a->ring, rows_of(a), columns_of(b));
    KanValue **sums = KAN_SCRATCH(KanValue *, columns_of(b));
    int32_t *columns = KAN_SCRATCH(int32_t, MIN(columns_of(b), b->count));
    bool done = product != NULL && sums != NULL && columns != NULL;
    for (slong k = 0; done && k < a->count;) {
        KanScope scope = kan_scope_open();
        slong row = term_of(a, k).row, count = 0;
        for (slong end = end_of_row(a, k); done && k < end; k++) {
            MatrixTerm x = term_of(a, k);
            for (slong n = find_term(b, x.column, 0); done && n < b->count && term_of(b, n).row == x.column;
                 n++) {
                MatrixTerm y = term_of(b, n);
                KanValue *summand = scalar_product(ring, x.scalar, y.scalar), **sum = sums + y.column;
                if (*sum == NULL)
                    columns[count++] = y.column;
                *sum = *sum == NULL ? summand : scalar_sum(ring, *sum, summand);
                done = *sum != NULL;
            }
        }
        qsort(columns, count, sizeof *columns, compare_columns);
        for (slong n = 0; done && n < count; sums[columns[n++]] = NULL)
            done = matrix_put(product, row, columns[n], sums[columns[n]]);
        kan_scope_close(scope, (KanValue *)NULL);
        done = done && kan_check_progress();
    }
    return done ? matrix_end(product) : NULL;
}

static bool is_dense_product_faster(const Matrix *a, const Matrix *b) {
    enum { SPEED_OF_FLINT = 48 };
    if (is_dense(a) && is_dense(b))
        return true;
    double terms = (double)count_nonzero(a, WORD_MAX) * (double)count_nonzero(b, WORD_MAX);
    return ring_has_numbers(a->ring) && terms * SPEED_OF_FLINT > (double)size_of(a) * (double)size_of(b) &&
           can_be_dense(a) && can_be_dense(b);
}

Matrix *matrix_product(const Matrix *a, const Matrix *b) {
    if (!check_same_ring(a, b))
        return NULL;
    if (columns_of(a) != rows_of(b))
        return shapes_do_not_fit("multiply", a, b);
    if (a->form == FORM_IDENTITY || b->form == FORM_IDENTITY)
        return as_matrix(a->form == FORM_IDENTITY ? b->value : a->value);
    if (count_nonzero(a, 1) == 0 || count_nonzero(b, 1) == 0)
        return matrix_zero(a->ring, rows_of(a), columns_of(b));
    if (is_dense_product_faster(a, b))
        return matrix_settled(dense_product(with_entries(a), with_entries(b)));
    return product_by_rows(with_terms(a), with_terms(b));
}

Matrix *matrix_kronecker(const Matrix *a, const Matrix *b) {
    if (!check_same_ring(a, b))
        return NULL;
    slong rows = rows_of(a) * rows_of(b), columns = columns_of(a) * columns_of(b);
    if (a->form == FORM_IDENTITY && b->form == FORM_IDENTITY)
        return matrix_identity(a->ring, rows);
    double terms = (double)count_nonzero(a, WORD_MAX) * (double)count_nonzero(b, WORD_MAX),
           size = (double)rows * (double)columns;
    if (terms == 0)
        return matrix_zero(a->ring, rows, columns);
    if (is_dense(a) && is_dense(b) && (size <= SMALL_MATRIX || terms * SPARSENESS > size))
        return dense_kronecker(a, b);
    if (!kan_check_limit("the number of entries of a matrix", (uint64_t)MIN(terms, 1e18), ENTRIES_LIMIT))
        return NULL;
    a = with_terms(a);
    b = with_terms(b);
    Matrix *product = a == NULL || b == NULL ? NULL : matrix_begin(a->ring, rows, columns);
    for (slong k = 0; product != NULL && k < a->count; k++) {
        MatrixTerm term = term_of(a, k);
        if (!put_multiple(product, term.row * rows_of(b), term.column * columns_of(b), term.scalar, b))
            return NULL;
    }
    return matrix_end(product);
}

/* Bird's method, which divides by nothing: x becomes m a, where m is the part of x above the diagonal, with
 * minus the sum of the later diagonal entries of x on it. */
static KanValue *determinant_in_any_ring(const Matrix *a) {
    Ring *ring = a->ring;
    slong n = rows_of(a);
    const Matrix *x = a;
    for (slong round = 1; x != NULL && round < n; round++) {
        Matrix *m = matrix_begin(ring, n, n);
        for (slong k = 0; k < x->count; k++)
            if (term_of(x, k).column > term_of(x, k).row)
                matrix_put(m, term_of(x, k).row, term_of(x, k).column, term_of(x, k).scalar);
        KanValue *later = ring->zero;
        for (slong i = n - 1; i >= 0; i--) {
            matrix_put(m, i, i, scalar_product(ring, ring->minus_one, later));
            later = scalar_sum(ring, later, matrix_scalar(x, i, i));
        }
        x = matrix_product(matrix_end(m), a);
    }
    return scalar_product(ring, n % 2 == 1 ? ring->one : ring->minus_one, matrix_scalar(x, 0, 0));
}

KanValue *matrix_determinant(const Matrix *a) {
    if (a != NULL && rows_of(a) != columns_of(a))
        return kan_error(KAN_ERROR_ARGUMENT, "a %ld x %ld matrix has no determinant", rows_of(a),
                         columns_of(a));
    if (a == NULL || a->form == FORM_IDENTITY || rows_of(a) == 0)
        return a == NULL ? NULL : a->ring->one;
    if (!ring_has_numbers(a->ring))
        return determinant_in_any_ring(a);
    const Matrix *dense = with_entries(a);
    if (dense == NULL || !reserve_elimination(dense))
        return NULL;
    fmpz_t determinant = {0};
    if (a->ring->kind == RING_SMALL_PRIME) {
        nmod_mat_struct words = dense_as_words(dense);
        fmpz_set_ui(determinant, nmod_mat_det(&words));
    } else {
        fmpz_mat_det(determinant, dense->numerators);
    }
    KanValue *numerator = integer_value(determinant);
    fmpz_clear(determinant);
    return scalar_of(
        a->ring, kan_quotient(numerator, kan_power(integer_value(dense->denominator), kan_int(rows_of(a)))));
}
