/* The functions of formulas that are no categorical operations. */
#include "cap/category/category.h"
#include "cap/formula/graph.h"
#include "cap/install/stages.h"
#include "core/collections/list.h"
#include "core/objects/operation.h"

#include <kan/data.h>

static KanValue *length(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED size_t argc, KanValue *const *argv) {
    KanList *list = kan_as_list(argv[0]);
    return list ? kan_small((int64_t)list->length) : NULL;
}

static KanValue *is_empty(KanCategory *cat, size_t argc, KanValue *const *argv) {
    KanValue *count = length(cat, argc, argv);
    return count ? kan_bool(count == kan_small(0)) : NULL;
}

static KanValue *reversed(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED size_t argc, KanValue *const *argv) {
    KanList *list = kan_as_list(argv[0]);
    KanList *result = list ? kan_list_with_capacity(list->length) : NULL;
    for (size_t i = result ? list->length : 0; result && i > 0; i--)
        result = kan_list_add(result, kan_list_get(list, i));
    return kan_value(result);
}

static KanValue *number_columns(KanCategory *cat, G_GNUC_UNUSED size_t argc, KanValue *const *argv) {
    KanList *rows = kan_as_list(argv[0]);
    return !rows ? NULL : rows->length > 0 ? length(cat, 1, rows->items) : kan_small(0);
}

static KanValue *transposed(KanCategory *cat, size_t argc, KanValue *const *argv) {
    KanList *rows = kan_as_list(argv[0]);
    if (!rows)
        return NULL;
    KanValue *width = argc == 2 ? argv[1] : number_columns(cat, 1, argv);
    int64_t columns;
    KanList *result = kan_to_int64(width, &columns) ? kan_list() : NULL;
    for (int64_t j = 1; result && j <= columns; j++) {
        KanList *column = kan_list();
        for (size_t i = 1; column && i <= rows->length; i++)
            column = kan_list_add(column, kan_list_get(kan_as_list(kan_list_get(rows, i)), j));
        result = kan_may_go_on() ? kan_list_add(result, column) : NULL;
    }
    return kan_value(result);
}

static KanValue *concatenation(G_GNUC_UNUSED KanCategory *cat, size_t argc, KanValue *const *argv) {
    KanList *parts = argc == 1 ? kan_as_list(argv[0]) : kan_list_of(argc, argv);
    KanList *result = parts ? kan_list() : NULL;
    for (size_t i = 1; result && i <= parts->length; i++) {
        KanList *part = kan_as_list(kan_list_get(parts, i));
        if (!part)
            return NULL;
        for (size_t k = 1; result && k <= part->length; k++)
            result = kan_list_add(result, kan_list_get(part, k));
    }
    return kan_value(result);
}

static KanValue *random_entry(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED size_t argc,
                              KanValue *const *argv) {
    KanList *list = kan_as_list(argv[0]);
    if (list && list->length == 0)
        return kan_error(KAN_ERROR_ARGUMENT, "cannot choose an entry of an empty list");
    return list ? kan_list_get(list, 1 + kan_random_below(list->length)) : NULL;
}

/* Integers serve as the scalars of a ring that does not say otherwise. */
static KanValue *one_scalar(KanCategory *cat, G_GNUC_UNUSED size_t argc,
                            G_GNUC_UNUSED KanValue *const *argv) {
    static KanOperation *one;
    if (!one && !(one = kan_retain(kan_operation_named("One"))))
        return NULL;
    KanValue *scalar = cat->ring ? kan_try_methods(one, 1, &cat->ring) : KAN_TRY_NEXT_VALUE;
    return scalar == KAN_TRY_NEXT_VALUE ? kan_small(1) : scalar;
}

/* The test that a prefunction would make, and like that one it is not weighed. */
static KanValue *same_object(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED size_t argc,
                             KanValue *const *argv) {
    if (!kan_as_object(argv[0]) || !kan_as_object(argv[1]))
        return NULL;
    return kan_from_truth(kan_objects_may_be_equal(kan_cell(argv[0]), kan_cell(argv[1])));
}

static KanValue *undecided(KanCategory *cat, G_GNUC_UNUSED size_t argc, KanValue *const *argv) {
    const char *reason = kan_string_text(argv[0]);
    return reason ? kan_error(KAN_ERROR_NOT_COMPUTABLE, "%s %s", cat->name, reason) : NULL;
}

static KanValue *interval(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED size_t argc, KanValue *const *argv) {
    int64_t first, last;
    if (!kan_to_int64(argv[0], &first) || !kan_to_int64(argv[1], &last))
        return NULL;
    uint64_t count = last < first ? 0 : MIN((uint64_t)last - (uint64_t)first, UINT64_MAX - 1) + 1;
    KanList *result = kan_list_with_capacity(count);
    for (uint64_t i = 0; result && i < count; i++)
        kan_list_push(result, kan_int(first + (int64_t)i));
    return kan_value(result);
}

static KanValue *negation(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED size_t argc, KanValue *const *argv) {
    KanTruth truth = kan_to_truth(argv[0]);
    return truth == KAN_FAILED ? NULL : kan_bool(truth == KAN_FALSE);
}

static KanValue *negative(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED size_t argc, KanValue *const *argv) {
    return kan_negative(argv[0]);
}

static KanValue *are_equal(KanValue *a, KanValue *b) {
    if (a == KAN_FAIL_VALUE || b == KAN_FAIL_VALUE)
        return kan_bool(a == b);
    return kan_from_truth(kan_equal(a, b));
}

static KanValue *is_less(KanValue *a, KanValue *b) {
    return kan_from_truth(kan_less(a, b));
}

#define BINARY(name, function)                                                                               \
    static KanValue *name(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED size_t argc,                         \
                          KanValue *const *argv) {                                                           \
        return function(argv[0], argv[1]);                                                                   \
    }
BINARY(equal, are_equal)
BINARY(less, is_less)
BINARY(sum, kan_sum)
BINARY(difference, kan_difference)
BINARY(product, kan_product)

const KanFormulaFunction kan_formula_functions[KAN_FUNCTION_COUNT] = {
    [KAN_FUNCTION_LENGTH] = {"Length", 1, 1, length},
    [KAN_FUNCTION_IS_EMPTY] = {"IsEmpty", 1, 1, is_empty},
    [KAN_FUNCTION_REVERSED] = {"Reversed", 1, 1, reversed},
    [KAN_FUNCTION_TRANSPOSED] = {"TransposedMat", 1, 2, transposed},
    [KAN_FUNCTION_CONCATENATION] = {"Concatenation", 1, KAN_VARIADIC, concatenation},
    [KAN_FUNCTION_RANDOM] = {"Random", 1, 1, random_entry},
    [KAN_FUNCTION_COLUMNS] = {"NumberColumns", 1, 1, number_columns},
    [KAN_FUNCTION_ONE_SCALAR] = {"OneScalar", 0, 0, one_scalar},
    [KAN_FUNCTION_SAME_OBJECT] = {"SameObject", 2, 2, same_object},
    [KAN_FUNCTION_UNDECIDED] = {"Undecided", 1, 1, undecided},
    [KAN_FUNCTION_INTERVAL] = {"..", 2, 2, interval},
    [KAN_FUNCTION_NOT] = {"not ", 1, 1, negation},
    [KAN_FUNCTION_NEGATIVE] = {"-", 1, 1, negative},
    [KAN_FUNCTION_EQUAL] = {"=", 2, 2, equal},
    [KAN_FUNCTION_LESS] = {"<", 2, 2, less},
    [KAN_FUNCTION_SUM] = {"+", 2, 2, sum},
    [KAN_FUNCTION_DIFFERENCE] = {"-", 2, 2, difference},
    [KAN_FUNCTION_PRODUCT] = {"*", 2, 2, product},
};
