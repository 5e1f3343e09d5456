#include "tests/core/saving/saved.h"

#include <kan/objects.h>
#include <kan/script.h>
#include <map>

namespace {

using RoundTrip = KanTest;

// Nodes have an immutable label, which their constructor takes, and links, which may lead anywhere.
void declare_nodes() {
    static const std::string once = output_of(R"(
        IsNode := NewCategory( "IsNode", IsAttributeStoringRep );; node_type := NewType( NewFamily( "nodes" ), IsNode );;
        DeclareAttribute( "Weight", IsNode ); DeclareAttribute( "Partner", IsNode ); DeclareProperty( "IsRed", IsNode );
        Node := label -> Objectify( node_type, rec( label := label, links := [ ] ) );;
        RegisterConstructor( "Node", Node, function( node, links ) node!.links := links; end );
        InstallMethod( SaveObj, [ IsNode ], n -> rec( constructor := "Node", arguments := [ n!.label ], later := n!.links ) );)");
}

KanValue *random_leaf() {
    static const char *const leaves[] = {"0",
                                         "-7",
                                         "2^62",
                                         "-3^200",
                                         "1/3",
                                         "-2^90/7",
                                         "true",
                                         "false",
                                         "fail",
                                         "infinity",
                                         "-infinity",
                                         "' '",
                                         "'\\000'",
                                         "\"\"",
                                         R"("a \"b\"\\\n\000\377")",
                                         "Immutable( \"\\303\\251\" )",
                                         "[ 5, 3 .. -9 ]",
                                         "Immutable( [ 1 .. 10^12 ] )",
                                         "Integers",
                                         "Node( [ 1/2 ] )"};
    return kan_run(leaves[kan_random_below(std::size(leaves))], "leaf");
}

KanValue *random_graph() {
    KanList *all = kan_list();
    size_t size = 1 + kan_random_below(25);
    for (size_t i = 0; i < size; i++) {
        KanValue *kinds[] = {kan_value(kan_list()), kan_value(kan_record()), random_leaf()};
        kan_list_add(all, kinds[kan_random_below(3)]);
    }
    auto any = [&] { return kan_list_get(all, 1 + kan_random_below(size)); };
    for (size_t edge = 0; edge < 2 * size; edge++) {
        KanValue *from = any();
        if (kan_has_filter(from, kan_filter_named("IsNode")))
            from = kan_component(from, "links");
        if (kan_has_filter(from, kan_filter_named("IsPlistRep")))
            kan_list_set(kan_as_list(from), 1 + kan_random_below(4), any());
        else if (kan_has_filter(from, kan_filter_named("IsRecord")))
            kan_record_set(kan_as_record(from), kan_random_below(2) == 0 ? "a" : "odd \"name\"", any());
    }
    if (kan_random_below(2) == 0)
        kan_make_immutable(any());
    return kan_value(all);
}

// Walks two graphs in step. Whatever can change, or has parts, must be matched one to one.
class Matching {
public:
    bool match(KanValue *a, KanValue *b) {
        if (kan_type_of(a) != kan_type_of(b))
            return false;
        if (kan_is_rational(a) || a == b)
            return kan_equal(a, b) == KAN_TRUE && !kan_is_mutable(a);
        if (forward_.count(a) != 0 || backward_.count(b) != 0)
            return forward_[a] == b && backward_[b] == a;
        forward_[a] = b;
        backward_[b] = a;
        if (kan_has_filter(a, kan_filter_named("IsNode")))
            return match(kan_component(a, "label"), kan_component(b, "label")) &&
                   match(kan_component(a, "links"), kan_component(b, "links"));
        if (kan_has_filter(a, kan_filter_named("IsRecord")))
            return match_records(kan_as_record(a), kan_as_record(b));
        return kan_has_filter(a, kan_filter_named("IsPlistRep")) ? match_lists(kan_as_list(a), kan_as_list(b))
                                                                 : kan_equal(a, b) == KAN_TRUE;
    }

private:
    bool match_lists(KanList *a, KanList *b) {
        bool same = kan_list_length(a) == kan_list_length(b);
        for (size_t i = 1; same && i <= kan_list_length(a); i++) {
            KanValue *x = kan_list_get(a, i);
            KanValue *y = kan_list_get(b, i);
            same = x == nullptr || y == nullptr ? x == y : match(x, y);
        }
        return same;
    }

    bool match_records(KanRecord *a, KanRecord *b) {
        bool same = kan_equal(kan_record_names(a), kan_record_names(b)) == KAN_TRUE;
        KAN_FOREACH (KanValue, name, kan_record_names(a))
            same = same &&
                   match(kan_record_get(a, kan_string_text(name)), kan_record_get(b, kan_string_text(name)));
        return same;
    }

    std::map<KanValue *, KanValue *> forward_;
    std::map<KanValue *, KanValue *> backward_;
};

TEST_F(RoundTrip, RandomGraphs) {
    declare_nodes();
    for (int round = 0; round < 500; round++) {
        KanScope scope = kan_scope_open();
        KanValue *graph = random_graph();
        std::string text = saved_text(graph);
        KanValue *loaded = loaded_from(text);
        ASSERT_NE(loaded, nullptr) << take_error() << text;
        ASSERT_TRUE(Matching().match(graph, loaded)) << text;
        kan_scope_close(scope, nullptr);
    }
}

TEST_F(RoundTrip, DeepNesting) {
    const int depth = 200000;
    KanList *deep = kan_list();
    for (int i = 0; i < depth; i++)
        deep = KAN_LIST(deep);
    int levels = 0;
    for (KanList *at = kan_as_list(loaded_from(saved_text(deep))); kan_list_length(at) > 0; levels++)
        at = kan_as_list(kan_list_get(at, 1));
    EXPECT_EQ(levels, depth);
}

TEST_F(RoundTrip, WhatIsSharedIsWrittenOnce) {
    KanValue *doubling = kan_string("needle");
    for (int i = 0; i < 100; i++)
        doubling = kan_value(KAN_LIST(doubling, doubling));
    std::string text = saved_text(doubling);
    EXPECT_EQ(text.find("needle"), text.rfind("needle"));
    EXPECT_LT(text.size(), 3000U);
}

TEST_F(RoundTrip, WeakPointersAreSkipped) {
    KanValue *target = kan_string("target");
    KanValue *value =
        kan_value(KAN_LIST(kan_weak(target), kan_record_set(kan_record(), "w", kan_weak(target)),
                           kan_call(kan_global("WeakPointerObj"), KAN_ARGS(KAN_LIST(target)))));
    EXPECT_STREQ(kan_string_text(kan_view_string(loaded_from(saved_text(value)))),
                 "[ , rec(  ), WeakPointerObj( [ ] ) ]");
}

TEST_F(RoundTrip, AttributesAndLinks) {
    declare_nodes();
    std::string path = temporary_path("nodes.kan");
    output_of("path := \"" + path + R"(";; a := Node( 1 );; b := Node( 2 );; c := Node( 3 );;
        SetWeight( a, [ 1, "heavy" ] ); SetIsRed( a, false ); SetPartner( a, b ); SetPartner( b, a );
        SetPartner( c, Node( 4 ) ); SetWeight( c, List( [ 1 .. 1000 ], IdFunc ) );
        again := function( context )
            Save( context, a, "x" ); Save( context, [ b, c ], "y" ); EndSave( context ); LoadSaved( path );
            return [ IsIdenticalObj( Partner( x ), y[1] ), IsIdenticalObj( Partner( y[1] ), x ), HasWeight( x ) and Weight( x ) = Weight( a ),
                     HasIsRed( x ) and not IsRed( x ), HasPartner( y[2] ) or HasWeight( y[2] ) ];
        end;;)");
    EXPECT_EQ(value_of("again( StartSave( path ) )"), "[ true, true, true, true, false ]");
    EXPECT_EQ(value_of("again( StartSave( path, rec( attributes := false ) ) )"),
              "[ true, true, false, false, false ]");
    EXPECT_EQ(value_of("again( StartSave( path : attributes := false ) )"),
              "[ true, true, false, false, false ]");
    EXPECT_TRUE(contains(error_of("StartSave( path, rec( atributes := false ) )"), "no option atributes"));
}

TEST_F(RoundTrip, WhatCannotBeSavedIsRefusedWithItsPath) {
    declare_nodes();
    EXPECT_EQ(saved_text(kan_run("[ 1, rec( a := Node( [ 0, Print ] ) ) ]", "test")), "");
    EXPECT_EQ(take_error(),
              "cannot save x[2].a<argument 1 of Node>[2]: it is a function, for which SaveObj has no method");
    EXPECT_EQ(saved_text(kan_run("l := [ ];; l[1] := Node( l );; l", "test")), "");
    EXPECT_TRUE(
        contains(take_error(), "cannot save x[1]: the arguments of its constructor Node lead back to it"));
    EXPECT_EQ(saved_text(kan_run("l := [ Print ];; for i in [ 1 .. 10000 ] do l := [ l ]; od; l", "test")),
              "");
    EXPECT_LT(take_error().size(), 300U);
}

TEST_F(RoundTrip, VersionOneStaysReadable) {
    declare_nodes();
    EXPECT_EQ(
        value_of(R"(LoadSaved( "tests/core/saving/data/version1.kan" ); ViewString( plain ))"),
        R"(rec( atoms := [ -7, 1/3, true, false, fail, infinity, -infinity, 'c',, 1267650600228229401496703205376 ], loop := [ ~.loop, ~ ], )"
        R"(range := [ 9, 7 .. 1 ], ring := Rationals, text := "é \"\\\n" ))");
    EXPECT_EQ(value_of("[ IsMutable( plain ), IsMutable( plain.text ), node!.label, IsIdenticalObj( "
                       "node!.links[1], node ), IsRed( node ), Weight( node ) ]"),
              "[ true, false, 5, true, true, [ 1, 2 ] ]");
}

} // namespace
