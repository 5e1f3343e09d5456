// Each of Kan's theorems is confirmed by direct computation, with logic off, on random cells.
#include "tests/support/support.h"

#include <kan/kan.h>
#include <map>

extern "C" {
#include "cap/theorems/library.h"
}

namespace {

constexpr int wanted_confirmations = 12;
constexpr int most_attempts = 1500;

// A few small objects, so that random morphisms often meet, and often are invertible or zero.
class Cells {
public:
    explicit Cells(KanCategory *cat) : cat_(cat) {
        for (const char *special : {"InitialObject", "TerminalObject"})
            if (kan_can_compute(cat, special))
                objects_.push_back(call(special, {}));
        for (int size : {1, 2, 2, 3})
            objects_.push_back(call("RandomObjectByInteger", {kan_int(size)}));
    }

    KanValue *call(const char *operation, const std::vector<KanValue *> &arguments) const {
        return kan_apply(cat_, kan_op(operation), arguments.size(), arguments.data());
    }

    // The cells of one attempt lie between two objects.
    void choose_objects() {
        for (KanValue *&object : chosen_)
            object = objects_[kan_random_below(objects_.size())];
    }

    KanValue *draw(KanLogicSort sort) const {
        if (sort == KAN_LOGIC_OBJECT)
            return chosen_[kan_random_below(2)];
        if (sort == KAN_LOGIC_INTEGER)
            return kan_int(1 + int64_t(kan_random_below(2)));
        if (sort == KAN_LOGIC_MORPHISM)
            return morphism();
        KanList *list = kan_list();
        for (size_t n = kan_random_below(4); n > 0; n--)
            list =
                kan_list_add(list, draw(sort == KAN_LOGIC_OBJECTS ? KAN_LOGIC_OBJECT : KAN_LOGIC_MORPHISM));
        return kan_value(list);
    }

private:
    KanValue *morphism() const {
        KanValue *source = draw(KAN_LOGIC_OBJECT);
        KanValue *range = draw(KAN_LOGIC_OBJECT);
        if (kan_random_below(10) == 0)
            return call("IdentityMorphism", {source});
        if (kan_random_below(10) == 0)
            return call("ZeroMorphism", {source, range});
        return call("RandomMorphismWithFixedSourceAndRangeByInteger", {source, range, kan_int(3)});
    }

    KanCategory *cat_;
    std::vector<KanValue *> objects_;
    KanValue *chosen_[2] = {};
};

// A theorem with random cells for its variables. Where they do not fit its calls, the answers are failures.
class Instance {
public:
    Instance(const KanTheorem *theorem, const Cells &cells) : theorem_(theorem), cells_(cells) {}

    KanTruth holds(size_t first, size_t end) {
        KanTruth truth = KAN_TRUE;
        for (size_t i = first; i < end && truth == KAN_TRUE; i++)
            truth = holds(theorem_->claims[i]);
        return truth;
    }

private:
    KanTruth holds(const KanClaim &claim) {
        if (claim.quantifier == KAN_PLAIN_CLAIM)
            return holds_for(claim, value(claim.subject));
        KanList *list = kan_as_list(value(claim.list));
        KanTruth truth = list == nullptr ? KAN_FAILED : KAN_TRUE;
        for (size_t i = 1; i <= kan_list_length(list) && truth == KAN_TRUE; i++)
            truth = holds_for(claim, kan_list_get(list, i));
        return truth;
    }

    static KanTruth holds_for(const KanClaim &claim, KanValue *cell) {
        KanValue *answer = kan_get_attribute(cell, claim.property);
        return answer == nullptr ? KAN_FAILED : KanTruth(answer == kan_bool(claim.truth));
    }

    KanValue *value(size_t index) {
        if (values_.count(index) == 0)
            values_[index] = evaluate(theorem_->patterns[index]);
        return values_[index];
    }

    KanValue *evaluate(const KanPattern &pattern) {
        std::vector<KanValue *> operands;
        for (size_t i = 0; i < pattern.count; i++)
            operands.push_back(value(pattern.operands[i]));
        switch (pattern.kind) {
        case KAN_PATTERN_NUMBER:
            return kan_int(pattern.number);
        case KAN_PATTERN_LIST:
            return kan_value(kan_list_of(operands.size(), operands.data()));
        case KAN_PATTERN_CALL:
            return cells_.call(kan_op_at(size_t(pattern.number))->name, operands);
        case KAN_PATTERN_SOURCE:
            return kan_value(kan_source(kan_as_morphism(operands.at(0))));
        case KAN_PATTERN_RANGE:
            return kan_value(kan_range(kan_as_morphism(operands.at(0))));
        default:
            return cells_.draw(pattern.sort);
        }
    }

    const KanTheorem *theorem_;
    const Cells &cells_;
    std::map<size_t, KanValue *> values_;
};

struct Tally {
    int confirmed = 0;
    int refuted = 0;
};

Tally try_out(const KanTheorem *theorem, Cells &cells) {
    Tally tally;
    for (int attempt = 0; attempt < most_attempts && tally.confirmed + tally.refuted < wanted_confirmations;
         attempt++) {
        KanScope scope = kan_scope_open();
        cells.choose_objects();
        Instance instance(theorem, cells);
        if (instance.holds(0, theorem->premise_count) == KAN_TRUE) {
            KanTruth truth = instance.holds(theorem->premise_count, theorem->claim_count);
            tally.confirmed += truth == KAN_TRUE;
            tally.refuted += truth == KAN_FALSE;
        }
        kan_clear_error();
        kan_scope_close(scope, nullptr);
    }
    return tally;
}

// Calls `visit` with each theorem of the category, and what came of trying it.
template <typename Visit> void try_out_all(KanCategory *cat, Visit visit) {
    ASSERT_NE(cat, nullptr) << take_error();
    const KanTheory *theory = kan_choose_theory(cat);
    ASSERT_TRUE(kan_set_logic(cat, false) && kan_set_checks(cat, KAN_CHECKS_FULL));
    Cells cells(cat);
    for (; theory->file != nullptr; theory = theory->base)
        for (guint i = 0; i < theory->file->len; i++) {
            const auto *theorem = static_cast<const KanTheorem *>(theory->file->pdata[i]);
            visit(theorem, try_out(theorem, cells));
        }
    ASSERT_TRUE(kan_set_logic(cat, true) && kan_set_checks(cat, KAN_CHECKS_STANDARD));
}

KanCategory *category(const char *expression) {
    return kan_as_category(kan_run(expression, "the test"));
}

using Theorems = KanTest;

TEST_F(Theorems, EachIsConfirmedByComputation) {
    std::map<std::string, int> confirmed;
    for (const char *expression :
         {"SkeletalFinSets", "Opposite( SkeletalFinSets )", "MatrixCategory( Rationals )",
          "MatrixCategory( HomalgRingOfIntegers( 2 ) )", "CategoryOfRows( Integers )",
          "FreydCategory( CategoryOfRows( Integers ) )"})
        try_out_all(category(expression), [&](const KanTheorem *theorem, Tally tally) {
            EXPECT_EQ(tally.refuted, 0) << theorem->name << " in " << expression;
            confirmed[theorem->name] += tally.confirmed;
        });
    EXPECT_GT(confirmed.size(), 70U);
    for (const auto &[name, count] : confirmed)
        EXPECT_GE(count, wanted_confirmations) << name;
}

// Cells are made, asked and dropped at random. Whatever one claims to know is computed for a copy that is
// unknown to logic.
TEST_F(Theorems, WhatLogicConcludesInALongComputationIsTrue) {
    EXPECT_EQ(value_of(R"(
        cat := MatrixCategory( HomalgRingOfIntegers( 2 ) );; properties := [ IsMonomorphism, IsEpimorphism, IsIsomorphism, IsZeroForMorphisms ];;
        from := f -> RandomMorphismWithFixedSourceAndRangeByInteger( Range( f ), MatrixCategoryObject( cat, Random( 0, 3 ) ), 2 );;
        makers := [ from, KernelEmbedding, CokernelProjection, ImageEmbedding, CoastrictionToImage, f -> IdentityMorphism( Source( f ) ),
                    f -> PreCompose( f, from( f ) ), f -> PreCompose( [ KernelEmbedding( f ), f, CokernelProjection( f ) ] ), f -> f + f,
                    f -> ProjectionInFactorOfFiberProduct( [ f, ImageEmbedding( f ) ], Random( 1, 2 ) ),
                    f -> InjectionOfCofactorOfDirectSum( [ Source( f ), Range( f ) ], 2 ) ];;
        pool := List( [ 1 .. 12 ], i -> from( IdentityMorphism( MatrixCategoryObject( cat, 2 ) ) ) );;
        wrong := [ ];; concluded := 0;;
        for round in [ 1 .. 4000 ] do
            pool[Random( 1, 12 )] := Random( makers )( Random( pool ) ); Random( properties )( Random( pool ) );
            f := Random( pool ); property := Random( properties );
            if Tester( property )( f ) then
                CapCategorySwitchLogicOff( cat );
                if property( MorphismConstructor( Source( f ), MorphismDatum( f ), Range( f ) ) ) <> property( f ) then Add( wrong, Why( f, property ) ); fi;
                CapCategorySwitchLogicOn( cat );
                if PositionSublist( Why( f, property ), "theorem" ) <> fail then concluded := concluded + 1; fi;
            fi;
        od;
        [ wrong, concluded > 500 ])"),
              "[ [  ], true ]");
}

TEST_F(Theorems, AFalseOneWouldBeRefuted) {
    KanCategory *cat = category("WrapperCategory( SkeletalFinSets, rec( ) )");
    ASSERT_TRUE(kan_add_theorems(cat, R"(\begin{sequent} f, g: \Mor | \IsMonomorphism(g)
                                         \vdash \IsMonomorphism(\PreCompose(f, g)) \end{sequent})",
                                 "false"))
        << take_error();
    std::vector<std::string> refuted;
    try_out_all(cat, [&](const KanTheorem *theorem, Tally tally) {
        if (tally.refuted > 0)
            refuted.emplace_back(theorem->name);
    });
    EXPECT_EQ(refuted, std::vector<std::string>{"at false:1"});
}

} // namespace
