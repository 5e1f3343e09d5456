// Formulas and functions that users add, and the language that they are written in.
#include "tests/support/support.h"

#include <kan/kan.h>
#include <map>
extern "C" {
#include "cap/derive/derivation.h"
#include "cap/install/pipeline.h"
#include "core/journal/journal.h"
}

namespace {

// Takes back what a test added.
class Adding : public KanTest {
protected:
    Adding() : first_(kan_derivation_count()) {
        kan_journal_open();
    }
    ~Adding() override {
        kan_journal_roll_back();
    }

    // The derivations that the test has added so far.
    std::vector<std::string> added() const {
        std::vector<std::string> texts;
        for (size_t id = first_; id < kan_derivation_count(); id++)
            texts.emplace_back(kan_derivation_text(kan_derivation_at(id)));
        return texts;
    }

private:
    size_t first_;
};

void add(const std::string &formulas) {
    ASSERT_TRUE(kan_add_derivations(formulas.c_str(), "mine")) << take_error();
}

std::string refusal(const std::string &formulas) {
    EXPECT_FALSE(kan_add_derivations(formulas.c_str(), "mine")) << formulas;
    return take_error();
}

std::map<std::string, int> calls;

// Objects are numbers; each construction counts itself and gives the sum of its arguments plus one.
KanValue *counted(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    calls[op->name]++;
    KanValue *sum = kan_int(op->record.random ? calls[op->name] : 1);
    if (kan_is_object(args[0]))
        sum = kan_sum(sum, kan_datum(args[0]));
    else if (kan_is_list(args[0]))
        KAN_FOREACH (KanObject, a, kan_as_list(args[0]))
            sum = kan_sum(sum, kan_datum(a));
    return kan_value(kan_object(cat, sum));
}

// The value of a formula in `objects`, which are 10, 20 and 30, T = 5 and an empty tau. Objects show as their
// numbers.
std::string evaluate(const std::string &text) {
    KanCategory *cat = kan_category("Counting");
    for (const char *name : {"DirectSum", "SomeProjectiveObject", "RandomObjectByInteger"})
        kan_add(cat, kan_op(name), counted, nullptr);
    kan_set_caching(cat, nullptr, KAN_CACHE_NONE);
    calls.clear();
    KanFormula *formula =
        kan_formula_from_text(text.c_str(), "text", &kan_op("UniversalMorphismIntoDirectSum")->signature);
    auto object = [&](int n) { return kan_object(cat, kan_int(n)); };
    KanValue *args[] = {kan_value(KAN_LIST(object(10), object(20), object(30))), kan_value(object(5)),
                        kan_value(kan_list())};
    KanValue *value = formula ? kan_formula_run(formula, cat, args) : nullptr;
    kan_formula_free(formula);
    return value ? kan_string_text(kan_to_string(kan_is_object(value) ? kan_datum(value) : value))
                 : take_error();
}

} // namespace

TEST_F(Adding, AFormulaBringsItsDualAndTheirWithGivenForms) {
    add("KernelLift( f, T, t ) := Lift( t, e ) where e := KernelEmbedding( f );");
    const std::vector<std::string> expected = {
        "KernelLift( alpha, T, tau ) := Lift( tau, e ) where e := KernelEmbedding( alpha )",
        "KernelLiftWithGivenKernelObject( alpha, T, tau, P ) := Lift( tau, e ) where e := "
        "KernelEmbeddingWithGivenKernelObject( alpha, P )",
        "CokernelColift( alpha, T, tau ) := Colift( e, tau ) where e := CokernelProjection( alpha )",
        "CokernelColiftWithGivenCokernelObject( alpha, T, tau, P ) := Colift( e, tau ) where e := "
        "CokernelProjectionWithGivenCokernelObject( alpha, P )"};
    EXPECT_EQ(added(), expected);
}

TEST_F(Adding, TheDualTurnsCompositionsAndConditionsRound) {
    add("if IsCategoryWithKernels then IsMonomorphism( f ) := IsZeroForMorphisms( PreCompose( "
        "KernelEmbedding( f ), "
        "IdentityMorphism( Source( f ) ) ) ); fi;");
    EXPECT_EQ(added().at(1),
              "IsEpimorphism( alpha ) := IsZeroForMorphisms( PreCompose( IdentityMorphism( Range( "
              "alpha ) ), CokernelProjection( alpha ) ) )");
    EXPECT_STREQ(kan_derivation_at(kan_derivation_count() - 1)->conditions[0].property->name,
                 "IsCategoryWithCokernels");
}

TEST_F(Adding, ShippedFormulasReadBackFromTheirText) {
    for (size_t id = 0; id < kan_derivation_count(); id++) {
        const KanDerivation *derivation = kan_derivation_at(id);
        std::string text = kan_formula_text(derivation->formula);
        KanFormula *again = kan_formula_from_text(text.c_str(), "text", &derivation->target->signature);
        ASSERT_NE(again, nullptr) << take_error();
        size_t count;
        kan_formula_uses(again, &count);
        EXPECT_EQ(count, derivation->use_count) << text;
        EXPECT_EQ(strlen(kan_formula_text(again)), text.size()) << text << "\n" << kan_formula_text(again);
        kan_formula_free(again);
    }
}

TEST_F(Adding, ReachesCategoriesThatExistAndGoesWithAFailedPlugin) {
    KanCategory *cat = kan_category("Early");
    kan_add_declared(cat, kan_op("IsMonomorphism"), 10);
    kan_finalize(cat);
    kan_journal_open();
    add("define Mono( f ) := IsMonomorphism( f ); IsSplitMonomorphism( f ) := Mono( f );"
        "final \"all\" unless IsProjective do IsProjective( A ) := true; od;");
    EXPECT_EQ(kan_operation_weight(cat, "IsSplitMonomorphism"), 11);
    EXPECT_TRUE(kan_can_compute(cat, "IsBijectiveObject"));
    kan_journal_roll_back();
    EXPECT_FALSE(kan_can_compute(cat, "IsSplitMonomorphism"));
    EXPECT_FALSE(kan_can_compute(cat, "IsProjective"));
    add("define Mono( f ) := true;");
}

TEST_F(Adding, AWrongTextAddsNothingAndNamesCauseAndPlace) {
    const std::pair<const char *, const char *> mistakes[] = {
        {"KernelObjekt( f ) := Source( f );", "did you mean KernelObject"},
        {"KernelObject( f ) := Source( KernelEmbeding( f ) );", "did you mean KernelEmbedding"},
        {"KernelObject( f, g ) := Source( f );", "KernelObject has 1 parameter"},
        {"KernelObject( f ) := Source( g );", "g is neither a parameter nor a local name"},
        {"KernelObject( f ) := f;", "KernelObject returns an object, but this is a morphism"},
        {"KernelObject( f ) := KernelObject( Source( f ) );",
         "argument 1 of KernelObject must be a morphism"},
        {"KernelLift( f, T, t ) := KernelLift( f, t );", "all its 3 arguments"},
        {"Lift( f, f ) := f;", "a different one for each parameter"},
        {"KernelObject( f ) := f[1];", "has no entries"},
        {"DirectSum( D ) := DirectSum( List( D, { a, b } -> a ) );", "an arrow with 1 parameter"},
        {"if IsAbelianCategorie then fi;", "did you mean IsAbelianCategory"},
        {"if IsAbCategory then", "fi, od or end is missing"},
        {"define Again( f ) := Again( f );", "no operation or definition has this name"},
        {"define Source( f ) := f;", "has a meaning in formulas already"},
        {"for [ F, G ] in [ [ a ] ] do od;", "one entry for each name"},
        {"final \"a\" unless Lift do final \"b\" unless Lift do od; od;", "inside another"},
        {"1 := 2;", "expected a name with its parameters"},
    };
    for (const auto &[formula, cause] : mistakes) {
        std::string error = refusal(std::string("define Fine( f ) := f; IsOne( f ) := true;\n") + formula);
        EXPECT_TRUE(contains(error, cause));
        EXPECT_TRUE(contains(error, "mine:"));
    }
    EXPECT_TRUE(added().empty());
}

TEST_F(Adding, DefinitionsThatExplodeMeetALimit) {
    std::string text = "define Twice0( f ) := f;";
    for (int i = 1; i < 60; i++) {
        std::string inner = "Twice" + std::to_string(i - 1);
        text += "define Twice" + std::to_string(i) + "( f ) := " + inner + "( " + inner + "( f ) );";
    }
    EXPECT_TRUE(contains(refusal(text), "limit"));
}

TEST_F(Adding, AFunctionDeclaresWhatItUses) {
    EXPECT_EQ(output_of(R"(
        AddDerivation( "IsProjective", [ "IsTerminal*2", "IsInitial" ],
                       { cat, A } -> IsTerminal( cat, A ) and not IsInitial( cat, A ), "IsSkeletalCategory" );
        tiny := CreateCapCategory( "Tiny" );
        AddIsTerminal( tiny, ReturnTrue, 10 );
        AddIsInitial( tiny, ReturnFalse, 1 );
        Print( CanCompute( tiny, "IsProjective" ), " " );
        SetIsSkeletalCategory( tiny, true );
        Print( OperationWeight( tiny, "IsProjective" ), " ", IsProjective( AsCapCategoryObject( tiny, 1 ) ) );)"),
              "false 22 true");
    EXPECT_TRUE(contains(error_of("AddDerivation( \"Lift\", \"Colift*x\", IdFunc );"), "must follow the *"));
    EXPECT_TRUE(contains(error_of("AddDerivation( \"Lift\", \"Colif\", IdFunc );"), "did you mean Colift"));
    EXPECT_TRUE(contains(error_of("AddDerivation( \"Lift\", \"\", 3 );"), "a function"));
}

TEST_F(Adding, AFileMayHaveAByteOrderMarkAndNoLastSemicolon) {
    std::string path = write_file("mine.formulas", "\xEF\xBB\xBF# caf\xC3\xA9\r\nIsOne( f ) := true");
    ASSERT_TRUE(kan_read_derivations(path.c_str())) << take_error();
    EXPECT_EQ(kan_derivation_at(kan_derivation_count() - 1)->line, 2U);
    EXPECT_FALSE(kan_read_derivations(temporary_path("absent").c_str()));
    EXPECT_TRUE(contains(take_error(), "absent"));
}

using Formulas = KanTest;

TEST_F(Formulas, ComputeRepeatedAndInvariantSubtermsOnce) {
    EXPECT_EQ(evaluate("DirectSum( [ SomeProjectiveObject( T ), SomeProjectiveObject( T ) ] )"), "13");
    EXPECT_EQ(calls["SomeProjectiveObject"], 1);
    EXPECT_EQ(evaluate("DirectSum( List( objects, X -> DirectSum( [ X, SomeProjectiveObject( T ) ] ) ) )"),
              "82");
    EXPECT_EQ(calls["SomeProjectiveObject"], 1);
    EXPECT_EQ(calls["DirectSum"], 4);
}

TEST_F(Formulas, ComputeOnlyWhatIsNeeded) {
    EXPECT_EQ(evaluate("If( IsEmpty( tau ), T, X ) where X := SomeProjectiveObject( T )"), "5");
    EXPECT_EQ(evaluate("IsEmpty( tau ) or IsProjective( T )"), "true");
    EXPECT_EQ(evaluate("List( tau, t -> SomeProjectiveObject( T ) )"), "[  ]");
    EXPECT_TRUE(calls.empty());
}

TEST_F(Formulas, NeverMergeRandomCalls) {
    EXPECT_EQ(evaluate("DirectSum( [ RandomObjectByInteger( 1 ), RandomObjectByInteger( 1 ) ] )"), "4");
    EXPECT_EQ(evaluate("DirectSum( List( objects, X -> RandomObjectByInteger( 1 ) ) )"), "7");
    EXPECT_EQ(evaluate("DirectSum( List( objects, X -> R ) ) where R := RandomObjectByInteger( 1 )"), "4");
}

TEST_F(Formulas, ALoopFirstNeededInsideAnotherLeavesItUndisturbed) {
    EXPECT_EQ(evaluate("List( [ 1 .. 3 ], i -> i * 10 + L[i] + i * 10 ) where L := List( [ 1 .. 3 ], j -> j "
                       "* 10 * 10 )"),
              "[ 120, 240, 360 ]");
}

TEST_F(Formulas, HaveListsLogicAndGlobalFunctions) {
    const std::pair<const char *, const char *> cases[] = {
        {"List( [ 1 .. 2 ], i -> List( [ 2 .. 3 ], j -> i * j ) )", "[ [ 2, 3 ], [ 4, 6 ] ]"},
        {"List( [ 1, 2 ], [ 5, 7 ], { a, b } -> b - a )", "[ 4, 5 ]"},
        {"Iterated( [ 9, 2, 3 ], { a, b } -> a - b )", "4"},
        {"StepsUntil( 1, n -> n >= 100, n -> 2 * n )", "7"},
        {"[ ForAll( tau, t -> false ), ForAny( [ 1, 2 ], n -> n <> 1 ), not 1 <= 0 ]",
         "[ true, true, true ]"},
        {"Concatenation( Reversed( [ 1 .. 2 ] ), Concatenation( TransposedMat( [ [ 3, 4 ], [ 5, 6 ] ] ) ) )",
         "[ 2, 1, 3, 5, 4, 6 ]"},
        {"[ Length( [ 1 .. -1 ] ), NumberColumns( tau ), Gcd( 12, 18 ), T = fail ]", "[ 0, 0, 6, false ]"},
        {"objects[4]", "needs entry 4 of a list of length 3"},
        {"Iterated( tau, PreCompose )", "Iterated needs a list that is not empty"},
        {"InRange( ZeroObject( ) )", "Counting has no Hom structure"},
    };
    for (const auto &[text, value] : cases)
        EXPECT_EQ(evaluate(text), value) << text;
}
