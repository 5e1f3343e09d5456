# Groups far too large to run through, whose intersection is known.
Blocks := function( size, count )
    local n;
    n := size * count;
    return Group( (1,2), PermList( Concatenation( [ 2 .. size ], [ 1 ] ) ), PermList( List( [ 1 .. n ], i -> ( i + size - 1 ) mod n + 1 ) ),
        PermList( Concatenation( [ size + 1 .. 2 * size ], [ 1 .. size ] ) ) );
end;;

# The rows of a grid are the blocks of one, and its columns those of the other.
for sides in [ [ 4, 5 ], [ 6, 7 ], [ 8, 8 ] ] do
    a := sides[1];; b := sides[2];;
    transposing := PermList( List( [ 0 .. a * b - 1 ], i -> ( i mod b ) * a + QuoInt( i, b ) + 1 ) );;
    G := Blocks( a, b );; H := ConjugateGroup( Blocks( b, a ), transposing );;
    common := Intersection( G, H );;
    Expect( Size( common ), Factorial( a ) * Factorial( b ) );
    Expect( IsSubgroup( G, common ) and IsSubgroup( H, common ), true );
od;

# Small ones, against their lists of elements.
whole := SymmetricGroup( 7 );;
for round in [ 1 .. 150 ] do
    pair := List( [ 1, 2 ], i -> Group( Random( whole ) ^ Random( [ 1 .. 6 ] ), Random( whole ) ^ Random( [ 2, 3, 6 ] ) ) );;
    Expect( Size( Intersection( pair ) ), Length( Intersection( List( pair, Elements ) ) ) );
od;
