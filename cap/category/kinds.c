/* The filters, families and types of categories and cells. */
#include "cap/table/cell.h"
#include "core/objects/builtin.h"

#include <kan/objects.h>
#include <kan/script.h>

static KanFilter *category_filter(const char *name, KanFilter *super) {
    KanFilter *filter = kan_new_category_filter(name, super);
    return kan_define(name, filter) ? filter : NULL;
}

static KanType *storing_type(const char *family_name, KanFilter *filter) {
    KanFamily *family = kan_new_family(family_name, NULL, NULL);
    return kan_retain(kan_new_type(family, kan_filter_and(filter, kan_filters.IsAttributeStoringRep), NULL));
}

bool kan_cells_init(void) {
    KanCellKinds *kinds = &kan_cell_kinds;
    kinds->is_category = category_filter("IsCapCategory", NULL);
    kinds->is_cell = category_filter("IsCapCategoryCell", NULL);
    kinds->is_object = category_filter("IsCapCategoryObject", kinds->is_cell);
    kinds->is_morphism = category_filter(
        "IsCapCategoryMorphism", kan_filter_and(kinds->is_cell, kan_filters.IsAdditiveElementWithInverse));
    kinds->is_two_cell = category_filter("IsCapCategoryTwoCell", kinds->is_cell);
    kinds->category_type = storing_type("TheFamilyOfCapCategories", kinds->is_category);
    kinds->object_type = storing_type("TheFamilyOfCapCategoryObjects", kinds->is_object);
    kinds->morphism_type = storing_type("TheFamilyOfCapCategoryMorphisms", kinds->is_morphism);
    kinds->two_cell_type = storing_type("TheFamilyOfCapCategoryTwoCells", kinds->is_two_cell);
    kinds->is_well_defined = kan_new_property("IsWellDefined", kinds->is_cell);
    return kinds->category_type != NULL && kinds->object_type != NULL && kinds->morphism_type != NULL &&
           kinds->two_cell_type != NULL && kan_define("IsWellDefined", kinds->is_well_defined);
}
