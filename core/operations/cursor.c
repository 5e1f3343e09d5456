/* Walking through any list or collection. */
#include "core/memory/errors.h"
#include "core/objects/attribute.h"
#include "core/operations/operations.h"

KanValue *kan_iterator(KanAny collection) {
    return KAN_CORE_CALL(ITERATOR, collection.value);
}

KanTruth kan_iterator_next(KanValue *iterator, KanValue **element) {
    KanTruth done = kan_to_truth(KAN_CORE_CALL(IS_DONE, iterator));
    if (done != KAN_FALSE)
        return done == KAN_TRUE ? KAN_FALSE : KAN_FAILED;
    *element = KAN_CORE_CALL(NEXT, iterator);
    if (*element == KAN_NOTHING_VALUE)
        *element = kan_error(KAN_ERROR_RESULT, "NextIterator must return a value");
    return *element != NULL ? KAN_TRUE : KAN_FAILED;
}

bool kan_cursor_start(KanCursor *cursor, KanValue *collection) {
    *cursor = (KanCursor){0};
    if (kan_is_builtin(collection) && !kan_is_builtin_list(collection))
        kan_expected("a list, a collection or an iterator", collection);
    else if (kan_is_builtin_list(collection) || kan_has_filter(collection, kan_filters.IsIterator))
        cursor->source = kan_hold(collection);
    else
        cursor->source = kan_iterator(collection);
    return cursor->source != NULL;
}

bool kan_cursor_start_on_copy(KanCursor *cursor, KanValue *collection) {
    if (!kan_is_builtin(collection) && kan_has_filter(collection, kan_filters.IsIterator)) {
        KanValue *copy = kan_try_methods(kan_core.operations[KAN_CORE_SHALLOW_COPY], 1, &collection);
        collection = copy != KAN_TRY_NEXT_VALUE ? copy : collection;
    }
    return collection != NULL && kan_cursor_start(cursor, collection);
}

KanTruth kan_cursor_next(KanCursor *cursor, KanValue **element) {
    if (!kan_may_go_on())
        return KAN_FAILED;
    if (!kan_is_builtin_list(cursor->source))
        return kan_iterator_next(cursor->source, element);
    while (cursor->position < kan_builtin_length(cursor->source)) {
        *element = kan_hold(kan_builtin_peek(cursor->source, ++cursor->position));
        if (*element != NULL)
            return KAN_TRUE;
    }
    return KAN_FALSE;
}

bool kan_length_is_unknown(KanValue *list) {
    return kan_is_list(list) && !kan_has_filter(list, kan_core.CanEasilyComputeLength);
}

static bool check_count(KanValue *count, KanValue *collection, size_t *n) {
    if (count == KAN_INFINITY_VALUE) {
        kan_set_error(KAN_ERROR_LIMIT, "cannot list %s: it is infinite, and lists have a limit",
                      kan_describe(collection));
        return false;
    }
    return kan_to_size(count, "the length of a list", n) && kan_check_list_length(*n);
}

KanList *kan_list_snapshot(KanValue *list) {
    if (kan_is_plain_list(list))
        return kan_list_copy((const KanList *)list);
    if (kan_is_builtin_list(list))
        return kan_list_from_builtin(list);
    if (!kan_is_list(list)) {
        kan_expected("a list", list);
        return NULL;
    }
    size_t length = 0;
    KanList *entries = check_count(kan_length(list), list, &length) ? kan_list_with_capacity(length) : NULL;
    size_t mark = kan_mark();
    for (size_t position = 1; entries != NULL && position <= length; position++) {
        KanValue *entry = NULL;
        if (!kan_may_go_on() || !kan_entry_or_hole(list, position, &entry) ||
            !kan_list_put(entries, position, entry))
            return NULL;
        kan_unwind(mark, (KanValue *)NULL);
    }
    return entries;
}

KanList *kan_as_list(KanAny value) {
    return kan_is_plain_list(value.value) ? (KanList *)value.value : kan_list_snapshot(value.value);
}

bool kan_check_listable(KanValue *collection) {
    if (KAN_MISSING(collection))
        return false;
    KanValue *count = kan_stored_attribute(collection, kan_core.operations[KAN_CORE_SIZE]);
    if (kan_stored_attribute(collection, kan_core.operations[KAN_CORE_IS_FINITE]) == KAN_FALSE_VALUE)
        count = KAN_INFINITY_VALUE;
    else if (kan_is_list(collection) && !kan_length_is_unknown(collection))
        count = kan_length(collection);
    else if (count == NULL)
        return true;
    size_t n = 0;
    return check_count(count, collection, &n);
}

KanList *kan_elements(KanValue *collection) {
    KanCursor cursor;
    if (!kan_check_listable(collection) || !kan_cursor_start_on_copy(&cursor, collection))
        return NULL;
    KanList *elements = kan_list_with_capacity(kan_builtin_length(collection));
    size_t mark = kan_mark();
    KanValue *element = NULL;
    KanTruth more = KAN_FAILED;
    while (elements != NULL && (more = kan_cursor_next(&cursor, &element)) == KAN_TRUE) {
        elements = kan_list_add(elements, element);
        kan_unwind(mark, (KanValue *)NULL);
    }
    return more == KAN_FALSE ? elements : NULL;
}

/* A dense list ends at its first hole, so it is never asked for a length that it may not know. */
KanTruth kan_next_entry(KanValue *list, size_t *position, KanValue **entry) {
    bool dense = !kan_is_builtin_list(list) && kan_has_filter(list, kan_filters.IsDenseList);
    for (;;) {
        if (!kan_may_go_on())
            return KAN_FAILED;
        KanValue *next = kan_int_from_size(*position + 1);
        KanTruth bound = kan_is_bound_element(list, next);
        if (bound == KAN_TRUE) {
            if (entry == NULL)
                return KAN_TRUE;
            ++*position;
            *entry = kan_element(list, next);
            return *entry != NULL ? KAN_TRUE : KAN_FAILED;
        }
        KanTruth inside = bound == KAN_FALSE && !dense ? kan_less(next, kan_length(list)) : bound;
        if (inside != KAN_TRUE)
            return inside;
        ++*position;
    }
}
