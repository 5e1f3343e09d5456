#include "tests/support/support.h"

namespace {

class Freyd : public KanTest {
protected:
    void SetUp() override {
        output_of(R"(
            rows := CategoryOfRows( Integers );
            groups := FreydCategory( rows );
            matrix := entries -> AsCategoryOfRowsMorphism( HomalgMatrix( entries, Integers ), rows );
            cyclic := n -> FreydCategoryObject( matrix( [ [ n ] ] ) );
            times := { m, x, n } -> FreydCategoryMorphism( cyclic( m ), matrix( [ [ x ] ] ), cyclic( n ) );
            dense := { r, c } -> matrix( List( [ 1 .. r ], i -> List( [ 1 .. c ], j -> Random( [ -9 .. 9 ] ) ) ) );
            order := M -> Product( InvariantFactors( M ) );
            largest := f -> Maximum( Concatenation( [ 0 ], List( EntriesOfHomalgMatrix( UnderlyingMatrix( f ) ), AbsInt ) ) );
        )");
    }
};

TEST_F(Freyd, AbelianGroupsComputeMostOfTheTable) {
    EXPECT_GE(std::stoi(value_of("Length( ListInstalledOperationsOfCategory( groups ) )")), 270);
    EXPECT_EQ(value_of("IsAbelianCategoryWithEnoughProjectives( groups )"), "true");
    EXPECT_EQ(value_of("IsIdenticalObj( groups, FreydCategory( CategoryOfRows( Integers ) ) )"), "true");
}

TEST_F(Freyd, CyclicGroupsBehaveAsArithmeticSays) {
    output_of(R"(for m in [ 1 .. 12 ] do for n in [ 1 .. 12 ] do
        Assert( 0, order( HomomorphismStructureOnObjects( cyclic( m ), cyclic( n ) ) ) = Gcd( m, n ) );
        Assert( 0, order( KernelObject( times( m, n, m ) ) ) = Gcd( m, n ) );
        Assert( 0, IsWellDefined( times( m, 1, n ) ) = ( m mod n = 0 ) );
        Assert( 0, IsIsomorphicForObjects( cyclic( m * n ), DirectSum( [ cyclic( m ), cyclic( n ) ] ) ) = ( Gcd( m, n ) = 1 ) );
        Assert( 0, IsSplitEpimorphism( times( m * n, 1, n ) ) = ( Gcd( m, n ) = 1 ) );
        Assert( 0, IsSplitMonomorphism( times( n, m, m * n ) ) = ( Gcd( m, n ) = 1 ) );
    od; od;)");
    EXPECT_EQ(value_of("List( [ 0, 1, 2 ], n -> ProjectiveDimension( cyclic( n ) ) )"), "[ 0, 0, 1 ]");
}

TEST_F(Freyd, AProjectiveWithRelationsLifts) {
    output_of(R"(
        P := FreydCategoryObject( matrix( [ [ 2, 3 ] ] ) );
        cover := EpimorphismFromSomeProjectiveObject( P );
        section := ProjectiveLift( IdentityMorphism( P ), cover );
        Assert( 0, IsProjective( P ) and IsWellDefinedForMorphisms( section ) and IsOne( PreCompose( section, cover ) ) );
    )");
}

TEST_F(Freyd, SimplifyingGivesTheInvariantFactors) {
    output_of(R"(for round in [ 1 .. 60 ] do
        M := RandomObjectByInteger( groups, 8 );
        S := SimplifyObject( M, infinity );
        Assert( 0, InvariantFactors( S ) = InvariantFactors( M ) );
        Assert( 0, RankOfObject( Range( RelationMorphism( S ) ) ) = Length( InvariantFactors( M ) ) );
        to := SimplifyObject_IsoFromInputObject( M, infinity ); back := SimplifyObject_IsoToInputObject( M, infinity );
        Assert( 0, IsWellDefinedForMorphisms( to ) and IsWellDefinedForMorphisms( back ) );
        Assert( 0, IsOne( PreCompose( to, back ) ) and IsOne( PreCompose( back, to ) ) );
    od;)");
    EXPECT_EQ(value_of("largest( UnderlyingMorphism( SimplifyMorphism( times( 7, 10^100, 7 ), 1 ) ) )"), "4");
    EXPECT_EQ(value_of("InvariantFactors( DirectSum( List( [ 0, 6, 1, 4 * 10^100 ], cyclic ) ) ) = [ 2, 12 * "
                       "10^100, 0 ]"),
              "true");
}

TEST_F(Freyd, PresentationsDoNotSwell) {
    output_of(R"(
        M := FreydCategoryObject( dense( 6, 6 ) );
        bound := order( M );
        for step in [ 1 .. 40 ] do
            f := RandomMorphismWithFixedSourceAndRangeByInteger( M, M, 5 );
            M := FiberProduct( [ f, IdentityMorphism( M ) ] );
            M := KernelObject( ZeroMorphism( SimplifyObject( M, 1 ), M ) );
            Assert( 0, order( M ) = bound and largest( RelationMorphism( M ) ) <= bound );
        od;
        Assert( 0, largest( WeakKernelEmbedding( dense( 40, 25 ) ) ) < 10^45 );
    )");
}

TEST_F(Freyd, DegenerateCasesWorkInEveryTower) {
    output_of(R"(
        steps := rec( F := AsFreydCategoryMorphism, O := Opposite,
                      P := f -> ProductCategoryMorphism( ProductCategory( [ CapCategory( f ), CapCategory( f ) ] ), [ f, f ] ) );
        big := 10^100 + 267;
        for R in [ Integers, Rationals, GF( 5 ) ] do
        for tower in [ "F", "FO", "OF", "FF", "FP", "PF", "FOF", "FFF" ] do
        for a in [ HomalgZeroMatrix( 0, 0, R ), HomalgZeroMatrix( 0, 2, R ), HomalgZeroMatrix( 2, 0, R ),
                   HomalgMatrix( [ [ big, 2 * big ], [ big + 1, 2 * big + 2 ], [ 0, 6 * big ] ], R ) ] do
            f := AsCategoryOfRowsMorphism( a, CategoryOfRows( R ) );
            for step in tower do f := steps.( [ step ] )( f ); od;
            cat := CapCategory( f );
            k := KernelEmbedding( f ); q := CokernelProjection( f );
            Assert( 0, IsWellDefinedForMorphisms( k ) and IsZeroForMorphisms( PreCompose( k, f ) ) );
            Assert( 0, IsOne( KernelLift( f, k ) ) and IsOne( CokernelColift( f, q ) ) );
            Assert( 0, IsZeroForObjects( HomologyObject( f, q ) ) and IsZeroForObjects( HomologyObject( k, f ) ) );
            Assert( 0, IsIsomorphism( MorphismFromCoimageToImage( f ) ) );
            Assert( 0, ForAll( [ DirectSum, DirectProduct, FiberProduct, Pushout ], F -> IsZeroForObjects( F( cat, [ ] ) ) ) );
            Assert( 0, IsIsomorphism( ProjectionInFactorOfFiberProduct( [ f ], 1 ) ) );
            Assert( 0, IsIsomorphism( InjectionOfCofactorOfPushout( [ f ], 1 ) ) );
            Assert( 0, IsIsomorphism( EmbeddingOfEqualizer( cat, Source( f ), [ ] ) ) );
            Assert( 0, IsZeroForMorphisms( PreCompose( f, UniversalMorphismIntoZeroObject( Range( f ) ) ) ) );
        od; od; od;
    )");
}

// Matrices over Z, but with only the operations that the test names.
const char *const OWN_BASE = R"(
    base_with := function( more )
        local cat, down, up, name;
        cat := CreateCapCategory( "Base" );
        SetIsAdditiveCategory( cat, true );
        down := function( x )
            if IsList( x ) then return List( x, down ); elif IsInt( x ) then return x; fi;
            return AsPrimitiveValue( x );
        end;
        up := function( x )
            if IsBool( x ) then return x; elif IsCapCategoryObject( x ) then return AsCapCategoryObject( cat, x ); fi;
            return AsCapCategoryMorphism( cat, up( Source( x ) ), x, up( Range( x ) ) );
        end;
        Perform( Concatenation( more, [ "IsEqualForObjects", "IsEqualForMorphisms", "IsCongruentForMorphisms", "IdentityMorphism",
                "PreCompose", "ZeroMorphism", "AdditionForMorphisms", "AdditiveInverseForMorphisms", "ZeroObject", "DirectSum",
                "ProjectionInFactorOfDirectSum", "InjectionOfCofactorOfDirectSum" ] ), function( name )
            ValueGlobal( Concatenation( "Add", name ) )( cat, function( own, args... )
                return up( CallFuncList( ValueGlobal( name ), Concatenation( [ rows ], down( args ) ) ) );
            end );
        end );
        Finalize( cat );
        return up;
    end;
    kernel_of_two := function( up )
        local Z4;
        Z4 := FreydCategoryObject( up( matrix( [ [ 4 ] ] ) ) );
        return KernelObject( FreydCategoryMorphism( Z4, up( matrix( [ [ 2 ] ] ) ), Z4 ) );
    end;
)";

TEST_F(Freyd, ItHasWhatItsBaseAllows) {
    output_of(OWN_BASE);
    output_of(
        "bare := base_with( [ ] ); cat := CapCategory( AsFreydCategoryMorphism( bare( dense( 1, 1 ) ) ) );");
    EXPECT_EQ(
        value_of(
            R"(List( [ "CokernelColift", "DirectSum", "KernelObject", "IsLiftable" ], name -> CanCompute( cat, name ) ))"),
        "[ true, true, false, false ]");
    EXPECT_TRUE(contains(error_of("kernel_of_two( bare )"), "KernelObject"));
    for (const std::string kernels : {"WeakKernelEmbedding", "KernelEmbedding"})
        EXPECT_EQ(
            value_of("K := kernel_of_two( base_with( [ \"Lift\", \"IsLiftable\", \"" + kernels +
                     "\" ] ) );"
                     "InvariantFactors( FreydCategoryObject( AsPrimitiveValue( RelationMorphism( K ) ) ) )"),
            "[ 2 ]");
}

TEST_F(Freyd, BadInputNamesTheCause) {
    const std::pair<const char *, const char *> cases[] = {
        {"FreydCategory( SkeletalFinSets )", "IsAdditiveCategory"},
        {"FreydCategory( CreateCapCategory( \"Raw\" ) )", "not finalized"},
        {"FreydCategory( 3 )", "category"},
        {"FreydCategoryMorphism( cyclic( 2 ), dense( 2, 1 ), cyclic( 2 ) )", "does not fit"},
        {"ObjectConstructor( groups, 5 )", "expected a morphism of CategoryOfRows( Z )"},
        {"Lift( IdentityMorphism( cyclic( 2 ) ), times( 4, 1, 2 ) )", "no lift"},
        {"SomeIsomorphismBetweenObjects( cyclic( 2 ), cyclic( 3 ) )", "not isomorphic"},
        {"InvariantFactors( AsFreydCategoryObject( cyclic( 2 ) ) )", "CategoryOfRows( R )"},
    };
    for (const auto &[code, cause] : cases)
        EXPECT_TRUE(contains(error_of(code), cause)) << code;
}

TEST_F(Freyd, Printing) {
    EXPECT_EQ(value_of("ViewString( cyclic( 6 ) )"), "<the cokernel of Z^1 -> Z^1: [ [ 6 ] ]>");
    EXPECT_EQ(value_of("times( 2, 3, 6 )"), "<the morphism induced by Z^1 -> Z^1: [ [ 3 ] ]>");
}

} // namespace
