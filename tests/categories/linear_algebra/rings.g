round_trip := function( value )
    local text, save;
    text := "";; save := StartSave( OutputTextString( text, true ) );; Save( save, value, "value" ); EndSave( save );
    return ReadSavedString( text ).value;
end;;

# Z/n
R := HomalgRingOfIntegers( 12 );; a := 5 / R;;
Expect( List( [ Integers / 12, Integers mod 12, Integers / [ 24, -36 ], ZmodnZ( 24 ) / 12, round_trip( R ) ], S -> IsIdenticalObj( S, R ) ), [ true, true, true, true, true ] );
Expect( [ a ^ 2, a + 9, 1 / a, 1 / ( 2 / R ), ( 8 / R ) / 4 * 4, "2^70 - 1/5" / R, round_trip( a ) ], [ 1, 2, 5, fail, 8, 11, a ] );
Expect( [ IsField( R ), IsField( Integers / 7 ), IsField( Rationals ), IsField( Integers ), IsRing( Integers ), IsRing( 3 ) ], [ false, true, true, false, true, false ] );
Expect( [ Size( R ), String( R ), a / GF( 3 ), IsUnit( a ), IsUnit( R, 3 ), IsUnit( Integers, -1 ) ], [ 12, "Z/12", 2, true, false, true ] );
M := FreydCategoryObject( HomalgMatrix( [ [ 8, 0, 0 ], [ 0, 9, 0 ] ], R ) / CategoryOfRows( R ) );;
Expect( [ InvariantFactors( M ), IsProjective( M ), round_trip( M ) = M ], [ [ 0, 0 ], true, true ] );
ExpectError( { } -> ( 1/2 ) / R, "no unit" );
ExpectError( { } -> a / GF( 5 ), "is no element of GF(5)" );
ExpectError( { } -> R / 5, "zero ring" );
ExpectError( { } -> MatrixCategory( R ), "needs a field" );
ExpectError( { } -> RowRankOfMatrix( HomalgIdentityMatrix( 2, R ) ), "not over Z/12" );
ExpectLaws( CategoryOfRows( R ), 1, 4 );
ExpectLaws( FreydCategory( CategoryOfRows( R ) ), 1, 3 );

Expect( [ String( Rationals ), RingName( Rationals ), 1/2 in Integers, 1/2 in Rationals ], [ "Rationals", "Q", false, true ] );
Expect( List( [ 4, 5 ], n -> IsMonomorphism( HomalgMatrix( [ [ n ] ], R ) / CategoryOfRows( R ) ) ), [ false, true ] );

# homalg's matrix functions
m := HomalgMatrix( "[ [ 2, 1 ], [ -1, (1 + 1)^2 ] ]", Integers );; z := n -> HomalgMatrix( [ n ], 1, 1, Integers );;
Expect( [ m, Determinant( m ), Determinant( R * m ), Determinant( Rationals * m / 2 ), Determinant( [ [ 3 ] ] ) ], [ HomalgMatrix( "[2,1,-1,4]", 2, 2, Integers ), 9, 9, 9/4, 3 ] );
Expect( [ SyzygiesOfRows( z( 4 ), z( 6 ) ), SyzygiesOfColumns( z( 4 ), z( 6 ) ), DecideZeroColumns( z( 17 ), z( 6 ) ) ], [ z( 3 ), z( 3 ), z( 5 ) ] );
Expect( [ LeftDivide( z( 4 ), z( 2 ), z( 6 ) )[1, 1] mod 3, RightDivide( z( 1 ), z( 4 ), z( 6 ) ), RightInverse( m ) ], [ 2, fail, fail ] );
Expect( [ UnionOfRows( Integers, 3, [ ] ), UnionOfColumns( Integers, 1, [ z( 1 ), z( 0 ) ] ) ], [ HomalgZeroMatrix( 0, 3, Integers ), HomalgDiagonalMatrix( [ 1 ], 1, 2, Integers ) ] );
Expect( [ ZeroRows( DiagMat( Integers, [ z( 0 ), m ] ) ), ConvertRowToMatrix( ConvertMatrixToRow( m ), 2, 2 ) ], [ [ 1 ], m ] );
Expect( SmithNormalFormIntegerMat( [ [ 2, 0, 0 ], [ 0, 3, 0 ] ] ), [ [ 1, 0, 0 ], [ 0, 6, 0 ] ] );
for case in [ [ "[ 1, 2", "expected a comma or ] at position 7" ], [ "[ 1/2 ]", "no inverse" ], [ "[ x ]", "x is no variable" ],
              [ "[ 1 ] 2", "expected the end" ], [ "[ 2^-1 ]", "natural number" ], [ "[ 1, 2 ]", "has 1 entries" ],
              [ "[ 9^99999999999 ]", "limit" ], [ Concatenation( "[", ListWithIdenticalEntries( 10^7, '(' ) ), "" ] ] do
    ExpectError( { } -> HomalgMatrix( case[1], 1, 1, Integers ), case[2] );
od;
ExpectError( { } -> HomalgSparseMatrix( [ [ 1, 1, 1 ], [ 3, 1, 1 ] ], 2, 2, R ), "triple 2" );

# A described ring: Z once more, with an integer n as [ n ].
plain := a -> HomalgMatrix( List( EntriesOfHomalgMatrix( a ), x -> RingDatum( x )[1] ), NrRows( a ), NrColumns( a ), Integers );;
over := function( a, like ) if a = fail then return fail; fi; return HomalgRing( like ) * a; end;;
description := rec( name := "Boxes", characteristic := 0,
    element := function( x ) if IsInt( x ) then return [ x ]; elif IsList( x ) and Length( x ) = 1 then return x; fi; return fail; end,
    sum := \+, product := { x, y } -> x[1] * y, text := x -> String( x[1] ),
    syzygies := a -> over( SyzygiesOfRows( plain( a ) ), a ), lift := { b, a } -> over( RightDivide( plain( b ), plain( a ) ), a ) );;
changed := function( name, value )
    local copy;
    copy := ShallowCopy( description ); copy.( name ) := value;
    return CreateRing( copy );
end;;
B := CreateRing( description );;
Expect( [ Determinant( B * m ), ( 6 / B ) / 3, ( 6 / B ) / 4, String( "2*(3+4)" / B ) ], [ 9, 2, fail, "14" ] );
ExpectLaws( FreydCategory( CategoryOfRows( B ) ), 1, 2 );
ExpectError( { } -> BasisOfRows( B * m ), "has no function basis" );
ExpectError( { } -> changed( "sums", \+ ), "sums of a ring's description is unknown" );
ExpectError( { } -> changed( "lift", 1 ), "must be a function" );
ExpectError( { } -> CreateRing( rec( ) ), "is missing" );
ExpectError( { } -> changed( "element", x -> 0 ), "zero ring" );
ExpectError( { } -> SyzygiesOfRows( changed( "syzygies", a -> a ) * m ), "no syzygy" );
ExpectError( { } -> SyzygiesOfRows( changed( "syzygies", a -> 1 ) * m ), "no matrix" );
ExpectError( { } -> Inverse( changed( "lift", { b, a } -> b ) * m ), "no solution" );

# A field that does not know one of its units is refused there, and gives no wrong kernel or rank.
overQ := a -> HomalgMatrix( a, Rationals );;
field := function( inverse )
    local parts;
    parts := rec( name := "F", characteristic := 0, is_field := true, element := IdFunc, sum := \+, product := \*, text := String,
        syzygies := a -> HomalgMatrix( SyzygiesOfRows( overQ( a ) ), HomalgRing( a ) ),
        lift := { b, a } -> HomalgMatrix( RightDivide( overQ( b ), overQ( a ) ), HomalgRing( a ) ) );
    if inverse <> fail then parts.inverse := inverse; fi;
    return CreateRing( parts );
end;;
for F in [ field( fail ), field( x -> fail ) ] do
    for ask in [ SyzygiesOfRows, SyzygiesOfColumns, RowRankOfMatrix, a -> KernelObject( a / MatrixCategory( F ) ) ] do
        ExpectError( { } -> ask( HomalgMatrix( [ [ 2 ] ], F ) ), "needs a function inverse that inverts 2" );
    od;
od;
F := field( x -> 1 / x );;
Expect( List( [ [ [ 2 ] ], [ [ 2, 3 ], [ 4, 6 ] ] ], a -> Dimension( KernelObject( HomalgMatrix( a, F ) / MatrixCategory( F ) ) ) ), [ 0, 1 ] );
