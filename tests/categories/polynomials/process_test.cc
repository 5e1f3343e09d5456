#include "tests/support/support.h"

#include <kan/kan.h>

#include <chrono>
#include <thread>

namespace {

const char *const QUESTION =
    R"(NrRows( SyzygiesOfRows( HomalgMatrix( "[ x, y ]", 2, 1, GF( 5 ) * "x,y" ) ) ))";

class SingularProcess : public KanTest {
protected:
    // A child that works is kept, so each mishap comes before the real program's first answer.
    std::string error_with(const char *program, const char *mishap) {
        g_setenv("KAN_SINGULAR", program, true);
        g_setenv("MISHAP", mishap, true);
        std::string error = error_of(QUESTION);
        g_unsetenv("KAN_SINGULAR");
        return error;
    }
};

TEST_F(SingularProcess, AMishapIsAnErrorAndTheNextCallWorks) {
    const char *stand_in = "tests/categories/polynomials/data/singular";
    EXPECT_TRUE(contains(error_with("./no-such-program", ""), "singular-ui"));
    EXPECT_TRUE(contains(error_with(stand_in, "error"), "something is amiss"));
    EXPECT_TRUE(contains(error_with(stand_in, "death"), "no more memory"));
    EXPECT_TRUE(contains(error_with(stand_in, "nonsense"), "cannot be read"));
    EXPECT_TRUE(contains(error_with(stand_in, "degree"), "the limit on an exponent"));

    std::thread ctrl_c([] {
        std::this_thread::sleep_for(std::chrono::milliseconds(200));
        kan_interrupt();
    });
    EXPECT_TRUE(contains(error_with(stand_in, "silence"), "interrupt"));
    ctrl_c.join();

    EXPECT_EQ(value_of(QUESTION), "1");
}

} // namespace
