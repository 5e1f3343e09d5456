/* Reading and changing the entries of any list, and the components of any record. */
#include "core/memory/errors.h"
#include "core/operations/operations.h"

bool kan_is_list(KanAny value) {
    return kan_is_builtin_list(value.value) ||
           (!kan_is_builtin(value.value) && kan_has_filter(value, kan_filters.IsList));
}

KanValue *kan_length(KanValue *list) {
    return kan_is_builtin_list(list) ? kan_int_from_size(kan_builtin_length(list))
                                     : KAN_CORE_CALL(LENGTH, list);
}

/* Methods may give a meaning to other positions than integers. */
static bool is_direct(const KanValue *list, KanValue *position) {
    return kan_is_builtin_list(list) && kan_is_number(position);
}

/* A position too large for any built-in list becomes SIZE_MAX. 0 means failure. */
static size_t index_of(KanValue *position) {
    if (kan_is_small(position) && kan_small_of(position) > 0)
        return (size_t)kan_small_of(position);
    if (kan_is_int(position) && kan_number_sign(position) > 0)
        return SIZE_MAX;
    kan_expected("a position, which counts from 1", position);
    return 0;
}

KanValue *kan_element(KanValue *list, KanValue *position) {
    if (!is_direct(list, position))
        return KAN_CORE_CALL(ELEMENT, list, position);
    size_t index = index_of(position);
    KanValue *entry = kan_builtin_peek(list, index);
    if (entry == NULL && index == SIZE_MAX)
        kan_expected("a position within the list", position);
    else if (entry == NULL && index != 0)
        kan_note_unbound_position(index, kan_builtin_length(list));
    return kan_hold(entry);
}

static bool put_character(KanString *string, size_t index, char c) {
    if (index > string->length)
        return kan_string_append(string, &c, 1);
    string->text[index - 1] = c;
    return true;
}

static bool put(KanValue *list, size_t index, KanValue *entry) {
    if (index == 0 || !kan_check_mutable(list))
        return false;
    if (kan_is_packed_string(list) && kan_is_char(entry) && index <= kan_builtin_length(list) + 1)
        return put_character((KanString *)list, index, (char)kan_char_of(entry));
    KanList *plain = kan_unpack(list);
    return plain != NULL && kan_list_put(plain, index, entry);
}

/* A list of another kind may have methods that do not ask for IsMutable. */
static bool may_change(KanValue *list) {
    return !kan_is_list(list) || kan_is_mutable(list) || kan_check_mutable(list);
}

bool kan_assign_element(KanValue *list, KanValue *position, KanValue *entry) {
    if (KAN_MISSING(entry))
        return false;
    if (is_direct(list, position))
        return put(list, index_of(position), entry);
    return may_change(list) && KAN_CORE_CALL(ASSIGN, list, position, entry) != NULL;
}

KanTruth kan_is_bound_element(KanValue *list, KanValue *position) {
    if (!is_direct(list, position))
        return kan_to_truth(KAN_CORE_CALL(IS_BOUND, list, position));
    size_t index = index_of(position);
    if (index == 0)
        return KAN_FAILED;
    return kan_builtin_peek(list, index) != NULL ? KAN_TRUE : KAN_FALSE;
}

bool kan_unbind_element(KanValue *list, KanValue *position) {
    if (is_direct(list, position))
        return put(list, index_of(position), NULL);
    return may_change(list) && KAN_CORE_CALL(UNBIND, list, position) != NULL;
}

bool kan_entry_or_hole(KanValue *list, size_t position, KanValue **entry) {
    KanTruth bound = kan_is_bound_element(list, kan_int_from_size(position));
    *entry = bound == KAN_TRUE ? kan_element(list, kan_int_from_size(position)) : NULL;
    return bound == KAN_FALSE || *entry != NULL;
}

bool kan_add_element(KanValue *list, KanValue *entry) {
    if (!kan_is_builtin_list(list))
        return KAN_CORE_CALL(ADD, list, entry) != NULL;
    return !KAN_MISSING(entry) && put(list, kan_builtin_length(list) + 1, entry);
}

static bool append_to_plain(KanList *list, const KanList *added) {
    size_t end = list->length;
    bool done = kan_list_reserve(list, end + added->length);
    for (size_t i = 0; done && i < added->length; i++)
        done = kan_list_put(list, end + i + 1, added->items[i]);
    return done;
}

bool kan_append_entries(KanValue *list, KanValue *entries) {
    if (!may_change(list))
        return false;
    if (kan_is_packed_string(list) && kan_is_packed_string(entries))
        return kan_string_append((KanString *)list, ((KanString *)entries)->text,
                                 kan_builtin_length(entries));
    size_t end = 0;
    const KanList *added =
        kan_is_builtin_list(list) && list != entries ? kan_as_list(entries) : kan_list_snapshot(entries);
    if (added == NULL || !kan_to_size(kan_length(list), "the length of a list", &end))
        return false;
    if (kan_is_plain_list(list))
        return append_to_plain((KanList *)list, added);
    for (size_t i = 0; i < added->length; i++)
        if (added->items[i] != NULL &&
            !kan_assign_element(list, kan_int_from_size(end + i + 1), added->items[i]))
            return false;
    return true;
}

bool kan_append_elements(KanValue *list, KanValue *entries) {
    if (kan_is_builtin_list(list) && kan_is_builtin_list(entries))
        return kan_append_entries(list, entries);
    return KAN_CORE_CALL(APPEND, list, entries) != NULL;
}

static KanValue *subrange(const KanRange *range, const KanRange *positions) {
    KanValue *first = kan_element((KanValue *)range, kan_range_entry(positions, 0));
    if (first == NULL ||
        kan_element((KanValue *)range, kan_range_entry(positions, positions->length - 1)) == NULL)
        return NULL;
    return kan_range_of(kan_small_of(first), range->step * positions->step, positions->length);
}

KanValue *kan_pick_entries(KanValue *list, KanValue *positions) {
    if (kan_is_range(list) && kan_is_range(positions))
        return subrange((const KanRange *)list, (const KanRange *)positions);
    KanList *result = kan_list_snapshot(positions);
    size_t mark = kan_mark();
    for (size_t i = 1; result != NULL && i <= result->length; i++) {
        result = kan_list_set(result, i, kan_element(list, kan_list_get(result, i)));
        kan_unwind(mark, (KanValue *)NULL);
    }
    return kan_packed_like(result, list);
}

KanValue *kan_sublist(KanValue *list, KanValue *positions) {
    return kan_is_builtin_list(list) ? kan_pick_entries(list, positions)
                                     : KAN_CORE_CALL(SUBLIST, list, positions);
}

bool kan_assign_entries(KanValue *list, KanValue *positions, KanValue *entries) {
    KanList *places = kan_list_snapshot(positions);
    KanList *values = places != NULL ? kan_list_snapshot(entries) : NULL;
    if (values == NULL)
        return false;
    if (places->length != values->length) {
        kan_set_error(KAN_ERROR_ARGUMENT, "cannot assign %zu entries to %zu positions", values->length,
                      places->length);
        return false;
    }
    for (size_t i = 1; i <= places->length; i++)
        if (index_of(kan_list_get(places, i)) == 0 || kan_list_get(values, i) == NULL)
            return false;
    for (size_t i = 0; i < places->length; i++)
        if (!kan_assign_element(list, places->items[i], values->items[i]))
            return false;
    return true;
}

bool kan_assign_sublist(KanValue *list, KanValue *positions, KanValue *entries) {
    if (kan_is_builtin_list(list))
        return kan_assign_entries(list, positions, entries);
    return KAN_CORE_CALL(ASSIGN_SUBLIST, list, positions, entries) != NULL;
}

KanValue *kan_matrix_element(KanValue *matrix, KanValue *row, KanValue *column) {
    if (kan_is_builtin_list(matrix))
        return kan_element(kan_element(matrix, row), column);
    return KAN_CORE_CALL(MATRIX_ELEMENT, matrix, row, column);
}

bool kan_assign_matrix_element(KanValue *matrix, KanValue *row, KanValue *column, KanValue *entry) {
    if (kan_is_builtin_list(matrix))
        return kan_assign_element(kan_element(matrix, row), column, entry);
    return KAN_CORE_CALL(ASSIGN_MATRIX, matrix, row, column, entry) != NULL;
}

/* Methods get the name as a string or, as in GAP, as its number. A value without any is plainly no record,
 * and the error says so. */
static KanValue *dot_method(KanCoreOperation operation, KanValue *record, const char *name, KanValue *value) {
    if (KAN_MISSING(record))
        return NULL;
    KanValue *argv[] = {record, kan_string(name), value};
    KanValue *result = kan_try_methods(kan_core.operations[operation], value != NULL ? 3 : 2, argv);
    if (result == KAN_TRY_NEXT_VALUE) {
        argv[1] = kan_small(g_quark_from_string(name));
        result = kan_try_methods(kan_core.operations[operation], value != NULL ? 3 : 2, argv);
    }
    if (result != KAN_TRY_NEXT_VALUE)
        return result;
    kan_expected(kan_scoped_printf("a record before .%s", name), record);
    return NULL;
}

KanValue *kan_dot(KanValue *record, const char *name) {
    if (!kan_is_record(record))
        return dot_method(KAN_CORE_DOT, record, name, NULL);
    KanValue *value = kan_record_peek((const KanRecord *)record, name);
    if (value == NULL)
        kan_record_note_unbound((const KanRecord *)record, name);
    return kan_hold(value);
}

bool kan_assign_dot(KanValue *record, const char *name, KanValue *value) {
    if (KAN_MISSING(value))
        return false;
    if (!kan_is_record(record))
        return dot_method(KAN_CORE_ASSIGN_DOT, record, name, value) != NULL;
    return kan_check_mutable(record) && kan_record_put((KanRecord *)record, name, value);
}

KanTruth kan_is_bound_dot(KanValue *record, const char *name) {
    if (!kan_is_record(record))
        return kan_to_truth(dot_method(KAN_CORE_IS_BOUND_DOT, record, name, NULL));
    return kan_record_field((const KanRecord *)record, name) != NULL ? KAN_TRUE : KAN_FALSE;
}

bool kan_unbind_dot(KanValue *record, const char *name) {
    if (!kan_is_record(record))
        return dot_method(KAN_CORE_UNBIND_DOT, record, name, NULL) != NULL;
    return kan_check_mutable(record) && kan_record_put((KanRecord *)record, name, NULL);
}
