/* Which operations make sense in a category, by the properties that it states. */
#ifndef KAN_CAP_REPORT_PRESUPPOSITIONS_H
#define KAN_CAP_REPORT_PRESUPPOSITIONS_H

#include "cap/table/table.h"

G_BEGIN_DECLS

/* A property that the operation, or one in its signature, presupposes and that `holds` (by id) lacks; or
 * NULL. */
const KanCategoryProperty *kan_unmet_presupposition(const KanOp *op, const bool *holds);
/* Makes all that it presupposes hold. */
void kan_grant_presuppositions(const KanOp *op, bool *holds);

G_END_DECLS

#endif
