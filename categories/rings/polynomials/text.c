/* Writing polynomials, and reading what Singular writes. The text of users is read by CreateRing's parser. */
#include "polynomials.h"

#include <stdlib.h>
#include <string.h>

static bool check_exponent(ulong exponent) {
    return exponent <= SINGULAR_EXPONENT_LIMIT ||
           kan_check_limit("an exponent in Singular", exponent, SINGULAR_EXPONENT_LIMIT);
}

static void write_integer(GString *to, const fmpz_t n) {
    size_t length = to->len;
    g_string_set_size(to, length + fmpz_sizeinbase(n, 10) + 1);
    fmpz_get_str(to->str + length, 10, n);
    g_string_truncate(to, length + strlen(to->str + length));
}

static void write_natural(GString *to, ulong n) {
    if (n >= 10)
        write_natural(to, n / 10);
    g_string_append_c(to, (char)('0' + n % 10));
}

static void write_term(GString *to, const PolynomialAlgebra *algebra, const fmpq_t size,
                       const ulong *exponents, PolynomialStyle style) {
    size_t start = to->len;
    if (!fmpq_is_one(size))
        write_integer(to, fmpq_numref(size));
    if (!fmpz_is_one(fmpq_denref(size)))
        write_integer(g_string_append_c(to, '/'), fmpq_denref(size));
    for (slong v = 0; v < algebra->variables; v++) {
        if (exponents[v] == 0)
            continue;
        if (to->len > start)
            g_string_append_c(to, '*');
        if (style == FOR_SINGULAR)
            write_natural(g_string_append_c(to, 'v'), v + 1);
        else
            g_string_append(to, kan_string_text(kan_list_get(algebra->names, v + 1)));
        if (exponents[v] > 1)
            write_natural(g_string_append_c(to, '^'), exponents[v]);
    }
    if (to->len == start)
        g_string_append_c(to, '1');
}

bool write_polynomial(GString *to, const PolynomialAlgebra *algebra, const fmpq_mpoly_t p,
                      PolynomialStyle style) {
    enum { LOOK_EVERY = 1 << 20 };
    g_autofree ulong *exponents = g_new(ulong, algebra->variables);
    fmpq_t c;
    fmpq_init(c);
    bool is_written = true;
    for (slong i = 0; is_written && i < fmpq_mpoly_length(p, algebra->context); i++) {
        size_t before = to->len;
        fmpq_mpoly_get_term_coeff_fmpq(c, p, i, algebra->context);
        fmpq_mpoly_get_term_exp_ui(exponents, p, i, algebra->context);
        for (slong v = 0; is_written && style == FOR_SINGULAR && v < algebra->variables; v++)
            is_written = check_exponent(exponents[v]);
        if (style == FOR_PEOPLE && !fmpz_is_zero(algebra->characteristic))
            fmpz_smod(fmpq_numref(c), fmpq_numref(c), algebra->characteristic);
        if (i > 0 || fmpq_sgn(c) < 0)
            g_string_append_c(to, fmpq_sgn(c) < 0 ? '-' : '+');
        fmpq_abs(c, c);
        write_term(to, algebra, c, exponents, style);
        is_written &= before / LOOK_EVERY == to->len / LOOK_EVERY ||
                      (kan_check_memory(4 * to->len) && kan_check_progress());
    }
    if (fmpq_mpoly_is_zero(p, algebra->context))
        g_string_append_c(to, '0');
    fmpq_clear(c);
    return is_written;
}

/* ---- Singular's modules: generators between commas, each a sum of terms like -2/3*v1^2*v4*gen(5) ---- */

typedef struct {
    const PolynomialAlgebra *algebra;
    const char *at;
    /* The term that was read last. Zero has the component 0. */
    fmpq_t coefficient;
    ulong *exponents, component;
} SingularText;

static bool skip(SingularText *in, const char *word) {
    bool found = *in->at == *word && strncmp(in->at, word, strlen(word)) == 0;
    in->at += found ? strlen(word) : 0;
    return found;
}

static ulong read_natural(SingularText *in) {
    char *end = NULL;
    ulong n = g_ascii_isdigit(*in->at) ? strtoul(in->at, &end, 10) : 0;
    in->at = end != NULL ? end : in->at;
    return n;
}

static void read_integer(SingularText *in, fmpz_t n) {
    enum { DIGITS_OF_A_WORD = 18 };
    size_t length = strspn(in->at, "0123456789");
    if (length <= DIGITS_OF_A_WORD) {
        fmpz_set_ui(n, read_natural(in));
        return;
    }
    g_autofree char *digits = g_strndup(in->at, length);
    fmpz_set_str(n, digits, 10);
    in->at += length;
}

static bool read_factor(SingularText *in) {
    if (g_ascii_isdigit(*in->at)) {
        read_integer(in, fmpq_numref(in->coefficient));
        if (skip(in, "/"))
            read_integer(in, fmpq_denref(in->coefficient));
        return !fmpz_is_zero(fmpq_denref(in->coefficient));
    }
    if (skip(in, "gen("))
        return (in->component = read_natural(in)) > 0 && skip(in, ")");
    ulong variable = skip(in, "v") ? read_natural(in) : 0;
    if (variable == 0 || variable > (ulong)in->algebra->variables)
        return false;
    in->exponents[variable - 1] = skip(in, "^") ? read_natural(in) : 1;
    return true;
}

static bool read_term(SingularText *in) {
    const char *start = in->at;
    bool negative = !skip(in, "+") && skip(in, "-"), is_read = true;
    fmpq_one(in->coefficient);
    memset(in->exponents, 0, in->algebra->variables * sizeof(ulong));
    in->component = 0;
    do
        is_read = read_factor(in);
    while (is_read && skip(in, "*"));
    if (!is_read && in->at[0] == 'w' && g_ascii_isdigit(in->at[1])) {
        kan_set_error(KAN_ERROR_LIMIT,
                      "the limit on an exponent in Singular is %d, but the result has a higher one",
                      SINGULAR_EXPONENT_LIMIT);
        return false;
    }
    if (!is_read || (in->component == 0 && !fmpq_is_zero(in->coefficient))) {
        g_autofree char *shown = g_utf8_make_valid(start, (gssize)MIN(strlen(start), 40));
        kan_set_error(KAN_ERROR_RESULT, "Singular's answer cannot be read at \"%s\"", shown);
        return false;
    }
    fmpq_canonicalise(in->coefficient);
    if (negative)
        fmpq_neg(in->coefficient, in->coefficient);
    for (slong v = 0; is_read && v < in->algebra->variables; v++)
        is_read = check_exponent(in->exponents[v]);
    return is_read;
}

/* The components of a generator come mixed. `parts` has one for each, and is all NULL before and after. */
static bool read_generator(SingularText *in, slong row, Polynomial **parts, slong components,
                           KanList *triples) {
    const fmpq_mpoly_ctx_struct *context = in->algebra->context;
    g_autoptr(GArray) met = g_array_new(false, false, sizeof(slong));
    do {
        if (!read_term(in))
            return false;
        slong j = (slong)MIN(in->component, (ulong)components + 1);
        if (j == 0 || j > components)
            continue;
        if (parts[j] == NULL)
            g_array_append_val(met, j);
        if (parts[j] == NULL && (parts[j] = new_polynomial(in->algebra)) == NULL)
            return false;
        fmpq_mpoly_push_term_fmpq_ui(parts[j]->terms, in->coefficient, in->exponents, context);
    } while (*in->at == '+' || *in->at == '-');
    for (guint k = 0; triples != NULL && k < met->len; k++) {
        slong j = g_array_index(met, slong, k);
        fmpq_mpoly_sort_terms(parts[j]->terms, context);
        fmpq_mpoly_combine_like_terms(parts[j]->terms, context);
        triples = kan_list_add(triples, KAN_LIST(kan_int(row), kan_int(j), datum_of(parts[j])));
        parts[j] = NULL;
    }
    return triples != NULL && kan_check_progress();
}

KanList *read_module(const PolynomialAlgebra *algebra, const char *text, slong components,
                     slong *generators) {
    SingularText in = {algebra, text, {{0, 1}}, KAN_SCRATCH(ulong, algebra->variables), 0};
    Polynomial **parts = KAN_SCRATCH(Polynomial *, components + 1);
    KanList *triples = kan_list();
    bool is_read = text != NULL && parts != NULL && in.exponents != NULL;
    for (*generators = 0; is_read && (*generators == 0 || skip(&in, ","));)
        is_read = read_generator(&in, ++*generators, parts, components, triples);
    fmpq_clear(in.coefficient);
    if (is_read && *in.at == '\0')
        return triples;
    stop_singular();
    return is_read ? kan_error(KAN_ERROR_RESULT, "Singular's answer goes on after its end") : NULL;
}
