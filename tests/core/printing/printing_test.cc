#include "tests/support/support.h"

#include <kan/data.h>
#include <kan/script.h>

namespace {

using Printing = KanTest;

TEST_F(Printing, BuiltinValues) {
    EXPECT_EQ(
        output_of(
            R"(Print( [ 1,, "a\n\"", 'x', '\'', [ ], "", [ 1 .. 3 ], [ 9, 7 .. 1 ], -1/2, -infinity, fail ], "a\tb" );)"),
        R"([ 1,, "a\n\"", 'x', '\'', [  ], "", [ 1 .. 3 ], [ 9, 7 .. 1 ], -1/2, -infinity, fail ])"
        "a\tb");
    EXPECT_EQ(output_of(R"gap(r := rec( b := [ rec( c := 1 ) ], ("a b") := "x" );; View( r, "s" );)gap"),
              R"gap(rec( ("a b") := "x", b := [ rec( c := 1 ) ] )"s")gap");
    EXPECT_EQ(output_of("Print( r );"), "rec(\n  (\"a b\") := \"x\",\n  b := [ rec(\n          c := 1 ) ] )");
    EXPECT_EQ(value_of("String( [ [ ],, rec( a := 1 ) ] )"), "[ [ ], , rec( a := 1 ) ]");
    EXPECT_EQ(output_of("Display( [ [ 1, 2 ], [ 3, -40 ] ] ); Display( \"s\" );"),
              "[ [    1,    2 ],\n  [    3,  -40 ] ]\ns\n");
}

TEST_F(Printing, LongLinesAreNotBroken) {
    EXPECT_EQ(output_of("Print( 10^300 );"), "1" + std::string(300, '0'));
}

TEST_F(Printing, CyclesPrintFinitely) {
    EXPECT_EQ(value_of("l := [ 1 ];; l[2] := [ l ];; l"), "[ 1, [ ~ ] ]");
    EXPECT_EQ(value_of("r := rec( a := [ 0, [ ] ] );; Add( r.a[2], r.a[2] ); ViewString( r )"),
              "rec( a := [ 0, [ ~.a[2] ] ] )");
    EXPECT_EQ(value_of("s := [ 1 ];; [ s, s ]"), "[ [ 1 ], [ 1 ] ]");
    EXPECT_EQ(value_of(R"(
        IsKnot := NewCategory( "IsKnot", IsComponentObjectRep );;
        InstallMethod( PrintObj, [ IsKnot ], function( k ) Print( "knot of ", k!.parts ); end );
        knot := Objectify( NewType( NewFamily( "knots" ), IsKnot ), rec( parts := [ ] ) );; Add( knot!.parts, knot ); knot)"),
              "knot of [ ~ ]");
}

std::string shown_with(const std::string &operation, const std::string &method) {
    return output_of(R"(IsThing := NewCategory( "IsThing", IsAttributeStoringRep );;
        thing := Objectify( NewType( NewFamily( "things" ), IsThing ), rec( ) );;
        InstallMethod( )" +
                     operation + ", " + method + R"( );
        Print( thing, String( thing ), ViewString( [ thing ] ), DisplayString( thing ) );
        PrintObjTo( thing, OutputTextString( "", true ) ); ViewObj( thing ); Display( thing );)");
}

TEST_F(Printing, OneMethodServesAllOperations) {
    EXPECT_EQ(shown_with("String", "[ IsThing ], t -> \"T\""), "TT[ T ]T\nTT\n");
    EXPECT_EQ(shown_with("PrintObj", "[ IsThing ], function( t ) Print( \"T\" ); end"), "TT[ T ]T\nTT\n");
    EXPECT_EQ(
        shown_with("PrintObjTo", "[ IsThing, IsOutputStream ], function( t, s ) PrintTo( s, \"T\" ); end"),
        "TT[ T ]T\nTT\n");
    EXPECT_EQ(shown_with("ViewString", "[ IsThing ], t -> \"V\""),
              "<object><object>[ V ]<object>\nV<object>\n");
    EXPECT_EQ(shown_with("Display", "[ IsThing ], function( t ) Print( \"D\" ); end"),
              "<object><object>[ <object> ]D<object>D");
    EXPECT_EQ(value_of("SetName( thing, \"it\" ); [ thing, String( thing ) ]"), "[ it, \"it\" ]");
}

TEST_F(Printing, AFailingMethodGivesTheOutputBack) {
    KanStream *before = kan_output();
    KanValue *broken = kan_run(R"(IsBroken := NewCategory( "IsBroken", IsComponentObjectRep );;
        InstallMethod( ViewString, [ IsBroken ], b -> 7 );
        Objectify( NewType( NewFamily( "broken" ), IsBroken ), rec( ) ))",
                               "test");
    EXPECT_EQ(kan_view_string(broken), nullptr);
    EXPECT_TRUE(contains(take_error(), "the result of ViewString: expected a string"));
    EXPECT_EQ(kan_output(), before);
}

TEST_F(Printing, FormatCharactersAreDropped) {
    EXPECT_EQ(output_of(R"(Print( "\>a\<\c\n" );)"), "a\n");
    EXPECT_EQ(value_of(R"([ CleanedString( "\>a\n\<b" ), String( "\>" ) ])"), R"([ "ab", "\>" ])");
}

TEST_F(Printing, StreamsStayOpenUntilClosed) {
    std::string path = write_file("stream.txt", "old");
    output_of("out := OutputTextFile( \"" + path +
              "\", false );; PrintTo( out, 1 ); PrintTo( out, 2 ); ViewObjTo( \"s\", out ); "
              "DisplayObjTo( 3, out ); WriteLine( out, \"w\" );; CloseStream( out ); AppendTo( \"" +
              path + "\", [ 4 ] );");
    EXPECT_EQ(read_file(path), "12\"s\"3\nw\n[ 4 ]");
    EXPECT_TRUE(contains(error_of("PrintTo( out, 5 )"), "closed"));
    EXPECT_TRUE(contains(error_of("PrintTo( \"" + path + "/inside\", 5 )"), path));
    EXPECT_EQ(value_of("s := \"a\";; out := OutputTextString( s, true );; PrintTo( out, s, [ s ] ); s"),
              "aa[ \"aa[ \" ]");
}

TEST_F(Printing, DescriptionsAreShort) {
    EXPECT_STREQ(kan_describe(kan_int(7)), "the integer 7");
    EXPECT_STREQ(kan_describe(kan_power(kan_int(2), kan_int(999))), "an integer of 1000 bits");
    EXPECT_STREQ(kan_describe(KAN_LIST(kan_fail())), "a list of length 1");
    EXPECT_STREQ(kan_describe(kan_string(std::string(99, 'x').c_str())), "a string of length 99");
}

} // namespace
