/* The fewest primitives with which a category would compute some operations. */
#ifndef KAN_CAP_REPORT_PLAN_H
#define KAN_CAP_REPORT_PLAN_H

#include "cap/derive/solver.h"

G_BEGIN_DECLS

typedef struct {
    GPtrArray *add;     /* of KanOp, in the order of the table */
    size_t lower_bound; /* no plan is shorter; this one is proven minimal if it is as short */
    size_t computable;  /* how many operations the category would compute */
} KanPlan;

/* open is from kan_open_solver, and goals is an array of KanOp. The search stops after that many
 * microseconds, with the best plan so far. */
KanPlan kan_plan(const KanSolver *open, const GPtrArray *goals, gint64 microseconds);
void kan_plan_clear(KanPlan *plan);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(KanPlan, kan_plan_clear)

G_END_DECLS

#endif
