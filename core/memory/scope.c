/* Scopes, and the chores that wait for one to close. */
#include "core/memory/collector.h"

#include <stdarg.h>

KanRuntime kan_runtime;

void kan_scope_grow(void) {
    kan_runtime.capacity = MAX(1024, kan_runtime.capacity * 2);
    kan_runtime.held = g_renew(KanValue *, kan_runtime.held, kan_runtime.capacity);
}

KanScope kan_scope_open(void) {
    return (KanScope){kan_mark()};
}

KanValue *kan_scope_close(KanScope scope, KanAny result) {
    return kan_unwind(scope.mark, result);
}

KanValue *kan_retain_value(KanAny value) {
    return kan_ref_value(value);
}

void kan_release(KanAny value) {
    kan_unref(value);
}

/* Finalisers close scopes of their own. What those would set off waits until this round is over. */
void kan_do_chores(void) {
    static bool busy;
    if (busy)
        return;
    busy = true;
    while (kan_runtime.chores) {
        kan_runtime.chores = false;
        if (kan_tracked.collection_due)
            kan_collect_cycles();
        kan_run_finalisers();
    }
    busy = false;
}

/* A cycle with a finaliser is finalised by one collection and freed by the next. */
void kan_collect(void) {
    for (int round = 0; round < 2; round++) {
        kan_runtime.chores = kan_tracked.collection_due = true;
        kan_do_chores();
    }
}

typedef struct {
    KanValue header;
    char *text;
} ScopedText;

static void clear_text(KanValue *value) {
    g_free(((ScopedText *)value)->text);
}

const char *kan_scoped_text(char *owned) {
    static const KanClass text_class = {.name = "a text", .clear = clear_text};
    return KAN_NEW(ScopedText, &text_class, NULL)->text = owned;
}

const char *kan_scoped_printf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return kan_scoped_text(text);
}
