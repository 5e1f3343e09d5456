#include "cap/report/tower.h"
#include "cap/report/survey.h"
#include "core/collections/list.h"

static size_t base_count(const KanCategory *cat) {
    return cat->bases != NULL ? cat->bases->length : 0;
}

KanCategory *kan_storey_named(KanCategory *top, const char *name) {
    KanCategory *found = g_str_equal(top->name, name) ? top : NULL;
    for (size_t i = 1; found == NULL && i <= base_count(top); i++)
        found = kan_storey_named(kan_category_at(top, i, false), name);
    return found;
}

static const KanSolver *storey_of(const KanTower *tower, const KanCategory *cat) {
    for (guint i = 0; i < tower->storeys->len; i++)
        if (((const KanSolver *)tower->storeys->pdata[i])->category == cat)
            return tower->storeys->pdata[i];
    return NULL;
}

/* Points each storey at the others, in place of the fixed answers that it came with. */
static void link_storeys(KanTower *tower) {
    g_ptr_array_set_size(tower->links, 0);
    for (guint i = 1; i < tower->storeys->len; i++) {
        KanSolver *solver = tower->storeys->pdata[i];
        const KanSolver **bases = g_new(const KanSolver *, solver->base_count + 1);
        for (size_t k = 0; k < solver->base_count; k++) {
            const KanSolver *storey = storey_of(tower, solver->bases[k]->category);
            bases[k] = storey != NULL ? storey : solver->bases[k];
        }
        g_ptr_array_add(tower->links, solver->bases = bases);
        if (solver->range != NULL && storey_of(tower, solver->range->category) != NULL)
            solver->range = storey_of(tower, solver->range->category);
    }
}

/* Returns whether the category rests on the bottom. */
static bool add_storeys(KanTower *tower, KanCategory *cat) {
    if (storey_of(tower, cat) != NULL)
        return true;
    bool rests =
        cat->range != NULL && cat->range != cat && cat->range->finalized && add_storeys(tower, cat->range);
    for (size_t i = 1; i <= base_count(cat); i++)
        rests |= add_storeys(tower, kan_category_at(cat, i, false));
    if (rests)
        g_ptr_array_add(tower->storeys, kan_open_solver(cat));
    return rests;
}

static KanTower *empty_tower(void) {
    KanTower tower = {g_ptr_array_new_with_free_func((GDestroyNotify)kan_solver_free),
                      g_ptr_array_new_with_free_func(g_free)};
    return g_memdup2(&tower, sizeof tower);
}

KanTower *kan_tower_new(KanCategory *bottom, KanCategory *top) {
    if (!kan_derivations_load())
        return NULL;
    g_autoptr(KanTower) tower = empty_tower();
    g_ptr_array_add(tower->storeys, kan_open_solver(bottom));
    if (!add_storeys(tower, top))
        return kan_error(KAN_ERROR_ARGUMENT, "%s is not built on %s", top->name, bottom->name);
    link_storeys(tower);
    /* What the finalized bottom gave them may not come with other primitives. */
    for (guint i = 1; i < tower->storeys->len; i++) {
        KanSolver *solver = tower->storeys->pdata[i];
        for (size_t id = 0; id < solver->op_count; id++)
            if (kan_is_forwarded(solver->category, kan_peek_slot(solver->category, id)))
                solver->added[id] = KAN_NO_WEIGHT;
        kan_solver_solve(solver);
    }
    return g_steal_pointer(&tower);
}

KanTower *kan_tower_like(const KanTower *other) {
    KanTower *tower = empty_tower();
    for (guint i = 0; i < other->storeys->len; i++)
        g_ptr_array_add(tower->storeys, kan_solver_new());
    kan_tower_copy(tower, other);
    return tower;
}

void kan_tower_copy(KanTower *to, const KanTower *from) {
    for (guint i = 0; i < from->storeys->len; i++)
        kan_solver_copy(to->storeys->pdata[i], from->storeys->pdata[i]);
    link_storeys(to);
}

void kan_tower_free(KanTower *tower) {
    g_ptr_array_unref(tower->storeys);
    g_ptr_array_unref(tower->links);
    g_free(tower);
}

void kan_tower_finalize(const KanTower *tower) {
    for (guint i = 0; i < tower->storeys->len; i++) {
        if (i > 0)
            kan_solver_solve(tower->storeys->pdata[i]);
        kan_solver_finalize(tower->storeys->pdata[i]);
    }
}
