/* Lifts and colifts along any morphism. That the solution must respect relations puts the unknown between
 * two morphisms, so these are linear systems of the base. */
#include "freyd.h"

/* The arguments of SolveLinearSystemInAbCategory. The first unknown is the morphism on the generators. */
typedef struct {
    KanList *left, *right, *targets;
} System;

static KanMorphism *one(KanCategory *base, KanObject *a) {
    return kan_identity_morphism(base, a);
}

static KanTruth is_solvable(KanCategory *base, System system) {
    return kan_mere_existence_of_solution_of_linear_system_in_ab_category(base, system.left, system.right,
                                                                          system.targets);
}

static KanMorphism *solution(KanCategory *base, System system) {
    KanList *all = kan_solve_linear_system_in_ab_category(base, system.left, system.right, system.targets);
    return kan_as_morphism(kan_list_get(all, 1));
}

/* A system has an unknown for each pair of generators, so it pays to simplify the objects first. */
static KanMorphism *simplifier(KanCategory *cat, KanObject *a) {
    return COMPUTES(cat, "SimplifyObject") ? kan_simplify_object_iso_from_input_object(cat, a, kan_infinity())
                                           : kan_identity_morphism(cat, a);
}

static KanMorphism *restorer(KanCategory *cat, KanObject *a) {
    return COMPUTES(cat, "SimplifyObject") ? kan_simplify_object_iso_to_input_object(cat, a, kan_infinity())
                                           : kan_identity_morphism(cat, a);
}

static KanMorphism *between_simplified(KanCategory *cat, KanMorphism *f) {
    return kan_pre_compose(cat, kan_pre_compose(cat, restorer(cat, kan_source(f)), f),
                           simplifier(cat, kan_range(f)));
}

/* The morphism from a to b that a solution between the simplified objects stands for. */
static KanMorphism *restored(KanCategory *cat, KanObject *a, KanMorphism *x, KanObject *b) {
    KanCategory *base = base_of(cat);
    KanMorphism *from_a = kan_pre_compose(base, on_generators(simplifier(cat, a)), x);
    return kan_morphism(cat, a, kan_pre_compose(base, from_a, on_generators(restorer(cat, b))), b);
}

/* For f: A -> C and g: B -> C, with relations a, b and c:   a x + y b = 0   and   x g + z c = f. */
static System lift_system(KanCategory *cat, KanMorphism *given_f, KanMorphism *given_g) {
    KanCategory *base = base_of(cat);
    KanMorphism *f = between_simplified(cat, given_f), *g = between_simplified(cat, given_g);
    KanMorphism *a = relations(kan_source(f)), *b = relations(kan_source(g)), *c = relations(kan_range(f));
    KanObject *ra = kan_source(a), *ga = kan_range(a), *gb = kan_range(b);
    return (System){
        .left = KAN_LIST(KAN_LIST(a, one(base, ra), kan_zero_morphism(base, ra, ga)),
                         KAN_LIST(one(base, ga), kan_zero_morphism(base, ga, ra), one(base, ga))),
        .right =
            KAN_LIST(KAN_LIST(one(base, gb), b, kan_zero_morphism(base, kan_source(c), gb)),
                     KAN_LIST(on_generators(g), kan_zero_morphism(base, kan_source(b), kan_range(c)), c)),
        .targets = KAN_LIST(kan_zero_morphism(base, ra, gb), on_generators(f)),
    };
}

/* For f: A -> B and g: A -> C, with relations b and c, as one equation:   b x + y c = 0   and   f x + z c =
 * g. */
static System colift_system(KanCategory *cat, KanMorphism *given_f, KanMorphism *given_g) {
    KanCategory *base = base_of(cat);
    KanMorphism *f = between_simplified(cat, given_f), *g = between_simplified(cat, given_g);
    KanMorphism *b = relations(kan_range(f)), *c = relations(kan_range(g));
    KanMorphism *b_and_f = stacked(base, b, on_generators(f));
    return (System){
        .left = KAN_LIST(KAN_LIST(b_and_f, one(base, kan_source(b_and_f)))),
        .right = KAN_LIST(KAN_LIST(one(base, kan_range(c)), c)),
        .targets =
            KAN_LIST(stacked(base, kan_zero_morphism(base, kan_source(b), kan_range(c)), on_generators(g))),
    };
}

/* Lifts the generators alone, into *x, and says whether that is a lift. Often it is, and it is cheap. */
static KanTruth lift_generators(KanCategory *base, KanMorphism *f, KanMorphism *g, KanMorphism **x) {
    *x = lift_modulo(base, on_generators(f), on_generators(g), kan_range(f));
    return respects_relations(base, kan_source(f), *x, kan_source(g));
}

static KanTruth is_liftable(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    KanCategory *base = base_of(cat);
    KanTruth possible = is_liftable_modulo(base, on_generators(f), on_generators(g), kan_range(f));
    if (possible != KAN_TRUE)
        return possible;
    KanMorphism *x = NULL;
    KanTruth lifted = lift_generators(base, f, g, &x);
    return lifted == KAN_FALSE ? is_solvable(base, lift_system(cat, f, g)) : lifted;
}

/* Without linear systems in the base, this still lifts from each object that has no relations. */
static KanMorphism *lift(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    KanCategory *base = base_of(cat);
    KanMorphism *x = NULL;
    KanTruth lifted = lift_generators(base, f, g, &x);
    if (lifted == KAN_FALSE)
        return restored(cat, kan_source(f), solution(base, lift_system(cat, f, g)), kan_source(g));
    return lifted == KAN_FAILED ? NULL : kan_morphism(cat, kan_source(f), x, kan_source(g));
}

static KanTruth is_coliftable(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return is_solvable(base_of(cat), colift_system(cat, f, g));
}

static KanMorphism *colift(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return restored(cat, kan_range(f), solution(base_of(cat), colift_system(cat, f, g)), kan_range(g));
}

void add_lifts(KanCategory *cat) {
    KanCategory *base = base_of(cat);
    if (!COMPUTES(base, "Lift", "IsLiftable"))
        return;
    kan_add_projective_lift(cat, lift);
    if (!COMPUTES(base, "SolveLinearSystemInAbCategory", "MereExistenceOfSolutionOfLinearSystemInAbCategory"))
        return;
    kan_set_category_property(cat, "IsCategoryWithDecidableLifts");
    kan_set_category_property(cat, "IsCategoryWithDecidableColifts");
    kan_add_is_liftable(cat, is_liftable);
    kan_add_lift(cat, lift);
    /* The weight steers derivations to kernels and cokernels where those do the job. */
    const KanAddOptions costly = {.weight = 500};
    kan_add_is_coliftable_with(cat, is_coliftable, &costly);
    kan_add_colift_with(cat, colift, &costly);
}
