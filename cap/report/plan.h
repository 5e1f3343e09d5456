/* The fewest primitives with which a category would compute some operations. */
#ifndef KAN_CAP_REPORT_PLAN_H
#define KAN_CAP_REPORT_PLAN_H

#include "cap/report/tower.h"

G_BEGIN_DECLS

typedef struct {
    GPtrArray *add;     /* of KanOp, in the order of the table; NULL if no primitives will do */
    size_t lower_bound; /* no plan is shorter; this one is proven minimal if it is as short */
    size_t computable;  /* how many operations the top would compute */
} KanPlan;

/* What to add at the bottom, so that the top computes the goals, an array of KanOp. Unless it is `bold`, it
 * takes only operations that presuppose no more than the bottom states, or than a goal for it does. The
 * search stops after that many microseconds, with the best plan so far. */
KanPlan kan_plan(const KanTower *open, const GPtrArray *goals, bool bold, gint64 microseconds);
void kan_plan_clear(KanPlan *plan);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(KanPlan, kan_plan_clear)

G_END_DECLS

#endif
