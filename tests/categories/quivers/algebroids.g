# Linear closures, and their quotients over fields and over the integers.
dimensions := A -> List( SetOfObjects( A ), S -> List( SetOfObjects( A ), T -> Length( BasisOfExternalHom( S, T ) ) ) );;
loops := PathCategory( FinQuiver( "q(o)[x:o->o,y:o->o]" ) );;
F := Rationals[loops];;
Expect( String( 2 * F.xy - 1/2 * F.yyx + F.id_o ), "-1/2*y^2*x + 2*x*y + id(o): (o) -> (o)" );
Expect( Dimension( F ), infinity );
ExpectError( { } -> BasisOfExternalHom( F.o, F.o ), "limit" );
ExpectError( { } -> AlgebroidFromDataTables( F ), "limit" );
ExpectError( { } -> F / [ loops.x ], "relation 1 is no morphism" );
ExpectError( { } -> MorphismConstructor( Integers[loops].o, [ [ 1/2, [ 1 ] ] ], Integers[loops].o ), "element of the ring" );

# Bezout's number, the 2 x 2 matrices, the Weyl algebra, and the zero ring.
Expect( Dimension( F / [ F.xy - F.yx, F.xx + F.yy - F.id_o, F.xxx - F.xy + 2 * F.y ] ), 6 );
matrices := F / [ F.xx, F.yy, F.xy + F.yx - F.id_o ];;
Expect( [ Dimension( matrices ), IsAdmissibleAlgebroid( matrices ) ], [ 4, false ] );
weyl := F / [ F.yx - F.xy - F.id_o ];;
Expect( weyl.( "yx^5" ), weyl.( "x^5y" ) + 5 * weyl.( "x^4" ) );
zero := weyl / [ weyl.xx ];;
Expect( [ Dimension( zero ), IsZero( zero.o ), IsZero( zero.y ) ], [ 0, true, true ] );
F3 := GF( 3 )[loops];;
Expect( Dimension( F3 / [ F3.yx - F3.xy - F3.id_o, F3.xxx, F3.yyy ] ), 9 );

# Finite dimension and long relations do not make the arrows nilpotent.
Expect( List( [ [ F.xxx - F.xx, F.y ], [ F.xx - F.yyy, F.xy, F.yx ], [ F.xx, F.y ] ], relations -> IsAdmissibleAlgebroid( F / relations ) ), [ false, true, false ] );
Expect( Dimension( Rationals[loops / [ [ loops.xx, loops.id_o ], [ loops.yyy, loops.id_o ], [ loops.xyxy, loops.id_o ] ]] ), 6 );

# Against linear algebra, on quivers without cycles.
SetRandomSeed( 1 );
for round in [ 1 .. 12 ] do
    free := Random( [ Rationals, GF( 2 ) ] )[PathCategory( RandomFinQuiver( 5, 9, false ) )];
    relations := List( [ 1 .. 3 ], k -> RandomMorphism( free, 4 ) );
    byRows := QuotientByRelations( free, relations );
    Expect( dimensions( free / relations ), List( SetOfObjects( byRows ), S -> List( SetOfObjects( byRows ),
        T -> Length( InvariantFactors( HomomorphismStructureOnObjects( S, T ) ) ) ) ) );
od;

# Over the integers, a quotient may have torsion.
Z := Integers[PathCategory( FinQuiver( "q(3)[a:1->2,b:2->3,c:1->3]" ) )];;
Expect( dimensions( Z / [ Z.ab - 2 * Z.c ] )[1], [ 1, 1, 1 ] );
torsion := Z / [ 4 * Z.a, 2 * Z.ab - 6 * Z.c ];;
Expect( InvariantFactors( HomomorphismStructureOnObjects( torsion.1, torsion.3 ) ), [ 2, 12 ] );
Expect( List( [ 6, 12 ], n -> IsZero( n * torsion.c ) ), [ false, true ] );
Expect( List( [ 3, 6 ], n -> IsLiftable( n * torsion.c, torsion.b ) ), [ false, true ] );
ExpectError( { } -> Integers[loops] / [ 2 * Integers[loops].x ], "division" );

for cat in [ weyl, matrices, Z / [ Z.ab ], torsion ] do ExpectLaws( cat, 1, 5 ); od;
