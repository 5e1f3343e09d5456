/* Functions that walk through a list or a collection: List, Filtered, Sum and their like. */
#include "core/script/globals.h"
#include "core/script/names/values.h"

#include "core/memory/function.h"

typedef struct {
    KanValue *function;
    KanValue *result; /* NULL while there is none */
    size_t position;  /* of the element */
    bool consumes;    /* an iterator, as a loop does */
} Fold;

/* KAN_FALSE ends the walk early. */
typedef KanTruth (*FoldStep)(Fold *fold, KanValue *element);

static bool walk(KanValue *collection, Fold *fold, FoldStep step) {
    KanCursor cursor;
    if (fold->function != NULL && !kan_may_be_called(fold->function)) {
        kan_expected("a function", fold->function);
        return false;
    }
    if (!(fold->consumes ? kan_cursor_start : kan_cursor_start_on_copy)(&cursor, collection))
        return false;
    size_t mark = kan_mark();
    KanTruth more = KAN_TRUE;
    KanValue *element = NULL;
    while (more == KAN_TRUE && (more = kan_cursor_next(&cursor, &element)) == KAN_TRUE) {
        fold->position = MAX(cursor.position, fold->position + 1);
        more = step(fold, element);
        kan_unwind(mark, fold->result);
    }
    return more != KAN_FAILED;
}

static KanValue *fold_with(KanValue *collection, KanValue *function, KanValue *start, FoldStep step) {
    Fold fold = {.function = function, .result = start};
    return start != NULL && walk(collection, &fold, step) ? fold.result : NULL;
}

/* A walk to the end of a long range takes no memory, so only other collections are refused. */
static bool check_finite(KanValue *collection) {
    return kan_is_range(collection) || kan_check_listable(collection);
}

static KanValue *image(const Fold *fold, KanValue *element) {
    return fold->function != NULL ? kan_call_for_value(fold->function, 1, &element) : element;
}

static KanTruth holds(const Fold *fold, KanValue *element) {
    return fold->function != NULL ? kan_to_truth(image(fold, element)) : KAN_TRUE;
}

static KanTruth go_on_if(bool succeeded) {
    return succeeded ? KAN_TRUE : KAN_FAILED;
}

/* Ends the walk with the result if the answer is the one that is sought. */
static KanTruth stop_at(Fold *fold, KanTruth answer, KanTruth sought, KanValue *result) {
    if (answer != sought)
        return go_on_if(answer != KAN_FAILED);
    fold->result = result;
    return KAN_FALSE;
}

static KanTruth map_step(Fold *fold, KanValue *element) {
    KanValue *entry = image(fold, element);
    return go_on_if(entry != NULL && kan_list_put((KanList *)fold->result, fold->position, entry));
}

KanValue *kan_map(KanValue *collection, KanValue *function) {
    if (!kan_check_listable(collection))
        return NULL;
    /* An iterator would hide where the holes are. */
    if (kan_is_list(collection) && !kan_is_builtin_list(collection) &&
        !kan_has_filter(collection, kan_filters.IsDenseList))
        collection = kan_value(kan_list_snapshot(collection));
    return fold_with(collection, function, kan_value(kan_list_with_capacity(kan_builtin_length(collection))),
                     map_step);
}

static KanValue *list(const KanCall *call) {
    if (call->argc == 1 && kan_is_list(call->argv[0]))
        return kan_is_builtin_list(call->argv[0]) ? kan_shallow_copy(call->argv[0])
                                                  : kan_value(kan_list_snapshot(call->argv[0]));
    return kan_map(call->argv[0], kan_optional(call, 1));
}

static KanValue *list_n(const KanCall *call) {
    size_t count = call->argc - 1;
    KanList *lists = kan_list();
    for (size_t i = 0; lists != NULL && i < count; i++) {
        lists = kan_list_add(lists, kan_list_snapshot(call->argv[i]));
        if (lists != NULL && kan_builtin_length(lists->items[i]) != kan_builtin_length(lists->items[0]))
            return kan_error(KAN_ERROR_ARGUMENT,
                             "the lists must have one length, but have %zu and %zu entries",
                             kan_builtin_length(lists->items[0]), kan_builtin_length(lists->items[i]));
    }
    KanList *result = lists != NULL ? kan_list() : NULL;
    size_t mark = kan_mark();
    for (size_t position = 1; result != NULL && position <= kan_builtin_length(lists->items[0]); position++) {
        KanList *arguments = kan_list_with_capacity(count);
        for (size_t i = 0; i < count; i++)
            arguments = kan_list_add(arguments, kan_list_get((KanList *)lists->items[i], position));
        if (arguments == NULL)
            return NULL;
        result = kan_list_add(result, kan_call_for_value(call->argv[count], count, arguments->items));
        kan_unwind(mark, (KanValue *)NULL);
    }
    return kan_value(result);
}

static KanTruth apply_step(Fold *fold, KanValue *element) {
    return go_on_if(
        kan_assign_element(fold->result, kan_int_from_size(fold->position), image(fold, element)));
}

static KanValue *apply(KanValue *entries, KanValue *function) {
    return kan_done(fold_with(entries, function, entries, apply_step) != NULL);
}

static KanTruth perform_step(Fold *fold, KanValue *element) {
    return go_on_if(kan_call(fold->function, 1, &element) != NULL);
}

static KanValue *perform(KanValue *collection, KanValue *function) {
    return kan_done(walk(collection, &(Fold){.function = function, .consumes = true}, perform_step));
}

static KanTruth add_if(Fold *fold, KanTruth wanted, KanValue *entry) {
    return go_on_if(wanted == KAN_FALSE || (wanted == KAN_TRUE && kan_add_element(fold->result, entry)));
}

static KanTruth filter_step(Fold *fold, KanValue *element) {
    return add_if(fold, holds(fold, element), element);
}

static KanValue *filtered(KanValue *collection, KanValue *function) {
    KanValue *empty = kan_is_packed_string(collection) ? kan_string("") : kan_value(kan_list());
    return check_finite(collection) ? fold_with(collection, function, empty, filter_step) : NULL;
}

static KanTruth positions_step(Fold *fold, KanValue *element) {
    return add_if(fold, holds(fold, element), kan_int_from_size(fold->position));
}

static KanValue *positions_property(KanValue *entries, KanValue *function) {
    return check_finite(entries) ? fold_with(entries, function, kan_value(kan_list()), positions_step) : NULL;
}

static KanValue *positions_bound(KanValue *entries) {
    return positions_property(entries, NULL);
}

static KanTruth for_all_step(Fold *fold, KanValue *element) {
    return stop_at(fold, holds(fold, element), KAN_FALSE, KAN_FALSE_VALUE);
}

static KanValue *for_all(KanValue *collection, KanValue *function) {
    return fold_with(collection, function, KAN_TRUE_VALUE, for_all_step);
}

static KanTruth for_any_step(Fold *fold, KanValue *element) {
    return stop_at(fold, holds(fold, element), KAN_TRUE, KAN_TRUE_VALUE);
}

static KanValue *for_any(KanValue *collection, KanValue *function) {
    return fold_with(collection, function, KAN_FALSE_VALUE, for_any_step);
}

static KanTruth first_step(Fold *fold, KanValue *element) {
    return stop_at(fold, holds(fold, element), KAN_TRUE, element);
}

static KanValue *first(const KanCall *call) {
    return fold_with(call->argv[0], kan_optional(call, 1), KAN_FAIL_VALUE, first_step);
}

static KanValue *last(const KanCall *call) {
    KanValue *entries =
        kan_is_builtin_list(call->argv[0]) ? call->argv[0] : kan_value(kan_elements(call->argv[0]));
    const Fold fold = {.function = kan_optional(call, 1)};
    size_t mark = kan_mark();
    for (size_t position = kan_builtin_length(entries); position > 0; position--) {
        KanValue *entry = kan_hold(kan_builtin_peek(entries, position));
        KanTruth found = entry != NULL ? holds(&fold, entry) : KAN_FALSE;
        if (found != KAN_FALSE)
            return found == KAN_TRUE ? entry : NULL;
        kan_unwind(mark, (KanValue *)NULL);
    }
    return entries != NULL ? KAN_FAIL_VALUE : NULL;
}

/* Until an entry is found, the result is the negative of the position to search after. */
static KanTruth position_step(Fold *fold, KanValue *element) {
    if ((int64_t)fold->position <= -kan_small_of(fold->result))
        return KAN_TRUE;
    return stop_at(fold, holds(fold, element), KAN_TRUE, kan_int_from_size(fold->position));
}

static KanValue *position_property(const KanCall *call) {
    size_t after = 0;
    if (call->argc > 2 && !kan_to_size(call->argv[2], "the position to search after", &after))
        return NULL;
    KanValue *found = fold_with(call->argv[0], call->argv[1], kan_small(-(int64_t)after), position_step);
    return found != NULL && kan_small_of(found) <= 0 ? KAN_FAIL_VALUE : found;
}

static KanTruth number_step(Fold *fold, KanValue *element) {
    KanTruth counts = holds(fold, element);
    fold->result = kan_small(kan_small_of(fold->result) + (counts == KAN_TRUE));
    return go_on_if(counts != KAN_FAILED);
}

static KanValue *number(const KanCall *call) {
    return check_finite(call->argv[0])
               ? fold_with(call->argv[0], kan_optional(call, 1), kan_small(0), number_step)
               : NULL;
}

static KanTruth combine(Fold *fold, KanValue *element, KanValue *(*operation)(KanValue *, KanValue *)) {
    KanValue *term = image(fold, element);
    fold->result = fold->result != NULL ? operation(fold->result, term) : term;
    return go_on_if(fold->result != NULL);
}

static KanTruth sum_step(Fold *fold, KanValue *element) {
    return combine(fold, element, kan_sum);
}

static KanTruth product_step(Fold *fold, KanValue *element) {
    return combine(fold, element, kan_product);
}

/* ( collection [, function ] [, start ] ) */
static KanValue *accumulate(const KanCall *call, FoldStep step, KanValue *neutral) {
    bool mapped = call->argc == 3 || kan_is_function(kan_optional(call, 1));
    Fold fold = {.function = mapped ? call->argv[1] : NULL, .result = kan_optional(call, mapped ? 2 : 1)};
    if (!check_finite(call->argv[0]) || !walk(call->argv[0], &fold, step))
        return NULL;
    return fold.result != NULL ? kan_hold(fold.result) : neutral;
}

static KanValue *sum(const KanCall *call) {
    return accumulate(call, sum_step, kan_small(0));
}

/* As in GAP, the product of what is no collection is up to the methods of ProductOp, if a plugin has any. */
static KanValue *product(const KanCall *call) {
    bool plain = kan_is_builtin_list(call->argv[0]) ||
                 kan_has_filter(call->argv[0], kan_filters.IsListOrCollection) ||
                 kan_has_filter(call->argv[0], kan_filters.IsIterator);
    if (!plain && kan_global_is_on_offer("ProductOp") && kan_global("ProductOp") == NULL)
        return NULL;
    KanValue *methods = plain ? NULL : kan_global_if_bound("ProductOp");
    KanValue *argv[] = {kan_value(kan_list_of(call->argc, call->argv)), call->argv[0]};
    KanValue *result =
        kan_is_operation(methods) ? kan_try_methods((KanOperation *)methods, 2, argv) : KAN_TRY_NEXT_VALUE;
    if (result != KAN_TRY_NEXT_VALUE)
        return result;
    return accumulate(call, product_step, kan_small(1));
}

static KanTruth iterated_step(Fold *fold, KanValue *element) {
    fold->result =
        fold->result != NULL ? kan_call_for_value(fold->function, KAN_ARGS(fold->result, element)) : element;
    return go_on_if(fold->result != NULL);
}

static KanValue *iterated(const KanCall *call) {
    Fold fold = {.function = call->argv[1], .result = kan_optional(call, 2)};
    if (!check_finite(call->argv[0]) || !walk(call->argv[0], &fold, iterated_step))
        return NULL;
    return fold.result != NULL ? kan_hold(fold.result)
                               : kan_error(KAN_ERROR_ARGUMENT, "the list must not be empty");
}

bool kan_define_fold_names(void) {
    static const KanBuiltin names[] = {
        {"List", .call = list, .min_args = 1, .max_args = 2},
        {"ListN", .call = list_n, .min_args = 2, .max_args = KAN_VARIADIC},
        {"Apply", .binary = apply},
        {"Perform", .binary = perform},
        {"Filtered", .binary = filtered},
        {"PositionsProperty", .binary = positions_property},
        {"PositionsBound", .unary = positions_bound},
        {"ForAll", .binary = for_all},
        {"ForAny", .binary = for_any},
        {"First", .call = first, .min_args = 1, .max_args = 2},
        {"Last", .call = last, .min_args = 1, .max_args = 2},
        {"PositionProperty", .call = position_property, .min_args = 2, .max_args = 3},
        {"Number", .call = number, .min_args = 1, .max_args = 2},
        {"Sum", .call = sum, .min_args = 1, .max_args = 3},
        {"Product", .call = product, .min_args = 1, .max_args = 3},
        {"Iterated", .call = iterated, .min_args = 2, .max_args = 3},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
