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

static const Method methods[] = {
    {"Size", "for a permutation group", {"IsPermGroup"}, size, NULL},
    {"Order", "for a group", {"IsGroup"}, order, NULL},
    {"in", "for a permutation group", {"IsObject", "IsPermGroup"}, is_member, NULL},
    {"IsSubset", "for permutation groups", {"IsPermGroup", "IsPermGroup"}, includes, NULL},
    {"IsSubgroup", "for permutation groups", {"IsPermGroup", "IsPermGroup"}, includes, NULL},
    {"=", "for permutation groups", {"IsPermGroup", "IsPermGroup"}, is_equal, NULL},
    {"<", "for permutation groups", {"IsPermGroup", "IsPermGroup"}, is_less, NULL},
    {"Index", "for permutation groups", {"IsPermGroup", "IsPermGroup"}, index_in, NULL},
    {"One", "for a permutation group", {"IsPermGroup"}, one, NULL},
    {"Representative", "for a permutation group", {"IsPermGroup"}, one, NULL},
    {"Random", "for a permutation group", {"IsPermGroup"}, random_element, NULL},
    {"Intersection2", "for permutation groups", {"IsPermGroup", "IsPermGroup"}, intersection, NULL},
    {"^", "for a permutation group", {"IsPermGroup", "IsPerm"}, conjugate, NULL},
    {"ConjugateGroup", "for a permutation group", {"IsPermGroup", "IsPerm"}, conjugate, "IsCollsElms"},
    {"ClosureGroup", "for permutation groups", {"IsPermGroup", "IsPermGroup"}, join, NULL},
    {"ClosureGroup", "for a permutation", {"IsPermGroup", "IsPerm"}, join_element, NULL},
    {"ClosureGroup", "for a list of permutations", {"IsPermGroup", "IsList"}, join_elements, NULL},
    {"Parent", "the stored one, or the domain itself", {"IsDomain"}, parent_of, NULL},
    {".", "a generator of a group", {"IsGroup", "IsObject"}, generator_named, NULL},
    {"AsSSortedList", "for a permutation group", {"IsPermGroup"}, elements, NULL},
    {"AsList", "for a permutation group", {"IsPermGroup"}, sorted_elements, NULL},
    {"Enumerator", "for a permutation group", {"IsPermGroup"}, sorted_elements, NULL},
    {"String", "for a permutation group", {"IsPermGroup"}, printed, NULL},
    {"ViewString", "for a permutation group", {"IsPermGroup"}, viewed, NULL},
};

bool set_up_group_methods(void) {
    return define_operation("IsSubgroup") && define_operation("Index") &&
           define_operation("ConjugateGroup") && define_operation("ClosureGroup") &&
           define_operation("Parent") && INSTALL_METHODS(methods);
}
