#include "tests/support/support.h"

#include <kan/data.h>
#include <kan/script.h>

namespace {

struct Evaluation {
    KanValue *value;
    std::string output;
};

Evaluation evaluate(const std::string &code) {
    kan_clear_error();
    testing::internal::CaptureStdout();
    KanValue *value = kan_run(code.c_str(), "test.g");
    return {value, testing::internal::GetCapturedStdout()};
}

} // namespace

std::string output_of(const std::string &code) {
    Evaluation evaluation = evaluate(code);
    if (evaluation.value == nullptr)
        ADD_FAILURE() << take_error() << "\nin: " << code;
    return evaluation.output;
}

std::string value_of(const std::string &code) {
    const char *text = kan_string_text(kan_to_string(evaluate(code).value));
    if (text != nullptr)
        return text;
    ADD_FAILURE() << take_error() << "\nin: " << code;
    return "";
}

std::string error_of(const std::string &code) {
    if (evaluate(code).value != nullptr)
        ADD_FAILURE() << "no error in: " << code;
    return take_error();
}
