/* kan_allocate inline, for the few kinds of value that are made by the million. */
#ifndef KAN_CORE_MEMORY_BIRTH_H
#define KAN_CORE_MEMORY_BIRTH_H

#include "core/memory/blocks.h"
#include "core/memory/collector.h"

/* Makes room for one more tracked value, and sees whether a collection is due or memory is short. */
void kan_heap_milestone(void);

/* Gives memory a header and hands it to the current scope. The caller fills in the rest before any safe
 * point. */
static inline KanValue *kan_christen(KanValue *value, const KanClass *cls, KanType *type, size_t size_class) {
    *value = (KanValue){.references = 1, .cls = cls, .type = type, .size_class = (uint16_t)size_class};
    if (type != NULL)
        ((KanValue *)type)->references++;
    if (G_UNLIKELY(++kan_tracked.live >= kan_tracked.milestone))
        kan_heap_milestone();
    if (cls->traverse != NULL) {
        value->slot = kan_tracked.count++;
        kan_tracked.values[value->slot] = value;
    }
    if (G_UNLIKELY(kan_runtime.count == kan_runtime.capacity))
        kan_scope_grow();
    return kan_runtime.held[kan_runtime.count++] = value;
}

/* For a size up to KAN_BLOCK_MAX. Only the header is initialized. */
static inline KanValue *kan_allocate_small(const KanClass *cls, KanType *type, size_t size) {
    return kan_christen(kan_take_block(kan_size_class(size)), cls, type, kan_size_class(size));
}

#endif
