#include "core/memory/heap.h"
#include "tests/support/support.h"

#include <kan/check.h>
#include <kan/kan.h>

using Wrap = KanTest;

static KanCategory *sets() {
    return kan_as_category(kan_global("SkeletalFinSets"));
}

static KanCategory *wrapper_of(KanAny base, const KanWrapOptions &options) {
    KanCategory *cat = kan_category("Wrapper");
    kan_wrap_category(cat, base, &options);
    return kan_finalize(cat);
}

TEST_F(Wrap, TakesOverEachOperationAtItsWeight) {
    KanCategory *cat = wrapper_of(sets(), {});
    ASSERT_NE(cat, nullptr) << take_error();
    EXPECT_EQ(kan_wrapped_base(cat), kan_value(sets()));
    EXPECT_EQ(kan_operation_weight(cat, "PushoutFunctorial"),
              kan_operation_weight(sets(), "PushoutFunctorial"));
    EXPECT_TRUE(kan_has_category_property(cat, "IsSkeletalCategory"));
    EXPECT_TRUE(kan_check(cat)) << take_error();
}

TEST_F(Wrap, DerivesAgainFromThePrimitives) {
    KanWrapOptions options = {};
    options.only_primitives = options.opposite = true;
    KanCategory *cat = wrapper_of(sets(), options);
    EXPECT_TRUE(kan_can_compute(cat, "PushoutFunctorial"));
    EXPECT_TRUE(kan_check(cat)) << take_error();
}

TEST_F(Wrap, TakesOnlyWhatItIsTold) {
    KanWrapOptions options = {};
    options.only = KAN_LIST(kan_string("PreCompose"), kan_string("DirectProduct"));
    options.except = KAN_LIST(kan_string("DirectProduct"));
    options.without_properties = true;
    KanCategory *cat = wrapper_of(sets(), options);
    EXPECT_TRUE(kan_can_compute(cat, "PostCompose"));
    EXPECT_FALSE(kan_can_compute(cat, "DirectProduct"));
    EXPECT_FALSE(kan_has_category_property(cat, "IsSkeletalCategory"));
}

TEST_F(Wrap, GivesOneCellForOneUnderlyingCell) {
    KanCategory *cat = wrapper_of(KAN_LIST(sets(), sets()), {});
    KanMorphism *f = kan_random_morphism_by_integer(sets(), 3);
    KanMorphism *pair = kan_wrap_morphism(cat, KAN_LIST(f, f));
    ASSERT_NE(pair, nullptr) << take_error();
    EXPECT_EQ(kan_wrap_morphism(cat, KAN_LIST(f, f)), pair);
    EXPECT_EQ(kan_wrap_object(cat, KAN_LIST(kan_source(f), kan_source(f))), kan_source(pair));
    EXPECT_EQ(kan_list_get(kan_as_list(kan_unwrap(pair)), 2), kan_value(f));
}

TEST_F(Wrap, RefusesWhatDoesNotFit) {
    EXPECT_EQ(wrapper_of(kan_category("Open"), {}), nullptr);
    EXPECT_TRUE(contains(take_error(), "finalize Open first"));
    KanWrapOptions half = {};
    half.wrap_object = kan_global("IdFunc");
    EXPECT_EQ(wrapper_of(sets(), half), nullptr);
    EXPECT_TRUE(contains(take_error(), "all together"));
    KanCategory *cat = wrapper_of(sets(), {});
    KanObject *set = kan_random_object_by_integer(sets(), 3);
    EXPECT_EQ(kan_wrap_object(cat, kan_wrap_object(cat, set)), nullptr);
    EXPECT_TRUE(contains(take_error(), "of SkeletalFinSets, but got one of Wrapper"));
    EXPECT_EQ(kan_unwrap(set), nullptr);
    EXPECT_TRUE(contains(take_error(), "wraps no other category"));
}

TEST_F(Wrap, KeepsNoCellAlive) {
    KanCategory *cat = wrapper_of(sets(), {});
    KanObject *set = kan_random_object_by_integer(sets(), 3);
    kan_collect();
    size_t before = kan_live_values();
    for (int i = 0; i < 10000; i++) {
        KanScope scope = kan_scope_open();
        ASSERT_NE(kan_wrap_morphism(cat, kan_morphism(sets(), set, kan_int(i), set)), nullptr);
        kan_scope_close(scope, nullptr);
    }
    kan_collect();
    EXPECT_LT(kan_live_values(), before + 200);
}

TEST_F(Wrap, ACachedCallLastsAsLongAsItsCells) {
    KanValue *boxed = kan_run("x -> [ x ]", "test");
    KanScope scope = kan_scope_open();
    KanObject *cell = kan_object(sets(), kan_int(1));
    KanValue *result = kan_call_cached(boxed, KAN_ARGS(cell));
    ASSERT_NE(result, nullptr) << take_error();
    EXPECT_EQ(kan_call_cached(boxed, KAN_ARGS(cell)), result);
    EXPECT_NE(kan_call_cached(kan_run("x -> [ x ]", "test"), KAN_ARGS(cell)), result);
    KanValue *weak = kan_scope_close(scope, kan_weak(result));
    kan_collect();
    EXPECT_EQ(kan_weak_target(weak), nullptr);
}
