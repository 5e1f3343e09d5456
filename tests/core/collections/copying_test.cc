#include "tests/support/support.h"

#include <kan/data.h>

namespace {

using Copying = KanTest;

TEST_F(Copying, StructuralCopyKeepsSharingAndCycles) {
    EXPECT_EQ(value_of(R"(
        part := [ "text" ];; fixed := Immutable( [ 1 ] );;
        whole := rec( a := part, b := part, c := fixed );; Add( part, whole );
        copy := StructuralCopy( whole );;
        [ IsIdenticalObj( copy.a, copy.b ), IsIdenticalObj( copy.a[2], copy ), IsIdenticalObj( copy.c, fixed ),
          IsIdenticalObj( copy.a, part ), IsIdenticalObj( copy.a[1], part[1] ) ])"),
              "[ true, true, true, false, false ]");
}

TEST_F(Copying, ImmutableCopiesAndMakeImmutableDoesNot) {
    EXPECT_EQ(value_of("l := [ [ 1 ], rec( s := \"a\" ) ];; i := Immutable( l );; List( [ l[2].s, i, i[1], "
                       "i[2].s, ShallowCopy( i ), ShallowCopy( i )[1] ], IsMutable )"),
              "[ true, false, false, false, true, false ]");
    EXPECT_EQ(value_of("l[3] := l;; [ IsIdenticalObj( MakeImmutable( l ), l ), IsMutable( l[2].s ), "
                       "IsIdenticalObj( Immutable( l ), l ) ]"),
              "[ true, false, true ]");
    EXPECT_TRUE(contains(error_of("l[2].s := 1"), "immutable"));
}

TEST_F(Copying, ObjectsFollowTheirTypes) {
    EXPECT_EQ(value_of(R"(
        IsBox := NewCategory( "IsBox", IsComponentObjectRep );; boxes := NewFamily( "boxes" );;
        InstallMethod( PostMakeImmutable, [ IsBox ], function( box ) MakeImmutable( box!.items ); end );
        box := Objectify( NewType( boxes, IsBox and IsMutable ), rec( items := [ 1 ] ) );;
        constant := Objectify( NewType( boxes, IsBox ), rec( items := [ 1 ] ) );;
        copy := StructuralCopy( box );; frozen := Immutable( box );; Add( box!.items, 2 );
        [ copy!.items, IsMutable( copy ), IsMutable( frozen ), IsMutable( frozen!.items ), IsMutable( box ),
          IsIdenticalObj( ShallowCopy( constant ), constant ), IsIdenticalObj( StructuralCopy( constant ), constant ) ])"),
              "[ [ 1 ], true, false, false, true, true, true ]");
    EXPECT_TRUE(contains(error_of("ShallowCopy( box )"), "ShallowCopy"));
}

TEST_F(Copying, DeepNestingNeverOverflowsTheStack) {
    KanList *deep = kan_list();
    for (int depth = 0; depth < 300000; depth++)
        deep = KAN_LIST(deep);
    KanValue *copy = kan_immutable(deep);
    ASSERT_NE(copy, nullptr);
    KanValue *inner = copy;
    while (kan_list_length(kan_as_list(inner)) > 0)
        inner = kan_element(inner, kan_int(1));
    EXPECT_FALSE(kan_is_mutable(inner));

    EXPECT_EQ(kan_equal(deep, copy), KAN_FAILED);
    EXPECT_TRUE(contains(take_error(), "limit"));
    EXPECT_EQ(kan_to_string(deep), nullptr);
    EXPECT_TRUE(contains(take_error(), "limit"));
    EXPECT_EQ(kan_sum(copy, copy), nullptr);
    EXPECT_TRUE(contains(take_error(), "limit"));
}

TEST_F(Copying, CyclesEndInAnErrorWhereTheyMust) {
    output_of("a := [ ];; a[1] := a;; b := [ ];; b[1] := b;;");
    for (const char *code : {"a = b", "a < b", "Flat( a )", "-a", "a * a", "Zero( a )"})
        EXPECT_TRUE(contains(error_of(code), "limit")) << code;
}

TEST_F(Copying, WeakListsLoseWhatNothingElseHolds) {
    output_of("kept := [ 1 ];; lost := [ 2 ];; weak := WeakPointerObj( [ 7, kept, lost ] );;");
    EXPECT_EQ(value_of("weak"), "WeakPointerObj( [ 7, [ 1 ], [ 2 ] ] )");
    output_of("Unbind( lost ); UnbindElmWPObj( weak, 1 );");
    EXPECT_EQ(value_of("[ LengthWPObj( weak ), ElmWPObj( weak, 3 ), IsBound( weak[1] ), weak[2] ]"),
              "[ 2, fail, false, [ 1 ] ]");
    EXPECT_EQ(value_of("weak[5] := kept;; List( weak )"), "[ , [ 1 ],,, [ 1 ] ]");
}

} // namespace
