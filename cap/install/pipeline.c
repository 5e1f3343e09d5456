/* The stages of a call, in their order. */
#include "cap/cache/cache.h"
#include "cap/category/routes.h"
#include "cap/category/theorems.h"
#include "cap/install/stages.h"
#include "core/memory/errors.h"
#include "core/memory/function.h"
#include "core/objects/attribute.h"

#include <kan/data.h>

#define HOT static inline __attribute__((always_inline))

KanObserver kan_observer;
KanStandIn kan_stand_in;
void (*kan_seek_more_routes)(void);

static inline void begin(const KanInvocation *call, KanStage stage) {
    if (G_UNLIKELY(kan_observer != NULL))
        kan_observer(call->cat, call->op, stage);
}

static inline KanCell *at(const KanInvocation *call, KanPlace place) {
    return kan_end_of(kan_cell(call->args[place.param]), place.end);
}

HOT bool is_plain_cell(const KanInvocation *call, size_t i) {
    return kan_is_a(call->args[i], call->op->constraints->classes[i]) &&
           kan_cell(call->args[i])->category == call->cat;
}

HOT bool has_plain_cells(const KanInvocation *call) {
    const KanConstraints *constraints = call->op->constraints;
    if (!constraints->flat)
        return false;
    if (call->op->signature.count == 2)
        return is_plain_cell(call, 0) && is_plain_cell(call, 1);
    for (size_t i = 0; i < call->op->signature.count; i++)
        if (!is_plain_cell(call, i))
            return false;
    return true;
}

HOT bool ends_are_identical(const KanInvocation *call) {
    const KanConstraints *constraints = call->op->constraints;
    for (size_t i = 0; i < constraints->meet_count; i++)
        if (at(call, constraints->meets[i][0]) != at(call, constraints->meets[i][1]))
            return false;
    return constraints->flat;
}

HOT bool is_plainly_right(const KanInvocation *call, KanValue *result) {
    const KanConstraints *constraints = call->op->constraints;
    if (G_UNLIKELY(!kan_on_heap(result)))
        return call->op->signature.result->kind == KAN_SORT_BOOL &&
               (result == KAN_TRUE_VALUE || result == KAN_FALSE_VALUE);
    const KanPlace *ends = constraints->result_ends;
    const KanCell *cell = kan_cell(result);
    return result->cls == constraints->result_class && cell->category == call->cat &&
           (ends[0].param == KAN_NO_PARAM || at(call, ends[0]) == cell->source) &&
           (ends[1].param == KAN_NO_PARAM || at(call, ends[1]) == cell->range);
}

static inline bool prefunction(const KanInvocation *call) {
    if (call->cat->checks == KAN_CHECKS_NONE)
        return true;
    if (!ends_are_identical(call) && !kan_check_argument_ends(call))
        return false;
    if (G_UNLIKELY(call->op->has_hooks) && !kan_run_pre_hook(call, call->op->record.pre_function))
        return false;
    return call->cat->checks != KAN_CHECKS_FULL || kan_check_fully(call);
}

HOT KanValue *run_added(const KanInvocation *call) {
    const KanSlot *slot = kan_peek_slot(call->cat, call->op->id);
    if (G_LIKELY(slot->form == KAN_ADDED_TYPED))
        return call->op->thunk(slot->function, call->cat, call->args);
    if (slot->form == KAN_ADDED_UNTYPED)
        return ((KanOpFunction)slot->function)(call->cat, call->op, call->args);
    if (slot->value != NULL)
        return kan_call_with_category(kan_hold(slot->value), call->cat, call->op, call->args, NULL);
    if (slot->route == KAN_ROUTE_NONE && slot->may_attempt)
        return kan_run_attempt(call->cat, call->op, call->args);
    kan_refuse(call, KAN_ERROR_NOT_COMPUTABLE, "no function has been added for it");
    return NULL;
}

static struct {
    uint64_t serial;
    unsigned lines;
} last_failure;

/* Says under the error which calls led to it, the innermost few. */
static G_GNUC_NO_INLINE void note_failure(const KanInvocation *call, bool derived) {
    enum { MOST_LINES = 6 };
    if (kan_last_error() == NULL) {
        kan_refuse(call, KAN_ERROR_RESULT, "the added function returned NULL without recording an error");
        return;
    }
    last_failure.lines = last_failure.serial == kan_error_serial() ? last_failure.lines + 1 : 1;
    last_failure.serial = kan_error_serial();
    if (last_failure.lines <= MOST_LINES)
        kan_append_error("\n  in the %s %s of %s", derived ? "derived" : "primitive", call->op->name,
                         call->cat->name);
}

HOT KanValue *function(const KanInvocation *call) {
    const KanDerivation *derivation = kan_peek_slot(call->cat, call->op->id)->derivation;
    KanValue *result =
        derivation == NULL ? run_added(call) : kan_route_run(derivation, call->cat, call->args);
    if (G_UNLIKELY(result == NULL))
        note_failure(call,
                     derivation != NULL || kan_peek_slot(call->cat, call->op->id)->route == KAN_ROUTE_NONE);
    return result;
}

static G_GNUC_NO_INLINE KanValue *observed_function(const KanInvocation *call) {
    const KanSlot *slot = kan_peek_slot(call->cat, call->op->id);
    if (kan_stand_in == NULL || slot->derivation != NULL || slot->route == KAN_ROUTE_NONE)
        return function(call);
    KanValue *result = kan_stand_in(call->cat, call->op, call->args);
    if (result == NULL)
        note_failure(call, false);
    return result;
}

static bool has_right_ends(const KanInvocation *call, KanValue *result) {
    return !call->cat->checks_results || kan_check_result_ends(call, result);
}

static inline bool logic(const KanInvocation *call, KanValue *result) {
    if (call->op->property != NULL)
        return kan_theorems_computed(kan_cell(call->args[0]), call->op, result == KAN_TRUE_VALUE);
    return !call->cat->logic || kan_theorems_apply(call->cat, call->op, call->args, result);
}

static inline bool postfunction(const KanInvocation *call, KanValue *result) {
    return (call->op->with_given == NULL || kan_store_given_objects(call, result)) &&
           (G_LIKELY(!call->op->has_hooks) || kan_run_post_hook(call, result));
}

static inline KanTruth redirect(const KanInvocation *call, KanValue **result) {
    const KanOp *op = call->op;
    if (G_UNLIKELY(op->has_hooks) && op->record.redirect_function != NULL)
        return kan_redirects(call->cat, op) ? kan_run_redirect_hook(call, result) : KAN_FALSE;
    return op->with_given != NULL ? kan_redirect_to_given(call, result)
                                  : kan_redirect_effortless(call, result);
}

/* Objects can be compared only once they have a category. A morphism itself gets it in the last stage. */
static bool join_ends(const KanInvocation *call, KanValue *result) {
    const KanSort *sort = call->op->signature.result;
    if (!kan_is_cell(result))
        return kan_join_result(call->cat, sort, result);
    KanCell *cell = kan_cell(result);
    KanCategory *home = kan_home_of(call->cat, sort);
    return cell->source == NULL ||
           (kan_join_category(cell->source, home) && kan_join_category(cell->range, home));
}

/* What a formula returns was put together from checked parts. */
static inline bool has_right_computed_ends(const KanInvocation *call, KanValue *result) {
    const KanCategory *cat = call->cat;
    return !cat->checks_results ||
           (cat->checks != KAN_CHECKS_FULL && kan_peek_slot(cat, call->op->id)->derivation != NULL) ||
           kan_check_computed_ends(call, result);
}

/* The check of the function's result, before anything is concluded from it, and the stages after it. */
static KanValue *finish(const KanInvocation *call, KanValue *result) {
    bool loose = false;
    if (!is_plainly_right(call, result) &&
        ((result = kan_check_result_kind(call, result, &loose)) == NULL ||
         (loose && !join_ends(call, result)) || !has_right_ends(call, result)))
        return NULL;
    if (!has_right_computed_ends(call, result))
        return NULL;
    begin(call, KAN_STAGE_LOGIC);
    if (!logic(call, result))
        return NULL;
    begin(call, KAN_STAGE_POSTFUNCTION);
    if (!postfunction(call, result))
        return NULL;
    begin(call, KAN_STAGE_ADDFUNCTION);
    return !loose || kan_join_result(call->cat, call->op->signature.result, result) ? result : NULL;
}

static KanValue *run_stages(const KanInvocation *call) {
    KanValue *result = NULL;
    begin(call, KAN_STAGE_REDIRECT);
    KanTruth redirected = redirect(call, &result);
    if (redirected != KAN_FALSE)
        return redirected == KAN_TRUE ? result : NULL;
    begin(call, KAN_STAGE_PREFUNCTION);
    if (!prefunction(call))
        return NULL;
    begin(call, KAN_STAGE_FUNCTION);
    result = G_UNLIKELY(kan_observer != NULL) ? observed_function(call) : function(call);
    return result == NULL ? NULL : finish(call, result);
}

static G_GNUC_NO_INLINE KanValue *run_cached(const KanInvocation *call) {
    KanKey key;
    KanValue *result = NULL;
    if (!kan_key_init(&key, call->op->signature.count, call->args))
        return NULL;
    KanTruth found = kan_cache_find(call->cat, call->op, &key, &result);
    if (found == KAN_FALSE && call->op->without_given != NULL)
        found = kan_recall_from_plain(call, &result);
    if (found == KAN_FAILED)
        return NULL;
    kan_cache_count(call->cat, call->op, found == KAN_TRUE);
    if (found == KAN_TRUE) {
        begin(call, KAN_STAGE_CACHE_HIT);
        return result;
    }
    uint64_t stored = kan_cache_stores(call->cat, call->op);
    result = run_stages(call);
    if (result == NULL || (!kan_is_cell(result) && (result = kan_immutable(result)) == NULL))
        return NULL;
    /* The postfunction of an inner call may have stored this very object already. */
    KanValue *earlier = NULL;
    if (stored != kan_cache_stores(call->cat, call->op) &&
        (found = kan_cache_find(call->cat, call->op, &key, &earlier)) != KAN_FALSE)
        return found == KAN_TRUE ? earlier : NULL;
    kan_cache_store(call->cat, call->op, &key, result);
    return result;
}

static G_GNUC_NO_INLINE KanValue *not_computable(const KanInvocation *call) {
    const char *hint = kan_routes_hint(call->cat, call->op);
    kan_refuse(call, KAN_ERROR_NOT_COMPUTABLE,
               "the category cannot compute it, as it was not added and cannot be derived%s%s%s",
               hint != NULL ? "; " : "", hint != NULL ? hint : "",
               call->cat->finalized ? "" : " (the category is not finalized yet)");
    return NULL;
}

static KanValue *answer(const KanInvocation *call) {
    if (!has_plain_cells(call) && !kan_check_argument_kinds(call))
        return NULL;
    if (call->op->property != NULL) {
        KanKnown known = kan_property_state(call->args[0], call->op->property);
        if (known != KAN_UNKNOWN) {
            begin(call, KAN_STAGE_CACHE_HIT);
            return known == KAN_KNOWN_TRUE ? KAN_TRUE_VALUE : KAN_FALSE_VALUE;
        }
    }
    const KanSlot *slot = kan_slot(call->cat, call->op);
    if (G_UNLIKELY(slot->route == KAN_ROUTE_NONE)) {
        if (kan_seek_more_routes != NULL)
            kan_seek_more_routes();
        if (!kan_may_attempt(call->cat, call->op))
            return not_computable(call);
        slot = kan_peek_slot(call->cat, call->op->id);
    }
    return slot->caching == KAN_CACHE_NONE ? run_stages(call) : run_cached(call);
}

static G_GNUC_NO_INLINE KanValue *run_any_call(const KanInvocation *call) {
    if (call->cat == NULL) {
        kan_note_null(call->op->name);
        return NULL;
    }
    if (!kan_may_go_on())
        return NULL;
    size_t mark = kan_mark();
    begin(call, KAN_STAGE_ENTER);
    KanValue *result = answer(call);
    begin(call, result != NULL ? KAN_STAGE_LEAVE : KAN_STAGE_FAIL);
    return kan_unwind(mark, result);
}

/* Whether nobody watches the call, and its cache, redirect, prefunction and postfunction have nothing left
 * to do. So it is with most calls of the cheap operations, for which the pipeline's own cost counts. */
static inline bool is_simple(const KanInvocation *call) {
    const KanCategory *cat = call->cat;
    if (!call->op->simple || cat == NULL || cat->settled_at != kan_table_epoch ||
        cat->checks == KAN_CHECKS_FULL || kan_observer != NULL)
        return false;
    const KanSlot *slot = kan_peek_slot(cat, call->op->id);
    return slot->caching == KAN_CACHE_NONE && slot->route != KAN_ROUTE_NONE && has_plain_cells(call) &&
           ends_are_identical(call);
}

KanValue *kan_run_op(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    const KanInvocation call = {cat, op, args};
    if (!is_simple(&call))
        return run_any_call(&call);
    if (!kan_may_go_on())
        return NULL;
    size_t mark = kan_mark();
    KanValue *result = function(&call);
    if (G_UNLIKELY(!is_plainly_right(&call, result)))
        result = result == NULL ? NULL : finish(&call, result);
    else if (cat->logic && !kan_theorems_apply(cat, op, args, result))
        result = NULL;
    return kan_unwind(mark, result);
}

KanValue *kan_apply(KanCategory *cat, const KanOp *op, size_t argc, KanValue *const *argv) {
    if (KAN_MISSING(op) || !kan_check_arity(op->name, op->signature.count, op->signature.count, argc))
        return NULL;
    return kan_run_op(cat, op, argv);
}

KanValue *kan_run_added(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    kan_slot(cat, op);
    return run_added(&(KanInvocation){cat, op, args});
}

bool kan_check_arguments(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    const KanInvocation call = {cat, op, args};
    return kan_check_argument_kinds(&call) && kan_check_argument_ends(&call);
}

bool kan_check_result(KanCategory *cat, const KanOp *op, KanValue *const *args, KanValue *result) {
    const KanInvocation call = {cat, op, args};
    bool loose = false;
    return !KAN_MISSING(result) && (result = kan_check_result_kind(&call, result, &loose)) != NULL &&
           kan_join_result(cat, op->signature.result, result) && has_right_ends(&call, result);
}
