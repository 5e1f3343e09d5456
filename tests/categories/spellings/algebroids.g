# Quivers, path algebras and algebroids in their older form, and Hopf structures.
q := RightQuiver( "q(4)[a:1->2,b:2->4,c:1->3,d:3->4]" );;
Expect( RightQuiver( "q", 4, [ [ 'a', 1, 2 ], [ 'b', 2, 4 ], [ 'c', 1, 3 ], [ 'd', 3, 4 ] ] ), q );
Expect( [ Length( Vertices( q ) ), Arrow( q, 2 ), q.a * q.b ], [ 4, q.b, q.ab ] );
square := Category( q, [ [ q.ab, q.cd ] ] );;
Expect( [ MorphismInFpCategory( square, q.cd ), MorphismInFpCategory( square, q.1 ) ], [ square.ab, IdentityMorphism( square.1 ) ] );
Expect( [ SetOfGeneratingMorphisms( square, 1, 2 ), Dimension( Algebroid( Rationals, square ) ) ], [ [ square.a ], 9 ] );

kq := PathAlgebra( Rationals, q );;
A := kq / [ kq.ab - 2 * kq.cd ];;
Expect( [ Dimension( kq ), Dimension( A ), A.a * A.b, A.b * A.a, One( A ) * A.c ], [ 10, 9, A.c * A.d * 2, Zero( A ), A.c ] );
Expect( ( One( A ) + A.a + A.b ) ^ 3, One( A ) + 3 * A.a + 3 * A.b + 3 * A.ab );
Expect( [ String( A.1 - A.a ), A.a in kq, UnderlyingQuiverAlgebra( Algebroid( A ) ) ], [ "id(1) - a", false, A ] );
ExpectError( { } -> A.a + kq.a, "different algebras" );
ExpectError( { } -> ( A.a + A.b ) / Algebroid( A ), "does not tell one source" );

rows := QuiverRows( A );;
X := QuiverRowsObject( [ [ q.1, 1 ], [ q.3, 1 ] ], rows );;
f := QuiverRowsMorphism( X, [ [ A.ab ], [ A.d ] ], AsQuiverRowsObject( q.4, rows ) );;
Expect( [ IsWellDefined( f ), IsLiftable( f, A.d / rows ), IsLiftable( f, AsQuiverRowsMorphism( A.b, rows ) ) ], [ true, true, false ] );
ExpectError( { } -> QuiverRowsMorphism( X, [ [ A.d ], [ A.d ] ], Range( f ) ), "does not go from" );
# Over the integers one cannot halve.
B := kq / [ kq.ab - kq.cd ];;
integral := QuiverRowsDescentToZDefinedByBasisPaths( B );;
Expect( List( [ QuiverRows( B ), integral ], cat -> IsLiftable( B.d / cat, 2 * B.d / cat ) ), [ true, false ] );
ExpectError( { } -> QuiverRows( PathAlgebra( GF( 2 ), q ), true ), "do not descend" );

left := PathAlgebra( Rationals, LeftQuiver( "q(1)[x:1->1,y:1->1]" ) );;
L := Algebroid( left );;
Expect( [ left.x * left.y, L.xy, L.x * L.y ], [ left.xy, PreCompose( L.y, L.x ), L.xy ] );

# Sweedler's algebra is a Hopf algebra that is neither commutative nor cocommutative.
free := PathAlgebra( Rationals, RightQuiver( "h(1)[g:1->1,t:1->1]" ) );;
H := Algebroid( free, [ free.gg - free.1, free.tt, free.gt + free.tg ] );;
H2 := H ^ 2;;
Expect( [ Dimension( H2 ), ElementaryTensor( H.g, H.t, H2 ) ], [ 16, PreCompose( H2.gx1, H2.1xt ) ] );
ExpectError( { } -> AddBialgebroidStructure( H, rec( g := 2, t := 0 ), rec( ) ), "does not respect the relations" );
AddBialgebroidStructure( H, rec( g := 1, t := 0 ), rec( g := H2.gx1 * H2.1xg, t := H2.tx1 + H2.gx1 * H2.1xt ) );
Expect( [ IsCommutative( H ), IsCocommutative( H ), IsCounitary( H ), IsCoassociative( H ), IsHopfAlgebroid( H ) ], [ false, false, true, true, false ] );
AddAntipode( H, rec( g := H.g, t := -H.gt ) );
Expect( [ IsHopfAlgebroid( H ), Antipode( H )( H.gt ), IsZero( Counit( H )( H.gt ) ) ], [ true, H.t, true ] );
ExpectError( { } -> AddAntipode( H, rec( g := H.g, t := H.t ) ), "another antipode" );

line := Algebroid( Rationals, RightQuiver( "l(1)[t:1->1]" ) );;
plane := line * line;;
AddBialgebroidStructure( line, rec( t := 0 ), rec( t := plane.tx1 + 2 * plane.1xt ) );
AddAntipode( line, rec( t := -line.t ) );
Expect( [ IsCounitary( line ), IsCoassociative( CategoryOfAlgebroidsObject( line ) ), IsHopfAlgebroid( line ) ], [ false, false, false ] );
Expect( [ Multiplication( line )( plane.tx1 * plane.1xt ), Unit( line )( ( line ^ 0 ).1 ) ], [ line.tt, line.1 ] );
Expect( [ Length( SetOfMorphisms( square * square ) ), NumberOfMorphisms( TensorProductOfFinQuivers( q, q ) ) ], [ 81, 32 ] );
Expect( CapCategory( RandomObject( square, [ ] ) ), square );

# A tensor product multiplies on the side of its factors.
onSide := side -> Algebroid( PathAlgebra( Rationals, side( "q(1)[x:1->1,y:1->1]" ) ) );;
for L in [ onSide( LeftQuiver ), onSide( RightQuiver ) ] do
    L2 := L^2;
    Expect( L2.xx1 * L2.yx1, ElementaryTensor( L.x * L.y, L.1, L2 ) );
od;
ExpectError( { } -> onSide( LeftQuiver ) * onSide( RightQuiver ), "both left or both right" );

# The relations of an algebra are not dropped.
paths := PathAlgebra( Rationals, RightQuiver( "q(4)[a:1->2,b:2->4,c:1->3,d:3->4]" ) );;
commuting := paths / [ paths.ab - paths.cd ];;
Expect( Size( Category( commuting, [ [ paths.ab, paths.cd ] ] ) ), 9 );
ExpectError( { } -> Category( commuting, [ ] ), "does not follow" );
