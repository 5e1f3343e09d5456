/* Matrices in scripts, under the names that homalg gives them. Positions count from 1 here. */
#include "names.h"

/* ---- Making matrices. The ring comes last. ---- */

static Matrix *matrix_of_list(Ring *ring, KanList *list) {
    slong rows = (slong)kan_list_length(list);
    KanList *first_row = rows == 0 ? list : kan_as_list(kan_list_get(list, 1));
    return first_row == NULL ? NULL : matrix_from_list(ring, rows, (slong)kan_list_length(first_row), list);
}

/* HomalgMatrix( entries, [ rows, columns, ] ring ) */
static KanValue *homalg_matrix(const KanCall *call) {
    if (call->argc == 3)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "HomalgMatrix takes ( entries, ring ) or ( entries, rows, columns, ring )");
    KanValue *entries = call->argv[0];
    Ring *ring = as_ring(call->argv[call->argc - 1]);
    slong rows = call->argc == 4 ? read_dimension(call->argv[1]) : 0,
          columns = call->argc == 4 ? read_dimension(call->argv[2]) : 0;
    if (is_matrix(entries)) {
        const Matrix *a = matrix_over(ring, as_matrix(entries));
        if (a != NULL && call->argc == 4 && rows >= 0 && columns >= 0 && size_of(a) > 0 && rows != rows_of(a))
            return matrix_value(shapes_do_not_fit("match", a, matrix_zero(ring, rows, columns)));
        return matrix_value(call->argc == 4 ? matrix_reshaped(a, rows, columns) : a);
    }
    bool is_text = kan_is_string(entries) && *kan_string_text(entries) != '\0';
    KanList *list = is_text ? parse_elements(ring, kan_string_text(entries)) : kan_as_list(entries);
    return matrix_value(call->argc == 4 ? matrix_from_list(ring, rows, columns, list)
                                        : matrix_of_list(ring, list));
}

static KanValue *sparse_matrix(const KanCall *call) {
    return matrix_value(matrix_from_triples(as_ring(call->argv[3]), read_dimension(call->argv[1]),
                                            read_dimension(call->argv[2]), kan_as_list(call->argv[0])));
}

static KanValue *over_other_ring(const KanCall *call) {
    size_t ring = is_matrix(call->argv[0]) ? 1 : 0;
    return matrix_value(matrix_over(as_ring(call->argv[ring]), argument(call, 1 - ring)));
}

static KanValue *scalar_matrix(const KanCall *call) {
    Ring *ring = as_ring(call->argv[2]);
    return matrix_value(matrix_scaled(scalar_from(ring, call->argv[0]),
                                      matrix_identity(ring, read_dimension(call->argv[1]))));
}

static KanValue *zero_matrix(const KanCall *call) {
    return matrix_value(
        matrix_zero(as_ring(call->argv[2]), read_dimension(call->argv[0]), read_dimension(call->argv[1])));
}

static KanValue *identity_matrix(KanValue *size, KanValue *ring) {
    return matrix_value(matrix_identity(as_ring(ring), read_dimension(size)));
}

/* HomalgDiagonalMatrix( entries, [ rows, [ columns, ] ] ring ) */
static KanValue *diagonal_matrix(const KanCall *call) {
    KanList *diagonal = kan_as_list(call->argv[0]);
    Ring *ring = as_ring(call->argv[call->argc - 1]);
    slong length = (slong)kan_list_length(diagonal);
    const Matrix *square = matrix_diagonal(ring, diagonal, length, length);
    if (square == NULL || call->argc == 2)
        return matrix_value(square);
    slong rows = read_dimension(call->argv[1]), columns = read_dimension(call->argv[call->argc - 2]);
    if (MIN(rows, columns) >= 0 && MIN(rows, columns) < rows_of(square))
        return kan_error(KAN_ERROR_ARGUMENT, "a %ld x %ld matrix has no diagonal of %ld entries", rows,
                         columns, rows_of(square));
    return matrix_value(matrix_assembled(ring, rows, columns, &(MatrixBlock){0, 0, square}, 1));
}

/* The arguments are matrices, or one list of them. The ring may come before that list, and then the breadth
 * too, so that the list may be empty. */
static KanValue *joined(const KanCall *call, MatrixLayout layout) {
    KanValue *last = call->argv[call->argc - 1];
    KanList *blocks = is_matrix(last) ? kan_list_of(call->argc, call->argv) : kan_as_list(last);
    size_t before = is_matrix(last) ? 0 : call->argc - 1;
    if (before > 2)
        return kan_error(KAN_ERROR_ARGUMENT, "expected matrices, or a ring, a size and a list of matrices");
    if (before == (layout == DIAGONALLY ? 1 : 2))
        return matrix_value(matrix_joined(as_ring(call->argv[0]), layout,
                                          before == 2 ? read_dimension(call->argv[1]) : 0, blocks));
    if (blocks != NULL && kan_list_length(blocks) == 0)
        return kan_error(KAN_ERROR_ARGUMENT, "an empty list of matrices needs the ring%s before it",
                         layout == DIAGONALLY ? "" : " and the size");
    const Matrix *first = as_matrix(kan_list_get(blocks, 1));
    return first == NULL
               ? NULL
               : matrix_value(matrix_joined(before > 0 ? as_ring(call->argv[0]) : first->ring, layout,
                                            layout == STACKED ? columns_of(first) : rows_of(first), blocks));
}

static KanValue *union_of_rows(const KanCall *call) {
    return joined(call, STACKED);
}

static KanValue *union_of_columns(const KanCall *call) {
    return joined(call, SIDE_BY_SIDE);
}

static KanValue *block_diagonal(const KanCall *call) {
    return joined(call, DIAGONALLY);
}

static KanValue *as_row(KanValue *value) {
    const Matrix *a = as_matrix(value);
    return a == NULL ? NULL : matrix_value(matrix_reshaped(a, 1, size_of(a)));
}

static KanValue *row_as_matrix(const KanCall *call) {
    return matrix_value(
        matrix_reshaped(argument(call, 0), read_dimension(call->argv[1]), read_dimension(call->argv[2])));
}

/* ---- Parts ---- */

static Matrix *rows_at(const Matrix *a, KanList *positions) {
    slong count = (slong)kan_list_length(positions);
    slong *rows = a == NULL || positions == NULL ? NULL : KAN_SCRATCH(slong, count);
    for (slong i = 0; rows != NULL && i < count; i++)
        if ((rows[i] = read_position(kan_list_get(positions, i + 1), rows_of(a))) < 0)
            return NULL;
    return matrix_chosen_rows(a, rows, count);
}

static KanValue *positions_of_rows(const Matrix *a, bool zero) {
    a = with_terms(a);
    KanList *positions = a == NULL ? NULL : kan_list();
    for (slong i = 0, k = 0; positions != NULL && i < rows_of(a); i++) {
        bool has_terms = k < a->count && term_of(a, k).row == i;
        k = has_terms ? end_of_row(a, k) : k;
        positions = has_terms != zero ? kan_list_add(positions, kan_int(i + 1)) : positions;
    }
    return kan_value(positions);
}

static KanValue *zero_rows(KanValue *a) {
    return positions_of_rows(as_matrix(a), true);
}

static KanValue *zero_columns(KanValue *a) {
    return positions_of_rows(matrix_transposed(as_matrix(a)), true);
}

static KanValue *nonzero_rows(KanValue *a) {
    return positions_of_rows(as_matrix(a), false);
}

static KanValue *nonzero_columns(KanValue *a) {
    return positions_of_rows(matrix_transposed(as_matrix(a)), false);
}

static KanValue *nonzero_entries(KanValue *a) {
    return kan_value(matrix_triples(as_matrix(a)));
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

static KanValue *ring_of_matrix(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    return a == NULL ? NULL : a->ring->value;
}

static KanValue *entries(KanValue *a) {
    return kan_value(matrix_entries(as_matrix(a)));
}

static KanValue *entries_by_row(KanValue *a) {
    return kan_value(matrix_rows(as_matrix(a)));
}

static KanValue *transposed(KanValue *a) {
    return matrix_value(matrix_transposed(as_matrix(a)));
}

static KanValue *kronecker(KanValue *a, KanValue *b) {
    return matrix_value(matrix_kronecker(as_matrix(a), as_matrix(b)));
}

static KanValue *dual_kronecker(KanValue *a, KanValue *b) {
    return kronecker(b, a);
}

/* ---- Operators. Core makes differences, powers and quotients of them. ---- */

static KanValue *are_equal(const KanCall *call) {
    return kan_from_truth(matrix_equal(argument(call, 0), argument(call, 1)));
}

static KanValue *is_zero(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    return a == NULL ? NULL : kan_bool(count_nonzero(a, 1) == 0);
}

static KanValue *sum(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    return a == NULL ? NULL : matrix_value(matrix_sum(a, a->ring->one, argument(call, 1)));
}

static KanValue *multiple(KanValue *factor, const Matrix *a) {
    return a == NULL ? NULL : matrix_value(matrix_scaled(scalar_of(a->ring, factor), a));
}

static KanValue *product(const KanCall *call) {
    KanValue *a = call->argv[0], *b = call->argv[1];
    if (is_matrix(a) && is_matrix(b))
        return matrix_value(matrix_product(as_matrix(a), as_matrix(b)));
    return is_matrix(a) ? multiple(b, as_matrix(a)) : multiple(a, as_matrix(b));
}

static KanValue *negative(const KanCall *call) {
    return multiple(kan_int(-1), argument(call, 0));
}

static KanValue *zero(const KanCall *call) {
    return multiple(kan_int(0), argument(call, 0));
}

static KanValue *one(const KanCall *call) {
    const Matrix *a = argument(call, 0);
    if (a == NULL)
        return NULL;
    return rows_of(a) == columns_of(a) ? matrix_value(matrix_identity(a->ring, rows_of(a))) : kan_fail();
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
    {"HomalgSparseMatrix", .call = sparse_matrix, .min_args = 4, .max_args = 4},
    {"HomalgScalarMatrix", .call = scalar_matrix, .min_args = 3, .max_args = 3},
    {"HomalgDiagonalMatrix", .call = diagonal_matrix, .min_args = 2, .max_args = 4},
    {"UnionOfRows", .call = union_of_rows, .min_args = 1, .max_args = KAN_VARIADIC},
    {"UnionOfColumns", .call = union_of_columns, .min_args = 1, .max_args = KAN_VARIADIC},
    {"DiagMat", .call = block_diagonal, .min_args = 1, .max_args = KAN_VARIADIC},
    {"ConvertMatrixToRow", .unary = as_row},
    {"ConvertRowToMatrix", .call = row_as_matrix, .min_args = 3, .max_args = 3},
    {"MatElm", .call = entry, .min_args = 3, .max_args = 3},
    {"NonZeroEntries", .unary = nonzero_entries},
    {"NonZeroRows", .unary = nonzero_rows},
    {"NonZeroColumns", .unary = nonzero_columns},
    {"ZeroRows", .unary = zero_rows},
    {"ZeroColumns", .unary = zero_columns},
    {"CertainRows", .binary = certain_rows},
    {"CertainColumns", .binary = certain_columns},
    {"NrRows", .unary = number_of_rows},
    {"NumberRows", .unary = number_of_rows},
    {"NrCols", .unary = number_of_columns},
    {"NrColumns", .unary = number_of_columns},
    {"NumberColumns", .unary = number_of_columns},
    {"EntriesOfHomalgMatrix", .unary = entries},
    {"EntriesOfHomalgMatrixAsListList", .unary = entries_by_row},
    {"TransposedMatrix", .unary = transposed},
    {"KroneckerMat", .binary = kronecker},
    {"DualKroneckerMat", .binary = dual_kronecker},
    {"Involution", .unary = transposed},
};

static const KanName methods[] = {
    {KAN_NAME_METHOD, "HomalgRing", .filters = "IsHomalgMatrix", ring_of_matrix},
    {KAN_NAME_METHOD, "=", .filters = "IsHomalgMatrix, IsHomalgMatrix", are_equal},
    {KAN_NAME_METHOD, "+", .filters = "IsHomalgMatrix, IsHomalgMatrix", sum},
    {KAN_NAME_METHOD, "*", .filters = "IsHomalgMatrix, IsHomalgMatrix", product},
    {KAN_NAME_METHOD, "*", .filters = "IsRat, IsHomalgMatrix", product},
    {KAN_NAME_METHOD, "*", .filters = "IsHomalgMatrix, IsRat", product},
    {KAN_NAME_METHOD, "*", .filters = "IsHomalgRingElement, IsHomalgMatrix", product},
    {KAN_NAME_METHOD, "*", .filters = "IsHomalgMatrix, IsHomalgRingElement", product},
    {KAN_NAME_METHOD, "*", .filters = "IsHomalgRing, IsHomalgMatrix", over_other_ring},
    {KAN_NAME_METHOD, "*", .filters = "IsHomalgMatrix, IsHomalgRing", over_other_ring},
    {KAN_NAME_METHOD, "AdditiveInverse", .filters = "IsHomalgMatrix", negative},
    {KAN_NAME_METHOD, "IsZero", .filters = "IsHomalgMatrix", is_zero},
    {KAN_NAME_METHOD, "Zero", .filters = "IsHomalgMatrix", zero},
    {KAN_NAME_METHOD, "One", .filters = "IsHomalgMatrix", one},
    {KAN_NAME_METHOD, "[,]", .filters = "IsHomalgMatrix, IsObject, IsObject", entry},
    {KAN_NAME_METHOD, "String", .filters = "IsHomalgMatrix", as_code},
    {KAN_NAME_METHOD, "ViewString", .filters = "IsHomalgMatrix", view},
    {KAN_NAME_METHOD, "DisplayString", .filters = "IsHomalgMatrix", display},
};

bool define_matrix_names(void) {
    static const KanName filter = {KAN_NAME_FILTER, "IsHomalgMatrix",
                                   .filters =
                                       "IsAdditiveElementWithInverse and IsMultiplicativeElementWithInverse"};
    return kan_define_names(&filter, 1) && matrices_init(kan_filter_named("IsHomalgMatrix")) &&
           kan_define_functions(functions, G_N_ELEMENTS(functions)) &&
           kan_define_names(methods, G_N_ELEMENTS(methods));
}
