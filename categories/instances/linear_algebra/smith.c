/* The Smith normal form. FLINT's comes without the base changes, so echelon forms of the rows and of the
 * columns are taken in turn; as each is reduced, the entries stay small. */
#include "solving.h"

static bool is_diagonal(const Matrix *a) {
    for (slong i = 0; i < rows_of(a); i++)
        for (slong j = 0; j < columns_of(a); j++)
            if (i != j && !fmpz_is_zero(entry_of(a, i, j)))
                return false;
    return true;
}

/* Brings the rows into echelon form, and records that in the base change unless `left` is NULL. */
static Matrix *reduce(const Matrix *a, Matrix **left) {
    if (a == NULL || left == NULL)
        return matrix_echelon(a);
    const Matrix *form = matrix_echelon_with_transform(a);
    *left = matrix_product(matrix_block(form, 0, columns_of(a), rows_of(a), rows_of(a)), *left);
    return *left == NULL ? NULL : matrix_block(form, 0, 0, rows_of(a), columns_of(a));
}

/* Reduces rows and columns at least once each, so that the zeros come last and no entry is negative. */
static Matrix *diagonalized(const Matrix *a, Matrix **left, Matrix **right_transposed) {
    Matrix *form = matrix_transposed(reduce(matrix_transposed(reduce(a, left)), right_transposed));
    while (form != NULL && !is_diagonal(form))
        form = kan_check_progress()
                   ? matrix_transposed(reduce(matrix_transposed(reduce(form, left)), right_transposed))
                   : NULL;
    return form;
}

static void combine_if_kept(Matrix *base_change, slong i, slong j, const fmpz c[4]) {
    if (base_change != NULL)
        combine_rows(entry_of(base_change, i, 0), entry_of(base_change, j, 0), columns_of(base_change), c);
}

/* Turns two entries a, b of the diagonal into their gcd g = s a + t b and their lcm. With a = g a', b = g b':
 * ( s, t; -b', a' ) diag( a, b ) ( 1, -t b'; 1, s a' ) = diag( g, a b' ). */
static void order_by_division(Matrix *diagonal, slong i, slong j, Matrix *left, Matrix *right_transposed) {
    fmpz *a = entry_of(diagonal, i, i), *b = entry_of(diagonal, j, j);
    fmpz rows[4] = {0}, columns[4] = {1, 1};
    find_bezout_matrix(rows, a, b);
    fmpz_mul(columns + 2, rows + 1, rows + 2);
    fmpz_mul(columns + 3, rows + 0, rows + 3);
    combine_if_kept(left, i, j, rows);
    combine_if_kept(right_transposed, i, j, columns);
    fmpz_mul(b, b, rows + 3);
    fmpz_divexact(a, a, rows + 3);
    _fmpz_vec_zero(rows, 4);
    _fmpz_vec_zero(columns, 4);
}

/* Returns the rank. The base changes may be NULL. */
static slong order_diagonal(Matrix *diagonal, Matrix *left, Matrix *right_transposed) {
    slong rank = 0;
    while (rank < MIN(rows_of(diagonal), columns_of(diagonal)) &&
           !fmpz_is_zero(entry_of(diagonal, rank, rank)))
        rank++;
    for (slong i = 0; i < rank; i++)
        for (slong j = i + 1; j < rank; j++)
            if (!fmpz_divisible(entry_of(diagonal, j, j), entry_of(diagonal, i, i)))
                order_by_division(diagonal, i, j, left, right_transposed);
    return rank;
}

SmithForm matrix_smith_form(const Matrix *a) {
    if (a == NULL)
        return (SmithForm){0};
    Matrix *left = matrix_identity(a->ring, rows_of(a)), *right = matrix_identity(a->ring, columns_of(a));
    Matrix *diagonal = diagonalized(a, &left, &right);
    if (diagonal == NULL)
        return (SmithForm){0};
    slong rank = order_diagonal(diagonal, left, right), units = 0;
    while (units < rank && fmpz_is_one(entry_of(diagonal, units, units)))
        units++;
    right = matrix_transposed(right);
    return right == NULL ? (SmithForm){0} : (SmithForm){left, diagonal, right, units};
}

KanList *matrix_elementary_divisors(const Matrix *a) {
    Matrix *diagonal = diagonalized(a, NULL, NULL);
    if (diagonal == NULL)
        return NULL;
    KanList *divisors = kan_list();
    for (slong i = 0, rank = order_diagonal(diagonal, NULL, NULL); i < rank; i++)
        divisors = kan_list_add(divisors, matrix_entry(diagonal, i, i));
    return divisors;
}
