/* Sharing the jobs out among child processes, so that the result is as if they had been done in order.
 *
 * The jobs are cut into batches, whose number does not depend on the machine. Each batch starts in a new
 * process, so it cannot matter which others ran before. The one thing that a batch hands on is a primitive
 * that is set aside; then the later batches start anew. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for memfd_create
#endif
#include "cap/laws/casualty.h"
#include "cap/laws/heap_audit.h"
#include "cap/laws/watch.h"

#include <errno.h>
#include <sys/mman.h>
#include <unistd.h>

#define MAX_BATCHES 24
/* So many cases make the start of a process worth while. */
#define CASES_PER_BATCH 4000
/* The seconds of processor time after which no larger cases are tried, however little work was counted. */
#define GROWTH_SECONDS 16.0

typedef struct {
    size_t job;
    const char *set_aside; /* may be NULL */
    KanCasualty casualty;
} Loss;

typedef struct {
    size_t first, next, end; /* of its jobs */
    size_t stop_case;        /* for the job `next` */
    KanScrutiny scrutiny;
    KanCasualty pending; /* what the scrutiny is about */
    GArray *losses;
    double growth_seconds;
    int file;
    KanWorker worker;
    KanMeter meter;
    KanWhereabouts *shared;
} Batch;

typedef struct {
    KanInquiry *inquiry;
    const KanJob *jobs;
    size_t job_count;
    size_t cores;
    size_t count;
    Batch *batches;
} Schedule;

/* ---- In a worker ---- */

static void set_aside_losses(const Schedule *schedule, const Batch *last) {
    for (const Batch *batch = schedule->batches; batch <= last; batch++)
        for (size_t i = 0; i < batch->losses->len; i++)
            if (g_array_index(batch->losses, Loss, i).set_aside != NULL)
                kan_feature_set_add(schedule->inquiry->set_aside,
                                    g_array_index(batch->losses, Loss, i).set_aside);
}

static KanEnding work(const Schedule *schedule, const Batch *batch) {
    KanInquiry *inquiry = schedule->inquiry;
    KanWhereabouts *here = batch->shared;
    kan_share_whereabouts(here);
    set_aside_losses(schedule, batch);
    if (inquiry->growth_work > 0 || batch->scrutiny != KAN_SCRUTINY_NONE)
        kan_heap_audit_prepare();
    for (; here->job < batch->end; here->job++) {
        kan_forget_findings(inquiry);
        if (!kan_do_job(inquiry, &schedule->jobs[here->job]))
            return KAN_END_INTERRUPTED;
        if (batch->scrutiny != KAN_SCRUTINY_NONE)
            return KAN_END_DONE;
        kan_audit_heap();
        if (!kan_send_findings(inquiry, batch->file))
            return KAN_END_INTERRUPTED;
    }
    return kan_worker_has_leaked() ? KAN_END_LEAK : KAN_END_DONE;
}

/* ---- One batch ---- */

static double growth_allowance(const Schedule *schedule) {
    enum { USUAL_CASES = 150 };
    return GROWTH_SECONDS * MAX(1, (double)schedule->inquiry->options.cases / USUAL_CASES) /
           (double)schedule->count;
}

static bool start(const Schedule *schedule, Batch *batch) {
    *batch->shared = (KanWhereabouts){.scrutiny = batch->scrutiny,
                                      .stop_job = batch->next,
                                      .stop_case = batch->stop_case,
                                      .hurry = batch->scrutiny == KAN_SCRUTINY_NONE &&
                                               batch->growth_seconds > growth_allowance(schedule),
                                      .job = batch->next,
                                      .spoiler = KAN_NO_OP};
    batch->meter = (KanMeter){0};
    pid_t pid = kan_worker_fork(&batch->worker);
    if (pid == 0) {
        batch->shared->ending = work(schedule, batch);
        kan_worker_exit();
    }
    return pid > 0;
}

static void go_on(Batch *batch, size_t job, size_t stop_case, KanScrutiny scrutiny) {
    batch->next = job;
    batch->stop_case = stop_case;
    batch->scrutiny = scrutiny;
}

static void rewind_batch(Batch *batch) {
    kan_worker_kill(&batch->worker);
    go_on(batch, batch->first, KAN_NO_CASE, KAN_SCRUTINY_NONE);
    g_array_set_size(batch->losses, 0);
    batch->growth_seconds = 0;
    G_GNUC_UNUSED int cut = ftruncate(batch->file, 0);
    lseek(batch->file, 0, SEEK_SET);
}

/* The job is done again: without the primitive, or else up to the case in question. */
static void accept_loss(const Schedule *schedule, Batch *batch, const KanCasualty *casualty) {
    const KanWhereabouts *at = &casualty->at;
    const KanOp *op = casualty->excusable ? NULL : kan_casualty_primitive(casualty);
    bool forges = at->phase == KAN_PHASE_FORGING || at->phase == KAN_PHASE_FORGED;
    Loss loss = {at->job, forges ? kan_forging : op != NULL ? op->name : NULL, *casualty};
    if (at->phase != KAN_PHASE_REVIEW)
        g_array_append_val(batch->losses, loss);
    if (loss.set_aside == NULL) {
        bool progresses = at->ordinal > 0 && at->depth + casualty->excusable > 0;
        go_on(batch, at->job + !progresses, progresses ? at->ordinal : KAN_NO_CASE, KAN_SCRUTINY_NONE);
        return;
    }
    go_on(batch, at->job, KAN_NO_CASE, KAN_SCRUTINY_NONE);
    for (Batch *later = batch + 1; later < schedule->batches + schedule->count; later++)
        rewind_batch(later);
}

static bool is_crash(const KanCasualty *casualty) {
    return casualty->fate == KAN_FATE_CRASH || casualty->fate == KAN_FATE_DAMAGE;
}

/* A sudden end is repeated twice: to find the case that damaged the heap, if one did, and then the call. */
static void investigate(const Schedule *schedule, Batch *batch, KanCasualty casualty) {
    const KanWhereabouts *at = &casualty.at;
    casualty.excusable |= at->phase == KAN_PHASE_REVIEW || at->phase == KAN_PHASE_FORGING;
    if (batch->scrutiny != KAN_SCRUTINY_NONE && is_crash(&casualty) != is_crash(&batch->pending)) {
        accept_loss(schedule, batch, &batch->pending);
    } else if (batch->scrutiny == KAN_SCRUTINY_CALLS) {
        casualty.fate = is_crash(&casualty) ? casualty.fate : batch->pending.fate;
        accept_loss(schedule, batch, at->depth > 0 && !casualty.excusable ? &casualty : &batch->pending);
    } else if (casualty.excusable && (!is_crash(&casualty) || batch->scrutiny == KAN_SCRUTINY_CASES)) {
        accept_loss(schedule, batch, &casualty);
    } else {
        bool first = batch->scrutiny == KAN_SCRUTINY_NONE && is_crash(&casualty);
        batch->pending = casualty;
        go_on(batch, at->job, at->ordinal + 1, first ? KAN_SCRUTINY_CASES : KAN_SCRUTINY_CALLS);
    }
}

static bool see_off(const Schedule *schedule, Batch *batch) {
    const KanWhereabouts *at = batch->shared;
    if (at->ending == KAN_END_INTERRUPTED)
        kan_set_error(KAN_ERROR_INTERRUPTED, "interrupted");
    else if (at->ending == KAN_END_LEAK)
        kan_set_error(KAN_ERROR_FAILED, "the check of %s leaked memory: see LeakSanitizer's report",
                      schedule->inquiry->name);
    else if (at->ending == KAN_END_DONE && batch->scrutiny != KAN_SCRUTINY_NONE)
        accept_loss(schedule, batch, &batch->pending);
    else if (at->job >= batch->end)
        batch->next = batch->end;
    else
        investigate(schedule, batch,
                    (KanCasualty){.fate = at->ending == KAN_END_DAMAGE ? KAN_FATE_DAMAGE : KAN_FATE_CRASH,
                                  .status = batch->worker.status,
                                  .at = *at});
    return kan_last_error() == NULL;
}

static bool look_after(const Schedule *schedule, Batch *batch) {
    if (kan_worker_has_ended(&batch->worker))
        return see_off(schedule, batch);
    KanWhereabouts *at = batch->shared;
    KanUsage usage = kan_worker_measure(&batch->worker);
    if (at->phase == KAN_PHASE_GROWN && batch->scrutiny == KAN_SCRUTINY_NONE)
        at->hurry = (batch->growth_seconds += usage.seconds) > growth_allowance(schedule);
    size_t job = at->job;
    KanCasualty casualty;
    if (job >= batch->end ||
        !kan_overdraws(schedule->inquiry, &schedule->jobs[job], &batch->meter, usage, at, &casualty))
        return true;
    kan_worker_kill(&batch->worker);
    /* It may just have got through. */
    if (at->job != job)
        go_on(batch, at->job, KAN_NO_CASE, KAN_SCRUTINY_NONE);
    else
        investigate(schedule, batch, casualty);
    /* A loop is no sign that the other laws are slow. */
    if (!casualty.excusable && casualty.at.phase == KAN_PHASE_GROWN &&
        casualty.at.scrutiny == KAN_SCRUTINY_NONE)
        batch->growth_seconds -= batch->meter.seconds;
    return true;
}

/* ---- All batches ---- */

static void tell_progress(const Schedule *schedule, const Batch *earliest) {
    size_t done = 0;
    for (const Batch *batch = schedule->batches; batch < schedule->batches + schedule->count; batch++)
        done += (batch->worker.pid != 0 ? batch->shared->job : batch->next) - batch->first;
    const KanJob *job = &schedule->jobs[MIN(earliest->shared->job, earliest->end - 1)];
    char name[200];
    g_snprintf(name, sizeof name, "%s: %s", job->subject, job->title);
    if (schedule->inquiry->options.progress != NULL && done < schedule->job_count)
        schedule->inquiry->options.progress(done, schedule->job_count, name);
}

static bool run_batches(const Schedule *schedule) {
    for (;;) {
        Batch *running[MAX_BATCHES];
        const KanWorker *workers[MAX_BATCHES];
        size_t count = 0;
        size_t busy = 0;
        for (size_t i = 0; i < schedule->count; i++)
            busy += schedule->batches[i].worker.pid != 0;
        for (Batch *batch = schedule->batches; batch < schedule->batches + schedule->count; batch++) {
            if (batch->worker.pid == 0 && batch->next < batch->end && busy++ < schedule->cores &&
                !start(schedule, batch))
                return false;
            running[count] = batch;
            workers[count] = &batch->worker;
            count += batch->worker.pid != 0;
        }
        if (count == 0)
            return true;
        tell_progress(schedule, running[0]);
        kan_workers_wait(workers, count);
        if (!kan_check_progress())
            return false;
        for (size_t i = 0; i < count; i++)
            if (running[i]->worker.pid != 0 && !look_after(schedule, running[i]))
                return false;
    }
}

static bool open_batch(const Schedule *schedule, size_t index) {
    Batch *batch = &schedule->batches[index];
    batch->first = index * schedule->job_count / schedule->count;
    batch->end = (index + 1) * schedule->job_count / schedule->count;
    batch->losses = g_array_new(false, false, sizeof(Loss));
    batch->file = memfd_create("findings", MFD_CLOEXEC);
    void *shared =
        mmap(NULL, sizeof *batch->shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    batch->shared =
        shared != MAP_FAILED ? shared : NULL; // NOLINT(performance-no-int-to-ptr): the system's macro
    if (batch->file < 0 || batch->shared == NULL) {
        kan_set_error(KAN_ERROR_LIMIT, "cannot share memory for the check: %s", g_strerror(errno));
        return false;
    }
    go_on(batch, batch->first, KAN_NO_CASE, KAN_SCRUTINY_NONE);
    return true;
}

static void close_batch(Batch *batch) {
    kan_worker_kill(&batch->worker);
    g_array_unref(batch->losses);
    close(batch->file);
    if (batch->shared != NULL)
        munmap(batch->shared, sizeof *batch->shared);
}

static void gather(const Schedule *schedule, const Batch *batch) {
    kan_receive_findings(schedule->inquiry, batch->file);
    for (size_t i = 0; i < batch->losses->len; i++) {
        const Loss *loss = &g_array_index(batch->losses, Loss, i);
        kan_record_casualty(schedule->inquiry, &schedule->jobs[loss->job], &loss->casualty);
    }
    set_aside_losses(schedule, batch);
}

static bool read_cores(size_t *cores) {
    const char *text = g_getenv(KAN_JOBS_VARIABLE);
    guint64 number = g_get_num_processors();
    if (text != NULL && !g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT64, &number, NULL)) {
        kan_set_error(KAN_ERROR_ARGUMENT, KAN_JOBS_VARIABLE " must be a number of processes, but is '%s'",
                      text);
        return false;
    }
    *cores = number;
    return true;
}

bool kan_do_jobs(KanInquiry *inquiry, const KanJob *jobs, size_t count) {
    Schedule schedule = {inquiry, jobs, count, 0, 0, NULL};
    bool done = read_cores(&schedule.cores);
    if (!done || schedule.cores == 0 || inquiry->forced != NULL) {
        for (size_t i = 0; done && i < count; i++)
            done = kan_do_job(inquiry, &jobs[i]);
        return done;
    }
    size_t worth =
        inquiry->growth_work > 0 ? MAX_BATCHES : 2 + count * inquiry->options.cases / CASES_PER_BATCH;
    schedule.count = MIN(count, MIN(worth, MAX_BATCHES));
    g_autofree Batch *batches = schedule.batches = g_new0(Batch, schedule.count);
    size_t opened = 0;
    while (done && opened < schedule.count)
        done = open_batch(&schedule, opened++);
    done = done && run_batches(&schedule);
    for (size_t i = 0; done && i < opened; i++)
        gather(&schedule, &batches[i]);
    for (size_t i = 0; i < opened; i++)
        close_batch(&batches[i]);
    return done;
}
