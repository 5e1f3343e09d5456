// To-do lists, on a category that can compose and compute no property: all that its cells know is from logic.
#include "tests/support/support.h"

#include <kan/kan.h>
#include <sys/resource.h>

extern "C" {
#include "logic/facts.h"
}

namespace {

class Logic : public KanTest {
protected:
    Logic() {
        output_of(R"(
            cat := CreateCapCategory( "Arrows" );; SetIsAdditiveCategory( cat, true );
            object := function( ) return CreateCapCategoryObjectWithAttributes( cat ); end;;
            arrow := { a, b } -> CreateCapCategoryMorphismWithAttributes( cat, a, b );;
            AddPreCompose( cat, { cat, f, g } -> arrow( Source( f ), Range( g ) ) );
            AddIdentityMorphism( cat, { cat, a } -> arrow( a, a ) );
            AddKernelObject( cat, { cat, f } -> object( ) );
            AddKernelEmbeddingWithGivenKernelObject( cat, { cat, f, k } -> arrow( k, Source( f ) ) );
            AddDirectSum( cat, { cat, list } -> object( ) );
            AddAdditionForMorphisms( cat, { cat, f, g } -> f );
            AddCokernelObject( cat, { cat, f } -> Range( f ) );
            A := object( );; f := arrow( A, A );; g := arrow( A, A );; h := arrow( A, A );;)");
    }

    static void add_theorem(const std::string &body) {
        std::string name = testing::UnitTest::GetInstance()->current_test_info()->name();
        std::string text = "\\begin{sequent}\\label{mine}\n" + body + "\n\\end{sequent}\n";
        output_of("AddTheoremFileToCategory( cat, \"" + write_file(name, text) + "\" );");
    }

    static bool knows(const std::string &cell, const std::string &property) {
        return value_of("\"" + property + "\" in KnownTruePropertiesOfObject( " + cell + " )") == "true";
    }
};

TEST_F(Logic, AConclusionWaitsForItsLastPremise) {
    output_of("c := PreCompose( f, g );; SetIsSplitMonomorphism( g, true );");
    EXPECT_FALSE(knows("c", "IsMonomorphism"));
    output_of("CollectGarbage( ); SetIsIsomorphism( f, true );");
    EXPECT_TRUE(knows("c", "IsMonomorphism"));
    EXPECT_FALSE(knows("c", "IsEpimorphism"));
}

TEST_F(Logic, FactsPassThroughCellsThatAreGone) {
    output_of(R"(c := PreCompose( PreCompose( f, g ), h );; watch := WeakPointerObj( [ f ] );;
                 SetIsEpimorphism( f, true ); Unbind( f ); CollectGarbage( );)");
    EXPECT_EQ(value_of("IsBoundElmWPObj( watch, 1 )"), "false");
    output_of("SetIsEpimorphism( h, true ); SetIsEpimorphism( g, true );");
    EXPECT_TRUE(knows("c", "IsEpimorphism"));
}

TEST_F(Logic, AChainIsFollowedUpToItsStatedLength) {
    output_of(
        R"(chain := function( n ) local c, i; c := f; for i in [ 1 .. n ] do c := PreCompose( c, f ); od; return c; end;;
                 short := chain( 1000 );; long := chain( 1001 );; SetIsMonomorphism( f, true );)");
    EXPECT_TRUE(knows("short", "IsMonomorphism"));
    EXPECT_FALSE(knows("long", "IsMonomorphism"));
}

TEST_F(Logic, FactsGoBackToArgumentsAndToEnds) {
    output_of("K := KernelObject( f );; e := KernelEmbedding( f );; out := arrow( K, A );; "
              "SetIsZeroForMorphisms( e, true );");
    EXPECT_TRUE(knows("f", "IsMonomorphism"));
    EXPECT_TRUE(knows("K", "IsProjective"));
    EXPECT_TRUE(knows("out", "IsZeroForMorphisms"));
    EXPECT_TRUE(knows("arrow( A, K )", "IsSplitEpimorphism"));
    EXPECT_FALSE(knows("A", "IsZeroForObjects"));
}

TEST_F(Logic, AnObjectThatAPostfunctionStoredMeetsItsTheorems) {
    add_theorem(R"(f: \Mor | () \vdash \IsInjective(\KernelObject(f)))");
    output_of(
        "AddKernelEmbedding( cat, { cat, f } -> arrow( object( ), Source( f ) ) ); KernelEmbedding( f );;");
    EXPECT_TRUE(knows("KernelObject( f )", "IsInjective"));
}

TEST_F(Logic, AQuantifierWaitsForEachEntry) {
    output_of("B := object( );; S := DirectSum( [ A, B, A ] );; SetIsTerminal( A, true );");
    EXPECT_FALSE(knows("S", "IsZeroForObjects"));
    output_of("SetIsInitial( B, true );");
    EXPECT_TRUE(knows("S", "IsZeroForObjects"));
    EXPECT_TRUE(knows("DirectSum( cat, [ ] )", "IsZeroForObjects"));
}

TEST_F(Logic, ACellThatFillsALongListIsLookedAtOnce) {
    output_of("S := DirectSum( List( [ 1 .. 200000 ], i -> A ) );; SetIsZeroForObjects( A, true );");
    EXPECT_TRUE(knows("S", "IsZeroForObjects"));
}

TEST_F(Logic, WellDefinednessPassesFromArgumentsToResults) {
    output_of("e := KernelEmbedding( PreCompose( f, g ) );; SetIsWellDefined( f, true );");
    EXPECT_FALSE(knows("e", "IsWellDefined"));
    output_of("SetIsWellDefined( g, true ); SetIsWellDefined( h, false );");
    EXPECT_TRUE(knows("e", "IsWellDefined"));
    EXPECT_EQ(value_of("HasIsWellDefined( PreCompose( f, h ) )"), "false");
}

TEST_F(Logic, ItCanBeSwitchedForOneCategory) {
    output_of("c := PreCompose( f, f );; CapCategorySwitchLogicOff( cat ); SetIsIsomorphism( f, true ); one "
              ":= IdentityMorphism( A );;");
    EXPECT_EQ(value_of("List( [ f, c, one ], KnownPropertiesOfObject )"),
              R"([ [ "IsIsomorphism" ], [  ], [  ] ])");
    output_of("CapCategorySwitchLogicOn( cat );");
    EXPECT_TRUE(knows("PreCompose( f, f )", "IsEpimorphism"));
}

TEST_F(Logic, AContradictionNamesTheTheoremAndLosesNothing) {
    output_of("c := PreCompose( f, f );; d := PreCompose( f, f );; SetIsMonomorphism( c, false );");
    std::string message = error_of("SetIsMonomorphism( f, true );");
    EXPECT_TRUE(contains(message, "the theorem \"monomorphisms compose\" at lifts.theory:"));
    EXPECT_TRUE(contains(message, "IsMonomorphism is known to be false"));
    EXPECT_EQ(value_of("List( [ f, c, d ], IsMonomorphism )"), "[ true, false, true ]");
    EXPECT_TRUE(contains(error_of("SetIsEpimorphism( g, false ); SetIsIsomorphism( g, true );"),
                         "a split epimorphism cancels"));
    EXPECT_EQ(output_of("SetIsIdempotent( g, false );"), "");
}

TEST_F(Logic, WhyTellsTheWholeStory) {
    output_of(R"(AddIsMonomorphism( cat, { cat, f } -> true ); AddIsEpimorphism( cat, { cat, f } -> false );
                 c := PreCompose( f, g );; IsMonomorphism( f );; IsEpimorphism( cat, f );; SetIsSplitMonomorphism( g, true );)");
    EXPECT_EQ(value_of("Why( f, \"IsEpimorphism\" )"), "IsEpimorphism is false: it was computed");
    EXPECT_EQ(value_of("Why( g, IsEpimorphism )"), "IsEpimorphism is not known");
    std::string story = value_of("Why( c, \"IsMonomorphism\" )");
    EXPECT_TRUE(contains(story, "IsMonomorphism is true by the theorem \"monomorphisms compose\""));
    EXPECT_TRUE(contains(story, "\n  IsMonomorphism( f ) is true: it was computed\n"));
    EXPECT_TRUE(contains(story, "\n    IsSplitMonomorphism( f ) is true: it was set"));
    EXPECT_TRUE(contains(error_of("Why( c, \"IsMonomorfism\" );"), "did you mean IsMonomorphism"));
    EXPECT_TRUE(contains(error_of("Why( A, \"IsMonomorphism\" );"), "is a property of a morphism"));
}

TEST_F(Logic, AUserAddsTheoremsAboutOwnProperties) {
    output_of(
        R"(IsNice := NewProperty( "IsNice", IsCapCategoryMorphism );; InstallMethod( IsNice, [ IsCapCategoryMorphism ], ReturnTrue ); IsNice( f );;)");
    EXPECT_EQ(value_of("Why( f, IsNice )"), "IsNice is true: it was computed");
    add_theorem(R"(f: \Mor | \IsNice(f) \vdash \IsNice(\PreCompose(f, f)), \neg \IsOne(f))");
    EXPECT_FALSE(knows("PreCompose( f, g )", "IsNice"));
    EXPECT_TRUE(knows("PreCompose( f, f )", "IsNice"));
    EXPECT_EQ(value_of("HasIsOne( f ) and not IsOne( f )"), "true");
}

TEST_F(Logic, TheoremsMayNestCallsAndEnds) {
    add_theorem(
        R"(f: \Mor | \IsProjective(\Range(f)) \vdash \IsIdempotent(\PreCompose(\KernelEmbedding(f), f)))");
    output_of("c := PreCompose( KernelEmbedding( f ), f );; d := PreCompose( KernelEmbedding( g ), f );;");
    EXPECT_FALSE(knows("c", "IsIdempotent"));
    output_of("SetIsProjective( A, true );");
    EXPECT_TRUE(knows("c", "IsIdempotent"));
    EXPECT_FALSE(knows("d", "IsIdempotent"));
}

TEST_F(Logic, ATheoremWithoutPremisesHoldsForEachNewCellOfItsCategoryAlone) {
    add_theorem(R"(A: \Obj | () \vdash \IsProjective(A))");
    EXPECT_TRUE(knows("object( )", "IsProjective"));
    EXPECT_TRUE(contains(value_of("Why( object( ), IsProjective )"), "by the theorem \"mine\""));
    EXPECT_FALSE(
        knows("CreateCapCategoryObjectWithAttributes( CreateCapCategory( \"Other\" ) )", "IsProjective"));
}

TEST_F(Logic, AFaultyFileAddsNothing) {
    std::string path = write_file(
        "faulty.tex", "\\begin{sequent} A: \\Obj | () \\vdash \\IsInjective(A) \\end{sequent}\n"
                      "\\begin{sequent} f: \\Mor | () \\vdash \\IsOne(\\KernelEmbeding(f)) \\end{sequent}\n");
    std::string message = error_of("AddPredicateImplicationFileToCategory( cat, \"" + path + "\" );");
    EXPECT_TRUE(contains(message, "faulty.tex:2:"));
    EXPECT_TRUE(contains(message, "did you mean KernelEmbedding"));
    EXPECT_FALSE(knows("object( )", "IsInjective"));
}

TEST_F(Logic, ConclusionsSetOffImmediateMethods) {
    output_of(
        R"(IsSeen := NewProperty( "IsSeen", IsCapCategoryMorphism );; IsWatched := NewFilter( "IsWatched" );;
                 InstallImmediateMethod( IsSeen, IsWatched and IsMonomorphism, 0,
                     function( c ) others := [ ]; SetIsMonomorphism( g, true ); return true; end );
                 others := List( [ 1 .. 9 ], i -> PreCompose( f, f ) );; c := PreCompose( f, f );; d := PreCompose( c, g );;
                 SetFilterObj( c, IsWatched ); SetIsMonomorphism( f, true );)");
    EXPECT_TRUE(knows("c", "IsSeen"));
    EXPECT_TRUE(knows("d", "IsMonomorphism"));
}

TEST_F(Logic, ResultsThatAreOldCellsLeaveNothingBehind) {
    kan_collect();
    size_t before = kan_ghost_count();
    output_of(
        R"(for i in [ 1 .. 5000 ] do x := arrow( A, object( ) ); CokernelObject( x ); AdditionForMorphisms( f, arrow( A, A ) ); od;
                 y := arrow( A, object( ) );; B := CokernelObject( y );; SetIsEpimorphism( y, true ); CollectGarbage( );)");
    EXPECT_LT(kan_ghost_count(), before + 10);
    EXPECT_TRUE(knows("B", "IsZeroForObjects"));
}

// A sanitizer is slow, and its memory says nothing about Kan's.
#ifdef __SANITIZE_ADDRESS__
constexpr int compositions = 50000;
#else
constexpr int compositions = 5000000;
#endif

KanMorphism *compose(KanCategory *cat, KanMorphism *first, KanMorphism *second) {
    return kan_morphism(cat, kan_source(first), kan_nothing(), kan_range(second));
}

TEST_F(Logic, FiveMillionCompositionsFitInAHundredMegabytes) {
    KanCategory *cat = kan_category("Loops");
    kan_add_pre_compose(cat, compose);
    KanObject *point = kan_object(kan_finalize(cat), kan_int(0));
    KanMorphism *f = kan_morphism(cat, point, kan_nothing(), point);
    KanMorphism *g = kan_retain(f);
    size_t before = kan_ghost_count();
    for (int i = 0; i < compositions; i++) {
        KanScope scope = kan_scope_open();
        ASSERT_NE(kan_pre_compose(cat, f, f), nullptr);
        KanMorphism *next = kan_retain(kan_pre_compose(cat, g, f));
        kan_release(g);
        g = next;
        kan_scope_close(scope, nullptr);
    }
    EXPECT_LT(kan_ghost_count(), before + 2U * KAN_LONGEST_CHAIN);
    kan_release(g);
#ifndef __SANITIZE_ADDRESS__
    rusage usage = {};
    getrusage(RUSAGE_SELF, &usage);
    EXPECT_LT(usage.ru_maxrss, 100 * 1024);
#endif
}

TEST_F(Logic, ManyLongChainsShareOneBudget) {
    output_of("ends := List( [ 1 .. 300 ], function( n ) local c, i; c := f; for i in [ 1 .. 900 ] do c := "
              "PreCompose( c, f ); od; return c; end );;");
    EXPECT_LT(kan_ghost_count(), KAN_MOST_GHOSTS + 300U * KAN_SHORT_CHAIN);
    output_of("c := PreCompose( PreCompose( g, g ), g );; SetIsMonomorphism( g, true ); ends := [ ];;");
    EXPECT_TRUE(knows("c", "IsMonomorphism"));
}

} // namespace
