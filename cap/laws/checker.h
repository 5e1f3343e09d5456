/* The checker, for the kan program and for tests. */
#ifndef KAN_CAP_LAWS_CHECKER_H
#define KAN_CAP_LAWS_CHECKER_H

#include "cap/derive/derivation.h"

G_BEGIN_DECLS

#define KAN_STANDARD_SEED 1
/* From so many cases on, and with the standard number, a check goes on to larger and to forged cells. */
#define KAN_THOROUGH_CASES 100
/* The environment variable with the number of processes; with 0, the check runs in the caller's. */
#define KAN_JOBS_VARIABLE "KAN_CHECK_JOBS"

typedef struct {
    uint64_t seed;
    size_t cases; /* 0: as many as suit the category */
    /* Hears now and then of a law that is being tried. May be NULL. */
    void (*progress)(size_t done, size_t total, const char *law);
    bool verbose;      /* the text lists every law, and cuts no list short */
    const KanOp *only; /* tests just the laws of this operation; may be NULL */
} KanCheckOptions;

/* The record that kan_check_laws describes, for a category, a functor or a natural transformation. */
KanRecord *kan_check_with(KanAny what, const KanCheckOptions *options);

/* Tests the laws of the derivation's target, with the derivation answering the laws' own calls of it. *runs
 * is how often it did so in a case that held. KAN_FALSE records the counterexample as the error. */
KanTruth kan_check_derivation(KanCategory *cat, const KanDerivation *derivation, uint64_t seed, size_t cases,
                              size_t *runs);

bool kan_define_check_names(void);

G_END_DECLS

#endif
