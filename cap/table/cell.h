/* Objects, morphisms and 2-cells. They share one layout. */
#ifndef KAN_CAP_TABLE_CELL_H
#define KAN_CAP_TABLE_CELL_H

#include "core/memory/heap.h"

#include <kan/category.h>

G_BEGIN_DECLS

typedef struct KanCell {
    KanValue header;
    KanCategory *category; /* NULL while it is loose */
    KanValue *datum;
    struct KanCell *source; /* NULL for an object */
    struct KanCell *range;
    KanRecord *components;
    struct KanFacts *facts;    /* logic's; made when first needed */
    struct KanCacheKey *keyed; /* the weak cache entries that have this cell as a key */
    uint64_t birth;            /* a younger cell has a larger one */
} KanCell;

extern const KanClass kan_object_class, kan_morphism_class, kan_two_cell_class;

static inline bool kan_is_cell(const KanValue *value) {
    return kan_on_heap(value) && (value->cls == &kan_morphism_class || value->cls == &kan_object_class ||
                                  value->cls == &kan_two_cell_class);
}

/* Unchecked. */
static inline KanCell *kan_cell(KanAny cell) {
    return (KanCell *)cell.value;
}

/* Makes a loose cell, and its source and range, belong to the category. Fails if it belongs to another. */
bool kan_join_category(KanCell *cell, KanCategory *cat);

/* The filters and types that all categories share, so that a category brings none of its own. */
typedef struct {
    KanFilter *is_category, *is_cell, *is_object, *is_morphism, *is_two_cell;
    KanType *category_type, *object_type, *morphism_type, *two_cell_type;
    KanOperation *is_well_defined;
} KanCellKinds;

extern __attribute__((visibility("hidden"))) KanCellKinds kan_cell_kinds;

bool kan_cells_init(void);

G_END_DECLS

#endif
