/* Opposite categories. A category and its opposite know each other by an attribute. */
#include "constructors.h"

static Kinds kinds;
static KanOperation *opposite_attribute;

static KanCategory *make_opposite(KanCategory *base, const char *name) {
    KanCategory *cat = category_of_kind(&kinds, name);
    bool made = kan_wrap_category(cat, base, &(KanWrapOptions){.opposite = true}) &&
                kan_set_attribute(kan_finalize(cat), opposite_attribute, base);
    return made ? cat : NULL;
}

static KanValue *compute_opposite(const KanCall *call) {
    KanCategory *base = kan_as_category(call->argv[0]);
    KanValue *name = kan_string_printf("Opposite( %s )", kan_category_name(base));
    return kan_value(make_opposite(base, kan_string_text(name)));
}

KanCategory *opposite_category(KanCategory *cat) {
    return kan_as_category(kan_get_attribute(cat, opposite_attribute));
}

KanValue *opposite_cell(KanValue *cell) {
    KanCategory *cat = kan_category_of(cell);
    if (cat == NULL)
        return NULL;
    return kan_has_filter(cat, kinds.category) ? kan_unwrap(cell)
                                               : wrap_like(opposite_category(cat), cell, cell);
}

static KanValue *opposite(KanValue *value) {
    if (kan_is_category(value))
        return kan_value(opposite_category(kan_as_category(value)));
    if (is_cell(value))
        return opposite_cell(value);
    if (value == NULL || !kan_check_progress())
        return NULL;
    if (!kan_is_list(value))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "Opposite takes a category, a cell or a list of those, but got %s",
                         kan_describe(value));
    KanList *entries = kan_as_list(value);
    KanList *opposites = entries != NULL ? kan_list() : NULL;
    for (size_t i = 1; opposites != NULL && i <= kan_list_length(entries); i++)
        opposites = kan_list_add(opposites, opposite(kan_list_get(entries, i)));
    return kan_value(opposites);
}

static KanValue *opposite_of_any(const KanCall *call) {
    return opposite(call->argv[0]);
}

/* The name counts only where the opposite is not made yet. */
static KanValue *opposite_with_name(const KanCall *call) {
    KanCategory *base = kan_as_category(call->argv[0]);
    if (!kan_has_filter(base, kan_tester(opposite_attribute)) &&
        !kan_set_attribute(base, opposite_attribute, make_opposite(base, kan_string_text(call->argv[1]))))
        return NULL;
    return kan_value(opposite_category(base));
}

bool define_opposites(void) {
    KanFilter *is_category = kan_filter_named("IsCapCategory");
    opposite_attribute = kan_new_attribute("OppositeCategory", is_category);
    KanMethod named = {.filters = KAN_LIST(is_category, kan_filter_named("IsString")),
                       .function = kan_function("Opposite", opposite_with_name, 2, 2, NULL)};
    return define_kinds(&kinds, "IsCapOppositeCategory", "IsCapCategoryOppositeObject",
                        "IsCapCategoryOppositeMorphism") &&
           kan_define("OppositeCategory", opposite_attribute) &&
           install_unary("OppositeCategory", is_category, compute_opposite) &&
           install_unary("Opposite", kan_filter_named("IsObject"), opposite_of_any) &&
           kan_install_method(kan_operation_named("Opposite"), &named);
}
