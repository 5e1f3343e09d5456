#include "core/script/interpreter.h"
#include "tests/support/support.h"

#include <kan/data.h>

using Errors = KanTest;

namespace {

std::string failure(const std::string &code) {
    EXPECT_EQ(kan_run(code.c_str(), "s.g"), nullptr);
    return take_error();
}

std::string repeated(const std::string &part, size_t count) {
    std::string text;
    for (size_t i = 0; i < count; i++)
        text += part;
    return text;
}

KanValue *interrupt(const KanCall * /*call*/) {
    kan_interrupt();
    return kan_nothing();
}

} // namespace

TEST_F(Errors, ASyntaxErrorShowsItsLineAndRunsNothing) {
    EXPECT_EQ(failure("never := 1;\nx := [ 1, 2 );\n"),
              "s.g:2:13: syntax error: expected ']', but found ')'\n  x := [ 1, 2 );\n              ^");
    EXPECT_EQ(value_of("IsBound( never )"), "false");
}

TEST_F(Errors, CommonSlipsAreNamed) {
    const std::pair<const char *, const char *> slips[] = {
        {"if true then\n x := 1;\n od;", "'fi' for the 'if' in line 1"},
        {"f := function( ) x = 1; end;", "an assignment is written ':='"},
        {"x := 1.5;", "write a fraction"},
        {"1 != 2;", "is <>"},
        {"1 < 2 < 3;", "cannot be chained"},
        {"x := \"open\n;", "no closing quote"},
        {"x := 'ab';", "double quotes"},
        {"x := \u201Ca\u201D;", "U+201C"},
        {"break;", "only in a loop"},
        {"while true do x := function( ) continue; end; od;", "only in a loop"},
        {"return 1;", "only in a function"},
        {"f := function( a ) local a; end;", "has a variable a already"},
        {"f( 1 ) := 2;", "can be assigned to"},
        {"IsBound( 1 );", "IsBound takes a variable"},
        {"[ 1, 2, 3 .. 4 ];", "a range is"},
        {"x := ", "the text ends"},
        {"x := 1\ny := 2;", "expected ';'"},
        {"if 1 then fi;", "must be true or false"},
        {"true and 1;", "'and' needs true or false"},
        {"fail( );", "not a function"},
        {"x := Print( );", "Print returned no value"},
        {"( function( ) local v; return v; end )( );", "local variable v has no value"},
        {"two := { a, b } -> a; two( 1 );", "two takes 2 arguments, but got 1"},
        {"CallFuncList( Print, [ , 1 ] );", "hole at position 1"},
        {"Lenght( [ ] );", "did you mean Length?"},
        {"print( 1 );", "did you mean Print?"},
        {"x := True;", "did you mean true?"},
    };
    for (const auto &[code, message] : slips)
        EXPECT_TRUE(contains(failure(code), message));
}

TEST_F(Errors, ARunTimeErrorNamesItsLineAndTheCalls) {
    EXPECT_EQ(failure("inner := x ->\n Error( \"bad \", [ x ] );\nouter := function( )\n return List( [ 7 ], "
                      "inner );\nend;\nouter( );"),
              "s.g:2: bad [ 7 ]\n  called from s.g:4, in outer\n  called from s.g:6");
}

TEST_F(Errors, AnErrorInAFileThatIsReadNamesBothFiles) {
    std::string path = write_file("inner.g", "\n\n1 / 0;");
    std::string message = failure("Read( \"" + path + "\" );");
    EXPECT_EQ(message.find(path + ":3: "), 0U);
    EXPECT_TRUE(contains(message, "called from s.g:1"));
}

TEST_F(Errors, CanBeCaught) {
    EXPECT_EQ(value_of("[ CALL_WITH_CATCH( x -> x + 1, [ 1 ] ), CALL_WITH_CATCH( ReturnNothing, [ ] ), "
                       "CALL_WITH_CATCH( Error, [ \"no\" ] ) ]"),
              "[ [ true, 2 ], [ true ], [ false, \"no\" ] ]");
    EXPECT_EQ(kan_last_error(), nullptr);
}

TEST_F(Errors, AnInterruptStopsAnyLoopAndIsNotCaught) {
    ASSERT_TRUE(kan_define("PressControlC", kan_function("PressControlC", interrupt, 0, 0, nullptr)));
    for (const std::string loop :
         {"while true do od;", "repeat until false;", "for i in [ 1 .. 10^15 ] do od;"})
        EXPECT_TRUE(
            contains(failure("CALL_WITH_CATCH( function( ) PressControlC( ); " + loop + " end, [ ] );"),
                     "interrupted"));
}

TEST_F(Errors, NestingHasALimit) {
    for (const char *opener :
         {"[", "(", "-", "not ", "f(", "rec(a:=", "x->", "if true then ", "function() return "})
        EXPECT_TRUE(contains(failure(repeated(opener, 100000)), "limit on nesting")) << opener;
    for (const char *suffix : {"()", "[1]", ".a"})
        EXPECT_TRUE(contains(failure("x" + repeated(suffix, 100000)), "limit on nesting")) << suffix;
    EXPECT_EQ(value_of("Length( " + repeated("[", 990) + repeated("]", 990) + " )"), "1");
}

TEST_F(Errors, ChainsOfOperatorsHaveNoLimit) {
    EXPECT_EQ(value_of("0" + repeated("+1", 1000000)), "1000000");
    EXPECT_EQ(
        value_of("( n -> n" + repeated(" * 1", 5000) + " = 3" + repeated(" or Error( )", 5000) + " )( 3 )"),
        "true");
}

TEST_F(Errors, EndlessRecursionMeetsTheLimit) {
    std::string self = temporary_path("self.g");
    write_file("self.g", "Read( \"" + self + "\" );");
    for (const std::string &code :
         {std::string("f := n -> f( n + 1 ); f( 0 );"), std::string("f := n -> List( [ n ], f ); f( 0 );"),
          "f := n -> " + repeated("[", 900) + "f( n )" + repeated("]", 900) + "; f( 0 );",
          "Read( \"" + self + "\" );"}) {
        std::string message = failure(code);
        EXPECT_TRUE(contains(message, "limit on recursion depth"));
        EXPECT_LT(message.size(), 1000U);
    }
    EXPECT_EQ(
        value_of("f := function( n ) if n = 0 then return 0; fi; return f( n - 1 ) + 1; end; f( 5000 )"),
        "5000");
}

TEST_F(Errors, EveryBeginningOfAScriptIsUnfinishedOrRefusedCleanly) {
    const std::string script = "g := function( a, b... ) local c; c := rec( k := [ 1, 'x' .. \"s\\n\" ] ); "
                               "if a!.b![1] then c.k{[ 1 ]} := (1,2)(3,4); fi; return a( : o := \\+ ); end;";
    for (size_t length = 2; length < script.size() - 1; length++) {
        std::vector<char> exact(script.data(), script.data() + length);
        EXPECT_NE(kan_input_state(exact.data(), length), KAN_INPUT_FINISHED) << length;
    }
    EXPECT_EQ(kan_input_state(script.data(), script.size() - 1), KAN_INPUT_OPEN);
    EXPECT_EQ(kan_input_state(script.data(), script.size()), KAN_INPUT_FINISHED);
    EXPECT_EQ(kan_last_error(), nullptr);
}
