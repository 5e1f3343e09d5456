/* The Hom structure, which is a Kronecker product once a matrix is read row by row. */
#include "category.h"

static KanMorphism *hom_map(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return map_between(cat, NULL, matrix_kronecker(matrix_transposed(matrix_of(f)), matrix_of(g)), NULL);
}

static KanMorphism *map_as_vector(KanCategory *cat, KanMorphism *f) {
    const Matrix *matrix = matrix_of(f);
    if (matrix == NULL)
        return NULL;
    return map_between(cat, NULL, matrix_reshaped(matrix, 1, rows_of(matrix) * columns_of(matrix)), NULL);
}

static KanMorphism *vector_as_map(KanCategory *cat, KanObject *a, KanObject *b, KanMorphism *vector) {
    return map_between(cat, a, matrix_reshaped(matrix_of(vector), dimension_of(a), dimension_of(b)), b);
}

static KanList *matrix_units(KanCategory *cat, KanObject *a, KanObject *b) {
    slong rows = dimension_of(a), columns = dimension_of(b),
          count = dimension_of(kan_homomorphism_structure_on_objects(cat, a, b));
    enum { BYTES_OF_A_MAP = 512 };
    if (count < 0 || !kan_check_memory(count * BYTES_OF_A_MAP))
        return NULL;
    KanList *basis = kan_list();
    for (slong i = 0; basis != NULL && i < count; i++) {
        KanScope scope = kan_scope_open();
        Matrix *unit = matrix_begin(ring_of(cat), rows, columns);
        matrix_put(unit, i / columns, i % columns, ring_of(cat)->one);
        basis = kan_list_add(basis, map_between(cat, a, matrix_end(unit), b));
        kan_scope_close(scope, (KanValue *)NULL);
    }
    return basis;
}

static KanList *coefficients(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f) {
    return matrix_entries(matrix_of(f));
}

void add_hom_structure(KanCategory *cat) {
    kan_set_range_category(cat, cat);
    kan_set_category_property(cat, "IsEquippedWithHomomorphismStructure");
    kan_add_homomorphism_structure_on_morphisms(cat, hom_map);
    kan_add_interpret_morphism_as_morphism_from_distinguished_object_to_homomorphism_structure(cat,
                                                                                               map_as_vector);
    kan_add_interpret_morphism_from_distinguished_object_to_homomorphism_structure_as_morphism(cat,
                                                                                               vector_as_map);
    kan_add_basis_of_external_hom(cat, matrix_units);
    kan_add_coefficients_of_morphism(cat, coefficients);
}

/* ---- Linear systems ---- */

static KanList *table_of_matrices(KanList *table) {
    KanList *matrices = kan_list();
    KAN_FOREACH (KanValue, row, table)
        matrices = kan_list_add(matrices, matrices_of(kan_as_list(row)));
    return matrices;
}

static KanTruth solve(KanCategory *cat, KanList *left, KanList *right, KanList *targets, KanList **x) {
    return solve_system(ring_of(cat), table_of_matrices(left), table_of_matrices(right), matrices_of(targets),
                        x);
}

static KanTruth is_solvable(KanCategory *cat, KanList *left, KanList *right, KanList *targets) {
    return solve(cat, left, right, targets, NULL);
}

static KanList *solution(KanCategory *cat, KanList *left, KanList *right, KanList *targets) {
    KanList *matrices = NULL, *maps = kan_list();
    KanTruth solved = solve(cat, left, right, targets, &matrices);
    if (solved != KAN_TRUE)
        return solved == KAN_FALSE
                   ? kan_error(KAN_ERROR_ARGUMENT, "the linear system has no solution, so there is no lift")
                   : NULL;
    KAN_FOREACH (KanValue, matrix, matrices)
        maps = kan_list_add(maps, map_between(cat, NULL, as_matrix(matrix), NULL));
    return maps;
}

void add_linear_systems(KanCategory *cat) {
    kan_add_solve_linear_system_in_ab_category(cat, solution);
    kan_add_mere_existence_of_solution_of_linear_system_in_ab_category(cat, is_solvable);
}
