#include "tests/support/support.h"

#include <kan/kan.h>

namespace {

class MatrixCategories : public KanTest {
protected:
    void SetUp() override {
        output_of(R"(
            space := { cat, n } -> ObjectConstructor( cat, n );
            map := { cat, r, c } -> MorphismConstructor( cat, space( cat, r ), List( [ 1 .. r * c ], i -> Random( [ -9 .. 9 ] ) ), space( cat, c ) );
            vec := MatrixCategory( Rationals );
        )");
    }
};

TEST_F(MatrixCategories, SixtyPrimitivesGiveSixHundredOperations) {
    EXPECT_LE(std::stoi(value_of("Length( ListPrimitivelyInstalledOperationsOfCategory( vec ) )")), 60);
    EXPECT_GE(std::stoi(value_of("Length( ListInstalledOperationsOfCategory( vec ) )")), 600);
}

TEST_F(MatrixCategories, ARingHasOneCategoryOfEachKind) {
    EXPECT_EQ(value_of(R"([ IsIdenticalObj( vec, MatrixCategory( HomalgFieldOfRationals( ) ) ),
                            IsIdenticalObj( CategoryOfRows( Integers ), CategoryOfRows( HomalgRingOfIntegers( ) ) ),
                            IsIdenticalObj( MatrixCategory( GF( 7 ) ), MatrixCategory( HomalgRingOfIntegers( 7 ) ) ),
                            IsIdenticalObj( vec, CategoryOfRows( Rationals ) ) ])"),
              "[ true, true, true, false ]");
}

TEST_F(MatrixCategories, ARingDoesNotKeepItsCategoryAlive) {
    KanValue *field = kan_call(kan_global("GF"), KAN_ARGS(kan_int(1009)));
    KanScope scope = kan_scope_open();
    KanCategory *cat = kan_as_category(kan_call(kan_global("MatrixCategory"), KAN_ARGS(field)));
    ASSERT_NE(kan_kernel_embedding(cat, kan_random_morphism_by_integer(cat, 4)), nullptr) << take_error();
    KanValue *weak = kan_scope_close(scope, kan_weak(cat));
    kan_collect();
    EXPECT_EQ(kan_weak_target(weak), nullptr);
    EXPECT_NE(kan_call(kan_global("MatrixCategory"), KAN_ARGS(field)), nullptr);
}

TEST_F(MatrixCategories, LargeKernelsAndLifts) {
    output_of(
        R"(for cat in [ vec, MatrixCategory( GF( 2 ) ), MatrixCategory( GF( 32003 ) ), CategoryOfRows( Integers ) ] do
        f := PreCompose( map( cat, 150, 12 ), map( cat, 12, 30 ) );
        k := KernelEmbedding( f );
        u := map( cat, 5, Dimension( Source( k ) ) );
        Assert( 0, Dimension( Source( k ) ) = 138 and KernelLift( f, PreCompose( u, k ) ) = u );
        g := 3 * map( cat, 30, 20 );
        if IsIdenticalObj( cat, vec ) then g := 1/7 * g; f := 1/4 * f; fi;
        h := PreCompose( f, g );
        Assert( 0, PreCompose( Lift( h, g ), g ) = h and PreCompose( f, Colift( f, h ) ) = h );
    od;)");
}

TEST_F(MatrixCategories, ALiftThatDoesNotExistIsAnError) {
    for (const std::string cat : {"vec", "MatrixCategory( GF( 2 ) )", "CategoryOfRows( Integers )"})
        for (const std::string size : {"6", "150"}) {
            output_of("f := map( " + cat + ", " + size + ", 3 ); id := IdentityMorphism( Source( f ) );");
            EXPECT_TRUE(contains(error_of("KernelLift( f, id )"), "no lift")) << cat << size;
            EXPECT_TRUE(contains(error_of("Colift( f, id )"), "no colift")) << cat << size;
        }
}

TEST_F(MatrixCategories, FreeAbelianGroupsAreNotAbelian) {
    EXPECT_EQ(value_of(R"(
        Z1 := space( CategoryOfRows( Integers ), 1 );
        two := 2 * IdentityMorphism( Z1 );
        [ IsMonomorphism( two ), IsEpimorphism( two ), IsIsomorphism( two ), IsLiftable( IdentityMorphism( Z1 ), two ) ])"),
              "[ true, true, false, false ]");
}

TEST_F(MatrixCategories, WeakKernelsComeFromKernels) {
    EXPECT_EQ(value_of("f := map( vec, 4, 2 ); WeakKernelEmbedding( f ) = KernelEmbedding( f )"), "true");
    EXPECT_EQ(
        value_of(
            "IsZeroForMorphisms( PreCompose( Opposite( f ), WeakCokernelProjection( Opposite( f ) ) ) )"),
        "true");
}

TEST_F(MatrixCategories, ConstructorsCheckTheirData) {
    output_of("V := space( vec, 2 ); a := HomalgIdentityMatrix( 2, Rationals );");
    const std::pair<const char *, const char *> cases[] = {
        {"MatrixCategory( Integers )", "needs a field"},
        {"MatrixCategoryObject( vec, -1 )", "natural number"},
        {"MatrixCategoryObject( SkeletalFinSets, 1 )", "made by MatrixCategory"},
        {"CategoryOfRowsMorphism( V, a, V )", "made by CategoryOfRows"},
        {"VectorSpaceMorphism( V, a, space( vec, 3 ) )", "the range has dimension 3"},
        {"VectorSpaceMorphism( V, HomalgIdentityMatrix( 2, GF( 3 ) ), V )", "over GF(3)"},
        {"VectorSpaceMorphism( V, 1, V )", "HomalgMatrix"},
        {"IdentityMorphism( space( vec, 10^9 ) )", "limit"},
        {"TensorProductOnObjects( space( vec, 10^6 ), space( vec, 10^6 ) )", "limit"},
        {"BasisOfExternalHom( space( vec, 10^5 ), space( vec, 10^5 ) )", "limit"},
    };
    for (const auto &[code, cause] : cases)
        EXPECT_TRUE(contains(error_of(code), cause)) << code;
}

TEST_F(MatrixCategories, MapsThatDoNotMeetAreRefusedWithoutTheChecksToo) {
    output_of("cat := CategoryOfRows( GF( 13 ) ); DisableSanityChecks( cat ); f := map( cat, 2, 5 ); g := "
              "map( cat, 3, 1 );");
    output_of("as_morphism := InterpretMorphismFromDistinguishedObjectToHomomorphismStructureAsMorphism;");
    for (const char *use :
         {"PreCompose( f, g )", "f + g", "Lift( f, g )", "IsColiftable( f, g )", "FiberProduct( [ f, g ] )",
          "ProjectionOfBiasedWeakFiberProduct( f, g )",
          "ComponentOfMorphismIntoDirectSum( g, [ Range( f ) ], 1 )",
          "UniversalMorphismIntoDirectSum( [ Range( g ), Range( g ) ], Source( f ), [ f, g ] )",
          "as_morphism( Source( f ), Range( f ), g )"})
        EXPECT_TRUE(contains(error_of(use), "matrix")) << use;
}

TEST_F(MatrixCategories, Printing) {
    output_of("f := VectorSpaceMorphism( space( vec, 1 ), [ [ 1/2, 3 ] ], space( vec, 2 ) );");
    EXPECT_EQ(value_of("ViewString( f )"), "Q^1 -> Q^2: [ [ 1/2, 3 ] ]");
    EXPECT_EQ(output_of("Display( f );"), "Q^1 -> Q^2:\n[ 1/2   3 ]\n");
    EXPECT_EQ(value_of("ViewString( map( vec, 9, 9 ) )"), "Q^9 -> Q^9: [ ... ]");
}

} // namespace
