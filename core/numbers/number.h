/* Integers and rationals. Each number has one form: small if it fits, and a fraction only if no integer. */
#ifndef KAN_CORE_NUMBERS_NUMBER_H
#define KAN_CORE_NUMBERS_NUMBER_H

#include "core/memory/heap.h"
#include <kan/data.h>

G_BEGIN_DECLS

/* About 80 million digits: GMP multiplies and prints such a number in seconds. */
#define KAN_INTEGER_BITS_LIMIT (UINT64_C(1) << 28)

extern const KanClass kan_big_int_class;
extern const KanClass kan_fraction_class;

/* Rationals, infinity and -infinity. */
bool kan_is_number(const KanValue *value);
/* It never dies, and its class is kan_negative_infinity_class. */
KanValue *kan_negative_infinity(void);
extern const KanClass kan_negative_infinity_class;

/* The integer that `length` decimal digits spell, after an optional "-". */
KanValue *kan_int_from_digits(const char *digits, size_t length);
KanValue *kan_int_from_size(size_t n);
/* Fails unless the value is a small integer that is not negative. `what` names it: "the length". */
bool kan_to_size(KanValue *value, const char *what, size_t *n);
/* Each fails, with "expected ...", unless the value is of that kind. */
bool kan_check_int(KanValue *value);
bool kan_check_rational(KanValue *value);
/* The bits of the numerator or the denominator, whichever has more. */
uint64_t kan_rational_bits(const KanValue *rational);
/* Appends a rational in decimal. */
bool kan_rational_append(GString *text, const KanValue *rational);

/* Lets GMP read a rational without a copy. A view lasts as long as the value, and needs no clearing. */
typedef struct {
    mpq_t number;
    mp_limb_t limbs[2];
} KanNumberView;
mpz_srcptr kan_view_int(const KanValue *integer, KanNumberView *view);
mpq_srcptr kan_view_rational(const KanValue *rational, KanNumberView *view);
/* Each makes a value of a GMP variable, and clears the variable even on failure. */
KanValue *kan_int_take(mpz_ptr n);
KanValue *kan_rational_take(mpq_ptr q);
/* Fails unless a result of that many bits is within the limit and fits in memory. */
bool kan_check_bits(uint64_t bits);

/* These take numbers only. The sign and the order are -1, 0 or 1. */
int kan_number_sign(const KanValue *number);
int kan_number_compare(const KanValue *a, const KanValue *b);
KanValue *kan_number_negative(KanValue *a);
KanValue *kan_number_sum(KanValue *a, KanValue *b);
KanValue *kan_number_difference(KanValue *a, KanValue *b);
KanValue *kan_number_product(KanValue *a, KanValue *b);
KanValue *kan_number_quotient(KanValue *a, KanValue *b);
KanValue *kan_number_power(KanValue *a, KanValue *b);
KanValue *kan_number_mod(KanValue *a, KanValue *b);

/* GAP's QuoInt and RemInt, which round towards 0. They fail for anything but integers. */
KanValue *kan_int_quotient(KanValue *a, KanValue *b);
KanValue *kan_int_remainder(KanValue *a, KanValue *b);
/* Uniform in 0 .. bound - 1, for a positive integer. */
KanValue *kan_random_int_below(KanValue *bound);

G_END_DECLS

#endif
