# No result depends on the form of a matrix. Lines of zeros make one sparse, and leave its answers as they were.
rings := [ Integers, Rationals, GF( 2 ), GF( 32003 ), GF( 2^89 - 1 ), ZmodnZ( 12 ), ZmodnZ( 2^70 ) ];;
draw := function( r, c, R )
    local zeros, scale;
    zeros := Random( [ 1, 2, 4 ] );; scale := Random( [ 1, 1, 2, 6, 10^20 ] );;
    return HomalgMatrix( List( [ 1 .. r * c ], i -> Random( [ 1, scale ] ) * Random( [ -4 .. 4 ] ) * QuoInt( Random( [ 1 .. zeros ] ), zeros ) ), r, c, R );
end;;
padded := { a, r, c } -> DiagMat( [ a, HomalgZeroMatrix( r, c, HomalgRing( a ) ) ] );;
corner := { a, r, c } -> CertainColumns( CertainRows( a, [ 1 .. r ] ), [ 1 .. c ] );;

for R in rings do for round in [ 1 .. 25 ] do
    r := Random( [ 1 .. 7 ] );; c := Random( [ 1 .. 7 ] );; k := Random( [ 1 .. 7 ] );;
    a := draw( r, k, R ) * draw( k, c, R );; b := draw( c, k, R );; s := draw( k, c, R );;
    if IsIdenticalObj( R, Rationals ) then a := a * ( 1 / Random( [ 1 .. 9 ] ) ); fi;
    A := padded( a, 40, 40 );; wide := padded( a, 0, 1100 );;
    Expect( A * padded( b, 40, 40 ), padded( a * b, 40, 40 ) );
    Expect( [ A - 3 * A, TransposedMatrix( A ) ], [ padded( -2 * a, 40, 40 ), padded( TransposedMatrix( a ), 40, 40 ) ] );
    Expect( KroneckerMat( A, b ), padded( KroneckerMat( a, b ), 40 * c, 40 * k ) );
    Expect( HomalgSparseMatrix( Reversed( NonZeroEntries( A ) ), r + 40, c + 40, R ), A );
    Expect( BasisOfRows( A ), padded( BasisOfRows( a ), 0, 40 ) );
    Expect( [ SyzygiesOfRows( wide ), SyzygiesOfRows( wide, padded( s, 0, 1100 ) ) ], [ SyzygiesOfRows( a ), SyzygiesOfRows( a, s ) ] );
    Expect( DecideZeroRows( padded( s, 0, 1100 ), wide ), padded( DecideZeroRows( s, a ), 0, 1100 ) );
    Expect( ElementaryDivisors( A ), ElementaryDivisors( a ) );
    for target in [ s, draw( 2, r, R ) * a ] do
        x := RightDivide( target, a );;
        Expect( RightDivide( padded( target, 0, 1100 ), wide ), x );
        Expect( x <> fail and x * a = target, IsZero( DecideZeroRows( target, a ) ) );
    od;
    M := FreydCategoryObject( padded( a, 32, 32 ) / CategoryOfRows( R ) );;
    there := SimplifyObject_IsoFromInputObject( M, infinity );; back := SimplifyObject_IsoToInputObject( M, infinity );;
    Expect( IsWellDefined( there ) and IsWellDefined( back ) and IsOne( there * back ) and IsOne( back * there ), true );
od; od;

# Modulo n, solutions are counted by brute force.
R := ZmodnZ( 12 );; vectors := List( Cartesian( [ 0 .. 11 ], [ 0 .. 11 ] ), v -> HomalgMatrix( [ v ], R ) );;
for round in [ 1 .. 12 ] do
    a := Random( [ 1, 2, 3 ] ) * draw( 2, 2, R );; kernel := SyzygiesOfRows( a );; image := List( vectors, v -> v * a );;
    Expect( List( vectors, v -> RightDivide( v, kernel ) <> fail ), List( image, IsZero ) );
    Expect( List( vectors, v -> RightDivide( v, a ) <> fail ), List( vectors, v -> v in image ) );
od;

# A sparse matrix that fills up is handed to FLINT.
for R in [ Rationals, GF( 32003 ) ] do
    a := HomalgSparseMatrix( List( [ 1 .. 700 ], n -> [ Random( [ 1 .. 90 ] ), Random( [ 1 .. 80 ] ), Random( [ 1 .. 9 ] ) / Random( [ 1 .. 3 ] ) ] ), 90, 80, R );;
    b := CertainRows( a, [ 1 .. 3 ] ) + CertainRows( a, [ 4 .. 6 ] );;
    Expect( [ IsZero( SyzygiesOfRows( a ) * a ), NrRows( SyzygiesOfRows( a ) ) + RowRankOfMatrix( a ), RightDivide( b, a ) * a ], [ true, 90, b ] );
od;

# Zeros and identities have no entries, and one denominator does not swell the others.
one := HomalgIdentityMatrix( 10^8, GF( 2 ) );;
Expect( [ one * one = one, IsZero( HomalgZeroMatrix( 5, 10^8, GF( 2 ) ) * one ), one[7, 7], one[7, 8] ], [ true, true, 1, 0 ] );
rows := List( [ 1 .. 150 ], i -> List( [ 1 .. 150 ], j -> i - j ) );; rows[1][1] := 1 / 2^( 2^22 );;
a := HomalgMatrix( rows, Rationals );;
Expect( [ ( a + a )[1, 1], TransposedMatrix( a )[2, 5] ], [ 2 * rows[1][1], 3 ] );

for a in [ one, HomalgZeroMatrix( 10^6, 10^6, Integers ), padded( HomalgMatrix( [ [ 5, 7 ] ], ZmodnZ( 12 ) ), 99, 99 ) ] do
    text := "";; save := StartSave( OutputTextString( text, true ) );; Save( save, a, "a" ); EndSave( save );
    Expect( [ ReadSavedString( text ).a, Length( text ) < 1000 ], [ a, true ] );
od;
