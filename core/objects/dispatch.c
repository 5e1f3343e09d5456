/* Calling an operation: the method cache, and TryNextMethod. */
#include "core/memory/errors.h"
#include "core/memory/function.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"

#include <string.h>

/* The cache is direct-mapped, and doubles at each collision until it has the most entries. */
enum { FIRST_ENTRIES = 4, MOST_ENTRIES = 1024 };

typedef struct {
    KanOperation *operation;
    size_t argc;
    KanValue *const *argv;
    bool may_find_none;
} Dispatch;

static inline KanCacheEntry *entry_at(const KanOperation *operation, uint64_t first, uint64_t rest) {
    return &operation->cache[(first + rest * 37) & operation->cache_mask];
}

static KanCacheEntry *entry_for(const KanOperation *operation, const KanCacheEntry *key) {
    uint64_t extra = key->argc > 2 ? key->ids[2] * 13 + key->ids[3] * 181 + key->argc : 0;
    return entry_at(operation, key->ids[0], key->ids[1] + extra);
}

/* Fails for a call whose methods look at too many arguments. */
static bool make_key(const Dispatch *call, KanCacheEntry *key) {
    size_t typed = call->operation->typed;
    size_t count = call->argc <= 2 && typed > 0 ? call->argc : MIN(call->argc, typed);
    if (count > KAN_CACHED_ARGUMENTS)
        return false;
    *key = (KanCacheEntry){.argc = call->argc};
    for (size_t i = 0; i < count; i++)
        key->ids[i] = kan_outer_type(call->argv[i])->id;
    return true;
}

static const KanInstalledMethod *recall(const KanOperation *operation, const KanCacheEntry *key) {
    if (operation->cache == NULL)
        return NULL;
    const KanCacheEntry *entry = entry_for(operation, key);
    return entry->argc == key->argc && memcmp(entry->ids, key->ids, sizeof key->ids) == 0 ? entry->method
                                                                                          : NULL;
}

static void resize_cache(KanOperation *operation, uint32_t entries) {
    g_autofree KanCacheEntry *old = operation->cache;
    uint32_t old_entries = old == NULL ? 0 : operation->cache_mask + 1;
    operation->cache = g_new0(KanCacheEntry, entries);
    operation->cache_mask = entries - 1;
    for (uint32_t i = 0; i < old_entries; i++)
        if (old[i].method != NULL)
            *entry_for(operation, &old[i]) = old[i];
}

static KanValue *call_any_function(const KanCall *call) {
    return kan_call(call->data, call->argc, call->argv);
}

static inline const KanCClosure *direct_closure(const KanInstalledMethod *method, size_t argc) {
    const KanCClosure *closure = (const KanCClosure *)method->function;
    bool direct =
        closure->header.cls == &kan_c_closure_class && closure->min_args <= argc && argc <= closure->max_args;
    return direct ? closure : NULL;
}

static void remember(KanOperation *operation, KanCacheEntry entry, const KanInstalledMethod *method) {
    if (operation->cache == NULL)
        resize_cache(operation, FIRST_ENTRIES);
    else if (entry_for(operation, &entry)->method != NULL && operation->cache_mask + 1 < MOST_ENTRIES)
        resize_cache(operation, (operation->cache_mask + 1) * 2);
    const KanCClosure *closure = direct_closure(method, entry.argc);
    entry.method = method;
    entry.function = closure != NULL ? closure->function : call_any_function;
    entry.data = closure != NULL ? closure->data : method->function;
    *entry_for(operation, &entry) = entry;
    if (operation->kind == KAN_OPERATION_PLAIN && !operation->traced)
        operation->direct_epoch = operation->epoch;
}

/* Finds the first applicable method after `previous` (may be NULL), or NULL if there is none. */
static bool search(KanOperation *operation, KanSelection *selection, const KanInstalledMethod *previous,
                   const KanInstalledMethod **found) {
    size_t at = 0;
    if (previous != NULL)
        while (operation->methods[at++] != previous) {
        }
    for (; at < operation->method_count; at++) {
        *found = operation->methods[at];
        KanTruth applies = kan_method_applies(*found, selection);
        if (applies != KAN_FALSE)
            return applies == KAN_TRUE;
    }
    *found = NULL;
    return true;
}

static bool first_method(const Dispatch *call, KanSelection *selection, const KanInstalledMethod **found) {
    KanOperation *operation = call->operation;
    kan_operation_refresh(operation);
    KanCacheEntry key;
    if (operation->typed == 0 || !make_key(call, &key))
        return search(operation, selection, NULL, found);
    *found = recall(operation, &key);
    if (*found != NULL)
        return true;
    uint64_t epoch = operation->epoch;
    size_t method_count = operation->method_count;
    if (!search(operation, selection, NULL, found))
        return false;
    /* The key says nothing about the entries of lists; and a family predicate may have installed something.
     */
    if (*found != NULL && selection->full_types == NULL && epoch == kan_rule_epoch &&
        method_count == operation->method_count)
        remember(operation, key, *found);
    return true;
}

static KanValue *note_silent_failure(const KanOperation *operation) {
    if (kan_last_error() == NULL)
        kan_set_error(KAN_ERROR_RESULT, "a method for %s returned NULL without recording an error",
                      operation->name);
    return NULL;
}

static KanValue *invoke(const Dispatch *call, const KanInstalledMethod *method, size_t tried) {
    if (G_UNLIKELY(call->operation->traced) &&
        !kan_trace("%s%s%s%s", tried > 0 ? "Trying next: " : "", call->operation->name,
                   method->info ? ": " : "", method->info ? method->info : ""))
        return NULL;
    const KanCClosure *closure = direct_closure(method, call->argc);
    if (closure == NULL)
        return kan_call(method->function, call->argc, call->argv);
    KanValue *result = closure->function(&(KanCall){call->argc, call->argv, closure->data});
    return result != NULL ? result : note_silent_failure(call->operation);
}

/* Tries the methods after `method`, which gave up, or all if it is NULL. */
static KanValue *try_in_turn(const Dispatch *call, const KanInstalledMethod *method) {
    KanSelection selection = {call->argc, call->argv, NULL};
    for (size_t tried = method == NULL ? 0 : 1;; tried++) {
        if (!(tried == 0 ? first_method(call, &selection, &method)
                         : search(call->operation, &selection, method, &method)))
            return NULL;
        if (method == NULL)
            return call->may_find_none ? KAN_TRY_NEXT_VALUE
                                       : kan_no_method(call->operation, call->argc, call->argv, tried);
        KanValue *result = invoke(call, method, tried);
        if (result != KAN_TRY_NEXT_VALUE)
            return result;
    }
}

static inline KanValue *run(const Dispatch *call) {
    if (KAN_MISSING(call->operation) || !kan_may_go_on())
        return NULL;
    for (size_t i = 0; i < call->argc; i++)
        if (KAN_MISSING(call->argv[i]))
            return NULL;
    size_t mark = kan_mark();
    return kan_unwind(mark, try_in_turn(call, NULL));
}

KanValue *kan_run_methods(KanOperation *operation, size_t argc, KanValue *const *argv) {
    return run(&(Dispatch){operation, argc, argv, false});
}

KanValue *kan_try_methods(KanOperation *operation, size_t argc, KanValue *const *argv) {
    return run(&(Dispatch){operation, argc, argv, true});
}

G_GNUC_NO_INLINE static KanValue *dispatch_slowly(KanOperation *operation, size_t argc,
                                                  KanValue *const *argv) {
    if (operation != NULL && operation->kind != KAN_OPERATION_PLAIN && argc == 1)
        return kan_get_attribute(argv[0], operation);
    return kan_run_methods(operation, argc, argv);
}

/* A call whose method was known beforehand. It is all that must survive the method, and lies on the stack. */
typedef struct {
    KanCall call;
    KanOperation *operation;
    const KanInstalledMethod *method;
    size_t mark;
} CachedCall;

G_GNUC_NO_INLINE static KanValue *finish(const CachedCall *cached, KanValue *result) {
    if (result == KAN_TRY_NEXT_VALUE)
        result = try_in_turn(&(Dispatch){cached->operation, cached->call.argc, cached->call.argv, false},
                             cached->method);
    else if (result == NULL)
        note_silent_failure(cached->operation);
    return kan_unwind(cached->mark, result);
}

/* NULL for a value whose type takes some working out. */
static inline const KanType *evident_type(const KanValue *value) {
    if (G_LIKELY(kan_on_heap(value)))
        return value->type;
    if (!kan_is_small(value))
        return NULL;
    return kan_small_int_types[(kan_small_of(value) >= 0) + (kan_small_of(value) > 0)];
}

G_ALWAYS_INLINE static inline KanValue *call_at_once(KanCFunction function, CachedCall *cached) {
    if (G_UNLIKELY(kan_runtime.interrupted || (const char *)cached <= kan_runtime.stack_floor))
        return dispatch_slowly(cached->operation, cached->call.argc, cached->call.argv);
    KanValue *result = function(&cached->call);
    /* A method that made nothing leaves nothing to let go of, and its result is as valid as it was. */
    if (G_LIKELY(kan_mark() == cached->mark && result != NULL && result != KAN_TRY_NEXT_VALUE))
        return result;
    return finish(cached, result);
}

/* argc is 1 or 2, and a constant wherever this is inlined. */
G_ALWAYS_INLINE static inline KanValue *dispatch_cached(KanOperation *operation, size_t argc,
                                                        KanValue *const *argv) {
    const KanType *first = evident_type(argv[0]);
    const KanType *second = argc == 2 ? evident_type(argv[1]) : first;
    if (G_UNLIKELY(first == NULL || second == NULL))
        return dispatch_slowly(operation, argc, argv);
    uint64_t second_id = argc == 2 ? second->id : 0;
    const KanCacheEntry *entry = entry_at(operation, first->id, second_id);
    if (G_UNLIKELY(entry->ids[0] != first->id || entry->ids[1] != second_id || entry->argc != argc))
        return dispatch_slowly(operation, argc, argv);
    return call_at_once(entry->function,
                        &(CachedCall){{argc, argv, entry->data}, operation, entry->method, kan_mark()});
}

G_GNUC_NO_INLINE static KanValue *dispatch_uncached(KanOperation *operation, size_t argc,
                                                    KanValue *const *argv) {
    if (operation == NULL || operation->epoch != kan_rule_epoch || operation->sole == NULL)
        return dispatch_slowly(operation, argc, argv);
    for (size_t i = 0; i < argc; i++)
        if (G_UNLIKELY(argv[i] == NULL))
            return dispatch_slowly(operation, argc, argv);
    const KanCClosure *closure = (const KanCClosure *)operation->sole->function;
    return call_at_once(closure->function,
                        &(CachedCall){{argc, argv, closure->data}, operation, operation->sole, kan_mark()});
}

KanValue *kan_dispatch(KanOperation *operation, size_t argc, KanValue *const *argv) {
    if (G_LIKELY(operation != NULL && operation->direct_epoch == kan_rule_epoch)) {
        if (G_LIKELY(argc == 2))
            return dispatch_cached(operation, 2, argv);
        if (argc == 1)
            return dispatch_cached(operation, 1, argv);
    }
    return dispatch_uncached(operation, argc, argv);
}
