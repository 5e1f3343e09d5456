/* Permutation groups, their lattices of subgroups, free groups, and two categories made from groups. */
#include "plugin.h"

#include <kan/plugin.h>

KanFilter *filter_of(const char *names) {
    g_auto(GStrv) parts = g_strsplit(names, " and ", -1);
    KanFilter *filter = kan_filter_named(parts[0]);
    for (size_t i = 1; parts[i] != NULL; i++)
        filter = kan_filter_and(filter, kan_filter_named(parts[i]));
    return filter;
}

bool define_category(const char *name, const char *super) {
    KanFilter *implied = filter_of(super);
    return implied != NULL && kan_define(name, kan_new_category_filter(name, implied));
}

bool define_attribute(const char *name, const char *filter) {
    KanFilter *domain = filter_of(filter);
    return domain != NULL && kan_define(name, kan_new_attribute(name, domain));
}

bool define_property(const char *name, const char *filter) {
    return kan_define_names(&(KanName){KAN_NAME_PROPERTY, name, .filters = filter}, 1);
}

KanValue *attribute_of(KanValue *object, const char *name) {
    return kan_get_attribute(object, kan_operation_named(name));
}

KanValue *with_attribute(KanValue *object, const char *name, KanAny value) {
    return kan_set_attribute(object, kan_operation_named(name), value) ? object : NULL;
}

bool read_number(KanValue *value, const char *what, size_t least, size_t most, size_t *number) {
    int64_t n = -1;
    if (value == NULL)
        return false;
    if (!kan_to_int64(value, &n) || n < (int64_t)least || (uint64_t)n > most) {
        kan_set_error(KAN_ERROR_ARGUMENT, "%s must be an integer from %zu to %zu, but got %s", what, least,
                      most, kan_describe(value));
        return false;
    }
    *number = (size_t)n;
    return true;
}

KanValue *take_text(GString *text) {
    g_autofree char *owned = g_string_free(text, FALSE);
    return kan_string(owned);
}

KanValue *join_shown(KanList *entries, KanValue *(*show)(KanAny)) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 1; i <= kan_list_length(entries); i++) {
        const char *shown = kan_string_text(show(kan_list_get(entries, i)));
        if (shown == NULL)
            return NULL;
        g_string_append_printf(text, "%s%s", i > 1 ? ", " : "", shown);
    }
    return entries == NULL ? NULL : kan_string(text->str);
}

static bool set_up(void) {
    return set_up_permutations() && set_up_groups() && set_up_properties() && set_up_constructors() &&
           set_up_free_groups() && set_up_lattices() && set_up_drawing() && set_up_categories() &&
           set_up_saving();
}

KAN_PLUGIN(
    set_up,
    "PermFromCycles PermList ListPerm SignPerm MovedPoints NrMovedPoints LargestMovedPoint "
    "IsGroup IsPermGroup GeneratorsOfGroup Parent ParentAttr Index IsSubgroup Orbit Orbits "
    "IsAbelian IsCommutative IsCyclic IsSolvableGroup IsSolvable IsPerfectGroup IsNormal DerivedSubgroup "
    "Stabilizer Centralizer Centre Normalizer IsConjugate RepresentativeAction OnPoints OnTuples OnSets "
    "Group GroupWithGenerators Subgroup TrivialSubgroup ClosureGroup ConjugateGroup SymmetricGroup "
    "AlternatingGroup CyclicGroup DihedralGroup TrivialGroup FreeGroup IsFreeGroup IsAssocWord "
    "LatticeSubgroups IsLatticeSubgroupsRep ConjugacyClassesSubgroups IsConjugacyClassSubgroupsRep "
    "MaximalSubgroupsLattice MinimalSupergroupsLattice ClassElementLattice ConjugatingElement "
    "DotLatticeSubgroups DotClassesSubgroups DotFileLatticeSubgroups "
    "category:GroupAsCategory(group) GroupAsCategoryUniqueObject GroupAsCategoryMorphism "
    "UnderlyingGroupElement UnderlyingGroup IsGroupAsCategory IsGroupAsCategoryMorphism "
    "IsSubgroupCategoryObject "
    "category:SubgroupCategory(group) SubgroupCategoryObject SubgroupCategoryMorphism");
