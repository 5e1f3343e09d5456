/* Ranges. */
#include "core/collections/any_list.h"
#include "core/memory/errors.h"

#include <inttypes.h>

const KanClass kan_range_class = {.name = "a range", .traverse = kan_traverse_nothing};

KanValue *kan_range_of(int64_t first, int64_t step, size_t length) {
    if (length < 2)
        return kan_value(kan_list_of(length, (KanValue *[]){kan_small(first)}));
    KanRange *range = KAN_NEW(KanRange, &kan_range_class, NULL);
    range->header.flags |= KAN_FLAG_MUTABLE;
    range->first = first;
    range->step = step;
    range->length = length;
    return &range->header;
}

static bool check_bound(KanValue *bound) {
    if (kan_is_small(bound))
        return true;
    if (kan_is_int(bound))
        kan_set_error(KAN_ERROR_LIMIT, "the limit on the entries of a range is 2^62 - 1, but got %s",
                      kan_describe(bound));
    else
        kan_expected("an integer as the bound of a range", bound);
    return false;
}

KanValue *kan_range_between(KanValue *first, KanValue *second, KanValue *last) {
    if (!check_bound(first) || !check_bound(last) || (second != NULL && !check_bound(second)))
        return NULL;
    int64_t start = kan_small_of(first);
    int64_t step = second != NULL ? kan_small_of(second) - start : 1;
    int64_t span = kan_small_of(last) - start;
    if (step == 0)
        return kan_error(KAN_ERROR_ARGUMENT, "the first two entries of a range must differ");
    if (span % step != 0)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "a range from %" PRId64 " in steps of %" PRId64 " does not meet %" PRId64, start,
                         step, kan_small_of(last));
    size_t length = span / step < 0 ? 0 : (size_t)(span / step) + 1;
    if (!kan_check_limit("the length of a range", length, KAN_SMALL_MAX))
        return NULL;
    return kan_range_of(start, step, length);
}

size_t kan_range_position(const KanRange *range, const KanValue *value) {
    if (!kan_is_small(value))
        return 0;
    int64_t offset = kan_small_of(value) - range->first;
    int64_t index = offset / range->step;
    return offset % range->step == 0 && index >= 0 && (size_t)index < range->length ? (size_t)index + 1 : 0;
}
