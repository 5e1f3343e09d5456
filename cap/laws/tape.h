/* The random numbers of one case. They decide its cells, so a case is replayed, and shrunk, by its tape. */
#ifndef KAN_CAP_LAWS_TAPE_H
#define KAN_CAP_LAWS_TAPE_H

#include <kan/value.h>

/* Of uint64_t: the numbers, with a KAN_TAPE_CUT before and after those that a generator drew. */
typedef GArray KanTape;
#define KAN_TAPE_CUT UINT64_MAX

/* From now on kan_random_below reads the script, which may be NULL. Where that has nothing, the seed decides.
 */
void kan_tape_start(uint64_t seed, const KanTape *script);
/* Goes on after the script's next cut. So a generator that draws fewer numbers than before, since an object
 * has shrunk, does not shift those of the next. */
void kan_tape_cut(void);
/* A copy of what was drawn since the start. */
KanTape *kan_tape_copy(void);
void kan_tape_stop(void);
/* The numbers drawn from all tapes so far. */
uint64_t kan_tape_draws(void);

static inline uint64_t *kan_tape_at(const KanTape *tape, size_t index) {
    return &g_array_index(tape, uint64_t, index);
}

#endif
