# The group algebra of order 2, by a swap.
free := Rationals[PathCategory( FinQuiver( "q(o)[x:o->o]" ) )];;
group := free / [ free.xx - free.id_o ];;
cat := CategoryOfFpMatrixAlgebras( Rationals );;
A := [ group, [ [ [ 0, 1 ], [ 1, 0 ] ] ] ] / cat;;
Expect( [ IsWellDefined( A ), NrGenerators( A ), Dimension( A ) ], [ true, 1, 2 ] );
Expect( IsWellDefined( [ group, [ [ [ 1, 1 ], [ 0, 1 ] ] ] ] / cat ), false );
square := TensorProduct( A, A );;
delta := Comultiplication( A, [ PreCompose( square.x1, square.x2 ) ] );;
epsilon := Counit( A, [ 1 ] );;
Expect( ForAll( [ square, delta, epsilon, Braiding( A, A ) ], IsWellDefined ), true );
Expect( ListOfMatrixImages( delta ), [ TensorProduct( MatrixGenerators( A )[1], MatrixGenerators( A )[1] ) ] );
Expect( IsOne( PreCompose( [ delta, TensorProduct( epsilon, IdentityMorphism( A ) ), LeftUnitor( A ) ] ) ), true );
Expect( PreCompose( [ delta, TensorProduct( delta, IdentityMorphism( A ) ), AssociatorLeftToRight( A, A, A ) ] ),
    PreCompose( delta, TensorProduct( IdentityMorphism( A ), delta ) ) );
Expect( IsWellDefined( Counit( A, [ 2 ] ) ), false );
Expect( ObjectDatum( A ) / cat, A );
ExpectError( { } -> [ group, [ ] ] / cat, "at least one matrix" );
ExpectError( { } -> CategoryOfFpMatrixAlgebras( SkeletalFinSets ), "expected a ring" );
