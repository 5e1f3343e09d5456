/* One case of one law: building its input, and deciding it. */
#ifndef KAN_CAP_LAWS_TRIAL_H
#define KAN_CAP_LAWS_TRIAL_H

#include "cap/laws/draw.h"
#include "cap/laws/features.h"

#define KAN_MAX_WITNESSES 6

typedef enum {
    KAN_CASE_HELD,
    KAN_CASE_REJECTED, /* no input was found, or an assumption is false */
    KAN_CASE_BROKEN,   /* if an error is recorded, that is how */
} KanVerdict;

/* A call, with valid arguments, of an operation that the law tests. */
typedef struct {
    const KanOp *op;
    KanValue *args[KAN_MAX_PARAMS];
    KanValue *result;
} KanWitness;

/* Its values belong to the scope round the case. */
typedef struct {
    KanCaller caller;
    KanDeck deck;
    const KanLaw *law;
    const GPtrArray *ways;       /* those that the category can go */
    const KanDerivation *forced; /* answers the law's own calls of its target; may be NULL */
    KanFeatureSet *used;         /* gets what the case calls, apart from building input */
    GArray *log;                 /* of KanWitness, retained: gets each call of a primitive; may be NULL */
    KanFeatureSet *unlogged;     /* with a log: the primitives whose calls found no room there */
    const char *claim;           /* what is decided, if that is not the law's last step */

    KanBindings bindings;
    KanFeatureSet *used_by_law; /* a copy of `used`, while the witnesses are examined */
    size_t forced_runs;
    size_t witness_count;
    KanWitness witnesses[KAN_MAX_WITNESSES];
    const KanStep *last_step;
    KanValue *unequal[2]; /* the last cells that the last step found to differ */
    const KanOp *raiser;  /* the innermost operation that failed */
    bool bad_result;      /* it did so by returning what its signature forbids */
    bool building;
} KanTrial;

KanVerdict kan_trial_run(KanTrial *trial);
/* Whether the cells that were drawn are well-defined; a fault elsewhere may have spoiled them. */
bool kan_trial_had_valid_input(const KanTrial *trial);

/* The arguments of op->with_given, with the ends of op's result as the given objects. */
bool kan_given_arguments_from(const KanWitness *plain, KanValue **args);
/* Runs the derivation, or with NULL the added function, past caches and redirects, and checks its result. */
KanValue *kan_run_route(KanCategory *cat, const KanOp *op, const KanDerivation *derivation,
                        KanValue *const *args);
/* What the bindings give the inputs of a step of the law. Fails if one is left open. */
bool kan_step_inputs(const KanLaw *law, const KanStep *step, KanBindings *bindings, KanValue **inputs);
/* Whether the derivation, which may be NULL, is one of the operation or of its WithGiven partner. */
bool kan_is_forced(const KanDerivation *forced, const KanOp *op);
/* Answers a call by a derivation of its operation, or of the WithGiven partner. */
KanValue *kan_run_forced(KanCategory *cat, const KanDerivation *forced, KanWitness *call);
/* For a cell or a list of cells. True also where a category cannot tell. */
KanTruth kan_seems_well_defined(KanValue *value);

static inline bool kan_error_is(KanErrorCode code) {
    return g_error_matches(kan_last_error(), KAN_ERROR, code);
}

#endif
