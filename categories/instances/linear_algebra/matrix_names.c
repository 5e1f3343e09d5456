/* Matrices in scripts, under the names that homalg gives them. Positions count from 1 here. */
#include "category.h"
#include "methods.h"

static Matrix *argument(const KanCall *call, size_t index) {
    return as_matrix(call->argv[index]);
}

/* ---- Making matrices. The ring comes last. ---- */

/* Representatives, which another ring can take too. */
static KanList *rows_of_numbers(const Matrix *a) {
    if (!ring_is_finite(a->ring))
        return matrix_rows(a);
    Matrix *lifted = matrix_zero(as_ring(kan_integers()), rows_of(a), columns_of(a));
    if (lifted != NULL)
        fmpz_mat_set(lifted->numerators, a->numerators);
    return matrix_rows(lifted);
}

/* HomalgMatrix( entries, [ rows, columns, ] ring ) */
static KanValue *homalg_matrix(const KanCall *call) {
    if (call->argc == 3)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "HomalgMatrix takes ( entries, ring ) or ( entries, rows, columns, ring )");
    KanValue *entries = call->argv[0];
    KanList *list = is_matrix(entries) ? rows_of_numbers(as_matrix(entries)) : kan_as_list(entries);
    Ring *ring = as_ring(call->argv[call->argc - 1]);
    slong rows = (slong)kan_list_length(list), columns = 0;
    if (call->argc == 4) {
        rows = read_dimension(call->argv[1]);
        columns = read_dimension(call->argv[2]);
    } else if (is_matrix(entries)) {
        columns = columns_of(as_matrix(entries));
    } else if (rows > 0) {
        KanList *first_row = kan_as_list(kan_list_get(list, 1));
        columns = first_row == NULL ? -1 : (slong)kan_list_length(first_row);
    }
    return matrix_value(matrix_from_list(ring, rows, columns, list));
}

static KanValue *zero_matrix(const KanCall *call) {
    return matrix_value(
        matrix_zero(as_ring(call->argv[2]), read_dimension(call->argv[0]), read_dimension(call->argv[1])));
}

static KanValue *identity_matrix(KanValue *size, KanValue *ring) {
    return matrix_value(matrix_identity(as_ring(ring), read_dimension(size)));
}

static KanValue *diagonal_matrix(KanValue *entries, KanValue *ring) {
    KanList *diagonal = kan_as_list(entries);
    return matrix_value(matrix_diagonal(as_ring(ring), diagonal, (slong)kan_list_length(diagonal)));
}

/* The arguments are matrices, or one list of them. */
static KanValue *joined(const KanCall *call, Matrix *(*join)(const Matrix *, const Matrix *)) {
    bool listed = call->argc == 1 && !is_matrix(call->argv[0]);
    KanList *blocks = listed ? kan_as_list(call->argv[0]) : kan_list_of(call->argc, call->argv);
    const Matrix *all = as_matrix(kan_list_get(blocks, 1));
    for (size_t i = 2; all != NULL && i <= kan_list_length(blocks); i++)
        all = join(all, as_matrix(kan_list_get(blocks, i)));
    return matrix_value(all);
}

static KanValue *union_of_rows(const KanCall *call) {
    return joined(call, matrix_stacked);
}

static KanValue *union_of_columns(const KanCall *call) {
    return joined(call, matrix_side_by_side);
}

/* ---- Parts ---- */

/* Counted from 0; -1 after a failure. */
static slong read_position(KanValue *value, slong count) {
    int64_t position = 0;
    if (kan_to_int64(value, &position) && position >= 1 && position <= count)
        return position - 1;
    if (value != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "a position in this matrix must lie in 1 .. %ld, not be %s", count,
                      kan_describe(value));
    return -1;
}

static Matrix *rows_at(const Matrix *a, KanList *positions) {
    if (a == NULL || positions == NULL ||
        !reserve_entries(kan_list_length(positions) * (columns_of(a) + 1), matrix_bits(a)))
        return NULL;
    slong count = (slong)kan_list_length(positions);
    g_autofree slong *rows = g_new(slong, count);
    for (slong i = 0; i < count; i++) {
        rows[i] = read_position(kan_list_get(positions, i + 1), rows_of(a));
        if (rows[i] < 0)
            return NULL;
    }
    return matrix_chosen_rows(a, rows, count);
}

static KanValue *certain_rows(KanValue *a, KanValue *positions) {
    return matrix_value(rows_at(as_matrix(a), kan_as_list(positions)));
}

static KanValue *certain_columns(KanValue *a, KanValue *positions) {
    return matrix_value(matrix_transposed(rows_at(matrix_transposed(as_matrix(a)), kan_as_list(positions))));
}

static KanValue *entry(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    if (a == NULL)
        return NULL;
    slong row = read_position(call->argv[1], rows_of(a)),
          column = read_position(call->argv[2], columns_of(a));
    return row < 0 || column < 0 ? NULL : matrix_entry(a, row, column);
}

static KanValue *number_of_rows(KanValue *a) {
    return as_matrix(a) == NULL ? NULL : kan_int(rows_of(as_matrix(a)));
}

static KanValue *number_of_columns(KanValue *a) {
    return as_matrix(a) == NULL ? NULL : kan_int(columns_of(as_matrix(a)));
}

static KanValue *ring_of_matrix(KanValue *a) {
    return as_matrix(a) == NULL ? NULL : as_matrix(a)->ring->value;
}

static KanValue *entries(KanValue *a) {
    return kan_value(matrix_entries(as_matrix(a)));
}

static KanValue *entries_by_row(KanValue *a) {
    return kan_value(matrix_rows(as_matrix(a)));
}

/* ---- Linear algebra ---- */

static KanValue *transposed(KanValue *a) {
    return matrix_value(matrix_transposed(as_matrix(a)));
}

static KanValue *kronecker(KanValue *a, KanValue *b) {
    return matrix_value(matrix_kronecker(as_matrix(a), as_matrix(b)));
}

static KanValue *basis_of_rows(KanValue *a) {
    return matrix_value(matrix_echelon(as_matrix(a)));
}

static KanValue *basis_of_columns(KanValue *a) {
    return transposed(basis_of_rows(transposed(a)));
}

static KanValue *rank(KanValue *a) {
    return number_of_rows(basis_of_rows(a));
}

static KanValue *syzygies_of_rows(KanValue *a) {
    return matrix_value(matrix_left_kernel(as_matrix(a)));
}

static KanValue *syzygies_of_columns(KanValue *a) {
    return matrix_value(matrix_right_kernel(as_matrix(a)));
}

/* An x with x a = b, or fail. */
static KanValue *right_divide(KanValue *b, KanValue *a) {
    Matrix *x = NULL;
    KanTruth solved = matrix_solve_left(as_matrix(a), as_matrix(b), &x);
    return solved == KAN_TRUE ? x->value : solved == KAN_FALSE ? kan_fail() : NULL;
}

/* An x with a x = b, or fail. */
static KanValue *left_divide(KanValue *a, KanValue *b) {
    KanValue *x = right_divide(transposed(b), transposed(a));
    return x == kan_fail() ? x : transposed(x);
}

static KanValue *elementary_divisors(KanValue *a) {
    return kan_value(matrix_elementary_divisors(as_matrix(a)));
}

/* ---- Operators. Core makes differences, powers and quotients of them. ---- */

static KanValue *are_equal(const KanCall *call) {
    return kan_from_truth(matrix_equal(argument(call, 0), argument(call, 1)));
}

static KanValue *sum(const KanCall *call) {
    return matrix_value(matrix_sum(argument(call, 0), kan_int(1), argument(call, 1)));
}

static KanValue *product(const KanCall *call) {
    KanValue *a = call->argv[0], *b = call->argv[1];
    if (is_matrix(a) && is_matrix(b))
        return matrix_value(matrix_product(as_matrix(a), as_matrix(b)));
    return matrix_value(is_matrix(a) ? matrix_scaled(b, as_matrix(a)) : matrix_scaled(a, as_matrix(b)));
}

static KanValue *negative(const KanCall *call) {
    return matrix_value(matrix_scaled(kan_int(-1), argument(call, 0)));
}

static KanValue *zero(const KanCall *call) {
    return matrix_value(matrix_scaled(kan_int(0), argument(call, 0)));
}

static KanValue *one(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    if (a == NULL)
        return NULL;
    return rows_of(a) == columns_of(a) ? matrix_value(matrix_identity(a->ring, rows_of(a))) : kan_fail();
}

static KanValue *inverse(const KanCall *call) {
    KanValue *identity = one(call);
    return identity == kan_fail() ? identity : right_divide(identity, call->argv[0]);
}

/* ---- Printing ---- */

static KanValue *as_code(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    if (a == NULL)
        return NULL;
    const char *rows = kan_string_text(kan_to_string(matrix_rows(a)));
    const char *ring = kan_string_text(kan_to_string(a->ring->value));
    if (rows == NULL || ring == NULL)
        return NULL;
    return kan_string_printf("HomalgMatrix( %s, %ld, %ld, %s )", rows, rows_of(a), columns_of(a), ring);
}

static KanValue *view(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    if (a == NULL)
        return NULL;
    return kan_string_printf("<a %ld x %ld matrix over %s>", rows_of(a), columns_of(a), ring_name(a->ring));
}

static KanValue *display(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    if (a == NULL)
        return NULL;
    if (rows_of(a) == 0 || columns_of(a) == 0)
        return kan_string_printf("(an empty %ld x %ld matrix)\n", rows_of(a), columns_of(a));
    return matrix_table(a);
}

static const KanBuiltin functions[] = {
    {"HomalgMatrix", .call = homalg_matrix, .min_args = 2, .max_args = 4},
    {"HomalgZeroMatrix", .call = zero_matrix, .min_args = 3, .max_args = 3},
    {"HomalgIdentityMatrix", .binary = identity_matrix},
    {"HomalgDiagonalMatrix", .binary = diagonal_matrix},
    {"UnionOfRows", .call = union_of_rows, .min_args = 1, .max_args = KAN_VARIADIC},
    {"UnionOfColumns", .call = union_of_columns, .min_args = 1, .max_args = KAN_VARIADIC},
    {"CertainRows", .binary = certain_rows},
    {"CertainColumns", .binary = certain_columns},
    {"NrRows", .unary = number_of_rows},
    {"NumberRows", .unary = number_of_rows},
    {"NrCols", .unary = number_of_columns},
    {"NrColumns", .unary = number_of_columns},
    {"NumberColumns", .unary = number_of_columns},
    {"HomalgRing", .unary = ring_of_matrix},
    {"EntriesOfHomalgMatrix", .unary = entries},
    {"EntriesOfHomalgMatrixAsListList", .unary = entries_by_row},
    {"TransposedMatrix", .unary = transposed},
    {"KroneckerMat", .binary = kronecker},
    {"BasisOfRows", .unary = basis_of_rows},
    {"BasisOfColumns", .unary = basis_of_columns},
    {"RowRankOfMatrix", .unary = rank},
    {"ColumnRankOfMatrix", .unary = rank},
    {"SyzygiesOfRows", .unary = syzygies_of_rows},
    {"SyzygiesOfColumns", .unary = syzygies_of_columns},
    {"RightDivide", .binary = right_divide},
    {"LeftDivide", .binary = left_divide},
    {"ElementaryDivisors", .unary = elementary_divisors},
};

bool define_matrix_names(void) {
    KanFilter *has_arithmetic = kan_filter_and(kan_filter_named("IsAdditiveElementWithInverse"),
                                               kan_filter_named("IsMultiplicativeElementWithInverse"));
    KanFilter *matrix = kan_new_category_filter("IsHomalgMatrix", has_arithmetic);
    KanFilter *number = kan_filter_named("IsRat"), *any = kan_filter_named("IsObject");
    KanFilter *residue = kan_filter_named("IsPrimeFieldElement");
    KanList *single = KAN_LIST(matrix), *pair = KAN_LIST(matrix, matrix);
    return kan_define("IsHomalgMatrix", matrix) && matrices_init(matrix) &&
           kan_define_functions(functions, G_N_ELEMENTS(functions)) && install("=", pair, are_equal) &&
           install("+", pair, sum) && install("*", pair, product) &&
           install("*", KAN_LIST(number, matrix), product) &&
           install("*", KAN_LIST(residue, matrix), product) &&
           install("*", KAN_LIST(matrix, residue), product) &&
           install("*", KAN_LIST(matrix, number), product) && install("AdditiveInverse", single, negative) &&
           install("Zero", single, zero) && install("One", single, one) &&
           install("Inverse", single, inverse) && install("[,]", KAN_LIST(matrix, any, any), entry) &&
           install("String", single, as_code) && install("ViewString", single, view) &&
           install("DisplayString", single, display);
}
