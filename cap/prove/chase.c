/* The chase starts with the universal solution of the premise, and adds whatever the hypotheses promise. Each
 * step is valid in every abelian category, so the claim follows if the conclusion comes to hold. If nothing
 * is left to add, the groups are a counterexample. */
#include "cap/prove/chase.h"

#include "cap/prove/groups.h"

/* It goes in stages, each twice as long as the one before. */
#define FIRST_ROUNDS 4
#define LAST_CUT_ROUNDS 16
#define LAST_ROUNDS 128
#define MOST_NEW_GENERATORS 64

static bool concludes(const KanGroups *groups, const KanSystem *model, const KanSystem *conclusion) {
    g_autoptr(KanEchelon) solutions = kan_groups_solve(groups, conclusion);
    g_autoptr(KanRow) generic = kan_generic_solution(groups, model);
    return kan_echelon_spans(solutions, generic);
}

/* Returns whether the hypothesis was violated. With `by_force` the offenders are made zero. */
static bool enforce(const KanGroups *groups, KanSystem *model, KanInclusion hypothesis, bool by_force) {
    g_autoptr(KanEchelon) cases = kan_groups_solve(groups, hypothesis.premise);
    g_autoptr(GPtrArray) rows = kan_echelon_rows_from(cases, KAN_FIRST_VALUE_COLUMN);
    if (rows->len == 0)
        return false;
    g_autoptr(KanEchelon) met = kan_groups_solve(groups, hypothesis.conclusion);
    bool violated = false;
    for (size_t i = 0; i < rows->len && !kan_rows_exhausted(); i++) {
        if (kan_echelon_spans(met, rows->pdata[i]))
            continue;
        violated = true;
        const GPtrArray *offender = kan_solution_as_tuple(rows->pdata[i], hypothesis.premise->free_count);
        if (by_force)
            kan_require_zero(model, offender);
        else
            kan_require_solution(model, hypothesis.conclusion, offender, NULL);
        kan_echelon_add(met, g_array_copy(rows->pdata[i]));
    }
    return violated;
}

/* All that only add equations come first, since they end. Then one that adds elements: each in its turn. */
static bool enforce_some(const KanGroups *groups, KanSystem *model, const GArray *hypotheses, size_t *turn,
                         bool by_force) {
    bool violated = false;
    for (size_t step = 0; step < 2 * (size_t)hypotheses->len; step++) {
        bool may_add = step >= hypotheses->len;
        if (may_add && violated)
            break;
        KanInclusion hypothesis =
            g_array_index(hypotheses, KanInclusion, may_add ? (*turn)++ % hypotheses->len : step);
        if (may_add == (hypothesis.conclusion->vertices->len > hypothesis.conclusion->free_count))
            violated |= enforce(groups, model, hypothesis, by_force && may_add);
    }
    return violated;
}

typedef struct {
    const GArray *hypotheses;
    const KanSystem *conclusion;
    KanSystem *model;
    size_t most_generators;
    size_t turn;
    bool by_force;
} Chase;

static Chase starting_from(const KanSystem *start, Chase chase) {
    chase.model = kan_system_new(start->diagram);
    kan_require_solution(chase.model, start, kan_add_variables(chase.model, start, true), NULL);
    return chase;
}

static KanChaseResult run(Chase *chase, size_t rounds) {
    for (size_t round = 0; round < rounds && !kan_rows_exhausted(); round++) {
        g_autoptr(KanGroups) groups = kan_groups_new(kan_simplify_system(chase->model));
        if (concludes(groups, chase->model, chase->conclusion))
            return KAN_CLAIM_FOLLOWS;
        if (chase->model->vertices->len > chase->most_generators)
            break;
        if (!enforce_some(groups, chase->model, chase->hypotheses, &chase->turn, chase->by_force))
            return KAN_CLAIM_FAILS;
    }
    return KAN_CLAIM_OPEN;
}

/* A chase may have no end. To cut it off proves nothing, but may leave a counterexample. Where hypotheses
 * divide by a number, only groups of another order will do. */
static bool cut_off(Chase chase, const KanSystem **witness) {
    static const int64_t exponents[] = {0, 2, 3, 5, 7};
    chase.by_force = true;
    for (size_t i = 0; i < G_N_ELEMENTS(exponents); i++) {
        Chase cut = starting_from(chase.model, chase);
        for (size_t k = 0; k < cut.model->vertices->len; k++) {
            KanRow *multiple = kan_row_new();
            kan_row_add_product(multiple, kan_monomial(k, kan_variable_vertex(cut.model, k)), exponents[i],
                                1);
            g_ptr_array_add(cut.model->equations, multiple);
        }
        *witness = cut.model;
        if (run(&cut, LAST_CUT_ROUNDS) == KAN_CLAIM_FAILS)
            return true;
    }
    return false;
}

KanChaseResult kan_chase(const GArray *hypotheses, KanInclusion claim, const KanSystem **witness) {
    Chase chase =
        starting_from(claim.premise, (Chase){hypotheses, claim.conclusion, NULL,
                                             claim.premise->vertices->len + MOST_NEW_GENERATORS, 0, false});
    KanChaseResult result = KAN_CLAIM_OPEN;
    for (size_t rounds = FIRST_ROUNDS; result == KAN_CLAIM_OPEN && rounds <= LAST_ROUNDS; rounds *= 2) {
        *witness = chase.model;
        if ((result = run(&chase, rounds)) != KAN_CLAIM_OPEN)
            break;
        result = rounds <= LAST_CUT_ROUNDS && cut_off(chase, witness) ? KAN_CLAIM_FAILS : KAN_CLAIM_OPEN;
        if (chase.model->vertices->len > chase.most_generators)
            break;
    }
    return kan_rows_exhausted() ? KAN_CLAIM_OPEN : result;
}
