/* Types. A family has one type for each set of filters and each datum, so types compare by address. */
#include "core/memory/errors.h"
#include "core/objects/builtin.h"

#include <string.h>

static void clear_type(KanValue *value) {
    KanType *type = (KanType *)value;
    if (type->family->types != NULL)
        g_hash_table_remove(type->family->types, type);
    kan_forget_transitions(type);
    for (size_t i = 0; i < type->filters.count; i++)
        kan_unref(type->filters.members[i]);
    kan_filter_set_clear(&type->filters);
    kan_unref(type->data);
    kan_unref(type->family);
}

static void traverse_type(const KanValue *value, KanVisitor *visitor) {
    const KanType *type = (const KanType *)value;
    for (uint32_t i = 0; i < type->transition_capacity; i++)
        kan_visit(visitor, type->transitions[i].target);
    for (size_t i = 0; i < type->filters.count; i++)
        kan_visit(visitor, type->filters.members[i]);
    kan_visit(visitor, type->data);
    kan_visit(visitor, type->family);
}

const KanClass kan_type_class = {.name = "a type", .clear = clear_type, .traverse = traverse_type};

static guint hash_type(gconstpointer type) {
    return ((const KanType *)type)->hash;
}

static gboolean same_type(gconstpointer first, gconstpointer second) {
    const KanType *a = first;
    const KanType *b = second;
    if (a->data != b->data || a->filters.count != b->filters.count)
        return false;
    return a->filters.count == 0 || memcmp((const void *)a->filters.members, (const void *)b->filters.members,
                                           a->filters.count * sizeof(KanFilter *)) == 0;
}

static guint hash_of(const KanFilterSet *filters, const KanValue *data) {
    uint64_t hash = (uintptr_t)data;
    for (size_t i = 0; i < filters->count; i++)
        hash = (hash + filters->members[i]->serial + 1) * UINT64_C(0x9e3779b97f4a7c15);
    return (guint)(hash ^ hash >> 32);
}

static void keep_for_a_while(KanType *type) {
    KanFamily *family = type->family;
    KanType **place = &family->recent[family->next_recent++ % KAN_RECENT_TYPES];
    kan_adopt(*place);
    *place = kan_ref(type);
}

static KanType *make_type(KanFamily *family, const KanType *wanted) {
    static uint64_t last_id;
    KanType *type = KAN_NEW(KanType, &kan_type_class, NULL);
    type->id = ++last_id;
    type->family = kan_ref(family);
    type->data = kan_ref(wanted->data);
    type->hash = wanted->hash;
    type->filters = wanted->filters;
    for (size_t i = 0; i < type->filters.count; i++) {
        uint64_t serial = kan_ref(type->filters.members[i])->serial;
        if (serial < KAN_DENSE_FILTERS)
            type->dense[serial / 64] |= UINT64_C(1) << (serial % 64);
    }
    g_hash_table_add(family->types, type);
    return type;
}

KanType *kan_intern_type(KanFamily *family, KanFilterSet filters, KanValue *data) {
    if (family->types == NULL)
        family->types = g_hash_table_new(hash_type, same_type);
    KanType wanted = {.filters = filters, .data = data, .hash = hash_of(&filters, data)};
    KanType *known = g_hash_table_lookup(family->types, &wanted);
    if (known == NULL)
        return make_type(family, &wanted);
    kan_filter_set_clear(&filters);
    return (KanType *)kan_hold(known);
}

KanType *kan_new_type(KanFamily *family, KanFilter *filter, KanAny data) {
    if (KAN_MISSING(family) || KAN_MISSING(filter))
        return NULL;
    kan_family_refresh(family);
    KanFilterSet filters = {0};
    kan_filter_set_add(&filters, filter);
    kan_filter_set_add(&filters, family->implied);
    kan_filter_set_close(&filters);
    if (family->required != NULL && !kan_filter_set_has_all(&filters, family->required)) {
        kan_filter_set_clear(&filters);
        return kan_error(
            KAN_ERROR_ARGUMENT,
            "the family %s requires %s, which %s does not imply; add it to the filter of the type",
            family->name, kan_filter_name(family->required), kan_filter_name(filter));
    }
    KanType *type = kan_intern_type(family, filters, data.value);
    /* Keeping a type with data would keep the data, which may be large or have a finaliser. */
    if (type->header.references == 1 && !kan_on_heap(data.value))
        keep_for_a_while(type);
    return type;
}

KanValue *kan_type_data(KanType *type) {
    if (KAN_MISSING(type))
        return NULL;
    return type->data != NULL ? kan_hold(type->data) : kan_error(KAN_ERROR_ARGUMENT, "the type has no data");
}

KanType *kan_as_type(KanAny value) {
    if (kan_is_a(value.value, &kan_type_class))
        return (KanType *)value.value;
    kan_expected("a type", value);
    return NULL;
}
