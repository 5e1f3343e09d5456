#include "tests/support/support.h"

#include <kan/data.h>

namespace {

using Numbers = KanTest;

// Crowds round the borders between small integers, 64 bits and large ones.
KanValue *random_integer() {
    static const int exponents[] = {0, 3, 31, 61, 62, 63, 64, 130};
    KanValue *centre = kan_power(kan_int(2), kan_int(exponents[kan_random_below(std::size(exponents))]));
    KanValue *n = kan_sum(centre, kan_int(static_cast<int64_t>(kan_random_below(5)) - 2));
    return kan_random_below(2) == 0 ? n : kan_negative(n);
}

KanValue *random_rational() {
    KanValue *denominator = kan_random_below(2) == 0 ? kan_int(1) : random_integer();
    return kan_quotient(random_integer(), denominator == kan_int(0) ? kan_int(7) : denominator);
}

TEST_F(Numbers, AgreeWithGmp) {
    const struct {
        KanValue *(*ours)(KanValue *, KanValue *);
        void (*theirs)(mpq_ptr, mpq_srcptr, mpq_srcptr);
    } operators[] = {
        {kan_sum, mpq_add}, {kan_difference, mpq_sub}, {kan_product, mpq_mul}, {kan_quotient, mpq_div}};
    mpq_t x;
    mpq_t y;
    mpq_t z;
    mpq_inits(x, y, z, nullptr);
    for (int round = 0; round < 4000; round++) {
        KanValue *a = random_rational();
        KanValue *b = random_rational();
        ASSERT_TRUE(kan_to_mpq(a, x) && kan_to_mpq(b, y));
        EXPECT_EQ(kan_less(a, b) == KAN_TRUE, mpq_cmp(x, y) < 0);
        const auto &chosen = operators[kan_random_below(b == kan_int(0) ? 3 : 4)];
        chosen.theirs(z, x, y);
        EXPECT_EQ(kan_equal(chosen.ours(a, b), kan_rational_from_mpq(z)), KAN_TRUE);
    }
    mpq_clears(x, y, z, nullptr);
}

TEST_F(Numbers, DivisionAndGcdObeyTheirLaws) {
    for (int round = 0; round < 2000; round++) {
        KanValue *a = random_integer();
        KanValue *b = random_integer();
        KanValue *product = kan_product(a, b);
        KanValue *size = kan_gcd(product, kan_int(0));
        EXPECT_EQ(kan_equal(kan_product(kan_gcd(a, b), kan_lcm(a, b)), size), KAN_TRUE);
        if (b == kan_int(0))
            continue;
        KanValue *rest = kan_mod(a, b);
        EXPECT_EQ(kan_less(rest, kan_int(0)), KAN_FALSE);
        EXPECT_EQ(kan_less(rest, kan_gcd(b, b)), KAN_TRUE);
        EXPECT_TRUE(kan_is_int(kan_quotient(kan_difference(a, rest), b)));
    }
}

TEST_F(Numbers, ASmallResultIsUnboxedAgain) {
    KanValue *large = kan_power(kan_int(10), kan_int(30));
    EXPECT_EQ(kan_difference(kan_sum(large, kan_int(5)), large), kan_int(5));
    EXPECT_EQ(kan_product(kan_quotient(kan_int(2), kan_int(3)), kan_int(3)), kan_int(2));
}

TEST_F(Numbers, ConvertToSixtyFourBitsOrFail) {
    int64_t n = 0;
    EXPECT_TRUE(kan_to_int64(kan_int(INT64_MIN), &n));
    EXPECT_EQ(n, INT64_MIN);
    EXPECT_FALSE(kan_to_int64(kan_negative(kan_int(INT64_MIN)), &n));
    EXPECT_TRUE(contains(take_error(), "limit"));
    EXPECT_FALSE(kan_to_int64(kan_string("7"), &n));
    EXPECT_EQ(take_error(), "expected an integer, but got the string \"7\"");
}

TEST_F(Numbers, HugeResultsAreRefusedAtOnce) {
    for (const char *code :
         {"2^(10^12)", "(1/3)^(10^30)", "(-2)^(-2^62)", "Factorial( 10^10 )", "Fibonacci( 10^12 )",
          "Binomial( 10^12, 10^11 )", "x := 2^(2^27+9);; x * x", "NextPrimeInt( 10^100000 )"})
        EXPECT_TRUE(contains(error_of(code), "limit")) << code;
    EXPECT_EQ(value_of("[ 0^(10^30), 1^(10^30), (-1)^(10^30+1), 0^0, Binomial( 10^12, 10^12 - 1 ) ]"),
              "[ 0, 1, -1, 1, 1000000000000 ]");
}

TEST_F(Numbers, WhatIsUndefinedIsAnError) {
    for (const char *code :
         {"1/0", "1 mod 0", "0^-1", "QuoInt( 2^70, 0 )", "[ 1 ] / 0", "PowerModInt( 2, 2, 0 )"})
        EXPECT_TRUE(contains(error_of(code), "division by zero")) << code;
    EXPECT_TRUE(contains(error_of("infinity - infinity"), "not defined"));
    EXPECT_TRUE(contains(error_of("2^(1/2)"), "not defined"));
    EXPECT_TRUE(contains(error_of("1/2 mod 4"), "no inverse modulo"));
    EXPECT_EQ(value_of("[ 1/2 mod 5, -7 mod -3, Inverse( 0 ), infinity + 1, -infinity < -10^50 ]"),
              "[ 3, 2, fail, infinity, true ]");
}

TEST_F(Numbers, FunctionsObeyTheirLaws) {
    for (const char *law : {
             "ForAll( [ -300 .. 300 ], n -> Product( FactorsInt( n ) ) = n )",
             "ForAll( [ 1 .. 300 ], n -> Sum( DivisorsInt( n ), Phi ) = n )",
             "Filtered( [ 1 .. 1000 ], IsPrimeInt ) = Primes",
             "ForAll( [ 0 .. 20 ], n -> Sum( [ -1 .. n + 1 ], k -> Binomial( n, k ) ) = 2^n )",
             "ForAll( Cartesian( [ -9 .. 9 ], [ -9 .. 9 ] ), p -> [ Gcdex( p[1], p[2] ).coeff1, Gcdex( p[1], "
             "p[2] ).coeff2 ] * p = Gcd( p ) )",
             "ForAll( Cartesian( [ 2 .. 9 ], [ 1 .. 70 ] ), p -> LogInt( p[1]^p[2], p[1] ) = p[2] and "
             "LogInt( p[1]^p[2] - 1, p[1] ) = p[2] - 1 )",
             "ForAll( [ 1 .. 40 ], n -> RootInt( 3^( 2 * n ) - 1 ) = 3^n - 1 and PowerModInt( 3, n, 1000 ) = "
             "3^n mod 1000 )",
             "ForAll( [ -7/3, 0, 10^30/7 ], q -> Rat( String( q ) ) = q and NumeratorRat( q ) / "
             "DenominatorRat( q ) = q )",
             "FactorsInt( 1009^2 * 1000003 * 1000033 ) = [ 1009, 1009, 1000003, 1000033 ]",
             "ForAll( [ 1 .. 50 ], i -> Random( 10^30, 10^31 ) / 10^30 >= 1 )",
         })
        EXPECT_EQ(value_of(law), "true") << law;
}

} // namespace
