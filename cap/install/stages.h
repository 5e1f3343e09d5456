/* The parts of the pipeline, for the files of this folder. */
#ifndef KAN_CAP_INSTALL_STAGES_H
#define KAN_CAP_INSTALL_STAGES_H

#include "cap/install/pipeline.h"
#include "cap/table/constraints.h"

/* A call of an operation. */
typedef struct {
    KanCategory *cat;
    const KanOp *op;
    KanValue *const *args;
} KanInvocation;

/* Records "Operation in Category: ..." and returns false. */
bool kan_refuse(const KanInvocation *call, KanErrorCode code, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* The view of a value, cut short. It never fails; the scope owns the text. */
const char *kan_glimpse(KanValue *value);

static inline KanCategory *kan_home_of(KanCategory *cat, const KanSort *sort) {
    return sort->home == KAN_HOME_RANGE ? cat->range : cat;
}

/* ---- kinds.c: what keeps a primitive from reading out of bounds; never switched off ---- */

bool kan_check_argument_kinds(const KanInvocation *call);
/* Returns the result, with its lists plain, and sets *loose if a cell in it has no category yet. */
KanValue *kan_check_result_kind(const KanInvocation *call, KanValue *result, bool *loose);
bool kan_join_result(KanCategory *cat, const KanSort *sort, KanValue *result);

/* ---- ends.c: whether sources and ranges meet ---- */

bool kan_check_argument_ends(const KanInvocation *call);
bool kan_check_result_ends(const KanInvocation *call, KanValue *result);
/* What the arguments hold for a name or an entry, borrowed; NULL if they do not tell. */
KanValue *kan_term_in_call(const KanInvocation *call, const KanTerm *term, const size_t *loops);
/* True also where the category has no equality to ask. */
KanTruth kan_objects_may_be_equal(KanCell *a, KanCell *b);

/* ---- given.c: WithGiven pairs ---- */

/* On KAN_TRUE, the partner's cache or the partner has answered in *result. */
KanTruth kan_recall_from_plain(const KanInvocation *call, KanValue **result);
KanTruth kan_redirect_to_given(const KanInvocation *call, KanValue **result);
/* The postfunction: remembers the universal objects at the ends of the result. */
bool kan_store_given_objects(const KanInvocation *call, KanValue *result);
/* The operation that a term calls; NULL for a name, an entry or a definition of the formulas. */
const KanOp *kan_op_of_term(const KanTerm *term);
/* The object of a term, if the cache has it. */
KanTruth kan_recall_object(const KanInvocation *call, const KanTerm *term, KanValue **known);

/* ---- computed.c: the ends that a signature names by a call ---- */

/* The standard full prefunction. */
bool kan_check_fully(const KanInvocation *call);
bool kan_check_computed_ends(const KanInvocation *call, KanValue *result);

/* ---- effortless.c ---- */

/* Answers a simplification with effort 0. */
KanTruth kan_redirect_effortless(const KanInvocation *call, KanValue **result);

/* ---- special_forms.c ---- */

/* Gives kan_try_next_method() if the arguments are in no special form of the operation. */
KanValue *kan_run_special_form(const KanOp *op, size_t argc, KanValue *const *argv);

/* ---- hooks.c: the functions of a declared operation's record ---- */

KanTruth kan_run_redirect_hook(const KanInvocation *call, KanValue **result);
bool kan_run_pre_hook(const KanInvocation *call, KanValue *hook);
bool kan_run_post_hook(const KanInvocation *call, KanValue *result);

#endif
