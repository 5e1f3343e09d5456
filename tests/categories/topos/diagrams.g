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

# Sets of values and graphs take their limits from there too.
for X in [ FinSet( [ "a", "b" ] ), CreateQuiver( 2, [ 0, 1, 1, 0 ] ) ] do
    chain := List( [ 1 .. 99 ], k -> [ k - 1, IdentityMorphism( X ), k ] );
    Expect( IsIsomorphism( ProjectionInFactorOfLimit( ListWithIdenticalEntries( 100, X ), chain, 7 ) ), true );
    cat := CapCategory( X );
    Expect( IsTerminal( Limit( cat, [ ], [ ] ) ), true );
    for round in [ 1 .. 30 ] do
        objects := [ RandomObject( cat, 2 ), X, RandomObject( cat, 2 ) ];
        arrows := Concatenation( List( [ [ 0, 1 ], [ 2, 1 ], [ 0, 2 ], [ 1, 1 ] ], function( ends )
            local maps;
            maps := MorphismsOfExternalHom( objects[ends[1] + 1], objects[ends[2] + 1] );
            return List( maps{[ 1 .. Minimum( 1, Length( maps ) ) ]}, f -> [ ends[1], Random( maps ), ends[2] ] );
        end ) );
        cones := CallFuncList( EmbeddingOfEqualizer, LimitPair( cat, objects, arrows ) );
        legs := List( [ 1 .. 3 ], k -> PreCompose( cones, ProjectionInFactorOfDirectProduct( objects, k ) ) );
        into := UniversalMorphismIntoLimit( objects, arrows, Source( cones ), legs );
        Expect( [ IsWellDefined( Range( into ) ), IsWellDefined( into ), IsIsomorphism( into ) ], [ true, true, true ] );
        Expect( List( [ 0 .. 2 ], k -> PreCompose( into, ProjectionInFactorOfLimit( objects, arrows, k ) ) ), legs );
    od;
od;
