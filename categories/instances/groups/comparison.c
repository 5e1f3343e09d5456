/* Groups compare as their sorted lists of elements do, which a chain on the base 1, 2, 3, ... tells. */
#include "group.h"

static Chain *sorted_chain(const Group *group) {
    if (group->chain != NULL)
        return chain_rebased(group->chain, group->degree, NULL);
    g_autoptr(GPtrArray) generators = group_spread(group, group->degree);
    g_autoptr(Chain) chain = chain_of_generators(generators, group->degree);
    return chain == NULL ? NULL : chain_rebased(chain, group->degree, NULL);
}

/* The least or the greatest of the members that take the base point at a depth to `image`, and fix the
 * earlier ones. */
static KanValue *extreme_member(const Chain *chain, size_t depth, Point image, bool greatest) {
    g_autofree Point *back = points_copy(level_return(chain_level(chain, depth), image), chain->degree);
    for (depth++; back != NULL && depth < chain->levels->len; depth++) {
        const Point *step = NULL;
        for (size_t i = 0; step == NULL; i++)
            step = level_return(chain_level(chain, depth), back[greatest ? chain->degree - 1 - i : i]);
        points_multiply(back, step, chain->degree);
    }
    return kan_reciprocal(perm_new(back, chain->degree));
}

static KanValue *greatest_member(const Chain *chain) {
    if (chain->levels->len == 0)
        return perm_identity();
    Point image = (Point)chain->degree - 1;
    while (level_return(chain_level(chain, 0), image) == NULL)
        image--;
    return extreme_member(chain, 0, image, true);
}

/* fail if there is none. While a level lies in the other group, each of its cosets is inside or outside. */
static KanValue *least_member_outside(const Chain *chain, KanValue *other) {
    for (size_t depth = chain->levels->len; depth-- > 0;) {
        const Level *level = chain_level(chain, depth);
        for (Point image = level->base + 1; image < chain->degree; image++) {
            if (level_return(level, image) == NULL)
                continue;
            KanScope scope = kan_scope_open();
            KanTruth inside = group_contains(other, perm_new(level_return(level, image), chain->degree));
            kan_scope_close(scope, (KanValue *)NULL);
            if (inside != KAN_TRUE)
                return inside == KAN_FALSE ? extreme_member(chain, depth, image, false) : NULL;
        }
    }
    return kan_fail();
}

KanTruth group_is_less(KanValue *a, KanValue *b) {
    KanTruth equal = groups_are_equal(a, b);
    if (equal != KAN_FALSE)
        return equal == KAN_TRUE ? KAN_FALSE : KAN_FAILED;
    g_autoptr(Chain) first = group_examined(a) == NULL ? NULL : sorted_chain(group_of(a));
    g_autoptr(Chain) second = first == NULL || group_examined(b) == NULL ? NULL : sorted_chain(group_of(b));
    if (second == NULL)
        return KAN_FAILED;
    KanValue *only_first = least_member_outside(first, b);
    KanValue *only_second = least_member_outside(second, a);
    /* The list of a subgroup may end before the two differ. */
    return kan_less(only_first == kan_fail() ? greatest_member(first) : only_first,
                    only_second == kan_fail() ? greatest_member(second) : only_second);
}
