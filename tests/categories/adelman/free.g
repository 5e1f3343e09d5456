# The free abelian category on the integers, whose objects are functors on abelian groups.
rows := CategoryOfRows( Integers );
free := AdelmanCategory( rows );
ExpectLaws( free, 1, 4 );
times := n -> AsCategoryOfRowsMorphism( HomalgMatrix( [ [ n ] ], Integers ), rows ) / free;

# 2 is a monomorphism of the integers, but not of every group.
Expect( IsMonomorphism( times( 2 ) ), false );
Expect( List( [ 4, 3 ], n -> IsDominating( KernelEmbedding( times( 2 ) ), KernelEmbedding( times( n ) ) ) ), [ true, false ] );
Expect( IsIsomorphism( PreCompose( KernelEmbedding( times( 3 ) ), CokernelProjection( times( 3 ) ) ) ), false );
Expect( IsIsomorphism( KernelObjectFunctorial( times( 3 ), times( 2 ), times( 3 ) ) ), true );

groups := FreydCategory( rows );
F := CapFunctor( "Modulo 4", rows, groups );
four := A -> 4 * IdentityMorphism( A / groups );
AddObjectFunction( F, A -> CokernelObject( four( A ) ) );
AddMorphismFunction( F, { source, f, range } -> CokernelObjectFunctorial( four( Source( f ) ), f / groups, four( Range( f ) ) ) );
exact := AdelmanCategoryFunctorInducedByUniversalProperty( F );
Expect( InvariantFactors( exact( KernelObject( times( 2 ) ) ) ), [ 2 ] );
for round in [ 1 .. 10 ] do
    f := RandomMorphism( free, 4 );
    Expect( IsExactSequence( List( [ KernelEmbedding( f ), f, CokernelProjection( f ) ], x -> exact( x ) ) ), true );
od;
