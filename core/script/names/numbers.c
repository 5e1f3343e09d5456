/* Functions of integers and rationals. */
#include "core/script/names/values.h"

#include <string.h>

static KanValue *part_of(KanValue *rational, bool numerator) {
    KanNumberView view;
    if (!kan_check_rational(rational))
        return NULL;
    mpq_srcptr q = kan_view_rational(rational, &view);
    return kan_int_from_mpz(numerator ? mpq_numref(q) : mpq_denref(q));
}

static KanValue *numerator(KanValue *rational) {
    return part_of(rational, true);
}

static KanValue *denominator(KanValue *rational) {
    return part_of(rational, false);
}

static KanValue *absolute_value(KanValue *rational) {
    if (!kan_check_rational(rational))
        return NULL;
    return kan_number_sign(rational) < 0 ? kan_number_negative(rational) : kan_hold(rational);
}

static KanValue *sign(KanValue *rational) {
    return kan_check_rational(rational) ? kan_small(kan_number_sign(rational)) : NULL;
}

static KanValue *has_parity(KanValue *n, int64_t parity) {
    return kan_check_int(n) ? kan_bool(kan_mod(n, kan_small(2)) == kan_small(parity)) : NULL;
}

static KanValue *is_even(KanValue *n) {
    return has_parity(n, 0);
}

static KanValue *is_odd(KanValue *n) {
    return has_parity(n, 1);
}

/* fail for anything but digits after an optional "-". */
static KanValue *read_int(const char *text, size_t length) {
    size_t sign_length = length > 0 && text[0] == '-';
    for (size_t i = sign_length; i < length; i++)
        if (!g_ascii_isdigit(text[i]))
            return KAN_FAIL_VALUE;
    return length == sign_length ? kan_small(0) : kan_int_from_digits(text, length);
}

static KanValue *to_int(KanValue *value) {
    if (!kan_is_string(value))
        return kan_int_quotient(numerator(value), denominator(value));
    const KanString *string = kan_as_string(value);
    return string != NULL ? read_int(string->text, string->length) : NULL;
}

KAN_UNARY_METHOD(to_int)

/* fail for anything but an integer, perhaps with a point and more digits. */
static KanValue *read_decimal(const char *text, size_t length) {
    const char *point = memchr(text, '.', length);
    if (point == NULL)
        return read_int(text, length);
    size_t places = length - (size_t)(point + 1 - text);
    KanValue *whole = read_int(text, (size_t)(point - text));
    KanValue *digits = places > 0 && point[1] == '-' ? KAN_FAIL_VALUE : read_int(point + 1, places);
    if (whole == KAN_FAIL_VALUE || digits == KAN_FAIL_VALUE)
        return KAN_FAIL_VALUE;
    KanValue *fraction = kan_quotient(digits, kan_power(kan_small(10), kan_int_from_size(places)));
    return text[0] == '-' ? kan_difference(whole, fraction) : kan_sum(whole, fraction);
}

static KanValue *to_rational(KanValue *value) {
    if (kan_is_rational(value))
        return kan_hold(value);
    const KanString *string = kan_as_string(value);
    if (string == NULL)
        return NULL;
    const char *bar = memchr(string->text, '/', string->length);
    if (bar == NULL)
        return g_str_equal(string->text, "-") ? KAN_FAIL_VALUE : read_decimal(string->text, string->length);
    size_t before = (size_t)(bar - string->text);
    KanValue *top = read_decimal(string->text, before);
    KanValue *bottom = read_decimal(bar + 1, string->length - before - 1);
    if (top == KAN_FAIL_VALUE || bottom == KAN_FAIL_VALUE || bottom == kan_small(0))
        return KAN_FAIL_VALUE;
    return kan_quotient(top, bottom);
}

/* The ring may come first, as in Gcd( Integers, 4, 6 ). */
static KanList *integer_arguments(const KanCall *call) {
    size_t skipped = call->argc > 1 && call->argv[0] == kan_integers();
    return kan_arguments_or_list(&(KanCall){.argc = call->argc - skipped, .argv = call->argv + skipped});
}

static KanValue *gcd(const KanCall *call) {
    return kan_reduce(integer_arguments(call), kan_gcd, kan_small(0));
}

static KanValue *lcm(const KanCall *call) {
    return kan_reduce(integer_arguments(call), kan_lcm, kan_small(1));
}

/* Euclid's algorithm on rows ( r, s, t ) with r = s a + t b, which fixes the cofactors that GAP gives. */
static KanValue *gcdex(KanValue *a, KanValue *b) {
    if (!kan_check_int(a) || !kan_check_int(b))
        return NULL;
    size_t mark = kan_mark();
    KanList *rows =
        KAN_LIST(KAN_LIST(absolute_value(a), kan_small(kan_number_sign(a) < 0 ? -1 : 1), kan_small(0)),
                 KAN_LIST(absolute_value(b), kan_small(0), kan_small(kan_number_sign(b) < 0 ? -1 : 1)));
    while (rows != NULL && kan_builtin_peek(rows->items[1], 1) != kan_small(0)) {
        KanValue *times =
            kan_int_quotient(kan_builtin_peek(rows->items[0], 1), kan_builtin_peek(rows->items[1], 1));
        rows = KAN_LIST(rows->items[1], kan_difference(rows->items[0], kan_product(times, rows->items[1])));
        kan_unwind(mark, rows);
    }
    static const char *const names[][3] = {{"gcd", "coeff1", "coeff2"}, {NULL, "coeff3", "coeff4"}};
    KanRecord *result = rows != NULL ? kan_record() : NULL;
    for (size_t i = 0; result != NULL && i < 2; i++)
        for (size_t j = i; j < 3; j++)
            result = kan_record_set(result, names[i][j], kan_builtin_peek(rows->items[i], j + 1));
    return kan_value(result);
}

static KanValue *factorial(KanValue *value) {
    size_t n = 0;
    if (!kan_to_size(value, "the argument of Factorial", &n) ||
        !kan_check_bits(n > UINT32_MAX ? UINT64_MAX : n * (MAX(g_bit_storage(n), 2) - 2)))
        return NULL;
    mpz_t result;
    mpz_init(result);
    mpz_fac_ui(result, n);
    return kan_int_take(result);
}

static KanValue *binomial(KanValue *n, KanValue *k) {
    if (!kan_check_int(n) || !kan_check_int(k))
        return NULL;
    if (kan_number_sign(n) < 0 && kan_number_sign(k) >= 0) {
        KanValue *size = binomial(kan_difference(kan_difference(k, n), kan_small(1)), k);
        return is_odd(k) == KAN_TRUE_VALUE ? kan_negative(size) : size;
    }
    if (kan_number_sign(n) >= 0 && kan_less(kan_difference(n, k), k) == KAN_TRUE)
        k = kan_difference(n, k);
    if (k == NULL || kan_number_sign(k) < 0)
        return k != NULL ? kan_small(0) : NULL;
    size_t count = 0;
    if (!kan_to_size(k, "the second argument of Binomial", &count))
        return NULL;
    /* The result has about as many bits as ( n / k )^k. */
    uint64_t bits_of_ratio = kan_rational_bits(n) + 1 - MIN(kan_rational_bits(n), kan_rational_bits(k));
    if (!kan_check_bits(count > UINT32_MAX ? UINT64_MAX : count * bits_of_ratio))
        return NULL;
    KanNumberView view;
    mpz_srcptr top = kan_view_int(n, &view);
    mpz_t result;
    mpz_init(result);
    if (mpz_fits_ulong_p(top))
        mpz_bin_uiui(result, mpz_get_ui(top), count);
    else
        mpz_bin_ui(result, top, count);
    return kan_int_take(result);
}

static KanValue *fibonacci(KanValue *value) {
    size_t n = 0;
    if (!kan_check_int(value) || !kan_to_size(absolute_value(value), "the argument of Fibonacci", &n) ||
        !kan_check_bits(n / 3 * 2))
        return NULL;
    mpz_t result;
    mpz_init(result);
    mpz_fib_ui(result, n);
    if (kan_number_sign(value) < 0 && n % 2 == 0)
        mpz_neg(result, result);
    return kan_int_take(result);
}

static KanValue *root(const KanCall *call) {
    size_t degree = 2;
    if (!kan_check_int(call->argv[0]) ||
        (call->argc > 1 && !kan_to_size(call->argv[1], "the degree of a root", &degree)))
        return NULL;
    if (degree == 0 || (degree % 2 == 0 && kan_number_sign(call->argv[0]) < 0))
        return kan_error(KAN_ERROR_ARGUMENT, "%s has no root of degree %zu", kan_describe(call->argv[0]),
                         degree);
    KanNumberView view;
    mpz_t result;
    mpz_init(result);
    mpz_root(result, kan_view_int(call->argv[0], &view), degree);
    return kan_int_take(result);
}

/* Squares the base on the way down, so that huge numbers take few divisions. */
static KanValue *logarithm_of(KanValue *n, KanValue *base) {
    if (kan_number_compare(n, base) < 0)
        return kan_small(0);
    bool square_exceeds = 2 * kan_rational_bits(base) - 1 > kan_rational_bits(n);
    KanValue *square = square_exceeds ? NULL : kan_product(base, base);
    if (square == NULL)
        return square_exceeds ? kan_small(1) : NULL;
    KanValue *even = kan_product(kan_small(2), logarithm_of(n, square));
    KanTruth short_of_odd = kan_less(kan_int_quotient(n, base), kan_power(base, even));
    return short_of_odd == KAN_FAILED ? NULL : kan_sum(even, kan_small(short_of_odd == KAN_FALSE));
}

static KanValue *logarithm(KanValue *n, KanValue *base) {
    if (!kan_check_int(n) || !kan_check_int(base))
        return NULL;
    if (kan_number_sign(n) <= 0 || kan_number_compare(base, kan_small(1)) <= 0)
        return kan_error(KAN_ERROR_ARGUMENT, "a logarithm needs a positive integer and a base above 1");
    return logarithm_of(n, base);
}

static KanValue *power_mod(const KanCall *call) {
    KanValue *const *argv = call->argv;
    if (!kan_check_int(argv[0]) || !kan_check_int(argv[1]))
        return NULL;
    KanValue *base =
        kan_mod(kan_number_sign(argv[1]) < 0 ? kan_quotient(kan_small(1), argv[0]) : argv[0], argv[2]);
    KanValue *exponent = absolute_value(argv[1]);
    if (!kan_check_int(base) || exponent == NULL)
        return NULL;
    KanNumberView views[3];
    mpz_t result;
    mpz_init(result);
    mpz_powm(result, kan_view_int(base, &views[0]), kan_view_int(exponent, &views[1]),
             kan_view_int(argv[2], &views[2]));
    return kan_int_take(result);
}

bool kan_define_number_names(void) {
    static const KanBuiltin names[] = {
        {"QuoInt", .binary = kan_int_quotient},
        {"RemInt", .binary = kan_int_remainder},
        {"NumeratorRat", .unary = numerator},
        {"DenominatorRat", .unary = denominator},
        {"AbsInt", .unary = absolute_value},
        {"AbsoluteValue", .unary = absolute_value},
        {"SignInt", .unary = sign},
        {"IsEvenInt", .unary = is_even},
        {"IsOddInt", .unary = is_odd},
        {"Rat", .unary = to_rational},
        {"Gcd", .call = gcd, .min_args = 1, .max_args = KAN_VARIADIC},
        {"Lcm", .call = lcm, .min_args = 1, .max_args = KAN_VARIADIC},
        {"GcdInt", .binary = kan_gcd},
        {"LcmInt", .binary = kan_lcm},
        {"Gcdex", .binary = gcdex},
        {"Factorial", .unary = factorial},
        {"Binomial", .binary = binomial},
        {"Fibonacci", .unary = fibonacci},
        {"RootInt", .call = root, .min_args = 1, .max_args = 2},
        {"LogInt", .binary = logarithm},
        {"PowerModInt", .call = power_mod, .min_args = 3, .max_args = 3},
        {"PowerMod", .call = power_mod, .min_args = 3, .max_args = 3},
    };
    KanOperation *int_of = kan_new_operation("Int", KAN_LIST(kan_filters.IsObject));
    const KanMethod by_default = {.filters = KAN_LIST(kan_filters.IsObject),
                                  .function = kan_function("Int", to_int_method, 1, 1, (KanValue *)NULL)};
    return kan_install_method(int_of, &by_default) && kan_define("Int", int_of) &&
           kan_define_functions(names, G_N_ELEMENTS(names));
}
