#include "tests/support/support.h"

KanTest::KanTest() : scope_(kan_scope_open()) {
    kan_clear_error();
    kan_random_seed(1);
}

KanTest::~KanTest() {
    kan_scope_close(scope_, nullptr);
}

testing::AssertionResult contains(const std::string &text, const std::string &part) {
    if (text.find(part) != std::string::npos)
        return testing::AssertionSuccess() << "\"" << part << "\" is in:\n" << text;
    return testing::AssertionFailure() << "\"" << part << "\" is not in:\n" << text;
}

std::string take_error() {
    std::string message = kan_last_error() != nullptr ? kan_last_error()->message : "";
    kan_clear_error();
    return message;
}
