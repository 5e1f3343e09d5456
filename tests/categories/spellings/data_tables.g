# Categories and algebroids go to their tables and back.
paths := text -> PathCategory( FinQuiver( text ) );;
P := paths( "q(4)[a:1->2,b:2->4,c:1->3,d:3->4]" );;
W := paths( "q(o)[s:o->o,t:o->o]" );;
S3 := W / [ [ W.ss, W.id_o ], [ W.ttt, W.id_o ], [ W.stst, W.id_o ] ];;
internal := CategoryOfInternalCategories( SkeletalFinSets );;
for C in [ P, P / [ [ P.ab, P.cd ] ], S3, paths( "q(p)" ), SimplicialCategoryTruncatedInDegree( 2 ) ] do
    tables := DataTables( C );
    Expect( NerveData( C ), NerveTruncatedInDegree2Data( C ) );
    for B in [ CategoryFromDataTables( rec( data_tables := tables ) ), CategoryFromNerveData( rec( nerve_data := NerveData( C ) ) ),
               CategoryFromDataTables( rec( data_tables := tables, indices_of_generating_morphisms := IndicesOfGeneratingMorphisms( C ) ) ) ] do
        Expect( DataTables( B ), tables );
        op := OppositeOfObjectFiniteCategory( B );
        Expect( DataTables( op )[2][4], TransposedMat( tables[2][4] ) );
        Expect( IsIdenticalObj( OppositeFiniteCategory( op ), B ), true );
    od;
    Expect( IsWellDefined( NerveTruncatedInDegree2( C ) / internal ), true );
od;
Expect( OppositeMorphismInOppositeCategoryFromDataTables( P.ab ), OppositeFiniteCategory( P ).ba );
Expect( NerveTruncatedInDegree2AsFunctor( P )( Opposite( SimplicialCategoryTruncatedInDegree( 2 ).C1 ) ), FinSet( Size( P ) ) );

# The numbers are those of the table, also where the identity is not the first.
monoid := { one, products } -> rec( data_tables := [ [ 1, Length( products ) ], [ [ one ], 0 * products[1], 0 * products[1], products ] ] );;
C2 := CategoryFromDataTables( monoid( 1, [ [ 1, 0 ], [ 0, 1 ] ] ) );;
Expect( [ IsOne( CreateMorphism( C2, 1 ) ), IndicesOfGeneratingMorphisms( C2 ), CreateObject( C2, 0 ) ], [ true, [ 0 ], C2.o0 ] );
Expect( DataTables( C2 / [ [ C2.m0, C2.id_o0 ] ] )[1], [ 1, 1 ] );
ExpectLaws( C2, 1, 3 );
ExpectError( { } -> CreateMorphism( C2, 2 ), "no morphism 2" );
ExpectError( { } -> CreateMorphism( P.2, 0, P.2 ), "does not go from" );
ExpectError( { } -> DataTables( W ), "infinitely many" );
ExpectError( { } -> CategoryFromDataTables( rec( ) ), "data_tables must be" );
ExpectError( { } -> CategoryFromDataTables( monoid( 0, [ [ 0, 1 ], [ 1, 2 ] ] ) ), "is missing" );
ExpectError( { } -> CategoryFromDataTables( monoid( 0, [ [ 0, 0 ], [ 1, 1 ] ] ) ), "an identity changes" );
crooked := [ [ 0, 1, 2 ], [ 1, 0, 0 ], [ 2, 0, 0 ] ];;
ExpectError( { } -> CategoryFromDataTables( monoid( 0, crooked ) ), "not associative" );
N := CreatePreSheafByValues( SimplicialCategoryTruncatedInDegree( 2 ), [ 1, 3, 9 ], [ [ 0 ], [ 0, 0, 0 ], [ 0, 0, 0 ], [ 0, 1, 2 ], [ 0, 3, 6 ],
    List( [ 0 .. 8 ], k -> QuoInt( k, 3 ) ), List( [ 0 .. 8 ], k -> k mod 3 ), Concatenation( crooked ) ] );;
Expect( IsWellDefined( N ), true );
ExpectError( { } -> N / internal, "does not contain" );
ExpectError( { } -> CategoryFromNerveData( N ), "not associative" );

kP := Rationals[P];;
kW := Rationals[W];;
for A in [ kP, kP / [ kP.ab - 2 * kP.cd ], kP / [ kP.id_2 ], Integers[S3], kW / [ kW.ss, kW.tt, kW.st + kW.ts - kW.id_o ] ] do
    tables := DataTablesOfLinearCategory( A );
    Expect( DataTables( AlgebroidFromDataTables( tables ) ){[ 3 .. 5 ]}, tables{[ 3 .. 5 ]} );
    Expect( Dimension( OppositeOfObjectFiniteCategory( A ) ), Dimension( A ) );
    Expect( IsIdenticalObj( OppositeOfObjectFiniteCategory( OppositeOfObjectFiniteCategory( A ) ), A ), true );
od;
loop := FinQuiver( "q(o)[x:o->o]" );;
ExpectError( { } -> AlgebroidFromDataTables( [ Rationals, loop, [ [ [ [ ], [ 1 ] ] ] ], [ [ [ [ 1, 0 ], [ 0, 1 ] ] ] ] ] ), "dependent" );
ExpectError( { } -> AlgebroidFromDataTables( [ Rationals, loop, [ [ [ [ ], [ 2 ] ] ] ], [ [ [ ] ] ] ] ), "list of paths" );
ExpectError( { } -> AlgebroidFromDataTables( [ Rationals, loop, [ [ [ [ ] ] ] ], [ [ [ ] ] ] ] ), "1 rows and 1 columns" );
