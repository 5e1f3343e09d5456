/* Deciding whether one claim about a diagram follows from others. */
#ifndef KAN_CAP_PROVE_CHASE_H
#define KAN_CAP_PROVE_CHASE_H

#include "cap/prove/systems.h"

/* Each solution of the premise solves the conclusion: the object "premise modulo conclusion" is zero. */
typedef struct {
    const KanSystem *premise;
    const KanSystem *conclusion;
} KanInclusion;

typedef enum { KAN_CLAIM_FOLLOWS, KAN_CLAIM_FAILS, KAN_CLAIM_OPEN } KanChaseResult;

/* `hypotheses` is an array of KanInclusion. If the claim fails, *witness presents groups that meet them all,
 * and in which its free variables solve the premise but not the conclusion. */
KanChaseResult kan_chase(const GArray *hypotheses, KanInclusion claim, const KanSystem **witness);

#endif
