/* Laws, and the ways to build input for them. docs/laws.md has the language. */
#ifndef KAN_CAP_LAWS_LAW_H
#define KAN_CAP_LAWS_LAW_H

#include "cap/formula/formula.h"

G_BEGIN_DECLS

typedef enum {
    KAN_STEP_GIVEN,  /* draws its variables; with a formula, until that holds */
    KAN_STEP_LET,    /* the formula is the value of its variable */
    KAN_STEP_PICK,   /* the formula is a list, and the value one of its entries */
    KAN_STEP_ASSUME, /* a case counts only if the formula holds */
    KAN_STEP_THEN,   /* the formula must hold */
    KAN_STEP_MEETS,  /* ends a way: the condition that it is likely to meet */
} KanStepKind;

extern const char *const kan_step_words[KAN_STEP_MEETS + 1];

typedef struct {
    const char *name;
    KanSort *sort;
    bool nonempty;
} KanVariable;

typedef struct {
    KanStepKind kind;
    size_t first; /* it introduces the law's variables from `first` up to, but not with, `end` */
    size_t end;
    KanFormula *formula;
    size_t input_count; /* the formula takes that many of the law's inputs */
    /* Of a condition: its text with the variables numbered, which is how ways are found, and their names. */
    char *pattern;
    GPtrArray *holes;
} KanStep;

/* An operation or a categorical property: exactly one is set. */
typedef struct {
    const KanOp *op;
    const KanCategoryProperty *property;
    bool negated; /* as a condition: the category must lack it */
} KanFeature;

/* A way is a law without subjects, whose last step is KAN_STEP_MEETS. */
typedef struct {
    const char *title;
    GArray *subjects;   /* of KanFeature: what it tests */
    GArray *conditions; /* of KanFeature: what the category must have for it to be a law */
    bool small;
    bool tentative; /* an error only shows that the category does not take such input */
    size_t variable_count;
    KanVariable variables[KAN_MAX_INPUTS];
    KanSignature inputs; /* the variables, and the ends of lists, which formulas cannot find by themselves */
    GArray *steps;       /* of KanStep */
} KanLaw;

KanLaw *kan_law_new(void);
void kan_law_free(KanLaw *law);
/* Takes over the step's formula. */
void kan_law_add_step(KanLaw *law, KanStep step);
/* Fails if something in it has no dual. */
KanLaw *kan_law_dual(const KanLaw *law);

static inline const KanStep *kan_law_step(const KanLaw *law, size_t index) {
    return &g_array_index(law->steps, KanStep, index);
}

static inline const char *kan_feature_name(KanFeature feature) {
    return feature.op != NULL ? feature.op->name : feature.property->name;
}

const KanVariable *kan_law_variable(const KanLaw *law, const char *name);
bool kan_law_tests(const KanLaw *law, const KanOp *op);
/* What a list, or a list of lists, has as entries; any other sort itself. */
const KanSort *kan_innermost_sort(const KanSort *sort);
/* Whether the name is the source or the range of the sort's morphisms. */
bool kan_sort_mentions(const KanSort *sort, const char *name);
/* One line for each step. The caller frees the text. */
char *kan_law_text(const KanLaw *law);

typedef struct {
    GPtrArray *laws;
    GPtrArray *ways;
    GPtrArray *choices; /* of KanOp: operations with more than one right result */
} KanLawBook;

/* The shipped laws and the added ones. Reads what has not been read yet, and fails if that is malformed. */
const KanLawBook *kan_law_book(void);
/* Appends what the text states. On failure, some of that may have been appended. */
bool kan_read_laws(KanLawBook *book, const char *text, const char *origin);
/* kan_add_laws for a caller who wants to hear of a mistake now; the text is then not added. */
bool kan_add_laws_at_once(const char *text, const char *origin);

G_END_DECLS

#endif
