/* Shrinking a counterexample. The checker knows nothing of a category's data, so it edits the random numbers
 * that the generators drew: fewer and lower ones mostly make smaller cells. Each finding keeps the shortest
 * counterexample that turns up on the way. */
#include "cap/laws/inquiry.h"
#include "cap/laws/watch.h"

#define THOROUGH_ATTEMPTS 600
#define LEAST_ATTEMPTS 40
#define MOST_WORK 300000

typedef struct {
    const KanHearing *hearing;
    KanCaseRecipe best;
    size_t attempts; /* that are left */
    uint64_t end;    /* of the work */
} Shrinking;

static bool goes_on(const Shrinking *search) {
    return search->attempts > 0 && kan_watched_work() < search->end && !kan_job_is_over();
}

/* Shorter, or else lower at the first difference. */
static bool is_simpler(const KanTape *a, const KanTape *b) {
    if (a->len != b->len)
        return a->len < b->len;
    for (size_t i = 0; i < a->len; i++)
        if (*kan_tape_at(a, i) != *kan_tape_at(b, i))
            return *kan_tape_at(a, i) < *kan_tape_at(b, i);
    return false;
}

/* Frees the recipe's script. */
static bool improves(Shrinking *search, KanCaseRecipe recipe) {
    bool broken = false;
    if (goes_on(search)) {
        search->attempts--;
        broken = kan_run_case(search->hearing, &recipe, KAN_PHASE_REVIEW) == KAN_CASE_BROKEN;
    }
    g_clear_pointer(&recipe.script, g_array_unref);
    if (!broken)
        return false;
    recipe.script = kan_tape_copy();
    bool simpler = is_simpler(recipe.script, search->best.script);
    g_array_unref(simpler ? search->best.script : recipe.script);
    if (simpler)
        search->best = recipe;
    return simpler;
}

static KanCaseRecipe copy_of_best(const Shrinking *search) {
    KanCaseRecipe recipe = search->best;
    recipe.script = g_array_copy(recipe.script);
    return recipe;
}

static void draw_anew(Shrinking *search, size_t count) {
    KanCaseRecipe recipe = search->best;
    int64_t size = recipe.size;
    recipe.script = NULL;
    for (size_t i = 0; i < count; i++) {
        recipe.seed = ~search->best.seed + i;
        recipe.size = 1 + (int64_t)i * size / (int64_t)count;
        improves(search, recipe);
    }
}

static bool improves_with(Shrinking *search, size_t index, uint64_t number) {
    KanCaseRecipe recipe = copy_of_best(search);
    *kan_tape_at(recipe.script, index) = number;
    return improves(search, recipe);
}

static bool lower_numbers(Shrinking *search) {
    bool improved = false;
    for (size_t i = 0; i < search->best.script->len && goes_on(search); i++)
        while (i < search->best.script->len) {
            uint64_t number = *kan_tape_at(search->best.script, i);
            if (number == 0 || number == KAN_TAPE_CUT ||
                !(improves_with(search, i, 0) || (number > 3 && improves_with(search, i, number / 2)) ||
                  (number > 1 && improves_with(search, i, number - 1))))
                break;
            improved = true;
        }
    return improved;
}

/* From a cut up to the count-th after it: a failed attempt at a condition, a detour, an entry of a list. */
static bool drop_stretches(Shrinking *search, size_t count) {
    bool improved = false;
    for (size_t start = 0; start < search->best.script->len && goes_on(search); start++) {
        const KanTape *script = search->best.script;
        if (start > 0 && *kan_tape_at(script, start - 1) != KAN_TAPE_CUT)
            continue;
        size_t end = start;
        for (size_t cuts = 0; cuts < count && end < script->len; end++)
            cuts += *kan_tape_at(script, end) == KAN_TAPE_CUT;
        KanCaseRecipe recipe = copy_of_best(search);
        g_array_remove_range(recipe.script, start, end - start);
        improved |= improves(search, recipe);
    }
    return improved;
}

void kan_shrink(const KanHearing *hearing, KanCaseRecipe recipe) {
    const KanInquiry *inquiry = hearing->inquiry;
    if (hearing->job->law->variable_count == 0)
        return;
    recipe.script = kan_tape_copy();
    size_t attempts =
        inquiry->growth_work > 0 ? THOROUGH_ATTEMPTS : MAX(inquiry->options.cases, LEAST_ATTEMPTS);
    Shrinking search = {hearing, recipe, attempts, kan_watched_work() + MOST_WORK};
    draw_anew(&search, MIN(attempts / 2, 60));
    for (bool improved = true; improved && goes_on(&search);) {
        improved = lower_numbers(&search);
        for (size_t count = 8; count >= 2; count /= 2)
            improved |= drop_stretches(&search, count);
    }
    g_array_unref(search.best.script);
}
