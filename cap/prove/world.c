#include "cap/prove/world.h"

#include "core/memory/errors.h"
#include "core/memory/heap.h"

#include <kan/data.h>

static void clear_world(void *data) {
    const KanWorld *world = data;
    g_ptr_array_unref(world->diagram);
    g_array_unref(world->hypotheses);
    g_array_unref(world->denials);
}

static const KanNativeClass world_class = {.name = "a diagram with hypotheses", .clear = clear_world};

KanWorld *kan_world_of(KanCategory *cat) {
    return kan_native_data(kan_datum(cat), &world_class);
}

KanWorld *kan_world_new(GArray *forks) {
    KanValue *value = kan_native(&world_class, NULL, sizeof(KanWorld));
    KanWorld *world = kan_native_data(value, &world_class);
    *world = (KanWorld){.cat = kan_category("the free abelian category"),
                        .diagram = kan_diagram_new(),
                        .hypotheses = g_array_new(false, false, sizeof(KanInclusion)),
                        .denials = g_array_new(false, false, sizeof(KanInclusion)),
                        .kept = kan_list(),
                        .forks = forks};
    /* Without theorems, a proof rests on the chase alone. */
    bool done = kan_set_category_datum(world->cat, value) && kan_set_logic(world->cat, false) &&
                kan_add_free_operations(world->cat) && kan_finalize(world->cat);
    return done ? world : NULL;
}

bool kan_next_world(GArray *forks) {
    for (; forks->len > 0; g_array_set_size(forks, forks->len - 1)) {
        KanFork *last = &g_array_index(forks, KanFork, forks->len - 1);
        if (++last->taken < last->count)
            return true;
    }
    return false;
}

size_t kan_world_choose(KanWorld *world, size_t count) {
    if (world->forks_passed == world->forks->len)
        g_array_append_vals(world->forks, &(KanFork){0, count}, 1);
    return g_array_index(world->forks, KanFork, world->forks_passed++).taken;
}

static void record(const KanWorld *world, GArray *claims, KanInclusion claim) {
    kan_list_add(kan_list_add(world->kept, claim.premise->value), claim.conclusion->value);
    g_array_append_val(claims, claim);
}

void kan_world_assume(KanWorld *world, KanInclusion claim) {
    record(world, world->hypotheses, claim);
}

bool kan_world_may_go_on(void) {
    if (kan_rows_exhausted())
        kan_set_error(KAN_ERROR_LIMIT,
                      "it is past the limit on the steps of arithmetic, or on integers, which have 64 bits");
    return !kan_rows_exhausted() && kan_may_go_on();
}

KanTruth kan_world_asks(KanWorld *world, KanInclusion claim) {
    const KanSystem *witness = NULL;
    KanChaseResult result = kan_chase(world->hypotheses, claim, &witness);
    if (!kan_world_may_go_on())
        return KAN_FAILED;
    if (result == KAN_CLAIM_FOLLOWS)
        return KAN_TRUE;
    bool is_assumed = kan_world_choose(world, 2) == 1;
    record(world, is_assumed ? world->hypotheses : world->denials, claim);
    return is_assumed ? KAN_TRUE : KAN_FALSE;
}
