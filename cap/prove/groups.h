/* The diagram of abelian groups that a system presents, and the solutions of other systems in it. */
#ifndef KAN_CAP_PROVE_GROUPS_H
#define KAN_CAP_PROVE_GROUPS_H

#include "cap/prove/systems.h"

typedef struct {
    const KanDiagram *diagram;
    KanEchelon *zeros; /* the equations and all their images */
    GPtrArray
        *generators; /* for each vertex: a row whose columns are the monomials that no equation removes */
    GPtrArray *relations; /* for each vertex: an array of the rows that are zero among these */
} KanGroups;

KanGroups *kan_groups_new(const KanSystem *presentation);
void kan_groups_free(KanGroups *groups);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(KanGroups, kan_groups_free)

/* The image of a monomial under a path, in terms of the generators. The caller frees the row. */
KanRow *kan_groups_image(const KanGroups *groups, int64_t monomial, uint32_t path);

/* A solution is one row, with the values of the free variables side by side from this column on. */
#define KAN_FIRST_VALUE_COLUMN ((int64_t)1 << 62)
/* An echelon basis whose rows from that column on span the solutions. */
KanEchelon *kan_groups_solve(const KanGroups *groups, const KanSystem *system);
/* The values of the presentation's own free variables, as a solution. The caller frees the row. */
KanRow *kan_generic_solution(const KanGroups *groups, const KanSystem *presentation);
GPtrArray *kan_solution_as_tuple(const KanRow *solution, size_t count);

#endif
