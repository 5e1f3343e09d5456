# The search for maps of graphs, against trying all maps on the vertices.
cycle := n -> CreateQuiver( n, List( [ 0 .. n - 1 ], k -> [ k, ( k + 1 ) mod n ] ) );;
path := n -> CreateQuiver( n + 1, List( [ 0 .. n - 1 ], k -> [ k, k + 1 ] ) );;
graph := { n, m } -> CreateQuiver( n, List( [ 1 .. 2 * m ], k -> Random( [ 0 .. n - 1 ] ) ) );;
listed := function( iterator )
    local all;
    all := [ ];
    while not IsDoneIterator( iterator ) do Add( all, NextIterator( iterator ) ); od;
    return all;
end;;
byVertices := { G, H } -> Sum( Tuples( AsList( H.V ), Length( G.V ) ), f -> Product( Arrows( G ), e -> Number( Arrows( H ), d -> d = f{e + 1} ) ) );;

SetRandomSeed( 1 );
for round in [ 1 .. 150 ] do
    G := graph( Random( [ 1 .. 4 ] ), Random( [ 0 .. 4 ] ) );
    H := graph( Random( [ 1 .. 4 ] ), Random( [ 0 .. 6 ] ) );
    maps := MorphismsOfExternalHom( G, H );
    Expect( [ Length( maps ), NumberOfMorphisms( G, H ), Length( Set( maps, String ) ) ], ListWithIdenticalEntries( 3, byVertices( G, H ) ) );
    Expect( ForAll( maps, IsWellDefined ), true );
    Expect( Set( listed( IteratorOfMonomorphisms( G, H ) ), String ), Set( Filtered( maps, IsMonomorphism ), String ) );
    Expect( Length( listed( IteratorOfIsomorphisms( G, G ) ) ), Number( MorphismsOfExternalHom( G, G ), IsIsomorphism ) );
    rule := Random( ListOfSubobjects( G ) );
    Expect( Set( MatchesOfRule( rule, H ), String ), Set( Filtered( maps, m -> IsMonomorphism( m ) and HasPushoutComplement( rule, m ) ), String ) );
    Expect( Length( ListOfSubobjects( G ) ), NumberOfMorphisms( G, SubobjectClassifier( FinQuivers ) ) );
od;

# Long paths into graphs with few cycles, where values are struck out on the way.
for round in [ 1 .. 20 ] do
    H := CreateQuiver( 12, Concatenation( List( [ 1 .. 40 ], k -> SortedList( Shuffle( [ 0 .. 11 ] ){[ 1, 2 ]} ) ), [ [ 11, 11 ] ]{[ 1 .. round mod 2 ]} ) );
    adjacency := List( [ 0 .. 11 ], s -> List( [ 0 .. 11 ], t -> Number( Arrows( H ), e -> e = [ s, t ] ) ) );
    Expect( List( [ path( 6 ), cycle( 7 ) ], G -> NumberOfMorphisms( G, H ) ), [ Sum( Sum( adjacency ^ 6 ) ), TraceMat( adjacency ^ 7 ) ] );
od;

# Each of these has far too many partial maps to try.
layers := CreateQuiver( 200, Concatenation( List( [ 0 .. 38 ], k -> Cartesian( [ 5 * k .. 5 * k + 4 ], [ 5 * k + 5 .. 5 * k + 9 ] ) ) ) );;
Expect( List( [ path( 39 ), path( 40 ), Coproduct( path( 30 ), cycle( 3 ) ) ], G -> IsHomSetInhabited( G, layers ) ), [ true, false, false ] );
Expect( IsIsomorphicForObjects( cycle( 3000 ), DirectProduct( cycle( 1000 ), cycle( 3 ) ) ), true );
Expect( IsSplitEpimorphism( ProjectionInFactorOfDirectProduct( [ cycle( 3000 ), cycle( 7 ) ], 1 ) ), false );

iterator := IteratorOfMorphisms( path( 30 ), layers );;
first := NextIterator( iterator );;
copy := ShallowCopy( iterator );;
second := NextIterator( iterator );;
Expect( [ first = second, NextIterator( copy ) = second ], [ false, true ] );
SetSearchLimit( "morphisms", 1000 );
ExpectError( { } -> MorphismsOfExternalHom( path( 30 ), layers ), "limit \"morphisms\"" );
ExpectError( { } -> ListOfSubobjects( layers ), "limit \"morphisms\"" );

empty := CreateQuiver( 0, [ ] );;
Expect( [ NumberOfMorphisms( empty, empty ), NumberOfMorphisms( empty, layers ), NumberOfMorphisms( layers, empty ) ], [ 1, 1, 0 ] );
ExpectError( { } -> CreateQuiver( 2, [ 0, 2 ] ), "counted from 0" );
ExpectError( { } -> CreateQuiver( 2, [ 0 ] ), "two ends" );
ExpectError( { } -> NumberOfMorphisms( CreatePreSheafByValues( FinQuivers, [ 1, 1 ], [ [ 5 ], [ 0 ] ] ), layers ), "not well defined" );
ExpectError( { } -> NumberOfMorphisms( CreateBouquet( 1, [ 0 ] ), layers ), "in one category" );
