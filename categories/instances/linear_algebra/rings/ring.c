/* Rings as values, and the rings of numbers. */
#include "ring.h"

/* Proving a larger modulus prime would take days. */
#define MODULUS_BITS_LIMIT 8192

static struct {
    Ring integers, rationals;
    KanFamily *family;
    KanType *prime_field, *residue_ring;
    /* The rings Z/n that are alive, so that there is one for each n. It does not retain them. */
    GHashTable *by_modulus;
} rings = {.integers = {.kind = RING_INTEGERS}, .rationals = {.kind = RING_RATIONALS, .is_field = true}};

static guint hash_modulus(gconstpointer ring) {
    return fmpz_fdiv_ui(((const Ring *)ring)->characteristic, G_MAXINT32);
}

static gboolean have_same_modulus(gconstpointer a, gconstpointer b) {
    return fmpz_equal(((const Ring *)a)->characteristic, ((const Ring *)b)->characteristic);
}

static void clear_ring(void *data) {
    Ring *ring = data;
    if (g_hash_table_lookup(rings.by_modulus, ring) == ring)
        g_hash_table_remove(rings.by_modulus, ring);
    fmpz_clear(ring->characteristic);
    KanValue *owned[] = {ring->name,      ring->zero,   ring->one,
                         ring->minus_one, ring->itself, kan_value(ring->description)};
    for (size_t i = 0; i < G_N_ELEMENTS(owned); i++)
        kan_release(owned[i]);
    for (int kind = 0; kind < CATEGORY_KINDS; kind++)
        kan_release(ring->categories[kind]);
}

static void traverse_ring(const void *data, KanVisitor *visitor) {
    kan_visit(visitor, ((const Ring *)data)->description);
}

static const KanNativeClass ring_class = {.name = "a ring", .clear = clear_ring, .traverse = traverse_ring};

bool is_ring(KanValue *value) {
    return value == rings.integers.value || value == rings.rationals.value ||
           kan_is_native(value, &ring_class);
}

Ring *as_ring(KanValue *value) {
    if (value == NULL)
        return NULL;
    if (value == rings.integers.value || value == rings.rationals.value)
        return value == rings.integers.value ? &rings.integers : &rings.rationals;
    if (!kan_is_native(value, &ring_class))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "expected the ring Integers, Rationals, GF( p ) or another of IsHomalgRing, not %s",
                         kan_describe(value));
    return kan_native_data(value, &ring_class);
}

const char *ring_name(const Ring *ring) {
    return ring == NULL ? "?" : kan_string_text(ring->name);
}

static Ring *start_ring(Ring *ring, KanValue *value, KanValue *name) {
    ring->value = value;
    ring->name = kan_retain(kan_make_immutable(name));
    ring->zero = kan_int(0);
    ring->one = kan_int(1);
    ring->minus_one = kan_int(-1);
    return ring;
}

static Ring *ring_of_type(RingKind kind, KanType *type, KanValue *name) {
    KanValue *value = type == NULL || name == NULL ? NULL : kan_native(&ring_class, type, sizeof(Ring));
    Ring *ring = kan_native_data(value, &ring_class);
    if (ring == NULL)
        return NULL;
    ring->kind = kind;
    ring->itself = kan_retain(kan_weak(value));
    return start_ring(ring, value, name);
}

static KanType *type_of_rings(KanFilter *filter) {
    return kan_new_type(rings.family, kan_filter_and(kan_filter_named("IsHomalgRing"), filter),
                        (KanValue *)NULL);
}

Ring *new_ring(RingKind kind, KanFilter *filter, KanValue *name) {
    return ring_of_type(kind, type_of_rings(filter), name);
}

/* ---- Z/n ---- */

static Ring *new_modular_ring(const fmpz_t n) {
    const char *digits = kan_string_text(kan_to_string(integer_value(n)));
    if (digits == NULL ||
        !kan_check_limit("the number of bits of a modulus", fmpz_bits(n), MODULUS_BITS_LIMIT))
        return NULL;
    Ring *ring = fmpz_is_prime(n) != 1
                     ? ring_of_type(RING_RESIDUES, rings.residue_ring, kan_string_printf("Z/%s", digits))
                     : ring_of_type(COEFF_IS_MPZ(*n) ? RING_LARGE_PRIME : RING_SMALL_PRIME, rings.prime_field,
                                    kan_string_printf("GF(%s)", digits));
    if (ring == NULL)
        return NULL;
    ring->is_field = ring->kind != RING_RESIDUES;
    fmpz_set(ring->characteristic, n);
    ring->minus_one = kan_retain(kan_difference(integer_value(n), kan_int(1)));
    if (ring->kind == RING_SMALL_PRIME)
        nmod_init(&ring->small_prime, fmpz_get_ui(n));
    g_hash_table_add(rings.by_modulus, ring);
    return ring;
}

static Ring *modular_ring(KanValue *modulus) {
    fmpq_t n;
    fmpq_init(n);
    read_rational(modulus, n);
    const Ring *known = g_hash_table_lookup(rings.by_modulus, &(Ring){.characteristic = {*fmpq_numref(n)}});
    KanValue *alive = known == NULL ? NULL : kan_weak_target(known->itself);
    Ring *ring = alive != NULL ? as_ring(alive) : new_modular_ring(fmpq_numref(n));
    fmpq_clear(n);
    return ring;
}

Ring *integers_modulo(KanValue *modulus, bool must_be_prime) {
    if (modulus == NULL)
        return NULL;
    if (!kan_is_int(modulus))
        return kan_error(KAN_ERROR_ARGUMENT, "the modulus must be %s, not %s",
                         must_be_prime ? "a prime" : "an integer", kan_describe(modulus));
    bool too_small = kan_less(modulus, kan_int(2)) == KAN_TRUE;
    Ring *ring = too_small ? NULL : modular_ring(modulus);
    if (must_be_prime && (too_small || (ring != NULL && !ring->is_field)))
        return kan_error(KAN_ERROR_ARGUMENT, "the modulus must be a prime, and %s is not prime",
                         kan_describe(modulus));
    return too_small ? kan_error(KAN_ERROR_ARGUMENT, "the modulus must be at least 2, not %s",
                                 kan_describe(modulus))
                     : ring;
}

bool rings_init(void) {
    static const KanName filters[] = {
        {KAN_NAME_FILTER, "IsPrimeField", .filters = "IsHomalgRing"},
        {KAN_NAME_FILTER, "IsZmodnZ", .filters = "IsHomalgRing"},
    };
    /* Integers and Rationals are older than this filter, so it is one that a value can gain. */
    KanFilter *any_ring = kan_new_filter("IsHomalgRing", 1);
    if (!kan_define("IsHomalgRing", any_ring) || !kan_define_names(filters, G_N_ELEMENTS(filters)))
        return false;
    start_ring(&rings.integers, kan_integers(), kan_string("Z"));
    start_ring(&rings.rationals, kan_rationals(), kan_string("Q"));
    rings.by_modulus = g_hash_table_new(hash_modulus, have_same_modulus);
    rings.family = kan_retain(kan_new_family("RingsFamily", NULL, NULL));
    rings.prime_field = kan_retain(type_of_rings(kan_filter_named("IsPrimeField")));
    rings.residue_ring = kan_retain(type_of_rings(kan_filter_named("IsZmodnZ")));
    return rings.prime_field != NULL && rings.residue_ring != NULL &&
           kan_set_filter(kan_integers(), any_ring) && kan_set_filter(kan_rationals(), any_ring) &&
           elements_init();
}
