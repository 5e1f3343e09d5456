/* Adding derivations, which hold for all categories: see docs/derivations.md.
 * Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_DERIVE_H
#define KAN_DERIVE_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Adds the formulas of a text, with their duals and WithGiven forms; origin names it in messages.
 * Sources and ranges are checked. If one formula is wrong, none is added. */
KAN_API bool kan_add_derivations(const char *formulas, const char *origin);
/* The same for a file. */
KAN_API bool kan_read_derivations(const char *path);

/* Names are separated by spaces. "range:" before one means the range category of the Hom structure. */
typedef struct {
    const char *operation;
    const char *uses;        /* what the function calls, and how often: "KernelEmbedding PreCompose*2" */
    const char *conditions;  /* the categorical properties that it needs; may be NULL */
    const char *description; /* shown in reports in place of a formula; may be NULL */
} KanDerivationRecord;

/* Adds a derivation that is a function of the category and the operation's arguments. It gets no dual.
 * Kan copies the texts and retains the function. */
KAN_API bool kan_add_derivation_sized(const KanDerivationRecord *given, KanValue *function, size_t size);
static inline bool kan_add_derivation(const KanDerivationRecord *record, KanValue *function) {
    return kan_add_derivation_sized(record, function, sizeof *record);
}

G_END_DECLS

#endif
