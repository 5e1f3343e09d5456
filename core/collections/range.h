/* Ranges: lists of small integers with a constant step, whose entries are not stored. A mutable range turns
 * into a plain list, in place, when it is changed. */
#ifndef KAN_CORE_COLLECTIONS_RANGE_H
#define KAN_CORE_COLLECTIONS_RANGE_H

#include "core/memory/heap.h"

G_BEGIN_DECLS

typedef struct {
    KanValue header;
    int64_t first;
    size_t length; /* at least 2: shorter ranges are plain lists */
    int64_t step;
} KanRange;

extern const KanClass kan_range_class;

static inline bool kan_is_range(const KanValue *value) {
    return kan_is_a(value, &kan_range_class);
}

/* The entry at an index that counts from 0. */
static inline KanValue *kan_range_entry(const KanRange *range, size_t index) {
    return kan_small(range->first + (int64_t)index * range->step);
}

/* [ first, second .. last ], mutable. second is NULL for [ first .. last ]. */
KanValue *kan_range_between(KanValue *first, KanValue *second, KanValue *last);
/* The same from numbers. All entries must be small integers, and the step not 0. */
KanValue *kan_range_of(int64_t first, int64_t step, size_t length);
/* The position of a value, or 0. */
size_t kan_range_position(const KanRange *range, const KanValue *value);

G_END_DECLS

#endif
