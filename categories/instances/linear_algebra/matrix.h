/* Matrices over a Ring. They act on row vectors, and positions count from 0.
 * The current scope owns a matrix, and it never changes once it is made. A function that is given NULL fails,
 * as everywhere in Kan, and one that is given shapes or rings that do not fit fails with an error.
 *
 * Each function chooses its algorithm and the form of its result. No result depends on the forms. */
#ifndef LINEAR_ALGEBRA_MATRIX_H
#define LINEAR_ALGEBRA_MATRIX_H

#include "rings/ring.h"

#define DIMENSION_LIMIT 100000000
#define ENTRIES_LIMIT 1000000000
#define ENTRY_BITS_LIMIT (1 << 26)
/* A matrix of numbers with no more entries than this is dense. */
#define SMALL_MATRIX 1024
/* A larger one is sparse if no more than one entry in so many is not zero. */
#define SPARSENESS 8

typedef enum {
    FORM_DENSE,    /* integers over a common denominator, in lowest terms over Q and in 0 .. n - 1 modulo n */
    FORM_SPARSE,   /* the entries that are not zero, row by row, each a scalar of its own */
    FORM_IDENTITY, /* reads like a sparse one, and stores nothing */
} MatrixForm;

typedef struct {
    int32_t row, column;
    KanValue *scalar;
} MatrixTerm;

/* What a matrix remembers, because a presentation is solved against again and again. */
typedef enum {
    MEMO_BASIS,
    MEMO_BASIS_WITH_TRANSFORM,
    MEMO_STEPS,
    MEMO_STEPS_WITH_TRANSFORM,
    MEMOS
} MatrixMemo;

typedef struct Matrix {
    KanValue *value; /* the matrix as a value */
    Ring *ring;
    MatrixForm form;
    bool is_spoilt;        /* a term could not be added */
    fmpz_mat_t numerators; /* the shape, and if dense the entries, whose memory is `storage`, not FLINT's */
    fmpz_t denominator;
    MatrixTerm *terms;
    slong count, room; /* of terms */
    KanValue *memos[MEMOS];
    fmpz storage[]; /* the entries, then a pointer to each row */
} Matrix;

static inline slong rows_of(const Matrix *a) {
    return a->numerators->r;
}

static inline slong columns_of(const Matrix *a) {
    return a->numerators->c;
}

static inline slong size_of(const Matrix *a) {
    return rows_of(a) * columns_of(a);
}

static inline bool is_dense(const Matrix *a) {
    return a->form == FORM_DENSE;
}

static inline KanValue *matrix_value(const Matrix *a) {
    return a == NULL ? NULL : a->value;
}

/* ---- Matrices as values (matrix.c) ---- */

bool matrices_init(KanFilter *is_matrix);
bool is_matrix(KanValue *value);
Matrix *as_matrix(KanValue *value);
/* Without entries yet. A negative size is a failure passed on, like NULL. */
Matrix *new_matrix(Ring *ring, MatrixForm form, slong rows, slong columns);
Matrix *matrix_zero(Ring *ring, slong rows, slong columns);
Matrix *matrix_identity(Ring *ring, slong size);

bool check_same_ring(const Matrix *a, const Matrix *b);
/* Always NULL, with an error that gives both shapes. */
Matrix *shapes_do_not_fit(const char *to_do, const Matrix *a, const Matrix *b);

/* ---- Making a matrix term by term (sparse/terms.c) ---- */

Matrix *matrix_begin(Ring *ring, slong rows, slong columns);
/* In any order; terms at one position add up. Returns false after a failure, which matrix_end reports too. */
bool matrix_put(Matrix *a, slong row, slong column, KanValue *scalar);
Matrix *matrix_end(Matrix *a);

/* ---- Forms (forms.c) ---- */

/* The same matrix in the form that suits it. */
Matrix *matrix_settled(const Matrix *a);
/* The same matrix, not dense, so that its terms can be read. */
const Matrix *with_terms(const Matrix *a);
/* The same matrix of numbers, dense. */
Matrix *with_entries(const Matrix *a);
/* Whether its entries would stay about as large over one denominator. */
bool can_be_dense(const Matrix *a);
/* How many entries are not zero; it may stop counting once there are `enough`. */
slong count_nonzero(const Matrix *a, slong enough);

static inline MatrixTerm term_of(const Matrix *a, slong k) {
    return a->form == FORM_IDENTITY ? (MatrixTerm){(int32_t)k, (int32_t)k, a->ring->one} : a->terms[k];
}

/* The index of the first term that is not before this position. */
slong find_term(const Matrix *a, slong row, slong column);

/* ---- Blocks (blocks.c) ---- */

typedef struct {
    slong row, column;
    const Matrix *matrix;
} MatrixBlock;

/* Whether one denominator for all their entries would leave these about as large as they are. */
bool share_a_denominator(const MatrixBlock *blocks, size_t count);
/* Zero but for the blocks, which must not overlap. */
Matrix *matrix_assembled(Ring *ring, slong rows, slong columns, const MatrixBlock *blocks, size_t count);
typedef enum { STACKED, SIDE_BY_SIDE, DIAGONALLY } MatrixLayout;
/* Of a list of matrices, each of which has `breadth` columns if stacked, and so many rows if side by side. */
Matrix *matrix_joined(Ring *ring, MatrixLayout layout, slong breadth, KanList *matrices);
Matrix *matrix_side_by_side(const Matrix *left, const Matrix *right);
Matrix *matrix_stacked(const Matrix *top, const Matrix *bottom);
/* These two do not check that the positions exist. */
Matrix *matrix_block(const Matrix *a, slong row, slong column, slong rows, slong columns);
Matrix *matrix_chosen_rows(const Matrix *a, const slong *positions, slong count);
Matrix *matrix_without_zero_rows(const Matrix *a);
Matrix *matrix_transposed(const Matrix *a);
/* The same entries, read row by row, in another shape. */
Matrix *matrix_reshaped(const Matrix *a, slong rows, slong columns);

/* ---- Lists (entries.c) ---- */

/* From a list of rows, or a flat list of the entries row by row. */
Matrix *matrix_from_list(Ring *ring, slong rows, slong columns, KanList *list);
/* From a list of [ row, column, entry ], with positions from 1. */
Matrix *matrix_from_triples(Ring *ring, slong rows, slong columns, KanList *triples);
/* The list must be no longer than `rows` and `columns`. */
Matrix *matrix_diagonal(Ring *ring, KanList *diagonal, slong rows, slong columns);
/* With the same representatives, or the same text, in another ring. */
Matrix *matrix_over(Ring *ring, const Matrix *a);
KanValue *matrix_scalar(const Matrix *a, slong row, slong column);
KanValue *matrix_entry(const Matrix *a, slong row, slong column);
KanList *matrix_entries(const Matrix *a);
KanList *matrix_rows(const Matrix *a);
KanList *matrix_triples(const Matrix *a);
/* A table with a line for each row, as a string. */
KanValue *matrix_table(const Matrix *a);
/* Reads a number of rows or columns, or fails and returns -1. */
slong read_dimension(KanValue *value);
/* Reads a position in 1 .. count, and returns it counted from 0; or fails and returns -1. */
slong read_position(KanValue *value, slong count);

/* ---- Arithmetic (arithmetic.c) ---- */

KanTruth matrix_equal(const Matrix *a, const Matrix *b);
Matrix *matrix_scaled(KanValue *scalar, const Matrix *a);
/* a + scalar * b */
Matrix *matrix_sum(const Matrix *a, KanValue *scalar, const Matrix *b);
Matrix *matrix_product(const Matrix *a, const Matrix *b);
Matrix *matrix_kronecker(const Matrix *a, const Matrix *b);
/* As a scalar. */
KanValue *matrix_determinant(const Matrix *a);

/* ---- Random matrices (random.c) ---- */

/* Its entries grow with size. Often it is sparse, of low rank, or has a common factor. */
Matrix *matrix_random(Ring *ring, slong rows, slong columns, int64_t size);

#endif
