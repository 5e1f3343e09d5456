/* Rings in scripts, under the names that homalg and GAP give them. */
#include "names.h"

static KanValue *ring_value(const Ring *ring) {
    return ring == NULL ? NULL : ring->value;
}

/* ---- Making rings ---- */

static KanValue *prime_field(KanValue *p) {
    return ring_value(integers_modulo(p, true));
}

static KanValue *residue_ring(KanValue *n) {
    return n == kan_int(0) ? kan_integers() : ring_value(integers_modulo(n, false));
}

/* To homalg, a last argument that is a ring says which Singular to share. */
static size_t own_arguments(const KanCall *call) {
    return call->argc - (call->argc > 0 && is_ring(call->argv[call->argc - 1]));
}

static KanValue *ring_of_integers(const KanCall *call) {
    if (own_arguments(call) > 1)
        return kan_error(KAN_ERROR_ARGUMENT, "Kan has no finite fields beyond the prime ones");
    return own_arguments(call) == 0 ? kan_integers() : residue_ring(call->argv[0]);
}

static KanValue *field_of_rationals(const KanCall *call) {
    if (own_arguments(call) > 0)
        return kan_error(KAN_ERROR_ARGUMENT, "Kan has no fields with parameters; for a polynomial ring, "
                                             "write HomalgFieldOfRationals( ) * \"x,y\"");
    return kan_rationals();
}

static KanValue *create_ring(KanValue *description) {
    return ring_value(described_ring(kan_as_record(description)));
}

/* Another plugin makes these, and is loaded only now. */
static KanValue *polynomial_ring(const KanCall *call) {
    return kan_call(kan_global("PolynomialRing"), call->argc, call->argv);
}

static KanValue *quotient_ring(const KanCall *call) {
    const Ring *ring = as_ring(call->argv[0]);
    KanValue *given = call->argv[1];
    if (ring == NULL || !ring_has_numbers(ring))
        return ring == NULL ? NULL : kan_try_next_method();
    KanList *relations = is_matrix(given)                              ? matrix_entries(as_matrix(given))
                         : kan_is_list(given) && !kan_is_string(given) ? kan_as_list(given)
                                                                       : KAN_LIST(given);
    KanValue *modulus = relations == NULL ? NULL : integer_value(ring->characteristic);
    KAN_FOREACH (KanValue, relation, relations) {
        KanValue *n = modulus == NULL ? NULL : scalar_from(ring, relation);
        modulus = kan_gcd(modulus, n != NULL && n != ring->zero && ring->is_field ? ring->one : n);
    }
    if (modulus == kan_int(1))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "the quotient is the zero ring, whose free modules have no rank");
    return modulus == kan_int(0) ? ring->value : residue_ring(modulus);
}

/* ---- Asking rings ---- */

static KanValue *characteristic(const KanCall *call) {
    const Ring *ring = as_ring(call->argv[0]);
    return ring == NULL ? NULL : integer_value(ring->characteristic);
}

static KanValue *name(const KanCall *call) {
    const Ring *ring = as_ring(call->argv[0]);
    return ring == NULL ? NULL : kan_string(ring_name(ring));
}

/* Integers and Rationals keep the methods that they have as collections. */
static bool is_collection(KanValue *ring) {
    return ring == kan_integers() || ring == kan_rationals();
}

static KanValue *as_text(const KanCall *call) {
    return is_collection(call->argv[0]) ? kan_try_next_method() : name(call);
}

static KanValue *is_field(const KanCall *call) {
    return kan_bool(is_ring(call->argv[0]) && as_ring(call->argv[0])->is_field);
}

static KanValue *is_commutative(G_GNUC_UNUSED const KanCall *call) {
    return kan_bool(true);
}

static KanValue *datum(const KanCall *call) {
    const Ring *ring = as_ring(call->argv[0]);
    if (ring != NULL && (ring_has_numbers(ring) || !kan_record_has(ring->description, "datum")))
        return kan_fail();
    return ring == NULL ? NULL : kan_record_get(ring->description, "datum");
}

/* ---- Elements ---- */

static KanValue *element(KanValue *x, KanValue *of) {
    Ring *ring = as_ring(of);
    return as_element(ring, scalar_from(ring, x));
}

static KanValue *element_over_ring(const KanCall *call) {
    return element(call->argv[0], call->argv[1]);
}

static KanValue *zero(const KanCall *call) {
    return element(kan_int(0), call->argv[0]);
}

static KanValue *one(const KanCall *call) {
    return element(kan_int(1), call->argv[0]);
}

static KanValue *minus_one(const KanCall *call) {
    return element(kan_int(-1), call->argv[0]);
}

static bool has_denominator_of(const Ring *ring, KanValue *fraction) {
    KanValue *denominator = kan_call(kan_global("DenominatorRat"), KAN_ARGS(fraction));
    KanValue *inverse = scalar_inverse(ring, scalar_of(ring, denominator));
    return inverse != NULL && inverse != kan_fail();
}

static KanValue *contains(const KanCall *call) {
    const Ring *ring = as_ring(call->argv[1]);
    KanValue *x = call->argv[0];
    if (ring == NULL || element_in(x) != NULL)
        return ring == NULL ? NULL : kan_bool(element_in(x)->ring == ring);
    if (!ring_is_modular(ring))
        return kan_bool(kan_is_int(x) || (kan_is_rational(x) && has_denominator_of(ring, x)));
    return kan_bool(kan_is_int(x) && kan_equal(scalar_of(ring, x), x) == KAN_TRUE);
}

static KanValue *is_unit(const KanCall *call) {
    Ring *ring = as_ring(call->argv[0]);
    Matrix *identity = matrix_identity(ring, 1);
    return kan_from_truth(
        matrix_solve_left(matrix_scaled(scalar_of(ring, call->argv[1]), identity), identity, NULL));
}

static KanValue *has_inverse(const KanCall *call) {
    KanValue *inverse = kan_reciprocal(call->argv[0]);
    return inverse == NULL ? NULL : kan_bool(inverse != kan_fail());
}

static KanValue *random_element(const KanCall *call) {
    enum { SIZE = 5 };
    if (is_collection(call->argv[0]))
        return kan_try_next_method();
    Ring *ring = as_ring(call->argv[0]);
    if (ring == NULL || !ring_is_modular(ring))
        return ring == NULL ? NULL : as_element(ring, scalar_random(ring, SIZE));
    KanValue *digits = kan_int(0), *base = kan_int(INT64_C(1) << 32);
    for (size_t bits = 0; bits < fmpz_bits(ring->characteristic) + 32; bits += 32)
        digits = kan_sum(kan_product(digits, base), kan_int((int64_t)kan_random_below(UINT64_C(1) << 32)));
    return element(digits, ring->value);
}

static const KanBuiltin functions[] = {
    {"GF", .unary = prime_field},
    {"ZmodnZ", .unary = residue_ring},
    {"HomalgRingOfIntegers", .call = ring_of_integers, .max_args = 2},
    {"HomalgFieldOfRationals", .call = field_of_rationals, .max_args = 1},
    {"HomalgRingElement", .binary = element},
    {"CreateRing", .unary = create_ring},
};

/* A string is a list, whose arithmetic would go entry by entry. */
enum { ABOVE_LISTS = 100 };

static const KanName names[] = {
    {KAN_NAME_SYNONYM, "HomalgRingOfIntegersInSingular", .filters = "HomalgRingOfIntegers"},
    {KAN_NAME_SYNONYM, "HomalgRingOfIntegersInDefaultCAS", .filters = "HomalgRingOfIntegers"},
    {KAN_NAME_SYNONYM, "HomalgFieldOfRationalsInSingular", .filters = "HomalgFieldOfRationals"},
    {KAN_NAME_SYNONYM, "HomalgFieldOfRationalsInDefaultCAS", .filters = "HomalgFieldOfRationals"},
    {KAN_NAME_SYNONYM, "IsRing", .filters = "IsHomalgRing"},
    {KAN_NAME_SYNONYM, "IsSemiring", .filters = "IsHomalgRing"},
    {KAN_NAME_PROPERTY, "IsField", .filters = "IsObject", is_field},
    {KAN_NAME_PROPERTY, "IsCommutative", .filters = "IsHomalgRing", is_commutative},
    {KAN_NAME_SYNONYM, "IsFieldForHomalg", .filters = "IsField"},
    {KAN_NAME_METHOD, "*", .filters = "IsHomalgRing, IsList", polynomial_ring, .rank = ABOVE_LISTS},
    {KAN_NAME_METHOD, "/", .filters = "IsHomalgRing, IsObject", quotient_ring},
    {KAN_NAME_METHOD, "[]", .filters = "IsHomalgRing, IsList", polynomial_ring, .rank = ABOVE_LISTS},
    {KAN_NAME_METHOD, "mod", .filters = "IsIntegers, IsInt", quotient_ring},
    {KAN_NAME_METHOD, "Characteristic", .filters = "IsHomalgRing", characteristic},
    {KAN_NAME_METHOD, "Size", .filters = "IsPrimeField", characteristic},
    {KAN_NAME_METHOD, "Size", .filters = "IsZmodnZ", characteristic},
    {KAN_NAME_METHOD, "RingName", .filters = "IsHomalgRing", name},
    {KAN_NAME_METHOD, "RingDatum", .filters = "IsHomalgRing", datum},
    {KAN_NAME_METHOD, "String", .filters = "IsHomalgRing", as_text},
    {KAN_NAME_METHOD, "/", .filters = "IsRat, IsHomalgRing", element_over_ring},
    {KAN_NAME_METHOD, "/", .filters = "IsString, IsHomalgRing", element_over_ring, .rank = ABOVE_LISTS},
    {KAN_NAME_METHOD, "/", .filters = "IsHomalgRingElement, IsHomalgRing", element_over_ring},
    {KAN_NAME_METHOD, "Zero", .filters = "IsHomalgRing", zero},
    {KAN_NAME_METHOD, "One", .filters = "IsHomalgRing", one},
    {KAN_NAME_METHOD, "MinusOne", .filters = "IsHomalgRing", minus_one},
    {KAN_NAME_METHOD, "Random", .filters = "IsHomalgRing", random_element},
    {KAN_NAME_METHOD, "in", .filters = "IsObject, IsHomalgRing", contains},
    {KAN_NAME_METHOD, "IsUnit", .filters = "IsHomalgRing, IsObject", is_unit},
    {KAN_NAME_METHOD, "IsUnit", .filters = "IsHomalgRingElement", has_inverse},
};

bool define_ring_names(void) {
    return kan_define_functions(functions, G_N_ELEMENTS(functions)) &&
           kan_define_names(names, G_N_ELEMENTS(names));
}
