/* The values that a worker has in common with the caller of ParList. A result mentions one by its number, and
 * so comes back in the caller's own category, ring or group, even if that could not be saved. */
#ifndef KAN_CAP_PARALLEL_SHARED_H
#define KAN_CAP_PARALLEL_SHARED_H

#include <kan/value.h>

typedef struct {
    KanList *values;      /* the scope owns it */
    GHashTable *numbers;  /* from a value to its position there; to 0 for lists and other mutable values */
    uint64_t fingerprint; /* the same on ranks that have found the same values in the same order */
} KanShared;

bool kan_shared_init(void);

/* All that the items, the function and the objects in global variables lead to. Clear it even after a
 * failure. */
bool kan_find_shared(KanShared *shared, KanList *items, KanValue *function);
void kan_clear_shared(KanShared *shared);

/* The value in the saving format, as a string; and the way back. */
KanValue *kan_pack(const KanShared *shared, KanValue *value);
KanValue *kan_unpack_value(const KanShared *shared, const char *bytes, size_t length);

#endif
