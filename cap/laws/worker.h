/* A child process, and what it consumes. */
#ifndef KAN_CAP_LAWS_WORKER_H
#define KAN_CAP_LAWS_WORKER_H

#include <kan/value.h>
#include <sys/types.h>

typedef struct {
    pid_t pid;    /* 0 while there is no process */
    int lifeline; /* a pipe that closes when it ends */
    int status;   /* as from waitpid, once it has ended */
    double processor_time;
    int64_t measured_at;
} KanWorker;

/* Like fork: 0 in the child, which dies with its parent, and -1 on a failure, which is recorded. */
pid_t kan_worker_fork(KanWorker *worker);
/* Ends the calling child process. */
G_GNUC_NORETURN void kan_worker_exit(void);
/* Whether the calling process has lost memory, if it was built with LeakSanitizer; that prints its report. */
bool kan_worker_has_leaked(void);

/* Returns when one of them ends, or else after a moment. */
void kan_workers_wait(const KanWorker *const *workers, size_t count);
/* If it has ended, it is then gone. */
bool kan_worker_has_ended(KanWorker *worker);
/* Ends it, and the programs that it started. */
void kan_worker_kill(KanWorker *worker);

typedef struct {
    /* Since the last measurement: the processor time of the worker and its programs, and the time for which
     * all of them slept. Waiting for a processor does not count, so the machine's load does not matter. */
    double seconds;
    uint64_t bytes; /* that they hold now */
    bool delegates; /* it has started a program */
} KanUsage;
KanUsage kan_worker_measure(KanWorker *worker);

#endif
