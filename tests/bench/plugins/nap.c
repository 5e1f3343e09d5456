/* Items that take time but no core, so that two cores can stand for many. */
#include <kan/kan.h>

static KanValue *nap(KanValue *microseconds) {
    int64_t length = 0;
    if (!kan_to_int64(microseconds, &length))
        return NULL;
    g_usleep((gulong)length);
    return microseconds;
}

static bool setup(void) {
    static const KanBuiltin function = {"Nap", .unary = nap};
    return kan_define_functions(&function, 1);
}

KAN_PLUGIN(setup, "Nap");
