/* What a permutation group is, and the questions that its chain answers. */
#include "group.h"

static void clear_group(void *data) {
    Group *group = data;
    kan_release(group->generators);
    giant_free(group->giant);
    chain_free(group->chain);
}

static void traverse_group(const void *data, KanVisitor *visitor) {
    kan_visit(visitor, ((const Group *)data)->generators);
}

static const KanNativeClass group_class = {"a permutation group", clear_group, traverse_group};
static KanType *group_type;

Group *group_of(KanValue *value) {
    return kan_native_data(value, &group_class);
}

KanValue *group_new(KanList *generators, GroupKind kind) {
    size_t degree = 0;
    for (size_t i = 1; i <= kan_list_length(generators); i++) {
        const Perm *generator = perm_of(kan_list_get(generators, i));
        if (generator == NULL)
            return NULL;
        degree = MAX(degree, generator->degree);
    }
    KanList *frozen = kan_as_list(kan_immutable(generators));
    KanValue *value = frozen == NULL ? NULL : kan_native(&group_class, group_type, sizeof(Group));
    if (value == NULL)
        return NULL;
    *group_of(value) = (Group){.generators = kan_retain(frozen), .degree = degree, .kind = kind};
    return with_attribute(value, "GeneratorsOfGroup", frozen);
}

KanValue *subgroup_new(KanValue *parent, KanList *generators) {
    return with_attribute(group_new(generators, ANY_GROUP), "ParentAttr", parent);
}

static const Perm *generator_at(const Group *group, size_t position) {
    return perm_of(kan_list_get(group->generators, position));
}

GPtrArray *group_spread(const Group *group, size_t degree) {
    g_autoptr(GPtrArray) generators = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 1; i <= kan_list_length(group->generators); i++) {
        Point *images = perm_spread(generator_at(group, i), degree);
        if (images == NULL)
            return NULL;
        g_ptr_array_add(generators, images);
    }
    return g_steal_pointer(&generators);
}

Chain *chain_of_generators(const GPtrArray *generators, size_t degree) {
    g_autoptr(Chain) chain = generators == NULL ? NULL : chain_new(degree);
    for (guint i = 0; chain != NULL && i < generators->len; i++)
        if (chain_add(chain, generators->pdata[i]) == KAN_FAILED)
            return NULL;
    return g_steal_pointer(&chain);
}

Group *group_examined(KanValue *value) {
    Group *group = group_of(value);
    if (group == NULL || group->giant != NULL || group->chain != NULL)
        return group;
    g_autoptr(GPtrArray) generators = group_spread(group, group->degree);
    if (generators == NULL)
        return NULL;
    group->giant = giant_recognise(generators, group->degree, group->kind != ANY_GROUP);
    if (group->giant == NULL)
        group->chain = chain_of_generators(generators, group->degree);
    return group->giant != NULL || group->chain != NULL ? group : NULL;
}

KanValue *group_order(KanValue *value) {
    const Group *group = group_examined(value);
    if (group == NULL)
        return NULL;
    mpz_t order;
    mpz_init(order);
    if (group->giant != NULL)
        giant_order(group->giant, order);
    else
        chain_order(group->chain, order);
    KanValue *result = kan_int_from_mpz(order);
    mpz_clear(order);
    return result;
}

KanTruth group_contains(KanValue *value, KanValue *element) {
    const Perm *perm = perm_of(element);
    const Group *group = perm == NULL ? NULL : group_examined(value);
    if (group == NULL)
        return KAN_FAILED;
    if (perm->degree > group->degree)
        return KAN_FALSE;
    g_autofree Point *images = perm_spread(perm, group->degree);
    if (images == NULL)
        return KAN_FAILED;
    bool member =
        group->giant != NULL ? giant_contains(group->giant, images) : chain_contains(group->chain, 0, images);
    return member ? KAN_TRUE : KAN_FALSE;
}

KanTruth group_includes(KanValue *group, KanValue *subgroup) {
    const Group *inner = group_of(group) == NULL ? NULL : group_of(subgroup);
    KanTruth included = inner == NULL ? KAN_FAILED : KAN_TRUE;
    for (size_t i = 1; included == KAN_TRUE && group != subgroup && i <= kan_list_length(inner->generators);
         i++)
        included = group_contains(group, kan_list_get(inner->generators, i));
    return included;
}

KanTruth groups_are_equal(KanValue *a, KanValue *b) {
    KanTruth included = group_includes(a, b);
    return included == KAN_TRUE ? group_includes(b, a) : included;
}

KanValue *group_random(KanValue *value) {
    const Group *group = group_examined(value);
    g_autofree Point *images = group == NULL ? NULL : points_new(group->degree);
    if (images == NULL)
        return NULL;
    if (group->giant != NULL)
        giant_randomise(group->giant, images);
    else
        chain_randomise(group->chain, images);
    return perm_new(images, group->degree);
}

KanValue *group_join(KanValue *a, KanValue *b) {
    const Group *first = group_of(a);
    const Group *second = first == NULL ? NULL : group_of(b);
    KanList *generators = second == NULL ? NULL : kan_as_list(kan_shallow_copy(first->generators));
    for (size_t i = 1; generators != NULL && i <= kan_list_length(second->generators); i++) {
        KanValue *generator = kan_list_get(second->generators, i);
        KanTruth known = group_contains(a, generator);
        generators = known == KAN_FAILED ? NULL
                     : known == KAN_TRUE ? generators
                                         : kan_list_add(generators, generator);
    }
    if (generators != NULL && kan_list_length(generators) == kan_list_length(first->generators))
        return a;
    return group_new(generators, ANY_GROUP);
}

KanValue *group_conjugate(KanValue *value, KanValue *by) {
    const Group *group = perm_of(by) == NULL ? NULL : group_of(value);
    KanList *generators = group == NULL ? NULL : kan_list();
    for (size_t i = 1; generators != NULL && i <= kan_list_length(group->generators); i++)
        generators = kan_list_add(generators, kan_power(kan_list_get(group->generators, i), by));
    return group_new(generators, ANY_GROUP);
}

static bool declare_groups(void) {
    return define_category("IsGroup", "IsDomain") &&
           kan_define("IsPermGroup", filter_of("IsGroup and IsPermCollection")) &&
           kan_install_true_method(filter_of("IsFinite"), filter_of("IsPermGroup")) &&
           define_attribute("GeneratorsOfGroup", "IsGroup") && define_attribute("ParentAttr", "IsObject") &&
           kan_define("HasParent", kan_global("HasParentAttr")) &&
           kan_define("SetParent", kan_global("SetParentAttr"));
}

bool set_up_groups(void) {
    if (!declare_groups())
        return false;
    group_type =
        kan_retain(kan_new_type(kan_collections_family(kan_family_of(perm_identity())),
                                filter_of("IsPermGroup and IsAttributeStoringRep"), (KanValue *)NULL));
    return group_type != NULL && set_up_group_methods() && set_up_orbits() && set_up_actions();
}
