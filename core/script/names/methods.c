/* Script names that install, inspect and trace methods, and the usual family predicates. */
#include "core/collections/list.h"
#include "core/collections/string.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"
#include "core/script/names/language.h"
#include "core/script/names/objects.h"

#include <kan/data.h>
#include <string.h>

/* The arguments between the operation and the function, each of which may be left out. */
typedef struct {
    KanValue *const *next;
    KanValue *const *end;
} MethodArguments;

static KanValue *peek(const MethodArguments *options) {
    return options->next < options->end ? *options->next : NULL;
}

static const char *take_info(MethodArguments *options) {
    return kan_is_packed_string(peek(options)) ? kan_scoped_printf("%s", kan_string_text(*options->next++))
                                               : NULL;
}

/* A predicate that admits everything is dropped, so that no family need be worked out. */
static KanValue *take_family_predicate(MethodArguments *options) {
    if (peek(options) != KAN_TRUE_VALUE && !kan_is_function(peek(options)))
        return NULL;
    KanValue *predicate = *options->next++;
    return predicate == KAN_TRUE_VALUE || predicate == kan_global_if_bound("ReturnTrue") ? NULL : predicate;
}

static bool take_rank(MethodArguments *options, int *rank) {
    if (peek(options) == NULL)
        return true;
    KanValue *value = *options->next++;
    if (peek(options) != NULL) {
        kan_expected("the function of the method as the last argument", peek(options));
        return false;
    }
    return kan_to_rank(kan_is_function(value) ? kan_call(value, 0, NULL) : value, rank);
}

/* As in GAP, a filter may be given as the text of an expression. */
static KanList *with_texts_evaluated(const KanList *written) {
    KanList *filters = kan_list_copy(written);
    for (size_t i = 0; filters != NULL && i < filters->length; i++)
        if (kan_is_packed_string(filters->items[i]))
            filters = kan_list_set(filters, i + 1, kan_run(kan_string_text(filters->items[i]), "a filter"));
    return filters;
}

/* ( operation [, info] [, family predicate], filters [, rank], function ) */
static KanValue *install(const KanCall *call, KanMethod method) {
    KanOperation *operation = kan_operation_behind(call->argv[0]);
    if (operation == NULL)
        return NULL;
    MethodArguments options = {call->argv + 1, call->argv + call->argc - 1};
    method.function = *options.end;
    method.info = take_info(&options);
    method.family_predicate = take_family_predicate(&options);
    if (!kan_is_plain_list(peek(&options)))
        return kan_error(KAN_ERROR_ARGUMENT, "a method for %s needs a list of filters, such as [ IsInt ]",
                         operation->name);
    method.filters = with_texts_evaluated((const KanList *)*options.next++);
    return kan_done(method.filters != NULL && take_rank(&options, &method.rank) &&
                    kan_install_method(operation, &method));
}

static KanValue *install_method(const KanCall *call) {
    return install(call, (KanMethod){0});
}

static KanValue *install_other_method(const KanCall *call) {
    return install(call, (KanMethod){.other = true});
}

static KanValue *install_variadic_method(const KanCall *call) {
    return install(call, (KanMethod){.other = true, .variadic = true});
}

/* ( attribute [, info], filter [, rank], function ) */
static KanValue *install_immediate_method(const KanCall *call) {
    MethodArguments options = {call->argv + 1, call->argv + call->argc - 1};
    take_info(&options);
    if (peek(&options) == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "an immediate method needs a filter");
    KanFilter *filter = kan_as_filter(*options.next++);
    int rank = 0;
    return kan_done(
        filter != NULL && take_rank(&options, &rank) &&
        kan_install_immediate_method(kan_as_operation(call->argv[0]), filter, rank, *options.end));
}

static KanValue *install_true_method(KanValue *conclusion, KanValue *premise) {
    return kan_done(kan_install_true_method(kan_as_filter(conclusion), kan_as_filter(premise)));
}

static bool read_choice(KanValue *value, size_t *choice) {
    bool all = kan_is_string(value) && strcmp(kan_string_text(value), "all") == 0;
    if (!all && !(kan_is_small(value) && kan_small_of(value) > 0)) {
        kan_expected("a positive integer or \"all\"", value);
        return false;
    }
    *choice = all ? SIZE_MAX : (size_t)kan_small_of(value);
    return true;
}

/* ( operation, arguments [, print level [, which]] ) */
static KanValue *applicable_method(const KanCall *call) {
    KanOperation *operation = kan_operation_behind(call->argv[0]);
    KanList *arguments = operation == NULL ? NULL : kan_as_list(call->argv[1]);
    int64_t level = 0;
    size_t choice = 1;
    if (arguments == NULL || (call->argc > 2 && !kan_to_int64(call->argv[2], &level)) ||
        (call->argc > 3 && !read_choice(call->argv[3], &choice)))
        return NULL;
    for (size_t i = 1; i <= arguments->length; i++)
        if (kan_list_get(arguments, i) == NULL)
            return NULL;
    arguments = kan_list_copy(arguments); /* a family predicate could change the original */
    KanList *functions =
        arguments ? kan_applicable_methods(operation, arguments->length, arguments->items) : NULL;
    if (functions == NULL || (level > 0 && !kan_explain_methods(operation, arguments, level > 1, choice)))
        return NULL;
    if (choice == SIZE_MAX)
        return kan_value(functions);
    return choice <= functions->length ? kan_list_get(functions, choice) : KAN_FAIL_VALUE;
}

static KanValue *set_tracing(const KanCall *call, bool on) {
    bool listed = call->argc == 1 && kan_is_plain_list(call->argv[0]);
    KanList *operations = listed ? (KanList *)call->argv[0] : kan_list_of(call->argc, call->argv);
    for (size_t i = 1; i <= kan_list_length(operations); i++)
        if (!kan_trace_methods(kan_as_operation(kan_list_get(operations, i)), on))
            return NULL;
    return KAN_NOTHING_VALUE;
}

static KanValue *trace_methods(const KanCall *call) {
    return set_tracing(call, true);
}

static KanValue *untrace_methods(const KanCall *call) {
    return set_tracing(call, false);
}

static KanValue *trace_immediate_methods(const KanCall *call) {
    KanTruth on = call->argc == 0 ? KAN_TRUE : kan_to_truth(call->argv[0]);
    if (on != KAN_FAILED)
        kan_trace_immediate_methods(on == KAN_TRUE);
    return kan_done(on != KAN_FAILED);
}

static KanValue *untrace_immediate_methods(G_GNUC_UNUSED const KanCall *call) {
    kan_trace_immediate_methods(false);
    return KAN_NOTHING_VALUE;
}

/* The data has a character for each family: how many levels of collections it lies above a common family,
 * or x for any family. */
static KanValue *families_related(const KanCall *call) {
    const char *levels = kan_string_text(call->data);
    const KanFamily *common = NULL;
    for (size_t i = 0; i < call->argc; i++) {
        const KanFamily *family = kan_as_family(call->argv[i]);
        if (family == NULL)
            return NULL;
        if (levels[i] == 'x')
            continue;
        for (char level = '0'; level < levels[i] && family != NULL; level++)
            family = family->elements;
        if (family == NULL || (common != NULL && family != common))
            return KAN_FALSE_VALUE;
        common = family;
    }
    return KAN_TRUE_VALUE;
}

static bool define_family_predicates(void) {
    static const char *const predicates[][2] = {
        {"IsCollsElms", "10"},       {"IsElmsColls", "01"},      {"IsCollCollsElms", "20"},
        {"IsElmsCollColls", "02"},   {"IsCollsElmsElms", "100"}, {"IsCollsElmsColls", "101"},
        {"IsCollsCollsElms", "110"}, {"IsCollsElmsX", "10x"},    {"IsElmsCollsX", "01x"},
        {"IsFamFamFam", "000"},      {"IsFamFamX", "00x"},       {"IsFamXFam", "0x0"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(predicates); i++) {
        const char *name = predicates[i][0];
        size_t count = strlen(predicates[i][1]);
        if (!kan_define(name,
                        kan_function(name, families_related, count, count, kan_string(predicates[i][1]))))
            return false;
    }
    return true;
}

bool kan_define_method_names(void) {
    enum { SUM_FLAGS = 10000 };
    static const KanBuiltin names[] = {
        {"InstallMethod", .call = install_method, 3, 6},
        {"InstallOtherMethod", .call = install_other_method, 3, 6},
        {"InstallVariadicMethod", .call = install_variadic_method, 3, 6},
        {"InstallImmediateMethod", .call = install_immediate_method, 3, 5},
        {"InstallTrueMethod", .binary = install_true_method},
        {"ApplicableMethod", .call = applicable_method, 2, 4},
        {"TraceMethods", .call = trace_methods, 1, KAN_VARIADIC},
        {"UntraceMethods", .call = untrace_methods, 1, KAN_VARIADIC},
        {"TraceImmediateMethods", .call = trace_immediate_methods, 0, 1},
        {"UntraceImmediateMethods", .call = untrace_immediate_methods},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names)) && define_family_predicates() &&
           kan_define("SUM_FLAGS", kan_small(SUM_FLAGS));
}
