/* Lattices of subgroups as values. */
#ifndef KAN_GROUPS_LATTICE_VALUES_H
#define KAN_GROUPS_LATTICE_VALUES_H

#include "group.h"
#include "lattice.h"

typedef struct {
    KanValue *group;    /* retained */
    const Chain *chain; /* the group's */
    Lattice *lattice;
} LatticeValue;

/* Fails for any value but a lattice. */
LatticeValue *lattice_of(KanValue *value);

#endif
