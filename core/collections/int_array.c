/* Arrays of machine integers. */
#include "core/collections/any_list.h"
#include "core/memory/errors.h"

#include <kan/arrays.h>

/* What header.spare says. */
enum { NOT_LOOKED_AT, RANGE, NO_RANGE };

const KanClass kan_int_array_class = {.name = "a list"};

static KanInts view_of(KanIntArray *array) {
    return (KanInts){&array->header, array->length, array->entries};
}

KanInts kan_ints(size_t length) {
    enum { WORTH_STOPPING = 1 << 16 };
    if (!kan_check_list_length(length) || (length >= WORTH_STOPPING && !kan_check_progress()))
        return (KanInts){0};
    KanIntArray *array =
        (KanIntArray *)kan_allocate(&kan_int_array_class, NULL, sizeof *array + length * sizeof(int64_t));
    if (array == NULL)
        return (KanInts){0};
    array->length = length;
    return view_of(array);
}

KanInts kan_as_ints(KanAny list) {
    if (kan_is_int_array(list.value))
        return view_of((KanIntArray *)kan_hold(list));
    const KanList *entries = kan_as_list(list);
    KanInts ints = entries != NULL ? kan_ints(entries->length) : (KanInts){0};
    for (size_t i = 0; i < ints.length; i++) {
        if (entries->items[i] == NULL) {
            kan_note_unbound_position(i + 1, ints.length);
            return (KanInts){0};
        }
        if (!kan_to_int64(entries->items[i], &ints.at[i])) {
            kan_prefix_error("position %zu of a list of integers: ", i + 1);
            return (KanInts){0};
        }
    }
    return ints;
}

int64_t kan_hash_ints(KanInts ints) {
    uint64_t hash = ints.length;
    for (size_t i = 0; i < ints.length; i++) {
        hash = (hash * UINT64_C(0x9e3779b97f4a7c15) + (uint64_t)ints.at[i]) * UINT64_C(0xbf58476d1ce4e5b9);
        hash ^= hash >> 29;
    }
    return (int64_t)(hash & KAN_SMALL_MAX);
}

static bool is_progression(const KanIntArray *array) {
    const int64_t *at = array->entries;
    for (size_t i = 0; i < array->length; i++)
        if (at[i] < KAN_SMALL_MIN || at[i] > KAN_SMALL_MAX ||
            (i > 0 && (at[i] == at[i - 1] || at[i] - at[i - 1] != at[1] - at[0])))
            return false;
    return true;
}

bool kan_int_array_is_range(KanIntArray *array) {
    if (array->header.spare == NOT_LOOKED_AT)
        array->header.spare = is_progression(array) ? RANGE : NO_RANGE;
    return array->header.spare == RANGE;
}

bool kan_int_array_is_set(KanIntArray *array) {
    enum { LOOKED_AT = KAN_FLAG_FIRST_FREE, ASCENDS = KAN_FLAG_FIRST_FREE << 1 };
    if (!(array->header.flags & LOOKED_AT)) {
        size_t i = 1;
        while (i < array->length && array->entries[i - 1] < array->entries[i])
            i++;
        array->header.flags |= i >= array->length ? LOOKED_AT | ASCENDS : LOOKED_AT;
    }
    return (array->header.flags & ASCENDS) != 0;
}
