# Homology, triangles, resolutions, derived functors and spectral sequences.
rows := CategoryOfRows( Integers );
groups := FreydCategory( rows );
vec := MatrixCategory( GF( 5 ) );
map := m -> AsFreydCategoryMorphism( AsCategoryOfRowsMorphism( HomalgMatrix( m, Integers ), rows ) );
cyclic := n -> CokernelObject( map( [ [ n ] ] ) );
ZZ1 := Source( map( [ [ 1 ] ] ) );
homology := function( X, i )
    if IsChainComplex( X ) then return HomologyAt( X, i ); fi;
    return CohomologyAt( X, i );
end;
both := base -> [ ComplexesCategoryByChains( base ), ComplexesCategoryByCochains( base ) ];

# ---- Degrees, and complexes that are none ----
X := ChainComplex( [ map( [ [ 0 ] ] ), map( [ [ 2 ] ] ) ], 1 );
Expect( [ LowerBound( X ), UpperBound( X ), HomologySupport( X ), DifferentialsSupport( X ) ], [ 0, 2, [ 0, 1 ], [ 2 ] ] );
Expect( List( [ -1 .. 3 ], i -> InvariantFactors( HomologyAt( X, i ) ) ), [ [ ], [ 0 ], [ 2 ], [ ], [ ] ] );
Expect( [ InvariantFactors( HomologyAt( Shift( X, 1 ), 2 ) ), InvariantFactors( CohomologyAt( AsCochainComplex( X ), -1 ) ) ], [ [ 2 ], [ 2 ] ] );
Expect( AsComplexOverOppositeCategory( AsComplexOverOppositeCategory( X ) ), X );
Expect( String( X ), "<a chain complex in degrees 0 to 2>" );
Expect( CreateComplex( CapCategory( X ), [ Objects( X ), Differentials( X ), -3, 5 ] ), X );
Expect( IsWellDefined( CochainComplex( [ map( [ [ 1 ] ] ), map( [ [ 1 ] ] ) ], 0 ) ), false );
Expect( IsWellDefined( CreateComplexMorphism( X, [ map( [ [ 1 ] ] ) ], 1, X ) ), false );
ExpectError( { } -> CochainComplex( [ map( [ [ 1, 0 ] ] ), map( [ [ 1 ] ] ) ], 0 ), "each must end where the next starts" );
ExpectError( { } -> CreateComplexMorphism( X, [ map( [ [ 1, 0 ] ] ) ], 1, X ), "does not fit" );
ExpectError( { } -> WitnessForBeingHomotopicToZeroMorphism( IdentityMorphism( X ) ), "not homotopic" );
ExpectError( { } -> LongExactSequence( IdentityMorphism( X ), IdentityMorphism( X ) ), "short exact" );
ExpectError( { } -> TotalComplex( X ), "complex of complexes" );

for cat in Concatenation( both( groups ), both( vec ) ) do
    homotopies := HomotopyCategory( cat );
    step := 1;
    if IsComplexesCategoryByChains( cat ) then step := -1; fi;
    for round in [ 1 .. 6 ] do
        f := RandomMorphism( cat, 4 );
        g := RandomMorphism( Range( f ), RandomObject( cat, 3 ), 3 );
        X := Source( f );

        sequence := LongExactSequence( KernelEmbedding( f ), CoastrictionToImage( f ) );
        Expect( IsExactSequence( sequence ) and ( IsEmpty( sequence ) or IsMonomorphism( sequence[1] ) ), true );
        triangle := StandardExactTriangle( f );
        Expect( IsExactSequence( LongExactSequence( triangle[2], triangle[3] ) ), true );

        null := PreCompose( f, triangle[2] );
        h := WitnessForBeingHomotopicToZeroMorphism( null );
        for i in [ LowerBound( X ) .. UpperBound( X ) ] do
            boundary := PreCompose( h[i - LowerBound( X ) + 1], Range( null ) ^ ( i - step ) );
            if i + step in [ LowerBound( X ) .. UpperBound( X ) ] then boundary := boundary + PreCompose( X ^ i, h[i + step - LowerBound( X ) + 1] ); fi;
            Expect( boundary, null[i] );
        od;

        # The octahedron's triangle is isomorphic to the standard one on its first morphism.
        octahedron := ExactTriangleByOctahedralAxiom( f / homotopies, g / homotopies );
        Expect( ForAll( octahedron, IsWellDefined ) and IsZero( PreCompose( octahedron[1], octahedron[2] ) ), true );
        Expect( IsExactSequence( List( octahedron, x -> HomomorphismStructureOnMorphisms( IdentityMorphism( X / homotopies ), x ) ) ), true );

        q := QuasiIsomorphismFromProjectiveResolution( X );
        Expect( IsWellDefined( q ) and IsQuasiIsomorphism( q ) and ForAll( CochainTerms( Source( q ) ), IsProjective ), true );
        lifted := MorphismBetweenProjectiveResolutions( f );
        Expect( IsWellDefined( lifted ), true );
        Expect( PreCompose( lifted, QuasiIsomorphismFromProjectiveResolution( Range( f ) ) ), PreCompose( q, f ) );
    od;
od;

for cat in both( Opposite( groups ) ) do
    f := RandomMorphism( cat, 4 );
    q := QuasiIsomorphismIntoInjectiveResolution( Source( f ) );
    Expect( IsWellDefined( q ) and IsQuasiIsomorphism( q ) and ForAll( CochainTerms( Range( q ) ), IsInjective ), true );
    Expect( PreCompose( q, MorphismBetweenInjectiveResolutions( f ) ), PreCompose( f, QuasiIsomorphismIntoInjectiveResolution( Range( f ) ) ) );
od;
Expect( ObjectsSupport( ProjectiveResolution( cyclic( 4 ) ) ), [ -1, 0 ] );
ExpectError( { } -> ProjectiveResolution( cyclic( 4 ) : limit := 0 ), "limit" );

# ---- Derived functors ----
Expect( List( [ 0 .. 2 ], n -> InvariantFactors( Tor( n, cyclic( 4 ), cyclic( 6 ) ) ) ), [ [ 2 ], [ 2 ], [ ] ] );
Expect( List( [ 0 .. 2 ], n -> InvariantFactors( ExtFunctor( groups, n )( cyclic( 4 ), ZZ1 ) ) ), [ [ ], [ 4 ], [ ] ] );
onto := CokernelProjection( 2 * IdentityMorphism( cyclic( 4 ) ) );
Expect( IsMonomorphism( ExtFunctor( groups, 1 )( onto, IdentityMorphism( ZZ1 ) ) ), true );
Expect( IsZero( Tor( 1, onto, IdentityMorphism( cyclic( 2 ) ) ) ), true );
for n in [ 0, 1 ] do
    for round in [ 1 .. 5 ] do
        f := RandomMorphism( groups, 3 );
        g := RandomMorphism( Range( f ), RandomObject( groups, 3 ), 3 );
        one := IdentityMorphism( cyclic( 6 ) );
        ext := ExtFunctor( groups, n );
        Expect( ext( PreCompose( f, g ), one ), PreCompose( ext( g, one ), ext( f, one ) ) );
        Expect( ext( Source( f ), Range( f ) ), Ext( n, Source( f ), Range( f ) ) );
        Expect( Tor( n, PreCompose( f, g ), one ), PreCompose( Tor( n, f, one ), Tor( n, g, one ) ) );
        # In the opposite category it resolves its second argument, by injectives.
        Expect( InvariantFactors( ExtFunctor( Opposite( groups ), n )( Opposite( Range( f ) ), Opposite( Source( f ) ) ) ),
                InvariantFactors( ext( Source( f ), Range( f ) ) ) );
    od;
od;
X := ChainComplex( [ map( [ [ 0 ] ] ), map( [ [ 2 ] ] ) ], 1 );
Expect( ExtendFunctorToComplexesCategoriesByChains( IdentityFunctor( groups ) )( IdentityMorphism( X ) ), IdentityMorphism( X ) );
Expect( IsZero( HomologyFunctor( CapCategory( X ), 1 )( 2 * IdentityMorphism( X ) ) ), true );

# ---- Each page is the homology of the one before, and the last adds up to that of the total complex ----
size := function( A )
    if IsFreydCategoryObject( A ) then return InvariantFactors( A ); fi;
    return Dimension( A );
end;
checkPages := function( B )
    local s, t, r, p, q;
    s := 1; t := 1;
    if IsChainComplex( B ) then s := -1; fi;
    if IsChainComplex( B[0] ) then t := -1; fi;
    Expect( IsWellDefined( TotalComplex( B ) ) and TransposedDoubleComplex( TransposedDoubleComplex( B ) ) = B, true );
    for r in [ 0 .. 3 ] do for p in [ LowerBound( B ) .. UpperBound( B ) ] do for q in [ -2 .. 2 ] do
        Expect( size( HomologyObject( SpectralSequenceDifferential( B, r, p - s * r, q + t * ( r - 1 ) ), SpectralSequenceDifferential( B, r, p, q ) ) ),
                size( SpectralSequenceEntry( B, r + 1, p, q ) ) );
    od; od; od;
    if IsIdenticalObj( CapCategory( B[0][0] ), vec ) then
        for r in [ -3 .. 3 ] do
            Expect( Sum( [ -3 .. 3 ], p -> size( SpectralSequenceEntry( B, infinity, p, s * t * ( r - p ) ) ) ), size( homology( TotalComplex( B ), r ) ) );
        od;
    fi;
end;
for cat in Concatenation( List( Concatenation( both( vec ), both( groups ) ), both ) ) do checkPages( RandomObject( cat, 4 ) ); od;

# A staircase, whose two ends meet on the second page.
one := IdentityMorphism( ZZ1 );
column := [ Shift( ZZ1 / both( groups )[2], -1 ), CochainComplex( [ one ], 0 ), ZZ1 / both( groups )[2] ];
B := CochainComplex( [ CreateComplexMorphism( column[1], [ 2 * one ], 1, column[2] ), CreateComplexMorphism( column[2], [ 3 * one ], 0, column[3] ) ], 0 );
checkPages( B );
Expect( InvariantFactors( CokernelObject( SpectralSequenceDifferential( B, 2, 0, 1 ) ) ), [ 6 ] );
Expect( List( SpectralSequencePage( B, infinity ), c -> List( c, InvariantFactors ) ), [ [ [ ], [ ] ], [ [ ], [ ] ], [ [ 6 ], [ ] ] ] );

# Over Z/4, the group of order 2 has no bounded resolution, but derived functors need none.
ring := HomalgRingOfIntegers( ) / 4;
half := FreydCategoryObject( HomalgMatrix( [ [ 2 ] ], ring ) / CategoryOfRows( ring ) );
ExpectError( { } -> ProjectiveResolution( half ), "limit" );
Expect( IsZero( Tor( 40, half, half ) ), false );
