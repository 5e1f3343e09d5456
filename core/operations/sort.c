/* Merge sort. The C library's sorts cannot stop at an error, and may misbehave on an inconsistent order. */
#include "core/operations/sort.h"
#include "core/memory/errors.h"
#include "core/operations/operations.h"

#include <string.h>

KanTruth kan_precedes(KanValue *a, KanValue *b, KanValue *less) {
    if (less == NULL && kan_is_small(a) && kan_is_small(b))
        return kan_small_of(a) < kan_small_of(b) ? KAN_TRUE : KAN_FALSE;
    size_t mark = kan_mark();
    KanTruth answer = less == NULL ? kan_less(a, b) : kan_to_truth(kan_call(less, KAN_ARGS(a, b)));
    kan_unwind(mark, (KanValue *)NULL);
    return answer;
}

typedef struct {
    const KanList *keys;
    KanValue *less;
    KanValue **spare; /* room for half of the positions */
} Sorting;

static KanTruth key_precedes(const Sorting *sorting, const KanValue *a, const KanValue *b) {
    KanValue *const *keys = sorting->keys->items;
    return kan_precedes(keys[kan_small_of(a) - 1], keys[kan_small_of(b) - 1], sorting->less);
}

static bool merge_sort(const Sorting *sorting, KanValue **positions, size_t count) {
    size_t half = count / 2;
    if (half == 0)
        return true;
    if (!kan_may_go_on() || !merge_sort(sorting, positions, half) ||
        !merge_sort(sorting, positions + half, count - half))
        return false;
    KanTruth disordered = key_precedes(sorting, positions[half], positions[half - 1]);
    if (disordered != KAN_TRUE)
        return disordered == KAN_FALSE;
    memcpy(sorting->spare, positions, half * sizeof(KanValue *));
    for (size_t left = 0, right = half, out = 0; left < half; out++) {
        KanTruth overtakes =
            right < count ? key_precedes(sorting, positions[right], sorting->spare[left]) : KAN_FALSE;
        if (overtakes == KAN_FAILED)
            return false;
        positions[out] = overtakes == KAN_TRUE ? positions[right++] : sorting->spare[left++];
    }
    return true;
}

KanList *kan_sorting_order(const KanList *keys, KanValue *less) {
    if (KAN_MISSING(keys))
        return NULL;
    KanList *order = kan_list_with_capacity(keys->length);
    const KanList *spare = kan_list_with_capacity(keys->length / 2);
    if (order == NULL || spare == NULL)
        return NULL;
    for (size_t position = 1; position <= keys->length; position++) {
        if (keys->items[position - 1] == NULL)
            return kan_error(KAN_ERROR_ARGUMENT, "cannot sort a list with a hole at position %zu", position);
        kan_list_push(order, kan_int_from_size(position));
    }
    return merge_sort(&(Sorting){keys, less, spare->items}, order->items, order->length) ? order : NULL;
}

KanList *kan_sorted(KanAny collection) {
    KanList *elements = kan_elements(collection.value);
    KanList *order = kan_sorting_order(elements, NULL);
    return order != NULL ? kan_as_list(kan_pick_entries(kan_value(elements), kan_value(order))) : NULL;
}

KanList *kan_sorted_set(KanAny collection) {
    const KanList *sorted = kan_sorted(collection);
    KanList *set = sorted != NULL ? kan_list_with_capacity(sorted->length) : NULL;
    for (size_t i = 0; set != NULL && i < sorted->length; i++) {
        KanTruth repeated = i > 0 ? kan_equal(sorted->items[i - 1], sorted->items[i]) : KAN_FALSE;
        if (repeated == KAN_FAILED)
            return NULL;
        if (repeated == KAN_FALSE)
            kan_list_push(set, sorted->items[i]);
    }
    return set;
}

bool kan_sorted_position(KanValue *list, KanValue *value, KanValue *less, size_t *position) {
    size_t low = 0;
    size_t high = 0;
    if (!kan_to_size(kan_length(list), "the length of a list", &high))
        return false;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        KanTruth before = kan_precedes(kan_element(list, kan_int_from_size(middle + 1)), value, less);
        if (before == KAN_FAILED)
            return false;
        if (before == KAN_TRUE)
            low = middle + 1;
        else
            high = middle;
    }
    *position = low + 1;
    return true;
}

KanTruth kan_find_in_set(KanValue *set, KanValue *value, size_t *position) {
    KanValue *entry = NULL;
    if (!kan_sorted_position(set, value, NULL, position) || !kan_entry_or_hole(set, *position, &entry))
        return KAN_FAILED;
    return entry != NULL ? kan_equal(entry, value) : KAN_FALSE;
}
