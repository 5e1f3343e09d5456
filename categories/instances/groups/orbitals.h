/* The orbits of a group on pairs of points. Its members keep each, and its normalizer permutes them. */
#ifndef KAN_GROUPS_ORBITALS_H
#define KAN_GROUPS_ORBITALS_H

#include "chain.h"
#include "partition.h"

enum { ORBITAL_POINTS_LIMIT = 2048 };

typedef struct {
    GArray *moved;    /* the points that the group moves */
    GArray *sizes;    /* of the orbitals, as uint32_t */
    uint32_t *number; /* of the orbital of each pair of positions in `moved`; NULL if they exceed the limit */
} Orbitals;

Orbitals *orbitals_new(const Chain *chain);
void orbitals_free(Orbitals *orbitals);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Orbitals, orbitals_free)

/* Appends an arrow for each pair whose orbital does not follow from the others. Labels count from `label`. */
void orbitals_draw(const Orbitals *orbitals, GArray *arrows, uint32_t label);
/* Splits by how the cells meet the orbitals, whatever numbers these have. */
bool orbitals_split(const Orbitals *orbitals, Partition *partition);

#endif
