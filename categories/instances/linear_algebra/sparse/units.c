/* Smaller presentations over any ring, by Gauss's elimination with those entries that are units. Pivots that
 * cause little fill go first, by Markowitz's measure. */
#include "sparse.h"

/* The scalars are retained. */
typedef struct {
    MatrixTerm *terms;
    slong count;
} Relation;

typedef struct {
    Ring *ring;
    slong rows, columns;
    Relation *relations;
    /* For each generator: how many relations mention it, and a list of rows that has all of those. */
    slong *mentions;
    GArray **places;
    /* A generator that is dropped equals its `value`, which mentions only generators that were still there.
     */
    Relation *values;
    slong *dropped, drops;
    bool *is_dropped;
} UnitElimination;

static void clear_relation(Relation *relation) {
    for (slong k = 0; k < relation->count; k++)
        kan_release(relation->terms[k].scalar);
    g_free(relation->terms);
    *relation = (Relation){0};
}

static void note_mention(UnitElimination *e, slong row, slong column) {
    e->mentions[column]++;
    if (e->places[column] == NULL)
        e->places[column] = g_array_new(false, false, sizeof(slong));
    g_array_append_val(e->places[column], row);
}

/* Adds a multiple of `other`, and leaves out the column `skipped`. For a row other than -1, it keeps count.
 */
static bool add_multiple(UnitElimination *e, Relation *to, slong row, slong skipped, KanValue *factor,
                         const Relation *other) {
    slong room = to->count + other->count + 1;
    Relation sum = {kan_check_memory(2 * room * sizeof(MatrixTerm)) ? g_try_new0(MatrixTerm, room) : NULL, 0};
    if (sum.terms == NULL) {
        kan_set_error(KAN_ERROR_LIMIT, "there is no memory for a relation with %ld terms", room);
        return false;
    }
    kan_note_allocation(other->count * sizeof(MatrixTerm));
    KanScope scope = kan_scope_open();
    KanTruth vanishes = KAN_FALSE;
    for (slong i = 0, k = 0; vanishes != KAN_FAILED && (i < to->count || k < other->count);) {
        int32_t mine = i < to->count ? to->terms[i].column : INT32_MAX,
                theirs = k < other->count ? other->terms[k].column : INT32_MAX, column = MIN(mine, theirs);
        KanValue *x = mine == column ? to->terms[i++].scalar : e->ring->zero;
        if (theirs == column)
            x = scalar_sum(e->ring, x, scalar_product(e->ring, factor, other->terms[k++].scalar));
        vanishes = column == skipped  ? KAN_TRUE
                   : theirs != column ? KAN_FALSE
                                      : scalars_equal(e->ring, x, e->ring->zero);
        if (vanishes == KAN_FALSE)
            sum.terms[sum.count++] = (MatrixTerm){0, column, kan_retain(x)};
        if (row >= 0 && vanishes == KAN_FALSE && mine != column)
            note_mention(e, row, column);
        e->mentions[column] -= row >= 0 && vanishes == KAN_TRUE && mine == column;
    }
    kan_scope_close(scope, (KanValue *)NULL);
    clear_relation(to);
    *to = sum;
    return vanishes != KAN_FAILED && kan_check_progress();
}

static KanValue *coefficient(const Relation *relation, slong column) {
    slong k = find_term(&(Matrix){.form = FORM_SPARSE, .terms = relation->terms, .count = relation->count}, 0,
                        column);
    return k < relation->count && relation->terms[k].column == column ? relation->terms[k].scalar : NULL;
}

static bool drop_generator(UnitElimination *e, slong row, slong column, KanValue *inverse) {
    Relation *pivot = e->relations + row, *value = e->values + column;
    if (!add_multiple(e, value, -1, column, scalar_product(e->ring, e->ring->minus_one, inverse), pivot))
        return false;
    for (slong k = 0; k < pivot->count; k++)
        e->mentions[pivot->terms[k].column]--;
    clear_relation(pivot);
    e->dropped[e->drops++] = column;
    e->is_dropped[column] = true;
    for (guint n = 0; n < e->places[column]->len; n++) {
        slong other = g_array_index(e->places[column], slong, n);
        KanValue *factor = coefficient(e->relations + other, column);
        if (factor != NULL && !add_multiple(e, e->relations + other, other, column, factor, value))
            return false;
    }
    return true;
}

/* Uses the cheapest unit of a relation if it costs no more than `bound`. Says whether there is any unit. */
static KanTruth try_relation(UnitElimination *e, slong row, slong bound) {
    const Relation *relation = e->relations + row;
    KanValue *best = NULL;
    slong column = -1;
    for (const MatrixTerm *term = relation->terms; term < relation->terms + relation->count; term++) {
        if (best != NULL && e->mentions[term->column] >= e->mentions[column])
            continue;
        KanValue *inverse = scalar_inverse(e->ring, term->scalar);
        if (inverse == NULL)
            return KAN_FAILED;
        if (inverse != kan_fail()) {
            best = inverse;
            column = term->column;
        }
    }
    if (best == NULL || (relation->count - 1) * (e->mentions[column] - 1) > bound)
        return best != NULL;
    return drop_generator(e, row, column, best) ? KAN_TRUE : KAN_FAILED;
}

static bool eliminate_units(UnitElimination *e) {
    bool found = true;
    for (slong bound = 0; found; bound = MIN(2 * bound + 1, WORD_MAX / 4)) {
        found = false;
        for (slong i = e->rows - 1; i >= 0; i--) {
            if (e->relations[i].count == 0)
                continue;
            KanScope scope = kan_scope_open();
            KanTruth has_unit = try_relation(e, i, bound);
            kan_scope_close(scope, (KanValue *)NULL);
            if (has_unit == KAN_FAILED)
                return false;
            found |= has_unit == KAN_TRUE;
        }
    }
    return true;
}

/* The last generator that was dropped mentions only those that stay, and so on backwards. */
static bool substitute_back(UnitElimination *e) {
    bool done = true;
    for (slong n = e->drops - 1; done && n >= 0; n--) {
        Relation *value = e->values + e->dropped[n];
        for (slong k = 0; done && k < value->count;) {
            MatrixTerm term = value->terms[k];
            if (!e->is_dropped[term.column]) {
                k++;
                continue;
            }
            done = add_multiple(e, value, -1, term.column, term.scalar, e->values + term.column);
            k = 0;
        }
    }
    return done;
}

static void put_relation(Matrix *to, slong row, const Relation *relation, const slong *renumbered) {
    for (slong k = 0; k < relation->count; k++)
        matrix_put(to, row, renumbered[relation->terms[k].column], relation->terms[k].scalar);
}

static Presentation what_is_left(UnitElimination *e, bool with_isomorphisms) {
    slong *renumbered = KAN_SCRATCH(slong, e->columns), kept = 0, rows = 0;
    if (renumbered == NULL || (with_isomorphisms && !substitute_back(e)))
        return (Presentation){0};
    for (slong j = 0; j < e->columns; j++)
        renumbered[j] = e->is_dropped[j] ? -1 : kept++;
    for (slong i = 0; i < e->rows; i++)
        rows += e->relations[i].count > 0;
    Matrix *relations = matrix_begin(e->ring, rows, kept);
    for (slong i = 0, row = 0; i<e->rows; row += e->relations[i++].count> 0)
        put_relation(relations, row, e->relations + i, renumbered);
    if (!with_isomorphisms)
        return (Presentation){.relations = matrix_end(relations)};
    Matrix *from = matrix_begin(e->ring, e->columns, kept), *to = matrix_begin(e->ring, kept, e->columns);
    for (slong j = 0; j < e->columns; j++) {
        put_relation(from, j, e->values + j, renumbered);
        if (!e->is_dropped[j] && matrix_put(from, j, renumbered[j], e->ring->one))
            matrix_put(to, renumbered[j], j, e->ring->one);
    }
    Presentation left = {matrix_end(relations), matrix_end(from), matrix_end(to)};
    return left.from_input != NULL && left.to_input != NULL ? left : (Presentation){0};
}

static void load_relations(UnitElimination *e, const Matrix *a) {
    for (slong k = 0; k < a->count; k++) {
        MatrixTerm term = term_of(a, k);
        Relation *relation = e->relations + term.row;
        if (relation->terms == NULL)
            relation->terms = g_new0(MatrixTerm, end_of_row(a, k) - k);
        relation->terms[relation->count++] = (MatrixTerm){0, term.column, kan_retain(term.scalar)};
        note_mention(e, term.row, term.column);
    }
}

Presentation without_units(const Matrix *a, bool with_isomorphisms) {
    enum { BYTES_PER_TERM = 128 };
    a = with_terms(a);
    if (a == NULL || !kan_check_memory(a->count * BYTES_PER_TERM))
        return (Presentation){0};
    UnitElimination e = {.ring = a->ring,
                         .rows = rows_of(a),
                         .columns = columns_of(a),
                         .relations = KAN_SCRATCH(Relation, rows_of(a)),
                         .mentions = KAN_SCRATCH(slong, columns_of(a)),
                         .places = KAN_SCRATCH(GArray *, columns_of(a)),
                         .values = KAN_SCRATCH(Relation, columns_of(a)),
                         .dropped = KAN_SCRATCH(slong, columns_of(a)),
                         .is_dropped = KAN_SCRATCH(bool, columns_of(a))};
    if (e.relations == NULL || e.mentions == NULL || e.places == NULL || e.values == NULL ||
        e.dropped == NULL || e.is_dropped == NULL)
        return (Presentation){0};
    load_relations(&e, a);
    Presentation left = eliminate_units(&e) ? what_is_left(&e, with_isomorphisms) : (Presentation){0};
    for (slong i = 0; i < e.rows; i++)
        clear_relation(e.relations + i);
    for (slong j = 0; j < e.columns; j++) {
        clear_relation(e.values + j);
        if (e.places[j] != NULL)
            g_array_unref(e.places[j]);
    }
    return left;
}
