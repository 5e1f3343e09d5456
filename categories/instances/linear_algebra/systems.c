/* Systems of two-sided equations. Read row by row, the unknowns are one vector, and each term l x r is the
 * Kronecker product of the transpose of l with r. A single term needs no such expansion. */
#include "solving.h"

/* A Kronecker product with no more entries is solved as fast as its factors. */
enum { SMALL_SYSTEM = 1 << 16 };

static Matrix *coefficient(KanList *table, size_t i, size_t j) {
    return as_matrix(kan_list_get(kan_as_list(kan_list_get(table, i)), j));
}

/* Over a field, the solution y of l y = t is a fixed matrix times t. So its rows lie in the span of those of
 * r whenever the rows of t do. */
static KanTruth solve_in_turn(const Matrix *l, Matrix *r, const Matrix *t, Matrix **x) {
    Matrix *y = NULL;
    KanTruth solved = matrix_solve_right(l, t, &y);
    return solved == KAN_TRUE ? matrix_solve_left(r, y, x) : solved;
}

/* Between two Smith forms, each entry is an equation of its own. */
static KanTruth solve_by_smith_forms(const Matrix *l, const Matrix *r, const Matrix *t, Matrix **x) {
    SmithForm first = matrix_smith_form(l), second = first.left == NULL ? first : matrix_smith_form(r);
    const Matrix *target = matrix_product(matrix_product(first.left, t), second.right);
    Matrix *y = NULL, *system = matrix_kronecker(matrix_transposed(first.diagonal), second.diagonal);
    KanTruth solved = matrix_solve_left(system, matrix_reshaped(target, 1, size_of(t)), &y);
    if (solved == KAN_TRUE)
        *x = matrix_product(matrix_product(first.right, matrix_reshaped(y, columns_of(l), rows_of(r))),
                            second.left);
    return solved == KAN_TRUE && *x == NULL ? KAN_FAILED : solved;
}

static bool has_one_large_term(const Ring *ring, KanList *left, KanList *right) {
    if (!ring_has_numbers(ring) || kan_list_length(left) != 1 ||
        kan_list_length(kan_as_list(kan_list_get(left, 1))) != 1)
        return false;
    const Matrix *l = coefficient(left, 1, 1), *r = coefficient(right, 1, 1);
    return l != NULL && r != NULL && (double)size_of(l) * (double)size_of(r) > SMALL_SYSTEM;
}

static KanTruth solve_one_term(Matrix *l, Matrix *r, const Matrix *t, KanList **x) {
    Matrix *solution = NULL;
    KanTruth solved = t == NULL ? KAN_FAILED
                      : l->ring->is_field || l->form == FORM_IDENTITY || r->form == FORM_IDENTITY
                          ? solve_in_turn(l, r, t, &solution)
                          : solve_by_smith_forms(l, r, t, &solution);
    if (solved == KAN_TRUE && x != NULL)
        *x = KAN_LIST(solution->value);
    return solved;
}

/* The rows that belong to unknown j. */
static Matrix *strip_of_unknown(Ring *ring, KanList *left, KanList *right, KanList *targets, size_t j) {
    KanList *blocks = kan_list();
    const Matrix *block = NULL;
    for (size_t i = 1; blocks != NULL && i <= kan_list_length(targets); i++) {
        block = matrix_kronecker(matrix_transposed(coefficient(left, i, j)), coefficient(right, i, j));
        blocks = kan_list_add(blocks, matrix_value(block));
    }
    return block == NULL ? NULL : matrix_joined(ring, SIDE_BY_SIDE, rows_of(block), blocks);
}

static KanList *unknowns_in(const Matrix *vector, KanList *left, KanList *right, size_t count) {
    KanList *unknowns = kan_list();
    for (slong j = 1, start = 0; j <= (slong)count; j++) {
        slong rows = columns_of(coefficient(left, 1, j)), columns = rows_of(coefficient(right, 1, j));
        unknowns = kan_list_add(
            unknowns,
            matrix_value(matrix_reshaped(matrix_block(vector, 0, start, 1, rows * columns), rows, columns)));
        start += rows * columns;
    }
    return unknowns;
}

KanTruth solve_system(Ring *ring, KanList *left, KanList *right, KanList *targets, KanList **x) {
    if (ring == NULL || left == NULL || right == NULL || targets == NULL)
        return KAN_FAILED;
    if (has_one_large_term(ring, left, right))
        return solve_one_term(coefficient(left, 1, 1), coefficient(right, 1, 1),
                              as_matrix(kan_list_get(targets, 1)), x);
    size_t unknowns = kan_list_length(left) == 0 ? 0 : kan_list_length(kan_as_list(kan_list_get(left, 1)));
    KanList *strips = kan_list(), *sides = kan_list();
    for (size_t j = 1; strips != NULL && j <= unknowns; j++)
        strips = kan_list_add(strips, matrix_value(strip_of_unknown(ring, left, right, targets, j)));
    KAN_FOREACH (KanValue, target, targets)
        sides = kan_list_add(sides,
                             matrix_value(matrix_reshaped(as_matrix(target), 1, size_of(as_matrix(target)))));
    const Matrix *side = matrix_joined(ring, SIDE_BY_SIDE, 1, sides);
    Matrix *vector = NULL,
           *system = side == NULL ? NULL : matrix_joined(ring, STACKED, columns_of(side), strips);
    KanTruth solved = matrix_solve_left(system, side, x != NULL ? &vector : NULL);
    if (solved == KAN_TRUE && x != NULL && (*x = unknowns_in(vector, left, right, unknowns)) == NULL)
        return KAN_FAILED;
    return solved;
}
