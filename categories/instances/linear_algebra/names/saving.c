/* How the rings Z/n, matrices and the two kinds of category are saved. Their cells need nothing more. */
#include "names.h"

static KanList *modulus_of(KanValue *value) {
    const Ring *ring = as_ring(value);
    return ring != NULL ? KAN_LIST(integer_value(ring->characteristic)) : NULL;
}

static KanValue *build_field(const KanCall *call) {
    return kan_call(kan_global("GF"), call->argc, call->argv);
}

static KanValue *build_residues(const KanCall *call) {
    return kan_call(kan_global("ZmodnZ"), call->argc, call->argv);
}

/* The last part is the list of all entries, row after row; or rec( terms := [ [ row, column, entry ], ... ]
 * ); or true for an identity. */
static KanValue *entries_to_save(const Matrix *a) {
    if (a->form == FORM_IDENTITY)
        return kan_bool(true);
    KanList *list = kan_list();
    for (slong i = 0; is_dense(a) && list != NULL && i < size_of(a); i++)
        list = kan_list_add(list, fraction_value(a->storage + i, a->denominator));
    for (slong k = 0; list != NULL && k < a->count; k++) {
        MatrixTerm term = a->terms[k];
        list = kan_list_add(list, KAN_LIST(kan_int(term.row + 1), kan_int(term.column + 1),
                                           scalar_to_save(a->ring, term.scalar)));
    }
    return is_dense(a) ? kan_value(list) : kan_value(kan_record_set(kan_record(), "terms", list));
}

static KanList *matrix_parts(KanValue *value) {
    const Matrix *a = as_matrix(value);
    return a != NULL
               ? KAN_LIST(a->ring->value, kan_int(rows_of(a)), kan_int(columns_of(a)), entries_to_save(a))
               : NULL;
}

static KanValue *build_matrix(const KanCall *call) {
    Ring *ring = as_ring(call->argv[0]);
    slong rows = read_dimension(call->argv[1]), columns = read_dimension(call->argv[2]);
    KanValue *entries = call->argv[3];
    if (entries == kan_bool(true) && rows == columns)
        return matrix_value(matrix_identity(ring, rows));
    if (!kan_has_filter(entries, kan_filter_named("IsRecord")))
        return matrix_value(matrix_from_list(ring, rows, columns, kan_as_list(entries)));
    return matrix_value(matrix_from_triples(ring, rows, columns,
                                            kan_as_list(kan_record_get(kan_as_record(entries), "terms"))));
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
               &(KanSaving){"ZmodnZ", kan_filter_named("IsZmodnZ"), modulus_of, build_residues, 1}) &&
           kan_add_saving(&(KanSaving){"GF", kan_filter_named("IsPrimeField"), modulus_of, build_field, 1}) &&
           kan_add_saving(
               &(KanSaving){"Matrix", kan_filter_named("IsHomalgMatrix"), matrix_parts, build_matrix, 4}) &&
           kan_add_saving(&(KanSaving){"MatrixCategory", kan_filter_named("IsMatrixCategory"), category_parts,
                                       build_vector_spaces, 1}) &&
           kan_add_saving(&(KanSaving){"CategoryOfRows", kan_filter_named("IsCategoryOfRows"), category_parts,
                                       build_rows, 1});
}
