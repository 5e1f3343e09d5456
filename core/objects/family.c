/* Families, and the families of their collections. */
#include "core/memory/errors.h"
#include "core/objects/builtin.h"

static void forget_list_types(KanFamily *family) {
    KanType **types = g_steal_pointer(&family->list_types);
    for (size_t i = 0; types != NULL && i < KAN_LIST_SHAPES; i++)
        kan_unref(types[i]);
    g_free((void *)types);
}

static void clear_family(KanValue *value) {
    KanFamily *family = (KanFamily *)value;
    g_clear_pointer(&family->types, g_hash_table_unref);
    forget_list_types(family);
    for (size_t i = 0; i < KAN_RECENT_TYPES; i++)
        kan_unref(family->recent[i]);
    g_free(family->name);
    kan_unref(family->components);
    kan_unref(family->required);
    kan_unref(family->implied);
    kan_unref(family->elements);
    kan_unref(family->collections);
}

static void traverse_family(const KanValue *value, KanVisitor *visitor) {
    const KanFamily *family = (const KanFamily *)value;
    for (size_t i = 0; family->list_types != NULL && i < KAN_LIST_SHAPES; i++)
        kan_visit(visitor, family->list_types[i]);
    for (size_t i = 0; i < KAN_RECENT_TYPES; i++)
        kan_visit(visitor, family->recent[i]);
    kan_visit(visitor, family->components);
    kan_visit(visitor, family->required);
    kan_visit(visitor, family->implied);
    kan_visit(visitor, family->elements);
    kan_visit(visitor, family->collections);
}

static KanRecord **family_components(KanValue *value) {
    return &((KanFamily *)value)->components;
}

const KanClass kan_family_class = {
    .name = "a family", .clear = clear_family, .traverse = traverse_family, .components = family_components};

/* All that is known of each element of the family. */
static KanFilterSet common_filters(const KanFamily *family) {
    KanFilterSet common = {0};
    kan_filter_set_add(&common, family->required);
    kan_filter_set_add(&common, family->implied);
    kan_filter_set_close(&common);
    return common;
}

static KanType *type_of_family(KanFamily *family, const KanFilter *own) {
    g_auto(KanFilterSet) common = common_filters(family);
    KanFilterSet filters = {0};
    kan_filter_set_add(&filters, kan_filters.IsFamily);
    kan_filter_set_add(&filters, kan_filters.IsAttributeStoringRep);
    kan_filter_set_add(&filters, own);
    for (size_t i = 0; i < common.count; i++)
        kan_filter_set_add(&filters, common.members[i]->family_category);
    kan_filter_set_close(&filters);
    /* The first family is that of all families. */
    return kan_intern_type(kan_families.FamilyOfFamilies ? kan_families.FamilyOfFamilies : family, filters,
                           NULL);
}

static KanFamily *untyped_family(const char *name, KanFilter *required, KanFilter *implied) {
    KanFamily *family = KAN_NEW(KanFamily, &kan_family_class, NULL);
    family->name = g_strdup(name);
    family->required = kan_ref(required);
    family->implied = kan_ref(implied);
    return family;
}

KanFamily *kan_new_family_in(const char *name, KanFilter *required, KanFilter *implied, KanFilter *own) {
    if (KAN_MISSING(name))
        return NULL;
    KanFamily *family = untyped_family(name, required, implied);
    family->header.type = kan_ref(type_of_family(family, own));
    return kan_object_born(&family->header) ? family : NULL;
}

KanFamily *kan_new_family(const char *name, KanFilter *required, KanFilter *implied) {
    return kan_new_family_in(name, required, implied, NULL);
}

static void imply_collections_categories(KanFamily *family) {
    kan_family_refresh(family->elements);
    g_auto(KanFilterSet) common = common_filters(family->elements);
    g_auto(KanFilterSet) implied = {0};
    kan_filter_set_add(&implied, kan_filters.IsCollection);
    for (size_t i = 0; i < common.count; i++)
        kan_filter_set_add(&implied, common.members[i]->collections);
    kan_adopt(family->implied);
    family->implied = kan_ref(kan_filter_of_parts(implied.count, implied.members));
}

void kan_family_refresh(KanFamily *family) {
    if (family->epoch == kan_rule_epoch)
        return;
    family->epoch = kan_rule_epoch;
    forget_list_types(family);
    if (family->elements != NULL)
        imply_collections_categories(family);
}

KanFamily *kan_collections_family(KanFamily *elements) {
    if (KAN_MISSING(elements))
        return NULL;
    if (elements->collections != NULL)
        return (KanFamily *)kan_hold(elements->collections);
    if (!kan_check_limit("the nesting of collections families", elements->depth + 1, KAN_FAMILY_DEPTH_LIMIT))
        return NULL;
    const char *name =
        kan_scoped_printf("CollectionsFamily(%s)", elements->depth < 4 ? elements->name : "...");
    KanFamily *family = untyped_family(name, NULL, NULL);
    family->elements = kan_ref(elements);
    family->depth = elements->depth + 1;
    kan_family_refresh(family);
    family->header.type = kan_ref(type_of_family(family, NULL));
    elements->collections = kan_ref(family);
    return family;
}

KanFamily *kan_elements_family(KanFamily *collections) {
    if (KAN_MISSING(collections))
        return NULL;
    if (collections->elements == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "the family %s is no collections family", collections->name);
    return (KanFamily *)kan_hold(collections->elements);
}

KanFamily *kan_as_family(KanAny value) {
    if (kan_is_a(value.value, &kan_family_class))
        return (KanFamily *)value.value;
    kan_expected("a family", value);
    return NULL;
}

KanFamily *kan_family_of(KanAny value) {
    const KanType *type = kan_type_of(value);
    return type == NULL ? NULL : (KanFamily *)kan_hold(type->family);
}
