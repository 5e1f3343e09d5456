/* The algorithms that read matrices term by term. */
#ifndef LINEAR_ALGEBRA_SPARSE_H
#define LINEAR_ALGEBRA_SPARSE_H

#include "../matrix.h"

/* ---- Terms (terms.c) ---- */

/* An array of g_malloc with more room, which it counts; or NULL, and then the old one is as it was. */
void *grown(void *items, slong *room, size_t item_size);
/* The index after the last term in the row of this one. */
slong end_of_row(const Matrix *a, slong start);

/* ---- Echelon forms over the rings of numbers (staircase.c) ---- */

/* Rows with the span of a matrix, each of which starts in a column of its own. The scope owns it. */
typedef struct SparseSteps SparseSteps;

/* With `gave_up`, it stops and sets that once a dense elimination over a field would be faster. */
SparseSteps *steps_of(const Matrix *a, bool *gave_up);
KanValue *steps_value(const SparseSteps *steps);
SparseSteps *as_steps(KanValue *value);
/* The rows of the echelon form that are zero before this column, from that column on. */
Matrix *steps_echelon(SparseSteps *steps, slong first_column);
/* The least remainders of the rows of b, which is padded with columns of zeros. */
Matrix *steps_remainders(SparseSteps *steps, const Matrix *b);

/* ---- Two-sided equations, over any ring (equations.c) ---- */

/* As solve_system, with an equation for each entry of a target. It writes down only the equations and unknown
 * entries that are linked to an entry that is not zero; the other unknowns are zero. */
KanTruth solve_linked_entries(Ring *ring, KanList *left, KanList *right, KanList *targets, KanList **x);

/* ---- Over any ring (units.c) ---- */

/* A smaller presentation of a cokernel, with the isomorphism on generators in both directions. */
typedef struct {
    Matrix *relations, *from_input, *to_input;
} Presentation;

/* Drops each generator that a relation with a unit expresses by the others, and each relation that is then
 * zero. The isomorphisms are made on request. After a failure, `relations` is NULL. */
Presentation without_units(const Matrix *a, bool with_isomorphisms);

#endif
