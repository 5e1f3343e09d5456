#include <kan/kan.h>
#include <stdlib.h>

#undef KAN_ABI_VERSION
#define KAN_ABI_VERSION 99

/* No code of a plugin that does not fit may run. */
__attribute__((constructor)) static void on_open(void) {
    abort();
}

static bool setup(void) {
    return true;
}

KAN_PLUGIN(setup, "FromTheFuture");
