# Relations between finite sets and between vector spaces.
relations := CategoryOfRelations( SkeletalFinSets );;
f := MapOfFinSets( FinSet( 3 ), [ 0, 0, 1 ], FinSet( 2 ) );;
r := f / relations;;
Expect( [ IsHonest( r ), IsHonest( PseudoInverse( r ) ), HonestRepresentative( r ) ], [ true, false, f ] );
Expect( PreCompose( PseudoInverse( r ), r ), IdentityMorphism( Range( r ) ) );
Expect( Length( Source( EmbeddingOfRelationInDirectProduct( PreCompose( r, PseudoInverse( r ) ) ) ) ), 5 );
Expect( PreCompose( r, MaximalRelationIntoTerminalObject( Range( r ) ) ), MaximalRelationIntoTerminalObject( FinSet( 3 ) / relations ) );
ExpectError( { } -> HonestRepresentative( PseudoInverse( r ) ), "no morphism whose graph" );
ExpectLaws( relations, 1, 10 );
ExpectLaws( CategoryOfRelations( MatrixCategory( GF( 3 ) ) ), 1, 5 );
