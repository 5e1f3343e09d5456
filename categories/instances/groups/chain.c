#include "chain.h"

#include <string.h>

static void level_free(void *data) {
    Level *level = data;
    g_ptr_array_unref(level->generators);
    g_array_unref(level->orbit);
    g_ptr_array_unref(level->returns);
    g_free(level->place);
    g_free(level);
}

void chain_free(Chain *chain) {
    if (chain == NULL)
        return;
    g_ptr_array_unref(chain->levels);
    g_free(chain->scratch);
    g_free(chain);
}

static bool has_room(const Chain *chain, uint64_t rows) {
    return kan_check_limit("the number of images in a stabilizer chain",
                           chain->stored_points + rows * chain->degree, CHAIN_POINTS_LIMIT);
}

/* An identity that counts towards the limit. */
static Point *new_row(Chain *chain) {
    if (!has_room(chain, 1))
        return NULL;
    chain->stored_points += chain->degree;
    kan_note_allocation(chain->degree * sizeof(Point));
    return points_new(chain->degree);
}

/* Returns the identity, for the caller to turn into the element that takes the point to the base point. */
static Point *add_to_orbit(Chain *chain, Level *level, Point point) {
    Point *row = new_row(chain);
    if (row != NULL) {
        g_ptr_array_add(level->returns, row);
        g_array_append_val(level->orbit, point);
        level->place[point] = level->orbit->len;
    }
    return row;
}

static bool add_level(Chain *chain, Point base) {
    uint32_t *place = new_row(chain);
    if (place == NULL)
        return false;
    Level *level = g_new(Level, 1);
    *level = (Level){base, g_ptr_array_new_with_free_func(g_free), g_array_new(FALSE, FALSE, sizeof(Point)),
                     g_ptr_array_new_with_free_func(g_free), memset(place, 0, chain->degree * sizeof *place)};
    g_ptr_array_add(chain->levels, level);
    return add_to_orbit(chain, level, base) != NULL;
}

Chain *chain_new(size_t degree) {
    g_autoptr(Chain) chain = g_new(Chain, 1);
    *chain = (Chain){degree, g_ptr_array_new_with_free_func(level_free), 0, points_new(degree), false};
    return chain->scratch == NULL ? NULL : g_steal_pointer(&chain);
}

bool chain_contains(const Chain *chain, size_t depth, const Point *element) {
    Point *rest = memcpy(chain->scratch, element, chain->degree * sizeof(Point));
    for (; depth < chain->levels->len; depth++) {
        const Level *level = chain_level(chain, depth);
        if (rest[level->base] == level->base)
            continue;
        const Point *back = level_return(level, rest[level->base]);
        if (back == NULL)
            return false;
        points_multiply(rest, back, chain->degree);
    }
    return points_are_identity(rest, chain->degree);
}

static KanTruth add_at(Chain *chain, size_t depth, const Point *element);

/* Follows one generator from one point: to a new point, or else to a Schreier generator. */
static bool follow(Chain *chain, size_t depth, size_t position, const Point *generator, Point *schreier) {
    Level *level = chain->levels->pdata[depth];
    const Point *from = level->returns->pdata[position];
    Point image = generator[g_array_index(level->orbit, Point, position)];
    const Point *to = level_return(level, image);
    if (to == NULL) {
        Point *back = add_to_orbit(chain, level, image);
        if (back != NULL)
            points_left_quotient(back, generator, from, chain->degree);
        return back != NULL;
    }
    for (size_t x = 0; x < chain->degree; x++)
        schreier[from[x]] = to[generator[x]];
    return add_at(chain, depth + 1, schreier) != KAN_FAILED;
}

/* So that a refusal comes before the memory is taken. */
static bool has_room_for_orbit(const Chain *chain, const Level *level) {
    g_autoptr(GArray) orbit = g_array_copy(level->orbit);
    g_autofree bool *seen = g_new0(bool, chain->degree);
    points_close_orbit(orbit, 0, seen, level->generators);
    return has_room(chain, orbit->len - level->orbit->len);
}

/* The pairs of an old point and an old generator were followed before. */
static bool close_level(Chain *chain, size_t depth) {
    const Level *level = chain_level(chain, depth);
    g_autofree Point *schreier = has_room_for_orbit(chain, level) ? points_new(chain->degree) : NULL;
    size_t old_points = level->orbit->len;
    size_t count = level->generators->len;
    for (size_t position = 0; schreier != NULL && position < level->orbit->len; position++) {
        if (!kan_check_progress())
            return false;
        for (size_t i = position < old_points ? count - 1 : 0; i < count; i++)
            if (!follow(chain, depth, position, level->generators->pdata[i], schreier))
                return false;
    }
    return schreier != NULL;
}

static Point first_moved(const Point *element) {
    Point x = 0;
    while (element[x] == x)
        x++;
    return x;
}

static KanTruth add_at(Chain *chain, size_t depth, const Point *element) {
    if (chain_contains(chain, depth, element))
        return KAN_FALSE;
    if (depth == chain->levels->len && !add_level(chain, first_moved(element)))
        return KAN_FAILED;
    Point *generator = new_row(chain);
    if (generator == NULL)
        return KAN_FAILED;
    g_ptr_array_add(chain_level(chain, depth)->generators,
                    memcpy(generator, element, chain->degree * sizeof(Point)));
    return close_level(chain, depth) ? KAN_TRUE : KAN_FAILED;
}

KanTruth chain_add(Chain *chain, const Point *element) {
    return add_at(chain, 0, element);
}

void chain_order(const Chain *chain, mpz_ptr order) {
    mpz_set_ui(order, 1);
    for (size_t depth = 0; depth < chain->levels->len; depth++)
        mpz_mul_ui(order, order, chain_level(chain, depth)->orbit->len);
}

/* Each member is one product of a return from each level. */
void chain_randomise(const Chain *chain, Point *element) {
    for (size_t depth = 0; depth < chain->levels->len; depth++) {
        const GPtrArray *returns = chain_level(chain, depth)->returns;
        points_multiply(element, returns->pdata[kan_random_below(returns->len)], chain->degree);
    }
}

GPtrArray *chain_generators(const Chain *chain, size_t depth) {
    GPtrArray *generators = g_ptr_array_new();
    for (size_t at = depth; at < chain->levels->len && (chain->rebased || at == depth); at++)
        g_ptr_array_extend(generators, chain_level(chain, at)->generators, NULL, NULL);
    return generators;
}

Point *chain_orbits(const Chain *chain, size_t depth, size_t degree) {
    g_autoptr(GPtrArray) generators = chain_generators(chain, depth);
    g_autoptr(GArray) orbit = g_array_new(FALSE, FALSE, sizeof(Point));
    g_autofree bool *seen = g_new0(bool, degree + 1);
    Point *least = points_new(degree);
    for (Point x = 0; least != NULL && x < chain->degree; x++) {
        if (seen[x])
            continue;
        g_array_set_size(orbit, 0);
        points_close_orbit(g_array_append_val(orbit, x), 0, seen, generators);
        for (guint i = 0; i < orbit->len; i++)
            least[g_array_index(orbit, Point, i)] = x;
    }
    return least;
}

/* ---- Another base. Random members are sifted until the orbits account for the order, which is known: so
 * chance decides how long that takes, and not what comes out. ---- */

/* Takes the level's orbit as far as its generators lead. */
static bool extend_level(Chain *chain, Level *level, const Point *element) {
    Point *generator = new_row(chain);
    if (generator == NULL)
        return false;
    g_ptr_array_add(level->generators, memcpy(generator, element, chain->degree * sizeof(Point)));
    for (size_t position = 0; position < level->orbit->len; position++) {
        for (guint i = 0; i < level->generators->len; i++) {
            const Point *step = level->generators->pdata[i];
            Point image = step[g_array_index(level->orbit, Point, position)];
            if (level_return(level, image) != NULL)
                continue;
            Point *back = add_to_orbit(chain, level, image);
            if (back == NULL)
                return false;
            points_left_quotient(back, step, level->returns->pdata[position], chain->degree);
        }
    }
    return true;
}

static bool sift_in(Chain *chain, const Point *ranking, Point *rest) {
    for (size_t rank = 0, depth = 0; rank < chain->degree; rank++) {
        Point x = ranking != NULL ? ranking[rank] : (Point)rank;
        bool is_base = depth < chain->levels->len && chain_level(chain, depth)->base == x;
        if (rest[x] != x && !is_base) {
            if (!add_level(chain, x))
                return false;
            g_ptr_array_insert(chain->levels, (gint)depth,
                               g_ptr_array_steal_index(chain->levels, chain->levels->len - 1));
        }
        if (rest[x] != x) {
            const Point *back = level_return(chain_level(chain, depth), rest[x]);
            if (back == NULL)
                return extend_level(chain, chain->levels->pdata[depth], rest);
            points_multiply(rest, back, chain->degree);
        }
        depth += is_base;
    }
    return true;
}

static bool has_order_of(const Chain *chain, const Chain *source) {
    mpz_t order;
    mpz_init(order);
    chain_order(chain, order);
    for (size_t depth = 0; depth < source->levels->len; depth++)
        mpz_fdiv_q_ui(order, order, chain_level(source, depth)->orbit->len);
    bool reached = mpz_sgn(order) > 0;
    mpz_clear(order);
    return reached;
}

Chain *chain_rebased(const Chain *source, size_t degree, const Point *ranking) {
    g_autoptr(Chain) chain = chain_new(degree);
    g_autoptr(GRand) random = g_rand_new_with_seed(1); /* the user's stream stays as it is */
    while (chain != NULL && !has_order_of(chain, source)) {
        g_autofree Point *member = kan_check_progress() ? points_new(degree) : NULL;
        for (size_t at = 0; member != NULL && at < source->levels->len; at++) {
            const GPtrArray *returns = chain_level(source, at)->returns;
            points_multiply(member, returns->pdata[g_rand_int_range(random, 0, (gint32)returns->len)],
                            source->degree);
        }
        chain->rebased = true;
        if (member == NULL || !sift_in(chain, ranking, member))
            return NULL;
    }
    return g_steal_pointer(&chain);
}

Chain *chain_fixing(const Chain *source, const Point *points, size_t count) {
    g_autofree bool *fixed = g_new0(bool, source->degree + 1);
    g_autofree Point *ranking = points_new(source->degree);
    if (ranking == NULL)
        return NULL;
    for (size_t i = 0; i < count; i++)
        fixed[ranking[i] = points[i]] = true;
    for (Point x = 0; x < source->degree; x++)
        if (!fixed[x])
            ranking[count++] = x;
    Chain *chain = chain_rebased(source, source->degree, ranking);
    while (chain != NULL && chain->levels->len > 0 && fixed[chain_level(chain, 0)->base])
        g_ptr_array_remove_index(chain->levels, 0);
    return chain;
}
