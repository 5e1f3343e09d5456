#include "tests/support/support.h"

using Permutations = KanTest;
using Groups = KanTest;
using FreeGroups = KanTest;

namespace {

// Groups of up to 7 points, with all their elements found by multiplying alone.
const std::string small_groups = R"(
    closure := function( gens ) local all, x, g;
        all := [ () ];
        for x in all do for g in gens do if not x * g in all then Add( all, x * g ); fi; od; od;
        return Set( all );
    end;
    ambient := [ SymmetricGroup( 5 ), Group( (1,2), (1,3,5)(2,4,6), (1,3)(2,4) ), Group( (1,2,3,4), (1,2), (5,6,7), (5,6) ) ];
    draw := A -> List( [ 0 .. Random( [ 0 .. 2 ] ) ], i -> Random( A )^Random( [ 1 .. 3 ] ) );
)";

} // namespace

TEST_F(Permutations, MultiplyFromLeftToRight) {
    EXPECT_EQ(value_of("[ (1,2) * (2,3), 1^((1,2) * (2,3)), 1 / (1,2,3), (1,2)^(2,3), (1,2,3)^(10^30), (1,9) "
                       "* (9,1), (10^30)^(1,2) = 10^30 ]"),
              "[ (1,3,2), 3, 3, (1,3), (1,2,3), (), true ]");
    EXPECT_EQ(value_of("[ (1,10)(2,3), String( (1,10)(2,3) ), ListPerm( (1,3), 4 ), PermList( [ 2, 1 ] ), "
                       "PermList( [ 1, 1 ] ) ]"),
              "[ ( 1,10)( 2, 3), \"(1,10)(2,3)\", [ 3, 2, 1, 4 ], (1,2), fail ]");
}

TEST_F(Permutations, ObeyTheLawsOfAGroup) {
    EXPECT_EQ(value_of(R"(ForAll( [ 1 .. 200 ], function( i ) local a, b, c;
        a := Random( SymmetricGroup( i mod 20 ) ); b := Random( SymmetricGroup( 13 ) ); c := Random( SymmetricGroup( 6 ) );
        return ( a * b ) * c = a * ( b * c ) and a * a^-1 = () and a^b = b^-1 * a * b and a^-3 = Inverse( a * a * a ) and
               a^Order( a ) = () and SignPerm( a * b ) = SignPerm( a ) * SignPerm( b ) and PermList( ListPerm( a ) ) = a and
               ( a < b ) = ( ListPerm( a, 20 ) < ListPerm( b, 20 ) );
    end ))"),
              "true");
}

TEST_F(Permutations, RefuseBadCycles) {
    EXPECT_TRUE(contains(error_of("(1,2)(2,3);"), "2 occurs twice"));
    EXPECT_TRUE(contains(error_of("(0,1);"), "a point of a permutation must be"));
    EXPECT_TRUE(contains(error_of("(1,\"a\");"), "a point of a permutation must be"));
    EXPECT_TRUE(contains(error_of("(1,10^20);"), "limit"));
}

TEST_F(Groups, TheChainAgreesWithMultiplyingOut) {
    EXPECT_EQ(value_of(small_groups + R"(ForAll( [ 1 .. 40 ], function( i ) local A, G, H, g, h;
        A := Random( ambient ); G := Group( draw( A ) ); H := Subgroup( A, draw( A ) );
        g := closure( GeneratorsOfGroup( G ) ); h := closure( GeneratorsOfGroup( H ) );
        return Size( G ) = Length( g ) and Elements( G ) = g and Filtered( Elements( A ), x -> x in G ) = g and
               Elements( Intersection( G, H ) ) = Intersection( g, h ) and
               Elements( ClosureGroup( G, H ) ) = closure( Concatenation( GeneratorsOfGroup( G ), GeneratorsOfGroup( H ) ) ) and
               IsAbelian( G ) = ForAll( g, x -> ForAll( g, y -> x * y = y * x ) ) and
               IsCyclic( H ) = ForAny( h, x -> Order( x ) = Length( h ) ) and
               IsNormal( G, H ) = ForAll( g, x -> Set( h, y -> y^x ) = h ) and
               IsSolvableGroup( G ) = ( Length( g ) mod 60 <> 0 );
    end ))"),
              "true");
}

TEST_F(Groups, LargeOrders) {
    // Two giants, a product of giants with a common sign, a wreath product, and PSL( 2, 23 ), which is
    // 2-transitive.
    EXPECT_EQ(value_of(R"(cycle := l -> PermFromCycles( [ l ] );
        [ Size( Group( (1,2), cycle( [ 1 .. 500 ] ) ) ) / Factorial( 500 ),
          Size( Group( (5,6,7), cycle( [ 5 .. 57 ] ) ) ) / Factorial( 53 ),
          Size( Group( (1,2)(21,22), cycle( [ 1 .. 19 ] ), cycle( [ 21 .. 35 ] ) ) ) / Factorial( 19 ) / Factorial( 15 ),
          Size( Group( (1,2), cycle( [ 1 .. 13 ] ), PermList( Concatenation( [ 14 .. 26 ], [ 1 .. 13 ] ) ) ) ) / Factorial( 13 )^2,
          Size( Group( cycle( [ 1 .. 23 ] ), PermList( Concatenation( List( [ 1 .. 22 ], x -> -1 / x mod 23 ), [ 24, 23 ] ) ) ) ) ])"),
              "[ 1, 1/2, 1/2, 2, 6072 ]");
}

TEST_F(Groups, GiantsKnowTheirMembers) {
    EXPECT_EQ(value_of(R"(A := AlternatingGroup( [ 3 .. 30 ] );
        [ (3,4,30) in A, (3,4) in A, (2,3,4) in A, (3,4,31) in A, 3 in A, ForAll( [ 1 .. 20 ], i -> Random( A ) in A ),
          IsSolvableGroup( A ), DerivedSubgroup( SymmetricGroup( [ 3 .. 30 ] ) ) = A,
          Intersection( A, SymmetricGroup( 20 ) ) = AlternatingGroup( [ 3 .. 20 ] ) ])"),
              "[ true, false, false, false, false, true, false, true, true ]");
}

TEST_F(Groups, TheSmallestOnes) {
    EXPECT_EQ(value_of("List( [ SymmetricGroup, AlternatingGroup ], make -> List( [ 0 .. 5 ], n -> Size( "
                       "make( n ) ) ) )"),
              "[ [ 1, 1, 2, 6, 24, 120 ], [ 1, 1, 1, 3, 12, 60 ] ]");
    EXPECT_EQ(value_of("List( [ 1 .. 4 ], n -> [ Size( CyclicGroup( n ) ), Size( DihedralGroup( IsPermGroup, "
                       "2 * n ) ) ] )"),
              "[ [ 1, 2 ], [ 2, 4 ], [ 3, 6 ], [ 4, 8 ] ]");
    EXPECT_EQ(value_of("Set( [ Group( () ), Group( [ ], () ), Group( (), () ) ], G -> [ Size( G ), Elements( "
                       "G ), Random( G ), IsCyclic( G ) ] )"),
              "[ [ 1, [ () ], (), true ] ]");
}

TEST_F(Groups, RandomReachesEachElementAboutEquallyOften) {
    EXPECT_EQ(
        value_of(
            R"(G := SymmetricGroup( 4 ); counts := List( Collected( List( [ 1 .. 4800 ], i -> Random( G ) ) ), c -> c[2] );
                          [ Length( counts ), ForAll( counts, c -> c in [ 140 .. 260 ] ) ])"),
        "[ 24, true ]");
}

TEST_F(Groups, SubgroupsKnowTheirParent) {
    EXPECT_EQ(value_of("G := SymmetricGroup( 4 ); H := Subgroup( G, [ (1,2) ] ); [ IsIdenticalObj( Parent( H "
                       "), G ), Parent( G ), HasParent( G ), Index( G, H ), Orbits( H, [ 1 .. 3 ] ) ]"),
              "[ true, SymmetricGroup( [ 1 .. 4 ] ), false, 12, [ [ 1, 2 ], [ 3 ] ] ]");
    EXPECT_TRUE(contains(error_of("Subgroup( H, [ (1,3) ] );"), "(1,3) of the subgroup does not lie"));
    EXPECT_TRUE(contains(error_of("Group( (1,2), 3 );"), "expected a permutation"));
}

TEST_F(Groups, FactsFollowByTheMechanismsOfTheCore) {
    EXPECT_EQ(value_of("G := SymmetricGroup( 8 ); Size( G ); SetSize( G, 0 ); Size( G )"), "40320");
    EXPECT_EQ(value_of("G := Group( (1,2,3,4,5,6,7), (2,3,5)(4,7,6) ); [ HasIsSolvableGroup( G ), Size( G ), "
                       "HasIsSolvableGroup( G ) ]"),
              "[ false, 21, true ]");
    EXPECT_EQ(value_of("G := Group( (1,2), (3,4,5) ); before := HasIsSolvableGroup( G ); SetIsCyclic( G, "
                       "true ); [ before, HasIsSolvableGroup( G ) ]"),
              "[ false, true ]");
    std::string trace = output_of(
        "TraceMethods( [ Size ] ); Size( Group( (1,2,3), (1,2) ) ); Size( G ); UntraceMethods( [ Size ] );");
    EXPECT_TRUE(contains(trace, "#I  Size: for a permutation group"));
    EXPECT_TRUE(contains(trace, "#I  Size: for a cyclic permutation group"));
}

TEST_F(Groups, RefuseWhatIsTooLarge) {
    EXPECT_TRUE(contains(error_of("Elements( SymmetricGroup( 30 ) );"), "limit on the elements"));
    EXPECT_TRUE(contains(error_of("(1,2) in CyclicGroup( 20000 );"), "limit on the number of images"));
    EXPECT_TRUE(contains(error_of("SymmetricGroup( 10^9 );"), "limit"));
}

TEST_F(FreeGroups, WordsAreReducedAndOrdered) {
    EXPECT_EQ(value_of("F := FreeGroup( \"a\", \"b\" ); w := F.a * F.2^-3; [ w * F.b^4, w / w, Comm( F.1, "
                       "F.2 ), Length( w^(-2) ), ExtRepOfObj( w ), Size( F ), IsAbelian( F ) ]"),
              "[ a*b, <identity ...>, a^-1*b^-1*a*b, 8, [ 1, 1, 2, -3 ], infinity, false ]");
    EXPECT_EQ(value_of("Set( [ F.2, F.1^2, F.1 * F.2, F.1 / F.2, F.1^-1, One( F ), F.1, F.2^0 ] )"),
              "[ <identity ...>, a^-1, a, b, a^2, a*b^-1, a*b ]");
    EXPECT_TRUE(contains(error_of("F.1^(10^30);"), "limit"));
}

TEST_F(FreeGroups, TwoOfThemDoNotMix) {
    EXPECT_TRUE(contains(error_of("One( FreeGroup( 1 ) ) * One( FreeGroup( 1 ) );"), "no method found"));
    EXPECT_EQ(value_of("F := FreeGroup( 1 ); [ F.1 in F, F.1 in FreeGroup( 1 ), F.1 = FreeGroup( 1 ).1 ]"),
              "[ true, false, false ]");
}
