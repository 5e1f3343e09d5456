#include "cap/prove/steps.h"

#include "cap/category/routes.h"
#include "cap/install/pipeline.h"
#include "cap/prove/prove.h"
#include "core/memory/errors.h"
#include "core/memory/heap.h"

#include <string.h>

/* ---- The calls that a law makes itself ---- */

static bool is_defined(KanWorld *world, const KanOp *op, KanValue *const *args) {
    if (!kan_check_arguments(world->cat, op, args))
        return false;
    KanTruth holds = kan_precondition_holds(world->cat, op, args);
    if (holds == KAN_FALSE) {
        world->is_undefined = true;
        kan_set_error(KAN_ERROR_ARGUMENT, "%s requires %s", op->name, op->record.precondition);
    }
    return holds == KAN_TRUE;
}

static KanValue *call(KanCaller *caller, KanCategory *cat, const KanOp *op, KanValue *const *args) {
    KanArgument *argument = (KanArgument *)caller;
    if (!is_defined(argument->world, op, args))
        return NULL;
    const KanDerivation *forced = argument->forced;
    if (!kan_is_forced(forced, op) || !kan_law_tests(argument->law, op))
        return kan_run_op(cat, op, args);
    argument->ran_forced = true;
    KanWitness witness = {.op = op};
    memcpy(witness.args, args, op->signature.count * sizeof *args);
    return kan_run_forced(cat, forced, &witness);
}

static KanValue *evaluate(KanArgument *argument, const KanStep *step) {
    KanValue *inputs[KAN_MAX_INPUTS];
    if (!kan_step_inputs(argument->law, step, &argument->bindings, inputs))
        return NULL;
    return kan_formula_run_through(step->formula, argument->world->cat, inputs, &argument->caller);
}

/* ---- Given values are as general as can be. `at` has the positions i and j, from 1. ---- */

static size_t length_over(KanArgument *argument, char loop) {
    KanBindings *bindings = &argument->bindings;
    size_t index = loop == 'j';
    if (!bindings->has_length[index]) {
        argument->has_lists = bindings->has_length[index] = true;
        bindings->length[index] = kan_world_choose(argument->world, KAN_LONGEST_PROVED_LIST + 1);
    }
    return bindings->length[index];
}

/* The object that an end names; for an entry, their list. */
static KanValue *named_end(KanArgument *argument, const KanTerm *end) {
    KanValue *value = kan_binding(&argument->bindings, end->name);
    if (value != NULL)
        return value;
    KanList *list = kan_list();
    for (size_t i = 1; end->kind == KAN_TERM_ENTRY && i <= length_over(argument, end->index[0]); i++)
        kan_list_add(list, kan_generic_object(argument->world, kan_scoped_printf("%s[%zu]", end->name, i)));
    value = end->kind == KAN_TERM_ENTRY ? kan_value(list)
                                        : kan_value(kan_generic_object(argument->world, end->name));
    return kan_set_binding(&argument->bindings, end->name, value) ? value : NULL;
}

static KanObject *end_at(KanArgument *argument, const KanTerm *end, const size_t *at) {
    KanValue *value = named_end(argument, end);
    return kan_as_object(
        end->kind == KAN_TERM_ENTRY ? kan_list_get(kan_as_list(value), at[end->index[0] == 'j']) : value);
}

static KanValue *generic(KanArgument *argument, const KanSort *sort, const char *name, size_t *at) {
    if (sort->home != KAN_HOME_OWN)
        return kan_error(KAN_ERROR_NOT_COMPUTABLE, "%s belongs to a Hom structure", name);
    if (sort->kind == KAN_SORT_OBJECT)
        return kan_value(kan_generic_object(argument->world, name));
    if (sort->kind == KAN_SORT_MORPHISM) {
        KanObject *source = end_at(argument, sort->source, at), *range = end_at(argument, sort->range, at);
        return source && range ? kan_value(kan_generic_morphism(argument->world, name, source, range)) : NULL;
    }
    if (sort->kind != KAN_SORT_LIST)
        return kan_error(KAN_ERROR_NOT_COMPUTABLE, "%s is any number, and only cells can be given", name);
    KanList *list = kan_list();
    for (size_t i = 1; list != NULL && i <= length_over(argument, sort->loop); i++) {
        at[sort->loop == 'j'] = i;
        list = kan_list_add(list,
                            generic(argument, sort->entries[0], kan_scoped_printf("%s[%zu]", name, i), at));
    }
    return kan_value(list);
}

static KanVerdict bind(KanArgument *argument, const KanVariable *variable, KanValue *value) {
    if (value != NULL && kan_bind(&argument->bindings, variable, value))
        return KAN_CASE_HELD;
    if (kan_last_error() == NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "%s does not have the source, range or length that the law states",
                      variable->name);
    return KAN_CASE_BROKEN;
}

/* Each entry has a world of its own. With `position`, the value is its place. */
static KanVerdict pick(KanArgument *argument, const KanVariable *variable, KanValue *from, bool position) {
    KanList *list = kan_as_list(from);
    if (list == NULL || kan_list_length(list) == 0)
        return list == NULL ? KAN_CASE_BROKEN : KAN_CASE_REJECTED;
    size_t place = 1 + kan_world_choose(argument->world, kan_list_length(list));
    return bind(argument, variable, position ? kan_int((int64_t)place) : kan_list_get(list, place));
}

static bool has_empty_list(KanArgument *argument, const KanSort *sort) {
    return sort->kind == KAN_SORT_LIST &&
           (length_over(argument, sort->loop) == 0 || has_empty_list(argument, sort->entries[0]));
}

static KanVerdict give(KanArgument *argument, const KanVariable *variable) {
    const KanSort *sort = variable->sort, *entry = kan_innermost_sort(sort);
    if (sort->kind == KAN_SORT_POSITION)
        return pick(argument, variable, kan_binding(&argument->bindings, sort->list), true);
    if (variable->nonempty && has_empty_list(argument, sort))
        return KAN_CASE_REJECTED;
    if (entry->kind == KAN_SORT_MORPHISM &&
        !(named_end(argument, entry->source) && named_end(argument, entry->range)))
        return KAN_CASE_BROKEN;
    return bind(argument, variable, generic(argument, sort, variable->name, (size_t[2]){0}));
}

/* ---- Steps ---- */

static KanVerdict run_step(KanArgument *argument, const KanStep *step) {
    const KanVariable *variables = argument->law->variables;
    if (step->kind == KAN_STEP_LET)
        return bind(argument, &variables[step->first], evaluate(argument, step));
    if (step->kind == KAN_STEP_PICK)
        return pick(argument, &variables[step->first], evaluate(argument, step), false);
    KanVerdict verdict = KAN_CASE_HELD;
    for (size_t i = step->first; verdict == KAN_CASE_HELD && i < step->end; i++)
        verdict = give(argument, &variables[i]);
    if (verdict != KAN_CASE_HELD || step->formula == NULL)
        return verdict;
    KanTruth truth = kan_to_truth(evaluate(argument, step));
    if (truth == KAN_TRUE)
        return KAN_CASE_HELD;
    /* As in kan check, input does not meet a `with` that is undefined for it. */
    bool is_unmet = truth == KAN_FALSE || (step->kind == KAN_STEP_GIVEN && argument->world->is_undefined);
    return is_unmet && step->kind != KAN_STEP_THEN ? KAN_CASE_REJECTED : KAN_CASE_BROKEN;
}

KanVerdict kan_argue(KanArgument *argument) {
    argument->caller.call = call;
    KanVerdict verdict = KAN_CASE_HELD;
    for (size_t i = 0; verdict == KAN_CASE_HELD && i < argument->law->steps->len; i++) {
        argument->last_step = kan_law_step(argument->law, i);
        verdict = run_step(argument, argument->last_step);
    }
    return verdict;
}
