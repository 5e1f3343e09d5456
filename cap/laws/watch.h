/* Watching the pipeline while a check runs. */
#ifndef KAN_CAP_LAWS_WATCH_H
#define KAN_CAP_LAWS_WATCH_H

#include "cap/laws/trial.h"
#include "cap/laws/whereabouts.h"

/* Sets the category's checks to standard. From now on logic is off in each category that is called, also in
 * those underneath, so that no theorem answers in place of a primitive. Fails if a watch is on already.
 * The primitives in set_aside, now or later, fail without being run. */
bool kan_watch_start(KanCategory *cat, KanFeatureSet *set_aside);
/* Gives back every switch, and moves the random stream on as if one number had been drawn. */
void kan_watch_stop(void);
/* Tells the trial of the calls in its category; NULL stops that. */
void kan_watch_for(KanTrial *trial);

/* The number of calls so far, in all categories. */
size_t kan_watched_calls(void);
/* Calls, random numbers and large allocations so far, in units of about one cheap call: a measure of time
 * that is the same on every machine. */
uint64_t kan_watched_work(void);

/* Where this process notes what it is doing. */
KanWhereabouts *kan_whereabouts(void);
void kan_share_whereabouts(KanWhereabouts *shared);
/* Ends a worker whose heap is damaged. */
void kan_audit_heap(void);

/* kan_run_added, with a frame in the whereabouts. */
KanValue *kan_run_watched(KanCategory *cat, const KanOp *op, KanValue *const *args);
/* The same for the script function that applies a functor or a transformation to a cell. */
KanValue *kan_apply_watched(const char *function, KanValue *applied, KanValue *cell);

#endif
