/* Puts the solver's answer into a category's slots, and runs what it chose. */
#include "cap/category/routes.h"

#include "cap/derive/recall.h"
#include "cap/derive/state.h"
#include "cap/install/pipeline.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"
#include "core/objects/attribute.h"

#include <kan/data.h>

static void read_category(KanSolver *solver, KanCategory *cat) {
    solver->category = cat;
    for (const KanSlot *slot = cat->slots; slot != NULL && slot < cat->slots + cat->slot_count; slot++) {
        if (slot->op->id >= solver->op_count)
            continue;
        solver->added[slot->op->id] = slot->added_weight;
        solver->no_pair[slot->op->id] = slot->no_pair;
    }
    for (size_t id = 0; id < solver->property_count; id++)
        solver->holds[id] = kan_category_is(cat, kan_category_property_at(id));
    const GArray *installed = cat->routes ? kan_installed_bundles(cat) : NULL;
    for (size_t i = 0; installed && i < installed->len; i++)
        solver->installed[g_array_index(installed, size_t, i)] = true;
}

static void read_answer(KanSolver *solver, const KanCategory *cat) {
    for (const KanSlot *slot = cat->slots; slot != NULL && slot < cat->slots + cat->slot_count; slot++) {
        if (slot->route == KAN_ROUTE_NONE || slot->op->id >= solver->op_count)
            continue;
        solver->weight[slot->op->id] = slot->weight;
        solver->route[slot->op->id] = slot->derivation;
    }
}

/* A solver with the answer that the category has found already. */
static KanSolver *answer_of(KanCategory *cat) {
    kan_slot(cat, kan_op_at(0));
    KanSolver *solver = kan_solver_new();
    read_category(solver, cat);
    read_answer(solver, cat);
    return solver;
}

static void read_bases(KanSolver *solver, KanCategory *cat) {
    solver->builder = cat->builder;
    solver->base_count = cat->bases->length;
    solver->own_bases = g_ptr_array_new();
    for (size_t i = 1; i <= solver->base_count; i++) {
        KanCategory *base = kan_category_at(cat, i, false);
        KanSolver *answer = answer_of(base);
        if (base->range && base->range != base)
            answer->own_range = answer_of(base->range);
        answer->range = base->range == base ? answer : answer->own_range;
        g_ptr_array_add(solver->own_bases, answer);
    }
    solver->bases = (const KanSolver **)solver->own_bases->pdata;
}

/* Linearity over another ring is of no use to a formula. */
static void forget_linearity(KanSolver *range) {
    const KanCategoryProperty *linear = kan_find_category_property("IsLinearCategoryOverCommutativeSemiring");
    for (size_t id = 0; id < range->property_count; id++) {
        const KanCategoryProperty *property = kan_category_property_at(id);
        if (range->holds[id] && (property == linear || g_ptr_array_find(property->implies, linear, NULL)))
            range->holds[id] = false;
    }
}

static KanSolver *question_of(KanCategory *cat) {
    KanSolver *solver = kan_solver_new();
    if (!solver)
        return NULL;
    read_category(solver, cat);
    if (cat->builder)
        read_bases(solver, cat);
    if (cat->range && cat->range != cat)
        solver->own_range = answer_of(cat->range);
    if (cat->range && solver->own_range && cat->ring != cat->range->ring)
        forget_linearity(solver->own_range);
    solver->range = cat->range == cat ? solver : solver->own_range;
    return solver;
}

KanSolver *kan_solver_of(KanCategory *cat) {
    KanSolver *solver = question_of(cat);
    if (!solver)
        return NULL;
    kan_solver_inherit(solver);
    kan_solver_recall(solver, kan_solver_search);
    return solver;
}

static KanRouteKind kind_of_route(const KanSlot *slot) {
    if (slot->derivation && kan_is_constructor_primitive(slot->derivation))
        return KAN_ROUTE_PRIMITIVE;
    if (slot->derivation)
        return slot->derivation->bundle ? KAN_ROUTE_FINAL : KAN_ROUTE_DERIVED;
    if (slot->weight == KAN_NO_WEIGHT)
        return KAN_ROUTE_NONE;
    return slot->not_primitive ? KAN_ROUTE_DERIVED : KAN_ROUTE_PRIMITIVE;
}

/* A category keeps the bundles that it has, whatever is declared later: its objects must not change. */
static void remember_bundles(KanCategory *cat, const KanSolver *solver) {
    GArray *installed = g_array_set_size(kan_installed_bundles(cat), 0);
    for (size_t id = 0; id < solver->bundle_count; id++)
        if (solver->installed[id])
            g_array_append_val(installed, id);
}

static void write_answer(KanCategory *cat, const KanSolver *solver) {
    size_t missing = 0, ids = 0;
    for (size_t op = 0; op < solver->op_count; op++) {
        if (solver->weight[op] != KAN_NO_WEIGHT) {
            missing += kan_peek_slot(cat, op)->op == NULL;
            ids = op + 1;
        }
    }
    kan_reserve_slots(cat, missing, ids);
    for (size_t op = 0; op < MIN(solver->op_count, cat->place_count); op++) {
        if (solver->weight[op] == KAN_NO_WEIGHT && cat->places[op] == 0)
            continue;
        KanSlot *slot = kan_raw_slot(cat, kan_op_at(op));
        if (slot->added_weight != solver->added[op]) {
            slot->added_weight = solver->added[op];
            slot->form = KAN_ADDED_UNTYPED;
            slot->function = (KanTypedFunction)cat->builder->forward;
        }
        slot->weight = solver->weight[op];
        slot->derivation = solver->route[op];
        slot->route = kind_of_route(slot);
    }
}

/* Frees the solver. */
static bool choose(KanCategory *cat, KanSolver *solver, bool final) {
    if (!solver)
        return false;
    if (final) {
        kan_solver_recall(solver, kan_solver_finalize);
        remember_bundles(cat, solver);
    }
    write_answer(cat, solver);
    cat->attempts_chosen = false;
    kan_solver_free(solver);
    return true;
}

/* Tells the category the properties that it has from its bases. Returns whether one was new to it. */
static bool write_properties(KanCategory *cat, const KanSolver *solver) {
    bool news = false;
    GError *earlier = kan_take_error();
    /* The strong ones come last in the table, and bring many others with them. */
    for (size_t id = solver->property_count; id-- > 0;) {
        const KanCategoryProperty *property = kan_category_property_at(id);
        if (solver->holds[id] && !kan_category_is(cat, property))
            news |= kan_set_property(&cat->header, property->property, true);
    }
    kan_restore_error(earlier);
    return news;
}

void kan_routes_choose(KanCategory *cat) {
    KanSolver *solver = kan_solver_of(cat);
    /* Properties may imply another together, which only the object system knows. */
    if (solver && cat->builder && write_properties(cat, solver)) {
        kan_solver_free(solver);
        solver = kan_solver_of(cat);
    }
    choose(cat, solver, cat->routes != NULL);
}

bool kan_routes_finalize(KanCategory *cat) {
    KanSolver *solver = question_of(cat);
    if (solver)
        read_answer(solver, cat);
    return choose(cat, solver, true);
}

static void choose_attempts(KanCategory *cat);

/* Makes the answer of a base or a range category include its unlisted routes. */
static void read_attempts(KanSolver *answer) {
    KanCategory *cat = answer->category;
    choose_attempts(cat);
    for (size_t i = 0; i < cat->slot_count; i++)
        if (cat->slots[i].route == KAN_ROUTE_NONE && cat->slots[i].may_attempt)
            answer->weight[cat->slots[i].op->id] = KAN_STANDARD_WEIGHT;
    if (answer->own_range)
        read_attempts(answer->own_range);
}

static void choose_attempts(KanCategory *cat) {
    kan_slot(cat, kan_op_at(0));
    KanSolver *solver = cat->attempts_chosen ? NULL : question_of(cat);
    if (!solver)
        return;
    for (size_t i = 0; solver->own_bases && i < solver->own_bases->len; i++)
        read_attempts(solver->own_bases->pdata[i]);
    if (solver->own_range)
        read_attempts(solver->own_range);
    kan_solver_solve(solver);
    kan_solver_add_unlisted(solver);
    for (size_t op = 0; op < solver->op_count; op++) {
        const KanSlot *known = kan_peek_slot(cat, op);
        bool may_attempt = known->route == KAN_ROUTE_NONE && solver->weight[op] != KAN_NO_WEIGHT;
        if (!may_attempt && !known->may_attempt)
            continue;
        KanSlot *slot = kan_raw_slot(cat, kan_op_at(op));
        slot->may_attempt = may_attempt;
        slot->attempt = solver->route[op];
    }
    cat->attempts_chosen = true;
    kan_solver_free(solver);
}

bool kan_may_attempt(KanCategory *cat, const KanOp *op) {
    if (kan_computes(cat, op))
        return true;
    choose_attempts(cat);
    return kan_peek_slot(cat, op->id)->may_attempt;
}

KanValue *kan_run_attempt(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    const KanDerivation *attempt = kan_peek_slot(cat, op->id)->attempt;
    return attempt ? kan_derivation_run(attempt, cat, args) : cat->builder->forward(cat, op, args);
}

KanValue *kan_derivation_run(const KanDerivation *derivation, KanCategory *cat, KanValue *const *args) {
    if (G_UNLIKELY(!derivation->formula))
        return kan_call_with_category(derivation->function, cat, derivation->target, args, NULL);
    return kan_formula_run_through(derivation->formula, cat, args, NULL);
}

static bool leads_to(KanCategory *cat, const KanOp *op, const KanOp *other, GHashTable *seen) {
    if (op == other || op == other->with_given || op == other->without_given)
        return true;
    const KanDerivation *derivation = kan_slot(cat, op)->derivation;
    if (derivation == NULL || !g_hash_table_add(seen, (KanOp *)op))
        return false;
    for (size_t i = 0; i < derivation->use_count; i++) {
        const KanUse *use = &derivation->uses[i];
        if (!use->in_range && !use->base && leads_to(cat, use->op, other, seen))
            return true;
    }
    return false;
}

bool kan_route_leads_to(KanCategory *cat, const KanOp *op, const KanOp *other) {
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    return leads_to(cat, op, other, seen);
}
