# Display and Print show the data of a cell, wherever it keeps them.
shows := { text, part } -> PositionSublist( text, part ) <> fail;;
C := CreateCapCategory( "C" );;
long := AsCapCategoryObject( C, List( [ 1 .. 40 ], i -> i ^ 2 ) );;
Expect( List( [ String, DisplayString, ViewString ], show -> shows( show( long ), "1521" ) ), [ true, true, false ] );
Expect( shows( DisplayString( AsCapCategoryObject( C, [ long ] ) ), "1521" ), true );

Inner := NewAttribute( "Inner", IsCapCategoryObject );;
Expect( shows( DisplayString( CreateCapCategoryObjectWithAttributes( C, Inner, long ) ), "1521" ), true );
bare := CreateCapCategoryObjectWithAttributes( C );;
bare!.weight := 977;; bare!.self := bare;;
Expect( DisplayString( bare ), "An object in C:\nself = <An object in C>, weight = 977\n" );

map := MapOfFinSets( FinSet( 30 ), List( [ 1 .. 30 ], i -> 100 + 3 * i ), FinSet( 200 ) );;
for cell in [ map, Opposite( map ), ProductCategoryMorphism( ProductCategory( [ SkeletalFinSets ] ), [ map ] ) ] do
    Expect( shows( DisplayString( cell ), "187" ), true );
od;
