// The static check of sources and ranges.
#include "tests/support/support.h"

#include <kan/derive.h>
#include <set>
extern "C" {
#include "cap/derive/derivation.h"
#include "cap/formula/ends.h"
#include "core/journal/journal.h"
}

using Ends = KanTest;

namespace {

// The error that adding the formulas gives. They are taken back in any case.
std::string complaint(const char *formulas) {
    kan_journal_open();
    bool added = kan_add_derivations(formulas, "mine");
    kan_journal_roll_back();
    return added ? "" : take_error();
}

} // namespace

TEST_F(Ends, MeetInEveryShippedFormulaButAFewThatOnlyRunningCanTell) {
    std::set<std::string> undecided;
    for (size_t id = 0; id < kan_derivation_count(); id++) {
        const KanDerivation *derivation = kan_derivation_at(id);
        if (!derivation->formula || (derivation->file && !g_str_has_prefix(derivation->file, "cap/")))
            continue;
        KanEndsVerdict verdict = kan_check_derivation_ends(derivation);
        std::string name = derivation->target->name, error = take_error();
        if (verdict != KAN_ENDS_MEET && !derivation->unlisted) // a refusal has no ends
            undecided.insert(name);
        EXPECT_NE(verdict, KAN_ENDS_WRONG) << error << "\n" << kan_derivation_text(derivation);
    }
    const std::set<std::string> listed = {
        "PreComposeList",      "PostComposeList",      "SumOfMorphisms",       "VerticalPreCompose",
        "VerticalPostCompose", "HorizontalPreCompose", "HorizontalPostCompose"};
    EXPECT_EQ(undecided, listed);
}

TEST_F(Ends, ACompositionInTheWrongOrderIsNamedWithItsPlace) {
    std::string error =
        complaint("\nMorphismFromKernelObjectToSink( f ) := PreCompose( f, KernelEmbedding( f ) );");
    EXPECT_TRUE(contains(error, "mine:2:"));
    EXPECT_TRUE(contains(error, "in argument 2 of PreCompose, the source of KernelEmbedding( alpha ) is "
                                "KernelObject( alpha ), but must be Range( alpha )"));
}

TEST_F(Ends, RefuseEachKindOfMistake) {
    const std::pair<const char *, const char *> mistakes[] = {
        {"InverseForMorphisms( f ) := f;", "in the result of InverseForMorphisms"},
        {"ImageEmbedding( f ) := KernelEmbedding( CokernelProjection( f ) );",
         "must be ImageObject( alpha )"},
        {"ProjectionInFactorOfDirectProduct( D, k ) := ProjectionInFactorOfDirectSum( D, k );",
         "is DirectSum( objects ), but must be DirectProduct( objects )"},
        {"ProjectionInFactorOfDirectSum( D, k ) := ProjectionInFactorOfDirectSum( D, 1 );",
         "must be objects[k]"},
        {"DirectSumFunctorial( D, L, E ) := UniversalMorphismIntoDirectSum( E, DirectSum( D ), L );",
         "in argument 3 of UniversalMorphismIntoDirectSum"},
        {"UniversalMorphismIntoDirectSum( D, T, tau ) := UniversalMorphismIntoDirectSum( D, T, [ tau[1] ] );",
         "the length of"},
        {"KernelEmbedding( f ) := KernelEmbeddingWithGivenKernelObject( f, Source( f ) );", "the object"},
        {"PreCompose( f, g ) := PreComposeList( Source( f ), [ g, f ], Range( g ) );", "of PreComposeList"},
        {"IsOne( f ) := f = IdentityMorphism( Source( f ) );", "of IsCongruentForMorphisms"},
        {"Lift( f, g ) := If( IsZeroForMorphisms( f ), f, Lift( f, g ) );", "in the result of Lift"},
    };
    for (const auto &[formula, cause] : mistakes)
        EXPECT_TRUE(contains(complaint(formula), cause)) << formula;
}

TEST_F(Ends, AcceptWhatATestOrTheAuthorVouchesFor) {
    EXPECT_EQ(complaint("IsOne( f ) := IsEndomorphism( f ) and f = IdentityMorphism( Source( f ) );"), "");
    EXPECT_EQ(complaint("unchecked InverseForMorphisms( f ) := f;"), "");
    EXPECT_EQ(complaint("if IsSkeletalCategory then InverseForMorphisms( f ) := f; fi;"), "");
}
