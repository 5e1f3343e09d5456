/* Abelian, cyclic, solvable: the methods, and what follows without computing. */
#include "group.h"

static KanList *generators_of(KanValue *group) {
    return kan_as_list(attribute_of(group, "GeneratorsOfGroup"));
}

static KanValue *commutator(KanValue *a, KanValue *b) {
    return kan_product(kan_power(a, kan_int(-1)), kan_power(a, b));
}

static KanValue *is_abelian(const KanCall *call) {
    KanList *generators = generators_of(call->argv[0]);
    KanTruth commute = generators == NULL ? KAN_FAILED : KAN_TRUE;
    for (size_t i = 1; commute == KAN_TRUE && i <= kan_list_length(generators); i++) {
        KanScope scope = kan_scope_open();
        KanValue *a = kan_list_get(generators, i);
        for (size_t j = 1; commute == KAN_TRUE && j < i; j++)
            commute = kan_equal(kan_product(a, kan_list_get(generators, j)),
                                kan_product(kan_list_get(generators, j), a));
        kan_scope_close(scope, (KanValue *)NULL);
    }
    return kan_from_truth(commute);
}

/* For an abelian group, the largest order of an element. */
static KanValue *exponent(const KanCall *call) {
    KanList *generators = generators_of(call->argv[0]);
    KanValue *lcm = generators == NULL ? NULL : kan_int(1);
    KAN_FOREACH (KanValue, generator, generators)
        lcm = kan_lcm(lcm, perm_order(perm_of(generator)));
    return lcm;
}

static KanValue *is_cyclic(const KanCall *call) {
    KanValue *abelian = attribute_of(call->argv[0], "IsAbelian");
    return abelian == kan_bool(true)
               ? kan_from_truth(kan_equal(exponent(call), attribute_of(call->argv[0], "Size")))
               : abelian;
}

static KanValue *is_trivial(const KanCall *call) {
    const Group *group = group_of(call->argv[0]);
    return group == NULL ? NULL : kan_bool(group->degree == 0);
}

static KanValue *is_normal(const KanCall *call) {
    KanList *generators = generators_of(call->argv[0]);
    KanTruth normal = generators == NULL ? KAN_FAILED : KAN_TRUE;
    for (size_t i = 1; normal == KAN_TRUE && i <= kan_list_length(generators); i++)
        normal = group_includes(call->argv[1], group_conjugate(call->argv[1], kan_list_get(generators, i)));
    return kan_from_truth(normal);
}

/* ---- The derived series ---- */

static bool add_if_new(Chain *chain, KanList *found, KanValue *element) {
    const Perm *perm = perm_of(element);
    g_autofree Point *images = perm == NULL ? NULL : perm_spread(perm, chain->degree);
    KanTruth added = images == NULL ? KAN_FAILED : chain_add(chain, images);
    return added == KAN_FALSE || (added == KAN_TRUE && kan_list_add(found, element) != NULL);
}

/* The normal closure of the commutators of the generators. */
static KanList *derived_generators(const Group *group) {
    g_autoptr(Chain) chain = chain_new(group->degree);
    KanList *found = kan_list();
    KanList *generators = group->generators;
    size_t count = kan_list_length(generators);
    bool good = chain != NULL;
    for (size_t i = 1; good && i <= count; i++) {
        KanScope scope = kan_scope_open();
        for (size_t j = 1; good && j < i; j++)
            good = add_if_new(chain, found,
                              commutator(kan_list_get(generators, i), kan_list_get(generators, j)));
        kan_scope_close(scope, (KanValue *)NULL);
    }
    for (size_t i = 1; good && i <= kan_list_length(found); i++)
        for (size_t j = 1; good && j <= count; j++)
            good = add_if_new(chain, found, kan_power(kan_list_get(found, i), kan_list_get(generators, j)));
    return good ? found : NULL;
}

static KanValue *derived_subgroup(const KanCall *call) {
    KanValue *value = call->argv[0];
    const Group *group = group_examined(value);
    if (group == NULL)
        return NULL;
    if (group->giant == NULL)
        return subgroup_new(value, derived_generators(group));
    return with_attribute(natural_group(moved_points(value), ALTERNATING_GROUP), "ParentAttr", value);
}

static KanValue *is_perfect(const KanCall *call) {
    return kan_from_truth(group_includes(attribute_of(call->argv[0], "DerivedSubgroup"), call->argv[0]));
}

static KanValue *is_solvable(const KanCall *call) {
    KanValue *abelian = attribute_of(call->argv[0], "IsAbelian");
    if (abelian != kan_bool(false))
        return abelian;
    KanValue *perfect = attribute_of(call->argv[0], "IsPerfectGroup");
    if (perfect != kan_bool(false))
        return perfect == NULL ? NULL : kan_bool(false);
    return attribute_of(attribute_of(call->argv[0], "DerivedSubgroup"), "IsSolvableGroup");
}

/* ---- What follows at once ---- */

/* The theorem of Feit and Thompson. */
static KanValue *solvable_if_odd(const KanCall *call) {
    KanValue *size = attribute_of(call->argv[0], "Size");
    bool odd = kan_is_int(size) && kan_equal(kan_mod(size, kan_int(2)), kan_int(1)) == KAN_TRUE;
    return odd ? kan_bool(true) : kan_try_next_method();
}

static KanValue *cyclic_if_one_generator(const KanCall *call) {
    const KanList *generators = generators_of(call->argv[0]);
    return generators == NULL                 ? NULL
           : kan_list_length(generators) <= 1 ? kan_bool(true)
                                              : kan_try_next_method();
}

static bool install_immediate(const char *property, const char *filter, KanCFunction function) {
    return kan_install_immediate_method(kan_operation_named(property), filter_of(filter), 0,
                                        kan_function(property, function, 1, 1, (KanValue *)NULL));
}

static bool install_implications(void) {
    return kan_install_true_method(filter_of("IsCyclic"), filter_of("IsGroup and IsTrivial")) &&
           kan_install_true_method(filter_of("IsAbelian"), filter_of("IsGroup and IsCyclic")) &&
           kan_install_true_method(filter_of("IsSolvableGroup"), filter_of("IsGroup and IsAbelian")) &&
           install_immediate("IsSolvableGroup", "IsGroup and HasSize", solvable_if_odd) &&
           install_immediate("IsCyclic", "IsGroup and HasGeneratorsOfGroup", cyclic_if_one_generator);
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "IsAbelian", "IsGroup and HasGeneratorsOfGroup", is_abelian,
     .info = "for a group with generators"},
    {KAN_NAME_METHOD, "IsCyclic", "IsPermGroup", is_cyclic, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "Size", "IsPermGroup and IsCyclic", exponent, .info = "for a cyclic permutation group"},
    {KAN_NAME_METHOD, "IsTrivial", "IsPermGroup", is_trivial, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "IsNormal", "IsPermGroup, IsPermGroup", is_normal, .info = "for permutation groups"},
    {KAN_NAME_METHOD, "DerivedSubgroup", "IsPermGroup", derived_subgroup, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "IsPerfectGroup", "IsPermGroup", is_perfect, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "IsSolvableGroup", "IsPermGroup", is_solvable, .info = "by the derived series"},
};

bool set_up_properties(void) {
    return define_property("IsCommutative", "IsDomain") &&
           kan_define("IsAbelian", kan_global("IsCommutative")) && define_property("IsCyclic", "IsGroup") &&
           define_property("IsSolvableGroup", "IsGroup") &&
           kan_define("IsSolvable", kan_global("IsSolvableGroup")) &&
           define_property("IsPerfectGroup", "IsGroup") && define_attribute("DerivedSubgroup", "IsGroup") &&
           kan_shared_operation("IsNormal") != NULL && install_implications() && INSTALL_METHODS(methods);
}
