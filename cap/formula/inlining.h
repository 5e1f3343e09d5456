/* Formulas with those of their calls written out, through all the levels of a tower. A cell that is made
 * only to be taken apart disappears, and so do the checks between the levels. */
#ifndef KAN_CAP_FORMULA_INLINING_H
#define KAN_CAP_FORMULA_INLINING_H

#include "cap/category/category.h"
#include "cap/formula/formula.h"

/* The formula by which the category computes the operation, or NULL. */
typedef const KanFormula *(*KanFormulaLookup)(KanCategory *cat, const KanOp *op);

/* A formula that runs in this category alone, until kan_table_epoch changes. NULL, without an error, if there
 * is nothing to gain. */
KanFormula *kan_formula_inlined(const KanFormula *formula, KanCategory *cat, KanFormulaLookup lookup);
/* False while a switch of some category asks for a check or a cache that it would pass by. */
bool kan_inlined_may_run(const KanFormula *inlined);

#endif
