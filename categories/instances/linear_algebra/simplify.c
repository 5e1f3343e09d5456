/* Simplifying a map of CategoryOfRows by changing bases, to its Smith normal form. The effort is ignored. */
#include "category.h"

static SmithForm smith_form_of(KanMorphism *f) {
    return matrix_smith_form(matrix_of(f));
}

static KanMorphism *diagonal(KanCategory *cat, KanMorphism *f, G_GNUC_UNUSED KanValue *effort) {
    return map_between(cat, kan_source(f), smith_form_of(f).diagonal, kan_range(f));
}

static KanMorphism *to_source(KanCategory *cat, KanMorphism *f, G_GNUC_UNUSED KanValue *effort) {
    return map_between(cat, kan_source(f), smith_form_of(f).left, kan_source(f));
}

static KanMorphism *from_source(KanCategory *cat, KanMorphism *f, G_GNUC_UNUSED KanValue *effort) {
    return map_between(cat, kan_source(f), matrix_inverse(smith_form_of(f).left), kan_source(f));
}

static KanMorphism *from_range(KanCategory *cat, KanMorphism *f, G_GNUC_UNUSED KanValue *effort) {
    return map_between(cat, kan_range(f), smith_form_of(f).right, kan_range(f));
}

static KanMorphism *to_range(KanCategory *cat, KanMorphism *f, G_GNUC_UNUSED KanValue *effort) {
    return map_between(cat, kan_range(f), matrix_inverse(smith_form_of(f).right), kan_range(f));
}

/* The ones of the diagonal and its rows of zeros form a split epimorphism. The rest has the same cokernel. */
static KanMorphism *reduction(KanCategory *cat, KanMorphism *f) {
    const Matrix *matrix = matrix_of(f);
    KanList *divisors = matrix_elementary_divisors(matrix), *above_one = kan_list();
    KAN_FOREACH (KanValue, divisor, divisors)
        if (kan_equal(divisor, kan_int(1)) == KAN_FALSE)
            kan_list_add(above_one, divisor);
    if (divisors == NULL)
        return NULL;
    slong rows = (slong)kan_list_length(above_one),
          free_rank = columns_of(matrix) - (slong)kan_list_length(divisors);
    return map_between(cat, NULL, matrix_diagonal(matrix->ring, above_one, rows + free_rank), NULL);
}

static KanMorphism *reduction_from_range(KanCategory *cat, KanMorphism *f) {
    SmithForm form = smith_form_of(f);
    if (form.right == NULL)
        return NULL;
    slong size = rows_of(form.right);
    return map_between(cat, kan_range(f), matrix_block(form.right, 0, form.units, size, size - form.units),
                       NULL);
}

static KanMorphism *reduction_to_range(KanCategory *cat, KanMorphism *f) {
    SmithForm form = smith_form_of(f);
    const Matrix *inverse = matrix_inverse(form.right);
    if (inverse == NULL)
        return NULL;
    slong size = rows_of(inverse);
    return map_between(cat, NULL, matrix_block(inverse, form.units, 0, size - form.units, size),
                       kan_range(f));
}

void add_smith_forms(KanCategory *cat) {
    kan_set_category_property(cat, "IsCategoryWithSmithForms");
    kan_add_simplify_source_and_range(cat, diagonal);
    kan_add_simplify_source_and_range_iso_to_input_source(cat, to_source);
    kan_add_simplify_source_and_range_iso_from_input_source(cat, from_source);
    kan_add_simplify_source_and_range_iso_from_input_range(cat, from_range);
    kan_add_simplify_source_and_range_iso_to_input_range(cat, to_range);
    kan_add_some_reduction_by_split_epi_summand(cat, reduction);
    kan_add_some_reduction_by_split_epi_summand_morphism_from_input_range(cat, reduction_from_range);
    kan_add_some_reduction_by_split_epi_summand_morphism_to_input_range(cat, reduction_to_range);
}
