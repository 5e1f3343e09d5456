/* Setting and resetting filters. Each type remembers where a filter leads, in a small hash table. */
#include "core/memory/errors.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"

#include <kan/data.h>

/* A full table is dropped, so that a long-lived type keeps only so many filters alive. */
enum { FIRST_CAPACITY = 4, MAX_CAPACITY = 256 };

void kan_forget_transitions(KanType *type) {
    KanTransition *transitions = g_steal_pointer(&type->transitions);
    uint32_t capacity = type->transition_capacity;
    type->transition_count = type->transition_capacity = 0;
    for (uint32_t i = 0; i < capacity; i++)
        kan_unref(transitions[i].target);
    g_free(transitions);
}

void kan_type_refresh(KanType *type) {
    kan_forget_transitions(type);
    type->immediate = kan_has_immediate_methods(type, NULL);
    type->epoch = kan_rule_epoch;
}

/* The entry with the key, or the free one where it belongs. */
static inline KanTransition *entry_for(const KanType *type, uint64_t key) {
    uint32_t mask = type->transition_capacity - 1;
    uint32_t at = (uint32_t)(key >> 1) & mask;
    while (type->transitions[at].key != key && type->transitions[at].key != 0)
        at = (at + 1) & mask;
    return &type->transitions[at];
}

static void make_room(KanType *type) {
    if (type->transition_count * 2 < type->transition_capacity)
        return;
    if (type->transition_capacity == MAX_CAPACITY)
        kan_forget_transitions(type);
    g_autofree KanTransition *old = type->transitions;
    uint32_t old_capacity = type->transition_capacity;
    type->transition_capacity = MAX(FIRST_CAPACITY, old_capacity * 2);
    type->transitions = g_new0(KanTransition, type->transition_capacity);
    for (uint32_t i = 0; i < old_capacity; i++)
        if (old[i].key != 0)
            *entry_for(type, old[i].key) = old[i];
}

static const KanTransition *remember(KanType *type, KanTransition transition) {
    if (type->epoch != kan_rule_epoch)
        kan_type_refresh(type);
    make_room(type);
    type->transition_count++;
    kan_ref_value(transition.target);
    KanTransition *entry = entry_for(type, transition.key);
    *entry = transition;
    return entry;
}

static inline uint64_t key_of(const KanFilter *filter, bool reset) {
    return (filter->serial + 1) * 2 + reset;
}

static inline const KanTransition *recall(const KanType *type, uint64_t key) {
    if (G_UNLIKELY(type->epoch != kan_rule_epoch || type->transitions == NULL))
        return NULL;
    const KanTransition *entry = entry_for(type, key);
    return entry->key == key ? entry : NULL;
}

/* Whether it is the tester of a property that `before` does not know. */
static bool is_news(const KanFilter *simple, const KanType *before) {
    return simple->kind == KAN_FILTER_TESTER && simple->attribute->kind == KAN_OPERATION_PROPERTY &&
           !kan_type_has_simple(before, simple);
}

static bool check_consistent(const KanType *before, const KanType *after, const KanFilter *gained) {
    for (size_t i = 0; i < after->filters.count; i++) {
        const KanFilter *member = after->filters.members[i];
        if (member->kind != KAN_FILTER_PROPERTY || kan_type_has_simple(before, member) ||
            !kan_type_has_simple(before, member->attribute->tester))
            continue;
        if (member == gained)
            kan_set_error(KAN_ERROR_CONTRADICTION, "%s is known to be false, and cannot become true",
                          member->name);
        else
            kan_set_error(KAN_ERROR_CONTRADICTION, "%s would imply %s, which is known to be false",
                          kan_filter_name(gained), member->name);
        return false;
    }
    return true;
}

G_GNUC_NO_INLINE static const KanTransition *work_out_gain(KanType *type, const KanFilter *filter) {
    KanFilterSet filters = kan_filter_set_copy(&type->filters);
    kan_filter_set_add(&filters, filter);
    kan_filter_set_close(&filters);
    KanType *target = kan_intern_type(type->family, filters, type->data);
    if (!check_consistent(type, target, filter) || !kan_check_not_builtin(target))
        return NULL;
    KanTransition transition = {key_of(filter, false), target, 0, kan_has_immediate_methods(target, type)};
    for (size_t i = 0; i < target->filters.count; i++)
        transition.learned += is_news(target->filters.members[i], type);
    return remember(type, transition);
}

static inline const KanTransition *gain(KanType *type, const KanFilter *filter) {
    const KanTransition *transition = recall(type, key_of(filter, false));
    return G_LIKELY(transition != NULL) ? transition : work_out_gain(type, filter);
}

KanType *kan_type_with(KanType *type, const KanFilter *filter) {
    const KanTransition *transition = gain(type, filter);
    return transition == NULL ? NULL : (KanType *)kan_hold(transition->target);
}

static inline void move_to(KanValue *object, KanType *target) {
    KanType *before = object->type;
    object->type = kan_ref(target);
    kan_unref(before);
}

static bool tell_class(KanValue *object, const KanType *before, const KanType *after) {
    for (size_t i = 0; i < after->filters.count; i++) {
        const KanFilter *member = after->filters.members[i];
        if (!is_news(member, before))
            continue;
        if (!object->cls->learned(object, member->attribute,
                                  kan_type_has_simple(after, member->attribute->truth)))
            return false;
    }
    return true;
}

/* The transition is a copy, since the hooks may drop the table. */
G_GNUC_NO_INLINE static bool move_and_tell(KanValue *object, KanTransition transition) {
    KanType *before = object->type;
    kan_ref_value(object);
    object->type = kan_ref(transition.target);
    kan_ref_value(transition.target);
    bool done = (object->cls->learned == NULL || tell_class(object, before, transition.target)) &&
                (!transition.immediate || kan_run_immediate_methods(object, before));
    kan_unref(transition.target);
    kan_unref(before);
    kan_unref(object);
    return done;
}

bool kan_gain_filter(KanValue *object, const KanFilter *filter, uint32_t expected) {
    const KanTransition *transition = gain(object->type, filter);
    if (transition == NULL)
        return false;
    if (transition->immediate || (transition->learned > expected && object->cls->learned != NULL))
        return move_and_tell(object, *transition);
    move_to(object, transition->target);
    return true;
}

static bool check_changeable(const KanValue *object, const KanFilter *filter) {
    if (KAN_MISSING(object) || KAN_MISSING(filter))
        return false;
    if (kan_on_heap(object) && object->type != NULL)
        return true;
    kan_set_error(KAN_ERROR_ARGUMENT, "cannot change the filter %s of %s, whose type is built in",
                  kan_filter_name(filter), kan_describe((KanValue *)object));
    return false;
}

bool kan_set_filter(KanAny object, KanFilter *filter) {
    if (!check_changeable(object.value, filter))
        return false;
    bool done = kan_gain_filter(object.value, filter, 0);
    if (kan_type_has_simple(object.value->type, kan_filters.IsMutable))
        object.value->flags |= KAN_FLAG_MUTABLE;
    return done;
}

static bool check_resettable(const KanValue *object, const KanFilter *filter) {
    if (filter->kind == KAN_FILTER_AND)
        kan_set_error(KAN_ERROR_ARGUMENT, "cannot reset %s, which is no simple filter",
                      kan_filter_name(filter));
    else if (object->cls->learned != NULL && kan_is_property(filter->attribute))
        kan_set_error(KAN_ERROR_ARGUMENT, "cannot reset %s of %s: other facts may rest on it", filter->name,
                      object->cls->name);
    else
        return true;
    return false;
}

bool kan_reset_filter(KanAny object, KanFilter *filter) {
    if (!check_changeable(object.value, filter) || !check_resettable(object.value, filter))
        return false;
    KanType *type = object.value->type;
    const KanTransition *transition = recall(type, key_of(filter, true));
    if (transition == NULL) {
        KanFilterSet filters = kan_filter_set_copy(&type->filters);
        kan_filter_set_remove(&filters, filter);
        /* Either half alone would say that the property is false, or true but unknown. */
        if (kan_is_property(filter->attribute)) {
            kan_filter_set_remove(&filters, filter->attribute->truth);
            kan_filter_set_remove(&filters, filter->attribute->tester);
        }
        KanType *target = kan_intern_type(type->family, filters, type->data);
        transition = remember(type, (KanTransition){.key = key_of(filter, true), .target = target});
    }
    move_to(object.value, transition->target);
    if (filter == kan_filters.IsMutable)
        object.value->flags &= (uint16_t)~KAN_FLAG_MUTABLE;
    return true;
}
