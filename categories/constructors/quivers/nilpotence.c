/* Whether the arrows generate a nilpotent ideal, which is then the radical. */
#include "rewriting.h"

static bool are_rules_homogeneous(const Rewriting *system) {
    for (size_t i = 0; i < system->rules->len; i++) {
        const PathRule *rule = system->rules->pdata[i];
        FOR_EACH_TERM (term, rule->replacement)
            if (term_word(term)->length != rule->word->length)
                return false;
    }
    return true;
}

/* A span is a table from leading words to sums with different ones. */
static GHashTable *span_new(void) {
    return g_hash_table_new_full(word_hash, word_equal, NULL, (GDestroyNotify)g_tree_unref);
}

static bool span_add(Rewriting *system, GHashTable *span, PathSum *unreduced) {
    g_autoptr(PathSum) sum = reduce_sum(system, unreduced);
    for (const ArrowWord *leading = NULL; sum && (leading = sum_leading_word(sum));) {
        PathSum *pivot = g_hash_table_lookup(span, leading);
        if (!pivot)
            return g_hash_table_insert(span, (ArrowWord *)leading, g_steal_pointer(&sum));
        KanValue *ratio = kan_quotient(g_tree_lookup(sum, leading), g_tree_lookup(pivot, leading));
        if (!spend_steps(system, g_tree_nnodes(pivot)) || !sum_add_multiple(sum, pivot, kan_negative(ratio)))
            return false;
    }
    return sum != NULL;
}

static bool add_extensions(Rewriting *system, GHashTable *span, PathSum *sum) {
    const ArrowWord *leading = sum_leading_word(sum);
    const GArray *leaving =
        system->leaving[leading->length > 0 ? system->arrows[leading->at[leading->length - 1]].range
                                            : leading->source];
    bool fine = true;
    KanScope scope = kan_scope_open();
    for (size_t i = 0; fine && i < leaving->len; i++) {
        g_autoptr(PathSum) product = sum_new();
        FOR_EACH_TERM (term, sum)
            fine = fine && sum_add(product,
                                   word_between(leading->source, NULL, 0, term_word(term),
                                                &g_array_index(leaving, uint32_t, i), 1),
                                   term_coefficient(term));
        fine = fine && span_add(system, span, product);
    }
    kan_scope_close(scope, NULL);
    return fine;
}

/* The powers of the ideal shrink until two in a row are equal. */
static KanTruth do_paths_from_vanish(Rewriting *system, uint32_t vertex) {
    g_autoptr(GHashTable) span = span_new();
    for (uint32_t range = 0; range < system->vertex_count; range++) {
        const PathBasis *basis = basis_between(system, vertex, range);
        if (!basis)
            return KAN_FAILED;
        for (size_t i = 0; i < basis->words->len; i++) {
            g_autoptr(PathSum) path = sum_new();
            if (!sum_add(path, word_copy(basis->words->pdata[i]), system->one) ||
                !span_add(system, span, path))
                return KAN_FAILED;
        }
    }
    while (g_hash_table_size(span) > 0) {
        g_autoptr(GHashTable) larger = g_steal_pointer(&span);
        span = span_new();
        GHashTableIter sums;
        g_hash_table_iter_init(&sums, larger);
        for (gpointer sum = NULL; g_hash_table_iter_next(&sums, NULL, &sum);)
            if (!add_extensions(system, span, sum))
                return KAN_FAILED;
        if (g_hash_table_size(span) == g_hash_table_size(larger))
            return KAN_FALSE;
    }
    return KAN_TRUE;
}

KanTruth are_arrows_nilpotent(Rewriting *system) {
    KanTruth nilpotent = KAN_TRUE;
    if (!are_rules_homogeneous(system))
        for (uint32_t vertex = 0; nilpotent == KAN_TRUE && vertex < system->vertex_count; vertex++)
            nilpotent = do_paths_from_vanish(system, vertex);
    return nilpotent;
}
