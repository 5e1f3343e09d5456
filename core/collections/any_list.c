#include "core/collections/any_list.h"
#include "core/numbers/number.h"

size_t kan_builtin_length(const KanValue *list) {
    if (kan_is_plain_list(list))
        return ((const KanList *)list)->length;
    if (kan_is_range(list))
        return ((const KanRange *)list)->length;
    if (kan_is_int_array(list))
        return ((const KanIntArray *)list)->length;
    return kan_is_packed_string(list) ? ((const KanString *)list)->length : 0;
}

KanValue *kan_builtin_peek(const KanValue *list, size_t position) {
    if (kan_is_plain_list(list))
        return kan_list_peek((const KanList *)list, position);
    if (position - 1 >= kan_builtin_length(list))
        return NULL;
    if (kan_is_range(list))
        return kan_range_entry((const KanRange *)list, position - 1);
    if (kan_is_int_array(list))
        return kan_int(((const KanIntArray *)list)->entries[position - 1]);
    return kan_char((unsigned char)((const KanString *)list)->text[position - 1]);
}

typedef enum { BEFORE = -1, LEVEL, AFTER, UNDECIDED } EvidentOrder;

/* Each nested list uses up some of the budget, which bounds the work on cyclic and much shared ones. */
static EvidentOrder evident_order(const KanValue *a, const KanValue *b, size_t *budget) {
    if (a == NULL || b == NULL)
        return UNDECIDED;
    if (kan_is_number(a) && kan_is_number(b))
        return (EvidentOrder)kan_number_compare(a, b);
    if (kan_is_char(a) && kan_is_char(b))
        return (EvidentOrder)((kan_char_of(a) > kan_char_of(b)) - (kan_char_of(a) < kan_char_of(b)));
    if (!kan_is_builtin_list(a) || !kan_is_builtin_list(b) || *budget == 0)
        return UNDECIDED;
    --*budget;
    size_t left = kan_builtin_length(a);
    size_t right = kan_builtin_length(b);
    if (MIN(left, right) > KAN_LIST_LENGTH_LIMIT)
        return UNDECIDED;
    for (size_t position = 1; position <= MIN(left, right); position++) {
        EvidentOrder order =
            evident_order(kan_builtin_peek(a, position), kan_builtin_peek(b, position), budget);
        if (order != LEVEL)
            return order;
    }
    return (EvidentOrder)((left > right) - (left < right));
}

bool kan_evidently_a_set(const KanValue *list) {
    enum { LISTS_PER_COMPARISON = 64 };
    if (kan_is_range(list))
        return ((const KanRange *)list)->step > 0;
    if (kan_is_int_array(list))
        return kan_int_array_is_set((KanIntArray *)list);
    if (kan_is_plain_list(list) && (list->flags & (KAN_FLAG_ASCENDING | KAN_FLAG_SET)))
        return true;
    for (size_t position = 1; position < kan_builtin_length(list); position++) {
        size_t budget = LISTS_PER_COMPARISON;
        if (evident_order(kan_builtin_peek(list, position), kan_builtin_peek(list, position + 1), &budget) !=
            BEFORE)
            return false;
    }
    return true;
}
