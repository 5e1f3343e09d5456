/* The ways to make a permutation group. */
#include "group.h"

/* Group( a, b, ... ), Group( list ) and Group( list, identity ). */
static KanValue *make_group(const KanCall *call) {
    if (!kan_is_list(call->argv[0]))
        return group_new(kan_list_of(call->argc, call->argv), ANY_GROUP);
    if (call->argc > 2 || (call->argc == 2 && kan_equal(call->argv[1], perm_identity()) != KAN_TRUE))
        return kan_error(KAN_ERROR_ARGUMENT, "only the identity ( ) may follow a list of generators");
    return group_new(kan_as_list(call->argv[0]), ANY_GROUP);
}

KanValue *subgroup_checked(KanValue *parent, KanValue *generators) {
    KanList *list = group_of(parent) == NULL ? NULL : kan_as_list(generators);
    for (size_t i = 1; i <= kan_list_length(list); i++) {
        KanValue *generator = kan_list_get(list, i);
        KanTruth member = group_contains(parent, generator);
        if (member == KAN_FALSE)
            kan_set_error(KAN_ERROR_ARGUMENT,
                          "the generator %.200s of the subgroup does not lie in the group",
                          kan_string_text(kan_view_string(generator)));
        if (member != KAN_TRUE)
            return NULL;
    }
    return subgroup_new(parent, list);
}

static KanValue *trivial_subgroup(KanValue *group) {
    return subgroup_checked(group, kan_value(kan_list()));
}

static KanValue *trivial_group(const KanCall *call G_GNUC_UNUSED) {
    return group_new(kan_list(), ANY_GROUP);
}

/* [ 1 .. n ] for a number n, and the set of a list. */
static KanList *points_from(KanValue *value) {
    if (kan_is_list(value))
        return kan_sorted_set(value);
    Point last = 0;
    KanList *points = kan_list();
    if (kan_equal(value, kan_int(0)) == KAN_TRUE)
        return points;
    if (!read_point(value, &last))
        return NULL;
    for (int64_t x = 0; points != NULL && x <= last; x++)
        points = kan_list_add(points, kan_int(x + 1));
    return points;
}

/* The cycle through the points at the positions from `first` to `last`. */
static KanValue *cycle_through(KanList *points, size_t first, size_t last) {
    KanList *cycle = points == NULL ? NULL : kan_list();
    for (size_t i = first; cycle != NULL && i <= last; i++)
        cycle = kan_list_add(cycle, kan_list_get(points, i));
    return perm_from_cycles(kan_value(KAN_LIST(cycle)));
}

/* The generators are those that GAP chooses. */
KanValue *natural_group(KanValue *domain, GroupKind kind) {
    KanList *points = points_from(domain);
    size_t n = kan_list_length(points);
    KanValue *long_cycle = cycle_through(points, 1, n);
    KanList *generators = long_cycle == NULL ? NULL : kan_list();
    if (kind == SYMMETRIC_GROUP && n >= 2) {
        generators = kan_list_add(generators, long_cycle);
        if (n > 2)
            generators = kan_list_add(generators, cycle_through(points, 1, 2));
    } else if (kind == ALTERNATING_GROUP && n >= 3) {
        generators = kan_list_add(generators, n % 2 == 1 ? long_cycle : cycle_through(points, 1, n - 1));
        if (n > 3)
            generators = kan_list_add(generators, cycle_through(points, n - 2, n));
    }
    return group_new(generators, kind);
}

/* GAP's constructors take a filter first. Here all groups are permutation groups. */
static KanValue *last_argument(const KanCall *call) {
    if (call->argc == 2 && call->argv[0] != kan_global("IsPermGroup"))
        return kan_error(KAN_ERROR_ARGUMENT, "the first of two arguments must be IsPermGroup, but got %s",
                         kan_describe(call->argv[0]));
    return call->argv[call->argc - 1];
}

static KanValue *symmetric_group(const KanCall *call) {
    return natural_group(last_argument(call), SYMMETRIC_GROUP);
}

static KanValue *alternating_group(const KanCall *call) {
    return natural_group(last_argument(call), ALTERNATING_GROUP);
}

static KanValue *rotation_of(size_t n) {
    return cycle_through(points_from(kan_int((int64_t)n)), 1, n);
}

static KanValue *cyclic_group(const KanCall *call) {
    size_t order = 0;
    if (!read_number(last_argument(call), "the order of a cyclic group", 1, DEGREE_LIMIT, &order))
        return NULL;
    return group_new(KAN_LIST(rotation_of(order)), ANY_GROUP);
}

static KanValue *dihedral_group(const KanCall *call) {
    size_t order = 0;
    if (!read_number(last_argument(call), "the order of a dihedral group", 2, DEGREE_LIMIT, &order))
        return NULL;
    if (order % 2 != 0)
        return kan_error(KAN_ERROR_ARGUMENT, "the order of a dihedral group must be even, but got %zu",
                         order);
    if (order == 2)
        return group_new(KAN_LIST(rotation_of(2)), ANY_GROUP);
    if (order == 4)
        return group_new(KAN_LIST(rotation_of(2), cycle_through(points_from(kan_int(4)), 3, 4)), ANY_GROUP);
    size_t n = order / 2;
    g_autofree Point *reflection = points_new(n);
    for (size_t x = 1; reflection != NULL && x < n; x++)
        reflection[x] = (Point)(n - x);
    return group_new(KAN_LIST(rotation_of(n), perm_new(reflection, n)), ANY_GROUP);
}

static const KanBuiltin functions[] = {
    {"Group", make_group, 1, KAN_VARIADIC, NULL, NULL},
    {"GroupWithGenerators", make_group, 1, 2, NULL, NULL},
    {"Subgroup", .binary = subgroup_checked},
    {"TrivialSubgroup", .unary = trivial_subgroup},
    {"TrivialGroup", trivial_group, 0, 1, NULL, NULL},
    {"SymmetricGroup", symmetric_group, 1, 2, NULL, NULL},
    {"AlternatingGroup", alternating_group, 1, 2, NULL, NULL},
    {"CyclicGroup", cyclic_group, 1, 2, NULL, NULL},
    {"DihedralGroup", dihedral_group, 1, 2, NULL, NULL},
};

bool set_up_constructors(void) {
    return DEFINE_FUNCTIONS(functions);
}
