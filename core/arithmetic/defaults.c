/* The methods of the arithmetic operations: for numbers and lists, and those that follow from others. */
#include "core/arithmetic/lists.h"
#include "core/memory/errors.h"
#include "core/operations/operations.h"

enum { ORDER_LIMIT = 100000 };

static KanValue *inverse_of(KanValue *a) {
    KanValue *inverse = kan_reciprocal(a);
    if (inverse != KAN_FAIL_VALUE)
        return inverse;
    if (kan_is_number(a))
        return kan_error(KAN_ERROR_ARGUMENT, "division by zero");
    return kan_error(KAN_ERROR_ARGUMENT, "%s has no inverse", kan_describe(a));
}

static KanValue *sum_with_negative(KanValue *a, KanValue *b) {
    return kan_sum(a, kan_negative(b));
}

static KanValue *right_quotient(KanValue *a, KanValue *b) {
    return kan_product(a, inverse_of(b));
}

static KanValue *left_quotient(KanValue *a, KanValue *b) {
    return kan_product(inverse_of(a), b);
}

static KanValue *conjugate(KanValue *a, KanValue *b) {
    return kan_product(left_quotient(b, a), b);
}

static KanValue *commutator(KanValue *a, KanValue *b) {
    return left_quotient(kan_product(b, a), kan_product(a, b));
}

/* Combines |count| copies of a, by doubling. count is not 0. */
static KanValue *repeat(KanValue *(*combine)(KanValue *, KanValue *), KanValue *a, KanValue *count) {
    KanNumberView view;
    mpz_srcptr n = kan_view_int(count, &view);
    KanValue *result = kan_structural_copy(a);
    size_t mark = kan_mark();
    for (size_t bit = mpz_sizeinbase(n, 2) - 1; result != NULL && bit-- > 0;) {
        result = combine(result, result);
        if (mpz_getlimbn(n, (mp_size_t)(bit / GMP_NUMB_BITS)) >> (bit % GMP_NUMB_BITS) & 1)
            result = combine(result, a);
        result = kan_may_go_on() ? kan_unwind(mark, result) : NULL;
    }
    return result;
}

static KanValue *power(KanValue *a, KanValue *exponent) {
    int sign = kan_number_sign(exponent);
    if (sign == 0)
        return kan_one_of(a);
    KanValue *base = sign > 0 ? a : kan_reciprocal(a);
    return base == KAN_FAIL_VALUE ? base : repeat(kan_product, base, exponent);
}

static KanValue *left_multiple(KanValue *factor, KanValue *a) {
    int sign = kan_number_sign(factor);
    return sign == 0 ? kan_zero_of(a) : repeat(kan_sum, sign > 0 ? a : kan_negative(a), factor);
}

static KanValue *right_multiple(KanValue *a, KanValue *factor) {
    return left_multiple(factor, a);
}

/* A matrix acts on a vector by the product, and on a matrix by conjugation. */
static KanValue *list_power(KanValue *a, KanValue *b) {
    KanValue *depth = kan_nesting_depth(a, true);
    if (depth == NULL)
        return NULL;
    return depth == kan_small(1) ? kan_product(a, b) : conjugate(a, b);
}

static KanValue *list_negative(KanValue *list) {
    return kan_list_map(list, kan_negative);
}

static KanValue *list_zero(KanValue *list) {
    return kan_list_map(list, kan_zero_of);
}

static KanValue *is_zero(KanValue *a) {
    return kan_from_truth(kan_equal(a, kan_zero_of(a)));
}

static KanValue *is_one(KanValue *a) {
    return kan_from_truth(kan_equal(a, kan_one_of(a)));
}

static KanValue *order(KanValue *a) {
    if (inverse_of(a) == NULL)
        return NULL;
    if (kan_is_number(a) && a != kan_small(1) && a != kan_small(-1))
        return KAN_INFINITY_VALUE;
    KanValue *one = kan_one_of(a);
    KanValue *product = a;
    size_t mark = kan_mark();
    for (int64_t n = 1; n <= ORDER_LIMIT; n++) {
        KanTruth found = kan_equal(product, one);
        if (found != KAN_FALSE)
            return found == KAN_TRUE ? kan_small(n) : NULL;
        product = kan_unwind(mark, kan_product(product, a));
    }
    return kan_error(KAN_ERROR_LIMIT, "the limit on an order that is found by multiplying is %d",
                     ORDER_LIMIT);
}

static KanValue *additive_depth(KanValue *a) {
    return kan_nesting_depth(a, false);
}

static KanValue *multiplicative_depth(KanValue *a) {
    return kan_nesting_depth(a, true);
}

KAN_BINARY_METHOD(kan_number_sum)
KAN_BINARY_METHOD(kan_number_difference)
KAN_BINARY_METHOD(kan_number_product)
KAN_BINARY_METHOD(kan_number_quotient)
KAN_BINARY_METHOD(kan_number_power)
KAN_BINARY_METHOD(kan_number_mod)
KAN_BINARY_METHOD(kan_list_sum)
KAN_BINARY_METHOD(kan_list_difference)
KAN_BINARY_METHOD(kan_list_product)
KAN_BINARY_METHOD(kan_list_mod)
KAN_BINARY_METHOD(sum_with_negative)
KAN_BINARY_METHOD(right_quotient)
KAN_BINARY_METHOD(left_quotient)
KAN_BINARY_METHOD(conjugate)
KAN_BINARY_METHOD(commutator)
KAN_BINARY_METHOD(power)
KAN_BINARY_METHOD(left_multiple)
KAN_BINARY_METHOD(right_multiple)
KAN_BINARY_METHOD(list_power)
KAN_UNARY_METHOD(kan_number_negative)
KAN_UNARY_METHOD(kan_reciprocal)
KAN_UNARY_METHOD(kan_zero_of)
KAN_UNARY_METHOD(kan_one_of)
KAN_UNARY_METHOD(kan_matrix_one)
KAN_UNARY_METHOD(kan_matrix_inverse)
KAN_UNARY_METHOD(list_negative)
KAN_UNARY_METHOD(list_zero)
KAN_UNARY_METHOD(is_zero)
KAN_UNARY_METHOD(is_one)
KAN_UNARY_METHOD(order)
KAN_UNARY_METHOD(additive_depth)
KAN_UNARY_METHOD(multiplicative_depth)

/* A list of another kind takes part only with IsListDefault, or else as an entry or a scalar. */
static KanValue *unless_excluded(const KanCall *call, bool multiplicative, KanCFunction method) {
    KanValue *a = call->argv[0];
    KanValue *b = call->argv[1];
    const KanFilter *vector = multiplicative ? kan_filters.IsMultiplicativeGeneralizedRowVector
                                             : kan_filters.IsGeneralizedRowVector;
    KanValue *other = kan_has_filter(a, kan_filters.IsListDefault) ? b : a;
    bool excluded = kan_is_list(other) && !kan_has_filter(other, vector);
    return excluded ? KAN_TRY_NEXT_VALUE : method(call);
}

static KanValue *mixed_sum(const KanCall *call) {
    return unless_excluded(call, false, kan_list_sum_method);
}

static KanValue *mixed_difference(const KanCall *call) {
    return unless_excluded(call, false, kan_list_difference_method);
}

static KanValue *mixed_mod(const KanCall *call) {
    return unless_excluded(call, false, kan_list_mod_method);
}

static KanValue *mixed_product(const KanCall *call) {
    return unless_excluded(call, true, kan_list_product_method);
}

#define NUMBER (&kan_core.IsNumber)
#define VECTOR KAN_IS(ListDefault)
#define ANY KAN_IS(Object)
#define INVERTIBLE KAN_IS(MultiplicativeElementWithInverse)

static const KanDefaultMethod on_numbers[] = {
    {KAN_CORE_SUM, {NUMBER, NUMBER}, kan_number_sum_method},
    {KAN_CORE_DIFFERENCE, {NUMBER, NUMBER}, kan_number_difference_method},
    {KAN_CORE_PRODUCT, {NUMBER, NUMBER}, kan_number_product_method},
    {KAN_CORE_QUOTIENT, {NUMBER, NUMBER}, kan_number_quotient_method},
    {KAN_CORE_POWER, {NUMBER, NUMBER}, kan_number_power_method},
    {KAN_CORE_MOD, {NUMBER, NUMBER}, kan_number_mod_method},
    {KAN_CORE_NEGATIVE, {NUMBER}, kan_number_negative_method},
    {KAN_CORE_INVERSE, {NUMBER}, kan_reciprocal_method},
    {KAN_CORE_ZERO, {NUMBER}, kan_zero_of_method},
    {KAN_CORE_ONE, {NUMBER}, kan_one_of_method},
};

static const KanDefaultMethod on_lists[] = {
    {KAN_CORE_SUM, {VECTOR, ANY}, mixed_sum},
    {KAN_CORE_SUM, {ANY, VECTOR}, mixed_sum},
    {KAN_CORE_DIFFERENCE, {VECTOR, ANY}, mixed_difference},
    {KAN_CORE_DIFFERENCE, {ANY, VECTOR}, mixed_difference},
    {KAN_CORE_PRODUCT, {VECTOR, ANY}, mixed_product},
    {KAN_CORE_PRODUCT, {ANY, VECTOR}, mixed_product},
    {KAN_CORE_MOD, {VECTOR, ANY}, mixed_mod},
    {KAN_CORE_MOD, {ANY, VECTOR}, mixed_mod},
    {KAN_CORE_QUOTIENT, {ANY, VECTOR}, right_quotient_method},
    {KAN_CORE_POWER, {VECTOR, KAN_IS(Int)}, power_method},
    {KAN_CORE_POWER, {VECTOR, VECTOR}, list_power_method},
    {KAN_CORE_NEGATIVE, {VECTOR}, list_negative_method},
    {KAN_CORE_INVERSE, {VECTOR}, kan_matrix_inverse_method},
    {KAN_CORE_ZERO, {VECTOR}, list_zero_method},
    {KAN_CORE_ONE, {VECTOR}, kan_matrix_one_method},
    {KAN_CORE_IS_ZERO, {VECTOR}, is_zero_method},
    {KAN_CORE_IS_ONE, {VECTOR}, is_one_method},
    {KAN_CORE_ORDER, {VECTOR}, order_method},
};

static const KanDefaultMethod derived[] = {
    {KAN_CORE_DIFFERENCE,
     {KAN_IS(ExtAElement), KAN_IS(NearAdditiveElementWithInverse)},
     sum_with_negative_method},
    {KAN_CORE_PRODUCT, {KAN_IS(Int), KAN_IS(NearAdditiveElement)}, left_multiple_method},
    {KAN_CORE_PRODUCT, {KAN_IS(NearAdditiveElement), KAN_IS(Int)}, right_multiple_method},
    {KAN_CORE_QUOTIENT, {ANY, INVERTIBLE}, right_quotient_method},
    {KAN_CORE_POWER, {KAN_IS(MultiplicativeElement), KAN_IS(Int)}, power_method},
    {KAN_CORE_POWER, {INVERTIBLE, INVERTIBLE}, conjugate_method},
    {KAN_CORE_LEFT_QUOTIENT, {ANY, ANY}, left_quotient_method},
    {KAN_CORE_COMM, {ANY, ANY}, commutator_method},
    {KAN_CORE_IS_ZERO, {KAN_IS(NearAdditiveElementWithZero)}, is_zero_method},
    {KAN_CORE_IS_ONE, {KAN_IS(MultiplicativeElementWithOne)}, is_one_method},
    {KAN_CORE_ORDER, {INVERTIBLE}, order_method},
    {KAN_CORE_DEPTH_A, {ANY}, additive_depth_method},
    {KAN_CORE_DEPTH_M, {ANY}, multiplicative_depth_method},
};

/* A matrix is a multiplicative element too, so the methods for lists must outrank the derived ones. */
bool kan_install_arithmetic(void) {
    return kan_install_ranked(on_numbers, G_N_ELEMENTS(on_numbers), 0) &&
           kan_install_ranked(on_lists, G_N_ELEMENTS(on_lists), KAN_DEFAULT_RANK / 2) &&
           kan_install_defaults(derived, G_N_ELEMENTS(derived));
}
