/* Matrices from lists, and as lists and text. */
#include "dense/dense.h"

#include <string.h>

slong read_dimension(KanValue *value) {
    int64_t n = -1;
    if (kan_to_int64(value, &n) && n >= 0)
        return n <= DIMENSION_LIMIT || kan_check_limit("a dimension", n, DIMENSION_LIMIT) ? n : -1;
    if (kan_is_int(value) && kan_less(kan_int(0), value) == KAN_TRUE)
        kan_check_limit("a dimension", UINT64_MAX, DIMENSION_LIMIT);
    else if (value != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "a dimension must be a natural number, not %s",
                      kan_describe(value));
    return -1;
}

slong read_position(KanValue *value, slong count) {
    int64_t position = 0;
    if (kan_to_int64(value, &position) && position >= 1 && position <= count)
        return position - 1;
    if (value != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "a position in this matrix must lie in 1 .. %ld, not be %s", count,
                      kan_describe(value));
    return -1;
}

static bool put_entry(Matrix *a, slong row, slong column, KanValue *entry) {
    if (matrix_put(a, row, column, scalar_from(a->ring, entry)))
        return true;
    kan_prefix_error("row %ld, column %ld: ", row + 1, column + 1);
    return false;
}

/* Reads the entries of the list that come after position `offset`. */
static bool put_row(Matrix *a, slong row, KanList *list, slong offset) {
    KanValue *zero = kan_int(0);
    for (slong j = 0; j < columns_of(a); j++) {
        KanValue *entry = kan_list_get(list, offset + j + 1);
        if (entry != zero && !put_entry(a, row, j, entry))
            return false;
    }
    return kan_check_progress();
}

static KanList *row_of_list(KanList *list, slong i, slong columns) {
    KanList *row = kan_as_list(kan_list_get(list, i + 1));
    if (row != NULL && (slong)kan_list_length(row) != columns)
        row = kan_error(KAN_ERROR_ARGUMENT, "it has %zu entries, but the matrix has %ld columns",
                        kan_list_length(row), columns);
    if (row == NULL)
        kan_prefix_error("row %ld: ", i + 1);
    return row;
}

static bool is_row(KanValue *value) {
    return kan_is_list(value) && !(kan_is_string(value) && *kan_string_text(value) != '\0');
}

Matrix *matrix_from_list(Ring *ring, slong rows, slong columns, KanList *list) {
    Matrix *a = list == NULL ? NULL : matrix_begin(ring, rows, columns);
    if (a == NULL)
        return NULL;
    slong length = (slong)kan_list_length(list);
    bool has_rows = length > 0 && is_row(kan_list_get(list, 1));
    if (length != (has_rows ? rows : rows * columns))
        return kan_error(KAN_ERROR_ARGUMENT, "a %ld x %ld matrix has %ld %s, but the list has %ld", rows,
                         columns, has_rows ? rows : rows * columns, has_rows ? "rows" : "entries", length);
    for (slong i = 0; length > 0 && i < rows; i++) {
        KanScope scope = kan_scope_open();
        KanList *row = has_rows ? row_of_list(list, i, columns) : list;
        bool read = row != NULL && put_row(a, i, row, has_rows ? 0 : i * columns);
        kan_scope_close(scope, (KanValue *)NULL);
        if (!read)
            return NULL;
    }
    return matrix_end(a);
}

Matrix *matrix_from_triples(Ring *ring, slong rows, slong columns, KanList *triples) {
    Matrix *a = triples == NULL ? NULL : matrix_begin(ring, rows, columns);
    for (size_t k = 1; a != NULL && k <= kan_list_length(triples); k++) {
        KanList *triple = kan_as_list(kan_list_get(triples, k));
        if (triple != NULL && kan_list_length(triple) != 3)
            triple = kan_error(KAN_ERROR_ARGUMENT, "expected [ row, column, entry ]");
        slong row = read_position(kan_list_get(triple, 1), rows),
              column = row < 0 ? -1 : read_position(kan_list_get(triple, 2), columns);
        if (column < 0 || !put_entry(a, row, column, kan_list_get(triple, 3))) {
            kan_prefix_error("triple %zu: ", k);
            return NULL;
        }
    }
    return matrix_end(a);
}

Matrix *matrix_diagonal(Ring *ring, KanList *diagonal, slong rows, slong columns) {
    Matrix *a = diagonal == NULL ? NULL : matrix_begin(ring, rows, columns);
    for (slong i = 0; a != NULL && i < (slong)kan_list_length(diagonal); i++)
        if (!put_entry(a, i, i, kan_list_get(diagonal, i + 1)))
            return NULL;
    return matrix_end(a);
}

Matrix *matrix_over(Ring *ring, const Matrix *a) {
    if (a == NULL || a->ring == ring)
        return as_matrix(matrix_value(a));
    if (a->form == FORM_IDENTITY)
        return matrix_identity(ring, rows_of(a));
    a = with_terms(a);
    Matrix *image = a == NULL ? NULL : matrix_begin(ring, rows_of(a), columns_of(a));
    for (slong k = 0; image != NULL && k < a->count; k++) {
        MatrixTerm term = term_of(a, k);
        if (!put_entry(image, term.row, term.column,
                       ring_has_numbers(a->ring) ? term.scalar : as_element(a->ring, term.scalar)))
            return NULL;
    }
    return matrix_end(image);
}

KanValue *matrix_scalar(const Matrix *a, slong row, slong column) {
    if (a == NULL || is_dense(a))
        return a == NULL ? NULL : fraction_value(entry_of(a, row, column), a->denominator);
    slong k = find_term(a, row, column);
    return k < a->count && term_of(a, k).row == row && term_of(a, k).column == column ? term_of(a, k).scalar
                                                                                      : a->ring->zero;
}

KanValue *matrix_entry(const Matrix *a, slong row, slong column) {
    return a == NULL ? NULL : as_element(a->ring, matrix_scalar(a, row, column));
}

KanList *matrix_triples(const Matrix *a) {
    a = with_terms(a);
    KanList *triples = a == NULL ? NULL : kan_list();
    for (slong k = 0; triples != NULL && k < a->count; k++) {
        MatrixTerm term = term_of(a, k);
        KanList *triple =
            KAN_LIST(kan_int(term.row + 1), kan_int(term.column + 1), as_element(a->ring, term.scalar));
        triples = kan_check_progress() ? kan_list_add(triples, triple) : NULL;
    }
    return triples;
}

/* A list to take all the entries, zeros included. */
static KanList *list_for_entries(const Matrix *a) {
    return a != NULL && kan_check_limit("the number of entries of a matrix", size_of(a), ENTRIES_LIMIT) &&
                   kan_check_memory(size_of(a) * sizeof(KanValue *))
               ? kan_list()
               : NULL;
}

static KanList *append_row(KanList *list, const Matrix *a, slong row) {
    for (slong j = 0; list != NULL && j < columns_of(a); j++)
        list = kan_list_add(list, matrix_entry(a, row, j));
    return kan_check_progress() ? list : NULL;
}

KanList *matrix_entries(const Matrix *a) {
    KanList *entries = list_for_entries(a);
    for (slong i = 0; entries != NULL && i < rows_of(a); i++)
        entries = append_row(entries, a, i);
    return entries;
}

KanList *matrix_rows(const Matrix *a) {
    KanList *rows = list_for_entries(a);
    for (slong i = 0; rows != NULL && i < rows_of(a); i++)
        rows = kan_list_add(rows, append_row(kan_list(), a, i));
    return rows;
}

KanValue *matrix_table(const Matrix *a) {
    KanList *entries = matrix_entries(a), *texts = kan_list();
    size_t width = 0;
    KAN_FOREACH (KanValue, entry, entries) {
        KanValue *text = kan_to_string(entry);
        if (kan_list_add(texts, text) == NULL)
            return NULL;
        width = MAX(width, strlen(kan_string_text(text)));
    }
    KanValue *table = entries == NULL ? NULL : kan_string("");
    KanStream *stream = kan_stream_to_string(table);
    for (size_t i = 0; stream != NULL && i < kan_list_length(texts); i++) {
        size_t column = i % columns_of(a);
        KanValue *cell = kan_string_printf("%s %*s%s", column == 0 ? "[" : "", (int)width,
                                           kan_string_text(kan_list_get(texts, i + 1)),
                                           (slong)column + 1 == columns_of(a) ? " ]\n" : "");
        if (!kan_print_to(stream, cell))
            return NULL;
    }
    return kan_stream_close(stream) ? table : NULL;
}
