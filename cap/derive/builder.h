/* How a category that is built on others, its bases, gets primitives and properties from theirs. The solver
 * asks anew each time, so a category follows its bases, and a plan can try what a richer base would bring. */
#ifndef KAN_CAP_DERIVE_BUILDER_H
#define KAN_CAP_DERIVE_BUILDER_H

#include "cap/derive/derivation.h"

G_BEGIN_DECLS

struct KanSolver;

/* A constructed category has the property if the conditions hold. */
typedef struct {
    const KanCategoryProperty *property;
    size_t condition_count;
    const KanCondition *conditions;
} KanInheritance;

typedef struct KanBuilder {
    /* Of a constructor. Its primitives are derivations that are in no list of the registry. */
    GPtrArray *primitives;
    GArray *inheritances;
    /* Of a wrapper. `inherit` fills in the properties, and the weights of what `forward` computes. */
    void (*inherit)(struct KanSolver *solver);
    KanOpFunction forward;
    bool opposite;
} KanBuilder;

/* Whether the operation is computed by the same one in each base, or in an opposite by its dual. */
static inline bool kan_is_forwarded(const KanCategory *cat, const KanSlot *slot) {
    return cat->builder && slot->function && slot->function == (KanTypedFunction)cat->builder->forward;
}

G_END_DECLS

#endif
