# Routes that are false in general are not listed, but answer where they can.
rows := CategoryOfRows( Integers );;
F := CreateCapCategory( "Free abelian groups" );;
SetIsPreAbelianCategory( F, true );
up := a -> AsCapCategoryObject( F, a );;
lift := f -> AsCapCategoryMorphism( F, up( Source( f ) ), f, up( Range( f ) ) );;
down := AsPrimitiveValue;;
AddIsEqualForObjects( F, { F, a, b } -> down( a ) = down( b ) );
AddIsCongruentForMorphisms( F, { F, f, g } -> down( f ) = down( g ) );
AddIdentityMorphism( F, { F, a } -> lift( IdentityMorphism( down( a ) ) ) );
AddPreCompose( F, { F, f, g } -> lift( down( f ) * down( g ) ) );
AddIsZeroForMorphisms( F, { F, f } -> IsZero( down( f ) ) );
AddKernelEmbedding( F, { F, f } -> lift( WeakKernelEmbedding( down( f ) ) ) );
AddCokernelProjection( F, { F, f } -> lift( WeakCokernelProjection( down( f ) ) ) );
AddLiftAlongMonomorphism( F, { F, m, t } -> lift( Lift( down( t ), down( m ) ) ) );
Finalize( F );;
map := { l, m, n } -> lift( AsCategoryOfRowsMorphism( HomalgMatrix( l, m, n, Integers ), rows ) );;
one := map( [ 1 ], 1, 1 );; two := map( [ 2 ], 1, 1 );;
x := map( [ 1, 0 ], 1, 2 );; y := map( [ 0, 1 ], 1, 2 );;

for name in [ "IsDominating", "IsCodominating", "IsEqualAsSubobjects", "UniversalMorphismFromImage" ] do
    Expect( [ CanCompute( F, name ), name in ListInstalledOperationsOfCategory( F ) ], [ false, false ] );
od;
Expect( [ IsDominating( x, y ), IsDominating( two, one ), IsEqualAsSubobjects( x, x ) ], [ false, true, true ] );
Expect( IsCodominating( Opposite( x ), Opposite( y ) ), false );
ExpectError( { } -> IsDominating( one, two ), "cannot tell" );
Expect( UniversalMorphismFromImage( two, [ two, one ] ), ImageEmbedding( two ) );
Expect( CALL_WITH_CATCH( UniversalMorphismFromImage, [ two, [ one, two ] ] )[1], false );

# A Hom structure whose distinguished object is no generator: only the first space of a pair counts.
V := MatrixCategory( Rationals );; P := ProductCategory( [ V, V ] );;
line := MatrixCategoryObject( V, 1 );; null := ZeroObject( V );;
T := CreateCapCategory( "Zero" );;
SetIsAbCategory( T, true );
SetRangeCategoryOfHomomorphismStructure( T, P );
H := ProductCategoryObject( P, [ null, line ] );;
AddDistinguishedObjectOfHomomorphismStructure( T, T -> ProductCategoryObject( P, [ line, null ] ) );
AddHomomorphismStructureOnObjects( T, { T, a, b } -> H );
AddHomomorphismStructureOnMorphisms( T, { T, f, g } -> ZeroMorphism( H, H ) );
Finalize( T );;
point := AsCapCategoryObject( T, 0 );; zero := AsCapCategoryMorphism( T, point, 0, point );;
HasOnlyZero := MereExistenceOfUniqueSolutionOfHomogeneousLinearSystemInAbCategory;;
Expect( HasOnlyZero( [ [ zero ] ], [ [ zero ] ] ), true );

modules := FreydCategory( rows );;
cyclic := IdentityMorphism( FreydCategoryObject( down( map( [ 6 ], 1, 1 ) ) ) );;
Expect( List( [ 2, 5 ], n -> HasOnlyZero( [ [ cyclic ] ], [ [ n * cyclic ] ] ) ), [ false, true ] );
Expect( List( [ 0, 5 ], n -> HasOnlyZero( [ [ down( one ) ] ], [ [ n * down( one ) ] ] ) ), [ false, true ] );
