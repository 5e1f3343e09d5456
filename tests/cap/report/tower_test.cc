// Reports and plans that look through a tower, and plans that fit what a category states.
#include "tests/cap/report/helpers.h"

using Tower = KanTest;

// An additive category that hands its primitives on to the rows over Z.
static std::string mine_with(const Names &more) {
    return write_file(
        "mine.g",
        "rows := CategoryOfRows( Integers );; Mine := CreateCapCategory( \"Mine\" );;"
        "SetIsAdditiveCategory( Mine, true );"
        "down := function( x ) if IsList( x ) then return List( x, down );"
        "  elif IsCapCategoryCell( x ) then return AsPrimitiveValue( x ); fi; return x; end;;"
        "up := function( x ) if IsCapCategoryObject( x ) then return AsCapCategoryObject( Mine, x );"
        "  elif IsBool( x ) then return x; fi;"
        "  return AsCapCategoryMorphism( Mine, up( Source( x ) ), x, up( Range( x ) ) ); end;;"
        "hand := name -> function( cat, args... ) return up( CallFuncList( ValueGlobal( name ),"
        "  Concatenation( [ rows ], down( args ) ) ) ); end;;"
        "for name in " +
            json_list(additive + more) +
            " do ValueGlobal( Concatenation( \"Add\", name ) )( Mine, hand( name ) ); od; Finalize( Mine );");
}

TEST_F(Tower, APlanNamesWhatTheBaseLacks) {
    Json plan =
        kan_json({"plan", "FreydCategory(Mine)", "KernelEmbedding", "--in", "Mine", "--load", mine_with({})});
    EXPECT_EQ(plan["in"].text(), "Mine");
    EXPECT_TRUE(plan["minimal"].is_true());
    ASSERT_EQ(plan["add"].size(), 1U);
    EXPECT_EQ(kan_says({"run", mine_with(plan["add"].names()), "-e",
                        "f := up( UniversalMorphismFromDirectSum( List( [ 1, 2 ], i -> IdentityMorphism( "
                        "TensorUnit( rows ) ) ) ) );;"
                        "k := KernelEmbedding( AsFreydCategoryMorphism( f ) );;"
                        "Print( RankOfObject( down( Source( UnderlyingMorphism( k ) ) ) ) );"}),
              "1");
}

TEST_F(Tower, APlanRefusesACategoryThatIsNotUnderneath) {
    Outcome outcome = run_kan({"plan", "FreydCategory(Mine)", "KernelEmbedding", "--in", "SkeletalFinSets",
                               "--load", mine_with({})});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.err, "SkeletalFinSets"));
}

TEST_F(Tower, AStoryGoesDownToThePrimitives) {
    const std::string freyd = "FreydCategory(CategoryOfRows(Integers))";
    for (const std::string &what : {freyd, "Opposite(" + freyd + ")", "ProductCategory([" + freyd + "])",
                                    "WrapperCategory(" + freyd + ", rec())"})
        EXPECT_TRUE(
            contains(kan_says({"report", what, "KernelEmbedding"}), "in CategoryOfRows( Z )  (primitive"))
            << what;
    EXPECT_GT(kan_json({"report", freyd})["operations"]["KernelEmbedding"]["below"].size(), 0U);
}

TEST_F(Tower, APlanPresupposesNothingUnlessAsked) {
    const Names call = {"plan", declare({}, basic), "DirectProduct", "Coproduct"};
    Json modest = kan_json(call);
    EXPECT_EQ(modest["add"].names(), (Names{"DirectProduct", "Coproduct"}));
    EXPECT_EQ(modest["presupposes"].size(), 0U);
    Json bold = kan_json(call + Names{"--presuppose"});
    EXPECT_EQ(bold["add"].size(), 1U);
    EXPECT_EQ(bold["presupposes"].names(), Names{"IsAdditiveCategory"});
}

TEST_F(Tower, StubsCarryTheMeaning) {
    const std::string stubs = kan_says({"plan", declare({}, basic), "Lift", "--stubs"});
    EXPECT_TRUE(contains(stubs, "A morphism that, followed by beta, is alpha."));
    EXPECT_TRUE(contains(stubs, "kan_add_lift("));
}

TEST_F(Tower, WhatIsComputedDoesNotDependOnTheOrderOfLoading) {
    Names names = {"CategoryOfRows", "FreydCategory", "Opposite", "TensorUnit"};
    std::string first;
    do {
        std::string script;
        for (const std::string &name : names)
            script += name + ";; ";
        const std::string said =
            kan_says({"run", "-e",
                      script + "C := Opposite( FreydCategory( CategoryOfRows( Integers ) ) );;"
                               "Print( List( ListInstalledOperationsOfCategory( C ), op -> [ op, "
                               "OperationWeight( C, op ) ] ) );"});
        first = first.empty() ? said : first;
        EXPECT_TRUE(said == first) << script;
    } while (std::next_permutation(names.begin(), names.end()));
}
