/* The one stream of random numbers. */
#include "core/memory/random.h"

KanRandomSource kan_random_source;
/* Starting a stream takes microseconds, so it waits for the first draw. */
static struct {
    uint64_t seed;
    GRand *stream;
} state = {.seed = 1};

void kan_random_seed(uint64_t seed) {
    state.seed = seed;
    g_clear_pointer(&state.stream, g_rand_free);
}

uint64_t kan_random_below(uint64_t bound) {
    if (bound == 0)
        return 0;
    if (kan_random_source != NULL)
        return kan_random_source(bound);
    if (state.stream == NULL) {
        const guint32 halves[] = {(guint32)state.seed, (guint32)(state.seed >> 32)};
        state.stream = g_rand_new_with_seed_array(halves, G_N_ELEMENTS(halves));
    }
    /* The few lowest draws would favour small results. */
    uint64_t unfair = -bound % bound;
    for (;;) {
        uint64_t high = g_rand_int(state.stream);
        uint64_t draw = high << 32 | g_rand_int(state.stream);
        if (draw >= unfair)
            return draw % bound;
    }
}
