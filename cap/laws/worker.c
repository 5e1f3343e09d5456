/* Nothing here allocates, so that each worker inherits the same heap, in whatever order they start. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for pipe2
#endif
#include "cap/laws/worker.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define MOMENT_MS 25

// NOLINTNEXTLINE: the sanitizer's own name
extern int __lsan_do_recoverable_leak_check(void) __attribute__((weak));

static void settle_in(pid_t parent) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
    /* Outside the terminal's process group, a primitive that prints could be stopped for it. */
    (void)signal(SIGTTOU, SIG_IGN);
    (void)signal(SIGTTIN, SIG_IGN);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
}

pid_t kan_worker_fork(KanWorker *worker) {
    int ends[2] = {-1, -1};
    pid_t parent = getpid();
    fflush(NULL);
    pid_t pid = pipe2(ends, O_CLOEXEC) == 0 ? fork() : -1;
    if (pid == 0) {
        settle_in(parent);
        return 0;
    }
    if (pid < 0) {
        kan_set_error(KAN_ERROR_LIMIT, "cannot start a process for the check: %s", g_strerror(errno));
        close(ends[0]);
    } else {
        setpgid(pid, pid);
        *worker = (KanWorker){.pid = pid, .lifeline = ends[0], .measured_at = g_get_monotonic_time()};
    }
    close(ends[1]);
    return pid;
}

void kan_worker_exit(void) {
    fflush(stdout);
    _exit(EXIT_SUCCESS);
}

bool kan_worker_has_leaked(void) {
    return __lsan_do_recoverable_leak_check != NULL && __lsan_do_recoverable_leak_check() != 0;
}

void kan_workers_wait(const KanWorker *const *workers, size_t count) {
    struct pollfd *lifelines = g_newa(struct pollfd, count + 1);
    for (size_t i = 0; i < count; i++)
        lifelines[i] = (struct pollfd){.fd = workers[i]->lifeline, .events = POLLIN};
    /* The pipe closes a little before the process can be waited for. */
    if (poll(lifelines, count, MOMENT_MS) > 0)
        g_usleep(200);
}

void kan_worker_kill(KanWorker *worker) {
    if (worker->pid == 0)
        return;
    kill(-worker->pid, SIGKILL);
    while (waitpid(worker->pid, &worker->status, 0) < 0 && errno == EINTR)
        ;
    close(worker->lifeline);
    worker->pid = 0;
}

bool kan_worker_has_ended(KanWorker *worker) {
    siginfo_t info = {0};
    if (waitid(P_PID, (id_t)worker->pid, &info, WEXITED | WNOHANG | WNOWAIT) == 0 && info.si_pid == 0)
        return false;
    kan_worker_kill(worker);
    return true;
}

/* ---- Measuring, by /proc ---- */

typedef struct {
    uint64_t ticks;
    uint64_t pages;
    size_t processes;
    bool awake;
} FamilyTally;

static bool read_small_file(const char *path, char *text, size_t size) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    ssize_t length = file < 0 ? -1 : read(file, text, size - 1);
    if (file >= 0)
        close(file);
    text[MAX(length, 0)] = '\0';
    return length > 0;
}

static void tally_family(FamilyTally *tally, long pid) {
    /* The fields of proc(5): the own and the waited-for children's times, and the resident pages. */
    enum { STATE = 3, FIRST_TIME = 14, LAST_TIME = 17, PAGES = 24 };
    char path[64];
    char text[1024];
    snprintf(path, sizeof path, "/proc/%ld/stat", pid);
    char *at = read_small_file(path, text, sizeof text) ? strrchr(text, ')') : NULL;
    if (at == NULL || strlen(at) < 3)
        return;
    tally->processes++;
    tally->awake |= at[2] != 'S' && at[2] != 'Z';
    at += 3;
    for (int field = STATE + 1; field <= PAGES; field++) {
        uint64_t number = strtoull(at, &at, 10);
        tally->ticks += field >= FIRST_TIME && field <= LAST_TIME ? number : 0;
        tally->pages += field == PAGES ? number : 0;
    }
    snprintf(path, sizeof path, "/proc/%ld/task/%ld/children", pid, pid);
    read_small_file(path, text, sizeof text);
    at = text;
    for (long child; (child = strtol(at, &at, 10)) > 0;)
        tally_family(tally, child);
}

KanUsage kan_worker_measure(KanWorker *worker) {
    FamilyTally tally = {0};
    tally_family(&tally, worker->pid);
    int64_t now = g_get_monotonic_time();
    double total = (double)tally.ticks / (double)sysconf(_SC_CLK_TCK);
    double seconds = MAX(total - worker->processor_time, 0);
    /* After a longer gap it was this process that had to wait, and what the worker did is unknown. */
    if (seconds == 0 && !tally.awake)
        seconds = (double)MIN(now - worker->measured_at, (int64_t)2000 * MOMENT_MS) / G_USEC_PER_SEC;
    worker->processor_time = total;
    worker->measured_at = now;
    return (KanUsage){seconds, tally.pages * (uint64_t)sysconf(_SC_PAGESIZE), tally.processes > 1};
}
