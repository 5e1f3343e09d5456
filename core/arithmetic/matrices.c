/* Gaussian elimination on lists of lists, over any field whose elements have the operators. */
#include "core/arithmetic/lists.h"
#include "core/memory/errors.h"
#include "core/operations/operations.h"

KanList *kan_scalar_matrix(size_t rows, size_t columns, KanValue *diagonal, KanValue *elsewhere) {
    uint64_t entries = 0;
    if (__builtin_mul_overflow(rows, MIN(columns, SIZE_MAX / 2) + sizeof(KanList) / sizeof(KanValue *),
                               &entries))
        entries = UINT64_MAX;
    if (KAN_MISSING(diagonal) || KAN_MISSING(elsewhere) ||
        !kan_check_limit("the size of a list of lists", entries, KAN_LIST_LENGTH_LIMIT))
        return NULL;
    KanList *matrix = kan_list_with_capacity(rows);
    for (size_t i = 0; matrix != NULL && i < rows; i++) {
        KanList *row = kan_list_with_capacity(columns);
        for (size_t j = 0; row != NULL && j < columns; j++)
            kan_list_push(row, i == j ? diagonal : elsewhere);
        matrix = kan_list_add(matrix, row);
    }
    return matrix;
}

/* A copy with dense mutable rows of one length. */
static KanList *rows_of(KanValue *matrix, bool square) {
    KanList *rows = kan_list_snapshot(matrix);
    if (rows == NULL)
        return NULL;
    size_t width = square ? rows->length : 0;
    bool regular = rows->length > 0;
    for (size_t i = 0; regular && i < rows->length; i++) {
        regular = kan_is_list(rows->items[i]);
        KanList *row = regular ? kan_elements(rows->items[i]) : NULL;
        if (regular && (row == NULL || !kan_list_put(rows, i + 1, kan_value(row))))
            return NULL;
        width = width > 0 ? width : kan_list_length(row);
        regular = regular && width > 0 && row->length == width;
    }
    if (!regular)
        kan_expected(square ? "a square matrix" : "a matrix", matrix);
    return regular ? rows : NULL;
}

static KanValue *entry_of(const KanList *rows, size_t row, size_t column) {
    return kan_list_get((KanList *)rows->items[row], column + 1);
}

static KanList *identity_like(const KanList *rows) {
    KanValue *entry = entry_of(rows, 0, 0);
    return kan_scalar_matrix(rows->length, rows->length, kan_one_of(entry), kan_zero_of(entry));
}

typedef struct {
    KanList *rows;
    size_t rank;
    KanValue *determinant; /* the product of the pivots, with the sign of the swaps */
} Elimination;

static bool set_row(KanList *rows, size_t row, KanValue *entries) {
    return kan_list_set(rows, row + 1, kan_as_list(kan_shallow_copy(entries))) != NULL;
}

/* Moves the row up, scales its entry in the column to 1, and clears the rest of the column with it. */
static bool use_pivot(Elimination *state, size_t row, size_t column) {
    KanList *rows = state->rows;
    KanValue *pivot = entry_of(rows, row, column);
    KanValue *scaled = kan_product(kan_quotient(kan_one_of(pivot), pivot), rows->items[row]);
    state->determinant = kan_product(state->determinant, row == state->rank ? pivot : kan_negative(pivot));
    if (!set_row(rows, row, rows->items[state->rank]) || !set_row(rows, state->rank, scaled))
        return false;
    size_t mark = kan_mark();
    for (size_t i = 0; i < rows->length; i++) {
        if (i != state->rank &&
            !set_row(rows, i, kan_difference(rows->items[i], kan_product(entry_of(rows, i, column), scaled))))
            return false;
        kan_unwind(mark, (KanValue *)NULL);
    }
    state->rank++;
    return state->determinant != NULL;
}

static bool eliminate(Elimination *state, size_t columns) {
    state->determinant = kan_one_of(entry_of(state->rows, 0, 0));
    size_t mark = kan_mark();
    for (size_t column = 0; column < columns; column++) {
        KanTruth zero = KAN_TRUE;
        size_t row = state->rank;
        for (; row < state->rows->length && zero == KAN_TRUE; row++)
            zero = kan_to_truth(KAN_CORE_CALL(IS_ZERO, entry_of(state->rows, row, column)));
        if (zero == KAN_FAILED || (zero == KAN_FALSE && !use_pivot(state, row - 1, column)))
            return false;
        kan_unwind(mark, state->determinant);
    }
    return true;
}

static KanValue *as_mutable_as(KanList *result, KanValue *model) {
    return kan_is_mutable(model) ? kan_value(result) : kan_make_immutable(result);
}

KanValue *kan_matrix_one(KanValue *matrix) {
    const KanList *rows = rows_of(matrix, true);
    return rows != NULL ? as_mutable_as(identity_like(rows), matrix) : NULL;
}

KanValue *kan_matrix_inverse(KanValue *matrix) {
    Elimination state = {.rows = rows_of(matrix, true)};
    const KanList *identity = state.rows != NULL ? identity_like(state.rows) : NULL;
    if (identity == NULL)
        return NULL;
    size_t n = identity->length;
    for (size_t i = 0; i < n; i++)
        if (!kan_append_elements(state.rows->items[i], identity->items[i]))
            return NULL;
    if (!eliminate(&state, n))
        return NULL;
    if (state.rank < n)
        return KAN_FAIL_VALUE;
    KanValue *right_half = kan_range_of((int64_t)n + 1, 1, n);
    for (size_t i = 0; i < n; i++)
        if (!set_row(state.rows, i, kan_sublist(state.rows->items[i], right_half)))
            return NULL;
    return as_mutable_as(state.rows, matrix);
}

KanValue *kan_matrix_determinant(KanValue *matrix) {
    Elimination state = {.rows = rows_of(matrix, true)};
    if (state.rows == NULL || !eliminate(&state, state.rows->length))
        return NULL;
    return state.rank == state.rows->length ? state.determinant : kan_zero_of(state.determinant);
}

KanValue *kan_matrix_rank(KanValue *matrix) {
    Elimination state = {.rows = rows_of(matrix, false)};
    if (state.rows == NULL || !eliminate(&state, kan_builtin_length(state.rows->items[0])))
        return NULL;
    return kan_int_from_size(state.rank);
}
