/* Polynomials in normal form. One type of FLINT's serves all coefficients: integers are fractions, and
 * residues are their least representatives. */
#include "polynomials.h"

static void clear_algebra(void *data) {
    PolynomialAlgebra *algebra = data;
    for (slong i = 0; i < algebra->basis_length; i++)
        fmpq_mpoly_clear(algebra->basis + i, algebra->context);
    g_free(algebra->basis);
    fmpq_mpoly_ctx_clear(algebra->context);
    fmpz_clear(algebra->characteristic);
    kan_release(algebra->coefficients);
    kan_release(algebra->names);
    kan_release(algebra->relations);
}

static void clear_polynomial(void *data) {
    Polynomial *p = data;
    fmpq_mpoly_clear(p->terms, p->algebra->context);
    kan_release(p->algebra->value);
}

static const KanNativeClass algebra_class = {.name = "the data of a polynomial ring", .clear = clear_algebra},
                            polynomial_class = {.name = "a polynomial", .clear = clear_polynomial};

static void read_number(KanValue *value, fmpq_t number) {
    mpq_t q;
    mpq_init(q);
    kan_to_mpq(value, q);
    fmpq_set_mpq(number, q);
    mpq_clear(q);
}

KanValue *number_value(const fmpq_t number) {
    if (fmpz_is_one(fmpq_denref(number)) && fmpz_fits_si(fmpq_numref(number)))
        return kan_int(fmpz_get_si(fmpq_numref(number)));
    mpq_t q;
    mpq_init(q);
    fmpq_get_mpq(q, number);
    KanValue *value = kan_rational_from_mpq(q);
    mpq_clear(q);
    return value;
}

PolynomialAlgebra *as_algebra(KanValue *value) {
    return kan_native_data(value, &algebra_class);
}

PolynomialAlgebra *new_algebra(KanValue *coefficients, KanList *names, KanList *relations) {
    KanTruth is_field = kan_to_truth(kan_call(kan_global("IsField"), KAN_ARGS(coefficients)));
    KanValue *characteristic = kan_call(kan_global("Characteristic"), KAN_ARGS(coefficients));
    if (is_field == KAN_FAILED || characteristic == NULL || names == NULL || relations == NULL)
        return NULL;
    KanValue *value = kan_native(&algebra_class, NULL, sizeof(PolynomialAlgebra));
    PolynomialAlgebra *algebra = as_algebra(value);
    if (algebra == NULL)
        return NULL;
    fmpq modulus = {0, 1};
    read_number(is_field == KAN_TRUE ? characteristic : kan_int(0), &modulus);
    *algebra = (PolynomialAlgebra){.value = value,
                                   .coefficients = kan_retain(coefficients),
                                   .names = kan_retain(names),
                                   .relations = kan_retain(relations),
                                   .is_over_field = is_field == KAN_TRUE,
                                   .characteristic = {modulus.num},
                                   .variables = (slong)kan_list_length(names)};
    fmpq_mpoly_ctx_init(algebra->context, algebra->variables, ORD_DEGREVLEX);
    return algebra;
}

Polynomial *new_polynomial(const PolynomialAlgebra *algebra) {
    if (algebra == NULL)
        return NULL;
    KanValue *value = kan_native(&polynomial_class, NULL, sizeof(Polynomial));
    Polynomial *p = kan_native_data(value, &polynomial_class);
    if (p == NULL)
        return NULL;
    p->value = value;
    p->algebra = algebra;
    kan_retain(algebra->value);
    fmpq_mpoly_init(p->terms, algebra->context);
    return p;
}

static Polynomial *constant(const PolynomialAlgebra *algebra, KanValue *datum) {
    Polynomial *p = new_polynomial(algebra);
    fmpq_t number;
    fmpq_init(number);
    read_number(datum, number);
    if (p != NULL)
        fmpq_mpoly_set_fmpq(p->terms, number, algebra->context);
    fmpq_clear(number);
    return p;
}

const Polynomial *polynomial_of(const PolynomialAlgebra *algebra, KanValue *datum) {
    return kan_is_rational(datum) ? constant(algebra, datum) : kan_native_data(datum, &polynomial_class);
}

bool is_polynomial_of(const PolynomialAlgebra *algebra, KanValue *value) {
    return kan_is_native(value, &polynomial_class) && polynomial_of(algebra, value)->algebra == algebra;
}

/* ---- Normal forms ---- */

/* The denominator must be a unit modulo the characteristic. */
static void reduce_coefficients(const PolynomialAlgebra *algebra, fmpq_mpoly_t p) {
    if (fmpz_is_zero(algebra->characteristic))
        return;
    fmpz_t factor = {0};
    fmpz_invmod(factor, fmpq_denref(p->content), algebra->characteristic);
    fmpz_mul(factor, factor, fmpq_numref(p->content));
    for (fmpz *c = p->zpoly->coeffs; c < p->zpoly->coeffs + p->zpoly->length; c++) {
        fmpz_mul(c, c, factor);
        fmpz_mod(c, c, algebra->characteristic);
    }
    fmpz_clear(factor);
    fmpq_one(p->content);
    fmpq_mpoly_combine_like_terms(p, algebra->context);
}

/* The multiple of the relation that leaves the least remainder of a term; false if that is zero. */
static bool find_multiple(const PolynomialAlgebra *algebra, fmpq_mpoly_t multiple, const fmpq_mpoly_t term,
                          const fmpq_mpoly_t relation) {
    fmpq_mpoly_get_term(multiple, relation, 0, algebra->context);
    if (!fmpq_mpoly_divides(multiple, term, multiple, algebra->context))
        return false;
    if (!algebra->is_over_field) {
        fmpz_fdiv_q(fmpq_numref(multiple->content), fmpq_numref(multiple->content),
                    fmpq_denref(multiple->content));
        fmpz_one(fmpq_denref(multiple->content));
        if (fmpq_is_zero(multiple->content)) {
            fmpq_mpoly_zero(multiple, algebra->context);
            return false;
        }
    }
    fmpq_mpoly_mul(multiple, multiple, relation, algebra->context);
    return true;
}

static uint64_t bytes_of_term(const fmpq_mpoly_t p, const PolynomialAlgebra *algebra) {
    enum { OVERHEAD = 32 };
    return OVERHEAD +
           (ABS(fmpz_mpoly_max_bits(p->zpoly)) + p->zpoly->bits * (algebra->variables + 1)) / CHAR_BIT;
}

static bool reduce_by_basis(const PolynomialAlgebra *algebra, fmpq_mpoly_t p) {
    fmpq_mpoly_t term, multiple;
    fmpq_mpoly_init(term, algebra->context);
    fmpq_mpoly_init(multiple, algebra->context);
    bool goes_on = true;
    for (slong i = 0; goes_on && i < fmpq_mpoly_length(p, algebra->context);) {
        fmpq_mpoly_get_term(term, p, i, algebra->context);
        slong k = 0;
        while (k < algebra->basis_length && !find_multiple(algebra, multiple, term, algebra->basis + k))
            k++;
        if (k == algebra->basis_length) {
            i++;
            continue;
        }
        fmpq_mpoly_sub(p, p, multiple, algebra->context);
        reduce_coefficients(algebra, p);
        goes_on = kan_check_progress() && kan_check_memory(3 * p->zpoly->length * bytes_of_term(p, algebra));
    }
    fmpq_mpoly_clear(term, algebra->context);
    fmpq_mpoly_clear(multiple, algebra->context);
    return goes_on;
}

KanValue *datum_of(Polynomial *p) {
    if (p == NULL)
        return NULL;
    const PolynomialAlgebra *algebra = p->algebra;
    reduce_coefficients(algebra, p->terms);
    if (algebra->basis_length > 0 && !reduce_by_basis(algebra, p->terms))
        return NULL;
    /* FLINT takes all of a constant as its content. */
    if (fmpq_mpoly_is_fmpq(p->terms, algebra->context))
        return number_value(p->terms->content);
    kan_note_allocation(p->terms->zpoly->length * bytes_of_term(p->terms, algebra));
    return p->value;
}

bool set_basis(PolynomialAlgebra *algebra, KanList *basis) {
    if (algebra == NULL || basis == NULL)
        return false;
    algebra->basis = g_new(fmpq_mpoly_struct, kan_list_length(basis));
    KAN_FOREACH (KanValue, datum, basis) {
        const Polynomial *given = polynomial_of(algebra, datum);
        if (given == NULL)
            return false;
        fmpq_mpoly_struct *relation = algebra->basis + algebra->basis_length++;
        fmpq_mpoly_init(relation, algebra->context);
        fmpq_mpoly_set(relation, given->terms, algebra->context);
        if (algebra->is_over_field) {
            fmpq_mpoly_make_monic(relation, relation, algebra->context);
            reduce_coefficients(algebra, relation);
            continue;
        }
        fmpq_abs(relation->content, relation->content);
        if (kan_is_rational(datum))
            fmpz_gcd(algebra->characteristic, algebra->characteristic, fmpq_numref(relation->content));
    }
    return true;
}

/* ---- Arithmetic ---- */

KanValue *constant_datum(const PolynomialAlgebra *algebra, KanValue *number) {
    if (!kan_is_rational(number))
        return kan_fail();
    if (fmpz_is_zero(algebra->characteristic))
        return algebra->is_over_field || kan_is_int(number) ? number : kan_fail();
    Polynomial *p = constant(algebra, number);
    if (p == NULL)
        return NULL;
    fmpz_t common = {0};
    fmpz_gcd(common, fmpq_denref(p->terms->content), algebra->characteristic);
    bool exists = fmpz_is_one(common);
    fmpz_clear(common);
    return exists ? datum_of(p) : kan_fail();
}

KanValue *variable_datum(const PolynomialAlgebra *algebra, slong index) {
    Polynomial *p = new_polynomial(algebra);
    if (p != NULL)
        fmpq_mpoly_gen(p->terms, index, algebra->context);
    return datum_of(p);
}

KanValue *sum_of_data(const PolynomialAlgebra *algebra, KanValue *a, KanValue *b) {
    const Polynomial *p = polynomial_of(algebra, a), *q = polynomial_of(algebra, b);
    Polynomial *sum = p == NULL || q == NULL ? NULL : new_polynomial(algebra);
    if (sum == NULL)
        return NULL;
    uint64_t bytes = bytes_of_term(p->terms, algebra) + bytes_of_term(q->terms, algebra) +
                     (fmpq_height_bits(p->terms->content) + fmpq_height_bits(q->terms->content)) / CHAR_BIT;
    if (!kan_check_memory((p->terms->zpoly->length + q->terms->zpoly->length) * bytes))
        return NULL;
    fmpq_mpoly_add(sum->terms, p->terms, q->terms, algebra->context);
    return datum_of(sum);
}

/* How many terms FLINT may make room for. A product has one for each pair, or each monomial, at most; but
 * where the box of all exponents is smaller than the pairs, it is multiplied as one large integer. */
static double terms_of_product(const PolynomialAlgebra *algebra, const fmpq_mpoly_t p, const fmpq_mpoly_t q,
                               slong degree) {
    enum { OVERHEAD = 3, OVERHEAD_OF_BOX = 12 };
    double pairs = (double)p->zpoly->length * (double)q->zpoly->length, monomials = 1, box = OVERHEAD_OF_BOX;
    for (slong v = 0; v < algebra->variables && monomials < pairs; v++)
        monomials *= (double)(degree + v + 1) / (double)(v + 1);
    for (slong v = 0; v < algebra->variables && box < pairs; v++)
        box *= (double)(fmpq_mpoly_degree_si(p, v, algebra->context) +
                        fmpq_mpoly_degree_si(q, v, algebra->context) + 1);
    return MAX(box < pairs ? box : 0, OVERHEAD * MIN(pairs, monomials));
}

/* FLINT aborts where memory runs out. */
static bool check_product(const PolynomialAlgebra *algebra, const fmpq_mpoly_t p, const fmpq_mpoly_t q) {
    enum { COEFFICIENT_BITS_LIMIT = 1 << 26, FEW = 64 };
    uint64_t bits = fmpq_height_bits(p->content) + fmpq_height_bits(q->content) +
                    ABS(fmpz_mpoly_max_bits(p->zpoly)) + ABS(fmpz_mpoly_max_bits(q->zpoly));
    /* The fields of a packed monomial have room for its degree. */
    if (p->zpoly->length + q->zpoly->length <= FEW && bits <= FEW &&
        MAX(p->zpoly->bits, q->zpoly->bits) < g_bit_storage(DEGREE_LIMIT) - 1)
        return true;
    slong degree = MAX(0, fmpq_mpoly_total_degree_si(p, algebra->context) +
                              fmpq_mpoly_total_degree_si(q, algebra->context));
    double bytes = terms_of_product(algebra, p, q, degree) *
                   (double)(bytes_of_term(p, algebra) + bytes_of_term(q, algebra));
    return kan_check_limit("the degree of a polynomial", degree, DEGREE_LIMIT) &&
           kan_check_limit("the number of bits of a coefficient", bits, COEFFICIENT_BITS_LIMIT) &&
           kan_check_memory((uint64_t)MIN(bytes, 1e18)) && kan_check_progress();
}

KanValue *product_of_data(const PolynomialAlgebra *algebra, KanValue *a, KanValue *b) {
    const Polynomial *p = polynomial_of(algebra, a), *q = polynomial_of(algebra, b);
    Polynomial *product = p == NULL || q == NULL || !check_product(algebra, p->terms, q->terms)
                              ? NULL
                              : new_polynomial(algebra);
    if (product != NULL)
        fmpq_mpoly_mul(product->terms, p->terms, q->terms, algebra->context);
    return datum_of(product);
}

KanTruth are_equal_data(const PolynomialAlgebra *algebra, KanValue *a, KanValue *b) {
    if (kan_is_rational(a) || kan_is_rational(b))
        return kan_is_rational(a) && kan_is_rational(b) ? kan_equal(a, b) : KAN_FALSE;
    const Polynomial *p = polynomial_of(algebra, a), *q = polynomial_of(algebra, b);
    return p == NULL || q == NULL ? KAN_FAILED : fmpq_mpoly_equal(p->terms, q->terms, algebra->context) != 0;
}
