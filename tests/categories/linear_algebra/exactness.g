# One wrong entry, wherever it stands, leaves no lift.
for field in [ Rationals, GF( 2 ), GF( 65521 ), GF( 2^89 - 1 ) ] do
    spaces := MatrixCategory( field );;
    map := rows -> HomalgMatrix( rows, field ) / spaces;;
    for basis in [ [ [ 1, 0, 1 ], [ 0, 1, 1 ] ], [ [ 1, 1, 2 ], [ 0, 1, 1 ] ] ] do
        rows := List( [ 1 .. 300 ], i -> [ i, 1, i + 1 ] );;
        Expect( Lift( map( rows ), map( basis ) ) * map( basis ), map( rows ) );
        for i in [ 1, 7 .. 295 ] do
            rows[i][3] := i + 2;; rows[i + 1][3] := i + 1;;
            Expect( CALL_WITH_CATCH( Lift, [ map( rows ), map( basis ) ] )[1], false );
            Expect( RightDivide( HomalgMatrix( rows, field ), HomalgMatrix( basis, field ) ), fail );
            rows[i][3] := i + 1;; rows[i + 1][3] := i + 2;;
        od;
    od;
od;

# Rows and columns that vanish modulo the primes which modular algorithms like.
for prime in [ NextPrimeInt( 2^59 ), NextPrimeInt( 2^60 ), NextPrimeInt( 2^16 ), 1073741827 ] do
    rows := List( [ 1 .. 24 ], i -> List( [ 1 .. 24 ], j -> ( i + 1 ) ^ j mod 103 + 1 ) );;
    volume := AbsInt( DeterminantMat( rows ) ) * prime;;
    rows[23] := prime * rows[23];;
    for entries in [ rows, TransposedMat( rows ) ] do
        Expect( Product( ElementaryDivisors( HomalgMatrix( entries, Integers ) ) ), volume );
        m := HomalgMatrix( entries, Rationals );;
        Expect( m ^ -1 * m, One( m ) );
    od;
od;

# Whatever comes out of a prime field computes in it.
F := GF( 7 );; m := HomalgMatrix( [ [ 3, 5 ] ], F );; f := m / MatrixCategory( F );;
for a in [ 10 / F, m[1, 1], EntriesOfHomalgMatrix( m )[1], CoefficientsOfMorphism( f )[1], 3 * One( F ) ] do
    Expect( [ a ^ 6, a + 5, 1 / a, -a, a / 2, a * ( 1/3 ), Int( a ) + 5 ], [ 1, 1, 5, 4, 5, 1, 8 ] );
    Expect( [ a in F, a in GF( 5 ), a = 3 / GF( 5 ), String( [ a ] ) ], [ true, false, false, "[ 3 ]" ] );
    Expect( [ a * m, UnderlyingMatrix( a * f ), HomalgMatrix( [ [ a ^ 2, 1 ] ], F ) ], [ 3 * m, 3 * m, 3 * m ] );
od;
Expect( Random( F ) ^ 7 - Zero( F ) in F, true );
Expect( HomalgMatrix( m, Integers )[1, 1] ^ 2, 9 );
ExpectError( { } -> 3 / F + 3 / GF( 5 ), "is no element of GF(7)" );
ExpectError( { } -> One( F ) / 7, "zero" );
ExpectError( { } -> GF( 3317044064679887385961981 ), "not prime" );
text := "";; save := StartSave( OutputTextString( text, true ) );; Save( save, 3 / F, "a" ); EndSave( save );
Expect( ReadSavedString( text ).a ^ 2, 2 / F );
