/* What the language does to any list or record: built-in ones directly, others through the core operations.
 * Results belong to the current scope. */
#ifndef KAN_CORE_OPERATIONS_PROTOCOL_H
#define KAN_CORE_OPERATIONS_PROTOCOL_H

#include "core/collections/any_list.h"

G_BEGIN_DECLS

/* A new mutable plain list with the entries of any list, holes included. */
KanList *kan_list_snapshot(KanValue *list);
/* A new mutable dense list of what a `for` loop would meet. */
KanList *kan_elements(KanValue *collection);
/* Whether the value is a list that does not know its length, so that Length may take long. */
bool kan_length_is_unknown(KanValue *list);
/* Reads the entry of any list, or NULL for a hole. */
bool kan_entry_or_hole(KanValue *list, size_t position, KanValue **entry);
/* Moves on from a position, 0 at first, to the next bound one of any list, and reads its entry. If entry is
 * NULL, it only says whether there is one, and stops before it. */
KanTruth kan_next_entry(KanValue *list, size_t *position, KanValue **entry);
/* Fails if the collection is known to be too large for a plain list. */
bool kan_check_listable(KanValue *collection);
/* The first position of the element after position `after`, or fail. It never asks the list for Position. */
KanValue *kan_search_list(KanValue *list, KanValue *element, size_t after);

/* The assignment to list[ position ], IsBound and Unbind. <kan/data.h> has kan_element and kan_length. */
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

/* What Append, { } and its assignment do to a list that has only the basic operations. */
bool kan_append_entries(KanValue *list, KanValue *entries);
KanValue *kan_pick_entries(KanValue *list, KanValue *positions);
bool kan_assign_entries(KanValue *list, KanValue *positions, KanValue *entries);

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
/* The same, but an iterator stays where it is, if it can be copied. */
bool kan_cursor_start_on_copy(KanCursor *cursor, KanValue *collection);
/* KAN_TRUE with the next element, which the current scope holds; KAN_FALSE at the end. */
KanTruth kan_cursor_next(KanCursor *cursor, KanValue **element);

G_END_DECLS

#endif
