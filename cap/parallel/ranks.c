/* Each rank runs the whole script, so that it has every function and category without any code travelling.
 * For ParList it forks a worker, as a lone process would: the items then cannot change the rank, or take it
 * down. Rank 0 leads. It hands out the tasks, and in the end all ranks load the same replies in the same
 * order. Nothing else here may make a value: the collector must run at the same points on all ranks. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for ppoll
#endif
#include "cap/parallel/ranks.h"

#include "cap/parallel/agenda.h"
#include "cap/parallel/parallel.h"
#include "cap/plugin/modules.h"
#include "core/text/replica.h"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef enum {
    /* From the leader. */
    TAG_AGREED, /* what it found in a file or on a clock */
    TAG_BEGIN,  /* a call of ParList, by its fingerprint */
    TAG_TASK,
    TAG_STOP,    /* no more tasks */
    TAG_RESULTS, /* the number of replies that are broadcast next */
    TAG_END,     /* of the script, or of its running in step */
    /* From a follower. */
    TAG_READY,
    TAG_REPLY,
    TAG_STOPPED,
    TAG_LEFT, /* its script has ended, or is out of step; it now only waits for TAG_END */
} RankTag;

typedef struct {
    int rank;
    int tag;
    GBytes *bytes; /* NULL if nothing has come */
} RankMessage;

static struct {
    const KanMpi *mpi; /* NULL without MPI, and in a forked process */
    int rank, size;
    int outputs[2]; /* a follower's real standard output and error */
    int left;       /* how many followers the leader knows to have left */
    int first_to_leave;
    gint64 task_time; /* of the last reply, while the leader hands out tasks */
} ranks;

bool kan_has_ranks(void) {
    return ranks.mpi != NULL;
}

/* ---- Messages ---- */

static void send_to_followers(RankTag tag, const void *bytes, size_t length) {
    for (int rank = 1; rank < ranks.size; rank++)
        ranks.mpi->send(rank, tag, bytes, length);
}

/* MPI has no descriptor to wait on. Each look for a message costs this core some microseconds, and each pause
 * keeps the senders waiting, so a pause is a small part of the time that they took for their tasks. */
static gint64 pause_after(gint64 waited, bool is_busy) {
    enum { SHORTEST_US = 20, LONGEST_US = 2000, FRACTION = 16 };
    if (ranks.rank > 0) /* while it is busy, it can only be told to stop */
        return is_busy ? 10 * LONGEST_US : CLAMP(waited / FRACTION, SHORTEST_US, LONGEST_US);
    return CLAMP(MAX(waited, ranks.task_time) / FRACTION / MAX(ranks.size - 1, 1), SHORTEST_US, LONGEST_US);
}

/* Waits for a message, for the worker's reply, or for a moment. */
static RankMessage await(const KanItemWorker *worker, bool *worker_is_done) {
    bool is_busy = worker != NULL && worker->task.count > 0;
    struct pollfd channel = {is_busy ? worker->child.channel : -1, POLLIN, 0};
    RankMessage message = {0};
    gint64 start = g_get_monotonic_time();
    for (gint64 waited = 0; waited < KAN_PROGRESS_MILLISECONDS * G_TIME_SPAN_MILLISECOND;
         waited = g_get_monotonic_time() - start) {
        message.bytes = ranks.mpi->receive(&message.rank, &message.tag);
        struct timespec pause = {.tv_nsec = message.bytes != NULL ? 0 : 1000 * pause_after(waited, is_busy)};
        if (ppoll(&channel, 1, &pause, NULL) > 0 || message.bytes != NULL)
            break;
    }
    if (worker_is_done != NULL)
        *worker_is_done = channel.revents != 0;
    if (message.bytes != NULL && message.tag == TAG_LEFT && ranks.left++ == 0)
        ranks.first_to_leave = message.rank;
    return message;
}

/* The tag of the next message, or -1 after a moment. */
static int await_tag(void) {
    RankMessage message = await(NULL, NULL);
    g_autoptr(GBytes) bytes = message.bytes;
    return bytes != NULL ? message.tag : -1;
}

/* ---- A follower ---- */

static _Noreturn void leave(int last_tag) {
    ranks.mpi->send(0, TAG_LEFT, NULL, 0);
    while (last_tag != TAG_END)
        last_tag = await_tag();
    ranks.mpi->finish();
    _exit(EXIT_SUCCESS);
}

static GBytes *expect(RankTag tag) {
    RankMessage message = {0};
    while (message.bytes == NULL)
        message = await(NULL, NULL);
    if (message.tag != (int)tag)
        leave(message.tag);
    return message.bytes;
}

static uint64_t expect_number(RankTag tag) {
    g_autoptr(GBytes) bytes = expect(tag);
    return *(const uint64_t *)g_bytes_get_data(bytes, NULL);
}

static void send_reply(GBytes *reply) {
    if (reply != NULL)
        ranks.mpi->send(0, TAG_REPLY, g_bytes_get_data(reply, NULL), g_bytes_get_size(reply));
    g_bytes_unref(reply);
}

static void do_tasks(const KanWork *work) {
    KanItemWorker worker = {0};
    ranks.mpi->send(0, TAG_READY, NULL, 0);
    for (bool stopped = false; !stopped;) {
        bool worker_is_done = false;
        RankMessage message = await(&worker, &worker_is_done);
        g_autoptr(GBytes) bytes = message.bytes;
        stopped = bytes != NULL && message.tag == TAG_STOP;
        if (worker_is_done)
            send_reply(kan_collect_reply(&worker));
        if (bytes != NULL && message.tag == TAG_TASK)
            send_reply(kan_assign_task(&worker, work, *(const KanTask *)g_bytes_get_data(bytes, NULL)));
    }
    ranks.mpi->send(0, TAG_STOPPED, NULL, 0);
    kan_dismiss_workers(&worker, 1);
}

static KanList *follow(const KanWork *work, uint64_t fingerprint) {
    if (expect_number(TAG_BEGIN) != fingerprint)
        leave(TAG_BEGIN);
    do_tasks(work);
    g_auto(KanAgenda) agenda = kan_new_agenda(work, 1);
    for (uint64_t count = expect_number(TAG_RESULTS); count > 0; count--)
        kan_file_reply(&agenda, ranks.mpi->broadcast(NULL));
    KanTruth complete = kan_take_replies(&agenda);
    if (complete == KAN_FALSE)
        leave(TAG_RESULTS);
    return complete == KAN_TRUE ? agenda.results : NULL;
}

/* ---- The leader ---- */

static KanTruth hand_out(KanAgenda *agenda) {
    KanItemWorker worker = {0};
    g_autoptr(GArray) idle = g_array_new(FALSE, FALSE, sizeof(int));
    KanTruth complete = KAN_FALSE;
    while (ranks.left == 0) {
        for (KanTask task; idle->len > 0 && kan_next_task(agenda, &task);
             g_array_set_size(idle, idle->len - 1))
            ranks.mpi->send(g_array_index(idle, int, idle->len - 1), TAG_TASK, &task, sizeof task);
        kan_keep_busy(agenda, &worker);
        if ((complete = kan_take_replies(agenda)) != KAN_FALSE)
            break;
        bool worker_is_done = false;
        RankMessage message = await(&worker, &worker_is_done);
        g_autoptr(GBytes) bytes = message.bytes;
        if (bytes != NULL && message.tag == TAG_REPLY) {
            ranks.task_time = ((const KanReply *)g_bytes_get_data(bytes, NULL))->microseconds;
            kan_file_reply(agenda, g_bytes_ref(bytes));
        }
        if (bytes != NULL)
            g_array_append_val(idle, message.rank);
        if (worker_is_done)
            kan_file_reply(agenda, kan_collect_reply(&worker));
    }
    ranks.task_time = 0;
    send_to_followers(TAG_STOP, NULL, 0);
    kan_dismiss_workers(&worker, 1);
    return complete;
}

static KanList *lead(const KanWork *work, uint64_t fingerprint) {
    g_autoptr(GPtrArray) replies = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_auto(KanAgenda) agenda = kan_new_agenda(work, (size_t)ranks.size);
    agenda.record = replies;
    send_to_followers(TAG_BEGIN, &fingerprint, sizeof fingerprint);
    KanTruth complete = hand_out(&agenda);
    for (int stopped = 0; stopped + ranks.left < ranks.size - 1;)
        stopped += await_tag() == TAG_STOPPED;
    if (ranks.left > 0)
        return kan_error(
            KAN_ERROR_FAILED,
            "ParList: rank %d is out of step: it did not come to this call with the same values.\n"
            "All ranks need the same build of Kan, the same plugins and enough memory.",
            ranks.first_to_leave);
    send_to_followers(TAG_RESULTS, &(uint64_t){replies->len}, sizeof(uint64_t));
    for (guint i = 0; i < replies->len; i++)
        g_bytes_unref(ranks.mpi->broadcast(replies->pdata[i]));
    return complete == KAN_TRUE ? agenda.results : NULL;
}

/* ---- Both ---- */

static void restore_outputs(void) {
    dup2(ranks.outputs[0], STDOUT_FILENO);
    dup2(ranks.outputs[1], STDERR_FILENO);
}

KanList *kan_map_on_ranks(KanWork *work) {
    /* The leader loads replies long before the others do. */
    KanReplica replica = kan_suspend_replica();
    uint64_t fingerprint = work->shared.fingerprint ^ work->seed;
    work->enter_worker = ranks.rank > 0 ? restore_outputs : NULL;
    KanList *results = ranks.rank > 0 ? follow(work, fingerprint) : lead(work, fingerprint);
    kan_replica = replica;
    return results;
}

static void agree(GString *text) {
    if (ranks.rank == 0) {
        send_to_followers(TAG_AGREED, text->str, text->len);
        return;
    }
    g_autoptr(GBytes) bytes = expect(TAG_AGREED);
    g_string_append_len(g_string_truncate(text, 0), g_bytes_get_data(bytes, NULL),
                        (gssize)g_bytes_get_size(bytes));
}

static void forget_ranks(void) {
    ranks.mpi = NULL;
    kan_suspend_replica();
}

static void silence(void) {
    int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    for (int i = 0; i < 2; i++) {
        ranks.outputs[i] = fcntl(STDOUT_FILENO + i, F_DUPFD_CLOEXEC, 0);
        dup2(nowhere, STDOUT_FILENO + i);
    }
    close(nowhere);
}

bool kan_join_ranks(void) {
    ranks.mpi = kan_load_mpi();
    if (ranks.mpi == NULL)
        return false;
    ranks.mpi->start(&ranks.rank, &ranks.size);
    kan_replica = (KanReplica){ranks.rank > 0, agree};
    pthread_atfork(NULL, NULL, forget_ranks);
    if (ranks.rank > 0)
        silence();
    return true;
}

void kan_leave_ranks(int status) {
    enum { PATIENCE_US = 3 * G_USEC_PER_SEC };
    if (ranks.mpi == NULL)
        return;
    if (ranks.rank > 0)
        leave(-1);
    send_to_followers(TAG_END, NULL, 0);
    /* After a failure that only this rank has met, the others might compute on for hours. */
    for (gint64 start = g_get_monotonic_time(); ranks.left < ranks.size - 1; await_tag())
        if (status != EXIT_SUCCESS && g_get_monotonic_time() - start > PATIENCE_US)
            ranks.mpi->abort(status);
    ranks.mpi->finish();
    forget_ranks();
}
