/* What the two halves of the making of a lattice share. */
#ifndef KAN_GROUPS_INCLUSIONS_H
#define KAN_GROUPS_INCLUSIONS_H

#include "cosets.h"

/* The neighbours of one class must be added together. */
bool lattice_add_neighbour(Lattice *lattice, size_t number, Direction direction, uint32_t position);
/* Call it at each step of a long loop. */
bool lattice_may_go_on(size_t step);
/* The minimal supergroups are known. */
bool lattice_find_maximal_subgroups(Lattice *lattice, Cosets *cosets);

#endif
