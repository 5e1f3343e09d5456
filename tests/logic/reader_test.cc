// The reader of theorem files, with a small vocabulary of its own.
#include "tests/support/support.h"

#include <kan/data.h>
#include <map>
#include <memory>

extern "C" {
#include "core/memory/heap.h"
#include "logic/sequent.h"
}

namespace {

bool find_operation(const char *name, KanLogicOperation *found) {
    static const std::map<std::string, KanLogicOperation> operations = {
        {"Null", {0, 0, {}, KAN_LOGIC_OBJECT}},
        {"Then", {1, 2, {KAN_LOGIC_MORPHISM, KAN_LOGIC_MORPHISM}, KAN_LOGIC_MORPHISM}},
        {"Part", {2, 1, {KAN_LOGIC_MORPHISM}, KAN_LOGIC_MORPHISM}},
        {"Leg", {3, 2, {KAN_LOGIC_MORPHISMS, KAN_LOGIC_INTEGER}, KAN_LOGIC_MORPHISM}}};
    auto entry = operations.find(name);
    if (entry == operations.end()) {
        kan_set_error(KAN_ERROR_ARGUMENT, "unknown operation %s", name);
        return false;
    }
    *found = entry->second;
    return true;
}

KanOperation *find_property(const char *name, KanLogicSort /*subject*/) {
    static const std::map<std::string, KanOperation *> properties = {
        {"P", kan_retain(kan_new_property("P", nullptr))}, {"Q", kan_retain(kan_new_property("Q", nullptr))}};
    auto entry = properties.find(name);
    return entry != properties.end() ? entry->second
                                     : kan_error(KAN_ERROR_ARGUMENT, "unknown property %s", name);
}

// The theorems in words, one a line, or else the error.
std::string reading(const std::string &text) {
    static const KanTheoremVocabulary vocabulary = {find_operation, find_property};
    g_autoptr(GPtrArray) theorems = kan_read_theorems(text.data(), text.size(), "t.tex", &vocabulary);
    if (theorems == nullptr)
        return take_error();
    std::string words;
    for (guint i = 0; i < theorems->len; i++) {
        const auto *theorem = static_cast<const KanTheorem *>(theorems->pdata[i]);
        words += std::string(theorem->name) + ": " + kan_theorem_text(theorem) + "\n";
    }
    return words;
}

std::string sequent(const std::string &body) {
    return "\\begin{sequent}\n" + body + "\n\\end{sequent}\n";
}

const char *const dressed = R"(% A remark, and a sequent that is switched off: \begin{sequent}
# Another kind of remark.
Some prose, with $x$ in it.
\begin{sequent}\label{thm:legs}
 \begin{align*}
  \phi_{1}:\Mor, \psi':\Mor ~&|~ \P\big( \phi_1 \big), \neg \Q\left( \Source( \psi' ) \right) \\ % why not
  &\vdash \P\Big( \Leg( [\phi_1, \psi'], 2 ) \Big) = \false
 \end{align*}
\end{sequent}
\begin{sequent} L: \ListMor, k: \Int \mid \big(\forall x \in L: \P(x)\big), \exists x \in L: \Q(\Range(x))
  \vdash \Q( \Leg( L, k ) ), \forall y \in L: \Q(y) \end{sequent})";

using Reader = KanTest;

TEST_F(Reader, SeesThroughLayout) {
    EXPECT_EQ(
        reading(dressed),
        "\"thm:legs\" at t.tex:4: P( phi_1 ) and not Q( Source( psi' ) ) imply not P( Leg( [ phi_1, psi' ], "
        "2 ) )\n"
        "at t.tex:10: P( x ) for each x in L and Q( Range( x ) ) for some x in L imply Q( Leg( L, k ) ) and "
        "Q( y ) for each y in L\n");
}

TEST_F(Reader, TakesEmptyParts) {
    EXPECT_EQ(reading(""), "");
    EXPECT_EQ(reading("% only a remark\n"), "");
    EXPECT_EQ(reading(sequent("~|~ () \\vdash \\P(\\Null())")), "at t.tex:1: P( Null( ) )\n");
    EXPECT_EQ(reading(sequent("f: \\Mor | \\vdash \\P(\\Then(\\Part(f), f))")),
              "at t.tex:1: P( Then( Part( f ), f ) )\n");
}

TEST_F(Reader, WarnsOfOneStrayBracketAtTheEnd) {
    testing::internal::CaptureStderr();
    EXPECT_EQ(reading(sequent("| () \\vdash \\P(\\Null()) \\big)")), "at t.tex:1: P( Null( ) )\n");
    EXPECT_TRUE(contains(testing::internal::GetCapturedStderr(), "warning: t.tex:2:"));
    EXPECT_TRUE(contains(reading(sequent("| () \\vdash \\P(\\Null())))")), "expected \\end{sequent}"));
}

TEST_F(Reader, LetsALoneVariableGoByAnotherName) {
    EXPECT_EQ(reading(sequent("f: \\Mor | \\P(g) \\vdash \\Q(g)")), "at t.tex:1: P( g ) implies Q( g )\n");
    EXPECT_TRUE(
        contains(reading(sequent("f: \\Mor | \\P(f) \\vdash \\Q(g)")), "the variable g is not declared"));
    EXPECT_TRUE(contains(reading(sequent("f: \\Mor | \\P(g) \\vdash \\Q(f)")), "is not declared"));
}

TEST_F(Reader, GivesThePlaceAndTheCauseOfEachFault) {
    const std::pair<const char *, const char *> faults[] = {
        {"f: \\Morph | () \\vdash \\P(f)", "expected a sort"},
        {"f: \\Mor () \\vdash \\P(f)", "expected \",\" or \"|\""},
        {"f: \\Mor, f: \\Obj | () \\vdash \\P(f)", "declared twice"},
        {"f: \\Mor | \\P(f) \\Q(f)", "expected \",\" or \\vdash"},
        {"f: \\Mor | () \\vdash \\R(f)", "unknown property R"},
        {"f: \\Mor | () \\vdash \\P(\\Half(f))", "unknown operation Half"},
        {"f: \\Mor | () \\vdash \\P(\\Then(f))", "Then takes 2 arguments, but got 1"},
        {"f: \\Obj | () \\vdash \\P(\\Part(f))", "expected a morphism, but f is an object"},
        {"f: \\Mor | \\P(f \\vdash \\P(f)", "expected \")\""},
        {"f, g: \\Mor | \\P(f) \\vdash \\P(g)", "no call ties g to f"},
        {"f, g: \\Mor | \\P(g) \\vdash \\P(\\Part(f))", "g is no part of Part( f )"},
        {"f: \\Mor | \\P(\\Part(f)) \\vdash \\P(\\Then(f, f))", "must be about one call"},
        {"L: \\ListMor | () \\vdash \\P(L)", "P needs a cell"},
        {"L: \\ListMor | () \\vdash \\forall x \\in L: \\P(x)", "about a cell or a call"},
        {"f: \\Mor | \\forall x \\in f: \\P(x) \\vdash \\P(f)", "expected a list"},
        {"L: \\ListMor | \\P(\\Leg(L, 1)) \\vdash \\exists x \\in L: \\P(x)", "does not say which"},
        {"L: \\ListMor | \\forall x \\in L: \\P(\\Part(x)) \\vdash \\P(\\Leg(L, 1))",
         "x cannot be an argument"},
        {"L: \\ListMor | () \\vdash \\P(\\Leg(L, 99999999999999999999))", "limit"},
        {"f: \\Mor | \\P(f) = 3 \\vdash \\Q(f)", "expected true or false"},
    };
    for (const auto &[body, cause] : faults) {
        std::string message = reading(sequent(body));
        EXPECT_TRUE(contains(message, cause)) << body;
        EXPECT_TRUE(
            contains(message, cause == std::string("about a cell or a call") ? "t.tex:1:" : "t.tex:2:"));
    }
    EXPECT_TRUE(contains(reading("\\begin{sequent}\nf: \\Mor | () \\vdash \\P(f)\n"), "but the file ends"));
    EXPECT_TRUE(contains(reading("\\begin{sequnt}\nf: \\Mor | () \\vdash \\P(f)\n"), "outside a sequent"));
    EXPECT_TRUE(contains(reading("Print( 1 );\n"), "no theorem file"));
}

TEST_F(Reader, RefusesWhatIsPastALimit) {
    EXPECT_TRUE(contains(reading(sequent("f: \\Mor | " + std::string(1000000, '('))), "limit"));
    EXPECT_TRUE(contains(reading(sequent("f: \\Mor | \\P(" + std::string(1000000, '['))), "limit"));
    std::string claims = "\\P(f)";
    for (int i = 0; i < 100; i++)
        claims += ", \\P(f)";
    EXPECT_TRUE(contains(reading(sequent("f: \\Mor | () \\vdash " + claims)), "limit"));
}

TEST_F(Reader, AnswersEveryMutilatedText) {
    testing::internal::CaptureStderr();
    const std::string whole = dressed;
    size_t refused = 0;
    for (int round = 0; round < 5000; round++) {
        KanScope scope = kan_scope_open();
        std::string text = whole;
        size_t at = kan_random_below(text.size());
        text.replace(at, kan_random_below(6),
                     whole.substr(kan_random_below(whole.size()), kan_random_below(9)));
        std::string answer = reading(text);
        ASSERT_TRUE(contains(answer, "t.tex:")) << text;
        refused += answer.rfind("t.tex:", 0) == 0;
        kan_scope_close(scope, nullptr);
    }
    testing::internal::GetCapturedStderr();
    EXPECT_GT(refused, 1000U);
}

} // namespace
