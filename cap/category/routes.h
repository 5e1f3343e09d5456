/* What categories and the pipeline need of the derivation engine. */
#ifndef KAN_CAP_CATEGORY_ROUTES_H
#define KAN_CAP_CATEGORY_ROUTES_H

#include "cap/category/category.h"
#include "cap/table/announce.h"

G_BEGIN_DECLS

/* Defines the script names. The shipped formulas are read when they are first needed. */
bool kan_derive_init(void);

/* Fills in route, derivation and weight of each slot, from the added weights and the properties. */
void kan_routes_choose(KanCategory *cat);
/* Adds the final derivations. The routes are up to date before, and must be after. */
bool kan_routes_finalize(KanCategory *cat);

/* Whether a call has a way to go: a route, or else an unlisted one, which may refuse valid arguments. */
bool kan_may_attempt(KanCategory *cat, const KanOp *op);
/* Runs the unlisted route that kan_may_attempt has found. */
KanValue *kan_run_attempt(KanCategory *cat, const KanOp *op, KanValue *const *args);

/* Whether the route of `op` calls `other` or its WithGiven partner, directly or not. */
bool kan_route_leads_to(KanCategory *cat, const KanOp *op, const KanOp *other);

KanValue *kan_derivation_run(const KanDerivation *derivation, KanCategory *cat, KanValue *const *args);
/* The same for the route that the category has chosen, which in a tower is inlined once it is taken often. */
KanValue *kan_route_run(const KanDerivation *route, KanCategory *cat, KanValue *const *args);
/* Evaluates the precondition of the operation's record. True if the category cannot compute it. */
KanTruth kan_precondition_holds(KanCategory *cat, const KanOp *op, KanValue *const *args);
/* For an operation that is not computable, what the nearest route lacks, in words; or NULL. The scope owns
 * the text. */
const char *kan_routes_hint(KanCategory *cat, const KanOp *op);

G_END_DECLS

#endif
