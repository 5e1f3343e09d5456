// What the suites share. A test runs at the root of the workspace, with Kan started.
#ifndef KAN_TESTS_SUPPORT_SUPPORT_H
#define KAN_TESTS_SUPPORT_SUPPORT_H

#include <algorithm>
#include <gtest/gtest.h>
#include <kan/value.h>
#include <string>
#include <vector>

// Opens a scope round each test, and starts it with no error recorded and the same random numbers.
// Name it after the suite: `using Lists = KanTest;` and `TEST_F(Lists, Grow)`.
class KanTest : public testing::Test {
protected:
    KanTest();
    ~KanTest() override;

private:
    KanScope scope_;
};

// EXPECT_TRUE(contains(text, "part")) shows both if it fails.
testing::AssertionResult contains(const std::string &text, const std::string &part);

// ---- Scripts, run in this process. Their global variables last from test to test. ----

// The message of the recorded error, which is cleared; empty if there is none.
std::string take_error();
// What the code prints. If the code fails, so does the test.
std::string output_of(const std::string &code);
// The value of the code's last expression, as Print shows it. If the code fails, so does the test.
std::string value_of(const std::string &code);
// The message with which the code fails. If it does not, the test fails.
std::string error_of(const std::string &code);

// ---- Files and processes ----

// A path in a folder that is this test program's own.
std::string temporary_path(const std::string &name);
// Writes the bytes to temporary_path(name), and returns that path.
std::string write_file(const std::string &name, const std::string &bytes);
std::string read_file(const std::string &path);

struct Outcome {
    int status; // the exit status, or 128 plus the number of the fatal signal
    std::string out;
    std::string err;
};

// The absolute path of the kan program, which the tests of core and logic do not have.
std::string kan_program();
// Both wait for the end of the process, which reads `input` as its standard input.
Outcome run_program(const std::vector<std::string> &command, const std::string &input = "");
Outcome run_kan(const std::vector<std::string> &arguments, const std::string &input = "");

#endif
