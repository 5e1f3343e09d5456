/* Elements and matrices from text: numbers, variables, + - * / ^ and parentheses. */
#include "ring.h"

#include <string.h>

typedef struct {
    const Ring *ring;
    const char *text, *at;
} ScalarText;

static void *misread(const ScalarText *in, const char *fault) {
    enum { SHOWN = 40 };
    g_autofree char *start = g_utf8_make_valid(in->text, (gssize)MIN(strlen(in->text), SHOWN));
    return kan_error(KAN_ERROR_SYNTAX, "cannot read \"%s%s\" over %s: %s at position %td", start,
                     strlen(in->text) > SHOWN ? "..." : "", ring_name(in->ring), fault,
                     in->at - in->text + 1);
}

static char peek(ScalarText *in) {
    while (g_ascii_isspace(*in->at))
        in->at++;
    return *in->at;
}

static bool take(ScalarText *in, char symbol) {
    bool found = peek(in) == symbol;
    in->at += found;
    return found;
}

static KanValue *read_digits(ScalarText *in) {
    size_t length = g_ascii_isdigit(peek(in)) ? strspn(in->at, "0123456789") : 0;
    if (length == 0)
        return misread(in, "expected a natural number");
    g_autofree char *digits = g_strndup(in->at, length);
    in->at += length;
    mpz_t n;
    mpz_init_set_str(n, digits, 10);
    KanValue *number = kan_int_from_mpz(n);
    mpz_clear(n);
    return number;
}

static KanValue *raised(ScalarText *in, KanValue *base) {
    const Ring *ring = in->ring;
    KanValue *exponent = base == NULL ? NULL : read_digits(in), *power = ring->one;
    int64_t n = 0;
    if (exponent == NULL || (ring_has_numbers(ring) && !ring_is_modular(ring)))
        return kan_power(base, exponent);
    if (!kan_fits_int64(exponent, &n))
        return misread(in, "the exponent is past the limit");
    for (; n > 0 && base != NULL; n /= 2) {
        power = n % 2 == 1 ? scalar_product(ring, power, base) : power;
        base = n > 1 ? scalar_product(ring, base, base) : base;
    }
    return base == NULL ? NULL : power;
}

/* NULL, without an error, if the ring has none of this name. */
static KanValue *variable(const Ring *ring, const char *start, size_t length) {
    if (!kan_record_has(ring->description, "variables"))
        return NULL;
    KanRecord *variables = kan_as_record(kan_record_get(ring->description, "variables"));
    g_autofree char *name = g_strndup(start, length);
    return kan_record_has(variables, name) ? kan_record_get(variables, name) : NULL;
}

static bool is_short_monomial(const Ring *ring, const char *start, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (!g_ascii_isdigit(start[i]) && variable(ring, start + i, 1) == NULL)
            return false;
    return true;
}

/* A variable, or the first of several letters as Singular abbreviates them: x2y is x^2*y. */
static KanValue *read_name(ScalarText *in) {
    size_t length = 0;
    while (g_ascii_isalnum(in->at[length]) || in->at[length] == '_')
        length++;
    KanValue *found = ring_has_numbers(in->ring) ? NULL : variable(in->ring, in->at, length);
    if (found != NULL) {
        in->at += length;
        return found;
    }
    if (ring_has_numbers(in->ring) || !is_short_monomial(in->ring, in->at, length))
        return misread(
            in, kan_string_text(kan_string_printf("%.*s is no variable", (int)MIN(length, 40), in->at)));
    found = variable(in->ring, in->at++, 1);
    return g_ascii_isdigit(*in->at) ? raised(in, found) : found;
}

static KanValue *read_sum(ScalarText *in);

static KanValue *read_atom(ScalarText *in) {
    if (g_ascii_isdigit(peek(in)))
        return scalar_of(in->ring, read_digits(in));
    if (g_ascii_isalpha(peek(in)))
        return read_name(in);
    if (!take(in, '('))
        return misread(in, "expected a number, a variable or (");
    KanValue *inside = read_sum(in);
    return inside == NULL || take(in, ')') ? inside : misread(in, "expected )");
}

static KanValue *read_factor(ScalarText *in) {
    if (!kan_check_progress())
        return NULL;
    if (take(in, '-'))
        return scalar_product(in->ring, in->ring->minus_one, read_factor(in));
    if (take(in, '+'))
        return read_factor(in);
    KanValue *base = read_atom(in);
    return base != NULL && take(in, '^') ? raised(in, base) : base;
}

static KanValue *read_product(ScalarText *in) {
    KanValue *product = read_factor(in);
    while (product != NULL) {
        bool adjoins = g_ascii_isalpha(*in->at) && g_ascii_isalnum(in->at[-1]);
        bool divides = !adjoins && take(in, '/');
        if (!adjoins && !divides && !take(in, '*'))
            break;
        KanValue *factor = divides ? scalar_inverse(in->ring, read_factor(in)) : read_factor(in);
        if (factor == kan_fail())
            return misread(in, "the divisor has no inverse");
        product = scalar_product(in->ring, product, factor);
    }
    return product;
}

/* Partial sums of equally many terms are added to each other, lest a long polynomial take quadratic time. */
static KanValue *read_sum(ScalarText *in) {
    KanScope scope = kan_scope_open();
    KanValue *partial[CHAR_BIT * sizeof(uint32_t)], *sum = NULL;
    size_t depth = 0;
    for (uint32_t count = 1; count == 1 || (sum != NULL && (peek(in) == '+' || peek(in) == '-')); count++) {
        sum = read_product(in);
        for (uint32_t n = count; n % 2 == 0; n /= 2)
            sum = scalar_sum(in->ring, partial[--depth], sum);
        partial[depth++] = sum;
    }
    for (depth--; depth > 0; depth--)
        sum = scalar_sum(in->ring, partial[depth - 1], sum);
    return kan_scope_close(scope, sum);
}

KanValue *parse_scalar(const Ring *ring, const char *text) {
    ScalarText in = {ring, text, text};
    KanValue *scalar = text == NULL ? NULL : read_sum(&in);
    return scalar == NULL || peek(&in) == '\0' ? scalar : misread(&in, "expected an operator");
}

static KanList *read_list(ScalarText *in, Ring *ring, bool may_nest) {
    if (!take(in, '['))
        return misread(in, "expected [");
    KanList *list = kan_list();
    while (list != NULL && !take(in, ']')) {
        if (may_nest && peek(in) == '[')
            list = kan_list_add(list, read_list(in, ring, false));
        else
            list = kan_list_add(list, as_element(ring, read_sum(in)));
        if (list != NULL && !take(in, ',') && peek(in) != ']')
            return misread(in, "expected a comma or ]");
    }
    return list;
}

KanList *parse_elements(Ring *ring, const char *text) {
    ScalarText in = {ring, text, text};
    KanList *list = ring == NULL || text == NULL ? NULL : read_list(&in, ring, true);
    return list == NULL || peek(&in) == '\0' ? list : misread(&in, "expected the end");
}
