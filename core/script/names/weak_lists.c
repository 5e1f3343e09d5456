/* Weak pointer objects: mutable lists whose entries become unbound when nothing else holds them. */
#include "core/objects/instance.h"
#include "core/script/names/values.h"

static struct {
    KanFilter *is_weak_list;
    KanType *weak_list_type;
} state;

/* The slots of the object hold the results of kan_weak, and once it is immutable the entries themselves. */
static KanList *pointers_of(KanValue *object) {
    if (kan_has_filter(object, state.is_weak_list))
        return kan_slots_of(object);
    kan_expected("a weak pointer object", object);
    return NULL;
}

static KanValue *target_at(const KanList *pointers, size_t position) {
    KanValue *pointer = kan_list_peek(pointers, position);
    if (pointer == NULL)
        return NULL;
    return pointers->header.flags & KAN_FLAG_MUTABLE ? kan_weak_target(pointer) : kan_hold(pointer);
}

static KanList *locate(const KanCall *call, size_t *position) {
    KanList *pointers = pointers_of(call->argv[0]);
    if (pointers == NULL || !kan_to_size(call->argv[1], "a position", position))
        return NULL;
    return *position > 0 ? pointers : kan_error(KAN_ERROR_ARGUMENT, "positions count from 1");
}

static KanValue *weak_list(KanValue *list) {
    KanList *pointers = kan_list_snapshot(list);
    for (size_t i = 0; pointers != NULL && i < pointers->length; i++)
        if (pointers->items[i] != NULL)
            kan_list_put(pointers, i + 1, kan_weak(pointers->items[i]));
    return kan_objectify(state.weak_list_type, pointers);
}

static KanValue *length(const KanCall *call) {
    KanList *pointers = pointers_of(call->argv[0]);
    while (pointers != NULL && pointers->length > 0 && target_at(pointers, pointers->length) == NULL)
        kan_list_put(pointers, pointers->length, NULL);
    return pointers != NULL ? kan_int_from_size(pointers->length) : NULL;
}

static KanValue *entry_or_fail(const KanCall *call) {
    size_t position = 0;
    const KanList *pointers = locate(call, &position);
    KanValue *target = pointers != NULL ? target_at(pointers, position) : NULL;
    return pointers != NULL && target == NULL ? KAN_FAIL_VALUE : target;
}

static KanValue *is_bound(const KanCall *call) {
    size_t position = 0;
    const KanList *pointers = locate(call, &position);
    return pointers != NULL ? kan_bool(target_at(pointers, position) != NULL) : NULL;
}

static KanValue *entry(const KanCall *call) {
    if (is_bound(call) != KAN_FALSE_VALUE)
        return entry_or_fail(call);
    return kan_error(KAN_ERROR_ARGUMENT, "the entry of the weak pointer object is unbound, or gone");
}

/* Unbinds if there is no third argument. */
static KanValue *change(const KanCall *call) {
    size_t position = 0;
    KanList *pointers = locate(call, &position);
    return kan_done(pointers != NULL && kan_check_mutable(call->argv[0]) &&
                    kan_list_put(pointers, position, call->argc > 2 ? kan_weak(call->argv[2]) : NULL));
}

static KanValue *copy(const KanCall *call) {
    return weak_list(call->argv[0]);
}

static KanValue *freeze(const KanCall *call) {
    KanList *pointers = pointers_of(call->argv[0]);
    const KanList *entries = (const KanList *)kan_immutable(kan_list_snapshot(call->argv[0]));
    if (pointers == NULL || entries == NULL)
        return NULL;
    for (size_t position = pointers->length; position > 0; position--)
        kan_list_put(pointers, position, kan_list_peek(entries, position));
    pointers->header.flags &= (uint16_t)~KAN_FLAG_MUTABLE;
    return KAN_NOTHING_VALUE;
}

static KanValue *string(const KanCall *call) {
    const char *entries = kan_string_text(KAN_CORE_CALL(STRING, kan_list_snapshot(call->argv[0])));
    if (entries == NULL)
        return NULL;
    return kan_is_mutable(call->argv[0]) ? kan_string_printf("WeakPointerObj( %s )", entries)
                                         : kan_string(entries);
}

bool kan_define_weak_list_names(void) {
    static const KanDefaultMethod methods[] = {
        {KAN_CORE_LENGTH, {&state.is_weak_list}, length},
        {KAN_CORE_ELEMENT, {&state.is_weak_list, KAN_IS(Int)}, entry},
        {KAN_CORE_IS_BOUND, {&state.is_weak_list, KAN_IS(Int)}, is_bound},
        {KAN_CORE_ASSIGN, {&state.is_weak_list, KAN_IS(Int), KAN_IS(Object)}, change},
        {KAN_CORE_UNBIND, {&state.is_weak_list, KAN_IS(Int)}, change},
        {KAN_CORE_SHALLOW_COPY, {&state.is_weak_list}, copy},
        {KAN_CORE_POST_FREEZE, {&state.is_weak_list}, freeze},
        {KAN_CORE_STRING, {&state.is_weak_list}, string},
    };
    static const KanBuiltin names[] = {
        {"WeakPointerObj", .unary = weak_list},
        {"LengthWPObj", .call = length, .min_args = 1, .max_args = 1},
        {"ElmWPObj", .call = entry_or_fail, .min_args = 2, .max_args = 2},
        {"IsBoundElmWPObj", .call = is_bound, .min_args = 2, .max_args = 2},
        {"SetElmWPObj", .call = change, .min_args = 3, .max_args = 3},
        {"UnbindElmWPObj", .call = change, .min_args = 2, .max_args = 2},
    };
    KanFilter *list = kan_filter_and(kan_filters.IsList, kan_core.CanEasilyComputeLength);
    state.is_weak_list =
        kan_define_category("IsWeakPointerObject", kan_filter_and(list, kan_filters.IsPositionalObjectRep));
    state.weak_list_type =
        kan_retain(kan_new_type(kan_families.ListsFamily,
                                kan_filter_and(state.is_weak_list, kan_filters.IsMutable), (KanValue *)NULL));
    return state.weak_list_type != NULL && kan_install_ranked(methods, G_N_ELEMENTS(methods), 0) &&
           kan_define_functions(names, G_N_ELEMENTS(names));
}
