/* Categories of matrices: MatrixCategory over a field, and CategoryOfRows over any of the rings.
 * The datum of the category is its ring, that of an object its dimension, that of a morphism its matrix. */
#ifndef LINEAR_ALGEBRA_CATEGORY_H
#define LINEAR_ALGEBRA_CATEGORY_H

#include "../solving.h"

static inline Ring *ring_of(KanCategory *cat) {
    return as_ring(kan_datum(cat));
}

/* -1 after a failure. */
static inline slong dimension_of(KanObject *space) {
    return read_dimension(kan_datum(space));
}

static inline Matrix *matrix_of(KanMorphism *map) {
    return as_matrix(kan_datum(map));
}

static inline bool has_kernels(const Ring *ring) {
    return ring->is_field || ring->kind == RING_INTEGERS;
}

/* The matrices of a list of maps. */
KanList *matrices_of(KanList *maps);
/* Fails for a dimension past the limit; a negative one is a failure passed on. */
KanObject *space_of_dimension(KanCategory *cat, slong dimension);
/* Fails unless the matrix fits the two objects. Where one is NULL, the matrix's own dimension is meant. */
KanMorphism *map_between(KanCategory *cat, KanObject *source, const Matrix *matrix, KanObject *range);

/* Both categories get these primitives. */
void add_cells(KanCategory *cat);
void add_direct_sums(KanCategory *cat);
void add_kernels_and_lifts(KanCategory *cat);
void add_hom_structure(KanCategory *cat);
void add_linear_systems(KanCategory *cat);
void add_reductions(KanCategory *cat);
void add_tensor_product(KanCategory *cat);

/* Towers stand on CategoryOfRows, so it gets more: what they need, and shortcuts for what they call most. */
void add_shortcuts(KanCategory *cat);
void add_weak_fiber_products(KanCategory *cat);

/* The constructors, and the script names of their cells. */
bool define_categories(void);

#endif
