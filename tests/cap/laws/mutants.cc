// The laws pin results down: each operation of vector spaces is spoiled in turn, and its laws must object.
#include "tests/support/support.h"

#include <kan/kan.h>
#include <set>

extern "C" {
#include "cap/laws/checker.h"
#include "cap/table/op_ids.h"
}

namespace {

// A predicate gets the constant answer, and anything else is changed by as little as can be.
KanValue *spoiled(KanValue *right, KanValue *answer) {
    if (right == kan_bool(true) || right == kan_bool(false))
        return answer;
    if (kan_is_int(right))
        return kan_sum(right, kan_int(1));
    if (kan_is_list(right)) {
        KanList *list = kan_as_list(kan_shallow_copy(right));
        return kan_list_length(list) == 0
                   ? right
                   : kan_value(kan_list_set(list, 1, spoiled(kan_list_get(list, 1), answer)));
    }
    KanCategory *cat = kan_category_of(right);
    if (kan_is_object(right))
        return kan_value(kan_direct_sum(cat, KAN_LIST(right, kan_object_constructor(cat, kan_int(1)))));
    KanMorphism *f = kan_as_morphism(right);
    return kan_value(kan_addition_for_morphisms(
        cat, f,
        kan_random_morphism_with_fixed_source_and_range_by_integer(cat, kan_source(f), kan_range(f), 2)));
}

KanValue *mutant(const KanCall *call) {
    KanList *data = kan_as_list(call->data);
    KanValue *right =
        kan_apply(kan_as_category(call->argv[0]), kan_op(kan_string_text(kan_list_get(data, 1))),
                  call->argc - 1, call->argv + 1);
    return right == nullptr ? nullptr : spoiled(right, kan_list_get(data, 2));
}

bool survives(KanCategory *cat, const KanOp *op, bool answer) {
    KanDerivation derivation = {};
    derivation.target = op;
    derivation.description = "a mutant";
    derivation.function =
        kan_function("mutant", mutant, 1, KAN_VARIADIC, KAN_LIST(kan_string(op->name), kan_bool(answer)));
    size_t runs = 0;
    const KanTruth verdict = kan_check_derivation(cat, &derivation, 1, 100, &runs);
    const std::string error = take_error();
    EXPECT_NE(verdict, KAN_FAILED) << error;
    return verdict == KAN_TRUE;
}

// A morphism to or from the zero object cannot be spoiled, such as the reduction of a linear map; and any
// random cell is right.
bool has_wrong_results(const KanOp *op) {
    const std::string name = op->name;
    for (const char *part : {"ZeroObject", "TerminalObject", "InitialObject"})
        if (name.find(part) != std::string::npos && name != part)
            return false;
    return name != "SomeReductionBySplitEpiSummand" && !op->record.random &&
           op->signature.result->kind != KAN_SORT_VALUE;
}

using Mutants = KanTest;

TEST_F(Mutants, SurviveOnlyWhereTheyAreRight) {
    KanCategory *spaces = kan_as_category(kan_run("MatrixCategory( GF( 101 ) )", "test"));
    std::set<std::string> survivors;
    size_t tried = 0;
    for (size_t id = 0; id < KAN_BUILTIN_OP_COUNT; id++) {
        const KanOp *op = kan_op_at(id);
        if (!kan_computes(spaces, op) || !has_wrong_results(op))
            continue;
        tried++;
        const bool is_predicate = op->signature.result->kind == KAN_SORT_BOOL;
        if (survives(spaces, op, true))
            survivors.insert(op->name + std::string(is_predicate ? " = true" : ""));
        if (is_predicate && survives(spaces, op, false))
            survivors.insert(op->name + std::string(" = false"));
    }
    EXPECT_GE(tried, 200U);
    // The first four are true of all vector spaces. No law can refute the others: see docs/checking.md.
    const std::set<std::string> expected = {"IsBijectiveObject = true",
                                            "IsHomSetInhabited = true",
                                            "IsInjective = true",
                                            "IsProjective = true",
                                            "IsCongruentForMorphisms = true",
                                            "IsEqualForObjects = true",
                                            "IsWellDefinedForMorphisms = true",
                                            "IsWellDefinedForObjects = true"};
    EXPECT_EQ(survivors, expected);
}

} // namespace
