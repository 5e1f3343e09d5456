# In the slice of abelian groups over Z, tensor products and internal Homs are products and quotients of ideals.
ideals := SliceCategoryOverTensorUnit( CategoryOfRows( Integers ) );;
ideal := generators -> HomalgMatrix( generators, Length( generators ), 1, Integers ) / AmbientCategory( ideals ) / ideals;;
generator := I -> Gcd( Concatenation( [ 0 ], EntriesOfHomalgMatrix( UnderlyingMatrix( UnderlyingMorphism( I ) ) ) ) );;
I := ideal( [ 12 ] );; J := ideal( [ 16, 24 ] );;
Expect( List( [ TensorProduct( I, J ), InternalHom( J, I ), DirectProduct( I, J ), Coproduct( I, J ) ], generator ), [ 96, 3, 24, 4 ] );
Expect( generator( InternalHom( ideal( [ ] ), I ) ), 1 );
ExpectLaws( ideals, 1, 3 );
Expect( CanCompute( SliceCategory( 2 / AmbientCategory( ideals ) ), "TensorUnit" ), false );
