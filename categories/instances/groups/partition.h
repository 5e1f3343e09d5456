/* Ordered partitions of the points, and their refinement. No step depends on what the points are called: if a
 * permutation maps one structure to another, it maps their partitions cell by cell, and their traces agree. A
 * collision of hashes can thus only make a refinement weaker. */
#ifndef KAN_GROUPS_PARTITION_H
#define KAN_GROUPS_PARTITION_H

#include "points.h"

static inline uint64_t mix(uint64_t a, uint64_t b) {
    uint64_t x = (a * UINT64_C(0x9E3779B97F4A7C15) + b + 1) * UINT64_C(0xD6E8FEB86659FD93);
    x = (x ^ x >> 32) * UINT64_C(0xD6E8FEB86659FD93);
    return x ^ x >> 32;
}

typedef struct {
    Point from;
    Point to;
    uint32_t label;
} Arrow;

typedef struct {
    size_t *first; /* the arrows from x are those from first[x] to before first[x + 1] */
    Arrow *arrows;
} Graph;

bool graph_fill(Graph *graph, const GArray *arrows, size_t degree);
void graph_clear(Graph *graph);

/* A cell is a stretch of `points`, and is named by the position where it starts. */
typedef struct {
    size_t degree;
    size_t cells;
    uint64_t trace;  /* a hash of all that has happened to it */
    Point *points;   /* by position */
    uint32_t *place; /* of each point */
    uint32_t *cell;  /* of each point */
    uint32_t *end;   /* of each cell */
    GArray *fresh;   /* the cells whose arrows have not been followed yet */
} Partition;

/* With one cell. */
Partition *partition_new(size_t degree);
Partition *partition_copy(const Partition *partition);
void partition_free(Partition *partition);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Partition, partition_free)

static inline size_t partition_cell_size(const Partition *partition, Point x) {
    return partition->end[partition->cell[x]] - partition->cell[x];
}

static inline bool partition_is_discrete(const Partition *partition) {
    return partition->cells == partition->degree;
}

/* Gives the point a cell of its own. */
void partition_isolate(Partition *partition, Point x);
/* Parts the points that differ in weight. */
void partition_split(Partition *partition, const uint64_t *weights);
/* Parts points until those of one cell get the same arrows from each cell. */
void partition_refine(Partition *partition, const Graph *graph);

#endif
