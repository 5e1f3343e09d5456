/* The algorithms for dense matrices of numbers. All their arguments and results are dense, and a matrix that
 * they return may be written to until it is handed on. */
#ifndef LINEAR_ALGEBRA_DENSE_H
#define LINEAR_ALGEBRA_DENSE_H

#include "../matrix.h"

static inline fmpz *entry_of(const Matrix *a, slong row, slong column) {
    return fmpz_mat_entry(a->numerators, row, column);
}

/* fmpz_set for an entry that is still small, without a call for the integers that fit a word. */
static inline void set_entry(fmpz *to, const fmpz *from) {
    if (COEFF_IS_MPZ(*from))
        fmpz_set(to, from);
    else
        *to = *from;
}

static inline Matrix *dense_zero(Ring *ring, slong rows, slong columns) {
    return new_matrix(ring, FORM_DENSE, rows, columns);
}

/* ---- Entries and blocks (storage.c) ---- */

Matrix *dense_identity(Ring *ring, slong size);
/* Zeros over the ring and the denominator of `a`, for the caller to copy entries of `a` into. */
Matrix *dense_like(const Matrix *a, slong rows, slong columns);
/* Brings the entries that the caller wrote into the one form, and returns the matrix. */
Matrix *dense_normalize(Matrix *a);
/* The same entries as one of FLINT's word-size matrices, over a small prime. */
nmod_mat_struct dense_as_words(const Matrix *a);

/* The number of bits of the largest integer in it. */
uint64_t dense_bits(const Matrix *a);
/* Asks for room for so many integers of so many bits. FLINT would abort where this fails. */
bool reserve_entries(uint64_t count, uint64_t bits);
/* The same for integers that keep growing: asks only when they outgrow the bytes in *reserved, at first 0. */
bool reserve_growth(uint64_t *reserved, uint64_t count, uint64_t bits);

/* Multiplies the numerators and the denominator so that the latter is a multiple of `wanted`. */
bool dense_expand(Matrix *a, const fmpz_t wanted);
/* Writes a block over zeros, and returns `a`. */
Matrix *dense_paste(Matrix *a, slong row, slong column, const Matrix *block);
Matrix *dense_block(const Matrix *a, slong row, slong column, slong rows, slong columns);
Matrix *dense_chosen_rows(const Matrix *a, const slong *positions, slong count);
Matrix *dense_side_by_side(const Matrix *left, const Matrix *right);
Matrix *dense_copy(const Matrix *a);
Matrix *dense_transposed(const Matrix *a);
Matrix *dense_reshaped(const Matrix *a, slong rows, slong columns);

/* ---- Arithmetic (arithmetic.c). The shapes must fit. ---- */

KanTruth dense_equal(const Matrix *a, const Matrix *b);
/* Adds a multiple of a term to a sum that is being made, and returns the sum. Normalize it at the end. */
Matrix *dense_add_multiple(Matrix *sum, KanValue *scalar, const Matrix *term);
Matrix *dense_product(const Matrix *a, const Matrix *b);
Matrix *dense_kronecker(const Matrix *a, const Matrix *b);

/* ---- Echelon forms over Z and fields (echelon.c) ---- */

/* Turns a scratch matrix into its echelon form, and returns the rank, or -1 after a failure. Afterwards it is
 * good only for reading that many rows, and need not be in lowest terms. */
slong dense_eliminate(Matrix *a);
/* The rows of the echelon form that are zero before this column, from that column on. */
Matrix *dense_echelon(const Matrix *a, slong first_column);
/* The rank modulo a prime, which is no more than that over Q; or -1 for a matrix that is too small to bother.
 */
slong likely_rank(const Matrix *a);
/* Asks for the memory that FLINT may take to eliminate the matrix. */
bool reserve_elimination(const Matrix *a);
/* The same to solve a regular system of this matrix for so many right-hand sides. */
bool reserve_solution(const Matrix *a, slong sides);
/* The first column from `start` on in which the row is not zero, or the number of columns. */
slong leading_column(const Matrix *a, slong row, slong start);

/* ---- Over Z (hermite.c) ---- */

/* The coefficients, of determinant 1, that combine a and b into their gcd and 0. */
void find_bezout_matrix(fmpz c[4], const fmpz_t a, const fmpz_t b);
/* What dense_eliminate does there. */
slong hermite_by_insertion(Matrix *a);
/* Takes multiples of the rows of a staircase off each row of a scratch matrix, to leave least remainders. */
Matrix *dense_reduce_rows(Matrix *a, const Matrix *steps);

/* ---- Over a field (fields.c) ---- */

/* The right kernel of a scratch matrix. */
Matrix *kernel_by_elimination(Matrix *form);
KanTruth solve_right_over_field(const Matrix *a, const Matrix *b, Matrix **x);

#endif
