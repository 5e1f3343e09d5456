# Limits of finite sets agree with the equalizer in the product, and need no such product.
for round in [ 1 .. 200 ] do
    sets := List( [ 1 .. Random( [ 1 .. 4 ] ) ], k -> FinSet( Random( [ 0 .. 3 ] ) ) );
    arrows := List( [ 1 .. Random( [ 0 .. 4 ] ) ], k -> List( [ 1, 2 ], side -> Random( [ 1 .. Length( sets ) ] ) ) );
    arrows := List( Filtered( arrows, a -> IsHomSetInhabited( sets[a[1]], sets[a[2]] ) ),
        a -> [ a[1] - 1, RandomMorphism( sets[a[1]], sets[a[2]], 3 ), a[2] - 1 ] );
    cones := CallFuncList( EmbeddingOfEqualizer, LimitPair( SkeletalFinSets, sets, arrows ) );
    for k in [ 1 .. Length( sets ) ] do
        Expect( ProjectionInFactorOfLimit( sets, arrows, k - 1 ), PreCompose( cones, ProjectionInFactorOfDirectProduct( sets, k ) ) );
    od;
od;

f := IdentityMorphism( FinSet( 1000 ) );;
for ends in [ k -> [ k, f, k + 1 ], k -> [ k + 1, f, k ], k -> [ 0, f, k + 1 ], k -> [ k + 1, f, 0 ] ] do
    Expect( Limit( ListWithIdenticalEntries( 500, Source( f ) ), List( [ 0 .. 498 ], ends ) ), Source( f ) );
od;
values := FinSet( [ 1 .. 20000 ] );;
Expect( Length( Coproduct( values, values ) ), 40000 );
