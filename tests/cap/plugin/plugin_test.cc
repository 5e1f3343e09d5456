#include "tests/support/support.h"

#include <kan/kan.h>
#include <sys/stat.h>

namespace {

using Plugins = KanTest;

constexpr const char *folder = "tests/cap/plugin/plugins";

std::string plugin(const std::string &name) {
    return folder + ("/" + name) + ".so";
}

// The one line with which the program refuses a plugin.
std::string refusal(const std::string &path) {
    Outcome outcome = run_kan({"run", "--plugin", path, "-e", "Print( 1 );"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_EQ(outcome.out, "");
    EXPECT_TRUE(contains(outcome.err, "cannot load the plugin " + path + ": "));
    EXPECT_EQ(outcome.err.find('\n'), outcome.err.size() - 1) << outcome.err;
    return outcome.err;
}

Outcome with_search_path(const std::string &code) {
    return run_program(
        {"env", std::string("KAN_PLUGIN_PATH=/nowhere::") + folder, kan_program(), "run", "-e", code});
}

TEST_F(Plugins, LoadOnceByAnyPath) {
    ASSERT_TRUE(kan_load_plugin(plugin("greeting").c_str())) << take_error();
    ASSERT_TRUE(kan_load_plugin(("./" + plugin("greeting")).c_str()));
    EXPECT_EQ(value_of("LoadPlugin( \"" + plugin("greeting") + "\" ); [ Greeting, GreetingSetups( ) ]"),
              "[ \"hello\", 1 ]");
}

TEST_F(Plugins, ShippedOneComputesWhatItNeverWrote) {
    ASSERT_TRUE(kan_load_plugin("categories/divisibility.so")) << take_error();
    EXPECT_EQ(value_of(R"("PostCompose" in ListPrimitivelyInstalledOperationsOfCategory( Divisibility ))"),
              "false");
    KanCategory *cat = kan_as_category(kan_global("Divisibility"));
    KanList *factors = KAN_LIST(kan_object(cat, kan_int(12)), kan_object(cat, kan_int(18)));
    KanMorphism *projection = kan_projection_in_factor_of_direct_product(cat, factors, 2);
    KanMorphism *composite =
        kan_post_compose(cat, kan_identity_morphism(cat, kan_range(projection)), projection);
    EXPECT_EQ(kan_equal(kan_datum(kan_source(composite)), kan_int(6)), KAN_TRUE) << take_error();
}

TEST_F(Plugins, LoadWhenANameIsUsed) {
    EXPECT_EQ(with_search_path("Print( Greeting );").out, "hello");
    EXPECT_EQ(with_search_path("Print( HasMood( 1 ) );").out, "false");
    EXPECT_TRUE(contains(with_search_path("Greting").err, "did you mean Greeting?"));
    EXPECT_EQ(run_kan({"run", "-e", "Greeting"}).status, 1);
}

TEST_F(Plugins, AnswerLoadPackage) {
    Outcome outcome =
        with_search_path(R"(List( [ "CAP", "greetings", "Nothing" ], p -> LoadPackage( p, false ) ))");
    EXPECT_EQ(outcome.out, "[ true, true, fail ]\n") << outcome.err;
    EXPECT_EQ(value_of("LoadPackage( \"LinearAlgebraForCAP\" )"), "true");
    EXPECT_TRUE(contains(error_of("LoadPackage( 7 );"), "string"));
}

TEST_F(Plugins, ACopyTakesThePlaceOfTheShippedOne) {
    std::string copy = write_file("copy.so", read_file("categories/finite_sets.so"));
    Outcome outcome = run_kan({"run", "--plugin", copy, "-e", "LoadPackage( \"FinSetsForCAP\" )"});
    EXPECT_EQ(outcome.out, "true\n") << outcome.err;
}

TEST_F(Plugins, EachFaultHasItsMessage) {
    EXPECT_TRUE(contains(refusal("absent.so"), "No such file"));
    EXPECT_TRUE(contains(refusal(folder), "a folder"));
    EXPECT_TRUE(contains(refusal(write_file("source.c", std::string(200, ';'))), "not a shared object"));
    EXPECT_TRUE(contains(refusal(write_file("empty.so", "")), "not a shared object"));
    EXPECT_TRUE(contains(refusal(plugin("no_entry")), "no entry point"));
    EXPECT_TRUE(contains(refusal(plugin("other_abi")), "ABI version 99, but this Kan has 1"));
    EXPECT_TRUE(contains(refusal(plugin("unresolved")), "undefined symbol: kan_of_a_later_release"));
    EXPECT_TRUE(contains(refusal(plugin("silent")), "returned false"));
    EXPECT_TRUE(contains(refusal(plugin("forgetful")), "Forgotten, but does not define it"));
    EXPECT_TRUE(contains(refusal(plugin("half")), "the other half is missing"));
}

TEST_F(Plugins, APipeIsRefusedWithoutWaiting) {
    std::string pipe = temporary_path("pipe.so");
    ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
    EXPECT_TRUE(contains(refusal(pipe), "not a shared object"));
}

TEST_F(Plugins, AFaultyOneOnThePathIsNamedWhenNeeded) {
    Outcome outcome = with_search_path("FromTheFuture");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.err, "other_abi.so: it was built for ABI version 99"));
}

TEST_F(Plugins, ForeignAndTruncatedFilesAreRefused) {
    std::string bytes = read_file(plugin("greeting"));
    for (size_t length = 0; length < bytes.size(); length += 1 + bytes.size() / 200) {
        EXPECT_FALSE(kan_load_plugin(write_file("cut.so", bytes.substr(0, length)).c_str())) << length;
        EXPECT_TRUE(contains(take_error(), length < 64 ? "not a shared object" : "cut short"));
    }
    const size_t machine_field = 18;
    bytes[machine_field] ^= 1;
    EXPECT_FALSE(kan_load_plugin(write_file("foreign.so", bytes).c_str()));
    EXPECT_TRUE(contains(take_error(), "another kind of machine"));
    EXPECT_FALSE(kan_load_plugin(nullptr));
}

TEST_F(Plugins, AFailureLeavesNothingRegistered) {
    for (int attempt = 0; attempt < 2; attempt++) {
        ASSERT_FALSE(kan_load_plugin(plugin("half").c_str()));
        EXPECT_EQ(kan_last_error()->code, KAN_ERROR_PLUGIN);
        EXPECT_TRUE(contains(take_error(), "the other half is missing"));
    }
    EXPECT_EQ(value_of("[ IsBound( HalfName ), IsBound( HalfOperation ), IsBound( AddHalfOperation ) ]"),
              "[ false, false, false ]");
    EXPECT_EQ(kan_op("HalfOperation"), nullptr);
    EXPECT_FALSE(kan_set_category_property(kan_category("C"), "IsHalfCategory"));
    EXPECT_TRUE(contains(error_of("Size( 5 );"), "method"));
    EXPECT_FALSE(kan_has_filter(kan_int(5), kan_filter_named("IsFinite")));
    EXPECT_EQ(kan_prepare("HalfPrepare", kan_category("C"), kan_global("IdFunc")), nullptr);
    EXPECT_EQ(value_of(R"(C := CreateCapCategory( "C" );
                          AddIdentityMorphism( C, ReturnFail );
                          before := CanCompute( C, "TerminalObject" );
                          AddTerminalObject( C, ReturnFail );
                          [ before, CanCompute( C, "InitialObject" ) ])"),
              "[ false, false ]");
    // The plugin that it needed on the way is whole.
    EXPECT_EQ(value_of("CanCompute( MatrixCategory( Rationals ), \"AssociatorLeftToRight\" )"), "true");
}

} // namespace
