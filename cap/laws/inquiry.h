/* The state of one check, for the files of this folder. */
#ifndef KAN_CAP_LAWS_INQUIRY_H
#define KAN_CAP_LAWS_INQUIRY_H

#include "cap/laws/checker.h"
#include "cap/laws/trial.h"

/* What became of one law. It is broken if it has a counterexample, and untried if it never held either. */
typedef struct {
    char *name;
    const char *subject;
    bool compares; /* two operations, so that it cannot tell which is wrong */
    size_t held;
    char *reason;            /* why a case was not decided */
    char *statement;         /* of a broken law */
    char *counterexample;    /* the shortest that was found */
    const char *miscreant;   /* an operation whose result did not fit its signature there */
    KanFeatureSet *subjects; /* all that it is meant to test */
    KanFeatureSet *rests_on; /* what the counterexample used; else what all cases used */
    GPtrArray *suspects;     /* of a broken law: names, the likeliest culprit first */
} KanFinding;

typedef struct {
    KanCategory *cat;
    KanCheckOptions options;
    const KanLawBook *book;
    const KanDerivation *forced;
    size_t forced_runs;
    bool thin; /* parallel morphisms seem to be equal always */
    int64_t largest_size;
    int64_t small_size; /* the largest for laws that are marked small */
    GPtrArray *ways;
    GPtrArray *findings;   /* in the order in which they came up */
    GHashTable *by_name;   /* the same */
    GHashTable *rivals;    /* for a primitive, the derivations to compare it with */
    KanFeatureSet *tested; /* what a case has decided something about */
    GPtrArray *refused;    /* names of the operations that raise an error on an empty diagram */
    GPtrArray *refusals;   /* the errors of the empty product, coproduct and direct sum */
} KanInquiry;

/* ---- findings.c ---- */

/* Makes the finding if there is none of that name yet. */
KanFinding *kan_finding(KanInquiry *inquiry, const char *subject, const char *title);
void kan_finding_free(KanFinding *finding);
void kan_finding_held(KanInquiry *inquiry, KanFinding *finding, const KanTrial *trial);
/* Keeps the counterexample if it is the shortest so far. Takes over both texts. */
void kan_finding_broken(KanInquiry *inquiry, KanFinding *finding, const KanTrial *trial, char *statement,
                        char *counterexample);
/* Deals with a recorded error that says nothing about the law, such as a limit. False for any other. */
bool kan_finding_excuses(KanFinding *finding);

/* ---- cases.c ---- */

void kan_note_refusals(KanInquiry *inquiry);
/* Fails only if it is interrupted. */
bool kan_try_law(KanInquiry *inquiry, const KanLaw *law, KanFinding *finding);

/* ---- agreement.c: the laws that every operation has ---- */

/* Returns whether all hold. An interruption stays recorded. */
bool kan_cross_examine(KanInquiry *inquiry, KanTrial *trial);

/* ---- show.c: each text is lines that end in a newline, and the caller frees it ---- */

/* Both take the recorded error into the text, if there is one. */
char *kan_show_trial(const KanTrial *trial);
char *kan_show_call(const KanWitness *call, const char *other_label, KanValue *other);

/* ---- blame.c ---- */

/* Fills in the suspects of each broken law. */
void kan_find_suspects(KanInquiry *inquiry);

/* ---- summary.c ---- */

KanRecord *kan_summarize(const KanInquiry *inquiry);
void kan_append_broken_law(GString *text, const KanFinding *finding);

#endif
