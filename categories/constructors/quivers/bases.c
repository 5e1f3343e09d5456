/* The paths to which no rule applies are the walks in the automaton that meet no match. They are infinitely
 * many exactly if those walks have a cycle. */
#include "rewriting.h"

/* As a source or a range. */
#define ANY_VERTEX UINT32_MAX

typedef struct {
    uint32_t from, next;
} IncomingMove;

typedef struct {
    bool is_reached, is_useful; /* from the source; and the range is reached from it */
    uint32_t incoming;          /* the first of its list, from 1 */
    uint32_t waiting;           /* moves to useful states that are not counted yet */
    double paths, arrows;       /* from here to the range: how many, and their total length */
} StateTally;

typedef struct {
    uint32_t state, arrow, length;
    size_t parent;
} PathPrefix;

static uint32_t arrow_from(const Rewriting *system, uint32_t state, size_t slot) {
    return g_array_index(system->leaving[state_at(system, state)->vertex], uint32_t, slot);
}

static size_t degree_of(const Rewriting *system, uint32_t state) {
    return system->leaving[state_at(system, state)->vertex]->len;
}

static void visit_state(GArray *queue, uint32_t state, bool *seen) {
    if (!*seen)
        g_array_append_val(queue, state);
    *seen = true;
}

static GArray *reach_states(const Rewriting *system, uint32_t source, StateTally *tallies, GArray *incoming) {
    GArray *reached = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (uint32_t vertex = 0; vertex < system->vertex_count; vertex++)
        if ((source == ANY_VERTEX || source == vertex) && !state_at(system, vertex)->match)
            visit_state(reached, vertex, &tallies[vertex].is_reached);
    for (size_t i = 0; i < reached->len; i++) {
        uint32_t state = g_array_index(reached, uint32_t, i);
        for (size_t slot = 0; slot < degree_of(system, state); slot++) {
            uint32_t next = *move_from(system, state, arrow_from(system, state, slot));
            if (state_at(system, next)->match)
                continue;
            g_array_append_vals(incoming, &(IncomingMove){state, tallies[next].incoming}, 1);
            tallies[next].incoming = incoming->len;
            visit_state(reached, next, &tallies[next].is_reached);
        }
    }
    return reached;
}

/* Fills in the tallies, and says whether there are finitely many paths. */
static bool count_paths(const Rewriting *system, uint32_t source, uint32_t range, StateTally *tallies) {
    g_autoptr(GArray) incoming = g_array_new(FALSE, FALSE, sizeof(IncomingMove));
    g_autoptr(GArray) reached = reach_states(system, source, tallies, incoming);
    g_autoptr(GArray) useful = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    g_autoptr(GArray) counted = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    const IncomingMove *moves = (const IncomingMove *)(const void *)incoming->data;
    for (size_t i = 0; i < reached->len; i++) {
        uint32_t state = g_array_index(reached, uint32_t, i);
        if (range == ANY_VERTEX || range == state_at(system, state)->vertex) {
            visit_state(useful, state, &tallies[state].is_useful);
            tallies[state].paths = 1;
        }
    }
    for (size_t i = 0; i < useful->len; i++)
        for (uint32_t k = tallies[g_array_index(useful, uint32_t, i)].incoming; k > 0;
             k = moves[k - 1].next) {
            visit_state(useful, moves[k - 1].from, &tallies[moves[k - 1].from].is_useful);
            tallies[moves[k - 1].from].waiting++;
        }
    for (size_t i = 0; i < useful->len; i++)
        if (tallies[g_array_index(useful, uint32_t, i)].waiting == 0)
            g_array_append_val(counted, g_array_index(useful, uint32_t, i));
    for (size_t i = 0; i < counted->len; i++) {
        const StateTally *later = &tallies[g_array_index(counted, uint32_t, i)];
        for (uint32_t k = later->incoming; k > 0; k = moves[k - 1].next) {
            StateTally *earlier = &tallies[moves[k - 1].from];
            earlier->paths += later->paths;
            earlier->arrows += later->arrows + later->paths;
            if (--earlier->waiting == 0)
                g_array_append_vals(counted, &moves[k - 1].from, 1);
        }
    }
    return counted->len == useful->len;
}

bool has_finitely_many_paths(const Rewriting *system) {
    g_autofree StateTally *tallies = g_new0(StateTally, system->states->len + 1);
    return count_paths(system, ANY_VERTEX, ANY_VERTEX, tallies);
}

bool has_path_between(const Rewriting *system, uint32_t source, uint32_t range) {
    g_autofree StateTally *tallies = g_new0(StateTally, system->states->len);
    count_paths(system, source, range, tallies);
    return tallies[source].is_useful;
}

void free_basis(gpointer basis) {
    PathBasis *of = basis;
    g_hash_table_unref(of->positions);
    g_ptr_array_unref(of->words);
    g_free(of);
}

static PathBasis *list_paths(const Rewriting *system, uint32_t source, uint32_t range,
                             const StateTally *tallies) {
    PathBasis *basis = g_new(PathBasis, 1);
    *basis = (PathBasis){g_ptr_array_new_with_free_func(g_free), g_hash_table_new(word_hash, word_equal)};
    g_autoptr(GArray) prefixes = g_array_new(FALSE, FALSE, sizeof(PathPrefix));
    if (tallies[source].is_useful)
        g_array_append_vals(prefixes, &(PathPrefix){.state = source}, 1);
    for (size_t i = 0; i < prefixes->len; i++) {
        const PathPrefix prefix = g_array_index(prefixes, PathPrefix, i);
        for (size_t slot = 0; slot < degree_of(system, prefix.state); slot++) {
            uint32_t arrow = arrow_from(system, prefix.state, slot),
                     next = *move_from(system, prefix.state, arrow);
            if (tallies[next].is_useful)
                g_array_append_vals(prefixes, &(PathPrefix){next, arrow, prefix.length + 1, i}, 1);
        }
        if (state_at(system, prefix.state)->vertex != range)
            continue;
        ArrowWord *word = word_new(source, prefix.length);
        for (const PathPrefix *part = &prefix; part->length > 0;
             part = &g_array_index(prefixes, PathPrefix, part->parent))
            word->at[part->length - 1] = part->arrow;
        g_ptr_array_add(basis->words, word);
        g_hash_table_insert(basis->positions, word, GSIZE_TO_POINTER(basis->words->len));
    }
    return basis;
}

const PathBasis *basis_between(Rewriting *system, uint32_t source, uint32_t range) {
    enum { BYTES_OF_A_PATH = 160, BYTES_OF_AN_ARROW = 32 };
    gpointer key = GSIZE_TO_POINTER((size_t)source * system->vertex_count + range);
    PathBasis *basis = g_hash_table_lookup(system->bases, key);
    if (basis)
        return basis;
    g_autofree StateTally *tallies = g_new0(StateTally, system->states->len);
    if (!count_paths(system, source, range, tallies))
        return kan_error(KAN_ERROR_LIMIT,
                         "there are infinitely many paths, which is past any limit \"morphisms\"");
    const StateTally *all = &tallies[source];
    if (all->paths > (double)search_limit(LIMIT_MORPHISMS)) {
        g_autofree char *cause = g_strdup_printf("there are %.15g paths", all->paths);
        past_search_limit(LIMIT_MORPHISMS, cause);
        return NULL;
    }
    if (!kan_check_memory(
            (uint64_t)MIN(BYTES_OF_A_PATH * all->paths + BYTES_OF_AN_ARROW * all->arrows, 1e18)))
        return NULL;
    basis = list_paths(system, source, range, tallies);
    g_hash_table_insert(system->bases, key, basis);
    return basis;
}
