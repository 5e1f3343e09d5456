/* The entries of dense matrices, and putting them together from blocks. */
#include "dense.h"

Matrix *dense_identity(Ring *ring, slong size) {
    Matrix *one = dense_zero(ring, size, size);
    for (slong i = 0; one != NULL && i < size; i++)
        fmpz_one(entry_of(one, i, i));
    return one;
}

static void cancel_common_factor(Matrix *a) {
    slong count = rows_of(a) * columns_of(a);
    fmpz_t common;
    fmpz_init(common);
    fmpz_abs(common, a->denominator);
    for (slong i = 0; i < count && !fmpz_is_one(common); i++)
        if (!fmpz_is_zero(a->storage + i) && !fmpz_divisible(a->storage + i, common))
            fmpz_gcd(common, common, a->storage + i);
    if (fmpz_sgn(a->denominator) < 0)
        fmpz_neg(common, common);
    if (!fmpz_is_one(common)) {
        _fmpz_vec_scalar_divexact_fmpz(a->storage, a->storage, count, common);
        fmpz_divexact(a->denominator, a->denominator, common);
    }
    fmpz_clear(common);
}

Matrix *dense_normalize(Matrix *a) {
    if (a != NULL && ring_is_modular(a->ring))
        _fmpz_vec_scalar_mod_fmpz(a->storage, a->storage, rows_of(a) * columns_of(a),
                                  a->ring->characteristic);
    else if (a != NULL && !fmpz_is_one(a->denominator))
        cancel_common_factor(a);
    return a;
}

nmod_mat_struct dense_as_words(const Matrix *a) {
    return view_as_words(a->numerators, a->ring->small_prime);
}

/* ---- Checks ---- */

uint64_t dense_bits(const Matrix *a) {
    if (ring_is_modular(a->ring))
        return fmpz_bits(a->ring->characteristic);
    /* An fmpz that points to a big integer looks like a word of full length. */
    slong count = rows_of(a) * columns_of(a);
    ulong words = ABS(*a->denominator);
    for (slong i = 0; i < count; i++)
        words |= ABS(a->storage[i]);
    if (words <= COEFF_MAX)
        return g_bit_storage(words);
    slong bits = _fmpz_vec_max_bits(a->storage, count);
    return MAX((uint64_t)ABS(bits), fmpz_bits(a->denominator));
}

static uint64_t bytes_of_entries(uint64_t count, uint64_t bits) {
    enum { BIG_INTEGER_OVERHEAD = 48 };
    return count * (bits <= FLINT_BITS - 2 ? sizeof(fmpz) : BIG_INTEGER_OVERHEAD + bits / 8);
}

bool reserve_entries(uint64_t count, uint64_t bits) {
    enum { UNNOTICED = 1 << 14 };
    if (bits > ENTRY_BITS_LIMIT)
        return kan_check_limit("the number of bits of a matrix entry", bits, ENTRY_BITS_LIMIT);
    uint64_t bytes = bytes_of_entries(count, bits);
    if (bytes < UNNOTICED)
        return true;
    if (!kan_check_memory(bytes) || !kan_check_progress())
        return false;
    kan_note_allocation(bytes);
    return true;
}

bool reserve_growth(uint64_t *reserved, uint64_t count, uint64_t bits) {
    if (bits <= ENTRY_BITS_LIMIT && bytes_of_entries(count, bits) <= *reserved)
        return true;
    *reserved = bytes_of_entries(2 * count, bits);
    return reserve_entries(2 * count, bits);
}

/* ---- Blocks ---- */

/* Big integers take memory of their own, beyond that of the matrix. */
static bool reserve_copy(const Matrix *a, uint64_t more_bits) {
    return a->ring->kind == RING_SMALL_PRIME ||
           reserve_entries(rows_of(a) * columns_of(a), dense_bits(a) + more_bits);
}

static void copy_entries(fmpz *to, const fmpz *from, slong count) {
    for (slong i = 0; i < count; i++)
        set_entry(to + i, from + i);
}

bool dense_expand(Matrix *a, const fmpz_t wanted) {
    if (fmpz_is_one(wanted) || fmpz_divisible(a->denominator, wanted))
        return true;
    if (!reserve_copy(a, fmpz_bits(wanted)))
        return false;
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_gcd(factor, a->denominator, wanted);
    fmpz_divexact(factor, wanted, factor);
    _fmpz_vec_scalar_mul_fmpz(a->storage, a->storage, rows_of(a) * columns_of(a), factor);
    fmpz_mul(a->denominator, a->denominator, factor);
    fmpz_clear(factor);
    return true;
}

Matrix *dense_paste(Matrix *a, slong row, slong column, const Matrix *block) {
    if (!check_same_ring(a, block))
        return NULL;
    if (!dense_expand(a, block->denominator) || !reserve_copy(block, fmpz_bits(a->denominator)))
        return NULL;
    if (fmpz_equal(a->denominator, block->denominator)) {
        for (slong i = 0; i < rows_of(block); i++)
            copy_entries(entry_of(a, row + i, column), entry_of(block, i, 0), columns_of(block));
        return a;
    }
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_divexact(factor, a->denominator, block->denominator);
    for (slong i = 0; i < rows_of(block); i++)
        _fmpz_vec_scalar_mul_fmpz(entry_of(a, row + i, column), entry_of(block, i, 0), columns_of(block),
                                  factor);
    fmpz_clear(factor);
    return a;
}

Matrix *dense_like(const Matrix *a, slong rows, slong columns) {
    Matrix *part = a != NULL && reserve_copy(a, 0) ? dense_zero(a->ring, rows, columns) : NULL;
    if (part != NULL)
        set_entry(part->denominator, a->denominator);
    return part;
}

Matrix *dense_block(const Matrix *a, slong row, slong column, slong rows, slong columns) {
    Matrix *block = dense_like(a, rows, columns);
    if (block == NULL)
        return NULL;
    for (slong i = 0; i < rows; i++)
        copy_entries(entry_of(block, i, 0), entry_of(a, row + i, column), columns);
    return fmpz_is_one(block->denominator) ? block : dense_normalize(block);
}

Matrix *dense_chosen_rows(const Matrix *a, const slong *positions, slong count) {
    Matrix *chosen = a == NULL ? NULL : dense_like(a, count, columns_of(a));
    if (chosen == NULL)
        return NULL;
    for (slong i = 0; i < count; i++)
        copy_entries(entry_of(chosen, i, 0), entry_of(a, positions[i], 0), columns_of(a));
    return fmpz_is_one(chosen->denominator) ? chosen : dense_normalize(chosen);
}

Matrix *dense_side_by_side(const Matrix *left, const Matrix *right) {
    if (!check_same_ring(left, right))
        return NULL;
    Matrix *both = dense_zero(left->ring, rows_of(left), columns_of(left) + columns_of(right));
    return dense_paste(dense_paste(both, 0, 0, left), 0, columns_of(left), right);
}

Matrix *dense_transposed(const Matrix *a) {
    enum { BAND = 16 }; /* so many rows are read together, to write whole cache lines */
    Matrix *transposed = a == NULL ? NULL : dense_like(a, columns_of(a), rows_of(a));
    if (transposed == NULL)
        return NULL;
    slong rows = rows_of(a), columns = columns_of(a);
    for (slong band = 0; band < rows; band += BAND)
        for (slong j = 0, end = MIN(band + BAND, rows); j < columns; j++)
            for (slong i = band; i < end; i++)
                set_entry(transposed->storage + j * rows + i, a->storage + i * columns + j);
    return transposed;
}

Matrix *dense_reshaped(const Matrix *a, slong rows, slong columns) {
    Matrix *reshaped = dense_like(a, rows, columns);
    if (reshaped == NULL)
        return NULL;
    copy_entries(reshaped->storage, a->storage, rows * columns);
    return reshaped;
}

Matrix *dense_copy(const Matrix *a) {
    return a == NULL ? NULL : dense_reshaped(a, rows_of(a), columns_of(a));
}
