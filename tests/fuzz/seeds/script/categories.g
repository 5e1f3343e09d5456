S := SkeletalFinSets;
f := MapOfFinSets( FinSet( 3 ), [ 0, 1, 1 ], FinSet( 2 ) );
Display( ProjectionInFactorOfFiberProduct( [ f, f ], 1 ) );
V := MatrixCategory( Rationals );
g := RandomMorphismWithFixedSourceAndRangeByInteger( ObjectConstructor( V, 3 ), ObjectConstructor( V, 2 ), 4 );
Print( IsZero( PreCompose( KernelEmbedding( g ), g ) ), Pushout( [ Opposite( g ), Opposite( g ) ] ) );
