/* The ends that a signature names by a call, as KernelObject( alpha ) is the source of a kernel embedding.
 * Standard checks compare them with what the cache knows; full checks compute them. */
#include "cap/cache/cache.h"
#include "cap/category/routes.h"
#include "cap/install/stages.h"

/* KAN_FALSE if the call does not tell, or the category cannot compute it. */
static KanTruth evaluate(const KanInvocation *call, const KanTerm *term, bool of_result, KanValue **value) {
    static const size_t no_loops[2] = {0, 0};
    if (term->kind != KAN_TERM_CALL)
        return (*value = kan_term_in_call(call, term, no_loops)) != NULL ? KAN_TRUE : KAN_FALSE;
    const KanOp *op = kan_op_of_term(term);
    /* An object that is read off the operation under test is no evidence about that. */
    if (op == NULL || !kan_computes(call->cat, op) ||
        (of_result && kan_route_leads_to(call->cat, op, call->op)))
        return KAN_FALSE;
    KanValue *args[KAN_MAX_PARAMS];
    for (size_t i = 0; i < term->count; i++) {
        KanTruth known = evaluate(call, term->arguments[i], of_result, &args[i]);
        if (known != KAN_TRUE)
            return known;
    }
    return (*value = kan_run_op(call->cat, op, args)) != NULL ? KAN_TRUE : KAN_FAILED;
}

typedef enum { OF_ARGUMENT, OF_RESULT, OF_RESULT_IF_KNOWN } Scrutiny;

static bool check_end(const KanInvocation *call, Scrutiny scrutiny, const KanTerm *term, const char *end,
                      const char *name, KanCell *found) {
    if (term == NULL || term->kind != KAN_TERM_CALL)
        return true;
    KanValue *wanted = NULL;
    KanTruth known = scrutiny == OF_RESULT_IF_KNOWN ? kan_recall_object(call, term, &wanted)
                                                    : evaluate(call, term, scrutiny == OF_RESULT, &wanted);
    if (known != KAN_TRUE || !kan_is_a(wanted, &kan_object_class))
        return known != KAN_FAILED;
    KanTruth equal = kan_objects_may_be_equal(kan_cell(wanted), found);
    return equal == KAN_TRUE ||
           (equal == KAN_FALSE &&
            kan_refuse(call, scrutiny == OF_ARGUMENT ? KAN_ERROR_ARGUMENT : KAN_ERROR_RESULT,
                       "%s%s must be %s, which is %s, but it is %s", end, name, kan_term_text(term),
                       kan_glimpse(wanted), kan_glimpse(&found->header)));
}

static bool check_morphism(const KanInvocation *call, Scrutiny scrutiny, const KanSort *sort,
                           const char *name, KanValue *value) {
    return sort->kind != KAN_SORT_MORPHISM || !kan_is_a(value, &kan_morphism_class) ||
           (check_end(call, scrutiny, sort->source, "the source of ", name, kan_cell(value)->source) &&
            check_end(call, scrutiny, sort->range, "the range of ", name, kan_cell(value)->range));
}

static bool check_arguments(const KanInvocation *call) {
    for (size_t i = 0; i < call->op->signature.count; i++) {
        const KanParam *param = &call->op->signature.params[i];
        if (!check_end(call, OF_ARGUMENT, param->given, "", param->name, kan_cell(call->args[i])) ||
            !check_morphism(call, OF_ARGUMENT, param->sort, param->name, call->args[i]))
            return false;
    }
    return true;
}

/* The calls that a full check makes are not checked fully in turn, or two operations could ask each other
 * for ever. */
bool kan_check_fully(const KanInvocation *call) {
    const KanOpRecord *record = &call->op->record;
    call->cat->checks = KAN_CHECKS_STANDARD;
    KanTruth holds =
        record->precondition == NULL ? KAN_TRUE : kan_precondition_holds(call->cat, call->op, call->args);
    if (holds == KAN_FALSE)
        kan_refuse(call, KAN_ERROR_ARGUMENT, "it requires %s, which is false", record->precondition);
    bool fits =
        holds == KAN_TRUE && check_arguments(call) && kan_run_pre_hook(call, record->pre_function_full);
    call->cat->checks = KAN_CHECKS_FULL;
    return fits;
}

bool kan_check_computed_ends(const KanInvocation *call, KanValue *result) {
    KanChecks checks = call->cat->checks;
    call->cat->checks = MIN(checks, KAN_CHECKS_STANDARD);
    bool fits = check_morphism(call, checks == KAN_CHECKS_FULL ? OF_RESULT : OF_RESULT_IF_KNOWN,
                               call->op->signature.result, "the result", result);
    call->cat->checks = checks;
    return fits;
}
