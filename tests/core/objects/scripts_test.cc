// The object system as a script sees it. The names that tests declare are global, so each test has its own.
#include "tests/support/support.h"

namespace {

class Objects : public KanTest {
protected:
    Objects() {
        output_of(R"(
            IsPet := NewCategory( "IsPet", IsObject );; IsCat := NewCategory( "IsCat", IsPet );;
            pets := NewFamily( "pets", IsObject, IsPet );;
            pet := filter -> Objectify( NewType( pets, filter and IsAttributeStoringRep ), rec( ) );;
            Age := NewAttribute( "Age", IsPet );; IsTame := NewProperty( "IsTame", IsPet );;
            Greet := NewOperation( "Greet", [ IsPet ] );;)");
    }
};

TEST_F(Objects, FiltersHaveRanksAndNames) {
    EXPECT_EQ(
        value_of("List( [ IsObject, IsPet, IsCat, IsCat and IsPet, IsTame, Tester( Age ) ], RankFilter )"),
        "[ 0, 1, 2, 2, 3, 2 ]");
    EXPECT_EQ(value_of(R"(RankFilter( NewFilter( "IsLoud", IsCat, 7 ) ))"), "9");
    EXPECT_EQ(value_of(R"(RankFilter( NewProperty( "IsShy", IsPet, 5 ) ))"), "7");
    EXPECT_EQ(value_of(R"(RankFilter( Tester( NewAttribute( "Fur", IsPet, "mutable", 4 ) ) ))"), "5");
    EXPECT_EQ(value_of("IsCat and IsTame"), "<Filter \"IsCat and IsTame\">");
    EXPECT_EQ(
        value_of("[ IsCat, Age, IsTame, Greet, pets ]"),
        R"([ <Category "IsCat">, <Attribute "Age">, <Property "IsTame">, <Operation "Greet">, <Family: "pets"> ])");
}

TEST_F(Objects, ThousandsOfFiltersStayApart) {
    EXPECT_EQ(value_of(R"(marks := List( [ 1 .. 3000 ], i -> NewFilter( "IsMarked" ) );; p := pet( IsCat );;
                          for i in [ 7, 1500, 3000 ] do SetFilterObj( p, marks[i] ); od; ResetFilterObj( p, marks[1500] );
                          Filtered( [ 1 .. 3000 ], i -> marks[i]( p ) ))"),
              "[ 7, 3000 ]");
}

TEST_F(Objects, AnAttributeIsComputedOnceAndFrozen) {
    output_of("count := 0;; InstallMethod( Age, [ IsPet ], function( p ) count := count + 1; return [ [ 3 ] "
              "]; end );");
    EXPECT_EQ(value_of("p := pet( IsCat );; Age( p );; Setter( Age )( p, 9 ); [ Age( p ), count, IsMutable( "
                       "Age( p )[1] ) ]"),
              "[ [ [ 3 ] ], 1, false ]");
    EXPECT_EQ(value_of("[ KnownAttributesOfObject( p ), NamesOfComponents( p ) ]"),
              R"([ [ "Age" ], [ "Age" ] ])");
    EXPECT_EQ(value_of("m := pet( IsMutable );; Age( m );; Tester( Age )( m )"), "false");
    EXPECT_EQ(value_of("q := Objectify( NewType( pets, IsComponentObjectRep ), rec( ) );; Age( q );; Tester( "
                       "Age )( q )"),
              "false");
}

TEST_F(Objects, AMutableAttributeKeepsItsVeryValue) {
    EXPECT_EQ(
        value_of(
            R"(Toys := NewAttribute( "Toys", IsPet, "mutable" );; InstallMethod( Toys, [ IsPet ], p -> [ ] );
                          p := pet( IsCat );; Add( Toys( p ), 5 ); Toys( p ))"),
        "[ 5 ]");
}

TEST_F(Objects, AMethodForMoreArgumentsStoresNothing) {
    EXPECT_EQ(value_of("InstallOtherMethod( Age, [ IsPet, IsInt ], { p, n } -> n ); p := pet( IsCat );; [ "
                       "Age( p, 4 ), Tester( Age )( p ) ]"),
              "[ 4, false ]");
}

TEST_F(Objects, PropertiesRefuseContradictions) {
    output_of("p := pet( IsCat );; Setter( IsTame )( p, false ); IsFed := NewFilter( \"IsFed\" );; "
              "InstallTrueMethod( IsTame, IsFed );");
    EXPECT_TRUE(contains(error_of("Setter( IsTame )( p, true );"), "IsTame is known to be false"));
    EXPECT_TRUE(contains(error_of("SetFilterObj( p, IsFed );"), "IsFed would imply IsTame"));
    EXPECT_TRUE(contains(error_of("Setter( IsTame )( pet( IsCat ), 1 );"), "must be true or false"));
    EXPECT_EQ(value_of("[ IsFed( p ), KnownPropertiesOfObject( p ), KnownTruePropertiesOfObject( p ) ]"),
              R"([ false, [ "IsTame" ], [  ] ])");
}

TEST_F(Objects, AnAndFilterComputesItsPropertiesFromTheLeft) {
    EXPECT_EQ(
        value_of(
            "InstallMethod( IsTame, [ IsPet ], ReturnTrue ); List( [ 3, pet( IsCat ) ], IsCat and IsTame )"),
        "[ false, true ]");
}

TEST_F(Objects, ImmediateMethodsRunByRankWhenTheirFilterComesTrue) {
    output_of(
        R"(InstallImmediateMethod( IsTame, Tester( Age ), 5, function( p ) if Age( p ) < 9 then TryNextMethod( ); fi; return true; end );
                 InstallImmediateMethod( IsTame, Tester( Age ), 0, ReturnFalse );
                 InstallImmediateMethod( Age, IsCat, 0, p -> 2 );)");
    EXPECT_EQ(output_of("TraceImmediateMethods( true ); p := pet( IsCat );; TraceImmediateMethods( false );"),
              "#I  immediate: Age\n#I  immediate: IsTame\n#I  immediate: IsTame\n");
    EXPECT_EQ(
        value_of("q := pet( IsPet );; Setter( Age )( q, 10 ); List( [ p, q ], KnownTruePropertiesOfObject )"),
        R"([ [  ], [ "IsTame" ] ])");
    EXPECT_EQ(value_of("KnownAttributesOfObject( pet( IsCat and IsNoImmediateMethodsObject ) )"), "[  ]");
}

TEST_F(Objects, ObjectifyWithAttributesSetsAllBeforeImmediateMethodsRun) {
    output_of(
        R"(Legs := NewAttribute( "Legs", IsPet );; InstallImmediateMethod( IsTame, IsCat, 0, p -> Age( p ) < Legs( p ) );
                 type := NewType( pets, IsCat and IsAttributeStoringRep and Tester( Age ) );; r := rec( );;
                 ObjectifyWithAttributes( r, type, Age, 1, Legs, 4 );;)");
    EXPECT_EQ(value_of("[ IsRecord( r ), Age( r ), KnownTruePropertiesOfObject( r ) ]"),
              R"([ false, 1, [ "IsTame" ] ])");
    EXPECT_TRUE(contains(error_of("ObjectifyWithAttributes( rec( ), type, Age );"), "needs a value"));
}

TEST_F(Objects, ASetterMayHaveMethods) {
    output_of(
        R"(InstallMethod( Setter( Age ), [ IsCat, IsInt ], function( p, n ) Print( "set ", n ); TryNextMethod( ); end );)");
    EXPECT_EQ(output_of("p := ObjectifyWithAttributes( rec( ), NewType( pets, IsCat and "
                        "IsAttributeStoringRep ), Age, 6 );; Print( Age( p ) );"),
              "set 66");
}

TEST_F(Objects, InstallMethodChecksTheDeclarationAndTheFunction) {
    EXPECT_TRUE(contains(error_of("InstallMethod( Greet, [ IsInt ], IdFunc );"),
                         "declared for IsPet as argument 1, which IsInt does not imply"));
    EXPECT_TRUE(contains(error_of("InstallMethod( Greet, [ IsPet, IsPet ], ReturnTrue );"),
                         "not declared for 2 arguments"));
    EXPECT_TRUE(contains(error_of("InstallMethod( Greet, [ IsPet ], { a, b } -> a );"), "takes 2 arguments"));
    EXPECT_TRUE(contains(error_of("InstallMethod( Greet, [ Age ], IdFunc );"), "did you mean HasAge"));
    EXPECT_TRUE(contains(error_of("InstallMethod( Greet, IsPet, IdFunc );"), "needs a list of filters"));
    EXPECT_EQ(output_of("InstallMethod( Greet, \"tame ones\", true, [ \"IsTame\" ], 3, IdFunc );"), "");
}

TEST_F(Objects, NoMethodFoundNamesTheChoiceAndWhatWasLacking) {
    output_of(R"(InstallMethod( Greet, "purring", [ IsCat and IsTame ], IdFunc );
                 InstallMethod( Greet, "shy", [ IsPet ], function( p ) TryNextMethod( ); end );)");
    std::string message = error_of("Greet( pet( IsPet ) );");
    EXPECT_TRUE(contains(message, "no method found for Greet on 1 argument (2nd choice)"));
    EXPECT_TRUE(contains(message, "gave up: the method \"shy\""));
    EXPECT_TRUE(contains(message, "argument 1 lacks IsCat, IsTame (not known yet)"));
    EXPECT_TRUE(contains(error_of("Greet( 1, 2 );"), "its methods take 1 argument"));
    EXPECT_TRUE(contains(error_of("Age( 1 );"), "it has no methods"));
}

TEST_F(Objects, MoreSpecifiedArgumentsRankAheadOfAnyRank) {
    output_of(R"(InstallVariadicMethod( Greet, [ IsInt ], SUM_FLAGS, function( arg ) return "one"; end );
                 InstallVariadicMethod( Greet, [ IsInt, IsObject ], function( arg ) return "two"; end );
                 InstallOtherMethod( Greet, [ IsInt, IsInt ], function( arg ) return "fixed"; end );)");
    EXPECT_EQ(value_of("[ Greet( 1 ), Greet( 1, 2 ), Greet( 1, true ), Greet( 1, 2, 3, 4, 5, 6, 7, 8, 9 ) ]"),
              R"([ "one", "fixed", "two", "two" ])");
}

TEST_F(Objects, ApplicableMethodAndTracesShowTheOrder) {
    output_of(R"(InstallMethod( Age, "any", [ IsPet ], p -> 1 );
                 InstallMethod( Age, "cats", [ IsCat ], function( p ) TryNextMethod( ); end ); p := pet( IsCat );;)");
    EXPECT_EQ(
        value_of(
            R"([ Length( ApplicableMethod( Age, [ p ], 0, "all" ) ), ApplicableMethod( Age, [ p ], 0, 2 )( p ), ApplicableMethod( Age, [ 1 ] ) ])"),
        "[ 2, 1, fail ]");
    EXPECT_TRUE(
        contains(output_of("ApplicableMethod( Age, [ pet( IsPet ) ], 2 );;"), "skipped, rank 2: \"cats\""));
    EXPECT_EQ(
        output_of("TraceMethods( [ Age ] ); Age( p );; Age( p );; UntraceMethods( Age ); Age( p );;"),
        "#I  Age: cats\n#I  Trying next: Age: any\n#I  Setter(Age): system setter\n#I  Age: system getter\n");
}

TEST_F(Objects, EndlessRecursionThroughTheCacheIsAnError) {
    EXPECT_TRUE(
        contains(error_of("InstallMethod( Greet, [ IsPet ], Greet ); Greet( pet( IsCat ) );"), "limit"));
}

TEST_F(Objects, FamiliesRequireAndImplyFilters) {
    output_of("IsCatFamily := CategoryFamily( IsCat );; cats := NewFamily( \"cats\", IsCat, IsTame, "
              "IsMutable );; cats!.sound := 4;;");
    EXPECT_TRUE(contains(error_of("NewType( cats, IsPet );"), "the family cats requires IsCat"));
    EXPECT_EQ(value_of("c := Objectify( NewType( cats, IsCat, 17 ), [ 5 ] );; [ IsTame( c ), DataObj( c ), "
                       "FamilyObj( c )!.sound, c![1] ]"),
              "[ true, 17, 4, 5 ]");
    EXPECT_EQ(
        value_of(
            "[ IsCatFamily( cats ), IsCatFamily( pets ), CategoryFamily( IsPet )( cats ), IsMutable( c ) ]"),
        "[ true, false, true, false ]");
    EXPECT_EQ(value_of("IsIdenticalObj( NewType( pets, IsCat ), NewType( pets, IsPet and IsCat ) )"), "true");
}

TEST_F(Objects, ListsLieInTheCollectionsFamilyOfTheirEntries) {
    output_of("p := pet( IsCat );; FamilyObj( [ p ] );; IsPets := CategoryCollections( IsPet );;");
    EXPECT_EQ(value_of("List( [ [ p, p ], [ p, 1 ], [ p,, p ], [ ], p, [ [ p ] ] ], IsPets )"),
              "[ true, false, false, false, false, false ]");
    EXPECT_EQ(value_of("[ CategoryCollections( IsPets )( [ [ p ] ] ), IsIdenticalObj( ElementsFamily( "
                       "FamilyObj( [ p ] ) ), pets ) ]"),
              "[ true, true ]");
    output_of("InstallOtherMethod( Greet, [ IsList, IsObject ], ReturnFalse ); InstallOtherMethod( Greet, "
              "IsCollsElms, [ IsList, IsObject ], ReturnTrue );");
    EXPECT_EQ(value_of("[ Greet( [ p ], p ), Greet( [ 1 ], p ), Greet( [ 1 ], 1/2 ), Greet( [ 1 .. 3 ], 2 ), "
                       "Greet( \"ab\", 'c' ) ]"),
              "[ true, false, true, true, true ]");
    EXPECT_TRUE(contains(error_of("ElementsFamily( pets );"), "no collections family"));
}

TEST_F(Objects, AListIsSelectedByItsPresentEntries) {
    output_of("InstallOtherMethod( Greet, [ IsList ], l -> 1 ); InstallOtherMethod( Greet, [ IsMatrix ], l "
              "-> 2 ); l := [ [ 1 ] ];;");
    EXPECT_EQ(value_of("before := Greet( l );; l[1][1] := true;; [ before, Greet( l ) ]"), "[ 2, 1 ]");
}

TEST_F(Objects, CyclicAndSharedListsHaveATypeAtOnce) {
    EXPECT_EQ(value_of("l := [ ];; l[1] := l;; l[2] := l;; IsDenseList( l ) and not IsHomogeneousList( l )"),
              "true");
    EXPECT_EQ(value_of("a := [ 1 ];; b := [ 2 ];; for i in [ 1 .. 60 ] do c := [ a, b ];; b := [ b, a ];; a "
                       ":= c;; od; IsTable( a )"),
              "true");
}

TEST_F(Objects, BuiltInValuesLieInTheUsualFilters) {
    EXPECT_EQ(value_of("List( [ 1, 0, -1, 2^80, -2^80, 1/2, infinity ], IsPosInt )"),
              "[ true, false, false, true, false, false, false ]");
    EXPECT_EQ(value_of("List( [ \"a\", [ 'a' ], [ ], [ 1 ], 'a' ], IsString )"),
              "[ true, true, true, false, false ]");
    EXPECT_EQ(value_of("List( [ [ 1 .. 4 ], [ 5, 3, 1 ], [ 1, 2, 4 ], [ 1, 1 ] ], IsRange )"),
              "[ true, true, false, false ]");
    EXPECT_EQ(value_of("List( [ IsInt, Greet, x -> x, fail, rec( ) ], IsFunction )"),
              "[ true, true, true, false, false ]");
    EXPECT_TRUE(contains(error_of("SetFilterObj( [ ], IsPet );"), "built in"));
}

TEST_F(Objects, NoObjectMayPassForABuiltInValue) {
    EXPECT_TRUE(contains(error_of("pet( IsPosInt );"), "only built-in values can lie in IsRat"));
    EXPECT_TRUE(contains(error_of("SetFilterObj( pet( IsCat ), IsRangeRep );"),
                         "only built-in values can lie in IsInternalRep"));
}

TEST_F(Objects, RepresentationsCheckTheirSlots) {
    EXPECT_TRUE(contains(error_of(R"(NewRepresentation( "R", IsComponentObjectRep, [ 1 ] );)"),
                         "must imply IsPositionalObjectRep"));
    EXPECT_TRUE(
        contains(error_of(R"(NewRepresentation( "R", IsComponentObjectRep and IsDataObjectRep, [ ] );)"),
                 "cannot imply both"));
    output_of(
        R"(IsPairRep := NewRepresentation( "IsPairRep", IsPositionalObjectRep, [ 1, 2 ] );; type := NewType( pets, IsPairRep );;)");
    EXPECT_EQ(value_of("p := Objectify( type, [ 3 .. 4 ] );; p![2] := 9;; [ p![1], p![2], IsList( p ), "
                       "RepresentationsOfObject( p ) ]"),
              R"([ 3, 9, false, [ "IsPositionalObjectRep", "IsPairRep" ] ])");
    EXPECT_TRUE(contains(error_of("Objectify( type, rec( ) );"), "needs a list"));
    EXPECT_TRUE(contains(error_of("Objectify( type, Immutable( [ 1 ] ) );"), "mutable"));
    EXPECT_TRUE(contains(error_of("Objectify( type, p );"), "a record or a plain list"));
}

TEST_F(Objects, DeclarationsBindReadOnlyNames) {
    output_of(
        R"(DeclareCategory( "IsBoat", IsObject ); DeclareCategoryCollections( "IsBoat" ); DeclareCategoryCollections( "IsBoatCollection" );
                 DeclareProperty( "IsAfloat", IsBoat ); DeclareAttribute( "Masts", IsBoat ); DeclareFilter( "IsMoored", 3 );
                 DeclareRepresentation( "IsBoatRep", IsAttributeStoringRep, [ "hull" ] );
                 DeclareOperation( "Sail", [ IsBoat ] ); DeclareOperation( "Sail", [ IsBoat, IsInt ] );
                 InstallMethod( Sail, [ IsBoat, IsInt ], { b, n } -> n );
                 DeclareSynonym( "IsShip", IsBoat and IsAfloat ); DeclareSynonymAttr( "Poles", Masts );
                 DeclareSynonymAttr( "IsSound", IsBoat and IsAfloat );
                 b := Objectify( NewType( NewFamily( "boats", IsBoat ), IsBoat and IsBoatRep ), rec( ) );;)");
    EXPECT_EQ(value_of("SetPoles( b, 3 ); before := HasIsSound( b );; SetIsSound( b, true ); [ Masts( b ), "
                       "before, IsShip( b ), Sail( b, 2 ) ]"),
              "[ 3, false, true, 2 ]");
    EXPECT_EQ(value_of("IsBoatCollColl( [ [ b ] ] )"), "true");
    EXPECT_TRUE(contains(error_of("HasMasts := 1;"), "read-only"));
    EXPECT_TRUE(contains(error_of(R"(DeclareCategory( "IsBoat", IsObject );)"), "IsBoat"));
}

TEST_F(Objects, AnIteratorMayKeepItsStateInComponentsOrInPositions) {
    output_of(R"(IsByName := NewRepresentation( "IsByName", IsComponentObjectRep, [ "last" ] );;
                 IsByPlace := NewRepresentation( "IsByPlace", IsPositionalObjectRep, [ 1 ] );;
                 after := function( n ) if n > 0 then return -n; fi; return 1 - n; end;;
                 InstallMethod( NextIterator, [ IsByName ], function( i ) i!.last := after( i!.last ); return i!.last; end );
                 InstallMethod( NextIterator, [ IsByPlace ], function( i ) i![1] := after( i![1] ); return i![1]; end );
                 first := state -> List( [ 1 .. 4 ], n -> NextIterator( state ) );;
                 run := { rep, state } -> first( Objectify( NewType( IteratorsFamily, IsIterator and rep ), state ) );;)");
    EXPECT_EQ(value_of("run( IsByName, rec( last := 0 ) )"), "[ 1, -1, 2, -2 ]");
    EXPECT_EQ(value_of("run( IsByPlace, [ 0 ] )"), "[ 1, -1, 2, -2 ]");
}

TEST_F(Objects, ExternalRepresentationsGoBothWays) {
    output_of(R"(IsPetFamily := CategoryFamily( IsPet );; herd := NewFamily( "herd", IsPet );;
                 InstallMethod( ObjByExtRep, [ IsPetFamily, IsInt ], { f, n } -> Objectify( NewType( f, IsCat ), [ n ] ) );
                 InstallMethod( ExtRepOfObj, [ IsCat ], p -> p![1] );)");
    EXPECT_EQ(value_of("ExtRepOfObj( ObjByExtRep( herd, 12 ) )"), "12");
}

TEST_F(Objects, FinaliseRunsOnceAndOwnerFirst) {
    output_of(R"(ended := [ ];; IsOld := NewFilter( "IsOld" );;
                 InstallMethod( Finalise, [ IsCat ], function( p ) Add( ended, p!.name ); SetFilterObj( p, IsOld ); end );
                 InstallMethod( Finalise, [ IsOld ], -9, function( p ) Add( ended, "again" ); end );
                 named := function( name ) local p; p := pet( IsCat ); p!.name := name; return p; end;;
                 owner := named( "owner" );; owner!.owned := named( "owned" );; owner!.self := owner;;)");
    EXPECT_EQ(value_of("CollectGarbage( ); ended"), "[  ]");
    output_of("Unbind( owner );");
    EXPECT_EQ(value_of("CollectGarbage( true ); ended"), R"([ "owner", "owned" ])");
}

} // namespace
