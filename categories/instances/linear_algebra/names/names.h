/* What scripts see of rings and matrices. */
#ifndef LINEAR_ALGEBRA_NAMES_H
#define LINEAR_ALGEBRA_NAMES_H

#include "../solving.h"

static inline Matrix *argument(const KanCall *call, size_t index) {
    return as_matrix(call->argv[index]);
}

bool define_ring_names(void);
bool define_matrix_names(void);
bool define_solver_names(void);
bool add_saving(void);

#endif
