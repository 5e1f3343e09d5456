#include "tests/support/support.h"

using Help = KanTest;

TEST_F(Help, GivesAnOperationsSignatureMeaningAndExample) {
    const Outcome outcome = run_kan({"help", "KernelLift"});
    EXPECT_EQ(outcome.status, 0);
    for (const char *part :
         {"KernelLift( alpha: A -> B", "The factorization through the kernel", "\nExample\n", "\ngives\n"})
        EXPECT_TRUE(contains(outcome.out, part));
}

TEST_F(Help, KnowsOtherNamesFromTheManual) {
    EXPECT_TRUE(contains(run_kan({"help", "Filtered"}).out, "Filtered( "));
    EXPECT_TRUE(contains(run_kan({"help", "AddKernelLift"}).out, "KernelLift"));
    EXPECT_TRUE(contains(run_kan({"help", "IsAbelianCategory"}).out, "kernel"));
}

TEST_F(Help, OffersNearNames) {
    const Outcome outcome = run_kan({"help", "kernellfit"});
    EXPECT_NE(outcome.status, 0);
    EXPECT_TRUE(contains(outcome.err, "KernelLift"));
}

TEST_F(Help, AnswersAtThePromptAndGoesOn) {
    const Outcome outcome = run_kan({"repl"}, "x := 6;;\n?KernelLift\n?Nonsense\nx * 7;\n");
    EXPECT_TRUE(contains(outcome.out, "The factorization through the kernel"));
    EXPECT_TRUE(contains(outcome.out, "42"));
}
