/* The layout of caches, for the files of this folder. */
#ifndef KAN_CAP_CACHE_MEMO_H
#define KAN_CAP_CACHE_MEMO_H

#include "cap/cache/cache.h"

typedef struct KanMemo KanMemo;

/* One word of an entry's key. If it is weak, it is a link in its cell's list. */
typedef struct KanCacheKey {
    KanValue *word;
    KanMemo *memo;
    struct KanCacheKey *next;
    struct KanCacheKey **back; /* what points to this link; NULL if the word is retained */
} KanCacheKey;

/* Whether an entry was used since its category last shed. While it sheds, a loose entry's result is weak. */
typedef enum { KAN_MEMO_USED, KAN_MEMO_IDLE, KAN_MEMO_LOOSE } KanMemoUse;

struct KanMemo {
    KanMemo *next;
    KanMemo **back;
    struct KanCache *cache;
    uint64_t hash;
    KanValue *result;
    const KanCacheKey *owner; /* NULL if the category owns the entry */
    uint32_t count;
    KanMemoUse use;
    KanCacheKey keys[];
};

typedef struct KanCache {
    struct KanCache *next; /* of the same category */
    size_t op_id;
    KanMemo **buckets;
    size_t mask;
    KanCacheCounts counts;
    uint64_t stores;
} KanCache;

/* Whether two words that are not identical stand for the same argument. */
KanTruth kan_words_equal(KanValue *a, KanValue *b);
void kan_cache_empty(KanCache *cache);
void kan_cache_drop_memo(KanMemo *memo);
/* In a deterministic category, drops the idle weak entries whose results nothing else holds. It is a safe
 * point. */
void kan_cache_shed(KanCategory *cat);

#endif
