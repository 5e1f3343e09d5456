/* A set of primitives that fails is grown until any further operation would make it succeed. Every plan must
 * then have one of those operations: that is a demand. The smallest set that meets the demands so far bounds
 * the plans from below. If it fails too, it yields the next demand. */
#include "cap/report/plan.h"
#include "cap/report/closure.h"
#include "cap/report/cover.h"
#include "cap/report/presuppositions.h"
#include "cap/report/survey.h"

/* Sets are GArrays of the ids of operations. */
#define ID_AT(set, i) g_array_index(set, guint, i)

typedef struct {
    const KanTower *open;
    const GPtrArray *goals;
    KanTower *trial;
    KanClosure *closure;
    KanCover *cover;
    GArray *candidates; /* what is not computable before Finalize, the customary primitives first */
    GArray *best;
    gint64 deadline;
} PlanSearch;

static GArray *new_set(void) {
    return g_array_new(false, false, sizeof(guint));
}

static bool contains(const GArray *set, guint id) {
    for (guint i = 0; i < set->len; i++) {
        if (ID_AT(set, i) == id)
            return true;
    }
    return false;
}

static size_t goal_at(const PlanSearch *search, guint index) {
    return ((const KanOp *)search->goals->pdata[index])->id;
}

static bool in_time(const PlanSearch *search) {
    return g_get_monotonic_time() <= search->deadline;
}

static bool closure_has_goals(const PlanSearch *search) {
    for (guint i = 0; i < search->goals->len; i++) {
        if (!kan_closure_has(search->closure, goal_at(search, i)))
            return false;
    }
    return true;
}

/* False if the set fails even with all the bundles that its part `given` does not rule out. */
static bool may_succeed(PlanSearch *search, const GArray *set, const GArray *given) {
    kan_closure_go_back(search->closure, 0);
    for (guint i = 0; i < given->len; i++)
        kan_closure_add(search->closure, ID_AT(given, i));
    kan_closure_permit_bundles(search->closure);
    for (guint i = 0; i < set->len; i++)
        kan_closure_add(search->closure, ID_AT(set, i));
    return closure_has_goals(search);
}

/* The derivation engine has the last word. */
static bool succeeds(PlanSearch *search, const GArray *set) {
    if (!may_succeed(search, set, set))
        return false;
    kan_tower_copy(search->trial, search->open);
    for (guint i = 0; i < set->len; i++)
        kan_solver_add(kan_tower_bottom(search->trial), kan_op_at(ID_AT(set, i)), KAN_STANDARD_WEIGHT);
    kan_tower_finalize(search->trial);
    for (guint i = 0; i < search->goals->len; i++) {
        if (kan_tower_top(search->trial)->weight[goal_at(search, i)] == KAN_NO_WEIGHT)
            return false;
    }
    return true;
}

/* Takes a set that succeeds, and drops what it can do without. */
static void consider(PlanSearch *search, GArray *set) {
    for (guint i = set->len; i-- > 0;) {
        guint id = ID_AT(set, i);
        if (!succeeds(search, g_array_remove_index(set, i)))
            g_array_insert_val(set, i, id);
    }
    if (search->best == NULL || set->len < search->best->len) {
        g_clear_pointer(&search->best, g_array_unref);
        search->best = g_array_copy(set);
    }
}

/* A small part of the set that rules out the bundles with which it would succeed; mostly empty. */
static GArray *culprits_of(PlanSearch *search, GArray *set) {
    GArray *given = new_set();
    if (!may_succeed(search, set, given))
        return given;
    g_array_append_vals(given, set->data, set->len);
    for (guint i = given->len; i-- > 0;) {
        guint id = ID_AT(given, i);
        if (may_succeed(search, set, g_array_remove_index(given, i)))
            g_array_insert_val(given, i, id);
    }
    return given;
}

static int by_popularity(const void *a, const void *b, void *cover) {
    return (int)kan_cover_popularity(cover, *(const guint *)b) -
           (int)kan_cover_popularity(cover, *(const guint *)a);
}

/* What is left out when the closure has grown as far as it can without reaching the goals. Popular operations
 * go in first, so that the new demand overlaps little with the old ones. */
static GArray *last_straws(PlanSearch *search) {
    g_autoptr(GArray) order = g_array_copy(search->candidates);
    g_array_sort_with_data(order, by_popularity, search->cover);
    GArray *straws = new_set();
    for (guint i = 0; i < order->len; i++) {
        size_t mark = kan_closure_mark(search->closure);
        kan_closure_add(search->closure, ID_AT(order, i));
        if (closure_has_goals(search)) {
            kan_closure_go_back(search->closure, mark);
            g_array_append_val(straws, ID_AT(order, i));
        }
    }
    return straws;
}

static GArray *all_but(const PlanSearch *search, const GArray *set) {
    GArray *others = new_set();
    for (guint i = 0; i < search->candidates->len; i++) {
        if (!contains(set, ID_AT(search->candidates, i)))
            g_array_append_val(others, ID_AT(search->candidates, i));
    }
    return others;
}

/* Makes a demand that the failing set does not meet, and adds one of its options to the set. */
static bool learn_from(PlanSearch *search, GArray *set) {
    g_autoptr(GArray) given = culprits_of(search, set);
    /* Where it fails only because bundles rule out each other, no more is known than that it is too small. */
    g_autoptr(GArray) options = may_succeed(search, set, given) ? all_but(search, set) : last_straws(search);
    if (options->len == 0)
        return false;
    g_array_append_val(set, ID_AT(options, 0));
    return kan_cover_demand(search->cover, given, options);
}

static size_t find_lower_bound(PlanSearch *search) {
    size_t bound = 0;
    while (bound < search->best->len) {
        g_autoptr(GArray) set = new_set();
        KanTruth found = kan_cover_find(search->cover, bound, search->deadline, set);
        if (found == KAN_FAILED)
            return bound;
        if (found == KAN_FALSE) {
            bound++;
            continue;
        }
        while (!succeeds(search, set)) {
            if (!in_time(search) || !learn_from(search, set))
                return bound;
        }
        consider(search, set);
    }
    return bound;
}

/* Swaps each primitive for the most customary one that serves as well. Returns whether it swapped any. */
static bool make_customary(PlanSearch *search) {
    GArray *set = search->best;
    bool swapped = false;
    for (guint i = 0; i < set->len; i++) {
        guint original = ID_AT(set, i);
        for (guint c = 0; c < search->candidates->len; c++) {
            ID_AT(set, i) = ID_AT(search->candidates, c);
            if (ID_AT(set, i) == original || succeeds(search, set))
                break;
        }
        swapped |= ID_AT(set, i) != original;
    }
    return swapped;
}

static GArray *candidates_of(const KanTower *tower, const GPtrArray *goals, bool bold) {
    const KanSolver *open = kan_tower_bottom(tower);
    g_autofree bool *holds = g_memdup2(open->holds, open->property_count * sizeof(bool));
    for (guint i = 0; open == kan_tower_top(tower) && i < goals->len; i++)
        kan_grant_presuppositions(goals->pdata[i], holds);
    g_autoptr(GPtrArray) ops = g_ptr_array_new();
    for (size_t id = 0; id < open->op_count; id++) {
        if (open->weight[id] == KAN_NO_WEIGHT &&
            (bold || kan_unmet_presupposition(kan_op_at(id), holds) == NULL))
            g_ptr_array_add(ops, (KanOp *)kan_op_at(id));
    }
    g_ptr_array_sort(ops, kan_compare_as_primitives);
    GArray *candidates = g_array_set_size(new_set(), ops->len);
    for (guint i = 0; i < ops->len; i++)
        ID_AT(candidates, i) = (guint)((const KanOp *)ops->pdata[i])->id;
    return candidates;
}

/* The goals themselves are a plan, if a long one. Under a tower, so may be the candidates up to some point.
 */
static void find_first_plan(PlanSearch *search) {
    g_autoptr(GArray) set = new_set();
    bool alone = search->open->storeys->len == 1;
    for (guint i = 0; i < search->candidates->len && (alone || !succeeds(search, set)); i++) {
        if (!alone ||
            g_ptr_array_find((GPtrArray *)search->goals, kan_op_at(ID_AT(search->candidates, i)), NULL))
            g_array_append_val(set, ID_AT(search->candidates, i));
    }
    if (succeeds(search, set))
        consider(search, set);
}

KanPlan kan_plan(const KanTower *open, const GPtrArray *goals, bool bold, gint64 microseconds) {
    size_t op_count = kan_tower_top(open)->op_count;
    g_autoptr(KanTower) trial = kan_tower_like(open);
    g_autoptr(KanClosure) closure = kan_closure_new(open);
    g_autoptr(KanCover) cover = kan_cover_new(op_count);
    g_autoptr(GArray) candidates = candidates_of(open, goals, bold);
    PlanSearch search = {open,  goals,      trial, closure,
                         cover, candidates, NULL,  g_get_monotonic_time() + microseconds};
    find_first_plan(&search);
    if (search.best == NULL)
        return (KanPlan){0};
    KanPlan plan = {.add = g_ptr_array_new(), .lower_bound = find_lower_bound(&search)};
    while (make_customary(&search) && in_time(&search))
        ;
    g_autoptr(GArray) best = search.best;
    succeeds(&search, best);
    for (guint id = 0; id < op_count; id++) {
        plan.computable += kan_tower_top(trial)->weight[id] != KAN_NO_WEIGHT;
        if (contains(best, id))
            g_ptr_array_add(plan.add, (KanOp *)kan_op_at(id));
    }
    return plan;
}

void kan_plan_clear(KanPlan *plan) {
    g_clear_pointer(&plan->add, g_ptr_array_unref);
}
