// Scopes, the collector, weak pointers, finalisers and errors, through the C interface.
#include "tests/support/support.h"

#include "core/memory/errors.h"
#include "core/memory/heap.h"
#include "core/memory/sized.h"
#include <kan/data.h>

#include <algorithm>

namespace {

using Memory = KanTest;

std::vector<int64_t> finalised;

// Notes the first entry of the list that dies, and allocates while it does.
KanValue *note_death(const KanCall *call) {
    int64_t label = 0;
    kan_to_int64(kan_list_get(kan_as_list(call->argv[0]), 1), &label);
    finalised.push_back(label);
    KanList *garbage = kan_list();
    kan_list_add(garbage, garbage);
    kan_collect();
    return kan_nothing();
}

KanList *mortal(int64_t label) {
    KanList *list = KAN_LIST(kan_int(label));
    kan_set_finaliser(list, kan_function("note_death", note_death, 1, 1, nullptr));
    return list;
}

TEST_F(Memory, ScopeFreesAllButItsResult) {
    kan_collect();
    size_t before = kan_live_values();
    KanScope scope = kan_scope_open();
    kan_string("dropped");
    KanValue *kept = kan_scope_close(scope, kan_string("kept"));
    EXPECT_EQ(kan_live_values(), before + 1);
    EXPECT_STREQ(kan_string_text(kept), "kept");
}

TEST_F(Memory, RetainedCycleSurvivesCollectionUntilReleased) {
    KanScope scope = kan_scope_open();
    KanList *cycle = kan_list();
    kan_list_add(cycle, cycle);
    kan_retain(cycle);
    KanValue *weak = kan_scope_close(scope, kan_weak(cycle));
    kan_collect();
    scope = kan_scope_open();
    EXPECT_EQ(kan_weak_target(weak), kan_value(cycle));
    kan_scope_close(scope, nullptr);
    kan_release(cycle);
    kan_collect();
    EXPECT_EQ(kan_weak_target(weak), nullptr);
    EXPECT_EQ(kan_last_error(), nullptr);
}

TEST_F(Memory, CyclesAreReclaimedUnasked) {
    size_t before = kan_live_values();
    size_t most = 0;
    for (int i = 0; i < 200000; i++) {
        KanScope scope = kan_scope_open();
        KanList *cycle = kan_list();
        kan_list_add(cycle, cycle);
        kan_scope_close(scope, nullptr);
        most = std::max(most, kan_live_values());
    }
    EXPECT_LT(most, before + 50000);
}

// Each graph has cycles. Whoever reaches another without being reached by it must be finalised first.
TEST_F(Memory, OwnersAreFinalisedFirstInRandomGraphs) {
    constexpr size_t size = 9;
    for (int round = 0; round < 100; round++) {
        bool reaches[size][size] = {};
        finalised.clear();
        KanScope scope = kan_scope_open();
        std::vector<KanList *> nodes;
        for (size_t i = 0; i < size; i++)
            nodes.push_back(mortal(static_cast<int64_t>(i)));
        for (int edge = 0; edge < 11; edge++) {
            size_t from = kan_random_below(size);
            size_t to = kan_random_below(size);
            kan_list_add(nodes[from], nodes[to]);
            reaches[from][to] = true;
        }
        kan_scope_close(scope, nullptr);
        kan_collect();
        for (size_t via = 0; via < size; via++)
            for (auto &row : reaches)
                for (size_t to = 0; to < size; to++)
                    row[to] = row[to] || (row[via] && reaches[via][to]);
        ASSERT_EQ(finalised.size(), size);
        for (size_t early = 0; early < size; early++)
            for (size_t late = early + 1; late < size; late++)
                EXPECT_FALSE(reaches[finalised[late]][finalised[early]] &&
                             !reaches[finalised[early]][finalised[late]]);
    }
}

TEST_F(Memory, FinaliserLeavesTheRecordedErrorAlone) {
    finalised.clear();
    KanScope scope = kan_scope_open();
    mortal(7);
    kan_set_error(KAN_ERROR_FAILED, "the first cause");
    kan_scope_close(scope, nullptr);
    EXPECT_EQ(finalised, std::vector<int64_t>{7});
    EXPECT_EQ(take_error(), "the first cause");
}

TEST_F(Memory, NullPassesThroughNestedCallsWithItsCause) {
    EXPECT_EQ(kan_sum(kan_int(1), kan_gcd(kan_int(2), kan_list_get(kan_list(), 3))), nullptr);
    EXPECT_TRUE(contains(take_error(), "3"));
    EXPECT_EQ(kan_weak(nullptr), nullptr);
    EXPECT_EQ(take_error(),
              "an argument of kan_weak is missing: the C code that should have made it recorded no error");
}

TEST_F(Memory, NativeDataIsCheckedByClass) {
    static const KanNativeClass point = {"a point", nullptr, nullptr};
    static const KanNativeClass line = {"a line", nullptr, nullptr};
    KanValue *value = kan_native(&point, nullptr, 2 * sizeof(int));
    EXPECT_EQ(static_cast<const int *>(kan_native_data(value, &point))[1], 0);
    EXPECT_EQ(kan_native_data(value, &line), nullptr);
    EXPECT_EQ(take_error(), "expected a line, but got a point");
    EXPECT_EQ(kan_native(&point, nullptr, SIZE_MAX), nullptr);
    EXPECT_TRUE(contains(take_error(), "limit"));
}

TEST_F(Memory, InterruptionFailsOnce) {
    kan_interrupt();
    EXPECT_FALSE(kan_check_progress());
    EXPECT_EQ(kan_last_error()->code, KAN_ERROR_INTERRUPTED);
    EXPECT_TRUE(kan_check_progress());
}

TEST_F(Memory, SuggestsOnlyCloseNames) {
    auto suggestion_for = [](const char *wrong) {
        KanSuggestion suggestion = {wrong, nullptr, 0};
        for (const char *name : {"KernelLift", "KernelObject", "Lift"})
            kan_suggest(&suggestion, name);
        return std::string(kan_suggestion_text(&suggestion));
    };
    EXPECT_EQ(suggestion_for("kernellift"), "; did you mean KernelLift?");
    EXPECT_EQ(suggestion_for("Lfit"), "; did you mean Lift?");
    EXPECT_EQ(suggestion_for("Pushout"), "");
}

TEST_F(Memory, AStructOfAnotherReleaseIsReadAtItsOwnSize) {
    struct Earlier {
        int64_t first;
    };
    struct Later {
        int64_t first, second;
    };
    const Earlier earlier[] = {{1}, {2}, {3}};
    Later grown = {-1, -1};
    ASSERT_TRUE(KAN_COPY_SIZED(&grown, KAN_SIZED_AT(earlier, 1, sizeof(Earlier)), sizeof(Earlier)));
    EXPECT_EQ(grown.first, 2);
    EXPECT_EQ(grown.second, 0);

    Earlier shrunk = {-1};
    ASSERT_TRUE(KAN_COPY_SIZED(&shrunk, &grown, sizeof grown));
    EXPECT_EQ(shrunk.first, 2);
    grown.second = 5;
    EXPECT_FALSE(KAN_COPY_SIZED(&shrunk, &grown, sizeof grown));
    EXPECT_TRUE(contains(take_error(), "only a later release"));
}

} // namespace
