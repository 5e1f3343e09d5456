/* The methods of the list operations: for built-in lists, and for those that have only the basic ones. */
#include "core/memory/errors.h"
#include "core/operations/operations.h"

#include <string.h>

static KanValue *assign(const KanCall *call) {
    return kan_done(kan_assign_element(call->argv[0], call->argv[1], call->argv[2]));
}

static KanValue *is_bound(const KanCall *call) {
    return kan_from_truth(kan_is_bound_element(call->argv[0], call->argv[1]));
}

static KanValue *unbind(const KanCall *call) {
    return kan_done(kan_unbind_element(call->argv[0], call->argv[1]));
}

/* The list whose entries are being counted. Length and IsBound[] each follow from the other. */
static const KanValue *being_counted;

static KanValue *is_within_length(const KanCall *call) {
    KanValue *list = call->argv[0];
    if (list == being_counted)
        return kan_error(KAN_ERROR_NO_METHOD,
                         "a list needs a method for Length or IsBound[], but %s has neither",
                         kan_describe(list));
    KanTruth past = kan_less(kan_length(list), call->argv[1]);
    return past == KAN_FAILED ? NULL : kan_bool(past == KAN_FALSE);
}

static KanValue *count_entries(const KanCall *call) {
    const KanValue *outer = being_counted;
    being_counted = call->argv[0];
    size_t mark = kan_mark();
    size_t count = 0;
    KanTruth bound = KAN_TRUE;
    for (; bound == KAN_TRUE; count++) {
        bool may_count = kan_may_go_on() && kan_check_list_length(count);
        bound = may_count ? kan_is_bound_element(call->argv[0], kan_int_from_size(count + 1)) : KAN_FAILED;
        kan_unwind(mark, (KanValue *)NULL);
    }
    being_counted = outer;
    return bound == KAN_FALSE ? kan_int_from_size(count - 1) : NULL;
}

static KanValue *assign_entries(const KanCall *call) {
    return kan_done(kan_assign_entries(call->argv[0], call->argv[1], call->argv[2]));
}

static KanValue *matrix_element(const KanCall *call) {
    return kan_element(kan_element(call->argv[0], call->argv[1]), call->argv[2]);
}

static KanValue *assign_matrix_element(const KanCall *call) {
    return kan_done(
        kan_assign_element(kan_element(call->argv[0], call->argv[1]), call->argv[2], call->argv[3]));
}

static KanValue *add(const KanCall *call) {
    KanValue *list = call->argv[0];
    if (kan_is_builtin_list(list))
        return kan_done(kan_add_element(list, call->argv[1]));
    return kan_done(kan_assign_element(list, kan_sum(kan_length(list), kan_small(1)), call->argv[1]));
}

static bool move_entry(KanValue *list, size_t from, size_t to) {
    KanValue *entry = NULL;
    if (!kan_may_go_on() || !kan_entry_or_hole(list, from, &entry))
        return false;
    return entry != NULL ? kan_assign_element(list, kan_int_from_size(to), entry)
                         : kan_unbind_element(list, kan_int_from_size(to));
}

/* Moves the last entry of a plain list back to a position, or the entry there to the end. */
static void rotate(KanList *list, size_t position, bool inwards) {
    KanValue **first = &list->items[position - 1];
    size_t others = list->length - position;
    KanValue *moved = inwards ? first[others] : *first;
    memmove(first + inwards, first + !inwards, others * sizeof(KanValue *));
    first[inwards ? 0 : others] = moved;
}

static bool read_length(KanValue *list, size_t *length) {
    return kan_to_size(kan_length(list), "the length of a list", length);
}

static KanValue *insert(const KanCall *call) {
    KanValue *list = call->argv[0];
    size_t length = 0;
    size_t position = 0;
    if (!read_length(list, &length) || !kan_to_size(call->argv[2], "a position", &position))
        return NULL;
    if (kan_is_plain_list(list) && position <= length) {
        if (!kan_add_element(list, call->argv[1]))
            return NULL;
        rotate((KanList *)list, position, true);
        return KAN_NOTHING_VALUE;
    }
    for (size_t i = length; i >= position; i--)
        if (!move_entry(list, i, i + 1))
            return NULL;
    return kan_done(kan_assign_element(list, call->argv[2], call->argv[1]));
}

static KanValue *remove_entry(const KanCall *call) {
    KanValue *list = call->argv[0];
    size_t length = 0;
    if (!read_length(list, &length))
        return NULL;
    if (length == 0)
        return kan_error(KAN_ERROR_ARGUMENT, "cannot remove an entry from an empty list");
    size_t position = length;
    KanValue *removed = NULL;
    if ((call->argc > 1 && !kan_to_size(call->argv[1], "a position", &position)) ||
        !kan_entry_or_hole(list, position, &removed))
        return NULL;
    if (position > length)
        return KAN_NOTHING_VALUE;
    if (kan_is_plain_list(list) && kan_is_mutable(list))
        rotate((KanList *)list, position, false);
    else
        for (size_t i = position; i < length; i++)
            if (!move_entry(list, i + 1, i))
                return NULL;
    if (!kan_unbind_element(list, kan_int_from_size(length)))
        return NULL;
    return removed != NULL ? removed : KAN_NOTHING_VALUE;
}

static KanValue *append(const KanCall *call) {
    return kan_done(kan_append_entries(call->argv[0], call->argv[1]));
}

/* GAP's lists install Position for three arguments. */
static KanValue *position(const KanCall *call) {
    if (kan_is_builtin_list(call->argv[0]))
        return kan_search_list(call->argv[0], call->argv[1], 0);
    return KAN_CORE_CALL(POSITION, call->argv[0], call->argv[1], kan_small(0));
}

static KanValue *position_after(const KanCall *call) {
    size_t after = 0;
    if (!kan_to_size(call->argv[2], "the position to search after", &after))
        return NULL;
    return kan_search_list(call->argv[0], call->argv[1], after);
}

static KanValue *contains(const KanCall *call) {
    KanValue *found = KAN_CORE_CALL(POSITION, call->argv[1], call->argv[0]);
    return found != NULL ? kan_bool(found != KAN_FAIL_VALUE) : NULL;
}

static KanValue *is_set(const KanCall *call) {
    KanValue *list = call->argv[0];
    if (kan_is_range(list))
        return kan_bool(((const KanRange *)list)->step > 0);
    if (!kan_is_list(list))
        return KAN_FALSE_VALUE;
    const KanList *entries = kan_list_snapshot(list);
    KanTruth sorted = entries != NULL ? KAN_TRUE : KAN_FAILED;
    for (size_t i = 0; sorted == KAN_TRUE && i < entries->length; i++) {
        if (entries->items[i] == NULL)
            sorted = KAN_FALSE;
        else if (i > 0)
            sorted = kan_less(entries->items[i - 1], entries->items[i]);
    }
    return kan_from_truth(sorted);
}

static KanValue *shallow_copy(const KanCall *call) {
    KanValue *value = call->argv[0];
    if (kan_is_builtin(value))
        return kan_shallow_copy(value);
    if (kan_is_list(value))
        return kan_value(kan_list_snapshot(value));
    bool constant = !kan_is_mutable(value) && !kan_has_filter(value, kan_filters.IsCopyable);
    return constant ? kan_hold(value) : KAN_TRY_NEXT_VALUE;
}

KAN_UNARY_METHOD(kan_length)
KAN_BINARY_METHOD(kan_element)
KAN_BINARY_METHOD(kan_pick_entries)

#define BUILTIN (&kan_core.IsBuiltinList)
#define LIST KAN_IS(List)
#define ANY KAN_IS(Object)

bool kan_install_list_methods(void) {
    static const KanDefaultMethod basic[] = {
        {KAN_CORE_LENGTH, {BUILTIN}, kan_length_method},
        {KAN_CORE_ELEMENT, {BUILTIN, &kan_core.IsNumber}, kan_element_method},
        {KAN_CORE_ASSIGN, {BUILTIN, &kan_core.IsNumber, ANY}, assign},
        {KAN_CORE_IS_BOUND, {BUILTIN, &kan_core.IsNumber}, is_bound},
        {KAN_CORE_UNBIND, {BUILTIN, &kan_core.IsNumber}, unbind},
    };
    static const KanDefaultMethod derived[] = {
        {KAN_CORE_LENGTH, {LIST}, count_entries},
        {KAN_CORE_IS_BOUND, {LIST, KAN_IS(PosInt)}, is_within_length},
        {KAN_CORE_SUBLIST, {LIST, LIST}, kan_pick_entries_method},
        {KAN_CORE_ASSIGN_SUBLIST, {LIST, LIST, LIST}, assign_entries},
        {KAN_CORE_MATRIX_ELEMENT, {LIST, ANY, ANY}, matrix_element},
        {KAN_CORE_ASSIGN_MATRIX, {LIST, ANY, ANY, ANY}, assign_matrix_element},
        {KAN_CORE_ADD, {LIST, ANY}, add},
        {KAN_CORE_ADD, {LIST, ANY, KAN_IS(PosInt)}, insert},
        {KAN_CORE_REMOVE, {LIST}, remove_entry},
        {KAN_CORE_REMOVE, {LIST, KAN_IS(PosInt)}, remove_entry},
        {KAN_CORE_APPEND, {LIST, LIST}, append},
        {KAN_CORE_POSITION, {LIST, ANY}, position},
        {KAN_CORE_POSITION, {LIST, ANY, KAN_IS(Int)}, position_after},
        {KAN_CORE_IN, {ANY, LIST}, contains},
        {KAN_CORE_IS_SET, {ANY}, is_set},
        {KAN_CORE_SHALLOW_COPY, {ANY}, shallow_copy},
    };
    return kan_install_ranked(basic, G_N_ELEMENTS(basic), 0) &&
           kan_install_defaults(derived, G_N_ELEMENTS(derived));
}
