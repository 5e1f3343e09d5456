/* Dijkstra's algorithm, widened to routes with several sources: the cheapest operation that has changed is
 * taken from a queue, and the derivations that use it are weighed again. */
#include "cap/derive/solver.h"

#include "cap/derive/registry.h"

#include <string.h>

/* A binary heap of operations by weight. Places count from 1, and 0 means that it is not queued. */
typedef struct KanQueue {
    size_t length;
    uint32_t *place;
    uint32_t ops[];
} KanQueue;

static void put(KanQueue *queue, size_t place, uint32_t op) {
    queue->ops[place] = op;
    queue->place[op] = place;
}

static void enqueue(KanSolver *solver, uint32_t op) {
    KanQueue *queue = solver->queue;
    size_t place = queue->place[op] ? queue->place[op] : ++queue->length;
    for (; place > 1 && solver->weight[queue->ops[place / 2]] > solver->weight[op]; place /= 2)
        put(queue, place, queue->ops[place / 2]);
    put(queue, place, op);
}

static uint32_t dequeue(KanSolver *solver) {
    KanQueue *queue = solver->queue;
    const int32_t *weight = solver->weight;
    uint32_t first = queue->ops[1], last = queue->ops[queue->length--];
    size_t place = 1;
    for (size_t child = 2; child <= queue->length; place = child, child *= 2) {
        child += child < queue->length && weight[queue->ops[child + 1]] < weight[queue->ops[child]];
        if (weight[queue->ops[child]] >= weight[last])
            break;
        put(queue, place, queue->ops[child]);
    }
    put(queue, place, last);
    queue->place[first] = 0;
    return first;
}

bool kan_solver_meets(const KanSolver *solver, const KanCondition *condition) {
    const KanSolver *asked = kan_solver_at(solver, condition->base, condition->in_range);
    bool holds = asked && (condition->computes ? asked->weight[condition->computes->id] != KAN_NO_WEIGHT
                                               : asked->holds[condition->property->id]);
    return holds != condition->negated;
}

void kan_solver_claim(KanSolver *solver, const KanCategoryProperty *property) {
    solver->holds[property->id] = true;
    for (size_t i = 0; i < property->implies->len; i++)
        solver->holds[((const KanCategoryProperty *)property->implies->pdata[i])->id] = true;
}

static bool is_allowed(const KanSolver *solver, const KanDerivation *derivation) {
    const KanOp *target = derivation->target;
    if (derivation->made & KAN_MADE_AS_PAIR) {
        size_t other = (target->with_given ? target->with_given : target->without_given)->id;
        if (solver->added[other] != KAN_NO_WEIGHT &&
            (solver->no_pair[other] || solver->added[target->id] != KAN_NO_WEIGHT))
            return false;
    }
    for (size_t i = 0; i < derivation->condition_count; i++)
        if (!kan_solver_meets(solver, &derivation->conditions[i]))
            return false;
    return true;
}

bool kan_solver_admits(const KanSolver *solver, const KanDerivation *derivation) {
    return !derivation->unlisted && is_allowed(solver, derivation);
}

int32_t kan_solver_use_weight(const KanSolver *solver, const KanUse *use) {
    const KanSolver *asked = kan_solver_at(solver, use->base, use->in_range);
    return asked ? asked->weight[use->op->id] : KAN_NO_WEIGHT;
}

int32_t kan_solver_weigh(const KanSolver *solver, const KanDerivation *derivation) {
    int64_t sum = 1;
    for (size_t i = 0; i < derivation->use_count; i++) {
        int64_t weight = kan_solver_use_weight(solver, &derivation->uses[i]);
        if (weight == KAN_NO_WEIGHT)
            return KAN_NO_WEIGHT;
        sum += weight * derivation->uses[i].times;
    }
    return MIN(sum, KAN_NO_WEIGHT - 1);
}

/* Where sums are cut off, a route is no dearer than what it uses, and a tie could close a cycle. */
static bool wins_tie(const KanDerivation *derivation, const KanDerivation *holder, int32_t weight) {
    return holder && derivation->id < holder->id && weight < KAN_NO_WEIGHT - 1;
}

static void consider(KanSolver *solver, const KanDerivation *derivation) {
    size_t target = derivation->target->id;
    int32_t weight = kan_solver_weigh(solver, derivation), best = solver->weight[target];
    if (weight > best || (weight == best && !wins_tie(derivation, solver->route[target], weight)))
        return;
    if ((derivation->bundle && !solver->installed[derivation->bundle->id]) ||
        !kan_solver_admits(solver, derivation))
        return;
    solver->route[target] = derivation;
    solver->weight[target] = weight;
    if (weight < best)
        enqueue(solver, target);
}

static void consider_all(KanSolver *solver, const GPtrArray *derivations) {
    for (size_t i = 0; i < derivations->len; i++)
        consider(solver, derivations->pdata[i]);
}

/* The primitives of a constructor are few, so they are all weighed again until none gets cheaper. */
static void relax(KanSolver *solver) {
    const GPtrArray *primitives = solver->builder ? solver->builder->primitives : NULL;
    if (primitives)
        consider_all(solver, primitives);
    while (solver->queue->length > 0) {
        uint32_t op = dequeue(solver);
        if (op < kan_registry.by_use->len)
            consider_all(solver, kan_registry.by_use->pdata[op]);
        if (primitives && solver->queue->length == 0)
            consider_all(solver, primitives);
    }
}

/* The derivations that no operation of the category itself leads to. */
static const GPtrArray *roots(void) {
    static struct {
        GPtrArray *list;
        uint64_t epoch;
        size_t derivations;
    } known;
    if (known.list && known.epoch == kan_table_epoch && known.derivations == kan_registry.all->len)
        return known.list;
    g_clear_pointer(&known.list, g_ptr_array_unref);
    known.list = g_ptr_array_new();
    known.epoch = kan_table_epoch;
    known.derivations = kan_registry.all->len;
    for (size_t id = 0; id < known.derivations; id++) {
        KanDerivation *derivation = kan_registry.all->pdata[id];
        size_t in_range = 0;
        while (in_range < derivation->use_count && derivation->uses[in_range].in_range)
            in_range++;
        if (in_range == derivation->use_count)
            g_ptr_array_add(known.list, derivation);
    }
    return known.list;
}

static void claim_inheritances(KanSolver *solver) {
    const GArray *all = solver->builder->inheritances;
    for (size_t i = 0; i < all->len; i++) {
        const KanInheritance *inheritance = &g_array_index(all, KanInheritance, i);
        bool holds = true;
        for (size_t k = 0; holds && k < inheritance->condition_count; k++)
            holds = kan_solver_meets(solver, &inheritance->conditions[k]);
        if (holds)
            kan_solver_claim(solver, inheritance->property);
    }
}

void kan_solver_inherit(KanSolver *solver) {
    if (solver->builder)
        (solver->builder->inherit ? solver->builder->inherit : claim_inheritances)(solver);
}

/* It spreads from the primitives, so the derivations that nothing here leads to cost nothing. */
void kan_solver_search(KanSolver *solver) {
    for (size_t op = 0; op < solver->op_count; op++) {
        solver->weight[op] = solver->added[op];
        solver->route[op] = NULL;
        if (solver->added[op] != KAN_NO_WEIGHT)
            enqueue(solver, op);
    }
    consider_all(solver, roots());
    relax(solver);
}

void kan_solver_solve(KanSolver *solver) {
    kan_solver_inherit(solver);
    kan_solver_search(solver);
}

void kan_solver_add(KanSolver *solver, const KanOp *op, int32_t weight) {
    solver->added[op->id] = MIN(solver->added[op->id], weight);
    if (weight > solver->weight[op->id])
        return;
    solver->weight[op->id] = weight;
    solver->route[op->id] = NULL;
    enqueue(solver, op->id);
    relax(solver);
}

static bool admit_first_unlisted(KanSolver *solver, const GPtrArray *derivations) {
    for (size_t i = 0; derivations && i < derivations->len; i++) {
        const KanDerivation *derivation = derivations->pdata[i];
        size_t target = derivation->target->id;
        if (!derivation->unlisted || solver->weight[target] != KAN_NO_WEIGHT ||
            !is_allowed(solver, derivation) || kan_solver_weigh(solver, derivation) == KAN_NO_WEIGHT)
            continue;
        solver->weight[target] = kan_solver_weigh(solver, derivation);
        solver->route[target] = derivation;
        enqueue(solver, target);
        return true;
    }
    return false;
}

void kan_solver_add_unlisted(KanSolver *solver) {
    while (admit_first_unlisted(solver, solver->builder ? solver->builder->primitives : NULL) ||
           admit_first_unlisted(solver, kan_registry.all))
        relax(solver);
}

static bool applies(const KanSolver *solver, const KanBundle *bundle) {
    for (size_t i = 0; i < bundle->unless->len; i++)
        if (solver->weight[((const KanOp *)bundle->unless->pdata[i])->id] != KAN_NO_WEIGHT)
            return false;
    for (size_t i = 0; i < bundle->members->len; i++) {
        const KanDerivation *member = bundle->members->pdata[i];
        if (!kan_solver_admits(solver, member) || kan_solver_weigh(solver, member) == KAN_NO_WEIGHT)
            return false;
    }
    for (size_t id = 0; bundle->rival && id < solver->bundle_count; id++)
        if (solver->installed[id] &&
            ((const KanBundle *)kan_registry.bundles->pdata[id])->name == bundle->rival)
            return false;
    return bundle->members->len > 0;
}

/* One bundle can pave the way for an earlier one, so the search starts again after each. */
void kan_solver_finalize(KanSolver *solver) {
    for (size_t id = 0; id < solver->bundle_count;) {
        const KanBundle *bundle = kan_registry.bundles->pdata[id++];
        if (solver->installed[bundle->id] || !applies(solver, bundle))
            continue;
        solver->installed[bundle->id] = true;
        consider_all(solver, bundle->members);
        consider_all(solver, bundle->consequences);
        relax(solver);
        id = 0;
    }
}

size_t kan_solver_block_size(const KanSolver *solver) {
    return solver->op_count * (sizeof *solver->route + 2 * sizeof(int32_t) + sizeof(bool)) +
           (solver->property_count + solver->bundle_count) * sizeof(bool);
}

KanSolver *kan_solver_new(void) {
    if (!kan_derivations_load())
        return NULL;
    KanSolver *solver = g_new0(KanSolver, 1);
    size_t count = solver->op_count = kan_op_count();
    solver->property_count = kan_category_property_count();
    solver->bundle_count = kan_registry.bundles->len;
    solver->route = g_malloc0(kan_solver_block_size(solver));
    solver->added = (int32_t *)(solver->route + count);
    solver->weight = solver->added + count;
    solver->no_pair = (bool *)(solver->weight + count);
    solver->holds = solver->no_pair + count;
    solver->installed = solver->holds + solver->property_count;
    for (size_t op = 0; op < count; op++)
        solver->added[op] = solver->weight[op] = KAN_NO_WEIGHT;
    solver->queue = g_malloc0(sizeof(KanQueue) + (2 * count + 1) * sizeof(uint32_t));
    solver->queue->place = solver->queue->ops + count + 1;
    return solver;
}

void kan_solver_copy(KanSolver *to, const KanSolver *from) {
    memcpy(to->route, from->route, kan_solver_block_size(from));
    to->range = from->range == from ? to : from->range;
    to->builder = from->builder;
    to->bases = from->bases;
    to->base_count = from->base_count;
    to->category = from->category;
}

void kan_solver_free(KanSolver *solver) {
    if (!solver)
        return;
    kan_solver_free(solver->own_range);
    for (size_t i = 0; solver->own_bases && i < solver->own_bases->len; i++)
        kan_solver_free(solver->own_bases->pdata[i]);
    g_clear_pointer(&solver->own_bases, g_ptr_array_unref);
    g_free(solver->route);
    g_free(solver->queue);
    g_free(solver);
}
