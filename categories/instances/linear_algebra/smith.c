/* The Smith normal form. FLINT's comes without the base changes, so echelon forms of the rows and of the
 * columns are taken in turn; as each is reduced, the entries stay small. Over Z/n it is that of a lift to Z.
 */
#include "solving.h"

#include "dense/dense.h"

static bool is_diagonal(const Matrix *a) {
    for (slong k = 0; k < a->count; k++)
        if (term_of(a, k).row != term_of(a, k).column)
            return false;
    for (slong i = 0; is_dense(a) && i < rows_of(a); i++)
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

/* A base change that may not be wanted, and from its first change on, the list of its rows. */
typedef struct {
    Matrix **matrix;
    KanList *rows;
} BaseChange;

/* Replaces two rows by their combinations with the coefficients ( c0, c1 ) and ( c2, c3 ). */
static bool combine_rows(BaseChange *change, slong i, slong j, const fmpz c[4]) {
    if (change->matrix == NULL)
        return true;
    if (change->rows == NULL) {
        const Matrix *whole = *change->matrix;
        change->rows = kan_list();
        for (slong row = 0; row < rows_of(whole); row++)
            change->rows =
                kan_list_add(change->rows, matrix_value(matrix_block(whole, row, 0, 1, columns_of(whole))));
    }
    KanScope scope = kan_scope_open();
    const Matrix *first = as_matrix(kan_list_get(change->rows, i + 1)),
                 *second = as_matrix(kan_list_get(change->rows, j + 1));
    const Matrix *top = matrix_sum(matrix_scaled(integer_value(c + 0), first), integer_value(c + 1), second),
                 *bottom =
                     matrix_sum(matrix_scaled(integer_value(c + 2), first), integer_value(c + 3), second);
    bool done = kan_list_set(kan_list_set(change->rows, i + 1, matrix_value(top)), j + 1,
                             matrix_value(bottom)) != NULL;
    kan_scope_close(scope, (KanValue *)NULL);
    return done;
}

static bool put_rows_together(const BaseChange *change) {
    return change->rows == NULL ||
           (*change->matrix = matrix_joined((*change->matrix)->ring, STACKED, columns_of(*change->matrix),
                                            change->rows)) != NULL;
}

/* Turns two entries a, b of the diagonal into their gcd g = s a + t b and their lcm. With a = g a', b = g b':
 * ( s, t; -b', a' ) diag( a, b ) ( 1, -t b'; 1, s a' ) = diag( g, a b' ). */
static bool order_by_division(fmpz *diagonal, slong i, slong j, BaseChange changes[2]) {
    fmpz *a = diagonal + i, *b = diagonal + j;
    fmpz rows[4] = {0}, columns[4] = {1, 1};
    if (fmpz_divisible(a, b)) {
        const fmpz swap[4] = {0, 1, 1, 0};
        fmpz_swap(a, b);
        return combine_rows(changes, i, j, swap) && combine_rows(changes + 1, i, j, swap);
    }
    find_bezout_matrix(rows, a, b);
    fmpz_mul(columns + 2, rows + 1, rows + 2);
    fmpz_mul(columns + 3, rows + 0, rows + 3);
    bool done = combine_rows(changes, i, j, rows) && combine_rows(changes + 1, i, j, columns);
    fmpz_mul(b, b, rows + 3);
    fmpz_divexact(a, a, rows + 3);
    _fmpz_vec_zero(rows, 4);
    _fmpz_vec_zero(columns, 4);
    return done && kan_check_progress();
}

/* At each prime, gcd and lcm are minimum and maximum. So a sorting network orders by division: this is
 * Batcher's merge exchange, in which few combinations touch each row. */
static bool sort_by_division(fmpz *diagonal, slong rank, BaseChange changes[2]) {
    slong top = (slong)1 << (g_bit_storage(rank - 1) - 1);
    for (slong p = top; p > 0; p /= 2)
        for (slong q = top, r = 0, gap = p; gap > 0; gap = q - p, q /= 2, r = p)
            for (slong i = 0; i + gap < rank; i++)
                if ((i & p) == r && !fmpz_divisible(diagonal + i + gap, diagonal + i) &&
                    !order_by_division(diagonal, i, i + gap, changes))
                    return false;
    return true;
}

static bool is_ordered(const fmpz *diagonal, slong rank) {
    for (slong i = 1; i < rank; i++)
        if (!fmpz_divisible(diagonal + i, diagonal + i - 1))
            return false;
    return true;
}

/* The entries of the Smith form that are not 0, as integers. The base changes may be NULL. */
static KanList *divisors_of(const Matrix *a, Matrix **left, Matrix **right_transposed) {
    const Matrix *form = with_terms(diagonalized(a, left, right_transposed));
    Matrix *entries = form == NULL ? NULL : matrix_begin(as_ring(kan_integers()), 1, form->count);
    for (slong k = 0; entries != NULL && k < form->count; k++)
        matrix_put(entries, 0, k, term_of(form, k).scalar);
    entries = entries == NULL || entries->is_spoilt ? NULL : with_entries(entries);
    if (entries == NULL)
        return NULL;
    BaseChange changes[] = {{left, NULL}, {right_transposed, NULL}};
    if (!is_ordered(entries->storage, form->count) &&
        !sort_by_division(entries->storage, form->count, changes))
        return NULL;
    return put_rows_together(changes) && put_rows_together(changes + 1) ? matrix_entries(entries) : NULL;
}

static bool check_has_smith_forms(const Matrix *a) {
    if (a != NULL && !ring_has_numbers(a->ring))
        kan_set_error(KAN_ERROR_NOT_COMPUTABLE, "Kan has no Smith forms over %s", ring_name(a->ring));
    return a != NULL && ring_has_numbers(a->ring);
}

static const Matrix *lifted(const Matrix *a) {
    return a != NULL && a->ring->kind == RING_RESIDUES ? matrix_over(as_ring(kan_integers()), a) : a;
}

SmithForm matrix_smith_form(const Matrix *given) {
    const Matrix *a = check_has_smith_forms(given) ? lifted(given) : NULL;
    if (a == NULL)
        return (SmithForm){0};
    Matrix *left = matrix_identity(a->ring, rows_of(a)), *right = matrix_identity(a->ring, columns_of(a));
    Matrix *diagonal = matrix_diagonal(given->ring, divisors_of(a, &left, &right), rows_of(a), columns_of(a));
    if (diagonal == NULL)
        return (SmithForm){0};
    SmithForm form = {matrix_over(given->ring, left), diagonal,
                      matrix_over(given->ring, matrix_transposed(right))};
    return form.left != NULL && form.right != NULL ? form : (SmithForm){0};
}

/* ---- Presentations ---- */

/* Over a field, an echelon form does the same faster. */
static bool has_units_eliminated(const Matrix *a) {
    return !ring_has_numbers(a->ring) || (!a->ring->is_field && size_of(a) > SMALL_MATRIX);
}

/* The divisors above 1 and below the characteristic, and the number of those that are 1. Modulo n, a divisor
 * differs by a unit from its gcd with n. */
static KanList *proper_divisors(const Matrix *a, Matrix **right_transposed, slong *units) {
    KanList *divisors = divisors_of(lifted(a), NULL, right_transposed),
            *proper = divisors == NULL ? NULL : kan_list();
    KAN_FOREACH (KanValue, divisor, divisors) {
        KanValue *modulus = integer_value(a->ring->characteristic), *least = kan_gcd(divisor, modulus);
        if (least == kan_int(1))
            ++*units;
        else if (kan_equal(least, modulus) != KAN_TRUE)
            proper = kan_list_add(proper, least);
    }
    return proper;
}

Matrix *smaller_presentation(const Matrix *a) {
    if (a != NULL && has_units_eliminated(a))
        a = without_units(a, false).relations;
    if (a == NULL || !ring_has_numbers(a->ring))
        return as_matrix(matrix_value(a));
    slong units = 0;
    KanList *divisors = proper_divisors(a, NULL, &units);
    return matrix_diagonal(a->ring, divisors, (slong)kan_list_length(divisors), columns_of(a) - units);
}

Matrix *smaller_presentation_map(const Matrix *a, bool from_input) {
    if (a == NULL)
        return NULL;
    Matrix *identity = matrix_identity(a->ring, columns_of(a));
    Presentation first = has_units_eliminated(a) ? without_units(a, true)
                                                 : (Presentation){as_matrix(a->value), identity, identity};
    if (first.relations == NULL || !ring_has_numbers(a->ring))
        return from_input ? first.from_input : first.to_input;
    slong size = columns_of(first.relations), units = 0;
    Matrix *right = matrix_identity(a->ring->kind == RING_RESIDUES ? as_ring(kan_integers()) : a->ring, size);
    if (proper_divisors(first.relations, &right, &units) == NULL)
        return NULL;
    right = matrix_over(a->ring, matrix_transposed(right));
    return from_input ? matrix_product(first.from_input, matrix_block(right, 0, units, size, size - units))
                      : matrix_product(matrix_block(matrix_inverse(right), units, 0, size - units, size),
                                       first.to_input);
}

KanList *matrix_elementary_divisors(const Matrix *a) {
    const Matrix *small = check_has_smith_forms(a) ? smaller_presentation(a) : NULL;
    if (small == NULL)
        return NULL;
    KanList *divisors = kan_list();
    for (slong i = columns_of(small); i < columns_of(a); i++)
        divisors = kan_list_add(divisors, as_element(a->ring, a->ring->one));
    for (slong i = 0; i < rows_of(small); i++)
        divisors = kan_list_add(divisors, matrix_entry(small, i, i));
    return divisors;
}
