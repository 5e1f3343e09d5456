/* Random matrices. One with uniform entries nearly always has full rank and a cyclic cokernel, which tests
 * little, so other kinds are drawn on purpose. */
#include "matrix.h"

/* One entry in `sparseness` is drawn with the size `bound`, and the others are zero. */
static Matrix *scattered(Ring *ring, slong rows, slong columns, uint64_t bound, uint64_t sparseness) {
    Matrix *a = matrix_begin(ring, rows, columns);
    if (a == NULL || !kan_check_limit("the number of entries of a matrix", size_of(a), ENTRIES_LIMIT))
        return NULL;
    for (slong i = 0; !a->is_spoilt && i < size_of(a); i++)
        if (kan_random_below(sparseness) == 0)
            matrix_put(a, i / columns, i % columns, scalar_random(ring, (int64_t)bound));
    return matrix_end(a);
}

Matrix *matrix_random(Ring *ring, slong rows, slong columns, int64_t size) {
    enum { SPARSE, LOW_RANK, SCALED, KINDS = 6 };
    uint64_t bound = CLAMP(size, 1, INT32_MAX), kind = kan_random_below(KINDS);
    if (kind == LOW_RANK) {
        slong rank = (slong)kan_random_below(MAX(MIN(rows, columns), 0));
        const Matrix *left = scattered(ring, rows, rank, 2, 1);
        return matrix_product(left, scattered(ring, rank, columns, bound, 1));
    }
    Matrix *a = scattered(ring, rows, columns, bound, kind == SPARSE ? 3 : 1);
    if (a == NULL || kind != SCALED)
        return a;
    if (!ring_has_numbers(ring))
        return matrix_scaled(scalar_random(ring, 1), a);
    /* Torsion over Z, and fractions over Q. */
    KanValue *factor = kan_int(2 + (int64_t)kan_random_below(3));
    return matrix_scaled(scalar_of(ring, ring->kind == RING_RATIONALS ? kan_reciprocal(factor) : factor), a);
}
