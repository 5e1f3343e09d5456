/* Values, their lifetime, errors and functions.
 *
 * Two rules hold for every function of Kan, unless its comment says otherwise.
 *   Ownership: arguments are borrowed. A result stays valid until the current scope closes, and is never
 *     freed by the caller. kan_retain keeps it longer.
 *   Failure: the function records an error (kan_last_error) and returns NULL, false or KAN_FAILED. Given
 *     NULL, it fails at once and keeps the earlier error, so nested calls need one check.
 * One thread uses Kan at a time. */
#ifndef KAN_VALUE_H
#define KAN_VALUE_H

#include <glib.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define KAN_API __attribute__((visibility("default")))

/* Handles. Each is a value, and each is a type of its own, so that swapping two is a compile error. */
typedef struct KanValue KanValue;
// clang-format off
#define KAN_HANDLES(X) \
    X(KanList) X(KanRecord) X(KanStream) X(KanFilter) X(KanFamily) X(KanType) X(KanOperation) \
    X(KanCategory) X(KanObject) X(KanMorphism) X(KanTwoCell)
// clang-format on
#define KAN_DECLARE_HANDLE(Handle) typedef struct Handle Handle;
KAN_HANDLES(KAN_DECLARE_HANDLE)

/* A parameter of type KanAny takes any handle, and no other pointer. */
#ifdef __cplusplus
#define KAN_ANY_FROM(Handle)                                                                                 \
    KanAny(Handle *handle) : value(reinterpret_cast<KanValue *>(handle)) {}
struct KanAny {
    KanValue *value;
    KanAny(KanValue *any) : value(any) {}
    KanAny(decltype(nullptr)) : value(nullptr) {}
    KAN_HANDLES(KAN_ANY_FROM)
};
#else
#define KAN_ANY_FROM(Handle) Handle *as_##Handle;
typedef union __attribute__((transparent_union)) {
    KanValue *value;
    KAN_HANDLES(KAN_ANY_FROM)
} KanAny;
#endif

/* Any handle as a plain value. The kan_as_... functions go back, with a check. */
static inline KanValue *kan_value(KanAny any) {
    return any.value;
}

G_BEGIN_DECLS

/* The answer of a predicate. Compare it with a constant: KAN_FAILED is not zero. */
typedef enum { KAN_FAILED = -1, KAN_FALSE = 0, KAN_TRUE = 1 } KanTruth;

/* Starts Kan; later calls do nothing. A program calls it first, a plugin need not. */
KAN_API bool kan_init(void);

/* ---- Errors ---- */

#define KAN_ERROR (kan_error_quark())
typedef enum {
    KAN_ERROR_FAILED,         /* none of the below, such as Error( ) in a script */
    KAN_ERROR_ARGUMENT,       /* an argument of the wrong kind, or arguments that do not fit together */
    KAN_ERROR_NO_METHOD,      /* no method applies */
    KAN_ERROR_NOT_COMPUTABLE, /* the category cannot compute the operation */
    KAN_ERROR_RESULT,         /* a function returned what it must not */
    KAN_ERROR_CONTRADICTION,  /* a fact contradicts a known one */
    KAN_ERROR_SYNTAX,         /* a malformed script, formula, theorem or data file */
    KAN_ERROR_FILE,           /* a file cannot be read or written */
    KAN_ERROR_PLUGIN,         /* a plugin cannot be loaded */
    KAN_ERROR_LIMIT,          /* a limit of size, depth or memory */
    KAN_ERROR_INTERRUPTED,    /* kan_interrupt was called */
} KanErrorCode;

/* The domain of Kan's errors. */
KAN_API GQuark kan_error_quark(void);
/* Records an error, in place of any earlier one. */
KAN_API void kan_set_error(KanErrorCode code, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The same as an expression that is NULL: return kan_error(KAN_ERROR_ARGUMENT, "..."); */
#ifdef __cplusplus
#define kan_error(...) (kan_set_error(__VA_ARGS__), nullptr)
#else
#define kan_error(...) (kan_set_error(__VA_ARGS__), NULL)
#endif
/* Puts context before the message of the recorded error, if there is one. */
KAN_API void kan_prefix_error(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* The recorded error, or NULL. Kan owns it; it lasts until the next is recorded or it is cleared. */
KAN_API const GError *kan_last_error(void);
/* Forgets the recorded error. Call it once a failure is dealt with. */
KAN_API void kan_clear_error(void);

/* Fails with KAN_ERROR_LIMIT, naming `what` ("the size of a set"), if wanted is above limit. */
KAN_API bool kan_check_limit(const char *what, uint64_t wanted, uint64_t limit);
/* Fails with KAN_ERROR_LIMIT unless the process could allocate that much now. Ask before a large call of
 * GMP or FLINT, which abort when memory runs out. */
KAN_API bool kan_check_memory(uint64_t bytes);
/* Asks the running computation to stop. Safe in a signal handler. */
KAN_API void kan_interrupt(void);
/* Fails if the computation was interrupted or the stack is nearly used up. Call it in long loops and in
 * recursions. */
KAN_API bool kan_check_progress(void);

/* ---- Lifetime ---- */

typedef struct {
    size_t mark;
} KanScope;

/* Opens a scope. Kan opens one round each operation and method; a long loop in C should open its own. */
KAN_API KanScope kan_scope_open(void);
/* Lets go of all that was made since the scope opened, except result (may be NULL), which moves to the
 * enclosing scope and is returned. Finalisers and the cycle collector may run here. */
KAN_API KanValue *kan_scope_close(KanScope scope, KanAny result);
/* Keeps a value alive until kan_release, and returns it. Both ignore NULL. */
KAN_API KanValue *kan_retain_value(KanAny value);
#define kan_retain(value) ((__typeof__(value))kan_retain_value(value))
KAN_API void kan_release(KanAny value);
/* Reclaims unreachable cycles now. Kan does this by itself as they pile up. */
KAN_API void kan_collect(void);

/* A pointer that does not keep its target alive. */
KAN_API KanValue *kan_weak(KanAny target);
/* The target, or NULL without an error once it is gone. */
KAN_API KanValue *kan_weak_target(KanValue *weak);
/* Has function called once, with the value, after the value becomes unreachable. An owner is finalised
 * before what it owns. Replaces an earlier finaliser. Fails for values that never die, such as 7. */
KAN_API bool kan_set_finaliser(KanAny value, KanValue *function);

/* ---- Constants: they never die, and may be compared with == ---- */

KAN_API KanValue *kan_bool(bool truth);
/* GAP's `fail`: an ordinary value, not an error. */
KAN_API KanValue *kan_fail(void);
KAN_API KanValue *kan_infinity(void);
/* What a function without a result returns. */
KAN_API KanValue *kan_nothing(void);
/* What a method returns to pass the call to the next applicable one. */
KAN_API KanValue *kan_try_next_method(void);
/* true or false for a predicate's answer, NULL for KAN_FAILED. */
KAN_API KanValue *kan_from_truth(KanTruth truth);
/* The reverse. Fails for any value but true and false. */
KAN_API KanTruth kan_to_truth(KanValue *value);

/* ---- Functions ---- */

typedef struct {
    size_t argc;
    KanValue *const *argv;
    KanValue *data; /* what the function was made with */
} KanCall;
typedef KanValue *(*KanCFunction)(const KanCall *call);

#define KAN_VARIADIC SIZE_MAX
/* A C function as a value. It is called with min_args to max_args arguments, none NULL. data may be NULL. */
KAN_API KanValue *kan_function(const char *name, KanCFunction function, size_t min_args, size_t max_args,
                               KanAny data);
/* Whether the value can be called: C and script functions, operations and filters can. */
KAN_API bool kan_is_function(KanAny value);
KAN_API KanValue *kan_call(KanAny function, size_t argc, KanValue *const *argv);

/* Spreads one to eight handles into the arguments `argc, argv`: kan_call(f, KAN_ARGS(a, b)). */
#define KAN_ARGS(...) KAN_COUNT_(__VA_ARGS__), KAN_ARRAY_(KAN_MAP_(KAN_COUNT_(__VA_ARGS__), __VA_ARGS__))

/* ---- Native values: a plugin's own C data as a value ---- */

typedef struct KanVisitor KanVisitor;
/* Reports a value that native data retains. Ignores NULL. */
KAN_API void kan_visit(KanVisitor *visitor, KanAny child);

typedef struct {
    const char *name; /* for messages: "a matrix" */
    /* Frees what the data owns. It must not read the values that it releases. May be NULL. */
    void (*clear)(void *data);
    /* Calls kan_visit on each value that the data retains. NULL if there are none. */
    void (*traverse)(const void *data, KanVisitor *visitor);
} KanNativeClass;

/* A value with `size` zeroed bytes of data. With a type (else NULL), methods can be installed for it.
 * Immediate methods wait until it gains a filter, since its data are not filled in yet. */
KAN_API KanValue *kan_native(const KanNativeClass *native_class, KanType *type, size_t size);
KAN_API bool kan_is_native(KanAny value, const KanNativeClass *native_class);
/* The data, which the value owns. Fails for a value of another class. */
KAN_API void *kan_native_data(KanAny value, const KanNativeClass *native_class);
/* Tells the collector of a large allocation that a value owns, so that dead cycles do not pile up. */
KAN_API void kan_note_allocation(size_t bytes);

/* ---- Random numbers: one stream, the same in every run unless seeded otherwise ---- */

KAN_API void kan_random_seed(uint64_t seed);
/* Uniform in 0 .. bound - 1; 0 if bound is 0. */
KAN_API uint64_t kan_random_below(uint64_t bound);

G_END_DECLS

/* The machinery of KAN_ARGS. */
#ifdef __cplusplus
#include <initializer_list>
#define KAN_ARRAY_(...) (std::initializer_list<KanValue *>{__VA_ARGS__}.begin())
#else
#define KAN_ARRAY_(...) ((KanValue *const[]){__VA_ARGS__})
#endif
#define KAN_COUNT_(...) KAN_NINTH_(__VA_ARGS__, 8, 7, 6, 5, 4, 3, 2, 1, 0)
#define KAN_NINTH_(a, b, c, d, e, f, g, h, n, ...) n
#define KAN_MAP_(n, ...) G_PASTE(KAN_MAP_, n)(__VA_ARGS__)
#define KAN_MAP_1(a) kan_value(a)
#define KAN_MAP_2(a, ...) kan_value(a), KAN_MAP_1(__VA_ARGS__)
#define KAN_MAP_3(a, ...) kan_value(a), KAN_MAP_2(__VA_ARGS__)
#define KAN_MAP_4(a, ...) kan_value(a), KAN_MAP_3(__VA_ARGS__)
#define KAN_MAP_5(a, ...) kan_value(a), KAN_MAP_4(__VA_ARGS__)
#define KAN_MAP_6(a, ...) kan_value(a), KAN_MAP_5(__VA_ARGS__)
#define KAN_MAP_7(a, ...) kan_value(a), KAN_MAP_6(__VA_ARGS__)
#define KAN_MAP_8(a, ...) kan_value(a), KAN_MAP_7(__VA_ARGS__)

#endif
