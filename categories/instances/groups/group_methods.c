/* Groups as collections: size, membership, elements, comparison and printing. */
#include "group.h"
#include "table.h"

#include <stdlib.h>

enum { ELEMENTS_LIMIT = 5000000 };

static KanValue *size(const KanCall *call) {
    return group_order(call->argv[0]);
}

static KanValue *order(const KanCall *call) {
    return attribute_of(call->argv[0], "Size");
}

static KanValue *is_member(const KanCall *call) {
    if (!kan_has_filter(call->argv[0], kan_filter_named("IsPerm")))
        return kan_bool(false);
    return kan_from_truth(group_contains(call->argv[1], call->argv[0]));
}

static KanValue *includes(const KanCall *call) {
    return kan_from_truth(group_includes(call->argv[0], call->argv[1]));
}

static KanValue *is_equal(const KanCall *call) {
    return kan_from_truth(groups_are_equal(call->argv[0], call->argv[1]));
}

static KanValue *index_in(const KanCall *call) {
    KanTruth included = group_includes(call->argv[0], call->argv[1]);
    if (included == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "Index needs a group and one of its subgroups");
    return included == KAN_FAILED ? NULL
                                  : kan_quotient(group_order(call->argv[0]), group_order(call->argv[1]));
}

static KanValue *one(const KanCall *call G_GNUC_UNUSED) {
    return perm_identity();
}

static KanValue *random_element(const KanCall *call) {
    return group_random(call->argv[0]);
}

static KanValue *intersection(const KanCall *call) {
    return group_intersection(call->argv[0], call->argv[1]);
}

static KanValue *conjugate(const KanCall *call) {
    return group_conjugate(call->argv[0], call->argv[1]);
}

static KanValue *join(const KanCall *call) {
    return group_join(call->argv[0], call->argv[1]);
}

static KanValue *join_element(const KanCall *call) {
    return group_join(call->argv[0], group_new(KAN_LIST(call->argv[1]), ANY_GROUP));
}

static KanValue *join_elements(const KanCall *call) {
    return group_join(call->argv[0], group_new(kan_as_list(call->argv[1]), ANY_GROUP));
}

static KanValue *parent_of(const KanCall *call) {
    KanValue *object = call->argv[0];
    return kan_has_filter(object, kan_filter_named("HasParentAttr")) ? attribute_of(object, "ParentAttr")
                                                                     : object;
}

/* G.1, and F.a for a generator that prints as a. */
static KanValue *generator_named(const KanCall *call) {
    const char *name = kan_string_text(call->argv[1]);
    KanList *generators = name == NULL ? NULL : kan_as_list(attribute_of(call->argv[0], "GeneratorsOfGroup"));
    guint64 position = 0;
    if (generators == NULL)
        return NULL;
    if (kan_list_length(generators) > 0 &&
        g_ascii_string_to_unsigned(name, 10, 1, kan_list_length(generators), &position, NULL))
        return kan_list_get(generators, position);
    KAN_FOREACH (KanValue, generator, generators)
        if (g_strcmp0(kan_string_text(kan_to_string(generator)), name) == 0)
            return generator;
    return kan_error(KAN_ERROR_ARGUMENT, "the group has %zu generators, and none is called %s",
                     kan_list_length(generators), name);
}

/* ---- Elements ---- */

static int by_images(const void *a, const void *b) {
    return perm_compare(perm_of(*(KanValue *const *)a), perm_of(*(KanValue *const *)b));
}

static bool count_elements(KanValue *group, size_t *count) {
    enum { BYTES_OF_A_VALUE = 120 };
    KanValue *order = group_order(group);
    if (order != NULL && kan_less(kan_int(ELEMENTS_LIMIT), order) == KAN_TRUE) {
        kan_set_error(KAN_ERROR_LIMIT,
                      "the limit on the elements of a group that are listed is %d, but its order is %s",
                      ELEMENTS_LIMIT, kan_describe(order));
        return false;
    }
    return read_number(order, "the order", 1, ELEMENTS_LIMIT, count) &&
           kan_check_memory(*count * (BYTES_OF_A_VALUE + group_of(group)->degree * sizeof(Point)));
}

static KanValue *elements(const KanCall *call) {
    size_t count = 0;
    g_autofree KanValue **all =
        count_elements(call->argv[0], &count) ? allocate_zeroed(count, sizeof(KanValue *)) : NULL;
    if (all == NULL)
        return NULL;
    const Chain *chain = group_of(call->argv[0])->chain;
    for (size_t number = 0; number < count; number++) {
        g_autofree Point *images = kan_check_progress() ? chain_element(chain, number) : NULL;
        if ((all[number] = perm_new(images, chain->degree)) == NULL)
            return NULL;
    }
    qsort(all, count, sizeof(KanValue *), by_images);
    return kan_make_immutable(kan_list_of(count, all));
}

static KanValue *sorted_elements(const KanCall *call) {
    return attribute_of(call->argv[0], "AsSSortedList");
}

/* By their sorted elements, as in GAP, so that groups can form sets. */
static KanValue *is_less(const KanCall *call) {
    return kan_from_truth(group_is_less(call->argv[0], call->argv[1]));
}

/* ---- Printing ---- */

static KanValue *points_text(KanValue *group) {
    KanList *points = kan_as_list(moved_points(group));
    size_t count = kan_list_length(points);
    return count > 0 && count == group_of(group)->degree ? kan_string_printf("[ 1 .. %zu ]", count)
                                                         : kan_to_string(points);
}

static KanValue *group_text(KanValue *value, bool viewed) {
    static const char *const names[][2] = {
        [SYMMETRIC_GROUP] = {"SymmetricGroup", "Sym"}, [ALTERNATING_GROUP] = {"AlternatingGroup", "Alt"}};
    const Group *group = group_of(value);
    if (group == NULL)
        return NULL;
    if (kan_list_length(group->generators) == 0)
        return kan_string(viewed ? "Group(())" : "Group( () )");
    const char *inner = kan_string_text(
        group->kind != ANY_GROUP ? points_text(value)
                                 : join_shown(group->generators, viewed ? kan_view_string : kan_to_string));
    if (inner == NULL)
        return NULL;
    if (group->kind != ANY_GROUP)
        return kan_string_printf("%s( %s )", names[group->kind][viewed], inner);
    return kan_string_printf(viewed ? "Group([ %s ])" : "Group( [ %s ] )", inner);
}

static KanValue *printed(const KanCall *call) {
    return group_text(call->argv[0], false);
}

static KanValue *viewed(const KanCall *call) {
    return group_text(call->argv[0], true);
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "Size", "IsPermGroup", size, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "Order", "IsGroup", order, .info = "for a group"},
    {KAN_NAME_METHOD, "in", "IsObject, IsPermGroup", is_member, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "IsSubset", "IsPermGroup, IsPermGroup", includes, .info = "for permutation groups"},
    {KAN_NAME_METHOD, "IsSubgroup", "IsPermGroup, IsPermGroup", includes, .info = "for permutation groups"},
    {KAN_NAME_METHOD, "=", "IsPermGroup, IsPermGroup", is_equal, .info = "for permutation groups"},
    {KAN_NAME_METHOD, "<", "IsPermGroup, IsPermGroup", is_less, .info = "for permutation groups"},
    {KAN_NAME_METHOD, "Index", "IsPermGroup, IsPermGroup", index_in, .info = "for permutation groups"},
    {KAN_NAME_METHOD, "One", "IsPermGroup", one, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "Representative", "IsPermGroup", one, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "Random", "IsPermGroup", random_element, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "Intersection2", "IsPermGroup, IsPermGroup", intersection,
     .info = "for permutation groups"},
    {KAN_NAME_METHOD, "^", "IsPermGroup, IsPerm", conjugate, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "ConjugateGroup", "IsPermGroup, IsPerm", conjugate, .info = "for a permutation group",
     .family_predicate = "IsCollsElms"},
    {KAN_NAME_METHOD, "ClosureGroup", "IsPermGroup, IsPermGroup", join, .info = "for permutation groups"},
    {KAN_NAME_METHOD, "ClosureGroup", "IsPermGroup, IsPerm", join_element, .info = "for a permutation"},
    {KAN_NAME_METHOD, "ClosureGroup", "IsPermGroup, IsList", join_elements,
     .info = "for a list of permutations"},
    {KAN_NAME_METHOD, "Parent", "IsDomain", parent_of, .info = "the stored one, or the domain itself"},
    {KAN_NAME_METHOD, ".", "IsGroup, IsObject", generator_named, .info = "a generator of a group"},
    {KAN_NAME_METHOD, "AsSSortedList", "IsPermGroup", elements, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "AsList", "IsPermGroup", sorted_elements, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "Enumerator", "IsPermGroup", sorted_elements, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "String", "IsPermGroup", printed, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "ViewString", "IsPermGroup", viewed, .info = "for a permutation group"},
};

bool set_up_group_methods(void) {
    return kan_shared_operation("IsSubgroup") != NULL && kan_shared_operation("Index") != NULL &&
           kan_shared_operation("ConjugateGroup") != NULL && kan_shared_operation("ClosureGroup") != NULL &&
           kan_shared_operation("Parent") != NULL && INSTALL_METHODS(methods);
}
