/* Objectify, and the components and slots of what it makes. */
#include "core/objects/instance.h"
#include "core/collections/any_list.h"
#include "core/collections/record.h"
#include "core/memory/errors.h"
#include "core/objects/attribute.h"
#include "core/objects/builtin.h"

#include <string.h>

/* It takes the place of a record or a list, whose contents move to a new one. */
typedef struct {
    KanValue header;
    KanRecord *components;
    KanList *slots;
} Instance;

G_STATIC_ASSERT(sizeof(Instance) <= sizeof(KanRecord) && sizeof(Instance) <= sizeof(KanList));

static void clear_instance(KanValue *value) {
    kan_unref(((Instance *)value)->components);
    kan_unref(((Instance *)value)->slots);
}

static void traverse_instance(const KanValue *value, KanVisitor *visitor) {
    kan_visit(visitor, ((const Instance *)value)->components);
    kan_visit(visitor, ((const Instance *)value)->slots);
}

static KanRecord **instance_components(KanValue *value) {
    return &((Instance *)value)->components;
}

const KanClass kan_component_object_class = {.name = "a component object",
                                             .clear = clear_instance,
                                             .traverse = traverse_instance,
                                             .components = instance_components};
const KanClass kan_positional_object_class = {.name = "a positional object",
                                              .clear = clear_instance,
                                              .traverse = traverse_instance,
                                              .components = instance_components};

/* A new value with the body of the old, which is left empty. */
static KanValue *move_body(KanValue *from, size_t size) {
    KanValue *to = kan_allocate(from->cls, NULL, size);
    to->flags = KAN_FLAG_MUTABLE;
    memcpy(to + 1, from + 1, size - sizeof *from);
    memset(from + 1, 0, size - sizeof *from);
    return kan_ref(to);
}

static bool check_contents(const KanType *type, KanValue *contents) {
    bool record = kan_is_record(contents);
    if (!record && !kan_is_builtin_list(contents)) {
        kan_expected("a record or a plain list to objectify", contents);
        return false;
    }
    const KanFilter *wrong = record ? kan_filters.IsPositionalObjectRep : kan_filters.IsComponentObjectRep;
    const KanFilter *right = record ? kan_filters.IsComponentObjectRep : kan_filters.IsPositionalObjectRep;
    if (kan_type_has_simple(type, wrong) && !kan_type_has_simple(type, right)) {
        kan_set_error(KAN_ERROR_ARGUMENT, "a type in %s needs %s, but got %s", wrong->name,
                      record ? "a list" : "a record", kan_describe(contents));
        return false;
    }
    return kan_check_mutable(contents) && (record || kan_unpack(contents) != NULL);
}

static bool make_instance(KanType *type, KanValue *contents) {
    if (KAN_MISSING(type) || KAN_MISSING(contents) || !kan_check_not_builtin(type) ||
        !check_contents(type, contents))
        return false;
    bool record = kan_is_record(contents);
    KanValue *body = move_body(contents, record ? sizeof(KanRecord) : sizeof(KanList));
    Instance instance = {.header = *contents};
    if (record)
        instance.components = (KanRecord *)body;
    else
        instance.slots = (KanList *)body;
    instance.header.cls = record ? &kan_component_object_class : &kan_positional_object_class;
    instance.header.type = kan_ref(type);
    if (!kan_type_has_simple(type, kan_filters.IsMutable))
        instance.header.flags &= (uint16_t)~KAN_FLAG_MUTABLE;
    memcpy(contents, &instance, sizeof instance);
    return true;
}

KanValue *kan_objectify(KanType *type, KanAny contents) {
    return make_instance(type, contents.value) && kan_object_born(contents.value) ? contents.value : NULL;
}

static bool check_attributes(size_t count, KanValue *const *pairs) {
    if (count % 2 != 0) {
        kan_set_error(KAN_ERROR_ARGUMENT, "each attribute needs a value, but the last has none");
        return false;
    }
    for (size_t i = 0; i < count; i += 2)
        if (kan_tester(kan_as_operation(pairs[i])) == NULL || KAN_MISSING(pairs[i + 1]))
            return false;
    return true;
}

static bool preset(KanValue *object, const KanOperation *attribute, KanValue *value) {
    if (kan_has_special_setter(attribute) || !kan_can_store(object, attribute))
        return true;
    const KanFilter *gained = kan_put_attribute(object, attribute, value);
    KanType *type = gained == NULL ? NULL : kan_type_with(object->type, gained);
    if (type == NULL)
        return false;
    kan_adopt(object->type);
    object->type = kan_ref(type);
    return true;
}

KanValue *kan_objectify_with_attributes(KanType *type, KanAny contents, size_t count,
                                        KanValue *const *attributes_and_values) {
    KanValue *object = contents.value;
    KanValue *const *pairs = attributes_and_values;
    if (!check_attributes(count, pairs) || !make_instance(type, object))
        return NULL;
    for (size_t i = 0; i < count; i += 2)
        if (!preset(object, (KanOperation *)pairs[i], pairs[i + 1]))
            return NULL;
    const KanType *preset_type = (KanType *)kan_hold(object->type);
    /* This calls the special setters, and finds the properties that contradict the type. */
    for (size_t i = 0; i < count; i += 2)
        if (!kan_set_attribute(object, (KanOperation *)pairs[i], pairs[i + 1]))
            return NULL;
    bool done =
        object->type == preset_type ? kan_object_born(object) : kan_run_immediate_methods(object, NULL);
    return done ? object : NULL;
}

KanRecord *kan_components_of(KanValue *object) {
    if (!kan_on_heap(object) || object->cls->components == NULL) {
        kan_expected("an object with components", object);
        return NULL;
    }
    KanRecord **components = object->cls->components(object);
    if (*components == NULL)
        *components = kan_ref(kan_record());
    return *components;
}

KanList *kan_slots_of(KanValue *object) {
    if (kan_is_a(object, &kan_positional_object_class))
        return ((Instance *)object)->slots;
    kan_expected("a positional object", object);
    return NULL;
}

KanValue *kan_component(KanAny object, const char *name) {
    return kan_record_get(kan_components_of(object.value), name);
}

bool kan_set_component(KanAny object, const char *name, KanAny value) {
    return kan_record_set(kan_components_of(object.value), name, value) != NULL;
}

KanList *kan_component_names(KanAny object) {
    const KanRecord *components = kan_components_of(object.value);
    KanList *names = components == NULL ? NULL : kan_list();
    for (uint32_t i = 0; names != NULL && i < components->count; i++)
        names = kan_list_add(names, kan_string(components->fields[i].name));
    return names;
}

KanValue *kan_positional(KanAny object, size_t position) {
    return kan_list_get(kan_slots_of(object.value), position);
}

bool kan_set_positional(KanAny object, size_t position, KanAny value) {
    return kan_list_set(kan_slots_of(object.value), position, value) != NULL;
}
