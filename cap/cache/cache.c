/* The hash table of one operation in one category. */
#include "cap/cache/memo.h"
#include "core/collections/list.h"
#include "core/memory/collector.h"

enum { FEWEST_BUCKETS = 8, BYTES_BETWEEN_SHEDDINGS = 128 << 20 };

static size_t memo_size(size_t count) {
    return sizeof(KanMemo) + count * sizeof(KanCacheKey);
}

static void link_memo(KanCache *cache, KanMemo *memo) {
    memo->back = &cache->buckets[memo->hash & cache->mask];
    memo->next = *memo->back;
    if (memo->next != NULL)
        memo->next->back = &memo->next;
    *memo->back = memo;
}

static void resize(KanCache *cache, size_t bucket_count) {
    g_autofree KanMemo **old = cache->buckets;
    size_t old_count = old == NULL ? 0 : cache->mask + 1;
    cache->buckets = g_new0(KanMemo *, bucket_count);
    cache->mask = bucket_count - 1;
    for (size_t i = 0; i < old_count; i++) {
        for (KanMemo *memo = old[i], *next; memo != NULL; memo = next) {
            next = memo->next;
            link_memo(cache, memo);
        }
    }
}

static KanCache *cache_of(KanCategory *cat, const KanOp *op) {
    KanCache *cache = kan_peek_slot(cat, op->cache_op->id)->cache;
    if (G_UNLIKELY(cache == NULL)) {
        cache = kan_raw_slot(cat, op->cache_op)->cache = g_new0(KanCache, 1);
        cache->op_id = op->cache_op->id;
        cache->next = cat->caches;
        cat->caches = cache;
        resize(cache, FEWEST_BUCKETS);
    }
    return cache;
}

/* All is unlinked before anything is released, since that may drop further entries. */
void kan_cache_drop_memo(KanMemo *memo) {
    if ((*memo->back = memo->next) != NULL)
        memo->next->back = memo->back;
    memo->cache->counts.entries--;
    for (KanCacheKey *key = memo->keys; key < memo->keys + memo->count; key++)
        if (key->back != NULL && (*key->back = key->next) != NULL)
            key->next->back = key->back;
    for (const KanCacheKey *key = memo->keys; key < memo->keys + memo->count; key++)
        if (key->back == NULL)
            kan_unref(key->word);
    kan_unref(memo->result);
    kan_block_free(memo, memo_size(memo->count));
}

static void link_weakly(KanMemo *memo, KanCacheKey *key) {
    KanCell *cell = kan_cell(key->word);
    key->back = &cell->keyed;
    key->next = cell->keyed;
    if (key->next != NULL)
        key->next->back = &key->next;
    cell->keyed = key;
    if (memo->owner == NULL || cell->birth > kan_cell(memo->owner->word)->birth)
        memo->owner = key;
}

void kan_cache_store(KanCategory *cat, const KanOp *op, const KanKey *key, KanValue *result) {
    if (!key->usable || !kan_caches(cat, op))
        return;
    KanCache *cache = cache_of(cat, op);
    if (cache->counts.entries > cache->mask)
        resize(cache, 2 * (cache->mask + 1));
    else if (cache->counts.entries < cache->mask / 16 && cache->mask > 4096)
        resize(cache, (cache->mask + 1) / 4);
    KanMemo *memo = kan_block_new(memo_size(key->count));
    *memo = (KanMemo){.cache = cache, .hash = key->hash, .result = kan_ref(result), .count = key->count};
    bool weak = kan_caching_of(cat, op) == KAN_CACHE_WEAK;
    for (size_t i = 0; i < key->count; i++) {
        memo->keys[i] = (KanCacheKey){.word = key->words[i], .memo = memo};
        if (weak && kan_is_cell(key->words[i]))
            link_weakly(memo, &memo->keys[i]);
        else
            kan_ref_value(key->words[i]);
    }
    link_memo(cache, memo);
    cache->counts.entries++;
    cache->stores++;
    if (G_UNLIKELY(kan_tracked.noted - cat->shed_at > MAX(BYTES_BETWEEN_SHEDDINGS, kan_tracked.debt_limit)))
        kan_cache_shed(cat);
}

static bool is_identical(const KanMemo *memo, const KanKey *key) {
    for (size_t i = 0; i < key->count; i++)
        if (memo->keys[i].word != key->words[i])
            return false;
    return true;
}

static KanTruth is_equal(KanValue *const *words, const KanKey *key) {
    KanTruth equal = KAN_TRUE;
    for (size_t i = 0; equal == KAN_TRUE && i < key->count; i++)
        if (words[i] != key->words[i])
            equal = kan_words_equal(words[i], key->words[i]);
    return equal;
}

/* An equality is the user's code and may change the table, so it compares with a copy of the candidates:
 * the words of each, then its result. */
static KanTruth find_equal(const KanMemo *chain, size_t candidates, const KanKey *key, KanValue **result) {
    KanList *copy = kan_list_with_capacity(candidates * (key->count + 1));
    if (copy == NULL)
        return KAN_FAILED;
    for (const KanMemo *memo = chain; memo != NULL; memo = memo->next) {
        if (memo->hash != key->hash || memo->count != key->count)
            continue;
        for (size_t i = 0; i < key->count; i++)
            kan_list_push(copy, memo->keys[i].word);
        kan_list_push(copy, memo->result);
    }
    KanTruth found = KAN_FALSE;
    for (size_t at = 0; found == KAN_FALSE && at < copy->length; at += key->count + 1)
        if ((found = is_equal(&copy->items[at], key)) == KAN_TRUE)
            *result = copy->items[at + key->count];
    return found;
}

KanTruth kan_cache_find(KanCategory *cat, const KanOp *op, const KanKey *key, KanValue **result) {
    const KanCache *cache =
        kan_caches(cat, op) && key->usable ? kan_peek_slot(cat, op->cache_op->id)->cache : NULL;
    if (cache == NULL)
        return KAN_FALSE;
    KanMemo *chain = cache->buckets[key->hash & cache->mask];
    size_t candidates = 0;
    for (KanMemo *memo = chain; memo != NULL; memo = memo->next) {
        if (memo->hash != key->hash || memo->count != key->count)
            continue;
        memo->use = KAN_MEMO_USED;
        if (is_identical(memo, key)) {
            *result = kan_hold(memo->result);
            return KAN_TRUE;
        }
        candidates++;
    }
    return key->by_identity || candidates == 0 ? KAN_FALSE : find_equal(chain, candidates, key, result);
}

void kan_cache_count(KanCategory *cat, const KanOp *op, bool hit) {
    KanCacheCounts *counts = &cache_of(cat, op)->counts;
    ++*(hit ? &counts->hits : &counts->misses);
}

uint64_t kan_cache_stores(const KanCategory *cat, const KanOp *op) {
    const KanCache *cache = kan_peek_slot(cat, op->cache_op->id)->cache;
    return cache == NULL ? 0 : cache->stores;
}

void kan_cache_empty(KanCache *cache) {
    for (size_t i = 0; i <= cache->mask; i++)
        while (cache->buckets[i] != NULL)
            kan_cache_drop_memo(
                cache->buckets[i]); // NOLINT(clang-analyzer-unix.Malloc): it unlinks through `back`
}

void kan_cache_drop_all(KanCategory *cat) {
    while (cat->caches != NULL) {
        KanCache *cache = cat->caches;
        kan_cache_empty(cache);
        cat->caches = cache->next;
        cat->slots[cat->places[cache->op_id] - 1].cache = NULL;
        g_free(cache->buckets);
        g_free(cache);
    }
}

void kan_cache_forget_cell(KanCell *cell) {
    while (cell->keyed != NULL)
        kan_cache_drop_memo(cell->keyed->memo);
}

static void traverse_memo(const KanMemo *memo, KanVisitor *visitor) {
    kan_visit(visitor, memo->result);
    for (const KanCacheKey *key = memo->keys; key < memo->keys + memo->count; key++)
        if (key->back == NULL)
            kan_visit(visitor, key->word);
}

void kan_cache_traverse_cell(const KanCell *cell, KanVisitor *visitor) {
    for (const KanCacheKey *key = cell->keyed; key != NULL; key = key->next)
        if (key->memo->owner == key)
            traverse_memo(key->memo, visitor);
}

void kan_cache_traverse_category(const KanCategory *cat, KanVisitor *visitor) {
    for (const KanCache *cache = cat->caches; cache != NULL; cache = cache->next)
        for (size_t i = 0; i <= cache->mask; i++)
            for (const KanMemo *memo = cache->buckets[i]; memo != NULL; memo = memo->next)
                if (memo->owner == NULL)
                    traverse_memo(memo, visitor);
}
