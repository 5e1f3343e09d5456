/* Products of maps, and exponentials. A plugin declares these operations when they are first used, so they
 * are added by name, and get their arguments as an array. */
#include "sets.h"

#define UNUSED_OP G_GNUC_UNUSED const KanOp *op

static KanValue *product_of_maps(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    const Table *f = table_of(kan_as_morphism(args[0])), *g = table_of(kan_as_morphism(args[1]));
    if (f == NULL || g == NULL)
        return NULL;
    Table *pairs = table_new(size_product(f->length, g->length), size_product(f->bound, g->bound));
    for (uint32_t pair = 0; pairs != NULL && pair < pairs->length; pair++)
        pairs->at[pair] = f->at[pair % f->length] + f->bound * g->at[pair / f->length];
    return kan_value(map_between(cat, NULL, pairs, NULL));
}

static KanValue *braiding(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    uint64_t a = size_of(kan_as_object(args[0])), b = size_of(kan_as_object(args[1]));
    Table *swap = table_new(size_product(a, b), size_product(a, b));
    for (uint32_t pair = 0; swap != NULL && pair < swap->length; pair++)
        swap->at[pair] = pair / a + b * (pair % a);
    return kan_value(map_between(cat, NULL, swap, NULL));
}

/* The exponential is the set of the Hom structure, where a map is a number with its values as digits. */
static KanValue *exponential(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    return kan_value(
        kan_homomorphism_structure_on_objects(cat, kan_as_object(args[0]), kan_as_object(args[1])));
}

static KanValue *exponential_of_maps(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    return kan_value(hom_map(cat, NULL, kan_as_morphism(args[0]), kan_as_morphism(args[1]), NULL));
}

static KanValue *curry(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    uint64_t xs = size_of(kan_as_object(args[0])), ys = size_of(kan_as_object(args[1]));
    const Table *f = table_of(kan_as_morphism(args[2]));
    if (f == NULL || !check_same_size(f->length, size_product(xs, ys)))
        return NULL;
    Table *curried = table_new(xs, number_of_maps(ys, f->bound));
    for (uint32_t pair = f->length; curried != NULL && pair-- > 0;)
        curried->at[pair % xs] = curried->at[pair % xs] * f->bound + f->at[pair];
    return kan_value(map_between(cat, kan_as_object(args[0]), curried, NULL));
}

static KanValue *uncurry(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    uint64_t ys = size_of(kan_as_object(args[0])), zs = size_of(kan_as_object(args[1]));
    const Table *g = table_of(kan_as_morphism(args[2]));
    if (g == NULL || !check_same_size(g->bound, number_of_maps(ys, zs)))
        return NULL;
    Table *values = table_new(size_product(g->length, ys), zs);
    for (uint32_t x = 0; values != NULL && x < g->length; x++)
        for (uint32_t y = 0, code = g->at[x]; y < ys; y++, code /= values->bound)
            values->at[x + g->length * y] = code % values->bound;
    return kan_value(map_between(cat, NULL, values, kan_as_object(args[1])));
}

void add_closed_structure(KanCategory *cat) {
    kan_add(cat, kan_op("DirectProductOnMorphisms"), product_of_maps, NULL);
    kan_add(cat, kan_op("CartesianBraiding"), braiding, NULL);
    kan_add(cat, kan_op("ExponentialOnObjects"), exponential, NULL);
    kan_add(cat, kan_op("ExponentialOnMorphisms"), exponential_of_maps, NULL);
    kan_add(cat, kan_op("DirectProductToExponentialLeftAdjunctMorphism"), curry, NULL);
    kan_add(cat, kan_op("ExponentialToDirectProductLeftAdjunctMorphism"), uncurry, NULL);
    kan_set_category_property(cat, "IsBicartesianClosedCategory");
    kan_set_category_property(cat, "IsStrictCartesianCategory");
    kan_set_category_property(cat, "IsStrictCocartesianCategory");
    kan_set_category_property(cat, "IsSymmetricMonoidalCategoryStructureGivenByDirectProduct");
    kan_set_category_property(cat, "IsStrictMonoidalCategory");
    kan_set_category_property(cat, "IsSymmetricClosedMonoidalCategory");
}

/* ---- The truth values are 0 for false and 1 for true ---- */

static KanValue *truth_values(KanCategory *cat, UNUSED_OP, G_GNUC_UNUSED KanValue *const *args) {
    return kan_value(set_of_size(cat, 2));
}

static KanValue *indicator(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    const Table *part = table_of(kan_as_morphism(args[0]));
    Table *truths = part == NULL ? NULL : table_new(part->bound, 2);
    for (uint32_t i = 0; truths != NULL && i < part->length; i++)
        truths->at[part->at[i]] = 1;
    return kan_value(map_between(cat, kan_range(kan_as_morphism(args[0])), truths, NULL));
}

void add_topos_structure(KanCategory *cat) {
    kan_add(cat, kan_op("SubobjectClassifier"), truth_values, NULL);
    kan_add(cat, kan_op("ClassifyingMorphismOfSubobject"), indicator, NULL);
    add_limits_of_diagrams(cat);
    kan_set_category_property(cat, "IsElementaryTopos");
}
