/* What freyd.theory cannot say: the invariants of a module that a matrix presents. */
#include "categories/freyd/theories.h"

static KanValue *invariant_factors(const KanCall *call) {
    KanValue *matrix = kan_datum(kan_datum(call->argv[0]));
    if (matrix != NULL && !kan_has_filter(matrix, kan_filter_named("IsHomalgMatrix")))
        return kan_error(
            KAN_ERROR_ARGUMENT,
            "InvariantFactors needs an object of FreydCategory( CategoryOfRows( R ) ), not of %s",
            kan_category_name(kan_category_of(call->argv[0])));
    KanList *divisors = kan_as_list(kan_call(kan_global("ElementaryDivisors"), KAN_ARGS(matrix)));
    int64_t count = 0;
    if (divisors == NULL || !kan_to_int64(kan_call(kan_global("NrColumns"), KAN_ARGS(matrix)), &count))
        return NULL;
    KanList *factors = kan_list();
    KAN_FOREACH (KanValue, divisor, divisors)
        if (kan_equal(divisor, kan_int(1)) == KAN_FALSE)
            factors = kan_list_add(factors, divisor);
    for (size_t i = kan_list_length(divisors); factors != NULL && i < (size_t)count; i++)
        factors = kan_list_add(factors, kan_int(0));
    return kan_value(factors);
}

static bool set_up(void) {
    static const KanName names[] = {
        {KAN_NAME_METHOD, "InvariantFactors", .filters = "IsFreydCategoryObject",
         .function = invariant_factors},
    };
    return freyd_add_theories() && kan_define_names(names, G_N_ELEMENTS(names));
}

KAN_PLUGIN(set_up, FREYD_NAMES "InvariantFactors");
