/* The category SkeletalFinSets, and its names in scripts. */
#include "sets.h"

#define SETS "IsFiniteSetsCategory"
#define SET "IsObjectInSkeletalFinSets"
#define MAP "IsMorphismInSkeletalFinSets"

static KanCategory *skeletal_fin_sets(KanFilter *is_set, KanFilter *is_map) {
    KanCategory *cat = kan_category("SkeletalFinSets");
    kan_set_filter(cat, kan_filter_named(SETS));
    kan_set_cell_filters(cat, is_set, is_map);
    kan_set_category_property(cat, "IsSkeletalCategory");
    kan_set_category_property(cat, "IsFiniteBicompleteCategory");
    kan_set_category_property(cat, "IsEquivalentToFiniteSets");
    kan_set_category_property(cat, "IsCategoryWithDecidableLifts");
    kan_set_category_property(cat, "IsCategoryWithDecidableColifts");
    add_cells(cat);
    add_factorizations(cat);
    add_limits(cat);
    add_colimits(cat);
    add_hom_structure(cat);
    kan_equip_when_declared(cat, "IsCartesianClosedCategory", add_closed_structure);
    kan_equip_when_declared(cat, "IsElementaryTopos", add_topos_structure);
    add_random_cells(cat);
    return kan_finalize(cat);
}

/* The script functions get this category as their data. The other categories of finite sets carry a filter.
 */
static KanCategory *category_of_sets(const KanCall *call, KanValue *given) {
    if (given != NULL && given != call->data && !kan_has_filter(given, kan_filter_named(SETS)))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "expected SkeletalFinSets or another category of finite sets, not %s",
                         kan_describe(given));
    return kan_as_category(given);
}

/* FinSet( [ category, ] size or elements ) */
static KanValue *fin_set(const KanCall *call) {
    KanValue *datum = call->argv[call->argc - 1];
    KanValue *cat = call->argc == 2 ? call->argv[0] : kan_is_list(datum) ? kan_global("FinSets") : call->data;
    return kan_value(kan_object_constructor(category_of_sets(call, cat), datum));
}

/* MapOfFinSets( [ category, ] source, values, range ) */
static KanValue *map_of_fin_sets(const KanCall *call) {
    KanValue *const *args = call->argv + call->argc - 3;
    KanCategory *cat = category_of_sets(call, call->argc == 4          ? call->argv[0]
                                              : kan_is_object(args[0]) ? kan_value(kan_category_of(args[0]))
                                                                       : call->data);
    return kan_value(kan_morphism_constructor(cat, kan_as_object(args[0]), args[1], kan_as_object(args[2])));
}

static KanValue *elements(const KanCall *call) {
    KanCategory *cat = kan_category_of(call->argv[0]);
    return values_of(cat, kan_identity_morphism(cat, kan_as_object(call->argv[0])));
}

static KanValue *values(const KanCall *call) {
    return values_of(kan_category_of(call->argv[0]), kan_as_morphism(call->argv[0]));
}

static KanValue *iterator(const KanCall *call) {
    return kan_call(kan_global("Iterator"), KAN_ARGS(elements(call)));
}

static bool is_element(KanValue *value, KanValue *set) {
    return kan_is_int(value) && kan_less(value, kan_int(0)) == KAN_FALSE &&
           kan_less(value, kan_datum(set)) == KAN_TRUE;
}

static KanValue *contains(const KanCall *call) {
    return kan_bool(is_element(call->argv[0], call->argv[1]));
}

static KanValue *element_at(const KanCall *call) {
    KanValue *element = kan_difference(call->argv[1], kan_int(1));
    return is_element(element, call->argv[0])
               ? element
               : kan_error(KAN_ERROR_ARGUMENT, "the set has no element at this position");
}

static KanValue *value_at(const KanCall *call) {
    KanMorphism *map = kan_as_morphism(call->argv[0]);
    KanList *arguments = kan_as_list(call->argv[1]);
    const Table *table = table_of(map);
    int64_t x = 0;
    if (table == NULL || arguments == NULL)
        return NULL;
    if (kan_list_length(arguments) != 1 || !kan_fits_int64(kan_list_get(arguments, 1), &x) ||
        (uint64_t)x >= table->length)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "a map takes one element of its source, which has %u, counted from 0",
                         table->length);
    return kan_int(table->at[x]);
}

static const char *printed(KanValue *value) {
    const char *text = kan_string_text(kan_to_string(value));
    return text != NULL ? text : "?";
}

static KanValue *show_set(const KanCall *call) {
    return kan_string_printf("|%s|", printed(kan_datum(call->argv[0])));
}

static KanValue *show_map_up_to(KanMorphism *map, uint64_t largest_source) {
    KanObject *source = kan_source(map);
    return kan_string_printf(
        "|%s| -> |%s|: %s", printed(kan_datum(source)), printed(kan_datum(kan_range(map))),
        size_of(source) <= largest_source ? printed(values_of(kan_category_of(map), map)) : "[ ... ]");
}

static KanValue *show_map(const KanCall *call) {
    return show_map_up_to(kan_as_morphism(call->argv[0]), UINT64_MAX);
}

static KanValue *view_map(const KanCall *call) {
    enum { FITS_A_LINE = 20 };
    return show_map_up_to(kan_as_morphism(call->argv[0]), FITS_A_LINE);
}

static KanValue *display_map(const KanCall *call) {
    const char *text = kan_string_text(show_map(call));
    return text == NULL ? NULL : kan_string_printf("%s\n", text);
}

static const KanName names[] = {
    {KAN_NAME_FILTER, SETS, .filters = "IsCapCategory"},
    {KAN_NAME_FILTER, SET, .filters = "IsCapCategoryObject"},
    {KAN_NAME_FILTER, MAP, .filters = "IsCapCategoryMorphism"},
    {KAN_NAME_DATUM, "Cardinality", .filters = SET},
    {KAN_NAME_DATUM, "Length", .filters = SET},
    {KAN_NAME_METHOD, "AsList", .filters = SET, elements},
    {KAN_NAME_METHOD, "AsList", .filters = MAP, values},
    {KAN_NAME_METHOD, "Iterator", .filters = SET, iterator},
    {KAN_NAME_METHOD, "in", .filters = "IsObject, " SET, contains},
    {KAN_NAME_METHOD, "[]", .filters = SET ", IsPosInt", element_at},
    {KAN_NAME_METHOD, "CallFuncList", .filters = MAP ", IsList", value_at},
    {KAN_NAME_METHOD, "String", .filters = SET, show_set},
    {KAN_NAME_METHOD, "ViewString", .filters = SET, show_set},
    {KAN_NAME_METHOD, "String", .filters = MAP, show_map},
    {KAN_NAME_METHOD, "ViewString", .filters = MAP, view_map},
    {KAN_NAME_METHOD, "DisplayString", .filters = MAP, display_map},
};

static bool set_up(void) {
    if (!kan_define_names(names, G_N_ELEMENTS(names)))
        return false;
    KanCategory *cat = skeletal_fin_sets(kan_filter_named(SET), kan_filter_named(MAP));
    return kan_define("SkeletalFinSets", cat) &&
           kan_define("FinSet", kan_function("FinSet", fin_set, 1, 2, cat)) &&
           kan_define("MapOfFinSets", kan_function("MapOfFinSets", map_of_fin_sets, 3, 4, cat));
}

KAN_PLUGIN(set_up, "package:FinSetsForCAP category:SkeletalFinSets FinSet MapOfFinSets Cardinality " SETS
                   " " SET " " MAP);
