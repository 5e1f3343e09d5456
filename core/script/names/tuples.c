/* Cartesian products, combinations and arrangements, in lexicographic order. */
#include "core/script/names/values.h"

/* Refuses a result of `count` lists, each of this length, before any is made. */
static bool check_room(KanValue *count, size_t length) {
    enum { WORDS_OF_A_LIST = 10 };
    KanValue *words = kan_product(count, kan_int_from_size(length + WORDS_OF_A_LIST));
    uint64_t wanted = kan_is_small(words) ? (uint64_t)kan_small_of(words) : UINT64_MAX;
    return words != NULL && kan_check_limit("the size of a list of lists", wanted, KAN_LIST_LENGTH_LIMIT);
}

/* The factors are dense plain lists. The last one changes fastest. */
static KanValue *product_of(const KanList *factors) {
    KanValue *count = kan_small(1);
    for (size_t i = 0; i < factors->length; i++)
        count = kan_product(count, kan_length(factors->items[i]));
    KanList *result = check_room(count, factors->length) ? kan_list() : NULL;
    size_t mark = kan_mark();
    for (size_t number = 0; result != NULL && number < (size_t)kan_small_of(count); number++) {
        KanList *tuple = kan_may_go_on() ? kan_list_with_capacity(factors->length) : NULL;
        for (size_t i = factors->length, rest = number; i > 0; i--) {
            const KanList *factor = (const KanList *)factors->items[i - 1];
            tuple = kan_list_set(tuple, i, factor->items[rest % factor->length]);
            rest /= factor->length;
        }
        result = kan_list_add(result, tuple);
        kan_unwind(mark, (KanValue *)NULL);
    }
    return kan_value(result);
}

static KanValue *cartesian(const KanCall *call) {
    KanList *factors = kan_arguments_or_list(call);
    for (size_t i = 0; factors != NULL && i < factors->length; i++)
        factors = kan_list_set(factors, i + 1, kan_elements(factors->items[i]));
    return factors != NULL ? product_of(factors) : NULL;
}

static KanValue *tuples(KanValue *set, KanValue *length) {
    size_t k = 0;
    KanList *elements = kan_sorted_set(set);
    KanList *factors = elements != NULL && kan_to_size(length, "the length of a tuple", &k)
                           ? kan_list_with_capacity(k)
                           : NULL;
    for (size_t i = 0; factors != NULL && i < k; i++)
        kan_list_push(factors, elements);
    return factors != NULL ? product_of(factors) : NULL;
}

#define ANY_LENGTH SIZE_MAX

typedef struct {
    KanList *unused; /* the sorted elements; those that are chosen leave a hole */
    KanList *chosen;
    KanList *results;
    size_t length;
    bool ordered;
    size_t words; /* that the results take */
} Selection;

static bool emit(Selection *selection) {
    selection->words += selection->chosen->length;
    if (!check_room(kan_int_from_size(selection->results->length + 1),
                    selection->words / (selection->results->length + 1)))
        return false;
    size_t mark = kan_mark();
    bool added = kan_list_add(selection->results, kan_list_copy(selection->chosen)) != NULL;
    kan_unwind(mark, (KanValue *)NULL);
    return added;
}

/* Of equal elements only the first unused one is tried, so that no selection comes twice. */
static bool extend(Selection *selection, size_t from) {
    KanList *chosen = selection->chosen;
    size_t missing = selection->length == ANY_LENGTH ? 0 : selection->length - chosen->length;
    if (!kan_may_go_on() || (missing == 0 && !emit(selection)))
        return false;
    KanValue **unused = selection->unused->items;
    KanValue *previous = NULL;
    size_t end = selection->unused->length + 1 - (selection->ordered ? 1 : MAX(missing, 1));
    for (size_t i = from; chosen->length < selection->length && i < end; i++) {
        if (unused[i] == NULL)
            continue;
        KanTruth repeated = previous != NULL ? kan_equal(previous, unused[i]) : KAN_FALSE;
        if (repeated == KAN_TRUE)
            continue;
        previous = g_steal_pointer(&unused[i]);
        chosen->items[chosen->length++] = previous;
        bool done = repeated == KAN_FALSE && extend(selection, selection->ordered ? 0 : i + 1);
        unused[i] = chosen->items[--chosen->length];
        if (!done)
            return false;
    }
    return true;
}

/* The distinct elements alone give this many selections, which may be enough to refuse at once. */
static bool check_least_count(const Selection *selection) {
    enum { ENOUGH = 64 };
    KanList *distinct = kan_sorted_set(selection->unused);
    if (distinct == NULL)
        return false;
    size_t n = distinct->length;
    size_t k = selection->length != ANY_LENGTH ? MIN(selection->length, n) : n / 2;
    size_t factors = MIN(selection->ordered ? k : MIN(k, n - k), ENOUGH);
    KanValue *count = kan_small(1);
    for (size_t i = 0; i < factors; i++)
        count = kan_quotient(kan_product(count, kan_int_from_size(n - i)),
                             kan_int_from_size(selection->ordered ? 1 : i + 1));
    return check_room(count, k);
}

static KanValue *selections(KanValue *collection, KanValue *length, bool ordered) {
    Selection selection = {
        .unused = kan_sorted(collection), .results = kan_list(), .length = ANY_LENGTH, .ordered = ordered};
    if (selection.unused == NULL ||
        (length != NULL && !kan_to_size(length, "the number of elements", &selection.length)))
        return NULL;
    if (length != NULL && selection.length > selection.unused->length)
        return kan_value(selection.results);
    selection.chosen = kan_list_with_capacity(selection.unused->length);
    return selection.chosen != NULL && check_least_count(&selection) && extend(&selection, 0)
               ? kan_value(selection.results)
               : NULL;
}

static KanValue *combinations(const KanCall *call) {
    return selections(call->argv[0], kan_optional(call, 1), false);
}

static KanValue *arrangements(const KanCall *call) {
    return selections(call->argv[0], kan_optional(call, 1), true);
}

static KanValue *permutations(KanValue *collection) {
    KanValue *elements = kan_value(kan_elements(collection));
    return elements != NULL ? selections(elements, kan_length(elements), true) : NULL;
}

bool kan_define_tuple_names(void) {
    static const KanBuiltin names[] = {
        {"Cartesian", .call = cartesian, .max_args = KAN_VARIADIC},
        {"Tuples", .binary = tuples},
        {"Combinations", .call = combinations, .min_args = 1, .max_args = 2},
        {"Arrangements", .call = arrangements, .min_args = 1, .max_args = 2},
        {"PermutationsList", .unary = permutations},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
