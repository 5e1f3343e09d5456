/* Matrices as values. */
#include "dense/dense.h"

static KanType *matrix_type;

static void clear_matrix(void *data) {
    Matrix *a = data;
    slong entries = !is_dense(a) || a->ring->kind == RING_SMALL_PRIME ? 0 : size_of(a);
    for (slong i = 0; i < entries; i++)
        if (COEFF_IS_MPZ(a->storage[i]))
            fmpz_clear(a->storage + i);
    fmpz_clear(a->denominator);
    for (slong k = 0; a->terms != NULL && k < a->count; k++)
        kan_release(a->terms[k].scalar);
    g_free(a->terms);
    for (int memo = 0; memo < MEMOS; memo++)
        if (a->memos[memo] != NULL)
            kan_release(a->memos[memo]);
    kan_release(a->ring->value);
}

/* It is not traversed, which spares the collector. So a ring whose description holds a matrix over that very
 * ring is never freed. */
static const KanNativeClass matrix_class = {.name = "a matrix made by HomalgMatrix", .clear = clear_matrix};

bool matrices_init(KanFilter *is_matrix) {
    KanFamily *family = kan_new_family("HomalgMatricesFamily", NULL, NULL);
    matrix_type = kan_retain(kan_new_type(family, is_matrix, (KanValue *)NULL));
    return matrix_type != NULL;
}

bool is_matrix(KanValue *value) {
    return kan_is_native(value, &matrix_class);
}

Matrix *as_matrix(KanValue *value) {
    return kan_native_data(value, &matrix_class);
}

static bool check_shape(MatrixForm form, slong rows, slong columns) {
    enum { SURELY_FITS = 128 };
    return MAX(rows, columns) <= SURELY_FITS ||
           (kan_check_limit("a dimension", MAX(rows, columns), DIMENSION_LIMIT) &&
            (form != FORM_DENSE ||
             (kan_check_limit("the number of entries of a matrix", rows * columns, ENTRIES_LIMIT) &&
              kan_check_memory(rows * (columns + 1) * sizeof(fmpz)))) &&
            kan_check_progress());
}

Matrix *new_matrix(Ring *ring, MatrixForm form, slong rows, slong columns) {
    if (ring == NULL || rows < 0 || columns < 0 || !check_shape(form, rows, columns))
        return NULL;
    size_t words = form == FORM_DENSE ? rows * (columns + VIEW_WORDS_PER_ROW) : 0;
    KanValue *value = kan_native(&matrix_class, matrix_type, sizeof(Matrix) + words * sizeof(fmpz));
    Matrix *a = as_matrix(value);
    if (a == NULL)
        return NULL;
    a->value = value;
    a->ring = ring;
    a->form = form;
    *a->denominator = 1;
    a->count = form == FORM_IDENTITY ? rows : 0;
    *a->numerators = form == FORM_DENSE
                         ? view_of_integers(a->storage, rows, columns, (fmpz **)(a->storage + rows * columns))
                         : (fmpz_mat_struct){.r = rows, .c = columns};
    kan_retain(ring->value);
    return a;
}

static bool is_small(const Ring *ring, slong rows, slong columns) {
    return ring != NULL && ring_has_numbers(ring) && MAX(rows, columns) <= SMALL_MATRIX &&
           rows * columns <= SMALL_MATRIX;
}

Matrix *matrix_zero(Ring *ring, slong rows, slong columns) {
    return new_matrix(ring, is_small(ring, rows, columns) ? FORM_DENSE : FORM_SPARSE, rows, columns);
}

Matrix *matrix_identity(Ring *ring, slong size) {
    return is_small(ring, size, size) ? dense_identity(ring, size)
                                      : new_matrix(ring, FORM_IDENTITY, size, size);
}

bool check_same_ring(const Matrix *a, const Matrix *b) {
    if (a == NULL || b == NULL)
        return false;
    if (a->ring != b->ring)
        kan_set_error(KAN_ERROR_ARGUMENT, "one matrix is over %s and the other over %s", ring_name(a->ring),
                      ring_name(b->ring));
    return a->ring == b->ring;
}

Matrix *shapes_do_not_fit(const char *to_do, const Matrix *a, const Matrix *b) {
    return kan_error(KAN_ERROR_ARGUMENT, "cannot %s a %ld x %ld matrix and a %ld x %ld matrix", to_do,
                     rows_of(a), columns_of(a), rows_of(b), columns_of(b));
}
