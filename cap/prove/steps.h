/* Running a law in one world. */
#ifndef KAN_CAP_PROVE_STEPS_H
#define KAN_CAP_PROVE_STEPS_H

#include "cap/laws/trial.h"
#include "cap/prove/world.h"

typedef struct {
    KanCaller caller;
    KanWorld *world;
    const KanLaw *law;
    const KanDerivation *forced; /* answers the law's own calls of its target; may be NULL */

    KanBindings bindings;
    const KanStep *last_step;
    bool has_lists; /* their lengths were chosen */
    bool ran_forced;
} KanArgument;

/* Broken with an error: either world->is_undefined, or the law cannot be decided. */
KanVerdict kan_argue(KanArgument *argument);

#endif
