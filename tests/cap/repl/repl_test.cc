#include "tests/support/support.h"

#include <csignal>
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

namespace {

// `kan repl` on a terminal of its own.
class Terminal {
public:
    Terminal() {
        std::string program = kan_program();
        std::string state = temporary_path("state");
        winsize size = {24, 200, 0, 0};
        child_ = forkpty(&descriptor_, nullptr, nullptr, &size);
        if (child_ == 0) {
            setenv("XDG_STATE_HOME", state.c_str(), 1);
            setenv("TERM", "dumb", 1);
            execl(program.c_str(), "kan", "repl", nullptr);
            _exit(127);
        }
    }
    Terminal(const Terminal &) = delete;
    Terminal &operator=(const Terminal &) = delete;
    ~Terminal() {
        if (child_ > 0) {
            kill(child_, SIGKILL);
            waitpid(child_, nullptr, 0);
        }
        close(descriptor_);
    }

    void press(const std::string &keys) const {
        EXPECT_EQ(write(descriptor_, keys.data(), keys.size()), static_cast<ssize_t>(keys.size()));
    }

    // Waits until the editor reads keys one by one, then types them.
    void type(const std::string &keys, const std::string &prompt = "kan> ") {
        EXPECT_TRUE(shows(prompt));
        termios modes = {};
        for (int waited = 0;
             waited < patience && tcgetattr(descriptor_, &modes) == 0 && (modes.c_lflag & ICANON) != 0;
             waited++)
            usleep(1000);
        press(keys);
    }

    testing::AssertionResult shows(const std::string &text, int milliseconds = patience) {
        while (screen_.find(text) == std::string::npos) {
            char bytes[256];
            pollfd waiting = {descriptor_, POLLIN, 0};
            ssize_t count = poll(&waiting, 1, milliseconds) > 0 ? read(descriptor_, bytes, sizeof bytes) : 0;
            if (count <= 0)
                return contains(screen_, text);
            screen_.append(bytes, static_cast<size_t>(count));
        }
        screen_.erase(0, screen_.find(text) + text.size());
        return testing::AssertionSuccess();
    }

private:
    static constexpr int patience = 20000; // milliseconds
    int descriptor_ = -1;
    pid_t child_ = -1;
    std::string screen_;
};

} // namespace

TEST(Repl, OnAPipeShowsValuesAndOutlivesErrors) {
    Outcome outcome =
        run_kan({"repl"}, "x := 6;\ny := 7;;\n1 / 0;\n) ;\nx * y;\r\nlast + 1;\n\"text\";\nquit;\nx;\n");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, "6\n42\n43\n\"text\"\n");
    EXPECT_TRUE(contains(outcome.err, "division by zero"));
    EXPECT_TRUE(contains(outcome.err, "syntax error"));
}

TEST(Repl, AStatementMaySpanLines) {
    Outcome outcome = run_kan(
        {"repl"}, "f := function( n )\n  # twice\n  return 2 * n;\nend;;\nf( 1 )\n  + 3;\nf( 4 )\nf( 5 )");
    EXPECT_EQ(outcome.out, "5\n8\n10\n");
    EXPECT_EQ(outcome.err, "");
    EXPECT_TRUE(contains(run_kan({"repl"}, "[ 1,\n").err, "the text ends"));
}

TEST(Repl, CompletesNames) {
    Terminal terminal;
    terminal.type("a_long_name := 111;;\n");
    terminal.type("a_lo\t * Size( SymmetricG\t( 3 ) )\n");
    EXPECT_TRUE(terminal.shows("666"));
    terminal.type("KernelE\t\t");
    EXPECT_TRUE(terminal.shows("KernelEmbeddingWithGivenKernelObject"));
}

TEST(Repl, RemembersLinesOfAnEarlierRun) {
    {
        Terminal first;
        first.type("1234 * 2;\n");
        EXPECT_TRUE(first.shows("2468"));
    }
    Terminal second;
    second.type("\x10\n");
    EXPECT_TRUE(second.shows("2468"));
}

TEST(Repl, ControlCStopsAComputationAndKeepsTheVariables) {
    Terminal terminal;
    terminal.type("kept := 50;; Print( kept + 1, \"\\n\" ); while true do od;\n");
    ASSERT_TRUE(terminal.shows("51"));
    terminal.press("\x03");
    EXPECT_TRUE(terminal.shows("interrupted"));
    terminal.type("[ kept *\n");
    terminal.type("3 ];\n", "   > ");
    EXPECT_TRUE(terminal.shows("[ 150 ]"));
}

TEST(Repl, ControlCAtThePromptDropsTheInput) {
    Terminal terminal;
    terminal.type("[ 1,\n");
    terminal.type("dropped", "   > ");
    ASSERT_TRUE(terminal.shows("dropped"));
    // The signal must find the editor waiting for a key, which it does not announce.
    for (int tries = 0; tries < 20 && !terminal.shows("kan> ", tries == 0 ? 0 : 1000); tries++)
        terminal.press("\x03");
    terminal.type("11 * 11;\n", "");
    EXPECT_TRUE(terminal.shows("121"));
}
