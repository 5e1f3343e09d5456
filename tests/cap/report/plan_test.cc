#include "cap/report/cover.h"
#include "cap/report/plan.h"
#include "cap/report/survey.h"
#include "cap/report/what.h"
#include "tests/cap/report/helpers.h"

using Plan = KanTest;
using Cover = KanTest;

static const gint64 ample_time = gint64{60} * G_USEC_PER_SEC;

TEST_F(Plan, TwoPrimitivesGiveAnAdditiveCategoryItsLimits) {
    const Names goals = {"FiberProduct", "UniversalMorphismIntoFiberProduct", "KernelLift",
                         "EmbeddingOfEqualizer", "IsMonomorphism"};
    Json plan = kan_json(Names{"plan", declare({"IsAdditiveCategory"}, additive)} + goals);
    EXPECT_EQ(plan["add"].size(), 2U);
    EXPECT_TRUE(plan["minimal"].is_true());
    Json after = kan_json({"report", declare({"IsAdditiveCategory"}, additive + plan["add"].names())});
    for (const std::string &goal : goals)
        EXPECT_TRUE(after["operations"][goal].exists()) << goal;
    EXPECT_EQ(static_cast<size_t>(plan["computable"].number()), after["operations"].size());
}

TEST_F(Plan, APropertyStandsForItsDefiningOperations) {
    Json plan = kan_json({"plan", declare({"IsAdditiveCategory"}, additive), "IsAbelianCategory"});
    Json as_it_is = kan_json({"report", declare({"IsAdditiveCategory"}, additive + plan["add"].names())});
    EXPECT_TRUE(has(as_it_is["constructive"].names(), "IsAbelianCategory"));
    Json stated =
        kan_json({"report", declare({"IsAbelianCategory"}, additive + plan["if_stated"]["add"].names())});
    EXPECT_TRUE(has(stated["constructive"].names(), "IsAbelianCategory"));
    EXPECT_LT(plan["if_stated"]["add"].size(), plan["add"].size());
}

TEST_F(Plan, SaysWhenNothingIsNeeded) {
    EXPECT_EQ(kan_says({"plan", declare({}, basic), "PostCompose"}),
              "Mine needs no more primitives for that.\n");
}

static bool reaches(const KanSolver *open, const std::vector<const KanOp *> &added, const GPtrArray *goals) {
    g_autoptr(KanSolver) trial = kan_solver_new();
    kan_solver_copy(trial, open);
    for (const KanOp *op : added)
        kan_solver_add(trial, op, KAN_STANDARD_WEIGHT);
    kan_solver_finalize(trial);
    for (guint i = 0; i < goals->len; i++) {
        if (trial->weight[static_cast<const KanOp *>(goals->pdata[i])->id] == KAN_NO_WEIGHT)
            return false;
    }
    return true;
}

// Tries every set of that many further primitives.
static bool some_set_reaches(const KanSolver *open, std::vector<const KanOp *> added, size_t more,
                             const GPtrArray *goals) {
    if (more == 0)
        return reaches(open, added, goals);
    size_t first = added.empty() ? 0 : added.back()->id + 1;
    added.push_back(nullptr);
    for (size_t id = first; id < open->op_count; id++) {
        added.back() = kan_op_at(id);
        if (open->weight[id] == KAN_NO_WEIGHT && some_set_reaches(open, added, more - 1, goals))
            return true;
    }
    return false;
}

static const KanOp *random_op() {
    return kan_op_at(kan_random_below(kan_op_count()));
}

TEST_F(Plan, AgreesWithTryingAllSmallSets) {
    const Names properties = {"IsAdditiveCategory", "IsAbelianCategory", "IsAbCategory",
                              "IsSkeletalCategory"};
    for (size_t round = 0; round < 12; round++) {
        Names primitives = round % 4 < 2 ? additive : basic;
        for (size_t i = 0; i < 12; i++)
            primitives.emplace_back(random_op()->name);
        KanCategory *cat = kan_read_declaration(declare({properties[round % 4]}, primitives).c_str());
        ASSERT_NE(cat, nullptr) << take_error();
        g_autoptr(KanSolver) open = kan_open_solver(cat);
        g_autoptr(GPtrArray) goals = g_ptr_array_new();
        for (size_t i = 0; i < 3 + round % 2; i++)
            g_ptr_array_add(goals, const_cast<KanOp *>(random_op()));
        g_autoptr(KanTower) tower = kan_tower_new(cat, cat);
        g_auto(KanPlan) plan = kan_plan(tower, goals, true, ample_time);
        auto *const *ops = reinterpret_cast<const KanOp *const *>(plan.add->pdata);
        EXPECT_TRUE(reaches(open, {ops, ops + plan.add->len}, goals)) << round;
        EXPECT_EQ(plan.lower_bound, plan.add->len) << round;
        for (size_t size = 0; size < MIN(plan.add->len, 3U); size++)
            EXPECT_FALSE(some_set_reaches(open, {}, size, goals)) << round;
    }
}

TEST_F(Plan, WithoutTimeItStillWorksButClaimsNoProof) {
    KanCategory *cat = kan_read_declaration(declare({"IsAbelianCategory"}, {}).c_str());
    g_autoptr(KanSolver) open = kan_open_solver(cat);
    g_autoptr(KanTower) tower = kan_tower_new(cat, cat);
    const GPtrArray *goals = kan_category_property("IsAbelianCategory")->defining_operations;
    g_auto(KanPlan) hurried = kan_plan(tower, goals, true, -1);
    auto *const *ops = reinterpret_cast<const KanOp *const *>(hurried.add->pdata);
    EXPECT_TRUE(reaches(open, {ops, ops + hurried.add->len}, goals));
    EXPECT_LT(hurried.lower_bound, hurried.add->len);
}

static GArray *set_of(unsigned bits) {
    GArray *set = g_array_new(false, false, sizeof(guint));
    for (guint item = 0; bits >> item != 0; item++) {
        if ((bits >> item & 1) != 0)
            g_array_append_val(set, item);
    }
    return set;
}

static unsigned random_bits(unsigned count, unsigned one_in) {
    unsigned bits = 0;
    for (unsigned i = 0; i < count; i++)
        bits |= kan_random_below(one_in) == 0 ? 1U << i : 0;
    return bits;
}

TEST_F(Cover, AgreesWithTryingAllChoices) {
    const unsigned items = 10;
    for (int round = 0; round < 300; round++) {
        g_autoptr(KanCover) cover = kan_cover_new(items);
        std::vector<std::pair<unsigned, unsigned>> demands;
        for (int i = 0; i < 14; i++) {
            unsigned given = i % 2 == 0 ? 0 : random_bits(items, 16);
            demands.emplace_back(given, (random_bits(items, 4) | 1U << kan_random_below(items)) & ~given);
            g_autoptr(GArray) condition = set_of(given);
            g_autoptr(GArray) options = set_of(demands.back().second);
            ASSERT_TRUE(kan_cover_demand(cover, condition, options));
        }
        auto meets_all = [&](unsigned choice) {
            return std::all_of(demands.begin(), demands.end(), [&](auto demand) {
                return (demand.first & ~choice) != 0 || (demand.second & choice) != 0;
            });
        };
        int fewest = items + 1;
        for (unsigned choice = 0; choice < 1U << items; choice++)
            fewest = meets_all(choice) ? std::min(fewest, __builtin_popcount(choice)) : fewest;
        for (int size = 0; size <= std::min<int>(fewest, items); size++) {
            g_autoptr(GArray) choice = set_of(0);
            ASSERT_EQ(kan_cover_find(cover, size, G_MAXINT64, choice), size == fewest ? KAN_TRUE : KAN_FALSE);
            unsigned bits = 0;
            for (guint i = 0; i < choice->len; i++)
                bits |= 1U << g_array_index(choice, guint, i);
            EXPECT_EQ(meets_all(bits), size == fewest);
        }
    }
}
