#include "tests/support/support.h"

#include <kan/kan.h>

namespace {

using Names = KanTest;

std::string refusal(KanNameKind kind, const char *name, const char *filters) {
    KanName row = {};
    row.kind = kind;
    row.name = name;
    row.filters = filters;
    EXPECT_FALSE(kan_define_names(&row, 1));
    return take_error();
}

TEST_F(Names, AreSharedBetweenPlugins) {
    Outcome outcome = run_kan({"run", "tests/cap/names/data/sharing.g"});
    EXPECT_EQ(outcome.out, "[ 1, 2 ]\n[ \"l\", \"p\" ]\n[ false, 2, true, 1 ]\n3\n") << outcome.err;
}

TEST_F(Names, LoadTheirOwnerFirst) {
    KanOperation *shared = kan_shared_operation("RankOfObject");
    EXPECT_EQ(shared, kan_operation_named("RankOfObject"));
    EXPECT_EQ(kan_list_length(kan_applicable_methods(shared, KAN_ARGS(kan_int(1)))), 0U);
    EXPECT_EQ(value_of("RankOfObject( CategoryOfRowsObject( CategoryOfRows( Integers ), 4 ) )"), "4");
}

TEST_F(Names, SayWhichRowIsWrong) {
    EXPECT_TRUE(contains(refusal(KAN_NAME_METHOD, "Rationals", "IsInt"), "not as an operation"));
    EXPECT_TRUE(contains(refusal(KAN_NAME_PROPERTY, "PreCompose", "IsInt"), "not as a property"));
    EXPECT_TRUE(contains(refusal(KAN_NAME_FILTER, "IsOdd2", "IsInt, IsInt"), "needs one filter"));
    EXPECT_TRUE(contains(refusal(KAN_NAME_METHOD, "Odd2", "IsInt and IsNone"), "definition of Odd2"));
}

} // namespace
