# Presheaves of sets, and rewriting.
loop := PathCategory( FinQuiver( "q(o)[x:o->o]" ) );;
Expect( List( [ FinQuivers, FinReflexiveQuivers, FinBouquets ], cat -> DimensionVector( SubobjectClassifier( cat ) ) ), [ [ 2, 5 ], [ 2, 5 ], [ 2, 3 ] ] );
Expect( Length( LawvereTierneyLocalModalityOperators( FinQuivers ) ), 4 );
ExpectError( { } -> SubobjectClassifier( PreSheaves( loop ) ), "limit" );
ExpectError( { } -> PreSheaves( loop ).o, "limit" );
ExpectError( { } -> PreSheaves( SkeletalFinSets ), "no presentation" );

# A functor goes with the arrows.
schema := PathCategory( FinQuiver( "q(Person,City)[home:Person->City]" ) );;
people := AsObjectInFunctorCategory( schema, rec( Person := FinSet( [ "Ann", "Bo" ] ), City := FinSet( [ "Oslo" ] ) ), rec( home := [ [ "Ann", "Oslo" ], [ "Bo", "Oslo" ] ] ) );;
Expect( [ people.home( "Bo" ), NumberOfMorphisms( people, people ), people( schema.City ) ], [ "Oslo", 4, FinSet( [ "Oslo" ] ) ] );
ExpectError( { } -> CreatePreSheafByValues( FinQuivers, rec( V := 1 ), rec( ) ), "value on A is missing" );
Expect( IsWellDefined( CreateReflexiveQuiver( 2, [ 0, 0 ], [ 0, 0 ] ) ), false );

# The maps between nerves are the functors.
nerve := NerveTruncatedInDegree2( loop / [ [ loop.x ^ 6, loop.id_o ] ] );;
Expect( [ IsWellDefined( nerve ), NumberOfMorphisms( nerve, nerve ), NumberOfMorphisms( NerveTruncatedInDegree2( Source( FinQuivers ) ), nerve ) ], [ true, 6, 36 ] );
Expect( List( [ FinQuivers.V, FinQuivers.A, TerminalObject( FinQuivers ), InitialObject( FinQuivers ), CreateQuiver( 2, [ 0, 1, 0, 1 ] ) ], IsReflexive ), [ true, true, true, true, false ] );

# The rule that contracts a path of two edges to one.
ends := CreateQuiver( 2, [ ] );;
l := CreateQuiverMorphism( ends, [ 0, 2 ], [ ], CreateQuiver( 3, [ 0, 1, 1, 2 ] ) );;
r := CreateQuiverMorphism( ends, [ 0, 1 ], [ ], CreateQuiver( 2, [ 0, 1 ] ) );;
G := CreateQuiver( 5, [ 0, 1, 1, 2, 2, 3, 2, 4 ] );;
Expect( [ NumberOfMonomorphisms( Range( l ), G ), Length( MatchesOfRule( l, G ) ) ], [ 3, 1 ] );
H := RewrittenOnce( l, r, G );;
Expect( [ IsIsomorphicForObjects( H, CreateQuiver( 4, [ 0, 1, 1, 2, 1, 3 ] ) ), RewrittenOnce( l, r, H ) ], [ true, fail ] );
step := DPO( MatchesOfRule( l, G )[1], l, r );;
Expect( IsIsomorphicForObjects( Range( DPO( step[2], r, l )[1] ), G ), true );
ExpectError( { } -> DPO( CreateQuiverMorphism( Range( l ), [ 1, 2, 3 ], [ 1, 2 ], G ), l, r ), "does not apply" );
Expect( DimensionVector( Source( Subobject( G, [ 4 ], [ 0 ] ) ) ), [ 3, 1 ] );

for cat in [ PreSheaves( Source( FinBouquets ), Divisibility ), PreSheaves( Source( FinBouquets ), FinBouquets ), FinQuivers, FinReflexiveQuivers, PreSheaves( loop ), CapCategory( people ),
             PreSheaves( FullSubcategoryGeneratedByListOfObjects( List( [ 0, 1 ], FinSet ) ), SkeletalFinSets1 ) ] do
    ExpectLaws( cat, 1, 2 );
od;
