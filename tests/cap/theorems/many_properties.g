# A chain of theorems through far more properties than have a bit of their own.
count := 150;;
steps := List( [ 1 .. count ], i -> Concatenation( "IsStep", List( String( i ), c -> CharInt( IntChar( c ) + 17 ) ) ) );;
for name in steps do DeclareProperty( name, IsCapCategoryMorphism ); od;
sequent := { context, premises, conclusion } ->
    Concatenation( "\\begin{sequent}", context, " | ", premises, " \\vdash ", conclusion, "\\end{sequent}\n" );;
of := { i, term } -> Concatenation( "\\", steps[i], "(", term, ")" );;
AddTheory( Concatenation( "[theorems]\n",
    Concatenation( List( [ 2 .. count ], i -> sequent( "f: \\Mor", of( i - 1, "f" ), of( i, "f" ) ) ) ),
    sequent( "f: \\Mor, g: \\Mor", of( count, "f" ), of( count - 1, "\\PreCompose(f, g)" ) ) ) );
step := i -> ValueGlobal( steps[i] );;
two := FinSet( 2 );;
swap := { } -> MapOfFinSets( two, [ 1, 0 ], two );;

f := swap( );;
earlier := PreCompose( f, swap( ) );;
Setter( step( 1 ) )( f, true );
Expect( ForAll( [ 1 .. count ], i -> Tester( step( i ) )( f ) and step( i )( f ) ), true );
for composite in [ earlier, PreCompose( f, swap( ) ) ] do
    Expect( List( [ count - 2 .. count ], i -> Tester( step( i ) )( composite ) ), [ false, true, true ] );
od;
Expect( PositionSublist( Why( f, step( count ) ), "by the theorem" ) <> fail, true );

g := swap( );;
Setter( step( count ) )( g, false );
ExpectError( function( ) Setter( step( 100 ) )( g, true ); end, "contradiction" );
