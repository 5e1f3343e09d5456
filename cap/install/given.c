/* The universal objects that signatures name: the redirect and the postfunction of WithGiven pairs.
 * A universal object is known when the cache of its operation has it. */
#include "cap/cache/cache.h"
#include "cap/category/theorems.h"
#include "cap/install/stages.h"

/* A call of the WithGiven half, which names the objects, made from a call of the plain half. */
typedef struct {
    KanInvocation call;
    KanValue *args[KAN_MAX_PARAMS];
} GivenCall;

static void widen(GivenCall *wide, const KanInvocation *plain) {
    const KanOp *op = plain->op->with_given;
    wide->call = (KanInvocation){plain->cat, op, wide->args};
    for (size_t i = 0, next = 0; i < op->signature.count; i++)
        wide->args[i] = op->signature.params[i].given != NULL ? NULL : plain->args[next++];
}

const KanOp *kan_op_of_term(const KanTerm *term) {
    if (term->op == NULL && term->kind == KAN_TERM_CALL)
        ((KanTerm *)term)->op = kan_find_op(term->name);
    return term->op != NULL && term->op->signature.count == term->count ? term->op : NULL;
}

/* The operation of a term whose arguments all stand in the call; else NULL. */
static const KanOp *read_term(const KanInvocation *call, const KanTerm *term, KanValue **args) {
    static const size_t no_loops[2] = {0, 0};
    if (kan_op_of_term(term) == NULL || term->op->signature.result->kind != KAN_SORT_OBJECT)
        return NULL;
    for (size_t i = 0; i < term->count; i++)
        if ((args[i] = kan_term_in_call(call, term->arguments[i], no_loops)) == NULL)
            return NULL;
    return term->op;
}

/* Looks the term up in its cache. If it is not there and `object` is not NULL, that is stored. */
static KanTruth recall(const KanInvocation *call, const KanTerm *term, KanValue **known, KanValue *object) {
    KanValue *args[KAN_MAX_PARAMS];
    const KanOp *op = read_term(call, term, args);
    KanKey key;
    if (op == NULL || !kan_caches(call->cat, op))
        return KAN_FALSE;
    if (!kan_key_init(&key, term->count, args))
        return KAN_FAILED;
    KanTruth found = kan_cache_find(call->cat, op, &key, known);
    if (found != KAN_FALSE || object == NULL)
        return found;
    kan_cache_store(call->cat, op, &key, object);
    /* The cache answers for the object from now on, so it would never pass the logic stage. */
    return !call->cat->logic || kan_theorems_apply(call->cat, op, args, object) ? KAN_FALSE : KAN_FAILED;
}

KanTruth kan_recall_object(const KanInvocation *call, const KanTerm *term, KanValue **known) {
    return recall(call, term, known, NULL);
}

static bool is_added(const KanInvocation *call, const KanOp *op) {
    const KanSlot *slot = kan_peek_slot(call->cat, op->id);
    return slot->route != KAN_ROUTE_NONE && slot->derivation == NULL;
}

/* Were either half derived from the other, the redirect would go round in a circle or gain nothing. */
KanTruth kan_redirect_to_given(const KanInvocation *call, KanValue **result) {
    const KanOp *partner = call->op->with_given;
    if (!is_added(call, call->op) || !is_added(call, partner) || !kan_redirects(call->cat, call->op))
        return KAN_FALSE;
    GivenCall wide;
    widen(&wide, call);
    for (size_t i = 0; i < partner->signature.count; i++) {
        const KanTerm *given = partner->signature.params[i].given;
        KanTruth known = given == NULL ? KAN_TRUE : recall(&wide.call, given, &wide.args[i], NULL);
        if (known != KAN_TRUE)
            return known;
    }
    return (*result = kan_run_op(call->cat, partner, wide.args)) != NULL ? KAN_TRUE : KAN_FAILED;
}

/* Whether the object is an argument, or an end of one. */
static bool is_familiar(const KanInvocation *call, size_t except, const KanCell *object) {
    for (size_t i = 0; i < call->op->signature.count; i++) {
        const KanCell *cell = i != except && kan_is_cell(call->args[i]) ? kan_cell(call->args[i]) : NULL;
        if (cell != NULL && (cell == object || cell->source == object || cell->range == object))
            return true;
    }
    return false;
}

/* The end of the result at which the given parameter stands. A bare filter list does not say, but then the
 * one end that is new is the universal object. */
static KanValue *given_end(const KanInvocation *wide, size_t param, const KanCell *result) {
    const KanSort *sort = wide->op->signature.result;
    const char *name = wide->op->signature.params[param].name;
    if (sort->source != NULL && sort->source->name == name)
        return &result->source->header;
    if (sort->range != NULL && sort->range->name == name)
        return &result->range->header;
    bool old_source = is_familiar(wide, param, result->source);
    return old_source == is_familiar(wide, param, result->range)
               ? NULL
               : &(old_source ? result->range : result->source)->header;
}

/* A morphism between two given objects, such as a braiding, does not construct them. It is believed only if
 * it comes from a formula, whose parts have been checked. */
bool kan_store_given_objects(const KanInvocation *call, KanValue *result) {
    bool constructs = call->op->with_given->signature.count == call->op->signature.count + 1;
    if (!kan_is_a(result, &kan_morphism_class) || (!constructs && is_added(call, call->op)))
        return true;
    GivenCall wide;
    widen(&wide, call);
    for (size_t i = 0; i < wide.call.op->signature.count; i++) {
        const KanTerm *given = wide.call.op->signature.params[i].given;
        KanValue *known = NULL;
        if (given != NULL &&
            recall(&wide.call, given, &known, given_end(&wide.call, i, kan_cell(result))) == KAN_FAILED)
            return false;
    }
    return true;
}

KanTruth kan_recall_from_plain(const KanInvocation *call, KanValue **result) {
    const KanSignature *signature = &call->op->signature;
    const KanOp *plain = call->op->without_given;
    if (!kan_caches(call->cat, plain) || kan_peek_slot(call->cat, plain->cache_op->id)->cache == NULL)
        return KAN_FALSE;
    KanKey key;
    if (!kan_key_init(&key, plain->signature.count,
                      call->args + (signature->count - plain->signature.count - 1)))
        return KAN_FAILED;
    KanTruth found = kan_cache_find(call->cat, plain, &key, result);
    for (size_t i = 0; found == KAN_TRUE && i < signature->count; i++)
        if (signature->params[i].given != NULL &&
            (!kan_is_cell(*result) || given_end(call, i, kan_cell(*result)) != call->args[i]))
            found = KAN_FALSE;
    return found;
}
