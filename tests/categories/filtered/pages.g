# Filtered objects, and the spectral sequence of a filtered complex.
rows := CategoryOfRows( Integers );
groups := FreydCategory( rows );
map := m -> AsCategoryOfRowsMorphism( HomalgMatrix( m, Integers ), rows ) / groups;
filtration := list -> ZFunctorObjectExtendedByInitialAndIdentity( ZFunctorObjectFromMorphismList( list ), 0, Length( list ) );

# Multiplication by 2 on Z, which is filtered by 8Z, 4Z, 2Z and Z.
X := filtration( List( [ 1 .. 3 ], i -> map( [ [ 2 ] ] ) ) );
d := AsAscendingFilteredMorphism( ZFunctorMorphism( X, i -> 2 * IdentityMorphism( X[i] ), X ) );
Expect( IsWellDefined( d ) and IsWellDefined( UniversalMorphismIntoDirectSum( [ d, -d ] ) ) and not IsZero( d + d ), true );
Expect( IsWellDefined( AsAscendingFilteredObject( filtration( [ map( [ [ 0 ] ] ) ] ) ) ), false );
Expect( ZFunctorMorphismExtendedByInitialAndIdentity( ZFunctorMorphism( X, List( [ 0 .. 3 ], i -> d[i] ), X ), 0, 3 )[7], d[7] );
K := AsComplex( ZFunctorObjectFromMorphismList( [ d ], -1 ) );
L := AsCocomplex( ZFunctorObjectFromMorphismList( [ AscendingToDescendingFilteredObjectFunctor( groups )( d ) ], -1 ) );
entry := { r, p, q } -> UnderlyingHonestObject( Source( SpectralSequenceEntryOfAscendingFilteredComplex( K, r, p, q ) ) );
for r in [ 0 .. 3 ] do for p in [ -1 .. 4 ] do for q in [ -p, 1 - p ] do
    outgoing := SpectralSequenceDifferentialOfAscendingFilteredComplex( K, r, p, q );
    Expect( InvariantFactors( HomologyObject( SpectralSequenceDifferentialOfAscendingFilteredComplex( K, r, p + r, q - r + 1 ), outgoing ) ),
            InvariantFactors( entry( r + 1, p, q ) ) );
    Expect( SpectralSequenceDifferentialOfDescendingFilteredCocomplex( L, r, -p, -q ), outgoing );
od; od; od;
Expect( List( [ 0 .. 3 ], p -> InvariantFactors( entry( 1, p, -p ) ) ), [ [ 2 ], [ 2 ], [ 2 ], [ 2 ] ] );
Expect( List( [ 0 .. 3 ], p -> InvariantFactors( entry( 2, p, -p ) ) ), [ [ ], [ ], [ ], [ 2 ] ] );
ExpectError( { } -> SpectralSequenceEntryOfAscendingFilteredComplex( AsChainComplex( L ), 0, 0, 0 ), "ascending filtrations" );
ExpectError( { } -> AsComplex( X ), "zero at both ends" );

C := CocomplexFromMorphismList( [ map( [ [ 4 ] ] ) ] );
f := CochainMap( C, [ map( [ [ 2 ] ] ), map( [ [ 2 ] ] ) ], C );
Expect( InvariantFactors( ImageObject( CohomologyFunctor( groups, 1 )( f ) ) ), [ 2 ] );
Expect( HomologyFunctor( groups, -1 )( CocomplexToComplexFunctor( groups )( f ) ), CohomologyFunctor( groups, 1 )( f ) );

# A ladder is given by the indices of its ends, descending ones too.
step := VectorSpaceMorphism( VectorSpaceObject( 1, Rationals ), [ [ 1, 0 ] ], VectorSpaceObject( 2, Rationals ) );;
flag := ZFunctorObjectExtendedByInitialAndIdentity( ZFunctorObjectFromMorphismList( [ step ], 1 ), 1, 2 );;
for X in [ AsAscendingFilteredObject( flag ), AsDescendingFilteredObject( flag ) ] do
    Expect( ZFunctorMorphism( X, i -> IdentityMorphism( X[i] ), X ), IdentityMorphism( X ) );
od;
