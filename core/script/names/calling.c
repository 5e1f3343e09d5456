/* CallFuncList, whose methods make an object callable, and its relatives. */
#include "core/script/names/language.h"

#include "core/memory/function.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"
#include "core/operations/protocol.h"

static KanOperation *call_operation;

/* A copy, since the callee may change the list. */
static KanList *arguments_of(KanValue *list) {
    const KanList *entries = kan_as_list(list);
    for (size_t i = 0; entries != NULL && i < entries->length; i++)
        if (entries->items[i] == NULL)
            return kan_error(KAN_ERROR_ARGUMENT, "the list of arguments has a hole at position %zu", i + 1);
    return entries == NULL ? NULL : kan_list_copy(entries);
}

static KanValue *call_with_list(KanValue *function, KanValue *list) {
    const KanList *arguments = arguments_of(list);
    return arguments == NULL ? NULL : kan_call(function, arguments->length, arguments->items);
}

static KanValue *call_object(KanValue *object, size_t argc, KanValue *const *argv) {
    KanList *arguments = argc == 0 ? kan_list() : kan_list_of(argc, argv);
    return arguments == NULL ? NULL : kan_try_methods(call_operation, KAN_ARGS(object, arguments));
}

static KanValue *call_with_object_first(const KanCall *call) {
    KanList *arguments = arguments_of(call->argv[1]);
    KanList *all = arguments == NULL ? NULL : KAN_LIST(call->argv[0]);
    for (size_t i = 0; all != NULL && i < arguments->length; i++)
        all = kan_list_add(all, arguments->items[i]);
    return all == NULL ? NULL : kan_call(call->data, all->length, all->items);
}

bool kan_make_callable(KanFilter *filter, KanValue *function) {
    if (!kan_is_function(function)) {
        kan_expected("a function", function);
        return false;
    }
    KanMethod method = {.info = "for a callable object", .filters = KAN_LIST(filter, kan_filters.IsList)};
    method.function = kan_function("CallFuncList", call_with_object_first, 2, 2, function);
    return method.filters != NULL && kan_install_method(call_operation, &method);
}

/* CallFuncList itself is no operation, which would swallow a TryNextMethod that it has to pass on. */
KanOperation *kan_operation_behind(KanValue *value) {
    return value == kan_global_if_bound("CallFuncList") ? call_operation : kan_as_operation(value);
}

static KanValue *call_wrapped(KanValue *function, KanValue *list) {
    KanValue *result = call_with_list(function, list);
    return kan_value(result == KAN_NOTHING_VALUE ? kan_list() : KAN_LIST(result));
}

/* Ctrl-C and QUIT are not caught, or a loop round this could never be stopped. */
static KanValue *call_with_catch(KanValue *function, KanValue *list) {
    if (!kan_may_be_called(function) || !kan_is_list(list))
        return call_with_list(function, list);
    KanValue *result = call_with_list(function, list);
    if (result != NULL)
        return kan_value(result == KAN_NOTHING_VALUE ? KAN_LIST(KAN_TRUE_VALUE)
                                                     : KAN_LIST(KAN_TRUE_VALUE, result));
    if (kan_last_error() == NULL || kan_last_error()->code == KAN_ERROR_INTERRUPTED)
        return NULL;
    g_autoptr(GError) error = kan_take_error();
    return kan_value(KAN_LIST(KAN_FALSE_VALUE, kan_string(error->message)));
}

bool kan_define_calling_names(void) {
    static const KanBuiltin functions[] = {
        {"CallFuncList", .binary = call_with_list},
        {"CallFuncListWrap", .binary = call_wrapped},
        {"CALL_WITH_CATCH", .binary = call_with_catch},
    };
    call_operation = kan_retain(kan_new_operation("CallFuncList", NULL));
    kan_note_global(kan_value(call_operation));
    kan_function_hooks = (KanFunctionHooks){kan_info_of_function, call_object};
    return kan_define_functions(functions, G_N_ELEMENTS(functions));
}
