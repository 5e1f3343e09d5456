// The shipped plugins all together.
#include "tests/support/support.h"

#include <algorithm>
#include <filesystem>
extern "C" {
#include "cap/derive/derivation.h"
}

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

// They share names, and none may rely on the order in which they load.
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

// An installed Kan relies on this, and does not check them at each start.
TEST_F(ShippedPlugins, HaveFormulasWhoseSourcesAndRangesMeet) {
    for (const std::string &statement : loading_statements())
        ASSERT_EQ(output_of(statement), "");
    size_t checked = 0;
    for (size_t id = 0; id < kan_derivation_count(); id++) {
        const KanDerivation *derivation = kan_derivation_at(id);
        if (!derivation->formula || derivation->trusted || !derivation->file ||
            !g_str_has_prefix(derivation->file, "categories/"))
            continue;
        checked++;
        EXPECT_NE(kan_check_derivation_ends(derivation), KAN_ENDS_WRONG) << take_error() << "\n"
                                                                         << kan_derivation_text(derivation);
    }
    EXPECT_GT(checked, 500U);
}
