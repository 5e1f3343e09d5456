/* Sums and products of dense matrices. */
#include "dense.h"

/* FLINT's products take up to this many times the memory of factors and result, for residues and blocks. */
#define PRODUCT_OVERHEAD 3

KanTruth dense_equal(const Matrix *a, const Matrix *b) {
    if (a == NULL || b == NULL)
        return KAN_FAILED;
    return fmpz_equal(a->denominator, b->denominator) && _fmpz_vec_equal(a->storage, b->storage, size_of(a));
}

static bool add_fraction_of(Matrix *sum, fmpq_t scalar, const Matrix *term) {
    fmpz *factor = fmpq_numref(scalar), *divisor = fmpq_denref(scalar);
    if (!reserve_entries(size_of(sum),
                         dense_bits(term) + fmpq_height_bits(scalar) + fmpz_bits(sum->denominator)))
        return false;
    if (sum->ring->kind == RING_SMALL_PRIME) {
        _nmod_vec_scalar_addmul_nmod((ulong *)sum->storage, (const ulong *)term->storage, size_of(sum),
                                     *factor, sum->ring->small_prime);
        return true;
    }
    fmpz_mul(divisor, divisor, term->denominator);
    if (!dense_expand(sum, divisor))
        return false;
    fmpz_divexact(divisor, sum->denominator, divisor);
    fmpz_mul(factor, factor, divisor);
    _fmpz_vec_scalar_addmul_fmpz(sum->storage, term->storage, size_of(sum), factor);
    return true;
}

Matrix *dense_add_multiple(Matrix *sum, KanValue *scalar, const Matrix *term) {
    if (!check_same_ring(sum, term))
        return NULL;
    fmpq_t factor;
    fmpq_init(factor);
    read_rational(scalar, factor);
    bool added = add_fraction_of(sum, factor, term);
    fmpq_clear(factor);
    return added ? sum : NULL;
}

/* Where no sum can leave a word, a small product needs none of FLINT's preparations. */
static void multiply_in_words(Matrix *product, const Matrix *a, const Matrix *b) {
    for (slong i = 0; i < rows_of(a); i++)
        for (slong k = 0; k < columns_of(a); k++) {
            fmpz factor = *entry_of(a, i, k), *to = entry_of(product, i, 0);
            const fmpz *from = entry_of(b, k, 0);
            for (slong j = 0; factor != 0 && j < columns_of(b); j++)
                to[j] += factor * from[j];
        }
}

Matrix *dense_product(const Matrix *a, const Matrix *b) {
    enum { SMALL = 16 };
    if (!check_same_ring(a, b))
        return NULL;
    Matrix *product = dense_zero(a->ring, rows_of(a), columns_of(b));
    if (product == NULL || size_of(a) == 0 || size_of(b) == 0)
        return product;
    uint64_t bits = dense_bits(a) + dense_bits(b) + FLINT_BIT_COUNT(rows_of(b));
    bool modular = a->ring->kind == RING_SMALL_PRIME;
    if (!reserve_entries(PRODUCT_OVERHEAD * (size_of(a) + size_of(b) + size_of(product)), modular ? 1 : bits))
        return NULL;
    if (modular) {
        nmod_mat_struct to = dense_as_words(product), left = dense_as_words(a), right = dense_as_words(b);
        nmod_mat_mul(&to, &left, &right);
        return product;
    }
    if ((rows_of(b) <= SMALL || rows_of(a) == 1) && bits <= FLINT_BITS - 2)
        multiply_in_words(product, a, b);
    else
        fmpz_mat_mul(product->numerators, a->numerators, b->numerators);
    fmpz_mul(product->denominator, a->denominator, b->denominator);
    return dense_normalize(product);
}

Matrix *dense_kronecker(const Matrix *a, const Matrix *b) {
    if (!check_same_ring(a, b))
        return NULL;
    Matrix *product = dense_zero(a->ring, rows_of(a) * rows_of(b), columns_of(a) * columns_of(b));
    if (product == NULL || size_of(product) == 0)
        return product;
    if (!reserve_entries(size_of(product), dense_bits(a) + dense_bits(b)))
        return NULL;
    for (slong i = 0; i < rows_of(a); i++)
        for (slong j = 0; j < columns_of(a); j++)
            for (slong k = 0; !fmpz_is_zero(entry_of(a, i, j)) && k < rows_of(b); k++)
                _fmpz_vec_scalar_mul_fmpz(entry_of(product, i * rows_of(b) + k, j * columns_of(b)),
                                          entry_of(b, k, 0), columns_of(b), entry_of(a, i, j));
    fmpz_mul(product->denominator, a->denominator, b->denominator);
    return dense_normalize(product);
}
