/* What a worker is doing, in memory that it shares with the process that started it. It outlives a crash. */
#ifndef KAN_CAP_LAWS_WHEREABOUTS_H
#define KAN_CAP_LAWS_WHEREABOUTS_H

#include <kan/value.h>

#define KAN_MAX_FRAMES 16
#define KAN_NO_OP SIZE_MAX
#define KAN_NO_CASE SIZE_MAX

typedef enum {
    KAN_PHASE_BASIC,   /* the cases that were asked for */
    KAN_PHASE_GROWN,   /* larger ones */
    KAN_PHASE_FORGING, /* making a cell from data that may be malformed */
    KAN_PHASE_FORGED,  /* a case with such a cell, which the category took for well-defined */
    KAN_PHASE_REVIEW,  /* shrinking a counterexample, or experimenting with it */
} KanPhase;

/* A running primitive. */
typedef struct {
    uint64_t serial; /* differs from call to call */
    size_t op;       /* its id; KAN_NO_OP for the functions of a functor or a transformation */
    bool own;        /* it belongs to the category that is checked */
    char text[2000]; /* only under KAN_SCRUTINY_CALLS: lines that show the call */
} KanRunningCall;

/* How closely a worker looks, as it repeats what ended another. */
typedef enum {
    KAN_SCRUTINY_NONE,
    KAN_SCRUTINY_CASES, /* it audits the heap after each case */
    KAN_SCRUTINY_CALLS, /* in its last case it shows each call beforehand, and audits the heap afterwards */
} KanScrutiny;

typedef enum { KAN_END_SUDDEN, KAN_END_DONE, KAN_END_INTERRUPTED, KAN_END_DAMAGE, KAN_END_LEAK } KanEnding;

typedef struct {
    /* Orders. */
    KanScrutiny scrutiny;
    size_t stop_job; /* that job ends before the case stop_case */
    size_t stop_case;
    volatile bool hurry; /* no more larger cases: their time is up */

    /* News. */
    size_t job;
    size_t ordinal; /* of the case, among all that the job has run, from 1 */
    int64_t size;
    KanPhase phase;
    bool forged_object; /* what was forged last is no morphism */
    double slowest;     /* the processor seconds of the job's slowest case so far */
    bool met_limit;     /* one of those cases reached a limit of size */
    size_t depth;
    KanRunningCall frames[KAN_MAX_FRAMES];
    size_t spoiler; /* under KAN_SCRUTINY_CALLS: the first primitive that gave an ill-defined result */
    KanEnding ending;
} KanWhereabouts;

#endif
