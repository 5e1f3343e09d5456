/* Normal forms, kernels and linear equations, over each of the rings. */
#ifndef LINEAR_ALGEBRA_SOLVING_H
#define LINEAR_ALGEBRA_SOLVING_H

#include "sparse/sparse.h"

/* ---- Kernels and equations (solving.c) ---- */

/* The canonical generators of the row space, without rows that are zero: the reduced echelon form over a
 * field, the Hermite form over Z, the Howell form over Z/n, and what its description gives in another ring.
 */
Matrix *matrix_echelon(const Matrix *a);
/* The echelon form of [ a | 1 ]. Over Z and fields, it is [ u a | u ] for an invertible u. */
Matrix *matrix_echelon_with_transform(const Matrix *a);
/* The rows of b modulo those of a. Such a remainder is zero exactly if the row lies in the span. */
Matrix *matrix_remainders(const Matrix *b, Matrix *a);

/* Generators of the rows x with x a = 0, and of the columns x with a x = 0: a basis over Z and fields. */
Matrix *matrix_left_kernel(Matrix *a);
Matrix *matrix_right_kernel(Matrix *a);
/* The same for the rows x for which x a lies in the row space of b. */
Matrix *matrix_preimage(Matrix *a, Matrix *b);

/* Whether some x has x a = b, or a x = b. With x NULL, the answer is all that is computed. Otherwise a
 * solution is stored in *x. */
KanTruth matrix_solve_left(Matrix *a, const Matrix *b, Matrix **x);
KanTruth matrix_solve_right(const Matrix *a, const Matrix *b, Matrix **x);
/* Fails unless the matrix is invertible over its ring. */
Matrix *matrix_inverse(Matrix *a);

/* ---- What those come down to in a described ring (rings/solvers.c). The shapes must fit. ---- */

Matrix *described_basis(Matrix *a);
Matrix *described_remainders(const Matrix *b, Matrix *a);
Matrix *described_preimage(const Matrix *a, const Matrix *b);
KanTruth described_solve_left(Matrix *a, const Matrix *b, Matrix **x);

/* ---- Two-sided equations (systems.c) ---- */

/* Of a list of lists of matrices, with positions from 1. */
Matrix *matrix_in_table(KanList *table, size_t row, size_t column);
/* Whether, for some matrices x[j], the sum over j of left[i][j] x[j] right[i][j] is targets[i] for each i.
 * With x other than NULL, the list of them is stored there. */
KanTruth solve_system(Ring *ring, KanList *left, KanList *right, KanList *targets, KanList **x);

/* ---- The Smith normal form, over the rings of numbers (smith.c) ---- */

/* diagonal = left given right, with invertible left and right. Each entry of the diagonal divides the next.
 */
typedef struct {
    Matrix *left, *diagonal, *right;
} SmithForm;

/* After a failure, the matrices are NULL. */
SmithForm matrix_smith_form(const Matrix *given);
/* The entries of the diagonal that are not 0, which cost less without left and right. */
KanList *matrix_elementary_divisors(const Matrix *a);

/* A small presentation of the cokernel over any ring: over numbers, the one by invariant factors. */
Matrix *smaller_presentation(const Matrix *a);
/* Its isomorphism on generators, from the given presentation or to it. */
Matrix *smaller_presentation_map(const Matrix *a, bool from_input);

#endif
