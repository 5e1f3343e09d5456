// The forms, weights and options of Add.
#include "tests/support/divisors.h"

#include "cap/category/category.h"
#include <kan/kan.h>

namespace {

using Add = DivisorsTest;

const KanSlot *slot_of(const char *operation) {
    return kan_slot(kan_as_category(kan_global("C")), kan_op(operation));
}

TEST_F(Add, HeavierFunctionIsNotInstalled) {
    EXPECT_EQ(value_of(R"(
        AddTerminalObject( C, C -> ob( 1 ), 50 ); AddTerminalObject( C, C -> ob( 2 ), 51 );
        first := n_of( TerminalObject( C ) );
        AddTerminalObject( C, C -> ob( 3 ), 50 ); AddInitialObject( C, C -> ob( 1 ), -1 );
        [ first, n_of( TerminalObject( C ) ), OperationWeight( C, "TerminalObject" ), OperationWeight( C, "InitialObject" ) ])"),
              "[ 1, 3, 50, 100 ]");
}

TEST_F(Add, CheaperPrimitiveChangesTheRouteOfADerivedOperation) {
    output_of(R"(AddLift( C, noted( "lift", { C, f, g } -> arrow( Source( f ), Source( g ) ) ) );
                 AddColift( C, noted( "colift", { C, f, g } -> arrow( Range( f ), Range( g ) ) ), 150 );)");
    EXPECT_EQ(value_of("InverseForMorphisms( to( 2, 2 ) ); calls"), R"([ "lift" ])");
    int before = slot_of("InverseForMorphisms")->weight;
    EXPECT_EQ(
        value_of(R"(AddColift( C, noted( "colift", { C, f, g } -> arrow( Range( f ), Range( g ) ) ), 10 );
                          InverseForMorphisms( to( 2, 2 ) ); calls)"),
        R"([ "lift", "colift" ])");
    EXPECT_EQ(slot_of("InverseForMorphisms")->weight, before - 90);
}

TEST_F(Add, PrimitiveWinsATieWithADerivationAndLosesToACheaperOne) {
    output_of("AddPostCompose( C, { C, g, f } -> arrow( Source( f ), Range( g ) ), 102 );");
    EXPECT_EQ(slot_of("PostCompose")->route, KAN_ROUTE_DERIVED);
    output_of("AddPostCompose( C, { C, g, f } -> arrow( Source( f ), Range( g ) ), 101 );");
    EXPECT_EQ(slot_of("PostCompose")->route, KAN_ROUTE_PRIMITIVE);
}

TEST_F(Add, MethodForKnownMonomorphismsTakesOver) {
    EXPECT_EQ(value_of(R"(
        DeactivateCachingOfCategory( C );
        AddImageObject( C, [ [ { C, f } -> ob( 1 ), [ IsMonomorphism ] ], [ { C, f } -> ob( 2 ), [ ] ] ], 30 );
        AddLift( C, [ [ noted( "any", { C, f, g } -> arrow( Source( f ), Source( g ) ) ), [ ] ],
                      [ noted( "mono", function( C, f, g ) TryNextMethod( ); end ), [ , IsMonomorphism ] ] ] );
        f := to( 2, 4 ); before := n_of( ImageObject( f ) );
        SetIsMonomorphism( f, true ); Lift( to( 1, 4 ), f ); Lift( f, to( 4, 4 ) );
        [ before, n_of( ImageObject( f ) ), OperationWeight( C, "ImageObject" ), calls ])"),
              R"([ 2, 1, 30, [ "mono", "any", "any" ] ])");
}

TEST_F(Add, OptionsMarkADerivationAndKeepItsPartnerAway) {
    output_of(R"(AddKernelEmbedding( C, { C, f } -> f : SetPrimitive := false );
                 AddCokernelProjection( C, { C, f } -> f : IsDerivation := true );)");
    EXPECT_EQ(slot_of("KernelEmbedding")->route, KAN_ROUTE_DERIVED);
    EXPECT_EQ(slot_of("KernelEmbeddingWithGivenKernelObject")->weight, 101);
    EXPECT_EQ(slot_of("CokernelProjection")->route, KAN_ROUTE_PRIMITIVE);
    EXPECT_EQ(slot_of("CokernelProjectionWithGivenCokernelObject")->route, KAN_ROUTE_NONE);
}

TEST_F(Add, ScriptFunctionsMayGoWithoutTheCategory) {
    EXPECT_TRUE(contains(error_of("AddKernelObject( C, f -> Source( f ) )"),
                         "must take 2 arguments, the category and then"));
    EXPECT_EQ(value_of("C!.category_as_first_argument := false; AddKernelObject( C, f -> Source( f ) ); "
                       "n_of( KernelObject( to( 3, 6 ) ) )"),
              "3");
}

TEST_F(Add, BadCallsAreRefusedAndSpoilNothing) {
    EXPECT_TRUE(contains(error_of("AddLift( C, 3 )"), "needs a function"));
    EXPECT_TRUE(contains(error_of("AddLift( C, [ Lift ] )"), "list of pairs"));
    EXPECT_TRUE(contains(error_of("AddLift( C, Lift, -5 )"), "the weight is -5"));
    EXPECT_TRUE(contains(error_of("AddLift( C, [ [ Lift, [ 1 ] ] ] )"), "filter"));
    EXPECT_EQ(value_of(R"(Finalize( C ); CanCompute( C, "Lift" ))"), "false");
    EXPECT_TRUE(
        contains(error_of("AddLift( C, Lift )"), "Lift in Divisors: nothing can be added after Finalize"));
}

KanObject *same(KanCategory *, KanMorphism *f) {
    return kan_source(f);
}

KanObject *opposite_end(KanCategory *, KanMorphism *f) {
    return kan_range(f);
}

TEST_F(Add, TypedPrimitivesTakeExtraFiltersToo) {
    KanCategory *cat = kan_as_category(kan_global("C"));
    KanAddOptions for_epis = {0, KAN_LIST(kan_filter_named("IsEpimorphism")), false, false};
    ASSERT_TRUE(kan_add_image_object(cat, same) && kan_add_image_object_with(cat, opposite_end, &for_epis));
    EXPECT_EQ(value_of("e := to( 2, 4 ); SetIsEpimorphism( e, true ); List( [ to( 2, 4 ), e ], f -> n_of( "
                       "ImageObject( f ) ) )"),
              "[ 2, 4 ]");
}

TEST_F(Add, FinalizeReportsAnUncheckedFailureInC) {
    KanCategory *cat = kan_category("Careless");
    kan_set_category_property(cat, "IsAbelianCategroy");
    kan_add_image_object(cat, same);
    kan_clear_error();
    EXPECT_EQ(kan_finalize(cat), nullptr);
    EXPECT_TRUE(contains(take_error(), "did you mean IsAbelianCategory?"));
}

} // namespace
