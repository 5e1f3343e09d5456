/* Echelon forms of dense matrices. */
#include "dense.h"

/* FLINT's eliminations take up to this many times the memory of their result. */
#define ELIMINATION_OVERHEAD 3

slong leading_column(const Matrix *a, slong row, slong start) {
    slong column = start;
    while (column < columns_of(a) && fmpz_is_zero(entry_of(a, row, column)))
        column++;
    return column;
}

/* The entries of an echelon form are minors, which Hadamard's inequality bounds. */
static uint64_t bits_of_minors(const Matrix *a) {
    uint64_t order = MIN(rows_of(a), columns_of(a)), sum = 0, largest = 0;
    for (slong i = 0; i < rows_of(a); i++) {
        uint64_t weight = 0;
        slong bits = _fmpz_vec_max_bits(entry_of(a, i, 0), columns_of(a));
        for (slong j = 0; j < columns_of(a); j++)
            weight += !fmpz_is_zero(entry_of(a, i, j));
        uint64_t length = weight == 0 ? 0 : ABS(bits) - 1 + FLINT_BIT_COUNT(MIN(weight, order)) / 2;
        sum += length;
        largest = MAX(largest, length);
    }
    return MIN(sum, order * largest);
}

bool reserve_elimination(const Matrix *a) {
    enum { TINY = 1 << 10 };
    uint64_t count = rows_of(a) * columns_of(a), bits = dense_bits(a);
    if (!ring_is_modular(a->ring) && count * bits > TINY)
        bits = bits_of_minors(a);
    return reserve_entries(ELIMINATION_OVERHEAD * count, bits);
}

/* FLINT lifts a solution from one modulo a prime, and so makes no minors but those of the solution. */
bool reserve_solution(const Matrix *a, slong sides) {
    return reserve_entries(4 * ELIMINATION_OVERHEAD * size_of(a), dense_bits(a)) &&
           reserve_entries(2 * ELIMINATION_OVERHEAD * rows_of(a) * sides, 2 * bits_of_minors(a));
}

/* Scaling a row leaves the row space alone, and takes out the denominators of all other rows. */
static void make_rows_primitive(Matrix *a) {
    fmpz_t content;
    fmpz_init(content);
    for (slong i = 0; i < rows_of(a); i++) {
        _fmpz_vec_content(content, entry_of(a, i, 0), columns_of(a));
        if (fmpz_cmp_ui(content, 1) > 0)
            _fmpz_vec_scalar_divexact_fmpz(entry_of(a, i, 0), entry_of(a, i, 0), columns_of(a), content);
    }
    fmpz_clear(content);
}

slong likely_rank(const Matrix *a) {
    enum { LARGE = 256, PRIME = 1073741827 };
    if (MIN(rows_of(a), columns_of(a)) < LARGE || !reserve_entries(ELIMINATION_OVERHEAD * size_of(a), 1))
        return -1;
    nmod_mat_t residues;
    nmod_mat_init(residues, rows_of(a), columns_of(a), PRIME);
    fmpz_mat_get_nmod_mat(residues, a->numerators);
    slong rank = nmod_mat_rank(residues);
    nmod_mat_clear(residues);
    return rank;
}

slong dense_eliminate(Matrix *a) {
    if (a == NULL)
        return -1;
    if (rows_of(a) == 0 || columns_of(a) == 0)
        return 0;
    if (a->ring->kind == RING_INTEGERS)
        return hermite_by_insertion(a);
    if (COEFF_IS_MPZ(*a->denominator))
        make_rows_primitive(a);
    /* Of a large matrix, FLINT computes only the columns without a pivot. */
    slong rank = a->ring->kind == RING_RATIONALS ? likely_rank(a) : -1;
    if (rank == columns_of(a)) {
        _fmpz_vec_zero(a->storage, size_of(a));
        for (slong i = 0; i < rank; i++)
            fmpz_set(entry_of(a, i, i), a->denominator);
        return rank;
    }
    if (!(rank < 0 ? reserve_elimination(a) : reserve_solution(a, columns_of(a) - rank)))
        return -1;
    switch (a->ring->kind) {
    case RING_RATIONALS:
        return fmpz_mat_rref(a->numerators, a->denominator, a->numerators);
    case RING_SMALL_PRIME: {
        nmod_mat_struct words = dense_as_words(a);
        return nmod_mat_rref(&words);
    }
    default:
        return rref_modulo(a->numerators, a->ring->characteristic);
    }
}

Matrix *dense_echelon(const Matrix *a, slong first_column) {
    Matrix *form = dense_copy(a);
    slong rank = dense_eliminate(form), first = 0;
    while (first < rank && leading_column(form, first, 0) < first_column)
        first++;
    if (rank <= 0)
        return rank == 0 ? dense_zero(a->ring, 0, columns_of(a) - first_column) : NULL;
    return dense_block(form, first, first_column, rank - first, columns_of(a) - first_column);
}
