/* The category SkeletalFinSets, and its names in scripts. */
#include "sets.h"

static KanCategory *skeletal_fin_sets(KanFilter *is_set, KanFilter *is_map) {
    KanCategory *cat = kan_category("SkeletalFinSets");
    kan_set_cell_filters(cat, is_set, is_map);
    kan_set_category_property(cat, "IsSkeletalCategory");
    kan_set_category_property(cat, "IsCategoryWithInitialObject");
    kan_set_category_property(cat, "IsCategoryWithTerminalObject");
    kan_set_category_property(cat, "IsCategoryWithEqualizers");
    kan_set_category_property(cat, "IsCategoryWithCoequalizers");
    kan_set_category_property(cat, "IsCategoryWithDecidableLifts");
    kan_set_category_property(cat, "IsCategoryWithDecidableColifts");
    add_cells(cat);
    add_factorizations(cat);
    add_limits(cat);
    add_colimits(cat);
    add_hom_structure(cat);
    add_tensor_product(cat);
    add_random_cells(cat);
    return kan_finalize(cat);
}

/* The script functions get the category as their data. */
static KanCategory *own_category(const KanCall *call, KanValue *given) {
    if (given != call->data)
        return kan_error(KAN_ERROR_ARGUMENT, "expected SkeletalFinSets or one of its sets, not %s",
                         kan_describe(given));
    return kan_as_category(given);
}

/* FinSet( [ SkeletalFinSets, ] n ) */
static KanValue *fin_set(const KanCall *call) {
    KanCategory *cat = own_category(call, call->argc == 2 ? call->argv[0] : call->data);
    return kan_value(kan_object_constructor(cat, call->argv[call->argc - 1]));
}

/* MapOfFinSets( [ SkeletalFinSets, ] source, values, range ) */
static KanValue *map_of_fin_sets(const KanCall *call) {
    KanCategory *cat = own_category(call, call->argc == 4 ? call->argv[0] : call->data);
    KanValue *const *args = call->argv + call->argc - 3;
    return kan_value(kan_morphism_constructor(cat, kan_as_object(args[0]), args[1], kan_as_object(args[2])));
}

static KanValue *elements(const KanCall *call) {
    KanCategory *cat = kan_category_of(call->argv[0]);
    return values_of(cat, kan_identity_morphism(cat, kan_as_object(call->argv[0])));
}

static KanValue *values(const KanCall *call) {
    return values_of(kan_category_of(call->argv[0]), kan_as_morphism(call->argv[0]));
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

#define SET "IsObjectInSkeletalFinSets"
#define MAP "IsMorphismInSkeletalFinSets"

static const KanName names[] = {
    {KAN_NAME_FILTER, SET, .filters = "IsCapCategoryObject"},
    {KAN_NAME_FILTER, MAP, .filters = "IsCapCategoryMorphism"},
    {KAN_NAME_DATUM, "Cardinality", .filters = SET},
    {KAN_NAME_DATUM, "Length", .filters = SET},
    {KAN_NAME_METHOD, "AsList", .filters = SET, elements},
    {KAN_NAME_METHOD, "AsList", .filters = MAP, values},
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

KAN_PLUGIN(set_up, "package:FinSetsForCAP category:SkeletalFinSets FinSet MapOfFinSets Cardinality "
                   "IsObjectInSkeletalFinSets IsMorphismInSkeletalFinSets");
