#include "cap/parallel/progress.h"

#include <stdio.h>
#include <unistd.h>

/* mpirun gives its ranks a pipe, and copies that to its own standard error. */
static bool reaches_terminal(void) {
    if (isatty(STDERR_FILENO) || g_strcmp0(g_getenv("OMPI_COMM_WORLD_RANK"), "0") != 0)
        return isatty(STDERR_FILENO);
    g_autofree char *link = g_strdup_printf("/proc/%ld/fd/2", (long)getppid());
    g_autofree char *target = g_file_read_link(link, NULL);
    return target != NULL && (g_str_has_prefix(target, "/dev/pts/") || g_str_has_prefix(target, "/dev/tty"));
}

KanProgress kan_start_progress(size_t total) {
    gint64 now = g_get_monotonic_time();
    bool is_wanted = g_strcmp0(g_getenv("TERM"), "dumb") != 0 && reaches_terminal();
    return (KanProgress){total, is_wanted, false, now, now + G_USEC_PER_SEC / 2};
}

void kan_show_progress(KanProgress *progress, size_t done) {
    gint64 now = g_get_monotonic_time();
    if (!progress->is_wanted || now < progress->next_update)
        return;
    progress->next_update = now + KAN_PROGRESS_MILLISECONDS * G_TIME_SPAN_MILLISECOND;
    progress->is_shown = true;
    (void)fflush(stdout);
    (void)fprintf(stderr, "\0337ParList: %zu of %zu after %ld s\033[K\0338", done, progress->total,
                  (long)((now - progress->start) / G_USEC_PER_SEC));
}

void kan_hide_progress(KanProgress *progress) {
    if (progress->is_shown)
        (void)fputs("\033[K", stderr);
    progress->is_shown = false;
}
