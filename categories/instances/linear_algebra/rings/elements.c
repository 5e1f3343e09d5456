/* The elements of rings other than Z and Q in scripts. An integer or a fraction beside one stands for its own
 * image in the ring. */
#include "../solving.h"

static struct { KanType *of_prime_field, *of_other_ring; } types;

static void clear_element(void *data) {
    const RingElement *element = data;
    kan_release(element->scalar);
    kan_release(element->ring->value);
}

static const KanNativeClass element_class = {.name = "an element of a ring", .clear = clear_element};

const RingElement *element_in(KanValue *value) {
    return kan_is_native(value, &element_class) ? kan_native_data(value, &element_class) : NULL;
}

KanValue *as_element(Ring *ring, KanValue *scalar) {
    if (scalar == NULL || ring->kind == RING_INTEGERS || ring->kind == RING_RATIONALS)
        return scalar;
    KanType *type = ring_is_modular(ring) && ring->is_field ? types.of_prime_field : types.of_other_ring;
    KanValue *value = kan_native(&element_class, type, sizeof(RingElement));
    if (value == NULL)
        return NULL;
    *(RingElement *)kan_native_data(value, &element_class) = (RingElement){ring, kan_retain(scalar)};
    kan_retain(ring->value);
    return value;
}

/* The one or two arguments of a call, in one ring. After a failure, `ring` is NULL. */
typedef struct {
    Ring *ring;
    KanValue *a, *b;
} RingOperands;

static Ring *common_ring(const KanCall *call) {
    const RingElement *first = element_in(call->argv[0]), *last = element_in(call->argv[call->argc - 1]);
    if (first == NULL && last == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "expected %s", element_class.name);
    bool last_decides =
        first == NULL || (last != NULL && ring_has_numbers(first->ring) && !ring_has_numbers(last->ring));
    return last_decides ? last->ring : first->ring;
}

static RingOperands operands(const KanCall *call) {
    Ring *ring = common_ring(call);
    KanValue *a = scalar_of(ring, call->argv[0]),
             *b = a == NULL ? NULL : scalar_of(ring, call->argv[call->argc - 1]);
    return (RingOperands){b == NULL ? NULL : ring, a, b};
}

static KanValue *sum(const KanCall *call) {
    RingOperands x = operands(call);
    return x.ring == NULL ? NULL : as_element(x.ring, scalar_sum(x.ring, x.a, x.b));
}

static KanValue *product(const KanCall *call) {
    RingOperands x = operands(call);
    return x.ring == NULL ? NULL : as_element(x.ring, scalar_product(x.ring, x.a, x.b));
}

/* An element q with q b = a, or fail. */
static KanValue *divided(Ring *ring, KanValue *a, KanValue *b) {
    KanValue *inverse = scalar_inverse(ring, b);
    if (inverse != kan_fail())
        return as_element(ring, scalar_product(ring, a, inverse));
    Matrix *q = NULL, *one = matrix_identity(ring, 1);
    KanTruth exists = matrix_solve_left(matrix_scaled(b, one), matrix_scaled(a, one), &q);
    return exists == KAN_TRUE ? matrix_entry(q, 0, 0) : exists == KAN_FALSE ? kan_fail() : NULL;
}

static KanValue *quotient(const KanCall *call) {
    RingOperands x = operands(call);
    KanTruth by_zero = x.ring == NULL ? KAN_FAILED : scalars_equal(x.ring, x.b, x.ring->zero);
    if (by_zero == KAN_TRUE)
        kan_set_error(KAN_ERROR_ARGUMENT, "the divisor is zero in %s", ring_name(x.ring));
    return by_zero == KAN_FALSE ? divided(x.ring, x.a, x.b) : NULL;
}

static KanValue *inverse(const KanCall *call) {
    RingOperands x = operands(call);
    return x.ring == NULL ? NULL : divided(x.ring, x.ring->one, x.a);
}

static KanValue *negative(const KanCall *call) {
    RingOperands x = operands(call);
    return x.ring == NULL ? NULL : as_element(x.ring, scalar_product(x.ring, x.ring->minus_one, x.a));
}

static KanValue *zero(const KanCall *call) {
    Ring *ring = common_ring(call);
    return ring == NULL ? NULL : as_element(ring, ring->zero);
}

static KanValue *one(const KanCall *call) {
    Ring *ring = common_ring(call);
    return ring == NULL ? NULL : as_element(ring, ring->one);
}

static KanValue *are_equal(const KanCall *call) {
    const RingElement *a = element_in(call->argv[0]), *b = element_in(call->argv[1]);
    if (a != NULL && b != NULL && a->ring != b->ring)
        return kan_bool(false);
    RingOperands x = operands(call);
    return x.ring == NULL ? NULL : kan_from_truth(scalars_equal(x.ring, x.a, x.b));
}

/* Residues are ordered as their representatives, and all else by its text. */
static KanValue *precedes(const KanCall *call) {
    RingOperands x = operands(call);
    if (x.ring != NULL && !ring_has_numbers(x.ring))
        return kan_from_truth(kan_less(scalar_text(x.ring, x.a), scalar_text(x.ring, x.b)));
    return x.ring == NULL ? NULL : kan_from_truth(kan_less(x.a, x.b));
}

static KanValue *integer_of(KanValue *value) {
    const RingElement *element = element_in(value);
    if (element != NULL && !ring_has_numbers(element->ring))
        return scalar_from(as_ring(kan_integers()), value);
    return element != NULL          ? element->scalar
           : kan_is_rational(value) ? value
                                    : kan_error(KAN_ERROR_ARGUMENT, "expected %s", element_class.name);
}

static KanValue *as_integer(const KanCall *call) {
    return integer_of(call->argv[0]);
}

static KanValue *remainder_of(const KanCall *call) {
    return kan_mod(integer_of(call->argv[0]), integer_of(call->argv[1]));
}

static KanValue *as_text(const KanCall *call) {
    RingOperands x = operands(call);
    return x.ring == NULL ? NULL : scalar_text(x.ring, x.a);
}

static KanValue *datum(const KanCall *call) {
    return operands(call).a;
}

static KanValue *ring_of_element(const KanCall *call) {
    const Ring *ring = common_ring(call);
    return ring == NULL ? NULL : ring->value;
}

static KanValue *characteristic(const KanCall *call) {
    const Ring *ring = common_ring(call);
    return ring == NULL ? NULL : integer_value(ring->characteristic);
}

static KanList *parts_of(KanValue *value) {
    const RingElement *x = kan_native_data(value, &element_class);
    return x != NULL ? KAN_LIST(scalar_to_save(x->ring, x->scalar), x->ring->value) : NULL;
}

static KanValue *build(const KanCall *call) {
    Ring *ring = as_ring(call->argv[1]);
    return as_element(ring, scalar_from(ring, call->argv[0]));
}

static bool define_operator(const char *name, KanCFunction function) {
    const KanName methods[] = {
        {KAN_NAME_METHOD, name, .filters = "IsHomalgRingElement, IsHomalgRingElement", function},
        {KAN_NAME_METHOD, name, .filters = "IsHomalgRingElement, IsRat", function},
        {KAN_NAME_METHOD, name, .filters = "IsRat, IsHomalgRingElement", function},
    };
    return kan_define_names(methods, G_N_ELEMENTS(methods));
}

bool elements_init(void) {
    static const KanName names[] = {
        {KAN_NAME_FILTER, "IsHomalgRingElement", .filters = "IsScalar"},
        {KAN_NAME_FILTER, "IsPrimeFieldElement", .filters = "IsHomalgRingElement"},
        {KAN_NAME_METHOD, "AdditiveInverse", .filters = "IsHomalgRingElement", negative},
        {KAN_NAME_METHOD, "Inverse", .filters = "IsHomalgRingElement", inverse},
        {KAN_NAME_METHOD, "Zero", .filters = "IsHomalgRingElement", zero},
        {KAN_NAME_METHOD, "One", .filters = "IsHomalgRingElement", one},
        {KAN_NAME_METHOD, "Int", .filters = "IsHomalgRingElement", as_integer},
        {KAN_NAME_METHOD, "String", .filters = "IsHomalgRingElement", as_text},
        {KAN_NAME_METHOD, "Characteristic", .filters = "IsHomalgRingElement", characteristic},
        {KAN_NAME_METHOD, "RingDatum", .filters = "IsHomalgRingElement", datum},
        {KAN_NAME_METHOD, "HomalgRing", .filters = "IsHomalgRingElement", ring_of_element},
    };
    if (!kan_define_names(names, G_N_ELEMENTS(names)))
        return false;
    KanFilter *element = kan_filter_named("IsHomalgRingElement");
    KanFamily *family = kan_new_family("HomalgRingElementsFamily", NULL, NULL);
    types.of_prime_field =
        kan_retain(kan_new_type(family, kan_filter_named("IsPrimeFieldElement"), (KanValue *)NULL));
    types.of_other_ring = kan_retain(kan_new_type(family, element, (KanValue *)NULL));
    return types.of_prime_field != NULL && types.of_other_ring != NULL && define_operator("+", sum) &&
           define_operator("*", product) && define_operator("/", quotient) &&
           define_operator("=", are_equal) && define_operator("<", precedes) &&
           define_operator("mod", remainder_of) &&
           kan_add_saving(&(KanSaving){"Residue", element, parts_of, build, 2});
}
