/* Draws conclusions. That happens on the facts alone, where no script can interfere and nothing dies; only
 * then are the cells told. */
#include "core/memory/errors.h"
#include "logic/engine.h"

typedef struct {
    KanFacts *facts;
    uint64_t changed;
    KanValue *cell;
    KanKnowledge untold;
    const KanClaim *rare; /* a conclusion that is untold too */
} News;

/* Telling a cell may bring further news, which is stacked on top and settled first. */
static struct {
    News *items;
    size_t followed;
    size_t count;
    size_t capacity;
    char *contradiction; /* the first since the last settling */
} queue;

bool kan_unsettled;

void kan_add_reason(KanFacts *facts, KanReason reason) {
    static uint64_t now;
    reason.earlier = facts->reasons;
    reason.time = ++now;
    facts->reasons = kan_take_block(kan_size_class(sizeof reason));
    *facts->reasons = reason;
}

static inline KanTheory *theory_of(KanFacts *facts) {
    if (facts->cell != NULL)
        facts->theory = kan_theory_of_cell(facts);
    return facts->theory;
}

/* `theorem` is NULL for the passing on of the inherited property. */
static void contradict_fact(const KanFacts *facts, const KanTheorem *theorem, const char *name, bool known) {
    kan_unsettled = true;
    if (queue.contradiction != NULL)
        return;
    const char *rule =
        theorem == NULL
            ? kan_scoped_printf("%s passes from the arguments of a call to its result", name)
            : kan_scoped_printf("the theorem %s says: %s", theorem->name, kan_theorem_text(theorem));
    queue.contradiction =
        g_strdup_printf("contradiction: %s; but %s is known to be %s for %s", rule, name,
                        known ? "true" : "false", kan_logic_sort_text((KanLogicSort)facts->sort));
}

G_GNUC_NO_INLINE static void contradict(const KanFacts *facts, const KanTheorem *theorem, uint64_t bit) {
    contradict_fact(facts, theorem, kan_predicate_of(bit)->name, (facts->known.holds & bit) != 0);
}

static inline void enqueue(News news) {
    if (G_UNLIKELY(queue.count == queue.capacity)) {
        queue.capacity = MAX(64, queue.capacity * 2);
        queue.items = g_renew(News, queue.items, queue.capacity);
    }
    queue.items[queue.count++] = news;
    kan_unsettled = true;
}

void kan_take_in(KanFacts *facts, KanKnowledge news, bool typed) {
    KanKnowledge before = facts->known;
    KanKnowledge given = facts->known = kan_knowledge_union(before, news);
    if (facts->theory == NULL)
        return;
    uint64_t disputed = 0;
    const KanTheorem *culprit =
        kan_close_knowledge(facts->theory, (KanLogicSort)facts->sort, &facts->known, &disputed);
    /* A contradiction that the cell has lived with so far was reported when it came up. */
    if (G_UNLIKELY(culprit != NULL) && ((culprit->needs | disputed) & ~kan_decided(before)) != 0)
        contradict(facts, culprit, disputed);
    KanKnowledge untold = kan_knowledge_beyond(facts->known, typed ? given : before);
    enqueue((News){facts, kan_decided(facts->known) & ~kan_decided(before), facts->cell, untold, NULL});
}

static void conclude(KanFacts *facts, KanKnowledge news, const KanTheorem *theorem) {
    news = kan_knowledge_beyond(news, facts->known);
    if (kan_decided(news) == 0 || theory_of(facts) == NULL)
        return;
    uint64_t clash = kan_decided(news) & kan_decided(facts->known);
    if (G_UNLIKELY(clash != 0)) {
        contradict(facts, theorem, clash & -clash);
        return;
    }
    kan_add_reason(
        facts,
        (KanReason){.knowledge = news, .theorem = theorem, .how = theorem ? KAN_BY_THEOREM : KAN_INHERITED});
    kan_take_in(facts, news, false);
}

G_GNUC_NO_INLINE static void conclude_rare(KanFacts *facts, const KanClaim *claim,
                                           const KanTheorem *theorem) {
    if (kan_claim_holds_for(facts, claim) || theory_of(facts) == NULL)
        return;
    if (kan_rare_state(facts, claim->property) != KAN_UNKNOWN) {
        contradict_fact(facts, theorem, claim->property->name, !claim->truth);
        return;
    }
    kan_add_reason(facts, (KanReason){.theorem = theorem,
                                      .rare = claim->property,
                                      .how = KAN_BY_THEOREM,
                                      .truth = claim->truth});
    enqueue((News){facts, KAN_RARE_BIT, facts->cell, {0, 0}, claim});
}

static bool can_join(const KanClaim *claim, const KanClaim *next) {
    return ((claim->bit | next->bit) & KAN_RARE_BIT) == 0 && next->subject == claim->subject &&
           next->truth == claim->truth && claim->quantifier == KAN_PLAIN_CLAIM &&
           next->quantifier == KAN_PLAIN_CLAIM;
}

static void draw_conclusions(const KanMatch *match) {
    const KanTheorem *theorem = match->theorem;
    for (size_t i = theorem->premise_count; i < theorem->claim_count; i++) {
        const KanClaim *claim = &theorem->claims[i];
        uint64_t bits = claim->bit;
        while (i + 1 < theorem->claim_count && can_join(claim, &theorem->claims[i + 1]))
            bits |= theorem->claims[++i].bit;
        for (uint32_t j = 0; j < kan_subject_count(match, claim); j++) {
            KanFacts *subject = kan_subject(match, claim, j);
            if (subject != NULL && G_UNLIKELY(bits == KAN_RARE_BIT))
                conclude_rare(subject, claim, theorem);
            else if (subject != NULL)
                conclude(subject, kan_knowledge(bits, claim->truth), theorem);
        }
    }
}

/* What holds for an operand, where its link is easily found; else everything might. */
static inline uint64_t holding_for(const KanInference *step, uint32_t operand) {
    const KanLink *link = &kan_links_of(step)[operand];
    return operand < step->count && link->operand == operand && link->facts != NULL ? link->facts->known.holds
                                                                                    : UINT64_MAX;
}

G_GNUC_NO_INLINE static void try_theorem(const KanTheorem *theorem, const KanInference *step) {
    KanMatch match;
    if (kan_match_step(&match, theorem, step) && kan_premises_hold(&match))
        draw_conclusions(&match);
}

void kan_try_step(const KanInference *step, KanTheory *theory, uint64_t changed) {
    if (theory == NULL)
        return;
    if (changed & kan_predicates.inherited && kan_step_passes_on(step))
        conclude(step->result, kan_knowledge(kan_predicates.inherited, true), NULL);
    const KanTheorems *theorems =
        step->operation == KAN_STEP_ENDS ? &theory->of_ends : kan_theorems_of_call(theory, step->operation);
    if (theorems == NULL || (changed != UINT64_MAX && (theorems->needs & changed) == 0))
        return;
    uint64_t first = holding_for(step, 0);
    uint64_t second = holding_for(step, 1);
    for (size_t i = 0; i < theorems->count; i++) {
        const KanTheorem *theorem = theorems->theorems[i];
        uint64_t result = step->result->known.holds;
        uint64_t lacking = (theorem->demands[0] & ~result) | (theorem->demands[1] & ~first) |
                           (theorem->demands[2] & ~second);
        if (lacking == 0 && (theorem->gives & ~result) != 0 &&
            (changed == UINT64_MAX || (theorem->needs & changed) != 0))
            try_theorem(theorem, step);
    }
}

/* Tries the steps that the cell takes part in, and those that lie up to `reach` steps away. */
static void wake(KanFacts *facts, uint64_t changed, unsigned reach) {
    if (kan_ends_of(facts) != NULL)
        kan_try_step(kan_ends_of(facts), facts->theory, changed);
    for (const KanInference *step = facts->steps; step != NULL; step = step->next)
        kan_try_step(step, facts->theory, changed);
    for (const KanLink *link = facts->watchers; link != NULL; link = link->next) {
        const KanInference *step = kan_step_of(link);
        /* A cell may fill a long list; its links to one step are neighbours. */
        if (link->next != NULL && kan_step_of(link->next) == step)
            continue;
        kan_try_step(step, theory_of(step->result), changed);
        if (reach > 1 && step->result != facts)
            wake(step->result, changed, reach - 1);
    }
}

static void learn_rare(KanFacts *facts, KanOperation *property, bool truth, KanHow how) {
    for (const KanReason *reason = facts->reasons; reason != NULL; reason = reason->earlier)
        if (reason->rare == property)
            return;
    kan_add_reason(facts, (KanReason){.rare = property, .how = how, .truth = truth});
    theory_of(facts);
    enqueue((News){facts, KAN_RARE_BIT, facts->cell, {0, 0}, NULL});
}

void kan_facts_learn(KanFacts *facts, KanOperation *property, bool truth, KanHow how) {
    KanKnowledge news = kan_knowledge(kan_predicate_bit(property), truth);
    if (G_UNLIKELY(kan_decided(news) == KAN_RARE_BIT)) {
        learn_rare(facts, property, truth, how);
        return;
    }
    if ((kan_decided(news) & kan_decided(facts->known)) != 0) {
        if (kan_decided(kan_knowledge_beyond(news, facts->known)) != 0 && queue.contradiction == NULL) {
            queue.contradiction =
                g_strdup_printf("contradiction: %s was %s %s, but theorems say otherwise", property->name,
                                how == KAN_WAS_SET ? "set to" : "computed as", truth ? "true" : "false");
            kan_unsettled = true;
        }
        return;
    }
    kan_add_reason(facts,
                   (KanReason){.knowledge = news, .tester_serial = property->tester->serial, .how = how});
    theory_of(facts);
    if (kan_decided(news) != 0)
        kan_take_in(facts, news, true);
}

static void try_rare_theorems(KanFacts *facts, const KanTheorems *theorems) {
    for (size_t i = 0; i < theorems->count; i++) {
        KanMatch match = {.theorem = theorems->theorems[i]};
        match.patterns[match.theorem->anchor].facts = facts;
        if (kan_premises_hold(&match))
            draw_conclusions(&match);
    }
}

static void follow_news(void) {
    while (queue.followed < queue.count) {
        News news = queue.items[queue.followed++];
        const KanTheory *theory = news.facts->theory;
        if (theory != NULL && G_UNLIKELY(theory->rare[news.facts->sort].count > 0))
            try_rare_theorems(news.facts, &theory->rare[news.facts->sort]);
        if (theory != NULL && (news.changed & (theory->needs | kan_predicates.inherited)) != 0)
            wake(news.facts, news.changed, theory->reach);
    }
}

static bool tell(News news) {
    if (G_UNLIKELY(news.rare != NULL) && news.cell != NULL)
        return kan_set_property(news.cell, news.rare->property, news.rare->truth);
    uint64_t untold = kan_decided(news.untold);
    return news.cell == NULL || untold == 0 ||
           kan_gain_filter(news.cell, kan_knowledge_filter(news.untold),
                           (uint32_t)__builtin_popcountll(untold));
}

bool kan_settle_now(void) {
    size_t first = queue.followed;
    follow_news();
    size_t end = queue.count;
    g_autofree char *contradiction = g_steal_pointer(&queue.contradiction);
    kan_unsettled = false;
    for (size_t i = first; i < end; i++)
        kan_ref_value(queue.items[i].cell);
    GError *failure = NULL;
    for (size_t i = first; i < end; i++)
        if (G_UNLIKELY(!tell(queue.items[i])) && failure == NULL)
            failure = kan_take_error();
    for (size_t i = first; i < end; i++)
        kan_unref(queue.items[i].cell);
    queue.followed = queue.count = first;
    if (G_LIKELY(failure == NULL && contradiction == NULL))
        return true;
    kan_restore_error(failure);
    if (contradiction != NULL)
        kan_set_error(KAN_ERROR_CONTRADICTION, "%s", contradiction);
    return false;
}
