/* The objects and morphisms that a law is given: a quiver without cycles, with all its paths. */
#ifndef KAN_CAP_PROVE_DIAGRAM_H
#define KAN_CAP_PROVE_DIAGRAM_H

#include "cap/prove/rows.h"

#define KAN_PATH_BITS 16

/* A vertex is known by its empty path, and an arrow by its path of length one. */
typedef struct {
    uint32_t source, range;
    uint32_t start, arrow; /* a path that is not empty is `start`, then `arrow` */
    char *name;            /* of a vertex or an arrow; else NULL */
    GArray *onward;        /* of uint32_t. For a vertex, all paths from it; else those one arrow longer. */
} KanPath;

/* Of KanPath. */
typedef GPtrArray KanDiagram;

KanDiagram *kan_diagram_new(void);
static inline const KanPath *kan_path(const KanDiagram *diagram, uint32_t path) {
    return diagram->pdata[path];
}
uint32_t kan_diagram_add_vertex(KanDiagram *diagram, const char *name);
bool kan_diagram_reaches(const KanDiagram *diagram, uint32_t from, uint32_t to);
/* The arrow must close no cycle. It fails past the limit on paths. */
bool kan_diagram_add_arrow(KanDiagram *diagram, const char *name, uint32_t source, uint32_t range,
                           uint32_t *arrow);
uint32_t kan_path_compose(const KanDiagram *diagram, uint32_t first, uint32_t second);

/* An element is a row whose columns are a variable, followed by a path from its vertex. */
static inline int64_t kan_monomial(size_t variable, uint32_t path) {
    return (int64_t)(variable << KAN_PATH_BITS | path);
}
static inline size_t kan_monomial_variable(int64_t monomial) {
    return (size_t)monomial >> KAN_PATH_BITS;
}
static inline uint32_t kan_monomial_path(int64_t monomial) {
    return (uint32_t)monomial & ((1U << KAN_PATH_BITS) - 1);
}
/* Adds a multiple of the image of `element` under the path. */
void kan_add_image(const KanDiagram *diagram, KanRow *sum, const KanRow *element, uint32_t path,
                   int64_t factor);

#endif
