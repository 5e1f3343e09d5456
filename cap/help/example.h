/* Examples of categorical operations, made from their signatures. */
#ifndef KAN_CAP_HELP_EXAMPLE_H
#define KAN_CAP_HELP_EXAMPLE_H

#include "cap/help/manual.h"
#include "cap/table/table.h"

G_BEGIN_DECLS

/* A call that meets the precondition and has just run, in the first category of assets/stages.g that computes
 * the operation. Without code, and without an error, if there is none. The scope owns the texts. */
KanManualExample kan_example_of(const KanOp *op);

G_END_DECLS

#endif
