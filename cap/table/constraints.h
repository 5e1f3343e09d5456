/* What a signature demands of a call, worked out once when the operation is declared. */
#ifndef KAN_CAP_TABLE_CONSTRAINTS_H
#define KAN_CAP_TABLE_CONSTRAINTS_H

#include "cap/table/cell.h"
#include "cap/table/table.h"

G_BEGIN_DECLS

/* Most operations take and return single cells, and most calls of them pass the very same objects at the
 * ends that must meet. Such a call is recognised from these few fields; any other walks the signature. */
struct KanConstraints {
    bool flat; /* the arguments are objects and morphisms of the category itself */
    uint8_t meet_count;
    const KanClass *classes[KAN_MAX_PARAMS];
    KanPlace meets[2 * KAN_MAX_PARAMS][2];
    const KanClass *result_class; /* NULL unless `flat` and the result is such a cell too */
    KanPlace result_ends[2];
    /* A bit for each object or list of objects that the morphisms determine, so that a call may omit it. */
    unsigned omissible;
    bool needs_entry; /* the result ends at an object that only a list's entries can tell */
};

/* Fills in the places and loops of the signature, and fails if its names do not fit together. */
const KanConstraints *kan_constraints_new(KanSignature *signature);

static inline KanCell *kan_end_of(KanCell *cell, KanEnd end) {
    KanCell *other = end == KAN_END_RANGE ? cell->range : cell->source;
    return end == KAN_END_SELF ? cell : other;
}

G_END_DECLS

#endif
