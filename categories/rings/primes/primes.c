/* Proofs of primality. Core has only GMP's test, which no composite number is known to pass. */
#include <gmp.h>

#include <flint/fmpz.h>
#include <kan/kan.h>

/* FLINT's tables for the proof by Jacobi sums end here. */
enum { PROOF_BITS_LIMIT = 20000 };

static KanValue *is_proven_prime(KanValue *value) {
    mpz_t given;
    mpz_init(given);
    fmpz_t n;
    fmpz_init(n);
    bool valid = kan_to_mpz(value, given);
    fmpz_set_mpz(n, given);
    fmpz_abs(n, n);
    valid = valid && kan_check_limit("the bits of a proven prime", fmpz_bits(n), PROOF_BITS_LIMIT);
    KanValue *answer = valid ? kan_bool(fmpz_is_prime(n) == 1) : NULL;
    fmpz_clear(n);
    mpz_clear(given);
    return answer;
}

static bool set_up(void) {
    static const KanBuiltin functions[] = {{"IsProvenPrimeInt", .unary = is_proven_prime}};
    return kan_define_functions(functions, G_N_ELEMENTS(functions));
}

KAN_PLUGIN(set_up, "IsProvenPrimeInt");
