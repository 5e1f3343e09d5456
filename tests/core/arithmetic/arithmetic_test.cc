#include "tests/support/support.h"

namespace {

using Arithmetic = KanTest;

TEST_F(Arithmetic, DepthDecidesWhatIsCombined) {
    const std::pair<const char *, const char *> cases[] = {
        {"[ 1,, 3 ] + [ ,, 1, 4 ]", "[ 1,, 4, 4 ]"},
        {"[ 1, 2 ] - [ 1, 1, 3 ]", "[ 0, 1, -3 ]"},
        {"10 - [ 1 .. 2 ]", "[ 9, 8 ]"},
        {"[ [ 1, 2 ], [ 3, 4 ] ] + [ 10, 20 ]", "[ [ 11, 22 ], [ 13, 24 ] ]"},
        {"[ 1,, 3 ] * [ 1, 2, 3 ]", "10"},
        {"[ [ 1, 2 ], [ 3, 4 ] ] * [ 1, 2 ]", "[ 5, 11 ]"},
        {"[ 1, 2 ] * [ [ 1, 2 ], [ 3, 4 ] ]", "[ 7, 10 ]"},
        {"[ [ [ 2 ] ], [ [ 3 ] ] ] * [ [ 5 ] ]", "[ [ [ 10 ] ], [ [ 15 ] ] ]"},
        {"[ [ 5, 7 ], [ ] ] mod 3", "[ [ 2, 1 ], [  ] ]"},
        {"[ [ ], [ 1 ] ] / 2", "[ [  ], [ 1/2 ] ]"},
        {"[ [ 1, 2 ], [ 2, 4 ] ]^-1", "fail"},
        {"Order( [ [ 0, 1 ], [ -1, 0 ] ] )", "4"},
        {"List( [ Immutable( [ 1 ] ) * 2, Immutable( [ 1 ] ) + [ 1 ], -Immutable( [ 1 ] ) ], IsMutable )",
         "[ false, true, false ]"},
    };
    for (const auto &[code, value] : cases)
        EXPECT_EQ(value_of(code), value) << code;
    EXPECT_TRUE(contains(error_of("[ ] * [ ]"), "no summands"));
    EXPECT_TRUE(contains(error_of("[ [ 1, 2 ] ]^-1"), "square matrix"));
}

TEST_F(Arithmetic, MatricesFormARing) {
    output_of("matrix := n -> List( [ 1 .. n ], i -> List( [ 1 .. n ], j -> Random( -2, 2 ) / Random( 1, 2 ) "
              ") );;");
    for (const char *law : {
             "( a * b ) * c = a * ( b * c ) and a * ( b - c ) = a * b - a * c",
             "TransposedMat( a * b ) = TransposedMat( b ) * TransposedMat( a )",
             "DeterminantMat( a * b ) = DeterminantMat( a ) * DeterminantMat( b )",
             "( RankMat( a ) < n ) = ( DeterminantMat( a ) = 0 )",
             "( RankMat( a ) < n ) = ( Inverse( a ) = fail )",
             "RankMat( a ) < n or ( IsOne( a^-3 * a * a * a ) and b / a * a = b and a * b^a = b * a )",
             "a^0 = IdentityMat( n ) and IsZero( a - a ) and TraceMat( a * b ) = TraceMat( b * a )",
         })
        EXPECT_EQ(value_of(std::string("ForAll( [ 1 .. 40 ], function( i ) local n, a, b, c; n := Random( 1, "
                                       "4 ); a := matrix( n ); "
                                       "b := matrix( n ); c := matrix( n ); return ") +
                           law + "; end )"),
                  "true")
            << law;
}

// Residues modulo 7, with no more methods than a field needs.
const char residues[] = R"(
    IsResidue := NewCategory( "IsResidue", IsScalar and IsPositionalObjectRep );;
    sevens := NewFamily( "sevens" );;
    InstallMethod( ObjByExtRep, [ IsFamily, IsInt ], { family, n } -> Objectify( NewType( family, IsResidue ), [ n mod 7 ] ) );
    InstallMethod( ExtRepOfObj, [ IsResidue ], r -> r![1] );
    res := n -> ObjByExtRep( sevens, n );;
    InstallMethod( \+, IsIdenticalObj, [ IsResidue, IsResidue ], { a, b } -> res( a![1] + b![1] ) );
    InstallMethod( \*, IsIdenticalObj, [ IsResidue, IsResidue ], { a, b } -> res( a![1] * b![1] ) );
    InstallMethod( \=, IsIdenticalObj, [ IsResidue, IsResidue ], { a, b } -> a![1] = b![1] );
    InstallMethod( \<, IsIdenticalObj, [ IsResidue, IsResidue ], { a, b } -> a![1] < b![1] );
    InstallMethod( AdditiveInverseOp, [ IsResidue ], a -> res( -a![1] ) );
    InstallMethod( InverseOp, [ IsResidue ], a -> res( 1 / a![1] mod 7 ) );
    InstallMethod( ZeroOp, [ IsResidue ], a -> res( 0 ) );
    InstallMethod( OneOp, [ IsResidue ], a -> res( 1 ) );
    InstallMethod( String, [ IsResidue ], a -> Concatenation( "r", String( a![1] ) ) );)";

TEST_F(Arithmetic, AFewMethodsGiveAllOperators) {
    output_of(residues);
    EXPECT_EQ(value_of("a := res( 3 );; [ a - res( 5 ), a / res( 2 ), a^-1, a^(10^30), a^0, -2 * a, a * "
                       "10^20, 0 * a, Order( a ), IsZero( a - a ), IsOne( a ) ]"),
              "[ r5, r5, r5, r4, r1, r1, r6, r0, 6, true, false ]");
    EXPECT_EQ(value_of("m := List( [ [ 0, 1 ], [ 2, 3 ] ], row -> List( row, res ) );; [ m^-1, m * m^-1 = "
                       "One( m ), a * m[2], m[2] + a, Set( Flat( m * m ) ) ]"),
              "[ [ [ r2, r4 ], [ r1, r0 ] ], true, [ r6, r2 ], [ r5, r6 ], [ r2, r3, r4, r6 ] ]");
    EXPECT_EQ(value_of("[ ObjByExtRep( FamilyObj( a ), ExtRepOfObj( a ) ) = a, a = 3, a in [ 3, res( 10 ) ], "
                       "a >= a, 3 < a, a < [ ] ]"),
              "[ true, false, true, true, true, true ]");
    EXPECT_TRUE(contains(error_of("a + ObjByExtRep( NewFamily( \"other\" ), 1 )"), "no method"));
}

TEST_F(Arithmetic, FiltersSayHowAListOfAnotherKindTakesPart) {
    output_of(R"(
        IsWrapped := NewCategory( "IsWrapped", IsDenseList and IsAttributeStoringRep );;
        reads := 0;;
        InstallMethod( Length, [ IsWrapped ], w -> Length( w!.list ) );
        InstallMethod( \[\], [ IsWrapped, IsPosInt ], function( w, i ) reads := reads + 1; return w!.list[i]; end );
        wrap := { filter, list } -> Objectify( NewType( ListsFamily, IsWrapped and filter ), rec( list := list ) );;
        IsBlock := NewCategory( "IsBlock", IsMultiplicativeGeneralizedRowVector );;
        InstallMethod( \*, [ IsBlock, IsBlock ], { a, b } -> "block" );
        block := wrap( IsBlock, [ [ 1 ] ] );; SetNestingDepthM( block, 2 );)");
    EXPECT_EQ(value_of("[ block * [ block, block ], reads ]"), "[ [ \"block\", \"block\" ], 0 ]");
    EXPECT_EQ(value_of("v := wrap( IsListDefault, [ 1, 2 ] );; [ v + v, v * [ 3, 4 ], -v, 2 * v ]"),
              "[ [ 2, 4 ], 11, [ -1, -2 ], [ 2, 4 ] ]");
    EXPECT_TRUE(contains(error_of("[ 1, 2 ] * wrap( IsObject, [ 1, 2 ] )"), "no method"));
}

TEST_F(Arithmetic, ListsInDifferentFamiliesDiffer) {
    EXPECT_EQ(value_of(R"(
        one := family -> EnumeratorByFunctions( CollectionsFamily( family ),
            rec( ElementNumber := { e, n } -> 1, NumberElement := ReturnFail, Length := e -> 1 ) );;
        [ one( CyclotomicsFamily ) = [ 1 ], one( NewFamily( "Lie" ) ) = [ 1 ] ])"),
              "[ true, false ]");
}

TEST_F(Arithmetic, AllBuiltinValuesAreOrdered) {
    EXPECT_EQ(value_of("SortedList( [ \"b\", [ , 1 ], [ 1 ], fail, rec( a := 1 ), 'a', false, true, "
                       "infinity, 1/2, [ ] ] )"),
              "[ 1/2, infinity, true, false, fail, 'a', rec(\n      a := 1 ), [  ], [ , 1 ], [ 1 ], \"b\" ]");
    EXPECT_EQ(value_of("[ \"\" = [ ], \"ab\" = [ 'a', 'b' ], [ 1 .. 3 ] = [ 1, 2, 3 ], rec( a := 1, b := 2 ) "
                       "= rec( b := 2, a := 1 ), rec( a := 1 ) = rec( b := 1 ) ]"),
              "[ true, true, true, true, false ]");
}

} // namespace
