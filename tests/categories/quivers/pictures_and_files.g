# Functors on generators, and the cells of this tower as pictures and in files.
has := { text, part } -> PositionSublist( text, part ) <> fail;;
count := { text, part } -> Number( SplitString( text, "\n" ), line -> has( line, part ) );;
again := function( value )
    local text, context;
    text := "";
    context := StartSave( OutputTextString( text, true ) );
    Save( context, value, "x" );
    EndSave( context );
    return ReadSavedString( text ).x;
end;;

P := PathCategory( FinQuiver( "q(x,y)[a:x->y,b:y->y]" ) );;
C := P / [ [ P.bb, P.id_y ] ];;
two := FinSet( 2 );;
map := values -> MapOfFinSets( two, values, two );;
F := CapFunctor( C, rec( x := two, y := two ), rec( a := map( [ 0, 0 ] ), b := map( [ 1, 0 ] ) ) );;
G := CapFunctor( C, rec( x := two, y := two ), rec( a := map( [ 0, 0 ] ), b := map( [ 1, 0 ] ) ), false );;
Expect( [ AsList( F( C.ab ) ), AsList( G( C.ab ) ), IsWellDefined( F ), IsWellDefined( G ) ], [ [ 1, 1 ], [ 0, 0 ], true, true ] );
Expect( IsWellDefined( CapFunctor( C, [ two, two ], [ map( [ 0, 0 ] ), map( [ 0, 0 ] ) ], SkeletalFinSets ) ), false );
Expect( List( [ [ 0, 1 ], [ 1, 0 ] ], values -> IsWellDefined( NaturalTransformation( rec( x := map( [ 1, 1 ] ), y := map( values ) ), F, F ) ) ), [ true, false ] );
Expect( UnderlyingCapTwoCategoryCell( AsObjectInFunctorCategory( F ) )( C.ab ), F( C.ab ) );

graph := CreateQuiver( 3, [ 0, 1, 1, 2, 2, 2 ] );;
A := Rationals[C];;
Z := Integers[C];;
for cell in [ FinQuiver( "q(2)[a:1->2]" ).a, C.ab, 1/2 * A.a - A.ab, AdditiveClosure( A ).b, 5 / RingAsCategory( Integers ), graph, Subobject( graph, [ 2 ] ), PreSheaves( A ).a ] do
    Expect( again( cell ), cell );
od;
Expect( List( [ 1, 2 ], n -> IsZero( n * again( ( Z / [ 2 * Z.a ] ).ab ) ) ), [ false, true ] );
Expect( again( F )( C.ab ), F( C.ab ) );
point := FunctorOnGenerators( Source( FinQuivers ), [ "y", "y" ], [ "id_y", "b" ], C );;
Expect( again( LeftKanExtension( point ) )( graph ), LeftKanExtension( point, graph ) );

Expect( List( [ C, graph, AsObjectInFunctorCategory( F ), PreSheaves( A ).y, PreSheaves( A ).a, HasseDiagram( ListOfSubobjects( FinSet( 3 ) ) ) ],
    x -> count( SvgString( x ), "class=\"edge\"" ) ), [ 2, 3, 4, 2, 6, 12 ] );
Expect( count( DotVertexLabelledDigraph( Subobject( graph, [ 1 ] ) ), "firebrick" ), 3 );
Expect( count( SvgString( DiagramOfCells( rec( X := FinSet( 2 ), f := map( [ 0, 0 ] ), g := IdentityMorphism( FinSet( 1 ) ) ) ) ), "class=\"node\"" ), 2 );
Expect( has( SvgString( DotDigraph( [ "\"a\" &lt; \\N" ], [ ] ) ), "&quot;a&quot; &amp;lt; \\N" ), true );
ExpectError( { } -> DotDigraph( [ "a" ], [ [ 1, 2 ] ] ), "with vertices from 1" );
ExpectError( { } -> DiagramOfCells( [ 1 ] ), "objects and morphisms" );
ExpectError( { } -> SvgString( "digraph {" ), "Graphviz" );
