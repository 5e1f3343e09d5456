/* How far ParList has come, on a terminal. It stands behind the cursor, and leaves no trace. */
#ifndef KAN_CAP_PARALLEL_PROGRESS_H
#define KAN_CAP_PARALLEL_PROGRESS_H

#include <kan/value.h>

typedef struct {
    size_t total;
    bool is_wanted, is_shown;
    gint64 start, next_update;
} KanProgress;

/* Call kan_show_progress at least this often. */
enum { KAN_PROGRESS_MILLISECONDS = 100 };

KanProgress kan_start_progress(size_t total);
void kan_show_progress(KanProgress *progress, size_t done);
void kan_hide_progress(KanProgress *progress);

#endif
