/* Polynomial rings as rings of Kan, and their names in scripts. */
#include "polynomials.h"

enum { VARIABLES_LIMIT = 4096 };

/* Weak pointers by the rings' names, so that the same arguments give the same ring, also from a file. */
static GHashTable *known_rings;

/* ---- The description ---- */

static KanValue *element(const KanCall *call) {
    const PolynomialAlgebra *algebra = as_algebra(call->data);
    return is_polynomial_of(algebra, call->argv[0]) ? call->argv[0] : constant_datum(algebra, call->argv[0]);
}

static KanValue *sum(const KanCall *call) {
    return sum_of_data(as_algebra(call->data), call->argv[0], call->argv[1]);
}

static KanValue *product(const KanCall *call) {
    return product_of_data(as_algebra(call->data), call->argv[0], call->argv[1]);
}

static KanValue *equal(const KanCall *call) {
    return kan_from_truth(are_equal_data(as_algebra(call->data), call->argv[0], call->argv[1]));
}

static KanValue *inverse(const KanCall *call) {
    KanValue *a = call->argv[0];
    return kan_is_rational(a) ? constant_datum(as_algebra(call->data), kan_reciprocal(a)) : kan_fail();
}

static KanValue *text(const KanCall *call) {
    const Polynomial *p = polynomial_of(as_algebra(call->data), call->argv[0]);
    g_autoptr(GString) written = g_string_new("");
    return p != NULL && write_polynomial(written, p->algebra, p->terms, FOR_PEOPLE) ? kan_string(written->str)
                                                                                    : NULL;
}

/* Sparse and of low degree: generic polynomials generate the unit ideal, and take long to do so. */
static KanValue *random_element(const KanCall *call) {
    static const int coefficients[] = {1, 1, -1, 2}, degrees[] = {0, 1, 1, 1, 1, 2},
                     lengths[] = {0, 1, 1, 1, 2};
    const PolynomialAlgebra *algebra = as_algebra(call->data);
    KanValue *total = kan_int(0);
    for (int terms = lengths[kan_random_below(G_N_ELEMENTS(lengths))]; terms > 0; terms--) {
        KanValue *term = kan_int(coefficients[kan_random_below(G_N_ELEMENTS(coefficients))]);
        for (int degree = degrees[kan_random_below(G_N_ELEMENTS(degrees))]; degree > 0; degree--)
            term = product_of_data(algebra, term,
                                   variable_datum(algebra, (slong)kan_random_below(algebra->variables)));
        total = sum_of_data(algebra, total, term);
    }
    return total;
}

static KanValue *described(const PolynomialAlgebra *algebra, KanValue *name) {
    static const struct {
        const char *name;
        KanCFunction function;
        size_t arity;
    } functions[] = {
        {"element", element, 1},         {"sum", sum, 2},
        {"product", product, 2},         {"equal", equal, 2},
        {"inverse", inverse, 1},         {"text", text, 1},
        {"random", random_element, 1},   {"syzygies", solve_syzygies, 1},
        {"preimage", solve_syzygies, 2}, {"lift", solve_lift, 2},
        {"basis", solve_basis, 1},       {"remainder", solve_remainder, 2},
    };
    KanRecord *description = kan_record(), *variables = kan_record();
    for (size_t i = 0; i < G_N_ELEMENTS(functions); i++)
        description = kan_record_set(description, functions[i].name,
                                     kan_function(functions[i].name, functions[i].function,
                                                  functions[i].arity, functions[i].arity, algebra->value));
    for (slong v = 0; v < algebra->variables; v++)
        variables = kan_record_set(variables, kan_string_text(kan_list_get(algebra->names, v + 1)),
                                   variable_datum(algebra, v));
    description = kan_record_set(kan_record_set(description, "variables", variables), "name", name);
    description =
        kan_record_set(description, "characteristic", number_value(&(fmpq){*algebra->characteristic, 1}));
    description = kan_record_set(description, "is_regular", kan_bool(algebra->basis_length == 0));
    description = kan_record_set(description, "filter", kan_filter_named("IsRingOfPolynomials"));
    return kan_call(kan_global("CreateRing"), KAN_ARGS(kan_record_set(description, "datum", algebra->value)));
}

/* ---- Making rings ---- */

static KanValue *ask(const char *function, KanValue *value) {
    return kan_call(kan_global(function), KAN_ARGS(value));
}

static const PolynomialAlgebra *algebra_of(KanValue *ring) {
    return as_algebra(ask("RingDatum", ring));
}

static KanValue *name_of_ring(KanValue *coefficients, KanList *names, KanList *relations) {
    const char *base = kan_string_text(ask("RingName", coefficients));
    if (base == NULL || names == NULL || relations == NULL)
        return NULL;
    g_autoptr(GString) name = g_string_new(base);
    for (size_t i = 1; i <= kan_list_length(names); i++)
        g_string_append(g_string_append(name, i == 1 ? "[" : ","), kan_string_text(kan_list_get(names, i)));
    g_string_append_c(name, ']');
    for (size_t i = 1; i <= kan_list_length(relations); i++)
        g_string_append(g_string_append(name, i == 1 ? "/( " : ", "),
                        kan_string_text(kan_list_get(relations, i)));
    return kan_string(g_string_append(name, kan_list_length(relations) > 0 ? " )" : "")->str);
}

static KanValue *ring_of(KanValue *coefficients, KanList *names, KanList *relations);

/* Over Z/n, the relations are taken over Z, with n among them. */
static KanList *basis_of_relations(const PolynomialAlgebra *algebra) {
    KanValue *modulus = algebra->is_over_field ? kan_int(0) : ask("Characteristic", algebra->coefficients);
    KanList *generators = modulus == kan_int(0) ? kan_list() : KAN_LIST(modulus);
    if (kan_list_length(algebra->relations) == 0)
        return generators;
    KanValue *free =
        ring_of(algebra->is_over_field ? algebra->coefficients : kan_integers(), algebra->names, kan_list());
    KAN_FOREACH (KanValue, relation, algebra->relations)
        generators = kan_list_add(generators, ask("RingDatum", kan_quotient(relation, free)));
    return generators == NULL ? NULL : basis_of_ideal(algebra_of(free), generators);
}

static gboolean is_dead(G_GNUC_UNUSED gpointer name, gpointer weak, G_GNUC_UNUSED gpointer data) {
    return kan_weak_target(weak) == NULL;
}

static void release(gpointer weak) {
    kan_release((KanValue *)weak);
}

/* The names must be checked, and the relations be the text of polynomials in them. */
static KanValue *ring_of(KanValue *coefficients, KanList *names, KanList *relations) {
    KanValue *name = name_of_ring(coefficients, names, relations);
    if (name == NULL)
        return NULL;
    KanValue *weak = g_hash_table_lookup(known_rings, kan_string_text(name)),
             *ring = weak == NULL ? NULL : kan_weak_target(weak);
    if (ring != NULL)
        return ring;
    warm_up_singular();
    PolynomialAlgebra *algebra = new_algebra(coefficients, names, relations);
    if (algebra == NULL)
        return NULL;
    KanList *basis = basis_of_relations(algebra);
    if (kan_list_length(basis) == 1 && kan_is_rational(kan_list_get(basis, 1)) &&
        (algebra->is_over_field || kan_gcd(kan_list_get(basis, 1), kan_int(0)) == kan_int(1)))
        return kan_error(KAN_ERROR_ARGUMENT, "%s is the zero ring, whose free modules have no rank",
                         kan_string_text(name));
    ring = set_basis(algebra, basis) ? described(algebra, name) : NULL;
    g_hash_table_foreach_remove(known_rings, is_dead, NULL);
    if (ring != NULL)
        g_hash_table_insert(known_rings, g_strdup(kan_string_text(name)), kan_retain(kan_weak(ring)));
    return ring;
}

static KanList *with_name(KanList *names, KanValue *name) {
    if (names == NULL ||
        !kan_check_limit("the number of variables", kan_list_length(names) + 1, VARIABLES_LIMIT))
        return NULL;
    if (kan_in(name, names) == KAN_TRUE)
        return kan_error(KAN_ERROR_ARGUMENT, "the variable %s comes twice", kan_string_text(name));
    return kan_list_add(names, name);
}

/* Names between commas; x1..3 stands for x1,x2,x3. */
static KanList *with_names(KanList *names, const char *given) {
    if (given == NULL)
        return NULL;
    g_auto(GStrv) words = g_strsplit(given, ",", -1);
    g_autoptr(GRegex) form =
        g_regex_new("^([A-Za-z][A-Za-z0-9_]*?)(?:([0-9]{1,9})\\.\\.([0-9]{1,9}))?$", G_REGEX_RAW, 0, NULL);
    for (char **word = words; names != NULL && *word != NULL; word++) {
        g_autoptr(GMatchInfo) match = NULL;
        g_autofree char *shown = g_utf8_make_valid(g_strstrip(*word), -1);
        if (!g_regex_match(form, *word, 0, &match))
            return kan_error(KAN_ERROR_ARGUMENT,
                             "\"%s\" is no name of a variable: a letter, then letters, digits or _", shown);
        g_auto(GStrv) parts = g_match_info_fetch_all(match);
        if (parts[2] == NULL) {
            names = with_name(names, kan_string(*word));
            continue;
        }
        gint64 first = g_ascii_strtoll(parts[2], NULL, 10), last = g_ascii_strtoll(parts[3], NULL, 10);
        if (first > last)
            return kan_error(KAN_ERROR_ARGUMENT, "the range of variables %s is empty", shown);
        for (gint64 i = first; names != NULL && i <= last; i++)
            names = with_name(names, kan_string_printf("%s%" G_GINT64_FORMAT, parts[1], i));
    }
    return names;
}

static bool is_ring_of_numbers(KanValue *ring) {
    return ring == kan_integers() || ring == kan_rationals() ||
           kan_has_filter(ring, kan_filter_named("IsPrimeField")) ||
           kan_has_filter(ring, kan_filter_named("IsZmodnZ"));
}

static KanList *as_list_of_one_or_more(KanValue *given) {
    return kan_is_list(given) && !(kan_is_string(given) && *kan_string_text(given) != '\0')
               ? kan_as_list(given)
               : KAN_LIST(given);
}

/* The variables are a text, or a list of texts. */
static KanValue *polynomial_ring(KanValue *ring, KanValue *variables) {
    bool extends = kan_has_filter(ring, kan_filter_named("IsRingOfPolynomials"));
    if (!extends && !is_ring_of_numbers(ring))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "the coefficients of polynomials lie in Q, Z, Z/n or a polynomial ring, not in %s",
                         kan_describe(ring));
    const PolynomialAlgebra *base = extends ? algebra_of(ring) : NULL;
    KanList *names = !extends ? kan_list() : base == NULL ? NULL : kan_as_list(kan_shallow_copy(base->names));
    KanList *given = as_list_of_one_or_more(variables);
    KAN_FOREACH (KanValue, part, given)
        names = names == NULL ? NULL : with_names(names, kan_string_text(part));
    if (names == NULL || given == NULL || kan_list_length(names) == 0)
        return names == NULL || given == NULL ? NULL : ring;
    return base != NULL ? ring_of(base->coefficients, names, base->relations)
                        : ring_of(ring, names, kan_list());
}

/* The relations are a polynomial, its text, a list of these, or a matrix. */
static KanValue *quotient_ring(const KanCall *call) {
    const PolynomialAlgebra *algebra = algebra_of(call->argv[0]);
    KanValue *given = call->argv[1];
    KanList *more = kan_has_filter(given, kan_filter_named("IsHomalgMatrix"))
                        ? kan_as_list(ask("EntriesOfHomalgMatrix", given))
                        : as_list_of_one_or_more(given);
    KanList *relations =
        algebra == NULL || more == NULL ? NULL : kan_as_list(kan_shallow_copy(algebra->relations));
    KAN_FOREACH (KanValue, relation, more) {
        KanValue *p = relations == NULL
                          ? NULL
                          : kan_call(kan_global("HomalgRingElement"), KAN_ARGS(relation, call->argv[0]));
        if (kan_equal(p, kan_int(0)) != KAN_TRUE)
            relations = kan_list_add(relations, kan_to_string(p));
    }
    return relations == NULL ? NULL : ring_of(algebra->coefficients, algebra->names, relations);
}

/* ---- Asking rings and polynomials ---- */

static KanValue *elements_of(KanList *texts, KanValue *ring) {
    KanList *elements = ring == NULL ? NULL : kan_list();
    KAN_FOREACH (KanValue, one, texts)
        elements = kan_list_add(elements, kan_quotient(one, ring));
    return kan_value(elements);
}

static KanValue *indeterminates(const KanCall *call) {
    const PolynomialAlgebra *algebra = algebra_of(call->argv[0]);
    return algebra == NULL ? NULL : elements_of(algebra->names, call->argv[0]);
}

static KanValue *coefficients_ring(const KanCall *call) {
    const PolynomialAlgebra *algebra = algebra_of(call->argv[0]);
    return algebra == NULL ? NULL : algebra->coefficients;
}

static KanValue *ambient_ring(const KanCall *call) {
    const PolynomialAlgebra *algebra = algebra_of(call->argv[0]);
    return algebra == NULL ? NULL : ring_of(algebra->coefficients, algebra->names, kan_list());
}

static KanValue *degree(const KanCall *call) {
    KanValue *ring = ask("HomalgRing", call->argv[0]);
    if (!kan_has_filter(ring, kan_filter_named("IsRingOfPolynomials")))
        return ring == NULL ? NULL : kan_try_next_method();
    const Polynomial *p = polynomial_of(algebra_of(ring), ask("RingDatum", call->argv[0]));
    return p == NULL ? NULL : kan_int(fmpq_mpoly_total_degree_si(p->terms, p->algebra->context));
}

static KanList *parts_of(KanValue *ring) {
    const PolynomialAlgebra *algebra = algebra_of(ring);
    return algebra == NULL ? NULL
                           : KAN_LIST(algebra->coefficients, kan_structural_copy(algebra->names),
                                      kan_structural_copy(algebra->relations));
}

static KanValue *build(const KanCall *call) {
    KanValue *free = polynomial_ring(call->argv[0], call->argv[1]);
    return free == NULL ? NULL : quotient_ring(&(KanCall){KAN_ARGS(free, call->argv[2]), NULL});
}

static bool set_up(void) {
    static const KanBuiltin functions[] = {{"PolynomialRing", .binary = polynomial_ring}};
    static const KanName names[] = {
        {KAN_NAME_FILTER, "IsRingOfPolynomials", .filters = "IsHomalgRing"},
        {KAN_NAME_METHOD, "/", .filters = "IsRingOfPolynomials, IsObject", quotient_ring},
        {KAN_NAME_METHOD, "Indeterminates", .filters = "IsRingOfPolynomials", indeterminates},
        {KAN_NAME_SYNONYM, "IndeterminatesOfPolynomialRing", .filters = "Indeterminates"},
        {KAN_NAME_METHOD, "CoefficientsRing", .filters = "IsRingOfPolynomials", coefficients_ring},
        {KAN_NAME_METHOD, "AmbientRing", .filters = "IsRingOfPolynomials", ambient_ring},
        {KAN_NAME_METHOD, "Degree", .filters = "IsHomalgRingElement", degree},
    };
    known_rings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, release);
    return kan_define_functions(functions, G_N_ELEMENTS(functions)) &&
           kan_define_names(names, G_N_ELEMENTS(names)) &&
           kan_add_saving(
               &(KanSaving){"PolynomialRing", kan_filter_named("IsRingOfPolynomials"), parts_of, build, 3});
}

KAN_PLUGIN(set_up, "PolynomialRing IsRingOfPolynomials Indeterminates IndeterminatesOfPolynomialRing "
                   "CoefficientsRing AmbientRing Degree");
