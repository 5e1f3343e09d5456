/* Mutability and copying. Work waits in lists of its own, so that nesting of any depth is no problem. */
#include "core/memory/errors.h"
#include "core/objects/instance.h"
#include "core/operations/operations.h"

bool kan_is_mutable(KanAny any) {
    const KanValue *value = any.value;
    if (!kan_on_heap(value))
        return false;
    return value->type != NULL ? kan_type_has(value->type, kan_filters.IsMutable)
                               : (value->flags & KAN_FLAG_MUTABLE) != 0;
}

KanValue *kan_shallow_copy(KanAny any) {
    KanValue *value = any.value;
    if (kan_is_plain_list(value))
        return kan_value(kan_list_copy((const KanList *)value));
    if (kan_is_record(value))
        return kan_value(kan_record_copy((const KanRecord *)value));
    if (kan_is_packed_string(value))
        return kan_string_of(((const KanString *)value)->text, ((const KanString *)value)->length);
    if (kan_is_range(value)) {
        const KanRange *range = (const KanRange *)value;
        return kan_range_of(range->first, range->step, range->length);
    }
    if (kan_is_int_array(value))
        return kan_value(kan_list_from_builtin(value));
    if (KAN_MISSING(value))
        return NULL;
    return kan_is_builtin(value) ? kan_hold(value) : KAN_CORE_CALL(SHALLOW_COPY, value);
}

/* The plain list or the record that holds a value's parts, or the value itself. */
static KanValue *container_of(KanValue *value) {
    if (kan_is_a(value, &kan_component_object_class))
        return kan_value(kan_components_of(value));
    return kan_is_a(value, &kan_positional_object_class) ? kan_value(kan_slots_of(value)) : value;
}

/* Where a plain list or a record keeps its part with this index, or NULL after the last. */
static KanValue **part_at(KanValue *container, size_t index) {
    if (kan_is_plain_list(container) && index < ((KanList *)container)->length)
        return &((KanList *)container)->items[index];
    if (kan_is_record(container) && index < ((KanRecord *)container)->count)
        return &((KanRecord *)container)->fields[index].value;
    return NULL;
}

static bool has_mutable_part(KanValue *value) {
    KanValue *container = container_of(value);
    KanValue **part = NULL;
    for (size_t i = 0; (part = part_at(container, i)) != NULL; i++)
        if (kan_is_mutable(*part))
            return true;
    return false;
}

static KanValue *copy_top(KanValue *value) {
    if (kan_is_instance(value))
        return kan_objectify(value->type, kan_shallow_copy(container_of(value)));
    return kan_shallow_copy(value);
}

typedef struct {
    GHashTable *copies; /* by original; the scope holds both */
    KanList *made;      /* the copies, whose parts are replaced in this order */
} Copying;

static KanValue *copy_once(Copying *copying, KanValue *original) {
    KanValue *copy = g_hash_table_lookup(copying->copies, original);
    if (copy != NULL)
        return copy;
    copy = kan_may_go_on() ? copy_top(kan_hold(original)) : NULL;
    g_hash_table_insert(copying->copies, original, copy);
    return kan_list_add(copying->made, copy) != NULL ? copy : NULL;
}

static bool replace_parts(Copying *copying, KanValue *container) {
    for (size_t i = 0; part_at(container, i) != NULL; i++) {
        KanValue *original = *part_at(container, i);
        if (!kan_is_mutable(original))
            continue;
        KanValue *copy = copy_once(copying, original);
        KanValue **part = part_at(container, i);
        if (copy == NULL)
            return false;
        if (part != NULL && *part == original) {
            *part = kan_ref(copy);
            kan_unref(original);
        }
    }
    return true;
}

KanValue *kan_structural_copy(KanAny any) {
    if (KAN_MISSING(any.value) || !kan_is_mutable(any))
        return kan_hold(any);
    if (!has_mutable_part(any.value))
        return copy_top(any.value);
    size_t mark = kan_mark();
    Copying copying = {g_hash_table_new(NULL, NULL), kan_list()};
    KanValue *copy = copy_once(&copying, any.value);
    for (size_t i = 0; copy != NULL && i < copying.made->length; i++)
        if (!replace_parts(&copying, container_of(copying.made->items[i])))
            copy = NULL;
    g_hash_table_unref(copying.copies);
    return kan_unwind(mark, copy);
}

/* As in GAP, the parts of an object stay as they are, unless a method of PostMakeImmutable sees to them. */
static bool freeze_top(KanValue *value) {
    if (value->type == NULL) {
        value->flags &= (uint16_t)~KAN_FLAG_MUTABLE;
        return true;
    }
    return kan_reset_filter(value, kan_filters.IsMutable) &&
           kan_try_methods(kan_core.operations[KAN_CORE_POST_FREEZE], 1, &value) != NULL;
}

KanValue *kan_make_immutable(KanAny any) {
    if (KAN_MISSING(any.value) || !kan_is_mutable(any))
        return kan_hold(any);
    if (!freeze_top(any.value))
        return NULL;
    if (kan_is_instance(any.value) || !has_mutable_part(any.value))
        return kan_hold(any);
    size_t mark = kan_mark();
    KanList *frozen = KAN_LIST(any.value);
    for (size_t i = 0; i < frozen->length; i++) {
        KanValue **part = NULL;
        for (size_t j = 0; (part = part_at(frozen->items[i], j)) != NULL; j++)
            if (kan_is_mutable(*part) && (kan_list_add(frozen, *part) == NULL || !freeze_top(*part)))
                return NULL;
    }
    return kan_unwind(mark, any);
}

KanValue *kan_immutable(KanAny value) {
    if (KAN_MISSING(value.value) || !kan_is_mutable(value))
        return kan_hold(value);
    return kan_make_immutable(kan_structural_copy(value));
}
