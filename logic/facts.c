/* The memory of facts and steps. */
#include "logic/linking.h"

enum { MOST_OWNED_STEPS = 4 };

KanTheory *(*kan_theory_of_cell)(const KanFacts *facts);
static size_t ghost_count;
static GHashTable *weak_steps;

size_t kan_ghost_count(void) {
    return ghost_count;
}

void kan_facts_read_type(KanFacts *facts) {
    facts->predicates_seen = kan_predicates.count;
    KanKnowledge news = kan_knowledge_in_type(facts->cell->type);
    uint64_t decided = kan_decided(facts->known);
    news = kan_knowledge_beyond(news, (KanKnowledge){decided, decided});
    if (kan_decided(news) != 0) {
        kan_add_reason(facts, (KanReason){.knowledge = news, .how = KAN_WAS_SET});
        kan_take_in(facts, news, true);
    }
}

/* Ghosts that lose their last watcher wait in a list, linked through `theory`, since chains may be long. */
typedef struct {
    KanFacts *first;
} Unwatched;

static inline void unlink_one(const KanLink *link, Unwatched *unwatched) {
    KanFacts *facts = link->facts;
    KanLink *next = link->next;
    KanLink **back = link->back;
    *back = next;
    if (next != NULL) {
        next->back = back;
    } else if (facts->cell == NULL && facts->watchers == NULL) {
        facts->theory = (KanTheory *)unwatched->first;
        unwatched->first = facts;
    }
}

static inline void free_step(KanInference *step, Unwatched *unwatched) {
    const KanLink *end = kan_links_of(step) + step->count;
    size_t size = kan_step_size(step->count);
    for (const KanLink *link = kan_links_of(step); link < end; link++)
        if (link->facts != NULL)
            unlink_one(link, unwatched);
    if (G_LIKELY(size <= KAN_BLOCK_MAX))
        kan_give_block(step, kan_size_class(size));
    else
        g_free(step);
}

static inline void free_steps(KanFacts *facts, Unwatched *unwatched) {
    while (facts->steps != NULL) {
        KanInference *step = facts->steps;
        facts->steps = step->next;
        free_step(step, unwatched);
    }
}

static inline void free_facts(KanFacts *facts, Unwatched *unwatched) {
    free_steps(facts, unwatched);
    while (facts->reasons != NULL) {
        KanReason *reason = facts->reasons;
        facts->reasons = reason->earlier;
        kan_give_block(reason, kan_size_class(sizeof *reason));
    }
    kan_give_block(facts, kan_facts_class(facts->sort));
}

/* All the cells of a weak step are alive, so this makes no ghost unwatched. */
G_GNUC_NO_INLINE static void leave_weak_steps(KanFacts *facts) {
    for (KanLink **place = &facts->watchers; *place != NULL;) {
        KanInference *step = kan_step_of(*place);
        if (step->weak) {
            g_hash_table_remove(weak_steps, step);
            free_step(step, &(Unwatched){NULL});
        } else {
            place = &(*place)->next;
        }
    }
}

void kan_facts_forget(KanFacts *facts) {
    Unwatched unwatched = {NULL};
    if (G_UNLIKELY(facts->in_weak_step))
        leave_weak_steps(facts);
    if (facts->sort == KAN_LOGIC_MORPHISM) {
        const KanLink *ends = kan_links_of((KanInference *)(facts + 1));
        unlink_one(&ends[0], &unwatched);
        unlink_one(&ends[1], &unwatched);
    }
    facts->cell = NULL;
    if (facts->watchers == NULL) {
        free_facts(facts, &unwatched);
    } else {
        ghost_count++;
        if (facts->chain >= KAN_LONGEST_CHAIN ||
            (ghost_count > KAN_MOST_GHOSTS && facts->chain > KAN_SHORT_CHAIN))
            free_steps(facts, &unwatched);
    }
    while (unwatched.first != NULL) {
        KanFacts *ghost = unwatched.first;
        unwatched.first = (KanFacts *)ghost->theory;
        ghost_count--;
        free_facts(ghost, &unwatched);
    }
}

KanInference *kan_step_new(KanFacts *result, uint32_t operation, uint32_t count) {
    size_t size = kan_step_size(count);
    KanInference *step = size <= KAN_BLOCK_MAX ? kan_take_block(kan_size_class(size)) : g_malloc(size);
    *step = (KanInference){.result = result, .count = count, .operation = operation};
    return step;
}

bool kan_has_room_for_step(const KanFacts *result) {
    size_t count = 0;
    for (const KanInference *step = result->steps; step != NULL; step = step->next)
        count++;
    return count < MOST_OWNED_STEPS;
}

static uint64_t identity_of(const KanLink *link) {
    return link->facts != NULL ? (uintptr_t)link->facts : (uint64_t)link->number;
}

static guint hash_step(gconstpointer key) {
    const KanInference *step = key;
    uint64_t hash = step->operation;
    for (uint32_t i = 0; i < step->count; i++)
        hash = (hash + identity_of(&kan_links_of(step)[i])) * UINT64_C(0x9e3779b97f4a7c15);
    return (guint)(hash >> 32);
}

static gboolean same_step(gconstpointer first, gconstpointer second) {
    const KanInference *a = first;
    const KanInference *b = second;
    if (a->operation != b->operation || a->count != b->count || a->inherits != b->inherits)
        return false;
    for (uint32_t i = 0; i < a->count; i++) {
        const KanLink *x = &kan_links_of(a)[i];
        const KanLink *y = &kan_links_of(b)[i];
        if (identity_of(x) != identity_of(y) || x->operand != y->operand)
            return false;
    }
    return true;
}

/* A call that gives the same cell again and again must not leave a step each time. Returns the step that
 * stays. */
G_GNUC_NO_INLINE static const KanInference *enter_once(KanInference *step) {
    if (weak_steps == NULL)
        weak_steps = g_hash_table_new(hash_step, same_step);
    const KanInference *twin = step->weak ? g_hash_table_lookup(weak_steps, step) : step->result->steps;
    while (twin != NULL && !same_step(twin, step))
        twin = twin->next;
    if (twin != NULL) {
        free_step(step, &(Unwatched){NULL});
        return twin;
    }
    if (step->weak)
        g_hash_table_add(weak_steps, step);
    for (uint32_t i = 0; step->weak && i < step->count; i++)
        if (kan_links_of(step)[i].facts != NULL)
            kan_links_of(step)[i].facts->in_weak_step = true;
    return step;
}

void kan_step_begin(KanInference *step) {
    KanFacts *result = step->result;
    const KanInference *entered = step->weak || result->steps != NULL ? enter_once(step) : step;
    uint64_t decided = kan_decided(result->known);
    unsigned chain = 0;
    for (uint32_t i = 0; i < entered->count; i++) {
        const KanLink *link = &kan_links_of(entered)[i];
        if (link->facts != NULL && link->operand != KAN_LINK_RESULT) {
            decided |= kan_decided(link->facts->known);
            chain = MAX(chain, kan_chain_through(link->facts));
        }
    }
    if (entered == step && !step->weak) {
        step->next = result->steps;
        result->steps = step;
        result->chain = (uint16_t)MAX(result->chain, chain);
    }
    /* What is asked of all arguments, or of all entries, holds if there are none. */
    kan_try_if_promising(entered, chain == 0 || entered->has_empty_list ? UINT64_MAX : decided);
}
