/* The tensor product and the duals. A space is its own dual, and Hom( A, B ) has the matrices, read row by
 * row. A plugin declares these operations when they are first used, so they get their arguments as an array.
 */
#include "category.h"

#define UNUSED_OP G_GNUC_UNUSED const KanOp *op

static slong dimension_at(KanValue *const *args, size_t i) {
    return dimension_of(kan_as_object(args[i]));
}

static Matrix *matrix_at(KanValue *const *args, size_t i) {
    return matrix_of(kan_as_morphism(args[i]));
}

/* Negative after a failure, and no overflow, since neither is past the limit. */
static slong times(slong a, slong b) {
    return a < 0 || b < 0 || !kan_check_limit("a dimension", (uint64_t)(a * b), DIMENSION_LIMIT) ? -1 : a * b;
}

static KanValue *as_map(KanCategory *cat, const Matrix *matrix) {
    return kan_value(map_between(cat, NULL, matrix, NULL));
}

static KanValue *unit(KanCategory *cat, UNUSED_OP, G_GNUC_UNUSED KanValue *const *args) {
    return kan_value(space_of_dimension(cat, 1));
}

static KanValue *product_space(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    return kan_value(space_of_dimension(cat, times(dimension_at(args, 0), dimension_at(args, 1))));
}

static KanValue *tensor_maps(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    return as_map(cat, matrix_kronecker(matrix_at(args, 0), matrix_at(args, 1)));
}

/* From ( P Q ) ( R S ) to ( P R ) ( Q S ). */
static Matrix *interchange(KanCategory *cat, slong p, slong q, slong r, slong s) {
    slong size = times(times(p, q), times(r, s));
    Matrix *swap = matrix_begin(ring_of(cat), size, size);
    for (slong i = 0; swap != NULL && !swap->is_spoilt && i < size; i++)
        matrix_put(swap, i, ((i / s / r / q * r + i / s % r) * q + i / s / r % q) * s + i % s,
                   swap->ring->one);
    return matrix_end(swap);
}

static KanValue *braiding(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    return as_map(cat, interchange(cat, 1, dimension_at(args, 0), dimension_at(args, 1), 1));
}

static KanValue *multiply_functions(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    slong sizes[4];
    for (size_t i = 0; i < 4; i++)
        sizes[i] = dimension_of(kan_as_object(kan_list_get(kan_as_list(args[0]), i + 1)));
    return as_map(cat, interchange(cat, sizes[0], sizes[1], sizes[2], sizes[3]));
}

static KanValue *same_space(G_GNUC_UNUSED KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    return args[0];
}

static KanValue *identity_of_space(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    return as_map(cat, matrix_identity(ring_of(cat), dimension_at(args, 0)));
}

static KanValue *identity_of_product(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    return as_map(cat, matrix_identity(ring_of(cat), times(dimension_at(args, 0), dimension_at(args, 1))));
}

static KanValue *transpose(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    return as_map(cat, matrix_transposed(matrix_at(args, 0)));
}

/* With the entries in this order, currying only changes the shape. */
static KanValue *curry(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    const Matrix *f = matrix_at(args, 2);
    return f == NULL ? NULL
                     : as_map(cat, matrix_reshaped(f, dimension_at(args, 0),
                                                   times(dimension_at(args, 1), columns_of(f))));
}

static KanValue *uncurry(KanCategory *cat, UNUSED_OP, KanValue *const *args) {
    const Matrix *g = matrix_at(args, 2);
    return g == NULL ? NULL
                     : as_map(cat, matrix_reshaped(g, times(rows_of(g), dimension_at(args, 0)),
                                                   dimension_at(args, 1)));
}

static KanValue *compose_functions(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    slong a = dimension_at(args, 0), b = dimension_at(args, 1), c = dimension_at(args, 2);
    bool first_first = op == kan_op("MonoidalPreComposeMorphism");
    Matrix *product = matrix_begin(ring_of(cat), times(times(a, b), times(b, c)), times(a, c));
    for (slong n = 0; product != NULL && !product->is_spoilt && n < a * b * c; n++) {
        slong f = n / c, g = n % (b * c);
        matrix_put(product, first_first ? f * b * c + g : g * a * b + f, f / b * c + g % c,
                   product->ring->one);
    }
    return as_map(cat, matrix_end(product));
}

void add_tensor_product(KanCategory *cat) {
    static const struct {
        const char *name;
        KanOpFunction function;
    } primitives[] = {
        {"TensorUnit", unit},
        {"TensorProductOnObjects", product_space},
        {"TensorProductOnMorphisms", tensor_maps},
        {"Braiding", braiding},
        {"DualOnObjects", same_space},
        {"DualOnMorphisms", transpose},
        {"InternalHomOnObjects", product_space},
        {"TensorProductToInternalHomLeftAdjunctMorphism", curry},
        {"InternalHomToTensorProductLeftAdjunctMorphism", uncurry},
        {"MonoidalPreComposeMorphism", compose_functions},
        {"MonoidalPostComposeMorphism", compose_functions},
        {"TensorProductInternalHomCompatibilityMorphism", multiply_functions},
        {"IsomorphismFromDualObjectToInternalHomIntoTensorUnit", identity_of_space},
        {"IsomorphismFromInternalHomIntoTensorUnitToDualObject", identity_of_space},
        {"MorphismToBidual", identity_of_space},
        {"MorphismFromBidual", identity_of_space},
        {"IsomorphismFromTensorProductWithDualObjectToInternalHom", identity_of_product},
        {"IsomorphismFromInternalHomToTensorProductWithDualObject", identity_of_product},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(primitives); i++)
        kan_add(cat, kan_op(primitives[i].name), primitives[i].function, NULL);
    kan_set_category_property(cat, "IsStrictMonoidalCategory");
    kan_set_category_property(cat, "IsAdditiveMonoidalCategory");
    kan_set_category_property(cat, "IsRigidSymmetricClosedMonoidalCategory");
    kan_set_category_property(cat, "IsRigidSymmetricCoclosedMonoidalCategory");
}
