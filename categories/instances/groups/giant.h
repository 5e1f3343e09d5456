/* Large symmetric and alternating groups, whose stabilizer chains need not be stored to be known. */
#ifndef KAN_GROUPS_GIANT_H
#define KAN_GROUPS_GIANT_H

#include "points.h"

#include <gmp.h>

/* Smaller groups get a stored chain. */
enum { SMALLEST_GIANT = 12 };

typedef struct {
    GArray *support; /* the points that it moves */
    bool *moves;     /* the same, as a flag for each point below the degree */
    size_t degree;
    bool alternating;
} Giant;

/* The group that the permutations generate, if that is proven to be a giant; else NULL, without an error.
 * With `known`, the caller vouches that it is alternating or symmetric on its support. */
Giant *giant_recognise(const GPtrArray *generators, size_t degree, bool known);
void giant_free(Giant *giant);
bool giant_contains(const Giant *giant, const Point *element);
void giant_order(const Giant *giant, mpz_ptr order);
/* Turns the identity into a uniformly random member. */
void giant_randomise(const Giant *giant, Point *identity);

#endif
