/* Deciding laws for all abelian categories. docs/proving.md has the method. */
#ifndef KAN_CAP_PROVE_PROVE_H
#define KAN_CAP_PROVE_PROVE_H

#include "cap/derive/derivation.h"
#include "cap/laws/law.h"

G_BEGIN_DECLS

/* A law about lists is decided for each length up to this. */
#define KAN_LONGEST_PROVED_LIST 3

/* From the best to the worst. */
typedef enum { KAN_PROVED, KAN_PROVED_FOR_SHORT_LISTS, KAN_UNDECIDED, KAN_REFUTED } KanProofStatus;

/* Appends to `why`, in indented lines, the counterexample or what stands in the way. */
KanProofStatus kan_prove_law(const KanLaw *law, GString *why);

/* The derivations that the free abelian category can run; NULL on an error. The caller frees the array. */
GPtrArray *kan_abelian_derivations(void);
/* The worst status among those laws of its target that the free category can state, with the derivation
 * answering their calls. Undecided if none of them calls it. */
KanProofStatus kan_prove_derivation(const KanDerivation *derivation, GString *why);

G_END_DECLS

#endif
