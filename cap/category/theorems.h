/* What cells and the pipeline need of the logic layer. */
#ifndef KAN_CAP_CATEGORY_THEOREMS_H
#define KAN_CAP_CATEGORY_THEOREMS_H

#include "cap/category/category.h"

G_BEGIN_DECLS

/* Defines the script names. The built-in operations are declared by then. */
bool kan_theorems_init(void);
/* A new cell is complete, and its category has logic on. */
bool kan_theorems_born(KanCell *cell);
/* The logic stage, for a category whose logic is on. The result is checked, but may be a loose cell. */
bool kan_theorems_apply(KanCategory *cat, const KanOp *op, KanValue *const *args, KanValue *result);
/* Stores the answer that op, which has a property, computed for the cell. */
bool kan_theorems_computed(KanCell *cell, const KanOp *op, bool truth);
/* The cell classes' `learned` hook. It is called with logic off too. */
bool kan_theorems_learned(KanValue *cell, KanOperation *property, bool truth);
/* The cell, which has facts, dies. */
void kan_theorems_forget(KanCell *cell);

G_END_DECLS

#endif
