/* The operators =, < and in. */
#include "core/memory/errors.h"
#include "core/operations/operations.h"

#include <string.h>

/* The first three are what strcmp would say. A test of equality reports any difference as AFTER. */
typedef enum { BEFORE = -1, SAME = 0, AFTER = 1, FAILED = 2 } Order;

/* Values of different kinds are ordered as in GAP. */
typedef enum { NUMBER, OTHER, CONSTANT, CHARACTER, RECORD, LIST } Kind;

static Order compare(KanValue *a, KanValue *b, bool ordered);

static Kind kind_of(KanValue *value) {
    if (kan_is_number(value))
        return NUMBER;
    if (!kan_on_heap(value))
        return kan_is_char(value) ? CHARACTER : CONSTANT;
    if (kan_is_record(value))
        return RECORD;
    return kan_is_list(value) ? LIST : OTHER;
}

static Order order_of(int64_t a, int64_t b) {
    return (Order)((a > b) - (a < b));
}

/* A method may change the list or record that owns an entry. */
static Order compare_entries(KanValue *a, KanValue *b, bool ordered) {
    if (a == b)
        return SAME;
    if (a == NULL || b == NULL)
        return a == NULL ? BEFORE : AFTER;
    if (kan_is_small(a) && kan_is_small(b))
        return order_of(kan_small_of(a), kan_small_of(b));
    size_t mark = kan_mark();
    Order order = kan_may_go_on() ? compare(kan_hold(a), kan_hold(b), ordered) : FAILED;
    kan_unwind(mark, (KanValue *)NULL);
    return order;
}

/* How many entries two built-in lists of these lengths share, as far as that shows without reading each. */
static size_t common_start(const KanValue *a, const KanValue *b, size_t shorter) {
    if (kan_is_range(a) && kan_is_range(b)) {
        const KanRange *left = (const KanRange *)a;
        const KanRange *right = (const KanRange *)b;
        return left->first == right->first && left->step == right->step ? shorter : 0;
    }
    if (kan_is_packed_string(a) && kan_is_packed_string(b))
        return memcmp(((const KanString *)a)->text, ((const KanString *)b)->text, shorter) == 0 ? shorter : 0;
    return 0;
}

static Order compare_lists(KanValue *a, KanValue *b, bool ordered) {
    size_t left = kan_builtin_length(a);
    size_t right = kan_builtin_length(b);
    if (!ordered && left != right)
        return AFTER;
    for (size_t position = common_start(a, b, MIN(left, right)) + 1; position <= MIN(left, right);
         position++) {
        Order order = compare_entries(kan_builtin_peek(a, position), kan_builtin_peek(b, position), ordered);
        if (order != SAME)
            return order;
    }
    return order_of((int64_t)left, (int64_t)right);
}

/* A component that only one record has counts as bound against unbound. */
static Order compare_records(const KanRecord *a, const KanRecord *b, bool ordered) {
    size_t left = a->count;
    size_t right = b->count;
    if (!ordered && left != right)
        return AFTER;
    g_autofree KanField *x = kan_record_sorted_fields(a);
    g_autofree KanField *y = kan_record_sorted_fields(b);
    for (size_t i = 0; i < MIN(left, right); i++) {
        if (x[i].name != y[i].name)
            return order_of(strcmp(y[i].name, x[i].name), 0);
        Order order = compare_entries(kan_record_peek(a, x[i].name), kan_record_peek(b, y[i].name), ordered);
        if (order != SAME)
            return order;
    }
    return order_of((int64_t)left, (int64_t)right);
}

static Order compare_by_methods(KanValue *a, KanValue *b, bool ordered) {
    KanTruth equal = kan_to_truth(KAN_CORE_CALL(EQUAL, a, b));
    if (equal != KAN_FALSE)
        return equal == KAN_TRUE ? SAME : FAILED;
    KanTruth less = ordered ? kan_to_truth(KAN_CORE_CALL(LESS, a, b)) : KAN_FALSE;
    if (less == KAN_FAILED)
        return FAILED;
    return less == KAN_TRUE ? BEFORE : AFTER;
}

static int64_t place_of_constant(const KanValue *constant) {
    return constant == KAN_TRUE_VALUE ? 0 : (intptr_t)constant;
}

static Order compare(KanValue *a, KanValue *b, bool ordered) {
    if (!kan_is_builtin(a) || !kan_is_builtin(b))
        return compare_by_methods(a, b, ordered);
    Kind kind = kind_of(a);
    if (kind != kind_of(b))
        return order_of(kind, kind_of(b));
    switch (kind) {
    case NUMBER:
        return (Order)kan_number_compare(a, b);
    case LIST:
        return compare_lists(a, b, ordered);
    case RECORD:
        return compare_records((const KanRecord *)a, (const KanRecord *)b, ordered);
    default:
        return order_of(place_of_constant(a), place_of_constant(b));
    }
}

static KanTruth is_order(Order order, Order wanted) {
    if (order == FAILED)
        return KAN_FAILED;
    return order == wanted ? KAN_TRUE : KAN_FALSE;
}

KanTruth kan_equal(KanAny a, KanAny b) {
    if (KAN_MISSING(a.value) || KAN_MISSING(b.value))
        return KAN_FAILED;
    if (a.value == b.value)
        return KAN_TRUE;
    if (!kan_on_heap(a.value) && !kan_on_heap(b.value))
        return KAN_FALSE;
    return is_order(compare(a.value, b.value, false), SAME);
}

KanTruth kan_less(KanAny a, KanAny b) {
    if (kan_is_small(a.value) && kan_is_small(b.value))
        return kan_small_of(a.value) < kan_small_of(b.value) ? KAN_TRUE : KAN_FALSE;
    if (KAN_MISSING(a.value) || KAN_MISSING(b.value))
        return KAN_FAILED;
    if (a.value == b.value)
        return KAN_FALSE;
    if (kan_is_builtin(a.value) && kan_is_builtin(b.value))
        return is_order(compare(a.value, b.value, true), BEFORE);
    return kan_to_truth(KAN_CORE_CALL(LESS, a.value, b.value));
}

KanTruth kan_in(KanAny element, KanAny collection) {
    if (!kan_is_builtin_list(collection.value))
        return kan_to_truth(KAN_CORE_CALL(IN, element.value, collection.value));
    KanValue *position = kan_search_list(collection.value, element.value, 0);
    if (position == NULL)
        return KAN_FAILED;
    return position != KAN_FAIL_VALUE ? KAN_TRUE : KAN_FALSE;
}

static KanValue *equal_values(KanValue *a, KanValue *b) {
    return kan_is_builtin(a) && kan_is_builtin(b) ? kan_from_truth(kan_equal(a, b)) : kan_bool(a == b);
}

static KanValue *less_values(KanValue *a, KanValue *b) {
    if (kan_is_builtin(a) && kan_is_builtin(b))
        return kan_from_truth(kan_less(a, b));
    return kind_of(a) != kind_of(b) ? kan_bool(kind_of(a) < kind_of(b)) : KAN_TRY_NEXT_VALUE;
}

/* Goes entry by entry, so that lists may be endless if they differ. */
static Order compare_any_lists(KanValue *a, KanValue *b, bool ordered) {
    KanValue *lengths[] = {kan_length(a), kan_length(b)};
    if (lengths[0] == NULL || lengths[1] == NULL)
        return FAILED;
    Order by_length = compare_entries(lengths[0], lengths[1], true);
    if (!ordered && by_length != SAME)
        return by_length;
    KanValue *shorter = lengths[by_length == AFTER];
    size_t mark = kan_mark();
    for (int64_t i = 1; kan_less(shorter, kan_small(i)) == KAN_FALSE; i++) {
        KanValue *x = NULL;
        KanValue *y = NULL;
        if (!kan_check_list_length((uint64_t)i) || !kan_entry_or_hole(a, (size_t)i, &x) ||
            !kan_entry_or_hole(b, (size_t)i, &y))
            return FAILED;
        Order order = compare_entries(x, y, ordered);
        if (order != SAME)
            return order;
        kan_unwind(mark, (KanValue *)NULL);
    }
    return by_length;
}

/* Collections in different families differ, whatever their entries. */
static KanValue *equal_lists(KanValue *a, KanValue *b) {
    if (a == b || (kan_is_builtin(a) && kan_is_builtin(b)))
        return equal_values(a, b);
    if (kan_has_filter(a, kan_filters.IsCollection) && kan_has_filter(b, kan_filters.IsCollection) &&
        kan_family_of(a) != kan_family_of(b))
        return KAN_FALSE_VALUE;
    return kan_from_truth(is_order(compare_any_lists(a, b, false), SAME));
}

static KanValue *less_lists(KanValue *a, KanValue *b) {
    if (kan_is_builtin(a) && kan_is_builtin(b))
        return less_values(a, b);
    return kan_from_truth(is_order(compare_any_lists(a, b, true), BEFORE));
}

KAN_BINARY_METHOD(equal_values)
KAN_BINARY_METHOD(less_values)
KAN_BINARY_METHOD(equal_lists)
KAN_BINARY_METHOD(less_lists)

bool kan_install_comparisons(void) {
    static const KanDefaultMethod methods[] = {
        {KAN_CORE_EQUAL, {KAN_IS(Object), KAN_IS(Object)}, equal_values_method},
        {KAN_CORE_LESS, {KAN_IS(Object), KAN_IS(Object)}, less_values_method},
        {KAN_CORE_EQUAL, {KAN_IS(List), KAN_IS(List)}, equal_lists_method},
        {KAN_CORE_LESS, {KAN_IS(List), KAN_IS(List)}, less_lists_method},
    };
    return kan_install_defaults(methods, G_N_ELEMENTS(methods));
}
