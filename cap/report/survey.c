#include "cap/report/survey.h"
#include "cap/report/presuppositions.h"
#include "cap/report/words.h"

#include <kan/data.h>
#include <string.h>

KanRoute kan_route_of(KanCategory *cat, const KanOp *op) {
    const KanSlot *slot = kan_slot(cat, op);
    bool called_derived = slot->route == KAN_ROUTE_PRIMITIVE && slot->not_primitive;
    return (KanRoute){called_derived ? KAN_ROUTE_DERIVED : slot->route, slot->weight, slot->derivation};
}

KanCategory *kan_home_of_use(KanCategory *cat, const KanUse *use) {
    return kan_category_at(cat, use->base, use->in_range);
}

GArray *kan_calls_of_route(KanCategory *cat, const KanOp *op) {
    GArray *calls = g_array_new(false, false, sizeof(KanRouteCall));
    const KanSlot *slot = kan_slot(cat, op);
    const KanDerivation *derivation = slot->derivation;
    bool forwarded = derivation == NULL && slot->route != KAN_ROUTE_NONE && kan_is_forwarded(cat, slot);
    for (size_t i = 1; forwarded && i <= kan_list_length(cat->bases); i++) {
        KanRouteCall call = {kan_category_at(cat, i, false), cat->builder->opposite ? op->dual : op, 1};
        g_array_append_val(calls, call);
    }
    for (size_t i = 0; derivation != NULL && i < derivation->use_count; i++) {
        const KanUse *use = &derivation->uses[i];
        KanRouteCall call = {kan_home_of_use(cat, use), use->op, use->times};
        g_array_append_val(calls, call);
    }
    return calls;
}

GPtrArray *kan_derivations_in(KanCategory *cat, const KanOp *op) {
    GPtrArray *all = g_ptr_array_new();
    const GPtrArray *own = cat->builder != NULL ? cat->builder->primitives : NULL;
    for (guint i = 0; own != NULL && i < own->len; i++)
        if (((const KanDerivation *)own->pdata[i])->target == op)
            g_ptr_array_add(all, own->pdata[i]);
    g_ptr_array_extend(all, (GPtrArray *)kan_derivations_of(op), NULL, NULL);
    return all;
}

static const char *place_text(KanCategory *cat, const char *link, size_t base, bool in_range) {
    const char *name = kan_plain_name(kan_category_at(cat, base, false));
    if (in_range)
        return kan_scoped_printf(" %s the range category%s%s", link, base > 0 ? " of " : "",
                                 base > 0 ? name : "");
    return base > 0 ? kan_scoped_printf(" %s %s", link, name) : "";
}

const char *kan_condition_text(KanCategory *cat, const KanCondition *condition) {
    return kan_scoped_printf(
        "%s%s%s", condition->negated ? "the absence of " : "",
        condition->computes != NULL ? condition->computes->name : condition->property->name,
        place_text(cat, condition->computes != NULL ? "in" : "of", condition->base, condition->in_range));
}

KanCounts kan_count_operations(KanCategory *cat, const char *topic) {
    KanCounts counts = {0};
    for (size_t id = 0; id < kan_op_count(); id++) {
        const KanOp *op = kan_op_at(id);
        if (topic == NULL || g_str_equal(topic, kan_topic_of(op))) {
            counts.of[kan_route_of(cat, op).kind]++;
            counts.computable += kan_computes(cat, op);
        }
    }
    return counts;
}

bool kan_is_constructive(KanCategory *cat, const KanCategoryProperty *property) {
    for (guint i = 0; i < property->defining_operations->len; i++) {
        if (!kan_computes(cat, property->defining_operations->pdata[i]))
            return false;
    }
    return property->defining_operations->len > 0;
}

/* ---- Alternatives ---- */

static void note(GPtrArray *lacks, const char *text) {
    if (!g_ptr_array_find_with_equal_func(lacks, text, g_str_equal, NULL))
        g_ptr_array_add(lacks, (char *)text);
}

static void note_lack(GPtrArray *lacks, const KanSolver *solver, const char *what, size_t base,
                      bool in_range) {
    const KanSolver *asked = kan_solver_at(solver, base, in_range);
    if (in_range && asked == NULL)
        note(lacks, kan_scoped_printf("a range category for the Hom structure%s",
                                      place_text(solver->category, "of", base, false)));
    else
        note(lacks, asked == solver ? what
                                    : kan_scoped_printf("%s%s", what,
                                                        place_text(solver->category, "in", base, in_range)));
}

static bool brings(const KanBundle *bundle, const KanOp *op) {
    for (guint i = 0; bundle != NULL && i < bundle->members->len; i++) {
        if (((const KanDerivation *)bundle->members->pdata[i])->target == op)
            return true;
    }
    return false;
}

static void note_lacks(GPtrArray *lacks, const KanSolver *solver, const KanDerivation *derivation) {
    for (size_t i = 0; i < derivation->use_count; i++) {
        const KanUse *use = &derivation->uses[i];
        if (kan_solver_use_weight(solver, use) == KAN_NO_WEIGHT &&
            (use->in_range || use->base > 0 || !brings(derivation->bundle, use->op)))
            note_lack(lacks, solver, use->op->name, use->base, use->in_range);
    }
    for (size_t i = 0; i < derivation->condition_count; i++) {
        const KanCondition *condition = &derivation->conditions[i];
        if (!kan_solver_meets(solver, condition))
            note_lack(lacks, solver,
                      kan_scoped_printf("%s%s%s", condition->negated ? "the absence of " : "",
                                        condition->computes != NULL ? "" : "the property ",
                                        condition->computes != NULL ? condition->computes->name
                                                                    : condition->property->name),
                      condition->base, condition->in_range);
    }
}

/* Why a derivation that may have all that it uses is still not allowed; NULL if it is. */
static const char *obstacle(const KanSolver *solver, const KanDerivation *derivation, bool lacks_nothing) {
    const KanBundle *bundle = derivation->bundle;
    if (bundle == NULL || solver->installed[bundle->id])
        return !lacks_nothing || kan_solver_admits(solver, derivation) ? NULL
               : derivation->unlisted ? "may refuse valid arguments, and so does not count"
                                      : "is switched off by what was added";
    for (guint i = 0; i < bundle->unless->len; i++) {
        const KanOp *rival = bundle->unless->pdata[i];
        if (solver->weight[rival->id] != KAN_NO_WEIGHT)
            return kan_scoped_printf("is ruled out, since %s is computed in another way", rival->name);
    }
    return lacks_nothing ? "waits for Finalize" : NULL;
}

static KanAlternative assess(const KanSolver *solver, const KanDerivation *derivation) {
    g_autoptr(GPtrArray) lacks = g_ptr_array_new();
    note_lacks(lacks, solver, derivation);
    const KanBundle *bundle = derivation->bundle;
    for (guint i = 0; bundle != NULL && !solver->installed[bundle->id] && i < bundle->members->len; i++)
        note_lacks(lacks, solver, bundle->members->pdata[i]);
    const char *blocked = obstacle(solver, derivation, lacks->len == 0);
    if (blocked != NULL)
        return (KanAlternative){derivation, KAN_NO_WEIGHT, SIZE_MAX, blocked};
    if (lacks->len > 0)
        return (KanAlternative){derivation, KAN_NO_WEIGHT, lacks->len,
                                kan_scoped_printf("lacks %s", kan_listed(lacks))};
    return (KanAlternative){derivation, kan_solver_weigh(solver, derivation), 0, NULL};
}

static int compare_alternatives(const void *a, const void *b) {
    const KanAlternative *x = a, *y = b;
    if (x->weight != y->weight)
        return x->weight < y->weight ? -1 : 1;
    if (x->distance != y->distance)
        return x->distance < y->distance ? -1 : 1;
    /* That one half of a WithGiven pair lacks the other tells least. */
    return (int)(x->derivation->made & KAN_MADE_AS_PAIR) - (int)(y->derivation->made & KAN_MADE_AS_PAIR);
}

GArray *kan_alternatives(KanCategory *cat, const KanSolver *solver, const KanOp *op) {
    GArray *alternatives = g_array_new(false, false, sizeof(KanAlternative));
    const KanDerivation *chosen = kan_route_of(cat, op).derivation;
    g_autoptr(GPtrArray) derivations = kan_derivations_in(cat, op);
    for (guint i = 0; i < derivations->len; i++) {
        if (derivations->pdata[i] == chosen)
            continue;
        KanAlternative alternative = assess(solver, derivations->pdata[i]);
        g_array_append_val(alternatives, alternative);
    }
    g_array_sort(alternatives, compare_alternatives);
    return alternatives;
}

/* ---- What to write next ---- */

static void mark_defining(bool *marks, const GPtrArray *ops) {
    for (guint i = 0; i < ops->len; i++)
        marks[((const KanOp *)ops->pdata[i])->id] = true;
}

static struct {
    bool *marks;
    uint64_t marked_at;
} marking;

/* Sorting asks this thousands of times. */
bool kan_is_defining(const KanOp *op) {
    if (marking.marks == NULL || marking.marked_at != kan_table_epoch) {
        g_free(marking.marks);
        marking.marks = g_new0(bool, kan_op_count());
        for (size_t id = 0; id < kan_category_property_count(); id++)
            mark_defining(marking.marks, kan_category_property_at(id)->defining_operations);
        marking.marked_at = kan_table_epoch;
    }
    return marking.marks[op->id];
}

/* The operations that define a property are the customary primitives, and short names the basic ones. */
static size_t awkwardness(const KanOp *op) {
    return strlen(op->name) + (kan_is_defining(op) ? 0 : 1000);
}

int kan_compare_as_primitives(const void *a, const void *b) {
    const KanOp *x = *(const KanOp *const *)a, *y = *(const KanOp *const *)b;
    size_t of_x = awkwardness(x), of_y = awkwardness(y);
    return of_x != of_y ? (of_x < of_y ? -1 : 1) : (int)x->id - (int)y->id;
}

KanSolver *kan_open_solver(KanCategory *cat) {
    KanSolver *solver = kan_solver_of(cat);
    if (solver == NULL)
        return NULL;
    memset(solver->installed, 0, solver->bundle_count * sizeof *solver->installed);
    kan_solver_solve(solver);
    return solver;
}

static void clear_unlock(void *unlock) {
    g_ptr_array_unref(((KanUnlock *)unlock)->unlocked);
}

static int compare_unlocks(const void *a, const void *b) {
    const KanUnlock *x = a, *y = b;
    return x->unlocked->len != y->unlocked->len ? (int)y->unlocked->len - (int)x->unlocked->len
                                                : kan_compare_as_primitives(&x->op, &y->op);
}

static bool repeats_earlier(const GArray *unlocks, guint index) {
    const KanUnlock *unlock = &g_array_index(unlocks, KanUnlock, index);
    for (guint i = 0; i < index; i++) {
        const KanUnlock *earlier = &g_array_index(unlocks, KanUnlock, i);
        if (g_ptr_array_find(earlier->unlocked, unlock->op, NULL) &&
            g_ptr_array_find(unlock->unlocked, earlier->op, NULL))
            return true;
    }
    return false;
}

static void try_each_missing(GArray *unlocks, const KanSolver *open) {
    g_autoptr(KanSolver) now = kan_solver_new();
    g_autoptr(KanSolver) trial = kan_solver_new();
    kan_solver_copy(now, open);
    kan_solver_finalize(now);
    for (size_t id = 0; id < now->op_count; id++) {
        if (now->weight[id] != KAN_NO_WEIGHT || kan_unmet_presupposition(kan_op_at(id), open->holds) != NULL)
            continue;
        kan_solver_copy(trial, open);
        kan_solver_add(trial, kan_op_at(id), KAN_STANDARD_WEIGHT);
        kan_solver_finalize(trial);
        KanUnlock unlock = {kan_op_at(id), g_ptr_array_new()};
        for (size_t other = 0; other < now->op_count; other++) {
            if (other != id && now->weight[other] == KAN_NO_WEIGHT && trial->weight[other] != KAN_NO_WEIGHT)
                g_ptr_array_add(unlock.unlocked, (KanOp *)kan_op_at(other));
        }
        g_array_append_val(unlocks, unlock);
    }
}

GArray *kan_best_next_primitives(KanCategory *cat) {
    enum { SHOWN = 3 };
    GArray *unlocks = g_array_new(false, false, sizeof(KanUnlock));
    g_array_set_clear_func(unlocks, clear_unlock);
    g_autoptr(KanSolver) open = kan_open_solver(cat);
    if (open != NULL)
        try_each_missing(unlocks, open);
    g_array_sort(unlocks, compare_unlocks);
    guint kept = 0;
    while (kept < MIN(unlocks->len, SHOWN)) {
        if (repeats_earlier(unlocks, kept))
            g_array_remove_index(unlocks, kept);
        else
            g_ptr_array_sort(g_array_index(unlocks, KanUnlock, kept++).unlocked, kan_compare_as_primitives);
    }
    return g_array_set_size(unlocks, kept);
}
