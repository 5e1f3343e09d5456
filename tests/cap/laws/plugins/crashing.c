/* The category with one morphism, with a predicate that ends the process. */
#include <kan/kan.h>
#include <stdlib.h>

static KanObject *point(KanCategory *cat, G_GNUC_UNUSED int64_t size) {
    return kan_object(cat, kan_nothing());
}

static KanValue *arrow(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, G_GNUC_UNUSED KanValue *const *args) {
    return kan_value(kan_morphism(cat, point(cat, 0), kan_nothing(), point(cat, 0)));
}

static KanValue *yes(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED const KanOp *op,
                     G_GNUC_UNUSED KanValue *const *args) {
    return kan_bool(true);
}

static KanTruth crash(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED KanMorphism *f) {
    abort();
}

static bool set_up(void) {
    KanCategory *cat = kan_category("Crashing");
    kan_add(cat, kan_op("IsEqualForObjects"), yes, NULL);
    kan_add(cat, kan_op("IsCongruentForMorphisms"), yes, NULL);
    kan_add(cat, kan_op("PreCompose"), arrow, NULL);
    kan_add(cat, kan_op("RandomMorphismWithFixedSourceAndRangeByInteger"), arrow, NULL);
    kan_add_random_object_by_integer(cat, point);
    kan_add_is_monomorphism(cat, crash);
    return kan_define("Crashing", kan_finalize(cat));
}

KAN_PLUGIN(set_up, "category:Crashing");
