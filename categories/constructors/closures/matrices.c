/* The loops of the additive closure that pass over zero entries, which most entries in a tower are. */
#include "categories/closures/theories.h"

static KanList *parts_of(KanAny sum) {
    return kan_as_list(kan_datum(sum));
}

static KanObject *part_at(KanList *parts, size_t i) {
    return kan_as_object(kan_list_get(parts, i + 1));
}

static KanCategory *base_of(const KanCall *call) {
    return kan_as_category(kan_datum(call->argv[0]));
}

typedef struct {
    size_t row, column;
    KanMorphism *morphism;
} MatrixEntry;

/* A base that cannot tell zero by its data has all its entries listed. The row keeps them alive. */
static bool add_nonzero_entries(GArray *entries, KanCategory *base, bool can_tell, KanList *row, size_t i,
                                size_t width) {
    const KanMorphism *last_zero = NULL;
    for (size_t j = 0; j < width; j++) {
        MatrixEntry entry = {i, j, kan_as_morphism(kan_list_get(row, j + 1))};
        KanTruth vanishes = !entry.morphism               ? KAN_FAILED
                            : entry.morphism == last_zero ? KAN_TRUE
                            : can_tell ? kan_is_equal_to_zero_morphism(base, entry.morphism)
                                       : KAN_FALSE;
        if (vanishes == KAN_FAILED)
            return false;
        if (vanishes == KAN_FALSE)
            g_array_append_val(entries, entry);
        else
            last_zero = entry.morphism;
    }
    return true;
}

/* Row by row. */
static GArray *nonzero_entries(KanCategory *base, KanValue *morphism) {
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(MatrixEntry));
    KanList *rows = kan_as_list(kan_datum(morphism));
    size_t height = kan_list_length(parts_of(kan_source(kan_as_morphism(morphism))));
    size_t width = kan_list_length(parts_of(kan_range(kan_as_morphism(morphism))));
    bool can_tell = kan_can_compute(base, "IsEqualToZeroMorphism"), done = true;
    for (size_t i = 0; done && i < height; i++) {
        KanScope scope = kan_scope_open();
        done = kan_check_progress() && kan_check_memory(2 * (entries->len + width) * sizeof(MatrixEntry)) &&
               add_nonzero_entries(entries, base, can_tell, kan_as_list(kan_list_get(rows, i + 1)), i, width);
        kan_scope_close(scope, NULL);
    }
    return done ? g_steal_pointer(&entries) : NULL;
}

#define ENTRY(entries, k) (&g_array_index(entries, MatrixEntry, k))

/* A summand that recurs gets the same entry again, and below the same row. */
static KanList *zero_row(KanCategory *base, KanObject *source, KanList *ranges) {
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    KanScope scope = kan_scope_open();
    KanList *row = kan_check_progress() ? kan_list() : NULL;
    for (size_t j = 0; row && j < kan_list_length(ranges); j++) {
        KanObject *range = part_at(ranges, j);
        if (!g_hash_table_contains(known, range))
            g_hash_table_insert(known, range, kan_zero_morphism(base, source, range));
        row = kan_list_add(row, (KanMorphism *)g_hash_table_lookup(known, range));
    }
    return kan_as_list(kan_scope_close(scope, row));
}

static KanList *zero_rows(KanCategory *base, KanList *sources, KanList *ranges) {
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    KanList *rows = sources && ranges ? kan_list() : NULL;
    for (size_t i = 0; rows && i < kan_list_length(sources); i++) {
        KanObject *source = part_at(sources, i);
        if (!g_hash_table_contains(known, source))
            g_hash_table_insert(known, source, zero_row(base, source, ranges));
        rows = kan_list_add(rows, (KanList *)g_hash_table_lookup(known, source));
    }
    return rows;
}

/* category, X, Y */
static KanValue *zero_matrix(const KanCall *call) {
    return kan_make_immutable(zero_rows(base_of(call), parts_of(call->argv[1]), parts_of(call->argv[2])));
}

/* category, X */
static KanValue *unit_matrix(const KanCall *call) {
    KanList *parts = parts_of(call->argv[1]), *zeros = zero_rows(base_of(call), parts, parts);
    KanList *rows = zeros ? kan_list() : NULL;
    for (size_t i = 1; rows && i <= kan_list_length(parts); i++) {
        KanList *row = kan_as_list(kan_shallow_copy(kan_list_get(zeros, i)));
        KanMorphism *one = kan_identity_morphism(base_of(call), part_at(parts, i - 1));
        rows = kan_list_add(rows, kan_check_progress() && kan_list_set(row, i, one) ? row : NULL);
    }
    return kan_make_immutable(rows);
}

/* category, f, g */
static KanValue *matrix_product(const KanCall *call) {
    KanCategory *base = base_of(call);
    g_autoptr(GArray) left = nonzero_entries(base, call->argv[1]);
    g_autoptr(GArray) right = left ? nonzero_entries(base, call->argv[2]) : NULL;
    KanList *sources = parts_of(kan_source(kan_as_morphism(call->argv[1])));
    KanList *ranges = parts_of(kan_range(kan_as_morphism(call->argv[2])));
    KanList *zeros = right ? zero_rows(base, sources, ranges) : NULL, *rows = zeros ? kan_list() : NULL;
    size_t width = kan_list_length(ranges), next = 0;
    for (size_t i = 0; rows && i < kan_list_length(sources); i++) {
        KanScope scope = kan_scope_open();
        g_autofree KanMorphism **sums = g_new0(KanMorphism *, width + 1);
        KanList *row = kan_check_progress() ? kan_list() : NULL;
        for (size_t k = 0; next < left->len && ENTRY(left, next)->row == i; next++) {
            for (; row && k < right->len && ENTRY(right, k)->row <= ENTRY(left, next)->column; k++) {
                if (ENTRY(right, k)->row != ENTRY(left, next)->column)
                    continue;
                KanMorphism **sum = &sums[ENTRY(right, k)->column];
                KanMorphism *term =
                    kan_pre_compose(base, ENTRY(left, next)->morphism, ENTRY(right, k)->morphism);
                *sum = *sum ? kan_addition_for_morphisms(base, *sum, term) : term;
                row = *sum ? row : NULL;
            }
        }
        KanList *blank = kan_as_list(kan_list_get(zeros, i + 1));
        for (size_t j = 0; row && j < width; j++)
            row = kan_list_add(row, sums[j] ? kan_value(sums[j]) : kan_list_get(blank, j + 1));
        rows = kan_list_add(rows, kan_scope_close(scope, row));
    }
    return kan_make_immutable(rows);
}

/* The bases of the entries of the matrices between two sums, row by row, and where each begins in their
 * union. */
typedef struct {
    KanList *sources, *ranges;
    KanList **bases;
    size_t *starts;
    size_t width, rank;
} EntryBases;

static void clear_bases(EntryBases *all) {
    g_free(all->bases);
    g_free(all->starts);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EntryBases, clear_bases)

static bool find_bases(KanCategory *base, KanAny source, KanAny range, EntryBases *all) {
    *all = (EntryBases){.sources = parts_of(source), .ranges = parts_of(range)};
    all->width = kan_list_length(all->ranges);
    size_t count = kan_list_length(all->sources) * all->width;
    if (!all->sources || !all->ranges || (count > 1000 && !kan_check_memory(count * 2 * sizeof(size_t))))
        return false;
    all->bases = g_new(KanList *, count + 1);
    all->starts = g_new(size_t, count + 1);
    for (size_t k = 0; k < count; k++) {
        all->bases[k] = kan_basis_of_external_hom(base, part_at(all->sources, k / all->width),
                                                  part_at(all->ranges, k % all->width));
        if (!all->bases[k])
            return false;
        all->starts[k] = all->rank;
        all->rank += kan_list_length(all->bases[k]);
    }
    return true;
}

/* category, X, Y */
static KanValue *rank_of_hom(const KanCall *call) {
    g_auto(EntryBases) all = {0};
    return find_bases(base_of(call), call->argv[1], call->argv[2], &all) ? kan_int((int64_t)all.rank) : NULL;
}

/* category, X, coefficients, Y */
static KanValue *with_coefficients(const KanCall *call) {
    KanCategory *base = base_of(call);
    g_auto(EntryBases) all = {0};
    KanList *given = kan_as_list(call->argv[2]);
    KanList *rows = find_bases(base, call->argv[1], call->argv[3], &all) ? kan_list() : NULL;
    for (size_t i = 0, k = 0; rows && i < kan_list_length(all.sources); i++) {
        KanList *row = kan_list();
        for (size_t j = 0; row && j < all.width; j++, k++) {
            KanList *scalars = kan_list();
            for (size_t b = 1; b <= kan_list_length(all.bases[k]); b++)
                scalars = kan_list_add(scalars, kan_list_get(given, all.starts[k] + b));
            row =
                kan_list_add(row, kan_linear_combination_of_morphisms(base, part_at(all.sources, i), scalars,
                                                                      all.bases[k], part_at(all.ranges, j)));
        }
        rows = kan_list_add(rows, row);
    }
    return kan_make_immutable(rows);
}

/* Adds the block of x -> left x right to the triples [ row, column, coefficient ]. */
static KanList *add_block(KanCategory *base, KanList *triples, const MatrixEntry *left,
                          const EntryBases *inner, const MatrixEntry *right, const EntryBases *outer) {
    size_t from = left->column * inner->width + right->row, to = left->row * outer->width + right->column;
    size_t row = inner->starts[from];
    if (kan_list_length(outer->bases[to]) == 0)
        return triples;
    KanScope scope = kan_scope_open();
    KAN_FOREACH (KanMorphism, x, inner->bases[from]) {
        KanList *vector = kan_coefficients_of_morphism(
            base, kan_pre_compose(base, kan_pre_compose(base, left->morphism, x), right->morphism));
        size_t column = outer->starts[to];
        row++;
        triples = vector ? triples : NULL;
        KAN_FOREACH (KanValue, coefficient, vector) {
            column++;
            if (kan_equal(coefficient, kan_int(0)) != KAN_TRUE)
                triples = kan_list_add(
                    triples, KAN_LIST(kan_int((int64_t)row), kan_int((int64_t)column), coefficient));
        }
    }
    kan_scope_close(scope, NULL);
    return triples;
}

/* category, f, g */
static KanValue *sandwich(const KanCall *call) {
    KanCategory *base = base_of(call);
    const KanMorphism *f = kan_as_morphism(call->argv[1]), *g = kan_as_morphism(call->argv[2]);
    g_auto(EntryBases) inner = {0};
    g_auto(EntryBases) outer = {0};
    if (!find_bases(base, kan_range(f), kan_source(g), &inner) ||
        !find_bases(base, kan_source(f), kan_range(g), &outer))
        return NULL;
    g_autoptr(GArray) left = nonzero_entries(base, call->argv[1]);
    g_autoptr(GArray) right = left ? nonzero_entries(base, call->argv[2]) : NULL;
    KanList *triples = right ? kan_list() : NULL;
    for (size_t i = 0; triples && i < left->len; i++)
        for (size_t k = 0; triples && k < right->len; k++)
            triples = kan_check_progress()
                          ? add_block(base, triples, ENTRY(left, i), &inner, ENTRY(right, k), &outer)
                          : NULL;
    return kan_call(
        kan_global("HomalgSparseMatrix"),
        KAN_ARGS(triples, kan_int((int64_t)inner.rank), kan_int((int64_t)outer.rank), kan_linear_ring(base)));
}

static bool set_up(void) {
    return kan_implement("AdditiveClosure", "ZeroMatrix", zero_matrix) &&
           kan_implement("AdditiveClosure", "UnitMatrix", unit_matrix) &&
           kan_implement("AdditiveClosure", "MatrixProduct", matrix_product) &&
           kan_implement("AdditiveClosure", "RankOfHom", rank_of_hom) &&
           kan_implement("AdditiveClosure", "WithCoefficients", with_coefficients) &&
           kan_implement("AdditiveClosure", "Sandwich", sandwich) && closures_add_theories();
}

KAN_PLUGIN(set_up, CLOSURES_NAMES);
