// The checker catches each mistake of data/faults.g, and names its culprit.
#include "tests/support/support.h"

#include <sstream>

namespace {

class Faults : public KanTest {
protected:
    Faults() {
        static const std::string loaded = output_of(R"(Read( "tests/cap/laws/data/faults.g" );)");
    }
};

TEST_F(Faults, AreNotFoundInTheRightCategories) {
    for (const std::string category :
         {"Spaces( Unchanged )", "Sets( Unchanged )", "Divisors( Unchanged )", "Shifts( Unchanged )",
          "Modules( HomalgRingOfIntegers( ), IsPreAbelianCategory, Unchanged )"})
        EXPECT_TRUE(contains(value_of("CheckLaws( " + category + " ).text"), "\nPassed: ")) << category;
}

TEST_F(Faults, AreEachCaughtAndBlamedOnTheirCulprit) {
    std::istringstream names(output_of(R"(for name in RecNames( faults ) do Print( name, " " ); od;)"));
    size_t count = 0;
    for (std::string name; names >> name; count++) {
        SCOPED_TRACE(name);
        output_of("outcome := CheckLaws( faults." + name + ".make( ), 1, 60 );");
        ASSERT_EQ(value_of("outcome.passed"), "false");
        EXPECT_EQ(value_of("outcome.broken[1].suspects[1]"), value_of("faults." + name + ".culprit"))
            << value_of("outcome.text");
    }
    EXPECT_GE(count, 35U);
}

TEST_F(Faults, InTwoPlacesAreBothNamed) {
    output_of(R"(outcome := CheckLaws( Sets( function( cat, new, old )
        new.IsEpimorphism := ReturnTrue;
        new.EmbeddingOfEqualizer := { cat, Y, D } -> map( cat, [ ], size( Y ) );
    end ) );)");
    EXPECT_EQ(value_of("Set( List( outcome.broken, law -> law.suspects[1] ) )"),
              R"([ "EmbeddingOfEqualizer", "IsEpimorphism" ])");
}

TEST_F(Faults, ShowTheLawASmallCounterexampleAndTheSeed) {
    const std::string text = value_of("CheckLaws( faults.KernelAlwaysZero.make( ), 7, 20 ).text");
    EXPECT_TRUE(contains(text, "The likeliest culprit is the primitive KernelEmbedding."));
    EXPECT_TRUE(contains(text, "Broken law, KernelLift: factors what composes to zero\n    given t: T -> A"));
    EXPECT_TRUE(contains(text, "f = HomalgMatrix( [ [ ] ], 1, 0, Rationals ) : 1 -> 0"));
    EXPECT_TRUE(contains(text, "--seed 7 --cases 20"));
}

TEST_F(Faults, ShowDataThatAreKeptInAttributes) {
    EXPECT_TRUE(contains(value_of("CheckLaws( faults.PosetCalledDiscrete.make( ) ).text"), "    f = 2 -> 4"));
}

TEST_F(Faults, RepeatWithTheirSeed) {
    const auto text = [](const std::string &seed) {
        return value_of("CheckLaws( faults.LiftOffByOne.make( ), " + seed + ", 20 ).text");
    };
    const std::string first = text("5");
    EXPECT_NE(text("6"), first);
    EXPECT_EQ(text("5"), first);
}

TEST_F(Faults, DoNotIncludeARefusedEmptyDiagram) {
    output_of("outcome := CheckLaws( Divisors( Unchanged ) );");
    EXPECT_EQ(value_of("[ outcome.passed, outcome.refused ]"), R"([ true, [ "DirectProduct" ] ])");
}

TEST_F(Faults, LeaveLawsThatCannotBeTriedUnpassed) {
    output_of(R"(outcome := CheckLaws( Shifts( function( cat, new, old )
        new.RandomMorphismWithFixedSourceAndRangeByInteger := ReturnFail;
        Unbind( new.IdentityMorphism );
    end ) );
    reasonOf := name -> First( outcome.untried, entry -> entry.law = name ).reason;)");
    EXPECT_EQ(value_of(R"("PreCompose: is associative" in outcome.held)"), "false");
    EXPECT_TRUE(contains(value_of(R"(reasonOf( "PreCompose: is associative" ))"), "no input was found"));
    EXPECT_EQ(value_of(R"(reasonOf( "InverseForMorphisms: inverts on both sides" ))"),
              "needs IdentityMorphism");
    EXPECT_EQ(value_of(R"("PreCompose" in outcome.untested)"), "true");
}

TEST_F(Faults, GiveTheCommandItsExitStatus) {
    const auto check = [](const std::string &what, std::vector<std::string> more = {}) {
        more.insert(more.begin(), {"check", what, "--load", "tests/cap/laws/data/faults.g"});
        return run_kan(more);
    };
    const Outcome good = check("Shifts(Unchanged)", {"--all"});
    EXPECT_EQ(good.status, 0);
    EXPECT_TRUE(contains(good.out, "PreCompose: is associative (150 cases)"));
    EXPECT_EQ(good.err, "");

    const Outcome bad = check("faults.InverseWithoutSign.make()", {"--seed", "3"});
    EXPECT_EQ(bad.status, 1);
    EXPECT_TRUE(contains(bad.out, "Repeat it with --seed 3"));
    EXPECT_EQ(check("faults.InverseWithoutSign.make()", {"--only", "PreCompose"}).status, 0);

    const Outcome blind = check("Shifts(function(cat, new, old) Unbind(new.RandomObjectByInteger); end)");
    EXPECT_EQ(blind.status, 2);
    EXPECT_TRUE(contains(blind.err, "add RandomObjectByInteger"));

    for (const char *option : {"--cases=0", "--cases=many", "--seed=-1", "--cases=99999999999",
                               "--only=Kernel", "--only=KernelLift"})
        EXPECT_EQ(check("Shifts(Unchanged)", {option}).status, 2) << option;
}

TEST_F(Faults, ThatCrashAreFindings) {
    const Outcome outcome = run_kan({"check", "Crashing", "--plugin", "tests/cap/laws/plugins/crashing.so"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out, "The likeliest culprit is the primitive IsMonomorphism."));
    EXPECT_TRUE(contains(outcome.out, "IsMonomorphism crashed: "));
    EXPECT_TRUE(contains(outcome.out, "    alpha = "));
}

} // namespace
