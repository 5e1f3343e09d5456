/* Declares the core operations. */
#include "core/operations/operations.h"

#include <kan/script.h>

KanCore kan_core;

#define OPERATION(id, name) {name, KAN_OPERATION_PLAIN},
#define ATTRIBUTE(id, name) {name, KAN_OPERATION_ATTRIBUTE},
#define PROPERTY(id, name) {name, KAN_OPERATION_PROPERTY},
static const struct {
    const char *name;
    KanOperationKind kind;
} declarations[] = {KAN_CORE_OPERATIONS(OPERATION, ATTRIBUTE, PROPERTY)};

/* GAP has an operation for each mutability of a result. Here one serves, under all their names. */
static const struct {
    KanCoreOperation operation;
    const char *names[4];
} synonyms[] = {
    {KAN_CORE_NEGATIVE,
     {"AdditiveInverseOp", "AdditiveInverseMutable", "AdditiveInverseImmutable",
      "AdditiveInverseSameMutability"}},
    {KAN_CORE_INVERSE, {"InverseOp", "InverseMutable", "InverseImmutable", "InverseSameMutability"}},
    {KAN_CORE_ZERO, {"ZeroOp", "ZeroMutable", "ZeroImmutable", "ZeroSameMutability"}},
    {KAN_CORE_ONE, {"OneOp", "OneMutable", "OneImmutable", "OneSameMutability"}},
    {KAN_CORE_IS_SET, {"IsSet"}},
    {KAN_CORE_AS_SET, {"AsSet", "Elements"}},
    {KAN_CORE_IS_SUBSET, {"IsSubsetSet"}},
    {KAN_CORE_STRING, {"PrintString"}},
    {KAN_CORE_DISPLAY, {"DisplayObj"}},
};

/* No requirements are declared, so that InstallMethod takes any filters. */
static KanOperation *declare(const char *name, KanOperationKind kind) {
    if (kind == KAN_OPERATION_PLAIN)
        return kan_new_operation(name, NULL);
    if (kind == KAN_OPERATION_PROPERTY)
        return kan_new_property(name, kan_filters.IsObject);
    return kan_new_attribute(name, kan_filters.IsObject);
}

static bool declare_operations(void) {
    for (size_t i = 0; i < G_N_ELEMENTS(declarations); i++) {
        kan_core.operations[i] = kan_retain(declare(declarations[i].name, declarations[i].kind));
        if (!kan_define(declarations[i].name, kan_core.operations[i]))
            return false;
    }
    kan_core.operations[KAN_CORE_IS_EMPTY] = kan_filters.IsEmpty->attribute;
    kan_core.operations[KAN_CORE_IS_FINITE] = kan_filters.IsFinite->attribute;
    kan_core.operations[KAN_CORE_IS_SET] = kan_filters.IsSSortedList->attribute;
    kan_core.operations[KAN_CORE_IS_SORTED] = kan_filters.IsSortedList->attribute;
    kan_core.operations[KAN_CORE_IS_DUPLICATE_FREE] = kan_filters.IsDuplicateFree->attribute;
    for (size_t i = 0; i < G_N_ELEMENTS(synonyms); i++)
        for (size_t j = 0; j < G_N_ELEMENTS(synonyms[i].names) && synonyms[i].names[j] != NULL; j++)
            if (!kan_define(synonyms[i].names[j], kan_core.operations[synonyms[i].operation]))
                return false;
    return true;
}

static bool declare_filters(void) {
    KanFilter *easy = kan_retain(kan_new_filter("CanEasilyComputeLength", 1));
    kan_core.CanEasilyComputeLength = easy;
    kan_core.IsNumber = kan_retain(kan_filter_and(kan_filters.IsCyclotomic, kan_filters.IsInternalRep));
    kan_core.IsBuiltinList = kan_retain(kan_filter_and(kan_filters.IsList, kan_filters.IsInternalRep));
    KanFilter *knows_length =
        kan_filter_and(kan_filters.IsList, kan_tester(kan_core.operations[KAN_CORE_LENGTH]));
    return kan_define("CanEasilyComputeLength", easy) &&
           kan_install_true_method(easy, kan_core.IsBuiltinList) &&
           kan_install_true_method(easy, knows_length);
}

KanFilter *kan_define_category(const char *name, KanFilter *super) {
    KanFilter *category = kan_new_category_filter(name, super);
    return kan_define(name, category) ? kan_retain(category) : NULL;
}

bool kan_install_ranked(const KanDefaultMethod *table, size_t count, int rank) {
    for (const KanDefaultMethod *row = table; row < table + count; row++) {
        KanOperation *operation = kan_core.operations[row->operation];
        KanMethod method = {.info = "built in",
                            .filters = kan_list_with_capacity(G_N_ELEMENTS(row->filters)),
                            .rank = rank,
                            .other = true};
        size_t argc = 0;
        for (; argc < G_N_ELEMENTS(row->filters) && row->filters[argc] != NULL; argc++)
            kan_list_push(method.filters, *row->filters[argc]);
        method.function = kan_function(operation->name, row->function, argc, argc, (KanValue *)NULL);
        if (!kan_install_method(operation, &method))
            return false;
    }
    return true;
}

bool kan_install_defaults(const KanDefaultMethod *table, size_t count) {
    return kan_install_ranked(table, count, KAN_DEFAULT_RANK);
}

bool kan_values_init(void) {
    return declare_operations() && declare_filters() && kan_install_arithmetic() &&
           kan_install_comparisons() && kan_install_list_methods() && kan_install_collection_methods() &&
           kan_install_streams() && kan_install_printing() && kan_install_iterators() &&
           kan_install_enumerators() && kan_install_domains();
}
