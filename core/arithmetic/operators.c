/* The arithmetic operators. Numbers and built-in lists go without method selection. */
#include "core/arithmetic/lists.h"
#include "core/memory/errors.h"
#include "core/operations/operations.h"

typedef KanValue *(*Operator)(KanValue *a, KanValue *b);

static inline KanValue *apply(KanCoreOperation operation, Operator on_numbers, Operator on_lists, KanValue *a,
                              KanValue *b) {
    if (KAN_MISSING(a) || KAN_MISSING(b))
        return NULL;
    bool left_number = kan_is_number(a);
    bool right_number = kan_is_number(b);
    if (left_number && right_number)
        return on_numbers(a, b);
    if (on_lists != NULL && (left_number || kan_is_builtin_list(a)) &&
        (right_number || kan_is_builtin_list(b)))
        return on_lists(a, b);
    return kan_dispatch(kan_core.operations[operation], KAN_ARGS(a, b));
}

KanValue *kan_sum(KanValue *a, KanValue *b) {
    return apply(KAN_CORE_SUM, kan_number_sum, kan_list_sum, a, b);
}

KanValue *kan_difference(KanValue *a, KanValue *b) {
    return apply(KAN_CORE_DIFFERENCE, kan_number_difference, kan_list_difference, a, b);
}

KanValue *kan_product(KanValue *a, KanValue *b) {
    return apply(KAN_CORE_PRODUCT, kan_number_product, kan_list_product, a, b);
}

KanValue *kan_quotient(KanValue *a, KanValue *b) {
    return apply(KAN_CORE_QUOTIENT, kan_number_quotient, NULL, a, b);
}

KanValue *kan_power(KanValue *a, KanValue *b) {
    return apply(KAN_CORE_POWER, kan_number_power, NULL, a, b);
}

KanValue *kan_mod(KanValue *a, KanValue *b) {
    return apply(KAN_CORE_MOD, kan_number_mod, kan_list_mod, a, b);
}

KanValue *kan_negative(KanValue *a) {
    return kan_is_number(a) ? kan_number_negative(a) : KAN_CORE_CALL(NEGATIVE, a);
}

KanValue *kan_reciprocal(KanValue *a) {
    if (kan_is_number(a))
        return a == kan_small(0) ? KAN_FAIL_VALUE : kan_number_quotient(kan_small(1), a);
    return KAN_CORE_CALL(INVERSE, a);
}

KanValue *kan_zero_of(KanValue *a) {
    if (kan_is_builtin_list(a))
        return kan_list_map(a, kan_zero_of);
    return kan_is_number(a) ? kan_small(0) : KAN_CORE_CALL(ZERO, a);
}

KanValue *kan_one_of(KanValue *a) {
    if (kan_is_builtin_list(a))
        return kan_matrix_one(a);
    return kan_is_number(a) ? kan_small(1) : KAN_CORE_CALL(ONE, a);
}
