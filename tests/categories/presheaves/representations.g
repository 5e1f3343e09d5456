# Presheaves of vector spaces and of modules.
kP := Rationals[PathCategory( FinQuiver( "q(3)[a:1->2,b:2->3]" ) )];;
reps := FunctorCategory( kP / [ kP.ab ] );;
Expect( List( IndecomposableProjectiveObjects( reps ), DimensionVector ), [ [ 1, 1, 0 ], [ 0, 1, 1 ], [ 0, 0, 1 ] ] );
Expect( List( IndecomposableInjectiveObjects( reps ), DimensionVector ), [ [ 1, 0, 0 ], [ 1, 1, 0 ], [ 0, 1, 1 ] ] );
Expect( List( SimpleObjects( reps ), S -> [ ProjectiveDimension( S ), InjectiveDimension( S ) ] ), [ [ 2, 0 ], [ 1, 1 ], [ 0, 2 ] ] );
Expect( IsWellDefined( CreatePreSheafByValues( reps, [ 1, 1, 1 ], [ [ [ 1 ] ], [ [ 1 ] ] ] ) ), false );
Expect( List( [ RadicalInclusion, SocleInclusion ], part -> DimensionVector( Source( part( DirectSum( reps.1, reps.3 ) ) ) ) ), [ [ 0, 1, 0 ], [ 0, 1, 1 ] ] );
ExpectError( { } -> PreSheaves( kP, SkeletalFinSets ), "linear over the ring" );
ExpectError( { } -> PreSheaves( WrapperCategory( kP, rec( ) ) ), "hides its presentation" );
ExpectError( { } -> PreSheaves( kP, GF( 2 ) ), "linear over the ring" );

# The trivial representation of S3 is projective exactly if 6 is invertible.
words := PathCategory( FinQuiver( "q(o)[s:o->o,t:o->o]" ) );;
S3 := words / [ [ words.ss, words.id_o ], [ words.ttt, words.id_o ], [ words.stst, words.id_o ] ];;
trivial := K -> CreatePreSheafByValues( PreSheaves( S3, K ), [ 1 ], [ [ [ 1 ] ], [ [ 1 ] ] ] );;
Expect( List( [ Rationals, GF( 2 ), GF( 3 ), GF( 5 ) ], K -> [ IsProjective( trivial( K ) ), IsInjective( trivial( K ) ) ] ),
    List( [ true, false, false, true ], truth -> [ truth, truth ] ) );
Expect( List( Concatenation( SimpleObjects( reps ), [ trivial( GF( 3 ) ) ] ), IsReflexive ), [ false, false, true, true ] );
regular := PreSheaves( S3, Rationals ).o;;
Expect( [ Length( BasisOfExternalHom( TensorProduct( regular, regular ), trivial( Rationals ) ) ), DimensionVector( SomeProjectiveObject( regular ) ) ], [ 6, [ 6 ] ] );

# Matrices up to conjugacy need no finite category.
jordan := CreatePreSheafByValues( PreSheaves( PathCategory( FinQuiver( "q(o)[x:o->o]" ) ), Rationals ), [ 3 ], [ [ [ 2, 1, 0 ], [ 0, 2, 0 ], [ 0, 0, 2 ] ] ] );;
Expect( Length( BasisOfExternalHom( jordan, jordan ) ), 5 );
ExpectError( { } -> SomeProjectiveObject( jordan ), "limit" );

F2 := GF( 2 )[words];;
Z := Integers[PathCategory( FinQuiver( "q(2)[a:1->2]" ) )];;
for cat in [ reps, PreSheaves( F2 / [ F2.ss, F2.tt, F2.st - F2.ts ] ), PreSheaves( S3, MatrixCategory( GF( 3 ) ) ), CapCategory( jordan ),
             PreSheaves( Z / [ 2 * Z.a ], FreydCategory( CategoryOfRows( Integers ) ) ), PreSheaves( RingAsCategory( GF( 5 ) ) ) ] do
    ExpectLaws( cat, 1, 2 );
od;
