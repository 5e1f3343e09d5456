/* Expressions: literals, variables, lists, records and calls. */
#include "core/memory/intern.h"
#include "core/script/machine.h"

#include "core/collections/record.h"
#include "core/memory/function.h"
#include "core/operations/protocol.h"

static KanValue *evaluate_constant(const KanSyntax *node, KanFrame *frame G_GNUC_UNUSED) {
    return node->value;
}

/* Each evaluation gives a new mutable string. */
static KanValue *evaluate_string(const KanSyntax *node, KanFrame *frame G_GNUC_UNUSED) {
    const KanString *string = (const KanString *)node->value;
    return kan_string_of(string->text, string->length);
}

__attribute__((cold, noinline)) static KanValue *unassigned(const KanSyntax *node, KanFrame *frame) {
    kan_set_error(KAN_ERROR_FAILED, "the local variable %s has no value", node->name);
    return kan_checked(NULL, node, frame);
}

static KanValue *evaluate_local(const KanSyntax *node, KanFrame *frame) {
    KanValue *value = frame->slots[node->slot];
    return G_LIKELY(value != NULL) ? value : unassigned(node, frame);
}

/* A later call in the same expression may assign to a shared variable, so the scope holds its value. */
static KanValue *evaluate_shared(const KanSyntax *node, KanFrame *frame) {
    KanValue *value = *kan_variable_cell(node, frame);
    return G_LIKELY(value != NULL) ? kan_hold(value) : unassigned(node, frame);
}

static KanValue *evaluate_global(const KanSyntax *node, KanFrame *frame) {
    KanValue *value = node->global->value;
    return G_LIKELY(value != NULL) ? kan_hold(value)
                                   : kan_checked(kan_global_value(node->global), node, frame);
}

/* The values of the children from `first` on. */
static KanList *evaluate_entries(const KanSyntax *node, size_t first, KanFrame *frame) {
    KanList *list = kan_list_with_capacity(node->count - first);
    for (size_t i = first; list != NULL && i < node->count; i++) {
        KanValue *entry = NULL;
        if (node->children[i] != NULL && (entry = kan_evaluate_child(node, i, frame)) == NULL)
            return NULL;
        kan_list_push(list, entry);
    }
    if (list != NULL)
        kan_list_trim(list);
    return list;
}

static KanValue *evaluate_tilde(const KanSyntax *node G_GNUC_UNUSED, KanFrame *frame) {
    return frame->tilde;
}

/* Its entries may see the list, and even change it. */
static KanValue *evaluate_list_with_tilde(const KanSyntax *node, KanFrame *frame) {
    KanList *list = kan_list();
    frame->tilde = kan_value(list);
    for (size_t i = 0; list != NULL && i < node->count; i++)
        if (node->children[i] != NULL)
            list = kan_list_set(list, i + 1, kan_evaluate_child(node, i, frame));
    return kan_value(list);
}

static KanValue *evaluate_list(const KanSyntax *node, KanFrame *frame) {
    return node->marked ? evaluate_list_with_tilde(node, frame) : kan_value(evaluate_entries(node, 0, frame));
}

static KanValue *evaluate_range(const KanSyntax *node, KanFrame *frame) {
    KanValue *bounds[3] = {NULL};
    for (size_t i = 0; i < 3; i++)
        if (node->children[i] != NULL && (bounds[i] = kan_evaluate_child(node, i, frame)) == NULL)
            return NULL;
    return kan_checked(kan_range_between(bounds[0], bounds[1], bounds[2]), node, frame);
}

static KanValue *evaluate_permutation(const KanSyntax *node, KanFrame *frame) {
    KanValue *cycles = evaluate_list(node, frame);
    if (cycles == NULL)
        return NULL;
    KanValue *maker = kan_global("PermFromCycles");
    if (maker == NULL)
        kan_prefix_error("permutations need the plugin \"groups\": ");
    return kan_checked(kan_call(maker, 1, &cycles), node, frame);
}

static KanValue *evaluate_record(const KanSyntax *node, KanFrame *frame) {
    KanRecord *record = kan_record_with_capacity(node->count / 2);
    if (node->marked)
        frame->tilde = kan_value(record);
    for (size_t i = 0; record != NULL && i < node->count; i += 2) {
        const char *name = kan_evaluate_key(node->children[i], frame);
        KanValue *value = name == NULL ? NULL : kan_evaluate_child(node, i + 1, frame);
        if (value == NULL || !kan_record_put(record, name, value))
            return NULL;
    }
    return kan_value(record);
}

/* ---- Calls ---- */

static const char *callee_name(const KanSyntax *call, const char *otherwise) {
    return call->children[0]->kind == KAN_SYNTAX_NAME ? call->children[0]->name : otherwise;
}

__attribute__((noinline)) static KanValue *call_object(const KanSyntax *node, KanValue *object,
                                                       KanValue *const *argv) {
    KanValue *result = kan_call_object(object, node->count - 1, argv);
    if (result != KAN_TRY_NEXT_VALUE)
        return result;
    return kan_error(KAN_ERROR_ARGUMENT, "%s is %s, and not a function", callee_name(node, "what is called"),
                     kan_describe(object));
}

static inline KanValue *call(const KanSyntax *node, KanFrame *frame, KanValue *function,
                             KanValue *const *argv) {
    KanValue *result = NULL;
    if (G_UNLIKELY(!kan_on_heap(function) || function->cls->call == NULL))
        result = call_object(node, function, argv);
    else
        result = function->cls->call(function, node->count - 1, argv);
    if (G_UNLIKELY(result == KAN_NOTHING_VALUE) && !node->marked)
        result = kan_error(KAN_ERROR_RESULT, "%s returned no value, but one is needed here",
                           callee_name(node, "the function"));
    return kan_checked(result, node, frame);
}

enum { ARGUMENTS_ON_STACK = 8 };

/* Most parts of a call are variables. What Kan or a plugin defined is never freed, and needs no holding. */
static inline KanValue *evaluate_part(const KanSyntax *part, KanFrame *frame) {
    if (part->evaluate == evaluate_global && G_LIKELY(part->global->value != NULL)) {
        KanValue *value = part->global->value;
        return value == part->global->library ? value : kan_hold(value);
    }
    return part->evaluate == evaluate_local ? evaluate_local(part, frame) : kan_evaluate(part, frame);
}

static inline KanValue *call_with_parts(const KanSyntax *node, KanFrame *frame, size_t count) {
    KanValue *values[1 + ARGUMENTS_ON_STACK];
    KanSyntax *const *parts = node->children;
    if ((values[0] = evaluate_part(parts[0], frame)) == NULL)
        return NULL;
#pragma GCC unroll 2
    for (size_t i = 1; i < count; i++)
        if ((values[i] = evaluate_part(parts[i], frame)) == NULL)
            return NULL;
    return call(node, frame, values[0], values + 1);
}

__attribute__((flatten)) static KanValue *evaluate_unary_call(const KanSyntax *node, KanFrame *frame) {
    return call_with_parts(node, frame, 2);
}

__attribute__((flatten)) static KanValue *evaluate_binary_call(const KanSyntax *node, KanFrame *frame) {
    return call_with_parts(node, frame, 3);
}

static KanValue *evaluate_call(const KanSyntax *node, KanFrame *frame) {
    return call_with_parts(node, frame, node->count);
}

KanValue *kan_call_parts(const KanSyntax *node, KanFrame *frame, const KanList *parts) {
    return parts == NULL ? NULL : call(node, frame, parts->items[0], parts->items + 1);
}

static KanValue *evaluate_long_call(const KanSyntax *node, KanFrame *frame) {
    return kan_call_parts(node, frame, evaluate_entries(node, 0, frame));
}

/* The arguments are evaluated first, so that calls among them do not see the options. */
static KanValue *evaluate_options(const KanSyntax *node, KanFrame *frame) {
    const KanList *parts = evaluate_entries(node->children[0], 0, frame);
    const KanRecord *options = parts == NULL ? NULL : (KanRecord *)kan_evaluate_child(node, 1, frame);
    return options == NULL ? NULL : kan_call_with_options(node->children[0], frame, parts, options);
}

/* ---- The choice ---- */

KanEvaluator kan_evaluator_of(const KanSyntax *node) {
    switch (node->kind) {
    case KAN_SYNTAX_LITERAL:
        return kan_is_packed_string(node->value) ? evaluate_string : evaluate_constant;
    case KAN_SYNTAX_NAME:
        return node->token == VARIABLE_GLOBAL  ? evaluate_global
               : node->token == VARIABLE_LOCAL ? evaluate_local
                                               : evaluate_shared;
    case KAN_SYNTAX_CALL:
        if (node->count == 2 || node->count == 3)
            return node->count == 2 ? evaluate_unary_call : evaluate_binary_call;
        return node->count <= 1 + ARGUMENTS_ON_STACK ? evaluate_call : evaluate_long_call;
    case KAN_SYNTAX_OPTIONS:
        return evaluate_options;
    case KAN_SYNTAX_LIST:
        return evaluate_list;
    case KAN_SYNTAX_TILDE:
        return evaluate_tilde;
    case KAN_SYNTAX_RANGE:
        return evaluate_range;
    case KAN_SYNTAX_PERMUTATION:
        return evaluate_permutation;
    case KAN_SYNTAX_RECORD:
        return evaluate_record;
    case KAN_SYNTAX_ARROW:
    case KAN_SYNTAX_FUNCTION:
        return kan_evaluate_function;
    case KAN_SYNTAX_UNARY:
    case KAN_SYNTAX_BINARY:
        return kan_operator_evaluator(node);
    case KAN_SYNTAX_IS_BOUND:
        return kan_evaluate_is_bound;
    default:
        return kan_is_place(node) || node->kind == KAN_SYNTAX_SUBLIST ? kan_evaluate_place : NULL;
    }
}

KanValue *kan_evaluate_guarded(const KanSyntax *node, KanFrame *frame) {
    return kan_may_go_on() ? kan_evaluator_of(node)(node, frame) : NULL;
}
