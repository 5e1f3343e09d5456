/* Matches a theorem against a step. */
#include "logic/engine.h"

static bool match_operands(KanMatch *match, const KanPattern *call, const KanInference *step);

static bool is_bound(const KanMatch *match, size_t index) {
    return (match->bound >> index & 1) != 0;
}

/* A variable that occurs twice stands for one and the same cell. */
static bool match_cell(KanMatch *match, size_t index, KanFacts *facts) {
    if (is_bound(match, index))
        return match->patterns[index].facts == facts;
    const KanPattern *pattern = &match->theorem->patterns[index];
    match->patterns[index].facts = facts;
    match->bound |= UINT64_C(1) << index;
    if (pattern->kind != KAN_PATTERN_CALL)
        return true;
    uint64_t bound = match->bound;
    for (const KanInference *step = facts->steps; step != NULL; step = step->next) {
        if (step->operation == pattern->number && match_operands(match, pattern, step))
            return true;
        match->bound = bound;
    }
    return false;
}

static bool same_links(const KanLink *a, const KanLink *b, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        if (a[i].facts != b[i].facts || (a[i].facts == NULL && a[i].number != b[i].number))
            return false;
    return true;
}

static bool match_operand(KanMatch *match, size_t index, const KanLink *links, uint32_t count) {
    const KanPattern *pattern = &match->theorem->patterns[index];
    if (pattern->sort <= KAN_LOGIC_TWO_CELL)
        return count == 1 && match_cell(match, index, links->facts);
    if (pattern->kind == KAN_PATTERN_NUMBER)
        return count == 1 && links->number == pattern->number;
    /* A step does not record such a value, so it cannot tell whether two are the same. */
    if (is_bound(match, index))
        return pattern->sort != KAN_LOGIC_OTHER && match->patterns[index].count == count &&
               same_links(match->patterns[index].links, links, count);
    match->patterns[index].links = links;
    match->patterns[index].count = count;
    match->bound |= UINT64_C(1) << index;
    if (pattern->kind == KAN_PATTERN_LIST && pattern->count != count)
        return false;
    for (size_t i = 0; i < pattern->count; i++)
        if (!match_cell(match, pattern->operands[i], links[i].facts))
            return false;
    return true;
}

static bool match_operands(KanMatch *match, const KanPattern *call, const KanInference *step) {
    const KanLink *link = kan_links_of(step);
    const KanLink *end = link + step->count;
    for (size_t operand = 0; operand < call->count; operand++) {
        while (link < end && link->operand >= KAN_LINK_GIVEN)
            link++;
        const KanLink *first = link;
        while (link < end && link->operand == operand)
            link++;
        if (!match_operand(match, call->operands[operand], first, (uint32_t)(link - first)))
            return false;
    }
    return true;
}

bool kan_match_step(KanMatch *match, const KanTheorem *theorem, const KanInference *step) {
    match->theorem = theorem;
    match->bound = UINT64_C(1) << theorem->anchor;
    match->patterns[theorem->anchor].facts = step->result;
    return match_operands(match, &theorem->patterns[theorem->anchor], step);
}

uint32_t kan_subject_count(const KanMatch *match, const KanClaim *claim) {
    return claim->quantifier == KAN_PLAIN_CLAIM ? 1 : match->patterns[claim->list].count;
}

KanFacts *kan_subject(const KanMatch *match, const KanClaim *claim, uint32_t index) {
    const KanPattern *subject = &match->theorem->patterns[claim->subject];
    bool end = subject->kind == KAN_PATTERN_SOURCE || subject->kind == KAN_PATTERN_RANGE;
    size_t cell = end ? subject->operands[0] : claim->subject;
    KanFacts *facts = match->theorem->patterns[cell].kind == KAN_PATTERN_ELEMENT
                          ? match->patterns[claim->list].links[index].facts
                          : match->patterns[cell].facts;
    if (!end)
        return facts;
    const KanInference *ends = kan_ends_of(facts);
    return ends == NULL ? NULL : kan_links_of(ends)[subject->kind == KAN_PATTERN_RANGE].facts;
}

KanKnown kan_rare_state(const KanFacts *facts, const KanOperation *property) {
    for (const KanReason *reason = facts->reasons; reason != NULL; reason = reason->earlier)
        if (reason->rare == property)
            return reason->truth ? KAN_KNOWN_TRUE : KAN_KNOWN_FALSE;
    return facts->cell != NULL ? kan_property_state(facts->cell, property) : KAN_UNKNOWN;
}

static bool premise_holds(const KanMatch *match, const KanClaim *claim) {
    bool some = claim->quantifier == KAN_EXISTS;
    for (uint32_t i = kan_subject_count(match, claim); i-- > 0;)
        if (kan_claim_holds_for(kan_subject(match, claim, i), claim) == some)
            return some;
    return !some;
}

bool kan_premises_hold(const KanMatch *match) {
    for (size_t i = 0; i < match->theorem->premise_count; i++)
        if (!premise_holds(match, &match->theorem->claims[i]))
            return false;
    return true;
}

bool kan_step_passes_on(const KanInference *step) {
    for (uint32_t i = step->count; step->inherits && i-- > 0;) {
        const KanLink *link = &kan_links_of(step)[i];
        if (link->facts != NULL && link->operand != KAN_LINK_RESULT &&
            (link->facts->known.holds & kan_predicates.inherited) == 0)
            return false;
    }
    return step->inherits;
}
