/* How a category caches, and how well that went. */
#include "cap/cache/memo.h"
#include "cap/table/builtin.h"
#include "core/memory/errors.h"
#include "core/memory/sized.h"

#include <string.h>

/* An operation goes by its own name or by that of its cache. */
static const KanOp *cached_op(const char *name) {
    for (size_t id = 0; kan_find_op(name) == NULL && id < kan_op_count(); id++)
        if (g_strcmp0(kan_op_at(id)->record.cache_name, name) == 0)
            return kan_op_at(id);
    return kan_op(name);
}

static void switch_slot(KanCategory *cat, const KanOp *op, KanCaching caching) {
    if (kan_caching_of(cat, op) == caching)
        return;
    kan_raw_slot(cat, op)->caching = (uint8_t)caching;
    KanCache *cache = kan_peek_slot(cat, op->cache_op->id)->cache;
    if (cache != NULL)
        kan_cache_empty(cache);
}

bool kan_set_caching(KanCategory *cat, const char *operation, KanCaching caching) {
    if (KAN_MISSING(cat))
        return false;
    if (operation == NULL) {
        cat->caching = caching;
        for (size_t i = 0; i < cat->slot_count; i++)
            if (kan_cached_by_default(cat->slots[i].op) || caching == KAN_CACHE_NONE)
                switch_slot(cat, cat->slots[i].op, caching);
        return true;
    }
    const KanOp *op = cached_op(operation);
    if (op == NULL)
        return false;
    /* A cache would ask its own equality whether it knows the answer. */
    bool serves_caches =
        op->id == KAN_OP_IS_EQUAL_FOR_CACHE_FOR_OBJECTS || op->id == KAN_OP_IS_EQUAL_FOR_CACHE_FOR_MORPHISMS;
    if ((op->cache_op == NULL || serves_caches) && caching != KAN_CACHE_NONE) {
        kan_set_error(KAN_ERROR_ARGUMENT, "%s cannot be cached in %s: %s", op->name, cat->name,
                      op->record.random ? "its results are random"
                      : serves_caches   ? "caches need it themselves"
                                        : "it was declared without a cache_name");
        return false;
    }
    switch_slot(cat, op, caching);
    return true;
}

bool kan_cache_counts_sized(KanCategory *cat, const char *operation, KanCacheCounts *counts, size_t size) {
    if (KAN_MISSING(cat) || KAN_MISSING(counts))
        return false;
    const KanOp *op = operation == NULL ? NULL : cached_op(operation);
    if (operation != NULL && op == NULL)
        return false;
    KanCacheCounts sum = {0};
    for (const KanCache *cache = cat->caches; cache != NULL; cache = cache->next) {
        if (op == NULL || (op->cache_op != NULL && op->cache_op->id == cache->op_id)) {
            sum.hits += cache->counts.hits;
            sum.misses += cache->counts.misses;
            sum.entries += cache->counts.entries;
        }
    }
    return kan_copy_sized(counts, size, &sum, MIN(size, sizeof sum));
}

bool kan_set_cache_hashes(KanCategory *cat, KanValue *of_objects, KanValue *of_morphisms) {
    if (KAN_MISSING(cat))
        return false;
    KanValue *hashes[] = {of_objects, of_morphisms};
    for (size_t i = 0; i < G_N_ELEMENTS(hashes); i++) {
        if (hashes[i] == NULL)
            continue;
        if (!kan_is_function(hashes[i])) {
            kan_expected("a function as hash", hashes[i]);
            return false;
        }
        kan_adopt(cat->cache_hashes[i]);
        cat->cache_hashes[i] = kan_ref(hashes[i]);
    }
    kan_cache_drop_all(cat);
    return true;
}
