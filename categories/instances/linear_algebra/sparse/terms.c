/* Making a matrix term by term, and finding its terms. */
#include "sparse.h"

#include <stdlib.h>

void *grown(void *items, slong *room, size_t item_size) {
    enum { FEWEST = 4 };
    slong more = MAX(*room, FEWEST);
    if (!kan_check_memory(2 * more * item_size) || !kan_check_progress())
        return NULL;
    void *moved = g_try_realloc_n(items, *room + more, item_size);
    if (moved == NULL)
        return kan_error(KAN_ERROR_LIMIT, "there is no memory for %ld entries of a matrix", *room + more);
    kan_note_allocation(more * item_size);
    *room += more;
    return moved;
}

Matrix *matrix_begin(Ring *ring, slong rows, slong columns) {
    return new_matrix(ring, FORM_SPARSE, rows, columns);
}

static KanTruth is_zero(const Ring *ring, KanValue *scalar) {
    if (scalar != NULL && ring_has_numbers(ring))
        return scalar == ring->zero;
    return scalars_equal(ring, scalar, ring->zero);
}

bool matrix_put(Matrix *a, slong row, slong column, KanValue *scalar) {
    enum { LOOK_EVERY = 256 };
    KanTruth vanishes = a == NULL || a->is_spoilt ? KAN_FAILED : is_zero(a->ring, scalar);
    /* The scalars may be what fills the memory. */
    if (vanishes == KAN_FALSE && a->count % LOOK_EVERY == LOOK_EVERY - 1 && !kan_check_progress())
        vanishes = KAN_FAILED;
    if (vanishes == KAN_FALSE && a->count == a->room) {
        MatrixTerm *terms = grown(a->terms, &a->room, sizeof(MatrixTerm));
        a->terms = terms != NULL ? terms : a->terms;
        vanishes = terms != NULL ? KAN_FALSE : KAN_FAILED;
    }
    if (vanishes == KAN_FALSE)
        a->terms[a->count++] = (MatrixTerm){(int32_t)row, (int32_t)column, kan_retain(scalar)};
    if (vanishes == KAN_FAILED && a != NULL)
        a->is_spoilt = true;
    return vanishes != KAN_FAILED;
}

static int compare_terms(const void *first, const void *second) {
    const MatrixTerm *a = first, *b = second;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

/* With `gap` 1, no two terms may have one position. */
static bool are_in_order(const MatrixTerm *terms, slong count, int gap) {
    for (slong k = 1; k < count; k++)
        if (compare_terms(terms + k, terms + k - 1) < gap)
            return false;
    return true;
}

/* Transposes and blocks come in order within each row, so that this stable pass is all that they need. */
static void sort_by_rows(Matrix *a) {
    g_autofree slong *starts = g_try_new0(slong, rows_of(a) + 1);
    MatrixTerm *sorted = starts == NULL ? NULL : g_try_new0(MatrixTerm, a->count);
    if (sorted == NULL)
        return;
    for (slong k = 0; k < a->count; k++)
        starts[a->terms[k].row + 1]++;
    for (slong i = 0; i < rows_of(a); i++)
        starts[i + 1] += starts[i];
    for (slong k = 0; k < a->count; k++)
        sorted[starts[a->terms[k].row]++] = a->terms[k];
    g_free(a->terms);
    a->terms = sorted;
    a->room = a->count;
    for (slong i = 0, start = 0; i < rows_of(a); start = starts[i++])
        if (!are_in_order(sorted + start, starts[i] - start, 0))
            qsort(sorted + start, starts[i] - start, sizeof(MatrixTerm), compare_terms);
}

static Matrix *with_repetitions_added(const Matrix *a) {
    Matrix *sum = matrix_begin(a->ring, rows_of(a), columns_of(a));
    for (slong k = 0; sum != NULL && !sum->is_spoilt && k < a->count;) {
        KanScope scope = kan_scope_open();
        MatrixTerm term = a->terms[k++];
        for (; k < a->count && compare_terms(&term, a->terms + k) == 0; k++)
            term.scalar = scalar_sum(a->ring, term.scalar, a->terms[k].scalar);
        matrix_put(sum, term.row, term.column, term.scalar);
        kan_scope_close(scope, (KanValue *)NULL);
    }
    return sum == NULL || sum->is_spoilt ? NULL : sum;
}

Matrix *matrix_end(Matrix *a) {
    if (a == NULL || a->is_spoilt)
        return NULL;
    if (are_in_order(a->terms, a->count, 1))
        return matrix_settled(a);
    if (rows_of(a) <= SPARSENESS * a->count)
        sort_by_rows(a);
    if (!are_in_order(a->terms, a->count, 0))
        qsort(a->terms, a->count, sizeof(MatrixTerm), compare_terms);
    return matrix_settled(are_in_order(a->terms, a->count, 1) ? a : with_repetitions_added(a));
}

slong find_term(const Matrix *a, slong row, slong column) {
    const MatrixTerm wanted = {(int32_t)row, (int32_t)column, NULL};
    slong low = 0, high = a->count;
    if (a->form == FORM_IDENTITY)
        return MIN(row + (column > row), high);
    while (low < high) {
        slong middle = (low + high) / 2;
        if (compare_terms(a->terms + middle, &wanted) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

slong end_of_row(const Matrix *a, slong start) {
    slong end = start + 1;
    while (end < a->count && term_of(a, end).row == term_of(a, start).row)
        end++;
    return end;
}
