/* Primes and factors. */
#include "core/script/names/values.h"

/* GMP cannot be interrupted, and beyond this size its test takes minutes. */
enum { PRIME_BITS_LIMIT = 1 << 15, PRIME_TEST_ROUNDS = 25 };
/* Pollard's rho finds a factor of about 15 digits within this many steps. */
enum { TRIAL_DIVISORS = 1000, RHO_STEP_LIMIT = 1 << 25, RHO_BATCH = 128 };

static bool check_testable(KanValue *n) {
    return kan_check_int(n) && kan_check_limit("the bits of a prime", kan_rational_bits(n), PRIME_BITS_LIMIT);
}

static KanValue *is_probably_prime(KanValue *n) {
    KanNumberView view;
    return check_testable(n) ? kan_bool(mpz_probab_prime_p(kan_view_int(n, &view), PRIME_TEST_ROUNDS) != 0)
                             : NULL;
}

/* GMP's test includes Baillie's and Wagstaff's, which has been verified below 2^64. A plugin has the proofs.
 */
static KanValue *is_prime(KanValue *n) {
    KanValue *answer = is_probably_prime(n);
    return answer == KAN_TRUE_VALUE && kan_rational_bits(n) > 64
               ? kan_call(kan_global("IsProvenPrimeInt"), 1, &n)
               : answer;
}

static KanValue *neighbouring_prime(KanValue *n, int64_t step) {
    size_t mark = kan_mark();
    KanValue *found = kan_check_int(n) ? KAN_FALSE_VALUE : NULL;
    while (found == KAN_FALSE_VALUE) {
        n = kan_unwind(mark, kan_sum(n, kan_small(step)));
        found = kan_may_go_on() ? is_prime(n) : NULL;
    }
    return found != NULL ? n : NULL;
}

static KanValue *next_prime(KanValue *n) {
    return neighbouring_prime(n, 1);
}

static KanValue *previous_prime(KanValue *n) {
    return neighbouring_prime(n, -1);
}

static void rho_step(mpz_ptr x, unsigned long shift, mpz_srcptr n) {
    mpz_mul(x, x, x);
    mpz_add_ui(x, x, shift);
    mpz_mod(x, x, n);
}

/* A divisor above 1 of a composite number, which may be the number itself. Early steps are checked one by
 * one, since a batch would meet all of several small factors at once. */
static KanValue *rho(mpz_srcptr n, unsigned long shift) {
    mpz_t slow;
    mpz_t fast;
    mpz_t gap;
    mpz_t divisor;
    mpz_inits(slow, fast, gap, divisor, NULL);
    mpz_set_ui(divisor, 1);
    bool found = false;
    for (size_t steps = 1;
         !found && kan_may_go_on() && kan_check_limit("the steps of a factorization", steps, RHO_STEP_LIMIT);
         steps++) {
        rho_step(slow, shift, n);
        rho_step(fast, shift, n);
        rho_step(fast, shift, n);
        mpz_sub(gap, slow, fast);
        mpz_mul(divisor, divisor, gap);
        mpz_mod(divisor, divisor, n);
        if (steps < (size_t)RHO_BATCH * RHO_BATCH || steps % RHO_BATCH == 0) {
            mpz_gcd(divisor, divisor, n);
            found = mpz_cmp_ui(divisor, 1) != 0;
        }
    }
    KanValue *result = found ? kan_int_from_mpz(divisor) : NULL;
    mpz_clears(slow, fast, gap, divisor, NULL);
    return result;
}

static KanValue *proper_divisor(KanValue *composite) {
    KanNumberView view;
    mpz_srcptr n = kan_view_int(composite, &view);
    mpz_t root;
    mpz_init(root);
    for (unsigned long degree = 2; mpz_perfect_power_p(n); degree++)
        if (mpz_root(root, n, degree))
            return kan_int_take(root);
    mpz_clear(root);
    KanValue *divisor = composite;
    for (unsigned long shift = 1; divisor != NULL && kan_number_compare(divisor, composite) == 0; shift++)
        divisor = rho(n, shift);
    return divisor;
}

static bool add_large_factors(KanList *factors, KanValue *n) {
    KanValue *prime = n != kan_small(1) ? is_prime(n) : NULL;
    if (prime != KAN_FALSE_VALUE)
        return n == kan_small(1) || (prime != NULL && kan_list_add(factors, n) != NULL);
    KanValue *divisor = proper_divisor(n);
    return divisor != NULL && add_large_factors(factors, divisor) &&
           add_large_factors(factors, kan_int_quotient(n, divisor));
}

/* The prime factors of the absolute value, ascending. */
static KanList *prime_factors(KanValue *n) {
    if (!kan_check_int(n))
        return NULL;
    if (n == kan_small(0))
        return kan_error(KAN_ERROR_ARGUMENT, "every prime divides 0");
    KanList *factors = kan_list();
    size_t mark = kan_mark();
    n = kan_gcd(n, n);
    for (int64_t p = 2; p < TRIAL_DIVISORS && n != kan_small(1); p++)
        while (kan_int_remainder(n, kan_small(p)) == kan_small(0)) {
            bool noted = kan_may_go_on() && kan_list_add(factors, kan_small(p)) != NULL;
            n = noted ? kan_unwind(mark, kan_int_quotient(n, kan_small(p))) : NULL;
        }
    return add_large_factors(factors, n) ? kan_sorted(factors) : NULL;
}

static KanValue *factors_of(KanValue *n) {
    if (kan_is_int(n) && kan_rational_bits(n) == 1)
        return kan_value(KAN_LIST(n));
    KanList *factors = prime_factors(n);
    if (factors != NULL && kan_number_sign(n) < 0)
        factors = kan_list_set(factors, 1, kan_negative(factors->items[0]));
    return kan_value(factors);
}

static KanValue *prime_divisors(KanValue *n) {
    return kan_value(kan_sorted_set(prime_factors(n)));
}

static KanValue *is_prime_power(KanValue *n) {
    KanValue *primes = n != kan_small(0) ? prime_divisors(n) : kan_value(kan_list());
    if (primes == NULL || kan_builtin_length(primes) != 1)
        return primes != NULL ? KAN_FALSE_VALUE : NULL;
    /* As in GAP, -p is a prime too, and its even powers are positive. */
    return kan_bool(kan_number_sign(n) > 0 || kan_list_length(prime_factors(n)) % 2 == 1);
}

static KanValue *divisors(KanValue *n) {
    const KanList *factors = prime_factors(n);
    KanValue *all = factors != NULL ? kan_value(KAN_LIST(kan_small(1))) : NULL;
    KanValue *newest = NULL;
    for (size_t i = 0; all != NULL && i < factors->length; i++) {
        bool repeated = i > 0 && kan_number_compare(factors->items[i - 1], factors->items[i]) == 0;
        newest = kan_product(repeated ? newest : all, factors->items[i]);
        if (!kan_append_entries(all, newest))
            return NULL;
    }
    return kan_value(kan_sorted(all));
}

static KanValue *totient(KanValue *n) {
    const KanList *primes = (const KanList *)prime_divisors(n);
    KanValue *count = primes != NULL ? kan_gcd(n, n) : NULL;
    for (size_t i = 0; count != NULL && i < primes->length; i++)
        count = kan_difference(count, kan_int_quotient(count, primes->items[i]));
    return count;
}

static bool define_small_primes(void) {
    KanList *primes = kan_list();
    bool composite[TRIAL_DIVISORS] = {false};
    for (int64_t p = 2; p < TRIAL_DIVISORS; p++) {
        if (composite[p])
            continue;
        primes = kan_list_add(primes, kan_small(p));
        for (int64_t multiple = p * p; multiple < TRIAL_DIVISORS; multiple += p)
            composite[multiple] = true;
    }
    return kan_define("Primes", kan_make_immutable(primes));
}

bool kan_define_prime_names(void) {
    static const KanBuiltin names[] = {
        {"IsPrimeInt", .unary = is_prime},
        {"IsProbablyPrimeInt", .unary = is_probably_prime},
        {"IsPrime", .unary = is_prime},
        {"IsPrimePowerInt", .unary = is_prime_power},
        {"NextPrimeInt", .unary = next_prime},
        {"PrevPrimeInt", .unary = previous_prime},
        {"FactorsInt", .unary = factors_of},
        {"Factors", .unary = factors_of},
        {"PrimeDivisors", .unary = prime_divisors},
        {"DivisorsInt", .unary = divisors},
        {"Phi", .unary = totient},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names)) && define_small_primes();
}
