#include "tests/support/support.h"

#include <kan/data.h>
#include <kan/script.h>
#include <map>

namespace {

using Lists = KanTest;

TEST_F(Lists, BehaveLikeAMapFromPositions) {
    KanList *list = kan_list();
    std::map<size_t, int64_t> model;
    KanValue *unbind = kan_global("Unbind[]");
    for (int64_t round = 0; round < 3000; round++) {
        size_t position = 1 + kan_random_below(150);
        if (kan_random_below(2) == 0) {
            ASSERT_NE(kan_list_set(list, position, kan_int(round)), nullptr);
            model[position] = round;
        } else {
            ASSERT_NE(kan_call(unbind, KAN_ARGS(list, kan_int(static_cast<int64_t>(position)))), nullptr);
            model.erase(position);
        }
        ASSERT_EQ(kan_list_length(list), model.empty() ? 0 : model.rbegin()->first);
        size_t probe = 1 + kan_random_below(150);
        ASSERT_EQ(kan_list_get(list, probe), model.count(probe) != 0 ? kan_int(model[probe]) : nullptr);
    }
}

TEST_F(Lists, RecordsBehaveLikeAMapFromNames) {
    KanRecord *record = kan_record();
    std::map<std::string, int64_t> model;
    KanValue *unbind = kan_run("function( r, name ) Unbind( r.( name ) ); end", "test");
    for (int64_t round = 0; round < 3000; round++) {
        std::string name = "n" + std::to_string(kan_random_below(80));
        if (kan_random_below(3) != 0) {
            ASSERT_NE(kan_record_set(record, name.c_str(), kan_int(round)), nullptr);
            model[name] = round;
        } else {
            ASSERT_NE(kan_call(unbind, KAN_ARGS(record, kan_string(name.c_str()))), nullptr);
            model.erase(name);
        }
        ASSERT_EQ(kan_record_has(record, name.c_str()), model.count(name) != 0);
    }
    KanList *names = kan_record_names(record);
    ASSERT_EQ(kan_list_length(names), model.size());
    size_t position = 0;
    for (const auto &[name, number] : model) {
        EXPECT_EQ(kan_string_text(kan_list_get(names, ++position)), name);
        EXPECT_EQ(kan_record_get(record, name.c_str()), kan_int(number));
    }
}

TEST_F(Lists, ARecordServesAsALargeTable) {
    EXPECT_EQ(value_of("table := rec( );; for i in [ 1 .. 200000 ] do table.( i ) := -i; od; [ table.199999, "
                       "table.( \"7\" ) ]"),
              "[ -199999, -7 ]");
}

TEST_F(Lists, AFailurePassesThroughNestedCalls) {
    KanValue *failed = kan_quotient(kan_int(1), kan_int(0));
    EXPECT_EQ(kan_list_add(KAN_LIST(kan_sum(failed, kan_int(1))), kan_int(2)), nullptr);
    EXPECT_EQ(kan_record_set(kan_record(), "a", kan_immutable(kan_sorted(failed))), nullptr);
    EXPECT_EQ(kan_to_string(kan_element(kan_shallow_copy(failed), kan_length(failed))), nullptr);
    EXPECT_EQ(kan_in(failed, kan_list()), KAN_FAILED);
    EXPECT_EQ(take_error(), "division by zero");
}

TEST_F(Lists, RangesAndStringsChangeInPlace) {
    EXPECT_EQ(value_of("a := [ 1 .. 3 ];; b := a;; a[5] := 'x';; b"), "[ 1, 2, 3,, 'x' ]");
    EXPECT_EQ(value_of("a := \"ab\";; b := a;; Add( a, 'c' ); Append( a, a ); b"), "abcabc");
    EXPECT_EQ(value_of("a[2] := a;; b"), "[ 'a', ~, 'c', 'a', 'b', 'c' ]");
}

TEST_F(Lists, LongRangesAreNotStored) {
    EXPECT_EQ(value_of("r := [ 0, 2 .. 10^15 ];; [ Length( r ), Position( r, 10^14 ), 7 in r, Last( r ), r{[ "
                       "2 .. 10^9 ]}, "
                       "Reversed( r )[2], r = [ 0, 2 .. 10^15 ], First( r, n -> n > 3 ) ]"),
              "[ 500000000000001, 50000000000001, false, 1000000000000000, [ 2, 4 .. 1999999998 ], "
              "999999999999998, true, 4 ]");
}

TEST_F(Lists, HugeOnesAreRefusedAtOnce) {
    for (const char *code :
         {"List( [ 1 .. 10^12 ], x -> x )", "l := [ ];; l[10^12] := 1", "l := [ ];; l[10^30] := 1",
          "Add( [ 1 .. 10^12 ], 0 )", "ListWithIdenticalEntries( 10^12, 0 )", "IdentityMat( 10^6 )",
          "NullMat( 10^12, 0 )", "Tuples( [ 1, 2 ], 100 )", "Cartesian( [ 1 .. 10^5 ], [ 1 .. 10^5 ] )",
          "[ 1 .. 10^30 ]", "AsList( Integers )", "Sum( Rationals )", "String( 1, 10^12 )",
          "[ 1 .. 10^12 ] + 1", "PermutationsList( [ 1 .. 20 ] )", "Combinations( [ 1 .. 60 ] )",
          "Combinations( [ 1 .. 60 ], 30 )"})
        EXPECT_TRUE(contains(error_of(code), "limit")) << code;
}

TEST_F(Lists, ErrorsNameTheCause) {
    EXPECT_TRUE(contains(error_of("[ 1,, 3 ][2]"), "position 2 is not bound in a list of length 3"));
    EXPECT_TRUE(contains(error_of("[ 1 ][0]"), "counts from 1"));
    EXPECT_TRUE(contains(error_of("Add( Immutable( [ 1 ] ), 2 )"), "immutable"));
    EXPECT_TRUE(contains(error_of("rec( colour := 1 ).color"), "did you mean colour?"));
    EXPECT_TRUE(contains(error_of("[ 1, 3 .. 6 ]"), "does not meet 6"));
    EXPECT_TRUE(contains(error_of("List( [ 1 ], function( x ) end )"), "must return a value"));
    EXPECT_TRUE(contains(error_of("Filtered( [ 1 ], x -> x )"), "true or false"));
}

TEST_F(Lists, AFailedChangeLeavesTheListAlone) {
    error_of("l := [ 3, 1, 2 ];; Sort( l, function( a, b ) if a + b = 4 then Error( \"no\" ); fi; return a < "
             "b; end )");
    error_of("l{[ 1, 0 ]} := [ 7, 8 ]");
    EXPECT_EQ(value_of("l"), "[ 3, 1, 2 ]");
}

TEST_F(Lists, FunctionsMayChangeTheListUnderThem) {
    EXPECT_EQ(
        value_of(
            "l := List( [ 1 .. 9 ], i -> [ i ] );; List( l, function( x ) Remove( l ); return x[1]; end )"),
        "[ 1, 2, 3, 4, 5 ]");
    EXPECT_EQ(value_of("l := List( [ 1 .. 50 ], i -> [ i ] );; Sort( l, { a, b } -> Random( [ true, false ] "
                       ") ); Sum( l )"),
              "[ 1275 ]");
}

TEST_F(Lists, LibraryObeysItsLaws) {
    output_of(
        "some := { } -> List( [ 1 .. Random( 0, 7 ) ], i -> Random( [ 1, 2, 3, 1/2, \"a\", [ 1 ] ] ) );;");
    for (const char *law : {
             "IsSortedList( SortedList( a ) ) and Collected( SortedList( a ) ) = Collected( a )",
             "Sum( Collected( a ), p -> p[2] ) = Length( a ) and List( Collected( a ), First ) = Set( a )",
             "Union( Difference( a, b ), Intersection( a, b ) ) = Set( a )",
             "IsSubset( a, b ) = IsEmpty( Difference( b, a ) )",
             "Reversed( Concatenation( a, b ) ) = Concatenation( Reversed( b ), Reversed( a ) )",
             "StartsWith( Concatenation( a, b ), a ) and EndsWith( Concatenation( a, b ), b )",
             "ForAll( b, x -> Positions( a, x ) = PositionsProperty( a, y -> y = x ) )",
             "IsSet( Combinations( a ) )",
             "Length( Combinations( a ) ) = Product( Collected( a ), p -> p[2] + 1 )",
             "Arrangements( a, 2 ) = Set( Arrangements( [ 1 .. Length( a ) ], 2 ), p -> a{p} )",
             "Length( Arrangements( [ 1 .. Length( a ) ], 2 ) ) = Length( a ) * ( Length( a ) - 1 )",
             "Length( Cartesian( a, b ) ) = Length( a ) * Length( b )",
             "IsEqualSet( DuplicateFreeList( a ), a ) and IsDuplicateFree( DuplicateFreeList( a ) )",
             "Number( [ a < b, a = b, a > b ], IdFunc ) = 1",
             "IsEmpty( a ) or [ Minimum( a ), Maximum( a ) ] = Set( a ){[ 1, Size( Set( a ) ) ]}",
         })
        EXPECT_EQ(
            value_of(
                std::string(
                    "ForAll( [ 1 .. 60 ], function( i ) local a, b; a := some( ); b := some( ); return ") +
                law + "; end )"),
            "true")
            << law;
}

TEST_F(Lists, SearchingStaysRightWhenASortedListChanges) {
    EXPECT_EQ(value_of(R"(ForAll( [ 1 .. 200 ], function( round ) local l, found;
        l := List( [ 1 .. 60 ], i -> 2 * i );
        found := { } -> ForAll( [ 121, 120 .. 0 ], n -> Position( l, n ) = PositionProperty( l, m -> m = n ) );
        if not found( ) then return false; fi;
        Random( [ l -> Shuffle( l ), function( l ) l[Random( 1, 70 )] := Random( 1, 120 ); end, function( l ) Append( l, [ 3 ] ); end,
                  function( l ) Add( l, 99, 2 ); end, function( l ) Unbind( l[30] ); end, l -> Remove( l, 5 ) ] )( l );
        return found( );
    end ))"),
              "true");
}

TEST_F(Lists, SortingIsStable) {
    EXPECT_EQ(value_of("l := [ 1 .. 9 ];; SortBy( l, n -> n mod 3 ); l"), "[ 3, 6, 9, 1, 4, 7, 2, 5, 8 ]");
    EXPECT_EQ(value_of("l := [ 2, 1, 2, 1 ];; s := \"abcd\";; SortParallel( l, s ); [ l, s ]"),
              "[ [ 1, 1, 2, 2 ], \"bdac\" ]");
}

TEST_F(Lists, SetsChangeInPlace) {
    EXPECT_EQ(value_of("s := [ ];; for n in [ 3, 1, 3, 2 ] do AddSet( s, n ); od; RemoveSet( s, 2 ); "
                       "UniteSet( s, [ 9, 8 ] ); "
                       "SubtractSet( s, [ 1 ] ); Add( s, 0, 1 ); [ Remove( s, 2 ), s ]"),
              "[ 3, [ 0, 8, 9 ] ]");
}

TEST_F(Lists, StringFunctions) {
    EXPECT_EQ(value_of(R"(SplitString( "a,b,,c,", "," ))"), R"([ "a", "b", "", "c" ])");
    EXPECT_EQ(value_of(R"(JoinStringsWithSeparator( [ "a", 1/2, [ 1 ] ], "; " ))"), "a; 1/2; [ 1 ]");
    EXPECT_EQ(
        value_of(R"(ReplacedString( UppercaseString( NormalizedWhitespace( " a \n aa " ) ), "AA", "b" ))"),
        "A b");
    EXPECT_EQ(value_of(R"(StringFormatted( "{} {{}} {2!v} {1}", 1, "a" ))"), "1 {} \"a\" 1");
    EXPECT_EQ(value_of(R"([ Int( "-12" ), Int( "1x" ), Rat( "-1.25" ), String( 7, 3 ), String( 7, -3 ) ])"),
              R"([ -12, fail, -5/4, "  7", "7  " ])");
}

} // namespace
