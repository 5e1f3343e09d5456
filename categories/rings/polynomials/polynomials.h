/* Polynomial rings over Q, Z and Z/n, and their quotients. FLINT does the arithmetic, and Singular all that
 * needs a Gröbner basis. To the rest of Kan, such a ring is one that CreateRing describes. */
#ifndef POLYNOMIALS_POLYNOMIALS_H
#define POLYNOMIALS_POLYNOMIALS_H

/* FLINT 3 declares its conversions only if GMP came first, and its headers do not include each other. */
#include <gmp.h>

/* With the sanitizers, gcc 12 misjudges the size of an argument in FLINT's inline functions. */
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif

#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <kan/kan.h>

#define DEGREE_LIMIT (1 << 26)
/* Singular reads no higher power of a variable with 16 bits. */
#define SINGULAR_EXPONENT_LIMIT 32767

typedef struct {
    KanValue *value;
    KanValue *coefficients; /* a ring of numbers */
    KanList *names;         /* of the variables */
    KanList *relations;     /* as given, in text */
    bool is_over_field;
    fmpz_t characteristic;
    fmpq_mpoly_ctx_t context; /* ordered by degree, then reverse lexicographically: Singular's dp */
    slong variables;
    /* A Gröbner basis of the relations: monic over a field, and strong with positive leaders over Z. */
    fmpq_mpoly_struct *basis;
    slong basis_length;
} PolynomialAlgebra;

/* ---- Arithmetic (arithmetic.c). A datum is a number if it is constant, and always in normal form. ---- */

/* Without relations yet. */
PolynomialAlgebra *new_algebra(KanValue *coefficients, KanList *names, KanList *relations);
PolynomialAlgebra *as_algebra(KanValue *value);
/* Takes a Gröbner basis, as data of any algebra with these variables. */
bool set_basis(PolynomialAlgebra *algebra, KanList *basis);

typedef struct {
    KanValue *value;
    const PolynomialAlgebra *algebra;
    fmpq_mpoly_t terms;
} Polynomial;

/* Zero, to be written to and then given to datum_of. */
Polynomial *new_polynomial(const PolynomialAlgebra *algebra);
KanValue *datum_of(Polynomial *p);
const Polynomial *polynomial_of(const PolynomialAlgebra *algebra, KanValue *datum);
bool is_polynomial_of(const PolynomialAlgebra *algebra, KanValue *value);
KanValue *number_value(const fmpq_t number);

/* fail for what is no number of the ring. */
KanValue *constant_datum(const PolynomialAlgebra *algebra, KanValue *number);
KanValue *variable_datum(const PolynomialAlgebra *algebra, slong index);
KanValue *sum_of_data(const PolynomialAlgebra *algebra, KanValue *a, KanValue *b);
KanValue *product_of_data(const PolynomialAlgebra *algebra, KanValue *a, KanValue *b);
KanTruth are_equal_data(const PolynomialAlgebra *algebra, KanValue *a, KanValue *b);

/* ---- Text (text.c) ---- */

typedef enum {
    FOR_PEOPLE,   /* with the variables' names, and the residues of least absolute value */
    FOR_SINGULAR, /* with the variables v1, v2, ..., and the coefficients as they are */
} PolynomialStyle;

bool write_polynomial(GString *to, const PolynomialAlgebra *algebra, const fmpq_mpoly_t p,
                      PolynomialStyle style);
/* Reads Singular's text of a module into a list of [ generator, component, datum ], and counts the
 * generators. Components above `components` are left out. */
KanList *read_module(const PolynomialAlgebra *algebra, const char *text, slong components, slong *generators);

/* ---- Singular (process.c, solvers.c) ---- */

/* Runs statements in the ring that `declaration` makes current. Returns the first line that they print after
 * a sign =, as a string, or as fail if it says so. */
KanValue *ask_singular(const char *declaration, const char *statements);

/* Lets it start up while Kan does other work. If that fails, the first request says why. */
void warm_up_singular(void);
/* For an answer that makes no sense. */
void stop_singular(void);

/* The functions of CreateRing's record. Their data is the algebra. */
KanValue *solve_syzygies(const KanCall *call);
KanValue *solve_lift(const KanCall *call);
KanValue *solve_basis(const KanCall *call);
KanValue *solve_remainder(const KanCall *call);
/* The data of a Gröbner basis of these data, in an algebra without relations. */
KanList *basis_of_ideal(const PolynomialAlgebra *algebra, KanList *generators);

#endif
