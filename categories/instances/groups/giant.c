/* By Jordan's theorem, a transitive group on n points contains the alternating group if one of its elements
 * has a cycle of prime length p with n/2 < p < n - 2. Chance only decides whether that proof is found. */
#include "giant.h"

#include <string.h>

enum { POOL = 8, TRIES = 200, MIXING_ROUNDS = 40, SEED = 1 };

void giant_free(Giant *giant) {
    if (giant == NULL)
        return;
    g_array_unref(giant->support);
    g_free(giant->moves);
    g_free(giant);
}

static bool is_prime(size_t n) {
    for (size_t divisor = 2; divisor * divisor <= n; divisor++)
        if (n % divisor == 0)
            return false;
    return true;
}

typedef struct {
    size_t points;
    bool proven;
} Proof;

static void look_at_cycle(const Point *images G_GNUC_UNUSED, Point first G_GNUC_UNUSED, size_t length,
                          void *data) {
    Proof *proof = data;
    if (2 * length > proof->points && length + 2 < proof->points && is_prime(length))
        proof->proven = true;
}

/* Draws elements by product replacement, from a stream of its own so that the user's stays as it is. */
static bool find_proof(const GPtrArray *generators, const Giant *giant) {
    g_autoptr(GPtrArray) pool = g_ptr_array_new_with_free_func(g_free);
    while (pool->len < MAX(POOL, generators->len)) {
        Point *copy = g_try_new(Point, giant->degree);
        if (copy == NULL)
            return false;
        g_ptr_array_add(
            pool, memcpy(copy, generators->pdata[pool->len % generators->len], giant->degree * sizeof *copy));
    }
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    Proof proof = {giant->support->len, false};
    for (size_t tries = 0; !proof.proven && tries < TRIES + MIXING_ROUNDS * (size_t)pool->len; tries++) {
        size_t i = tries % pool->len;
        size_t j = (i + (size_t)g_rand_int_range(random, 1, (gint32)pool->len)) % pool->len;
        points_multiply(pool->pdata[i], pool->pdata[j], giant->degree);
        points_each_cycle(pool->pdata[i], giant->degree, look_at_cycle, &proof);
    }
    return proof.proven;
}

static bool fixes_the_rest(const Giant *giant, const Point *element) {
    for (size_t x = 0; x < giant->degree; x++)
        if (element[x] != x && !giant->moves[x])
            return false;
    return true;
}

Giant *giant_recognise(const GPtrArray *generators, size_t degree, bool known) {
    if (degree < SMALLEST_GIANT || generators->len < 2)
        return NULL;
    Giant *giant = g_new(Giant, 1);
    *giant = (Giant){g_array_new(FALSE, FALSE, sizeof(Point)), g_new0(bool, degree), degree, true};
    Point last = (Point)degree - 1;
    g_array_append_val(giant->support, last);
    points_close_orbit(giant->support, 0, giant->moves, generators);
    bool possible = giant->support->len >= SMALLEST_GIANT;
    for (guint i = 0; possible && i < generators->len; i++) {
        possible = fixes_the_rest(giant, generators->pdata[i]);
        giant->alternating = giant->alternating && points_are_even(generators->pdata[i], degree);
    }
    if (possible && (known || find_proof(generators, giant)))
        return giant;
    giant_free(giant);
    return NULL;
}

bool giant_contains(const Giant *giant, const Point *element) {
    return fixes_the_rest(giant, element) && (!giant->alternating || points_are_even(element, giant->degree));
}

void giant_order(const Giant *giant, mpz_ptr order) {
    mpz_fac_ui(order, giant->support->len);
    mpz_divexact_ui(order, order, giant->alternating ? 2 : 1);
}

void giant_randomise(const Giant *giant, Point *identity) {
    const Point *support = &g_array_index(giant->support, Point, 0);
    for (size_t i = 1; i < giant->support->len; i++)
        points_swap(identity, support[i], support[kan_random_below(i + 1)]);
    if (giant->alternating && !points_are_even(identity, giant->degree))
        points_swap(identity, support[0], support[1]);
}
