/* Finding an element in a list. */
#include "core/memory/errors.h"
#include "core/operations/operations.h"
#include "core/operations/sort.h"

static KanValue *position_or_fail(size_t position, size_t after) {
    return position > after ? kan_int_from_size(position) : KAN_FAIL_VALUE;
}

static void note_if_ascending(KanList *list) {
    for (size_t i = 0; i < list->length; i++)
        if (!kan_is_small(list->items[i]) ||
            (i > 0 && kan_small_of(list->items[i - 1]) >= kan_small_of(list->items[i])))
            return;
    list->header.flags |= KAN_FLAG_ASCENDING;
}

/* Skips the entries that are immediate values other than the element. A long way is worth a look at whether
 * the next search can bisect. */
static size_t skip_immediates(KanList *list, const KanValue *element, size_t after) {
    enum { SHORT_WAY = 32 };
    size_t position = after;
    while (position < list->length && !kan_on_heap(list->items[position]) && list->items[position] != element)
        position++;
    if (after == 0 && position > MAX(SHORT_WAY, list->length / 4))
        note_if_ascending(list);
    return position;
}

static KanValue *bisect(KanValue *list, KanValue *element, size_t after) {
    size_t position = 0;
    KanTruth found = kan_find_in_set(list, element, &position);
    return found == KAN_FAILED ? NULL : position_or_fail(found == KAN_TRUE ? position : 0, after);
}

static KanTruth next_candidate(KanValue *list, const KanValue *element, size_t *position, KanValue **entry) {
    if (!kan_is_builtin_list(list))
        return kan_next_entry(list, position, entry);
    if (kan_is_plain_list(list) && kan_is_builtin(element))
        *position = skip_immediates((KanList *)list, element, *position);
    KanCursor cursor = {list, *position};
    KanTruth more = kan_cursor_next(&cursor, entry);
    *position = cursor.position;
    return more;
}

KanValue *kan_search_list(KanValue *list, KanValue *element, size_t after) {
    if (KAN_MISSING(element))
        return NULL;
    if (kan_is_range(list))
        return position_or_fail(kan_range_position((const KanRange *)list, element), after);
    if (kan_is_plain_list(list) && (list->flags & KAN_FLAG_ASCENDING) && kan_is_small(element))
        return bisect(list, element, after);
    size_t mark = kan_mark();
    for (size_t position = after;;) {
        KanValue *entry = NULL;
        KanTruth more = next_candidate(list, element, &position, &entry);
        KanTruth found = more == KAN_TRUE ? kan_equal(entry, element) : more;
        kan_unwind(mark, (KanValue *)NULL);
        if (found == KAN_FAILED)
            return NULL;
        if (found == KAN_TRUE || more == KAN_FALSE)
            return position_or_fail(found == KAN_TRUE ? position : 0, after);
    }
}
