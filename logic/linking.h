/* Making facts and steps. This runs for every cell and every call, so it is inline. Call kan_settle
 * afterwards. */
#ifndef KAN_LOGIC_LINKING_H
#define KAN_LOGIC_LINKING_H

#include "logic/engine.h"

static inline size_t kan_step_size(size_t count) {
    return sizeof(KanInference) + count * sizeof(KanLink);
}

static inline size_t kan_facts_class(KanLogicSort sort) {
    return kan_size_class(sizeof(KanFacts) + (sort == KAN_LOGIC_MORPHISM ? kan_step_size(2) : 0));
}

static inline void kan_link(KanInference *step, uint32_t index, uint8_t operand, KanFacts *facts) {
    KanLink *link = &kan_links_of(step)[index];
    KanLink *next = facts->watchers;
    *link =
        (KanLink){.facts = facts, .next = next, .back = &facts->watchers, .index = index, .operand = operand};
    if (next != NULL)
        next->back = &link->next;
    facts->watchers = link;
}

/* source and range are NULL unless the cell is a morphism. */
G_ALWAYS_INLINE static inline KanFacts *kan_facts_new(KanValue *cell, KanLogicSort sort, KanTheory *theory,
                                                      KanFacts *source, KanFacts *range) {
    KanFacts *facts = kan_take_block(kan_facts_class(sort));
    *facts = (KanFacts){.cell = cell, .theory = theory, .sort = (uint8_t)sort};
    if (sort == KAN_LOGIC_MORPHISM) {
        KanInference *ends = (KanInference *)(facts + 1);
        *ends = (KanInference){.result = facts, .count = 2, .operation = KAN_STEP_ENDS};
        kan_link(ends, 0, 0, source);
        kan_link(ends, 1, 1, range);
        if (theory != NULL &&
            (((kan_decided(source->known) | kan_decided(range->known)) & theory->of_ends.needs) != 0 ||
             theory->of_ends.eager))
            kan_try_step(ends, theory, UINT64_MAX);
    }
    if (G_UNLIKELY(theory != NULL && theory->local[sort].eager))
        kan_take_in(facts, (KanKnowledge){0, 0}, true);
    return facts;
}

static inline unsigned kan_chain_through(const KanFacts *argument) {
    return argument->chain == KAN_LONGEST_CHAIN ? 1U : argument->chain + 1U;
}

/* `decided` are the predicates that one of the step's cells knows. */
static inline void kan_try_if_promising(const KanInference *step, uint64_t decided) {
    KanTheory *theory = step->result->theory;
    const KanTheorems *theorems = kan_theorems_of_call(theory, step->operation);
    if ((decided & kan_predicates.inherited) != 0 ||
        (theorems != NULL && ((decided & theorems->needs) != 0 || theorems->eager)))
        kan_try_step(step, theory, UINT64_MAX);
}

/* The step of the usual call: its arguments are one or two cells (second may be NULL) that are older than the
 * result, which has no step yet. */
G_ALWAYS_INLINE static inline void kan_record_plain_call(KanFacts *result, uint32_t operation,
                                                         KanFacts *first, KanFacts *second) {
    uint32_t count = second != NULL ? 2 : 1;
    KanInference *step = kan_take_block(kan_size_class(kan_step_size(count)));
    *step = (KanInference){.result = result, .count = count, .operation = operation, .inherits = true};
    kan_link(step, 0, 0, first);
    if (second != NULL)
        kan_link(step, 1, 1, second);
    else
        second = first;
    result->steps = step;
    result->chain = (uint16_t)MAX(kan_chain_through(first), kan_chain_through(second));
    kan_try_if_promising(step,
                         kan_decided(result->known) | kan_decided(first->known) | kan_decided(second->known));
}

#endif
