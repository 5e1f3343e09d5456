/* The one stream of random numbers. */
#include "core/memory/random.h"

KanRandomSource kan_random_source;
static GRand *stream;

void kan_random_seed(uint64_t seed) {
    const guint32 halves[] = {(guint32)seed, (guint32)(seed >> 32)};
    g_clear_pointer(&stream, g_rand_free);
    stream = g_rand_new_with_seed_array(halves, G_N_ELEMENTS(halves));
}

uint64_t kan_random_below(uint64_t bound) {
    if (bound == 0)
        return 0;
    if (kan_random_source != NULL)
        return kan_random_source(bound);
    if (stream == NULL)
        kan_random_seed(1);
    /* The few lowest draws would favour small results. */
    uint64_t unfair = -bound % bound;
    for (;;) {
        uint64_t high = g_rand_int(stream);
        uint64_t draw = high << 32 | g_rand_int(stream);
        if (draw >= unfair)
            return draw % bound;
    }
}
