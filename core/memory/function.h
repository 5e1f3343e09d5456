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

/* For a function that returned NULL: sees that there is an error, and that a bare "expected ..." says who
 * did. */
void kan_blame_function(const char *name);
/* Fails with "NAME takes 2 arguments, but got 3" unless argc is in range. */
bool kan_check_arity(const char *name, size_t min_args, size_t max_args, size_t argc);

G_END_DECLS

#endif
