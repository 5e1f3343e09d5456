#include "core/script/globals.h"
#include "tests/support/support.h"

#include <kan/data.h>
#include <kan/objects.h>

using Globals = KanTest;

namespace {

// A plugin that offers two names.
bool loaded = false;

KanTruth load(const char *name) {
    if (loaded || !g_str_has_prefix(name, "Offered"))
        return KAN_FALSE;
    loaded = true;
    KanDefinitions definitions = kan_begin_definitions();
    bool good = kan_define("OfferedOne", kan_int(1)) && kan_define("OfferedTwo", kan_int(2));
    kan_end_definitions(definitions, good);
    return good ? KAN_TRUE : KAN_FAILED;
}

void each_name(KanNameVisitor visit, void *data) {
    visit("OfferedOne", data);
    visit("OfferedTwo", data);
}

} // namespace

TEST_F(Globals, AScriptKeepsANameThatAPluginOffers) {
    static const KanAutoload hooks = {load, each_name, nullptr};
    kan_set_autoload(&hooks);
    EXPECT_TRUE(contains(error_of("OferedOne"), "did you mean OfferedOne?"));
    EXPECT_EQ(value_of("OfferedTwo := \"mine\"; OfferedTwo"), "mine");
    EXPECT_FALSE(loaded);
    EXPECT_EQ(value_of("[ OfferedOne, OfferedTwo ]"), "[ 1, \"mine\" ]");
    EXPECT_EQ(kan_global("OfferedTwo"), kan_int(2));
    EXPECT_EQ(value_of("OfferedTwo := 5; Unbind( OfferedTwo ); OfferedTwo"), "2");
    kan_set_autoload(nullptr);
}

TEST_F(Globals, AFailedPluginLeavesNoName) {
    output_of("Earlier := 1;");
    KanDefinitions outer = kan_begin_definitions();
    ASSERT_TRUE(kan_define("Earlier", kan_int(2)) &&
                kan_define("Colour", kan_new_attribute("Colour", nullptr)));
    KanDefinitions inner = kan_begin_definitions();
    ASSERT_TRUE(kan_define("OfAnotherPlugin", kan_int(3)));
    kan_end_definitions(inner, true);
    EXPECT_FALSE(kan_define("Print", kan_int(4)));
    kan_end_definitions(outer, false);
    EXPECT_TRUE(contains(take_error(), "Print is defined already"));
    EXPECT_EQ(value_of("[ IsBound( Colour ), IsBound( HasColour ), OfAnotherPlugin, Earlier ]"),
              "[ false, false, 3, 1 ]");
    EXPECT_EQ(kan_global("Earlier"), kan_int(1));
}

TEST_F(Globals, ReadOnlyNamesRefuseEveryChange) {
    output_of("BindGlobal( \"Fixed\", 1 );");
    for (const char *code : {"Fixed := 2;", "Unbind( Fixed );", "for Fixed in [ 2 ] do od;",
                             "BindGlobal( \"Fixed\", 2 );", "UnbindGlobal( \"Fixed\" );", "Print := 2;"})
        EXPECT_TRUE(contains(error_of(code), "read-only"));
    EXPECT_EQ(value_of("MakeReadWriteGlobal( \"Fixed\" ); Fixed := Fixed + 1; [ ValueGlobal( \"Fixed\" ), "
                       "IsReadOnlyGlobal( \"Fixed\" ) ]"),
              "[ 2, false ]");
    EXPECT_TRUE(contains(error_of("BindGlobal( \"Fixed\", 3 );"), "has a value already"));
}

TEST_F(Globals, ADeclaredFunctionWorksOnceItIsInstalled) {
    output_of("DeclareGlobalFunction( \"Cube\" ); early := [ Cube ];");
    EXPECT_TRUE(contains(error_of("Cube( 2 );"), "InstallGlobalFunction has not been called"));
    EXPECT_EQ(value_of("InstallGlobalFunction( Cube, x -> x^3 ); [ early[1]( 2 ), NameFunction( Cube ) ]"),
              "[ 8, \"Cube\" ]");
    EXPECT_TRUE(contains(error_of("InstallGlobalFunction( \"Cube\", IdFunc );"), "installed already"));
}

TEST_F(Globals, ADeclaredVariableBecomesItsValue) {
    EXPECT_EQ(
        value_of(R"(DeclareGlobalVariable( "Settings", "what it means" ); DeclareGlobalVariable( "Answer" );
                          early := Settings; InstallValue( Settings, rec( a := 1 ) ); InstallValue( Answer, 42 );
                          [ early.a, IsIdenticalObj( early, Settings ), Answer, IsReadOnlyGlobal( "Answer" ) ])"),
        "[ 1, true, 42, true ]");
    EXPECT_EQ(value_of("List( [ 1 .. 100 ], i -> rec( b := i ) ); Settings = rec( a := 1 )"), "true");
    EXPECT_TRUE(contains(error_of("InstallValue( Settings, [ ] );"), "has no value yet"));
}

TEST_F(Globals, FlushCachesRestoresFlushableValues) {
    output_of(R"(DeclareGlobalVariable( "Memo" ); InstallFlushableValue( Memo, [ [ 1 ] ] ); alias := Memo;
                 InstallMethod( FlushCaches, [ ], function( ) Print( "mine" ); TryNextMethod( ); end );)");
    for (int round = 0; round < 2; round++)
        EXPECT_EQ(output_of("Add( Memo[1], 2 ); Add( Memo, 3 ); FlushCaches( ); Print( alias );"),
                  "mine[ [ 1 ] ]");
}

TEST_F(Globals, ATableEntryNeedsExactlyOneFunction) {
    static const KanBuiltin table[] = {{"Nameless", nullptr, 0, 0, nullptr, nullptr}};
    EXPECT_FALSE(kan_define_functions(table, 1));
    EXPECT_TRUE(contains(take_error(), "exactly one"));
}
