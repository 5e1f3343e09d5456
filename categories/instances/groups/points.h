/* Permutations as bare arrays of images. Here points count from 0, and a product applies its left factor
 * first. */
#ifndef KAN_GROUPS_POINTS_H
#define KAN_GROUPS_POINTS_H

#include <kan/value.h>

#define DEGREE_LIMIT ((size_t)1 << 22)

typedef uint32_t Point;

/* The identity; free it with g_free. Fails if memory is short. */
Point *points_new(size_t degree);
Point *points_copy(const Point *images, size_t degree);
bool points_are_identity(const Point *images, size_t degree);
/* a := a * b */
void points_multiply(Point *a, const Point *b, size_t degree);
/* result := a^-1 * b */
void points_left_quotient(Point *result, const Point *a, const Point *b, size_t degree);
void points_swap(Point *images, size_t x, size_t y);
/* Whether one of the permutations moves the point. */
bool points_move(const GPtrArray *permutations, Point x);
bool points_are_even(const Point *images, size_t degree);

/* Calls visit for each cycle that is no fixed point, with its least point, in the order of those points. */
typedef void (*CycleVisitor)(const Point *images, Point first, size_t length, void *data);
void points_each_cycle(const Point *images, size_t degree, CycleVisitor visit, void *data);

/* Adds to `orbit`, an array of points, all their images under the permutations, and marks them in `seen`.
 * The points from position `from` on are those whose images are not in it yet. */
void points_close_orbit(GArray *orbit, size_t from, bool *seen, const GPtrArray *permutations);

/* As g_malloc0_n, but it fails if memory is short. */
void *allocate_zeroed(size_t count, size_t size);

#endif
