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
    if (count < 0 ||
        !kan_check_limit("the number of entries of a basis of matrices", count * count, ENTRIES_LIMIT) ||
        !reserve_entries(count * count, 1))
        return NULL;
    KanList *basis = kan_list();
    for (slong i = 0; basis != NULL && i < count; i++) {
        Matrix *unit = matrix_zero(ring_of(cat), rows, columns);
        if (unit != NULL)
            fmpz_one(unit->storage + i);
        basis = kan_list_add(basis, map_between(cat, a, unit, b));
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
