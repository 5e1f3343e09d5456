/* What the files of core/memory know of each other. */
#ifndef KAN_CORE_MEMORY_COLLECTOR_H
#define KAN_CORE_MEMORY_COLLECTOR_H

#include "core/memory/heap.h"

/* Every value that can hold others. Slot 0 is unused, so that it can mean "not tracked". */
typedef struct {
    KanValue **values;
    uint32_t count;
    uint32_t capacity;
    size_t threshold;  /* a collection is due at this number of live values ... */
    size_t debt;       /* ... or when the large allocations since the last one ... */
    size_t debt_limit; /* ... have reached this */
    bool collection_due;
    size_t live;      /* all values on the heap, tracked or not */
    size_t milestone; /* before `live` reaches this, there is room in `values` and nothing to look at */
    size_t noted;     /* the bytes of all large allocations so far */
} KanTracked;

extern __attribute__((visibility("hidden"))) KanTracked kan_tracked;

struct KanVisitor {
    void (*visit)(KanVisitor *visitor, KanValue *child);
};

/* Visits all that a value retains: its class's children, its type and its finaliser. */
void kan_traverse(const KanValue *value, KanVisitor *visitor);
/* Releases all that, once. */
void kan_clear(KanValue *value);
void kan_collect_cycles(void);
/* Has the next kan_check_progress fail if the process could not allocate that much, and a reserve. */
void kan_watch_memory(uint64_t bytes);

/* Empties the weak pointer to a value that has KAN_FLAG_WEAK_TARGET. */
void kan_forget_weak(KanValue *target);

/* For a value that has KAN_FLAG_FINALISER. */
KanValue *kan_finaliser_of(const KanValue *value);
/* Retains the value until its finaliser has run. */
void kan_queue_finaliser(KanValue *value);
void kan_run_finalisers(void);
/* Sorts tracked values so that each comes before those that it reaches without being reached by them. Only
 * slots whose `outside` count is 0 are followed. */
void kan_sort_owners_first(GPtrArray *values, const uint32_t *outside);

#endif
