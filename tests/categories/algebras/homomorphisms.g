# Finitely presented algebras: colimits, tensor products, and a bialgebra.
algebras := CategoryOfFpAlgebras( Rationals );;
free := Rationals[PathCategory( FinQuiver( "q(o)[x:o->o,y:o->o]" ) )];;
A := free / [ free.xx, free.yy, free.xy + free.yx ] / algebras;;
Expect( [ IsWellDefined( A ), NrGenerators( A ), Generators( A ), Dimension( A ), IsCommutative( A ) ], [ true, 2, [ free.x, free.y ], 4, false ] );
swap := MorphismConstructor( A, [ free.y, free.x ], A );;
Expect( [ IsWellDefined( swap ), IsOne( swap ), IsOne( swap ^ 2 ), IsWellDefined( MorphismConstructor( A, [ 1, A.x ], A ) ) ], [ true, false, true, false ] );
Expect( List( [ TensorProduct( A, A ), Coproduct( A, A ), Coequalizer( swap, IdentityMorphism( A ) ), InitialObject( algebras ) ], Dimension ), [ 16, infinity, 2, 1 ] );
Expect( PreCompose( Braiding( A, A ), TensorProduct( swap, IdentityMorphism( A ) ) ), PreCompose( TensorProduct( IdentityMorphism( A ), swap ), Braiding( A, A ) ) );
Expect( ForAll( [ Braiding( A, A ), RightUnitor( A ), AssociatorLeftToRight( A, A, A ), InjectionOfCofactorOfPushout( [ swap, swap ], 2 ) ], IsWellDefined ), true );
Expect( PreCompose( InjectionOfCofactorOfCoproduct( [ A, A ], 2 ), UniversalMorphismFromCoproduct( [ swap ^ 2, swap ] ) ), swap );

line := Rationals[PathCategory( FinQuiver( "l(o)[t:o->o]" ) )] / algebras;;
plane := TensorProduct( line, line );;
delta := Comultiplication( line, [ plane.x1 + plane.x2 ] );;
Expect( PreCompose( [ delta, TensorProduct( Counit( line, [ 0 ] ), IdentityMorphism( line ) ), LeftUnitor( line ) ] ), IdentityMorphism( line ) );
Expect( IsWellDefined( Rationals[PathCategory( FinQuiver( "q(2)[]" ) )] / algebras ), false );
