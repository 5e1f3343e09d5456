/* Watching the pipeline while a check runs. */
#ifndef KAN_CAP_LAWS_WATCH_H
#define KAN_CAP_LAWS_WATCH_H

#include "cap/laws/trial.h"

/* Sets the category's checks to standard. From now on logic is off in each category that is called, also in
 * those underneath, so that no theorem answers in place of a primitive. Fails if a watch is on already. */
bool kan_watch_start(KanCategory *cat);
/* Gives back every switch, and moves the random stream on as if one number had been drawn. */
void kan_watch_stop(void);
/* Tells the trial of the calls in its category; NULL stops that. */
void kan_watch_for(KanTrial *trial);
/* The number of calls so far, in all categories: a measure of work that is the same on every machine. */
size_t kan_watched_calls(void);

#endif
