/* The intersection of two groups, by a backtrack search through the images of their common base. */
#include "chain.h"

typedef struct {
    const Chain *a;
    const Chain *b;
    GPtrArray *found;
} Search;

static KanTruth search_below(Search *search, size_t depth, const Point *element, const Point *rest);

/* `element` lies in a, and `rest` is the same times a member of b, so as to fix the earlier base points.
 * This tries one point of a's orbit as the next choice, and stops at the first common element. */
static KanTruth search_at(Search *search, size_t depth, size_t position, const Point *element,
                          const Point *rest) {
    const Level *level = chain_level(search->a, depth);
    const Point *back =
        level_return(chain_level(search->b, depth), rest[g_array_index(level->orbit, Point, position)]);
    if (back == NULL)
        return KAN_FALSE;
    size_t degree = search->a->degree;
    g_autofree Point *next = kan_check_progress() ? allocate_zeroed(2 * degree, sizeof(Point)) : NULL;
    if (next == NULL)
        return KAN_FAILED;
    points_left_quotient(next, level->returns->pdata[position], element, degree);
    points_left_quotient(next + degree, level->returns->pdata[position], rest, degree);
    points_multiply(next + degree, back, degree);
    return search_below(search, depth + 1, next, next + degree);
}

static KanTruth search_below(Search *search, size_t depth, const Point *element, const Point *rest) {
    if (depth == search->a->levels->len) {
        if (!chain_contains(search->b, depth, rest))
            return KAN_FALSE;
        Point *copy = points_copy(element, search->a->degree);
        if (copy == NULL)
            return KAN_FAILED;
        g_ptr_array_add(search->found, copy);
        return KAN_TRUE;
    }
    KanTruth found = KAN_FALSE;
    for (size_t position = 0; found == KAN_FALSE && position < chain_level(search->a, depth)->orbit->len;
         position++)
        found = search_at(search, depth, position, element, rest);
    return found;
}

/* The deeper levels are done. One try decides for a whole orbit of the elements that were found so far. */
static bool search_level(Search *search, size_t depth, const Point *identity) {
    const Level *level = chain_level(search->a, depth);
    g_autofree bool *seen = g_new0(bool, search->a->degree);
    g_autoptr(GArray) decided = g_array_new(FALSE, FALSE, sizeof(Point));
    g_array_append_val(decided, level->base);
    for (size_t position = 1; position < level->orbit->len; position++) {
        Point point = g_array_index(level->orbit, Point, position);
        if (seen[point])
            continue;
        KanTruth found = search_at(search, depth, position, identity, identity);
        if (found == KAN_FAILED)
            return false;
        g_array_append_val(decided, point);
        points_close_orbit(decided, found == KAN_TRUE ? 0 : decided->len - 1, seen, search->found);
    }
    return true;
}

GPtrArray *chain_intersection(const Chain *a, const Chain *b) {
    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
    g_autofree Point *identity = points_new(a->degree);
    for (size_t depth = a->levels->len; identity != NULL && depth-- > 0;)
        if (!search_level(&(Search){a, b, found}, depth, identity))
            return NULL;
    return identity == NULL ? NULL : g_steal_pointer(&found);
}
