# Left and right presentations, columns, and weak fiber products.
matrix := rows -> HomalgMatrix( rows, Integers );;
columns := CategoryOfColumns( Integers );;
a := matrix( [ [ 1 ], [ 2 ] ] ) / columns;;
b := CategoryOfColumnsMorphism( Range( a ), matrix( [ [ 1, 3 ], [ 2, 4 ] ] ), CategoryOfColumnsObject( 2, columns ) );;
Expect( UnderlyingMatrix( PreCompose( a, b ) ), matrix( [ [ 7 ], [ 10 ] ] ) );
Expect( [ RankOfObject( Source( a ) ), IsCategoryOfColumnsMorphism( a ), IsCategoryOfColumnsObject( a ) ], [ 1, true, false ] );
Expect( [ RankOfObject( WeakBiFiberProduct( a, b ) ), RankOfObject( WeakBiPushout( a, a ) ) ], [ 1, 3 ] );
ExpectLaws( columns, 1, 2 );

m := matrix( [ [ 1, 2, 0 ], [ 0, 4, 0 ], [ 0, 0, 6 ] ] );;
for side in [ [ AsLeftPresentation( m ), NaturalIsomorphismFromIdentityToLessGeneratorsLeft, NaturalIsomorphismFromIdentityToStandardModuleLeft ],
              [ AsRightPresentation( TransposedMatrix( m ) ), NaturalIsomorphismFromIdentityToLessGeneratorsRight,
                NaturalIsomorphismFromIdentityToStandardModuleRight ] ] do
    M := side[1];
    first := StandardGeneratorMorphism( M, 1 );
    Expect( [ IsWellDefined( first ), IsZero( first ), IsZero( 2 * first ) ], [ true, false, true ] );
    Expect( AbsInt( UnderlyingMatrix( Annihilator( M ) )[1, 1] ), 12 );
    Expect( IsEpimorphism( CoverByFreeModule( M ) ), true );
    for eta in List( side{[ 2, 3 ]}, make -> make( Integers ) ) do
        Expect( IsWellDefined( eta( M ) ) and IsIsomorphism( eta( M ) ), true );
        Expect( PreCompose( first, eta( M ) ), PreCompose( eta( Source( first ) ), Range( eta )( first ) ) );
    od;
    Expect( NrRows( UnderlyingMatrix( Range( side[2]( Integers ) )( M ) ) ), 2 );
    Expect( IsZero( InternalHom( M, TensorUnit( CapCategory( M ) ) ) ), true );
od;
Expect( [ IsLeftPresentation( M ), IsRightPresentation( M ), UnderlyingHomalgRing( M ) ], [ false, true, Integers ] );
Expect( IsZero( Range( Annihilator( ZeroLeftPresentation( Integers ) ) ) ), false );
Expect( IsIsomorphism( Annihilator( FreeLeftPresentation( 0, Integers ) ) ), true );
ExpectError( { } -> StandardGeneratorMorphism( M, 4 ), "has 3 generators" );
ExpectError( { } -> PresentationMorphism( M, matrix( [ [ 1 ] ] ), M ), "" );
Expect( UnderlyingMatrix( MorphismWitness( 2 * IdentityMorphism( M ) ) ), 2 * HomalgIdentityMatrix( 3, Integers ) );
Expect( EmbeddingFunctorIntoFreydCategory( columns )( a ), AsFreydCategoryMorphism( a ) );

# Another plugin's helpers, some of the same names, leave those of this one alone.
RightQuiver( "q(1)[]" );;
Expect( IsLeftPresentation( FreeLeftPresentation( 1, Integers ) ), true );

# The columns are the opposite of the rows, however they were asked for.
Expect( IsRightPresentation( AsFreydCategoryObject( Opposite( 1 / CategoryOfRows( GF( 101 ) ) ) ) ), true );
