/* The state of one check, for the files of this folder. */
#ifndef KAN_CAP_LAWS_INQUIRY_H
#define KAN_CAP_LAWS_INQUIRY_H

#include "cap/laws/checker.h"
#include "cap/laws/show.h"
#include "cap/laws/whereabouts.h"

/* What became of one law. It is broken if it has a counterexample, and untried if it never held either. */
typedef struct {
    char *name;
    const char *subject;
    bool compares;  /* two operations, so that it cannot tell which is wrong */
    bool secondary; /* any other broken law would explain its being broken */
    size_t held;
    size_t grown;            /* the larger cases in which it held as well */
    int64_t largest;         /* the size of the last of those */
    char *reason;            /* why a case was not decided */
    char *given_up;          /* what took too much time or memory, though it need not be wrong */
    char *statement;         /* of a broken law */
    char *counterexample;    /* the shortest that was found */
    KanCaseRecipe recipe;    /* of that; it has a script only until the experiments are done */
    const char *convicted;   /* a primitive that went wrong there on valid arguments */
    KanFeatureSet *cleared;  /* the primitives that experiments have shown to be right there */
    KanFeatureSet *subjects; /* all that it is meant to test */
    KanFeatureSet *rests_on; /* what the counterexample used; else what all cases used */
    GPtrArray *suspects;     /* of a broken law: names, the likeliest culprit first */
} KanFinding;

typedef struct {
    KanCategory *cat;
    KanValue *cell; /* the functor or transformation out of cat that is checked; NULL if cat itself is */
    const char *name;
    KanCheckOptions options;
    const KanLawBook *book;
    const KanDerivation *forced;
    size_t forced_runs;
    bool thin;          /* parallel morphisms seem to be equal always */
    size_t probe_calls; /* that drawing and comparing two morphisms takes */
    int64_t largest_size;
    int64_t small_size;   /* the largest for laws that are marked small */
    uint64_t growth_work; /* that a law may spend on larger cases; 0 in a quick check */
    GPtrArray *ways;
    GPtrArray *findings;      /* in the order in which they came up */
    GHashTable *by_name;      /* the same */
    GHashTable *rivals;       /* for a primitive, the derivations to compare it with */
    KanFeatureSet *set_aside; /* the primitives that did not return, and perhaps kan_forging */
    GPtrArray *refused;       /* names of the operations that raise an error on an empty diagram */
    GPtrArray *refusals;      /* the errors of the empty product, coproduct and direct sum */
    /* A category under this one that breaks laws itself: "Lift of Mine", and its report. Else NULL. */
    const char *deeper_culprit, *deeper_report;
} KanInquiry;

/* One law to try. */
typedef struct {
    const KanLaw *law; /* NULL: a first look at the category's random cells */
    const char *subject;
    const char *title;

    /* Only for a functor or a transformation. The law then just draws the cells. */
    KanValue *cell;
    const char *claim;
    KanTruth (*decide)(KanTrial *trial, KanValue *cell);
    const char *functors[2]; /* the subjects of a transformation's source and range */
} KanJob;

/* ---- findings.c ---- */

/* Makes the finding if there is none of that name yet. */
KanFinding *kan_finding(KanInquiry *inquiry, const char *subject, const char *title);
void kan_finding_free(KanFinding *finding);
void kan_finding_held(KanFinding *finding, const KanTrial *trial);
/* Keeps the counterexample if it is the shortest so far, and says so. Takes over both texts. The trial may be
 * NULL. */
bool kan_finding_broken(KanFinding *finding, const KanTrial *trial, char *statement, char *counterexample);
/* Deals with a recorded error that says nothing about the law, such as a limit. False for any other. */
bool kan_finding_excuses(KanFinding *finding);

/* ---- dispatches.c: findings on their way from a worker ---- */

void kan_forget_findings(KanInquiry *inquiry);
/* Appends the findings to the file, with what else a job may learn. */
bool kan_send_findings(const KanInquiry *inquiry, int file);
/* Merges all that was sent to the file. */
void kan_receive_findings(KanInquiry *inquiry, int file);

/* ---- schedule.c ---- */

/* Does the jobs, in child processes, and gathers their findings. */
bool kan_do_jobs(KanInquiry *inquiry, const KanJob *jobs, size_t count);

/* ---- campaign.c ---- */

/* In this process. Fails only if it is interrupted. */
bool kan_do_job(KanInquiry *inquiry, const KanJob *job);

/* ---- cases.c ---- */

typedef struct {
    KanInquiry *inquiry;
    const KanJob *job;
    KanFinding *finding;
    KanFeatureSet *used;
    KanFinding *reviewed; /* if set, the case is its counterexample, and is run for the experiments */
} KanHearing;

/* Stands in set_aside for the making of cells from doubtful data. */
extern const char kan_forging[];

void kan_note_refusals(KanInquiry *inquiry);
/* Whether the job must stop: it is interrupted, or has come to the case where an earlier worker ended. */
bool kan_job_is_over(void);
/* Afterwards no error is recorded but an interruption. */
KanVerdict kan_run_case(const KanHearing *hearing, const KanCaseRecipe *recipe, KanPhase phase);
/* The law that only cells which obey all other laws are taken for well-defined. */
KanFinding *kan_forgery_finding(KanInquiry *inquiry, bool of_objects);

/* ---- shrink.c ---- */

/* Looks for smaller cases that break a law too, just after that of the recipe did. */
void kan_shrink(const KanHearing *hearing, KanCaseRecipe recipe);

/* ---- agreement.c: the laws that every operation has ---- */

/* Returns whether all hold. An interruption stays recorded. */
bool kan_cross_examine(KanInquiry *inquiry, KanTrial *trial);
/* The derivations of a primitive that must give its result, and do not rest on it. */
const GPtrArray *kan_rivals_of(KanInquiry *inquiry, const KanOp *op);
KanTruth kan_are_same(KanValue *a, KanValue *b);

/* ---- experiments.c ---- */

/* Clears and convicts the primitives in the trial's log, which it empties. */
void kan_experiment(KanInquiry *inquiry, KanFinding *finding, const KanTrial *trial, GArray *log);

/* ---- functors.c ---- */

/* The category that a functor or a transformation is applied in, and a name for the report. */
KanCategory *kan_domain_of(KanValue *cell, const char **name);
/* Appends the jobs for it, and to the book their laws. */
bool kan_add_functor_jobs(GArray *jobs, KanLawBook *book, KanValue *cell);

/* ---- blame.c ---- */

/* Fills in the suspects of each broken law. */
void kan_find_suspects(KanInquiry *inquiry);

/* ---- summary.c ---- */

KanRecord *kan_summarize(const KanInquiry *inquiry);
void kan_append_broken_law(GString *text, const KanFinding *finding);

#endif
