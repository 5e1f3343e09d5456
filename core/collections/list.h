/* The layout of plain lists, for the layers that read them in hot paths. */
#ifndef KAN_CORE_COLLECTIONS_LIST_H
#define KAN_CORE_COLLECTIONS_LIST_H

#include "core/memory/heap.h"

G_BEGIN_DECLS

struct KanList {
    KanValue header;
    KanValue **items; /* retained; NULL marks a hole */
    size_t length;
    size_t capacity;
};

extern const KanClass kan_list_class;

static inline bool kan_is_plain_list(const KanValue *value) {
    return kan_is_a(value, &kan_list_class);
}

/* A new empty mutable list with room for `capacity` entries. */
KanList *kan_list_with_capacity(size_t capacity);

G_END_DECLS

#endif
