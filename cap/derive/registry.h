/* How derivations get into the lists of "cap/derive/derivation.h". */
#ifndef KAN_CAP_DERIVE_REGISTRY_H
#define KAN_CAP_DERIVE_REGISTRY_H

#include "cap/derive/derivation.h"

G_BEGIN_DECLS

/* What one text or one call adds. It is published whole or not at all. */
typedef struct {
    GPtrArray *derivations;
    GPtrArray *bundles;
    GPtrArray *definitions; /* their names; they are in force from the moment that they are read */
    char *text;             /* definitions need it and its parser for ever */
    KanParser *parser;
    bool shipped; /* the tests have checked it, and it is there from the start */
} KanBatch;

KanBatch *kan_batch_new(bool shipped);
/* Copies the model and its conditions, and takes over its formula. */
KanDerivation *kan_batch_add(KanBatch *batch, const KanDerivation *model);
/* Takes over `unless`. */
KanBundle *kan_batch_add_bundle(KanBatch *batch, const char *name, GPtrArray *unless);
/* Adds the two derivations between the halves of a WithGiven pair. */
void kan_batch_add_pair(KanBatch *batch, const KanOp *plain);
/* Publishes the batch if `done`, and discards it otherwise. Returns `done`. */
bool kan_batch_finish(KanBatch *batch, bool done);

/* Reads a text of formulas into a batch of its own, and finishes that. */
bool kan_read_formulas(const char *text, size_t length, const char *origin, bool shipped);

/* The lists that the solver walks: for each operation, by id, the derivations that use it. */
typedef struct {
    GPtrArray *all;
    GPtrArray *bundles;
    GPtrArray *by_target; /* of arrays; shorter than the table if the last operations have none */
    GPtrArray *by_use;
} KanRegistry;

extern __attribute__((visibility("hidden"))) KanRegistry kan_registry;

G_END_DECLS

#endif
