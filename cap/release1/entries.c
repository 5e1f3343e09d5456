/* The symbols through which the binaries of release 1 pass structs, at the sizes that these had then. In the
 * headers, the same names are now inline functions that pass the size. */
#include <kan/kan.h>

#define SIZE_UP_TO(Type, last) (offsetof(Type, last) + sizeof(((Type *)NULL)->last))
/* With the padding at its end, as in an array. */
#define SIZE_THEN(Type, last)                                                                                \
    ((SIZE_UP_TO(Type, last) + sizeof(void *) - 1) / sizeof(void *) * sizeof(void *))

#define ENTRY(Result, symbol, ...)                                                                           \
    KAN_API Result release1_##symbol(__VA_ARGS__) __asm__(#symbol);                                          \
    Result release1_##symbol(__VA_ARGS__)

ENTRY(bool, kan_install_method, KanOperation *operation, const KanMethod *method) {
    return kan_install_method_sized(operation, method, SIZE_THEN(KanMethod, function));
}

ENTRY(bool, kan_add_saving, const KanSaving *saving) {
    return kan_add_saving_sized(saving, SIZE_THEN(KanSaving, argc));
}

ENTRY(bool, kan_define_functions, const KanBuiltin *table, size_t count) {
    return kan_define_functions_sized(table, count, SIZE_THEN(KanBuiltin, binary));
}

ENTRY(bool, kan_add, KanCategory *cat, const KanOp *op, KanOpFunction function,
      const KanAddOptions *options) {
    return kan_add_sized(cat, op, function, options, SIZE_THEN(KanAddOptions, is_derivation));
}

ENTRY(bool, kan_add_function, KanCategory *cat, const KanOp *op, KanValue *function,
      const KanAddOptions *options) {
    return kan_add_function_sized(cat, op, function, options, SIZE_THEN(KanAddOptions, is_derivation));
}

ENTRY(const KanOp *, kan_declare_operation, const KanOpRecord *record) {
    return kan_declare_operation_sized(record, SIZE_THEN(KanOpRecord, no_install));
}

ENTRY(bool, kan_declare_operations, const KanOpRecord *records, size_t count) {
    return kan_declare_operations_sized(records, count, SIZE_THEN(KanOpRecord, no_install));
}

ENTRY(bool, kan_declare_category_property, const KanPropertyRecord *record) {
    return kan_declare_category_property_sized(record, SIZE_THEN(KanPropertyRecord, defining_operations));
}

ENTRY(bool, kan_add_derivation, const KanDerivationRecord *record, KanValue *function) {
    return kan_add_derivation_sized(record, function, SIZE_THEN(KanDerivationRecord, description));
}

ENTRY(bool, kan_wrap_category, KanCategory *cat, KanAny base, const KanWrapOptions *options) {
    return kan_wrap_category_sized(cat, base, options, SIZE_THEN(KanWrapOptions, unwrap_morphism));
}

ENTRY(bool, kan_cache_counts, KanCategory *cat, const char *operation, KanCacheCounts *counts) {
    return kan_cache_counts_sized(cat, operation, counts, SIZE_THEN(KanCacheCounts, entries));
}

#define ADDER(words, operation)                                                                              \
    ENTRY(bool, kan_add_##words##_with, KanCategory *cat, void (*function)(void),                            \
          const KanAddOptions *options) {                                                                    \
        return kan_add_typed_sized(cat, #operation, function, options,                                       \
                                   SIZE_THEN(KanAddOptions, is_derivation));                                 \
    }
#include "cap/release1/adders.inc"
