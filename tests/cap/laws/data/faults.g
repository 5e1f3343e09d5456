# Mistakes that authors make. Each entry is the culprit, and a function that makes the faulty category.

Read( "tests/cap/laws/data/categories.g" );

withoutLastRow := m -> CertainRows( m, [ 1 .. NrRows( m ) - 1 ] );
# The change that passes each result of a primitive of Spaces through edit( matrix, arguments ).
Edit := { name, edit } -> Replace( name, right -> function( arg )
    return linear( arg[1], edit( datum( CallFuncList( right, arg ) ), arg{[ 2 .. Length( arg ) ]} ) );
end );
Provided := function( test, wrong, right )
    if test then return wrong( right ); fi;
    return right;
end;

faults := rec( );
Plant := function( name, culprit, category, change )
    faults.( name ) := rec( culprit := culprit, make := {} -> category( change ) );
end;
# The commonest case: the culprit's matrix is edited.
Spoil := function( name, culprit, edit ) Plant( name, culprit, Spaces, Edit( culprit, edit ) ); end;
Swap := function( name, culprit, category, make ) Plant( name, culprit, category, Replace( culprit, make ) ); end;
Offer := function( name, culprit, category, primitive )
    Plant( name, culprit, category, Extra( culprit, primitive ) );
end;

Spoil( "KernelTooSmall", "KernelEmbedding", { m, a } -> withoutLastRow( m ) );
Spoil( "KernelTooSmallFromDimensionThree", "KernelEmbedding", { m, a } -> Provided( NrRows( m ) >= 3, withoutLastRow, m ) );
Spoil( "KernelAlwaysZero", "KernelEmbedding", { m, a } -> CertainRows( m, [ ] ) );
Spoil( "KernelTooLarge", "KernelEmbedding", { m, a } -> SyzygiesOfRows(
    TransposedMatrix( withoutLastRow( TransposedMatrix( datum( a[1] ) ) ) ) ) );
Spoil( "KernelWithRedundantRows", "KernelEmbedding", { m, a } -> UnionOfRows( m, m ) );
Spoil( "CokernelTooSmall", "CokernelProjection", { m, a } -> TransposedMatrix( withoutLastRow( TransposedMatrix( m ) ) ) );
Spoil( "NegativeWithoutSign", "AdditiveInverseForMorphisms", { m, a } -> -m );
Spoil( "ColiftWithWrongSign", "ColiftAlongEpimorphism", { m, a } -> -m );
Spoil( "SumThatSubtracts", "AdditionForMorphisms", { m, a } -> datum( a[1] ) - datum( a[2] ) );
Spoil( "IdentityDoubled", "IdentityMorphism", { m, a } -> m + m );
Spoil( "SquareMatricesComposeTransposed", "PreCompose", { m, a } ->
    Provided( NrRows( m ) = NrColumns( m ), TransposedMatrix, m ) );
Spoil( "LiftWrongForTheZeroObject", "LiftAlongMonomorphism", { m, a } ->
    Provided( size( Source( a[1] ) ) = 0, TransposedMatrix, m ) );
Swap( "LiftRaisesForTheZeroObject", "LiftAlongMonomorphism", Spaces, right -> function( cat, m, t )
    if size( Source( m ) ) = 0 then Error( "there is no first row" ); fi;
    return right( cat, m, t );
end );
Swap( "SwappedSummands", "ProjectionInFactorOfDirectSum", Spaces,
    right -> { cat, A, k } -> right( cat, A, Length( A ) + 1 - k ) );
Spoil( "InjectionWithWrongSign", "InjectionOfCofactorOfDirectSum", { m, a } -> Provided( a[2] = 3, AdditiveInverse, m ) );
Offer( "SubtractionReversed", "SubtractionForMorphisms", Spaces, { cat, f, g } -> linear( cat, datum( g ) - datum( f ) ) );
Offer( "MonomorphismByDimension", "IsMonomorphism", Spaces, { cat, f } -> size( Source( f ) ) <= size( Range( f ) ) );
Offer( "ZeroTestSeesOneRow", "IsZeroForMorphisms", Spaces,
    { cat, f } -> IsZero( CertainRows( datum( f ), [ 1 .. Minimum( 1, NrRows( datum( f ) ) ) ] ) ) );
Offer( "KernelObjectIsTheRank", "KernelObject", Spaces,
    { cat, f } -> AsCapCategoryObject( cat, RowRankOfMatrix( datum( f ) ) ) );
Offer( "WithGivenHalfDisagrees", "ProjectionInFactorOfDirectSumWithGivenDirectSum", Spaces,
    { cat, A, k, P } -> -linear( cat, TransposedMatrix( datum( InjectionOfCofactorOfDirectSum( A, k ) ) ) ) );
Plant( "FreeGroupsCalledAbelian", "IsAbelianCategory",
    change -> Modules( HomalgRingOfIntegers( ), IsAbelianCategory, change ), Unchanged );

Swap( "SwappedProjections", "ProjectionInFactorOfDirectProduct", Sets,
    right -> { cat, A, k } -> right( cat, A, Length( A ) + 1 - k ) );
Swap( "EqualizerIgnoresTheThirdMap", "EmbeddingOfEqualizer", Sets,
    right -> { cat, Y, D } -> right( cat, Y, D{[ 1 .. Minimum( 2, Length( D ) ) ]} ) );
Swap( "EqualizerMissesTheLastPoint", "EmbeddingOfEqualizer", Sets,
    right -> { cat, Y, D } -> map( cat, Difference( agreeing( Y, D ), [ size( Y ) ] ), size( Y ) ) );
Swap( "ImageIsTheWholeRange", "ImageEmbedding", Sets, right -> { cat, f } -> IdentityMorphism( Range( f ) ) );
Swap( "TerminalObjectWithTwoPoints", "TerminalObject", Sets, right -> cat -> AsCapCategoryObject( cat, 2 ) );
Swap( "LiftOffByOne", "LiftAlongMonomorphism", Sets,
    right -> { cat, m, t } -> map( cat, List( datum( right( cat, m, t ) ), x -> x - 1 ), size( Source( m ) ) ) );
Swap( "EveryMapIsOnto", "IsEpimorphism", Sets, right -> ReturnTrue );
Swap( "ProductAddsSizes", "DirectProduct", Sets, right -> { cat, A } -> AsCapCategoryObject( cat, Sum( A, size ) ) );

Swap( "MeetIsTheMinimum", "DirectProduct", Divisors, right -> { cat, A } -> number( cat, Minimum( List( A, IntegerOf ) ) ) );
Swap( "MeetTooSmall", "DirectProduct", Divisors, right -> { cat, A } -> number( cat, Gcd( IntegerOf( right( cat, A ) ), 30 ) ) );
Plant( "PosetCalledDiscrete", "IsDiscreteCategory", Divisors, function( cat, new, old ) SetIsDiscreteCategory( cat, true ); end );

Swap( "CompositionNotAssociative", "PreCompose", Shifts,
    right -> { cat, f, g } -> shift( cat, Maximum( -3, Minimum( 3, datum( f ) + datum( g ) ) ) ) );
Swap( "CompositionNotAssociativeButUnital", "PreCompose", Shifts,
    right -> { cat, f, g } -> shift( cat, datum( f ) + datum( g ) + ( datum( f ) * datum( g ) ) ^ 2 * ( datum( f ) + datum( g ) ) ) );
Swap( "InverseRecursesForEverAtZero", "InverseForMorphisms", Shifts, right -> function( cat, f )
    if datum( f ) = 0 then return InverseForMorphisms( shift( cat, 0 ) ); fi;
    return right( cat, f );
end );
Swap( "InverseWithoutSign", "InverseForMorphisms", Shifts, right -> { cat, f } -> f );
