// Weights, ties, pairs and bundles.
#include "tests/support/support.h"

#include <algorithm>
#include <kan/kan.h>
#include <memory>
#include <random>
#include <sstream>
extern "C" {
#include "cap/derive/solver.h"
#include "cap/install/pipeline.h"
}

using Solver = KanTest;

namespace {

using Weights = std::vector<std::pair<std::string, int>>;
using SolverPointer = std::unique_ptr<KanSolver, decltype(&kan_solver_free)>;

KanCategory *declared(const Weights &primitives, const char *property = nullptr) {
    KanCategory *cat = kan_category("Declared");
    if (property)
        kan_set_category_property(cat, property);
    for (const auto &[name, weight] : primitives) {
        EXPECT_TRUE(kan_add_declared(cat, kan_op(name.c_str()), weight)) << take_error();
        kan_can_compute(cat, "KernelLift");
    }
    return cat;
}

Weights standard(const std::string &names) {
    Weights weights;
    std::istringstream words(names);
    for (std::string name; words >> name;)
        weights.emplace_back(name, 100);
    return weights;
}

const KanSlot &slot(KanCategory *cat, const char *name) {
    return *kan_slot(cat, kan_op(name));
}

Weights random_primitives(std::mt19937 &random) {
    Weights weights;
    unsigned percent = 5 + random() % 40;
    for (size_t id = 0; id < kan_op_count(); id++)
        if (random() % 100 < percent)
            weights.emplace_back(kan_op_at(id)->name, random() % 3 == 0 ? 1 + random() % 500 : 100);
    return weights;
}

KanValue *never_called(KanCategory *, const KanOp *, KanValue *const *) {
    return nullptr;
}

const std::string bare =
    "IdentityMorphism IsCongruentForMorphisms IsEqualForMorphisms IsEqualForObjects PreCompose ";
const std::string abelian =
    bare +
    "AdditionForMorphisms AdditiveInverseForMorphisms ZeroMorphism ZeroObject "
    "UniversalMorphismFromZeroObject "
    "UniversalMorphismIntoZeroObject DirectSum InjectionOfCofactorOfDirectSum ProjectionInFactorOfDirectSum "
    "KernelEmbedding CokernelProjection LiftAlongMonomorphism ColiftAlongEpimorphism";

} // namespace

TEST_F(Solver, AWeightIsOnePlusWhatIsUsedAndALoopCountsTwice) {
    KanCategory *cat =
        declared({{"KernelEmbedding", 30}, {"Lift", 7}, {"PreCompose", 10}, {"IdentityMorphism", 3}});
    EXPECT_EQ(kan_operation_weight(cat, "LiftAlongMonomorphism"), 1 + 7);
    EXPECT_EQ(kan_operation_weight(cat, "KernelLift"), 1 + 30 + 8);
    EXPECT_EQ(kan_operation_weight(cat, "PreComposeList"), 1 + 3 + 2 * 10);
    EXPECT_EQ(kan_operation_weight(cat, "CokernelColift"), -1);
}

TEST_F(Solver, ThePrimitiveWinsATieAndLosesByOne) {
    EXPECT_EQ(slot(declared({{"PreCompose", 100}, {"PostCompose", 101}}), "PostCompose").route,
              KAN_ROUTE_PRIMITIVE);
    EXPECT_EQ(slot(declared({{"PreCompose", 100}, {"PostCompose", 102}}), "PostCompose").route,
              KAN_ROUTE_DERIVED);
}

TEST_F(Solver, ACheaperPrimitiveChangesTheRoute) {
    KanCategory *cat = declared(standard("IdentityMorphism LiftAlongMonomorphism"));
    EXPECT_TRUE(contains(kan_derivation_text(slot(cat, "InverseForMorphisms").derivation), "LiftAlongMono"));
    kan_add_declared(cat, kan_op("ColiftAlongEpimorphism"), 10);
    EXPECT_TRUE(contains(kan_derivation_text(slot(cat, "InverseForMorphisms").derivation), "ColiftAlongEpi"));
}

TEST_F(Solver, HalvesOfAPairAreWeighedLikeDerivationsUnlessBothAreAdded) {
    const char *given = "KernelEmbeddingWithGivenKernelObject";
    EXPECT_EQ(kan_operation_weight(declared({{"KernelEmbedding", 40}}), given), 41);
    EXPECT_EQ(kan_operation_weight(declared({{given, 40}}), "KernelEmbedding"), -1);
    EXPECT_EQ(kan_operation_weight(declared({{given, 40}, {"KernelObject", 5}}), "KernelEmbedding"), 46);
    KanCategory *both = declared({{given, 40}, {"KernelObject", 5}, {"KernelEmbedding", 900}});
    EXPECT_EQ(slot(both, "KernelEmbedding").route, KAN_ROUTE_PRIMITIVE);
}

TEST_F(Solver, FollowsTheOptionsOfAdd) {
    KanCategory *cat = kan_category("Options");
    KanAddOptions options = {0, nullptr, true, true};
    ASSERT_TRUE(kan_add(cat, kan_op("KernelEmbedding"), never_called, &options));
    EXPECT_EQ(slot(cat, "KernelEmbedding").route, KAN_ROUTE_DERIVED);
    EXPECT_FALSE(kan_can_compute(cat, "KernelEmbeddingWithGivenKernelObject"));
    EXPECT_TRUE(kan_can_compute(cat, "KernelObject"));
}

TEST_F(Solver, FinalDerivationsWaitForFinalizeAndYieldToPrimitives) {
    KanCategory *cat = declared(standard(abelian), "IsAbelianCategory");
    EXPECT_FALSE(kan_can_compute(cat, "ImageObject"));
    ASSERT_TRUE(kan_finalize(cat));
    EXPECT_EQ(slot(cat, "IsomorphismFromImageObjectToKernelOfCokernel").route, KAN_ROUTE_FINAL);
    KanCategory *own = kan_finalize(declared(standard(abelian + " ImageEmbedding"), "IsAbelianCategory"));
    EXPECT_EQ(slot(own, "IsomorphismFromImageObjectToKernelOfCokernel").route, KAN_ROUTE_DERIVED);
}

TEST_F(Solver, WeightsReachIntoTheRangeCategory) {
    Weights hom = standard("IdentityMorphism HomomorphismStructureOnMorphisms "
                           "InterpretMorphismAsMorphismFromDistinguishedObjectToHomomorphismStructure");
    KanCategory *cat = declared(hom);
    EXPECT_FALSE(kan_can_compute(cat, "IsLiftable"));
    ASSERT_TRUE(kan_set_range_category(cat, kan_finalize(declared({{"IsLiftable", 7}}))));
    EXPECT_EQ(kan_operation_weight(cat, "IsLiftable"), 308);

    KanCategory *closed = declared(hom);
    ASSERT_TRUE(kan_set_range_category(closed, closed));
    EXPECT_FALSE(kan_can_compute(closed, "IsColiftable"));
    kan_add_declared(closed, kan_op("IsLiftable"), 9);
    EXPECT_EQ(kan_operation_weight(closed, "IsColiftable"), 310);
}

TEST_F(Solver, AnEarlierAnswerServesOnlyTheSameQuestion) {
    Weights hom = standard("IdentityMorphism HomomorphismStructureOnMorphisms "
                           "InterpretMorphismAsMorphismFromDistinguishedObjectToHomomorphismStructure");
    for (int weight : {7, 8, 7, 7, 9, 8}) {
        KanCategory *cat = declared(hom);
        ASSERT_TRUE(kan_set_range_category(cat, kan_finalize(declared({{"IsLiftable", weight}}))));
        EXPECT_EQ(kan_operation_weight(kan_finalize(cat), "IsLiftable"), 301 + weight);
        bool is_abelian = weight == 7;
        cat = declared(standard(abelian), is_abelian ? "IsAbelianCategory" : "IsAdditiveCategory");
        EXPECT_EQ(kan_can_compute(kan_finalize(cat), "ImageEmbedding"), is_abelian);
    }
}

TEST_F(Solver, SumsAreCutOffWithoutClosingACycle) {
    Weights heavy = standard(abelian);
    for (auto &entry : heavy)
        entry.second = KAN_MAX_ADDED_WEIGHT;
    KanCategory *cat = kan_finalize(declared(heavy, "IsAbelianCategory"));
    EXPECT_EQ(kan_operation_weight(cat, "HomologyObject"), KAN_NO_WEIGHT - 1);
    std::vector<bool> grounded(kan_op_count());
    for (size_t round = 0; round < grounded.size(); round++)
        for (size_t id = 0; id < grounded.size(); id++) {
            const KanDerivation *route = kan_slot(cat, kan_op_at(id))->derivation;
            grounded[id] = !route || std::all_of(route->uses, route->uses + route->use_count,
                                                 [&](const KanUse &use) { return grounded[use.op->id]; });
        }
    EXPECT_EQ(std::count(grounded.begin(), grounded.end(), false), 0);
}

TEST_F(Solver, NoRouteIsCheaperThanTheChosenOne) {
    std::mt19937 random(1);
    for (int round = 0; round < 100; round++) {
        KanCategory *cat =
            kan_finalize(declared(random_primitives(random), round % 2 ? "IsAbelianCategory" : nullptr));
        SolverPointer solver(kan_solver_of(cat), kan_solver_free);
        for (size_t id = 0; id < kan_derivation_count(); id++) {
            const KanDerivation *route = kan_derivation_at(id);
            const KanSlot *chosen = kan_slot(cat, route->target);
            if (!kan_solver_admits(solver.get(), route) ||
                (route->bundle && !solver->installed[route->bundle->id]))
                continue;
            int32_t weight = kan_solver_weigh(solver.get(), route);
            ASSERT_TRUE(chosen->derivation == route ? weight == chosen->weight : weight >= chosen->weight)
                << kan_derivation_text(route);
            ASSERT_EQ(solver->route[route->target->id], chosen->derivation) << route->target->name;
        }
    }
}

TEST_F(Solver, TheOrderOfTheAddsNeverMatters) {
    std::mt19937 random(2);
    for (int round = 0; round < 60; round++) {
        Weights primitives = round == 0 ? standard(abelian) : random_primitives(random);
        KanCategory *first = kan_finalize(declared(primitives, "IsAbelianCategory"));
        std::shuffle(primitives.begin(), primitives.end(), random);
        KanCategory *second = kan_finalize(declared(primitives, "IsAbelianCategory"));
        for (size_t id = 0; id < kan_op_count(); id++) {
            const KanSlot &a = *kan_slot(first, kan_op_at(id)), &b = *kan_slot(second, kan_op_at(id));
            ASSERT_TRUE(a.route == b.route && a.weight == b.weight && a.derivation == b.derivation)
                << kan_op_at(id)->name;
        }
    }
}

TEST_F(Solver, AddingOneByOneReachesWhatSolvingAtOnceDoes) {
    std::mt19937 random(3);
    for (int round = 0; round < 50; round++) {
        SolverPointer stepwise(kan_solver_new(), kan_solver_free), whole(kan_solver_new(), kan_solver_free);
        kan_solver_solve(stepwise.get());
        for (const auto &[name, weight] : random_primitives(random))
            kan_solver_add(stepwise.get(), kan_op(name.c_str()), weight);
        kan_solver_copy(whole.get(), stepwise.get());
        kan_solver_solve(whole.get());
        for (size_t id = 0; id < kan_op_count(); id++)
            ASSERT_EQ(stepwise->weight[id] == KAN_NO_WEIGHT, whole->weight[id] == KAN_NO_WEIGHT);
    }
}

TEST_F(Solver, GoesBeyondTheUsualRoutes) {
    KanCategory *limits = kan_finalize(declared(
        standard(bare + "DirectProduct ProjectionInFactorOfDirectProduct UniversalMorphismIntoDirectProduct "
                        "EmbeddingOfEqualizer UniversalMorphismIntoEqualizer")));
    EXPECT_TRUE(kan_can_compute(limits, "IsMonomorphism"));
    EXPECT_FALSE(kan_can_compute(limits, "IsEpimorphism"));
    EXPECT_FALSE(kan_can_compute(limits, "ZeroObjectFunctorialWithGivenZeroObjects"));
    EXPECT_TRUE(
        kan_can_compute(kan_finalize(declared(standard(abelian + " Lift"), "IsAbelianCategory")), "Colift"));
    EXPECT_TRUE(
        kan_can_compute(declared(standard(abelian), "IsAbelianCategory"), "IsLiftableAlongMonomorphism"));
    EXPECT_FALSE(kan_can_compute(
        declared(standard("CokernelProjection PreCompose IsZeroForMorphisms"), "IsPreAbelianCategory"),
        "IsLiftableAlongMonomorphism"));
}

TEST_F(Solver, AFailedCallSaysWhatIsLacking) {
    KanCategory *cat = declared(standard("Lift"));
    KanObject *a = kan_object(cat, kan_int(1));
    KanMorphism *f = kan_morphism(cat, a, kan_nothing(), a);
    EXPECT_EQ(kan_kernel_lift(cat, f, a, f), nullptr);
    EXPECT_TRUE(contains(take_error(), "it would follow from KernelEmbedding"));
    EXPECT_EQ(kan_terminal_object(cat), nullptr);
    EXPECT_FALSE(contains(take_error(), "would follow"));
    cat = declared(standard(abelian), "IsAbelianCategory");
    a = kan_object(cat, kan_int(1));
    EXPECT_EQ(kan_image_object(cat, kan_morphism(cat, a, kan_nothing(), a)), nullptr);
    EXPECT_TRUE(contains(take_error(), "when the category is finalized"));
}
