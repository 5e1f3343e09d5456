// Runs every derivation on random input, and has the laws of its operation judge the result.
#include "tests/cap/derive/scrambled.h"
#include "tests/support/support.h"

#include <kan/kan.h>
#include <memory>
#include <set>
extern "C" {
#include "cap/category/routes.h"
#include "cap/derive/solver.h"
#include "cap/laws/checker.h"
#include "cap/plugin/plugins.h"
#include "cap/table/op_ids.h"
#include "core/journal/journal.h"
}

namespace {

const std::string random_cells = "RandomObjectByInteger RandomMorphismWithFixedSourceAndRangeByInteger ";
const std::string bare =
    random_cells + "IdentityMorphism PreCompose IsCongruentForMorphisms IsWellDefinedForMorphisms ";
const std::string lifts = "Lift Colift IsLiftable IsColiftable ";
const std::string terminal = "TerminalObject UniversalMorphismIntoTerminalObject ";
const std::string initial = "InitialObject UniversalMorphismFromInitialObject ";
const std::string zero = "ZeroObject UniversalMorphismIntoZeroObject UniversalMorphismFromZeroObject ";
const std::string products =
    "DirectProduct ProjectionInFactorOfDirectProduct UniversalMorphismIntoDirectProduct ";
const std::string coproducts = "Coproduct InjectionOfCofactorOfCoproduct UniversalMorphismFromCoproduct ";
const std::string sums = "DirectSum ProjectionInFactorOfDirectSum InjectionOfCofactorOfDirectSum ";
const std::string equalizers =
    "EmbeddingOfEqualizer UniversalMorphismIntoEqualizer ProjectionOntoCoequalizer "
    "UniversalMorphismFromCoequalizer ";
const std::string pullbacks =
    "FiberProduct ProjectionInFactorOfFiberProduct UniversalMorphismIntoFiberProduct "
    "Pushout InjectionOfCofactorOfPushout UniversalMorphismFromPushout ";
const std::string quotients = "ProjectionOntoCoequalizerOfIdentityAndAutomorphisms ";
const std::string images = "ImageEmbedding CoimageProjection ";
const std::string ab = bare + "ZeroMorphism AdditionForMorphisms AdditiveInverseForMorphisms ";
const std::string kernels = "KernelEmbedding KernelLift CokernelProjection CokernelColift ";
const std::string covers = "EpimorphismFromProjectiveCoverObject MonomorphismIntoInjectiveEnvelopeObject ";
const std::string projectives = "EpimorphismFromSomeProjectiveObject MonomorphismIntoSomeInjectiveObject ";
const std::string hom = "DistinguishedObjectOfHomomorphismStructure HomomorphismStructureOnObjects "
                        "HomomorphismStructureOnMorphisms "
                        "InterpretMorphismAsMorphismFromDistinguishedObjectToHomomorphismStructure "
                        "InterpretMorphismFromDistinguishedObjectToHomomorphismStructureAsMorphism ";
const std::string limits =
    terminal + initial + products + coproducts + equalizers + pullbacks + quotients + images;

const char *const spaces = "MatrixCategory( GF( 5 ) )", *const sets = "SkeletalFinSets";
const char *const groups = "FreydCategory( CategoryOfRows( Integers ) )";
const char *const finite_dimensions =
    "IsAbelianCategory IsLocallyOfFiniteProjectiveDimension IsLocallyOfFiniteInjectiveDimension ";

// Three objects, with the integers modulo 3 as the morphisms from each to itself and to the larger ones.
const char *const finite = R"(
    finite := CreateCapCategory( "Finite" );
    point := n -> AsCapCategoryObject( finite, n );
    arrow := { A, n, B } -> AsCapCategoryMorphism( finite, A, n mod 3, B );
    AddIsEqualForObjects( finite, { cat, A, B } -> AsPrimitiveValue( A ) = AsPrimitiveValue( B ) );
    AddIsEqualForMorphisms( finite, { cat, f, g } -> AsPrimitiveValue( f ) = AsPrimitiveValue( g ) );
    AddIdentityMorphism( finite, { cat, A } -> arrow( A, 0, A ) );
    AddPreCompose( finite,
        { cat, f, g } -> arrow( Source( f ), AsPrimitiveValue( f ) + AsPrimitiveValue( g ), Range( g ) ) );
    AddIsColiftable( finite, { cat, f, g } -> AsPrimitiveValue( Range( f ) ) <= AsPrimitiveValue( Range( g ) ) );
    AddSetOfObjectsOfCategory( finite, cat -> List( [ 1 .. 3 ], point ) );
    AddMorphismsOfExternalHom( finite, { cat, A, B } ->
        List( Filtered( [ 0 .. 2 ], n -> AsPrimitiveValue( A ) <= AsPrimitiveValue( B ) ), n -> arrow( A, n, B ) ) );
    AddRandomObjectByInteger( finite, { cat, n } -> point( Random( [ 1 .. 3 ] ) ) );
    AddRandomMorphismWithFixedSourceAndRangeByInteger( finite, function( cat, A, B, n )
        if AsPrimitiveValue( A ) > AsPrimitiveValue( B ) then return fail; fi;
        return Random( MorphismsOfExternalHom( A, B ) );
    end );
    Finalize( finite );
    finite)";

// A base category, as it is if there are no primitives, and scrambled otherwise.
struct Setting {
    std::string base, properties, primitives;
};

// Each construction is a primitive of its own, so that no two coincide.
const std::vector<Setting> rich = {
    {spaces, std::string(finite_dimensions) + "IsLinearCategoryOverCommutativeRing",
     ab + lifts + limits + zero + sums + kernels + covers + projectives + hom +
         "MultiplyWithElementOfCommutativeSemiringForMorphisms SimplifyObject_IsoFromInputObject"},
    {sets, "", bare + lifts + limits + hom + "IsMonomorphism IsEpimorphism MorphismsOfExternalHom"},
    {"MatrixCategory( Rationals )", "", ""},
    {sets, "", ""},
    {"TerminalCategory( )", "", ""},
    {finite, "", ""},
};

// Between them, these install every bundle.
const std::vector<Setting> small = {
    {spaces, "IsAbelianCategory", ab + zero + sums + kernels},
    {spaces, "IsAbelianCategory", ab + zero + sums + "KernelEmbedding CokernelProjection " + lifts + covers},
    {spaces, "IsAbelianCategory", ab + sums + kernels + images + terminal + products},
    {spaces, "IsAbelianCategory", ab + products + equalizers + terminal},
    {spaces, "IsAbelianCategory", ab + coproducts + pullbacks + initial},
    {spaces, "IsAdditiveCategory", ab + sums + equalizers + lifts + "KernelEmbedding"},
    {sets, "", bare + products + coproducts + equalizers},
    {spaces, "IsPreAbelianCategory", ab + sums + kernels},
    {spaces, "IsAbCategory", ab + "KernelEmbedding"},
    {spaces, "IsAbCategory", ab + "CokernelProjection"},
    {spaces, "IsCategoryWithZeroObject", bare + "ZeroMorphism " + terminal},
    {spaces, "IsCategoryWithZeroObject", bare + "ZeroMorphism " + initial},
    {sets, "", "IdentityMorphism PreCompose IsEqualForMorphisms " + random_cells},
    {sets, "", bare + terminal + initial + pullbacks},
    {sets, "",
     bare + equalizers + "ProjectionOntoCoequalizerOfIdentityAndAutomorphismsWithGivenCoequalizer " + lifts},
};

KanCategory *category_of(const Setting &setting) {
    KanCategory *base = kan_as_category(kan_run(setting.base.c_str(), "setting"));
    if (!base || setting.primitives.empty())
        return base;
    return scrambled_category(base, setting.properties.c_str(), setting.primitives.c_str());
}

std::string describe(const Setting &setting) {
    return setting.base + " with " + setting.properties + " " + setting.primitives;
}

class Execution : public KanTest {
protected:
    // Forces each derivation that holds in the category; if `only_new`, just those that never ran.
    void force_all(const Setting &setting, size_t cases, bool only_new) {
        SCOPED_TRACE(describe(setting));
        KanCategory *cat = category_of(setting);
        ASSERT_NE(cat, nullptr) << take_error();
        for (const KanDerivation *derivation : usable_in(cat)) {
            if (only_new && ran.count(derivation))
                continue;
            KanScope scope = kan_scope_open();
            size_t runs = 0;
            // The seed must not turn on what other plugins have declared.
            uint64_t seed = g_str_hash(kan_derivation_text(derivation));
            KanTruth held = kan_check_derivation(cat, derivation, seed, cases, &runs);
            std::string error = take_error();
            EXPECT_EQ(held, KAN_TRUE) << kan_derivation_text(derivation) << "\n" << error;
            if (runs > 0)
                ran.insert(derivation);
            kan_scope_close(scope, nullptr);
        }
    }

    bool is_shipped(const KanDerivation *derivation) const {
        if (of_plugins)
            return derivation->file &&
                   (strstr(derivation->file, "/monoidal/") || strstr(derivation->file, "/topos/"));
        return derivation->file ? g_str_has_prefix(derivation->file, "cap/")
                                : derivation->target->id < KAN_BUILTIN_OP_COUNT;
    }

    std::vector<const KanDerivation *> usable_in(KanCategory *cat) const {
        std::unique_ptr<KanSolver, decltype(&kan_solver_free)> solver(kan_solver_of(cat), kan_solver_free);
        std::vector<const KanDerivation *> usable;
        for (size_t id = 0; id < kan_derivation_count(); id++) {
            const KanDerivation *derivation = kan_derivation_at(id);
            if (is_shipped(derivation) && kan_solver_admits(solver.get(), derivation) &&
                kan_solver_weigh(solver.get(), derivation) != KAN_NO_WEIGHT &&
                (!derivation->bundle || solver->installed[derivation->bundle->id]))
                usable.push_back(derivation);
        }
        return usable;
    }

    bool of_plugins = false;
    std::set<const KanDerivation *> ran;
};

} // namespace

TEST_F(Execution, EveryDerivationRunsAndObeysTheLawsOfItsOperation) {
    for (const Setting &setting : rich)
        force_all(setting, 6, setting.primitives.empty());
    for (const Setting &setting : small)
        force_all(setting, 6, true);
    force_all({groups, finite_dimensions,
               ab + lifts + zero + sums + kernels + "EpimorphismFromSomeProjectiveObject"},
              3, false);
    for (size_t id = 0; id < kan_derivation_count(); id++) {
        const KanDerivation *derivation = kan_derivation_at(id);
        // No solver admits an unlisted one: unlisted.g runs those.
        if (is_shipped(derivation) && !derivation->unlisted && !ran.count(derivation))
            ADD_FAILURE() << "never ran: " << kan_derivation_text(derivation);
    }
}

TEST_F(Execution, SoDoesEveryDerivationOfTheMonoidalAndToposTheories) {
    kan_load_all_theories();
    output_of("Read( \"tests/cap/derive/data/structures.g\" );");
    of_plugins = true;
    for (size_t i = 1; i <= kan_list_length(kan_as_list(kan_global("structures"))); i++)
        force_all({"structures[" + std::to_string(i) + "]", "", ""}, 4, i > 2);
    for (size_t id = 0; id < kan_derivation_count(); id++) {
        const KanDerivation *derivation = kan_derivation_at(id);
        // An initial category has no cells to run anything on.
        bool is_empty = derivation->condition_count > 0 &&
                        g_str_equal(derivation->conditions[0].property->name, "IsInitialCategory");
        if (is_shipped(derivation) && !is_empty && !ran.count(derivation))
            ADD_FAILURE() << "never ran: " << kan_derivation_text(derivation);
    }
}

TEST_F(Execution, ObjectsAgreeWithTheirDerivedMorphismsOnSmallSetsOfPrimitives) {
    for (const Setting &setting : small) {
        KanCategory *cat = category_of(setting);
        ASSERT_TRUE(kan_set_checks(cat, KAN_CHECKS_FULL)) << take_error();
        KanCheckOptions options = {KAN_STANDARD_SEED, 3, nullptr, false, nullptr};
        KanRecord *outcome = kan_check_with(cat, &options);
        ASSERT_NE(outcome, nullptr) << take_error();
        EXPECT_EQ(kan_record_get(outcome, "passed"), kan_bool(true))
            << describe(setting) << "\n"
            << kan_string_text(kan_record_get(outcome, "text"));
    }
}

TEST_F(Execution, CatchesFormulasThatAssumeTooMuch) {
    const std::pair<const Setting &, const char *> mistakes[] = {
        {rich[0], "unchecked ImageEmbedding( f ) := KernelEmbedding( CokernelProjection( f ) );"},
        {rich[0], "SubtractionForMorphisms( f, g ) := g + ( -f );"},
        {rich[0], "IsMonomorphism( f ) := IsZeroForObjects( CokernelObject( f ) );"},
        {rich[1], "IsSplitMonomorphism( f ) := IsMonomorphism( f );"},
        {rich[1], "IsTerminal( A ) := IsInitial( A );"},
    };
    for (const auto &[setting, formula] : mistakes) {
        KanCategory *cat = category_of(setting);
        size_t id = kan_derivation_count(), runs = 0;
        kan_journal_open();
        ASSERT_TRUE(kan_add_derivations(formula, "mistake")) << take_error();
        const KanDerivation *mistake = kan_derivation_at(id);
        // Taken back at once, it can still be forced, but is the route of nothing that the laws rely on.
        kan_journal_roll_back();
        EXPECT_EQ(kan_check_derivation(cat, mistake, 1, 60, &runs), KAN_FALSE) << formula;
    }
}

// Among free abelian groups, 2: Z -> Z has a zero cokernel too, and there the answer is false.
TEST_F(Execution, ACokernelAloneDoesNotProveThatOneSubobjectLiesInAnother) {
    for (bool abelian : {false, true}) {
        KanCategory *cat = category_of(
            {spaces, abelian ? "IsAbelianCategory" : "IsPreAbelianCategory", ab + sums + kernels});
        KanObject *line;
        do
            line = kan_random_object_by_integer(cat, 2);
        while (kan_is_zero_for_objects(cat, line) == KAN_TRUE);
        KanMorphism *one = kan_identity_morphism(cat, line), *two = kan_addition_for_morphisms(cat, one, one);
        EXPECT_EQ(kan_is_dominating(cat, two, two), KAN_TRUE);
        EXPECT_EQ(kan_is_dominating(cat, one, kan_universal_morphism_from_zero_object(cat, line)), KAN_FALSE);
        EXPECT_EQ(kan_is_dominating(cat, one, two), abelian ? KAN_TRUE : KAN_FAILED);
        EXPECT_EQ(bool(contains(take_error(), "cannot tell without lifts")), !abelian);
    }
}
