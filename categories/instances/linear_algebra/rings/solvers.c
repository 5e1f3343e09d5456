/* Calling the solvers of a described ring. Trivial questions are not put to them, and what they answer is
 * checked where that takes no more than a product. */
#include "../solving.h"

static Matrix *wrong_answer(const Ring *ring, const char *solver, const char *fault) {
    return kan_error(KAN_ERROR_RESULT, "the function %s of the ring %s returned %s", solver, ring_name(ring),
                     fault);
}

/* With `rows` -1, any number will do. */
static Matrix *checked(const Ring *ring, const char *solver, KanValue *answer, slong rows, slong columns) {
    if (answer == NULL)
        return NULL;
    Matrix *a = is_matrix(answer) ? as_matrix(answer) : NULL;
    if (a == NULL || a->ring != ring)
        return wrong_answer(ring, solver, "no matrix over that ring");
    return columns_of(a) == columns && (rows < 0 || rows_of(a) == rows)
               ? a
               : wrong_answer(ring, solver, "a matrix of the wrong shape");
}

static bool check_has(const Ring *ring, RingFunction function, const char *solver) {
    if (ring->functions[function] == NULL)
        kan_set_error(KAN_ERROR_NOT_COMPUTABLE, "the description of the ring %s has no function %s",
                      ring_name(ring), solver);
    return ring->functions[function] != NULL;
}

Matrix *described_basis(Matrix *a) {
    if (a->form == FORM_IDENTITY || a->count == 0)
        return matrix_without_zero_rows(a);
    if (a->memos[MEMO_BASIS] == NULL && check_has(a->ring, DO_BASIS, "basis")) {
        KanValue *answer = kan_call(a->ring->functions[DO_BASIS], KAN_ARGS(a->value));
        Matrix *basis = matrix_without_zero_rows(checked(a->ring, "basis", answer, -1, columns_of(a)));
        /* A matrix that remembered itself would never be freed. */
        if (basis == NULL || basis == a || basis->memos[MEMO_BASIS] != NULL)
            return basis;
        a->memos[MEMO_BASIS] = kan_retain(basis->value);
    }
    return as_matrix(a->memos[MEMO_BASIS]);
}

Matrix *described_remainders(const Matrix *b, Matrix *a) {
    if (a->count == 0 || b->count == 0)
        return as_matrix(b->value);
    const Matrix *basis = check_has(a->ring, DO_REMAINDER, "remainder") ? described_basis(a) : NULL;
    if (basis == NULL || basis->form == FORM_IDENTITY)
        return basis == NULL ? NULL : matrix_zero(a->ring, rows_of(b), columns_of(b));
    return checked(a->ring, "remainder",
                   kan_call(a->ring->functions[DO_REMAINDER], KAN_ARGS(b->value, basis->value)), rows_of(b),
                   columns_of(b));
}

static Matrix *syzygies(const Matrix *a) {
    if (a == NULL)
        return NULL;
    Matrix *x = checked(a->ring, "syzygies", kan_call(a->ring->functions[DO_SYZYGIES], KAN_ARGS(a->value)),
                        -1, rows_of(a));
    const Matrix *product = matrix_product(x, a);
    if (product != NULL && product->count > 0)
        return wrong_answer(a->ring, "syzygies", "a row that is no syzygy");
    return product == NULL ? NULL : x;
}

Matrix *described_preimage(const Matrix *a, const Matrix *b) {
    KanValue *preimage = a->ring->functions[DO_PREIMAGE];
    if (a->form == FORM_IDENTITY)
        return matrix_without_zero_rows(b);
    if (b->count > 0 && preimage != NULL)
        return matrix_without_zero_rows(
            checked(a->ring, "preimage", kan_call(preimage, KAN_ARGS(a->value, b->value)), -1, rows_of(a)));
    const Matrix *pairs = syzygies(b->count == 0 ? a : matrix_stacked(a, b));
    return pairs == NULL ? NULL
                         : matrix_without_zero_rows(matrix_block(pairs, 0, 0, rows_of(pairs), rows_of(a)));
}

KanTruth described_solve_left(Matrix *a, const Matrix *b, Matrix **x) {
    const Ring *ring = a->ring;
    if (a->count == 0)
        return KAN_FALSE;
    if (x == NULL && ring->functions[DO_BASIS] != NULL && ring->functions[DO_REMAINDER] != NULL) {
        const Matrix *rest = described_remainders(b, a);
        return rest == NULL ? KAN_FAILED : rest->count == 0;
    }
    KanValue *answer = kan_call(ring->functions[DO_LIFT], KAN_ARGS(b->value, a->value));
    if (answer == kan_fail())
        return KAN_FALSE;
    Matrix *solution = checked(ring, "lift", answer, rows_of(b), rows_of(a));
    KanTruth solves = matrix_equal(matrix_product(solution, a), b);
    if (solves == KAN_FALSE)
        wrong_answer(ring, "lift", "a matrix that is no solution");
    if (x != NULL)
        *x = solution;
    return solves == KAN_TRUE ? KAN_TRUE : KAN_FAILED;
}
