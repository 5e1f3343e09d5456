/* The derivations that all categories share: shipped, made by rule, or added by plugins and scripts. */
#ifndef KAN_CAP_DERIVE_DERIVATION_H
#define KAN_CAP_DERIVE_DERIVATION_H

#include "cap/category/category.h"
#include "cap/formula/ends.h"

G_BEGIN_DECLS

typedef struct {
    const KanCategoryProperty *property;
    bool in_range; /* asked of the range category of the Hom structure */
    /* The rest is for constructors. */
    uint8_t base; /* not 0 if it is asked of that base, or of the base's range category */
    bool negated;
    const KanOp *computes; /* in place of the property */
} KanCondition;

/* Final derivations: they choose an object, so they are installed together or not at all. */
typedef struct {
    size_t id; /* kan_finalize tries them in this order */
    const char *name;
    GPtrArray *unless;       /* of KanOp: it is installed only if none of these is computable */
    const char *rival;       /* the interned name of a bundle that rules it out, or NULL */
    GPtrArray *members;      /* of KanDerivation; empty if its plugin failed to load */
    GPtrArray *consequences; /* shortcuts that hold once it is installed, and need not be computable */
} KanBundle;

/* How a derivation came to be. The first two may hold together. */
enum {
    KAN_MADE_AS_DUAL = 1 << 0,
    KAN_MADE_WITH_GIVEN = 1 << 1,
    KAN_MADE_AS_PAIR = 1 << 2,        /* one half of a WithGiven pair from the other */
    KAN_MADE_BY_CONSTRUCTOR = 1 << 3, /* a primitive of the categories that one constructor makes */
};

/* Derivations are never freed. */
struct KanDerivation {
    size_t id; /* of two with one weight, the lower wins */
    const KanOp *target;
    size_t use_count;
    const KanUse *uses;
    size_t condition_count;
    const KanCondition *conditions;
    const KanBundle *bundle; /* NULL unless it is final */
    unsigned made;           /* KAN_MADE_... */
    bool unlisted;           /* it may refuse valid arguments, so it is tried only where there is no route */
    bool trusted;            /* its author vouches for its sources and ranges */
    const char *file;        /* with line, where it or its original is written; NULL if nowhere */
    unsigned line;

    const KanFormula *formula; /* or else: */
    KanValue *function;        /* takes the category, then the arguments */
    const char *description;   /* of the function */
};

/* Whether a constructor states it, or its dual. Its WithGiven form counts as derived. */
static inline bool kan_is_constructor_primitive(const KanDerivation *derivation) {
    return (derivation->made & (KAN_MADE_BY_CONSTRUCTOR | KAN_MADE_WITH_GIVEN)) == KAN_MADE_BY_CONSTRUCTOR;
}

/* Reads the shipped formulas if that has not happened yet. The functions below do so themselves. */
bool kan_derivations_load(void);

/* The static check of its formula, with the equations that its conditions grant. */
KanEndsVerdict kan_check_derivation_ends(const KanDerivation *derivation);

size_t kan_derivation_count(void);
const KanDerivation *kan_derivation_at(size_t id);
/* An array of KanDerivation in order of id, never NULL, valid until kan_table_epoch changes. */
const GPtrArray *kan_derivations_of(const KanOp *target);
size_t kan_bundle_count(void);
const KanBundle *kan_bundle_at(size_t id);

/* "KernelLift( alpha, T, tau ) := LiftAlongMonomorphism( KernelEmbedding( alpha ), tau )", without the
 * conditions. The scope owns the text. */
const char *kan_derivation_text(const KanDerivation *derivation);

G_END_DECLS

#endif
