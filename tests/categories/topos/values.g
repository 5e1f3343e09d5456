map := { values, n } -> MapOfFinSets( FinSet( Length( values ) ), values, FinSet( n ) );;

# The two ways from the first set to the second differ at one point, so the colimit joins 2 and 0.
objects := List( [ 3, 5, 3 ], FinSet );;
arrows := [ [ 0, map( [ 2, 0, 0 ], 5 ), 1 ], [ 0, map( [ 1, 0, 2 ], 3 ), 2 ], [ 2, map( [ 0, 0, 0 ], 5 ), 1 ] ];;
Expect( [ Length( Limit( objects, arrows ) ), Length( Colimit( objects, arrows ) ) ], [ 2, 4 ] );
Expect( AsList( ProjectionInFactorOfLimit( objects, arrows, 0 ) ), [ 2, 1 ]{ [ 2, 1 ] } );
Expect( [ Length( Limit( SkeletalFinSets, [ ], [ ] ) ), Length( Colimit( SkeletalFinSets, [ ], [ ] ) ) ], [ 1, 0 ] );
ExpectError( { } -> Limit( objects, [ [ 0, arrows[1][2], 3 ] ] ), "counted from 0" );
ExpectError( { } -> Colimit( objects, [ [ 0, arrows[1][2], 3 ] ] ), "count from 0" );

# The product of these sets has 10^60 elements.
thousand := FinSet( 1000 );;
Expect( Length( Limit( ListWithIdenticalEntries( 20, thousand ), List( [ 1 .. 19 ], k -> [ k, IdentityMorphism( thousand ), k - 1 ] ) ) ), 1000 );

fibers := X -> List( [ 0, 1 ], b -> Number( AsList( UnderlyingMorphism( X ) ), x -> x = b ) );;
S := AsSliceCategoryCell( map( [ 0, 0, 0, 0, 0, 0, 1 ], 2 ) );;
T := AsSliceCategoryCell( map( [ 0, 0, 0, 1, 1, 1, 1, 1 ], 2 ) );;
Expect( List( [ DirectProduct( S, T ), ExponentialOnObjects( S, T ), PowerObject( S ) ], fibers ), [ [ 18, 5 ], [ 729, 5 ], [ 64, 2 ] ] );

letters := FinSet( [ "b", "a", "b" ] );;
Expect( AsList( DirectProduct( letters, FinSet( [ 1 ] ) ) ), [ [ "a", 1 ], [ "b", 1 ] ] );
Expect( ForAll( ExponentialOnObjects( letters, letters ), f -> f( "a" ) in letters ), true );
Expect( IsWellDefined( MapOfFinSets( letters, [ [ "a", "a" ], [ "a", "b" ], [ "b", "b" ] ], letters ) ), false );
Expect( AsList( CartesianBraiding( FinSet1( 2 ), FinSet1( 2 ) ) ), [ 1, 3, 2, 4 ] );

V := MatrixCategoryObject( MatrixCategory( Rationals ), 2 );;
Expect( UnderlyingMatrix( TraceMap( VectorSpaceMorphism( V, [ [ 1/2, 5 ], [ 7, 10^30 ] ], V ) ) )[1, 1], 10^30 + 1/2 );
