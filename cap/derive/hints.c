/* What a category lacks for an operation, for the error that a call of it gives. */
#include "cap/category/routes.h"
#include "cap/derive/solver.h"

/* Lower is nearer. A category can be given an operation, but it cannot be given a property. */
static size_t distance(const KanSolver *solver, const KanDerivation *derivation) {
    size_t lacking = 0;
    for (size_t i = 0; i < derivation->use_count; i++)
        if (kan_solver_use_weight(solver, &derivation->uses[i]) == KAN_NO_WEIGHT)
            lacking += derivation->uses[i].in_range && !solver->range ? 3 : 2;
    for (size_t i = 0; i < derivation->condition_count; i++)
        lacking += kan_solver_meets(solver, &derivation->conditions[i]) ? 0 : 3;
    return lacking;
}

/* A morphism between the results of two different constructions. */
static bool is_comparison(const KanOp *op) {
    const KanTerm *source = op->signature.result->source, *range = op->signature.result->range;
    return source && range && source->kind == KAN_TERM_CALL && range->kind == KAN_TERM_CALL &&
           source->name != range->name && !op->with_given;
}

/* It is no help to hear of an operation that rests on the missing one: one that `supplied`, which has that as
 * a primitive, can compute, one that must be given an object, or a comparison of two constructions. */
static bool begs_the_question(const KanSolver *solver, const KanSolver *supplied,
                              const KanDerivation *derivation) {
    for (size_t i = 0; i < derivation->use_count; i++) {
        const KanUse *use = &derivation->uses[i];
        if (kan_solver_use_weight(solver, use) != KAN_NO_WEIGHT ||
            use->op == derivation->target->without_given)
            continue;
        if (kan_solver_use_weight(supplied, use) != KAN_NO_WEIGHT || use->op->without_given ||
            is_comparison(use->op))
            return true;
    }
    return false;
}

static const KanDerivation *nearest(const KanSolver *solver, const KanOp *op) {
    const GPtrArray *derivations = kan_derivations_of(op);
    const KanDerivation *best = NULL;
    KanSolver *supplied = kan_solver_new();
    kan_solver_copy(supplied, solver);
    kan_solver_add(supplied, op, KAN_STANDARD_WEIGHT);
    for (size_t i = 0; i < derivations->len; i++) {
        const KanDerivation *derivation = derivations->pdata[i];
        if (begs_the_question(solver, supplied, derivation) || derivation->bundle || derivation->unlisted ||
            distance(solver, derivation) == 0)
            continue;
        if (!best || distance(solver, derivation) < distance(solver, best))
            best = derivation;
    }
    kan_solver_free(supplied);
    return best;
}

static const char *lacks_text(const KanSolver *solver, const KanDerivation *derivation) {
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    const char *const homes[] = {"", " in the range category of a Hom structure"};
    for (size_t i = 0; i < derivation->use_count; i++) {
        const KanUse *use = &derivation->uses[i];
        if (kan_solver_use_weight(solver, use) == KAN_NO_WEIGHT)
            g_ptr_array_add(parts, (char *)kan_scoped_printf("%s%s", use->op->name, homes[use->in_range]));
    }
    for (size_t i = 0; i < derivation->condition_count; i++) {
        const KanCondition *condition = &derivation->conditions[i];
        if (!kan_solver_meets(solver, condition))
            g_ptr_array_add(parts, (char *)kan_scoped_printf("the property %s%s", condition->property->name,
                                                             homes[condition->in_range]));
    }
    GString *text = g_string_new("it would follow from ");
    for (size_t i = 0; i < parts->len; i++)
        g_string_append_printf(text, "%s%s",
                               i == 0               ? ""
                               : i + 1 < parts->len ? ", "
                                                    : " and ",
                               (const char *)parts->pdata[i]);
    return kan_scoped_text(g_string_free(text, FALSE));
}

const char *kan_routes_hint(KanCategory *cat, const KanOp *op) {
    KanSolver *solver = kan_solver_of(cat);
    if (!solver)
        return NULL;
    kan_solver_finalize(solver);
    const KanDerivation *derivation = nearest(solver, op);
    const char *hint = derivation ? lacks_text(solver, derivation) : NULL;
    if (solver->weight[op->id] != KAN_NO_WEIGHT)
        hint = "it will be derived when the category is finalized";
    kan_solver_free(solver);
    return hint;
}
