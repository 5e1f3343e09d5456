#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for sched_getaffinity
#endif
#include "cap/parallel/parallel.h"

#include "cap/parallel/agenda.h"
#include "cap/parallel/ranks.h"
#include "core/collections/list.h"
#include "core/memory/function.h"
#include "core/script/globals.h"
#include "core/script/names/values.h"

#include <poll.h>
#include <sched.h>

static size_t chosen_jobs;

void kan_set_jobs(size_t jobs) {
    chosen_jobs = jobs;
}

/* 0 after a failure. A batch system may allow a job only some of the machine's cores. */
static size_t count_jobs(void) {
    const char *text = g_getenv("KAN_JOBS");
    guint64 jobs = chosen_jobs;
    if (jobs == 0 && text != NULL && !g_ascii_string_to_unsigned(text, 10, 0, KAN_MOST_JOBS, &jobs, NULL)) {
        kan_set_error(KAN_ERROR_ARGUMENT, "KAN_JOBS must be a number of processes up to %d, but is '%s'",
                      KAN_MOST_JOBS, text);
        return 0;
    }
    if (jobs > 0 || text != NULL)
        return MAX(jobs, 1);
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (size_t)CPU_COUNT(&cores)
                                                           : g_get_num_processors();
}

static KanList *map_on_processes(const KanWork *work) {
    size_t count = count_jobs();
    if (count == 0)
        return NULL;
    g_auto(KanAgenda) agenda = kan_new_agenda(work, count);
    g_autofree KanItemWorker *workers = g_new0(KanItemWorker, count);
    g_autofree struct pollfd *channels = g_new(struct pollfd, count);
    KanTruth complete = KAN_FALSE;
    for (;;) {
        for (size_t i = 0; i < count; i++) {
            kan_keep_busy(&agenda, &workers[i]);
            channels[i] =
                (struct pollfd){workers[i].task.count > 0 ? workers[i].child.channel : -1, POLLIN, 0};
        }
        if ((complete = kan_take_replies(&agenda)) != KAN_FALSE)
            break;
        (void)poll(channels, count, KAN_PROGRESS_MILLISECONDS);
        for (size_t i = 0; i < count; i++)
            if (channels[i].revents != 0)
                kan_file_reply(&agenda, kan_collect_reply(&workers[i]));
    }
    kan_dismiss_workers(workers, count);
    return complete == KAN_TRUE ? agenda.results : NULL;
}

/* The cores are taken already. */
static KanList *map_within_worker(const KanWork *work) {
    KanList *results = kan_list();
    size_t mark = kan_mark();
    for (size_t i = 0; i < work->items->length; i++) {
        if (work->items->items[i] != NULL && kan_list_set(results, i + 1, kan_do_item(work, i)) == NULL) {
            kan_prefix_error("ParList: item %zu: ", i + 1);
            return NULL;
        }
        kan_unwind(mark, (KanValue *)NULL);
    }
    return results;
}

static KanValue *par_list(KanValue *collection, KanValue *function) {
    if (!kan_may_be_called(function)) {
        kan_expected("a function", function);
        return NULL;
    }
    KanWork work = {.items = (KanList *)kan_map(collection, NULL), .function = function};
    if (work.items == NULL || work.items->length == 0)
        return kan_value(work.items);
    work.seed = kan_random_below(UINT64_MAX);
    if (kan_is_item_worker())
        return kan_value(map_within_worker(&work));
    KanList *results = NULL;
    if (kan_find_shared(&work.shared, work.items, function))
        results = kan_has_ranks() ? kan_map_on_ranks(&work) : map_on_processes(&work);
    kan_clear_shared(&work.shared);
    return kan_value(results);
}

bool kan_parallel_init(void) {
    static const KanBuiltin name = {"ParList", .binary = par_list};
    return kan_shared_init() && kan_offer_functions(&name, 1);
}
