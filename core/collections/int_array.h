/* The values of KanInts: immutable built-in lists whose entries are machine integers. */
#ifndef KAN_CORE_COLLECTIONS_INT_ARRAY_H
#define KAN_CORE_COLLECTIONS_INT_ARRAY_H

#include "core/memory/heap.h"

G_BEGIN_DECLS

typedef struct {
    KanValue header;
    size_t length;
    int64_t entries[];
} KanIntArray;

extern const KanClass kan_int_array_class;

static inline bool kan_is_int_array(const KanValue *value) {
    return kan_is_a(value, &kan_int_array_class);
}

/* Whether it lies in IsRange. Method selection asks often, so the array remembers the answer. */
bool kan_int_array_is_range(KanIntArray *array);
/* Likewise, whether it ascends strictly. */
bool kan_int_array_is_set(KanIntArray *array);

G_END_DECLS

#endif
