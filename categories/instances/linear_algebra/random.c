/* Random matrices. One with uniform entries nearly always has full rank and a cyclic cokernel, which tests
 * little, so other kinds are drawn on purpose. */
#include "matrix.h"

/* One entry in `sparseness` is drawn from -bound .. bound, and the others are zero. */
static Matrix *scattered(Ring *ring, slong rows, slong columns, uint64_t bound, uint64_t sparseness) {
    Matrix *a = matrix_zero(ring, rows, columns);
    for (slong i = 0; a != NULL && i < rows * columns; i++)
        if (kan_random_below(sparseness) == 0)
            fmpz_set_si(a->storage + i, (slong)(kan_random_below(2 * bound + 1) - bound));
    return matrix_normalize(a);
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
    /* Torsion over Z, and fractions over Q. */
    KanValue *factor = kan_int(2 + (int64_t)kan_random_below(3));
    return matrix_scaled(ring->kind == RING_RATIONALS ? kan_quotient(kan_int(1), factor) : factor, a);
}
