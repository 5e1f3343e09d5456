/* Making, comparing, composing and adding linear maps. */
#include "category.h"

KanObject *space_of_dimension(KanCategory *cat, slong dimension) {
    if (dimension < 0 || !kan_check_limit("a dimension", dimension, DIMENSION_LIMIT))
        return NULL;
    return kan_object(cat, kan_int(dimension));
}

KanList *matrices_of(KanList *maps) {
    KanList *matrices = maps == NULL ? NULL : kan_list();
    KAN_FOREACH (KanMorphism, map, maps)
        matrices = kan_list_add(matrices, matrix_value(matrix_of(map)));
    return matrices;
}

static bool check_dimension(KanObject *space, slong count, const char *end, const char *lines) {
    slong dimension = dimension_of(space);
    if (dimension >= 0 && dimension != count)
        kan_set_error(KAN_ERROR_ARGUMENT, "the %s has dimension %ld, but the matrix has %ld %s", end,
                      dimension, count, lines);
    return dimension == count;
}

KanMorphism *map_between(KanCategory *cat, KanObject *source, const Matrix *matrix, KanObject *range) {
    if (matrix == NULL || (source != NULL && !check_dimension(source, rows_of(matrix), "source", "rows")) ||
        (range != NULL && !check_dimension(range, columns_of(matrix), "range", "columns")))
        return NULL;
    return kan_morphism(cat, source != NULL ? source : space_of_dimension(cat, rows_of(matrix)),
                        matrix->value, range != NULL ? range : space_of_dimension(cat, columns_of(matrix)));
}

static KanObject *construct_space(KanCategory *cat, KanValue *dimension) {
    return space_of_dimension(cat, read_dimension(dimension));
}

static KanValue *datum_of_space(G_GNUC_UNUSED KanCategory *cat, KanObject *space) {
    return kan_datum(space);
}

/* The datum is a matrix, or a list to make one from. */
static KanMorphism *construct_map(KanCategory *cat, KanObject *source, KanValue *datum, KanObject *range) {
    const Matrix *matrix =
        is_matrix(datum) || !kan_is_list(datum)
            ? as_matrix(datum)
            : matrix_from_list(ring_of(cat), dimension_of(source), dimension_of(range), kan_as_list(datum));
    if (matrix != NULL && matrix->ring != ring_of(cat))
        return kan_error(KAN_ERROR_ARGUMENT, "the matrix is over %s, but the category is over %s",
                         ring_name(matrix->ring), ring_name(ring_of(cat)));
    return map_between(cat, source, matrix, range);
}

static KanValue *datum_of_map(G_GNUC_UNUSED KanCategory *cat, KanMorphism *map) {
    return kan_datum(map);
}

static KanTruth is_well_defined_space(G_GNUC_UNUSED KanCategory *cat, KanObject *space) {
    return kan_is_int(kan_datum(space)) && kan_less(kan_datum(space), kan_int(0)) == KAN_FALSE;
}

static KanTruth is_well_defined_map(KanCategory *cat, KanMorphism *map) {
    if (!is_matrix(kan_datum(map)))
        return KAN_FALSE;
    const Matrix *matrix = matrix_of(map);
    return matrix->ring == ring_of(cat) &&
           kan_equal(kan_datum(kan_source(map)), kan_int(rows_of(matrix))) == KAN_TRUE &&
           kan_equal(kan_datum(kan_range(map)), kan_int(columns_of(matrix))) == KAN_TRUE;
}

static KanTruth are_equal_spaces(G_GNUC_UNUSED KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_equal(kan_datum(a), kan_datum(b));
}

static KanTruth are_equal_maps(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return matrix_equal(matrix_of(f), matrix_of(g));
}

static KanMorphism *identity(KanCategory *cat, KanObject *space) {
    return kan_morphism(cat, space, matrix_value(matrix_identity(ring_of(cat), dimension_of(space))), space);
}

static KanMorphism *compose(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return kan_morphism(cat, kan_source(f), matrix_value(matrix_product(matrix_of(f), matrix_of(g))),
                        kan_range(g));
}

/* Zero, sums, differences and multiples all follow from this. */
static KanMorphism *linear_combination(KanCategory *cat, KanObject *source, KanList *scalars, KanList *maps,
                                       KanObject *range) {
    const Matrix *sum = matrix_zero(ring_of(cat), dimension_of(source), dimension_of(range));
    size_t position = 0;
    KAN_FOREACH (KanMorphism, map, maps)
        sum = matrix_sum(sum, scalar_of(ring_of(cat), kan_list_get(scalars, ++position)), matrix_of(map));
    return kan_morphism(cat, source, matrix_value(sum), range);
}

/* Syzygies grow much faster with the size of a matrix than kernels over numbers do. */
static KanObject *random_space(KanCategory *cat, int64_t size) {
    if (!ring_has_numbers(ring_of(cat)) && size > 1)
        size = (int64_t)n_sqrt(size - 1) + 1;
    return space_of_dimension(cat, (slong)kan_random_below((uint64_t)MAX(size, 0) + 1));
}

static KanMorphism *random_map(KanCategory *cat, KanObject *source, KanObject *range, int64_t size) {
    return map_between(cat, source,
                       matrix_random(ring_of(cat), dimension_of(source), dimension_of(range), size), range);
}

void add_cells(KanCategory *cat) {
    kan_add_object_constructor(cat, construct_space);
    kan_add_object_datum(cat, datum_of_space);
    kan_add_morphism_constructor(cat, construct_map);
    kan_add_morphism_datum(cat, datum_of_map);
    kan_add_is_well_defined_for_objects(cat, is_well_defined_space);
    kan_add_is_well_defined_for_morphisms(cat, is_well_defined_map);
    kan_add_is_equal_for_objects(cat, are_equal_spaces);
    kan_add_is_congruent_for_morphisms(cat, are_equal_maps);
    kan_add_identity_morphism(cat, identity);
    kan_add_pre_compose(cat, compose);
    kan_add_linear_combination_of_morphisms(cat, linear_combination);
    kan_add_random_object_by_integer(cat, random_space);
    kan_add_random_morphism_with_fixed_source_and_range_by_integer(cat, random_map);
}
