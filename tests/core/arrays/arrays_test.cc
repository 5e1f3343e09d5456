#include "tests/support/support.h"

#include "core/memory/heap.h"

#include <kan/arrays.h>
#include <kan/save.h>
#include <kan/script.h>
#include <set>

namespace {

using Arrays = KanTest;

KanValue *run(const std::string &code) {
    return kan_run(code.c_str(), "test");
}

// What Print shows of function( argument ), or else the first line of its error.
std::string outcome(const std::string &function, KanValue *argument) {
    const char *text = kan_string_text(kan_to_string(kan_call(run(function), KAN_ARGS(argument))));
    std::string error = take_error();
    return text != nullptr ? text : "error: " + error.substr(0, error.find('\n'));
}

TEST_F(Arrays, ScratchIsZeroedAndDiesWithTheScope) {
    size_t before = kan_live_values();
    KanScope scope = kan_scope_open();
    for (size_t count : {0, 3, 100000}) {
        auto *memory = KAN_SCRATCH(long double, count);
        ASSERT_NE(memory, nullptr);
        EXPECT_EQ(reinterpret_cast<uintptr_t>(memory) % alignof(max_align_t), 0U);
        EXPECT_EQ(static_cast<size_t>(std::count(memory, memory + count, 0.0L)), count);
        std::fill_n(memory, count, 1.0L);
    }
    kan_scope_close(scope, nullptr);
    EXPECT_EQ(kan_live_values(), before);
}

TEST_F(Arrays, ImpossibleSizesAreErrors) {
    volatile size_t huge = SIZE_MAX / 8 + 2;
    EXPECT_EQ(kan_scratch(huge, 8), nullptr);
    EXPECT_TRUE(contains(take_error(), "limit"));
    KanInts ints = kan_ints(huge);
    EXPECT_TRUE(ints.value == nullptr && ints.length == 0);
    EXPECT_TRUE(contains(take_error(), "limit"));
}

TEST_F(Arrays, NoScriptCanTellOneFromAnImmutableList) {
    for (const char *list : {"[ ]", "[ 7 ]", "[ 1, 2, 3 ]", "[ 3, 1, 2, 1 ]", "[ -2^63, 2^63 - 1, 2^62 ]"}) {
        KanValue *plain = kan_immutable(run(list));
        KanValue *array = kan_as_ints(plain).value;
        for (const char *use : {"l",
                                "[ l, rec( a := l ) ]",
                                "ViewString( l )",
                                "DisplayString( l )",
                                "DisplayString( [ l, l ] )",
                                "Length( l )",
                                "l[2]",
                                "l{[ 1, 1 ]}",
                                "l + l",
                                "2 * l",
                                "l * l",
                                "-l",
                                "l = [ 1 .. 3 ]",
                                "l < [ 2 ]",
                                "Set( l )",
                                "Sum( l )",
                                "Reversed( l )",
                                "List( l )",
                                "List( l, x -> x + 1 )",
                                "2^62 in l",
                                "Filtered( l, IsOddInt )",
                                "Position( l, 2 )",
                                "Concatenation( l, l )",
                                "Maximum( l )",
                                "IsRange( l )",
                                "IsDenseList( l )",
                                "IsMutable( l )",
                                "IsString( l )",
                                "IsTable( [ l ] )",
                                "IsMutable( ShallowCopy( l ) )",
                                "Add( l, 1 )",
                                "Sort( l )",
                                "Difference( l, [ 1 ] )",
                                "IsSubset( l, [ 1 ] )",
                                "Cartesian( l, l )",
                                "TransposedMat( [ l ] )",
                                "Flat( [ l ] )"}) {
            std::string function = std::string("l -> ") + use;
            EXPECT_EQ(outcome(function, array), outcome(function, plain)) << use << " of " << list;
        }
        EXPECT_EQ(kan_equal(array, plain), KAN_TRUE);
    }
}

TEST_F(Arrays, AreReadInPlaceAndSaved) {
    KanInts ints = kan_ints(2);
    ints.at[1] = INT64_MIN;
    EXPECT_EQ(kan_as_ints(ints.value).at, ints.at);
    std::string path = temporary_path("array.kan");
    KanValue *context = kan_start_save(path.c_str(), KAN_SAVE_DEFAULT);
    ASSERT_TRUE(kan_save(context, ints.value, "a") && kan_end_save(context)) << take_error();
    KanValue *loaded = kan_record_get(kan_load_path(path.c_str()), "a");
    EXPECT_EQ(kan_equal(loaded, run("[ 0, -2^63 ]")), KAN_TRUE);
    EXPECT_FALSE(kan_is_mutable(loaded));
    EXPECT_EQ(kan_hash_ints(kan_as_ints(loaded)), kan_hash_ints(ints));
}

TEST_F(Arrays, HashesTellSmallArraysApart) {
    std::set<int64_t> hashes;
    KanList *tuples = kan_as_list(run("Concatenation( List( [ 0 .. 4 ], n -> Tuples( [ -1 .. 4 ], n ) ) )"));
    KAN_FOREACH (KanValue, tuple, tuples)
        hashes.insert(kan_hash_ints(kan_as_ints(tuple)));
    EXPECT_EQ(hashes.size(), 1555U);
    EXPECT_GE(*hashes.begin(), 0);
}

TEST_F(Arrays, RefuseWhatIsNoListOfMachineIntegers) {
    for (const char *list : {"[ 1, 2^63 ]", "[ 1, 1/2 ]", "[ 1,, 3 ]"}) {
        KanInts ints = kan_as_ints(run(list));
        EXPECT_TRUE(ints.value == nullptr && ints.length == 0);
        EXPECT_TRUE(contains(take_error(), "position 2"));
    }
    EXPECT_EQ(kan_as_ints(kan_int(1)).value, nullptr);
    EXPECT_TRUE(contains(take_error(), "expected a list"));
}

} // namespace
