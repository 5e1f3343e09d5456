#include "tests/support/support.h"

#include <kan/check.h>
#include <kan/kan.h>

class Constructors : public KanTest {
protected:
    Constructors() {
        output_of(R"(
            vec := MatrixCategory( Rationals );; sets := SkeletalFinSets;;
            space := n -> MatrixCategoryObject( vec, n );;
            linear := rows -> VectorSpaceMorphism( space( Length( rows ) ),
                HomalgMatrix( rows, Length( rows ), Length( rows[1] ), Rationals ), space( Length( rows[1] ) ) );;
            f := linear( [ [ 1, 2 ], [ 2, 4 ], [ 0, 0 ] ] );; g := linear( [ [ 1 ], [ 5 ] ] );;
            u := MapOfFinSets( FinSet( sets, 3 ), [ 0, 1, 1 ], FinSet( sets, 2 ) );;)");
    }
};

using Opposite = Constructors;
using Product = Constructors;
using Wrapper = Constructors;
using Functors = Constructors;

TEST_F(Constructors, ObeyTheLaws) {
    enum { CASES = 6 };
    for (const char *what :
         {"Opposite( vec )", "Opposite( sets )", "ProductCategory( [ vec, vec ] )",
          "ProductCategory( [ Opposite( sets ), vec ] )", "TerminalCategory( )", "CapCat"}) {
        KanRecord *result = kan_check_laws(kan_as_category(kan_run(what, "test")), 1, CASES);
        ASSERT_NE(result, nullptr) << what << ": " << take_error();
        EXPECT_EQ(kan_record_get(result, "passed"), kan_bool(true))
            << kan_string_text(kan_record_get(result, "text"));
    }
}

TEST_F(Opposite, IsAnInvolution) {
    EXPECT_EQ(value_of("IsIdenticalObj( Opposite( Opposite( vec ) ), vec )"), "true");
    EXPECT_EQ(value_of("IsIdenticalObj( CapCategory( Opposite( f ) ), Opposite( vec ) )"), "true");
    EXPECT_EQ(value_of("IsIdenticalObj( Opposite( Opposite( f ) ), f )"), "true");
    EXPECT_EQ(value_of("IsIdenticalObj( Source( Opposite( f ) ), Opposite( Range( f ) ) )"), "true");
    EXPECT_EQ(value_of("IsIdenticalObj( Opposite( [ [ f ] ] )[1][1], Opposite( f ) )"), "true");
    EXPECT_TRUE(contains(error_of("Opposite( 3 );"), "the integer 3"));
}

TEST_F(Opposite, ComputesByTheDual) {
    EXPECT_EQ(value_of("Dimension( Opposite( CokernelObject( Opposite( f ) ) ) )"), "2");
    EXPECT_EQ(value_of("[ IsMonomorphism( Opposite( u ) ), IsEpimorphism( Opposite( u ) ) ]"),
              "[ true, false ]");
    EXPECT_EQ(value_of("Cardinality( Opposite( Coproduct( Opposite( [ Source( u ), Range( u ) ] ) ) ) )"),
              "6");
    EXPECT_EQ(value_of("Opposite( 2 / 3 * Opposite( f ) ) = 2 / 3 * f"), "true");
    EXPECT_EQ(value_of("IsIdenticalObj( RangeCategoryOfHomomorphismStructure( Opposite( vec ) ), vec )"),
              "true");
}

TEST_F(Opposite, DualizesDeclaredOperationsAndProperties) {
    output_of(R"(
        CapInternalInstallAdd( rec( function_name := "Ends", filter_list := [ "category", "object", "object" ],
            return_type := "object", dual_operation := "Ends", dual_arguments_reversed := true ) );
        CapInternalInstallAdd( rec( function_name := "Shift", filter_list := [ "category", "object", IsInt ],
            return_type := IsInt, dual_operation := "Shift",
            dual_preprocessor_func := { cat, A, n } -> [ Opposite( cat ), Opposite( A ), -n ],
            dual_postprocessor_func := n -> 10 * n ) );
        base := CreateCapCategory( "Base" );;
        AddEnds( base, { cat, A, B } -> A );
        AddShift( base, { cat, A, n } -> AsPrimitiveValue( A ) + n );
        SetIsCategoryWithKernels( base, true );
        Finalize( base );;
        one := Opposite( AsCapCategoryObject( base, 1 ) );; two := Opposite( AsCapCategoryObject( base, 2 ) );;)");
    EXPECT_EQ(value_of("IsIdenticalObj( Ends( one, two ), two )"), "true");
    EXPECT_EQ(value_of("Shift( two, 5 )"), "-30");
    EXPECT_EQ(
        value_of(
            "[ HasIsCategoryWithKernels( Opposite( base ) ), IsCategoryWithCokernels( Opposite( base ) ) ]"),
        "[ false, true ]");
}

TEST_F(Opposite, DiesWithItsBase) {
    KanScope scope = kan_scope_open();
    KanValue *weak = kan_scope_close(
        scope, kan_weak(kan_run("Opposite( ProductCategory( WrapperCategory( sets ), sets ) )", "test")));
    ASSERT_NE(weak, nullptr) << take_error();
    kan_collect();
    EXPECT_EQ(kan_weak_target(weak), nullptr);
}

TEST_F(Product, WorksEntryByEntry) {
    output_of(
        "pairs := ProductCategory( [ vec, sets ] );; pair := ProductCategoryMorphism( pairs, [ g, u ] );;");
    EXPECT_EQ(value_of("IsIdenticalObj( ProductCategory( vec, sets ), pairs )"), "true");
    EXPECT_EQ(value_of("[ IsEpimorphism( pair ), IsMonomorphism( pair ) ]"), "[ true, false ]");
    EXPECT_EQ(
        value_of(
            "P := FiberProduct( [ pair, pair ] );; [ Dimension( P[1] ), Cardinality( Components( P )[2] ) ]"),
        "[ 3, 5 ]");
    EXPECT_EQ(value_of("IsTerminal( DirectProduct( pairs, [ ] ) )"), "true");
    EXPECT_EQ(value_of("[ CanCompute( pairs, \"KernelObject\" ), HasIsAbCategory( pairs ) ]"),
              "[ false, false ]");
    EXPECT_TRUE(contains(error_of("ProductCategoryMorphism( pairs, [ u, g ] );"), "component 1"));
    EXPECT_TRUE(contains(error_of("ProductCategoryMorphism( pairs, [ g ] );"), "each of the 2 categories"));
}

TEST_F(Product, IsLinearOnlyOverOneRing) {
    EXPECT_EQ(value_of("IsLinearCategoryOverCommutativeRing( ProductCategory( vec, vec ) )"), "true");
    output_of("mixed := ProductCategory( vec, MatrixCategory( GF( 5 ) ) );;");
    EXPECT_EQ(value_of("[ IsAbelianCategory( mixed ), HasIsLinearCategoryOverCommutativeRing( mixed ) ]"),
              "[ true, false ]");
}

TEST_F(Product, OfNothingIsTerminal) {
    output_of("T := TerminalCategory( );;");
    EXPECT_EQ(value_of("IsIdenticalObj( ProductCategory( [ ] ), T ) and IsTerminalCategory( T )"), "true");
    EXPECT_EQ(value_of("KernelObject( UniqueMorphism( T ) ) = UniqueObject( T )"), "true");
}

TEST_F(Wrapper, HasDataOfItsOwn) {
    output_of(R"(
        counted := WrapperCategory( sets, rec( name := "Counted",
            wrap_object := { cat, set } -> AsCapCategoryObject( cat, Cardinality( set ) ),
            unwrap_object := { cat, n } -> FinSet( sets, AsPrimitiveValue( n ) ),
            wrap_morphism := { cat, s, map, r } -> AsCapCategoryMorphism( cat, s, AsList( map ) + 1, r ),
            unwrap_morphism := { cat, s, map, r } -> MapOfFinSets( s, AsPrimitiveValue( map ) - 1, r ) ) );;
        three := AsCapCategoryObject( counted, 3 );;
        turn := AsCapCategoryMorphism( counted, three, [ 2, 3, 1 ], three );;)");
    EXPECT_EQ(value_of("AsPrimitiveValue( InverseForMorphisms( turn ) )"), "[ 3, 1, 2 ]");
    EXPECT_EQ(value_of("AsPrimitiveValue( Coproduct( [ three, three ] ) )"), "6");
    EXPECT_TRUE(contains(error_of("WrapperCategory( sets, rec( oposite := true ) );"), "oposite"));
}

static const char *const hom_functor = R"(
    calls := 0;;
    hom := CapFunctor( "Hom", [ [ vec, true ], vec ], vec );;
    AddObjectFunction( hom, function( V, W ) calls := calls + 1; return HomomorphismStructureOnObjects( V, W ); end );
    AddMorphismFunction( hom, { s, a, b, r } -> HomomorphismStructureOnMorphisms( a, b ) );)";

TEST_F(Functors, TakeSeveralArgumentsOfEitherVariance) {
    output_of(hom_functor);
    output_of("value := ApplyFunctor( hom, f, g );;");
    EXPECT_EQ(value_of("[ Dimension( Source( value ) ), Dimension( Range( value ) ), calls ]"),
              "[ 4, 3, 2 ]");
    output_of("pair := ProductCategoryMorphism( SourceOfFunctor( hom ), [ Opposite( f ), g ] );;");
    EXPECT_EQ(value_of("[ IsIdenticalObj( ApplyFunctor( hom, pair ), value ), calls ]"), "[ true, 2 ]");
    EXPECT_EQ(value_of("ApplyFunctor( PreCompose( hom, IdentityFunctor( vec ) ), f, g ) = value"), "true");
}

TEST_F(Functors, NameTheirFaults) {
    output_of(hom_functor);
    EXPECT_TRUE(contains(error_of("ApplyFunctor( hom, f );"), "Hom takes 2 arguments"));
    EXPECT_TRUE(contains(error_of("ApplyFunctor( hom, f, u );"), "argument 2 of Hom"));
    EXPECT_TRUE(contains(error_of("ApplyFunctor( hom, f, Source( f ) );"), "not some of each"));
    EXPECT_TRUE(contains(error_of("AddObjectFunction( hom, IdFunc );"), "already"));
    output_of("bad := CapFunctor( \"Bad\", vec, vec );;");
    EXPECT_TRUE(contains(error_of("ApplyFunctor( bad, Source( f ) );"), "AddObjectFunction"));
    output_of("AddObjectFunction( bad, IdFunc ); AddMorphismFunction( bad, { s, a, r } -> IdentityMorphism( "
              "s ) );");
    EXPECT_TRUE(contains(error_of("ApplyFunctor( bad, f );"), "Bad gave a morphism whose range"));
    EXPECT_TRUE(contains(error_of("NaturalTransformation( hom, bad );"), "between the same categories"));
    EXPECT_TRUE(contains(error_of("PreCompose( bad, hom );"), "PreCompose"));
}

TEST_F(Functors, TransformationsObeyTheInterchangeLaw) {
    output_of(R"(
        power := function( n ) local F;
            F := CapFunctor( Concatenation( "Power", String( n ) ), vec, vec );
            AddObjectFunction( F, V -> DirectSum( List( [ 1 .. n ], i -> V ) ) );
            AddMorphismFunction( F, { s, a, r } -> DirectSumFunctorial( List( [ 1 .. n ], i -> a ) ) );
            return F;
        end;;
        powers := List( [ 1 .. 3 ], power );;
        mix := function( rows ) local eta;
            eta := NaturalTransformation( powers[Length( rows )], powers[Length( rows[1] )] );
            AddNaturalTransformationFunction( eta, { s, V, r } -> MorphismBetweenDirectSums( rows * IdentityMorphism( V ) ) );
            return eta;
        end;;
        a := mix( [ [ 1, 2 ] ] );; b := mix( [ [ 1, 0, 3 ], [ 4, 5, 6 ] ] );;
        c := mix( [ [ 7, 1 ], [ 0, 2 ] ] );; d := mix( [ [ 3 ], [ -1 ] ] );;
        V := space( 2 );; at := eta -> ApplyNaturalTransformation( eta, V );;)");
    EXPECT_EQ(value_of("at( VerticalPreCompose( a, b ) ) = at( mix( [ [ 9, 10, 15 ] ] ) )"), "true");
    EXPECT_EQ(
        value_of("at( VerticalPreCompose( HorizontalPreCompose( a, c ), HorizontalPreCompose( b, d ) ) )"
                 " = at( HorizontalPreCompose( VerticalPreCompose( a, b ), VerticalPreCompose( c, d ) ) )"),
        "true");
    EXPECT_EQ(value_of("at( HorizontalPreComposeNaturalTransformationWithFunctor( a, powers[2] ) ) = "
                       "ApplyFunctor( powers[2], at( a ) )"),
              "true");
    EXPECT_EQ(value_of("Dimension( Source( at( HorizontalPreComposeFunctorWithNaturalTransformation( "
                       "powers[3], b ) ) ) )"),
              "12");
    EXPECT_EQ(value_of("IsIdenticalObj( at( a ), at( a ) ) and IsOne( at( IdentityTwoCell( powers[2] ) ) )"),
              "true");
    EXPECT_TRUE(contains(error_of("VerticalPreCompose( b, a );"), "Power3"));
}
