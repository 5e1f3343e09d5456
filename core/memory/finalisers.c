/* Finalisers. They never run where a value happens to die, only when a scope closes. */
#include "core/memory/collector.h"
#include "core/memory/errors.h"

static struct {
    GHashTable *finalisers; /* value -> its function, which the value retains */
    GQueue waiting;
} state;

KanValue *kan_finaliser_of(const KanValue *value) {
    return g_hash_table_lookup(state.finalisers, value);
}

bool kan_set_finaliser(KanAny value, KanValue *function) {
    if (KAN_MISSING(value.value) || KAN_MISSING(function))
        return false;
    if (!kan_on_heap(value.value)) {
        kan_expected("a value that can die, to give it a finaliser", value);
        return false;
    }
    if (!kan_is_function(function)) {
        kan_expected("a function as finaliser", function);
        return false;
    }
    if (state.finalisers == NULL)
        state.finalisers = g_hash_table_new(NULL, NULL);
    KanValue *earlier = kan_finaliser_of(value.value);
    g_hash_table_insert(state.finalisers, value.value, kan_ref(function));
    value.value->flags |= KAN_FLAG_FINALISER;
    kan_unref(earlier);
    return true;
}

void kan_queue_finaliser(KanValue *value) {
    g_queue_push_tail(&state.waiting, kan_ref(value));
    g_queue_push_tail(&state.waiting, kan_finaliser_of(value));
    g_hash_table_remove(state.finalisers, value);
    value->flags &= (uint16_t)~KAN_FLAG_FINALISER;
    kan_runtime.chores = true;
}

/* A finaliser has no caller to fail, and must not disturb the error of the code that it interrupts. */
void kan_run_finalisers(void) {
    while (!g_queue_is_empty(&state.waiting)) {
        GError *interrupted = kan_take_error();
        size_t mark = kan_mark();
        KanValue *value = kan_adopt((KanValue *)g_queue_pop_head(&state.waiting));
        KanValue *function = kan_adopt((KanValue *)g_queue_pop_head(&state.waiting));
        if (kan_call(function, 1, &value) == NULL && kan_last_error() != NULL) {
            kan_warn("a finaliser failed: %s", kan_last_error()->message);
            if (kan_last_error()->code == KAN_ERROR_INTERRUPTED)
                kan_interrupt();
        }
        kan_unwind(mark, NULL);
        kan_restore_error(interrupted);
    }
}
