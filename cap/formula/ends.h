/* The static check of sources and ranges. */
#ifndef KAN_CAP_FORMULA_ENDS_H
#define KAN_CAP_FORMULA_ENDS_H

#include "cap/formula/formula.h"

G_BEGIN_DECLS

typedef enum { KAN_ENDS_MEET, KAN_ENDS_UNDECIDED, KAN_ENDS_WRONG } KanEndsVerdict;

/* Whether each call in a formula for `target` fits its signature, and the result that of the target.
 * `chosen` (of KanOp; may be NULL) has the operations whose objects the formula's bundle chooses.
 * KAN_ENDS_WRONG records an error that says what does not meet. */
KanEndsVerdict kan_check_ends(const KanFormula *formula, const KanOp *target, const GPtrArray *chosen);

G_END_DECLS

#endif
