/* A quiver with rules that rewrite paths. Completed, the rules are a noncommutative Gröbner basis; for
 * relations between paths that is the result of Knuth and Bendix's procedure. */
#ifndef QUIVERS_REWRITING_H
#define QUIVERS_REWRITING_H

#include "words.h"

#define NO_STATE UINT32_MAX

typedef struct {
    ArrowWord *word;
    PathSum *replacement; /* of smaller words */
    uint32_t state;       /* in which the automaton is after the word */
    bool is_new, is_retired;
} PathRule;

/* A state of Aho and Corasick's automaton: a path with which the word of a rule begins. The state v is the
 * empty path at the vertex v. */
typedef struct {
    uint32_t vertex, length;
    uint32_t suffix; /* the longest proper suffix that is a state */
    uint32_t first_child, next_sibling;
    uint32_t arrow;         /* its last */
    size_t moves;           /* where its moves begin: one for each arrow from its vertex */
    PathRule *rule, *match; /* the rule with this very word; one whose word is a suffix of it */
} PathState;

typedef struct {
    uint32_t source, range;
    uint32_t slot; /* among the arrows from its source */
} QuiverArrow;

typedef struct {
    uint32_t vertex_count, arrow_count;
    QuiverArrow *arrows;
    GArray **leaving; /* for each vertex, its arrows */
    KanValue *ring, *one;
    GPtrArray *rules;
    GArray *states, *moves;
    GHashTable *bases; /* from pairs of vertices to the PathBasis that were asked for */
    uint64_t steps, step_limit;
} Rewriting;

static inline PathState *state_at(const Rewriting *system, uint32_t state) {
    return &g_array_index(system->states, PathState, state);
}

static inline uint32_t *move_from(const Rewriting *system, uint32_t state, uint32_t arrow) {
    return &g_array_index(system->moves, uint32_t,
                          state_at(system, state)->moves + system->arrows[arrow].slot);
}

/* ---- limits.c ---- */

typedef enum { LIMIT_COMPLETION, LIMIT_MORPHISMS, SEARCH_LIMITS } SearchLimit;
uint64_t search_limit(SearchLimit which);
/* Fails with the error that names the limit and says how to raise it. */
bool past_search_limit(SearchLimit which, const char *cause);
bool define_search_limits(void);

/* ---- automaton.c ---- */

/* Counts steps against the system's limit, and heeds an interrupt. */
bool spend_steps(Rewriting *system, uint64_t steps);
/* For the rules that are not retired. */
bool build_automaton(Rewriting *system);
/* Rewrites until no rule applies. It leaves `sum` empty, and the caller owns the result. */
PathSum *reduce_sum(Rewriting *system, PathSum *sum);

/* ---- completion.c ---- */

/* Makes a complete system of rules from the sums that are to vanish, which it uses up. KAN_FALSE if that
 * needs a division that the ring does not have. */
KanTruth complete_rules(Rewriting *system, GPtrArray *relations);
void free_rule(gpointer rule);

/* ---- nilpotence.c ---- */

/* Whether all long enough products of arrows vanish, over a field and with finitely many paths. */
KanTruth are_arrows_nilpotent(Rewriting *system);

/* ---- bases.c ---- */

/* The paths between two vertices to which no rule applies, the shortest first. */
typedef struct {
    GPtrArray *words;
    GHashTable *positions; /* from 1 */
} PathBasis;

bool has_finitely_many_paths(const Rewriting *system);
bool has_path_between(const Rewriting *system, uint32_t source, uint32_t range);
/* The system owns it. */
const PathBasis *basis_between(Rewriting *system, uint32_t source, uint32_t range);
void free_basis(gpointer basis);

#endif
