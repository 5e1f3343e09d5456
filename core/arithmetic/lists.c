/* Sums and products of lists. How deeply the operands are nested decides what is combined with what. */
#include "core/arithmetic/lists.h"
#include "core/memory/errors.h"
#include "core/operations/operations.h"

typedef KanValue *(*Operator)(KanValue *a, KanValue *b);

static bool is_vector(KanValue *value, bool multiplicative) {
    if (kan_is_builtin(value))
        return kan_is_builtin_list(value);
    return kan_has_filter(value, multiplicative ? kan_filters.IsMultiplicativeGeneralizedRowVector
                                                : kan_filters.IsGeneralizedRowVector);
}

/* A list of another kind may have its depth stored, and is then not looked into. */
static KanValue *depth_of(KanValue *value, bool multiplicative) {
    if (!is_vector(value, multiplicative))
        return kan_small(0);
    if (kan_is_builtin_list(value))
        return kan_nesting_depth(value, multiplicative);
    return multiplicative ? KAN_CORE_CALL(DEPTH_M, value) : KAN_CORE_CALL(DEPTH_A, value);
}

KanValue *kan_nesting_depth(KanValue *value, bool multiplicative) {
    if (!is_vector(value, multiplicative))
        return kan_small(0);
    KanCursor cursor;
    KanValue *first = NULL;
    if (!kan_may_go_on() || !kan_cursor_start(&cursor, value))
        return NULL;
    KanTruth found = kan_cursor_next(&cursor, &first);
    if (found != KAN_TRUE)
        return found == KAN_FALSE ? kan_small(1) : NULL;
    return kan_sum(depth_of(first, multiplicative), kan_small(1));
}

static bool depths_of(KanValue *a, KanValue *b, bool multiplicative, int64_t depths[2]) {
    return kan_to_int64(depth_of(a, multiplicative), &depths[0]) &&
           kan_to_int64(depth_of(b, multiplicative), &depths[1]);
}

static KanValue *with_mutability_of(KanList *result, KanValue *a, KanValue *b) {
    return kan_is_mutable(a) || kan_is_mutable(b) ? kan_value(result) : kan_make_immutable(result);
}

/* Overwrites an entry of a snapshot, and lets go of what its computation left in the scope. */
static bool store(KanList *list, size_t position, KanValue *entry, size_t mark) {
    bool stored = entry != NULL && kan_list_put(list, position, entry);
    kan_unwind(mark, (KanValue *)NULL);
    return stored && kan_may_go_on();
}

KanValue *kan_list_map(KanValue *list, KanValue *(*function)(KanValue *entry)) {
    KanList *result = kan_may_go_on() ? kan_list_snapshot(list) : NULL;
    size_t mark = kan_mark();
    for (size_t i = 0; result != NULL && i < result->length; i++)
        if (result->items[i] != NULL && !store(result, i + 1, function(result->items[i]), mark))
            return NULL;
    return with_mutability_of(result, list, list);
}

/* Combines each entry of one operand with the whole of the other. */
static KanValue *spread(Operator combine, KanValue *a, KanValue *b, bool over_left) {
    KanList *result = kan_list_snapshot(over_left ? a : b);
    size_t mark = kan_mark();
    for (size_t i = 0; result != NULL && i < result->length; i++) {
        KanValue *entry = result->items[i];
        if (entry != NULL && !store(result, i + 1, over_left ? combine(entry, b) : combine(a, entry), mark))
            return NULL;
    }
    return with_mutability_of(result, a, b);
}

/* An entry without a partner is kept, or changed by right_alone. */
static KanValue *pointwise(Operator combine, KanValue *a, KanValue *b, KanValue *(*right_alone)(KanValue *)) {
    KanList *result = kan_list_snapshot(a);
    const KanList *right = result != NULL ? kan_list_snapshot(b) : NULL;
    if (right == NULL)
        return NULL;
    size_t mark = kan_mark();
    for (size_t position = 1; position <= MAX(result->length, right->length); position++) {
        KanValue *x = kan_list_peek(result, position);
        KanValue *y = kan_list_peek(right, position);
        if (x == NULL && y == NULL)
            continue;
        KanValue *entry = y == NULL ? kan_structural_copy(x) : x == NULL ? right_alone(y) : combine(x, y);
        if (!store(result, position, entry, mark))
            return NULL;
    }
    return with_mutability_of(result, a, b);
}

static KanValue *additive(Operator combine, KanValue *a, KanValue *b, KanValue *(*right_alone)(KanValue *)) {
    int64_t depths[2];
    if (!depths_of(a, b, false, depths))
        return NULL;
    return depths[0] == depths[1] ? pointwise(combine, a, b, right_alone)
                                  : spread(combine, a, b, depths[0] > depths[1]);
}

static KanValue *copy_of(KanValue *entry) {
    return kan_structural_copy(entry);
}

KanValue *kan_list_sum(KanValue *a, KanValue *b) {
    return additive(kan_sum, a, b, copy_of);
}

KanValue *kan_list_difference(KanValue *a, KanValue *b) {
    return additive(kan_difference, a, b, kan_negative);
}

KanValue *kan_list_mod(KanValue *a, KanValue *b) {
    return additive(kan_mod, a, b, copy_of);
}

static KanValue *inner_product(KanValue *a, KanValue *b) {
    const KanList *left = kan_list_snapshot(a);
    const KanList *right = left != NULL ? kan_list_snapshot(b) : NULL;
    if (right == NULL)
        return NULL;
    KanValue *sum = NULL;
    size_t mark = kan_mark();
    for (size_t i = 0; i < MIN(left->length, right->length); i++) {
        if (left->items[i] == NULL || right->items[i] == NULL)
            continue;
        KanValue *term = kan_product(left->items[i], right->items[i]);
        sum = kan_unwind(mark, sum == NULL ? term : kan_sum(sum, term));
        if (sum == NULL || !kan_may_go_on())
            return NULL;
    }
    return sum != NULL ? sum
                       : kan_error(KAN_ERROR_ARGUMENT, "the inner product of these lists has no summands");
}

/* An odd depth makes a vector, and an even one a matrix, or a scalar beside something deeper. */
KanValue *kan_list_product(KanValue *a, KanValue *b) {
    int64_t depths[2];
    if (!depths_of(a, b, true, depths))
        return NULL;
    if (depths[0] % 2 == 1 && (depths[1] % 2 == 1 || depths[0] < depths[1]))
        return inner_product(a, b);
    return spread(kan_product, a, b, depths[0] >= depths[1]);
}
