/* Normal forms, kernels and linear equations, over each of the rings. */
#ifndef LINEAR_ALGEBRA_SOLVING_H
#define LINEAR_ALGEBRA_SOLVING_H

#include "matrix.h"

/* ---- Echelon forms (echelon.c) ---- */

/* The canonical basis of the row space: the reduced row echelon form over a field and the Hermite normal
 * form over Z, without the rows that are zero. */
Matrix *matrix_echelon(const Matrix *a);
/* Turns a scratch matrix into that form, and returns the rank, or -1 after a failure. Afterwards it is good
 * only for reading that many rows, and need not be in lowest terms. */
slong matrix_eliminate(Matrix *a);
/* Asks for the memory that FLINT may take to eliminate the matrix. */
bool reserve_elimination(const Matrix *a);
/* The echelon form of [ a | 1 ], which is [ u a | u ] for an invertible u. */
Matrix *matrix_echelon_with_transform(const Matrix *a);
/* The first column from `start` on in which the row is not zero, or the number of columns. */
slong leading_column(const Matrix *a, slong row, slong start);
/* Whether each row starts further right than the one above it, and none is zero. */
bool is_staircase(const Matrix *a);

/* ---- Rows of integers (hermite.c) ---- */

/* Takes off the multiple of `step` that leaves the least remainder in the first entry. */
void reduce_row(fmpz *row, const fmpz *step, slong length);
/* Replaces two rows by their combinations with the coefficients ( c0, c1 ) and ( c2, c3 ). */
void combine_rows(fmpz *first, fmpz *second, slong length, const fmpz c[4]);
/* The coefficients, of determinant 1, that combine a and b into their gcd and 0. */
void find_bezout_matrix(fmpz c[4], const fmpz_t a, const fmpz_t b);
/* What matrix_eliminate does over Z. */
slong hermite_by_insertion(Matrix *a);

/* ---- Kernels and equations (solving.c) ---- */

/* A basis of the rows x with x a = 0, and one of the columns x with a x = 0. */
Matrix *matrix_left_kernel(Matrix *a);
Matrix *matrix_right_kernel(Matrix *a);
/* A basis of the rows x for which x a lies in the row space of b. */
Matrix *matrix_preimage(const Matrix *a, const Matrix *b);

/* Whether some x has x a = b, or a x = b. With x NULL, the answer is all that is computed. Otherwise a
 * solution is stored in *x. */
KanTruth matrix_solve_left(Matrix *a, const Matrix *b, Matrix **x);
KanTruth matrix_solve_right(const Matrix *a, const Matrix *b, Matrix **x);
/* Fails unless the matrix is invertible over its ring. */
Matrix *matrix_inverse(Matrix *a);

/* What those come down to over a field (fields.c). The kernel is the right one, of a scratch matrix. */
Matrix *kernel_by_elimination(Matrix *form);
KanTruth solve_right_over_field(const Matrix *a, const Matrix *b, Matrix **x);

/* ---- The Smith normal form (smith.c) ---- */

/* diagonal = left a right, with invertible left and right. Each entry of the diagonal divides the next. */
typedef struct {
    Matrix *left, *diagonal, *right;
    slong units; /* how many entries are 1 */
} SmithForm;

/* After a failure, the matrices are NULL. */
SmithForm matrix_smith_form(const Matrix *a);
/* The entries of the diagonal that are not 0, which cost less without left and right. */
KanList *matrix_elementary_divisors(const Matrix *a);

#endif
