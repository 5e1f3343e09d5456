/* The right cosets of a subgroup H, and its minimal supergroups as unions of them. */
#ifndef KAN_GROUPS_COSETS_H
#define KAN_GROUPS_COSETS_H

#include "lattice.h"

/* A set of cosets, or of elements, that can be emptied at once. */
typedef struct {
    uint32_t *stamps;
    uint32_t now;
    Element *members;
    size_t count;
} Bag;

static inline bool bag_has(const Bag *bag, Element x) {
    return bag->stamps[x] == bag->now;
}

typedef struct {
    const ElementTable *table;
    Subgroup subgroup;
    Bag elements;      /* of H */
    size_t count;      /* of the cosets; H itself is coset 0 */
    Element *coset_of; /* by element */
    Element *leaders;  /* an element of each coset */

    Subgroup supergroup; /* the one that was found last */
    Bag inside;          /* its cosets */
    Bag trial;
    Bag generating; /* cosets that generate the supergroup together with H */
    Bag settled;    /* cosets that generate, with H, a group above a supergroup that was found */
    size_t next;
} Cosets;

Cosets *cosets_new(const ElementTable *table);
void cosets_free(Cosets *cosets);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Cosets, cosets_free)

/* Lists only the elements of H. */
void cosets_list_subgroup(Cosets *cosets, const Subgroup *subgroup);
/* Lists the cosets too, and starts the search for supergroups. */
void cosets_start(Cosets *cosets, const Subgroup *subgroup);
/* Finds the next minimal supergroup, each once. False if there is no more. */
bool cosets_next_supergroup(Cosets *cosets);

#endif
