#include "tests/support/support.h"

#include <kan/plugin.h>

namespace {

// The message with which the program refuses a call.
std::string refusal(const std::vector<std::string> &arguments) {
    Outcome outcome = run_kan(arguments);
    EXPECT_EQ(outcome.status, 2) << outcome.err;
    EXPECT_EQ(outcome.out, "");
    return outcome.err;
}

std::string result(const std::vector<std::string> &arguments, const std::string &input = "") {
    Outcome outcome = run_kan(arguments, input);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.err, "");
    return outcome.out;
}

TEST(Program, ShowsItsVersionAndHelp) {
    EXPECT_TRUE(contains(result({"--version"}), "kan " KAN_VERSION));
    std::string overview = result({"--help"});
    EXPECT_EQ(refusal({}), overview);
    for (std::string command : {"report", "plan", "check", "run", "repl", "new", "list"}) {
        EXPECT_TRUE(contains(overview, "\n  " + command + " "));
        std::string help = result({command, "--help"});
        EXPECT_TRUE(contains(help, "Usage: kan " + command));
        EXPECT_TRUE(contains(help, "--plugin FILE"));
        EXPECT_EQ(result({"help", command}), help);
    }
}

TEST(Program, SaysWhatIsWrongWithACall) {
    EXPECT_TRUE(contains(refusal({"reprot"}), "did you mean report?"));
    EXPECT_TRUE(contains(refusal({"RUN"}), "did you mean run?"));
    EXPECT_TRUE(contains(refusal({"--verison"}), "did you mean --version?"));
    EXPECT_TRUE(contains(refusal({"run", "--plugins=x"}), "did you mean --plugin?"));
    EXPECT_TRUE(contains(refusal({"run", "--load"}), "--load"));
    EXPECT_TRUE(contains(refusal({"run"}), "give a script file"));
    EXPECT_TRUE(contains(refusal({"list"}), "an argument is missing"));
    EXPECT_TRUE(contains(refusal({"list", "operation"}), "did you mean operations?"));
    EXPECT_TRUE(contains(refusal({"list", "operations", "more"}), "unexpected argument 'more'"));
    EXPECT_TRUE(contains(refusal({write_file("script.g", "")}), "kan run "));
}

TEST(Run, TakesFilesInputAndCodeInOrder) {
    std::string first = write_file("first.g", "x := [ 1 ];");
    std::string second = write_file("second.g", "Add( x, 2 );");
    EXPECT_EQ(
        result({"--load", first, "run", "-e", "Add( x, 4 );", "-", "--load=" + second, "-e", "Print( x );"},
               "Add( x, 3 );"),
        "[ 1, 2, 3, 4 ]");
    EXPECT_EQ(result({"run", "-e", "Print( \"Čech\" );"}), "Čech");
    EXPECT_EQ(result({"run", "-e", "Print( 1 ); quit;", "-e", "Print( 2 );"}), "1");
}

TEST(Run, ShowsAValueOnlyWithoutASemicolon) {
    EXPECT_EQ(result({"run", "-e", "2^70"}), "1180591620717411303424\n");
    EXPECT_EQ(result({"run", "-e", "-1"}), "-1\n");
    EXPECT_EQ(result({"run", "-e", "2^70; "}), "");
    EXPECT_EQ(result({"run", "-e", ""}), "");
}

TEST(Run, TellsAFailedScriptFromAMissingOne) {
    std::string script = write_file("fails.g", "Print( 1 );\nError( \"no\" );\nPrint( 2 );");
    for (const Outcome &outcome : {run_kan({"run", script}), run_kan({"run", "--load", script, "-e", "3"})}) {
        EXPECT_EQ(outcome.status, 1);
        EXPECT_EQ(outcome.out, "1");
        EXPECT_TRUE(contains(outcome.err, "fails.g:2"));
        EXPECT_FALSE(contains(outcome.err, "\033"));
    }
    EXPECT_EQ(run_kan({"run", "-e", "x := ;"}).status, 1);
    EXPECT_TRUE(contains(refusal({"run", "absent.g"}), "absent.g"));
    EXPECT_TRUE(contains(refusal({"list", "operations", "--load", "absent.g"}), "absent.g"));
}

TEST(Run, FailsWhenItsOutputIsLost) {
    Outcome outcome = run_program({"sh", "-c", "\"$0\" run -e 7 >/dev/full", kan_program()});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.err, "No space left"));
}

TEST(List, PutsTheNameFirst) {
    EXPECT_TRUE(contains(result({"list", "operations"}), "\nKernelEmbedding  "));
    EXPECT_TRUE(contains(result({"list", "properties"}), "\nIsAbelianCategory  "));
    EXPECT_TRUE(contains(result({"list", "prepare-functions"}), "DirectSum"));
    std::string script = write_file("mine.g", "Mine := CreateCapCategory( \"My own\" );");
    std::string categories = result({"list", "categories", "--load", script});
    for (std::string name : {"MatrixCategory", "SkeletalFinSets", "Opposite", "Mine"})
        EXPECT_TRUE(contains(categories, "\n" + name + "  "));
}

TEST(New, PrintsCommandsThatWork) {
    const char *follow = "cd \"$1\" && \"$0\" new pointed-sets | sed -n 's/^  //p' | sh -e";
    Outcome outcome = run_program({"sh", "-c", follow, kan_program(), temporary_path("")});
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
    EXPECT_TRUE(contains(outcome.out, "PointedSets"));
    for (std::string file : {"BUILD", "README.md", "pointed-sets_test.cc"})
        EXPECT_FALSE(contains(read_file(temporary_path("pointed-sets/" + file)), "@name@"));
}

TEST(New, OverwritesNothingAndRefusesBadNames) {
    std::string precious = write_file("mine/mine.c", "precious");
    EXPECT_TRUE(contains(refusal({"new", temporary_path("mine")}), "exists already"));
    EXPECT_EQ(read_file(precious), "precious");
    for (std::string name : {"9lives", "a b", "a\"b", ".", ""})
        EXPECT_TRUE(contains(refusal({"new", name}), "cannot name a plugin"));
    EXPECT_TRUE(contains(refusal({"new", "list"}), "List is taken"));
    EXPECT_TRUE(contains(refusal({"new", "divisibility"}), "Divisibility is taken"));
    EXPECT_TRUE(contains(refusal({"new", temporary_path("no/such")}), "No such file"));
}

} // namespace
