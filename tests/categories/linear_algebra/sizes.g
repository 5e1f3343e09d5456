# Each of these would need far more memory than a machine has, were its matrices dense.
rows := CategoryOfRows( Integers );;

# A long circle, with a disc glued round it twice.
n := 100000;;
d1 := HomalgSparseMatrix( Concatenation( List( [ 1 .. n ], i -> [ [ i, i, -1 ], [ i, i mod n + 1, 1 ] ] ) ), n, n, Integers );;
d2 := HomalgMatrix( ListWithIdenticalEntries( n, 2 ), 1, n, Integers );;
Expect( InvariantFactors( HomologyObject( AsFreydCategoryMorphism( d2 / rows ), AsFreydCategoryMorphism( d1 / rows ) ) ), [ 2 ] );
Expect( [ InvariantFactors( FreydCategoryObject( d1 / rows ) ), RowRankOfMatrix( GF( 2 ) * d1 ) ], [ [ 0 ], n - 1 ] );

M := FreydCategoryObject( HomalgDiagonalMatrix( List( [ 1 .. 150 ], i -> [ 4, 6, 0 ][i mod 3 + 1] ), Integers ) / rows );;
Expect( Collected( InvariantFactors( HomomorphismStructureOnObjects( M, M ) ) ), [ [ 0, 2500 ], [ 2, 10000 ], [ 12, 5000 ] ] );
Expect( InvariantFactors( InternalHomOnObjects( M, M ) ), InvariantFactors( HomomorphismStructureOnObjects( M, M ) ) );

one := IdentityMorphism( VectorSpaceObject( 1000, GF( 2 ) ) );;
Expect( Dimension( FiberProduct( ListWithIdenticalEntries( 200, one ) ) ), 1000 );

# Caches let go of the steps of a long computation, but not of a result that is still held.
spaces := MatrixCategory( GF( 5 ) );;
first := HomalgMatrix( ListWithIdenticalEntries( 500^2, 1 ), 500, 500, GF( 5 ) ) / spaces;;
second := DualOnMorphisms( first );; last := second;;
for i in [ 1 .. 300 ] do last := DualOnMorphisms( last ); od;
Expect( [ CacheStatistics( spaces, "DualOnMorphisms" ).entries < 200, IsIdenticalObj( DualOnMorphisms( first ), second ) ], [ true, true ] );
