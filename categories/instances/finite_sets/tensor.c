/* The Cartesian product as a strict, symmetric tensor product. The monoidal plugin declares these
 * operations, so they are added by name, and get their arguments as an array. */
#include "sets.h"

static KanValue *unit(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, G_GNUC_UNUSED KanValue *const *args) {
    return kan_value(singleton(cat));
}

static KanValue *on_sets(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, KanValue *const *args) {
    return kan_value(cartesian_product(cat, kan_list_of(2, args)));
}

/* The arguments are the source, two maps, and the range. */
static KanValue *on_maps(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, KanValue *const *args) {
    const Table *f = table_of(kan_as_morphism(args[1])), *g = table_of(kan_as_morphism(args[2]));
    if (f == NULL || g == NULL)
        return NULL;
    Table *pairs = table_new(size_product(f->length, g->length), size_product(f->bound, g->bound));
    for (uint32_t pair = 0; pairs != NULL && pair < pairs->length; pair++)
        pairs->at[pair] = f->at[pair % f->length] + f->bound * g->at[pair / f->length];
    return kan_value(map_between(cat, kan_as_object(args[0]), pairs, kan_as_object(args[3])));
}

/* The arguments are the source, two sets, and the range. */
static KanValue *braiding(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, KanValue *const *args) {
    uint64_t a = size_of(kan_as_object(args[1])), b = size_of(kan_as_object(args[2]));
    Table *swap = table_new(size_product(a, b), size_product(a, b));
    for (uint32_t pair = 0; swap != NULL && pair < swap->length; pair++)
        swap->at[pair] = pair / a + b * (pair % a);
    return kan_value(map_between(cat, kan_as_object(args[0]), swap, kan_as_object(args[3])));
}

void add_tensor_product(KanCategory *cat) {
    kan_add(cat, kan_op("TensorUnit"), unit, NULL);
    kan_add(cat, kan_op("TensorProductOnObjects"), on_sets, NULL);
    kan_add(cat, kan_op("TensorProductOnMorphismsWithGivenTensorProducts"), on_maps, NULL);
    kan_add(cat, kan_op("BraidingWithGivenTensorProducts"), braiding, NULL);
    kan_set_category_property(cat, "IsStrictMonoidalCategory");
    kan_set_category_property(cat, "IsSymmetricMonoidalCategory");
}
