/* The cheapest routes from a set of primitives and properties. It needs no category. */
#ifndef KAN_CAP_DERIVE_SOLVER_H
#define KAN_CAP_DERIVE_SOLVER_H

#include "cap/derive/builder.h"

G_BEGIN_DECLS

/* The arrays are indexed by the ids of operations, properties and bundles. A solver is valid until
 * kan_table_epoch changes. */
typedef struct KanSolver {
    /* The question. Change it freely, and then call kan_solver_solve. */
    int32_t *added; /* KAN_NO_WEIGHT where nothing was added */
    bool *no_pair;
    bool *holds;                   /* the properties, implied ones included */
    const struct KanSolver *range; /* NULL, the solver itself, or one that is solved */
    bool *installed;               /* bundles; kan_solver_finalize sets more, so clear them to start anew */
    /* For a category that is built on others: a solver that is solved for each base. kan_solver_of knows only
     * their answers. To see what a change further down brings, put other solvers here, and solve again. */
    const KanBuilder *builder;
    const struct KanSolver **bases;
    size_t base_count;
    KanCategory *category; /* that the question was read from; NULL if there is none */

    /* The answer. */
    int32_t *weight;             /* KAN_NO_WEIGHT if it is not computable */
    const KanDerivation **route; /* NULL for a primitive, too */

    size_t op_count;
    size_t property_count;
    size_t bundle_count;
    struct KanSolver *own_range; /* freed with the solver */
    GPtrArray *own_bases;        /* likewise */
    struct KanQueue *queue;
} KanSolver;

/* With no primitive and no property. NULL if the shipped formulas cannot be read. */
KanSolver *kan_solver_new(void);
/* With what was added to the category, its properties, range category and installed bundles; solved. */
KanSolver *kan_solver_of(KanCategory *cat);
/* Takes over question and answer, without allocating. `to` borrows the range and the bases of `from`. */
void kan_solver_copy(KanSolver *to, const KanSolver *from);
void kan_solver_free(KanSolver *solver);
/* The arrays lie in one block that begins with the routes, the wider entries first. */
size_t kan_solver_block_size(const KanSolver *solver);

void kan_solver_solve(KanSolver *solver);
/* Its two halves: what the builder takes from the bases, and the routes from there. */
void kan_solver_inherit(KanSolver *solver);
void kan_solver_search(KanSolver *solver);
/* Adds one primitive to a solved solver, and updates only what that changes. Computability comes out as
 * from kan_solver_solve; weights may not, if both halves of a pair are added. */
void kan_solver_add(KanSolver *solver, const KanOp *op, int32_t weight);
/* Installs the bundles that apply to a solved solver. More primitives can block a bundle, so a search
 * should add to a solver that is not finalized, and finalize a copy. */
void kan_solver_finalize(KanSolver *solver);
/* Gives each operation without a route the first unlisted one that applies, and derives what follows. */
void kan_solver_add_unlisted(KanSolver *solver);

/* The solver itself if `base` is 0, else that of the base; or that of its range category, which may be NULL.
 */
static inline const KanSolver *kan_solver_at(const KanSolver *solver, size_t base, bool in_range) {
    if (base > 0)
        solver = solver->bases[base - 1];
    return in_range ? solver->range : solver;
}

/* Makes a property hold, with all that it implies. */
void kan_solver_claim(KanSolver *solver, const KanCategoryProperty *property);
/* Whether the conditions hold, and the switches of pairs allow it. Its bundle is not looked at. */
bool kan_solver_admits(const KanSolver *solver, const KanDerivation *derivation);
bool kan_solver_meets(const KanSolver *solver, const KanCondition *condition);
/* Both are KAN_NO_WEIGHT if something is not computable. */
int32_t kan_solver_use_weight(const KanSolver *solver, const KanUse *use);
int32_t kan_solver_weigh(const KanSolver *solver, const KanDerivation *derivation);

G_END_DECLS

#endif
