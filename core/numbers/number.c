/* Making numbers, and reading them from C. */
#include "core/numbers/number.h"
#include "core/memory/errors.h"

#include <string.h>

G_STATIC_ASSERT(GMP_NUMB_BITS == 64 && sizeof(long) == sizeof(int64_t));

typedef struct {
    KanValue header;
    mpz_t n;
} BigInt;

typedef struct {
    KanValue header;
    mpq_t q;
} Fraction;

static void clear_big_int(KanValue *value) {
    mpz_clear(((BigInt *)value)->n);
}

static void clear_fraction(KanValue *value) {
    mpq_clear(((Fraction *)value)->q);
}

const KanClass kan_big_int_class = {.name = "a large integer", .clear = clear_big_int};
const KanClass kan_fraction_class = {.name = "a fraction", .clear = clear_fraction};
const KanClass kan_negative_infinity_class = {.name = "-infinity"};

static struct {
    KanValue negative_infinity;
    size_t unchecked; /* the bytes of numbers made since memory was last looked at */
} state = {.negative_infinity = {.references = 1, .cls = &kan_negative_infinity_class}};

KanValue *kan_negative_infinity(void) {
    return &state.negative_infinity;
}

bool kan_is_int(KanAny value) {
    return kan_is_small(value.value) || kan_is_a(value.value, &kan_big_int_class);
}

bool kan_is_rational(KanAny value) {
    return kan_is_int(value) || kan_is_a(value.value, &kan_fraction_class);
}

bool kan_is_number(const KanValue *value) {
    if (!kan_on_heap(value))
        return kan_is_small(value) || value == KAN_INFINITY_VALUE;
    return value->cls == &kan_big_int_class || value->cls == &kan_fraction_class ||
           value->cls == &kan_negative_infinity_class;
}

bool kan_check_bits(uint64_t bits) {
    enum { HARMLESS_BITS = 1 << 23 };
    /* A byte for each bit leaves room for GMP's temporaries. */
    return bits < HARMLESS_BITS || (kan_check_limit("the bits of an integer", bits, KAN_INTEGER_BITS_LIMIT) &&
                                    kan_check_memory(bits));
}

/* GMP aborts when memory runs out, so make sure of a reserve as numbers pile up. */
static bool admit(mpz_srcptr n) {
    enum { INTERVAL = 16 << 20, RESERVE = 64 << 20 };
    size_t bytes = mpz_size(n) * sizeof(mp_limb_t);
    kan_note_allocation(bytes);
    state.unchecked += bytes;
    if (state.unchecked < INTERVAL)
        return true;
    state.unchecked = 0;
    return kan_check_bits(mpz_sizeinbase(n, 2)) && kan_check_memory(RESERVE);
}

static bool fits_small(int64_t n) {
    return KAN_SMALL_MIN <= n && n <= KAN_SMALL_MAX;
}

static bool is_small_mpz(mpz_srcptr n) {
    return mpz_fits_slong_p(n) && fits_small(mpz_get_si(n));
}

KanValue *kan_int_take(mpz_ptr n) {
    KanValue *result = NULL;
    if (is_small_mpz(n)) {
        result = kan_small(mpz_get_si(n));
    } else if (admit(n)) {
        BigInt *big = KAN_NEW(BigInt, &kan_big_int_class, NULL);
        *big->n = *n;
        return &big->header;
    }
    mpz_clear(n);
    return result;
}

KanValue *kan_rational_take(mpq_ptr q) {
    if (mpz_cmp_ui(mpq_denref(q), 1) == 0) {
        mpz_clear(mpq_denref(q));
        return kan_int_take(mpq_numref(q));
    }
    if (!admit(mpq_numref(q)) || !admit(mpq_denref(q))) {
        mpq_clear(q);
        return NULL;
    }
    Fraction *fraction = KAN_NEW(Fraction, &kan_fraction_class, NULL);
    *fraction->q = *q;
    return &fraction->header;
}

KanValue *kan_int(int64_t n) {
    if (fits_small(n))
        return kan_small(n);
    mpz_t big;
    mpz_init_set_si(big, n);
    return kan_int_take(big);
}

KanValue *kan_int_from_size(size_t n) {
    if (n <= (size_t)KAN_SMALL_MAX)
        return kan_small((int64_t)n);
    mpz_t big;
    mpz_init_set_ui(big, n);
    return kan_int_take(big);
}

KanValue *kan_int_from_mpz(mpz_srcptr n) {
    if (KAN_MISSING(n))
        return NULL;
    if (is_small_mpz(n))
        return kan_small(mpz_get_si(n));
    if (!kan_check_bits(mpz_sizeinbase(n, 2)))
        return NULL;
    mpz_t copy;
    mpz_init_set(copy, n);
    return kan_int_take(copy);
}

KanValue *kan_rational_from_mpq(mpq_srcptr q) {
    if (KAN_MISSING(q))
        return NULL;
    if (mpz_cmp_ui(mpq_denref(q), 1) == 0)
        return kan_int_from_mpz(mpq_numref(q));
    if (mpz_sgn(mpq_denref(q)) <= 0)
        return kan_error(KAN_ERROR_ARGUMENT, "the denominator of a rational must be positive");
    mpq_t copy;
    mpq_init(copy);
    mpq_set(copy, q);
    return kan_rational_take(copy);
}

KanValue *kan_int_from_digits(const char *digits, size_t length) {
    enum { SMALL_DIGITS = 18 };
    size_t first = length > 0 && digits[0] == '-';
    uint64_t magnitude = 0;
    bool well_formed = first < length;
    for (size_t i = first; i < length; i++) {
        well_formed = well_formed && g_ascii_isdigit(digits[i]);
        magnitude = magnitude * 10 + (uint64_t)(digits[i] - '0');
    }
    if (!well_formed)
        return kan_error(KAN_ERROR_SYNTAX, "expected the digits of an integer");
    if (length - first <= SMALL_DIGITS)
        return kan_small(first ? -(int64_t)magnitude : (int64_t)magnitude);
    if (!kan_check_bits(length / 100 * 332))
        return NULL;
    g_autofree char *text = g_strndup(digits, length);
    mpz_t n;
    mpz_init_set_str(n, text, 10);
    return kan_int_take(n);
}

static mpz_srcptr view_small(int64_t n, mpz_ptr view, mp_limb_t *limb) {
    *limb = (mp_limb_t)ABS(n);
    return mpz_roinit_n(view, limb, n < 0 ? -1 : 1);
}

mpz_srcptr kan_view_int(const KanValue *integer, KanNumberView *view) {
    if (kan_is_small(integer))
        return view_small(kan_small_of(integer), mpq_numref(view->number), &view->limbs[0]);
    return ((const BigInt *)integer)->n;
}

mpq_srcptr kan_view_rational(const KanValue *rational, KanNumberView *view) {
    if (kan_is_a(rational, &kan_fraction_class))
        return ((const Fraction *)rational)->q;
    *mpq_numref(view->number) = *kan_view_int(rational, view);
    view_small(1, mpq_denref(view->number), &view->limbs[1]);
    return view->number;
}

bool kan_check_int(KanValue *value) {
    if (!kan_is_int(value))
        kan_expected("an integer", value);
    return kan_is_int(value);
}

bool kan_check_rational(KanValue *value) {
    if (!kan_is_rational(value))
        kan_expected("a rational", value);
    return kan_is_rational(value);
}

bool kan_fits_int64(KanValue *value, int64_t *n) {
    return kan_is_int(value) && (kan_is_small(value) || mpz_fits_slong_p(((const BigInt *)value)->n)) &&
           kan_to_int64(value, n);
}

bool kan_to_int64(KanValue *value, int64_t *n) {
    if (kan_is_small(value)) {
        *n = kan_small_of(value);
        return true;
    }
    if (!kan_check_int(value))
        return false;
    if (!mpz_fits_slong_p(((const BigInt *)value)->n)) {
        kan_set_error(KAN_ERROR_LIMIT, "%s is past the limit of 64 bits", kan_describe(value));
        return false;
    }
    *n = mpz_get_si(((const BigInt *)value)->n);
    return true;
}

bool kan_to_size(KanValue *value, const char *what, size_t *n) {
    if (kan_is_small(value) && kan_small_of(value) >= 0) {
        *n = (size_t)kan_small_of(value);
        return true;
    }
    if (KAN_MISSING(value))
        return false;
    if (kan_is_int(value) && kan_number_sign(value) > 0)
        kan_set_error(KAN_ERROR_LIMIT, "the limit on %s is below 2^62, but got %s", what,
                      kan_describe(value));
    else
        kan_set_error(KAN_ERROR_ARGUMENT, "%s must be an integer that is not negative, but got %s", what,
                      kan_describe(value));
    return false;
}

bool kan_to_mpz(KanValue *value, mpz_ptr n) {
    KanNumberView view;
    if (!kan_check_int(value))
        return false;
    mpz_set(n, kan_view_int(value, &view));
    return true;
}

bool kan_to_mpq(KanValue *value, mpq_ptr q) {
    KanNumberView view;
    if (!kan_check_rational(value))
        return false;
    mpq_set(q, kan_view_rational(value, &view));
    return true;
}

uint64_t kan_rational_bits(const KanValue *rational) {
    KanNumberView view;
    mpq_srcptr q = kan_view_rational(rational, &view);
    return MAX(mpz_sizeinbase(mpq_numref(q), 2), mpz_sizeinbase(mpq_denref(q), 2));
}

bool kan_rational_append(GString *text, const KanValue *rational) {
    KanNumberView view;
    mpq_srcptr q = kan_view_rational(rational, &view);
    size_t room = mpz_sizeinbase(mpq_numref(q), 10) + mpz_sizeinbase(mpq_denref(q), 10) + sizeof "-/";
    if (!kan_check_bits(MIN(kan_rational_bits(rational), KAN_INTEGER_BITS_LIMIT)))
        return false;
    size_t start = text->len;
    g_string_set_size(text, start + room);
    g_string_truncate(text, start + strlen(mpq_get_str(text->str + start, 10, q)));
    return true;
}
