/* The way of every call: cache, redirect, prefunction, function, logic, postfunction, addfunction. */
#ifndef KAN_CAP_INSTALL_PIPELINE_H
#define KAN_CAP_INSTALL_PIPELINE_H

#include "cap/category/category.h"

G_BEGIN_DECLS

/* kan_apply for a caller that has the right number of arguments. Any of them may be NULL or wrong. */
KanValue *kan_run_op(KanCategory *cat, const KanOp *op, KanValue *const *args);
/* The function stage alone: the added function, whichever route is the cheapest. The arguments must fit. */
KanValue *kan_run_added(KanCategory *cat, const KanOp *op, KanValue *const *args);
/* Takes the short forms too; the category may be the first argument. */
KanValue *kan_run_short_form(const KanOp *op, size_t argc, KanValue *const *argv);

/* Whether the arguments are of the kinds of some form of the call. */
bool kan_has_short_form(const KanOp *op, size_t argc, KanValue *const *argv);

/* Calls a function value with the category, the operation's arguments and, unless it is NULL, `last`. */
KanValue *kan_call_with_category(KanValue *function, KanCategory *cat, const KanOp *op, KanValue *const *args,
                                 KanValue *last);

/* What the pipeline checks, for those who call a function or a derivation themselves. */
bool kan_check_arguments(KanCategory *cat, const KanOp *op, KanValue *const *args);
bool kan_check_result(KanCategory *cat, const KanOp *op, KanValue *const *args, KanValue *result);

/* kan_add_function for a script: the weight is exact, and kan_finalize does not repeat a failure. */
bool kan_add_from_script(KanCategory *cat, const KanOp *op, KanValue *function, int64_t weight,
                         const KanAddOptions *options);
/* Adds an operation that has a weight but no function, for a category that is not written yet. */
bool kan_add_declared(KanCategory *cat, const KanOp *op, int64_t weight);

typedef enum {
    KAN_STAGE_ENTER,
    KAN_STAGE_CACHE_HIT, /* or the cell knew the answer; LEAVE follows */
    KAN_STAGE_REDIRECT,
    KAN_STAGE_PREFUNCTION,
    KAN_STAGE_FUNCTION,
    KAN_STAGE_LOGIC,
    KAN_STAGE_POSTFUNCTION,
    KAN_STAGE_ADDFUNCTION,
    KAN_STAGE_LEAVE,
    KAN_STAGE_FAIL, /* in place of LEAVE */
} KanStage;

/* If set, it hears each stage of each call as the stage begins. */
typedef void (*KanObserver)(KanCategory *cat, const KanOp *op, KanStage stage);
extern __attribute__((visibility("hidden"))) KanObserver kan_observer;
/* While there is an observer, this is called in place of each added function, which kan_run_added runs. */
typedef KanValue *(*KanStandIn)(KanCategory *cat, const KanOp *op, KanValue *const *args);
extern __attribute__((visibility("hidden"))) KanStandIn kan_stand_in;

/* Called before a call is found to have no route, which a theory that is not loaded yet may know. */
extern __attribute__((visibility("hidden"))) void (*kan_seek_more_routes)(void);

G_END_DECLS

#endif
