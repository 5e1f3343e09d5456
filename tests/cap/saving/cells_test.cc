#include "tests/core/saving/saved.h"

#include <kan/kan.h>

namespace {

using Cells = KanTest;

// Saves in one process, and evaluates `question` in another, which loads whatever it needs by itself.
std::string across_processes(const std::string &making, const std::string &question) {
    std::string path = "\"" + temporary_path("across.kan") + "\"";
    Outcome saving = run_kan(
        {"run", "-e", making + "; c := StartSave( " + path + " );; Save( c, x, \"x\" ); EndSave( c );"});
    EXPECT_EQ(saving.status, 0) << saving.err;
    Outcome loading = run_kan({"run", "-e", "LoadSaved( " + path + " ); Print( " + question + " );"});
    EXPECT_EQ(loading.err, "");
    return loading.out;
}

TEST_F(Cells, EveryShippedCategoryKeepsItsCompositions) {
    for (const std::string category : {
             "SkeletalFinSets",
             "Divisibility",
             "MatrixCategory( Rationals )",
             "MatrixCategory( GF( 2^89 - 1 ) )",
             "CategoryOfRows( GF( 5 ) )",
             "FreydCategory( CategoryOfRows( Integers ) )",
             "Opposite( FreydCategory( Opposite( CategoryOfRows( Integers ) ) ) )",
             "ProductCategory( SkeletalFinSets, Opposite( Divisibility ) )",
             "TerminalCategory( )",
             "WrapperCategory( MatrixCategory( GF( 3 ) ), rec( name := \"Mine\" ) )",
             "GroupAsCategory( SymmetricGroup( 4 ) )",
             "GroupAsCategory( FreeGroup( 2 ) )",
             "SubgroupCategory( DihedralGroup( 12 ) )",
         })
        EXPECT_EQ(
            across_processes("cat := " + category + R"(;; x := List( [ 1 .. 5 ], function( i ) local f, g;
                        f := RandomMorphismByInteger( cat, 3 ); g := RandomMorphismWithFixedSourceByInteger( cat, Range( f ), 3 );
                        return [ f, g, PreCompose( f, g ), String( f ), Name( cat ) ]; end );)",
                             "ForAll( x, t -> PreCompose( t[1], t[2] ) = t[3] and String( t[1] ) = t[4] and "
                             "IsWellDefined( t[3] ) "
                             "and Name( CapCategory( t[1] ) ) = t[5] and IsIdenticalObj( CapCategory( t[1] "
                             "), CapCategory( x[1][1] ) ) )"),
            "true")
            << category;
}

TEST_F(Cells, GroupsAndMatrices) {
    EXPECT_EQ(across_processes(R"(G := SymmetricGroup( 4 );; F := FreeGroup( "a", "b" );; SetName( G, "S4" );
            x := [ Subgroup( G, [ (1,2)(3,4) ] ), G, (), AlternatingGroup( [ 5, 3, 9 ] ), F.1^-3 * F.2, F, ConjugacyClassesSubgroups( G )[11],
                   HomalgZeroMatrix( 0, 2, GF( 7 ) ), HomalgMatrix( [ [ 2^70, 1/3 ] ], Rationals ) ];)",
                               "IsIdenticalObj( Parent( x[1] ), x[2] ), Size( x[1] ), x[2], x[3], Size( x[4] "
                               "), x[6].1^3 * x[5], Size( Representative( x[7] ) ), x{[ 8, 9 ]}"),
              "true2S4()3b24[ HomalgMatrix( [  ], 0, 2, GF(7) ), HomalgMatrix( [ [ 1180591620717411303424, "
              "1/3 ] ], 1, 2, Rationals ) ]");
}

TEST_F(Cells, PropertiesAndLinksComeBack) {
    EXPECT_EQ(
        across_processes(
            R"(V := n -> VectorSpaceObject( n, Rationals );; f := VectorSpaceMorphism( V( 2 ), HomalgMatrix( [ [ 1 ], [ 2 ] ], Rationals ), V( 1 ) );;
            IsEpimorphism( f );; x := [ f, KernelObject( f ), KernelEmbedding( f ) ];)",
            "HasIsEpimorphism( x[1] ), HasIsMonomorphism( x[3] ), IsIdenticalObj( KernelObject( x[1] ), x[2] "
            "), "
            "IsIdenticalObj( KernelEmbedding( x[1] ), x[3] )"),
        "truetruetruetrue");
}

TEST_F(Cells, AnotherProcessComputesTheKernel) {
    KanValue *sent = kan_run(
        R"(rows := CategoryOfRows( Integers );; m := e -> AsCategoryOfRowsMorphism( HomalgMatrix( e, Integers ), rows );;
        f := FreydCategoryMorphism( FreydCategoryObject( m( [ [ 12 ] ] ) ), m( [ [ 1 ] ] ), FreydCategoryObject( m( [ [ 4 ] ] ) ) );; f)",
        "test");
    // Both pipelines are real pipes, whatever run_program makes of its input and output.
    Outcome other = run_program(
        {"/bin/sh", "-c", R"(cat | "$0" run -e "$1" | cat)", kan_program(), R"(LoadSaved( "/dev/stdin" );
        c := StartSave( OutputTextUser( ) );; Save( c, KernelEmbedding( x ), "x" ); EndSave( c );)"},
        saved_text(sent));
    ASSERT_TRUE(kan_define("ReturnedKernel", loaded_from(other.out))) << other.err << take_error();
    EXPECT_EQ(value_of("[ InvariantFactors( Source( ReturnedKernel ) ), IsZeroForMorphisms( PreCompose( "
                       "ReturnedKernel, f ) ), IsMonomorphism( ReturnedKernel ) ]"),
              "[ [ 3 ], true, true ]");
}

TEST_F(Cells, ACategoryOfAScriptIsFoundByItsName) {
    output_of(R"(words := CreateCapCategory( "Words" );;
        AddObjectConstructor( words, { cat, text } -> AsCapCategoryObject( cat, text ) );
        AddObjectDatum( words, { cat, a } -> AsPrimitiveValue( a ) ); Finalize( words );;)");
    KanValue *word = kan_run("ObjectConstructor( words, \"abc\" )", "test");
    std::string text = saved_text(word);
    EXPECT_EQ(kan_category_of(loaded_from(text)), kan_category_of(word)) << take_error();
    EXPECT_EQ(
        saved_text(kan_morphism(kan_category_of(word), kan_as_object(word), kan_int(1), kan_as_object(word))),
        "");
    EXPECT_TRUE(contains(take_error(), "needs MorphismDatum and MorphismConstructor"));
    output_of("Unbind( words );");
    EXPECT_EQ(loaded_from(text), nullptr);
    EXPECT_TRUE(contains(take_error(), "a category named Words"));
    EXPECT_EQ(saved_text(word), "");
    EXPECT_TRUE(contains(take_error(), "cannot save x<argument 1 of Object>: the category Words"));
}

TEST_F(Cells, AMissingPluginIsNamed) {
    for (const char *lines :
         {"needs \"Knot\" \"knots\"\n",
          "#1 string \"Knots\"\n#2 string \"knots\"\n#3 make \"NamedCategory\" #1 #2\n"}) {
        EXPECT_EQ(loaded_from(forged(lines)), nullptr);
        EXPECT_TRUE(contains(take_error(), "the plugin knots is needed, but missing"));
    }
}

// Each constructor gets every kind of value in place of each of its arguments.
TEST_F(Cells, ConstructorsCheckTheirArguments) {
    std::string whole = read_file("tests/cap/saving/data/version1.kan");
    std::string lines = whole.substr(whole.find('\n') + 1);

    size_t refusals = 0;
    for (size_t at = lines.find(" make \""); at != std::string::npos; at = lines.find(" make \"", at + 1)) {
        std::string head = lines.substr(0, lines.find('\n', at) + 1);
        std::string earlier = head.substr(0, at);
        size_t count = std::stoul(earlier.substr(earlier.rfind('#') + 1));
        for (size_t space = head.find(' ', at + sizeof " make"); space != std::string::npos;
             space = head.find(' ', space + 1)) {
            for (const std::string &other :
                 {std::string("-1"), std::string("nothing"),
                  "#" + std::to_string(1 + kan_random_below(count - 1)), "#" + std::to_string(count - 1)}) {
                KanScope scope = kan_scope_open();
                std::string text = forged(head.substr(0, space + 1) + other +
                                          head.substr(head.find_first_of(" \n", space + 1)));
                if (kan_load_bytes(text.data(), text.size(), "forged") == nullptr) {
                    EXPECT_TRUE(contains(take_error(), "the constructor"));
                    refusals++;
                }
                kan_scope_close(scope, nullptr);
            }
        }
    }
    EXPECT_GT(refusals, 200U);
}

TEST_F(Cells, VersionOneStaysReadable) {
    output_of("saved := ReadSaved( \"tests/cap/saving/data/version1.kan\" );;");
    EXPECT_EQ(value_of("[ AsList( saved.map ), InvariantFactors( Opposite( CokernelObject( saved.tower ) ) "
                       "), Dimension( KernelObject( saved.linear ) ), "
                       "List( Components( saved.pair ), ObjectDatum ), Name( saved.wrapper ) ]"),
              "[ [ 1, 0, 1 ], [ 3 ], 1, [ 2, 6 ], \"Mine\" ]");
    EXPECT_EQ(value_of("[ Size( saved.subgroup ), Size( Parent( saved.subgroup ) ), List( saved.groups, Size "
                       "), saved.word, Size( saved.class ), "
                       "Length( ConjugacyClassesSubgroups( saved.lattice ) ), List( saved.categories, "
                       "IsCapCategory ) ]"),
              "[ 2, 6, [ 12, 4 ], a^2*b^-1, 3, 4, [ true, true ] ]");
}

} // namespace
