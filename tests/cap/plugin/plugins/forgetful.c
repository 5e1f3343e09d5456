#include <kan/kan.h>

static bool setup(void) {
    return kan_define("Remembered", kan_int(1));
}

KAN_PLUGIN(setup, "Remembered category:Forgotten");
