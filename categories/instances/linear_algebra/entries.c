/* Matrices from lists, and as lists and text. */
#include "matrix.h"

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

/* The entries row by row, whichever way the list holds them. */
static KanList *flattened(KanList *list, slong rows, slong columns) {
    slong length = (slong)kan_list_length(list);
    if (length == 0 || !kan_is_list(kan_list_get(list, 1))) {
        if (length != rows * columns)
            return kan_error(KAN_ERROR_ARGUMENT, "a %ld x %ld matrix has %ld entries, but the list has %ld",
                             rows, columns, rows * columns, length);
        return list;
    }
    if (length != rows)
        return kan_error(KAN_ERROR_ARGUMENT, "a %ld x %ld matrix has %ld rows, but the list has %ld", rows,
                         columns, rows, length);
    KanList *entries = kan_list();
    for (slong i = 1; i <= rows; i++) {
        KanList *row = kan_as_list(kan_list_get(list, i));
        if (row != NULL && (slong)kan_list_length(row) != columns)
            row = kan_error(KAN_ERROR_ARGUMENT, "it has %zu entries, but the matrix has %ld columns",
                            kan_list_length(row), columns);
        KAN_FOREACH (KanValue, entry, row)
            entries = kan_list_add(entries, entry);
        if (row == NULL || entries == NULL) {
            kan_prefix_error("row %ld: ", i);
            return NULL;
        }
    }
    return entries;
}

/* Writes the numerators, and finds the common denominator. */
static bool read_numerators(Matrix *a, KanList *entries, fmpq_t entry) {
    uint64_t reserved = 0;
    for (slong i = 0; i < rows_of(a) * columns_of(a); i++) {
        if (!read_element(a->ring, kan_list_get(entries, i + 1), entry)) {
            kan_prefix_error("row %ld, column %ld: ", i / columns_of(a) + 1, i % columns_of(a) + 1);
            return false;
        }
        if (!fmpz_is_one(fmpq_denref(entry)))
            fmpz_lcm(a->denominator, a->denominator, fmpq_denref(entry));
        /* The list may hold one huge number many times. */
        if (!reserve_growth(&reserved, i + 1, fmpz_bits(fmpq_numref(entry))) ||
            !reserve_growth(&reserved, rows_of(a) * columns_of(a), fmpz_bits(a->denominator)))
            return false;
        fmpz_swap(a->storage + i, fmpq_numref(entry));
    }
    return true;
}

static void bring_to_common_denominator(Matrix *a, KanList *entries, fmpq_t entry) {
    for (slong i = 0; i < rows_of(a) * columns_of(a); i++) {
        read_element(a->ring, kan_list_get(entries, i + 1), entry);
        fmpz_divexact(fmpq_denref(entry), a->denominator, fmpq_denref(entry));
        fmpz_mul(a->storage + i, a->storage + i, fmpq_denref(entry));
    }
}

Matrix *matrix_from_list(Ring *ring, slong rows, slong columns, KanList *list) {
    KanList *entries =
        ring == NULL || list == NULL || rows < 0 || columns < 0 ? NULL : flattened(list, rows, columns);
    Matrix *a = entries == NULL ? NULL : matrix_zero(ring, rows, columns);
    if (a == NULL)
        return NULL;
    fmpq_t entry;
    fmpq_init(entry);
    bool read = read_numerators(a, entries, entry);
    if (read && !fmpz_is_one(a->denominator))
        bring_to_common_denominator(a, entries, entry);
    fmpq_clear(entry);
    return read ? a : NULL;
}

Matrix *matrix_diagonal(Ring *ring, KanList *diagonal, slong columns) {
    slong rows = (slong)kan_list_length(diagonal);
    const Matrix *entries = matrix_from_list(ring, 1, rows, diagonal);
    Matrix *a = entries == NULL ? NULL : matrix_like(entries, rows, columns);
    for (slong i = 0; a != NULL && i < rows; i++)
        set_entry(entry_of(a, i, i), entries->storage + i);
    return a;
}

KanValue *matrix_entry(const Matrix *a, slong row, slong column) {
    return as_element(a->ring, fraction_value(entry_of(a, row, column), a->denominator));
}

static KanList *append_row(KanList *list, const Matrix *a, slong row) {
    for (slong j = 0; list != NULL && j < columns_of(a); j++)
        list = kan_list_add(list, matrix_entry(a, row, j));
    return kan_check_progress() ? list : NULL;
}

KanList *matrix_entries(const Matrix *a) {
    KanList *entries = a == NULL ? NULL : kan_list();
    for (slong i = 0; entries != NULL && i < rows_of(a); i++)
        entries = append_row(entries, a, i);
    return entries;
}

KanList *matrix_rows(const Matrix *a) {
    KanList *rows = a == NULL ? NULL : kan_list();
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
