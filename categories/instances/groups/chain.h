/* Stabilizer chains, by the deterministic method of Schreier and Sims: every Schreier generator is sifted,
 * so the answers are certain. */
#ifndef KAN_GROUPS_CHAIN_H
#define KAN_GROUPS_CHAIN_H

#include "points.h"

#include <gmp.h>

/* The images that one chain may store: a gigabyte. */
#define CHAIN_POINTS_LIMIT (UINT64_C(1) << 28)

/* The subgroup that fixes the base points of the earlier levels. */
typedef struct {
    Point base;
    GPtrArray *generators;
    GArray *orbit;      /* of the base point, which comes first */
    GPtrArray *returns; /* for each point of the orbit, an element that takes it to the base point */
    uint32_t *place;    /* for each point, 1 + its position in the orbit, or 0 */
} Level;

typedef struct {
    size_t degree;
    GPtrArray *levels;
    uint64_t stored_points;
    Point *scratch;
    bool rebased; /* then a level needs the generators of the deeper ones too, and nothing can be added */
} Chain;

static inline const Level *chain_level(const Chain *chain, size_t depth) {
    return chain->levels->pdata[depth];
}

/* The element that takes a point to the base point, or NULL if it is not in the orbit. */
static inline const Point *level_return(const Level *level, Point point) {
    return level->place[point] == 0 ? NULL : level->returns->pdata[level->place[point] - 1];
}

/* The chain of the trivial group. */
Chain *chain_new(size_t degree);
void chain_free(Chain *chain);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Chain, chain_free)

/* Enlarges the group by an element; KAN_FALSE if it is a member already. After a failure, the chain can only
 * be freed. */
KanTruth chain_add(Chain *chain, const Point *element);
/* Whether the element lies in the group of the level at that depth. */
bool chain_contains(const Chain *chain, size_t depth, const Point *element);
void chain_order(const Chain *chain, mpz_ptr order);
/* Multiplies the element by a uniformly random member. */
void chain_randomise(const Chain *chain, Point *element);

/* Generators of the group of the level at that depth, which may be the number of levels. They are borrowed.
 */
GPtrArray *chain_generators(const Chain *chain, size_t depth);
/* For that group and each point below a degree, at least the chain's: the least point of its orbit. */
Point *chain_orbits(const Chain *chain, size_t depth, size_t degree);
/* A chain of the same group in such a degree. Each level fixes all points that come before its base point in
 * the ranking, which lists all points, or is NULL for their own order. */
Chain *chain_rebased(const Chain *source, size_t degree, const Point *ranking);
/* A chain of the members that fix some distinct points. */
Chain *chain_fixing(const Chain *source, const Point *points, size_t count);

#endif
