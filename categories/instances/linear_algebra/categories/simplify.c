/* Simplifying a map by changing bases, to its Smith normal form. The effort is ignored. */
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
    return map_between(cat, NULL, smaller_presentation(matrix_of(f)), NULL);
}

static KanMorphism *reduction_from_range(KanCategory *cat, KanMorphism *f) {
    return map_between(cat, kan_range(f), smaller_presentation_map(matrix_of(f), true), NULL);
}

static KanMorphism *reduction_to_range(KanCategory *cat, KanMorphism *f) {
    return map_between(cat, NULL, smaller_presentation_map(matrix_of(f), false), kan_range(f));
}

void add_reductions(KanCategory *cat) {
    kan_add_some_reduction_by_split_epi_summand(cat, reduction);
    kan_add_some_reduction_by_split_epi_summand_morphism_from_input_range(cat, reduction_from_range);
    kan_add_some_reduction_by_split_epi_summand_morphism_to_input_range(cat, reduction_to_range);
    if (!ring_has_numbers(ring_of(cat)))
        return;
    kan_set_category_property(cat, "IsCategoryWithSmithForms");
    kan_add_simplify_source_and_range(cat, diagonal);
    kan_add_simplify_source_and_range_iso_to_input_source(cat, to_source);
    kan_add_simplify_source_and_range_iso_from_input_source(cat, from_source);
    kan_add_simplify_source_and_range_iso_from_input_range(cat, from_range);
    kan_add_simplify_source_and_range_iso_to_input_range(cat, to_range);
}
