# Kan extensions, by the laws of their adjunctions on random cells.
paths := text -> PathCategory( FinQuiver( text ) );;
graphs := Source( FinQuivers );;
point := paths( "q(p)" );;
loop := paths( "q(o)[x:o->o]" );;
cyclic := n -> loop / [ [ loop.x ^ n, loop.id_o ] ];;
line := paths( "q(3)[a:1->2,b:2->3]" );;
collapse := FunctorOnGenerators( graphs, [ "p", "p" ], [ "id_p", "id_p" ], point );;

# Components and loops of a graph; the discrete and the complete graph on a set.
G := CreateQuiver( 5, [ 0, 1, 1, 1, 2, 3, 3, 3, 3, 3 ] );;
Expect( List( [ LeftKanExtension, RightKanExtension ], extend -> DimensionVector( extend( collapse, G ) ) ), [ [ 3 ], [ 3 ] ] );
vertices := FunctorOnGenerators( point, [ "V" ], [ ], graphs );;
four := CreatePreSheafByValues( point, [ 4 ], [ ] );;
Expect( List( [ LeftKanExtension, RightKanExtension ], extend -> DimensionVector( extend( vertices, four ) ) ), [ [ 4, 0 ], [ 4, 16 ] ] );

expectAdjunction := function( L, R, unit, counit )
    local f, g;
    f := RandomMorphism( SourceOfFunctor( L ), 3 );
    g := RandomMorphism( SourceOfFunctor( R ), 3 );
    Expect( ForAll( [ L( f ), R( g ), unit( Source( f ) ), counit( Source( g ) ) ], IsWellDefined ), true );
    Expect( PreCompose( f, unit( Range( f ) ) ), PreCompose( unit( Source( f ) ), R( L( f ) ) ) );
    Expect( PreCompose( L( R( g ) ), counit( Range( g ) ) ), PreCompose( counit( Source( g ) ), g ) );
    Expect( IsOne( PreCompose( L( unit( Source( f ) ) ), counit( L( Source( f ) ) ) ) ), true );
    Expect( IsOne( PreCompose( unit( R( Source( g ) ) ), R( counit( Source( g ) ) ) ) ), true );
end;;
expectLeftAdjunction := { along, values } ->
    expectAdjunction( LeftKanExtension( along, values ), RestrictionAlong( along, values ), UnitOfLeftKanExtension( along, values ), CounitOfLeftKanExtension( along, values ) );;
expectAdjunctions := function( along, values )
    local round;
    for round in [ 1 .. 4 ] do
        expectLeftAdjunction( along, values );
        expectAdjunction( RestrictionAlong( along, values ), RightKanExtension( along, values ), UnitOfRightKanExtension( along, values ), CounitOfRightKanExtension( along, values ) );
    od;
end;;
SetRandomSeed( 1 );
for along in [ collapse, vertices, FunctorOnGenerators( loop, [ "o" ], [ "x" ], cyclic( 3 ) ), FunctorOnGenerators( cyclic( 2 ), [ "o" ], [ "xx" ], cyclic( 4 ) ),
             FunctorOnGenerators( graphs, [ "1", "3" ], [ "ab", "ab" ], line ), FunctorOnGenerators( graphs, [ "V", "A" ], [ "t", "s" ], graphs ),
             FunctorOnGenerators( paths( "q()" ), [ ], [ ], line ), FunctorOnGenerators( graphs, [ "V", "A" ], [ "s", "t" ], Source( FinReflexiveQuivers ) ) ] do
    for values in [ SkeletalFinSets, FinSets, MatrixCategory( GF( 2 ) ), FunctorCategory( SourceOfFunctor( along ) ), FunctorCategory( SourceOfFunctor( along ), Rationals ) ] do
        expectAdjunctions( along, values );
    od;
od;
dual := Rationals[loop] / [ Rationals[loop].xx ];;
expectAdjunctions( FunctorOnGenerators( Rationals[graphs], [ "o", "o" ], [ dual.x - 2 * dual.id_o, 3 * dual.x ], dual ), CategoryOfRows( Rationals ) );

# Into an infinite category, where the left extensions are finite all the same.
twoLoops := paths( "q(o)[x:o->o,y:o->o]" );;
for along in [ FunctorOnGenerators( twoLoops, [ "o" ], [ "x", "xx" ], loop ), FunctorOnGenerators( loop, [ "o" ], [ "xxx" ], loop ),
               FunctorOnGenerators( twoLoops, [ "o" ], [ "x", "y" ], twoLoops / [ [ twoLoops.xy, twoLoops.yx ] ] ) ] do
    for values in [ SkeletalFinSets, FinSets, MatrixCategory( GF( 2 ) ), FunctorCategory( SourceOfFunctor( along ), Rationals ) ] do
        Perform( [ 1 .. 4 ], round -> expectLeftAdjunction( along, values ) );
    od;
od;
shift := CreatePreSheafByValues( loop, [ 500 ], [ List( [ 1 .. 500 ], k -> k mod 500 ) ] );;
Expect( DimensionVector( LeftKanExtension( FunctorOnGenerators( loop, [ "o" ], [ "xxx" ], loop ), shift ) ), [ 1500 ] );

ExpectError( { } -> LeftKanExtension( FunctorOnGenerators( point, [ "o" ], [ ], loop ), four ), "limit" );
ExpectError( { } -> LeftKanExtension( FunctorOnGenerators( cyclic( 2 ), [ "o" ], [ "x" ], cyclic( 3 ) ) ), "relations" );
ExpectError( { } -> FunctorOnGenerators( graphs, [ "1", "3" ], [ "a", "ab" ], line ), "the value on s must be a morphism from (1) to (3)" );
ExpectError( { } -> LeftKanExtension( collapse, PreSheaves( line ) ), "neither the source nor the range" );
