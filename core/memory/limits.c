/* What stops a computation that would not end well: sizes, the stack, memory and Ctrl-C. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for pthread_getattr_np
#endif
#include "core/memory/collector.h"
#include "core/memory/errors.h"

#include <inttypes.h>
#include <pthread.h>

/* The bits of kan_runtime.interrupted. */
enum { STOP_ASKED = 1, STOP_FOR_MEMORY = 2 };

bool kan_check_limit(const char *what, uint64_t wanted, uint64_t limit) {
    if (wanted > limit)
        kan_set_error(KAN_ERROR_LIMIT, "the limit on %s is %" PRIu64 ", but %s%" PRIu64 " is needed", what,
                      limit, wanted == UINT64_MAX ? "more than " : "", wanted);
    return wanted <= limit;
}

void kan_interrupt(void) {
    kan_runtime.interrupted = STOP_ASKED;
}

void kan_watch_memory(uint64_t bytes) {
    enum { RESERVE = 128 << 20 };
    GError *earlier = kan_take_error();
    if (!kan_check_memory(bytes + RESERVE))
        kan_runtime.interrupted |= STOP_FOR_MEMORY;
    kan_restore_error(earlier);
}

/* The lowest address that a frame of the calling thread may have. */
static const char *find_stack_floor(void) {
    enum { MARGIN = 256 << 10 };
    static _Thread_local const char *floor;
    pthread_attr_t attributes;
    if (floor == NULL && pthread_getattr_np(pthread_self(), &attributes) == 0) {
        void *lowest = NULL;
        size_t size = 0;
        pthread_attr_getstack(&attributes, &lowest, &size);
        pthread_attr_destroy(&attributes);
        floor = (const char *)lowest + (size - MIN(size, KAN_STACK_MAX)) + MIN(MARGIN, size / 4);
    }
    return floor;
}

bool kan_check_progress(void) {
    int stop = kan_runtime.interrupted;
    if (stop != 0) {
        kan_runtime.interrupted = 0;
        if (stop & STOP_ASKED)
            kan_set_error(KAN_ERROR_INTERRUPTED, "interrupted");
        else
            kan_set_error(KAN_ERROR_LIMIT, "the limit of available memory is reached");
        return false;
    }
    kan_runtime.stack_floor = find_stack_floor();
    if ((const char *)__builtin_frame_address(0) > kan_runtime.stack_floor)
        return true;
    kan_set_error(KAN_ERROR_LIMIT, "the limit on recursion depth is reached: the stack is used up");
    return false;
}
