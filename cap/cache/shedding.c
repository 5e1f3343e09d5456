/* A weak entry keeps its result alive, and so the entries of that result, and so on: one live cell would hold
 * every step of a long computation. Where computing again gives an equal result, such entries may go. */
#include "cap/cache/memo.h"
#include "core/memory/collector.h"

#include <kan/data.h>

static bool is_deterministic(const KanCategory *cat) {
    if (cat->components != NULL && kan_record_has(cat->components, "is_deterministic"))
        return kan_record_get(cat->components, "is_deterministic") == KAN_TRUE_VALUE;
    bool inherits = cat->construction != NULL && cat->bases != NULL && cat->bases->length > 0;
    for (size_t i = 0; inherits && i < cat->bases->length; i++)
        inherits = is_deterministic((const KanCategory *)cat->bases->items[i]);
    return inherits;
}

static GPtrArray *memos_of(const KanCategory *cat) {
    GPtrArray *memos = g_ptr_array_new();
    for (const KanCache *cache = cat->caches; cache != NULL; cache = cache->next)
        for (size_t i = 0; i <= cache->mask; i++)
            for (KanMemo *memo = cache->buckets[i]; memo != NULL; memo = memo->next)
                g_ptr_array_add(memos, memo);
    return memos;
}

/* Puts weak pointers in place of the idle results, and returns those results, which are still retained. */
static GPtrArray *loosen_idle_results(const KanCategory *cat) {
    g_autoptr(GPtrArray) memos = memos_of(cat);
    GPtrArray *results = g_ptr_array_new();
    for (guint i = 0; i < memos->len; i++) {
        KanMemo *memo = memos->pdata[i];
        if (memo->use == KAN_MEMO_IDLE && memo->owner != NULL && kan_on_heap(memo->result)) {
            g_ptr_array_add(results, memo->result);
            memo->result = kan_ref(kan_weak(memo->result));
            memo->use = KAN_MEMO_LOOSE;
        } else {
            memo->use = KAN_MEMO_IDLE;
        }
    }
    return results;
}

/* Dropping an entry may drop others, so the keys of those that go are held until all are gone. */
static void restore_or_drop(const KanCategory *cat) {
    g_autoptr(GPtrArray) memos = memos_of(cat);
    for (guint i = 0; i < memos->len; i++) {
        KanMemo *memo = memos->pdata[i];
        if (memo->use != KAN_MEMO_LOOSE)
            continue;
        KanValue *result = kan_weak_target(memo->result);
        for (size_t k = 0; result == NULL && k < memo->count; k++)
            kan_hold(memo->keys[k].word);
        if (result == NULL) {
            kan_cache_drop_memo(memo);
            continue;
        }
        kan_unref(memo->result);
        memo->result = kan_ref(result);
        memo->use = KAN_MEMO_IDLE;
    }
}

void kan_cache_shed(KanCategory *cat) {
    cat->shed_at = kan_tracked.noted;
    if (!is_deterministic(cat))
        return;
    size_t mark = kan_mark();
    g_autoptr(GPtrArray) results = loosen_idle_results(cat);
    for (guint i = 0; i < results->len; i++)
        kan_unref((KanValue *)results->pdata[i]);
    if (results->len > 0) {
        kan_collect_cycles();
        restore_or_drop(cat);
    }
    kan_unwind(mark, (KanValue *)NULL);
}
