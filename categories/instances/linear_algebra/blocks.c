/* Putting matrices together, and taking them apart. */
#include "dense/dense.h"
#include "sparse/sparse.h"

static bool is_dense_enough(const Ring *ring, slong rows, slong columns, const MatrixBlock *blocks,
                            size_t count) {
    if (!ring_has_numbers(ring) || MAX(rows, columns) > DIMENSION_LIMIT)
        return false;
    slong wanted = rows * columns <= SMALL_MATRIX ? 0 : rows * columns / SPARSENESS + 1;
    for (size_t i = 0; wanted > 0 && i < count; i++)
        wanted -= count_nonzero(blocks[i].matrix, wanted);
    return wanted <= 0 && (rows * columns > 0 || MAX(rows, columns) <= SMALL_MATRIX) &&
           share_a_denominator(blocks, count);
}

Matrix *matrix_assembled(Ring *ring, slong rows, slong columns, const MatrixBlock *blocks, size_t count) {
    if (ring == NULL || rows < 0 || columns < 0)
        return NULL;
    for (const MatrixBlock *block = blocks; block < blocks + count; block++) {
        if (block->matrix == NULL)
            return NULL;
        if (block->matrix->ring != ring && !check_same_ring(matrix_zero(ring, 0, 0), block->matrix))
            return NULL;
    }
    for (const MatrixBlock *block = blocks; block < blocks + count; block++)
        if (rows_of(block->matrix) == rows && columns_of(block->matrix) == columns)
            return as_matrix(block->matrix->value);
    bool dense = is_dense_enough(ring, rows, columns, blocks, count);
    Matrix *whole = dense ? dense_zero(ring, rows, columns) : matrix_begin(ring, rows, columns);
    for (const MatrixBlock *block = blocks; whole != NULL && block < blocks + count; block++) {
        if (dense) {
            whole = dense_paste(whole, block->row, block->column, with_entries(block->matrix));
            continue;
        }
        const Matrix *part = with_terms(block->matrix);
        for (slong k = 0; part != NULL && !whole->is_spoilt && k < part->count; k++) {
            MatrixTerm term = term_of(part, k);
            matrix_put(whole, block->row + term.row, block->column + term.column, term.scalar);
        }
        whole = part == NULL ? NULL : whole;
    }
    return dense ? whole : matrix_end(whole);
}

Matrix *matrix_joined(Ring *ring, MatrixLayout layout, slong breadth, KanList *matrices) {
    enum { FEW = 8 };
    size_t count = kan_list_length(matrices);
    MatrixBlock few[FEW], *blocks = count <= FEW ? few : KAN_SCRATCH(MatrixBlock, count);
    slong rows = 0, columns = 0;
    if (ring == NULL || breadth < 0 || matrices == NULL || blocks == NULL)
        return NULL;
    for (size_t i = 0; i < count; i++) {
        const Matrix *a = as_matrix(kan_list_get(matrices, i + 1));
        if (a == NULL)
            return NULL;
        if (layout == STACKED && columns_of(a) != breadth)
            return shapes_do_not_fit("stack", matrix_zero(ring, rows, breadth), a);
        if (layout == SIDE_BY_SIDE && rows_of(a) != breadth)
            return shapes_do_not_fit("put side by side", matrix_zero(ring, breadth, columns), a);
        blocks[i] = (MatrixBlock){rows, columns, a};
        rows += layout == SIDE_BY_SIDE ? 0 : rows_of(a);
        columns += layout == STACKED ? 0 : columns_of(a);
        if (MAX(rows, columns) > DIMENSION_LIMIT)
            return matrix_zero(ring, rows, columns);
    }
    return matrix_assembled(ring, layout == SIDE_BY_SIDE ? breadth : rows,
                            layout == STACKED ? breadth : columns, blocks, count);
}

Matrix *matrix_side_by_side(const Matrix *left, const Matrix *right) {
    return check_same_ring(left, right)
               ? matrix_joined(left->ring, SIDE_BY_SIDE, rows_of(left), KAN_LIST(left->value, right->value))
               : NULL;
}

Matrix *matrix_stacked(const Matrix *top, const Matrix *bottom) {
    return check_same_ring(top, bottom)
               ? matrix_joined(top->ring, STACKED, columns_of(top), KAN_LIST(top->value, bottom->value))
               : NULL;
}

Matrix *matrix_block(const Matrix *a, slong row, slong column, slong rows, slong columns) {
    if (a == NULL || (rows == rows_of(a) && columns == columns_of(a)))
        return as_matrix(matrix_value(a));
    if (is_dense(a))
        return matrix_settled(dense_block(a, row, column, rows, columns));
    Matrix *block = matrix_begin(a->ring, rows, columns);
    slong start = find_term(a, row, 0), end = find_term(a, row + rows, 0);
    if (a->form == FORM_IDENTITY) {
        start = MAX(start, column);
        end = MIN(end, column + columns);
    }
    for (slong k = start; k < end; k++) {
        MatrixTerm term = term_of(a, k);
        if (term.column >= column && term.column < column + columns &&
            !matrix_put(block, term.row - row, term.column - column, term.scalar))
            return NULL;
    }
    return matrix_end(block);
}

Matrix *matrix_chosen_rows(const Matrix *a, const slong *positions, slong count) {
    if (a == NULL || positions == NULL)
        return NULL;
    if (is_dense(a))
        return count <= rows_of(a) || reserve_entries(count * columns_of(a), dense_bits(a))
                   ? matrix_settled(dense_chosen_rows(a, positions, count))
                   : NULL;
    Matrix *chosen = matrix_begin(a->ring, count, columns_of(a));
    for (slong i = 0; i < count; i++)
        for (slong k = find_term(a, positions[i], 0); k < a->count && term_of(a, k).row == positions[i]; k++)
            if (!matrix_put(chosen, i, term_of(a, k).column, term_of(a, k).scalar))
                return NULL;
    return matrix_end(chosen);
}

Matrix *matrix_without_zero_rows(const Matrix *a) {
    const Matrix *sparse = with_terms(a);
    slong *rows = sparse == NULL ? NULL : KAN_SCRATCH(slong, MIN(sparse->count, rows_of(a))), count = 0;
    for (slong k = 0; rows != NULL && k < sparse->count; k = end_of_row(sparse, k))
        rows[count++] = term_of(sparse, k).row;
    return rows != NULL && count == rows_of(a) ? as_matrix(a->value) : matrix_chosen_rows(a, rows, count);
}

Matrix *matrix_transposed(const Matrix *a) {
    if (a == NULL || a->form != FORM_SPARSE)
        return a != NULL && is_dense(a) ? dense_transposed(a) : as_matrix(matrix_value(a));
    Matrix *transposed = matrix_begin(a->ring, columns_of(a), rows_of(a));
    for (slong k = 0; k < a->count; k++)
        matrix_put(transposed, a->terms[k].column, a->terms[k].row, a->terms[k].scalar);
    return matrix_end(transposed);
}

Matrix *matrix_reshaped(const Matrix *a, slong rows, slong columns) {
    if (a == NULL || rows < 0 || columns < 0 ||
        !kan_check_limit("a dimension", MAX(rows, columns), DIMENSION_LIMIT))
        return NULL;
    if (rows * columns != size_of(a))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "cannot match the entries of a %ld x %ld matrix and a %ld x %ld matrix", rows_of(a),
                         columns_of(a), rows, columns);
    if (is_dense(a))
        return size_of(a) == 0 ? matrix_zero(a->ring, rows, columns) : dense_reshaped(a, rows, columns);
    Matrix *reshaped = matrix_begin(a->ring, rows, columns);
    for (slong k = 0; k < a->count; k++) {
        MatrixTerm term = term_of(a, k);
        slong index = term.row * columns_of(a) + term.column;
        if (!matrix_put(reshaped, index / columns, index % columns, term.scalar))
            return NULL;
    }
    return matrix_end(reshaped);
}
