#include "cap/parallel/work.h"

#include "core/collections/any_list.h"
#include "core/text/files.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static bool is_worker;

bool kan_is_item_worker(void) {
    return is_worker;
}

KanValue *kan_do_item(const KanWork *work, size_t index) {
    kan_random_seed(work->seed + index + 1);
    KanValue *result = kan_call(work->function, 1, &work->items->items[index]);
    return result != KAN_NOTHING_VALUE ? result
                                       : kan_error(KAN_ERROR_RESULT, "the function returned no value");
}

/* Without results, it takes the recorded error. */
static GBytes *reply_of(KanReply reply, const KanString *printed, const KanString *results) {
    const GError *error = kan_last_error();
    reply.printed = printed != NULL ? printed->length : 0;
    reply.error_code = error != NULL ? (size_t)error->code : KAN_ERROR_FAILED;
    GString *bytes = g_string_new_len((const char *)&reply, sizeof reply);
    if (printed != NULL)
        g_string_append_len(bytes, printed->text, (gssize)printed->length);
    if (results != NULL)
        g_string_append_len(bytes, results->text, (gssize)results->length);
    else
        g_string_append(bytes, error != NULL ? error->message : "the function failed without saying why");
    kan_clear_error();
    return g_string_free_to_bytes(bytes);
}

/* ---- In the worker ---- */

/* The index of the first result that cannot be packed, which leaves its error. */
static size_t first_unfit(const KanWork *work, const KanList *results) {
    for (size_t i = 0; i < results->length; i++)
        if (results->items[i] != NULL && kan_pack(&work->shared, results->items[i]) == NULL)
            return i;
    return 0;
}

static GBytes *do_task(const KanWork *work, KanTask task, volatile size_t *position) {
    KanReply reply = {.task = task};
    KanValue *printed = kan_string("");
    KanList *results = kan_list();
    kan_set_output(kan_stream_to_string(printed));
    gint64 start = g_get_monotonic_time();
    for (; reply.done < task.count && reply.microseconds < KAN_TASK_MICROSECONDS && reply.failed_at == 0;
         reply.done++) {
        size_t mark = kan_mark();
        size_t index = task.first + reply.done;
        *position = index + 1;
        if (work->items->items[index] != NULL &&
            !kan_list_set(results, reply.done + 1, kan_do_item(work, index)))
            reply.failed_at = index + 1;
        kan_unwind(mark, (KanValue *)NULL);
        reply.microseconds = g_get_monotonic_time() - start;
    }
    /* The worker will be killed without notice. */
    (void)fflush(stdout);
    if (reply.failed_at != 0)
        kan_flush_files();
    else if (!kan_finish_files())
        reply.failed_at = *position;
    KanValue *packed = reply.failed_at == 0 ? kan_pack(&work->shared, kan_value(results)) : NULL;
    if (packed == NULL && reply.failed_at == 0)
        reply.failed_at = task.first + first_unfit(work, results) + 1;
    return reply_of(reply, (const KanString *)printed, (const KanString *)packed);
}

static _Noreturn void serve(const KanItemWorker *worker, const KanWork *work) {
    is_worker = true;
    (void)signal(SIGINT, SIG_IGN); /* the caller answers Ctrl-C */
    if (work->enter_worker != NULL)
        work->enter_worker();
    for (;;) {
        size_t mark = kan_mark();
        g_autoptr(GBytes) task = kan_channel_receive(worker->child.channel);
        g_autoptr(GBytes) reply =
            task != NULL ? do_task(work, *(const KanTask *)g_bytes_get_data(task, NULL), worker->position)
                         : NULL;
        if (reply == NULL ||
            !kan_channel_send(worker->child.channel, g_bytes_get_data(reply, NULL), g_bytes_get_size(reply)))
            _exit(EXIT_FAILURE);
        kan_unwind(mark, (KanValue *)NULL);
    }
}

/* ---- In the caller ---- */

static bool start_worker(KanItemWorker *worker, const KanWork *work) {
    if (worker->position == NULL) {
        void *page = mmap(NULL, sizeof(size_t), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
        if (page == MAP_FAILED) { // NOLINT(performance-no-int-to-ptr): how mmap fails
            kan_set_error(KAN_ERROR_LIMIT, "cannot start a process: %s", g_strerror(errno));
            return false;
        }
        worker->position = page;
    }
    pid_t pid = kan_fork_child(&worker->child);
    if (pid == 0)
        serve(worker, work);
    return pid > 0;
}

GBytes *kan_assign_task(KanItemWorker *worker, const KanWork *work, KanTask task) {
    if (worker->child.pid == 0 && !start_worker(worker, work))
        return reply_of((KanReply){.task = task, .failed_at = task.first + 1}, NULL, NULL);
    worker->task = task;
    *worker->position = task.first + 1;
    return kan_channel_send(worker->child.channel, &task, sizeof task) ? NULL : kan_collect_reply(worker);
}

GBytes *kan_collect_reply(KanItemWorker *worker) {
    KanTask task = worker->task;
    worker->task.count = 0;
    GBytes *reply = kan_channel_receive(worker->child.channel);
    if (reply != NULL)
        return reply;
    g_autofree char *ending = kan_describe_ending(kan_end_child(&worker->child));
    kan_set_error(KAN_ERROR_FAILED, "its worker died: the process %s", ending);
    return reply_of((KanReply){.task = task, .failed_at = *worker->position}, NULL, NULL);
}

void kan_dismiss_workers(KanItemWorker *workers, size_t count) {
    /* All at once, so that they give back their memory side by side. */
    for (size_t i = 0; i < count; i++)
        if (workers[i].child.pid != 0)
            kill(workers[i].child.pid, SIGKILL);
    for (size_t i = 0; i < count; i++) {
        kan_end_child(&workers[i].child);
        if (workers[i].position != NULL)
            munmap((void *)workers[i].position, sizeof(size_t));
    }
}
