/* Attributes and properties: getters, setters and testers. */
#include "core/objects/attribute.h"
#include "core/collections/record.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/objects/builtin.h"
#include "core/objects/instance.h"

#include <kan/data.h>

KanComputed kan_just_computed;

static KanOperation *new_attribute(const char *name, KanFilter *filter, KanOperationKind kind) {
    KanOperation *attribute =
        kan_new_operation(name, KAN_LIST(filter != NULL ? filter : kan_filters.IsObject));
    if (attribute == NULL)
        return NULL;
    g_autofree char *tester_name = g_strconcat("Has", name, NULL);
    attribute->kind = kind;
    attribute->key = kan_intern(name);
    attribute->tester = kan_ref(kan_simple_filter(tester_name, KAN_FILTER_TESTER, NULL));
    attribute->tester->domain = kan_ref(filter);
    attribute->tester->attribute = kan_ref(attribute);
    return attribute;
}

KanOperation *kan_new_attribute(const char *name, KanFilter *filter) {
    return new_attribute(name, filter, KAN_OPERATION_ATTRIBUTE);
}

KanOperation *kan_new_mutable_attribute(const char *name, KanFilter *filter) {
    return new_attribute(name, filter, KAN_OPERATION_MUTABLE_ATTRIBUTE);
}

KanOperation *kan_new_property(const char *name, KanFilter *filter) {
    KanOperation *property = new_attribute(name, filter, KAN_OPERATION_PROPERTY);
    if (property != NULL) {
        property->truth = kan_ref(kan_simple_filter(name, KAN_FILTER_PROPERTY, property->tester));
        property->truth->attribute = kan_ref(property);
    }
    return property;
}

static bool check_attribute(const KanOperation *attribute) {
    if (KAN_MISSING(attribute))
        return false;
    if (attribute->kind == KAN_OPERATION_PLAIN)
        kan_set_error(KAN_ERROR_ARGUMENT, "expected an attribute or a property, but %s is a plain operation",
                      attribute->name);
    return attribute->kind != KAN_OPERATION_PLAIN;
}

KanFilter *kan_tester(KanOperation *attribute) {
    return check_attribute(attribute) ? attribute->tester : NULL;
}

KanValue *kan_stored_attribute(KanValue *object, const KanOperation *attribute) {
    const KanType *type = kan_on_heap(object) && object->type != NULL ? object->type : kan_outer_type(object);
    if (!kan_type_has_simple(type, attribute->tester))
        return NULL;
    if (attribute->kind == KAN_OPERATION_PROPERTY)
        return kan_type_has_simple(type, attribute->truth) ? KAN_TRUE_VALUE : KAN_FALSE_VALUE;
    if (!kan_on_heap(object) || object->cls->components == NULL)
        return NULL;
    const KanRecord *components = *object->cls->components(object);
    return components == NULL ? NULL : kan_record_peek(components, attribute->key);
}

bool kan_can_store(const KanValue *object, const KanOperation *attribute) {
    if (!kan_on_heap(object) || object->type == NULL)
        return false;
    if (attribute->kind == KAN_OPERATION_PROPERTY)
        return true;
    if (kan_is_instance(object))
        return kan_type_has_simple(object->type, kan_filters.IsAttributeStoringRep);
    return object->cls->components != NULL;
}

static bool contradiction(const KanOperation *property, bool wanted) {
    kan_set_error(KAN_ERROR_CONTRADICTION, "%s is known to be %s, and cannot become %s", property->name,
                  wanted ? "false" : "true", wanted ? "true" : "false");
    return false;
}

bool kan_set_property(KanValue *object, KanOperation *property, bool truth) {
    if (kan_property_state(object, property) == KAN_UNKNOWN &&
        !kan_gain_filter(object, truth ? property->truth : property->tester, 0))
        return false;
    return kan_type_has_simple(object->type, property->truth) == truth || contradiction(property, truth);
}

/* The value in the form in which it is stored. */
static KanValue *checked_value(const KanOperation *attribute, KanValue *value, KanErrorCode code) {
    if (KAN_MISSING(value))
        return NULL;
    if (attribute->kind == KAN_OPERATION_PROPERTY && value != KAN_TRUE_VALUE && value != KAN_FALSE_VALUE)
        return kan_error(code, "the property %s must be true or false, but got %s", attribute->name,
                         kan_describe(value));
    if (value == KAN_NOTHING_VALUE || value == KAN_TRY_NEXT_VALUE)
        return kan_error(code, "the attribute %s must have a value, but got none", attribute->name);
    bool freeze =
        attribute->kind == KAN_OPERATION_ATTRIBUTE && kan_on_heap(value) && value->flags & KAN_FLAG_MUTABLE;
    return freeze ? kan_immutable(value) : value;
}

const KanFilter *kan_put_attribute(KanValue *object, const KanOperation *attribute, KanValue *value) {
    value = checked_value(attribute, value, KAN_ERROR_ARGUMENT);
    if (value == NULL)
        return NULL;
    if (attribute->kind == KAN_OPERATION_PROPERTY)
        return value == KAN_TRUE_VALUE ? attribute->truth : attribute->tester;
    return kan_record_put(kan_components_of(object), attribute->key, value) ? attribute->tester : NULL;
}

static bool store(KanValue *object, KanOperation *attribute, KanValue *value) {
    const KanValue *stored = kan_stored_attribute(object, attribute);
    if (attribute->kind == KAN_OPERATION_PROPERTY) {
        if (checked_value(attribute, value, KAN_ERROR_ARGUMENT) == NULL)
            return false;
        if (stored != NULL)
            return stored == value || contradiction(attribute, value == KAN_TRUE_VALUE);
        return !kan_can_store(object, attribute) ||
               kan_set_property(object, attribute, value == KAN_TRUE_VALUE);
    }
    if ((stored != NULL && attribute->kind != KAN_OPERATION_MUTABLE_ATTRIBUTE) ||
        !kan_can_store(object, attribute))
        return true;
    return kan_put_attribute(object, attribute, value) != NULL &&
           kan_gain_filter(object, attribute->tester, 0);
}

static KanValue *system_setter(const KanCall *call) {
    return store(call->argv[0], (KanOperation *)call->data, call->argv[1]) ? KAN_NOTHING_VALUE : NULL;
}

KanOperation *kan_setter(KanOperation *attribute) {
    if (!check_attribute(attribute))
        return NULL;
    if (attribute->setter != NULL)
        return attribute->setter;
    g_autofree char *name = g_strconcat("Set", attribute->name, NULL);
    KanOperation *setter = kan_new_operation(name, NULL);
    KanMethod method = {.info = "system setter",
                        .filters = KAN_LIST(kan_filters.IsObject, kan_filters.IsObject),
                        .function = kan_function(name, system_setter, 2, 2, attribute)};
    if (!kan_install_method(setter, &method))
        return NULL;
    attribute->setter = kan_ref(setter);
    return setter;
}

bool kan_has_special_setter(const KanOperation *attribute) {
    return attribute->setter != NULL && (attribute->setter->method_count > 1 || attribute->setter->traced);
}

bool kan_set_attribute(KanAny object, KanOperation *attribute, KanAny value) {
    if (KAN_MISSING(object.value) || !check_attribute(attribute) || KAN_MISSING(value.value))
        return false;
    if (kan_has_special_setter(attribute))
        return kan_dispatch(attribute->setter, KAN_ARGS(object, value)) != NULL;
    return store(object.value, attribute, value.value);
}

/* A mutable object may change, so what was computed for it is not kept. */
KanValue *kan_store_computed(KanValue *object, KanOperation *attribute, KanValue *value) {
    value = checked_value(attribute, value, KAN_ERROR_RESULT);
    if (value == NULL || !kan_can_store(object, attribute) || object->flags & KAN_FLAG_MUTABLE)
        return value;
    if (attribute->traced && !kan_has_special_setter(attribute) &&
        !kan_trace("Setter(%s): system setter", attribute->name))
        return NULL;
    KanComputed outer = kan_just_computed;
    kan_just_computed = (KanComputed){object, attribute};
    bool done = kan_set_attribute(object, attribute, value);
    kan_just_computed = outer;
    if (!done)
        return NULL;
    KanValue *stored = kan_stored_attribute(object, attribute);
    return stored != NULL ? kan_hold(stored) : value;
}

KanValue *kan_get_attribute(KanAny object, KanOperation *attribute) {
    if (KAN_MISSING(object.value) || !check_attribute(attribute))
        return NULL;
    KanValue *stored = kan_hold(kan_stored_attribute(object.value, attribute));
    if (stored == NULL)
        return kan_store_computed(object.value, attribute, kan_run_methods(attribute, 1, &object.value));
    return !attribute->traced || kan_trace("%s: system getter", attribute->name) ? stored : NULL;
}

KanList *kan_known_operations(KanValue *object) {
    const KanType *type = kan_type_of(object);
    KanList *known = type == NULL ? NULL : kan_list();
    for (size_t i = 0; known != NULL && i < type->filters.count; i++)
        if (type->filters.members[i]->kind == KAN_FILTER_TESTER)
            known = kan_list_add(known, type->filters.members[i]->attribute);
    return known;
}

static KanList *known_names(KanValue *object, KanFilterKind kind, bool properties) {
    const KanType *type = kan_type_of(object);
    KanList *names = type == NULL ? NULL : kan_list();
    for (size_t i = 0; names != NULL && i < type->filters.count; i++) {
        const KanFilter *member = type->filters.members[i];
        if (member->kind == kind && kan_is_property(member->attribute) == properties)
            names = kan_list_add(names, kan_string(member->attribute->name));
    }
    return names;
}

KanList *kan_known_attributes(KanAny object) {
    return known_names(object.value, KAN_FILTER_TESTER, false);
}

KanList *kan_known_properties(KanAny object) {
    return known_names(object.value, KAN_FILTER_TESTER, true);
}

KanList *kan_known_true_properties(KanAny object) {
    return known_names(object.value, KAN_FILTER_PROPERTY, true);
}
