/* The logic stage. It has no theorems, and only stores what was computed. */
#include "cap/theorems/theorems.h"
#include "core/objects/attribute.h"

bool kan_theorems_init(void) {
    return true;
}

bool kan_theorems_apply(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED const KanOp *op,
                        G_GNUC_UNUSED KanValue *const *args, G_GNUC_UNUSED KanValue *result) {
    return true;
}

bool kan_theorems_computed(KanCell *cell, const KanOp *op, bool truth) {
    return kan_set_property(&cell->header, op->property, truth);
}

bool kan_theorems_learned(G_GNUC_UNUSED KanValue *cell, G_GNUC_UNUSED KanOperation *property,
                          G_GNUC_UNUSED bool truth) {
    return true;
}

void kan_theorems_forget(G_GNUC_UNUSED KanCell *cell) {}
