/* TensorProduct, of any number of objects or morphisms. */
#include "categories/monoidal/theories.h"

static KanValue *tensor_two(KanValue *a, KanValue *b) {
    const char *name = kan_is_morphism(a) ? "TensorProductOnMorphisms" : "TensorProductOnObjects";
    return kan_apply(kan_category_of(a), kan_op(name), KAN_ARGS(a, b));
}

/* Of objects or of morphisms, given singly or in a list, and bracketed from the left. */
static KanValue *tensor_product(const KanCall *call) {
    bool listed = call->argc == 1 && kan_is_list(call->argv[0]);
    KanList *factors = listed ? kan_as_list(call->argv[0]) : kan_list_of(call->argc, call->argv);
    if (factors != NULL && kan_list_length(factors) == 0)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "TensorProduct: an empty list shows no category; use TensorUnit");
    KanValue *product = kan_list_get(factors, 1);
    if (kan_category_of(product) == NULL)
        return NULL;
    for (size_t i = 2; product != NULL && i <= kan_list_length(factors); i++)
        product = tensor_two(product, kan_list_get(factors, i));
    return product;
}

static bool setup(void) {
    static const KanBuiltin names[] = {{.name = "TensorProduct", tensor_product, 1, KAN_VARIADIC}};
    return monoidal_add_theories() && kan_define_functions(names, G_N_ELEMENTS(names));
}

KAN_PLUGIN(setup, MONOIDAL_NAMES "TensorProduct");
