# The terminal category on strings, preorders, and categories without cells.
T := TerminalCategoryWithMultipleObjects( );;
a := "a" / T;; b := "b" / T;;
m := MorphismConstructor( a, "m", b );; n := MorphismConstructor( a, "n", b );;
Expect( [ a = b, IsIsomorphicForObjects( a, b ), IsEqualForMorphisms( m, n ), m = n, IsZero( m ) ], [ false, true, false, true, true ] );
Expect( [ String( TensorProduct( a, b ) ), String( InitialObject( T ) ) ], [ "TensorProductOnObjects", "ZeroObject" ] );
Expect( IsIsomorphism( LeftCartesianDistributivityExpanding( a, [ b, a ] ) ), true );
ExpectLaws( T, 1, 2 );

P := ProSetAsCategory( [ [ 1, 1, 1 ], [ 1, 1, 1 ], [ 0, 0, 1 ] ] );;
Expect( List( [ [ 1, 2 ], [ 1, 3 ] ], ends -> IsIsomorphism( ProSetAsCategoryMorphism( ends[1], ends[2], P ) ) ), [ true, false ] );
Expect( [ IsWellDefined( ProSetAsCategoryMorphism( P[3], P[1] ) ), IsWellDefined( ProSetAsCategoryObject( 4, P ) ) ], [ false, false ] );
Expect( [ Length( SetOfMorphisms( P ) ), Length( HomomorphismStructureOnObjects( P[3], P[1] ) ) ], [ 7, 0 ] );
ExpectLaws( P, 1, 10 );
ExpectError( { } -> ProSetAsCategory( [ [ 0 ] ] ), "not reflexive at 1" );
ExpectError( { } -> ProSetAsCategory( [ [ 1, 1, 0 ], [ 0, 1, 1 ], [ 0, 0, 1 ] ] ), "not transitive" );
ExpectError( { } -> ProSetAsCategory( [ [ 1, 2 ] ] ), "must be square" );
Expect( Length( SetOfMorphisms( FiniteSkeletalDiscreteCategory( [ 1 .. 5 ] ) ) ), 5 );

Expect( [ IsInitialCategory( Opposite( InitialCategory( ) ) ), SetOfObjectsOfCategory( InitialCategory( ) ) ], [ true, [ ] ] );
dummy := DummyCategory( rec( list_of_operations_to_install := [ "PreCompose", "ZeroObject" ], properties := [ "IsAdditiveCategory" ] ) );;
Expect( [ CanCompute( dummy, "PostCompose" ), CanCompute( dummy, "Lift" ), IsAbCategory( dummy ) ], [ true, false, true ] );
ExpectError( { } -> ZeroObject( dummy ), "no cells" );
