/* The rings that matrices are over: the integers, the rationals and the prime fields.
 * In scripts, their elements are plain integers and rationals, or residues. */
#ifndef LINEAR_ALGEBRA_RING_H
#define LINEAR_ALGEBRA_RING_H

#include "flint.h"

#include <kan/kan.h>

typedef enum {
    RING_INTEGERS,
    RING_RATIONALS,
    RING_SMALL_PRIME, /* below 2^62, where an fmpz is a plain word and FLINT's nmod functions can read it */
    RING_LARGE_PRIME,
} RingKind;

typedef enum { VECTOR_SPACES, ROWS, CATEGORY_KINDS } CategoryKind;

typedef struct {
    KanValue *value; /* the ring as a value */
    RingKind kind;
    fmpz_t characteristic;
    nmod_t small_prime;
    KanValue *itself;                     /* a weak pointer, which tells whether a prime field is dying */
    KanValue *categories[CATEGORY_KINDS]; /* weak pointers, or NULL */
} Ring;

static inline bool ring_is_field(const Ring *ring) {
    return ring->kind != RING_INTEGERS;
}

static inline bool ring_is_finite(const Ring *ring) {
    return ring->kind == RING_SMALL_PRIME || ring->kind == RING_LARGE_PRIME;
}

bool rings_init(void);
/* Fails for anything but Integers, Rationals and a prime field. */
Ring *as_ring(KanValue *value);
/* "Z", "Q" or "GF(5)". The scope owns the text. */
const char *ring_name(const Ring *ring);

/* Reads an element of the ring. Modulo p, a fraction stands for the quotient, and 0 .. p - 1 is written. */
bool read_element(const Ring *ring, KanValue *value, fmpq_t element);
/* The same as a number. */
KanValue *least_representative(const Ring *ring, KanValue *value);
KanValue *integer_value(const fmpz_t n);
/* The fraction need not be in lowest terms. */
KanValue *fraction_value(const fmpz_t numerator, const fmpz_t denominator);

/* ---- Residues (residues.c) ---- */

bool residues_init(void);
/* What a script sees of a least representative, and the reverse, which leaves any other value as it is. */
KanValue *as_element(Ring *ring, KanValue *number);
KanValue *number_in(const Ring *ring, KanValue *element);

#endif
