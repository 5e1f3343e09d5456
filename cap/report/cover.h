/* The hitting set problem: to choose few items, so that each demand gets one of those that it asks for.
 * Items are the numbers below some count, and a set of them is a GArray of guint. */
#ifndef KAN_CAP_REPORT_COVER_H
#define KAN_CAP_REPORT_COVER_H

#include <kan/value.h>

G_BEGIN_DECLS

typedef struct KanCover KanCover;

KanCover *kan_cover_new(size_t item_count);
void kan_cover_free(KanCover *cover);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(KanCover, kan_cover_free)

/* Whoever chooses all of `given` must choose one of `options`. It keeps both. False if there is no room. */
bool kan_cover_demand(KanCover *cover, GArray *given, GArray *options);
/* How many demands have the item as an option. */
size_t kan_cover_popularity(const KanCover *cover, guint item);
/* Fills the empty set `choice` with at most `size` items that meet all demands. KAN_FALSE if there are none;
 * KAN_FAILED, without an error, once g_get_monotonic_time passes the deadline. */
KanTruth kan_cover_find(KanCover *cover, size_t size, gint64 deadline, GArray *choice);

G_END_DECLS

#endif
