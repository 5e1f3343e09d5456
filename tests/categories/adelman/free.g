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

# Its objects as functors: Hom( Z/2, - ), the tensor product with Z/2, and the multiples of 2.
objects := [ KernelObject( times( 2 ) ), CokernelObject( times( 2 ) ), ImageObject( times( 2 ) ), Source( times( 2 ) ) ];
Expect( List( [ IsLeftExact, IsRightExact, IsMonoPreserving, IsEpiPreserving, IsExact ], test -> List( objects, test ) ),
    [ [ true, false, false, true ], [ false, true, false, true ], [ true, false, true, true ], [ false, true, true, true ], [ false, false, false, true ] ] );
left := LeftSatelliteAsEndofunctorOfAdelmanCategory( free );
right := RightSatelliteAsEndofunctorOfAdelmanCategory( free );
unit := UnitOfSatelliteAdjunctionOfAdelmanCategory( free );
counit := CounitOfSatelliteAdjunctionOfAdelmanCategory( free );
for X in Concatenation( objects, List( [ 1 .. 6 ], i -> RandomObject( free, 4 ) ) ) do
    f := RandomMorphism( X, X, 3 );
    Expect( ForAll( [ unit( X ), counit( X ), left( f ), right( f ) ], IsWellDefined ), true );
    Expect( PreCompose( right( left( f ) ), counit( X ) ), PreCompose( counit( X ), f ) );
    Expect( IsOne( PreCompose( right( unit( X ) ), counit( right( X ) ) ) ), true );
    Expect( IsOne( PreCompose( unit( left( X ) ), left( counit( X ) ) ) ), true );
od;
M := FreydCategoryObject( AsCategoryOfRowsMorphism( HomalgMatrix( [ [ 4, 6 ] ], Integers ), rows ) );
Expect( List( [ 0 .. 2 ], n -> InvariantFactors( Source( GradeFiltrationNthMonomorphism( M, n ) ) ) ), [ [ 2, 0 ], [ 2 ], [ ] ] );

# The snake lemma in the free abelian category on three arrows that compose to zero.
paths := Rationals[PathCategory( FinQuiver( "q(1,2,3,4)[a:1->2,b:2->3,c:3->4]" ) )];
algebroid := paths / [ PreCompose( [ paths.a, paths.b, paths.c ] ) ];
a := AsMorphismInFreeAbelianCategory( algebroid.a ); b := AsMorphismInFreeAbelianCategory( algebroid.b ); c := AsMorphismInFreeAbelianCategory( algebroid.c );
snake := SnakeSequence( [ a, CokernelProjection( a ) ], [ KernelLift( c, PreCompose( a, b ) ), b, CokernelColift( a, PreCompose( b, c ) ) ], [ KernelEmbedding( c ), c ] );
Expect( [ IsExactSequence( snake ), IsZero( snake[3] ) ], [ true, false ] );
