#include "logic/theory.h"

#include <string.h>

static KanTheory *new_theory(void) {
    KanTheory *theory = g_new0(KanTheory, 1);
    theory->reach = 1;
    theory->extensions = g_hash_table_new(NULL, NULL);
    /* No cell knows a property to be both true and false, so these entries match nothing. */
    memset(theory->closures, 0xff, sizeof theory->closures);
    return theory;
}

KanTheory *kan_empty_theory(void) {
    static KanTheory *empty;
    if (empty == NULL)
        empty = new_theory();
    return empty;
}

static KanTheorems *place_for(KanTheory *theory, const KanTheorem *theorem) {
    const KanPattern *anchor = &theorem->patterns[theorem->anchor];
    if (theorem->local && theorem->rare) {
        theory->local[anchor->sort].eager = true;
        return &theory->rare[anchor->sort];
    }
    if (anchor->kind != KAN_PATTERN_CALL)
        return theorem->local ? &theory->local[anchor->sort] : &theory->of_ends;
    size_t id = (size_t)anchor->number;
    if (id >= theory->operation_count) {
        theory->of_calls = g_renew(KanTheorems, theory->of_calls, id + 1);
        memset(theory->of_calls + theory->operation_count, 0,
               (id + 1 - theory->operation_count) * sizeof(KanTheorems));
        theory->operation_count = id + 1;
    }
    return &theory->of_calls[id];
}

static void add_theorem(KanTheory *theory, const KanTheorem *theorem) {
    KanTheorems *place = place_for(theory, theorem);
    place->theorems = g_renew(const KanTheorem *, place->theorems, place->count + 1);
    place->theorems[place->count++] = theorem;
    place->needs |= theorem->needs;
    place->eager |= theorem->needs == 0 || theorem->reach > 1 || theorem->rare;
    theory->needs |= theorem->local ? 0 : theorem->needs;
    theory->reach = MAX(theory->reach, theorem->reach);
}

KanTheory *kan_extend_theory(KanTheory *base, const GPtrArray *file) {
    KanTheory *theory = g_hash_table_lookup(base->extensions, file);
    if (theory != NULL)
        return theory;
    g_autoptr(GPtrArray) latest_first = g_ptr_array_new();
    for (const KanTheory *part = base; part->file != NULL; part = part->base) {
        if (part->file == file)
            return base;
        g_ptr_array_add(latest_first, (gpointer)part->file);
    }
    theory = new_theory();
    theory->base = base;
    theory->file = file;
    g_ptr_array_insert(latest_first, 0, (gpointer)file);
    for (guint i = latest_first->len; i-- > 0;) {
        const GPtrArray *theorems = latest_first->pdata[i];
        for (guint j = 0; j < theorems->len; j++)
            add_theorem(theory, theorems->pdata[j]);
    }
    g_hash_table_insert(base->extensions, (gpointer)file, theory);
    return theory;
}

KanKnowledge kan_local_conclusions(const KanTheorem *theorem, KanKnowledge known) {
    KanKnowledge concluded = {0, 0};
    for (size_t i = 0; i < theorem->claim_count; i++) {
        const KanClaim *claim = &theorem->claims[i];
        if (i >= theorem->premise_count)
            concluded = kan_knowledge_union(concluded, kan_knowledge(claim->bit, claim->truth));
        else if ((kan_bits_of(known, claim->truth) & claim->bit) == 0)
            break;
    }
    return kan_knowledge_beyond(concluded, known);
}

static const KanTheorem *work_out_closure(const KanTheorems *local, KanKnowledge *knowledge,
                                          uint64_t *disputed) {
    const KanTheorem *culprit = NULL;
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < local->count; i++) {
            KanKnowledge news = kan_local_conclusions(local->theorems[i], *knowledge);
            uint64_t clash = (kan_decided(news) & kan_decided(*knowledge)) | (news.holds & news.fails);
            if (clash != 0 && culprit == NULL) {
                culprit = local->theorems[i];
                *disputed = clash & -clash;
            }
            news = kan_knowledge_beyond(news, (KanKnowledge){clash, clash});
            grew |= kan_decided(news) != 0;
            *knowledge = kan_knowledge_union(*knowledge, news);
        }
    }
    return culprit;
}

const KanTheorem *kan_close_knowledge(KanTheory *theory, KanLogicSort sort, KanKnowledge *knowledge,
                                      uint64_t *disputed) {
    KanKnowledge given = *knowledge;
    KanFactClosure *cached = &theory->closures[sort][kan_knowledge_hash(given, KAN_CLOSURE_CACHE_BITS)];
    if (cached->given.holds == given.holds && cached->given.fails == given.fails) {
        *knowledge = cached->closed;
        return NULL;
    }
    const KanTheorem *culprit = work_out_closure(&theory->local[sort], knowledge, disputed);
    if (culprit == NULL)
        *cached = (KanFactClosure){given, *knowledge};
    return culprit;
}
