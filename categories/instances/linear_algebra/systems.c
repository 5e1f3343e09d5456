/* Systems of two-sided equations. Each entry of an unknown is an unknown of its own, unless the system has a
 * form that needs no such expansion. */
#include "solving.h"

/* Two coefficients whose Kronecker product has no more entries are not worth a change of bases. */
enum { SMALL_SYSTEM = 1 << 16 };

Matrix *matrix_in_table(KanList *table, size_t row, size_t column) {
    return as_matrix(kan_list_get(kan_as_list(kan_list_get(table, row)), column));
}

static bool are_large(const Matrix *l, const Matrix *r) {
    return ring_has_numbers(l->ring) && (double)size_of(l) * (double)size_of(r) > SMALL_SYSTEM;
}

/* ---- l x r = t ---- */

/* Over a field, the solution y of l y = t is a fixed matrix times t. So its rows lie in the span of those of
 * r whenever the rows of t do. */
static KanTruth solve_in_turn(const Matrix *l, Matrix *r, const Matrix *t, Matrix **x) {
    Matrix *y = NULL;
    KanTruth solved = matrix_solve_right(l, t, &y);
    return solved == KAN_TRUE ? matrix_solve_left(r, y, x) : solved;
}

/* Between two Smith forms, each entry is an equation of its own. `left` and `right` are its terms. */
static KanTruth solve_diagonal(SmithForm l, SmithForm r, KanList *left, KanList *right, const Matrix *t,
                               KanList **y) {
    const Matrix *target = matrix_product(matrix_product(l.left, t), r.right);
    if (target == NULL || left == NULL || right == NULL)
        return KAN_FAILED;
    return solve_linked_entries(t->ring, KAN_LIST(left), KAN_LIST(right), KAN_LIST(target->value), y);
}

static KanTruth solve_by_smith_forms(const Matrix *l, const Matrix *r, const Matrix *t, Matrix **x) {
    SmithForm first = matrix_smith_form(l), second = first.left == NULL ? first : matrix_smith_form(r);
    KanList *y = NULL;
    KanTruth solved = solve_diagonal(first, second, KAN_LIST(matrix_value(first.diagonal)),
                                     KAN_LIST(matrix_value(second.diagonal)), t, &y);
    if (solved == KAN_TRUE)
        *x = matrix_product(matrix_product(first.right, as_matrix(kan_list_get(y, 1))), second.left);
    return solved == KAN_TRUE && *x == NULL ? KAN_FAILED : solved;
}

static KanTruth solve_one_term(Matrix *l, Matrix *r, const Matrix *t, KanList **x) {
    Matrix *solution = NULL;
    KanTruth solved = l->ring->is_field || l->form == FORM_IDENTITY || r->form == FORM_IDENTITY
                          ? solve_in_turn(l, r, t, &solution)
                          : solve_by_smith_forms(l, r, t, &solution);
    if (solved == KAN_TRUE && x != NULL)
        *x = KAN_LIST(solution->value);
    return solved;
}

/* ---- x r + l y = t, which tells the zero morphisms of a free abelian category ---- */

static KanTruth solve_two_sides(const Matrix *l, const Matrix *r, const Matrix *t, KanList **solution) {
    SmithForm first = matrix_smith_form(l), second = first.left == NULL ? first : matrix_smith_form(r);
    KanValue *above = matrix_value(matrix_identity(t->ring, rows_of(t)));
    KanValue *beside = matrix_value(matrix_identity(t->ring, columns_of(t)));
    KanList *z = NULL;
    KanTruth solved =
        solve_diagonal(first, second, KAN_LIST(above, matrix_value(first.diagonal)),
                       KAN_LIST(matrix_value(second.diagonal), beside), t, solution != NULL ? &z : NULL);
    if (solved != KAN_TRUE || solution == NULL)
        return solved;
    Matrix *x = matrix_product(matrix_product(matrix_inverse(first.left), as_matrix(kan_list_get(z, 1))),
                               second.left);
    Matrix *y = matrix_product(matrix_product(first.right, as_matrix(kan_list_get(z, 2))),
                               matrix_inverse(second.right));
    *solution = KAN_LIST(matrix_value(x), matrix_value(y));
    return *solution != NULL ? KAN_TRUE : KAN_FAILED;
}

/* Whether, of two terms, the one at `x_at` is x r and the one at `y_at` is l y. */
static bool has_two_large_sides(KanList *left, KanList *right, size_t x_at, size_t y_at) {
    return matrix_in_table(left, 1, x_at)->form == FORM_IDENTITY &&
           matrix_in_table(right, 1, y_at)->form == FORM_IDENTITY &&
           are_large(matrix_in_table(left, 1, y_at), matrix_in_table(right, 1, x_at));
}

/* ---- Any system ---- */

static KanTruth solve_without_unknowns(KanList *targets, KanList **x) {
    KAN_FOREACH (KanValue, target, targets)
        if (count_nonzero(as_matrix(target), 1) > 0)
            return KAN_FALSE;
    if (x != NULL)
        *x = kan_list();
    return KAN_TRUE;
}

KanTruth solve_system(Ring *ring, KanList *left, KanList *right, KanList *targets, KanList **x) {
    if (ring == NULL || left == NULL || right == NULL || targets == NULL)
        return KAN_FAILED;
    size_t equations = kan_list_length(targets);
    size_t unknowns = equations == 0 ? 0 : kan_list_length(kan_as_list(kan_list_get(left, 1)));
    if (unknowns == 0)
        return solve_without_unknowns(targets, x);
    Matrix *l = matrix_in_table(left, 1, 1), *r = matrix_in_table(right, 1, 1);
    const Matrix *t = as_matrix(kan_list_get(targets, 1));
    if (equations == 1 && unknowns == 1 && are_large(l, r))
        return solve_one_term(l, r, t, x);
    if (equations == 1 && unknowns == 2 && has_two_large_sides(left, right, 1, 2))
        return solve_two_sides(matrix_in_table(left, 1, 2), r, t, x);
    if (equations == 1 && unknowns == 2 && has_two_large_sides(left, right, 2, 1)) {
        KanTruth solved = solve_two_sides(l, matrix_in_table(right, 1, 2), t, x);
        if (solved == KAN_TRUE && x != NULL)
            *x = KAN_LIST(kan_list_get(*x, 2), kan_list_get(*x, 1));
        return solved;
    }
    return solve_linked_entries(ring, left, right, targets, x);
}
