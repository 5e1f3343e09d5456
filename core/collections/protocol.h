/* What the language does to any list or record: built-in ones directly, others through the core operations.
 * Results belong to the current scope. */
#ifndef KAN_CORE_COLLECTIONS_PROTOCOL_H
#define KAN_CORE_COLLECTIONS_PROTOCOL_H

#include "core/collections/list.h"
#include "core/collections/range.h"
#include "core/collections/string.h"
#include <kan/data.h>

G_BEGIN_DECLS

static inline bool kan_is_builtin_list(const KanValue *value) {
    return kan_is_plain_list(value) || kan_is_range(value) || kan_is_packed_string(value);
}

/* For built-in lists only. The entry is borrowed, and NULL for a hole or a position past the end. */
size_t kan_builtin_length(const KanValue *list);
KanValue *kan_builtin_peek(const KanValue *list, size_t position);
/* Turns a range or a string into a plain list, in place. Fails if it is immutable. */
KanList *kan_unpack(KanValue *list);

/* Length( list ): an integer or infinity. */
KanValue *kan_length(KanValue *list);
/* list[ position ], its assignment, IsBound and Unbind. */
KanValue *kan_element(KanValue *list, KanValue *position);
bool kan_assign_element(KanValue *list, KanValue *position, KanValue *entry);
KanTruth kan_is_bound_element(KanValue *list, KanValue *position);
bool kan_unbind_element(KanValue *list, KanValue *position);
/* list{ positions } and its assignment. */
KanValue *kan_sublist(KanValue *list, KanValue *positions);
bool kan_assign_sublist(KanValue *list, KanValue *positions, KanValue *entries);
/* matrix[ row, column ] and its assignment. */
KanValue *kan_matrix_element(KanValue *matrix, KanValue *row, KanValue *column);
bool kan_assign_matrix_element(KanValue *matrix, KanValue *row, KanValue *column, KanValue *entry);
/* Add( list, entry ) and Append( list, entries ). */
bool kan_add_element(KanValue *list, KanValue *entry);
bool kan_append_elements(KanValue *list, KanValue *entries);

/* record.name, its assignment, IsBound and Unbind, for an interned name. */
KanValue *kan_dot(KanValue *record, const char *name);
bool kan_assign_dot(KanValue *record, const char *name, KanValue *value);
KanTruth kan_is_bound_dot(KanValue *record, const char *name);
bool kan_unbind_dot(KanValue *record, const char *name);

/* A `for` loop over a list, a collection or an iterator. It skips holes, and sees entries that are added. */
typedef struct {
    KanValue *source; /* a built-in list or an iterator, held by the scope in which the loop started */
    size_t position;
} KanCursor;

bool kan_cursor_start(KanCursor *cursor, KanValue *collection);
/* KAN_TRUE with the next element, which the current scope holds; KAN_FALSE at the end. */
KanTruth kan_cursor_next(KanCursor *cursor, KanValue **element);

G_END_DECLS

#endif
