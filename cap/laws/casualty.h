/* Judging a worker that takes too much, or has ended suddenly. docs/checking.md states the rules. */
#ifndef KAN_CAP_LAWS_CASUALTY_H
#define KAN_CAP_LAWS_CASUALTY_H

#include "cap/laws/inquiry.h"
#include "cap/laws/worker.h"

typedef enum { KAN_FATE_ALIVE, KAN_FATE_CRASH, KAN_FATE_DAMAGE, KAN_FATE_TIME, KAN_FATE_MEMORY } KanFate;

typedef struct {
    KanFate fate;
    int status;        /* of a crash, as from waitpid */
    bool excusable;    /* right code could end so, on input of that size */
    KanWhereabouts at; /* its frames end with the one that is to blame */
} KanCasualty;

/* What the running case has taken, and each of its running primitives. Start with zeros. */
typedef struct {
    size_t job;
    size_t ordinal;
    double seconds;
    uint64_t first_bytes;
    uint64_t serials[KAN_MAX_FRAMES];
    double frame_seconds[KAN_MAX_FRAMES];
} KanMeter;

/* Adds the usage since the last call. Returns whether the worker must be stopped, and then fills in why. */
bool kan_overdraws(const KanInquiry *inquiry, const KanJob *job, KanMeter *meter, KanUsage usage,
                   const KanWhereabouts *at, KanCasualty *casualty);

/* The innermost running primitive of the checked category, or NULL. */
const KanOp *kan_casualty_primitive(const KanCasualty *casualty);
/* Records it as a broken law, or, if it is excusable, as a case that was given up. */
void kan_record_casualty(KanInquiry *inquiry, const KanJob *job, const KanCasualty *casualty);

#endif
