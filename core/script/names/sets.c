/* Sorting, and sets: sorted lists without repetitions. */
#include "core/operations/sort.h"
#include "core/script/names/values.h"

static KanValue *picked(KanValue *list, KanList *order) {
    return order != NULL ? kan_pick_entries(list, kan_value(order)) : NULL;
}

static bool rearrange(KanValue *list, KanList *order) {
    return kan_assign_entries(list, kan_range_of(1, 1, kan_list_length(order)), picked(list, order));
}

static KanValue *sort(const KanCall *call) {
    KanValue *list = call->argv[0];
    if (kan_is_range(list) && call->argc == 1 && ((const KanRange *)list)->step > 0)
        return KAN_NOTHING_VALUE;
    return kan_done(rearrange(list, kan_sorting_order(kan_list_snapshot(list), kan_optional(call, 1))));
}

static KanValue *sort_by(KanValue *list, KanValue *function) {
    return kan_done(rearrange(list, kan_sorting_order((KanList *)kan_map(list, function), NULL)));
}

static KanValue *sort_parallel(const KanCall *call) {
    KanList *order = kan_sorting_order(kan_list_snapshot(call->argv[0]), kan_optional(call, 2));
    KanTruth alike = kan_equal(kan_length(kan_value(order)), kan_length(call->argv[1]));
    if (alike == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "the two lists must have one length");
    return kan_done(alike == KAN_TRUE &&
                    (kan_is_mutable(call->argv[0]) || kan_check_mutable(call->argv[0])) &&
                    rearrange(call->argv[1], order) &&
                    (call->argv[0] == call->argv[1] || rearrange(call->argv[0], order)));
}

/* A range stays one, as in GAP. */
static KanValue *sorted_range(const KanRange *range) {
    int64_t last = kan_small_of(kan_range_entry(range, range->length - 1));
    return kan_range_of(MIN(range->first, last), ABS(range->step), range->length);
}

static KanValue *sorted_list(const KanCall *call) {
    if (kan_is_range(call->argv[0]) && call->argc == 1)
        return sorted_range((const KanRange *)call->argv[0]);
    KanList *elements = kan_elements(call->argv[0]);
    KanValue *sorted = picked(kan_value(elements), kan_sorting_order(elements, kan_optional(call, 1)));
    return kan_packed_like((KanList *)sorted, call->argv[0]);
}

static KanValue *as_sorted_list(KanValue *collection) {
    return kan_immutable(sorted_list(&(KanCall){.argc = 1, .argv = &collection}));
}

static KanValue *set_of(KanValue *collection) {
    if (kan_is_range(collection))
        return sorted_range((const KanRange *)collection);
    return kan_packed_like(kan_sorted_set(collection), collection);
}

static KanValue *set(const KanCall *call) {
    return set_of(call->argc == 2 ? kan_map(call->argv[0], call->argv[1]) : call->argv[0]);
}

static KanValue *is_sorted_list(KanValue *list) {
    return kan_is_list(list) ? kan_from_truth(kan_equal(list, kan_sorted(list))) : KAN_FALSE_VALUE;
}

static KanValue *collected(KanValue *list) {
    const KanList *sorted = kan_sorted(list);
    KanList *pairs = sorted != NULL ? kan_list() : NULL;
    for (size_t first = 0, next = 1; pairs != NULL && first < sorted->length; next++) {
        KanTruth same =
            next < sorted->length ? kan_equal(sorted->items[first], sorted->items[next]) : KAN_FALSE;
        if (same == KAN_FAILED)
            return NULL;
        if (same == KAN_FALSE) {
            pairs = kan_list_add(pairs, KAN_LIST(sorted->items[first], kan_int_from_size(next - first)));
            first = next;
        }
    }
    return kan_value(pairs);
}

static KanValue *position_sorted(const KanCall *call) {
    size_t position = 0;
    return kan_sorted_position(call->argv[0], call->argv[1], kan_optional(call, 2), &position)
               ? kan_int_from_size(position)
               : NULL;
}

/* A plain list of entries that cannot change remembers the answer, so that a set grows in linear time. */
static bool check_set(KanValue *list) {
    if (kan_is_plain_list(list) && (list->flags & (KAN_FLAG_ASCENDING | KAN_FLAG_SET)))
        return true;
    KanTruth is_set = kan_to_truth(KAN_CORE_CALL(IS_SET, list));
    if (is_set == KAN_FALSE)
        kan_expected("a set, that is a strictly ascending list", list);
    bool lasting = is_set == KAN_TRUE && kan_is_plain_list(list);
    for (size_t i = 0; lasting && i < ((KanList *)list)->length; i++)
        lasting = !kan_is_mutable(((KanList *)list)->items[i]);
    if (lasting)
        list->flags |= KAN_FLAG_SET;
    return is_set == KAN_TRUE;
}

static KanTruth find_in_checked_set(KanValue *list, KanValue *element, size_t *position) {
    return check_set(list) ? kan_find_in_set(list, element, position) : KAN_FAILED;
}

static KanValue *position_set(KanValue *list, KanValue *element) {
    size_t position = 0;
    KanTruth found = find_in_checked_set(list, element, &position);
    if (found == KAN_FAILED)
        return NULL;
    return found == KAN_TRUE ? kan_int_from_size(position) : KAN_FAIL_VALUE;
}

static KanValue *change_set(KanValue *list, KanValue *element, bool adding) {
    size_t position = 0;
    KanTruth found = find_in_checked_set(list, element, &position);
    if (found == KAN_FAILED || (found == KAN_TRUE) == adding)
        return kan_done(found != KAN_FAILED);
    bool remembered = kan_is_plain_list(list) && (list->flags & (KAN_FLAG_ASCENDING | KAN_FLAG_SET));
    KanValue *at = kan_int_from_size(position);
    if ((adding ? KAN_CORE_CALL(ADD, list, element, at) : KAN_CORE_CALL(REMOVE, list, at)) == NULL)
        return NULL;
    if (remembered && !kan_is_mutable(element))
        list->flags |= KAN_FLAG_SET;
    return KAN_NOTHING_VALUE;
}

static KanValue *add_set(KanValue *list, KanValue *element) {
    return change_set(list, element, true);
}

static KanValue *remove_set(KanValue *list, KanValue *element) {
    return change_set(list, element, false);
}

/* The elements of a that lie, or do not lie, in b, which may be infinite. */
static KanValue *select_by(KanValue *a, KanValue *b, KanTruth wanted) {
    const KanList *elements = kan_sorted_set(a);
    KanValue *sorted = elements != NULL && kan_is_plain_list(b) ? set_of(b) : b;
    KanList *result = elements != NULL && sorted != NULL ? kan_list() : NULL;
    size_t mark = kan_mark();
    for (size_t i = 0, position = 0; result != NULL && i < elements->length; i++) {
        KanValue *element = elements->items[i];
        KanTruth inside = sorted != b ? kan_find_in_set(sorted, element, &position) : kan_in(element, b);
        if (inside == wanted || inside == KAN_FAILED)
            result = inside == wanted ? kan_list_add(result, element) : NULL;
        kan_unwind(mark, (KanValue *)NULL);
    }
    return kan_packed_like(result, a);
}

static KanValue *difference(KanValue *a, KanValue *b) {
    return kan_is_builtin_list(b) && kan_builtin_length(b) == 0 ? set_of(a) : select_by(a, b, KAN_FALSE);
}

static KanValue *intersect(KanValue *a, KanValue *b) {
    return kan_is_list(a) || !kan_is_list(b) ? select_by(a, b, KAN_TRUE) : select_by(b, a, KAN_TRUE);
}

static KanValue *unite(KanValue *a, KanValue *b) {
    KanValue *all = kan_value(kan_elements(a));
    return all != NULL && kan_append_entries(all, kan_value(kan_elements(b))) ? set_of(all) : NULL;
}

KAN_UNARY_METHOD(is_sorted_list)
KAN_BINARY_METHOD(intersect)
KAN_BINARY_METHOD(unite)

/* GAP writes a union that is an arithmetic progression as a range. */
static KanValue *as_range_if_possible(KanValue *list) {
    size_t length = kan_is_plain_list(list) ? kan_builtin_length(list) : 0;
    if (length < 2 || !kan_is_small(kan_builtin_peek(list, 1)) || !kan_is_small(kan_builtin_peek(list, 2)))
        return list;
    KanValue *const *items = ((const KanList *)list)->items;
    int64_t step = kan_small_of(items[1]) - kan_small_of(items[0]);
    for (size_t i = 2; i < length; i++)
        if (!kan_is_small(items[i]) || kan_small_of(items[i]) - kan_small_of(items[i - 1]) != step)
            return list;
    return step != 0 ? kan_range_of(kan_small_of(items[0]), step, length) : list;
}

typedef struct {
    int64_t low, high, step;
} Progression;

static bool as_progression(const KanValue *list, Progression *found) {
    if (!kan_is_range(list))
        return false;
    const KanRange *range = (const KanRange *)list;
    int64_t last = kan_small_of(kan_range_entry(range, range->length - 1));
    *found = (Progression){MIN(range->first, last), MAX(range->first, last), ABS(range->step)};
    return true;
}

/* Whether both are ranges with the same steps, which overlap or touch. Such need no list of their entries. */
static bool are_in_step(const KanValue *first, const KanValue *second, Progression *a, Progression *b) {
    return as_progression(first, a) && as_progression(second, b) && a->step == b->step &&
           (a->low - b->low) % a->step == 0 && MAX(a->low, b->low) - a->step <= MIN(a->high, b->high);
}

static KanValue *from_to(int64_t low, int64_t high, int64_t step) {
    return kan_range_of(low, step, high < low ? 0 : (size_t)((high - low) / step) + 1);
}

static KanValue *intersection_of_two(KanValue *a, KanValue *b) {
    Progression x, y;
    if (are_in_step(a, b, &x, &y))
        return from_to(MAX(x.low, y.low), MIN(x.high, y.high), x.step);
    KanValue *common = KAN_CORE_CALL(INTERSECTION, a, b);
    return kan_is_range(a) && kan_is_range(b) ? as_range_if_possible(common) : common;
}

static KanValue *union_of_two(KanValue *a, KanValue *b) {
    return KAN_CORE_CALL(UNION, a, b);
}

static KanValue *intersection(const KanCall *call) {
    KanList *parts = kan_arguments_or_list(call);
    if (parts != NULL && parts->length < 2)
        return parts->length == 0 ? kan_value(parts) : intersection_of_two(parts->items[0], parts->items[0]);
    return kan_reduce(parts, intersection_of_two, NULL);
}

static KanValue *union_of(const KanCall *call) {
    KanList *parts = kan_arguments_or_list(call);
    Progression x, y;
    if (parts != NULL && parts->length == 2 && are_in_step(parts->items[0], parts->items[1], &x, &y))
        return from_to(MIN(x.low, y.low), MAX(x.high, y.high), x.step);
    KanValue *all = parts != NULL ? kan_value(kan_list()) : NULL;
    for (size_t i = 0; all != NULL && i < parts->length; i++) {
        if (!kan_is_list(parts->items[i]))
            return kan_reduce(parts, union_of_two, NULL);
        if (!kan_append_entries(all, parts->items[i]))
            return NULL;
    }
    return as_range_if_possible(set_of(all));
}

static KanValue *replace_entries(KanValue *list, KanValue *entries) {
    if (!kan_is_builtin_list(list) && entries != NULL)
        kan_expected("a plain list", list);
    KanList *plain = entries != NULL && kan_is_builtin_list(list) ? kan_unpack(list) : NULL;
    while (plain != NULL && plain->length > 0)
        kan_list_put(plain, plain->length, NULL);
    return kan_done(plain != NULL && kan_append_entries(list, entries));
}

static KanValue *unite_set(KanValue *list, KanValue *other) {
    return replace_entries(list, unite(list, other));
}

static KanValue *intersect_set(KanValue *list, KanValue *other) {
    return replace_entries(list, intersect(list, other));
}

static KanValue *subtract_set(KanValue *list, KanValue *other) {
    return replace_entries(list, difference(list, other));
}

static KanValue *is_equal_set(KanValue *a, KanValue *b) {
    return kan_from_truth(kan_equal(set_of(a), set_of(b)));
}

bool kan_define_set_names(void) {
    static const KanDefaultMethod methods[] = {
        {KAN_CORE_INTERSECTION, {KAN_IS(ListOrCollection), KAN_IS(ListOrCollection)}, intersect_method},
        {KAN_CORE_IS_SORTED, {KAN_IS(Object)}, is_sorted_list_method},
        {KAN_CORE_UNION, {KAN_IS(ListOrCollection), KAN_IS(ListOrCollection)}, unite_method},
    };
    static const KanBuiltin names[] = {
        {"Sort", .call = sort, .min_args = 1, .max_args = 2},
        {"StableSort", .call = sort, .min_args = 1, .max_args = 2},
        {"SortBy", .binary = sort_by},
        {"StableSortBy", .binary = sort_by},
        {"SortParallel", .call = sort_parallel, .min_args = 2, .max_args = 3},
        {"SortedList", .call = sorted_list, .min_args = 1, .max_args = 2},
        {"AsSortedList", .unary = as_sorted_list},
        {"Set", .call = set, .min_args = 1, .max_args = 2},
        {"SSortedList", .call = set, .min_args = 1, .max_args = 2},
        {"Collected", .unary = collected},
        {"PositionSorted", .call = position_sorted, .min_args = 2, .max_args = 3},
        {"PositionSet", .binary = position_set},
        {"AddSet", .binary = add_set},
        {"RemoveSet", .binary = remove_set},
        {"UniteSet", .binary = unite_set},
        {"IntersectSet", .binary = intersect_set},
        {"SubtractSet", .binary = subtract_set},
        {"IsEqualSet", .binary = is_equal_set},
        {"Difference", .binary = difference},
        {"Intersection", .call = intersection, .min_args = 1, .max_args = KAN_VARIADIC},
        {"Union", .call = union_of, .max_args = KAN_VARIADIC},
    };
    return kan_install_defaults(methods, G_N_ELEMENTS(methods)) &&
           kan_define_functions(names, G_N_ELEMENTS(names));
}
