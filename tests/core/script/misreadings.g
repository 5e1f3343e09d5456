# Values that GAP gives, where it would be easy to give others.
Expect( List( [ -4, -8, -2, -1, -27, -64, 64 ], IsPrimePowerInt ), [ false, true, true, false, true, false, true ] );
Expect( List( [ "-", "", "1.5/3", ".5/.25", "1/2/3", "1.-5", "-.5" ], Rat ), [ fail, 0, 1/2, 2, fail, fail, -1/2 ] );
Expect( List( [ 0 .. 4 ], k -> Binomial( -3, k ) ), [ 1, -3, 6, -10, 15 ] );
Expect( Binomial( -3, 10^12 ), ( 10^12 + 2 ) * ( 10^12 + 1 ) / 2 );
Expect( SplitString( ",a,,b,", ",", "," ), [ "a", "b" ] );
Expect( DimensionsMat( [ [ 1, 2 ], [ 3 ] ] ), fail );

# Large primes are proven.
Expect( List( [ 2^127 - 1, 2^128 + 1, -( 10^40 + 121 ), 3317044064679887385961981 ], IsPrimeInt ), [ true, false, true, false ] );
Expect( IsProbablyPrimeInt( 2^521 - 1 ), true );
ExpectError( { } -> IsProvenPrimeInt( 2^20001 + 1 ), "limit" );

# Only a set is searched as one, and it is checked again after any other change.
set := [ ];;
for n in [ 1 .. 50000 ] do AddSet( set, n * 7919 mod 1009 ); od;
Expect( set, [ 0 .. 1008 ] );
set[1] := 5000;;
for change in [ AddSet, RemoveSet, PositionSet ] do ExpectError( { } -> change( set, 3 ), "expected a set" ); od;
nested := [ [ 1 ] ];; AddSet( nested, [ 2 ] ); nested[1][1] := 3;;
ExpectError( { } -> AddSet( nested, [ 4 ] ), "expected a set" );

twice := [ 3, 1, 2 ];; SortParallel( twice, twice, { a, b } -> a > b );
Expect( twice, [ 3, 2, 1 ] );
matrices := [ [ [ 1, 2 ] ], [ [ 3, 4 ] ] ];; matrices{[ 1, 2 ]}[1, 1] := [ 7, 8 ];;
Expect( matrices{[ 2, 1 ]}[1, 1], [ 8, 7 ] );

# Only a loop, Perform and NextIterator move an iterator.
it := Iterator( [ 1, 2, 3 ] );;
Expect( [ List( it, n -> -n ), Sum( it ), Set( it ), NextIterator( it ) ], [ [ -1, -2, -3 ], 6, [ 1, 2, 3 ], 1 ] );
for n in it do od;
Expect( IsDoneIterator( it ), true );

entry := [ 1 ];; weak := WeakPointerObj( [ , entry ] );; frozen := Immutable( rec( weak := weak ) );;
Unbind( entry ); CollectGarbage( true );
Expect( [ Length( weak ), frozen.weak[2], IsBound( frozen.weak[1] ) ], [ 0, [ 1 ], false ] );
ExpectError( function( ) frozen.weak[1] := 1; end, "mutable" );

DeclareCategory( "IsPot", IsAttributeStoringRep );
DeclareProperty( "IsHot", IsPot );
DeclareAttribute( "Broth", IsPot, "mutable" );
InstallMethod( IsHot, [ IsPot ], pot -> pot!.heat > 50 );
pot := Objectify( NewType( NewFamily( "pots" ), IsPot ), rec( heat := 90 ) );;
SetBroth( pot, [ 1 ] ); SetBroth( pot, [ 2 ] );
Expect( Broth( pot ), [ 2 ] );
for half in [ IsHot, HasIsHot ] do
    pot!.heat := 90;; Expect( IsHot( pot ), true );
    ResetFilterObj( pot, half );
    Expect( [ HasIsHot( pot ), KnownTruePropertiesOfObject( pot ) ], [ false, [ ] ] );
    pot!.heat := 10;; Expect( IsHot( pot ), false );
    ResetFilterObj( pot, half );
od;
