/* Where a check stands in the arguments or the result of a call, so that its message can say so. */
#ifndef KAN_CAP_INSTALL_WALK_H
#define KAN_CAP_INSTALL_WALK_H

#include "cap/install/stages.h"

typedef struct {
    const KanInvocation *call;
    const char *name; /* of the parameter; NULL in the result */
    size_t depth;
    size_t steps[2]; /* from 0 */
    size_t loops[2]; /* the values of i and j, from 0 */
} KanWalk;

/* "tau[2]" or "the result". The scope owns the text. */
static inline const char *kan_walk_label(const KanWalk *walk) {
    const char *label = walk->name != NULL ? walk->name : "the result";
    for (size_t i = 0; i < walk->depth; i++)
        label = kan_scoped_printf("%s[%zu]", label, walk->steps[i] + 1);
    return label;
}

static inline KanErrorCode kan_walk_code(const KanWalk *walk) {
    return walk->name != NULL ? KAN_ERROR_ARGUMENT : KAN_ERROR_RESULT;
}

/* The sort of a list's entry, or NULL if it may be anything. */
static inline const KanSort *kan_entry_sort(const KanSort *list, size_t index) {
    return list->count == 0 ? NULL : list->entries[list->kind == KAN_SORT_TUPLE ? index : 0];
}

#endif
