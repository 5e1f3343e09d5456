/* Reasoning about the nodes of a formula with the signatures alone. All nodes here are closed: a loop is
 * entered by putting a symbol in the place of its variable. NULL stands for what could not be worked out. */
#ifndef KAN_CAP_FORMULA_SYMBOLIC_H
#define KAN_CAP_FORMULA_SYMBOLIC_H

#include "cap/formula/ends.h"
#include "cap/formula/graph.h"

G_BEGIN_DECLS

#define KAN_MAX_FACTS 16

typedef struct {
    KanFormula *graph;
    KanInstance target; /* the target's signature, with the inputs */
    KanNode **normal;   /* by index; emptied when the facts change */
    struct {
        KanNode *from, *to;
    } facts[KAN_MAX_FACTS];
    size_t fact_count;
    size_t symbol_count;
    size_t steps;
    const KanGrounds *grounds;
} KanReasoner;

/* False once the work that one formula may take is spent. */
bool kan_reasoner_step(KanReasoner *reasoner);
/* A new unknown. */
KanNode *kan_symbol(KanReasoner *reasoner, KanShape shape);
KanNode *kan_substitute(KanReasoner *reasoner, KanNode *node, const KanNode *variable, KanNode *value);
/* Ends and lengths are spelled by the first argument that has them, and WithGiven calls as plain ones. */
KanNode *kan_normal(KanReasoner *reasoner, KanNode *node);
bool kan_provably_same(KanReasoner *reasoner, KanNode *a, KanNode *b);
/* By the first equation of the grounds that applies; NULL if none does. */
KanNode *kan_rewritten(KanReasoner *reasoner, KanNode *node);
/* Whether the signatures say all there is to say about a normal node. */
bool kan_is_definite(KanReasoner *reasoner, KanNode *node);
/* The length that the lists of a signature with this index share, or NULL. */
KanNode *kan_tied_length(const KanInstance *instance, char loop);

/* Takes the equalities that follow if the test is true as facts, and returns the earlier number of facts. */
size_t kan_assume(KanReasoner *reasoner, KanNode *test);
void kan_equate(KanReasoner *reasoner, KanNode *a, KanNode *b);
void kan_retract(KanReasoner *reasoner, size_t fact_count);

G_END_DECLS

#endif
