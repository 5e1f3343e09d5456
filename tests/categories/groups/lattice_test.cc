#include "tests/support/support.h"

#include <kan/kan.h>

using Lattices = KanTest;
using GroupCategories = KanTest;

namespace {

// For each inclusion: conjugating the representative by the element gives a proper subgroup or supergroup.
const std::string conjugators_are_right = R"(
    verify := function( G ) local L, classes, conjugate, included;
        L := LatticeSubgroups( G ); classes := ConjugacyClassesSubgroups( L );
        conjugate := function( at ) local g;
            g := ConjugatingElement( classes[at[1]], at[2] );
            Assert( 0, g in G );
            return Representative( classes[at[1]] )^g;
        end;
        included := { H, K } -> IsSubgroup( K, H ) and not IsSubgroup( H, K );
        return ForAll( [ 1 .. Length( classes ) ], i ->
            ForAll( MaximalSubgroupsLattice( L )[i], at -> included( conjugate( at ), Representative( classes[i] ) ) ) and
            ForAll( MinimalSupergroupsLattice( L )[i], at -> included( Representative( classes[i] ), conjugate( at ) ) ) );
    end;
)";

// The subgroups as sets of elements, and their inclusions, from the definitions.
const std::string naive_lattice = R"(
    agrees := function( G ) local L, classes, all, H, g, K, sets, below, covers, listed;
        all := [ TrivialSubgroup( G ) ]; sets := [ [ () ] ];
        for H in all do for g in G do
            K := ClosureGroup( H, g );
            if not Elements( K ) in sets then Add( all, K ); Add( sets, Elements( K ) ); fi;
        od; od;
        below := { h, k } -> h <> k and IsSubset( k, h );
        covers := { h, k } -> below( h, k ) and not ForAny( sets, m -> below( h, m ) and below( m, k ) );
        L := LatticeSubgroups( G ); classes := ConjugacyClassesSubgroups( L );
        listed := l -> SortedList( List( l, at -> Elements( ClassElementLattice( classes[at[1]], at[2] ) ) ) );
        sets := Set( sets );
        return SortedList( List( Concatenation( List( classes, AsList ) ), Elements ) ) = sets and
            ForAll( [ 1 .. Length( classes ) ], function( i ) local h;
                h := Elements( Representative( classes[i] ) );
                return Size( Representative( classes[i] ) ) = Length( h ) and
                       Size( classes[i] ) = Length( Set( Elements( G ), g -> Set( h, x -> x^g ) ) ) and
                       listed( MaximalSubgroupsLattice( L )[i] ) = Filtered( sets, k -> covers( k, h ) ) and
                       listed( MinimalSupergroupsLattice( L )[i] ) = Filtered( sets, k -> covers( h, k ) );
            end );
    end;
)";

size_t occurrences(const std::string &text, const std::string &part) {
    size_t count = 0;
    for (size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
        count++;
    return count;
}

} // namespace

TEST_F(Lattices, AgreeWithTheDefinitions) {
    output_of(naive_lattice);
    for (const std::string group :
         {"Group( () )", "CyclicGroup( 12 )", "DihedralGroup( 24 )", "SymmetricGroup( 4 )",
          "AlternatingGroup( 5 )", "Group( (1,2,3,4)(5,6,7,8), (1,5,3,7)(2,8,4,6) )",
          "Group( (1,2), (3,4), (5,6,7), (5,6) )"})
        EXPECT_EQ(value_of("agrees( " + group + " )"), "true") << group;
}

TEST_F(Lattices, EveryConjugatingElementIsRight) {
    output_of(conjugators_are_right);
    for (const std::string group : {"Group( () )", "SymmetricGroup( 6 )", "AlternatingGroup( 7 )",
                                    "Group( (1,2), (1,3)(2,4), (1,5)(2,6)(3,7)(4,8) )"})
        EXPECT_EQ(value_of("verify( " + group + " )"), "true") << group;
}

TEST_F(Lattices, OfLargeGroupsThatAreNotSolvable) {
    EXPECT_EQ(value_of(R"(List( [ SymmetricGroup( 6 ), AlternatingGroup( 7 ), SymmetricGroup( 7 ) ],
                                G -> [ Length( ConjugacyClassesSubgroups( G ) ), Sum( ConjugacyClassesSubgroups( G ), Size ) ] ))"),
              "[ [ 56, 1455 ], [ 40, 3786 ], [ 96, 11300 ] ]");
}

TEST_F(Lattices, RefuseAGroupBeyondTheLimit) {
    EXPECT_TRUE(contains(error_of("LatticeSubgroups( SymmetricGroup( 9 ) );"), "limit on the order"));
    EXPECT_TRUE(contains(error_of("G := SymmetricGroup( 53 ); SetSize( G, 2 ); LatticeSubgroups( G );"),
                         "limit on the order"));
    EXPECT_TRUE(contains(error_of("ConjugacyClassesSubgroups( SymmetricGroup( 3 ) )[2][4];"), "from 1 to 3"));
}

TEST_F(Lattices, AreDrawn) {
    std::string path = temporary_path("lattice.dot");
    std::string inclusions =
        value_of("L := LatticeSubgroups( SymmetricGroup( 4 ) ); DotFileLatticeSubgroups( L, \"" + path +
                 "\" ); Sum( [ 1 .. 11 ], i -> Size( ConjugacyClassesSubgroups( L )[i] ) * Length( "
                 "MaximalSubgroupsLattice( L )[i] ) )");
    EXPECT_EQ(occurrences(read_file(path), "order "), 30U);
    EXPECT_EQ(std::to_string(occurrences(read_file(path), " -> ")), inclusions);
    std::string classes = value_of("DotClassesSubgroups( LatticeSubgroups( SymmetricGroup( 3 ) ) )");
    EXPECT_EQ(occurrences(classes, " -> "), 4U);
    EXPECT_TRUE(contains(classes, "c2 -> c4 [label=\"3\"]"));
}

TEST_F(Lattices, EachDrawnEdgeIsAnInclusion) {
    std::string text = value_of("L := LatticeSubgroups( AlternatingGroup( 5 ) ); DotLatticeSubgroups( L )");
    std::string script = "c := ConjugacyClassesSubgroups( L );";
    g_auto(GStrv) lines = g_strsplit(text.c_str(), "\n", -1);
    for (char **line = lines; *line != nullptr; line++) {
        g_auto(GStrv) node = g_regex_split_simple(R"(^  (s\d+) \[label="(\d+)-(\d+))", *line,
                                                  GRegexCompileFlags{}, GRegexMatchFlags{});
        g_auto(GStrv) edge =
            g_regex_split_simple(R"((s\d+) -> (s\d+))", *line, GRegexCompileFlags{}, GRegexMatchFlags{});
        if (g_strv_length(node) > 3)
            script += std::string(node[1]) + " := c[" + node[2] + "][" + node[3] + "];";
        if (g_strv_length(edge) > 2)
            script += std::string("Print( IsSubgroup( ") + edge[2] + ", " + edge[1] + " ) );";
    }
    std::string answers = output_of(script);
    EXPECT_EQ(occurrences(answers, "true"), 168U);
    EXPECT_EQ(occurrences(answers, "false"), 0U);
}

TEST_F(GroupCategories, ObeyTheLaws) {
    for (const char *category :
         {"GroupAsCategory( SymmetricGroup( 4 ) )", "GroupAsCategory( FreeGroup( 2 ) )",
          "GroupAsCategory( Group( () ) )", "SubgroupCategory( SymmetricGroup( 4 ) )",
          "SubgroupCategory( Group( () ) )"})
        EXPECT_TRUE(kan_check(kan_as_category(kan_run(category, "test")))) << category << "\n"
                                                                           << take_error();
}

TEST_F(GroupCategories, CompositionIsTheProduct) {
    EXPECT_EQ(value_of(R"(C := GroupAsCategory( AlternatingGroup( 4 ) );
                          f := GroupAsCategoryMorphism( C, (1,2,3) ); g := GroupAsCategoryMorphism( (2,3,4), C );
                          List( [ PreCompose( f, g ), InverseForMorphisms( f ), IdentityMorphism( GroupAsCategoryUniqueObject( C ) ) ], UnderlyingGroupElement ))"),
              "[ (1,3)(2,4), (1,3,2), () ]");
    EXPECT_TRUE(contains(error_of("GroupAsCategoryMorphism( C, (1,2) );"), "not an element of the group"));
    EXPECT_EQ(value_of("IsWellDefined( MorphismConstructor( C, Source( f ), (1,2), Source( f ) ) )"),
              "false");
}

TEST_F(GroupCategories, ProductIsIntersectionAndCoproductIsJoin) {
    EXPECT_EQ(value_of(R"(C := SubgroupCategory( SymmetricGroup( 5 ) );
                          a := SubgroupCategoryObject( C, AlternatingGroup( 5 ) ); b := SubgroupCategoryObject( C, DihedralGroup( 8 ) );
                          List( [ DirectProduct( [ a, b ] ), Coproduct( [ a, b ] ), TerminalObject( C ), InitialObject( C ) ], x -> Size( UnderlyingGroup( x ) ) ))"),
              "[ 4, 120, 120, 1 ]");
    EXPECT_TRUE(contains(error_of("SubgroupCategoryMorphism( a, b );"), "no such morphism"));
    EXPECT_TRUE(contains(error_of("SubgroupCategoryObject( C, SymmetricGroup( 6 ) );"), "not a subgroup"));
    EXPECT_TRUE(
        contains(error_of("GroupAsCategoryUniqueObject( C );"), "expected a category from GroupAsCategory"));
}
