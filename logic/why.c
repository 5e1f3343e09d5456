/* Tells how a fact came to be known, and then the same of each premise. */
#include "logic/engine.h"

enum { MOST_LEVELS = 8, MOST_LINES = 60 };

typedef struct {
    GString *text;
    unsigned lines;
} Story;

/* A fact that has a reason, or that follows from those up to `reason` by the theorem `local`. */
typedef struct {
    const KanReason *reason;
    const KanTheorem *local;
} Origin;

static void tell(Story *story, const KanFacts *facts, const KanOperation *property, const char *subject,
                 unsigned level);

/* Applies the local theorems as they were applied at the time, up to the one that decides the bit. */
static const KanTheorem *replay(const KanFacts *facts, KanKnowledge *known, uint64_t bit) {
    const KanTheorems *local = facts->theory == NULL ? NULL : &facts->theory->local[facts->sort];
    for (bool grew = local != NULL; grew;) {
        grew = false;
        for (size_t i = 0; i < local->count; i++) {
            KanKnowledge news = kan_local_conclusions(local->theorems[i], *known);
            news = (KanKnowledge){news.holds & facts->known.holds, news.fails & facts->known.fails};
            if (kan_decided(news) & bit)
                return local->theorems[i];
            grew |= kan_decided(news) != 0;
            *known = kan_knowledge_union(*known, news);
        }
    }
    return NULL;
}

static Origin origin_of(const KanFacts *facts, const KanOperation *property) {
    uint64_t bit = kan_predicate_bit(property);
    g_autoptr(GPtrArray) latest_first = g_ptr_array_new();
    const KanReason *direct = NULL;
    for (const KanReason *reason = facts->reasons; reason != NULL; reason = reason->earlier) {
        uint64_t decided = kan_decided(reason->knowledge);
        if (reason->rare != NULL ? reason->rare == property
            : decided != 0       ? (decided & bit) != 0
                                 : reason->tester_serial == property->tester->serial)
            direct = reason;
        g_ptr_array_add(latest_first, (gpointer)reason);
    }
    if (direct != NULL)
        return (Origin){direct, NULL};
    KanKnowledge known = {0, 0};
    Origin origin = {NULL, replay(facts, &known, bit)};
    for (guint i = latest_first->len; origin.local == NULL && i-- > 0;) {
        origin.reason = latest_first->pdata[i];
        known = kan_knowledge_union(known, origin.reason->knowledge);
        origin.local = replay(facts, &known, bit);
    }
    return origin.local != NULL ? origin : (Origin){NULL, NULL};
}

static bool was_known_before(const KanFacts *facts, const KanClaim *claim, uint64_t time) {
    if (!kan_claim_holds_for(facts, claim))
        return false;
    const KanReason *reason = origin_of(facts, claim->property).reason;
    return reason == NULL || reason->time < time;
}

static bool premises_came_first(const KanMatch *match, uint64_t time) {
    for (size_t i = 0; i < match->theorem->premise_count; i++) {
        const KanClaim *claim = &match->theorem->claims[i];
        uint32_t count = kan_subject_count(match, claim);
        uint32_t earlier = 0;
        for (uint32_t j = 0; j < count; j++)
            earlier += was_known_before(kan_subject(match, claim, j), claim, time);
        if (claim->quantifier == KAN_EXISTS ? earlier == 0 : earlier < count)
            return false;
    }
    return true;
}

static bool concludes_about(const KanMatch *match, const KanFacts *facts, const KanReason *reason) {
    for (size_t i = match->theorem->premise_count; i < match->theorem->claim_count; i++) {
        const KanClaim *claim = &match->theorem->claims[i];
        bool fits = claim->property == reason->rare || (claim->bit & kan_decided(reason->knowledge)) != 0;
        for (uint32_t j = 0; fits && j < kan_subject_count(match, claim); j++)
            if (kan_subject(match, claim, j) == facts)
                return true;
    }
    return false;
}

static bool explains(const KanInference *step, const KanFacts *facts, const KanReason *reason,
                     KanMatch *match) {
    const KanPattern *anchor = &reason->theorem->patterns[reason->theorem->anchor];
    return step != NULL &&
           step->operation == (anchor->kind == KAN_PATTERN_CALL ? anchor->number : KAN_STEP_ENDS) &&
           kan_match_step(match, reason->theorem, step) && concludes_about(match, facts, reason) &&
           premises_came_first(match, reason->time);
}

/* Looks for the step at which the theorem was applied, from `near` on. It may be gone. */
static bool find_match(const KanFacts *near, unsigned reach, const KanFacts *facts, const KanReason *reason,
                       KanMatch *match) {
    if (explains(kan_ends_of(near), facts, reason, match))
        return true;
    for (const KanInference *step = near->steps; step != NULL; step = step->next)
        if (explains(step, facts, reason, match))
            return true;
    for (const KanLink *link = near->watchers; link != NULL; link = link->next) {
        const KanInference *step = kan_step_of(link);
        if (explains(step, facts, reason, match) ||
            (reach > 1 && find_match(step->result, reach - 1, facts, reason, match)))
            return true;
    }
    return false;
}

static void tell_premises(Story *story, const KanFacts *facts, const KanReason *reason, unsigned level) {
    enum { CONCLUSION_REACH = 2 };
    KanMatch match;
    const KanTheorem *theorem = reason->theorem;
    if (theorem->premise_count == 0 || !find_match(facts, CONCLUSION_REACH, facts, reason, &match))
        return;
    for (size_t i = 0; i < theorem->premise_count; i++) {
        const KanClaim *claim = &theorem->claims[i];
        const char *subject = theorem->patterns[claim->subject].text;
        for (uint32_t j = 0; j < kan_subject_count(&match, claim) && story->lines <= MOST_LINES; j++)
            if (was_known_before(kan_subject(&match, claim, j), claim, reason->time))
                tell(story, kan_subject(&match, claim, j), claim->property, subject, level);
    }
}

static bool start_line(Story *story, unsigned level) {
    bool room = ++story->lines <= MOST_LINES && level <= MOST_LEVELS;
    if (story->lines <= MOST_LINES + 1 && level > 0)
        g_string_append_printf(story->text, "\n%*s%s", (int)level * 2, "", room ? "" : "...");
    return room;
}

static void tell(Story *story, const KanFacts *facts, const KanOperation *property, const char *subject,
                 unsigned level) {
    if (!start_line(story, level))
        return;
    bool truth = kan_rare_state(facts, property) == KAN_KNOWN_TRUE ||
                 (facts->known.holds & kan_predicate_bit(property)) != 0;
    g_string_append(story->text, property->name);
    if (subject != NULL)
        g_string_append_printf(story->text, "( %s )", subject);
    g_string_append(story->text, truth ? " is true" : " is false");
    Origin origin = origin_of(facts, property);
    KanHow how = origin.local != NULL    ? KAN_BY_THEOREM
                 : origin.reason != NULL ? origin.reason->how
                                         : KAN_WAS_SET;
    if (how != KAN_BY_THEOREM) {
        g_string_append(story->text, how == KAN_WAS_SET ? ": it was set"
                                     : how == KAN_WAS_COMPUTED
                                         ? ": it was computed"
                                         : ": it holds for all arguments of the call that made the cell");
        return;
    }
    const KanTheorem *theorem = origin.local != NULL ? origin.local : origin.reason->theorem;
    g_string_append_printf(story->text, " by the theorem %s: %s", theorem->name, kan_theorem_text(theorem));
    if (origin.local == NULL)
        tell_premises(story, facts, origin.reason, level + 1);
    for (size_t i = 0; origin.local != NULL && i < theorem->premise_count; i++)
        tell(story, facts, theorem->claims[i].property, theorem->patterns[theorem->anchor].text, level + 1);
}

const char *kan_explain_fact(const KanFacts *facts, const KanOperation *property) {
    Story story = {g_string_new(NULL), 0};
    tell(&story, facts, property, NULL, 0);
    return kan_scoped_text(g_string_free(story.text, false));
}
