/* Formulas that are made from others by rule. Each function gives NULL, without an error, where its rule
 * does not apply. */
#ifndef KAN_CAP_FORMULA_RULES_H
#define KAN_CAP_FORMULA_RULES_H

#include "cap/formula/formula.h"

G_BEGIN_DECLS

/* From a formula for `target`, one for target->dual. */
KanFormula *kan_formula_for_dual(const KanFormula *formula, const KanOp *target);
/* From a formula for PreCompose, the one for PreCompose in the opposite category. */
KanFormula *kan_formula_for_opposite_composition(const KanFormula *formula);
/* From a formula for `target`, one for target->with_given, in which the given objects take the place of
 * their constructions. */
KanFormula *kan_formula_for_with_given(const KanFormula *formula, const KanOp *target);
/* One half of a WithGiven pair as a call of the other. */
KanFormula *kan_formula_for_half(const KanOp *half);

G_END_DECLS

#endif
