# Theories that a script adds: duals, instances, and the equations that a property grants.
ReadTheory( "tests/cap/construct/data/fixed.theory", "tests/cap/construct/data/periodic.theory" );
four := FinSet( 4 );;
f := MapOfFinSets( four, [ 1, 0, 2, 2 ], four );;
Expect( AsList( FixedEmbedding( f ) ), [ 2 ] );
Expect( AsList( CofixedProjection( f ) ), [ 0, 0, 1, 1 ] );
Expect( AsList( PeriodicEmbedding( f ) ), [ 0, 1, 2 ] );
Expect( Length( CoperiodicObject( f ) ), 3 );
Expect( "CoperiodicProjection: is fixed" in CheckLaws( SkeletalFinSets, 1, 5 ).held, true );

doubling := name -> Concatenation( "[operations]\nDouble", name, "( A: object ): object\n    Twice A.\n",
    "Fold", name, "( A: object ): Double", name, "( A ) -> A\n    From twice A to A.\n",
    "[properties]\nproperty Is", name, "\n    Doubling does nothing.\n" );;
folding := name -> Concatenation( "[formulas]\nif Is", name, " then Fold", name, "( A ) := IdentityMorphism( A ); fi;" );;
ExpectError( { } -> AddTheory( Concatenation( doubling( "StrictSkeletal" ), folding( "StrictSkeletal" ) ) ), "but must be" );
Expect( IsBoundGlobal( "FoldStrictSkeletal" ), false );
AddTheory( Concatenation( doubling( "Idle" ), "    equates DoubleIdle( A ) = A\n", folding( "Idle" ) ) );

ExpectError( { } -> AddTheory( "[operation]" ), "AddTheory:1: [operation] is no section" );
ExpectError( { } -> AddTheory( "[instance of none.theory]\na | b" ), "there is no theory none.theory" );
ExpectError( { } -> AddTheory( "[operations]\nF( A: object ): object\n    One.\n    daul G" ), "AddTheory:4" );
