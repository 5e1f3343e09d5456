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

/* What a check may rely on beyond the signatures. */
typedef struct {
    const GPtrArray *chosen; /* as above */
    GHashTable *objects;     /* in a constructor: from operations to the formulas that make their objects */
    GPtrArray *equations;    /* of KanFormula; NULL until one is granted, and then the caller's to unref */
    bool invertible;         /* of the result */
    bool skeletal;           /* the ends of an invertible operation are equal */
} KanGrounds;

/* Adds what the property equates, and what those do that it implies. */
bool kan_grant_equations(KanGrounds *grounds, const KanCategoryProperty *property);
/* The check for an operation, on these grounds. */
KanEndsVerdict kan_check_ends_on(const KanFormula *formula, const KanOp *target, KanGrounds grounds);

/* The same for anything that has a name and a signature. */
KanEndsVerdict kan_check_ends_of(const KanFormula *formula, const char *name, const KanSignature *signature,
                                 const KanGrounds *grounds);

G_END_DECLS

#endif
