#include "cap/report/closure.h"

typedef struct {
    guint conclusion;
    guint open_premises;
} Rule;

/* The facts of each storey are its operations, its properties, for each bundle its permission, and for each
 * that it is installed. */
struct KanClosure {
    const KanTower *open;
    size_t op_count, property_count, bundle_count;
    bool *known;
    GArray **awaited_by; /* for each fact, the indices of the rules with that premise */
    GArray *rules;
    guint *trail; /* the facts that became known, in order */
    size_t trail_length;
};

/* Stands for what no primitive at the bottom can change. */
enum { NEVER = G_MAXINT };

static size_t storey_size(const KanClosure *closure) {
    return closure->op_count + closure->property_count + 2 * closure->bundle_count;
}

static size_t fact_count(const KanClosure *closure) {
    return closure->open->storeys->len * storey_size(closure);
}

static size_t fact_of(const KanClosure *closure, const KanSolver *solver, size_t index) {
    guint storey = 0;
    return g_ptr_array_find(closure->open->storeys, solver, &storey) ? storey * storey_size(closure) + index
                                                                     : NEVER;
}

static size_t permission_of(const KanClosure *closure, const KanSolver *solver, const KanBundle *bundle) {
    return fact_of(closure, solver, closure->op_count + closure->property_count + bundle->id);
}

static size_t installation_of(const KanClosure *closure, const KanSolver *solver, const KanBundle *bundle) {
    return permission_of(closure, solver, bundle) + closure->bundle_count;
}

static Rule *rule_at(const KanClosure *closure, guint index) {
    return &g_array_index(closure->rules, Rule, index);
}

static void begin_rule(KanClosure *closure, size_t conclusion) {
    Rule rule = {(guint)conclusion, 0};
    g_array_append_val(closure->rules, rule);
}

static void add_premise(KanClosure *closure, size_t fact) {
    if (fact != NEVER && closure->known[fact])
        return;
    guint index = closure->rules->len - 1;
    if (fact != NEVER)
        g_array_append_val(closure->awaited_by[fact], index);
    rule_at(closure, index)->open_premises++;
}

static void add_op_premise(KanClosure *closure, const KanSolver *asked, const KanOp *op) {
    if (asked == NULL || op == NULL || asked->weight[op->id] == KAN_NO_WEIGHT)
        add_premise(closure, op != NULL ? fact_of(closure, asked, op->id) : NEVER);
}

/* A negation that is false stays so, and one that is true is taken to. */
static void add_conditions(KanClosure *closure, const KanSolver *solver, size_t count,
                           const KanCondition *conditions) {
    for (const KanCondition *condition = conditions; count > 0; count--, condition++) {
        const KanSolver *asked = kan_solver_at(solver, condition->base, condition->in_range);
        size_t index =
            condition->computes ? condition->computes->id : closure->op_count + condition->property->id;
        if (!kan_solver_meets(solver, condition))
            add_premise(closure, condition->negated ? NEVER : fact_of(closure, asked, index));
    }
}

static void add_needs(KanClosure *closure, const KanSolver *solver, const KanDerivation *derivation) {
    if (derivation->unlisted ||
        ((derivation->made & KAN_MADE_AS_PAIR) && !kan_solver_admits(solver, derivation)))
        add_premise(closure, NEVER);
    add_conditions(closure, solver, derivation->condition_count, derivation->conditions);
    for (const KanUse *use = derivation->uses; use < derivation->uses + derivation->use_count; use++)
        add_op_premise(closure, kan_solver_at(solver, use->base, use->in_range), use->op);
}

/* The properties at the bottom are fixed, which rules out most derivations there at once. */
static void add_derivations(KanClosure *closure, const KanSolver *solver, const GPtrArray *derivations) {
    for (guint i = 0; derivations != NULL && i < derivations->len; i++) {
        const KanDerivation *derivation = derivations->pdata[i];
        if (solver->weight[derivation->target->id] != KAN_NO_WEIGHT ||
            (solver == kan_tower_bottom(closure->open) && !kan_solver_admits(solver, derivation)))
            continue;
        begin_rule(closure, fact_of(closure, solver, derivation->target->id));
        add_needs(closure, solver, derivation);
        if (derivation->bundle != NULL)
            add_premise(closure, installation_of(closure, solver, derivation->bundle));
    }
}

static void add_bundle(KanClosure *closure, const KanSolver *solver, const KanBundle *bundle) {
    begin_rule(closure, installation_of(closure, solver, bundle));
    add_premise(closure, bundle->members->len > 0 ? permission_of(closure, solver, bundle) : NEVER);
    for (guint i = 0; i < bundle->members->len; i++)
        add_needs(closure, solver, bundle->members->pdata[i]);
}

static void add_inheritances(KanClosure *closure, const KanSolver *solver, const GArray *inheritances) {
    for (guint i = 0; inheritances != NULL && i < inheritances->len; i++) {
        const KanInheritance *inheritance = &g_array_index(inheritances, KanInheritance, i);
        const GPtrArray *implied = inheritance->property->implies;
        for (guint k = 0; k <= implied->len; k++) {
            const KanCategoryProperty *property =
                k < implied->len ? implied->pdata[k] : inheritance->property;
            begin_rule(closure, fact_of(closure, solver, closure->op_count + property->id));
            add_conditions(closure, solver, inheritance->condition_count, inheritance->conditions);
        }
    }
}

/* `richest` is the wrapper over a bottom that has everything, and so shows what it takes over at all. */
static void add_forwarding(KanClosure *closure, const KanSolver *solver, const KanSolver *richest) {
    bool opposite = solver->builder->opposite;
    for (size_t id = 0; id < closure->op_count; id++) {
        if (richest->added[id] == KAN_NO_WEIGHT)
            continue;
        begin_rule(closure, fact_of(closure, solver, id));
        for (size_t i = 0; i < solver->base_count; i++)
            add_op_premise(closure, solver->bases[i], opposite ? kan_op_at(id)->dual : kan_op_at(id));
    }
    for (size_t id = 0; id < closure->property_count; id++) {
        const KanCategoryProperty *property = kan_category_property_at(id);
        if (!richest->holds[id] || (opposite && property->dual == NULL))
            continue;
        begin_rule(closure, fact_of(closure, solver, closure->op_count + id));
        for (size_t i = 1; i <= solver->base_count; i++)
            add_conditions(closure, solver, 1,
                           &(KanCondition){.property = opposite ? property->dual : property, .base = i});
    }
}

static void add_storey(KanClosure *closure, const KanSolver *solver, const KanSolver *richest) {
    for (size_t id = 0; id < closure->op_count; id++)
        add_derivations(closure, solver, kan_derivations_of(kan_op_at(id)));
    for (size_t id = 0; id < closure->bundle_count; id++)
        add_bundle(closure, solver, kan_bundle_at(id));
    if (solver->builder == NULL)
        return;
    add_derivations(closure, solver, solver->builder->primitives);
    add_inheritances(closure, solver, solver->builder->inheritances);
    if (solver->builder->forward != NULL && solver != kan_tower_bottom(closure->open))
        add_forwarding(closure, solver, richest);
}

KanClosure *kan_closure_new(const KanTower *open) {
    const KanSolver *bottom = kan_tower_bottom(open);
    KanClosure *closure = g_new(KanClosure, 1);
    *closure =
        (KanClosure){open, bottom->op_count, bottom->property_count, .bundle_count = bottom->bundle_count};
    closure->known = g_new0(bool, fact_count(closure));
    closure->trail = g_new(guint, fact_count(closure));
    closure->awaited_by = g_new(GArray *, fact_count(closure));
    closure->rules = g_array_new(false, false, sizeof(Rule));
    for (size_t fact = 0; fact < fact_count(closure); fact++) {
        const KanSolver *solver = open->storeys->pdata[fact / storey_size(closure)];
        size_t id = fact % storey_size(closure), property = id - closure->op_count;
        closure->known[fact] = id < closure->op_count
                                   ? solver->weight[id] != KAN_NO_WEIGHT
                                   : property < closure->property_count && solver->holds[property];
        closure->awaited_by[fact] = g_array_new(false, false, sizeof(guint));
    }
    g_autoptr(KanTower) richest = kan_tower_like(open);
    for (size_t id = 0; id < closure->op_count; id++)
        kan_tower_bottom(richest)->weight[id] = KAN_STANDARD_WEIGHT;
    kan_tower_finalize(richest);
    for (guint i = 0; i < open->storeys->len; i++)
        add_storey(closure, open->storeys->pdata[i], richest->storeys->pdata[i]);
    return closure;
}

void kan_closure_free(KanClosure *closure) {
    for (size_t fact = 0; fact < fact_count(closure); fact++)
        g_array_unref(closure->awaited_by[fact]);
    g_array_unref(closure->rules);
    g_free(closure->awaited_by);
    g_free(closure->trail);
    g_free(closure->known);
    g_free(closure);
}

bool kan_closure_has(const KanClosure *closure, size_t op) {
    return closure->known[fact_count(closure) - storey_size(closure) + op];
}

static void learn(KanClosure *closure, guint fact) {
    if (!closure->known[fact]) {
        closure->known[fact] = true;
        closure->trail[closure->trail_length++] = fact;
    }
}

static void draw_conclusions(KanClosure *closure, size_t mark) {
    for (size_t at = mark; at < closure->trail_length; at++) {
        const GArray *waiting = closure->awaited_by[closure->trail[at]];
        for (guint i = 0; i < waiting->len; i++) {
            Rule *rule = rule_at(closure, g_array_index(waiting, guint, i));
            if (--rule->open_premises == 0)
                learn(closure, rule->conclusion);
        }
    }
}

void kan_closure_add(KanClosure *closure, size_t op) {
    size_t mark = closure->trail_length;
    learn(closure, (guint)op);
    draw_conclusions(closure, mark);
}

static bool is_ruled_out(const KanClosure *closure, const KanBundle *bundle) {
    for (guint i = 0; i < bundle->unless->len; i++) {
        if (closure->known[((const KanOp *)bundle->unless->pdata[i])->id])
            return true;
    }
    return false;
}

void kan_closure_permit_bundles(KanClosure *closure) {
    const GPtrArray *storeys = closure->open->storeys;
    size_t mark = closure->trail_length;
    for (size_t id = 0; id < closure->bundle_count; id++) {
        if (!is_ruled_out(closure, kan_bundle_at(id)))
            learn(closure, (guint)permission_of(closure, storeys->pdata[0], kan_bundle_at(id)));
        for (guint i = 1; i < storeys->len; i++)
            learn(closure, (guint)permission_of(closure, storeys->pdata[i], kan_bundle_at(id)));
    }
    draw_conclusions(closure, mark);
}

size_t kan_closure_mark(const KanClosure *closure) {
    return closure->trail_length;
}

void kan_closure_go_back(KanClosure *closure, size_t mark) {
    while (closure->trail_length > mark) {
        guint fact = closure->trail[--closure->trail_length];
        closure->known[fact] = false;
        const GArray *waiting = closure->awaited_by[fact];
        for (guint i = 0; i < waiting->len; i++)
            rule_at(closure, g_array_index(waiting, guint, i))->open_premises++;
    }
}
