/* The one recorded error. */
#include "core/memory/errors.h"

#include <kan/data.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* The formatted text of a function's variable arguments; the caller frees it. */
#define FORMATTED(format)                                                                                    \
    ({                                                                                                       \
        va_list arguments;                                                                                   \
        va_start(arguments, format);                                                                         \
        char *formatted = g_strdup_vprintf(format, arguments);                                               \
        va_end(arguments);                                                                                   \
        formatted;                                                                                           \
    })

static struct {
    GError *recorded;
    uint64_t serial;
} state;

GQuark kan_error_quark(void) {
    return g_quark_from_static_string("kan-error");
}

void kan_set_error(KanErrorCode code, const char *format, ...) {
    g_autofree char *message = FORMATTED(format);
    kan_restore_error(g_error_new_literal(KAN_ERROR, (gint)code, message));
    state.serial++;
}

/* An endless recursion would add a prefix at each of its many thousand levels. */
static bool has_room(void) {
    enum { LONGEST_MESSAGE = 4000 };
    return state.recorded != NULL && strlen(state.recorded->message) < LONGEST_MESSAGE;
}

void kan_prefix_error(const char *format, ...) {
    if (!has_room())
        return;
    g_autofree char *prefix = FORMATTED(format);
    g_prefix_error_literal(&state.recorded, prefix);
}

void kan_append_error(const char *format, ...) {
    if (!has_room())
        return;
    g_autofree char *suffix = FORMATTED(format);
    g_autofree char *before = state.recorded->message;
    state.recorded->message = g_strconcat(before, suffix, NULL);
}

const GError *kan_last_error(void) {
    return state.recorded;
}

void kan_clear_error(void) {
    g_clear_error(&state.recorded);
}

GError *kan_take_error(void) {
    return g_steal_pointer(&state.recorded);
}

void kan_restore_error(GError *error) {
    kan_clear_error();
    state.recorded = error;
}

uint64_t kan_error_serial(void) {
    return state.serial;
}

void kan_note_null(const char *function) {
    if (state.recorded != NULL)
        return;
    /* The caller knows kan_add_sized as kan_add. */
    size_t length = strlen(function) - (g_str_has_suffix(function, "_sized") ? strlen("_sized") : 0);
    kan_set_error(KAN_ERROR_ARGUMENT,
                  "an argument of %.*s is missing: the C code that should have made it recorded no error",
                  (int)length, function);
}

void kan_expected(const char *what, KanAny value) {
    if (value.value != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "expected %s, but got %s", what, kan_describe(value));
    else if (state.recorded == NULL)
        kan_set_error(KAN_ERROR_ARGUMENT,
                      "expected %s, but the C code that should have made it recorded no error", what);
}

void kan_warn(const char *format, ...) {
    g_autofree char *message = FORMATTED(format);
    (void)fprintf(stderr, "warning: %s\n", message);
}
