/* A system of linear equations over a diagram, in free and bound variables. In each representation of the
 * diagram it defines a subgroup: the values of the free variables for which the bound ones can be found. Read
 * as generators and relations, it is also the universal representation with such values. */
#ifndef KAN_CAP_PROVE_SYSTEMS_H
#define KAN_CAP_PROVE_SYSTEMS_H

#include "cap/prove/diagram.h"

#include <kan/value.h>

typedef struct {
    KanValue *value; /* owns it; a new one belongs to the scope */
    const KanDiagram *diagram;
    GArray *vertices; /* of uint32_t: that of each variable, the free ones first */
    size_t free_count;
    GPtrArray *equations; /* of elements that are zero */
} KanSystem;

KanSystem *kan_system_new(const KanDiagram *diagram);
KanSystem *kan_system_of(KanValue *value);
static inline uint32_t kan_variable_vertex(const KanSystem *system, size_t variable) {
    return g_array_index(system->vertices, uint32_t, variable);
}

/* A tuple is an array of elements, which the scope owns. */
GPtrArray *kan_tuple_new(void);
/* New variables, at the vertices of the free ones of `like`. All free ones must come before any bound one. */
GPtrArray *kan_add_variables(KanSystem *system, const KanSystem *like, bool are_free);
/* x + factor * y; a NULL x is zero. */
GPtrArray *kan_tuple_sum(const GPtrArray *x, int64_t factor, const GPtrArray *y);
/* Says that x, followed by y unless that is NULL, solves `other`. */
void kan_require_solution(KanSystem *system, const KanSystem *other, const GPtrArray *x, const GPtrArray *y);
void kan_require_zero(KanSystem *system, const GPtrArray *x);
/* Drops the bound variables that others determine or that do not matter. Returns the system. */
KanSystem *kan_simplify_system(KanSystem *system);
bool kan_systems_equal(const KanSystem *a, const KanSystem *b);

#endif
