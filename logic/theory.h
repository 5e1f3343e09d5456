/* A theory is the theorems of some files, sorted by when they apply. Theories never change and never die:
 * all categories with the same files share one. */
#ifndef KAN_LOGIC_THEORY_H
#define KAN_LOGIC_THEORY_H

#include "logic/predicates.h"
#include "logic/sequent.h"

G_BEGIN_DECLS

enum { KAN_CELL_SORTS = KAN_LOGIC_TWO_CELL + 1, KAN_CLOSURE_CACHE_BITS = 6 };

typedef struct {
    const KanTheorem **theorems;
    size_t count;
    uint64_t needs; /* the predicates in their premises */
    bool eager;     /* one of them may apply though nothing is known of the result and the arguments */
} KanTheorems;

typedef struct {
    KanKnowledge given;
    KanKnowledge closed;
} KanFactClosure;

typedef struct KanTheory {
    KanTheorems *of_calls; /* by the id of the operation */
    size_t operation_count;
    KanTheorems of_ends; /* about a morphism, its source and its range */
    KanTheorems local[KAN_CELL_SORTS];
    KanTheorems rare[KAN_CELL_SORTS]; /* the local ones that bits cannot decide */
    uint64_t needs;                   /* the predicates in the premises of all but the local theorems */
    unsigned reach;                   /* the greatest of its theorems */
    const struct KanTheory *base;
    const GPtrArray *file;  /* the theorems that it adds to the base */
    GHashTable *extensions; /* file -> theory */
    KanFactClosure closures[KAN_CELL_SORTS][1 << KAN_CLOSURE_CACHE_BITS];
} KanTheory;

KanTheory *kan_empty_theory(void);
/* The theory with the theorems of one more file, which must last for ever. */
KanTheory *kan_extend_theory(KanTheory *base, const GPtrArray *file);

/* NULL if there are none. */
static inline const KanTheorems *kan_theorems_of_call(const KanTheory *theory, uint32_t operation) {
    return operation < theory->operation_count && theory->of_calls[operation].count > 0
               ? &theory->of_calls[operation]
               : NULL;
}

/* What a local theorem adds to the knowledge about a cell. */
KanKnowledge kan_local_conclusions(const KanTheorem *theorem, KanKnowledge known);
/* Adds all that the local theorems conclude. If one contradicts, that is left out, and the first such
 * theorem is returned with the bit in dispute; else NULL. */
const KanTheorem *kan_close_knowledge(KanTheory *theory, KanLogicSort sort, KanKnowledge *knowledge,
                                      uint64_t *disputed);

G_END_DECLS

#endif
