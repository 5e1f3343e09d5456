Q := HomalgFieldOfRationalsInSingular( );; ZZ := HomalgRingOfIntegersInSingular( );;
R := Q * "x,y";; x := "x" / R;; y := "y" / R;;
round_trip := function( value )
    local text, save;
    text := "";; save := StartSave( OutputTextString( text, true ) );; Save( save, value, "value" ); EndSave( save );
    return ReadSavedString( text ).value;
end;;

Expect( String( ( x - y / 2 ) ^ 2 - 3 ), "x^2-x*y+1/4*y^2-3" );
Expect( [ "-x^2 + 2x2y - (x + y)*(x - y)/3" / R, ( x ^ 2 - y ^ 2 ) / ( x + y ), x / y, 1 / x, x - x, Degree( x * y ^ 2 + 1 ) ],
        [ 2 * x ^ 2 * y - x ^ 2 - ( x ^ 2 - y ^ 2 ) / 3, x - y, fail, fail, 0, 3 ] );
Expect( [ Indeterminates( R ), String( R * "t0..2, u" ), IsIdenticalObj( R, Q["x"] * [ "y" ] ), CoefficientsRing( R ) ], [ [ x, y ], "Q[x,y,t0,t1,t2,u]", true, Q ] );
Expect( Determinant( HomalgMatrix( "[ 1, x, x^2, 1, y, y^2, 1, 2, 4 ]", 3, 3, R ) ), ( y - x ) * ( 2 - x ) * ( 2 - y ) );
Expect( [ Determinant( [ [ x, y ], [ 1, x ] ] ), 1/2 in R, 1/2 in ZZ * "t" ], [ x ^ 2 - y, true, false ] );
Expect( String( "(a - 1)^7" / ( GF( 7 ) * "a" ) ), "a^7-1" );

# Elements of a quotient are in normal form.
circle := R / [ x ^ 2 + y ^ 2 - 1 ];; S := ZZ * "t" / [ "2*t - 1" ];; T := ZZ * "t" / [ 4, "2*t", "t^3" ];;
Expect( [ String( x ^ 3 / circle ), IsIdenticalObj( AmbientRing( circle ), R ), String( circle / y ) ], [ "-x*y^2+x", true, "Q[x,y]/( x^2+y^2-1, y )" ] );
Expect( [ 1 / ( 2 / S ), "t + t" / S, "3*t + 6" / T, Characteristic( T ), 1 / ( "1 + t" / T ) ], [ "t" / S, 1, "t + 2" / T, 4, "t^2 + t + 1" / T ] );

rings := [ R, circle, ZZ * "t", S, T, GF( 2 ) * "a,b" / "a*b", GF( 2^61 - 1 ) * "a,b", GF( 2^89 - 1 ) * "a,b" / "3*a^2 - b", ZZ / 12 * "t" ];;
for ring in rings do
    draw := { r, c } -> HomalgMatrix( List( [ 1 .. r * c ], i -> Random( ring ) ), r, c, ring );;
    for round in [ 1 .. 12 ] do
        p := Random( ring ) * Random( ring ) + 10^30 * Random( ring );; q := Random( ring ) ^ 3;;
        Expect( [ String( p ) / ring, ( p + q ) * ( p - q ) ], [ p, p ^ 2 - q ^ 2 ] );
        k := Random( [ 0 .. 2 ] );; a := draw( Random( [ 0 .. 3 ] ), k ) * draw( k, 2 );; b := draw( 2, NrRows( a ) ) * a;; n := draw( 1, 2 );;
        Expect( [ RightDivide( b, a ) * a, IsZero( DecideZeroRows( b, a ) ), IsZero( DecideZeroRows( n, a ) ) ], [ b, true, RightDivide( n, a ) <> fail ] );
        # The relation between b and a must be among the syzygies.
        Expect( RightDivide( UnionOfColumns( -HomalgIdentityMatrix( 2, ring ), RightDivide( b, a ) ), SyzygiesOfRows( UnionOfRows( b, a ) ) ) <> fail, true );
        Expect( [ IsZero( DecideZeroRows( SyzygiesOfRows( a, n ) * a, n ) ), IsZero( DecideZeroRows( RightDivide( b, a ), SyzygiesOfRows( a, b ) ) ) ], [ true, true ] );
    od;
    M := FreydCategoryObject( draw( 2, 2 ) / CategoryOfRows( ring ) );;
    Expect( round_trip( [ ring, p, M ] ), [ ring, p, M ] );
od;

cone := GF( 3 ) * "a,b,c" / "a*b - c^2";;
kernel := SyzygiesOfColumns( HomalgMatrix( "[ [ 1, 1, c^2 + a ], [ a, b^2 + a, b^2*c^2 + a*c^2 + a^2 ] ]", cone ) );;
Expect( LeftDivide( kernel, HomalgMatrix( "[ a, c^2, -1 ]", 3, 1, cone ) ) <> fail, true );

# Singular wraps large exponents silently, also those that arise from smaller ones.
chain := { p, n } -> HomalgSparseMatrix( Concatenation( List( [ 1 .. n ], i -> [ [ i, i, p ], [ i + 1, i, 1 ] ] ) ), n + 1, n, HomalgRing( p ) );;
Expect( List( EntriesOfHomalgMatrix( SyzygiesOfRows( chain( x ^ 15000, 2 ) ) ), Degree ), [ 0, 15000, 30000 ] );
ExpectError( { } -> SyzygiesOfRows( chain( x ^ 1048576, 1 ) ), "the limit on an exponent" );
for ring in [ Q * "a", Q * "a,b,c", ZZ * "a1..5", GF( 3 ) * "a1..12" ] do
    for v in Indeterminates( ring ) do
        # The answer is v^65536, which would pass for a small monomial.
        ExpectError( { } -> SyzygiesOfRows( CertainRows( chain( v ^ 16384, 4 ), [ 5 ] ), CertainRows( chain( v ^ 16384, 4 ), [ 1 .. 4 ] ) ), "the limit on an exponent" );
    od;
od;
ExpectError( { } -> x ^ ( 2^30 ), "the limit on the degree" );

# Names that mean something to Singular never reach it.
odd := Q * "quit, gen, v2, a";;
Expect( NrRows( SyzygiesOfRows( HomalgMatrix( "[ quit, gen, v2 * a ]", 3, 1, odd ) ) ), 3 );
ExpectError( { } -> Q * "x; quit", "no name of a variable" );
ExpectError( { } -> "x; quit" / R, "expected an operator at position 2" );
ExpectError( { } -> R * "y", "comes twice" );
ExpectError( { } -> "z" / R, "z is no variable" );
ExpectError( { } -> "x/2" / ( ZZ * "x" ), "no inverse" );
ExpectError( { } -> R / [ x, x - 1 ], "zero ring" );
ExpectError( { } -> x + x / circle, "is no element of" );
ExpectError( { } -> InvariantFactors( M ), "no Smith forms" );
