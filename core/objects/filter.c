/* Filters as values: making, combining and calling them. */
#include "core/memory/errors.h"
#include "core/memory/function.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"

#include <kan/script.h>

static struct {
    uint64_t simple;
    uint64_t joined;
} next_serial = {.joined = UINT64_C(1) << 60};

static void clear_filter(KanValue *value) {
    KanFilter *filter = (KanFilter *)value;
    if (filter->kind == KAN_FILTER_AND) {
        for (size_t i = 0; i < filter->count; i++)
            kan_unref(filter->parts[i]);
        g_free((void *)filter->parts);
    }
    for (guint i = 0; filter->rules != NULL && i < filter->rules->len; i++) {
        KanRule *rule = filter->rules->pdata[i];
        kan_unref(rule->premise);
        kan_unref(rule->conclusion);
        kan_unref(rule->attribute);
        kan_unref(rule->function);
        g_free(rule);
    }
    g_clear_pointer(&filter->rules, g_ptr_array_unref);
    g_free(filter->name);
    kan_unref(filter->super);
    kan_unref(filter->domain);
    kan_unref(filter->attribute);
    kan_unref(filter->collections);
    kan_unref(filter->family_category);
    kan_unref(filter->slots);
}

static void traverse_filter(const KanValue *value, KanVisitor *visitor) {
    const KanFilter *filter = (const KanFilter *)value;
    for (size_t i = 0; filter->kind == KAN_FILTER_AND && i < filter->count; i++)
        kan_visit(visitor, filter->parts[i]);
    for (guint i = 0; filter->rules != NULL && i < filter->rules->len; i++) {
        const KanRule *rule = filter->rules->pdata[i];
        kan_visit(visitor, rule->premise);
        kan_visit(visitor, rule->conclusion);
        kan_visit(visitor, rule->attribute);
        kan_visit(visitor, rule->function);
    }
    kan_visit(visitor, filter->super);
    kan_visit(visitor, filter->domain);
    kan_visit(visitor, filter->attribute);
    kan_visit(visitor, filter->collections);
    kan_visit(visitor, filter->family_category);
    kan_visit(visitor, filter->slots);
}

/* Unlike kan_has_filter, a call computes the properties among the parts, from left to right. */
static KanValue *call_filter(KanValue *function, size_t argc, KanValue *const *argv) {
    const KanFilter *filter = (const KanFilter *)function;
    if (argc != 1 && !kan_check_arity(kan_filter_name(filter), 1, 1, argc))
        return NULL;
    for (size_t i = 0; i < filter->count; i++) {
        const KanFilter *part = filter->parts[i];
        KanValue *answer = part->kind == KAN_FILTER_PROPERTY ? kan_get_attribute(argv[0], part->attribute)
                                                             : kan_bool(kan_has_filter(argv[0], part));
        if (answer != KAN_TRUE_VALUE)
            return answer;
    }
    return KAN_TRUE_VALUE;
}

const KanClass kan_filter_class = {
    .name = "a filter", .clear = clear_filter, .traverse = traverse_filter, .call = call_filter};

KanFilter *kan_simple_filter(const char *name, KanFilterKind kind, KanFilter *super) {
    if (KAN_MISSING(name))
        return NULL;
    KanFilter *filter = KAN_NEW(KanFilter, &kan_filter_class, NULL);
    filter->kind = kind;
    filter->rank = 1;
    filter->serial = next_serial.simple++;
    filter->name = g_strdup(name);
    filter->count = 1;
    filter->self = filter;
    filter->parts = &filter->self;
    filter->super = kan_ref(super);
    return filter;
}

KanFilter *kan_filter_of_parts(size_t count, KanFilter *const *parts) {
    if (count == 1)
        return (KanFilter *)kan_hold(parts[0]);
    KanFilter *filter = KAN_NEW(KanFilter, &kan_filter_class, NULL);
    filter->kind = KAN_FILTER_AND;
    filter->serial = next_serial.joined++;
    filter->count = count;
    filter->parts = g_new(KanFilter *, count);
    for (size_t i = 0; i < count; i++)
        filter->parts[i] = kan_ref(parts[i]);
    return filter;
}

static bool has_part(const KanFilter *filter, const KanFilter *simple) {
    for (size_t i = 0; i < filter->count; i++)
        if (filter->parts[i] == simple)
            return true;
    return false;
}

KanFilter *kan_filter_and(KanFilter *a, KanFilter *b) {
    if (KAN_MISSING(a) || KAN_MISSING(b))
        return NULL;
    g_autofree KanFilter **parts = g_new(KanFilter *, a->count + b->count);
    size_t count = 0;
    for (size_t i = 0; i < a->count; i++)
        parts[count++] = a->parts[i];
    for (size_t i = 0; i < b->count; i++)
        if (!has_part(a, b->parts[i]))
            parts[count++] = b->parts[i];
    return count == a->count ? (KanFilter *)kan_hold(a) : kan_filter_of_parts(count, parts);
}

KanFilter *kan_new_filter(const char *name, int rank) {
    KanFilter *filter = kan_simple_filter(name, KAN_FILTER_PLAIN, NULL);
    if (filter != NULL)
        filter->rank = rank;
    return filter;
}

bool kan_is_filter(KanAny value) {
    return kan_is_a(value.value, &kan_filter_class) || kan_is_property(value);
}

KanFilter *kan_as_filter(KanAny value) {
    if (kan_is_property(value))
        return ((KanOperation *)value.value)->truth;
    if (kan_is_filter(value))
        return (KanFilter *)value.value;
    if (kan_is_attribute(value))
        return kan_error(KAN_ERROR_ARGUMENT, "expected a filter, but %s is an attribute; did you mean Has%s?",
                         ((KanOperation *)value.value)->name, ((KanOperation *)value.value)->name);
    kan_expected("a filter", value);
    return NULL;
}

KanFilter *kan_filter_named(const char *name) {
    return kan_as_filter(kan_global(name));
}

const char *kan_filter_name(const KanFilter *filter) {
    if (filter->name != NULL)
        return filter->name;
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < filter->count; i++)
        g_string_append_printf(text, "%s%s", i == 0 ? "" : " and ", filter->parts[i]->name);
    return kan_scoped_text(g_string_free(text, false));
}
