#include "orbitals.h"

#include <string.h>

#define UNSEEN UINT32_MAX

void orbitals_free(Orbitals *orbitals) {
    if (orbitals == NULL)
        return;
    g_array_unref(orbitals->moved);
    g_array_unref(orbitals->sizes);
    g_free(orbitals->number);
    g_free(orbitals);
}

/* `position` has that of each moved point, and `queue` room for all pairs. */
static void close_orbital(Orbitals *orbitals, const GPtrArray *generators, const uint32_t *position,
                          uint32_t *queue, uint32_t first) {
    const Point *moved = (const Point *)orbitals->moved->data;
    uint32_t count = orbitals->moved->len;
    uint32_t size = 1;
    queue[0] = first;
    orbitals->number[first] = orbitals->sizes->len;
    for (uint32_t i = 0; i < size; i++) {
        Point x = moved[queue[i] / count];
        Point y = moved[queue[i] % count];
        for (guint j = 0; j < generators->len; j++) {
            const Point *generator = generators->pdata[j];
            uint32_t image = position[generator[x]] * count + position[generator[y]];
            if (orbitals->number[image] == UNSEEN) {
                orbitals->number[image] = orbitals->sizes->len;
                queue[size++] = image;
            }
        }
    }
    g_array_append_val(orbitals->sizes, size);
}

Orbitals *orbitals_new(const Chain *chain) {
    g_autoptr(Orbitals) orbitals = g_new(Orbitals, 1);
    *orbitals = (Orbitals){g_array_new(FALSE, FALSE, sizeof(Point)),
                           g_array_new(FALSE, FALSE, sizeof(uint32_t)), NULL};
    g_autoptr(GPtrArray) generators = chain_generators(chain, 0);
    g_autofree uint32_t *position = points_new(chain->degree);
    if (position == NULL)
        return NULL;
    for (Point x = 0; x < chain->degree; x++) {
        position[x] = orbitals->moved->len;
        if (points_move(generators, x))
            g_array_append_val(orbitals->moved, x);
    }
    if (orbitals->moved->len > ORBITAL_POINTS_LIMIT)
        return g_steal_pointer(&orbitals);
    uint32_t pairs = orbitals->moved->len * orbitals->moved->len;
    g_autofree uint32_t *queue = allocate_zeroed(pairs, sizeof(uint32_t));
    if (queue == NULL || (orbitals->number = allocate_zeroed(pairs, sizeof(uint32_t))) == NULL)
        return NULL;
    memset(orbitals->number, UINT8_MAX, pairs * sizeof(uint32_t));
    for (uint32_t pair = 0; pair < pairs; pair++)
        if (orbitals->number[pair] == UNSEEN)
            close_orbital(orbitals, generators, position, queue, pair);
    return g_steal_pointer(&orbitals);
}

static uint64_t size_at(const Orbitals *orbitals, size_t i, size_t j) {
    return g_array_index(orbitals->sizes, uint32_t, orbitals->number[i * orbitals->moved->len + j]);
}

/* The orbital of (x, x) is as large as the orbit of x. One that fills most of two orbits is what is left. */
void orbitals_draw(const Orbitals *orbitals, GArray *arrows, uint32_t label) {
    const Point *moved = (const Point *)orbitals->moved->data;
    size_t count = orbitals->number != NULL ? orbitals->moved->len : 0;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < count; j++)
            if (i != j && 2 * size_at(orbitals, i, j) <= size_at(orbitals, i, i) * size_at(orbitals, j, j))
                g_array_append_vals(arrows,
                                    &(Arrow){moved[i], moved[j], label + orbitals->number[i * count + j]}, 1);
}

bool orbitals_split(const Orbitals *orbitals, Partition *partition) {
    const Point *moved = (const Point *)orbitals->moved->data;
    size_t count = orbitals->number != NULL ? orbitals->moved->len : 0;
    g_autofree uint64_t *colours = allocate_zeroed(orbitals->sizes->len, sizeof(uint64_t));
    g_autofree uint64_t *weights = allocate_zeroed(partition->degree, sizeof(uint64_t));
    if (colours == NULL || weights == NULL)
        return false;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < count; j++)
            colours[orbitals->number[i * count + j]] +=
                mix(partition->cell[moved[i]], 2 * (uint64_t)partition->cell[moved[j]] + (i == j));
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < count; j++)
            weights[moved[i]] += mix(colours[orbitals->number[i * count + j]], partition->cell[moved[j]]);
    partition_split(partition, weights);
    return true;
}
