#include "core/script/interpreter.h"
#include "tests/support/support.h"

#include <kan/data.h>

using Language = KanTest;

TEST_F(Language, OperatorsBindAsInGap) {
    EXPECT_EQ(value_of("[ 1 + 2 * 3, -2^2, 2^-1, 7 - 2 - 1, 12 / 2 / 3, -7 mod 3, 2 * -3, - - 4, +5 ]"),
              "[ 7, -4, 1/2, 4, 2, 2, -6, 4, 5 ]");
    EXPECT_EQ(value_of("[ not 1 = 2, true or false and false, not true or true, 1 + 1 in [ 2 ] ]"),
              "[ true, true, true, true ]");
    EXPECT_EQ(value_of("[ 1/2 <= 1/2, 1/2 >= 1, \"b\" > \"a\", [ 1 ] <> [ 1 ] ]"),
              "[ true, false, true, false ]");
}

TEST_F(Language, SmallIntegersOverflowIntoLargeOnes) {
    EXPECT_EQ(value_of("top := 2^62 - 1; [ top + 1 = 2^62, -top - 2 = -2^62 - 1, top * top = top^2, 2^31 * "
                       "2^31 = 2^62 ]"),
              "[ true, true, true, true ]");
}

TEST_F(Language, EvaluatesLeftToRightAndOnlyWhatIsNeeded) {
    EXPECT_EQ(output_of(R"(say := function( x ) Print( x ); return x; end;
                           say( [ [ ] ] )[ say( 1 ) ][ say( 2 ) ] := [ say( 3 ) + say( 4 ), rec( a := say( 5 ) ) ];
                           say( false ) and say( 6 ); say( true ) or say( 7 );)"),
              "[ [  ] ]12345falsetrue");
}

TEST_F(Language, AnArgumentOutlivesALaterAssignmentToItsVariable) {
    EXPECT_EQ(
        value_of("v := [ 1 ]; reset := function( ) v := 0; return [ 2 ]; end; Concatenation( v, reset( ) )"),
        "[ 1, 2 ]");
}

TEST_F(Language, Literals) {
    EXPECT_EQ(value_of(R"(List( "a\n\"\\\101\0x42'", IntChar ))"), "[ 97, 10, 34, 92, 65, 66, 39 ]");
    EXPECT_EQ(value_of("[ '\\'', 'x' ] = \"'x\""), "true");
    EXPECT_EQ(value_of("\"\"\"a\\n\"\nb\"\"\""), "a\\n\"\nb");
    EXPECT_EQ(value_of("[ \"a\\\nb\", 12\\\n34 ]"), "[ \"ab\", 1234 ]");
    EXPECT_EQ(value_of("[ [ , 2, , 4, ], [ 1, 3 .. 5 ] = [ 1, 3, 5 ], [ 1..0 ] = [ ] ]"),
              "[ [ , 2,, 4 ], true, true ]");
    EXPECT_EQ(value_of("fresh := { } -> \"a\"; Add( fresh( ), 'b' ); fresh( )"), "a");
}

TEST_F(Language, NamesMayBeEscapedOrBeginWithDigits) {
    EXPECT_EQ(
        value_of(R"(2nd := 5; a\ b := 6; \if := 7; [ \+( 2nd, a\ b ), \[\]( [ \if ], 1 ), \in( 1, [ ] ) ])"),
        "[ 11, 7, false ]");
}

TEST_F(Language, BranchesAndLoops) {
    EXPECT_EQ(output_of(R"(for i in [ 1 .. 9 ] do
                               if i = 2 then continue; elif i = 5 then break; elif i = 3 then Print( "c" );
                               else Print( i ); fi;
                           od;
                           while i > 3 do i := i - 1; Print( "w" ); od;
                           repeat i := i + 1; if i < 9 then continue; fi; Print( "never" ); until i = 6;
                           for x in [ 7, , 8 ] do Print( x ); od; Print( i );)"),
              "1c4ww786");
}

TEST_F(Language, ALoopDoesNotBuildItsRangeAndSeesAGrowingList) {
    EXPECT_EQ(output_of("l := [ 1 .. 3 ]; for i in l do l[3] := 7; Print( i ); od;"), "127");
    EXPECT_EQ(value_of("for i in [ 1 .. 10^15 ] do if i = 3 then break; fi; od; i"), "3");
    EXPECT_EQ(value_of("l := [ 1 ]; for i in l do if i < 4 then Add( l, i + 1 ); fi; od; l"),
              "[ 1, 2, 3, 4 ]");
    EXPECT_EQ(value_of("( function( l ) local s, i; s := 0; for i in l do l := 0; s := s + i; od; return s; "
                       "end )( [ 1, 2 ] )"),
              "3");
}

TEST_F(Language, ClosuresShareTheirVariables) {
    EXPECT_EQ(value_of(R"(counter := function( n ) local unused, step;
                              step := 1;
                              return [ function( ) n := n + step; end, { } -> { } -> n ];
                          end;
                          a := counter( 0 ); b := counter( 10 ); a[1]( ); a[1]( ); b[1]( );
                          [ a[2]( )( ), b[2]( )( ), ( x -> y -> x -> [ x, y ] )( 1 )( 2 )( 3 ) ])"),
              "[ 2, 11, [ 3, 2 ] ]");
}

TEST_F(Language, VariadicFunctions) {
    EXPECT_EQ(value_of(R"([ ( function( arg ) return arg; end )( 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 ),
                            ( { a, b... } -> b )( 1 ), CallFuncList( { a, b... } -> b, [ 1 .. 3 ] ) ])"),
              "[ [ 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 ], [  ], [ 2, 3 ] ]");
}

TEST_F(Language, RecordsAndEntries) {
    EXPECT_EQ(
        value_of(R"(r := rec( a := 1, ( "b c" ) := 2, 3 := rec( 4 := 5 ) ); r.( "d" ) := r.3.4; Unbind( r.a );
                          [ r.d, r.( "b c" ), IsBound( r.a ), IsBound( r.( 3 ) ) ])"),
        "[ 5, 2, false, true ]");
    EXPECT_EQ(value_of("m := [ [ 1, 2 ], [ 3, 4 ] ]; m[2, 1] := 9; Unbind( m[1][2] ); [ m, IsBound( m[1, 2] "
                       "), m[2, 2] ]"),
              "[ [ [ 1 ], [ 9, 4 ] ], false, 4 ]");
}

TEST_F(Language, SelectorsReachThroughSublists) {
    output_of("m := [ [ 1, 2, 3 ], [ 4, 5, 6 ], [ 7, 8, 9 ] ];");
    EXPECT_EQ(value_of("[ m{[ 1, 3 ]}{[ 2, 3 ]}, m{[ 1, 3 ]}[2], ( m{[ 1, 3 ]} )[2] ]"),
              "[ [ [ 2, 3 ], [ 8, 9 ] ], [ 2, 8 ], [ 7, 8, 9 ] ]");
    EXPECT_EQ(value_of("m{[ 1, 2 ]}[1] := [ 0, 0 ]; m[3]{[ 1, 2 ]} := [ -1, -2 ]; m"),
              "[ [ 0, 2, 3 ], [ 0, 5, 6 ], [ -1, -2, 9 ] ]");
    EXPECT_TRUE(contains(error_of("m{[ 1, 2 ]}[1] := [ 0 ];"), "2 places, but 1 values"));
}

TEST_F(Language, ComponentsAndSlots) {
    EXPECT_EQ(value_of(R"(family := NewFamily( "parts" );
                          c := Objectify( NewType( family, IsComponentObjectRep ), rec( a := 1 ) );
                          p := Objectify( NewType( family, IsPositionalObjectRep ), [ 2 ] );
                          c!.( "b" ) := p![1]; p![3] := c!.a; Unbind( c!.a ); Unbind( p![1] );
                          [ c!.b, p![3], IsBound( c!.a ), IsBound( p![1] ) ])"),
              "[ 2, 1, false, false ]");
    EXPECT_TRUE(contains(error_of("p![2]"), "no entry ![2]"));
    EXPECT_TRUE(contains(error_of("p![0] := 1;"), "count from 1"));
}

TEST_F(Language, OptionsReachInnerCallsButNotArguments) {
    EXPECT_EQ(
        value_of(
            R"(get := { } -> List( [ "a", "b" ], ValueOption ); outer := x -> [ x, get( ), get( : a := 3 ) ];
                          [ outer( get( ) : a := 1, b ), get( ) ])"),
        "[ [ [ fail, fail ], [ 1, true ], [ 3, true ] ], [ fail, fail ] ]");
    error_of("Error( : a := 1 );");
    EXPECT_EQ(kan_call_option("a"), nullptr);
}

TEST_F(Language, AssertionsRunUpToTheLevel) {
    EXPECT_EQ(output_of("Assert( 1, Error( ) ); Assert( 0, true, Error( ) );"), "");
    EXPECT_TRUE(
        contains(error_of("SetAssertionLevel( 1 ); Assert( 1, 1 = 2, \"no\" );"), "assertion failure: no"));
    output_of("SetAssertionLevel( 0 );");
}

TEST_F(Language, QuitEndsAFileAndQUITEndsAll) {
    std::string stops = write_file("stops.g", "Print( 1 ); quit; this is not read");
    std::string ends = write_file("ends.g", "Print( 3 ); if true then QUIT; fi; Print( 4 );");
    EXPECT_EQ(output_of("Read( \"" + stops + "\" ); Print( 2 );"), "12");
    EXPECT_FALSE(kan_script_has_quit());
    EXPECT_EQ(output_of("CALL_WITH_CATCH( Read, [ \"" + ends + "\" ] ); Print( 5 );"), "3");
    EXPECT_TRUE(kan_script_has_quit());
}

TEST_F(Language, FunctionsTellOfThemselves) {
    KanValue *function = kan_run(
        "named := function( a, b... ) local c; c := x -> Sum( x ) + a; return Length( c( b ) ); end; named",
        "test");
    EXPECT_STREQ(kan_string_text(kan_to_string(kan_script_function_globals(function))),
                 "[ \"Sum\", \"Length\" ]");
    EXPECT_EQ(value_of("[ NameFunction( named ), NumberArgumentsFunction( named ), x -> x + 1 ]"),
              "[ \"named\", -2, x -> x + 1 ]");
    EXPECT_EQ(value_of("ViewString( named )"), "function( a, b... ) ... end");
}

TEST_F(Language, ClosuresAndTheirCodeAreReclaimed) {
    const char *code =
        "( function( ) local f, i; for i in [ 1 .. 100 ] do f := x -> [ f, i, \"text\" ]; od; end )( );";
    output_of(code);
    kan_collect();
    size_t before = kan_live_values();
    KanScope scope = kan_scope_open();
    ASSERT_NE(kan_run(code, "test"), nullptr);
    kan_scope_close(scope, nullptr);
    kan_collect();
    EXPECT_EQ(kan_live_values(), before);
}
