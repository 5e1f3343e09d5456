/* Enumerators by functions, and the enumerator of tuples. */
#include "core/memory/errors.h"
#include "core/objects/instance.h"
#include "core/operations/by_functions.h"

#include <kan/script.h>

static struct {
    KanFilter *by_functions;
    KanOperation *underlying_collection;
} state;

static bool check_functions(KanRecord *functions, bool needs_length) {
    static const char maker[] = "EnumeratorByFunctions";
    return kan_check_function_component(functions, "ElementNumber", maker) &&
           kan_check_function_component(functions, "NumberElement", maker) &&
           (!needs_length || kan_record_has(functions, "IsBound[]") ||
            kan_check_function_component(functions, "Length", maker));
}

KanValue *kan_enumerator_by_functions(KanAny domain_or_family, KanRecord *functions) {
    KanValue *origin = domain_or_family.value;
    bool is_family = kan_is_a(origin, &kan_family_class);
    if (KAN_MISSING(origin) || !check_functions(functions, is_family))
        return NULL;
    if (!is_family && !kan_has_filter(origin, kan_filters.IsListOrCollection)) {
        kan_expected("a domain or a family", origin);
        return NULL;
    }
    KanFamily *family = is_family ? (KanFamily *)origin : kan_family_of(origin);
    KanFilter *filter = state.by_functions;
    if (family != NULL && family->elements != NULL)
        filter =
            kan_filter_and(filter, kan_filter_and(kan_filters.IsHomogeneousList, kan_filters.IsCollection));
    if (kan_record_has(functions, "Length") ||
        (!is_family && kan_has_filter(origin, kan_tester(kan_core.operations[KAN_CORE_SIZE]))))
        filter = kan_filter_and(filter, kan_core.CanEasilyComputeLength);
    KanValue *enumerator =
        kan_objectify(kan_new_type(family, filter, (KanValue *)NULL), kan_record_copy(functions));
    return is_family || kan_set_attribute(enumerator, state.underlying_collection, origin) ? enumerator
                                                                                           : NULL;
}

static KanValue *domain_of(KanValue *enumerator) {
    bool known = kan_has_filter(enumerator, kan_tester(state.underlying_collection));
    return known ? kan_get_attribute(enumerator, state.underlying_collection) : NULL;
}

static KanValue *length(const KanCall *call) {
    KanValue *result = kan_call_component(call->argv[0], "Length", 1, call->argv);
    KanValue *domain = result == KAN_TRY_NEXT_VALUE ? domain_of(call->argv[0]) : NULL;
    return domain != NULL ? KAN_CORE_CALL(SIZE, domain) : result;
}

static KanValue *element(const KanCall *call) {
    KanValue *enumerator = call->argv[0];
    KanTruth past =
        kan_length_is_unknown(enumerator) ? KAN_FALSE : kan_less(kan_length(enumerator), call->argv[1]);
    if (past == KAN_TRUE)
        kan_expected("a position within the enumerator", call->argv[1]);
    return past == KAN_FALSE ? kan_call_component(enumerator, "ElementNumber", 2, call->argv) : NULL;
}

static KanValue *is_bound(const KanCall *call) {
    return kan_call_component(call->argv[0], "IsBound[]", 2, call->argv);
}

static KanValue *position(const KanCall *call) {
    KanValue *found = kan_call_component(call->argv[0], "NumberElement", 2, call->argv);
    return kan_is_int(found) && kan_number_compare(found, call->argv[2]) <= 0 ? KAN_FAIL_VALUE : found;
}

static KanValue *contains(const KanCall *call) {
    return kan_call_component(call->argv[1], "Membership", 2, call->argv);
}

static KanValue *as_list(const KanCall *call) {
    return kan_call_component(call->argv[0], "AsList", 1, call->argv);
}

static KanValue *view(const KanCall *call) {
    return kan_call_component(call->argv[0], "ViewObj", 1, call->argv);
}

static KanValue *print(const KanCall *call) {
    KanValue *result = kan_call_component(call->argv[0], "PrintObj", 1, call->argv);
    if (result != KAN_TRY_NEXT_VALUE)
        return result;
    KanValue *domain = domain_of(call->argv[0]);
    const char *name = domain != NULL ? kan_string_text(kan_view_string(domain)) : "";
    if (name == NULL)
        return NULL;
    return kan_done(
        kan_print_to(kan_output(), kan_string_printf("<enumerator%s%s>", *name ? " of " : "", name)));
}

/* ---- Tuples: the position less 1 has the entries as its digits ---- */

typedef struct {
    KanValue *set;
    KanValue *base;
    size_t k;
} Tuples;

static bool read_tuples(KanValue *enumerator, Tuples *tuples) {
    tuples->set = kan_component(enumerator, "set");
    tuples->base = kan_length(tuples->set);
    return tuples->base != NULL &&
           kan_to_size(kan_component(enumerator, "k"), "the length of a tuple", &tuples->k);
}

static KanValue *count_tuples(const KanCall *call) {
    Tuples tuples;
    return read_tuples(call->argv[0], &tuples) ? kan_power(tuples.base, kan_int_from_size(tuples.k)) : NULL;
}

static KanValue *tuple_at(const KanCall *call) {
    Tuples tuples;
    KanList *tuple = read_tuples(call->argv[0], &tuples) ? kan_list_with_capacity(tuples.k) : NULL;
    if (tuple == NULL)
        return NULL;
    size_t mark = kan_mark();
    KanValue *rest = kan_difference(call->argv[1], kan_small(1));
    for (size_t i = tuples.k; tuple != NULL && i > 0; i--) {
        KanValue *digit = kan_sum(kan_int_remainder(rest, tuples.base), kan_small(1));
        tuple = kan_may_go_on() ? kan_list_set(tuple, i, kan_element(tuples.set, digit)) : NULL;
        rest = kan_unwind(mark, kan_int_quotient(rest, tuples.base));
    }
    return kan_make_immutable(tuple);
}

static KanValue *tuple_position(const KanCall *call) {
    Tuples tuples;
    if (!kan_is_list(call->argv[1]))
        return KAN_FAIL_VALUE;
    const KanList *tuple = read_tuples(call->argv[0], &tuples) ? kan_list_snapshot(call->argv[1]) : NULL;
    if (tuple == NULL || tuple->length != tuples.k)
        return tuple != NULL ? KAN_FAIL_VALUE : NULL;
    size_t mark = kan_mark();
    KanValue *number = kan_small(0);
    for (size_t i = 0; number != NULL && i < tuples.k; i++) {
        KanValue *digit =
            tuple->items[i] != NULL ? kan_search_list(tuples.set, tuple->items[i], 0) : KAN_FAIL_VALUE;
        if (digit == KAN_FAIL_VALUE)
            return digit;
        number =
            kan_unwind(mark, kan_sum(kan_product(number, tuples.base), kan_difference(digit, kan_small(1))));
    }
    return kan_sum(number, kan_small(1));
}

static KanValue *print_tuples(const KanCall *call) {
    Tuples tuples;
    const char *set = read_tuples(call->argv[0], &tuples) ? kan_string_text(kan_to_string(tuples.set)) : NULL;
    if (set == NULL)
        return NULL;
    return kan_done(
        kan_print_to(kan_output(), kan_string_printf("EnumeratorOfTuples( %s, %zu )", set, tuples.k)));
}

KanValue *kan_enumerator_of_tuples(KanAny set, size_t k) {
    KanValue *elements = kan_immutable(kan_sorted_set(set));
    if (elements == NULL || !kan_check_list_length(k))
        return NULL;
    if (k == 0 || kan_builtin_length(elements) == 0)
        return kan_make_immutable(k == 0 ? KAN_LIST(kan_list()) : kan_list());
    KanRecord *record = kan_record_set(kan_record(), "set", elements);
    record = kan_record_set(record, "k", kan_int_from_size(k));
    record = kan_set_function(record, "ElementNumber", tuple_at, 2);
    record = kan_set_function(record, "NumberElement", tuple_position, 2);
    record = kan_set_function(record, "Length", count_tuples, 1);
    record = kan_set_function(record, "PrintObj", print_tuples, 1);
    KanValue *tuples = kan_enumerator_by_functions(kan_collections_family(kan_family_of(elements)), record);
    return kan_set_attribute(tuples, kan_core.operations[KAN_CORE_IS_SET], KAN_TRUE_VALUE) ? tuples : NULL;
}

bool kan_install_enumerators(void) {
    static const KanDefaultMethod methods[] = {
        {KAN_CORE_LENGTH, {&state.by_functions}, length},
        {KAN_CORE_ELEMENT, {&state.by_functions, KAN_IS(PosInt)}, element},
        {KAN_CORE_IS_BOUND, {&state.by_functions, KAN_IS(PosInt)}, is_bound},
        {KAN_CORE_POSITION, {&state.by_functions, KAN_IS(Object), KAN_IS(Int)}, position},
        {KAN_CORE_IN, {KAN_IS(Object), &state.by_functions}, contains},
        {KAN_CORE_AS_LIST, {&state.by_functions}, as_list},
        {KAN_CORE_VIEW, {&state.by_functions}, view},
        {KAN_CORE_PRINT, {&state.by_functions}, print},
    };
    KanFilter *super = kan_filter_and(kan_filters.IsDenseList, kan_filters.IsAttributeStoringRep);
    state.by_functions = kan_define_category("IsEnumeratorByFunctions", super);
    state.underlying_collection = kan_retain(kan_new_attribute("UnderlyingCollection", kan_filters.IsObject));
    return state.by_functions != NULL && kan_define("UnderlyingCollection", state.underlying_collection) &&
           kan_install_defaults(methods, G_N_ELEMENTS(methods));
}
