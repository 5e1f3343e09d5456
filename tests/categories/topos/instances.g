# The toposes and closed categories obey their laws, and so do their opposites, products and slices.
sets := SkeletalFinSets;;
pairs := ProductCategory( [ sets, sets ] );;
LoadPackage( "Toposes" );
for cat in [ FinSets, SkeletalFinSets1, Opposite( sets ), pairs, SliceCategory( FinSet( 2 ) ),
             SliceCategory( ProductCategoryObject( pairs, [ FinSet( 2 ), FinSet( 1 ) ] ) ),
             FreydCategory( CategoryOfRows( Integers ) ) ] do
    ExpectLaws( cat, 1, 4 );
od;
Expect( [ IsElementaryTopos( pairs ), HasIsElementaryTopos( Opposite( sets ) ), IsCocartesianCoclosedCategory( Opposite( sets ) ) ], [ true, false, true ] );
Expect( HasIsRigidSymmetricClosedMonoidalCategory( FreydCategory( CategoryOfRows( Integers ) ) ), false );
