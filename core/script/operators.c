/* Expressions: unary and binary operators, with short cuts for small integers. */
#include "core/script/machine.h"

#include "core/objects/filter.h"

#include <kan/data.h>
#include <kan/objects.h>

static bool is_bool(const KanValue *value) {
    return value == KAN_TRUE_VALUE || value == KAN_FALSE_VALUE;
}

static inline KanValue *bool_of(bool truth) {
    return truth ? KAN_TRUE_VALUE : KAN_FALSE_VALUE;
}

static KanValue *opposite_of(KanTruth truth) {
    return truth == KAN_FAILED ? NULL : bool_of(truth == KAN_FALSE);
}

static KanValue *need_bool(const KanSyntax *node, KanValue *operand) {
    if (operand == NULL || is_bool(operand))
        return operand;
    return kan_error(KAN_ERROR_ARGUMENT, "'%s' needs true or false, but got %s", node->name,
                     kan_describe(operand));
}

static KanValue *evaluate_not(const KanSyntax *node, KanFrame *frame) {
    const KanValue *operand = need_bool(node, kan_evaluate_child(node, 0, frame));
    return kan_checked(operand == NULL ? NULL : bool_of(operand == KAN_FALSE_VALUE), node, frame);
}

static KanValue *evaluate_negative(const KanSyntax *node, KanFrame *frame) {
    KanValue *operand = kan_evaluate_child(node, 0, frame);
    return operand == NULL ? NULL : kan_checked(kan_negative(operand), node, frame);
}

/* `and` and `or` evaluate their right side only if need be. `and` joins filters too. */
static KanValue *apply_logic(const KanSyntax *node, KanValue *left, KanFrame *frame) {
    if (node->token == TOKEN_AND && !is_bool(left) && kan_is_filter(left)) {
        KanFilter *right = kan_as_filter(kan_evaluate_child(node, 1, frame));
        return right == NULL ? NULL : kan_value(kan_filter_and(kan_as_filter(left), right));
    }
    if (need_bool(node, left) == NULL)
        return NULL;
    return left == bool_of(node->token == TOKEN_OR) ? left
                                                    : need_bool(node, kan_evaluate_child(node, 1, frame));
}

static inline KanValue *small_if_fits(int64_t n) {
    return n >= KAN_SMALL_MIN && n <= KAN_SMALL_MAX ? kan_small(n) : NULL;
}

/* NULL, without an error, where the general case must decide. */
static inline KanValue *apply_to_small(KanTokenKind token, int64_t a, int64_t b) {
    int64_t product = 0;
    switch (token) {
    case TOKEN_PLUS:
        return small_if_fits(a + b);
    case TOKEN_MINUS:
        return small_if_fits(a - b);
    case TOKEN_TIMES:
        return __builtin_mul_overflow(a, b, &product) ? NULL : small_if_fits(product);
    case TOKEN_MOD:
        return a >= 0 && b > 0 ? kan_small(a % b) : NULL;
    case TOKEN_EQUAL:
        return bool_of(a == b);
    case TOKEN_UNEQUAL:
        return bool_of(a != b);
    case TOKEN_LESS:
        return bool_of(a < b);
    case TOKEN_AT_MOST:
        return bool_of(a <= b);
    case TOKEN_GREATER:
        return bool_of(a > b);
    case TOKEN_AT_LEAST:
        return bool_of(a >= b);
    default:
        return NULL;
    }
}

static KanValue *apply_to_any(KanTokenKind token, KanValue *a, KanValue *b) {
    switch (token) {
    case TOKEN_PLUS:
        return kan_sum(a, b);
    case TOKEN_MINUS:
        return kan_difference(a, b);
    case TOKEN_TIMES:
        return kan_product(a, b);
    case TOKEN_OVER:
        return kan_quotient(a, b);
    case TOKEN_MOD:
        return kan_mod(a, b);
    case TOKEN_POWER:
        return kan_power(a, b);
    case TOKEN_EQUAL:
        return kan_from_truth(kan_equal(a, b));
    case TOKEN_UNEQUAL:
        return opposite_of(kan_equal(a, b));
    case TOKEN_LESS:
        return kan_from_truth(kan_less(a, b));
    case TOKEN_AT_MOST:
        return opposite_of(kan_less(b, a));
    case TOKEN_GREATER:
        return kan_from_truth(kan_less(b, a));
    case TOKEN_AT_LEAST:
        return opposite_of(kan_less(a, b));
    default:
        return kan_from_truth(kan_in(a, b));
    }
}

/* Evaluates the right operand, and applies the operator. */
static inline KanValue *apply(const KanSyntax *node, KanValue *left, KanFrame *frame) {
    if (node->token == TOKEN_AND || node->token == TOKEN_OR)
        return kan_checked(apply_logic(node, left, frame), node, frame);
    KanValue *right = kan_evaluate_child(node, 1, frame);
    if (right == NULL)
        return NULL;
    KanValue *result = kan_is_small(left) && kan_is_small(right)
                           ? apply_to_small(node->token, kan_small_of(left), kan_small_of(right))
                           : NULL;
    if (G_LIKELY(result != NULL))
        return result;
    result = apply_to_any(node->token, left, right);
    if (result == KAN_NOTHING_VALUE)
        result = kan_error(KAN_ERROR_RESULT, "the method for '%s' returned no value", node->name);
    return kan_checked(result, node, frame);
}

static KanValue *evaluate_binary(const KanSyntax *node, KanFrame *frame) {
    KanValue *left = kan_evaluate_child(node, 0, frame);
    return left == NULL ? NULL : apply(node, left, frame);
}

KanValue *kan_evaluate_chain(const KanSyntax *node, KanFrame *frame) {
    size_t mark = kan_mark();
    KanValue *value = kan_may_go_on() ? kan_evaluate_child(node, 0, frame) : NULL;
    for (size_t i = 1; value != NULL && i < node->count; i++)
        value = kan_may_go_on() ? kan_unwind(mark, apply(node->children[i], value, frame)) : NULL;
    return value;
}

KanEvaluator kan_operator_evaluator(const KanSyntax *node) {
    if (node->kind == KAN_SYNTAX_BINARY)
        return evaluate_binary;
    return node->token == TOKEN_NOT ? evaluate_not : evaluate_negative;
}
