/* The results that a category remembers, by operation.
 *
 * A crisp entry belongs to the category and retains its arguments. A weak entry retains none of the cells
 * among them and goes when the first of them dies. It belongs to the youngest, which is mostly the first to
 * become unreachable: so a result that refers to its argument forms a cycle that the collector can see. */
#ifndef KAN_CAP_CACHE_CACHE_H
#define KAN_CAP_CACHE_CACHE_H

#include "cap/category/caches.h"

G_BEGIN_DECLS

enum { KAN_SHORT_KEY = 16 };

/* The arguments of a call, with their lists spread out. It is valid until the current scope closes. */
typedef struct {
    KanValue **words;
    size_t count;
    size_t capacity;
    uint64_t hash;
    bool by_identity; /* no word has an equality beyond identity */
    bool usable;      /* false if an argument may change, so that nothing can be remembered of it */
    KanValue *few[KAN_SHORT_KEY];
} KanKey;

static inline KanCaching kan_caching_of(const KanCategory *cat, const KanOp *op) {
    const KanSlot *slot = kan_peek_slot(cat, op->id);
    return slot->op != NULL ? (KanCaching)slot->caching : kan_default_caching(cat, op);
}

static inline bool kan_caches(const KanCategory *cat, const KanOp *op) {
    return kan_caching_of(cat, op) != KAN_CACHE_NONE;
}

/* These two fail only if a hash or an equality that the category added does. */
bool kan_key_init(KanKey *key, size_t count, KanValue *const *args);
/* On KAN_TRUE, *result is valid until the current scope closes. It counts neither hits nor misses. */
KanTruth kan_cache_find(KanCategory *cat, const KanOp *op, const KanKey *key, KanValue **result);
/* For a key that kan_cache_find did not know. Does nothing if the operation is not cached. */
void kan_cache_store(KanCategory *cat, const KanOp *op, const KanKey *key, KanValue *result);
void kan_cache_count(KanCategory *cat, const KanOp *op, bool hit);
/* How many results the operation's cache has been given so far. */
uint64_t kan_cache_stores(const KanCategory *cat, const KanOp *op);

G_END_DECLS

#endif
