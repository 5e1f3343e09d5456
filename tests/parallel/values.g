# What ParList gives, wherever it runs.
agrees := function( list, f ) Expect( ParList( list, f ), List( list, f ) ); end;;

agrees( [ ], x -> x );
agrees( [ 1 .. 3000 ], x -> x ^ 9 / 7 );
agrees( [ 1, , 3, , , 6 ], x -> [ x, , rec( text := String( x ) ) ] );
agrees( "text", c -> c );
agrees( SymmetricGroup( 3 ), Order );
agrees( [ 1 .. 4 ], n -> ParList( [ 1 .. n ], k -> k * n ) );
Expect( ParList( [ [ 1 ] ], function( l ) Add( l, 2 ); return l; end ), [ [ 1, 2 ] ] );

# Cells come back in the caller's categories, also those that no global variable holds or that the function makes.
kernels := function( ring )
    local rows, maps, results;
    rows := CategoryOfRows( ring );
    maps := List( [ 1 .. 20 ], n -> n * IdentityMorphism( AsFreydCategoryObject( CategoryOfRowsObject( rows, 2 ) ) ) );
    results := ParList( maps, CokernelProjection );
    Expect( ForAll( results, f -> IsIdenticalObj( CapCategory( f ), FreydCategory( rows ) ) ), true );
    Expect( results, List( maps, CokernelProjection ) );
end;;
kernels( Integers );
agrees( [ 2, 3, 5, 3 ], p -> IdentityMorphism( MatrixCategoryObject( MatrixCategory( GF( p ) ), 2 ) ) );
agrees( [ 1 .. 9 ], n -> UniversalMorphismIntoTerminalObject( FinSet( n ) ) );
twins := function( )
    local groups, cats, f;
    groups := [ FreeGroup( "a" ), FreeGroup( "a" ) ];
    agrees( groups, G -> GeneratorsOfGroup( G )[1] ^ 2 );
    cats := [ CreateCapCategory( "twin" ), CreateCapCategory( "twin" ) ];
    f := x -> x;
    Expect( ListN( ParList( [ 2, 1, 3 ], i -> Concatenation( cats, [ f ] )[i] ), [ cats[2], cats[1], f ], IsIdenticalObj ), [ true, true, true ] );
end;;
twins( );

# Changes stay in the worker.
calls := 0;;
ParList( [ 1 .. 5 ], function( x ) calls := calls + 1; return x; end );
Expect( calls, 0 );

# Of several errors, the first in the list counts, however late it comes.
late := function( x ) if x = 700 then Factorial( 100000 ); fi; if x >= 700 then Error( "not ", x ); fi; return x; end;;
ExpectError( { } -> ParList( [ 1 .. 2000 ], late ), "item 700: " );
ExpectError( { } -> ParList( [ 1 .. 2000 ], late ), "not 700" );
ExpectError( { } -> ParList( [ 1, 2 ], function( x ) end ), "item 1: the function returned no value" );
ExpectError( { } -> ParList( [ 1 .. 500 ], function( x ) if x = 321 then return y -> x; fi; return x; end ), "item 321: cannot save" );
ExpectError( { } -> ParList( [ 1 ], 7 ), "expected a function" );
ExpectError( { } -> ParList( Integers, x -> x ), "" );
agrees( [ 1, 2 ], x -> x );

draws := ParList( [ 1 .. 50 ], x -> Random( [ 1 .. 10 ^ 9 ] ) );;
Expect( Length( Set( Concatenation( draws, ParList( [ 1 .. 50 ], x -> Random( [ 1 .. 10 ^ 9 ] ) ) ) ) ), 100 );
