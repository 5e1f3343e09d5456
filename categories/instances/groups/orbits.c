/* The points that permutations move, and where they take them. */
#include "group.h"

/* A group, or the group of a permutation or of a list of them. */
static const Group *acting_group(KanValue *value) {
    if (kan_has_filter(value, kan_filter_named("IsPerm")))
        return group_of(group_new(KAN_LIST(value), ANY_GROUP));
    return group_of(kan_is_list(value) ? group_new(kan_as_list(value), ANY_GROUP) : value);
}

KanValue *moved_points(KanValue *value) {
    const Group *group = acting_group(value);
    g_autoptr(GPtrArray) generators = group == NULL ? NULL : group_spread(group, group->degree);
    KanList *points = generators == NULL ? NULL : kan_list();
    for (Point x = 0; points != NULL && x < group->degree; x++)
        if (points_move(generators, x))
            points = kan_list_add(points, kan_int(x + 1));
    return kan_value(points);
}

static KanValue *count_moved_points(KanValue *value) {
    const KanList *points = kan_as_list(moved_points(value));
    return points == NULL ? NULL : kan_int((int64_t)kan_list_length(points));
}

static KanValue *largest_moved_point(KanValue *value) {
    const Group *group = acting_group(value);
    return group == NULL ? NULL : kan_int((int64_t)group->degree);
}

static KanList *orbit_from(Point first, const GPtrArray *generators, bool *seen) {
    g_autoptr(GArray) orbit = g_array_new(FALSE, FALSE, sizeof(Point));
    g_array_append_val(orbit, first);
    points_close_orbit(orbit, 0, seen, generators);
    KanList *points = kan_list();
    for (guint i = 0; points != NULL && i < orbit->len; i++)
        points = kan_list_add(points, kan_int(g_array_index(orbit, Point, i) + 1));
    return points;
}

/* The orbits that meet a list of points. */
static KanList *orbits_of(const Group *group, KanList *points) {
    size_t degree = group == NULL ? 0 : group->degree;
    Point x = 0;
    for (size_t i = 1; i <= kan_list_length(points); i++) {
        if (!read_point(kan_list_get(points, i), &x))
            return NULL;
        degree = MAX(degree, x + 1);
    }
    g_autoptr(GPtrArray) generators = group == NULL || points == NULL ? NULL : group_spread(group, degree);
    g_autofree bool *seen = g_new0(bool, degree + 1);
    KanList *orbits = generators == NULL ? NULL : kan_list();
    for (size_t i = 1; orbits != NULL && i <= kan_list_length(points); i++)
        if (read_point(kan_list_get(points, i), &x) && !seen[x])
            orbits = kan_list_add(orbits, orbit_from(x, generators, seen));
    return orbits;
}

static KanValue *orbit(KanValue *group, KanValue *point) {
    return kan_list_get(orbits_of(group_of(group), KAN_LIST(point)), 1);
}

static KanValue *orbits(const KanCall *call) {
    KanValue *points = call->argc == 2 ? call->argv[1] : moved_points(call->argv[0]);
    return kan_value(orbits_of(group_of(call->argv[0]), kan_as_list(points)));
}

static const KanBuiltin functions[] = {
    {"MovedPoints", .unary = moved_points},
    {"NrMovedPoints", .unary = count_moved_points},
    {"LargestMovedPoint", .unary = largest_moved_point},
    {"Orbit", .binary = orbit},
    {"Orbits", orbits, 1, 2, NULL, NULL},
};

bool set_up_orbits(void) {
    return DEFINE_FUNCTIONS(functions);
}
