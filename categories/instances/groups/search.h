/* Backtrack search with partition refinement, after Leon: for the members of one or two groups that take one
 * structure on the points to another. Refinement only prunes; each element that is found is tested in full.
 */
#ifndef KAN_GROUPS_SEARCH_H
#define KAN_GROUPS_SEARCH_H

#include "chain.h"

/* Each part may be NULL. Two structures that are compared have the same parts, of the same sizes. */
typedef struct {
    const uint64_t *marks;     /* a point goes to one with the same mark */
    const GPtrArray *elements; /* each is conjugated to the one in its position */
    const Chain *subgroup;     /* is conjugated to the other, which has its order */
} Structure;

enum { MOST_GROUPS = 2 };

typedef struct {
    size_t degree; /* that of the marks and the elements; no chain has a larger one */
    size_t count;  /* without a group, all permutations are searched */
    const Chain *groups[MOST_GROUPS];
} Space;

/* Generators of the group that keeps the structure, and its order. */
GPtrArray *search_stabilizer(const Space *space, const Structure *structure, mpz_ptr order);
/* One element that takes `from` to `to`; free it with g_free. `keeping` generates the stabilizer of `to`. */
KanTruth search_element(const Space *space, const Structure *from, const Structure *to, GPtrArray *keeping,
                        Point **element);

#endif
