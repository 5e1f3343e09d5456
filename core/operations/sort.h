/* Stable sorting with a comparison that may fail, or be no order at all. */
#ifndef KAN_CORE_OPERATIONS_SORT_H
#define KAN_CORE_OPERATIONS_SORT_H

#include "core/memory/heap.h"

#include <kan/data.h>

G_BEGIN_DECLS

/* less( a, b ), or a < b if less is NULL. */
KanTruth kan_precedes(KanValue *a, KanValue *b, KanValue *less);
/* The positions of a dense list, as small integers, in the order that sorts it. Only the caller may have the
 * list, so that no comparison changes it. */
KanList *kan_sorting_order(const KanList *keys, KanValue *less);
/* The first position of a sorted list whose entry does not precede the value. */
bool kan_sorted_position(KanValue *list, KanValue *value, KanValue *less, size_t *position);
/* The same with <, and whether the entry there equals the value. */
KanTruth kan_find_in_set(KanValue *set, KanValue *value, size_t *position);

/* Notes that a list is known to be a set, or free of duplicates, if that cannot change behind its back. */
void kan_note_list_fact(KanValue *list, unsigned flag);

G_END_DECLS

#endif
