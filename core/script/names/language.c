/* The script names that belong to the language itself: errors, calls, files and clocks. */
#include "core/script/names/language.h"
#include "core/text/replica.h"

#include "core/memory/function.h"
#include "core/numbers/number.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"
#include "core/operations/protocol.h"

#include <string.h>
#include <time.h>

static KanValue *raise_error(const KanCall *call) {
    KanValue *message = kan_string("");
    KanStream *stream = kan_stream_to_string(message);
    for (size_t i = 0; i < call->argc; i++)
        if (!kan_print_to(stream, call->argv[i]))
            return NULL;
    if (!kan_stream_close(stream))
        return NULL;
    g_autofree char *text = g_strchomp(g_strdup(kan_string_text(message)));
    return kan_error(KAN_ERROR_FAILED, "%s", *text != '\0' ? text : "Error( ) was called");
}

static KanValue *read_file(KanValue *path) {
    return kan_run_file(kan_string_text(path)) != NULL ? KAN_NOTHING_VALUE : NULL;
}

static KanValue *evaluate_string(KanValue *code) {
    return kan_run(kan_string_text(code), "<string>");
}

static KanValue *quit_with(const KanCall *call) {
    KanValue *status = call->argc == 0 ? KAN_TRUE_VALUE : call->argv[0];
    if (status == KAN_TRUE_VALUE || status == kan_small(0))
        return kan_quit_all();
    return kan_error(KAN_ERROR_INTERRUPTED, "the script quit with %s", kan_describe(status));
}

static KanValue *assertion_level(const KanCall *call G_GNUC_UNUSED) {
    return kan_int_from_size(kan_assertion_level);
}

static KanValue *set_assertion_level(KanValue *level) {
    return kan_to_size(level, "the level of assertions", &kan_assertion_level) ? KAN_NOTHING_VALUE : NULL;
}

static int64_t nanoseconds_of(clockid_t clock) {
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return kan_agreed_number(now.tv_sec * INT64_C(1000000000) + now.tv_nsec);
}

static KanValue *nanoseconds_since_epoch(const KanCall *call G_GNUC_UNUSED) {
    return kan_int(nanoseconds_of(CLOCK_MONOTONIC));
}

static KanValue *runtime(const KanCall *call G_GNUC_UNUSED) {
    return kan_int(nanoseconds_of(CLOCK_PROCESS_CPUTIME_ID) / 1000000);
}

/* ---- Functions ---- */

static KanValue *is_identical(KanValue *a, KanValue *b) {
    return kan_bool(a == b);
}

static KanValue *return_first(const KanCall *call) {
    return call->argv[0];
}

static KanValue *return_data(const KanCall *call) {
    return call->data;
}

static KanValue *name_of_function(KanValue *function) {
    const KanFunctionInfo *info = kan_script_function_info(function);
    if (kan_declared_name(function) != NULL)
        return kan_string(kan_declared_name(function));
    if (info != NULL)
        return kan_string(info->name);
    if (kan_is_a(function, &kan_c_closure_class))
        return kan_string(((const KanCClosure *)function)->name);
    if (kan_is_operation(function))
        return kan_string(((const KanOperation *)function)->name);
    if (kan_is_filter(function))
        return kan_string(kan_filter_name(kan_as_filter(function)));
    if (kan_is_function(function))
        return kan_string("unknown");
    kan_expected("a function", function);
    return NULL;
}

/* As in GAP, -n stands for n - 1 or more. */
static KanValue *arity_of(size_t min_args, size_t max_args) {
    return kan_int(min_args == max_args ? (int64_t)min_args : -(int64_t)min_args - 1);
}

static KanValue *number_of_arguments(KanValue *function) {
    const KanFunctionInfo *info = kan_script_function_info(function);
    if (info != NULL)
        return arity_of(info->min_args, info->max_args);
    if (kan_is_a(function, &kan_c_closure_class))
        return arity_of(((const KanCClosure *)function)->min_args, ((const KanCClosure *)function)->max_args);
    if (kan_is_function(function))
        return kan_int(kan_is_attribute(function) || kan_is_filter(function) ? 1 : -1);
    kan_expected("a function", function);
    return NULL;
}

static KanValue *print_form_of_function(const KanCall *call) {
    const KanFunctionInfo *info = kan_script_function_info(call->argv[0]);
    if (info != NULL)
        return kan_string_of(info->source, info->source_length);
    if (!kan_is_a(call->argv[0], &kan_c_closure_class) && kan_declared_name(call->argv[0]) == NULL)
        return KAN_TRY_NEXT_VALUE;
    return kan_string_printf("<Function \"%s\">", kan_string_text(name_of_function(call->argv[0])));
}

static KanValue *view_form_of_function(const KanCall *call) {
    const KanFunctionInfo *info = kan_script_function_info(call->argv[0]);
    if (info == NULL)
        return KAN_TRY_NEXT_VALUE;
    bool variadic = info->max_args == KAN_VARIADIC;
    GString *text = g_string_new("function( ");
    for (size_t i = 0; i < info->min_args + variadic; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? ", " : "", info->parameters[i]);
    return kan_string_take(g_string_append(text, variadic ? "... ) ... end" : " ) ... end"));
}

static const KanBuiltin functions[] = {
    {"Error", raise_error, 0, KAN_VARIADIC, NULL, NULL},
    {"ErrorNoReturn", raise_error, 0, KAN_VARIADIC, NULL, NULL},
    {"Read", .unary = read_file},
    {"EvalString", .unary = evaluate_string},
    {"QuitGap", quit_with, 0, 1, NULL, NULL},
    {"QUIT_GAP", quit_with, 0, 1, NULL, NULL},
    {"AssertionLevel", .call = assertion_level},
    {"SetAssertionLevel", .unary = set_assertion_level},
    {"NanosecondsSinceEpoch", .call = nanoseconds_since_epoch},
    {"Runtime", .call = runtime},
    {"IsIdenticalObj", .binary = is_identical},
    {"IdFunc", return_first, 1, 1, NULL, NULL},
    {"ReturnFirst", return_first, 1, KAN_VARIADIC, NULL, NULL},
    {"NameFunction", .unary = name_of_function},
    {"NumberArgumentsFunction", .unary = number_of_arguments},
};

static bool define_constant_function(const char *name, KanValue *result) {
    return kan_define(name, kan_function(name, return_data, 0, KAN_VARIADIC, result));
}

static bool install_for_functions(const char *operation, KanCFunction method) {
    return kan_install_c_method(kan_operation_named(operation), "for a function", 1, &kan_filters.IsFunction,
                                method);
}

bool kan_define_language_names(void) {
    return kan_define_functions(functions, G_N_ELEMENTS(functions)) && kan_define("fail", KAN_FAIL_VALUE) &&
           kan_define("infinity", KAN_INFINITY_VALUE) && kan_define("TRY_NEXT_METHOD", KAN_TRY_NEXT_VALUE) &&
           define_constant_function("ReturnTrue", KAN_TRUE_VALUE) &&
           define_constant_function("ReturnFalse", KAN_FALSE_VALUE) &&
           define_constant_function("ReturnFail", KAN_FAIL_VALUE) &&
           define_constant_function("ReturnNothing", KAN_NOTHING_VALUE) &&
           install_for_functions("String", print_form_of_function) &&
           install_for_functions("ViewString", view_form_of_function);
}
