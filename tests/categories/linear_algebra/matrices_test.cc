#include "tests/support/support.h"

namespace {

const char *const SETUP = R"(
    rings := [ Integers, Rationals, GF( 2 ), GF( 32003 ), GF( 2^61 - 1 ), GF( 2^64 - 59 ), GF( 2^127 - 1 ) ];
    filled := { r, c, R, entry } -> HomalgMatrix( List( [ 1 .. r * c ], i -> entry( ) ), r, c, R );
    # Of any rank, and with small or 100-digit entries; over Q with fractions.
    some_matrix := function( r, c, R )
        local k, big, a;
        k := Random( [ 0 .. Maximum( r, c ) ] );
        big := Random( [ 0, 0, 10^100 ] );
        a := filled( r, k, R, { } -> Random( [ -2 .. 2 ] ) ) * filled( k, c, R, { } -> Random( [ -3 .. 3 ] ) + big * Random( [ -1 .. 1 ] ) );
        if IsIdenticalObj( R, Rationals ) then return a * ( 1 / ( Random( [ 1 .. 6 ] ) + big ) ); fi;
        return a;
    end;
    shapes := Concatenation( Cartesian( [ 0, 1, 2, 5 ], [ 0, 1, 3, 5 ] ), [ [ 14, 10 ], [ 10, 14 ], [ 11, 11 ] ] );
    for_each_shape := function( test )
        local R, shape, round;
        for R in rings do for shape in shapes do for round in [ 1 .. 3 ] do
            test( some_matrix( shape[1], shape[2], R ), shape[1], shape[2], R );
        od; od; od;
    end;
    rows := EntriesOfHomalgMatrixAsListList;
)";

class Matrices : public KanTest {
protected:
    void SetUp() override {
        output_of(SETUP);
    }
};

TEST_F(Matrices, ArithmeticAgreesWithThatOfLists) {
    output_of(R"(for_each_shape( function( a, r, c, R )
        local b, s;
        b := some_matrix( c, 4, R ); s := some_matrix( r, c, R );
        Assert( 0, HomalgMatrix( rows( a ), r, c, R ) = a and TransposedMatrix( TransposedMatrix( a ) ) = a );
        Assert( 0, IsZero( a - a ) and NrRows( a * b ) = r and NrColumns( a * b ) = 4 );
        if r > 0 and c > 0 then
            Assert( 0, a * b = HomalgMatrix( rows( a ) * rows( b ), R ) );
            Assert( 0, a - 3 * s = HomalgMatrix( rows( a ) - 3 * rows( s ), R ) );
            Assert( 0, KroneckerMat( a, b )[r * c, 4] = ( a[r, 1] * b[c, 4] ) / R );
            Assert( 0, rows( UnionOfRows( a, s ) ) = Concatenation( rows( a ), rows( s ) ) );
            Assert( 0, CertainColumns( UnionOfColumns( [ s, a ] ), [ c + 1 .. 2 * c ] ) = a );
        fi;
    end );)");
}

TEST_F(Matrices, KernelsAreBasesOfAllSolutions) {
    output_of(R"(for_each_shape( function( a, r, c, R )
        local k, q;
        k := SyzygiesOfRows( a ); q := SyzygiesOfColumns( a );
        Assert( 0, IsZero( k * a ) and NrRows( k ) = r - RowRankOfMatrix( a ) );
        Assert( 0, IsZero( a * q ) and NrColumns( q ) = c - RowRankOfMatrix( a ) );
        # Over Z, this says that no solution is missed by a factor.
        Assert( 0, ElementaryDivisors( k ) = List( [ 1 .. NrRows( k ) ], i -> 1 ) );
        Assert( 0, ElementaryDivisors( q ) = List( [ 1 .. NrColumns( q ) ], i -> 1 ) );
    end );)");
}

TEST_F(Matrices, EquationsAreSolvedExactlyWhenTheyCanBe) {
    output_of(R"(for_each_shape( function( given, r, c, R )
        local a, b, steps;
        # Embeddings in reduced and in plain echelon form take paths of their own.
        steps := BasisOfRows( given );
        for a in [ given, steps, SyzygiesOfRows( TransposedMatrix( given ) ),
                   HomalgMatrix( List( [ 1 .. NrRows( steps ) ], i -> List( [ 1 .. NrRows( steps ) ], j -> Maximum( 0, 2 * ( j - i ) + 3 ) * SignInt( j - i + 1 ) ) ),
                                 NrRows( steps ), NrRows( steps ), R ) * steps ] do
            b := some_matrix( 3, NrRows( a ), R ) * a;
            Assert( 0, RightDivide( b, a ) * a = b );
            b := a * some_matrix( c, 2, R );
            Assert( 0, a * LeftDivide( a, b ) = b );
            b := some_matrix( 1, c, R );
            Assert( 0, ( RightDivide( b, a ) <> fail ) = ( BasisOfRows( UnionOfRows( a, b ) ) = BasisOfRows( a ) ) );
        od;
    end );)");
}

TEST_F(Matrices, TheTwoHermiteAlgorithmsAgree) {
    // Rows of zeros make a matrix sparse, and so keep it from FLINT.
    output_of(R"(for round in [ 1 .. 200 ] do
        r := Random( [ 1 .. 8 ] ); c := Random( [ 1 .. 8 ] );
        a := Random( [ 1, 6 ] ) * some_matrix( r, c, Integers );
        Assert( 0, BasisOfRows( a ) = BasisOfRows( UnionOfRows( a, HomalgZeroMatrix( r, c, Integers ) ) ) );
    od;)");
}

TEST_F(Matrices, SmithFormsComeWithTheirBaseChanges) {
    output_of(R"(for_each_shape( function( a, r, c, R )
        local f, d, divisors;
        f := AsCategoryOfRowsMorphism( a, CategoryOfRows( R ) );
        d := SimplifySourceAndRange( f, 1 );
        divisors := ElementaryDivisors( a );
        Assert( 0, ForAll( [ 2 .. Length( divisors ) ], i -> divisors[i] mod divisors[i - 1] = 0 ) );
        Assert( 0, Filtered( EntriesOfHomalgMatrix( UnderlyingMatrix( d ) ), x -> x <> 0 ) = divisors );
        Assert( 0, List( [ 1 .. Length( divisors ) ], i -> UnderlyingMatrix( d )[i, i] ) = divisors );
        Assert( 0, PreCompose( [ SimplifySourceAndRange_IsoToInputSource( f, 1 ), f, SimplifySourceAndRange_IsoFromInputRange( f, 1 ) ] ) = d );
        Assert( 0, PreCompose( [ SimplifySourceAndRange_IsoFromInputSource( f, 1 ), d, SimplifySourceAndRange_IsoToInputRange( f, 1 ) ] ) = f );
    end );)");
    EXPECT_EQ(value_of("ElementaryDivisors( HomalgDiagonalMatrix( [ 6, 0, -10, 15 ], Integers ) )"),
              "[ 1, 30, 30 ]");
}

TEST_F(Matrices, InversesAndPowers) {
    EXPECT_EQ(value_of("rows( HomalgMatrix( [ [ 2, 1 ], [ 0, 3 ] ], Rationals )^-1 )"),
              "[ [ 1/2, -1/6 ], [ 0, 1/3 ] ]");
    EXPECT_EQ(value_of("Inverse( HomalgMatrix( [ [ 2, 1 ], [ 0, 3 ] ], Integers ) )"), "fail");
    EXPECT_EQ(value_of("( HomalgMatrix( [ [ 1, 1 ], [ 1, 0 ] ], Integers )^100 )[1, 2]"),
              "354224848179261915075");
    EXPECT_EQ(value_of("rows( HomalgMatrix( [ [ -1, 1/2 ] ], GF( 7 ) ) )"), "[ [ 6, 4 ] ]");
}

TEST_F(Matrices, BadInputNamesTheCause) {
    const std::pair<const char *, const char *> cases[] = {
        {"GF( 6 )", "not prime"},
        {"HomalgRingOfIntegers( 1 )", "at least 2"},
        {"GF( -7 )", "not prime"},
        {"GF( ( 2^61 - 1 ) * ( 2^89 - 1 ) )", "not prime"},
        {"GF( 2^10000 + 1 )", "limit"},
        {"HomalgMatrix( [ [ 1, 2 ], [ 3 ] ], Integers )", "row 2"},
        {"HomalgMatrix( [ [ 1, 1/2 ] ], Integers )", "row 1, column 2"},
        {"HomalgMatrix( [ [ 1/5 ] ], GF( 5 ) )", "denominator"},
        {"HomalgMatrix( [ 1, 2, 3 ], 2, 2, Rationals )", "4 entries"},
        {"HomalgMatrix( [ [ 1 ] ], 7 )", "expected the ring"},
        {"HomalgZeroMatrix( -1, 2, Integers )", "natural number"},
        {"EntriesOfHomalgMatrix( HomalgIdentityMatrix( 10^6, Integers ) )", "limit"},
        {"HomalgZeroMatrix( 10^30, 0, Integers )", "limit"},
        {"HomalgIdentityMatrix( 2, Integers )[3, 1]", "1 .. 2"},
        {"HomalgIdentityMatrix( 2, Integers ) * HomalgIdentityMatrix( 3, Integers )", "cannot multiply"},
        {"HomalgIdentityMatrix( 2, Integers ) + HomalgIdentityMatrix( 2, GF( 3 ) )", "over GF(3)"},
        {"a := HomalgMatrix( [ [ 2^( 2^25 ) ] ], Integers ); a * a", "limit"},
    };
    for (const auto &[code, cause] : cases)
        EXPECT_TRUE(contains(error_of(code), cause)) << code;
}

TEST_F(Matrices, AFilterAloneMakesNoMatrixAndNoField) {
    output_of(R"(posing := filter -> Objectify( NewType( NewFamily( "posers" ), filter ), rec( ) );)");
    for (const std::string use :
         {"One", "Inverse", "String", "ViewString", "DisplayString", "( a -> a[1, 1] )"})
        EXPECT_TRUE(contains(error_of(use + "( posing( IsHomalgMatrix ) )"), "expected a matrix")) << use;
    for (const std::string use : {"Size", "Random", "( K -> 1 / K )", "( K -> 1 in K )"})
        EXPECT_TRUE(contains(error_of(use + "( posing( IsPrimeField ) )"), "expected the ring")) << use;
}

TEST_F(Matrices, Printing) {
    output_of("a := HomalgMatrix( [ [ 1, -1/2 ], [ 30, 0 ] ], Rationals );");
    EXPECT_EQ(value_of("EvalString( String( a ) ) = a"), "true");
    EXPECT_EQ(value_of("ViewString( a )"), "<a 2 x 2 matrix over Q>");
    EXPECT_EQ(output_of("Display( a );"), "[    1 -1/2 ]\n[   30    0 ]\n");
}

} // namespace
