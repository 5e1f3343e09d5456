# The three forms of generalized morphisms agree, and obey the laws of relations.
rows := CategoryOfRows( Integers );
groups := FreydCategory( rows );
map := m -> AsFreydCategoryMorphism( AsCategoryOfRowsMorphism( HomalgMatrix( m, Integers ), rows ) );
forms := [ GeneralizedMorphismCategoryBySpans( groups ), GeneralizedMorphismCategoryByCospans( groups ), GeneralizedMorphismCategoryByThreeArrows( groups ) ];
for cat in forms do
    ExpectLaws( cat, 1, 5 );
    for round in [ 1 .. 8 ] do
        f := RandomMorphism( cat, 3 );
        g := RandomMorphism( Range( f ), RandomObject( cat, 3 ), 3 );
        Expect( PreCompose( [ f, PseudoInverse( f ), f ] ), f );
        Expect( PseudoInverse( PreCompose( f, g ) ), PreCompose( PseudoInverse( g ), PseudoInverse( f ) ) );
        Expect( f + f - f, f );
        Expect( PreCompose( [ PseudoInverse( DomainEmbedding( f ) / cat ), AssociatedMorphism( f ) / cat, PseudoInverse( CodomainProjection( f ) / cat ) ] ), f );
        for other in forms do Expect( PreCompose( f, g ) / other, PreCompose( f / other, g / other ) ); od;
        x := RandomMorphism( groups, 3 );
        Expect( HonestRepresentative( x / cat + x / cat ), 2 * x );
        Expect( IsHonest( PseudoInverse( x / cat ) ), IsIsomorphism( x ) );
        Expect( IsEqualAsSubobjects( GeneralizedKernelEmbedding( x / cat ), KernelEmbedding( x ) ), true );
    od;
    Expect( map( [ [ 2 ] ] ) / cat = map( [ [ 3 ] ] ) / cat, false );
od;
for name in [ "span", "cospan", "threearrow" ] do
    SwitchGeneralizedMorphismStandard( name );
    half := GeneralizedInverse( map( [ [ 2 ] ] ) );
    Expect( HonestRepresentative( PreCompose( AsGeneralizedMorphism( map( [ [ 6 ] ] ) ), half ) ), map( [ [ 3 ] ] ) );
    ExpectError( { } -> HonestRepresentative( half ), "not defined on all of its source" );
    ExpectError( { } -> HonestRepresentative( GeneralizedInverse( map( [ [ 1 ], [ 1 ] ] ) ) ), "relates zero to more" );
od;
ExpectError( { } -> SwitchGeneralizedMorphismStandard( "roof" ), "not \"roof\"" );
ExpectError( { } -> GeneralizedMorphismBySpan( map( [ [ 1 ] ] ), map( [ [ 1 ], [ 1 ] ] ) ), "shares its source" );

# Modulo the finite groups, abelian groups are rational vector spaces.
rational := groups / FullSubcategoryByMembershipFunction( groups, A -> not 0 in InvariantFactors( A ) );
ExpectLaws( rational, 1, 3 );
two := CanonicalProjection( rational )( map( [ [ 2 ] ] ) );
Expect( [ IsIsomorphism( two ), IsZero( CokernelObject( two ) ), IsZero( two ) ], [ true, true, false ] );
Expect( InverseForMorphisms( two ) + InverseForMorphisms( two ), IdentityMorphism( Source( two ) ) );
Expect( IsWellDefined( SerreQuotientCategoryMorphism( rational, GeneralizedInverse( map( [ [ 0 ] ] ) ) ) ), false );
