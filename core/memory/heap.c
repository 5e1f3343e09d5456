/* The birth and death of a value. */
#include "core/memory/birth.h"

#include <string.h>

enum { FIRST_THRESHOLD = 20000, FIRST_DEBT_LIMIT = 32 << 20, GROWTH_BETWEEN_LOOKS = 1 << 16 };

KanTracked kan_tracked = {.count = 1, .threshold = FIRST_THRESHOLD, .debt_limit = FIRST_DEBT_LIMIT};

static struct {
    size_t unwatched;
    size_t next_look;
    unsigned depth;
    GSList *postponed;
} state = {.next_look = GROWTH_BETWEEN_LOOKS};

size_t kan_live_values(void) {
    return kan_tracked.live;
}

void kan_note_allocation(size_t bytes) {
    enum { LOOK_EVERY = 32 << 20 };
    if ((state.unwatched += bytes) >= LOOK_EVERY) {
        state.unwatched = 0;
        kan_watch_memory(0);
    }
    kan_tracked.noted += bytes;
    kan_tracked.debt += bytes;
    if (kan_tracked.debt >= kan_tracked.debt_limit)
        kan_runtime.chores = kan_tracked.collection_due = true;
}

/* A program that piles up small values must meet an error while there is still room to report it. */
static void watch_growth(void) {
    if (kan_tracked.live >= state.next_look)
        kan_watch_memory((uint64_t)kan_tracked.live * 4 * sizeof(KanValue *));
    if (kan_tracked.live >= state.next_look ||
        kan_tracked.live + (size_t)2 * GROWTH_BETWEEN_LOOKS < state.next_look)
        state.next_look = kan_tracked.live + GROWTH_BETWEEN_LOOKS;
}

/* The tracked values are among the live ones, so room for as many as the milestone is enough. */
void kan_heap_milestone(void) {
    enum { STRIDE = 1024 };
    kan_tracked.milestone = kan_tracked.live + STRIDE;
    if (kan_tracked.milestone >= kan_tracked.capacity) {
        kan_tracked.capacity = (uint32_t)MIN(UINT32_MAX, kan_tracked.milestone * 2);
        kan_tracked.values = g_renew(KanValue *, kan_tracked.values, kan_tracked.capacity);
    }
    if (kan_tracked.live >= kan_tracked.threshold)
        kan_runtime.chores = kan_tracked.collection_due = true;
    watch_growth();
}

KanValue *kan_allocate(const KanClass *cls, KanType *type, size_t size) {
    if (G_UNLIKELY(size > KAN_BLOCK_MAX)) {
        KanValue *large = kan_resize_buffer(NULL, size, 1);
        return large == NULL ? NULL : kan_christen(memset(large, 0, size), cls, type, 0);
    }
    KanValue *value = kan_allocate_small(cls, type, size);
    memset(value + 1, 0, size - sizeof *value);
    return value;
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

static inline void clear(KanValue *value) {
    value->flags |= KAN_FLAG_CLEARED;
    if (value->cls->clear != NULL)
        value->cls->clear(value);
    kan_unref(g_steal_pointer(&value->type));
}

void kan_clear(KanValue *value) {
    if (!(value->flags & KAN_FLAG_CLEARED))
        clear(value);
}

static inline void free_value(KanValue *value) {
    if (G_LIKELY(!(value->flags & KAN_FLAG_CLEARED)))
        clear(value);
    if (value->slot != 0) {
        KanValue *last = kan_tracked.values[--kan_tracked.count];
        kan_tracked.values[value->slot] = last;
        last->slot = value->slot;
    }
    kan_tracked.live--;
    if (G_LIKELY(value->size_class != 0))
        kan_give_block(value, value->size_class);
    else
        g_free(value);
}

/* Freeing recurses only so deep. Beyond that, values wait in a list, so that any nesting can be freed. */
enum { MAX_DEPTH = 32 };

/* Returns whether the value can be freed now. */
static G_GNUC_NO_INLINE bool take_leave(KanValue *value) {
    if (value->flags & KAN_FLAG_WEAK_TARGET)
        kan_forget_weak(value);
    if (value->flags & KAN_FLAG_FINALISER)
        kan_queue_finaliser(value);
    else if (state.depth == MAX_DEPTH)
        state.postponed = g_slist_prepend(state.postponed, value);
    else
        return true;
    return false;
}

static G_GNUC_NO_INLINE void free_postponed(void) {
    while (state.postponed != NULL) {
        KanValue *next = state.postponed->data;
        state.postponed = g_slist_delete_link(state.postponed, state.postponed);
        free_value(next);
    }
}

void kan_destroy(KanValue *value) {
    if (G_UNLIKELY((value->flags & (KAN_FLAG_WEAK_TARGET | KAN_FLAG_FINALISER)) ||
                   state.depth == MAX_DEPTH) &&
        !take_leave(value))
        return;
    state.depth++;
    free_value(value);
    if (G_UNLIKELY(state.postponed != NULL) && state.depth == 1)
        free_postponed();
    state.depth--;
}
