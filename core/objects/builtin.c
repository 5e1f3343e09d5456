/* The types of the values that carry none in their header. */
#include "core/objects/builtin.h"
#include "core/collections/any_list.h"
#include "core/collections/record.h"
#include "core/memory/errors.h"
#include "core/numbers/number.h"
#include "core/objects/operation.h"

typedef struct {
    const KanClass *cls;
    KanType *types[2]; /* immutable, mutable */
} ClassTypes;

KanType *kan_small_int_types[3];

static struct {
    KanType *big_int_types[2]; /* negative, positive */
    KanType *fraction_types[2];
    KanType *bool_type, *char_type, *infinity_type, *function_type, *other_type;
    GArray *class_types;
} state;

static KanType *internal_type(KanFamily *family, KanFilter *filter) {
    return kan_ref(kan_new_type(family, kan_filter_and(filter, kan_filters.IsInternalRep), NULL));
}

bool kan_set_class_type(const KanClass *cls, KanFamily *family, KanFilter *filter) {
    ClassTypes entry = {cls, {internal_type(family, filter), NULL}};
    if (entry.types[0] == NULL)
        return false;
    entry.types[1] = internal_type(family, kan_filter_and(filter, kan_filters.IsMutable));
    g_array_append_val(state.class_types, entry);
    return true;
}

static KanType *number_type(KanFilter *kind, KanFilter *sign) {
    return internal_type(kan_families.CyclotomicsFamily, kan_filter_and(kind, sign));
}

void kan_make_builtin_types(void) {
    const KanBuiltinFilters *is = &kan_filters;
    KanFilter *small = kan_filter_and(is->IsInt, is->IsSmallIntRep);
    kan_small_int_types[1] = number_type(small, is->IsZeroCyc);
    for (size_t positive = 0; positive < 2; positive++) {
        KanFilter *sign = positive ? is->IsPosRat : is->IsNegRat;
        kan_small_int_types[2 * positive] = number_type(small, sign);
        state.big_int_types[positive] = number_type(is->IsInt, sign);
        state.fraction_types[positive] = number_type(is->IsRat, sign);
    }
    state.infinity_type = number_type(is->IsCyclotomic, is->IsInfinity);
    state.bool_type = internal_type(kan_families.BooleanFamily, is->IsBool);
    state.char_type = internal_type(kan_families.CharsFamily, is->IsChar);
    state.function_type = internal_type(kan_families.FunctionsFamily, is->IsFunction);
    state.other_type = internal_type(kan_families.InternalObjectsFamily, is->IsObject);
    state.class_types = g_array_new(false, false, sizeof(ClassTypes));
    kan_set_class_type(&kan_record_class, kan_families.RecordsFamily, is->IsCopyable);
    kan_set_class_type(&kan_operation_class, kan_families.FunctionsFamily, is->IsOperation);
    kan_set_class_type(&kan_filter_class, kan_families.FunctionsFamily, is->IsOperation);
    kan_set_class_type(&kan_type_class, kan_families.FamilyOfTypes, is->IsType);
    kan_set_class_type(&kan_negative_infinity_class, kan_families.CyclotomicsFamily, is->IsCyclotomic);
}

static KanType *immediate_type(const KanValue *value) {
    if (kan_is_small(value))
        return kan_small_int_types[(kan_small_of(value) >= 0) + (kan_small_of(value) > 0)];
    if (kan_is_char(value))
        return state.char_type;
    if (value == KAN_TRUE_VALUE || value == KAN_FALSE_VALUE || value == KAN_FAIL_VALUE)
        return state.bool_type;
    return value == KAN_INFINITY_VALUE ? state.infinity_type : state.other_type;
}

static KanFamily *collections_of(KanFamily *elements) {
    return elements->collections != NULL ? elements->collections : kan_collections_family(elements);
}

static KanType *outer_list_type(const KanValue *list) {
    unsigned shape = list->flags & KAN_FLAG_MUTABLE ? KAN_SHAPE_MUTABLE : 0;
    if (!kan_is_plain_list(list) && kan_evidently_a_set(list))
        shape |= KAN_SHAPE_SET;
    if (kan_is_range(list))
        return kan_list_type(collections_of(kan_families.CyclotomicsFamily),
                             shape | KAN_SHAPE_RANGE_REP | KAN_SHAPE_DISTINCT);
    if (kan_is_packed_string(list))
        shape |= KAN_SHAPE_STRING_REP;
    if (kan_builtin_length(list) == 0)
        return kan_list_type(kan_families.ListsFamily, shape | KAN_SHAPE_EMPTY | KAN_SHAPE_RANGE);
    if (kan_is_int_array(list))
        return kan_list_type(collections_of(kan_families.CyclotomicsFamily),
                             kan_int_array_is_range((KanIntArray *)list) ? shape | KAN_SHAPE_RANGE : shape);
    bool string = (shape & KAN_SHAPE_STRING_REP) != 0;
    return kan_list_type(string ? collections_of(kan_families.CharsFamily) : kan_families.ListsFamily, shape);
}

KanType *kan_outer_type(const KanValue *value) {
    if (!kan_on_heap(value))
        return immediate_type(value);
    if (value->type != NULL)
        return value->type;
    if (kan_is_builtin_list(value))
        return outer_list_type(value);
    if (value->cls == &kan_big_int_class)
        return state.big_int_types[kan_number_sign(value) > 0];
    if (value->cls == &kan_fraction_class)
        return state.fraction_types[kan_number_sign(value) > 0];
    for (guint i = 0; i < state.class_types->len; i++) {
        const ClassTypes *entry = &g_array_index(state.class_types, ClassTypes, i);
        if (entry->cls == value->cls)
            return entry->types[(value->flags & KAN_FLAG_MUTABLE) != 0];
    }
    return value->cls->call != NULL ? state.function_type : state.other_type;
}

bool kan_check_not_builtin(const KanType *type) {
    const KanFilter *reserved[] = {kan_filters.IsInternalRep, kan_filters.IsRat, kan_filters.IsInfinity};
    for (size_t i = 0; i < G_N_ELEMENTS(reserved); i++)
        if (kan_type_has_simple(type, reserved[i])) {
            kan_set_error(KAN_ERROR_ARGUMENT, "only built-in values can lie in %s", reserved[i]->name);
            return false;
        }
    return true;
}

bool kan_has_entries(const KanValue *value) {
    return kan_is_plain_list(value) && ((const KanList *)value)->length > 0;
}

bool kan_entries_may_decide(const KanType *outer, const KanFilter *filter) {
    for (size_t i = 0; i < filter->count; i++)
        if (!filter->parts[i]->from_contents && !kan_type_has_simple(outer, filter->parts[i]))
            return false;
    return true;
}

KanType *kan_type_of(KanAny value) {
    if (KAN_MISSING(value.value))
        return NULL;
    bool entries = kan_has_entries(value.value);
    return (KanType *)kan_hold(entries ? kan_type_from_entries((KanList *)value.value)
                                       : kan_outer_type(value.value));
}

bool kan_has_filter(KanAny value, const KanFilter *filter) {
    if (value.value == NULL || filter == NULL)
        return false;
    const KanType *outer = kan_outer_type(value.value);
    if (kan_type_has(outer, filter))
        return true;
    return kan_has_entries(value.value) && kan_entries_may_decide(outer, filter) &&
           kan_type_has(kan_type_from_entries((KanList *)value.value), filter);
}
