/* Categories come in families that ask the solver the same: the rows over each prime field, the slices over
 * each object. So the last few answers are kept, each with all that the solver could read on the way. */
#ifndef KAN_CAP_DERIVE_RECALL_H
#define KAN_CAP_DERIVE_RECALL_H

#include "cap/derive/solver.h"

G_BEGIN_DECLS

/* Has the effect of step( solver ). The step must not look at the solver's category. */
void kan_solver_recall(KanSolver *solver, void (*step)(KanSolver *solver));

G_END_DECLS

#endif
