/* The solvers of a category and of all that is built on it, up to a top, so that a plan can try what more
 * primitives at the bottom would bring there. */
#ifndef KAN_CAP_REPORT_TOWER_H
#define KAN_CAP_REPORT_TOWER_H

#include "cap/derive/solver.h"

G_BEGIN_DECLS

typedef struct {
    GPtrArray *storeys; /* of KanSolver, each after those that it asks */
    GPtrArray *links;   /* the arrays of their bases */
} KanTower;

/* As before kan_finalize. The two may be one category. Fails unless the top is built on the bottom. */
KanTower *kan_tower_new(KanCategory *bottom, KanCategory *top);
KanTower *kan_tower_like(const KanTower *other);
/* Takes over the questions and answers of a tower like it. */
void kan_tower_copy(KanTower *to, const KanTower *from);
void kan_tower_free(KanTower *tower);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(KanTower, kan_tower_free)

/* After a change at the bottom: finalizes that, and solves the rest anew. */
void kan_tower_finalize(const KanTower *tower);

static inline KanSolver *kan_tower_bottom(const KanTower *tower) {
    return (KanSolver *)tower->storeys->pdata[0];
}

static inline KanSolver *kan_tower_top(const KanTower *tower) {
    return (KanSolver *)tower->storeys->pdata[tower->storeys->len - 1];
}

/* The category under `top` that has this name, or that is this one; NULL, without an error, if there is none.
 */
KanCategory *kan_storey_named(KanCategory *top, const char *name);

G_END_DECLS

#endif
