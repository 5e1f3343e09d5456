/* What a category keeps of the categories that it computes through. */
#ifndef KAN_CAP_WRAP_WRAPPING_H
#define KAN_CAP_WRAP_WRAPPING_H

#include "cap/category/category.h"
#include "core/collections/list.h"

#include <kan/wrap.h>

typedef enum {
    KAN_WRAP_OBJECT,
    KAN_WRAP_MORPHISM,
    KAN_UNWRAP_OBJECT,
    KAN_UNWRAP_MORPHISM,
    KAN_WRAP_HOOKS
} KanWrapHook;

typedef struct {
    KanList *bases;
    bool is_product; /* an underlying cell is a list, even if there is one base */
    bool opposite;
    bool only_primitives;
    bool without_properties;
    GPtrArray *only; /* of KanOp; NULL for all */
    GPtrArray *except;
    bool wraps_range; /* the range category wraps those of the bases, rather than being the one base's */
    KanValue *hooks[KAN_WRAP_HOOKS];
    GHashTable *made;  /* the cells, by their underlying ones; it keeps neither alive */
    size_t sweep_size; /* at which `made` next loses its dead entries */
} KanWrapping;

/* Gives the category an empty one. */
KanWrapping *kan_new_wrapping(KanCategory *cat);
/* NULL, without an error, if it has none. */
KanWrapping *kan_wrapping_of(const KanCategory *cat);

static inline KanCategory *kan_base_at(const KanWrapping *wrapping, size_t index) {
    return (KanCategory *)wrapping->bases->items[index];
}

/* The cell of class cls over `parts`, which has one cell for each base. */
KanValue *kan_wrap_parts(KanCategory *cat, const KanClass *cls, KanValue *const *parts);
/* The underlying cell in one of the bases. */
KanValue *kan_part_of(KanValue *cell, size_t index);

/* Whether kan_forward can compute the operation, given that the bases can. */
bool kan_can_forward(const KanCategory *cat, const KanOp *op);
/* The one function behind each operation that a wrapper takes over. */
KanValue *kan_forward(KanCategory *cat, const KanOp *op, KanValue *const *args);

#endif
