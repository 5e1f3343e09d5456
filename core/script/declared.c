/* A function that is declared in one place and installed in another. */
#include "core/script/machine.h"

static KanValue *call_declared(KanValue *value, size_t argc, KanValue *const *argv) {
    const KanDeclaredFunction *declared = (const KanDeclaredFunction *)value;
    if (declared->function == NULL)
        return kan_error(KAN_ERROR_FAILED,
                         "%s is declared, but InstallGlobalFunction has not been called for it",
                         declared->global->name);
    return kan_call(declared->function, argc, argv);
}

static void clear_declared(KanValue *value) {
    kan_unref(((KanDeclaredFunction *)value)->function);
}

static void traverse_declared(const KanValue *value, KanVisitor *visitor) {
    kan_visit(visitor, ((const KanDeclaredFunction *)value)->function);
}

const KanClass kan_declared_function_class = {
    .name = "a function", .clear = clear_declared, .traverse = traverse_declared, .call = call_declared};

const char *kan_declared_name(const KanValue *value) {
    return kan_is_a(value, &kan_declared_function_class) ? ((const KanDeclaredFunction *)value)->global->name
                                                         : NULL;
}

KanValue *kan_installed_function(KanValue *value) {
    return kan_is_a(value, &kan_declared_function_class) ? ((const KanDeclaredFunction *)value)->function
                                                         : value;
}
