/* Arithmetic on integers, rationals and the two infinities. */
#include "core/memory/errors.h"
#include "core/numbers/number.h"

typedef void (*IntOperator)(mpz_ptr, mpz_srcptr, mpz_srcptr);
typedef void (*RationalOperator)(mpq_ptr, mpq_srcptr, mpq_srcptr);

static bool both_small(const KanValue *a, const KanValue *b) {
    return kan_is_small(a) && kan_is_small(b);
}

static KanValue *on_ints(IntOperator apply, const KanValue *a, const KanValue *b) {
    KanNumberView left;
    KanNumberView right;
    mpz_t result;
    mpz_init(result);
    apply(result, kan_view_int(a, &left), kan_view_int(b, &right));
    return kan_int_take(result);
}

static bool check_product(const KanValue *a, const KanValue *b) {
    return kan_check_bits(kan_rational_bits(a) + kan_rational_bits(b) - 1);
}

static KanValue *on_rationals(RationalOperator apply, const KanValue *a, const KanValue *b) {
    if (!check_product(a, b))
        return NULL;
    KanNumberView left;
    KanNumberView right;
    mpq_t result;
    mpq_init(result);
    apply(result, kan_view_rational(a, &left), kan_view_rational(b, &right));
    return kan_rational_take(result);
}

/* 1 for infinity, -1 for -infinity, else 0. */
static int infinite_sign(const KanValue *number) {
    return (number == KAN_INFINITY_VALUE) - (number == kan_negative_infinity());
}

static bool either_infinite(const KanValue *a, const KanValue *b) {
    return infinite_sign(a) != 0 || infinite_sign(b) != 0;
}

static KanValue *undefined(const char *result, KanValue *a, KanValue *b) {
    return kan_error(KAN_ERROR_ARGUMENT, "the %s of %s and %s is not defined", result, kan_describe(a),
                     kan_describe(b));
}

static KanValue *infinity_or_undefined(int sign, const char *result, KanValue *a, KanValue *b) {
    if (sign == 0)
        return undefined(result, a, b);
    return sign > 0 ? KAN_INFINITY_VALUE : kan_negative_infinity();
}

static bool check_divisor(const KanValue *divisor) {
    if (divisor == kan_small(0))
        kan_set_error(KAN_ERROR_ARGUMENT, "division by zero");
    return divisor != kan_small(0);
}

static int sign_of(int64_t n) {
    return (n > 0) - (n < 0);
}

int kan_number_sign(const KanValue *number) {
    return kan_number_compare(number, kan_small(0));
}

int kan_number_compare(const KanValue *a, const KanValue *b) {
    if (both_small(a, b))
        return sign_of(kan_small_of(a) - kan_small_of(b));
    if (either_infinite(a, b))
        return sign_of(infinite_sign(a) - infinite_sign(b));
    KanNumberView left;
    KanNumberView right;
    return sign_of(mpq_cmp(kan_view_rational(a, &left), kan_view_rational(b, &right)));
}

KanValue *kan_number_negative(KanValue *a) {
    return kan_number_difference(kan_small(0), a);
}

KanValue *kan_number_sum(KanValue *a, KanValue *b) {
    if (both_small(a, b))
        return kan_int(kan_small_of(a) + kan_small_of(b));
    if (either_infinite(a, b))
        return infinity_or_undefined(infinite_sign(a) + infinite_sign(b), "sum", a, b);
    return kan_is_int(a) && kan_is_int(b) ? on_ints(mpz_add, a, b) : on_rationals(mpq_add, a, b);
}

KanValue *kan_number_difference(KanValue *a, KanValue *b) {
    if (both_small(a, b))
        return kan_int(kan_small_of(a) - kan_small_of(b));
    if (either_infinite(a, b))
        return infinity_or_undefined(infinite_sign(a) - infinite_sign(b), "difference", a, b);
    return kan_is_int(a) && kan_is_int(b) ? on_ints(mpz_sub, a, b) : on_rationals(mpq_sub, a, b);
}

KanValue *kan_number_product(KanValue *a, KanValue *b) {
    int64_t product = 0;
    if (both_small(a, b) && !__builtin_mul_overflow(kan_small_of(a), kan_small_of(b), &product))
        return kan_int(product);
    if (either_infinite(a, b))
        return infinity_or_undefined(kan_number_sign(a) * kan_number_sign(b), "product", a, b);
    if (kan_is_int(a) && kan_is_int(b))
        return check_product(a, b) ? on_ints(mpz_mul, a, b) : NULL;
    return on_rationals(mpq_mul, a, b);
}

KanValue *kan_number_quotient(KanValue *a, KanValue *b) {
    if (!check_divisor(b))
        return NULL;
    if (both_small(a, b) && kan_small_of(a) % kan_small_of(b) == 0)
        return kan_int(kan_small_of(a) / kan_small_of(b));
    return either_infinite(a, b) ? undefined("quotient", a, b) : on_rationals(mpq_div, a, b);
}

/* For 0, 1 and -1, whose powers exist for exponents of any size. */
static KanValue *power_of_unit(KanValue *base, mpz_srcptr exponent) {
    bool vanishes = base == kan_small(0) && mpz_sgn(exponent) != 0;
    return vanishes || mpz_odd_p(exponent) ? base : kan_small(1);
}

KanValue *kan_number_power(KanValue *a, KanValue *b) {
    if (!kan_is_rational(a) || !kan_is_int(b))
        return undefined("power", a, b);
    KanNumberView left;
    KanNumberView right;
    mpz_srcptr exponent = kan_view_int(b, &right);
    if (mpz_sgn(exponent) < 0 && !check_divisor(a))
        return NULL;
    if (kan_rational_bits(a) == 1)
        return power_of_unit(a, exponent);
    uint64_t times = mpz_get_ui(exponent);
    uint64_t least_bits = 0;
    if (mpz_size(exponent) > 1 || __builtin_mul_overflow(kan_rational_bits(a) - 1, times, &least_bits))
        least_bits = UINT64_MAX;
    if (!kan_check_bits(least_bits))
        return NULL;
    mpq_srcptr base = kan_view_rational(a, &left);
    mpq_t result;
    mpq_init(result);
    mpz_pow_ui(mpq_numref(result), mpq_numref(base), times);
    mpz_pow_ui(mpq_denref(result), mpq_denref(base), times);
    if (mpz_sgn(exponent) < 0)
        mpq_inv(result, result);
    return kan_rational_take(result);
}

static KanValue *fraction_mod(KanValue *fraction, KanValue *modulus) {
    KanNumberView left;
    KanNumberView right;
    mpq_srcptr q = kan_view_rational(fraction, &left);
    mpz_srcptr m = kan_view_int(modulus, &right);
    mpz_t result;
    mpz_init(result);
    if (!mpz_invert(result, mpq_denref(q), m)) {
        mpz_clear(result);
        return kan_error(KAN_ERROR_ARGUMENT, "the denominator of %s has no inverse modulo %s",
                         kan_describe(fraction), kan_describe(modulus));
    }
    mpz_mul(result, result, mpq_numref(q));
    mpz_mod(result, result, m);
    return kan_int_take(result);
}

KanValue *kan_number_mod(KanValue *a, KanValue *b) {
    if (!check_divisor(b))
        return NULL;
    if (both_small(a, b)) {
        int64_t remainder = kan_small_of(a) % kan_small_of(b);
        return kan_small(remainder < 0 ? remainder + ABS(kan_small_of(b)) : remainder);
    }
    if (!kan_is_rational(a) || !kan_is_int(b))
        return undefined("remainder", a, b);
    return kan_is_int(a) ? on_ints(mpz_mod, a, b) : fraction_mod(a, b);
}

static bool check_ints(KanValue *a, KanValue *b) {
    return !KAN_MISSING(a) && !KAN_MISSING(b) && kan_check_int(a) && kan_check_int(b);
}

KanValue *kan_int_quotient(KanValue *a, KanValue *b) {
    if (both_small(a, b) && b != kan_small(0))
        return kan_int(kan_small_of(a) / kan_small_of(b));
    return check_ints(a, b) && check_divisor(b) ? on_ints(mpz_tdiv_q, a, b) : NULL;
}

KanValue *kan_int_remainder(KanValue *a, KanValue *b) {
    if (both_small(a, b) && b != kan_small(0))
        return kan_small(kan_small_of(a) % kan_small_of(b));
    return check_ints(a, b) && check_divisor(b) ? on_ints(mpz_tdiv_r, a, b) : NULL;
}

KanValue *kan_gcd(KanValue *a, KanValue *b) {
    if (!both_small(a, b))
        return check_ints(a, b) ? on_ints(mpz_gcd, a, b) : NULL;
    mp_limb_t x = (mp_limb_t)ABS(kan_small_of(a));
    mp_limb_t y = (mp_limb_t)ABS(kan_small_of(b));
    return kan_int_from_size(x == 0 || y == 0 ? x | y : mpn_gcd_1(&x, 1, y));
}

KanValue *kan_lcm(KanValue *a, KanValue *b) {
    return check_ints(a, b) && check_product(a, b) ? on_ints(mpz_lcm, a, b) : NULL;
}

KanValue *kan_random_int_below(KanValue *bound) {
    if (kan_is_small(bound))
        return kan_int_from_size(kan_random_below((uint64_t)kan_small_of(bound)));
    KanNumberView view;
    mpz_srcptr modulus = kan_view_int(bound, &view);
    /* Two limbs more than the bound has leave a bias that cannot be observed. */
    mp_size_t size = (mp_size_t)mpz_size(modulus) + 2;
    mpz_t result;
    mpz_init(result);
    mp_limb_t *limbs = mpz_limbs_write(result, size);
    for (mp_size_t i = 0; i < size; i++)
        limbs[i] = kan_random_below(UINT64_MAX);
    mpz_limbs_finish(result, size);
    mpz_mod(result, result, modulus);
    return kan_int_take(result);
}
