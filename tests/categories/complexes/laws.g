# Complexes and their homotopy categories obey the laws over abelian bases, and over a merely additive one.
groups := FreydCategory( CategoryOfRows( Integers ) );
ExpectLaws( ComplexesCategoryByCochains( groups ), 1, 2 );
ExpectLaws( HomotopyCategoryByChains( groups ), 2, 2 );
ExpectLaws( ComplexesCategoryByChains( MatrixCategory( GF( 3 ) ) ), 3, 3 );
ExpectLaws( HomotopyCategoryByCochains( CategoryOfRows( Integers ) ), 4, 3 );
