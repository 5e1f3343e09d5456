/* Sparse rows of integers, and the lattices that they span. */
#ifndef KAN_CAP_PROVE_ROWS_H
#define KAN_CAP_PROVE_ROWS_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int64_t column;
    int64_t value;
} KanRowEntry;

/* Of KanRowEntry, by rising column, without zeros. */
typedef GArray KanRow;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(KanRow, g_array_unref)

KanRow *kan_row_new(void);
/* An empty array that owns its rows. */
GPtrArray *kan_rows_new(void);
static inline KanRowEntry kan_row_entry(const KanRow *row, size_t index) {
    return g_array_index(row, KanRowEntry, index);
}
/* Adds a * b in one column. */
void kan_row_add_product(KanRow *row, int64_t column, int64_t a, int64_t b);
void kan_row_add_multiple(KanRow *row, const KanRow *other, int64_t factor);
bool kan_rows_equal(const KanRow *a, const KanRow *b, int64_t sign);

/* An echelon basis: rows by their first column. */
typedef GTree KanEchelon;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(KanEchelon, g_tree_unref)

KanEchelon *kan_echelon_new(void);
/* Takes over the row. */
void kan_echelon_add(KanEchelon *echelon, KanRow *row);
/* The row that starts in this column, or NULL. */
const KanRow *kan_echelon_pivot(KanEchelon *echelon, int64_t column);
bool kan_echelon_spans(KanEchelon *echelon, const KanRow *row);
/* The rows that start in this column or a later one. The caller frees the array. */
GPtrArray *kan_echelon_rows_from(KanEchelon *echelon, int64_t column);

/* Allows so many steps of arithmetic. Once they are spent, or an entry has left 64 bits, all results mean
 * nothing, and kan_rows_exhausted says so until the next budget. */
void kan_rows_set_budget(int64_t steps);
bool kan_rows_exhausted(void);

#endif
