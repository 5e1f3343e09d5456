/* Computing an operation in the bases. Its signature says where the cells are in arguments and result. */
#include "cap/install/pipeline.h"
#include "cap/wrap/wrapping.h"

#include <kan/data.h>

static bool is_cell_sort(const KanSort *sort) {
    return sort->kind <= KAN_SORT_CELL;
}

static bool holds_entries(const KanSort *sort) {
    return sort->kind == KAN_SORT_PATH || (sort->kind >= KAN_SORT_LIST && sort->count > 0);
}

static const KanSort *entry_sort(const KanSort *sort, size_t index) {
    static const KanSort own_morphism = {.kind = KAN_SORT_MORPHISM};
    return sort->kind == KAN_SORT_PATH ? &own_morphism : sort->entries[MIN(index, sort->count - 1)];
}

/* The wrapper that cells of this sort belong to; NULL if they pass as they are. */
static KanCategory *wrapper_for(KanCategory *cat, const KanSort *sort) {
    if (sort->home == KAN_HOME_RANGE)
        return kan_wrapping_of(cat)->wraps_range ? cat->range : NULL;
    return sort->home == KAN_HOME_OWN ? cat : NULL;
}

/* ---- Which operations can be forwarded ---- */

static bool can_pass(const KanCategory *cat, const KanWrapping *wrapping, const KanSort *sort) {
    for (size_t i = 0; i < sort->count; i++) {
        if (!can_pass(cat, wrapping, sort->entries[i]))
            return false;
    }
    if (sort->home == KAN_HOME_RANGE)
        return wrapping->wraps_range ||
               (!wrapping->is_product && cat->range != NULL && cat->range == kan_base_at(wrapping, 0)->range);
    for (size_t i = 0; sort->kind == KAN_SORT_SCALAR && i < wrapping->bases->length; i++) {
        if (kan_base_at(wrapping, i)->ring != cat->ring)
            return false;
    }
    return true;
}

/* Whether the results in the factors make up that of the product. Two bases of Hom, for one, do not. */
static bool can_combine(const KanSort *sort, size_t factors) {
    for (size_t i = 0; i < sort->count; i++) {
        if (!can_combine(sort->entries[i], factors))
            return false;
    }
    if (is_cell_sort(sort))
        return sort->home != KAN_HOME_OTHER && (sort->kind != KAN_SORT_CELL || factors > 0);
    return sort->kind == KAN_SORT_BOOL || sort->kind == KAN_SORT_TUPLE ||
           (sort->kind == KAN_SORT_LIST && sort->count > 0 && sort->loop != 0 && factors > 0);
}

bool kan_can_forward(const KanCategory *cat, const KanOp *op) {
    const KanWrapping *wrapping = kan_wrapping_of(cat);
    for (size_t i = 0; i < op->signature.count; i++) {
        if (!can_pass(cat, wrapping, op->signature.params[i].sort))
            return false;
    }
    return can_pass(cat, wrapping, op->signature.result) &&
           (!wrapping->is_product || can_combine(op->signature.result, wrapping->bases->length));
}

/* ---- Down to a base. What a preprocessor has unwrapped already is left alone. ---- */

static KanValue *lower(KanCategory *cat, const KanSort *sort, KanValue *value, size_t index) {
    if (is_cell_sort(sort)) {
        const KanCategory *wrapper = wrapper_for(cat, sort);
        bool wrapped = wrapper != NULL && kan_is_cell(value) && kan_cell(value)->category == wrapper;
        return wrapped ? kan_part_of(value, index) : value;
    }
    if (!holds_entries(sort) || !kan_is_plain_list(value))
        return value;
    const KanList *list = (const KanList *)value;
    KanList *lowered = kan_list_with_capacity(list->length);
    for (size_t i = 0; lowered != NULL && i < list->length; i++)
        lowered = kan_list_add(lowered, lower(cat, entry_sort(sort, i), list->items[i], index));
    return kan_value(lowered);
}

static KanValue *run_in_base(KanCategory *cat, size_t index, const KanOp *op, KanValue *const *args) {
    KanValue *lowered[KAN_MAX_PARAMS];
    for (size_t i = 0; i < op->signature.count; i++) {
        if ((lowered[i] = lower(cat, op->signature.params[i].sort, args[i], index)) == NULL)
            return NULL;
    }
    return kan_run_op(kan_base_at(kan_wrapping_of(cat), index), op, lowered);
}

/* ---- Up from the bases: `results` has a value for each. What a postprocessor has wrapped stays. ---- */

static KanValue *raise_all(KanCategory *cat, const KanSort *sort, KanValue *const *results, size_t count);

static KanValue *raise_cell(KanCategory *cat, const KanSort *sort, KanValue *const *results, size_t count) {
    static const KanClass *const classes[] = {&kan_object_class, &kan_morphism_class, &kan_two_cell_class};
    KanCategory *wrapper = wrapper_for(cat, sort);
    const KanWrapping *wrapping = wrapper != NULL ? kan_wrapping_of(wrapper) : NULL;
    if (wrapping == NULL)
        return results[0];
    if (count == 0)
        return kan_wrap_parts(wrapper, classes[sort->kind], results);
    for (size_t i = 0; i < count; i++) {
        /* The pipeline will say what is wrong with it, if anything is. */
        if (!kan_is_cell(results[i]) || kan_cell(results[i])->category != kan_base_at(wrapping, i) ||
            results[i]->cls != results[0]->cls)
            return results[i];
    }
    return kan_wrap_parts(wrapper, results[0]->cls, results);
}

static KanValue *raise_entries(KanCategory *cat, const KanSort *sort, KanValue *const *results,
                               size_t count) {
    for (size_t k = 0; k < count; k++) {
        if (!kan_is_plain_list(results[k]))
            return results[k];
    }
    size_t length = count > 0 ? ((const KanList *)results[0])->length : sort->count;
    g_autofree KanValue **entries = g_new0(KanValue *, count + 1);
    KanList *raised = kan_list_with_capacity(length);
    for (size_t i = 0; raised != NULL && i < length; i++) {
        for (size_t k = 0; k < count; k++) {
            if ((entries[k] = kan_list_get((KanList *)results[k], i + 1)) == NULL)
                return NULL;
        }
        raised = kan_list_add(raised, raise_all(cat, entry_sort(sort, i), entries, count));
    }
    return kan_value(raised);
}

static KanValue *raise_all(KanCategory *cat, const KanSort *sort, KanValue *const *results, size_t count) {
    if (is_cell_sort(sort))
        return raise_cell(cat, sort, results, count);
    if (holds_entries(sort))
        return raise_entries(cat, sort, results, count);
    /* A predicate holds in a product if it holds in each factor. */
    for (size_t k = 0; k < count; k++) {
        if (results[k] != KAN_TRUE_VALUE)
            return results[k];
    }
    return KAN_TRUE_VALUE;
}

/* ---- The three kinds of wrapper ---- */

static bool preprocess(KanCategory *cat, const KanOp *op, KanValue *const *args, KanValue **dual_args) {
    KanValue *answer = kan_call_with_category(op->record.dual_preprocessor_func, cat, op, args, NULL);
    size_t count = op->dual->signature.count;
    KanList *list = kan_is_list(answer) ? kan_as_list(answer) : NULL;
    if (answer != NULL && (list == NULL || list->length != count + 1))
        kan_set_error(KAN_ERROR_RESULT,
                      "the dual_preprocessor_func of %s must return a list of the category and %zu arguments",
                      op->name, count);
    if (list == NULL || list->length != count + 1)
        return false;
    for (size_t i = 0; i < count; i++) {
        if ((dual_args[i] = kan_list_get(list, i + 2)) == NULL)
            return false;
    }
    return true;
}

static KanValue *run_dual(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    KanValue *dual_args[KAN_MAX_PARAMS];
    bool moved = op->record.dual_preprocessor_func != NULL ? preprocess(cat, op, args, dual_args)
                                                           : kan_dual_arguments(op, args, dual_args);
    KanValue *result = moved ? run_in_base(cat, 0, op->dual, dual_args) : NULL;
    KanValue *postprocessor = op->record.dual_postprocessor_func;
    return result != NULL && postprocessor != NULL ? kan_call(postprocessor, KAN_ARGS(result)) : result;
}

static KanValue *forward_to_each(KanCategory *cat, const KanOp *op, KanValue *const *args, size_t count) {
    g_autofree KanValue **results = g_new0(KanValue *, count + 1);
    for (size_t k = 0; k < count; k++) {
        if ((results[k] = run_in_base(cat, k, op, args)) == NULL)
            return NULL;
    }
    return raise_all(cat, op->signature.result, results, count);
}

KanValue *kan_forward(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    const KanWrapping *wrapping = kan_wrapping_of(cat);
    if (wrapping->is_product)
        return forward_to_each(cat, op, args, wrapping->bases->length);
    KanValue *result = wrapping->opposite ? run_dual(cat, op, args) : run_in_base(cat, 0, op, args);
    return result != NULL ? raise_all(cat, op->signature.result, &result, 1) : NULL;
}
