// The law book, the language of laws, and the checker's C interface.
#include "tests/support/support.h"

#include <kan/kan.h>

extern "C" {
#include "cap/laws/checker.h"
#include "cap/laws/law.h"
#include "cap/table/op_ids.h"
#include "core/journal/journal.h"
}

namespace {

// The laws that a test adds are taken back after it, as those of a plugin that fails to load.
class Laws : public KanTest {
protected:
    Laws() {
        kan_global("MatrixCategory");
        sets = kan_as_category(kan_global("SkeletalFinSets"));
        kan_journal_open();
    }
    ~Laws() override {
        kan_journal_roll_back();
    }

    std::string check_only(const char *operation) const {
        KanCheckOptions options = {1, 40, nullptr, true, kan_op(operation)};
        KanRecord *outcome = kan_check_with(sets, &options);
        return outcome != nullptr ? kan_string_text(kan_record_get(outcome, "text")) : take_error();
    }

    KanCategory *sets;
};

std::string mistake_in(const std::string &text) {
    return kan_add_laws_at_once(text.c_str(), "mine.laws") ? "" : take_error();
}

TEST_F(Laws, CoverEveryBuiltInOperation) {
    const KanLawBook *book = kan_law_book();
    ASSERT_NE(book, nullptr) << take_error();
    for (size_t id = 0; id < KAN_BUILTIN_OP_COUNT; id++) {
        const KanOp *op =
            kan_op_at(id)->without_given != nullptr ? kan_op_at(id)->without_given : kan_op_at(id);
        bool covered = false;
        for (size_t i = 0; i < book->laws->len; i++) {
            const auto *law = static_cast<const KanLaw *>(book->laws->pdata[i]);
            for (size_t s = 0; kan_law_tests(law, op) && s < law->steps->len; s++) {
                const KanFormula *formula = kan_law_step(law, s)->formula;
                size_t count = 0;
                const KanUse *uses = formula != nullptr ? kan_formula_uses(formula, &count) : nullptr;
                for (size_t k = 0; k < count; k++)
                    covered |= uses[k].op == op;
            }
        }
        EXPECT_TRUE(covered) << op->name;
    }
}

TEST_F(Laws, HaveDualsByRule) {
    ASSERT_TRUE(kan_add_laws(R"(law IsMonomorphism "passes to a part" dually
        given f: A -> B, g: B -> C; assume IsMonomorphism( PreCompose( f, g ) ); then IsMonomorphism( g );)",
                             "mine.laws"));
    EXPECT_TRUE(contains(check_only("IsMonomorphism"), "Broken law, IsMonomorphism: passes to a part"));
    EXPECT_TRUE(contains(check_only("IsEpimorphism"), "    given f: B -> A, g: C -> B;\n"
                                                      "    assume IsEpimorphism( PreCompose( g, f ) );\n"
                                                      "    then IsEpimorphism( g );\n"));
}

TEST_F(Laws, FindAWayWhateverItsVariablesAreCalled) {
    const char *law = R"(law IsOne "sees a large identity"
        given e: X -> X with Cardinality( Source( e ) ) = 100; then IsOne( e );)";
    ASSERT_EQ(mistake_in(law), "");
    EXPECT_TRUE(contains(check_only("IsOne"), "IsOne: sees a large identity (no input was found"));
    ASSERT_EQ(mistake_in(R"(way let f: A -> B := IdentityMorphism( ObjectConstructor( 100 ) );
        meets Cardinality( Source( f ) ) = 100;)"),
              "");
    EXPECT_TRUE(contains(check_only("IsOne"), "IsOne: sees a large identity (40 cases)"));
}

TEST_F(Laws, DoNotTrustAWay) {
    ASSERT_EQ(mistake_in(R"(way given f: A -> B; meets IsMonomorphism( f );)"), "");
    EXPECT_TRUE(contains(check_only("LiftAlongMonomorphism"), "Passed"));
}

TEST_F(Laws, ApplyOnlyUnderTheirConditions) {
    ASSERT_EQ(mistake_in(R"(law IsOne "first" if IsAbCategory; then false;
                            law IsOne "second" if not IsAbCategory, Coproduct; then true;)"),
              "");
    const std::string text = check_only("IsOne");
    EXPECT_EQ(text.find("IsOne: first"), std::string::npos);
    EXPECT_TRUE(contains(text, "IsOne: second (1 case)"));
}

TEST_F(Laws, WithMistakesAreRefusedWithThePlace) {
    const std::pair<const char *, const char *> mistakes[] = {
        {"law Precompose \"x\" then true;", "did you mean PreCompose"},
        {"law IsOne then true;", "mine.laws:1"},
        {"law IsOne \"x\"\n given f: A -> B;", "expected given, let, pick, assume or then"},
        {"law IsOne \"x\"\n given f: thing; then true;", "mine.laws:2"},
        {"law IsOne \"x\" given f: Source( g ) -> B; then true;", "a source or range is a name"},
        {"law IsOne \"x\" given f: A[i] -> B; then true;", "no list that i could run over"},
        {"law IsOne \"x\" given f: A -> B, A: object; then true;", "A stands for something else"},
        {"law IsOne \"x\" given k: position in D; then true;", "D is no list"},
        {"law IsOne \"x\" given f: A -> B; then IsOne( g );", "g is neither"},
        {"law ObjectDatum \"x\" dually then true;", "ObjectDatum has no dual"},
        {"choice IsAbCategory;", "only an operation"},
        {"likewise \"a\" for \"\";", "cannot replace"},
        {"lemma", "expected a step of a law"},
    };
    for (const auto &[text, message] : mistakes)
        EXPECT_TRUE(contains(mistake_in(text), message)) << text;
    std::string many = "law IsOne \"x\" given A0: object";
    for (int i = 1; i < 30; i++)
        many += ", A" + std::to_string(i) + ": object";
    EXPECT_TRUE(contains(mistake_in(many + "; then true;"), "limit"));
    EXPECT_TRUE(contains(check_only("IsOne"), "Passed"));
}

TEST_F(Laws, FromAPluginAreReadOnlyByACheck) {
    EXPECT_TRUE(kan_add_laws("lemma", "plugin.laws"));
    EXPECT_TRUE(contains(check_only("IsOne"), "plugin.laws:1"));
}

// ---- The C interface, on the integers modulo 12 under multiplication ----

KanMorphism *residue(KanCategory *cat, KanValue *n) {
    return kan_morphism(cat, kan_object(cat, kan_nothing()), kan_mod(n, kan_int(12)),
                        kan_object(cat, kan_nothing()));
}

KanCategory *residues(KanMorphism *(*compose)(KanCategory *, KanMorphism *, KanMorphism *)) {
    KanCategory *cat = kan_category("Residues");
    kan_add_is_equal_for_objects(cat, [](KanCategory *, KanObject *, KanObject *) { return KAN_TRUE; });
    kan_add_is_congruent_for_morphisms(cat, [](KanCategory *, KanMorphism *f, KanMorphism *g) {
        return kan_equal(kan_datum(f), kan_datum(g));
    });
    kan_add_identity_morphism(cat, [](KanCategory *own, KanObject *) { return residue(own, kan_int(1)); });
    kan_add_pre_compose(cat, compose);
    kan_add_random_object_by_integer(
        cat, [](KanCategory *own, int64_t) { return kan_object(own, kan_nothing()); });
    kan_add_random_morphism_with_fixed_source_and_range_by_integer(
        cat, [](KanCategory *own, KanObject *, KanObject *, int64_t) {
            return residue(own, kan_int(static_cast<int64_t>(kan_random_below(12))));
        });
    return kan_finalize(cat);
}

KanMorphism *multiply(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return residue(cat, kan_product(kan_datum(f), kan_datum(g)));
}

KanMorphism *subtract(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return residue(cat, kan_difference(kan_datum(f), kan_datum(g)));
}

using Checker = KanTest;

TEST_F(Checker, IsOneLineInATest) {
    EXPECT_TRUE(kan_check(residues(multiply))) << kan_last_error()->message;
    EXPECT_FALSE(kan_check(residues(subtract)));
    EXPECT_TRUE(contains(take_error(), "The likeliest culprit is the primitive PreCompose."));
    EXPECT_FALSE(kan_check(nullptr));
    EXPECT_NE(take_error(), "");
}

TEST_F(Checker, RunsWithoutLogicAndRestoresTheSwitches) {
    static bool saw_logic;
    KanCategory *cat = residues([](KanCategory *own, KanMorphism *f, KanMorphism *g) {
        saw_logic |= own->logic;
        return multiply(own, f, g);
    });
    kan_set_checks(cat, KAN_CHECKS_NONE);
    ASSERT_TRUE(kan_check(cat)) << take_error();
    EXPECT_FALSE(saw_logic);
    EXPECT_TRUE(cat->logic);
    EXPECT_EQ(cat->checks, KAN_CHECKS_NONE);
}

TEST_F(Checker, StopsWhenInterrupted) {
    static int calls;
    KanCategory *cat = residues([](KanCategory *own, KanMorphism *f, KanMorphism *g) {
        if (++calls == 500)
            kan_interrupt();
        return multiply(own, f, g);
    });
    EXPECT_EQ(kan_check_laws(cat, 1, 0), nullptr);
    EXPECT_TRUE(contains(take_error(), "nterrupt"));
    EXPECT_TRUE(cat->logic);
}

TEST_F(Checker, CatchesAWrongDerivationThatIsForced) {
    KanCategory *sets = kan_as_category(kan_global("SkeletalFinSets"));
    const KanOp *op = kan_op("IsMonomorphism");
    for (const auto &[text, verdict] : {std::pair{"IsIsomorphism( CoastrictionToImage( alpha ) )", KAN_TRUE},
                                        std::pair{"IsIsomorphism( alpha )", KAN_FALSE}}) {
        KanFormula *formula = kan_formula_from_text(text, "test", &op->signature);
        KanDerivation derivation = {};
        derivation.target = op;
        derivation.formula = formula;
        size_t runs = 0;
        EXPECT_EQ(kan_check_derivation(sets, &derivation, 1, 30, &runs), verdict) << take_error();
        EXPECT_GT(runs, 0U);
        kan_clear_error();
        kan_formula_free(formula);
    }
}

} // namespace
