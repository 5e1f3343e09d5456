# Each form of the syntax once.
f := function( n, rest... )
    local total, i;
    total := 0;
    for i in [ 1, 3 .. 2 * n + 1 ] do
        if i mod 5 = 0 then continue; elif i > 20 and not i in rest then break; else total := total + i^2 / 3; fi;
    od;
    while total >= 1 or false do total := total / 7; od;
    repeat n := n - 1; until n <= 0;
    return total;
end;
r := rec( a := [ 1, , "two\n\"", 'c' ], b := { x, y } -> x <> y, c := 123456789012345678901234567890 );
r.( "d" ) := r.a{ [ 1, 3 ] };
Unbind( r.a[1] );
m := [ [ 1, 2 ], [ 3, -4 ] ];
Print( f( 4, 1 : option := 2 ), IsBound( r.e ), m[1, 2], m * m, (1,2,3)(4,5)^-1, List( m, l -> Sum( l ) ), r );
