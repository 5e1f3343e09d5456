#include "cap/laws/trial.h"
#include "cap/category/routes.h"
#include "cap/install/pipeline.h"
#include "cap/laws/watch.h"
#include "cap/table/op_ids.h"
#include "core/collections/list.h"

#include <string.h>

/* How often a condition is attempted before the case is given up, and how deep ways may call on ways. */
#define CONDITION_TRIES 8
#define MAX_WAY_DEPTH 2

/* ---- The calls that a law makes itself ---- */

bool kan_given_arguments_from(const KanWitness *plain, KanValue **args) {
    const KanSignature *signature = &plain->op->with_given->signature;
    const KanSort *result = signature->result;
    for (size_t i = 0, next = 0; i < signature->count; i++) {
        const char *name = signature->params[i].name;
        if (signature->params[i].given == NULL)
            args[i] = plain->args[next++];
        else if (result->source != NULL && result->source->name == name)
            args[i] = kan_value(kan_source(kan_as_morphism(plain->result)));
        else if (result->range != NULL && result->range->name == name)
            args[i] = kan_value(kan_range(kan_as_morphism(plain->result)));
        else
            return false;
    }
    return true;
}

KanValue *kan_run_route(KanCategory *cat, const KanOp *op, const KanDerivation *derivation,
                        KanValue *const *args) {
    if (!kan_check_arguments(cat, op, args))
        return NULL;
    KanValue *result =
        derivation != NULL ? kan_derivation_run(derivation, cat, args) : kan_run_watched(cat, op, args);
    return kan_check_result(cat, op, args, result) ? result : NULL;
}

KanValue *kan_run_forced(KanCategory *cat, const KanDerivation *forced, KanWitness *call) {
    const KanOp *target = forced->target;
    KanValue *given[KAN_MAX_PARAMS];
    if (target == call->op)
        return kan_run_route(cat, target, forced, call->args);
    call->result = kan_run_op(cat, call->op, call->args);
    return call->result != NULL && kan_given_arguments_from(call, given)
               ? kan_run_route(cat, target, forced, given)
               : NULL;
}

bool kan_is_forced(const KanDerivation *forced, const KanOp *op) {
    return forced != NULL && (forced->target == op || forced->target == op->with_given);
}

static KanValue *call(KanCaller *caller, KanCategory *cat, const KanOp *op, KanValue *const *args) {
    KanTrial *trial = (KanTrial *)caller;
    KanWitness witness = {.op = op};
    memcpy(witness.args, args, op->signature.count * sizeof *args);
    bool tested = cat == trial->deck.cat && kan_law_tests(trial->law, op);
    bool forced = tested && kan_is_forced(trial->forced, op);
    trial->forced_runs += forced;
    witness.result = forced ? kan_run_forced(cat, trial->forced, &witness) : kan_run_op(cat, op, args);
    if (witness.result != NULL && tested && trial->witness_count < KAN_MAX_WITNESSES)
        trial->witnesses[trial->witness_count++] = witness;
    if (op->id == KAN_OP_IS_CONGRUENT_FOR_MORPHISMS || op->id == KAN_OP_IS_EQUAL_FOR_OBJECTS)
        for (size_t i = 0; i < 2; i++)
            trial->unequal[i] = witness.result == kan_bool(false) ? args[i] : NULL;
    return witness.result;
}

/* ---- Steps ---- */

/* A law, or a way on behalf of one, with the values that it has so far. */
typedef struct {
    KanTrial *trial;
    const KanLaw *law;
    KanBindings *bindings;
    size_t depth;
} LawFrame;

static bool is_interrupted(void) {
    return kan_error_is(KAN_ERROR_INTERRUPTED);
}

bool kan_step_inputs(const KanLaw *law, const KanStep *step, KanBindings *bindings, KanValue **inputs) {
    for (size_t i = 0; i < step->input_count; i++) {
        const char *name = law->inputs.params[i].name;
        if ((inputs[i] = kan_binding(bindings, name)) == NULL) {
            kan_set_error(KAN_ERROR_ARGUMENT, "an empty list leaves %s open", name);
            return false;
        }
    }
    return true;
}

static KanValue *evaluate(const LawFrame *frame, const KanStep *step) {
    KanValue *inputs[KAN_MAX_INPUTS];
    if (!kan_step_inputs(frame->law, step, frame->bindings, inputs))
        return NULL;
    KanTrial *trial = frame->trial;
    if (trial->building)
        return kan_formula_run(step->formula, trial->deck.cat, inputs);
    trial->unequal[0] = NULL;
    return kan_formula_run_through(step->formula, trial->deck.cat, inputs, &trial->caller);
}

static KanVerdict run_steps(const LawFrame *frame);

/* NULL stands for drawing blindly, which has the chance of one way. */
static const KanLaw *choose_way(const LawFrame *frame, const KanStep *condition) {
    const GPtrArray *ways = frame->trial->ways;
    const KanLaw *chosen = NULL;
    for (size_t i = 0, seen = 1; frame->depth < MAX_WAY_DEPTH && i < ways->len; i++) {
        const KanLaw *way = ways->pdata[i];
        if (g_str_equal(kan_law_step(way, way->steps->len - 1)->pattern, condition->pattern) &&
            kan_random_below(++seen) == 0)
            chosen = way;
    }
    return chosen;
}

static void hand_over(const KanBindings *from, const char *name, KanBindings *to, const char *new_name) {
    KanValue *value = kan_binding(from, name);
    if (value != NULL && kan_binding(to, new_name) == NULL)
        kan_set_binding(to, new_name, value);
}

/* Tells the way of a variable that is bound already, or of those of its ends that are. */
static void brief(const LawFrame *frame, const char *name, const LawFrame *way, const char *way_name) {
    const KanVariable *outer = kan_law_variable(frame->law, name);
    const KanVariable *inner = kan_law_variable(way->law, way_name);
    hand_over(frame->bindings, name, way->bindings, way_name);
    if (outer != NULL && inner != NULL && outer->sort->kind == KAN_SORT_MORPHISM &&
        inner->sort->kind == KAN_SORT_MORPHISM) {
        hand_over(frame->bindings, outer->sort->source->name, way->bindings, inner->sort->source->name);
        hand_over(frame->bindings, outer->sort->range->name, way->bindings, inner->sort->range->name);
    }
}

static bool go_way(const LawFrame *frame, const KanStep *condition, const KanLaw *way) {
    const GPtrArray *holes = condition->holes;
    const GPtrArray *way_holes = kan_law_step(way, way->steps->len - 1)->holes;
    LawFrame inner = {frame->trial, way, &(KanBindings){0}, frame->depth + 1};
    for (size_t i = 0; i < holes->len; i++)
        brief(frame, holes->pdata[i], &inner, way_holes->pdata[i]);
    bool fits = run_steps(&inner) == KAN_CASE_HELD;
    for (size_t i = 0; fits && i < holes->len; i++) {
        const KanVariable *variable = kan_law_variable(frame->law, holes->pdata[i]);
        if (variable != NULL && kan_binding(frame->bindings, variable->name) == NULL)
            fits = kan_bind(frame->bindings, variable, kan_binding(inner.bindings, way_holes->pdata[i]));
    }
    return fits;
}

/* A way only proposes. The condition decides, so a way may rest on operations that are wrong. */
static bool propose(const LawFrame *frame, const KanStep *step) {
    KanTrial *trial = frame->trial;
    bool was_building = trial->building;
    trial->building = true;
    const KanLaw *way = step->formula != NULL ? choose_way(frame, step) : NULL;
    bool found = way == NULL || go_way(frame, step, way);
    for (size_t i = step->first; found && i < step->end; i++)
        found = kan_draw(&trial->deck, frame->bindings, &frame->law->variables[i]);
    trial->building = was_building;
    return found;
}

static KanVerdict run_given(const LawFrame *frame, const KanStep *step) {
    const KanBindings before = *frame->bindings;
    size_t witness_count = frame->trial->witness_count;
    for (size_t i = 0; i < (frame->depth == 0 ? CONDITION_TRIES : 2) && !is_interrupted(); i++) {
        kan_clear_error();
        if (propose(frame, step) && (step->formula == NULL || evaluate(frame, step) == kan_bool(true))) {
            kan_clear_error();
            return KAN_CASE_HELD;
        }
        *frame->bindings = before;
        frame->trial->witness_count = witness_count;
        frame->trial->raiser = NULL;
    }
    return KAN_CASE_REJECTED;
}

static KanVerdict run_binding(const LawFrame *frame, const KanStep *step) {
    const KanVariable *variable = &frame->law->variables[step->first];
    KanValue *value = evaluate(frame, step);
    if (value != NULL && step->kind == KAN_STEP_PICK) {
        KanList *list = kan_as_list(value);
        if (list != NULL && kan_list_length(list) == 0)
            return KAN_CASE_REJECTED;
        value = kan_list_get(list, 1 + kan_random_below(kan_list_length(list)));
    }
    if (value == kan_fail() && variable->sort->kind == KAN_SORT_MORPHISM)
        return KAN_CASE_REJECTED;
    if (value != NULL && kan_bind(frame->bindings, variable, value))
        return KAN_CASE_HELD;
    if (kan_last_error() == NULL)
        kan_set_error(KAN_ERROR_FAILED, "%s does not have the source, range or length that the law states",
                      variable->name);
    return KAN_CASE_BROKEN;
}

static KanVerdict run_step(const LawFrame *frame, const KanStep *step) {
    switch (step->kind) {
    case KAN_STEP_GIVEN:
        return run_given(frame, step);
    case KAN_STEP_LET:
    case KAN_STEP_PICK:
        return run_binding(frame, step);
    case KAN_STEP_MEETS:
        return KAN_CASE_HELD;
    default:
        break;
    }
    KanTruth truth = kan_to_truth(evaluate(frame, step));
    if (truth == KAN_TRUE)
        return KAN_CASE_HELD;
    return truth == KAN_FALSE && step->kind == KAN_STEP_ASSUME ? KAN_CASE_REJECTED : KAN_CASE_BROKEN;
}

static KanVerdict run_steps(const LawFrame *frame) {
    KanVerdict verdict = KAN_CASE_HELD;
    for (size_t i = 0; verdict == KAN_CASE_HELD && i < frame->law->steps->len; i++) {
        const KanStep *step = kan_law_step(frame->law, i);
        if (frame->depth == 0)
            frame->trial->last_step = step;
        verdict = run_step(frame, step);
    }
    return verdict;
}

KanVerdict kan_trial_run(KanTrial *trial) {
    trial->caller.call = call;
    return run_steps(&(LawFrame){trial, trial->law, &trial->bindings, 0});
}

/* ---- Well-definedness ---- */

KanTruth kan_seems_well_defined(KanValue *value) {
    if (kan_is_cell(value)) {
        const KanOp *op = kan_op_at(kan_is_object(value)     ? KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS
                                    : kan_is_morphism(value) ? KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS
                                                             : KAN_OP_IS_WELL_DEFINED_FOR_TWO_CELLS);
        KanCategory *cat = kan_category_of(value);
        if (cat == NULL || !kan_computes(cat, op))
            return KAN_TRUE;
        /* The route is asked, since theorems of an earlier computation may have told the cell. */
        return kan_to_truth(kan_run_route(cat, op, kan_slot(cat, op)->derivation, &value));
    }
    KanList *list = kan_is_plain_list(value) ? (KanList *)value : NULL;
    KanTruth all = KAN_TRUE;
    for (size_t i = 1; all == KAN_TRUE && i <= kan_list_length(list); i++)
        all = kan_seems_well_defined(kan_list_get(list, i));
    return all;
}

bool kan_trial_had_valid_input(const KanTrial *trial) {
    for (size_t s = 0; s < trial->law->steps->len; s++) {
        const KanStep *step = kan_law_step(trial->law, s);
        for (size_t i = step->first; step->kind == KAN_STEP_GIVEN && i < step->end; i++) {
            KanValue *value = kan_binding(&trial->bindings, trial->law->variables[i].name);
            if (value != NULL && kan_seems_well_defined(value) == KAN_FALSE)
                return false;
        }
    }
    return true;
}
