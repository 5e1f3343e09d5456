/* How permutations, groups, words, lattices and the two categories are saved. */
#include "lattice_values.h"

#include <kan/category.h>
#include <kan/save.h>

static KanValue *saved_as(const char *constructor, KanList *arguments) {
    return kan_saved_as(constructor, arguments, (KanValue *)NULL);
}

static KanValue *call_global(const char *name, KanValue *argument) {
    return kan_call(kan_global(name), 1, &argument);
}

static KanValue *checked(KanValue *value, const char *filter) {
    if (value == NULL || kan_has_filter(value, filter_of(filter)))
        return value;
    return kan_error(KAN_ERROR_ARGUMENT, "expected a value in %s, but got %s", filter, kan_describe(value));
}

static KanValue *save_permutation(const KanCall *call) {
    return saved_as("Permutation", KAN_LIST(call_global("ListPerm", call->argv[0])));
}

static KanValue *build_permutation(const KanCall *call) {
    KanValue *perm = perm_from_list(call->argv[0]);
    return perm != kan_fail() ? perm
                              : kan_error(KAN_ERROR_ARGUMENT, "the images are those of no permutation");
}

/* A symmetric or alternating group is saved as such only where that gives its generators back. */
static KanValue *save_group(const KanCall *call) {
    KanValue *value = call->argv[0];
    const Group *group = group_of(value);
    KanValue *parent = call_global("Parent", value);
    if (group == NULL || parent == NULL)
        return NULL;
    if (parent != value)
        return saved_as("Subgroup", KAN_LIST(parent, group->generators));
    if (group->kind != ANY_GROUP) {
        KanValue *points = call_global("MovedPoints", value);
        const Group *natural = group_of(natural_group(points, group->kind));
        if (natural == NULL)
            return NULL;
        if (kan_equal(natural->generators, group->generators) == KAN_TRUE)
            return saved_as(group->kind == SYMMETRIC_GROUP ? "SymmetricGroup" : "AlternatingGroup",
                            KAN_LIST(points));
    }
    return saved_as("GroupWithGenerators", KAN_LIST(group->generators));
}

static KanValue *save_free_group(const KanCall *call) {
    return saved_as("FreeGroup", KAN_LIST(kan_type_data(kan_type_of(kan_one_of(call->argv[0])))));
}

static KanValue *save_word(const KanCall *call) {
    return saved_as("Word", KAN_LIST(kan_component(kan_family_of(call->argv[0]), "group"),
                                     call_global("ExtRepOfObj", call->argv[0])));
}

/* Halves the syllables, since multiplying them on one by one would take quadratic time. */
static KanValue *word_between(KanValue *generators, KanList *syllables, size_t first, size_t end) {
    if (end - first == 1)
        return kan_power(kan_element(generators, checked(kan_list_get(syllables, 2 * first + 1), "IsPosInt")),
                         checked(kan_list_get(syllables, 2 * first + 2), "IsInt"));
    size_t middle = first + (end - first) / 2;
    KanScope scope = kan_scope_open();
    KanValue *left = word_between(generators, syllables, first, middle);
    return kan_scope_close(
        scope, left != NULL ? kan_product(left, word_between(generators, syllables, middle, end)) : NULL);
}

static KanValue *build_word(const KanCall *call) {
    KanValue *group = checked(call->argv[0], "IsFreeGroup");
    KanList *syllables = kan_as_list(call->argv[1]);
    if (group == NULL || syllables == NULL)
        return NULL;
    size_t count = (kan_list_length(syllables) + 1) / 2;
    return count == 0 ? kan_one_of(group)
                      : word_between(attribute_of(group, "GeneratorsOfGroup"), syllables, 0, count);
}

static KanValue *save_lattice(const KanCall *call) {
    const LatticeValue *lattice = lattice_of(call->argv[0]);
    return lattice != NULL ? saved_as("LatticeSubgroups", KAN_LIST(lattice->group)) : NULL;
}

/* A class is known by a member, since its number may depend on how the lattice is computed. */
static KanValue *save_class(const KanCall *call) {
    return saved_as("ClassOfSubgroup", KAN_LIST(attribute_of(call->argv[0], "Representative")));
}

static KanValue *build_class(const KanCall *call) {
    KanValue *subgroup = checked(call->argv[0], "IsPermGroup");
    KanValue *classes = attribute_of(call_global("Parent", subgroup), "ConjugacyClassesSubgroups");
    KAN_FOREACH (KanValue, candidate, kan_as_list(classes)) {
        KanTruth found =
            kan_equal(group_order(subgroup), group_order(attribute_of(candidate, "Representative")));
        if (found == KAN_TRUE)
            found = kan_in(subgroup, attribute_of(candidate, "AsList"));
        if (found != KAN_FALSE)
            return found == KAN_TRUE ? candidate : NULL;
    }
    return classes != NULL ? kan_error(KAN_ERROR_ARGUMENT, "the group lies in no class of its parent") : NULL;
}

static KanValue *save_category(const KanCall *call) {
    static const char *const constructors[] = {"GroupAsCategory", "SubgroupCategory"};
    for (size_t i = 0; i < G_N_ELEMENTS(constructors); i++) {
        if (as_category_of_group(constructors[i], call->argv[0]) != NULL)
            return saved_as(constructors[i], KAN_LIST(kan_datum(call->argv[0])));
        kan_clear_error();
    }
    return kan_try_next_method();
}

/* The function of scripts that has the constructor's name checks the arguments. */
static KanValue *build_by_name(const KanCall *call) {
    return kan_call(call->data, call->argc, call->argv);
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "SaveObj", "IsPerm", save_permutation, .info = "for a permutation"},
    {KAN_NAME_METHOD, "SaveObj", "IsPermGroup", save_group, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "SaveObj", "IsFreeGroup", save_free_group, .info = "for a free group"},
    {KAN_NAME_METHOD, "SaveObj", "IsAssocWord", save_word, .info = "for a word"},
    {KAN_NAME_METHOD, "SaveObj", "IsLatticeSubgroupsRep", save_lattice, .info = "for a lattice"},
    {KAN_NAME_METHOD, "SaveObj", "IsConjugacyClassSubgroupsRep", save_class,
     .info = "for a class of subgroups"},
    {KAN_NAME_METHOD, "SaveObj", "IsCapCategory and HasUnderlyingGroup", save_category,
     .info = "for a category of a group"},
};

bool set_up_saving(void) {
    static const struct {
        const char *name;
        size_t argc;
        KanCFunction build;
    } constructors[] = {
        {"Permutation", 1, build_permutation},  {"Word", 2, build_word},
        {"ClassOfSubgroup", 1, build_class},    {"GroupWithGenerators", 1, build_by_name},
        {"Subgroup", 2, build_by_name},         {"SymmetricGroup", 1, build_by_name},
        {"AlternatingGroup", 1, build_by_name}, {"FreeGroup", 1, build_by_name},
        {"LatticeSubgroups", 1, build_by_name}, {"GroupAsCategory", 1, build_by_name},
        {"SubgroupCategory", 1, build_by_name},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(constructors); i++) {
        const char *name = constructors[i].name;
        KanValue *function = constructors[i].build == build_by_name ? kan_global(name) : NULL;
        if (!kan_add_constructor(name,
                                 kan_function(name, constructors[i].build, constructors[i].argc,
                                              constructors[i].argc, function),
                                 NULL))
            return false;
    }
    return INSTALL_METHODS(methods);
}
