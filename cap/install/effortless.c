/* With effort 0 nothing is simplified, whatever function was added. */
#include "cap/install/stages.h"
#include "cap/table/builtin.h"

typedef enum { ASK, ITSELF, AT_SOURCE, AT_RANGE } Answer;

static const uint8_t answers[KAN_BUILTIN_OP_COUNT] = {
    [KAN_OP_SIMPLIFY_OBJECT] = ITSELF,
    [KAN_OP_SIMPLIFY_MORPHISM] = ITSELF,
    [KAN_OP_SIMPLIFY_SOURCE] = ITSELF,
    [KAN_OP_SIMPLIFY_RANGE] = ITSELF,
    [KAN_OP_SIMPLIFY_SOURCE_AND_RANGE] = ITSELF,
    [KAN_OP_SIMPLIFY_ENDO] = ITSELF,
    [KAN_OP_SIMPLIFY_OBJECT_ISO_FROM_INPUT_OBJECT] = AT_SOURCE,
    [KAN_OP_SIMPLIFY_OBJECT_ISO_TO_INPUT_OBJECT] = AT_SOURCE,
    [KAN_OP_SIMPLIFY_SOURCE_ISO_FROM_INPUT_OBJECT] = AT_SOURCE,
    [KAN_OP_SIMPLIFY_SOURCE_ISO_TO_INPUT_OBJECT] = AT_SOURCE,
    [KAN_OP_SIMPLIFY_RANGE_ISO_FROM_INPUT_OBJECT] = AT_RANGE,
    [KAN_OP_SIMPLIFY_RANGE_ISO_TO_INPUT_OBJECT] = AT_RANGE,
    [KAN_OP_SIMPLIFY_SOURCE_AND_RANGE_ISO_FROM_INPUT_SOURCE] = AT_SOURCE,
    [KAN_OP_SIMPLIFY_SOURCE_AND_RANGE_ISO_TO_INPUT_SOURCE] = AT_SOURCE,
    [KAN_OP_SIMPLIFY_SOURCE_AND_RANGE_ISO_FROM_INPUT_RANGE] = AT_RANGE,
    [KAN_OP_SIMPLIFY_SOURCE_AND_RANGE_ISO_TO_INPUT_RANGE] = AT_RANGE,
    [KAN_OP_SIMPLIFY_ENDO_ISO_FROM_INPUT_OBJECT] = AT_SOURCE,
    [KAN_OP_SIMPLIFY_ENDO_ISO_TO_INPUT_OBJECT] = AT_SOURCE,
};

KanTruth kan_redirect_effortless(const KanInvocation *call, KanValue **result) {
    Answer answer = call->op->id < KAN_BUILTIN_OP_COUNT ? answers[call->op->id] : ASK;
    if (answer == ASK || call->args[1] != kan_small(0) || !kan_redirects(call->cat, call->op))
        return KAN_FALSE;
    KanCell *cell = kan_cell(call->args[0]);
    KanCell *end = cell->source == NULL ? cell : answer == AT_SOURCE ? cell->source : cell->range;
    *result = answer == ITSELF ? call->args[0]
                               : kan_run_op(call->cat, kan_builtin_ops[KAN_OP_IDENTITY_MORPHISM],
                                            (KanValue *[]){&end->header});
    return *result != NULL ? KAN_TRUE : KAN_FAILED;
}
