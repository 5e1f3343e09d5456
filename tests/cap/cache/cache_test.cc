// What caches remember, and what they let go.
#include "tests/support/divisors.h"

#include "core/memory/heap.h"

namespace {

class Caches : public DivisorsTest {
protected:
    Caches() {
        output_of(R"(
            AddDirectProduct( C, noted( "product", { C, L } -> meet( L ) ) );
            AddKernelEmbedding( C, noted( "plain", { C, f } -> arrow( ob( 1 ), Source( f ) ) ) );
            AddCoproduct( C, { C, L } -> L[1] );
            counts := function( name ) local s; s := CacheStatistics( C, name ); return [ s.hits, s.misses, s.entries ]; end;
            equality := { C, a, b } -> n_of( a ) = n_of( b );)");
    }
};

TEST_F(Caches, CompareCellsByIdentityAndListsByEntry) {
    EXPECT_EQ(value_of(R"(a := ob( 4 ); b := ob( 6 ); c := ob( 6 ); L := [ a, b ]; P := DirectProduct( L );
                          same := IsIdenticalObj( P, DirectProduct( [ a, b ] ) );
                          L[2] := c;
                          [ same, IsIdenticalObj( P, DirectProduct( L ) ), counts( "DirectProduct" ) ])"),
              "[ true, false, [ 1, 2, 2 ] ]");
}

TEST_F(Caches, WeakEntryGoesWithAnyOfItsArguments) {
    output_of("a := ob( 4 ); b := ob( 6 ); c := ob( 8 ); DirectProduct( a, b ); DirectProduct( b, c );");
    EXPECT_EQ(value_of(R"(Unbind( a ); counts( "DirectProduct" )[3])"), "1");
    EXPECT_EQ(value_of(R"(Unbind( c ); counts( "DirectProduct" )[3])"), "0");
}

TEST_F(Caches, ResultThatRefersToItsArgumentIsCollected) {
    output_of("old := ob( 1 ); for i in [ 1 .. 50 ] do Coproduct( ob( i ), old ); od;");
    kan_collect();
    EXPECT_EQ(value_of(R"(counts( "Coproduct" ))"), "[ 0, 50, 0 ]");
}

TEST_F(Caches, GivenFormDoesNotComputeWhatThePlainFormDid) {
    EXPECT_EQ(value_of(R"(
        AddKernelEmbeddingWithGivenKernelObject( C, noted( "given", { C, f, K } -> arrow( K, Source( f ) ) ) );
        f := to( 2, 4 ); k := KernelEmbedding( f );
        again := IsIdenticalObj( k, KernelEmbeddingWithGivenKernelObject( f, Source( k ) ) );
        KernelEmbeddingWithGivenKernelObject( f, ob( 1 ) );
        [ again, calls ])"),
              R"([ true, [ "plain", "given" ] ])");
}

TEST_F(Caches, CrispCacheAnswersAfterTheOriginalIsGone) {
    output_of("AddIsEqualForCacheForObjects( C, equality ); SetCachingOfCategoryCrisp( C ); DirectProduct( "
              "ob( 4 ), ob( 6 ) );");
    kan_collect();
    EXPECT_EQ(value_of("[ n_of( DirectProduct( ob( 4 ), ob( 6 ) ) ), n_of( DirectProduct( ob( 4 ), ob( 8 ) ) "
                       "), Length( calls ) ]"),
              "[ 2, 4, 2 ]");
}

TEST_F(Caches, HashSparesTheScan) {
    const std::string count_comparisons = R"(
        for i in [ 1 .. 200 ] do DirectProduct( [ ob( i ) ] ); od;
        calls := [ ]; for i in [ 1 .. 200 ] do DirectProduct( [ ob( i ) ] ); od;
        [ Length( calls ) > 200, Set( calls ) ])";
    output_of(
        R"(AddIsEqualForCacheForObjects( C, noted( "compare", equality ) ); SetCachingToCrisp( C, "DirectProduct" );)");
    EXPECT_EQ(value_of(count_comparisons), R"([ true, [ "compare" ] ])");
    output_of("AddHashForCacheForObjects( C, { C, a } -> n_of( a ) * 10^30 );");
    EXPECT_EQ(value_of(count_comparisons), R"([ false, [ "compare" ] ])");
}

TEST_F(Caches, EqualityMayEmptyTheCacheThatAsksIt) {
    EXPECT_EQ(value_of(R"(
        AddIsEqualForCacheForObjects( C, function( C, a, b )
            DeactivateCachingOfCategory( C ); SetCachingOfCategoryCrisp( C ); return equality( C, a, b ); end );
        SetCachingOfCategoryCrisp( C );
        List( [ 2, 3, 2, 2 ], n -> n_of( DirectProduct( [ ob( n ) ] ) ) ))"),
              "[ 2, 3, 2, 2 ]");
}

TEST_F(Caches, CheapOperationsAreCachedOnlyByNameAndRandomOnesNever) {
    output_of("a := ob( 2 ); SetCachingOfCategoryCrisp( C ); twice := { } -> IsIdenticalObj( "
              "IdentityMorphism( a ), IdentityMorphism( a ) );");
    EXPECT_EQ(value_of("twice( )"), "false");
    EXPECT_EQ(value_of(R"(SetCaching( C, "IdentityMorphism", "weak" ); twice( ))"), "true");
    EXPECT_EQ(value_of("DeactivateCachingOfCategory( C ); DirectProduct( a ); DirectProduct( a ); [ twice( "
                       "), Length( calls ) ]"),
              "[ false, 2 ]");
    EXPECT_TRUE(contains(error_of(R"(SetCachingToCrisp( C, "RandomObjectByInteger" ))"), "random"));
    EXPECT_TRUE(contains(error_of(R"(SetCachingOfCategory( C, "strong" ))"), R"("weak", "crisp" or "none")"));
}

TEST_F(Caches, DeadCategoryIsFreedWhole) {
    const std::string use_and_drop = R"(
        ( function( ) local K, a;
            K := CreateCapCategory( "Brief" ); a := AsCapCategoryObject( K, 1 );
            AddImageObject( K, [ [ { K, f } -> a, [ IsMonomorphism ] ] ] ); AddDirectProduct( K, { K, L } -> a );
            SetCachingOfCategoryCrisp( K ); Finalize( K ); DirectProduct( a, a ); DirectProduct( K, [ ] );
        end )( );)";
    output_of(use_and_drop);
    kan_collect();
    size_t before = kan_live_values();
    KanScope scope = kan_scope_open();
    for (int i = 0; i < 20; i++)
        output_of(use_and_drop);
    kan_scope_close(scope, nullptr);
    kan_collect();
    EXPECT_LE(kan_live_values(), before);
}

} // namespace
