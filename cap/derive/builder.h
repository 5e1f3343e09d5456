/* How a category that is built on others, its bases, gets primitives and properties from theirs. The solver
 * asks anew each time, so a category follows its bases, and a plan can try what a richer base would bring. */
#ifndef KAN_CAP_DERIVE_BUILDER_H
#define KAN_CAP_DERIVE_BUILDER_H

#include "cap/derive/derivation.h"

G_BEGIN_DECLS

struct KanSolver;

typedef struct KanBuilder {
    /* Of KanDerivation: the formulas of a constructor. They are in no list of the registry. May be NULL. */
    GPtrArray *primitives;
    /* Fills in what follows from the solver's bases: properties, and the weights of what `forward` computes.
     */
    void (*inherit)(const struct KanBuilder *builder, struct KanSolver *solver);
    /* Of a wrapper: the function behind each operation that it takes over from its bases. */
    KanOpFunction forward;
} KanBuilder;

/* Whether the operation is computed by the same one in each base, or in an opposite by its dual. */
static inline bool kan_is_forwarded(const KanCategory *cat, const KanSlot *slot) {
    return cat->builder && slot->function && slot->function == (KanTypedFunction)cat->builder->forward;
}

G_END_DECLS

#endif
