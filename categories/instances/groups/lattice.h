/* The subgroups of a small group, up to conjugacy, with their inclusions.
 *
 * Starting from the trivial group, it finds all minimal supergroups of one subgroup from each class. Every
 * subgroup is reached so, whether it is solvable or not. */
#ifndef KAN_GROUPS_LATTICE_H
#define KAN_GROUPS_LATTICE_H

#include "table.h"

enum { LATTICE_ORDER_LIMIT = 50000, LATTICE_SUBGROUPS_LIMIT = 1000000, LATTICE_INCLUSIONS_LIMIT = 20000000 };

/* Each generator at least doubles the order. */
enum { MOST_GENERATORS = 15 };

typedef struct {
    uint32_t order;
    uint32_t generator_count;
    Element generators[MOST_GENERATORS];
} Subgroup;

/* The representative of its class, conjugated. */
typedef struct {
    uint32_t class_number;
    Element conjugator;
} Conjugate;

/* A stretch of an array. */
typedef struct {
    uint32_t first;
    uint32_t count;
} Span;

typedef enum { MINIMAL_SUPERGROUPS, MAXIMAL_SUBGROUPS } Direction;

typedef struct {
    Subgroup representative;
    Span conjugates;    /* the representative comes first */
    Span neighbours[2]; /* of the representative, by Direction */
} SubgroupClass;

typedef struct {
    GArray *classes;       /* of SubgroupClass, by the order of the subgroups */
    GArray *conjugates;    /* of Conjugate: every subgroup */
    GArray *neighbours[2]; /* of uint32_t: positions among the conjugates */
} Lattice;

static inline SubgroupClass *lattice_class(const Lattice *lattice, size_t number) {
    return &g_array_index(lattice->classes, SubgroupClass, number);
}

static inline Conjugate *lattice_conjugate(const Lattice *lattice, size_t position) {
    return &g_array_index(lattice->conjugates, Conjugate, position);
}

static inline uint32_t lattice_neighbour(const Lattice *lattice, size_t number, Direction direction,
                                         size_t i) {
    return g_array_index(lattice->neighbours[direction], uint32_t,
                         lattice_class(lattice, number)->neighbours[direction].first + i);
}

/* The order of the group must be within the limit. Elements are numbered as chain_element does. */
Lattice *lattice_new(const Chain *chain);
void lattice_free(Lattice *lattice);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lattice, lattice_free)

/* Visits each subgroup with each of its minimal supergroups, as positions among the conjugates. */
typedef void (*InclusionVisitor)(uint32_t below, uint32_t above, void *data);
bool lattice_each_inclusion(const Lattice *lattice, const Chain *chain, InclusionVisitor visit, void *data);

#endif
