/* The birth and death of a value. */
#include "core/memory/blocks.h"
#include "core/memory/collector.h"

#include <string.h>

enum { FIRST_THRESHOLD = 20000, FIRST_DEBT_LIMIT = 32 << 20 };

KanTracked kan_tracked = {.count = 1, .threshold = FIRST_THRESHOLD, .debt_limit = FIRST_DEBT_LIMIT};
static size_t live_values;

size_t kan_live_values(void) {
    return live_values;
}

void kan_note_allocation(size_t bytes) {
    kan_tracked.debt += bytes;
    if (kan_tracked.debt >= kan_tracked.debt_limit)
        kan_runtime.chores = kan_tracked.collection_due = true;
}

static void track(KanValue *value) {
    if (G_UNLIKELY(kan_tracked.count >= kan_tracked.capacity)) {
        kan_tracked.capacity = MAX(4096, kan_tracked.capacity * 2);
        kan_tracked.values = g_renew(KanValue *, kan_tracked.values, kan_tracked.capacity);
    }
    value->slot = kan_tracked.count++;
    kan_tracked.values[value->slot] = value;
    if (G_UNLIKELY(kan_tracked.count >= kan_tracked.threshold))
        kan_runtime.chores = kan_tracked.collection_due = true;
}

static void untrack(KanValue *value) {
    KanValue *last = kan_tracked.values[--kan_tracked.count];
    kan_tracked.values[value->slot] = last;
    last->slot = value->slot;
}

/* A program that piles up small values must meet an error while there is still room to report it. */
static void watch_growth(void) {
    enum { EVERY = 1 << 16 };
    static size_t next_look = EVERY;
    if (G_LIKELY(live_values < next_look && live_values + (size_t)2 * EVERY >= next_look))
        return;
    if (live_values >= next_look)
        kan_watch_memory((uint64_t)live_values * 4 * sizeof(KanValue *));
    next_look = live_values + EVERY;
}

KanValue *kan_allocate(const KanClass *cls, KanType *type, size_t size) {
    size_t size_class = size <= KAN_BLOCK_MAX ? kan_size_class(size) : 0;
    KanValue *value = size_class != 0 ? kan_take_block(size_class) : kan_resize_buffer(NULL, size, 1);
    if (value == NULL)
        return NULL;
    memset(value + 1, 0, size - sizeof *value);
    *value =
        (KanValue){.references = 1, .cls = cls, .type = kan_ref(type), .size_class = (uint16_t)size_class};
    if (cls->traverse != NULL)
        track(value);
    live_values++;
    watch_growth();
    return kan_adopt(value);
}

void kan_visit(KanVisitor *visitor, KanAny child) {
    if (kan_on_heap(child.value) && child.value->slot != 0)
        visitor->visit(visitor, child.value);
}

void kan_traverse(const KanValue *value, KanVisitor *visitor) {
    if (value->flags & KAN_FLAG_CLEARED)
        return;
    value->cls->traverse(value, visitor);
    kan_visit(visitor, value->type);
    if (value->flags & KAN_FLAG_FINALISER)
        kan_visit(visitor, kan_finaliser_of(value));
}

void kan_clear(KanValue *value) {
    if (value->flags & KAN_FLAG_CLEARED)
        return;
    value->flags |= KAN_FLAG_CLEARED;
    if (value->cls->clear != NULL)
        value->cls->clear(value);
    KanType *type = value->type;
    value->type = NULL;
    kan_unref(type);
}

static void free_value(KanValue *value) {
    kan_clear(value);
    if (value->slot != 0)
        untrack(value);
    live_values--;
    if (value->size_class != 0)
        kan_give_block(value, value->size_class);
    else
        g_free(value);
}

/* Freeing recurses only so deep. Beyond that, values wait in a list, so that any nesting can be freed. */
void kan_destroy(KanValue *value) {
    enum { MAX_DEPTH = 32 };
    static unsigned depth;
    static GSList *postponed;
    if (G_UNLIKELY(value->flags & (KAN_FLAG_WEAK_TARGET | KAN_FLAG_FINALISER))) {
        if (value->flags & KAN_FLAG_WEAK_TARGET)
            kan_forget_weak(value);
        if (value->flags & KAN_FLAG_FINALISER) {
            kan_queue_finaliser(value);
            return;
        }
    }
    if (G_UNLIKELY(depth == MAX_DEPTH)) {
        postponed = g_slist_prepend(postponed, value);
        return;
    }
    depth++;
    free_value(value);
    while (G_UNLIKELY(postponed != NULL) && depth == 1) {
        KanValue *next = postponed->data;
        postponed = g_slist_delete_link(postponed, postponed);
        free_value(next);
    }
    depth--;
}
