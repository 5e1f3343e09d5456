/* How prime fields, matrices and the two kinds of category are saved. Their cells need nothing more. */
#include "category.h"

static KanList *field_parts(KanValue *field) {
    const Ring *ring = as_ring(field);
    return ring != NULL ? KAN_LIST(integer_value(ring->characteristic)) : NULL;
}

static KanValue *build_field(const KanCall *call) {
    return kan_call(kan_global("GF"), call->argc, call->argv);
}

/* The entries form one list, row after row. */
static KanList *matrix_parts(KanValue *value) {
    const Matrix *a = as_matrix(value);
    KanList *numbers = kan_list();
    for (slong i = 0; a != NULL && i < rows_of(a) * columns_of(a); i++)
        numbers = kan_list_add(numbers, fraction_value(a->storage + i, a->denominator));
    return a != NULL ? KAN_LIST(a->ring->value, kan_int(rows_of(a)), kan_int(columns_of(a)), numbers) : NULL;
}

static KanValue *build_matrix(const KanCall *call) {
    KanValue *const *argv = call->argv;
    return matrix_value(matrix_from_list(as_ring(argv[0]), read_dimension(argv[1]), read_dimension(argv[2]),
                                         kan_as_list(argv[3])));
}

static KanList *category_parts(KanValue *cat) {
    return KAN_LIST(kan_datum(cat));
}

static KanValue *build_vector_spaces(const KanCall *call) {
    return kan_call(kan_global("MatrixCategory"), call->argc, call->argv);
}

static KanValue *build_rows(const KanCall *call) {
    return kan_call(kan_global("CategoryOfRows"), call->argc, call->argv);
}

bool add_saving(void) {
    return kan_add_saving(
               &(KanSaving){"GF", kan_filter_named("IsPrimeField"), field_parts, build_field, 1}) &&
           kan_add_saving(
               &(KanSaving){"Matrix", kan_filter_named("IsHomalgMatrix"), matrix_parts, build_matrix, 4}) &&
           kan_add_saving(&(KanSaving){"MatrixCategory", kan_filter_named("IsMatrixCategory"), category_parts,
                                       build_vector_spaces, 1}) &&
           kan_add_saving(&(KanSaving){"CategoryOfRows", kan_filter_named("IsCategoryOfRows"), category_parts,
                                       build_rows, 1});
}
