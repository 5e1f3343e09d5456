/* Gives an error its file and line, and the calls that led there, as it leaves each frame. */
#include "core/script/machine.h"

#include <string.h>

enum { CALLS_SHOWN = 6 };

static struct {
    uint64_t located_serial;
    unsigned calls_seen;
} state;

void kan_error_is_located(void) {
    state.located_serial = kan_error_serial();
    state.calls_seen = 0;
}

static void add_call(const KanFrame *frame) {
    if (state.calls_seen > CALLS_SHOWN)
        return;
    const char *name = frame->closure == NULL ? "unknown" : frame->closure->prototype->info.name;
    bool named = strcmp(name, "unknown") != 0;
    g_autofree char *call = g_strdup_printf("\n  called from %s:%u%s%s", frame->code->parser->origin,
                                            frame->failed_line, named ? ", in " : "", named ? name : "");
    /* A recursion is shown once. */
    if (g_str_has_suffix(kan_last_error()->message, call))
        return;
    kan_append_error("%s", state.calls_seen++ < CALLS_SHOWN ? call : "\n  ...");
}

void kan_trace_failure(const KanFrame *frame) {
    if (kan_last_error() == NULL)
        kan_set_error(KAN_ERROR_RESULT, "a function failed without recording an error");
    if (kan_error_serial() == state.located_serial) {
        add_call(frame);
        return;
    }
    kan_prefix_error("%s:%u: ", frame->code->parser->origin, frame->failed_line);
    kan_error_is_located();
}
