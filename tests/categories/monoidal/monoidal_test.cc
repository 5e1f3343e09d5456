#include "tests/support/support.h"

#include <kan/check.h>
#include <kan/kan.h>

using Monoidal = KanTest;

// Vector spaces, in which one structure morphism is multiplied by a number.
static std::string broken_laws(const std::string &operation, const std::string &parameters,
                               const std::string &factor) {
    output_of("vec := MatrixCategory( Rationals );; twisted := CreateCapCategory( \"Twisted\" );;"
              "Add" +
              operation + "( twisted, { cat, " + parameters + " } -> AsMorphismInWrapperCategory( cat, " +
              factor + " * CallFuncList( " + operation + ", List( [ " + parameters +
              " ], UnderlyingCell ) ) ), 1 );" + R"(
              SetIsSymmetricMonoidalCategory( twisted, true );
              WrapCategory( twisted, vec, rec( without_properties := true, only := [
                  "IdentityMorphism", "PreCompose", "IsEqualForObjects", "IsEqualForMorphisms", "IsCongruentForMorphisms",
                  "InverseForMorphisms", "RandomObjectByInteger", "RandomMorphismWithFixedSourceAndRangeByInteger",
                  "TensorUnit", "TensorProductOnObjects", "TensorProductOnMorphisms", "AssociatorLeftToRight",
                  "LeftUnitor", "RightUnitor", "Braiding" ] ) );
              Finalize( twisted );;)");
    KanRecord *result = kan_check_laws(kan_as_category(kan_global("twisted")), 1, 8);
    EXPECT_NE(result, nullptr) << take_error();
    std::string names;
    KAN_FOREACH (KanRecord, broken, kan_as_list(kan_record_get(result, "broken")))
        names += std::string(kan_string_text(kan_record_get(broken, "law"))) + "\n";
    return names;
}

TEST_F(Monoidal, TheLawsHoldWithoutATwist) {
    EXPECT_EQ(broken_laws("Braiding", "A, B", "1"), "");
}

TEST_F(Monoidal, EachCoherenceLawCatchesAWrongSign) {
    EXPECT_TRUE(contains(broken_laws("AssociatorLeftToRight", "A, B, C", "-1"), "pentagon"));
    EXPECT_TRUE(contains(broken_laws("LeftUnitor", "A", "-1"), "triangle"));
    EXPECT_TRUE(contains(broken_laws("Braiding", "A, B", "-1"), "hexagon"));
}

TEST_F(Monoidal, ShippedCategoriesAndTheirTowersHaveTensorProducts) {
    output_of("sets := SkeletalFinSets;; A := FinSet( sets, 2 );; B := FinSet( sets, 3 );;");
    EXPECT_EQ(value_of("Cardinality( TensorProduct( A, B, TensorUnit( sets ), B ) )"), "18");
    EXPECT_EQ(value_of("Opposite( Braiding( Opposite( A ), Opposite( B ) ) ) = Braiding( B, A )"), "true");
    EXPECT_EQ(value_of("IsOne( TensorProduct( [ LeftUnitor( A ), RightUnitorInverse( B ) ] ) )"), "true");
    EXPECT_EQ(value_of("IsSymmetricMonoidalCategory( ProductCategory( sets, MatrixCategory( Rationals ) ) )"),
              "true");
    EXPECT_TRUE(contains(error_of("TensorProduct( A, IdentityMorphism( A ) );"), "TensorProductOnObjects"));
}
