#include "points.h"

#include <string.h>

void *allocate_zeroed(size_t count, size_t size) {
    void *memory = g_try_malloc0_n(MAX(count, 1), size);
    return memory != NULL ? memory : kan_error(KAN_ERROR_LIMIT, "the limit of available memory is reached");
}

Point *points_new(size_t degree) {
    Point *images = allocate_zeroed(degree, sizeof(Point));
    for (size_t x = 0; images != NULL && x < degree; x++)
        images[x] = (Point)x;
    return images;
}

Point *points_copy(const Point *images, size_t degree) {
    Point *copy = allocate_zeroed(degree, sizeof(Point));
    return copy == NULL ? NULL : memcpy(copy, images, degree * sizeof(Point));
}

bool points_are_identity(const Point *images, size_t degree) {
    for (size_t x = 0; x < degree; x++)
        if (images[x] != x)
            return false;
    return true;
}

void points_multiply(Point *a, const Point *b, size_t degree) {
    for (size_t x = 0; x < degree; x++)
        a[x] = b[a[x]];
}

void points_left_quotient(Point *result, const Point *a, const Point *b, size_t degree) {
    for (size_t x = 0; x < degree; x++)
        result[a[x]] = b[x];
}

void points_swap(Point *images, size_t x, size_t y) {
    Point image = images[x];
    images[x] = images[y];
    images[y] = image;
}

bool points_move(const GPtrArray *permutations, Point x) {
    for (guint i = 0; i < permutations->len; i++)
        if (((const Point *)permutations->pdata[i])[x] != x)
            return true;
    return false;
}

void points_each_cycle(const Point *images, size_t degree, CycleVisitor visit, void *data) {
    g_autofree bool *seen = g_new0(bool, degree + 1);
    for (Point first = 0; first < degree; first++) {
        size_t length = 0;
        for (Point x = first; !seen[x]; x = images[x], length++)
            seen[x] = true;
        if (length > 1)
            visit(images, first, length, data);
    }
}

static void count_transpositions(const Point *images G_GNUC_UNUSED, Point first G_GNUC_UNUSED, size_t length,
                                 void *count) {
    *(size_t *)count += length - 1;
}

bool points_are_even(const Point *images, size_t degree) {
    size_t transpositions = 0;
    points_each_cycle(images, degree, count_transpositions, &transpositions);
    return transpositions % 2 == 0;
}

void points_close_orbit(GArray *orbit, size_t from, bool *seen, const GPtrArray *permutations) {
    for (size_t i = from; i < orbit->len; i++)
        seen[g_array_index(orbit, Point, i)] = true;
    for (size_t i = from; i < orbit->len; i++) {
        for (guint j = 0; j < permutations->len; j++) {
            Point image = ((const Point *)permutations->pdata[j])[g_array_index(orbit, Point, i)];
            if (!seen[image]) {
                seen[image] = true;
                g_array_append_val(orbit, image);
            }
        }
    }
}
