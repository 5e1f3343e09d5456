#include "tests/cap/report/helpers.h"

#include <regex>

using Report = KanTest;
using Declaration = KanTest;
using Observing = KanTest;

static const char *const matrices = "MatrixCategory(Rationals)";

static std::string with_kernels() {
    return declare({"IsAdditiveCategory"}, additive + Names{"KernelEmbedding", "LiftAlongMonomorphism"});
}

TEST_F(Report, JsonWeightsAddUpAlongTheUses) {
    Json report = kan_json({"report", matrices});
    size_t derived = 0;
    for (const std::string &name : report["operations"].names()) {
        Json entry = report["operations"][name];
        if (entry["kind"].text() == "primitive") {
            EXPECT_EQ(entry["uses"].size(), 0U) << name;
            continue;
        }
        int64_t sum = 1;
        for (const std::string &used : entry["uses"].names())
            sum += entry["times"][used].number() * report["operations"][used]["weight"].number();
        EXPECT_EQ(entry["weight"].number(), sum) << name;
        EXPECT_FALSE(has(report["missing"].names(), name));
        derived++;
    }
    EXPECT_GE(derived, 60U);
    EXPECT_TRUE(has(report["properties"].names(), "IsAdditiveCategory"));
    EXPECT_TRUE(has(report["constructive"].names(), "IsAbelianCategory"));
}

TEST_F(Report, TheOverviewFitsTwoScreens) {
    for (const char *what : {matrices, "Opposite(MatrixCategory(Rationals))", "SkeletalFinSets"}) {
        std::string text = kan_says({"report", what});
        EXPECT_LE(std::count(text.begin(), text.end(), '\n'), 110) << text;
        EXPECT_TRUE(contains(text, "Fiber products and pushouts: "));
        EXPECT_TRUE(contains(text, "would unlock most"));
    }
}

TEST_F(Report, AllHasALineForEachOperation) {
    std::string path = with_kernels();
    std::string text = kan_says({"report", path, "--all"});
    Json report = kan_json({"report", path});
    for (const std::string &name : report["operations"].names() + report["missing"].names())
        EXPECT_TRUE(text.find("  " + name + "\n") != std::string::npos ||
                    text.find("  " + name + " <- ") != std::string::npos)
            << name;
    EXPECT_TRUE(contains(text, "derived      101  KernelObject <- KernelEmbedding\n"));
}

TEST_F(Report, TellsWhichPropertiesLackDefiningOperations) {
    std::string text =
        kan_says({"report", declare({"IsCategoryWithKernels"}, basic + Names{"Lift", "IsLiftable"})});
    EXPECT_TRUE(contains(text, "Some are missing for IsCategoryWithKernels."));
    EXPECT_TRUE(contains(text, "IsCategoryWithDecidableLifts, which it does not state"));
}

TEST_F(Report, ASuggestedPrimitiveUnlocksWhatItPromises) {
    Json before = kan_json({"report", declare({"IsAdditiveCategory"}, additive)});
    ASSERT_EQ(before["next"].size(), 3U);
    for (size_t i = 0; i < 3; i++) {
        Json next = before["next"].at(i);
        Json after =
            kan_json({"report", declare({"IsAdditiveCategory"}, additive + Names{next["operation"].text()})});
        EXPECT_EQ(after["operations"].size(), before["operations"].size() + 1 + next["unlocks"].size());
        EXPECT_LE(next["unlocks"].size(), before["next"].at(0)["unlocks"].size());
    }
}

TEST_F(Report, TheStoryLeadsDownToThePrimitives) {
    std::string text = kan_says({"report", with_kernels(), "KernelLift"});
    EXPECT_TRUE(contains(text, "KernelLift( alpha: A -> B, T: object, tau: T -> A )"));
    EXPECT_TRUE(contains(text, "is derived, with weight 201"));
    EXPECT_TRUE(contains(text, ":= LiftAlongMonomorphism("));
    EXPECT_TRUE(contains(text, "- 1 x KernelEmbedding  (primitive, 100)"));
    EXPECT_TRUE(contains(text, "Alternatives\n  With weight"));
}

TEST_F(Report, TheStoryOfAMissingOperationSaysWhatIsLacking) {
    std::string path = declare({}, basic + Names{"KernelEmbedding"});
    std::string text = kan_says({"report", path, "KernelLift"});
    EXPECT_TRUE(contains(text, "not computable in Mine"));
    EXPECT_TRUE(contains(text, "come first.\n  This route lacks LiftAlongMonomorphism:"));
    Json story = kan_json({"report", path, "KernelLift"})["stories"]["KernelLift"];
    EXPECT_EQ(story["alternatives"].at(0)["obstacle"].text(), "lacks LiftAlongMonomorphism");
    EXPECT_TRUE(contains(kan_says({"report", path, "SubtractionForMorphisms"}), "the property IsAbCategory"));
}

TEST_F(Report, DotDrawsTheUsesOfAnOperation) {
    std::string dot = kan_says({"report", with_kernels(), "KernelLift", "--format", "dot"});
    EXPECT_TRUE(contains(dot, R"("KernelLift" -> "LiftAlongMonomorphism")"));
    EXPECT_FALSE(contains(dot, "DirectSum"));
    EXPECT_TRUE(contains(kan_says({"report", with_kernels(), "--format", "dot"}), R"("DirectSum" [)"));
}

TEST_F(Report, NamesStayText) {
    std::string path =
        write_file("odd.json", R"({"name": "</script><b>\"\\N &lt; \u001b[2J é", "primitives": {}})");
    EXPECT_EQ(kan_json({"report", path})["category"].text(), "</script><b>\"\\N &lt; \033[2J é");
    EXPECT_TRUE(contains(kan_says({"report", path, "--format", "dot"}),
                         R"(label="</script><b>\"\\N &amp;lt;  [2J é",)"));
    EXPECT_EQ(run_program({"dot", "-Tcanon"}, kan_says({"report", path, "--format", "dot"})).status, 0);
    EXPECT_FALSE(contains(kan_says({"report", path}), "\033"));
    std::string page = kan_says({"report", path, "--format", "html"});
    EXPECT_FALSE(contains(page, "<b>"));
    size_t start = page.find("{\"category\"");
    Json data(page.substr(start, page.find("</script>", start) - start));
    EXPECT_EQ(data["category"].text(), "</script><b>\"\\N &lt; \033[2J é");
    EXPECT_TRUE(data["stories"]["KernelLift"]["signature"].exists());
    EXPECT_FALSE(std::regex_search(page.substr(0, start), std::regex("src=|href=|@import|url\\(")));
}

TEST_F(Report, WrongCallsEndWithStatusTwo) {
    const std::vector<std::pair<Names, std::string>> cases = {
        {{"report", "SkeletalFinSet"}, "did you mean SkeletalFinSets"},
        {{"report", "SkeletalFinSets", "Pushuot"}, "did you mean Pushout"},
        {{"report", "SkeletalFinSets", "--format", "jsn"}, "did you mean json"},
        {{"report", "1 + 1"}, "not a category"},
        {{"report", "MatrixCategory"}, "give it arguments"},
        {{"report", "nowhere.json"}, "nowhere.json"},
        {{"report", "mine.g"}, "--load"},
        {{"plan", "SkeletalFinSets", "IsAbelianCategroy"}, "did you mean IsAbelianCategory"},
    };
    for (const auto &[arguments, message] : cases) {
        Outcome outcome = run_kan(arguments);
        EXPECT_EQ(outcome.status, 2) << arguments[1];
        EXPECT_EQ(outcome.out, "");
        EXPECT_TRUE(contains(outcome.err, message));
    }
}

TEST_F(Report, ScriptsAskTheSame) {
    output_of("mine := CreateCapCategory( \"Mine\" );; AddPreCompose( mine, { cat, f, g } -> f, 7 );");
    EXPECT_EQ(value_of("ListPrimitivelyInstalledOperationsOfCategory( mine ) = [ \"PreCompose\" ]"), "true");
    EXPECT_EQ(value_of("\"PostCompose\" in ListInstalledOperationsOfCategory( mine )"), "true");
    EXPECT_TRUE(contains(output_of("InfoOfInstalledOperationsOfCategory( mine );"), "1 primitive"));
    EXPECT_TRUE(contains(output_of("DerivationsOfMethodByCategory( mine, PostCompose );"), "with weight 8"));
    EXPECT_TRUE(contains(error_of("DerivationsOfMethodByCategory( mine, \"PostCompos\" );"), "did you mean"));
}

TEST_F(Declaration, ReadsWeightsInAnyEncoding) {
    const std::string text = "{\"name\": \"Mine\",\r\n \"primitives\": {\"PreCompose\": 7}}";
    std::string wide = "\xff\xfe";
    for (char c : text)
        wide += std::string{c, '\0'};
    for (const std::string &bytes : {text, "\xef\xbb\xbf" + text, wide})
        EXPECT_EQ(kan_json({"report", write_file("mine.json", bytes)})["operations"]["PostCompose"]["weight"]
                      .number(),
                  8);
    EXPECT_TRUE(contains(run_kan({"report", "-"}, text).out, "Mine\n"));
}

TEST_F(Declaration, ARangeCategoryLendsItsOperations) {
    const std::string start = R"({"primitives": ["IdentityMorphism", "PreCompose",
        "DistinguishedObjectOfHomomorphismStructure", "HomomorphismStructureOnObjects", "HomomorphismStructureOnMorphisms",
        "InterpretMorphismAsMorphismFromDistinguishedObjectToHomomorphismStructure",
        "InterpretMorphismFromDistinguishedObjectToHomomorphismStructureAsMorphism"], "range_category": )";
    std::string path = write_file("hom.json", start + R"({"name": "Sets", "primitives": {"Lift": 5}}})");
    EXPECT_EQ(kan_json({"report", path})["operations"]["Lift"]["range_times"]["Lift"].number(), 1);
    EXPECT_TRUE(contains(kan_says({"report", path, "Lift"}), "Lift in Sets  (primitive, 5)"));
    EXPECT_FALSE(
        kan_json({"report", write_file("hom.json", start + "\"self\"}")})["operations"]["Lift"].exists());
}

TEST_F(Declaration, FaultsNameTheCauseAndThePlace) {
    const std::vector<std::pair<std::string, Names>> cases = {
        {"{\n \"primitives\": {\"precompose\": 1}}", {"bad.json:2:18", "did you mean PreCompose"}},
        {R"({"properties": ["IsAbelian"  ,]})", {"bad.json:1:", "JSON", "^"}},
        {R"({"properties": ["IsAbCategroy"]})", {"did you mean IsAbCategory"}},
        {R"({"primitive": {}})", {"did you mean primitives"}},
        {R"({"primitives": {"Lift": 1, "Lift": 2}})", {"duplicate"}},
        {R"({"primitives": {"Lift": "1"}})", {"weight of Lift"}},
        {R"({"primitives": {"Lift": 1.5}})", {"weight of Lift"}},
        {R"({"primitives": {"Lift": 1e30}})", {"limit"}},
        {R"({"primitives": 3})", {"\"primitives\" must be"}},
        {R"({"properties": [3]})", {"\"properties\" must be"}},
        {R"({"name": 3})", {"\"name\" must be"}},
        {"[]", {"JSON object"}},
        {"", {"JSON"}},
        {std::string(1000000, '['), {"limit"}},
    };
    for (const auto &[text, parts] : cases) {
        Outcome outcome = run_kan({"report", write_file("bad.json", text)});
        EXPECT_EQ(outcome.status, 2) << outcome.err;
        for (const std::string &part : parts)
            EXPECT_TRUE(contains(outcome.err, part));
    }
}

static const char *const twice = R"(
    n := FinSet( SkeletalFinSets, 2 );; D := [ IdentityMorphism( n ), IdentityMorphism( n ) ];;
    Pushout( D );; Pushout( D );; Print( "done\n" );)";

TEST_F(Observing, TheProfileCountsCallsAndCacheHits) {
    Outcome outcome = run_kan({"run", "--profile", "-e", twice});
    EXPECT_EQ(outcome.out, "done\n");
    EXPECT_TRUE(contains(outcome.err, "Profile of SkeletalFinSets"));
    std::smatch row;
    ASSERT_TRUE(
        std::regex_search(outcome.err, row, std::regex(" 2 +1 +([0-9.]+) +([0-9.]+) +\\w+ +Pushout\n")))
        << outcome.err;
    EXPECT_GE(std::stod(row[1]), std::stod(row[2]));
    EXPECT_TRUE(contains(run_kan({"run", "--profile", "-e", std::string(twice) + "Error( \"no\" );"}).err,
                         "Pushout"));
}

TEST_F(Observing, TheTraceShowsTheStagesInOrder) {
    std::string trace = run_kan({"run", "--trace", "-e", twice}).err;
    EXPECT_TRUE(contains(trace, "IdentityMorphism in SkeletalFinSets (primitive)\n  redirect\n  prefunction\n"
                                "  function\n  logic\n  postfunction\n  addfunction\n"));
    EXPECT_TRUE(contains(trace, ")\n  cache hit\n"));
}

TEST_F(Report, TheReferenceHasEachOperationAndNoDeadLink) {
    std::string page = kan_says({"list", "operations", "--format", "markdown"});
    Json report = kan_json({"report", declare({}, {})});
    for (const std::string &name : report["missing"].names())
        EXPECT_TRUE(contains(page, "\n### " + name + "\n\n`" + name + "("));
    for (size_t end = page.find("](#"); end != std::string::npos; end = page.find("](#", end + 1)) {
        size_t start = page.rfind('[', end) + 1;
        EXPECT_NE(page.find("## " + page.substr(start, end - start) + "\n"), std::string::npos);
    }
}
