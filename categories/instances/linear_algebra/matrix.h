/* Dense matrices over a Ring. They act on row vectors, and positions count from 0.
 * The current scope owns a matrix. A function that is given NULL fails, as everywhere in Kan, and one that
 * is given shapes or rings that do not fit fails with an error. */
#ifndef LINEAR_ALGEBRA_MATRIX_H
#define LINEAR_ALGEBRA_MATRIX_H

#include "ring.h"

#define DIMENSION_LIMIT 100000000
#define ENTRIES_LIMIT 1000000000
#define ENTRY_BITS_LIMIT (1 << 26)

/* One form serves all rings: integers over a common denominator, in lowest terms over Q and in 0 .. p - 1
 * modulo p. So equal matrices have equal fields, and a small matrix is a single allocation. */
typedef struct Matrix {
    KanValue *value; /* the matrix as a value */
    Ring *ring;
    fmpz_mat_t numerators; /* its memory is `storage`, not FLINT's */
    fmpz_t denominator;
    /* Normal forms over Z, kept because a presentation is solved against again and again. May be NULL. */
    KanValue *hermite, *hermite_with_transform;
    fmpz storage[]; /* the entries, then a pointer to each row */
} Matrix;

static inline slong rows_of(const Matrix *a) {
    return a->numerators->r;
}

static inline slong columns_of(const Matrix *a) {
    return a->numerators->c;
}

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

static inline KanValue *matrix_value(const Matrix *a) {
    return a == NULL ? NULL : a->value;
}

/* ---- Making matrices (matrix.c). A matrix may be written to until it is handed on. ---- */

bool matrices_init(KanFilter *is_matrix);
bool is_matrix(KanValue *value);
Matrix *as_matrix(KanValue *value);

/* A negative size is a failure passed on, like NULL. */
Matrix *matrix_zero(Ring *ring, slong rows, slong columns);
Matrix *matrix_identity(Ring *ring, slong size);
/* Zeros over the ring and the denominator of `a`, for the caller to copy entries of `a` into. */
Matrix *matrix_like(const Matrix *a, slong rows, slong columns);
/* Brings the entries that the caller wrote into the one form, and returns the matrix. */
Matrix *matrix_normalize(Matrix *a);
/* The same entries as one of FLINT's word-size matrices, over a small prime. */
nmod_mat_struct matrix_as_words(const Matrix *a);

/* The number of bits of the largest integer in it. */
uint64_t matrix_bits(const Matrix *a);
/* Asks for room for so many integers of so many bits. FLINT would abort where this fails. */
bool reserve_entries(uint64_t count, uint64_t bits);
/* The same for integers that keep growing: asks only when they outgrow the bytes in *reserved, at first 0. */
bool reserve_growth(uint64_t *reserved, uint64_t count, uint64_t bits);
bool check_same_ring(const Matrix *a, const Matrix *b);
/* Always NULL, with an error that gives both shapes. */
Matrix *shapes_do_not_fit(const char *to_do, const Matrix *a, const Matrix *b);

/* Multiplies the numerators and the denominator so that the latter is a multiple of `wanted`. */
bool matrix_expand(Matrix *a, const fmpz_t wanted);
/* Writes a block over zeros, and returns `a`. */
Matrix *matrix_paste(Matrix *a, slong row, slong column, const Matrix *block);
/* These two do not check that the positions exist. */
Matrix *matrix_block(const Matrix *a, slong row, slong column, slong rows, slong columns);
Matrix *matrix_chosen_rows(const Matrix *a, const slong *positions, slong count);
Matrix *matrix_side_by_side(const Matrix *left, const Matrix *right);
Matrix *matrix_stacked(const Matrix *top, const Matrix *bottom);
Matrix *matrix_copy(const Matrix *a);
Matrix *matrix_transposed(const Matrix *a);
/* The same entries, read row by row, in another shape. */
Matrix *matrix_reshaped(const Matrix *a, slong rows, slong columns);

/* ---- Lists (entries.c) ---- */

/* From a list of rows, or a flat list of the entries row by row. */
Matrix *matrix_from_list(Ring *ring, slong rows, slong columns, KanList *list);
/* A row for each entry of the list, which must not be longer than `columns`. */
Matrix *matrix_diagonal(Ring *ring, KanList *diagonal, slong columns);
KanValue *matrix_entry(const Matrix *a, slong row, slong column);
KanList *matrix_entries(const Matrix *a);
KanList *matrix_rows(const Matrix *a);
/* A table with a line for each row, as a string. */
KanValue *matrix_table(const Matrix *a);
/* Reads a number of rows or columns, or fails and returns -1. */
slong read_dimension(KanValue *value);

/* ---- Arithmetic (arithmetic.c) ---- */

KanTruth matrix_equal(const Matrix *a, const Matrix *b);
/* Adds a multiple of a term to a sum that is being made, and returns the sum. Normalize it at the end. */
Matrix *matrix_add_multiple(Matrix *sum, KanValue *scalar, const Matrix *term);
Matrix *matrix_scaled(KanValue *scalar, const Matrix *a);
/* a + scalar * b */
Matrix *matrix_sum(const Matrix *a, KanValue *scalar, const Matrix *b);
Matrix *matrix_product(const Matrix *a, const Matrix *b);
Matrix *matrix_kronecker(const Matrix *a, const Matrix *b);

/* ---- Random matrices (random.c) ---- */

/* Its entries grow with size. Often it is sparse, of low rank, or has a common factor. */
Matrix *matrix_random(Ring *ring, slong rows, slong columns, int64_t size);

#endif
