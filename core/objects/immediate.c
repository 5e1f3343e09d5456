/* Immediate methods, which run as soon as an object is known to lie in a filter. */
#include "core/memory/errors.h"
#include "core/objects/attribute.h"
#include "core/objects/builtin.h"

#include <kan/data.h>

static bool tracing;

void kan_trace_immediate_methods(bool on) {
    tracing = on;
}

bool kan_install_immediate_method(KanOperation *attribute, KanFilter *filter, int rank, KanValue *function) {
    if (kan_tester(attribute) == NULL || KAN_MISSING(filter))
        return false;
    /* It also serves the objects that lay in the filter before it came, and those that store nothing. */
    KanMethod method = {
        .info = "immediate", .filters = KAN_LIST(filter), .rank = rank, .other = true, .function = function};
    if (!kan_install_method(attribute, &method))
        return false;
    kan_add_rule((KanRule){.kind = KAN_RULE_IMMEDIATE,
                           .premise = filter,
                           .attribute = attribute,
                           .function = function,
                           .rank = rank});
    return true;
}

static bool is_due(const KanRule *rule, const KanType *type) {
    if (rule->kind == KAN_RULE_FINALISE)
        return kan_type_has(type, rule->premise);
    return rule->kind == KAN_RULE_IMMEDIATE && kan_type_has(type, rule->premise) &&
           !kan_type_has_simple(type, rule->attribute->tester) &&
           !kan_type_has_simple(type, kan_filters.IsNoImmediateMethodsObject);
}

static void gather_from(const GPtrArray *rules, const KanType *type, const KanType *before,
                        GPtrArray **found) {
    for (guint i = 0; rules != NULL && i < rules->len; i++) {
        KanRule *rule = rules->pdata[i];
        if (!is_due(rule, type) || (before != NULL && kan_type_has(before, rule->premise)))
            continue;
        if (*found == NULL)
            *found = g_ptr_array_new();
        g_ptr_array_add(*found, rule);
    }
}

/* The rules last as long as the type. NULL if there are none. */
static GPtrArray *gather(const KanType *type, const KanType *before) {
    GPtrArray *found = NULL;
    gather_from(kan_filters.IsObject->rules, type, before, &found);
    for (size_t i = 0; i < type->filters.count; i++)
        gather_from(type->filters.members[i]->rules, type, before, &found);
    return found;
}

bool kan_has_immediate_methods(const KanType *type, const KanType *before) {
    g_autoptr(GPtrArray) found = gather(type, before);
    return found != NULL;
}

static gint best_first(gconstpointer first, gconstpointer second) {
    const KanRule *a = *(KanRule *const *)first;
    const KanRule *b = *(KanRule *const *)second;
    if (a->rank != b->rank)
        return a->rank > b->rank ? -1 : 1;
    return a->serial > b->serial ? -1 : 1;
}

/* An object that is being finalised has lost its finaliser, and must not get another. */
static bool arrange_finalising(const KanRule *rule, KanValue *object, const KanType *before) {
    g_autoptr(GPtrArray) earlier = before == NULL ? NULL : gather(before, NULL);
    for (guint i = 0; earlier != NULL && i < earlier->len; i++)
        if (((const KanRule *)earlier->pdata[i])->kind == KAN_RULE_FINALISE)
            return true;
    return (object->flags & KAN_FLAG_FINALISER) != 0 || kan_set_finaliser(object, rule->function);
}

static bool run(const KanRule *rule, KanValue *object) {
    if (tracing && !kan_trace("immediate: %s", rule->attribute->name))
        return false;
    KanValue *value = kan_call(rule->function, 1, &object);
    if (value == KAN_TRY_NEXT_VALUE)
        return true;
    value = kan_store_computed(object, rule->attribute, value);
    if (value == NULL)
        kan_append_error("\n  in an immediate method for %s", rule->attribute->name);
    return value != NULL;
}

bool kan_run_immediate_methods(KanValue *object, const KanType *before) {
    g_autoptr(GPtrArray) rules = gather(object->type, before);
    if (rules == NULL)
        return true;
    g_ptr_array_sort(rules, best_first);
    size_t mark = kan_mark();
    kan_hold(object->type);
    bool done = true;
    for (guint i = 0; done && i < rules->len; i++) {
        const KanRule *rule = rules->pdata[i];
        if (rule->kind == KAN_RULE_FINALISE)
            done = arrange_finalising(rule, object, before);
        else if (is_due(rule, object->type))
            done = run(rule, object);
    }
    kan_unwind(mark, NULL);
    return done;
}
