#include "tests/support/support.h"

namespace {

class FiniteSets : public KanTest {
protected:
    void SetUp() override {
        output_of(R"(
            sets := SkeletalFinSets;
            set := n -> FinSet( sets, n );
            map := { values, n } -> MapOfFinSets( set( Length( values ) ), values, set( n ) );
            some_map := { m, n } -> RandomMorphismWithFixedSourceAndRangeByInteger( set( m ), set( n ), 1 );
            at := { f, x } -> AsList( f )[x + 1];
            points := A -> [ 0 .. Cardinality( A ) - 1 ];
        )");
    }
};

TEST_F(FiniteSets, FiberProductsAreTheTuplesThatAgree) {
    output_of(R"(
        for round in [ 1 .. 150 ] do
            n := Random( [ 1 .. 4 ] );
            D := List( [ 1 .. Random( [ 1 .. 4 ] ) ], i -> some_map( Random( [ 0 .. 4 ] ), n ) );
            legs := List( [ 1 .. Length( D ) ], k -> ProjectionInFactorOfFiberProduct( D, k ) );
            agree := t -> Length( Set( List( [ 1 .. Length( D ) ], k -> at( D[k], t[k] ) ) ) ) = 1;
            expected := Filtered( Cartesian( List( D, f -> points( Source( f ) ) ) ), agree );
            tuples := List( points( FiberProduct( D ) ), x -> List( legs, leg -> at( leg, x ) ) );
            Assert( 0, SortedList( tuples ) = SortedList( expected ) );
            if tuples <> [ ] then
                u := some_map( 5, Length( tuples ) );
                Assert( 0, UniversalMorphismIntoFiberProduct( D, Source( u ), List( legs, leg -> PreCompose( u, leg ) ) ) = u );
            fi;
        od;
    )");
}

TEST_F(FiniteSets, CoequalizersGlueWhatTheMapsConnectAndNoMore) {
    output_of(R"(
        for round in [ 1 .. 150 ] do
            m := Random( [ 0 .. 5 ] ); n := Random( [ 1 .. 12 ] );
            D := List( [ 1 .. Random( [ 0 .. 3 ] ) ], i -> some_map( m, n ) );
            label := [ 1 .. n ];
            for f in D do for x in [ 0 .. m - 1 ] do
                old := label[at( f, x ) + 1]; new := label[at( D[1], x ) + 1];
                label := List( label, function( l ) if l = old then return new; fi; return l; end );
            od; od;
            classes := AsList( ProjectionOntoCoequalizer( set( n ), D ) );
            Assert( 0, Cardinality( Coequalizer( set( n ), D ) ) = Length( Set( label ) ) );
            Assert( 0, List( classes, c -> Position( classes, c ) ) = List( label, l -> Position( label, l ) ) );
        od;
    )");
}

TEST_F(FiniteSets, EmptyAndOneElementDiagrams) {
    EXPECT_EQ(value_of(R"(
        f := map( [ 1, 1, 0 ], 4 );
        List( [ FiberProduct( sets, [ ] ), Pushout( sets, [ ] ), FiberProduct( [ f ] ), Pushout( [ f ] ),
                Coequalizer( sets, set( 2 ), [ ] ), Equalizer( [ f ] ), DirectProduct( [ set( 0 ), set( 10^30 ) ] ),
                HomomorphismStructureOnObjects( set( 0 ), set( 0 ) ) ], Cardinality ))"),
              "[ 1, 0, 3, 4, 2, 3, 0, 1 ]");
    EXPECT_EQ(value_of("AsList( UniversalMorphismIntoFiberProduct( sets, [ ], set( 2 ), [ ] ) )"),
              "[ 0, 0 ]");
    EXPECT_EQ(value_of("some_map( 1, 0 )"), "fail");
}

TEST_F(FiniteSets, LargeLimitsNeverBuildTheProduct) {
    output_of(R"(
        n := 200000;
        f := some_map( n, n );
        id := IdentityMorphism( set( n ) );
        Assert( 0, IsIsomorphism( ProjectionInFactorOfFiberProduct( [ f, id, id ], 1 ) ) );
        Assert( 0, IsIsomorphism( InjectionOfCofactorOfPushout( [ f, id ], 1 ) ) );
        Assert( 0, PreCompose( CoastrictionToImage( f ), ImageEmbedding( f ) ) = f );
        constant := UniversalMorphismIntoTerminalObject( set( n ) );
        Assert( 0, Cardinality( FiberProduct( List( [ 1 .. 5 ], i -> constant ) ) ) = n^5 );
    )");
}

TEST_F(FiniteSets, SetsMayBeHugeButMapsHaveALimit) {
    EXPECT_EQ(value_of("DirectProduct( [ set( 10^6 ), set( 10^6 ) ] )"), "|1000000000000|");
    output_of("c := UniversalMorphismIntoTerminalObject( set( 10^5 ) );");
    for (const char *code :
         {"ProjectionInFactorOfDirectProduct( [ set( 10^6 ), set( 10^6 ) ], 1 )",
          "IdentityMorphism( set( 10^40 ) )", "MorphismsOfExternalHom( set( 50 ), set( 50 ) )",
          "ProjectionInFactorOfFiberProduct( [ c, c ], 1 )",
          "HomomorphismStructureOnMorphisms( some_map( 30, 30 ), some_map( 30, 30 ) )"})
        EXPECT_TRUE(contains(error_of(code), "limit")) << code;
}

TEST_F(FiniteSets, IllDefinedMapsCanBeMadeButNotUsed) {
    for (const std::string values :
         {"[ 0, 3 ]", "[ 0, -1 ]", "[ 0 ]", "[ 0, 1, 2 ]", "[ 0, 2^32 ]", "[ 0, 10^30 ]"}) {
        EXPECT_EQ(value_of("bad := MapOfFinSets( set( 2 ), " + values + ", set( 3 ) ); IsWellDefined( bad )"),
                  "false");
        EXPECT_EQ(value_of("AsList( bad )"), value_of(values));
        for (const char *use :
             {"PreCompose( bad, some_map( 3, 3 ) )", "ImageObject( bad )", "Pushout( [ bad, bad ] )",
              "FiberProduct( [ bad, bad ] )", "IsLiftable( bad, bad )"})
            EXPECT_TRUE(contains(error_of(use), "not well defined")) << use;
    }
    EXPECT_TRUE(contains(error_of("FinSet( -1 )"), "natural number"));
    EXPECT_TRUE(contains(error_of("map( [ 0, 1/2 ], 3 )"), "entry 2"));
}

TEST_F(FiniteSets, MapsThatDoNotMeetAreRefusedWithoutTheChecksToo) {
    output_of("DisableSanityChecks( sets ); f := map( [ 4, 5 ], 6 ); g := map( [ 0, 1, 1 ], 2 );");
    for (const char *use :
         {"PreCompose( f, g )", "Lift( f, g )", "Colift( f, g )", "FiberProduct( [ f, g ] )",
          "Pushout( [ f, g ] )", "Equalizer( set( 2 ), [ f, g ] )", "Coequalizer( set( 6 ), [ f, g ] )",
          "UniversalMorphismIntoDirectProduct( [ set( 6 ), set( 2 ) ], set( 2 ), [ f, g ] )",
          "ProjectionInFactorOfDirectProductWithGivenDirectProduct( [ set( 2 ) ], 1, set( 9 ) )"})
        EXPECT_TRUE(contains(error_of(use), "elements stands where")) << use;
    output_of("EnablePartialInputSanityChecks( sets ); EnablePartialOutputSanityChecks( sets );");
}

TEST_F(FiniteSets, WhatDoesNotFactorIsAnError) {
    output_of("f := map( [ 0, 1 ], 2 ); c := map( [ 0, 0 ], 2 );");
    EXPECT_TRUE(contains(error_of("Lift( f, c )"), "no lift"));
    EXPECT_TRUE(contains(error_of("Colift( c, f )"), "no colift"));
    EXPECT_TRUE(
        contains(error_of("UniversalMorphismIntoFiberProduct( [ f, f ], set( 2 ), [ f, c ] )"), "cone"));
    EXPECT_TRUE(contains(error_of("UniversalMorphismFromPushout( [ f, f ], set( 2 ), [ f, c ] )"), "cocone"));
}

TEST_F(FiniteSets, Printing) {
    EXPECT_EQ(value_of("map( [ 2, 0 ], 3 )"), "|2| -> |3|: [ 2, 0 ]");
    EXPECT_EQ(value_of("ViewString( IdentityMorphism( set( 1000 ) ) )"), "|1000| -> |1000|: [ ... ]");
}

} // namespace
