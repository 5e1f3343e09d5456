/* A system of two-sided equations, entry by entry. The entry ( p, q ) of l x r involves x[a, b] only if
 * l[p, a] and r[b, q] are not zero. So sparse coefficients split it into parts, most of them homogeneous. */
#include "../solving.h"

typedef struct {
    int32_t matrix, row, column;
} SystemEntry;

/* Row k of `rows` lists the rows of a matrix on the other side that are linked to row k; so for `columns`. */
typedef struct {
    const Matrix *rows, *columns;
} SystemLinks;

/* The targets, or the unknowns. */
typedef struct SystemSide {
    size_t count;
    struct SystemSide *other;
    SystemLinks *links;  /* for each matrix here, those to each matrix there */
    slong *starts;       /* the number of the first entry of each matrix */
    GArray *reached;     /* of SystemEntry */
    GHashTable *indices; /* in `reached`, from 1, by the number of the entry */
    guint followed;      /* the first so many have had their links followed */
} SystemSide;

static void clear_side(SystemSide *side) {
    g_array_unref(side->reached);
    g_hash_table_unref(side->indices);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SystemSide, clear_side)

static SystemSide new_side(size_t count, size_t other_count) {
    return (SystemSide){.count = count,
                        .links = KAN_SCRATCH(SystemLinks, count * other_count),
                        .starts = KAN_SCRATCH(slong, count + 1),
                        .reached = g_array_new(false, false, sizeof(SystemEntry)),
                        .indices = g_hash_table_new(NULL, NULL)};
}

static const SystemLinks *links_of(const SystemSide *side, size_t matrix, size_t other) {
    return &side->links[matrix * side->other->count + other];
}

static slong height_of(const SystemSide *side, size_t matrix) {
    return rows_of(links_of(side, matrix, 0)->rows);
}

static slong width_of(const SystemSide *side, size_t matrix) {
    return rows_of(links_of(side, matrix, 0)->columns);
}

static gpointer key_of(const SystemSide *side, SystemEntry entry) {
    return GSIZE_TO_POINTER(side->starts[entry.matrix] + entry.row * width_of(side, entry.matrix) +
                            entry.column);
}

static slong index_of(const SystemSide *side, SystemEntry entry) {
    return (slong)GPOINTER_TO_SIZE(g_hash_table_lookup(side->indices, key_of(side, entry))) - 1;
}

static bool link_sides(SystemSide *targets, SystemSide *unknowns, KanList *left, KanList *right) {
    targets->other = unknowns;
    unknowns->other = targets;
    if (targets->links == NULL || targets->starts == NULL || unknowns->links == NULL ||
        unknowns->starts == NULL)
        return false;
    for (size_t i = 0; i < targets->count; i++) {
        for (size_t j = 0; j < unknowns->count; j++) {
            const Matrix *l = matrix_in_table(left, i + 1, j + 1), *r = matrix_in_table(right, i + 1, j + 1);
            SystemLinks down = {with_terms(l), with_terms(matrix_transposed(r))};
            SystemLinks up = {with_terms(matrix_transposed(l)), with_terms(r)};
            if (down.rows == NULL || down.columns == NULL || up.rows == NULL || up.columns == NULL)
                return false;
            targets->links[i * unknowns->count + j] = down;
            unknowns->links[j * targets->count + i] = up;
        }
    }
    return true;
}

/* Without the checks of a call, the coefficients of one matrix may disagree about its shape. */
static bool check_shape(const SystemSide *side, size_t matrix, slong rows, slong columns) {
    if (rows != height_of(side, matrix) || columns != width_of(side, matrix))
        kan_set_error(KAN_ERROR_ARGUMENT, "the matrices of a linear system do not fit together");
    return rows == height_of(side, matrix) && columns == width_of(side, matrix);
}

static bool number_entries(SystemSide *side) {
    for (size_t k = 0; k < side->count * side->other->count; k++)
        if (!check_shape(side, k / side->other->count, rows_of(side->links[k].rows),
                         rows_of(side->links[k].columns)))
            return false;
    for (size_t k = 0; k < side->count; k++)
        if (__builtin_add_overflow(side->starts[k], height_of(side, k) * width_of(side, k),
                                   side->starts + k + 1))
            return kan_check_limit("the number of entries in a linear system", UINT64_MAX, INT64_MAX);
    return true;
}

static bool reach(SystemSide *side, SystemEntry entry) {
    enum { LOOK_EVERY = 1 << 16, BYTES_TO_GROW = 96 };
    if (index_of(side, entry) >= 0)
        return true;
    guint count = side->reached->len + 1;
    if (count % LOOK_EVERY == 0 && !(kan_check_limit("the size of a linear system", count, INT32_MAX / 2) &&
                                     kan_check_memory((uint64_t)count * BYTES_TO_GROW)))
        return false;
    g_array_append_val(side->reached, entry);
    g_hash_table_insert(side->indices, key_of(side, entry), GSIZE_TO_POINTER(count));
    return true;
}

/* Reaches the entries that are linked to this one; or, with a system, writes its row of coefficients there.
 */
static bool follow(SystemSide *side, guint index, Matrix *system) {
    SystemEntry entry = g_array_index(side->reached, SystemEntry, index);
    for (size_t k = 0; k < side->other->count; k++) {
        const Matrix *l = links_of(side, entry.matrix, k)->rows,
                     *r = links_of(side, entry.matrix, k)->columns;
        slong first = find_term(r, entry.column, 0), end = find_term(r, entry.column + 1, 0);
        for (slong a = find_term(l, entry.row, 0);
             first < end && a < l->count && term_of(l, a).row == entry.row; a++) {
            for (slong b = first; b < end; b++) {
                SystemEntry linked = {(int32_t)k, term_of(l, a).column, term_of(r, b).column};
                if (system == NULL
                        ? !reach(side->other, linked)
                        : !matrix_put(system, index, index_of(side->other, linked),
                                      scalar_product(l->ring, term_of(l, a).scalar, term_of(r, b).scalar)))
                    return false;
            }
        }
    }
    return kan_check_progress();
}

static int compare_entries(gconstpointer first, gconstpointer second) {
    const SystemEntry *a = first, *b = second;
    return a->matrix != b->matrix ? a->matrix - b->matrix
           : a->row != b->row     ? a->row - b->row
                                  : a->column - b->column;
}

/* In their natural order, a banded system stays banded. */
static void sort_entries(SystemSide *side) {
    g_array_sort(side->reached, compare_entries);
    for (guint k = 0; k < side->reached->len; k++)
        g_hash_table_insert(side->indices, key_of(side, g_array_index(side->reached, SystemEntry, k)),
                            GSIZE_TO_POINTER(k + 1));
}

/* Reaches the entries of the targets that are not zero; or, with a vector, writes them there. */
static bool read_targets(SystemSide *side, KanList *targets, Matrix *vector) {
    for (size_t i = 0; i < side->count; i++) {
        const Matrix *target = with_terms(as_matrix(kan_list_get(targets, i + 1)));
        if (target == NULL || !check_shape(side, i, rows_of(target), columns_of(target)))
            return false;
        for (slong k = 0; k < target->count; k++) {
            MatrixTerm term = term_of(target, k);
            SystemEntry entry = {(int32_t)i, term.row, term.column};
            if (vector == NULL ? !reach(side, entry)
                               : !matrix_put(vector, 0, index_of(side, entry), term.scalar))
                return false;
        }
    }
    return true;
}

static bool spread(SystemSide *side) {
    for (; side->followed < side->reached->len; side = side->other)
        while (side->followed < side->reached->len)
            if (!follow(side, side->followed++, NULL))
                return false;
    sort_entries(side);
    sort_entries(side->other);
    return true;
}

static Matrix *coefficients_of(Ring *ring, SystemSide *unknowns) {
    Matrix *system = matrix_begin(ring, unknowns->reached->len, unknowns->other->reached->len);
    for (guint k = 0; system != NULL && k < unknowns->reached->len; k++) {
        KanScope scope = kan_scope_open();
        system = follow(unknowns, k, system) ? system : NULL;
        kan_scope_close(scope, (KanValue *)NULL);
    }
    return matrix_end(system);
}

static KanList *unknowns_in(const Matrix *vector, const SystemSide *unknowns) {
    vector = with_terms(vector);
    KanList *matrices = vector == NULL ? NULL : kan_list();
    for (slong j = 0, k = 0; matrices != NULL && j < (slong)unknowns->count; j++) {
        Matrix *x = matrix_begin(vector->ring, height_of(unknowns, j), width_of(unknowns, j));
        for (; x != NULL && k < vector->count; k++) {
            SystemEntry entry = g_array_index(unknowns->reached, SystemEntry, term_of(vector, k).column);
            if (entry.matrix != j)
                break;
            matrix_put(x, entry.row, entry.column, term_of(vector, k).scalar);
        }
        matrices = kan_list_add(matrices, matrix_value(matrix_end(x)));
    }
    return matrices;
}

KanTruth solve_linked_entries(Ring *ring, KanList *left, KanList *right, KanList *targets, KanList **x) {
    size_t rows = kan_list_length(targets), columns = kan_list_length(kan_as_list(kan_list_get(left, 1)));
    g_auto(SystemSide) equations = new_side(rows, columns);
    g_auto(SystemSide) unknowns = new_side(columns, rows);
    if (!link_sides(&equations, &unknowns, left, right) || !number_entries(&equations) ||
        !number_entries(&unknowns) || !read_targets(&equations, targets, NULL) || !spread(&equations))
        return KAN_FAILED;
    Matrix *side = matrix_begin(ring, 1, equations.reached->len), *vector = NULL;
    if (side == NULL || !read_targets(&equations, targets, side))
        return KAN_FAILED;
    KanTruth solved =
        matrix_solve_left(coefficients_of(ring, &unknowns), matrix_end(side), x != NULL ? &vector : NULL);
    if (solved == KAN_TRUE && x != NULL && (*x = unknowns_in(vector, &unknowns)) == NULL)
        return KAN_FAILED;
    return solved;
}
