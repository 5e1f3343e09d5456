#include "cap/prove/rows.h"

static int64_t budget;

void kan_rows_set_budget(int64_t steps) {
    budget = steps;
}

bool kan_rows_exhausted(void) {
    return budget <= 0;
}

static int64_t plus_product(int64_t sum, int64_t a, int64_t b) {
    int64_t product = 0;
    if (!__builtin_mul_overflow(a, b, &product) && !__builtin_add_overflow(sum, product, &sum) &&
        sum != INT64_MIN)
        return sum;
    budget = 0;
    return 0;
}

KanRow *kan_row_new(void) {
    return g_array_new(false, false, sizeof(KanRowEntry));
}

static void free_row(void *row) {
    g_array_unref(row);
}

GPtrArray *kan_rows_new(void) {
    return g_ptr_array_new_with_free_func(free_row);
}

void kan_row_add_product(KanRow *row, int64_t column, int64_t a, int64_t b) {
    guint at = row->len;
    while (at > 0 && kan_row_entry(row, at - 1).column >= column)
        at--;
    budget -= 1 + row->len - at;
    if (at == row->len || kan_row_entry(row, at).column != column)
        g_array_insert_vals(row, at, &(KanRowEntry){column, 0}, 1);
    KanRowEntry *entry = &g_array_index(row, KanRowEntry, at);
    entry->value = plus_product(entry->value, a, b);
    if (entry->value == 0)
        g_array_remove_index(row, at);
}

void kan_row_add_multiple(KanRow *row, const KanRow *other, int64_t factor) {
    g_autofree KanRowEntry *sum = g_new(KanRowEntry, row->len + other->len + 1);
    guint count = 0;
    for (size_t i = 0, k = 0; i < row->len || k < other->len;) {
        int64_t mine = i < row->len ? kan_row_entry(row, i).column : INT64_MAX;
        int64_t theirs = k < other->len ? kan_row_entry(other, k).column : INT64_MAX;
        int64_t value = mine <= theirs ? kan_row_entry(row, i++).value : 0;
        if (theirs <= mine)
            value = plus_product(value, kan_row_entry(other, k++).value, factor);
        if (value != 0)
            sum[count++] = (KanRowEntry){MIN(mine, theirs), value};
    }
    budget -= 8 + row->len + other->len;
    g_array_append_vals(g_array_set_size(row, 0), sum, count);
}

bool kan_rows_equal(const KanRow *a, const KanRow *b, int64_t sign) {
    bool equal = a->len == b->len;
    for (size_t i = 0; equal && i < a->len; i++)
        equal = kan_row_entry(a, i).column == kan_row_entry(b, i).column &&
                kan_row_entry(a, i).value == sign * kan_row_entry(b, i).value;
    return equal;
}

/* A key points to the first column of its row. */
static int compare_columns(const void *a, const void *b, G_GNUC_UNUSED void *data) {
    int64_t first = *(const int64_t *)a, second = *(const int64_t *)b;
    return (first > second) - (first < second);
}

KanEchelon *kan_echelon_new(void) {
    return g_tree_new_full(compare_columns, NULL, NULL, free_row);
}

const KanRow *kan_echelon_pivot(KanEchelon *echelon, int64_t column) {
    return g_tree_lookup(echelon, &column);
}

/* Returns the pivot that does not divide the row's first entry, or NULL. */
static KanRow *reduce(KanEchelon *echelon, KanRow *row) {
    while (row->len > 0 && !kan_rows_exhausted()) {
        KanRowEntry first = kan_row_entry(row, 0);
        KanRow *pivot = g_tree_lookup(echelon, &first.column);
        if (pivot == NULL)
            break;
        kan_row_add_multiple(row, pivot, -(first.value / kan_row_entry(pivot, 0).value));
        if (first.value % kan_row_entry(pivot, 0).value != 0)
            return pivot;
    }
    return NULL;
}

/* Euclid's algorithm: a remainder takes the place of the pivot, which is then reduced in turn. */
void kan_echelon_add(KanEchelon *echelon, KanRow *row) {
    while (row != NULL) {
        KanRow *pivot = reduce(echelon, row);
        if (row->len == 0 || kan_rows_exhausted()) {
            g_array_unref(row);
            return;
        }
        if (pivot != NULL)
            g_tree_steal(echelon, pivot->data);
        g_tree_insert(echelon, row->data, row);
        row = pivot;
    }
}

bool kan_echelon_spans(KanEchelon *echelon, const KanRow *row) {
    g_autoptr(KanRow) rest = g_array_copy((KanRow *)row);
    reduce(echelon, rest);
    return rest->len == 0;
}

GPtrArray *kan_echelon_rows_from(KanEchelon *echelon, int64_t column) {
    GPtrArray *rows = g_ptr_array_new();
    for (GTreeNode *node = g_tree_lower_bound(echelon, &column); node != NULL; node = g_tree_node_next(node))
        g_ptr_array_add(rows, g_tree_node_value(node));
    return rows;
}
