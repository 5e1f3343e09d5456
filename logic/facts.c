/* The memory of facts and steps. */
#include "logic/engine.h"

enum { MOST_OWNED_STEPS = 4 };

KanTheory *(*kan_theory_of_cell)(const KanFacts *facts);
static size_t ghost_count;
static GHashTable *weak_steps;

size_t kan_ghost_count(void) {
    return ghost_count;
}

static inline size_t facts_class(KanLogicSort sort) {
    return kan_size_class(sizeof(KanFacts) + (sort == KAN_LOGIC_MORPHISM ? kan_step_size(2) : 0));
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

KanFacts *kan_facts_new(KanValue *cell, KanLogicSort sort, KanTheory *theory, KanFacts *source,
                        KanFacts *range) {
    KanFacts *facts = kan_take_block(facts_class(sort));
    *facts = (KanFacts){.cell = cell, .theory = theory, .sort = (uint8_t)sort};
    if (sort == KAN_LOGIC_MORPHISM) {
        KanStep *ends = (KanStep *)(facts + 1);
        *ends = (KanStep){.result = facts, .count = 2, .operation = KAN_STEP_ENDS};
        kan_link(ends, 0, 0, source);
        kan_link(ends, 1, 1, range);
        if (theory != NULL &&
            (((kan_decided(source->known) | kan_decided(range->known)) & theory->needs) != 0 ||
             theory->of_ends.eager))
            kan_try_step(ends, theory, UINT64_MAX);
    }
    if (G_UNLIKELY(theory != NULL && theory->local[sort].eager))
        kan_take_in(facts, (KanKnowledge){0, 0}, true);
    return facts;
}

/* Ghosts that lose their last watcher wait in a list, linked through `theory`, since chains may be long. */
typedef struct {
    KanFacts *first;
} Unwatched;

static inline void unlink_all(const KanStep *step, Unwatched *unwatched) {
    for (uint32_t i = 0; i < step->count; i++) {
        const KanLink *link = &kan_links_of(step)[i];
        KanFacts *facts = link->facts;
        if (facts == NULL)
            continue;
        *link->back = link->next;
        if (link->next != NULL)
            link->next->back = link->back;
        if (facts->cell == NULL && facts->watchers == NULL) {
            facts->theory = (KanTheory *)unwatched->first;
            unwatched->first = facts;
        }
    }
}

static inline void free_step(KanStep *step, Unwatched *unwatched) {
    unlink_all(step, unwatched);
    size_t size = kan_step_size(step->count);
    if (G_LIKELY(size <= KAN_BLOCK_MAX))
        kan_give_block(step, kan_size_class(size));
    else
        g_free(step);
}

static inline void free_steps(KanFacts *facts, Unwatched *unwatched) {
    while (facts->steps != NULL) {
        KanStep *step = facts->steps;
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
    kan_give_block(facts, facts_class(facts->sort));
}

/* All the cells of a weak step are alive, so this makes no ghost unwatched. */
G_GNUC_NO_INLINE static void leave_weak_steps(KanFacts *facts) {
    for (KanLink **place = &facts->watchers; *place != NULL;) {
        KanStep *step = kan_step_of(*place);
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
    if (facts->sort == KAN_LOGIC_MORPHISM)
        unlink_all(kan_ends_of(facts), &unwatched);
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

KanStep *kan_step_new(KanFacts *result, uint32_t operation, uint32_t count) {
    size_t size = kan_step_size(count);
    KanStep *step = size <= KAN_BLOCK_MAX ? kan_take_block(kan_size_class(size)) : g_malloc(size);
    *step = (KanStep){.result = result, .count = count, .operation = operation};
    return step;
}

bool kan_has_room_for_step(const KanFacts *result) {
    size_t count = 0;
    for (const KanStep *step = result->steps; step != NULL; step = step->next)
        count++;
    return count < MOST_OWNED_STEPS;
}

static uint64_t identity_of(const KanLink *link) {
    return link->facts != NULL ? (uintptr_t)link->facts : (uint64_t)link->number;
}

static guint hash_step(gconstpointer key) {
    const KanStep *step = key;
    uint64_t hash = step->operation;
    for (uint32_t i = 0; i < step->count; i++)
        hash = (hash + identity_of(&kan_links_of(step)[i])) * UINT64_C(0x9e3779b97f4a7c15);
    return (guint)(hash >> 32);
}

static gboolean same_step(gconstpointer first, gconstpointer second) {
    const KanStep *a = first;
    const KanStep *b = second;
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
G_GNUC_NO_INLINE static const KanStep *enter_once(KanStep *step) {
    if (weak_steps == NULL)
        weak_steps = g_hash_table_new(hash_step, same_step);
    const KanStep *twin = step->weak ? g_hash_table_lookup(weak_steps, step) : step->result->steps;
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

static inline unsigned chain_through(const KanFacts *argument) {
    return argument->chain == KAN_LONGEST_CHAIN ? 1U : argument->chain + 1U;
}

/* `decided` are the predicates that one of the step's cells knows. */
static inline void try_if_promising(const KanStep *step, uint64_t decided) {
    KanTheory *theory = step->result->theory;
    const KanTheorems *theorems = kan_theorems_of_call(theory, step->operation);
    if ((decided & kan_predicates.inherited) != 0 ||
        (theorems != NULL && ((decided & theorems->needs) != 0 || theorems->eager)))
        kan_try_step(step, theory, UINT64_MAX);
}

void kan_step_begin(KanStep *step) {
    KanFacts *result = step->result;
    const KanStep *entered = step->weak || result->steps != NULL ? enter_once(step) : step;
    uint64_t decided = kan_decided(result->known);
    unsigned chain = 0;
    for (uint32_t i = 0; i < entered->count; i++) {
        const KanLink *link = &kan_links_of(entered)[i];
        if (link->facts != NULL && link->operand != KAN_LINK_RESULT) {
            decided |= kan_decided(link->facts->known);
            chain = MAX(chain, chain_through(link->facts));
        }
    }
    if (entered == step && !step->weak) {
        step->next = result->steps;
        result->steps = step;
        result->chain = (uint16_t)MAX(result->chain, chain);
    }
    /* What is asked of all arguments, or of all entries, holds if there are none. */
    try_if_promising(entered, chain == 0 || entered->has_empty_list ? UINT64_MAX : decided);
}

void kan_record_plain_call(KanFacts *result, uint32_t operation, uint32_t count, KanFacts *const *arguments) {
    KanStep *step = kan_take_block(kan_size_class(kan_step_size(count)));
    *step = (KanStep){.result = result, .count = count, .operation = operation, .inherits = true};
    uint64_t decided = count == 0 ? UINT64_MAX : kan_decided(result->known);
    unsigned chain = 0;
    for (uint32_t i = 0; i < count; i++) {
        decided |= kan_decided(arguments[i]->known);
        chain = MAX(chain, chain_through(arguments[i]));
        kan_link(step, i, (uint8_t)i, arguments[i]);
    }
    result->steps = step;
    result->chain = (uint16_t)chain;
    try_if_promising(step, decided);
}
