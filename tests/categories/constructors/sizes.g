# Constructed categories keep the sparseness of their bases.
rows := CategoryOfRows( Integers );;
free := n -> CategoryOfRowsObject( rows, n );;
doubling := A -> CreateComplex( ComplexesCategoryByChains( CapCategory( A ) ), [ 2 * IdentityMorphism( A ) ], 1 );;

for X in [ AsAdelmanCategoryObject( free( 2 ) ), doubling( AsFreydCategoryObject( free( 2 ) ) ) ] do
    arrows := ListWithIdenticalEntries( 100, IdentityMorphism( X ) );
    Expect( IsIsomorphism( ProjectionInFactorOfFiberProduct( arrows, 7 ) ), true );
    Expect( IsIsomorphism( InjectionOfCofactorOfPushout( arrows, 7 ) ), true );
od;

one := IdentityMorphism( doubling( free( 10000 ) ) );;
Expect( [ IsHomotopicToZeroMorphism( one ), IsHomotopicToZeroMorphism( 2 * one ) ], [ false, true ] );

ring := RingAsCategory( Integers );;
one := IdentityMorphism( ListWithIdenticalEntries( 120, RingAsCategoryUniqueObject( ring ) ) / AdditiveClosure( ring ) );;
Expect( [ Lift( 6 * one, 2 * one ), IsLiftable( one, 2 * one ) ], [ 3 * one, false ] );
