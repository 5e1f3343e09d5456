/* The cycle collector. A value with more references than the tracked values account for is held from
 * outside; what no such value reaches is garbage. So nobody has to declare roots. */
#include "core/memory/collector.h"

typedef struct {
    KanVisitor visitor;
    uint32_t *outside; /* by slot: references from outside; after marking, 0 only for garbage */
    uint32_t *pending; /* slots that are alive, and whose children are yet to be marked */
    size_t pending_count;
    size_t edges;
} Collection;

static void discount(KanVisitor *visitor, KanValue *child) {
    Collection *collection = (Collection *)visitor;
    collection->outside[child->slot]--;
    collection->edges++;
}

static void mark_alive(KanVisitor *visitor, KanValue *child) {
    Collection *collection = (Collection *)visitor;
    if (collection->outside[child->slot] == 0) {
        collection->outside[child->slot] = 1;
        collection->pending[collection->pending_count++] = child->slot;
    }
}

static void mark_pending(Collection *collection) {
    collection->visitor.visit = mark_alive;
    while (collection->pending_count > 0)
        kan_traverse(kan_tracked.values[collection->pending[--collection->pending_count]],
                     &collection->visitor);
}

static void find_garbage(Collection *collection) {
    collection->visitor.visit = discount;
    for (uint32_t slot = 1; slot < kan_tracked.count; slot++) {
        collection->outside[slot] += kan_tracked.values[slot]->references;
        kan_traverse(kan_tracked.values[slot], &collection->visitor);
    }
    for (uint32_t slot = 1; slot < kan_tracked.count; slot++)
        if (collection->outside[slot] != 0)
            collection->pending[collection->pending_count++] = slot;
    mark_pending(collection);
}

/* A finaliser may read all that its value reaches, so that much of the garbage lives on for now. */
static void spare_for_finalisers(Collection *collection) {
    g_autoptr(GPtrArray) waiting = g_ptr_array_new();
    for (uint32_t slot = 1; slot < kan_tracked.count; slot++) {
        KanValue *value = kan_tracked.values[slot];
        if (collection->outside[slot] != 0)
            continue;
        if (value->flags & KAN_FLAG_WEAK_TARGET)
            kan_forget_weak(value);
        if (value->flags & KAN_FLAG_FINALISER)
            g_ptr_array_add(waiting, value);
    }
    if (waiting->len > 1)
        kan_sort_owners_first(waiting, collection->outside);
    for (guint i = 0; i < waiting->len; i++) {
        mark_alive(&collection->visitor, waiting->pdata[i]);
        mark_pending(collection);
    }
    for (guint i = 0; i < waiting->len; i++)
        kan_queue_finaliser(waiting->pdata[i]);
}

/* All the garbage is retained first, so that none of it is freed while its neighbours are cleared. */
static void free_garbage(const Collection *collection) {
    g_autoptr(GPtrArray) garbage = g_ptr_array_new();
    for (uint32_t slot = 1; slot < kan_tracked.count; slot++)
        if (collection->outside[slot] == 0)
            g_ptr_array_add(garbage, kan_ref(kan_tracked.values[slot]));
    for (guint i = 0; i < garbage->len; i++)
        kan_clear(garbage->pdata[i]);
    for (guint i = garbage->len; i > 0; i--)
        kan_unref((KanValue *)garbage->pdata[i - 1]);
}

/* The next collection waits for as much new material as this one found alive, so the cost for each value
 * is constant. */
static void schedule_next(size_t live_edges) {
    enum { MIN_GROWTH = 5000, MIN_DEBT = 32 << 20, DEBT_PER_VALUE = 256 };
    size_t work = kan_tracked.count + live_edges / 8;
    kan_tracked.threshold = kan_tracked.live + MAX(MIN_GROWTH, work);
    kan_tracked.milestone = kan_tracked.live;
    kan_tracked.debt_limit = MAX(MIN_DEBT, work * DEBT_PER_VALUE);
    kan_tracked.debt = 0;
    kan_tracked.collection_due = false;
}

void kan_collect_cycles(void) {
    uint32_t count = kan_tracked.count;
    Collection collection = {.outside = g_try_new0(uint32_t, count), .pending = g_try_new(uint32_t, count)};
    if (collection.outside != NULL && collection.pending != NULL) {
        find_garbage(&collection);
        spare_for_finalisers(&collection);
        free_garbage(&collection);
    }
    g_free(collection.outside);
    g_free(collection.pending);
    schedule_next(collection.edges / count * kan_tracked.count);
}
