// Every shipped category passes, and between them they try a law of every operation that they compute.
#include "tests/support/support.h"

#include <kan/kan.h>

namespace {

class Shipped : public KanTest, public testing::WithParamInterface<const char *> {};

TEST_P(Shipped, CategoryPasses) {
    output_of("rows := CategoryOfRows( Integers ); groups := FreydCategory( rows );");
    output_of(std::string("outcome := CheckLaws( ") + GetParam() + ", 1, 8 );");
    EXPECT_TRUE(contains(value_of("outcome.text"), "\nPassed: "));
    EXPECT_EQ(value_of("Length( outcome.refused )"), "0");
    EXPECT_EQ(value_of("Length( outcome.held ) > 4 * Length( outcome.untried )"), "true")
        << value_of("outcome.text");
}

INSTANTIATE_TEST_SUITE_P(
    Laws, Shipped,
    testing::Values("Divisibility", "SkeletalFinSets", "MatrixCategory( Rationals )",
                    "MatrixCategory( GF( 2 ) )", "MatrixCategory( GF( 2 ^ 89 - 1 ) )", "rows",
                    "CategoryOfRows( Rationals )", "groups", "Opposite( groups )",
                    "FreydCategory( CategoryOfRows( GF( 5 ) ) )", "FreydCategory( Opposite( groups ) )",
                    "ProductCategory( [ MatrixCategory( Rationals ), groups ] )",
                    "ProductCategory( [ SkeletalFinSets, Divisibility ] )", "Opposite( SkeletalFinSets )",
                    "TerminalCategory( )", "WrapperCategory( SkeletalFinSets )", "CapCat",
                    "GroupAsCategory( SymmetricGroup( 4 ) )", "SubgroupCategory( SymmetricGroup( 4 ) )"));

using Coverage = KanTest;

TEST_F(Coverage, LeavesNothingOutForVectorSpaces) {
    KanCategory *spaces = kan_as_category(kan_run("MatrixCategory( GF( 7 ) )", "test"));
    KanRecord *outcome = kan_check_laws(spaces, 1, 20);
    ASSERT_NE(outcome, nullptr) << take_error();
    EXPECT_STREQ(kan_string_text(kan_to_string(kan_record_get(outcome, "untested"))), "[  ]");
    EXPECT_STREQ(kan_string_text(kan_to_string(kan_record_get(outcome, "untried"))), "[  ]");
}

} // namespace
