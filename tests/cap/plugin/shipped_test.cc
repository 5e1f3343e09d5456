// Shipped plugins share names, and none may rely on the order in which they load.
#include "tests/support/support.h"

#include <algorithm>
#include <filesystem>

namespace {

std::vector<std::string> loading_statements() {
    std::vector<std::string> statements;
    for (const auto &entry : std::filesystem::directory_iterator("categories"))
        if (entry.path().extension() == ".so")
            statements.push_back("LoadPlugin( \"" + entry.path().string() + "\" );");
    std::sort(statements.begin(), statements.end());
    return statements;
}

using ShippedPlugins = KanTest;

} // namespace

TEST_F(ShippedPlugins, LoadWithAnyOneFirstAndTheOthersAfterIt) {
    std::vector<std::string> statements = loading_statements();
    ASSERT_GE(statements.size(), 20U);
    for (const std::string &first : loading_statements()) {
        std::string script = first;
        std::reverse(statements.begin(), statements.end());
        for (const std::string &statement : statements)
            script += statement;
        const Outcome outcome = run_kan({"run", "-e", script});
        EXPECT_EQ(outcome.status, 0) << first << "\n" << outcome.err;
    }
}
