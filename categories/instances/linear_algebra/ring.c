#include "ring.h"
#include "methods.h"

/* Proving a larger modulus prime would take days. */
#define MODULUS_BITS_LIMIT 8192

static Ring integers = {.kind = RING_INTEGERS}, rationals = {.kind = RING_RATIONALS};
static KanType *prime_field_type;
/* The prime fields that are alive, so that there is one for each prime. It does not retain them. */
static GHashTable *prime_fields;

static guint hash_field(gconstpointer ring) {
    return fmpz_fdiv_ui(((const Ring *)ring)->characteristic, G_MAXINT32);
}

static gboolean are_equal_fields(gconstpointer a, gconstpointer b) {
    return fmpz_equal(((const Ring *)a)->characteristic, ((const Ring *)b)->characteristic);
}

static void clear_field(void *data) {
    Ring *ring = data;
    if (g_hash_table_lookup(prime_fields, ring) == ring)
        g_hash_table_remove(prime_fields, ring);
    fmpz_clear(ring->characteristic);
    kan_release(ring->itself);
    for (int kind = 0; kind < CATEGORY_KINDS; kind++)
        kan_release(ring->categories[kind]);
}

static const KanNativeClass field_class = {.name = "a prime field", .clear = clear_field};

Ring *as_ring(KanValue *value) {
    if (value == NULL)
        return NULL;
    if (value == integers.value || value == rationals.value)
        return value == integers.value ? &integers : &rationals;
    if (!kan_is_native(value, &field_class))
        return kan_error(KAN_ERROR_ARGUMENT, "expected the ring Integers, Rationals or GF( p ), not %s",
                         kan_describe(value));
    return kan_native_data(value, &field_class);
}

const char *ring_name(const Ring *ring) {
    if (ring == NULL)
        return "?";
    if (!ring_is_finite(ring))
        return ring->kind == RING_INTEGERS ? "Z" : "Q";
    char *digits = fmpz_get_str(NULL, 10, ring->characteristic);
    KanValue *name = kan_string_printf("GF(%s)", digits);
    flint_free(digits);
    return kan_string_text(name);
}

/* ---- Elements ---- */

static void read_rational(KanValue *value, fmpq_t rational) {
    mpq_t q;
    mpq_init(q);
    kan_to_mpq(value, q);
    fmpq_set_mpq(rational, q);
    mpq_clear(q);
}

bool read_element(const Ring *ring, KanValue *value, fmpq_t element) {
    int64_t small = 0;
    if (ring == NULL || value == NULL)
        return false;
    value = number_in(ring, value);
    if (kan_fits_int64(value, &small)) {
        fmpz_set_si(fmpq_numref(element), small);
        fmpz_one(fmpq_denref(element));
    } else if (ring->kind == RING_INTEGERS ? kan_is_int(value) : kan_is_rational(value)) {
        read_rational(value, element);
    } else {
        kan_set_error(KAN_ERROR_ARGUMENT, "%s is no element of %s", kan_describe(value), ring_name(ring));
        return false;
    }
    if (!ring_is_finite(ring))
        return true;
    if (!fmpz_is_one(fmpq_denref(element))) {
        if (!fmpz_invmod(fmpq_denref(element), fmpq_denref(element), ring->characteristic)) {
            kan_set_error(KAN_ERROR_ARGUMENT, "the denominator of %s is zero in %s", kan_describe(value),
                          ring_name(ring));
            return false;
        }
        fmpz_mul(fmpq_numref(element), fmpq_numref(element), fmpq_denref(element));
        fmpz_one(fmpq_denref(element));
    }
    fmpz_mod(fmpq_numref(element), fmpq_numref(element), ring->characteristic);
    return true;
}

KanValue *integer_value(const fmpz_t n) {
    return COEFF_IS_MPZ(*n) ? kan_int_from_mpz(COEFF_TO_PTR(*n)) : kan_int(*n);
}

KanValue *fraction_value(const fmpz_t numerator, const fmpz_t denominator) {
    KanValue *top = integer_value(numerator);
    return fmpz_is_one(denominator) ? top : kan_quotient(top, integer_value(denominator));
}

KanValue *least_representative(const Ring *ring, KanValue *value) {
    fmpq_t x;
    fmpq_init(x);
    KanValue *number = read_element(ring, value, x) ? fraction_value(fmpq_numref(x), fmpq_denref(x)) : NULL;
    fmpq_clear(x);
    return number;
}

/* ---- Prime fields ---- */

static KanValue *new_field(const fmpz_t p) {
    KanValue *value = kan_native(&field_class, prime_field_type, sizeof(Ring));
    Ring *ring = kan_native_data(value, &field_class);
    if (ring == NULL)
        return NULL;
    ring->value = value;
    ring->itself = kan_retain(kan_weak(value));
    ring->kind = COEFF_IS_MPZ(*p) ? RING_LARGE_PRIME : RING_SMALL_PRIME;
    fmpz_set(ring->characteristic, p);
    if (ring->kind == RING_SMALL_PRIME)
        nmod_init(&ring->small_prime, fmpz_get_ui(p));
    g_hash_table_add(prime_fields, ring);
    return value;
}

static KanValue *field_with_modulus(const fmpz_t p, KanValue *as_given) {
    const Ring *known = g_hash_table_lookup(prime_fields, &(Ring){.characteristic = {*p}});
    KanValue *alive = known == NULL ? NULL : kan_weak_target(known->itself);
    if (alive != NULL)
        return alive;
    if (!kan_check_limit("the number of bits of a modulus", fmpz_bits(p), MODULUS_BITS_LIMIT))
        return NULL;
    if (fmpz_cmp_ui(p, 2) < 0 || fmpz_is_prime(p) != 1)
        return kan_error(KAN_ERROR_ARGUMENT, "the modulus must be a prime, and %s is not prime",
                         kan_describe(as_given));
    return new_field(p);
}

static KanValue *prime_field(KanValue *p) {
    if (!kan_is_int(p))
        return kan_error(KAN_ERROR_ARGUMENT, "the modulus must be a prime, not %s", kan_describe(p));
    fmpq_t modulus;
    fmpq_init(modulus);
    read_rational(p, modulus);
    KanValue *field = field_with_modulus(fmpq_numref(modulus), p);
    fmpq_clear(modulus);
    return field;
}

/* ---- Script names ---- */

static KanValue *ring_of_integers(const KanCall *call) {
    bool plain = call->argc == 0 || kan_equal(call->argv[0], kan_int(0)) == KAN_TRUE;
    return plain ? integers.value : prime_field(call->argv[0]);
}

static KanValue *field_of_rationals(G_GNUC_UNUSED const KanCall *call) {
    return rationals.value;
}

static KanValue *characteristic_of(KanValue *value) {
    const Ring *ring = as_ring(value);
    return ring == NULL ? NULL : integer_value(ring->characteristic);
}

static KanValue *characteristic(const KanCall *call) {
    return characteristic_of(call->argv[0]);
}

static KanValue *show_field(const KanCall *call) {
    return kan_string(ring_name(as_ring(call->argv[0])));
}

/* x / R is x as an element of R. */
static KanValue *element_of_ring(const KanCall *call) {
    Ring *ring = as_ring(call->argv[1]);
    return as_element(ring, least_representative(ring, call->argv[0]));
}

static KanValue *zero_of_field(const KanCall *call) {
    return kan_quotient(kan_int(0), call->argv[0]);
}

static KanValue *one_of_field(const KanCall *call) {
    return kan_quotient(kan_int(1), call->argv[0]);
}

static KanValue *is_in_field(const KanCall *call) {
    KanValue *p = characteristic_of(call->argv[1]);
    KanValue *x = p == NULL ? NULL : number_in(as_ring(call->argv[1]), call->argv[0]);
    return p == NULL ? NULL : kan_bool(kan_is_int(x) && kan_equal(kan_mod(x, p), x) == KAN_TRUE);
}

static KanValue *random_element(const KanCall *call) {
    const Ring *ring = as_ring(call->argv[0]);
    if (ring == NULL)
        return NULL;
    KanValue *digits = kan_int(0), *base = kan_int(INT64_C(1) << 32);
    for (size_t bits = 0; bits < fmpz_bits(ring->characteristic) + 32; bits += 32)
        digits = kan_sum(kan_product(digits, base), kan_int((int64_t)kan_random_below(UINT64_C(1) << 32)));
    return kan_quotient(digits, ring->value);
}

static const KanBuiltin functions[] = {
    {"GF", .unary = prime_field},
    {"HomalgRingOfIntegers", .call = ring_of_integers, .max_args = 1},
    {"HomalgFieldOfRationals", .call = field_of_rationals},
};

static bool install_ring_methods(KanFilter *is_ring) {
    return install("Characteristic", KAN_LIST(is_ring), characteristic) &&
           install("/", KAN_LIST(kan_filter_named("IsRat"), is_ring), element_of_ring);
}

bool rings_init(void) {
    KanFilter *is_field = define_filter("IsPrimeField", "IsObject");
    integers.value = kan_integers();
    rationals.value = kan_rationals();
    prime_fields = g_hash_table_new(hash_field, are_equal_fields);
    prime_field_type =
        kan_retain(kan_new_type(kan_new_family("PrimeFieldsFamily", NULL, NULL), is_field, (KanValue *)NULL));
    return prime_field_type != NULL && residues_init() &&
           kan_define_functions(functions, G_N_ELEMENTS(functions)) && install_ring_methods(is_field) &&
           install_ring_methods(kan_filter_named("IsIntegers")) &&
           install_ring_methods(kan_filter_named("IsRationals")) &&
           install("String", KAN_LIST(is_field), show_field) &&
           install("Size", KAN_LIST(is_field), characteristic) &&
           install("/", KAN_LIST(kan_filter_named("IsPrimeFieldElement"), is_field), element_of_ring) &&
           install("Zero", KAN_LIST(is_field), zero_of_field) &&
           install("One", KAN_LIST(is_field), one_of_field) &&
           install("Random", KAN_LIST(is_field), random_element) &&
           install("in", KAN_LIST(kan_filter_named("IsObject"), is_field), is_in_field);
}
