/* The methods for lists and collections. Any one of AsList, Enumerator and Iterator gives all the rest. */
#include "core/memory/errors.h"
#include "core/operations/operations.h"
#include "core/operations/sort.h"

static KanValue *as_list(KanValue *collection) {
    static const KanValue *being_listed;
    if (kan_is_range(collection) || kan_is_packed_string(collection))
        return kan_immutable(collection);
    if (collection == being_listed)
        return kan_error(KAN_ERROR_NO_METHOD, "%s has no method for AsList, Enumerator or Iterator",
                         kan_describe(collection));
    const KanValue *outer = being_listed;
    being_listed = collection;
    KanList *elements = kan_elements(collection);
    being_listed = outer;
    return kan_immutable(elements);
}

static KanValue *as_set(KanValue *collection) {
    if (kan_is_range(collection) && ((const KanRange *)collection)->step > 0)
        return kan_immutable(collection);
    return kan_immutable(kan_sorted_set(collection));
}

static KanValue *enumerator(KanValue *collection) {
    return kan_is_list(collection) ? kan_immutable(collection) : KAN_CORE_CALL(AS_LIST, collection);
}

static KanValue *list_for(KanValue *collection) {
    return kan_is_list(collection) ? collection : KAN_CORE_CALL(ENUMERATOR, collection);
}

static KanValue *iterator(KanValue *collection) {
    return kan_iterator(KAN_CORE_CALL(ENUMERATOR, collection));
}

static KanValue *size(KanValue *collection) {
    return kan_length(list_for(collection));
}

static KanValue *is_finite(KanValue *collection) {
    return kan_from_truth(kan_less(KAN_CORE_CALL(SIZE, collection), KAN_INFINITY_VALUE));
}

static KanValue *is_trivial(KanValue *collection) {
    return kan_from_truth(kan_equal(KAN_CORE_CALL(SIZE, collection), kan_small(1)));
}

static KanTruth first_of(KanValue *collection, KanValue **first) {
    KanCursor cursor;
    return kan_cursor_start_on_copy(&cursor, collection) ? kan_cursor_next(&cursor, first) : KAN_FAILED;
}

static KanValue *is_empty(KanValue *collection) {
    if (!kan_length_is_unknown(collection))
        return kan_from_truth(kan_equal(KAN_CORE_CALL(SIZE, collection), kan_small(0)));
    KanValue *first = NULL;
    KanTruth found = first_of(collection, &first);
    return found == KAN_FAILED ? NULL : kan_bool(found == KAN_FALSE);
}

static KanValue *nothing_to_choose(void) {
    return kan_error(KAN_ERROR_ARGUMENT, "cannot choose an element of an empty list or collection");
}

static KanValue *representative(KanValue *collection) {
    KanValue *first = NULL;
    KanTruth found = first_of(collection, &first);
    if (found == KAN_FALSE)
        return nothing_to_choose();
    return found == KAN_TRUE ? first : NULL;
}

static KanValue *random_between(KanValue *low, KanValue *high) {
    KanValue *count = kan_sum(kan_difference(high, low), kan_small(1));
    if (count == NULL)
        return NULL;
    if (!kan_is_int(count))
        return kan_error(KAN_ERROR_ARGUMENT, "cannot choose evenly among infinitely many elements");
    return kan_number_sign(count) > 0 ? kan_sum(low, kan_random_int_below(count)) : nothing_to_choose();
}

static KanValue *random_element(KanValue *collection) {
    KanValue *list = list_for(collection);
    return kan_element(list, random_between(kan_small(1), kan_length(list)));
}

static KanValue *contains(KanValue *element, KanValue *collection) {
    if (kan_is_list(collection))
        return KAN_TRY_NEXT_VALUE;
    return kan_from_truth(kan_in(element, list_for(collection)));
}

/* Sorting pays only if the entries are sure to have an order. */
static bool is_sortable(const KanValue *list) {
    for (size_t position = 1; kan_is_plain_list(list) && position <= kan_builtin_length(list); position++)
        if (!kan_is_number(kan_builtin_peek(list, position)) &&
            !kan_is_packed_string(kan_builtin_peek(list, position)))
            return false;
    return kan_is_plain_list(list);
}

static KanValue *is_subset(KanValue *whole, KanValue *part) {
    if (whole == part)
        return KAN_TRUE_VALUE;
    const KanList *elements = kan_elements(part);
    KanList *set = elements != NULL && is_sortable(whole) ? kan_sorted_set(whole) : NULL;
    KanTruth inside = elements != NULL ? KAN_TRUE : KAN_FAILED;
    size_t mark = kan_mark();
    for (size_t i = 0, position = 0; inside == KAN_TRUE && i < elements->length; i++) {
        inside = set != NULL ? kan_find_in_set(kan_value(set), elements->items[i], &position)
                             : kan_in(elements->items[i], whole);
        kan_unwind(mark, (KanValue *)NULL);
    }
    return kan_from_truth(inside);
}

/* A domain equals another one, or a sorted list, with the same elements. */
static KanValue *equal_domains(KanValue *a, KanValue *b) {
    if (a == b)
        return KAN_TRUE_VALUE;
    KanValue *size_of_a = KAN_CORE_CALL(SIZE, a);
    KanTruth same_size = kan_equal(size_of_a, KAN_CORE_CALL(SIZE, b));
    if (same_size != KAN_TRUE)
        return kan_from_truth(same_size);
    if (size_of_a == KAN_INFINITY_VALUE)
        return KAN_TRY_NEXT_VALUE;
    return kan_from_truth(kan_equal(kan_is_list(a) ? a : KAN_CORE_CALL(AS_SET, a),
                                    kan_is_list(b) ? b : KAN_CORE_CALL(AS_SET, b)));
}

KAN_UNARY_METHOD(as_list)
KAN_UNARY_METHOD(as_set)
KAN_UNARY_METHOD(enumerator)
KAN_UNARY_METHOD(iterator)
KAN_UNARY_METHOD(size)
KAN_UNARY_METHOD(is_finite)
KAN_UNARY_METHOD(is_trivial)
KAN_UNARY_METHOD(is_empty)
KAN_UNARY_METHOD(representative)
KAN_UNARY_METHOD(random_element)
KAN_BINARY_METHOD(random_between)
KAN_BINARY_METHOD(contains)
KAN_BINARY_METHOD(is_subset)
KAN_BINARY_METHOD(equal_domains)

#define COLLECTION KAN_IS(ListOrCollection)

bool kan_install_collection_methods(void) {
    static const KanDefaultMethod methods[] = {
        {KAN_CORE_AS_LIST, {COLLECTION}, as_list_method},
        {KAN_CORE_AS_SET, {COLLECTION}, as_set_method},
        {KAN_CORE_ENUMERATOR, {COLLECTION}, enumerator_method},
        {KAN_CORE_ITERATOR, {COLLECTION}, iterator_method},
        {KAN_CORE_SIZE, {COLLECTION}, size_method},
        {KAN_CORE_IS_FINITE, {COLLECTION}, is_finite_method},
        {KAN_CORE_IS_TRIVIAL, {COLLECTION}, is_trivial_method},
        {KAN_CORE_IS_EMPTY, {COLLECTION}, is_empty_method},
        {KAN_CORE_REPRESENTATIVE, {COLLECTION}, representative_method},
        {KAN_CORE_RANDOM, {COLLECTION}, random_element_method},
        {KAN_CORE_RANDOM, {KAN_IS(Int), KAN_IS(Int)}, random_between_method},
        {KAN_CORE_IN, {KAN_IS(Object), COLLECTION}, contains_method},
        {KAN_CORE_IS_SUBSET, {COLLECTION, COLLECTION}, is_subset_method},
        {KAN_CORE_EQUAL, {KAN_IS(Domain), COLLECTION}, equal_domains_method},
        {KAN_CORE_EQUAL, {KAN_IS(List), KAN_IS(Domain)}, equal_domains_method},
    };
    return kan_install_defaults(methods, G_N_ELEMENTS(methods));
}
