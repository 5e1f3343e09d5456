/* Making, searching and rearranging lists, and lists of lists as matrices. */
#include "core/arithmetic/lists.h"
#include "core/script/names/values.h"

static KanValue *concatenation(const KanCall *call) {
    const KanList *parts = kan_arguments_or_list(call);
    if (parts == NULL)
        return NULL;
    bool text = parts->length > 0 && kan_is_packed_string(parts->items[0]);
    KanValue *result = text ? kan_string("") : kan_value(kan_list());
    size_t mark = kan_mark();
    for (size_t i = 0; i < parts->length; i++) {
        if (!kan_may_go_on() || !kan_append_entries(result, parts->items[i]))
            return NULL;
        kan_unwind(mark, (KanValue *)NULL);
    }
    return result;
}

static KanValue *reversed(KanValue *list) {
    size_t length = 0;
    if (!kan_to_size(kan_length(list), "the length of a list", &length))
        return NULL;
    return kan_pick_entries(list, kan_range_of((int64_t)length, -1, length));
}

static bool flatten_into(KanList *result, KanValue *value) {
    if (!kan_is_list(value))
        return kan_list_add(result, value) != NULL;
    size_t mark = kan_mark();
    const KanList *entries = kan_may_go_on() ? kan_elements(value) : NULL;
    bool done = entries != NULL;
    for (size_t i = 0; done && i < entries->length; i++)
        done = flatten_into(result, entries->items[i]);
    kan_unwind(mark, (KanValue *)NULL);
    return done;
}

static KanValue *flat(KanValue *list) {
    KanList *result = kan_list();
    return flatten_into(result, kan_value(kan_as_list(list))) ? kan_value(result) : NULL;
}

static KanValue *compacted(KanValue *list) {
    return kan_value(kan_elements(list));
}

static KanValue *identical_entries(KanValue *count, KanValue *entry) {
    size_t length = 0;
    KanList *list =
        kan_to_size(count, "the length of a list", &length) ? kan_list_with_capacity(length) : NULL;
    for (size_t i = 0; list != NULL && i < length; i++)
        kan_list_push(list, entry);
    return kan_value(list);
}

static KanValue *empty_list(KanValue *room) {
    size_t capacity = 0;
    return kan_to_size(room, "the length of a list", &capacity) ? kan_value(kan_list_with_capacity(capacity))
                                                                : NULL;
}

static KanValue *positions(KanValue *list, KanValue *element) {
    KanValue *entries = kan_is_builtin_list(list) ? list : kan_value(kan_list_snapshot(list));
    KanList *found = entries != NULL ? kan_list() : NULL;
    for (KanValue *at = kan_small(0); found != NULL; found = kan_list_add(found, at)) {
        at = kan_search_list(entries, element, (size_t)kan_small_of(at));
        if (at == KAN_FAIL_VALUE)
            break;
    }
    return kan_value(found);
}

/* Whether the list has the entries of `part` from a position on. */
static KanValue *matches_at(KanValue *list, KanValue *part, size_t position) {
    size_t length = kan_builtin_length(part);
    if (position == 0 || position - 1 + length > kan_builtin_length(list))
        return KAN_FALSE_VALUE;
    for (size_t i = 0; i < length; i++) {
        KanValue *a = kan_hold(kan_builtin_peek(list, position + i));
        KanValue *b = kan_hold(kan_builtin_peek(part, i + 1));
        KanTruth same = a != NULL && b != NULL ? kan_equal(a, b) : (KanTruth)(a == b);
        if (same != KAN_TRUE)
            return kan_from_truth(same);
    }
    return KAN_TRUE_VALUE;
}

static KanValue *builtin_list(KanValue *list) {
    return kan_is_builtin_list(list) ? list : kan_value(kan_list_snapshot(list));
}

static KanValue *has_end(KanValue *whole, KanValue *end, bool at_start) {
    KanValue *list = builtin_list(whole);
    KanValue *part = list != NULL ? builtin_list(end) : NULL;
    if (part == NULL)
        return NULL;
    size_t length = kan_builtin_length(list);
    return matches_at(list, part, at_start ? 1 : length + 1 - MIN(length + 1, kan_builtin_length(part)));
}

static KanValue *starts_with(KanValue *list, KanValue *prefix) {
    return has_end(list, prefix, true);
}

static KanValue *ends_with(KanValue *list, KanValue *suffix) {
    return has_end(list, suffix, false);
}

static KanValue *position_sublist(const KanCall *call) {
    KanValue *list = builtin_list(call->argv[0]);
    KanValue *part = list != NULL ? builtin_list(call->argv[1]) : NULL;
    size_t after = 0;
    if (part == NULL ||
        (call->argc > 2 && !kan_to_size(call->argv[2], "the position to search after", &after)))
        return NULL;
    size_t mark = kan_mark();
    for (size_t position = after + 1; position <= kan_builtin_length(list) + 1; position++) {
        KanValue *found = kan_may_go_on() ? kan_unwind(mark, matches_at(list, part, position)) : NULL;
        if (found != KAN_FALSE_VALUE)
            return found != NULL ? kan_int_from_size(position) : NULL;
    }
    return KAN_FAIL_VALUE;
}

static KanValue *duplicate_free_list(KanValue *list) {
    const KanList *entries = kan_elements(list);
    KanList *result = entries != NULL ? kan_list() : NULL;
    for (size_t i = 0; result != NULL && i < entries->length; i++) {
        KanTruth seen = kan_in(entries->items[i], result);
        if (seen != KAN_TRUE)
            result = seen == KAN_FALSE ? kan_list_add(result, entries->items[i]) : NULL;
    }
    return kan_packed_like(result, list);
}

static KanValue *is_duplicate_free(KanValue *list) {
    const KanValue *distinct = duplicate_free_list(list);
    return distinct != NULL ? kan_from_truth(kan_equal(kan_int_from_size(kan_builtin_length(distinct)),
                                                       KAN_CORE_CALL(SIZE, list)))
                            : NULL;
}

KAN_UNARY_METHOD(is_duplicate_free)

static KanValue *pick(KanTruth second_wins, KanValue *first, KanValue *second) {
    if (second_wins == KAN_FAILED)
        return NULL;
    return second_wins == KAN_TRUE ? second : first;
}

static KanValue *larger(KanValue *a, KanValue *b) {
    return pick(kan_less(a, b), a, b);
}

static KanValue *smaller(KanValue *a, KanValue *b) {
    return pick(kan_less(b, a), a, b);
}

/* Of a range, only the ends count. */
static KanList *candidates(const KanCall *call) {
    const KanRange *range =
        call->argc == 1 && kan_is_range(call->argv[0]) ? (const KanRange *)call->argv[0] : NULL;
    return range != NULL ? KAN_LIST(kan_range_entry(range, 0), kan_range_entry(range, range->length - 1))
                         : kan_arguments_or_list(call);
}

static KanValue *maximum(const KanCall *call) {
    return kan_reduce(candidates(call), larger, NULL);
}

static KanValue *minimum(const KanCall *call) {
    return kan_reduce(candidates(call), smaller, NULL);
}

static KanValue *maximum_list(const KanCall *call) {
    return kan_reduce(kan_elements(call->argv[0]), larger, kan_optional(call, 1));
}

static KanValue *minimum_list(const KanCall *call) {
    return kan_reduce(kan_elements(call->argv[0]), smaller, kan_optional(call, 1));
}

static KanValue *position_of_best(const KanCall *call, KanValue *(*better)(KanValue *, KanValue *)) {
    KanValue *values = kan_map(call->argv[0], kan_optional(call, 1));
    if (values == NULL || kan_builtin_length(values) == 0)
        return values != NULL ? KAN_FAIL_VALUE : NULL;
    return kan_search_list(values, kan_reduce(kan_elements(values), better, NULL), 0);
}

static KanValue *position_maximum(const KanCall *call) {
    return position_of_best(call, larger);
}

static KanValue *position_minimum(const KanCall *call) {
    return position_of_best(call, smaller);
}

static KanValue *permuted(KanValue *list, KanValue *permutation) {
    const KanList *entries = kan_list_snapshot(list);
    KanValue *result = entries != NULL ? kan_value(kan_list()) : NULL;
    for (size_t i = 0; result != NULL && i < entries->length; i++)
        if (entries->items[i] != NULL &&
            !kan_assign_element(result, kan_power(kan_int_from_size(i + 1), permutation), entries->items[i]))
            return NULL;
    return kan_packed_like((KanList *)result, list);
}

static KanValue *shuffle(KanValue *list) {
    KanList *entries = kan_list_snapshot(list);
    size_t length = kan_list_length(entries);
    for (size_t i = length; i > 1; i--) {
        size_t j = kan_random_below(i);
        KanValue *chosen = entries->items[j];
        entries->items[j] = entries->items[i - 1];
        entries->items[i - 1] = chosen;
    }
    if (entries != NULL)
        kan_list_trim(entries);
    return kan_assign_entries(list, kan_range_of(1, 1, length), kan_value(entries)) ? kan_hold(list) : NULL;
}

static KanValue *transposed_mutable(KanValue *matrix) {
    const KanList *rows = kan_list_snapshot(matrix);
    KanList *columns = rows != NULL ? kan_list() : NULL;
    for (size_t i = 0; columns != NULL && i < rows->length; i++) {
        const KanList *row = rows->items[i] != NULL ? kan_list_snapshot(rows->items[i]) : kan_list();
        if (row == NULL)
            return NULL;
        for (size_t j = 0; j < row->length; j++)
            if ((j == columns->length && kan_list_add(columns, kan_list()) == NULL) ||
                !kan_list_put((KanList *)columns->items[j], i + 1, row->items[j]))
                return NULL;
    }
    return kan_value(columns);
}

static KanValue *transposed(KanValue *matrix) {
    return kan_immutable(transposed_mutable(matrix));
}

/* The entries are those of a ring, or of an element, if one follows the sizes. */
static KanValue *scalar_matrix(const KanCall *call, size_t sizes, KanValue *(*diagonal)(KanValue *)) {
    size_t rows = 0;
    size_t columns = 0;
    KanValue *ring = call->argc > sizes ? call->argv[sizes] : kan_small(1);
    if (!kan_to_size(call->argv[0], "the number of rows", &rows) ||
        !kan_to_size(call->argv[sizes - 1], "the number of columns", &columns))
        return NULL;
    return kan_value(kan_scalar_matrix(rows, columns, diagonal(ring), kan_zero_of(ring)));
}

static KanValue *identity_matrix(const KanCall *call) {
    return scalar_matrix(call, 1, kan_one_of);
}

static KanValue *null_matrix(const KanCall *call) {
    return scalar_matrix(call, 2, kan_zero_of);
}

static KanValue *diagonal_matrix(KanValue *diagonal) {
    const KanList *entries = kan_elements(diagonal);
    if (entries == NULL)
        return NULL;
    KanValue *zero = entries->length > 0 ? kan_zero_of(entries->items[0]) : kan_small(0);
    KanList *matrix = kan_scalar_matrix(entries->length, entries->length, zero, zero);
    for (size_t i = 0; matrix != NULL && i < entries->length; i++)
        kan_list_put((KanList *)matrix->items[i], i + 1, entries->items[i]);
    return kan_value(matrix);
}

static KanValue *dimensions(KanValue *matrix) {
    KanValue *columns = kan_length(kan_element(matrix, kan_small(1)));
    KAN_FOREACH (KanValue, row, kan_elements(matrix))
        if (columns != NULL && (!kan_is_list(row) || kan_equal(kan_length(row), columns) != KAN_TRUE))
            return KAN_FAIL_VALUE;
    return kan_value(KAN_LIST(kan_length(matrix), columns));
}

static KanValue *trace(KanValue *matrix) {
    const KanList *rows = kan_elements(matrix);
    KanList *diagonal = rows != NULL ? kan_list() : NULL;
    for (size_t i = 0; diagonal != NULL && i < rows->length; i++)
        diagonal = kan_list_add(diagonal, kan_element(rows->items[i], kan_int_from_size(i + 1)));
    return kan_reduce(diagonal, kan_sum, NULL);
}

/* A matrix that is no list is a plugin's. */
static KanValue *determinant(KanValue *matrix) {
    return kan_is_list(matrix) || !kan_on_heap(matrix)
               ? kan_matrix_determinant(matrix)
               : kan_call(kan_global("Determinant"), KAN_ARGS(matrix));
}

bool kan_define_list_names(void) {
    static const KanBuiltin names[] = {
        {"Concatenation", .call = concatenation, .max_args = KAN_VARIADIC},
        {"Reversed", .unary = reversed},
        {"Flat", .unary = flat},
        {"Compacted", .unary = compacted},
        {"ListWithIdenticalEntries", .binary = identical_entries},
        {"EmptyPlist", .unary = empty_list},
        {"Positions", .binary = positions},
        {"StartsWith", .binary = starts_with},
        {"EndsWith", .binary = ends_with},
        {"PositionSublist", .call = position_sublist, .min_args = 2, .max_args = 3},
        {"DuplicateFreeList", .unary = duplicate_free_list},
        {"Unique", .unary = duplicate_free_list},
        {"Maximum", .call = maximum, .min_args = 1, .max_args = KAN_VARIADIC},
        {"Minimum", .call = minimum, .min_args = 1, .max_args = KAN_VARIADIC},
        {"MaximumList", .call = maximum_list, .min_args = 1, .max_args = 2},
        {"MinimumList", .call = minimum_list, .min_args = 1, .max_args = 2},
        {"PositionMaximum", .call = position_maximum, .min_args = 1, .max_args = 2},
        {"PositionMinimum", .call = position_minimum, .min_args = 1, .max_args = 2},
        {"Permuted", .binary = permuted},
        {"Shuffle", .unary = shuffle},
        {"TransposedMat", .unary = transposed},
        {"TransposedMatMutable", .unary = transposed_mutable},
        {"IdentityMat", .call = identity_matrix, .min_args = 1, .max_args = 2},
        {"NullMat", .call = null_matrix, .min_args = 2, .max_args = 3},
        {"DiagonalMat", .unary = diagonal_matrix},
        {"DimensionsMat", .unary = dimensions},
        {"TraceMat", .unary = trace},
        {"DeterminantMat", .unary = determinant},
        {"RankMat", .unary = kan_matrix_rank},
    };
    static const KanDefaultMethod methods[] = {
        {KAN_CORE_IS_DUPLICATE_FREE, {KAN_IS(Object)}, is_duplicate_free_method}};
    return kan_define_functions(names, G_N_ELEMENTS(names)) &&
           kan_install_defaults(methods, G_N_ELEMENTS(methods)) &&
           kan_define("IsDuplicateFreeList", kan_filter_and(kan_filters.IsList, kan_filters.IsDuplicateFree));
}
