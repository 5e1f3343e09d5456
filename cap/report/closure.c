#include "cap/report/closure.h"

typedef struct {
    guint conclusion;
    guint open_premises;
} Rule;

/* The facts are the operations, then for each bundle its permission, then that it is installed. */
struct KanClosure {
    size_t op_count;
    size_t bundle_count;
    bool *known;
    GArray **awaited_by; /* for each fact, the indices of the rules with that premise */
    GArray *rules;
    guint *trail; /* the facts that became known, in order */
    size_t trail_length;
};

static size_t fact_count(const KanClosure *closure) {
    return closure->op_count + 2 * closure->bundle_count;
}

static guint permission_of(const KanClosure *closure, const KanBundle *bundle) {
    return (guint)(closure->op_count + bundle->id);
}

static guint installation_of(const KanClosure *closure, const KanBundle *bundle) {
    return (guint)(closure->op_count + closure->bundle_count + bundle->id);
}

static Rule *rule_at(const KanClosure *closure, guint index) {
    return &g_array_index(closure->rules, Rule, index);
}

static void begin_rule(KanClosure *closure, guint conclusion) {
    Rule rule = {conclusion, 0};
    g_array_append_val(closure->rules, rule);
}

static void add_premise(KanClosure *closure, size_t fact) {
    if (closure->known[fact])
        return;
    guint index = closure->rules->len - 1;
    g_array_append_val(closure->awaited_by[fact], index);
    rule_at(closure, index)->open_premises++;
}

/* Whether more primitives are all that the derivation could lack. */
static bool is_within_reach(const KanSolver *open, const KanDerivation *derivation) {
    for (size_t i = 0; i < derivation->use_count; i++) {
        const KanUse *use = &derivation->uses[i];
        if (use->in_range && open->range != open && kan_solver_use_weight(open, use) == KAN_NO_WEIGHT)
            return false;
    }
    return kan_solver_admits(open, derivation);
}

static void add_uses(KanClosure *closure, const KanSolver *open, const KanDerivation *derivation) {
    for (size_t i = 0; i < derivation->use_count; i++) {
        const KanUse *use = &derivation->uses[i];
        if (!use->in_range || open->range == open)
            add_premise(closure, use->op->id);
    }
}

static void add_derivation(KanClosure *closure, const KanSolver *open, const KanDerivation *derivation) {
    if (closure->known[derivation->target->id] || !is_within_reach(open, derivation))
        return;
    begin_rule(closure, (guint)derivation->target->id);
    add_uses(closure, open, derivation);
    if (derivation->bundle != NULL)
        add_premise(closure, installation_of(closure, derivation->bundle));
}

static void add_bundle(KanClosure *closure, const KanSolver *open, const KanBundle *bundle) {
    if (bundle->members->len == 0)
        return;
    for (guint i = 0; i < bundle->members->len; i++) {
        if (!is_within_reach(open, bundle->members->pdata[i]))
            return;
    }
    begin_rule(closure, installation_of(closure, bundle));
    add_premise(closure, permission_of(closure, bundle));
    for (guint i = 0; i < bundle->members->len; i++)
        add_uses(closure, open, bundle->members->pdata[i]);
}

KanClosure *kan_closure_new(const KanSolver *open) {
    KanClosure *closure = g_new(KanClosure, 1);
    *closure = (KanClosure){.op_count = open->op_count, .bundle_count = open->bundle_count};
    closure->known = g_new0(bool, fact_count(closure));
    closure->trail = g_new(guint, fact_count(closure));
    closure->awaited_by = g_new(GArray *, fact_count(closure));
    closure->rules = g_array_new(false, false, sizeof(Rule));
    for (size_t fact = 0; fact < fact_count(closure); fact++) {
        closure->known[fact] = fact < open->op_count && open->weight[fact] != KAN_NO_WEIGHT;
        closure->awaited_by[fact] = g_array_new(false, false, sizeof(guint));
    }
    for (size_t id = 0; id < open->op_count; id++) {
        const GPtrArray *derivations = kan_derivations_of(kan_op_at(id));
        for (guint i = 0; i < derivations->len; i++)
            add_derivation(closure, open, derivations->pdata[i]);
    }
    for (size_t id = 0; id < open->bundle_count; id++)
        add_bundle(closure, open, kan_bundle_at(id));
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
    return closure->known[op];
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
    size_t mark = closure->trail_length;
    for (size_t id = 0; id < closure->bundle_count; id++) {
        if (!is_ruled_out(closure, kan_bundle_at(id)))
            learn(closure, permission_of(closure, kan_bundle_at(id)));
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
