/* The commutative rings that matrices are over.
 *
 * A scalar is an element as a matrix stores it, always in normal form: a number over Z and Q, the least
 * representative modulo n, and whatever its description says in any other ring. An element is what a script
 * sees: the number itself over Z and Q, and otherwise the scalar together with its ring. */
#ifndef LINEAR_ALGEBRA_RING_H
#define LINEAR_ALGEBRA_RING_H

#include "../flint.h"

#include <kan/kan.h>

/* The rings of numbers have algorithms of their own. */
typedef enum {
    RING_INTEGERS,
    RING_RATIONALS,
    RING_SMALL_PRIME, /* below 2^62, where an fmpz is a plain word and FLINT's nmod functions can read it */
    RING_LARGE_PRIME,
    RING_RESIDUES,  /* Z/n, where n is not prime */
    RING_DESCRIBED, /* made by CreateRing */
} RingKind;

/* The functions in the record of CreateRing. */
typedef enum {
    DO_ELEMENT,
    DO_SUM,
    DO_PRODUCT,
    DO_TEXT,
    DO_SYZYGIES,
    DO_LIFT,
    DO_EQUAL,
    DO_INVERSE,
    DO_RANDOM,
    DO_PREIMAGE,
    DO_BASIS,
    DO_REMAINDER,
    RING_FUNCTIONS
} RingFunction;

typedef enum { VECTOR_SPACES, ROWS, CATEGORY_KINDS } CategoryKind;

typedef struct {
    KanValue *value; /* the ring as a value */
    RingKind kind;
    bool is_field;
    bool is_regular; /* said of a described ring: each module has a finite projective resolution */
    fmpz_t characteristic;
    nmod_t small_prime;
    KanValue *name, *zero, *one, *minus_one;
    KanRecord *description;               /* NULL for a ring of numbers */
    KanValue *functions[RING_FUNCTIONS];  /* the description owns them; those that it lacks are NULL */
    KanValue *itself;                     /* a weak pointer, which tells whether the ring is dying */
    KanValue *categories[CATEGORY_KINDS]; /* weak pointers, or NULL */
} Ring;

static inline bool ring_has_numbers(const Ring *ring) {
    return ring->kind != RING_DESCRIBED;
}

static inline bool ring_is_modular(const Ring *ring) {
    return ring->kind == RING_SMALL_PRIME || ring->kind == RING_LARGE_PRIME || ring->kind == RING_RESIDUES;
}

/* ---- Rings (ring.c, described.c) ---- */

bool rings_init(void);
bool is_ring(KanValue *value);
Ring *as_ring(KanValue *value);
/* Such as "Z" or "GF(5)". The ring owns the text. */
const char *ring_name(const Ring *ring);
/* A ring in IsHomalgRing and the filter, whose zero and ones are still those of Z. */
Ring *new_ring(RingKind kind, KanFilter *filter, KanValue *name);
/* There is one for each modulus. */
Ring *integers_modulo(KanValue *modulus, bool must_be_prime);
Ring *described_ring(KanRecord *given);

/* ---- Scalars (scalars.c) ---- */

KanValue *integer_value(const fmpz_t n);
/* The fraction need not be in lowest terms. */
KanValue *fraction_value(const fmpz_t numerator, const fmpz_t denominator);
/* The value must be rational. */
void read_rational(KanValue *value, fmpq_t rational);

/* Of a number, an element of the ring, or a residue that has an image in it. */
KanValue *scalar_of(const Ring *ring, KanValue *value);
/* The same where a conversion is asked for: also of text, and of a polynomial of another ring. */
KanValue *scalar_from(const Ring *ring, KanValue *value);
KanTruth scalars_equal(const Ring *ring, KanValue *a, KanValue *b);
KanValue *scalar_sum(const Ring *ring, KanValue *a, KanValue *b);
KanValue *scalar_product(const Ring *ring, KanValue *a, KanValue *b);
/* fail unless the scalar is a unit that the ring knows at sight. */
KanValue *scalar_inverse(const Ring *ring, KanValue *a);
KanValue *scalar_text(const Ring *ring, KanValue *a);
/* What a file holds for it, and scalar_from reads. */
KanValue *scalar_to_save(const Ring *ring, KanValue *a);
KanValue *scalar_random(const Ring *ring, int64_t size);

/* ---- Elements (elements.c) ---- */

typedef struct {
    Ring *ring;
    KanValue *scalar;
} RingElement;

bool elements_init(void);
KanValue *as_element(Ring *ring, KanValue *scalar);
/* NULL, without an error, for a number and any other value. */
const RingElement *element_in(KanValue *value);

/* ---- Text (parsing.c) ---- */

/* The scalar of an expression in numbers and the ring's variables. */
KanValue *parse_scalar(const Ring *ring, const char *text);
/* The elements of "[ a, b, c ]" or "[ [ a, b ], [ c, d ] ]", nested as they are there. */
KanList *parse_elements(Ring *ring, const char *text);

#endif
