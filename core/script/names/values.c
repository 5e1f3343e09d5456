/* Records, copying, iterators and enumerators; and what the other tables of names share. */
#include "core/script/names/values.h"

KanList *kan_arguments_or_list(const KanCall *call) {
    return call->argc == 1 ? kan_elements(call->argv[0]) : kan_list_of(call->argc, call->argv);
}

KanValue *kan_call_for_value(KanValue *function, size_t argc, KanValue *const *argv) {
    KanValue *result = kan_call(function, argc, argv);
    if (result == KAN_NOTHING_VALUE)
        return kan_error(KAN_ERROR_RESULT, "the function must return a value");
    return result;
}

KanValue *kan_reduce(KanList *elements, KanValue *(*combine)(KanValue *a, KanValue *b), KanValue *empty) {
    if (elements == NULL)
        return NULL;
    if (elements->length == 0)
        return empty != NULL ? empty : kan_error(KAN_ERROR_ARGUMENT, "the list must not be empty");
    size_t mark = kan_mark();
    KanValue *result = empty != NULL ? empty : kan_list_get(elements, 1);
    for (size_t i = empty == NULL; result != NULL && i < elements->length; i++)
        result = kan_may_go_on() ? kan_unwind(mark, combine(result, elements->items[i])) : NULL;
    return result;
}

static KanValue *record_names(KanValue *record) {
    return kan_value(kan_record_names(kan_as_record(record)));
}

static KanValue *structural_copy(KanValue *value) {
    return kan_structural_copy(value);
}

static KanValue *immutable(KanValue *value) {
    return kan_immutable(value);
}

static KanValue *make_immutable(KanValue *value) {
    return kan_make_immutable(value);
}

static KanValue *iterator_by_functions(KanValue *functions) {
    return kan_iterator_by_functions(kan_as_record(functions));
}

static KanValue *iterator_of_list(KanValue *list) {
    return kan_iterator(list);
}

static KanValue *enumerator_by_functions(KanValue *origin, KanValue *functions) {
    return kan_enumerator_by_functions(origin, kan_as_record(functions));
}

static KanValue *enumerator_of_tuples(KanValue *set, KanValue *length) {
    size_t k = 0;
    return kan_to_size(length, "the length of a tuple", &k) ? kan_enumerator_of_tuples(set, k) : NULL;
}

static KanValue *iterator_of_tuples(KanValue *set, KanValue *length) {
    return kan_iterator(enumerator_of_tuples(set, length));
}

static KanValue *set_random_seed(KanValue *seed) {
    int64_t n = 0;
    if (!kan_to_int64(seed, &n))
        return NULL;
    kan_random_seed((uint64_t)n);
    return KAN_NOTHING_VALUE;
}

bool kan_define_value_names(void) {
    static const KanBuiltin names[] = {
        {"RecNames", .unary = record_names},
        {"StructuralCopy", .unary = structural_copy},
        {"Immutable", .unary = immutable},
        {"MakeImmutable", .unary = make_immutable},
        {"IteratorByFunctions", .unary = iterator_by_functions},
        {"IteratorList", .unary = iterator_of_list},
        {"EnumeratorByFunctions", .binary = enumerator_by_functions},
        {"EnumeratorOfTuples", .binary = enumerator_of_tuples},
        {"IteratorOfTuples", .binary = iterator_of_tuples},
        {"SetRandomSeed", .unary = set_random_seed},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names)) && kan_define_number_names() &&
           kan_define_prime_names() && kan_define_fold_names() && kan_define_list_names() &&
           kan_define_set_names() && kan_define_tuple_names() && kan_define_string_names() &&
           kan_define_output_names() && kan_define_weak_list_names();
}
