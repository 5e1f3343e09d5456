/* Finds the call at which a theorem applies, and checks that this call determines all that it speaks of. */
#include "logic/draft.h"
#include "logic/predicates.h"

static bool is_end(const KanPattern *pattern) {
    return pattern->kind == KAN_PATTERN_SOURCE || pattern->kind == KAN_PATTERN_RANGE;
}

/* An outer call is read after those inside it. */
static int choose_anchor(const KanDraft *draft) {
    for (size_t i = draft->pattern_count; i-- > 0;)
        if (draft->patterns[i].kind == KAN_PATTERN_CALL)
            return (int)i;
    for (size_t i = 0; i < draft->declared_count; i++)
        if (draft->used >> i & 1 && draft->patterns[i].sort <= KAN_LOGIC_TWO_CELL)
            return (int)i;
    return -1;
}

/* For each pattern, 1 + the number of calls between it and the anchor; 0 if the anchor does not contain it.
 */
static void measure(const KanDraft *draft, size_t anchor, unsigned *levels) {
    levels[anchor] = 1;
    for (size_t i = anchor + 1; i-- > 0;) {
        const KanPattern *pattern = &draft->patterns[i];
        for (size_t j = 0; levels[i] > 0 && j < pattern->count; j++) {
            unsigned level = levels[i] + (pattern->kind == KAN_PATTERN_CALL);
            levels[pattern->operands[j]] = MAX(levels[pattern->operands[j]], level);
        }
    }
}

static bool check_determined(const KanDraft *draft, size_t anchor, const unsigned *levels) {
    const KanPattern *main = &draft->patterns[anchor];
    for (size_t i = 0; i < draft->pattern_count; i++) {
        const KanPattern *pattern = &draft->patterns[i];
        bool unused = pattern->kind == KAN_PATTERN_VARIABLE && (draft->used >> i & 1) == 0;
        if (levels[i] > 0 || unused || is_end(pattern) || pattern->kind == KAN_PATTERN_ELEMENT)
            continue;
        if (main->kind == KAN_PATTERN_CALL)
            return kan_refuse_at(draft->words, draft->offsets[i],
                                 "%s is no part of %s, but a theorem must be about one call and its parts",
                                 pattern->text, main->text);
        return kan_refuse_at(draft->words, draft->offsets[i], "no call ties %s to %s", pattern->text,
                             main->text);
    }
    return true;
}

static unsigned reach_of(const KanTheorem *theorem, const KanClaim *premise, const unsigned *levels) {
    const KanPattern *subject = &theorem->patterns[premise->subject];
    size_t cell = is_end(subject) ? subject->operands[0] : premise->subject;
    unsigned calls = levels[theorem->patterns[cell].kind == KAN_PATTERN_ELEMENT ? premise->list : cell] - 1;
    bool through_ends = is_end(subject) && theorem->patterns[theorem->anchor].kind == KAN_PATTERN_CALL;
    return MAX(calls, 1) + through_ends;
}

static void note_demand(KanTheorem *theorem, const KanClaim *premise) {
    const KanPattern *anchor = &theorem->patterns[theorem->anchor];
    const KanPattern *subject = &theorem->patterns[premise->subject];
    if (!premise->truth || premise->quantifier != KAN_PLAIN_CLAIM || premise->bit == KAN_RARE_BIT)
        return;
    if (subject == anchor)
        theorem->demands[0] |= premise->bit;
    if (anchor->kind == KAN_PATTERN_VARIABLE && is_end(subject))
        theorem->demands[subject->kind == KAN_PATTERN_SOURCE ? 1 : 2] |= premise->bit;
    for (size_t i = 0; i < MIN(anchor->count, 2U); i++)
        if (anchor->operands[i] == premise->subject)
            theorem->demands[i + 1] |= premise->bit;
}

static void summarise(KanTheorem *theorem, const unsigned *levels) {
    bool about_anchor = true;
    for (size_t i = 0; i < theorem->claim_count; i++) {
        const KanClaim *claim = &theorem->claims[i];
        theorem->local &= claim->subject == theorem->anchor;
        theorem->rare |= claim->bit == KAN_RARE_BIT;
        if (i < theorem->premise_count) {
            theorem->needs |= claim->bit;
            theorem->reach = MAX(theorem->reach, reach_of(theorem, claim, levels));
            note_demand(theorem, claim);
        } else {
            about_anchor &= claim->truth && claim->subject == theorem->anchor;
            theorem->gives = about_anchor ? theorem->gives | claim->bit : UINT64_MAX;
        }
    }
}

KanTheorem *kan_finish_draft(KanDraft *draft, size_t offset) {
    unsigned levels[KAN_MAX_PATTERNS] = {0};
    int anchor = choose_anchor(draft);
    if (anchor < 0) {
        kan_refuse_at(draft->words, offset, "a theorem must be about a cell or a call");
        return NULL;
    }
    measure(draft, (size_t)anchor, levels);
    if (!check_determined(draft, (size_t)anchor, levels))
        return NULL;
    KanTheorem *theorem = g_new(KanTheorem, 1);
    *theorem = (KanTheorem){.patterns = g_memdup2(draft->patterns, draft->pattern_count * sizeof(KanPattern)),
                            .pattern_count = draft->pattern_count,
                            .claims = g_memdup2(draft->claims, draft->claim_count * sizeof(KanClaim)),
                            .premise_count = draft->premise_count,
                            .claim_count = draft->claim_count,
                            .anchor = (uint8_t)anchor,
                            .local = draft->patterns[anchor].kind == KAN_PATTERN_VARIABLE,
                            .reach = 1};
    draft->pattern_count = 0;
    summarise(theorem, levels);
    return theorem;
}
