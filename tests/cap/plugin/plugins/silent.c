#include <kan/kan.h>

static bool setup(void) {
    return false;
}

KAN_PLUGIN(setup, "");
