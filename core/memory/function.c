/* C functions as values, and the call of any function. */
#include "core/memory/function.h"
#include "core/memory/errors.h"

#include <string.h>

bool kan_check_arity(const char *name, size_t min_args, size_t max_args, size_t argc) {
    if (min_args <= argc && argc <= max_args)
        return true;
    const char *count = min_args == max_args       ? kan_scoped_printf("%zu", min_args)
                        : max_args == KAN_VARIADIC ? kan_scoped_printf("at least %zu", min_args)
                                                   : kan_scoped_printf("%zu to %zu", min_args, max_args);
    bool single = min_args == 1 && (max_args == 1 || max_args == KAN_VARIADIC);
    kan_set_error(KAN_ERROR_ARGUMENT, "%s takes %s argument%s, but got %zu", name, count, single ? "" : "s",
                  argc);
    return false;
}

void kan_blame_function(const char *name) {
    if (kan_last_error() == NULL)
        kan_set_error(KAN_ERROR_RESULT, "%s returned NULL without recording an error", name);
    else if (g_str_has_prefix(kan_last_error()->message, "expected "))
        kan_prefix_error("%s: ", name);
}

static KanValue *call_closure(KanValue *function, size_t argc, KanValue *const *argv) {
    const KanCClosure *closure = (const KanCClosure *)function;
    if (!kan_check_arity(closure->name, closure->min_args, closure->max_args, argc))
        return NULL;
    KanValue *result = closure->function(&(KanCall){argc, argv, closure->data});
    if (G_UNLIKELY(result == NULL))
        kan_blame_function(closure->name);
    return result;
}

static void clear_closure(KanValue *value) {
    kan_unref(((KanCClosure *)value)->data);
}

static void traverse_closure(const KanValue *value, KanVisitor *visitor) {
    kan_visit(visitor, ((const KanCClosure *)value)->data);
}

const KanClass kan_c_closure_class = {
    .name = "a function", .clear = clear_closure, .traverse = traverse_closure, .call = call_closure};

KanValue *kan_function(const char *name, KanCFunction function, size_t min_args, size_t max_args,
                       KanAny data) {
    if (KAN_MISSING(name) || KAN_MISSING(function))
        return NULL;
    size_t name_size = strlen(name) + 1;
    KanCClosure *closure =
        (KanCClosure *)kan_allocate(&kan_c_closure_class, NULL, sizeof *closure + name_size);
    if (closure == NULL)
        return NULL;
    closure->function = function;
    closure->data = kan_ref(data.value);
    closure->min_args = min_args;
    closure->max_args = max_args;
    memcpy(closure->name, name, name_size);
    return &closure->header;
}

bool kan_is_function(KanAny value) {
    return kan_on_heap(value.value) && value.value->cls->call != NULL;
}

KanFunctionHooks kan_function_hooks;

const KanFunctionInfo *kan_script_function_info(KanAny function) {
    return kan_function_hooks.info != NULL ? kan_function_hooks.info(function.value) : NULL;
}

KanValue *kan_call_object(KanValue *object, size_t argc, KanValue *const *argv) {
    if (!kan_may_be_called(object) || kan_function_hooks.call_object == NULL)
        return KAN_TRY_NEXT_VALUE;
    return kan_may_go_on() ? kan_function_hooks.call_object(object, argc, argv) : NULL;
}

KanValue *kan_call(KanAny function, size_t argc, KanValue *const *argv) {
    for (size_t i = 0; i < argc; i++)
        if (KAN_MISSING(argv[i]))
            return NULL;
    if (!kan_is_function(function)) {
        KanValue *result = kan_call_object(function.value, argc, argv);
        if (result != KAN_TRY_NEXT_VALUE)
            return result;
        kan_expected("a function", function);
        return NULL;
    }
    return kan_may_go_on() ? function.value->cls->call(function.value, argc, argv) : NULL;
}
