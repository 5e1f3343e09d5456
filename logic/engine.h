/* What the parts of the to-do lists need of each other. */
#ifndef KAN_LOGIC_ENGINE_H
#define KAN_LOGIC_ENGINE_H

#include "core/memory/blocks.h"
#include "core/objects/attribute.h"
#include "logic/facts.h"

/* What the patterns of a theorem stand for in one step. */
typedef struct {
    const KanTheorem *theorem;
    uint64_t bound;
    struct {
        KanFacts *facts;      /* of a cell */
        const KanLink *links; /* of a list or an integer */
        uint32_t count;
    } patterns[KAN_MAX_PATTERNS];
} KanMatch;

/* Whether the step has the form of the theorem's anchor. */
bool kan_match_step(KanMatch *match, const KanTheorem *theorem, const KanInference *step);
/* How many cells a claim speaks of: 1, or under a quantifier the length of the list. */
uint32_t kan_subject_count(const KanMatch *match, const KanClaim *claim);
/* One of them; NULL for an end of a dead morphism. */
KanFacts *kan_subject(const KanMatch *match, const KanClaim *claim, uint32_t index);
bool kan_premises_hold(const KanMatch *match);

KanKnown kan_rare_state(const KanFacts *facts, const KanOperation *property);

static inline bool kan_claim_holds_for(const KanFacts *facts, const KanClaim *claim) {
    if (G_UNLIKELY(claim->bit == KAN_RARE_BIT) && facts != NULL)
        return kan_rare_state(facts, claim->property) == (claim->truth ? KAN_KNOWN_TRUE : KAN_KNOWN_FALSE);
    return facts != NULL && (kan_bits_of(facts->known, claim->truth) & claim->bit) != 0;
}

/* Whether the inherited property passes along the step by now. */
bool kan_step_passes_on(const KanInference *step);
/* Tries the theorems that have a premise among the predicates `changed`; all of them for UINT64_MAX. */
void kan_try_step(const KanInference *step, KanTheory *theory, uint64_t changed);
/* Adds what the local theorems conclude, and has kan_settle follow it all up. `typed` is in the type already.
 */
void kan_take_in(KanFacts *facts, KanKnowledge news, bool typed);
void kan_add_reason(KanFacts *facts, KanReason reason);

#endif
