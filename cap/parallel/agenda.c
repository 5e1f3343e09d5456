#include "cap/parallel/agenda.h"

#include "core/collections/list.h"

#include <kan/data.h>

static gpointer key_of(size_t index) {
    return GSIZE_TO_POINTER(index); // NOLINT(performance-no-int-to-ptr): how GLib stores a number
}

static void reopen(KanAgenda *agenda, KanTask task) {
    guint place = agenda->open->len;
    while (place > 0 && g_array_index(agenda->open, KanTask, place - 1).first < task.first)
        place--;
    if (task.count > 0)
        g_array_insert_val(agenda->open, place, task);
}

KanAgenda kan_new_agenda(const KanWork *work, size_t workers) {
    size_t count = work->items->length;
    KanAgenda agenda = {.work = work,
                        .workers = workers,
                        .open = g_array_new(FALSE, FALSE, sizeof(KanTask)),
                        .batch = 1,
                        .needed = count,
                        .waiting = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_bytes_unref),
                        .results = kan_list(),
                        .progress = kan_start_progress(count)};
    reopen(&agenda, (KanTask){0, count});
    return agenda;
}

void kan_clear_agenda(KanAgenda *agenda) {
    kan_hide_progress(&agenda->progress);
    g_array_unref(agenda->open);
    g_hash_table_unref(agenda->waiting);
}

bool kan_next_task(KanAgenda *agenda, KanTask *task) {
    KanTask *open =
        agenda->open->len > 0 ? &g_array_index(agenda->open, KanTask, agenda->open->len - 1) : NULL;
    if (open == NULL || open->first >= agenda->needed)
        return false;
    /* Towards the end the tasks shrink, so that all workers finish together. */
    size_t share = (agenda->work->items->length - agenda->finished) / (2 * agenda->workers);
    *task = (KanTask){open->first, CLAMP(MIN(agenda->batch, share), 1, open->count)};
    *open = (KanTask){open->first + task->count, open->count - task->count};
    if (open->count == 0)
        g_array_set_size(agenda->open, agenda->open->len - 1);
    return true;
}

void kan_file_reply(KanAgenda *agenda, GBytes *bytes) {
    const KanReply *reply = g_bytes_get_data(bytes, NULL);
    g_hash_table_insert(agenda->waiting, key_of(reply->task.first), bytes);
    if (reply->failed_at != 0) {
        agenda->needed = MIN(agenda->needed, reply->task.first);
        return;
    }
    agenda->finished += reply->done;
    agenda->batch = reply->microseconds < KAN_TASK_MICROSECONDS / 2 ? 2 * reply->done : reply->done;
    reopen(agenda, (KanTask){reply->task.first + reply->done, reply->task.count - reply->done});
}

void kan_keep_busy(KanAgenda *agenda, KanItemWorker *worker) {
    KanTask task;
    GBytes *refusal = worker->task.count == 0 && kan_next_task(agenda, &task)
                          ? kan_assign_task(worker, agenda->work, task)
                          : NULL;
    if (refusal != NULL)
        kan_file_reply(agenda, refusal);
}

static bool print(KanAgenda *agenda, const char *text, size_t length) {
    if (length > 0)
        kan_hide_progress(&agenda->progress);
    return length == 0 || kan_stream_write(kan_output(), text, length);
}

static bool take(KanAgenda *agenda, GBytes *bytes) {
    const KanReply *reply = g_bytes_get_data(bytes, NULL);
    const char *rest = (const char *)(reply + 1) + reply->printed;
    size_t length = g_bytes_get_size(bytes) - sizeof *reply - reply->printed;
    if (!print(agenda, (const char *)(reply + 1), reply->printed))
        return false;
    if (reply->failed_at != 0) {
        kan_set_error((KanErrorCode)reply->error_code, "ParList: item %zu: %.*s", reply->failed_at,
                      (int)length, rest);
        return false;
    }
    const KanList *results = kan_as_list(kan_unpack_value(&agenda->work->shared, rest, length));
    if (results == NULL && reply->done == 1)
        kan_prefix_error("ParList: item %zu: ", agenda->taken + 1);
    else if (results == NULL)
        kan_prefix_error("ParList: one of the items %zu to %zu: ", agenda->taken + 1,
                         agenda->taken + reply->done);
    for (size_t i = 0; results != NULL && i < results->length; i++)
        if (!kan_list_put(agenda->results, agenda->taken + i + 1, results->items[i]))
            return false;
    agenda->taken += reply->done;
    return results != NULL;
}

KanTruth kan_take_replies(KanAgenda *agenda) {
    for (gpointer found; g_hash_table_steal_extended(agenda->waiting, key_of(agenda->taken), NULL, &found);) {
        g_autoptr(GBytes) reply = found;
        if (agenda->record != NULL)
            g_ptr_array_add(agenda->record, g_bytes_ref(reply));
        size_t mark = kan_mark();
        bool taken = take(agenda, reply);
        kan_unwind(mark, (KanValue *)NULL);
        if (!taken)
            return KAN_FAILED;
    }
    if (agenda->taken == agenda->work->items->length)
        return KAN_TRUE;
    kan_show_progress(&agenda->progress, agenda->finished);
    return kan_may_go_on() ? KAN_FALSE : KAN_FAILED;
}
