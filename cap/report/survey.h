/* What the reports say of a category, whatever their format. The scope owns all texts. */
#ifndef KAN_CAP_REPORT_SURVEY_H
#define KAN_CAP_REPORT_SURVEY_H

#include "cap/derive/solver.h"

G_BEGIN_DECLS

G_DEFINE_AUTOPTR_CLEANUP_FUNC(KanSolver, kan_solver_free)

/* How the category computes an operation now. */
typedef struct {
    KanRouteKind kind;
    int32_t weight;
    const KanDerivation *derivation; /* NULL if it is missing, or was added */
} KanRoute;

KanRoute kan_route_of(KanCategory *cat, const KanOp *op);
/* The category in which a derivation of cat makes this call; NULL if it has no range category. */
KanCategory *kan_home_of_use(KanCategory *cat, const KanUse *use);

/* A call that a route makes. */
typedef struct {
    KanCategory *cat;
    const KanOp *op;
    unsigned times;
} KanRouteCall;
/* A new array of those that the chosen route makes, in a wrapper the calls in its bases. */
GArray *kan_calls_of_route(KanCategory *cat, const KanOp *op);
/* A new array of the operation's derivations, those of the category's constructor first. */
GPtrArray *kan_derivations_in(KanCategory *cat, const KanOp *op);
/* "IsAbCategory of the range category". */
const char *kan_condition_text(KanCategory *cat, const KanCondition *condition);

/* The number of operations of each KanRouteKind. */
typedef struct {
    size_t of[KAN_ROUTE_FINAL + 1];
    size_t computable;
} KanCounts;

/* Of one topic, or with NULL of all. */
KanCounts kan_count_operations(KanCategory *cat, const char *topic);
/* Whether the property has defining operations, and the category computes them all. */
bool kan_is_constructive(KanCategory *cat, const KanCategoryProperty *property);

/* A derivation of an operation, as it stands in one category. */
typedef struct {
    const KanDerivation *derivation;
    int32_t weight;    /* KAN_NO_WEIGHT if something is in the way */
    size_t distance;   /* how many things are */
    const char *lacks; /* those, in words; NULL if there are none */
} KanAlternative;

/* A new array of all derivations of the operation but the chosen one: the cheapest first, then the nearest.
 * solver is that of the category. */
GArray *kan_alternatives(KanCategory *cat, const KanSolver *solver, const KanOp *op);

/* Whether it is a defining operation of some categorical property. */
bool kan_is_defining(const KanOp *op);
/* Sorts pointers to operations so that those which an author would rather write come first. */
int kan_compare_as_primitives(const void *a, const void *b);
/* The solver of the category as it was before kan_finalize, so that primitives can be added to it. */
KanSolver *kan_open_solver(KanCategory *cat);

/* A missing operation, and the others that it would bring if it were added. */
typedef struct {
    const KanOp *op;
    GPtrArray *unlocked; /* of KanOp, in the order of kan_compare_as_primitives */
} KanUnlock;

/* A new array of the three that bring most. Of several that come to the same, it has one. */
GArray *kan_best_next_primitives(KanCategory *cat);

G_END_DECLS

#endif
