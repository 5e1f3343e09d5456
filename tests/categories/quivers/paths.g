# Quivers from text, their paths, and relations between paths.
counts := cat -> List( ExternalHoms( cat ), row -> List( row, Length ) );;
monoid := function( letters, relations )
    local P;
    P := PathCategory( FinQuiver( StringFormatted( "q(o)[{}]", JoinStringsWithSeparator( List( letters, c -> [ c, ':', 'o', '-', '>', 'o' ] ), "," ) ) ) );
    return P / List( relations, pair -> List( pair, text -> P.( text ) ) );
end;;

q := FinQuiver( " q( x, y ) [ a: x -> y, b : y->y ] " );;
Expect( [ Name( q ), IndicesOfTargets( q ), String( q.a ) ], [ "FinQuiver( \"q(x,y)[a:x->y,b:y->y]\" )", [ 2, 2 ], "a: (x) -> (y)" ] );
Expect( IsIdenticalObj( OppositeQuiver( OppositeQuiver( q ) ), q ), true );
Expect( List( [ "q(3)", "q(0..2)[]", "q(0)[x:0->0]", "q()[]" ], text -> LabelsOfObjects( FinQuiver( text ) ) ), [ [ "1", "2", "3" ], [ "0", "1", "2" ], [ "0" ], [ ] ] );
for wrong in [ [ "", "position 1, expected the name" ], [ "q(1,2", "position 6, expected a comma or )" ], [ "q(1,2)[a:1->3]", "position 13, there is no vertex 3" ],
               [ "q(1,2)[a:1->2,a:2->1]", "position 15, the label a is used twice" ], [ "q(1,1)", "position 5, the label 1" ], [ "q(1,2)[a 1->2]", "position 11, expected :" ],
               [ "q(1,2)[a:1->2,]", "position 15, expected an arrow" ], [ "q(1)[a:1->1]x", "position 13, expected the end" ], [ "q(1)[a:1->1,b:a->1]", "no vertex a" ],
               [ "q(1000000000000)", "limit" ], [ [ "q", [ 1, [ "v" ] ], [ 1, [ 1 ], [ 2 ], [ "a" ] ] ], "a quiver is a text" ] ] do
    ExpectError( { } -> FinQuiver( wrong[1] ), wrong[2] );
od;

# Some sets of morphisms of an infinite category are finite.
P := PathCategory( q );;
Expect( [ String( P.( "ab^3*b" ) ), IsFiniteCategory( P ), Length( MorphismsOfExternalHom( P.x, P.x ) ), IsHomSetInhabited( P.y, P.x ) ], [ "a*b^4: (x) -> (y)", false, 1, false ] );
ExpectError( { } -> MorphismsOfExternalHom( P.x, P.y ), "limit" );
ExpectError( { } -> IsLiftable( P.a, P.b ), "limit" );
ExpectError( { } -> P.( "b^10000000000" ), "limit on the arrows in a path" );
ExpectError( { } -> P.c, "no vertex, arrow or path c" );
ExpectError( { } -> P / [ [ P.a, P.b ] ], "relation 1 is no pair of parallel morphisms" );
ExpectError( { } -> MorphismConstructor( P.x, [ 2 ], P.y ), "no path" );
C := P / [ [ P.( "b^3" ), P.b ] ];;
Expect( [ counts( C ), P.( "ab^5" ) / C = C.ab, IsWellDefined( PresentedCategoryMorphism( C.y, [ 2, 2, 2 ], C.y ) ) ], [ [ [ 1, 3 ], [ 0, 3 ] ], true, false ] );
Expect( [ 1, 2, 2, 2 ] / C, C.ab );
Expect( counts( C / [ [ C.ab, C.a ] ] ), [ [ 1, 1 ], [ 0, 3 ] ] );

# Groups and monoids of known orders: the quaternions, PSL( 2, 7 ), S6, a trivial group, and a 0-Hecke monoid.
one := "id_o";;
Expect( counts( monoid( "ab", [ [ "a^4", one ], [ "a^2", "b^2" ], [ "aba", "b" ] ] ) ), [ [ 8 ] ] );
Expect( counts( monoid( "ab", [ [ "a^2", one ], [ "b^3", one ], [ "ababababababab", one ], [ "ababbababbababbababb", one ] ] ) ), [ [ 168 ] ] );
braids := [ [ "aba", "bab" ], [ "bcb", "cbc" ], [ "cdc", "dcd" ], [ "ded", "ede" ] ];;
Append( braids, List( [ "ac", "ad", "ae", "bd", "be", "ce" ], pair -> [ pair, Reversed( pair ) ] ) );
Expect( counts( monoid( "abcde", Concatenation( braids, List( "abcde", c -> [ [ c, c ], one ] ) ) ) ), [ [ 720 ] ] );
Expect( counts( monoid( "abcde", Concatenation( braids, List( "abcde", c -> [ [ c, c ], [ c ] ] ) ) ) ), [ [ 720 ] ] );
Expect( counts( monoid( "aAbB", [ [ "aA", one ], [ "Aa", one ], [ "bB", one ], [ "Bb", one ], [ "Aba", "bb" ], [ "Bab", "aa" ] ] ) ), [ [ 1 ] ] );
Expect( counts( monoid( "a", [ [ "a^1000", "a^10" ] ] ) ), [ [ 1000 ] ] );

# The limits, which can be changed.
usual := SearchLimit( "completion" );;
SetSearchLimit( "completion", 100000 );
ExpectError( { } -> monoid( "ab", [ [ "aba", "bab" ] ] ), "limit \"completion\"" );
SetSearchLimit( "completion", 1000 );
ExpectError( { } -> monoid( "a", [ [ "a^999", one ] ] ), "limit \"completion\"" );
SetSearchLimit( "completion", usual );
braid := monoid( "abc", [ [ "aba", "bab" ], [ "ab", "c" ] ] );;
Expect( [ braid.abaaba = braid.ababab, braid.ab = braid.ba ], [ true, false ] );
G := monoid( "a", [ [ "a^999", one ] ] );;
SetSearchLimit( "morphisms", 998 );
ExpectError( { } -> counts( G ), "limit \"morphisms\"" );
SetSearchLimit( "morphisms", 999 );
Expect( counts( G ), [ [ 999 ] ] );
ExpectError( { } -> SetSearchLimit( "rules", 5 ), "\"completion\" and \"morphisms\"" );

for cat in [ P, C, monoid( "st", [ [ "s^2", one ], [ "t^3", one ], [ "stst", one ] ] ), PathCategory( FinQuiver( "q(3)[a:1->2,b:2->3,c:1->3]" ) ) ] do
    ExpectLaws( cat, 1, 10 );
od;
