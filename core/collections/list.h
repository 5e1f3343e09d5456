/* The layout of plain lists, for the layers that read them in hot paths. */
#ifndef KAN_CORE_COLLECTIONS_LIST_H
#define KAN_CORE_COLLECTIONS_LIST_H

#include "core/memory/heap.h"

G_BEGIN_DECLS

struct KanList {
    KanValue header;
    KanValue **items; /* retained; NULL marks a hole */
    size_t length;    /* the last entry is bound */
    size_t capacity;
};

/* What is known of a plain list. kan_list_put clears it. */
enum {
    KAN_FLAG_ASCENDING = KAN_FLAG_FIRST_FREE,     /* a set of small integers */
    KAN_FLAG_SET = KAN_FLAG_FIRST_FREE << 1,      /* strictly ascending, and no entry is mutable */
    KAN_FLAG_DISTINCT = KAN_FLAG_FIRST_FREE << 2, /* free of duplicates, and no entry is mutable */
    KAN_LIST_FACTS = KAN_FLAG_ASCENDING | KAN_FLAG_SET | KAN_FLAG_DISTINCT,
};

/* The entries take 1 GB then. Ranges and user-defined lists may be longer. */
#define KAN_LIST_LENGTH_LIMIT (UINT64_C(1) << 27)

extern const KanClass kan_list_class;

static inline bool kan_is_plain_list(const KanValue *value) {
    return kan_is_a(value, &kan_list_class);
}

/* A new empty mutable list with room for `capacity` entries. */
KanList *kan_list_with_capacity(size_t capacity);

/* Fills a list that is known to have room. entry may be NULL, for a hole; then call kan_list_trim last. */
static inline void kan_list_push(KanList *list, KanAny entry) {
    list->items[list->length++] = kan_ref_value(entry);
}

/* These ignore mutability and the class, so they serve positional objects too. Positions count from 1. */
static inline KanValue *kan_list_peek(const KanList *list, size_t position) {
    return position - 1 < list->length ? list->items[position - 1] : NULL;
}
bool kan_list_reserve(KanList *list, size_t capacity);
/* A NULL entry unbinds the position. */
bool kan_list_put(KanList *list, size_t position, KanValue *entry);
/* Drops the holes at the end. */
void kan_list_trim(KanList *list);
/* A new mutable plain list with the same entries. */
KanList *kan_list_copy(const KanList *list);
void kan_list_clear(KanValue *value);
void kan_list_traverse(const KanValue *value, KanVisitor *visitor);

/* Fails if the length is past the limit. */
bool kan_check_list_length(uint64_t length);
void kan_note_unbound_position(size_t position, size_t length);
/* Fails, saying that the value cannot be changed, unless it has KAN_FLAG_MUTABLE. */
bool kan_check_mutable(const KanValue *value);

G_END_DECLS

#endif
