/* The constants, for code that does not know how they are encoded. */
#include "core/memory/errors.h"
#include "core/memory/heap.h"

KanValue *kan_bool(bool truth) {
    return truth ? KAN_TRUE_VALUE : KAN_FALSE_VALUE;
}

KanValue *kan_fail(void) {
    return KAN_FAIL_VALUE;
}

KanValue *kan_infinity(void) {
    return KAN_INFINITY_VALUE;
}

KanValue *kan_nothing(void) {
    return KAN_NOTHING_VALUE;
}

KanValue *kan_try_next_method(void) {
    return KAN_TRY_NEXT_VALUE;
}

KanValue *kan_from_truth(KanTruth truth) {
    return truth == KAN_FAILED ? NULL : kan_bool(truth != KAN_FALSE);
}

KanTruth kan_to_truth(KanValue *value) {
    if (value == KAN_TRUE_VALUE)
        return KAN_TRUE;
    if (value == KAN_FALSE_VALUE)
        return KAN_FALSE;
    kan_expected("true or false", value);
    return KAN_FAILED;
}
