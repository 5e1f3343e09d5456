# The forms of a call, with and without the category and the ends.
V := MatrixCategory( Rationals );;
space := n -> MatrixCategoryObject( V, n );;
map := { rows, m, n } -> VectorSpaceMorphism( space( m ), HomalgMatrix( rows, m, n, Rationals ), space( n ) );;
f := map( [ 0, 1, 0, 0 ], 2, 2 );; A := Source( f );; one := IdentityMorphism( A );; twice := 2 * one;;
wide := map( [ 1, 0, 0, 0, 1, 0 ], 2, 3 );;

both := function( call, arguments, wanted )
    Expect( CallFuncList( call, arguments ), wanted );
    Expect( CallFuncList( call, Concatenation( [ V ], arguments ) ), wanted );
end;;
both( PreCompose, [ f, twice, twice ], 4 * f );
both( PostCompose, [ [ wide, f ] ], f * wide );
both( SumOfMorphisms, [ [ f, f ] ], 2 * f );
both( LinearCombinationOfMorphisms, [ [ 2, 3 ], [ f, f ] ], 5 * f );
both( KernelLift, [ f, f ], KernelLift( V, f, A, f ) );
both( UniversalMorphismIntoDirectSum, [ f, wide ], UniversalMorphismIntoDirectSum( V, [ A, space( 3 ) ], A, [ f, wide ] ) );
both( UniversalMorphismIntoFiberProduct, [ [ f, f ], one, one ], UniversalMorphismIntoFiberProduct( V, [ f, f ], A, [ one, one ] ) );
both( MorphismBetweenDirectSums, [ [ [ f, wide ] ] ], UniversalMorphismIntoDirectSum( f, wide ) );
both( MorphismBetweenDirectSums, [ A, [ [ f, wide ] ], space( 5 ) ], UniversalMorphismIntoDirectSum( f, wide ) );
both( MorphismBetweenDirectSums, [ space( 0 ), [ ], A ], ZeroMorphism( space( 0 ), A ) );
both( KernelObjectFunctorial, [ [ f, [ one, twice ], 2 * f ] ], KernelObjectFunctorial( f, one, 2 * f ) );
both( CokernelObjectFunctorial, [ [ f, [ one, twice ], 2 * f ] ], CokernelObjectFunctorial( f, twice, 2 * f ) );
both( CokernelObjectFunctorialWithGivenCokernelObjects, [ space( 1 ), f, one, twice, 2 * f, space( 1 ) ],
      CokernelObjectFunctorial( f, twice, 2 * f ) );
both( HomStructure, [ A, space( 3 ) ], space( 6 ) );
both( HomStructure, [ A, f ], HomStructure( one, f ) );
both( HomStructure, [ A, A, HomStructure( V, f ) ], f );
both( HomologyObjectFunctorial, [ f, f, one, f, f ], IdentityMorphism( space( 0 ) ) );
Expect( Range( RandomMorphism( V, A, space( 3 ), 2 ) ), space( 3 ) );
Expect( [ ZeroObject( f ), TensorUnit( A ) ], [ space( 0 ), space( 1 ) ] );
ExpectError( { } -> HomStructure( Opposite( V ), A, A ), "does not belong to" );

Commuting := BasisOfSolutionsOfHomogeneousDoubleLinearSystemInLinearCategory;;
basis := Commuting( V, [ [ f ] ], [ [ map( [ 0, 1, 0, 0, 0, 1, 0, 0, 0 ], 3, 3 ) ] ] );;
Expect( Length( basis ), 2 );
Expect( ForAll( basis, x -> f * x[1] = x[1] * map( [ 0, 1, 0, 0, 0, 1, 0, 0, 0 ], 3, 3 ) ), true );
# wide x[2] = x[1] wide, a morphism between two arrows.
zero := ZeroMorphism( A, space( 3 ) );;
Expect( Length( Commuting( [ [ 0 * one, wide ] ], [ [ wide, 0 * IdentityMorphism( space( 3 ) ) ] ] ) ), 7 );
ExpectError( { } -> Commuting( [ [ wide ] ], [ [ wide ] ] ), "must be an endomorphism" );

Expect( IsIdenticalObj( f / V, f ) and IsIdenticalObj( A / V, A ), true );

# Effort 0 asks no primitive.
C := CreateCapCategory( "Never" );;
AddIdentityMorphism( C, { C, a } -> AsCapCategoryMorphism( C, a, "id", a ) );
g := AsCapCategoryMorphism( C, AsCapCategoryObject( C, 1 ), "g", AsCapCategoryObject( C, 2 ) );;
for add in [ AddSimplifyMorphism, AddSimplifySource, AddSimplifyRange_IsoToInputObject, AddSimplifyObject_IsoFromInputObject ] do
    add( C, function( C, x, n ) Error( "asked" ); end );
od;
Expect( IsIdenticalObj( SimplifyMorphism( g, 0 ), g ) and IsIdenticalObj( SimplifySource( g, 0 ), g ), true );
Expect( Source( SimplifyRange_IsoToInputObject( g, 0 ) ), Range( g ) );
Expect( AsPrimitiveValue( SimplifyObject_IsoFromInputObject( Source( g ), 0 ) ), "id" );
ExpectError( { } -> SimplifyMorphism( g, 1 ), "asked" );
