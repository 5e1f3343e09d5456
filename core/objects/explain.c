/* Telling the user about method selection: "no method found", ApplicableMethod and traces. */
#include "core/collections/list.h"
#include "core/memory/errors.h"
#include "core/memory/function.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"

#include <kan/data.h>
#include <stdarg.h>

enum { NEAREST_SHOWN = 3, ARGUMENTS_SHOWN = 8 };

bool kan_trace(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return kan_print_to(kan_output(), kan_string_printf("#I  %s\n", text));
}

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

static const char *ordinal_ending(size_t n) {
    static const char *const endings[] = {"th", "st", "nd", "rd"};
    return n % 10 > 3 || n / 10 % 10 == 1 ? "th" : endings[n % 10];
}

static void append_method(GString *text, const KanInstalledMethod *method) {
    if (method->info != NULL)
        g_string_append_printf(text, "\"%s\" ", method->info);
    g_string_append(text, "for [");
    for (size_t i = 0; i < method->count; i++)
        g_string_append_printf(text, "%s %s", i == 0 ? "" : ",", kan_filter_name(method->filters[i]));
    g_string_append(text, method->variadic ? " ... ]" : " ]");
    const KanFunctionInfo *script = kan_script_function_info(method->function);
    if (script != NULL)
        g_string_append_printf(text, " at %s:%u", script->origin, script->line);
}

static const char *remark_on(const KanFilter *missing, const KanType *type) {
    if (missing->kind != KAN_FILTER_PROPERTY)
        return "";
    return kan_type_has_simple(type, missing->attribute->tester) ? " (it is false)" : " (not known yet)";
}

/* Counts the simple filters that the arguments lack, and lists them unless text is NULL. */
static size_t lacking(const KanInstalledMethod *method, const KanList *types, GString *text) {
    size_t total = 0;
    for (size_t i = 0; i < method->count; i++) {
        const KanType *type = (const KanType *)types->items[i];
        size_t here = 0;
        for (size_t j = 0; j < method->filters[i]->count; j++) {
            const KanFilter *part = method->filters[i]->parts[j];
            if (kan_type_has_simple(type, part))
                continue;
            if (text != NULL && here == 0)
                g_string_append_printf(text, "%s argument %zu lacks ", total == 0 ? ":" : ";", i + 1);
            if (text != NULL)
                g_string_append_printf(text, "%s%s%s", here == 0 ? "" : ", ", part->name,
                                       remark_on(part, type));
            here++;
        }
        total += here;
    }
    return total;
}

static KanList *types_of(size_t argc, KanValue *const *argv) {
    KanList *types = kan_list_with_capacity(argc);
    for (size_t i = 0; types != NULL && i < argc; i++)
        kan_list_push(types, kan_type_of(argv[i]));
    return types;
}

static void append_verdict(GString *text, const KanInstalledMethod *method, const KanList *types,
                           bool applies) {
    append_method(text, method);
    if (!applies && lacking(method, types, text) == 0)
        g_string_append(text, ": the families of the arguments do not fit its predicate");
}

static void append_arities(GString *text, const KanOperation *operation) {
    g_string_append(text, "\n  its methods take ");
    const KanInstalledMethod *previous = NULL;
    for (size_t i = operation->method_count; i-- > 0;) {
        const KanInstalledMethod *method = operation->methods[i];
        if (previous == NULL || method->count != previous->count || (method->variadic && !previous->variadic))
            g_string_append_printf(text, "%s%s%zu", previous == NULL ? "" : " or ",
                                   method->variadic ? "at least " : "", method->count);
        previous = method;
    }
    g_string_append_printf(text, " argument%s", plural(operation->methods[0]->count));
}

typedef struct {
    const KanInstalledMethod *method;
    size_t distance;
    bool applies;
} Candidate;

static gint nearest_first(gconstpointer first, gconstpointer second) {
    size_t a = ((const Candidate *)first)->distance;
    size_t b = ((const Candidate *)second)->distance;
    return (a > b) - (a < b);
}

static bool append_nearest(GString *text, const KanOperation *operation, KanSelection *selection) {
    const KanList *types = types_of(selection->argc, selection->argv);
    g_autoptr(GArray) candidates = g_array_new(false, false, sizeof(Candidate));
    for (size_t i = 0; types != NULL && i < operation->method_count; i++) {
        const KanInstalledMethod *method = operation->methods[i];
        if (!kan_method_takes(method, selection->argc))
            continue;
        KanTruth applies = kan_method_applies(method, selection);
        if (applies == KAN_FAILED)
            return false;
        Candidate candidate = {method, lacking(method, types, NULL), applies == KAN_TRUE};
        g_array_append_val(candidates, candidate);
    }
    if (candidates->len == 0)
        append_arities(text, operation);
    g_array_sort(candidates, nearest_first);
    size_t shown[2] = {0, 0}; /* of those that do not apply, and of those that do */
    for (guint i = 0; i < candidates->len; i++) {
        const Candidate *candidate = &g_array_index(candidates, Candidate, i);
        if (shown[candidate->applies]++ >= NEAREST_SHOWN)
            continue;
        g_string_append(text, candidate->applies ? "\n  gave up: the method " : "\n  nearest: the method ");
        append_verdict(text, candidate->method, types, candidate->applies);
    }
    return true;
}

KanValue *kan_no_method(KanOperation *operation, size_t argc, KanValue *const *argv, size_t tried) {
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "no method found for %s on %zu argument%s (%zu%s choice)", operation->name, argc,
                    plural(argc), tried + 1, ordinal_ending(tried + 1));
    for (size_t i = 0; i < MIN(argc, ARGUMENTS_SHOWN); i++)
        g_string_append_printf(text, "%s %s", i == 0 ? ":" : ",", kan_describe(argv[i]));
    if (argc > ARGUMENTS_SHOWN)
        g_string_append(text, ", ...");
    kan_operation_refresh(operation);
    if (operation->method_count == 0)
        g_string_append(text, "\n  it has no methods");
    else if (!append_nearest(text, operation, &(KanSelection){argc, argv, NULL}))
        return NULL;
    return kan_error(KAN_ERROR_NO_METHOD, "%s", text->str);
}

bool kan_explain_methods(KanOperation *operation, KanList *arguments, bool all, size_t wanted) {
    KanSelection selection = {arguments->length, arguments->items, NULL};
    const KanList *types = types_of(arguments->length, arguments->items);
    if (types == NULL || !kan_trace("Methods for %s on %zu argument%s:", operation->name, selection.argc,
                                    plural(selection.argc)))
        return false;
    kan_operation_refresh(operation);
    for (size_t i = 0; wanted > 0 && i < operation->method_count; i++) {
        const KanInstalledMethod *method = operation->methods[i];
        KanTruth applies = kan_method_applies(method, &selection);
        if (applies == KAN_FAILED)
            return false;
        if (applies == KAN_FALSE && !(all && kan_method_takes(method, selection.argc)))
            continue;
        wanted -= applies == KAN_TRUE;
        g_autoptr(GString) text = g_string_new(NULL);
        append_verdict(text, method, types, applies == KAN_TRUE);
        if (!kan_trace("%s, rank %" G_GINT64_FORMAT ": %s", applies == KAN_TRUE ? "applies" : "skipped",
                       method->rank, text->str))
            return false;
    }
    return true;
}
