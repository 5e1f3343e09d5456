/* What the theories cannot say: the filters that tell chains from cochains. */
#include "categories/complexes/theories.h"

/* For chains, then cochains: the filters of the category, its objects and its morphisms. */
static const char *const kinds[][2][3] = {
    {{"IsComplexesCategoryByChains", "IsChainComplex", "IsChainMorphism"},
     {"IsComplexesCategoryByCochains", "IsCochainComplex", "IsCochainMorphism"}},
    {{"IsHomotopyCategoryByChains", "IsHomotopyCategoryByChainsObject", "IsHomotopyCategoryByChainsMorphism"},
     {"IsHomotopyCategoryByCochains", "IsHomotopyCategoryByCochainsObject",
      "IsHomotopyCategoryByCochainsMorphism"}},
};

/* Complexes say whether they ascend; a homotopy category gives its category of complexes. */
static KanValue *mark(const KanCall *call) {
    KanCategory *cat = kan_as_category(call->argv[0]);
    KanValue *model = call->argv[1];
    bool ascends = model == kan_bool(true) || kan_has_filter(model, kan_filter_named(kinds[0][1][0]));
    const char *const *names = kinds[kan_is_category(model)][ascends];
    bool done = kan_set_filter(cat, kan_filter_named(names[0])) &&
                kan_set_cell_filters(cat, kan_filter_named(names[1]), kan_filter_named(names[2]));
    return done ? kan_bool(true) : NULL;
}

static bool set_up(void) {
    return kan_implement("ComplexesCategory", "Mark", mark) &&
           kan_implement("HomotopyCategory", "Mark", mark) && complexes_add_theories();
}

KAN_PLUGIN(set_up, COMPLEXES_NAMES);
