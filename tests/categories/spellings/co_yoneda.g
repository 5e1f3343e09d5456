# Each presentation by representables gives the presheaf back.
P := PathCategory( FinQuiver( "q(3)[a:1->2,b:2->3,c:1->3]" ) );;
kP := Rationals[P];;
A := kP / [ kP.ab - 2 * kP.c ];;
for PSh in [ FinQuivers, FinReflexiveQuivers, FunctorCategory( P ), PreSheaves( A ), FunctorCategory( A ) ] do
    E := EmbeddingFunctorOfFiniteStrictCoproductCompletionIntoPreSheaves( PSh );
    for F in Concatenation( [ InitialObject( PSh ) ], List( [ 2, 3, 3 ], n -> RandomObject( PSh, n ) ) ) do
        section := SectionFromOptimizedCoYonedaProjectiveObjectIntoCoYonedaProjectiveObject( F );
        retraction := RetractionFromCoYonedaProjectiveObjectOntoOptimizedCoYonedaProjectiveObject( F );
        cover := EpimorphismFromSomeProjectiveObjectUsingSplits( F );
        Expect( ForAll( [ section, retraction, cover ], IsWellDefined ) and IsOne( PreCompose( section, retraction ) ), true );
        pair := CoYonedaLemmaCoequalizerPair( F );
        Expect( IsIsomorphism( UniversalMorphismFromCoequalizer( pair[1], pair[2], F, PreCompose( retraction, cover ) ) ), true );
        formal := CoYonedaLemmaOnObjects( F );
        Expect( IsWellDefined( formal ), true );
        Expect( [ E( formal.V ), [ E( formal.s ), E( formal.t ) ] ], pair );
        pair := OptimizedCoYonedaLemmaCoequalizerPair( F );
        Expect( PreCompose( pair[2][1], cover ), PreCompose( pair[2][2], cover ) );
        Expect( IsIsomorphism( UniversalMorphismFromCoequalizer( pair[1], pair[2], F, cover ) ), true );
    od;
od;
Expect( DimensionVector( Source( EpimorphismFromSomeProjectiveObjectUsingSplits( CreateQuiver( 4, [ 0, 1, 1, 2 ] ) ) ) ), [ 5, 2 ] );
ExpectError( { } -> CoYonedaLemmaOnObjects( PreSheaves( P, Rationals ).1 ), "must be linear" );
ExpectLaws( FiniteStrictCoproductCompletion( P ), 1, 5 );

for C in [ P, Source( FinReflexiveQuivers ) ] do
    embedding := AsMorphismInFunctorCategory( EmbeddingOfSieveFunctor( C ) );
    Expect( IsWellDefined( Range( embedding ) ) and IsWellDefined( embedding ) and IsMonomorphism( embedding ), true );
    for B in List( SetOfObjects( C ), Opposite ) do
        whole := PreCompose( TruthMorphismOfTrueToSieveFunctor( C )( B ), EmbeddingOfSieveFunctor( C )( B ) );
        Expect( AsList( whole ), [ Length( Range( whole ) ) - 1 ] );
    od;
od;
Expect( SieveFunctor( Source( FinQuivers ) )( Opposite( Source( FinQuivers ).A ) ), FinSet( 5 ) );
ExpectError( { } -> SieveFunctor( PathCategory( FinQuiver( "q(o)[x:o->o]" ) ) ), "finite category" );

maps := List( [ YonedaFibration, YonedaProjection, YonedaComposition ], make -> make( P ) );;
Expect( ForAll( maps, IsWellDefined ) and ForAll( maps{[ 2, 3 ]}, IsEpimorphism ) and maps[2] <> maps[3], true );
Expect( List( [ Range( maps[1] ), Source( maps[1] ), Source( maps[2] ) ], DimensionVector ), [ [ 3, 3, 3 ], [ 1, 2, 4 ], [ 1, 3, 8 ] ] );
Expect( List( [ YonedaFibrationAsNaturalTransformation, YonedaProjectionAsNaturalEpimorphism, YonedaCompositionAsNaturalEpimorphism ], make -> make( P )( P.3 ) ),
    List( maps, f -> f.3 ) );

# The unit is natural, and is invertible on the reflexive presheaves.
for C in [ Source( FinQuivers ), A ] do
    unit := UnitOfIsbellAdjunction( PreSheaves( C ) );
    for k in [ 1 .. 4 ] do
        f := RandomMorphism( PreSheaves( C ), 2 );
        Expect( IsWellDefined( unit( Source( f ) ) ) and IsWellDefined( IsbellLeftAdjoint( C )( f ) ), true );
        Expect( PreCompose( f, unit( Range( f ) ) ), PreCompose( unit( Source( f ) ), IsbellRightAdjoint( C )( IsbellLeftAdjoint( C )( f ) ) ) );
        Expect( IsIsomorphism( unit( Source( f ) ) ), IsReflexive( Source( f ) ) );
    od;
od;

# Other bases and values.
for PSh in [ PreSheaves( P, Rationals ), PreSheaves( Integers[P] ), PreSheaves( P, FinSets ), PreSheaves( FullSubcategory( SkeletalFinSets, [ FinSet( 1 ), FinSet( 2 ) ] ) ) ] do
    F := Coproduct( List( SetOfObjects( Source( PSh ) ), B -> B / PSh ) );
    pair := OptimizedCoYonedaLemmaCoequalizerPair( F );
    cover := EpimorphismFromSomeProjectiveObjectUsingSplits( F );
    Expect( [ IsSplitEpimorphism( cover ), PreCompose( pair[2][1], cover ) ], [ true, PreCompose( pair[2][2], cover ) ] );
od;
