/* A theorem while it is being read. */
#ifndef KAN_LOGIC_DRAFT_H
#define KAN_LOGIC_DRAFT_H

#include "logic/sequent.h"
#include "logic/tokens.h"

typedef struct {
    KanWords *words;
    const KanTheoremVocabulary *vocabulary;
    KanPattern patterns[KAN_MAX_PATTERNS]; /* the declared variables come first */
    size_t offsets[KAN_MAX_PATTERNS];      /* where each was first written */
    size_t pattern_count;
    size_t declared_count;
    uint64_t used;   /* a bit for each variable that a claim mentions */
    uint8_t element; /* the variable of the quantifier that is open, or KAN_NO_PATTERN */
    KanClaim claims[KAN_MAX_CLAIMS];
    size_t claim_count;
    size_t premise_count;
    unsigned depth;
} KanDraft;

/* These return the index of a pattern, or -1. */

/* Adds a pattern, and takes its text over. */
int kan_draft_add(KanDraft *draft, KanPattern pattern, size_t offset);
/* The pattern with this text, if there is one; no error otherwise. */
int kan_draft_find(const KanDraft *draft, const char *text);
int kan_read_term(KanDraft *draft);

/* Counts one more level of brackets. */
bool kan_draft_descend(KanDraft *draft);
/* Checks that the claims hang together, and moves them to a new theorem without a name. */
KanTheorem *kan_finish_draft(KanDraft *draft, size_t offset);

#endif
