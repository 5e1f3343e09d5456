// The lemmas in the manual are run with its examples.
#include "tests/support/support.h"

namespace {

Outcome prove(const std::string &name) {
    return run_kan({"prove", "tests/cap/prove/data/" + name});
}

} // namespace

TEST(Prove, ProvesTheorems) {
    Outcome outcome = prove("true.laws");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_TRUE(contains(outcome.out, "12 proved, 0 false, 0 undecided."));
}

TEST(Prove, RefutesWithGroups) {
    Outcome outcome = prove("false.laws");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out, "0 proved, 10 false, 0 undecided."));
    EXPECT_TRUE(contains(outcome.out, "B = Z / [ [ 2 ] ]"));
    EXPECT_TRUE(contains(outcome.out, "That is undefined: KernelLift requires"));
}

TEST(Prove, ClaimsNothingBeyondItsReach) {
    Outcome outcome = prove("undecided.laws");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.out, "0 proved, 0 false, 11 undecided."));
}

TEST(Prove, RefusesWrongCallsAndFiles) {
    const std::pair<Outcome, const char *> refusals[] = {
        {run_kan({"prove"}), "either a file"},
        {prove("absent.laws"), "absent.laws"},
        {run_kan({"prove", write_file("empty.laws", "# nothing\n")}), "states no law"},
        {run_kan({"prove", write_file("slip.laws", "law IsOne \"x\"\ngiven f: A -> B; then IsOne( g );")}),
         "slip.laws:2"},
    };
    for (const auto &[outcome, message] : refusals) {
        EXPECT_EQ(outcome.status, 2);
        EXPECT_TRUE(contains(outcome.err, message));
    }
}

TEST(Prove, NoDerivationOfTheAbelianCoreIsLeftOpen) {
    for (const char *operation :
         {"KernelLift", "CokernelColift", "ImageEmbedding", "IsDominating", "InverseForMorphisms",
          "HomologyObjectFunctorialWithGivenHomologyObjects", "UniversalMorphismIntoFiberProduct"}) {
        Outcome outcome = run_kan({"prove", "--derivations", "--only", operation});
        EXPECT_TRUE(contains(outcome.out, " := "));
        EXPECT_TRUE(contains(outcome.out, " 0 only tested, 0 false."));
    }
}

// The slip is heavy, so it is forced without being the route.
TEST(Prove, RefutesAWrongDerivation) {
    std::string slip = write_file(
        "slip.g",
        R"(AddDerivations( "IsMonomorphism( f ) := IsZeroForObjects( KernelObject( CoastrictionToImage( 2 * f ) ) );" );)");
    Outcome outcome = run_kan({"prove", "--load", slip, "--derivations", "--only", "IsMonomorphism"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out, " 1 false."));
}
