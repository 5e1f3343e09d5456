/* One call of ParList, the tasks that it is cut into, and the workers that do them. */
#ifndef KAN_CAP_PARALLEL_WORK_H
#define KAN_CAP_PARALLEL_WORK_H

#include "cap/parallel/child.h"
#include "cap/parallel/shared.h"

typedef struct {
    KanList *items; /* may have holes */
    KanValue *function;
    uint64_t seed;
    KanShared shared;
    void (*enter_worker)(void); /* may be NULL */
} KanWork;

/* Consecutive items, counted from 0. */
typedef struct {
    size_t first, count;
} KanTask;

/* A worker gives back the rest of a task that has taken this long. */
enum { KAN_TASK_MICROSECONDS = 5000 };

/* The start of a reply. What the items printed follows, and then their results or else the error's message.
 */
typedef struct {
    KanTask task;
    size_t done;
    int64_t microseconds;
    size_t printed;    /* in bytes */
    size_t failed_at;  /* the position of the item, or 0 */
    size_t error_code; /* a KanErrorCode */
} KanReply;

/* Starts as zero. Its process is forked at the first task. */
typedef struct {
    KanChild child;
    KanTask task;              /* of no items while it is free */
    volatile size_t *position; /* of the item at hand, in memory that both processes see */
} KanItemWorker;

/* Whether this process is a worker. */
bool kan_is_item_worker(void);
/* The function's value at an item that is no hole, with the random numbers of that item. */
KanValue *kan_do_item(const KanWork *work, size_t index);

/* NULL once the task is under way; else the reply that says why it is not. */
GBytes *kan_assign_task(KanItemWorker *worker, const KanWork *work, KanTask task);
/* Waits for the reply. If the worker has died, the reply says so. */
GBytes *kan_collect_reply(KanItemWorker *worker);
void kan_dismiss_workers(KanItemWorker *workers, size_t count);

#endif
