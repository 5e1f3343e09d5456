/* A category's bundles, and the inlined forms of the routes that it takes often. */
#include "cap/derive/state.h"

#include "cap/category/routes.h"
#include "cap/formula/inlining.h"
#include "cap/install/pipeline.h"

/* Inlining costs about as much as so many calls. */
#define CALLS_BEFORE_INLINING 24

typedef struct {
    uint32_t calls;
    const KanFormula *inlined;
} RouteUsage;

typedef struct {
    GArray *bundles;
    uint64_t epoch;
    GArray *usage;       /* of RouteUsage, by the place of a slot */
    GPtrArray *formulas; /* those of earlier epochs too, which may still be running */
} RouteState;

static void clear_state(void *data) {
    const RouteState *state = data;
    g_array_unref(state->bundles);
    g_array_unref(state->usage);
    g_ptr_array_unref(state->formulas);
}

static const KanNativeClass state_class = {.name = "the routes of a category", .clear = clear_state};

GArray *kan_installed_bundles(KanCategory *cat) {
    if (cat->routes == NULL) {
        cat->routes = kan_ref(kan_native(&state_class, NULL, sizeof(RouteState)));
        *(RouteState *)kan_native_data(cat->routes, &state_class) = (RouteState){
            g_array_new(false, false, sizeof(size_t)), 0, g_array_new(false, true, sizeof(RouteUsage)),
            g_ptr_array_new_with_free_func((GDestroyNotify)kan_formula_free)};
    }
    return ((RouteState *)kan_native_data(cat->routes, &state_class))->bundles;
}

static const KanFormula *formula_of_route(KanCategory *cat, const KanOp *op) {
    const KanDerivation *derivation = kan_slot(cat, op)->derivation;
    return derivation != NULL ? derivation->formula : NULL;
}

static const KanFormula *inlined_route(KanCategory *cat, const KanDerivation *route) {
    RouteState *state = kan_native_data(cat->routes, &state_class);
    uint32_t place = cat->places[route->target->id];
    if (G_UNLIKELY(state->epoch != kan_table_epoch || place >= state->usage->len)) {
        if (state->epoch != kan_table_epoch)
            g_array_set_size(state->usage, 0);
        g_array_set_size(state->usage, place + 1);
        state->epoch = kan_table_epoch;
    }
    RouteUsage *usage = &g_array_index(state->usage, RouteUsage, place);
    if (G_LIKELY(usage->calls > CALLS_BEFORE_INLINING) || usage->calls++ < CALLS_BEFORE_INLINING)
        return usage->inlined;
    KanFormula *inlined = kan_formula_inlined(route->formula, cat, formula_of_route);
    g_ptr_array_add(state->formulas, inlined);
    return usage->inlined = inlined;
}

KanValue *kan_route_run(const KanDerivation *route, KanCategory *cat, KanValue *const *args) {
    bool is_tower = cat->builder != NULL && cat->finalized && cat->routes != NULL;
    const KanFormula *inlined =
        is_tower && route->formula != NULL && kan_observer == NULL ? inlined_route(cat, route) : NULL;
    return inlined != NULL && kan_inlined_may_run(inlined) ? kan_formula_run(inlined, cat, args)
                                                           : kan_derivation_run(route, cat, args);
}
