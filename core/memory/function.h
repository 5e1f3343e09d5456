/* C functions as values. */
#ifndef KAN_CORE_MEMORY_FUNCTION_H
#define KAN_CORE_MEMORY_FUNCTION_H

#include "core/memory/heap.h"

G_BEGIN_DECLS

/* Laid open so that method selection can call `function` directly, once it has checked the arity. */
typedef struct {
    KanValue header;
    KanCFunction function;
    KanValue *data;
    size_t min_args;
    size_t max_args;
    char name[];
} KanCClosure;

extern const KanClass kan_c_closure_class;

typedef struct {
    const char *name; /* of the variable that it was first assigned to, or "unknown" */
    size_t min_args;
    size_t max_args;               /* KAN_VARIADIC if the last parameter takes the remaining arguments */
    const char *const *parameters; /* min_args names, and one more if it is variadic */
    const char *origin;
    unsigned line;
    const char *source; /* its text as written: source_length bytes, with no NUL after them */
    size_t source_length;
} KanFunctionInfo;

/* Owned by the function. NULL, without an error, for anything but a script function. */
const KanFunctionInfo *kan_script_function_info(KanAny function);

/* Functions, and objects, which may have a method for CallFuncList. */
static inline bool kan_may_be_called(const KanValue *value) {
    return kan_on_heap(value) && (value->cls->call != NULL || value->type != NULL);
}
/* Calls what is no function. Gives kan_try_next_method() if it has no method for that. */
KanValue *kan_call_object(KanValue *object, size_t argc, KanValue *const *argv);

/* What the interpreter, which lies above this folder, supplies for the two. */
typedef struct {
    const KanFunctionInfo *(*info)(KanValue *function);
    KanValue *(*call_object)(KanValue *object, size_t argc, KanValue *const *argv);
} KanFunctionHooks;
extern KanFunctionHooks kan_function_hooks;

/* For a function that returned NULL: sees that there is an error, and that a bare "expected ..." says who
 * did. */
void kan_blame_function(const char *name);
/* Fails with "NAME takes 2 arguments, but got 3" unless argc is in range. */
bool kan_check_arity(const char *name, size_t min_args, size_t max_args, size_t argc);

G_END_DECLS

#endif
