/* Script names for families, types, objects and their end. */
#include "core/script/names/objects.h"
#include "core/collections/record.h"
#include "core/objects/builtin.h"

#include <kan/data.h>
#include <kan/script.h>

/* NewFamily( name [, required [, implied [, filter of the family]]] ) */
static KanValue *new_family(const KanCall *call) {
    KanFilter *filters[3] = {NULL};
    for (size_t i = 1; i < call->argc; i++) {
        filters[i - 1] = kan_as_filter(call->argv[i]);
        if (filters[i - 1] == NULL)
            return NULL;
    }
    return kan_value(kan_new_family_in(kan_string_text(call->argv[0]), filters[0], filters[1], filters[2]));
}

static KanValue *collections_family(KanValue *family) {
    return kan_value(kan_collections_family(kan_as_family(family)));
}

static KanValue *elements_family(KanValue *family) {
    return kan_value(kan_elements_family(kan_as_family(family)));
}

static KanValue *has_elements_family(KanValue *family) {
    return kan_bool(kan_is_a(family, &kan_family_class) && ((KanFamily *)family)->elements != NULL);
}

static KanValue *family_obj(KanValue *value) {
    return kan_value(kan_family_of(value));
}

static KanValue *new_type(const KanCall *call) {
    KanValue *data = call->argc > 2 ? call->argv[2] : NULL;
    return kan_value(kan_new_type(kan_as_family(call->argv[0]), kan_as_filter(call->argv[1]), data));
}

static KanValue *type_obj(KanValue *value) {
    return kan_value(kan_type_of(value));
}

static KanValue *family_type(KanValue *type) {
    return kan_as_type(type) == NULL ? NULL : kan_hold(((KanType *)type)->family);
}

static KanValue *data_type(KanValue *type) {
    return kan_type_data(kan_as_type(type));
}

static KanValue *data_obj(KanValue *value) {
    return kan_type_data(kan_type_of(value));
}

static KanValue *objectify(KanValue *type, KanValue *contents) {
    return kan_objectify(kan_as_type(type), contents);
}

static KanValue *objectify_with_attributes(const KanCall *call) {
    return kan_objectify_with_attributes(kan_as_type(call->argv[1]), call->argv[0], call->argc - 2,
                                         call->argv + 2);
}

static KanValue *names_of_components(KanValue *object) {
    return kan_value(kan_is_record(object) ? kan_record_names((KanRecord *)object)
                                           : kan_component_names(object));
}

static KanValue *set_filter_obj(KanValue *object, KanValue *filter) {
    return kan_set_filter(object, kan_as_filter(filter)) ? KAN_NOTHING_VALUE : NULL;
}

static KanValue *reset_filter_obj(KanValue *object, KanValue *filter) {
    return kan_reset_filter(object, kan_as_filter(filter)) ? KAN_NOTHING_VALUE : NULL;
}

static KanValue *known_attributes(KanValue *object) {
    return kan_value(kan_known_attributes(object));
}

static KanValue *known_properties(KanValue *object) {
    return kan_value(kan_known_properties(object));
}

static KanValue *known_true_properties(KanValue *object) {
    return kan_value(kan_known_true_properties(object));
}

static KanValue *filter_names(KanValue *object, KanFilterKind kind) {
    const KanType *type = kan_type_of(object);
    KanList *names = kan_list();
    for (size_t i = 0; i < type->filters.count; i++)
        if (type->filters.members[i]->kind == kind)
            names = kan_list_add(names, kan_string(type->filters.members[i]->name));
    return kan_value(names);
}

static KanValue *categories_of_object(KanValue *object) {
    return filter_names(object, KAN_FILTER_CATEGORY);
}

static KanValue *representations_of_object(KanValue *object) {
    return filter_names(object, KAN_FILTER_REPRESENTATION);
}

static KanValue *set_finaliser(KanValue *object, KanValue *function) {
    return kan_set_finaliser(object, function) ? KAN_NOTHING_VALUE : NULL;
}

/* GAP's argument chooses between a partial and a full collection; here each is full. */
static KanValue *collect_garbage(G_GNUC_UNUSED const KanCall *call) {
    kan_collect();
    return KAN_NOTHING_VALUE;
}

bool kan_define_object_names(void) {
    static const KanBuiltin names[] = {
        {"NewFamily", .call = new_family, 1, 4},
        {"CollectionsFamily", .unary = collections_family},
        {"ElementsFamily", .unary = elements_family},
        {"HasElementsFamily", .unary = has_elements_family},
        {"IsCollectionFamily", .unary = has_elements_family},
        {"FamilyObj", .unary = family_obj},
        {"NewType", .call = new_type, 2, 3},
        {"TypeObj", .unary = type_obj},
        {"FamilyType", .unary = family_type},
        {"DataType", .unary = data_type},
        {"DataObj", .unary = data_obj},
        {"Objectify", .binary = objectify},
        {"ObjectifyWithAttributes", .call = objectify_with_attributes, 2, KAN_VARIADIC},
        {"NamesOfComponents", .unary = names_of_components},
        {"SetFilterObj", .binary = set_filter_obj},
        {"ResetFilterObj", .binary = reset_filter_obj},
        {"KnownAttributesOfObject", .unary = known_attributes},
        {"KnownPropertiesOfObject", .unary = known_properties},
        {"KnownTruePropertiesOfObject", .unary = known_true_properties},
        {"CategoriesOfObject", .unary = categories_of_object},
        {"RepresentationsOfObject", .unary = representations_of_object},
        {"SetFinaliser", .binary = set_finaliser},
        {"CollectGarbage", .call = collect_garbage, 0, 1},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
