/* Arithmetic in any ring. */
#include "ring.h"

KanValue *integer_value(const fmpz_t n) {
    return COEFF_IS_MPZ(*n) ? kan_int_from_mpz(COEFF_TO_PTR(*n)) : kan_int(*n);
}

KanValue *fraction_value(const fmpz_t numerator, const fmpz_t denominator) {
    KanValue *top = integer_value(numerator);
    return fmpz_is_one(denominator) ? top : kan_quotient(top, integer_value(denominator));
}

void read_rational(KanValue *value, fmpq_t rational) {
    int64_t small = 0;
    if (kan_fits_int64(value, &small)) {
        fmpz_set_si(fmpq_numref(rational), small);
        fmpz_one(fmpq_denref(rational));
        return;
    }
    mpq_t q;
    mpq_init(q);
    kan_to_mpq(value, q);
    fmpq_set_mpq(rational, q);
    mpq_clear(q);
}

/* ---- Bringing values into a ring ---- */

static KanValue *no_element(const Ring *ring, KanValue *value) {
    const RingElement *element = element_in(value);
    if (element != NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "an element of %s is no element of %s", ring_name(element->ring),
                         ring_name(ring));
    return kan_error(KAN_ERROR_ARGUMENT, "%s is no element of %s", kan_describe(value), ring_name(ring));
}

/* fail if the denominator has no inverse. */
static KanValue *residue_of(const Ring *ring, KanValue *number) {
    int64_t small = 0;
    fmpz n = *ring->characteristic;
    if (!COEFF_IS_MPZ(n) && kan_fits_int64(number, &small))
        return small >= 0 && small < n ? number : kan_int((small % n + n) % n);
    fmpq_t x;
    fmpq_init(x);
    read_rational(number, x);
    bool exists = fmpz_invmod(fmpq_denref(x), fmpq_denref(x), ring->characteristic);
    fmpz_mul(fmpq_numref(x), fmpq_numref(x), fmpq_denref(x));
    fmpz_mod(fmpq_numref(x), fmpq_numref(x), ring->characteristic);
    KanValue *residue = exists ? integer_value(fmpq_numref(x)) : kan_fail();
    fmpq_clear(x);
    return residue;
}

/* A described ring's functions may return what the caller goes on to change. */
static KanValue *ask(const Ring *ring, RingFunction function, size_t argc, KanValue *const *argv) {
    KanValue *answer = kan_call(ring->functions[function], argc, argv);
    if (answer == kan_nothing())
        return kan_error(KAN_ERROR_RESULT, "a function of the ring %s returned no value", ring_name(ring));
    return kan_immutable(answer);
}

static KanValue *described_scalar(const Ring *ring, KanValue *value) {
    KanValue *scalar = ask(ring, DO_ELEMENT, KAN_ARGS(value));
    return scalar == kan_fail() ? no_element(ring, value) : scalar;
}

static KanValue *scalar_of_number(const Ring *ring, KanValue *number) {
    if (ring->kind == RING_DESCRIBED)
        return described_scalar(ring, number);
    if (!ring_is_modular(ring))
        return ring->is_field || kan_is_int(number) ? number : no_element(ring, number);
    KanValue *residue = residue_of(ring, number);
    return residue != kan_fail()
               ? residue
               : kan_error(KAN_ERROR_ARGUMENT, "the denominator of %s is %s in %s", kan_describe(number),
                           ring->is_field ? "zero" : "no unit", ring_name(ring));
}

static bool receives_residues(const Ring *ring, const Ring *from) {
    return ring_is_modular(from) && !fmpz_is_zero(ring->characteristic) &&
           fmpz_divisible(from->characteristic, ring->characteristic);
}

KanValue *scalar_of(const Ring *ring, KanValue *value) {
    if (ring == NULL || value == NULL)
        return NULL;
    if (kan_is_rational(value))
        return scalar_of_number(ring, value);
    const RingElement *element = element_in(value);
    if (element != NULL && element->ring == ring)
        return element->scalar;
    return element != NULL && receives_residues(ring, element->ring) ? scalar_of_number(ring, element->scalar)
                                                                     : no_element(ring, value);
}

KanValue *scalar_from(const Ring *ring, KanValue *value) {
    if (ring == NULL || value == NULL || kan_is_rational(value))
        return scalar_of(ring, value);
    const RingElement *element = element_in(value);
    if (element != NULL && (element->ring == ring || ring_has_numbers(element->ring)))
        return scalar_of(ring, value);
    if (element != NULL)
        return parse_scalar(ring, kan_string_text(scalar_text(element->ring, element->scalar)));
    if (kan_is_string(value) && (ring_has_numbers(ring) || *kan_string_text(value) != '\0'))
        return parse_scalar(ring, kan_string_text(value));
    return ring_has_numbers(ring) ? no_element(ring, value) : described_scalar(ring, value);
}

/* ---- Arithmetic ---- */

KanTruth scalars_equal(const Ring *ring, KanValue *a, KanValue *b) {
    if (a == NULL || b == NULL)
        return KAN_FAILED;
    if (a == b)
        return KAN_TRUE;
    return ring->functions[DO_EQUAL] == NULL
               ? kan_equal(a, b)
               : kan_to_truth(kan_call(ring->functions[DO_EQUAL], KAN_ARGS(a, b)));
}

static KanValue *normal_form(const Ring *ring, KanValue *number) {
    return number != NULL && ring_is_modular(ring) ? residue_of(ring, number) : number;
}

KanValue *scalar_sum(const Ring *ring, KanValue *a, KanValue *b) {
    if (a == ring->zero || b == ring->zero)
        return a == ring->zero ? b : a;
    return ring_has_numbers(ring) ? normal_form(ring, kan_sum(a, b)) : ask(ring, DO_SUM, KAN_ARGS(a, b));
}

KanValue *scalar_product(const Ring *ring, KanValue *a, KanValue *b) {
    if (a == ring->one || b == ring->one)
        return a == ring->one ? b : a;
    return ring_has_numbers(ring) ? normal_form(ring, kan_product(a, b))
                                  : ask(ring, DO_PRODUCT, KAN_ARGS(a, b));
}

static KanValue *described_inverse(const Ring *ring, KanValue *a) {
    if (ring->functions[DO_INVERSE] != NULL)
        return a == ring->zero ? kan_fail() : ask(ring, DO_INVERSE, KAN_ARGS(a));
    return scalars_equal(ring, scalar_product(ring, a, a), ring->one) == KAN_TRUE ? a : kan_fail();
}

/* Kernels and ranks over a field come from eliminating units, so a unit that is missed would falsify them. */
static KanValue *inverse_in_described_field(const Ring *ring, KanValue *a) {
    KanValue *inverse = described_inverse(ring, a);
    KanTruth is_right = inverse != kan_fail() ? KAN_TRUE : scalars_equal(ring, a, ring->zero);
    const char *text = is_right == KAN_FALSE ? kan_string_text(scalar_text(ring, a)) : NULL;
    if (text != NULL)
        kan_set_error(KAN_ERROR_RESULT,
                      "%s is a field, so its description needs a function inverse that inverts %s",
                      ring_name(ring), text);
    return is_right == KAN_TRUE ? inverse : NULL;
}

KanValue *scalar_inverse(const Ring *ring, KanValue *a) {
    if (a == NULL || a == ring->one || a == ring->minus_one)
        return a;
    if (ring->kind == RING_DESCRIBED)
        return ring->is_field ? inverse_in_described_field(ring, a) : described_inverse(ring, a);
    return ring->kind == RING_INTEGERS || a == ring->zero ? kan_fail() : normal_form(ring, kan_reciprocal(a));
}

KanValue *scalar_text(const Ring *ring, KanValue *a) {
    KanValue *text =
        ring_has_numbers(ring) ? kan_to_string(a) : kan_call(ring->functions[DO_TEXT], KAN_ARGS(a));
    return kan_string_text(text) != NULL ? text : NULL;
}

/* A datum in C is its plugin's own affair, so its text stands in for it. */
KanValue *scalar_to_save(const Ring *ring, KanValue *a) {
    bool is_plain = kan_is_rational(a) || (kan_is_list(a) && !kan_is_string(a)) ||
                    kan_has_filter(a, kan_filter_named("IsRecord"));
    return is_plain ? a : scalar_text(ring, a);
}

KanValue *scalar_random(const Ring *ring, int64_t size) {
    uint64_t bound = CLAMP(size, 1, INT32_MAX);
    if (ring->functions[DO_RANDOM] != NULL)
        return scalar_from(ring, kan_call(ring->functions[DO_RANDOM], KAN_ARGS(kan_int((int64_t)bound))));
    return scalar_of(ring, kan_int((int64_t)(kan_random_below(2 * bound + 1) - bound)));
}
