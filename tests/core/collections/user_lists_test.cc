#include "tests/support/support.h"

#include <kan/data.h>
#include <kan/objects.h>

namespace {

using UserLists = KanTest;

TEST_F(UserLists, TheBasicOperationsGiveTheRest) {
    output_of(R"(
        IsShelf := NewCategory( "IsShelf", IsList and IsComponentObjectRep );;
        InstallMethod( Length, [ IsShelf ], s -> Length( s!.books ) );
        InstallMethod( \[\], [ IsShelf, IsPosInt ], { s, i } -> s!.books[i] );
        InstallMethod( IsBound\[\], [ IsShelf, IsPosInt ], { s, i } -> IsBound( s!.books[i] ) );
        InstallMethod( \[\]\:\=, [ IsShelf and IsMutable, IsPosInt, IsObject ], function( s, i, x ) s!.books[i] := x; end );
        InstallMethod( Unbind\[\], [ IsShelf and IsMutable, IsPosInt ], function( s, i ) Unbind( s!.books[i] ); end );
        shelf := Objectify( NewType( ListsFamily, IsShelf and IsMutable ), rec( books := [ 5,, 3 ] ) );;)");
    EXPECT_EQ(value_of("[ shelf, Sum( shelf ), Position( shelf, 3 ), 4 in shelf, shelf = [ 5,, 3 ], shelf < "
                       "[ 6 ], shelf{[ 3, 1 ]} ]"),
              "[ [ 5,, 3 ], 8, 3, false, true, true, [ 3, 5 ] ]");
    EXPECT_EQ(value_of("List( shelf, x -> -x )"), "[ -5,, -3 ]");
    EXPECT_EQ(value_of("shelf[2] := 9;; Add( shelf, 1 ); Append( shelf, [ 7 ] ); Add( shelf, 4, 1 ); Sort( "
                       "shelf ); Remove( shelf, 2 ); shelf!.books"),
              "[ 1, 4, 5, 7, 9 ]");
    EXPECT_TRUE(contains(error_of("shelf + 1"), "no method"));
    EXPECT_TRUE(contains(error_of("MakeImmutable( shelf ); shelf[1] := 0"), "immutable"));
}

TEST_F(UserLists, IteratorsAsComponentAndPositionalObjects) {
    output_of(R"(
        IsCountdown := NewRepresentation( "IsCountdown", IsComponentObjectRep, [ "left" ] );;
        InstallMethod( IsDoneIterator, [ IsIterator and IsCountdown ], it -> it!.left = 0 );
        InstallMethod( NextIterator, [ IsCountdown ], function( it ) it!.left := it!.left - 1; return it!.left; end );
        IsDoubling := NewRepresentation( "IsDoubling", IsPositionalObjectRep, [ 1 ] );;
        InstallMethod( IsDoneIterator, [ IsIterator and IsDoubling ], ReturnFalse );
        InstallMethod( NextIterator, [ IsDoubling ], function( it ) it![1] := 2 * it![1]; return it![1]; end );)");
    EXPECT_EQ(output_of("for n in Objectify( NewType( IteratorsFamily, IsIterator and IsCountdown ), rec( "
                        "left := 3 ) ) do Print( n ); od;"),
              "210");
    EXPECT_EQ(value_of("First( Objectify( NewType( IteratorsFamily, IsIterator and IsDoubling ), [ 1 ] ), n "
                       "-> n > 1000 )"),
              "1024");
}

TEST_F(UserLists, CopiesOfAnIteratorGoTheirOwnWays) {
    EXPECT_EQ(value_of(R"(
        it := IteratorByFunctions( rec( n := 0, IsDoneIterator := ReturnFalse, ShallowCopy := it -> rec( n := it!.n ),
            NextIterator := function( it ) it!.n := it!.n + 1; return it!.n^2; end ) );;
        NextIterator( it );; twin := ShallowCopy( it );;
        [ NextIterator( it ), NextIterator( it ), NextIterator( twin ), it ])"),
              "[ 4, 9, 4, <iterator> ]");
    EXPECT_TRUE(contains(error_of("IteratorByFunctions( rec( NextIterator := IdFunc ) )"), "IsDoneIterator"));
    EXPECT_TRUE(contains(error_of("NextIterator( Iterator( [ ] ) )"), "exhausted"));
}

TEST_F(UserLists, EnumeratorsOfNumbersAreBijections) {
    EXPECT_EQ(value_of("Enumerator( Integers ){[ 1 .. 5 ]}"), "[ 0, 1, -1, 2, -2 ]");
    EXPECT_EQ(value_of("Enumerator( Rationals ){[ 1 .. 9 ]}"), "[ 0, 1, -1, 1/2, 2, -1/2, -2, 1/3, 2/3 ]");
    EXPECT_EQ(value_of("ForAll( [ Integers, Rationals ], D -> ForAll( [ 1 .. 200 ], i -> Position( "
                       "Enumerator( D ), Enumerator( D )[i] ) = i ) )"),
              "true");
    EXPECT_EQ(value_of("e := Enumerator( Integers );; [ e, Length( e ), e[10^30], Position( e, 1/2 ), "
                       "IsMutable( e ), First( Integers, n -> n < -3 ) ]"),
              "[ <enumerator of Integers>, infinity, 500000000000000000000000000000, fail, false, -4 ]");
    EXPECT_EQ(value_of("[ 1/2 in Integers, 1/2 in Rationals, IsSubset( Rationals, Integers ), Integers = "
                       "Rationals, Intersection( Integers, [ 1/2, 3 ] ) ]"),
              "[ false, true, true, false, [ 3 ] ]");
}

TEST_F(UserLists, TuplesAreEnumeratedInOrder) {
    EXPECT_EQ(value_of("ForAll( Cartesian( [ [ ], [ 4 ], [ 3, 1, 2 ] ], [ 0 .. 3 ] ), p -> "
                       "EnumeratorOfTuples( p[1], p[2] ) = Tuples( p[1], p[2] ) )"),
              "true");
    EXPECT_EQ(value_of("e := EnumeratorOfTuples( [ 0, 1 ], 100 );; [ Position( e, e[3^60] ) = 3^60, [ 0 ] in "
                       "e, IsSSortedList( e ), e ]"),
              "[ true, false, true, EnumeratorOfTuples( [ 0, 1 ], 100 ) ]");
    EXPECT_TRUE(contains(error_of("e[2^100 + 1]"), "position"));
}

TEST_F(UserLists, AListNeedNotKnowItsLength) {
    output_of(R"(
        asked := 0;;
        squares := EnumeratorByFunctions( ListsFamily, rec( ElementNumber := { e, n } -> n^2, NumberElement := { e, x } -> RootInt( x ),
            IsBound\[\] := function( e, n ) asked := Maximum( asked, n ); return n <= 500; end ) );;)");
    EXPECT_EQ(value_of("[ CanEasilyComputeLength( squares ), IsEmpty( squares ), First( squares, n -> n > 50 "
                       "), asked ]"),
              "[ false, false, 64, 8 ]");
    EXPECT_EQ(
        value_of("[ Length( squares ), CanEasilyComputeLength( squares ), CanEasilyComputeLength( [ 1 ] ) ]"),
        "[ 500, true, true ]");
    EXPECT_TRUE(contains(
        error_of("Length( Objectify( NewType( ListsFamily, IsList and IsComponentObjectRep ), rec( ) ) )"),
        "has neither"));
}

TEST_F(UserLists, ADomainNeedsOnlyOneWayToListIt) {
    output_of(R"(
        IsDie := NewCategory( "IsDie", IsDomain and IsAttributeStoringRep );;
        die := { } -> Objectify( NewType( CollectionsFamily( CyclotomicsFamily ), IsDie ), rec( ) );;)");
    EXPECT_TRUE(contains(error_of("Size( die( ) )"), "no method for AsList, Enumerator or Iterator"));
    EXPECT_EQ(value_of("InstallMethod( Iterator, [ IsDie ], d -> Iterator( [ 6, 5 .. 1 ] ) );"
                       "[ Size( die( ) ), 7 in die( ), Sum( die( ) ), Elements( die( ) ), die( ) = [ 1 .. 6 "
                       "], Random( die( ) ) in die( ), IsFinite( die( ) ) ]"),
              "[ 6, false, 21, [ 1, 2, 3, 4, 5, 6 ], true, true, true ]");
}

TEST_F(UserLists, IteratorsAndEnumeratorsFromC) {
    KanValue *iterator = kan_iterator(kan_enumerator_of_tuples(kan_string("ba"), 2));
    std::string all;
    for (KanValue *tuple = nullptr; kan_iterator_next(iterator, &tuple) == KAN_TRUE;)
        all += std::string(kan_string_text(tuple)) + " ";
    EXPECT_EQ(all, "aa ab ba bb ");
    EXPECT_EQ(kan_in(kan_int(3), kan_integers()), KAN_TRUE);
}

} // namespace
