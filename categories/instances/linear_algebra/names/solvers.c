/* Normal forms, syzygies and division in scripts, under the names that homalg gives them. Each function for
 * columns is the one for rows, transposed. */
#include "names.h"

static KanValue *transposed(KanValue *a) {
    return a == kan_fail() ? a : matrix_value(matrix_transposed(as_matrix(a)));
}

static KanValue *by_columns(KanCFunction by_rows, const KanCall *call) {
    KanValue *turned[3] = {NULL};
    for (size_t i = 0; i < call->argc; i++)
        if ((turned[i] = matrix_value(matrix_transposed(as_matrix(call->argv[i])))) == NULL)
            return NULL;
    return transposed(by_rows(&(KanCall){call->argc, turned, NULL}));
}

static KanValue *basis_of_rows(const KanCall *call) {
    return matrix_value(matrix_echelon(argument(call, 0)));
}

static KanValue *basis_of_columns(const KanCall *call) {
    return by_columns(basis_of_rows, call);
}

static KanValue *remainders_of_rows(const KanCall *call) {
    return matrix_value(matrix_remainders(argument(call, 0), argument(call, 1)));
}

static KanValue *remainders_of_columns(const KanCall *call) {
    return by_columns(remainders_of_rows, call);
}

/* SyzygiesOfRows( a[, modulo ] ) */
static KanValue *syzygies_of_rows(const KanCall *call) {
    Matrix *a = argument(call, 0);
    return matrix_value(call->argc == 1 ? matrix_left_kernel(a) : matrix_preimage(a, argument(call, 1)));
}

static KanValue *syzygies_of_columns(const KanCall *call) {
    return by_columns(syzygies_of_rows, call);
}

/* RightDivide( b, a[, modulo ] ) is an x with x a = b, or fail. */
static KanValue *right_divide(const KanCall *call) {
    Matrix *a = argument(call, 1), *x = NULL;
    if (a == NULL)
        return NULL;
    KanTruth solved =
        matrix_solve_left(call->argc == 3 ? matrix_stacked(a, argument(call, 2)) : a, argument(call, 0), &x);
    if (solved != KAN_TRUE)
        return solved == KAN_FALSE ? kan_fail() : NULL;
    return matrix_value(matrix_block(x, 0, 0, rows_of(x), rows_of(a)));
}

/* LeftDivide( a, b[, modulo ] ) is an x with a x = b, or fail. */
static KanValue *left_divide(const KanCall *call) {
    KanValue *swapped[] = {call->argv[1], call->argv[0], call->argv[call->argc - 1]};
    return by_columns(right_divide, &(KanCall){call->argc, swapped, NULL});
}

static KanValue *left_inverse(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    KanValue *one = a == NULL ? NULL : matrix_value(matrix_identity(a->ring, columns_of(a)));
    return one == NULL ? NULL : right_divide(&(KanCall){KAN_ARGS(one, a->value), NULL});
}

static KanValue *right_inverse(const KanCall *call) {
    return by_columns(left_inverse, call);
}

static KanValue *inverse(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    return a != NULL && rows_of(a) != columns_of(a) ? kan_fail() : left_inverse(call);
}

static KanValue *rank(KanValue *value) {
    const Matrix *a = as_matrix(value);
    if (a != NULL && !a->ring->is_field && a->ring->kind != RING_INTEGERS)
        return kan_error(KAN_ERROR_NOT_COMPUTABLE, "Kan has ranks over Z and over fields, not over %s",
                         ring_name(a->ring));
    const Matrix *rest = a == NULL || is_dense(a) || (a->ring->is_field && ring_has_numbers(a->ring))
                             ? a
                             : without_units(a, false).relations;
    const Matrix *basis = matrix_echelon(rest);
    return rest == NULL || basis == NULL ? NULL : kan_int(columns_of(a) - columns_of(rest) + rows_of(basis));
}

static KanValue *elementary_divisors(KanValue *a) {
    return kan_value(matrix_elementary_divisors(as_matrix(a)));
}

static KanValue *smith_form_of_list(KanValue *rows) {
    const Matrix *a = as_matrix(kan_call(kan_global("HomalgMatrix"), KAN_ARGS(rows, kan_integers())));
    const Matrix *form =
        a == NULL ? NULL : matrix_diagonal(a->ring, matrix_elementary_divisors(a), rows_of(a), columns_of(a));
    return form == NULL ? NULL : kan_value(matrix_rows(form));
}

static KanValue *determinant(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    return a == NULL ? NULL : as_element(a->ring, matrix_determinant(a));
}

/* That of lists divides, which only a field can. */
static KanValue *determinant_of_list(const KanCall *call) {
    KAN_FOREACH (KanValue, entry, kan_as_list(kan_call(kan_global("Flat"), call->argc, call->argv)))
        if (element_in(entry) != NULL)
            return determinant(
                &(KanCall){KAN_ARGS(kan_call(kan_global("HomalgMatrix"),
                                             KAN_ARGS(call->argv[0], element_in(entry)->ring->value))),
                           NULL});
    return kan_call(kan_global("DeterminantMat"), call->argc, call->argv);
}

static const KanBuiltin functions[] = {
    {"BasisOfRows", basis_of_rows, .min_args = 1, .max_args = 1},
    {"BasisOfColumns", basis_of_columns, .min_args = 1, .max_args = 1},
    {"DecideZeroRows", remainders_of_rows, .min_args = 2, .max_args = 2},
    {"DecideZeroColumns", remainders_of_columns, .min_args = 2, .max_args = 2},
    {"SyzygiesOfRows", syzygies_of_rows, .min_args = 1, .max_args = 2},
    {"SyzygiesOfColumns", syzygies_of_columns, .min_args = 1, .max_args = 2},
    {"RightDivide", right_divide, .min_args = 2, .max_args = 3},
    {"LeftDivide", left_divide, .min_args = 2, .max_args = 3},
    {"RowRankOfMatrix", .unary = rank},
    {"ColumnRankOfMatrix", .unary = rank},
    {"ElementaryDivisors", .unary = elementary_divisors},
    {"SmithNormalFormIntegerMat", .unary = smith_form_of_list},
};

static const KanName names[] = {
    {KAN_NAME_SYNONYM, "BasisOfRowModule", .filters = "BasisOfRows"},
    {KAN_NAME_SYNONYM, "BasisOfColumnModule", .filters = "BasisOfColumns"},
    {KAN_NAME_SYNONYM, "ReducedSyzygiesOfRows", .filters = "SyzygiesOfRows"},
    {KAN_NAME_SYNONYM, "ReducedSyzygiesOfColumns", .filters = "SyzygiesOfColumns"},
    {KAN_NAME_SYNONYM, "SyzygiesGeneratorsOfRows", .filters = "SyzygiesOfRows"},
    {KAN_NAME_SYNONYM, "SyzygiesGeneratorsOfColumns", .filters = "SyzygiesOfColumns"},
    {KAN_NAME_METHOD, "LeftInverse", .filters = "IsHomalgMatrix", left_inverse},
    {KAN_NAME_METHOD, "RightInverse", .filters = "IsHomalgMatrix", right_inverse},
    {KAN_NAME_METHOD, "Inverse", .filters = "IsHomalgMatrix", inverse},
    {KAN_NAME_METHOD, "Determinant", .filters = "IsHomalgMatrix", determinant},
    {KAN_NAME_METHOD, "Determinant", .filters = "IsList", determinant_of_list},
};

bool define_solver_names(void) {
    return kan_define_functions(functions, G_N_ELEMENTS(functions)) &&
           kan_define_names(names, G_N_ELEMENTS(names));
}
