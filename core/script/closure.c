/* The functions that scripts write: making them, calling them and looking into them. */
#include "core/script/machine.h"

#include "core/memory/function.h"

#include <kan/data.h>
#include <string.h>

static void clear_box(KanValue *value) {
    kan_unref((KanValue *)g_steal_pointer(&((KanBox *)value)->value));
}

static void traverse_box(const KanValue *value, KanVisitor *visitor) {
    kan_visit(visitor, ((const KanBox *)value)->value);
}

static const KanClass box_class = {.name = "a variable", .clear = clear_box, .traverse = traverse_box};

static void box_slots(const KanPrototype *prototype, KanValue **slots) {
    for (size_t i = 0; i < prototype->slot_count; i++) {
        if (prototype->boxed[i]) {
            KanBox *box = KAN_NEW(KanBox, &box_class, NULL);
            box->value = slots[i];
            slots[i] = kan_ref(&box->header);
        }
    }
}

static bool refuse_arguments(const KanFunctionInfo *info, size_t argc) {
    const char *name = strcmp(info->name, "unknown") != 0
                           ? info->name
                           : kan_scoped_printf("the function of %s:%u", info->origin, info->line);
    return kan_check_arity(name, info->min_args, info->max_args, argc);
}

static bool fill_slots(const KanPrototype *prototype, KanValue **slots, size_t argc, KanValue *const *argv) {
    size_t fixed = prototype->info.min_args;
    if (G_UNLIKELY(argc < fixed || argc > prototype->info.max_args))
        return refuse_arguments(&prototype->info, argc);
    KanList *rest = NULL;
    if (prototype->info.max_args == KAN_VARIADIC) {
        rest = argc == fixed ? kan_list() : kan_list_of(argc - fixed, argv + fixed);
        if (rest == NULL)
            return false;
    }
    for (size_t i = 0; i < prototype->slot_count; i++)
        slots[i] = kan_ref_value(i < fixed ? argv[i] : i == fixed ? kan_value(rest) : NULL);
    if (prototype->boxed != NULL)
        box_slots(prototype, slots);
    return true;
}

/* The caller owns the result. */
static KanValue *run_body(const KanSyntax *body, KanFrame *frame) {
    if (body->kind != KAN_SYNTAX_BLOCK)
        return kan_ref_value(kan_checked(kan_evaluate(body, frame), body, frame));
    KanFlow flow = kan_execute_block(body, frame);
    return flow == FLOW_RETURN ? frame->result : flow == FLOW_NEXT ? KAN_NOTHING_VALUE : NULL;
}

static KanValue *call_closure(KanValue *function, size_t argc, KanValue *const *argv) {
    const KanScriptClosure *closure = (const KanScriptClosure *)function;
    const KanPrototype *prototype = closure->prototype;
    size_t count = prototype->slot_count;
    KanValue *slots[count + 1];
    size_t mark = kan_mark();
    if (!kan_may_go_on() || !fill_slots(prototype, slots, argc, argv))
        return NULL;
    /* The body may drop the last other reference to its own function. */
    kan_hold(function);
    KanFrame frame = {.slots = slots, .closure = closure, .code = closure->code};
    KanValue *result = run_body(prototype->body, &frame);
    if (G_UNLIKELY(result == NULL))
        kan_trace_failure(&frame);
    for (size_t i = 0; i < count; i++)
        kan_unref(slots[i]); // NOLINT(clang-analyzer-core.CallAndMessage): fill_slots sets them all
    kan_unwind(mark, (KanValue *)NULL);
    return kan_adopt(result);
}

static void clear_closure(KanValue *value) {
    KanScriptClosure *closure = (KanScriptClosure *)value;
    for (size_t i = 0; i < closure->box_count; i++)
        kan_unref(&closure->boxes[i]->header);
    kan_unref(&closure->code->header);
}

static void traverse_closure(const KanValue *value, KanVisitor *visitor) {
    const KanScriptClosure *closure = (const KanScriptClosure *)value;
    for (size_t i = 0; i < closure->box_count; i++)
        kan_visit(visitor, &closure->boxes[i]->header);
}

const KanClass kan_script_function_class = {
    .name = "a function", .clear = clear_closure, .traverse = traverse_closure, .call = call_closure};

KanValue *kan_evaluate_function(const KanSyntax *node, KanFrame *frame) {
    KanPrototype *prototype = node->prototype;
    size_t size = sizeof(KanScriptClosure) + prototype->capture_count * sizeof(KanBox *);
    KanScriptClosure *closure = (KanScriptClosure *)kan_allocate(&kan_script_function_class, NULL, size);
    if (closure == NULL)
        return NULL;
    closure->code = (KanCode *)kan_ref(&frame->code->header);
    closure->prototype = prototype;
    closure->box_count = prototype->capture_count;
    for (size_t i = 0; i < closure->box_count; i++) {
        KanCapture capture = prototype->captures[i];
        KanValue *box =
            capture.in_slot ? frame->slots[capture.index] : &frame->closure->boxes[capture.index]->header;
        closure->boxes[i] = (KanBox *)kan_ref(box);
    }
    return &closure->header;
}

void kan_name_function(KanValue *value, const KanGlobal *global) {
    if (!kan_is_a(value, &kan_script_function_class))
        return;
    KanFunctionInfo *info = &((KanScriptClosure *)value)->prototype->info;
    if (strcmp(info->name, "unknown") == 0)
        info->name = global->name;
}

static const KanPrototype *prototype_of(KanValue *function) {
    function = kan_installed_function(function);
    return kan_is_a(function, &kan_script_function_class) ? ((const KanScriptClosure *)function)->prototype
                                                          : NULL;
}

const KanFunctionInfo *kan_info_of_function(KanValue *function) {
    const KanPrototype *prototype = prototype_of(function);
    return prototype == NULL ? NULL : &prototype->info;
}

static bool add_globals(KanList *names, const KanSyntax *node) {
    if (node->kind == KAN_SYNTAX_NAME)
        return node->token != VARIABLE_GLOBAL || kan_list_add(names, kan_string(node->name)) != NULL;
    if (!kan_may_go_on())
        return false;
    if (node->kind == KAN_SYNTAX_ARROW || node->kind == KAN_SYNTAX_FUNCTION)
        return add_globals(names, node->prototype->body);
    for (size_t i = 0; i < node->count; i++)
        if (node->children[i] != NULL && !add_globals(names, node->children[i]))
            return false;
    return true;
}

KanList *kan_script_function_globals(KanAny function) {
    if (KAN_MISSING(function.value))
        return NULL;
    const KanPrototype *prototype = prototype_of(function.value);
    KanList *names = kan_list();
    return prototype == NULL || add_globals(names, prototype->body) ? names : NULL;
}
