/* The domains Integers and Rationals. */
#include "core/memory/errors.h"
#include "core/operations/by_functions.h"

#include <kan/script.h>

/* Finding a rational's place takes a step for each smaller height. */
enum { HEIGHT_LIMIT = 100000 };

static struct {
    KanFilter *either;
    KanValue *integers;
    KanValue *rationals;
} state;

KanValue *kan_integers(void) {
    return state.integers;
}

KanValue *kan_rationals(void) {
    return state.rationals;
}

/* 0, 1, -1, 2, -2, ... */
static KanValue *integer_at(const KanCall *call) {
    KanValue *half = kan_int_quotient(call->argv[1], kan_small(2));
    return kan_mod(call->argv[1], kan_small(2)) == kan_small(0) ? half : kan_negative(half);
}

static KanValue *integer_position(const KanCall *call) {
    KanValue *n = call->argv[1];
    if (!kan_is_int(n))
        return KAN_FAIL_VALUE;
    KanValue *twice = kan_sum(n, n);
    return kan_number_sign(n) > 0 ? twice : kan_difference(kan_small(1), twice);
}

/* After 0 come the fractions by height, the larger of numerator and denominator. Those of one height are the
 * positive ones, ascending, and then their negatives. */

static int64_t totient(int64_t n) {
    int64_t count = n;
    for (int64_t p = 2; p * p <= n; p++)
        if (n % p == 0) {
            count -= count / p;
            while (n % p == 0)
                n /= p;
        }
    return n > 1 ? count - count / n : count;
}

static int64_t positives_of_height(int64_t height) {
    return height == 1 ? 1 : 2 * totient(height);
}

static KanList *rationals_of_height(int64_t height) {
    KanList *list = kan_list();
    for (int64_t i = 1; i < 2 * height; i++) {
        KanValue *numerator = kan_small(MIN(i, height));
        KanValue *denominator = kan_small(MIN(2 * height - i, height));
        if (kan_gcd(numerator, denominator) == kan_small(1))
            list = kan_list_add(list, kan_quotient(numerator, denominator));
    }
    return kan_append_elements(kan_value(list), kan_negative(kan_value(list))) ? list : NULL;
}

static bool check_height(uint64_t height) {
    return kan_check_limit("the numerator and denominator of an enumerated rational", height, HEIGHT_LIMIT);
}

static KanValue *rational_at(const KanCall *call) {
    int64_t position = 0;
    if (!kan_to_int64(call->argv[1], &position))
        return NULL;
    if (position <= 1)
        return kan_small(0);
    int64_t height = 1;
    for (position--; position > 2 * positives_of_height(height); height++) {
        if (!check_height((uint64_t)height + 1))
            return NULL;
        position -= 2 * positives_of_height(height);
    }
    return kan_list_get(rationals_of_height(height), (size_t)position);
}

static KanValue *rational_position(const KanCall *call) {
    KanValue *q = call->argv[1];
    if (!kan_is_rational(q) || q == kan_small(0))
        return q == kan_small(0) ? kan_small(1) : KAN_FAIL_VALUE;
    KanNumberView view;
    mpq_srcptr number = kan_view_rational(q, &view);
    uint64_t height = MAX(mpz_get_ui(mpq_numref(number)), mpz_get_ui(mpq_denref(number)));
    if (!check_height(kan_rational_bits(q) < GMP_NUMB_BITS ? height : UINT64_MAX))
        return NULL;
    int64_t before = 1;
    for (int64_t smaller = 1; smaller < (int64_t)height; smaller++)
        before += 2 * positives_of_height(smaller);
    return kan_sum(kan_small(before), kan_search_list(kan_value(rationals_of_height((int64_t)height)), q, 0));
}

static KanValue *enumerator(const KanCall *call) {
    bool whole = call->argv[0] == state.integers;
    KanRecord *record = kan_set_function(kan_record(), "ElementNumber", whole ? integer_at : rational_at, 2);
    record = kan_set_function(record, "NumberElement", whole ? integer_position : rational_position, 2);
    return kan_enumerator_by_functions(call->argv[0], record);
}

static KanValue *contains(const KanCall *call) {
    return kan_bool(call->argv[1] == state.integers ? kan_is_int(call->argv[0])
                                                    : kan_is_rational(call->argv[0]));
}

static KanValue *is_subset(const KanCall *call) {
    return kan_bool(call->argv[0] == state.rationals || call->argv[1] == state.integers);
}

/* Small numbers, most often near 0: the difference of two fair counts. */
static KanValue *random_number(const KanCall *call) {
    enum { SPREAD = 11 };
    int64_t numerator = (int64_t)kan_random_below(SPREAD);
    numerator -= (int64_t)kan_random_below(SPREAD);
    int64_t denominator = call->argv[0] == state.integers ? 1 : 1 + (int64_t)kan_random_below(SPREAD / 2);
    return kan_quotient(kan_small(numerator), kan_small(denominator));
}

static KanValue *define_domain(const char *name, KanFilter *filter) {
    const struct {
        KanCoreOperation attribute;
        KanValue *value;
    } known[] = {{KAN_CORE_NAME, kan_string(name)},     {KAN_CORE_SIZE, KAN_INFINITY_VALUE},
                 {KAN_CORE_IS_FINITE, KAN_FALSE_VALUE}, {KAN_CORE_ZERO, kan_small(0)},
                 {KAN_CORE_ONE, kan_small(1)},          {KAN_CORE_CHARACTERISTIC, kan_small(0)}};
    KanFamily *family = kan_collections_family(kan_families.CyclotomicsFamily);
    KanType *type =
        kan_new_type(family, kan_filter_and(filter, kan_filters.IsAttributeStoringRep), (KanValue *)NULL);
    KanValue *domain = kan_objectify(type, kan_record());
    for (size_t i = 0; i < G_N_ELEMENTS(known); i++)
        if (!kan_set_attribute(domain, kan_core.operations[known[i].attribute], known[i].value))
            return NULL;
    return kan_define(name, domain) ? kan_retain(domain) : NULL;
}

bool kan_install_domains(void) {
    static const KanDefaultMethod methods[] = {
        {KAN_CORE_ENUMERATOR, {&state.either}, enumerator},
        {KAN_CORE_IN, {KAN_IS(Object), &state.either}, contains},
        {KAN_CORE_IS_SUBSET, {&state.either, &state.either}, is_subset},
        {KAN_CORE_RANDOM, {&state.either}, random_number},
    };
    state.either = kan_retain(kan_new_category_filter("IsIntegersOrRationals", kan_filters.IsDomain));
    KanFilter *is_integers = kan_define_category("IsIntegers", state.either);
    KanFilter *is_rationals = kan_define_category("IsRationals", state.either);
    state.integers = define_domain("Integers", is_integers);
    state.rationals = define_domain("Rationals", is_rationals);
    return state.integers != NULL && state.rationals != NULL &&
           kan_install_defaults(methods, G_N_ELEMENTS(methods));
}
