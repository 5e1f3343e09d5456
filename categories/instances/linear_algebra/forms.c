/* Choosing the form of a matrix, and changing it. */
#include "dense/dense.h"

slong count_nonzero(const Matrix *a, slong enough) {
    slong count = a->count;
    for (slong i = 0; is_dense(a) && i < size_of(a) && count < enough; i++)
        count += !fmpz_is_zero(a->storage + i);
    return count;
}

const Matrix *with_terms(const Matrix *a) {
    if (a == NULL || !is_dense(a))
        return a;
    Matrix *sparse =
        reserve_entries(size_of(a), dense_bits(a)) ? matrix_begin(a->ring, rows_of(a), columns_of(a)) : NULL;
    for (slong i = 0; sparse != NULL && i < rows_of(a) && !sparse->is_spoilt; i++) {
        KanScope scope = kan_scope_open();
        for (slong j = 0; j < columns_of(a); j++)
            if (!fmpz_is_zero(entry_of(a, i, j)))
                matrix_put(sparse, i, j, fraction_value(entry_of(a, i, j), a->denominator));
        kan_scope_close(scope, (KanValue *)NULL);
    }
    return sparse == NULL || sparse->is_spoilt ? NULL : sparse;
}

static bool write_entries(Matrix *dense, const Matrix *a, fmpq_t x) {
    uint64_t reserved = 0;
    for (slong k = 0; a->ring->kind == RING_RATIONALS && k < a->count; k++)
        if (!kan_is_int(term_of(a, k).scalar)) {
            read_rational(term_of(a, k).scalar, x);
            fmpz_lcm(dense->denominator, dense->denominator, fmpq_denref(x));
            if (!reserve_growth(&reserved, a->count, fmpz_bits(dense->denominator)))
                return false;
        }
    for (slong k = 0; k < a->count; k++) {
        MatrixTerm term = term_of(a, k);
        read_rational(term.scalar, x);
        if (!fmpz_is_one(dense->denominator)) {
            fmpz_divexact(fmpq_denref(x), dense->denominator, fmpq_denref(x));
            fmpz_mul(fmpq_numref(x), fmpq_numref(x), fmpq_denref(x));
        }
        /* Many terms may share one huge number. */
        if (COEFF_IS_MPZ(*fmpq_numref(x)) && !reserve_growth(&reserved, k + 1, fmpz_bits(fmpq_numref(x))))
            return false;
        fmpz_swap(entry_of(dense, term.row, term.column), fmpq_numref(x));
    }
    return true;
}

Matrix *with_entries(const Matrix *a) {
    if (a == NULL || is_dense(a))
        return as_matrix(matrix_value(a));
    Matrix *dense = dense_zero(a->ring, rows_of(a), columns_of(a));
    fmpq_t x;
    fmpq_init(x);
    bool written = dense != NULL && write_entries(dense, a, x);
    fmpq_clear(x);
    return written ? dense : NULL;
}

/* Calls `visit` with each denominator other than 1, and the number of entries that it serves. */
typedef bool (*DenominatorVisit)(const fmpz_t denominator, uint64_t entries, fmpz_t total, uint64_t bound);

static bool each_denominator(const MatrixBlock *blocks, size_t count, DenominatorVisit visit, fmpz_t total,
                             uint64_t bound) {
    fmpq_t x;
    fmpq_init(x);
    bool goes_on = true;
    for (const MatrixBlock *block = blocks; goes_on && block < blocks + count; block++) {
        const Matrix *a = block->matrix;
        if (!fmpz_is_one(a->denominator))
            goes_on = visit(a->denominator, size_of(a), total, bound);
        for (slong k = 0; goes_on && a->form == FORM_SPARSE && k < a->count; k++)
            if (!kan_is_int(a->terms[k].scalar)) {
                read_rational(a->terms[k].scalar, x);
                goes_on = visit(fmpq_denref(x), 1, total, bound);
            }
    }
    fmpq_clear(x);
    return goes_on;
}

static bool add_bits(const fmpz_t denominator, uint64_t entries, fmpz_t total, G_GNUC_UNUSED uint64_t bound) {
    fmpz_add_ui(total, total, entries * fmpz_bits(denominator));
    return true;
}

static bool extend_multiple(const fmpz_t denominator, G_GNUC_UNUSED uint64_t entries, fmpz_t total,
                            uint64_t bound) {
    fmpz_lcm(total, total, denominator);
    return fmpz_bits(total) <= bound;
}

bool share_a_denominator(const MatrixBlock *blocks, size_t count) {
    enum { SWELLING = 4, FREE_BITS_EACH = 128, FREE_BITS = 1 << 25 };
    if (count == 0 || blocks->matrix->ring->kind != RING_RATIONALS)
        return true;
    uint64_t entries = 1;
    for (size_t i = 0; i < count; i++)
        entries += is_dense(blocks[i].matrix) ? size_of(blocks[i].matrix) : blocks[i].matrix->count;
    fmpz_t total = {0};
    each_denominator(blocks, count, add_bits, total, 0);
    if (fmpz_is_zero(total))
        return true;
    uint64_t bound = FREE_BITS_EACH + (SWELLING * fmpz_get_ui(total) + FREE_BITS) / entries;
    fmpz_one(total);
    bool shares = each_denominator(blocks, count, extend_multiple, total, bound);
    fmpz_clear(total);
    return shares;
}

static bool is_identity(const Matrix *a) {
    if (rows_of(a) != columns_of(a) || a->count != rows_of(a))
        return false;
    for (slong k = 0; k < a->count; k++)
        if (a->terms[k].row != k || a->terms[k].column != k ||
            scalars_equal(a->ring, a->terms[k].scalar, a->ring->one) != KAN_TRUE)
            return false;
    return true;
}

bool can_be_dense(const Matrix *a) {
    return is_dense(a) || share_a_denominator(&(MatrixBlock){0, 0, a}, 1);
}

Matrix *matrix_settled(const Matrix *a) {
    if (a == NULL)
        return NULL;
    bool is_full = ring_has_numbers(a->ring) &&
                   (size_of(a) <= SMALL_MATRIX
                        ? MAX(rows_of(a), columns_of(a)) <= SMALL_MATRIX
                        : count_nonzero(a, size_of(a) / SPARSENESS + 1) > size_of(a) / SPARSENESS);
    if (is_full && can_be_dense(a))
        return with_entries(a);
    a = with_terms(a);
    if (a != NULL && a->form == FORM_SPARSE && is_identity(a))
        return new_matrix(a->ring, FORM_IDENTITY, rows_of(a), rows_of(a));
    return as_matrix(matrix_value(a));
}
