/* Operations as values, and the installation and ranking of their methods. */
#include "core/objects/operation.h"
#include "core/collections/list.h"
#include "core/journal/journal.h"
#include "core/memory/errors.h"
#include "core/memory/function.h"
#include "core/memory/sized.h"
#include "core/objects/builtin.h"

#include <kan/data.h>
#include <kan/script.h>
#include <stdlib.h>

static void free_method(KanInstalledMethod *method) {
    kan_unref(method->function);
    kan_unref(method->family_predicate);
    for (size_t i = 0; i < method->count; i++)
        kan_unref(method->filters[i]);
    g_free((void *)method->filters);
    g_free(method->info);
    g_free(method);
}

static void clear_operation(KanValue *value) {
    KanOperation *operation = (KanOperation *)value;
    for (size_t i = 0; i < operation->method_count; i++)
        free_method(operation->methods[i]);
    g_free((void *)operation->methods);
    g_free(operation->cache);
    g_free(operation->name);
    kan_unref(operation->declarations);
    kan_unref(operation->tester);
    kan_unref(operation->truth);
    kan_unref(operation->setter);
}

static void traverse_operation(const KanValue *value, KanVisitor *visitor) {
    const KanOperation *operation = (const KanOperation *)value;
    for (size_t i = 0; i < operation->method_count; i++) {
        const KanInstalledMethod *method = operation->methods[i];
        kan_visit(visitor, method->function);
        kan_visit(visitor, method->family_predicate);
        for (size_t j = 0; j < method->count; j++)
            kan_visit(visitor, method->filters[j]);
    }
    kan_visit(visitor, operation->declarations);
    kan_visit(visitor, operation->tester);
    kan_visit(visitor, operation->truth);
    kan_visit(visitor, operation->setter);
}

static KanValue *call_operation(KanValue *function, size_t argc, KanValue *const *argv) {
    return kan_dispatch((KanOperation *)function, argc, argv);
}

const KanClass kan_operation_class = {
    .name = "an operation", .clear = clear_operation, .traverse = traverse_operation, .call = call_operation};

/* A new list of the filters, in which a property stands for its filter. */
static KanList *filter_list(const char *name, const KanList *list) {
    KanList *filters = kan_list_with_capacity(list->length);
    for (size_t i = 0; filters != NULL && i < list->length; i++) {
        KanFilter *filter = list->items[i] != NULL
                                ? kan_as_filter(list->items[i])
                                : kan_error(KAN_ERROR_ARGUMENT, "expected a filter, but got a hole");
        if (filter == NULL) {
            kan_prefix_error("requirement %zu for %s: ", i + 1, name);
            return NULL;
        }
        kan_list_push(filters, filter);
    }
    return filters;
}

bool kan_declare_requirements(KanOperation *operation, KanList *requirements) {
    if (KAN_MISSING(operation) || KAN_MISSING(requirements))
        return false;
    KanList *filters = filter_list(operation->name, requirements);
    if (filters != NULL && operation->declarations == NULL)
        operation->declarations = kan_ref(kan_list());
    return kan_list_add(operation->declarations, filters) != NULL;
}

KanOperation *kan_new_operation(const char *name, KanList *requirements) {
    if (KAN_MISSING(name))
        return NULL;
    KanOperation *operation = KAN_NEW(KanOperation, &kan_operation_class, NULL);
    operation->name = g_strdup(name);
    return requirements == NULL || kan_declare_requirements(operation, requirements) ? operation : NULL;
}

KanOperation *kan_as_operation(KanAny value) {
    if (kan_is_operation(value))
        return (KanOperation *)value.value;
    kan_expected("an operation", value);
    return NULL;
}

KanOperation *kan_operation_named(const char *name) {
    return kan_as_operation(kan_global(name));
}

static void invalidate(KanOperation *operation) {
    operation->epoch = operation->direct_epoch = 0;
}

bool kan_trace_methods(KanOperation *operation, bool on) {
    if (KAN_MISSING(operation))
        return false;
    operation->traced = on;
    invalidate(operation);
    return true;
}

/* The first position at which the filters do not imply the declared ones, or 0. */
static size_t first_mismatch(const KanList *declared, const KanList *filters) {
    for (size_t i = 0; filters != NULL && i < MIN(declared->length, filters->length); i++) {
        g_auto(KanFilterSet) reach = kan_filter_reach((KanFilter *)filters->items[i]);
        if (!kan_filter_set_has_all(&reach, (KanFilter *)declared->items[i]))
            return i + 1;
    }
    return 0;
}

static bool check_declared(const KanOperation *operation, const KanList *filters, bool variadic) {
    size_t count = kan_list_length(filters);
    const KanList *nearest = NULL;
    for (size_t i = 0; i < operation->declarations->length; i++) {
        const KanList *declared = (const KanList *)operation->declarations->items[i];
        if (declared->length != count && !(variadic && declared->length > count))
            continue;
        if (first_mismatch(declared, filters) == 0)
            return true;
        nearest = declared;
    }
    if (nearest == NULL) {
        kan_set_error(KAN_ERROR_ARGUMENT, "%s is not declared for %zu argument%s", operation->name, count,
                      count == 1 ? "" : "s");
    } else {
        size_t at = first_mismatch(nearest, filters);
        kan_set_error(KAN_ERROR_ARGUMENT, "%s is declared for %s as argument %zu, which %s does not imply",
                      operation->name, kan_filter_name((KanFilter *)nearest->items[at - 1]), at,
                      kan_filter_name((KanFilter *)kan_list_get((KanList *)filters, at)));
    }
    kan_append_error("; use InstallOtherMethod if that is meant");
    return false;
}

/* A function that could never be called is refused now, where the mistake is. */
static bool check_takes(const char *role, const KanOperation *operation, KanValue *function, size_t count,
                        bool variadic) {
    if (!kan_is_function(function)) {
        kan_expected("a function", function);
        kan_prefix_error("%s for %s: ", role, operation->name);
        return false;
    }
    const KanFunctionInfo *script = kan_script_function_info(function);
    const KanCClosure *closure = kan_is_a(function, &kan_c_closure_class) ? (KanCClosure *)function : NULL;
    size_t min_args = script ? script->min_args : closure ? closure->min_args : 0;
    size_t max_args = script ? script->max_args : closure ? closure->max_args : KAN_VARIADIC;
    if (variadic ? count <= max_args : min_args <= count && count <= max_args)
        return true;
    return kan_check_arity(kan_scoped_printf("%s for %s", role, operation->name), min_args, max_args, count);
}

enum { FLAG_GLOBAL = KAN_FLAG_FIRST_FREE, FLAG_KEPT = KAN_FLAG_FIRST_FREE << 1 };

void kan_note_global(KanValue *value) {
    if (kan_is_operation(value) || kan_is_a(value, &kan_filter_class))
        value->flags |= FLAG_GLOBAL;
}

bool kan_keep_if_global(KanAny value) {
    if ((value.value->flags & (FLAG_GLOBAL | FLAG_KEPT)) == FLAG_GLOBAL)
        kan_ref_value(value)->flags |= FLAG_KEPT;
    return (value.value->flags & FLAG_GLOBAL) != 0;
}

static void withdraw(void *method) {
    ((KanInstalledMethod *)method)->withdrawn = true;
    kan_rule_epoch++;
}

static void append_method(KanOperation *operation, const KanMethod *description, const KanList *filters) {
    KanInstalledMethod *method = g_new(KanInstalledMethod, 1);
    *method = (KanInstalledMethod){.function = kan_ref(description->function),
                                   .family_predicate = kan_ref(description->family_predicate),
                                   .info = g_strdup(description->info),
                                   .extra_rank = description->rank,
                                   .variadic = description->variadic,
                                   .serial = operation->method_count,
                                   .count = filters == NULL ? 0 : filters->length};
    method->filters = g_new(KanFilter *, method->count);
    for (size_t i = 0; i < method->count; i++) {
        method->filters[i] = kan_ref((KanFilter *)filters->items[i]);
        if (method->filters[i]->count > 0 || method->family_predicate != NULL)
            operation->typed = MAX(operation->typed, i + 1);
    }
    operation->methods = g_renew(KanInstalledMethod *, operation->methods, operation->method_count + 1);
    operation->methods[operation->method_count++] = method;
    invalidate(operation);
    if (kan_keep_if_global(operation))
        kan_journal_note(withdraw, method);
    kan_watch_for_finalise(operation, method);
}

bool kan_install_method_sized(KanOperation *operation, const KanMethod *given, size_t size) {
    KanMethod method[1];
    if (KAN_MISSING(operation) || KAN_MISSING(given) || !KAN_COPY_SIZED(method, given, size) ||
        KAN_MISSING(method->function))
        return false;
    const KanList *filters = method->filters == NULL ? NULL : filter_list(operation->name, method->filters);
    if (method->filters != NULL && filters == NULL)
        return false;
    size_t count = kan_list_length(filters);
    if (!method->other && operation->declarations != NULL &&
        !check_declared(operation, filters, method->variadic))
        return false;
    if (!check_takes("the method", operation, method->function, count, method->variadic))
        return false;
    if (method->family_predicate != NULL &&
        !check_takes("the family predicate", operation, method->family_predicate, count, false))
        return false;
    append_method(operation, method, filters);
    return true;
}

bool kan_install_c_method(KanOperation *operation, const char *info, size_t count, KanFilter *const *filters,
                          KanCFunction function) {
    if (KAN_MISSING(operation))
        return false;
    KanMethod method = {.info = info,
                        .filters = kan_list_with_capacity(count),
                        .other = true,
                        .function = kan_function(operation->name, function, count, count, NULL)};
    for (size_t i = 0; i < count; i++)
        kan_list_push(method.filters,
                      filters != NULL && filters[i] != NULL ? filters[i] : kan_filters.IsObject);
    return kan_install_method(operation, &method);
}

/* More specified arguments come first, which orders variadic methods; then the rank; then the later one. */
static int best_first(const void *first, const void *second) {
    const KanInstalledMethod *a = *(KanInstalledMethod *const *)first;
    const KanInstalledMethod *b = *(KanInstalledMethod *const *)second;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    if (a->rank != b->rank)
        return a->rank > b->rank ? -1 : 1;
    return a->serial > b->serial ? -1 : 1;
}

static bool takes_anything(const KanInstalledMethod *method) {
    const KanCClosure *closure = (const KanCClosure *)method->function;
    return method->variadic && method->count == 0 && method->family_predicate == NULL && !method->withdrawn &&
           closure->header.cls == &kan_c_closure_class && closure->min_args == 0 &&
           closure->max_args == KAN_VARIADIC;
}

void kan_operation_refresh(KanOperation *operation) {
    if (operation->epoch == kan_rule_epoch)
        return;
    for (size_t i = 0; i < operation->method_count; i++) {
        KanInstalledMethod *method = operation->methods[i];
        method->rank = method->extra_rank;
        for (size_t j = 0; j < method->count; j++)
            method->rank += kan_rank_of(method->filters[j]);
    }
    if (operation->method_count > 1)
        qsort((void *)operation->methods, operation->method_count, sizeof(KanInstalledMethod *), best_first);
    g_clear_pointer(&operation->cache, g_free);
    bool plain = operation->kind == KAN_OPERATION_PLAIN && !operation->traced && operation->method_count == 1;
    operation->sole = plain && takes_anything(operation->methods[0]) ? operation->methods[0] : NULL;
    operation->epoch = kan_rule_epoch;
    operation->direct_epoch = 0;
}
