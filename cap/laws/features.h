/* Sets of operations and categorical properties, and what a computation rests on. */
#ifndef KAN_CAP_LAWS_FEATURES_H
#define KAN_CAP_LAWS_FEATURES_H

#include "cap/derive/derivation.h"
#include "cap/laws/law.h"

/* Of KanOp and KanCategoryProperty, each under its interned name. */
typedef GHashTable KanFeatureSet;

KanFeatureSet *kan_feature_set_new(void);
static inline void kan_feature_set_add(KanFeatureSet *set, const char *name) {
    g_hash_table_add(set, (gpointer)name);
}
/* Adds the operation, and the half that it may be redirected to. */
void kan_feature_set_add_op(KanFeatureSet *set, KanCategory *cat, const KanOp *op);
void kan_feature_set_add_all(KanFeatureSet *set, KanFeatureSet *others);
/* Adds the operations that the derivation uses in the category itself, and the properties that it asks for.
 */
void kan_feature_set_add_uses(KanFeatureSet *set, KanCategory *cat, const KanDerivation *derivation);
/* Adds all that the routes of its operations use, down to the primitives. */
void kan_feature_set_close(KanFeatureSet *set, KanCategory *cat);

bool kan_has_feature(KanCategory *cat, KanFeature feature);
bool kan_can_use(KanCategory *cat, const KanUse *use);
/* Whether the operation's route is the function that was added for it. */
bool kan_is_added(KanCategory *cat, const KanOp *op);
/* The WithGiven half that may answer for the operation, if both are primitives; else NULL. */
const KanOp *kan_redirect_of(KanCategory *cat, const KanOp *op);
/* An operation that the law calls and the category cannot compute; its op is NULL if there is none. */
KanUse kan_law_lacks(const KanLaw *law, KanCategory *cat);
bool kan_law_applies(const KanLaw *law, KanCategory *cat);

#endif
