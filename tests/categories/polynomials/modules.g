R := HomalgFieldOfRationals( ) * "x,y";;
for ring in [ R, R / "x^2 - y^3", Integers * "t" ] do
    ExpectLaws( FreydCategory( CategoryOfRows( ring ) ), 1, 2 );
od;
ExpectLaws( CategoryOfRows( R ), 1, 3 );
Expect( IsRigidSymmetricClosedMonoidalCategory( CategoryOfRows( R ) ), true );

cyclic := { ring, text, n } -> FreydCategoryObject( HomalgMatrix( text, n, 1, ring ) / CategoryOfRows( ring ) );;
point := cyclic( R, "[ x, y ]", 2 );; one := TensorUnit( CapCategory( point ) );;
Expect( List( [ 0 .. 3 ], i -> IsZero( Ext( i, point, one ) ) ), [ true, true, false, true ] );
Expect( [ ProjectiveDimension( point ), IsCommutative( R ), IsCommutative( SymmetricGroup( 3 ) ) ], [ 2, true, false ] );
Expect( IsZero( TensorProduct( point, cyclic( R, "[ x - 1 ]", 1 ) ) ), true );

# The ideal of a point on an elliptic curve is projective, and that of a cusp is not.
ideal := ring -> KernelObject( EpimorphismFromSomeProjectiveObject( cyclic( ring, "[ x, y ]", 2 ) ) );;
Expect( List( [ "y^2 - x^3 + x", "y^2 - x^3" ], curve -> IsProjective( ideal( R / curve ) ) ), [ true, false ] );
