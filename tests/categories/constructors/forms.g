# The lists of a product category, and further call forms of the constructors.
spaces := MatrixCategory( Rationals );;
pairs := Product( spaces, spaces );;
A := [ 2, 1 ] / pairs;; B := [ 3, 2 ] / pairs;;
f := RandomMorphism( A, B, 5 );;
Expect( Length( BasisOfExternalHom( A, B ) ), 8 );
Expect( CoefficientsOfMorphism( f ) * BasisOfExternalHom( A, B ), f );
Expect( BasisOfExternalHom( A, ZeroObject( pairs ) ), [ ] );
Expect( ProductCategoryMorphism( pairs, A, Components( f ), B ), f );
ExpectError( { } -> ProductCategoryMorphism( pairs, B, Components( f ), B ), "other ends" );

arrow := ProSetAsCategory( [ [ 1, 1 ], [ 0, 1 ] ] );;
square := Product( arrow, arrow );;
Expect( List( [ SetOfObjectsOfCategory, SetOfMorphismsOfFiniteCategory ], list -> Length( list( square ) ) ), [ 4, 9 ] );
Expect( Length( SetOfGeneratingMorphismsOfCategory( Product( arrow, TerminalCategory( ) ) ) ), Length( SetOfGeneratingMorphismsOfCategory( arrow ) ) );
Expect( Length( MorphismsOfExternalHom( Product( FinSet( 1 ), FinSet( 2 ) ), Product( FinSet( 3 ), FinSet( 2 ) ) ) ), 12 );
Expect( CanCompute( Product( spaces, MatrixCategory( GF( 2 ) ) ), "BasisOfExternalHom" ), false );
ExpectLaws( square, 1, 5 );

DeclareCategory( "IsMine", IsCapCategoryObject );
mine := WrapperCategory( spaces, rec( category_object_filter := IsMine, wrap_range_of_hom_structure := true ) );;
Expect( IsMine( HomomorphismStructureOnObjects( 2 / mine, 2 / mine ) ), true );

LoadPackage( "FinSetsForCAP" );;
g := MapOfFinSets( FinSet( 3 ), [ 2, 2, 0 ], FinSet( 3 ) );;
Expect( [ ImageObject( g, FinSet( 2 ) ), Limit( [ [ Source( g ) ], [ [ 0, g, 0 ] ] ] ) ], [ FinSet( 1 ), FinSet( 0 ) ] );
Expect( BaseObject( AsSliceCategoryCell( g, Range( g ) ) ), FinSet( 3 ) );
