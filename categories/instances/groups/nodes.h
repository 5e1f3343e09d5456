/* The nodes of a search. A node has chosen some points, and knows what follows for the others. */
#ifndef KAN_GROUPS_NODES_H
#define KAN_GROUPS_NODES_H

#include "orbitals.h"
#include "search.h"

/* A group of the space, on the base that the search takes. */
typedef struct {
    Chain *chain;
    GPtrArray *orbits; /* for each depth, the least point in the orbit of each point */
} Guide;

/* What the nodes for one structure share. */
typedef struct {
    const Space *space;
    const Structure *structure;
    const Guide *guides; /* filled once the ranking is known */
    Graph graph;
} Tree;

/* The members of the structure's subgroup that fix the chosen points. */
typedef struct Stabilizer {
    Chain *chain;
    Orbitals *orbitals;
    const struct Stabilizer *above;
} Stabilizer;

/* A node must not outlive its parent. */
typedef struct {
    Partition *partition;
    size_t depth[MOST_GROUPS];    /* in each guide's chain */
    Point *back[MOST_GROUPS];     /* a member of each that takes the chosen points to the base points */
    const Stabilizer *stabilizer; /* NULL without a subgroup */
    Stabilizer own;               /* unless the parent's serves */
} Node;

bool guide_fill(Guide *guide, const Chain *group, size_t degree, const Point *ranking);
void guide_clear(Guide *guide);
bool tree_draw(Tree *tree);

Node *node_root(const Tree *tree);
/* Chooses `image` for the next base point. KAN_FALSE if a group has no member that does so. */
KanTruth node_child(const Tree *tree, const Node *node, Point base, Point image, Node **child);
/* Whether a guide's chain goes on with that base point. */
bool node_awaits(const Tree *tree, const Node *node, Point base);
void node_free(Node *node);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Node, node_free)

/* All points, in the order in which they become known if one always chooses from a smallest cell. */
Point *tree_ranking(const Tree *tree);

#endif
