# Two-sided equations are solvable exactly if their Kronecker products are, and the solutions solve them.
draw := function( r, c, R )
    local zeros;
    zeros := Random( [ 1, 2, 6 ] );
    return HomalgMatrix( List( [ 1 .. r * c ], i -> Random( [ -4 .. 4 ] ) * QuoInt( Random( [ 1 .. zeros ] ), zeros ) ), r, c, R ) / CategoryOfRows( R );
end;;
sidesAt := { left, right, x } -> ListN( left, right, { l, r } -> Sum( ListN( l, x, r, { a, y, b } -> a * y * b ) ) );;
asRow := f -> ConvertMatrixToRow( UnderlyingMatrix( f ) );;
expanded := { left, right } -> UnionOfColumns( ListN( left, right, { l, r } ->
    UnionOfRows( ListN( l, r, { a, b } -> KroneckerMat( TransposedMatrix( UnderlyingMatrix( a ) ), UnderlyingMatrix( b ) ) ) ) ) );;
verdicts := [ ];;
compare := function( left, right, targets )
    local solvable;
    solvable := RightDivide( UnionOfColumns( List( targets, asRow ) ), expanded( left, right ) ) <> fail;
    AddSet( verdicts, solvable );
    Expect( MereExistenceOfSolutionOfLinearSystemInAbCategory( left, right, targets ), solvable );
    if solvable then Expect( sidesAt( left, right, SolveLinearSystemInAbCategory( left, right, targets ) ), targets ); fi;
end;;

for R in [ Integers, Rationals, GF( 2 ), GF( 2^89 - 1 ), ZmodnZ( 12 ) ] do for round in [ 1 .. 40 ] do
    shapes := { } -> List( [ 1 .. Random( [ 1 .. 3 ] ) ], k -> [ Random( [ 0 .. 4 ] ), Random( [ 0 .. 4 ] ) ] );;
    equations := shapes( );; unknowns := shapes( );;
    left := List( equations, e -> List( unknowns, u -> draw( e[1], u[1], R ) ) );;
    right := List( equations, e -> List( unknowns, u -> draw( u[2], e[2], R ) ) );;
    compare( left, right, sidesAt( left, right, List( unknowns, u -> draw( u[1], u[2], R ) ) ) );
    compare( left, right, List( equations, e -> draw( e[1], e[2], R ) ) );
od; od;
Expect( Length( verdicts ), 2 );

# These two forms are solved between Smith forms. No combination of even matrices has an odd entry.
for R in [ Integers, Rationals, GF( 2 ), ZmodnZ( 12 ) ] do
    l := 2 * draw( 18, 9, R ) * draw( 9, 17, R );; r := 2 * draw( 16, 19, R );;
    above := IdentityMorphism( Source( l ) );; beside := IdentityMorphism( Range( r ) );;
    odd := HomalgMatrix( List( [ 1 .. 18 * 19 ], k -> k^3 mod 101 ), 18, 19, R ) / CategoryOfRows( R );;
    for terms in [ [ [ l ], [ r ] ], [ [ above, l ], [ r, beside ] ], [ [ l, above ], [ beside, r ] ] ] do
        left := [ terms[1] ];; right := [ terms[2] ];;
        t := sidesAt( left, right, ListN( terms[1], terms[2], { a, b } -> draw( RankOfObject( Range( a ) ), RankOfObject( Source( b ) ), R ) ) );;
        Expect( sidesAt( left, right, SolveLinearSystemInAbCategory( left, right, t ) ), t );
        Expect( MereExistenceOfSolutionOfLinearSystemInAbCategory( left, right, [ t[1] + odd ] ), false );
    od;
od;

# Of the 2 * 10^10 unknown entries, only the diagonal ones are linked to the target.
one := IdentityMorphism( CategoryOfRowsObject( CategoryOfRows( Integers ), 10^5 ) );;
left := [ [ 6 * one, 2 * one ] ];; right := [ [ one, 5 * one ] ];;
Expect( sidesAt( left, right, SolveLinearSystemInAbCategory( left, right, [ 2 * one ] ) ), [ 2 * one ] );
Expect( MereExistenceOfSolutionOfLinearSystemInAbCategory( left, right, [ one ] ), false );

unchecked := CategoryOfRows( ZmodnZ( 35 ) );;
DisableSanityChecks( unchecked );
square := n -> HomalgIdentityMatrix( n, ZmodnZ( 35 ) ) / unchecked;;
ExpectError( { } -> SolveLinearSystemInAbCategory( [ [ square( 2 ) ], [ square( 3 ) ] ], [ [ square( 2 ) ], [ square( 2 ) ] ],
    [ square( 2 ), square( 2 ) ] ), "do not fit" );

# A large matrix over Z with independent rows is solved over Q.
a := HomalgMatrix( List( [ 1 .. 260 * 261 ], k -> Random( [ -3 .. 3 ] ) ), 260, 261, Integers );;
x := HomalgMatrix( Concatenation( [ 1 ], List( [ 2 .. 520 ], k -> Random( [ -10^20, 0, 7 ] ) ) ), 2, 260, Integers );;
Expect( [ RightDivide( x * a, a ), RightDivide( x * a, 2 * a ) ], [ x, fail ] );
Expect( RightDivide( x * a + HomalgSparseMatrix( [ [ 2, 261, 1 ] ], 2, 261, Integers ), a ), fail );
