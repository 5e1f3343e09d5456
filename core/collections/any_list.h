/* The three built-in kinds of list, read alike: plain lists, ranges and strings. */
#ifndef KAN_CORE_COLLECTIONS_ANY_LIST_H
#define KAN_CORE_COLLECTIONS_ANY_LIST_H

#include "core/collections/int_array.h"
#include "core/collections/list.h"
#include "core/collections/range.h"
#include "core/collections/string.h"
#include <kan/data.h>

G_BEGIN_DECLS

static inline bool kan_is_builtin_list(const KanValue *value) {
    return kan_is_plain_list(value) || kan_is_range(value) || kan_is_packed_string(value) ||
           kan_is_int_array(value);
}

/* For built-in lists only. The entry is borrowed or the scope's, and NULL for a hole or past the end. */
size_t kan_builtin_length(const KanValue *list);
KanValue *kan_builtin_peek(const KanValue *list, size_t position);
/* Turns a range or a string into a plain list, in place. Fails if it is immutable. */
KanList *kan_unpack(KanValue *value);
/* A new mutable plain list with the entries of a built-in one. */
KanList *kan_list_from_builtin(const KanValue *builtin);
/* The list as a packed string if it can be one and the model is one, else the list. */
KanValue *kan_packed_like(KanList *list, const KanValue *model);
/* For ranges and strings: the collector must track them, since they may turn into plain lists. */
void kan_traverse_nothing(const KanValue *value, KanVisitor *visitor);
/* Whether a built-in list is seen to ascend strictly, without calling a method. False may mean "not known".
 */
bool kan_evidently_a_set(const KanValue *list);

G_END_DECLS

#endif
