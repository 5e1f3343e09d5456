array := { columns, body } -> Concatenation( "\\left(\\begin{array}{", columns, "} ", body, " \\end{array}\\right)" );;

Expect( LaTeXOutput( -3/4 ), "-\\frac{3}{4}" );
Expect( LaTeXOutput( [ 1, , "a" ] ), "\\left[ 1, , \\text{a} \\right]" );
Expect( LaTeXOutput( "a_b $\\{\n" ), "\\text{a}\\_\\text{b }\\$\\backslash{}\\{\\text{ }" );
Expect( List( [ Integers, Rationals, GF( 5 ) ], LaTeXOutput ), [ "\\mathbb{Z}", "\\mathbb{Q}", "\\mathbb{F}_{5}" ] );
Expect( LaTeXOutput( HomalgZeroMatrix( 0, 3, Integers ) ), "()_{0 \\times 3}" );
Expect( LaTeXOutput( HomalgMatrix( [ [ 1, -1 ] ], GF( 5 ) ) ), array( "rr", "1 & 4" ) );

V := MatrixCategory( Rationals );;
f := VectorSpaceMorphism( 2 / V, [ [ 1/2 ], [ 3 ] ], 1 / V );;
column := array( "r", "\\frac{1}{2} \\\\ 3" );;
Expect( LaTeXOutput( [ [ 1/2 ], [ 3 ] ] ), column );
Expect( LaTeXOutput( f ), Concatenation( "\\mathbb{Q}^{1 \\times 2} \\xrightarrow{", column, "} \\mathbb{Q}^{1 \\times 1}" ) );
Expect( LaTeXOutput( f : OnlyDatum := true ), column );
ExpectError( { } -> LaTeXOutput( f : MostEntries := 1 ), "limit" );

Z := AsFreydCategoryObject( 1 / CategoryOfRows( Integers ) );;
Expect( LaTeXOutput( CokernelProjection( 12 * IdentityMorphism( Z ) ) ),
    Concatenation( "\\mathbb{Z}^{1 \\times 1} \\xrightarrow{", array( "r", "1" ), "} \\operatorname{coker}", array( "r", "12" ) ) );
Expect( LaTeXOutput( IdentityMorphism( 6 / Divisibility ) ), "\\text{6} \\xrightarrow{} \\text{6}" );

# A method of one's own serves within other formulas too.
IsKnot := NewCategory( "IsKnot", IsComponentObjectRep );;
InstallOtherMethod( LaTeXOutput, [ IsKnot ], knot -> "3_1" );
Expect( LaTeXOutput( [ Objectify( NewType( NewFamily( "knots" ), IsKnot ), rec( ) ), true ] ), "\\left[ 3_1, \\text{true} \\right]" );

R := HomalgFieldOfRationals( ) * "x,y1,ab";;
Expect( LaTeXOutput( "ab - 1/2*x^12*y1" / R ), "-1/2\\,x^{12}\\,y_{1}+\\text{ab}" );
Expect( LaTeXOutput( 2 / CategoryOfRows( R / [ "x^2" / R ] ) ), "\\left(\\mathbb{Q}[x,y_{1},\\text{ab}]/( x^{2} )\\right)^{1 \\times 2}" );

# Whatever its category, a morphism has a formula.
for cat in [ FinSets, SliceCategory( FinSet( 2 ) ), RightPresentations( Integers ), CoFreydCategory( CategoryOfRows( GF( 2 ) ) ),
        FinQuivers, GroupAsCategory( SymmetricGroup( 3 ) ), AdelmanCategory( CategoryOfRows( Integers ) ), HomotopyCategoryByCochains( V ),
        AdditiveClosure( RingAsCategory( Integers ) ), ProductCategory( [ V, Opposite( V ) ] ) ] do
    Expect( PositionSublist( LaTeXOutput( RandomMorphism( cat, 2 ) ), "\\xrightarrow" ) <> fail, true );
od;

line := "\\mathbb{Q}^{1 \\times 1}";;
step := Concatenation( " \\xrightarrow{", array( "r", "5" ), "} " );;
five := 5 * IdentityMorphism( 1 / V );;
Expect( LaTeXOutput( ChainComplex( [ five ], 1 ) ), Concatenation( "\\underset{1}{", line, "}", step, "\\underset{0}{", line, "}" ) );
X := CochainComplex( [ five ], 3 );;
Expect( LaTeXOutput( X ), Concatenation( "\\underset{3}{", line, "}", step, "\\underset{4}{", line, "}" ) );
Expect( LaTeXOutput( ZeroObject( CapCategory( X ) ) ), "0" );
down := Concatenation( "\\Big\\downarrow{\\scriptstyle ", array( "r", "2" ), "}" );;
Expect( LaTeXOutput( 2 * IdentityMorphism( X ) ), Concatenation( "\\begin{array}{ccc} ", line, " & ", step, " & ", line, " \\\\ ",
    down, " & & ", down, " \\\\ \\underset{3}{", line, "} & ", step, " & \\underset{4}{", line, "} \\end{array}" ) );
