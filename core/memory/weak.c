/* Weak pointers. A target has at most one, which all who ask share. */
#include "core/memory/collector.h"
#include "core/memory/errors.h"

typedef struct {
    KanValue header;
    KanValue *target;
} Weak;

static GHashTable *weak_by_target;

void kan_forget_weak(KanValue *target) {
    Weak *weak = g_hash_table_lookup(weak_by_target, target);
    weak->target = NULL;
    g_hash_table_remove(weak_by_target, target);
    target->flags &= (uint16_t)~KAN_FLAG_WEAK_TARGET;
}

static void clear_weak(KanValue *value) {
    KanValue *target = ((Weak *)value)->target;
    if (kan_on_heap(target))
        kan_forget_weak(target);
}

static const KanClass weak_class = {.name = "a weak pointer", .clear = clear_weak};

KanValue *kan_weak(KanAny target) {
    if (KAN_MISSING(target.value))
        return NULL;
    if (kan_on_heap(target.value) && (target.value->flags & KAN_FLAG_WEAK_TARGET))
        return kan_hold((KanValue *)g_hash_table_lookup(weak_by_target, target.value));
    Weak *weak = KAN_NEW(Weak, &weak_class, NULL);
    weak->target = target.value;
    if (kan_on_heap(target.value)) {
        if (weak_by_target == NULL)
            weak_by_target = g_hash_table_new(NULL, NULL);
        g_hash_table_insert(weak_by_target, target.value, weak);
        target.value->flags |= KAN_FLAG_WEAK_TARGET;
    }
    return &weak->header;
}

KanValue *kan_weak_target(KanValue *weak) {
    if (!kan_is_a(weak, &weak_class)) {
        kan_expected("a weak pointer", weak);
        return NULL;
    }
    return kan_hold(((Weak *)weak)->target);
}
