/* Which operations follow from which, without weights, and with a cheap way back: the planner's inner loop.
 * It speaks of a whole tower. Where it cannot follow the solver exactly, it holds more. */
#ifndef KAN_CAP_REPORT_CLOSURE_H
#define KAN_CAP_REPORT_CLOSURE_H

#include "cap/report/tower.h"

G_BEGIN_DECLS

typedef struct KanClosure KanClosure;

/* It starts with what the tower computes, which must not be finalized, and permits no bundle. */
KanClosure *kan_closure_new(const KanTower *open);
void kan_closure_free(KanClosure *closure);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(KanClosure, kan_closure_free)

/* The first asks about the top, and the second adds to the bottom. */
bool kan_closure_has(const KanClosure *closure, size_t op);
void kan_closure_add(KanClosure *closure, size_t op);
/* Permits the bundles that nothing known so far rules out. It ignores that bundles rule out each other, and
 * that later additions may, so the closure holds at least what kan_finalize would give. */
void kan_closure_permit_bundles(KanClosure *closure);

/* The mark of a new closure is 0. */
size_t kan_closure_mark(const KanClosure *closure);
void kan_closure_go_back(KanClosure *closure, size_t mark);

G_END_DECLS

#endif
