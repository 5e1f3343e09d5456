/* The operations behind the operators, lists, collections and printing, for which plugins and scripts install
 * methods. Built-in values mostly take a shorter way, but have methods too. */
#ifndef KAN_CORE_OPERATIONS_OPERATIONS_H
#define KAN_CORE_OPERATIONS_OPERATIONS_H

#include "core/collections/record.h"
#include "core/numbers/number.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"
#include "core/operations/protocol.h"

G_BEGIN_DECLS

// clang-format off
#define KAN_CORE_OPERATIONS(OPERATION, ATTRIBUTE, PROPERTY) \
    OPERATION(SUM, "+") \
    OPERATION(DIFFERENCE, "-") \
    OPERATION(PRODUCT, "*") \
    OPERATION(QUOTIENT, "/") \
    OPERATION(POWER, "^") \
    OPERATION(MOD, "mod") \
    OPERATION(EQUAL, "=") \
    OPERATION(LESS, "<") \
    OPERATION(IN, "in") \
    OPERATION(NEGATIVE, "AdditiveInverse") \
    OPERATION(INVERSE, "Inverse") \
    OPERATION(LEFT_QUOTIENT, "LeftQuotient") \
    OPERATION(COMM, "Comm") \
    ATTRIBUTE(ZERO, "Zero") \
    ATTRIBUTE(ONE, "One") \
    PROPERTY(IS_ZERO, "IsZero") \
    PROPERTY(IS_ONE, "IsOne") \
    ATTRIBUTE(ORDER, "Order") \
    ATTRIBUTE(CHARACTERISTIC, "Characteristic") \
    ATTRIBUTE(DEPTH_A, "NestingDepthA") \
    ATTRIBUTE(DEPTH_M, "NestingDepthM") \
    ATTRIBUTE(LENGTH, "Length") \
    OPERATION(ELEMENT, "[]") \
    OPERATION(ASSIGN, "[]:=") \
    OPERATION(IS_BOUND, "IsBound[]") \
    OPERATION(UNBIND, "Unbind[]") \
    OPERATION(SUBLIST, "{}") \
    OPERATION(ASSIGN_SUBLIST, "{}:=") \
    OPERATION(MATRIX_ELEMENT, "[,]") \
    OPERATION(ASSIGN_MATRIX, "[,]:=") \
    OPERATION(DOT, ".") \
    OPERATION(ASSIGN_DOT, ".:=") \
    OPERATION(IS_BOUND_DOT, "IsBound.") \
    OPERATION(UNBIND_DOT, "Unbind.") \
    OPERATION(ADD, "Add") \
    OPERATION(APPEND, "Append") \
    OPERATION(REMOVE, "Remove") \
    OPERATION(POSITION, "Position") \
    ATTRIBUTE(SIZE, "Size") \
    ATTRIBUTE(AS_LIST, "AsList") \
    ATTRIBUTE(AS_SET, "AsSSortedList") \
    ATTRIBUTE(REPRESENTATIVE, "Representative") \
    ATTRIBUTE(ENUMERATOR, "Enumerator") \
    PROPERTY(IS_TRIVIAL, "IsTrivial") \
    OPERATION(IS_SUBSET, "IsSubset") \
    OPERATION(INTERSECTION, "Intersection2") \
    OPERATION(UNION, "Union2") \
    OPERATION(RANDOM, "Random") \
    OPERATION(ITERATOR, "Iterator") \
    OPERATION(IS_DONE, "IsDoneIterator") \
    OPERATION(NEXT, "NextIterator") \
    OPERATION(SHALLOW_COPY, "ShallowCopy") \
    OPERATION(POST_FREEZE, "PostMakeImmutable") \
    ATTRIBUTE(NAME, "Name") \
    OPERATION(PRINT, "PrintObj") \
    OPERATION(PRINT_TO, "PrintObjTo") \
    OPERATION(STRING, "String") \
    OPERATION(VIEW, "ViewObj") \
    OPERATION(VIEW_TO, "ViewObjTo") \
    OPERATION(VIEW_STRING, "ViewString") \
    OPERATION(DISPLAY, "Display") \
    OPERATION(DISPLAY_TO, "DisplayObjTo") \
    OPERATION(DISPLAY_STRING, "DisplayString")

#define KAN_CORE_CONSTANT(id, name) KAN_CORE_##id,
typedef enum {
    KAN_CORE_OPERATIONS(KAN_CORE_CONSTANT, KAN_CORE_CONSTANT, KAN_CORE_CONSTANT)
    KAN_CORE_IS_EMPTY, /* the object system makes these */
    KAN_CORE_IS_FINITE,
    KAN_CORE_IS_SET,
    KAN_CORE_IS_SORTED,
    KAN_CORE_IS_DUPLICATE_FREE,
    KAN_CORE_COUNT
} KanCoreOperation;
// clang-format on

typedef struct {
    KanOperation *operations[KAN_CORE_COUNT];
    KanFilter *IsNumber;
    KanFilter *IsBuiltinList;
    KanFilter *CanEasilyComputeLength;
} KanCore;
extern __attribute__((visibility("hidden"))) KanCore kan_core;

/* As in KAN_CORE_CALL(SIZE, group). */
#define KAN_CORE_CALL(id, ...) kan_dispatch(kan_core.operations[KAN_CORE_##id], KAN_ARGS(__VA_ARGS__))

/* Numbers, constants, characters, records and built-in lists. */
static inline bool kan_is_builtin(const KanValue *value) {
    return !kan_on_heap(value) || kan_is_builtin_list(value) || kan_is_record(value) || kan_is_number(value);
}

/* A method that every method of a script or a plugin outranks. It takes an argument for each filter. */
typedef struct {
    KanCoreOperation operation;
    KanFilter *const *filters[4];
    KanCFunction function;
} KanDefaultMethod;
#define KAN_IS(name) (&kan_filters.Is##name)

/* Each defines NAME_method, which passes the arguments of a call to the function NAME. */
#define KAN_UNARY_METHOD(name)                                                                               \
    static KanValue *name##_method(const KanCall *call) {                                                    \
        return name(call->argv[0]);                                                                          \
    }
#define KAN_BINARY_METHOD(name)                                                                              \
    static KanValue *name##_method(const KanCall *call) {                                                    \
        return name(call->argv[0], call->argv[1]);                                                           \
    }

enum { KAN_DEFAULT_RANK = -2000 };
bool kan_install_defaults(const KanDefaultMethod *table, size_t count);
/* The same with another rank. */
bool kan_install_ranked(const KanDefaultMethod *table, size_t count, int rank);

/* A new category with a script name, kept for ever. */
KanFilter *kan_define_category(const char *name, KanFilter *super);

/* Makes the operations and installs their methods, by the functions below. The object system runs already. */
bool kan_values_init(void);
bool kan_install_arithmetic(void);
bool kan_install_comparisons(void);
bool kan_install_list_methods(void);
bool kan_install_collection_methods(void);
bool kan_install_iterators(void);
bool kan_install_enumerators(void);
bool kan_install_domains(void);
bool kan_install_streams(void);
bool kan_install_printing(void);

G_END_DECLS

#endif
