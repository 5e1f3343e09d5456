/* Permutations as values. */
#ifndef KAN_GROUPS_PERM_H
#define KAN_GROUPS_PERM_H

#include "plugin.h"
#include "points.h"

typedef struct {
    size_t degree; /* the last point below it is moved */
    Point images[];
} Perm;

static inline Point perm_image(const Perm *perm, size_t x) {
    return x < perm->degree ? perm->images[x] : (Point)x;
}

/* Fails for any value but a permutation. */
const Perm *perm_of(KanValue *value);
/* Copies the images; fails if they are NULL. */
KanValue *perm_new(const Point *images, size_t degree);
KanValue *perm_identity(void);
/* The images of the points below a degree that is at least the permutation's. Free them with g_free. */
Point *perm_spread(const Perm *perm, size_t degree);
/* By the images of 1, 2, 3, ...: negative, zero or positive. */
int perm_compare(const Perm *a, const Perm *b);
KanValue *perm_order(const Perm *perm);
/* Reads a point as scripts write it, from 1. */
bool read_point(KanValue *value, Point *point);

/* cycles.c: from and to the notations */
KanValue *perm_from_cycles(KanValue *cycles);
KanValue *perm_from_list(KanValue *images);
bool set_up_notations(void);

#endif
