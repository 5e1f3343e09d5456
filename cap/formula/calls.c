/* Calls: of operations, definitions, the words of the language and global functions. */
#include "cap/formula/compile.h"
#include "cap/table/op_ids.h"
#include "core/memory/heap.h"
#include "core/script/globals.h"

#include <string.h>

#define MAX_ARGUMENTS 64

typedef struct {
    const char *name;
    KanNodeKind kind;
    size_t count; /* of arguments; 0 where the form checks them itself */
} Form;

static const Form *find_form(const char *name) {
    static const Form forms[] = {
        {"Source", KAN_NODE_SOURCE, 1},     {"Range", KAN_NODE_RANGE, 1},
        {"Target", KAN_NODE_RANGE, 1},      {"If", KAN_NODE_IF, 3},
        {"InRange", KAN_NODE_CALL, 1},      {"List", KAN_NODE_MAP, 0},
        {"ForAll", KAN_NODE_FOR_ALL, 0},    {"ForAny", KAN_NODE_FOR_ANY, 0},
        {"Iterated", KAN_NODE_ITERATE, 0},  {"StepsUntil", KAN_NODE_STEPS, 0},
        {"FirstResult", KAN_NODE_FIRST, 0}, {"IfComputable", KAN_NODE_COMPUTABLE, 2},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++)
        if (forms[i].name[0] == name[0] && strcmp(forms[i].name, name) == 0)
            return &forms[i];
    return NULL;
}

/* KAN_FUNCTION_COUNT if there is none. */
static KanFunctionId find_function(const char *name) {
    for (KanFunctionId id = 0; id < KAN_FUNCTION_INTERVAL; id++)
        if (strcmp(kan_formula_functions[id].name, name) == 0)
            return id;
    return KAN_FUNCTION_COUNT;
}

bool kan_is_formula_word(const char *name) {
    return find_form(name) || find_function(name) != KAN_FUNCTION_COUNT;
}

static KanHead random_head(const KanCompiler *compiler, KanHead head) {
    head.serial = ++compiler->formula->random_calls;
    head.pinned = compiler->open;
    return head;
}

static KanNode *call_in(const KanCompiler *compiler, const KanSyntax *at, KanHead head,
                        KanNode *const *args) {
    const KanSignature *signature = kan_head_signature(&head);
    bool is_member = head.kind == KAN_NODE_MEMBER;
    for (size_t i = 0; i < signature->count; i++) {
        KanShape wanted = kan_shape_in_call(&head, signature->params[i].sort);
        /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the callers have compared the counts */
        if (!kan_shapes_agree(wanted, args[i]->shape))
            return KAN_REFUSE(compiler, at, "argument %zu of %s must be %s, but is %s", i + 1,
                              is_member ? head.label.member->name : head.label.op->name,
                              kan_shape_text(wanted), kan_shape_text(args[i]->shape));
    }
    bool random = is_member ? head.label.member->random : head.label.op->record.random;
    return kan_node(compiler->formula, random ? random_head(compiler, head) : head, signature->count, args);
}

KanNode *kan_compile_operation(const KanCompiler *compiler, const KanSyntax *at, const KanOp *op,
                               KanNode *const *args) {
    return call_in(compiler, at, kan_call_head(op, args), args);
}

static KanNode *wrong_count(const KanCompiler *compiler, const KanSyntax *name, size_t wanted, size_t count) {
    return KAN_REFUSE(compiler, name, "%s takes %zu argument%s, but has %zu", name->name, wanted,
                      wanted == 1 ? "" : "s", count);
}

KanNode *kan_compile_member(const KanCompiler *compiler, const KanSyntax *at, const KanMember *member,
                            size_t count, KanNode *const *args) {
    if (count != member->signature.count)
        return wrong_count(compiler, at, member->signature.count, count);
    return call_in(compiler, at, (KanHead){.kind = KAN_NODE_MEMBER, .label.member = member}, args);
}

static KanNode *apply_operation(const KanCompiler *compiler, const KanSyntax *name, const KanOp *op,
                                size_t count, KanNode *const *args) {
    if (count > 0 && count == op->signature.count + 1 && args[0] &&
        kan_node_is_member(args[0], KAN_MEMBER_BASE)) {
        KanHead head = {.kind = KAN_NODE_CALL, .label.op = op, .base = args[0]->head.label.member->index};
        return call_in(compiler, name, head, args + 1);
    }
    if (count > 2 && (op->id == KAN_OP_PRE_COMPOSE || op->id == KAN_OP_POST_COMPOSE)) {
        KanNode *pair[] = {apply_operation(compiler, name, op, count - 1, args), args[count - 1]};
        return pair[0] ? kan_compile_operation(compiler, name, op, pair) : NULL;
    }
    if (count != op->signature.count)
        return KAN_REFUSE(compiler, name, "a formula gives %s all its %zu arguments, but here it has %zu: %s",
                          op->name, op->signature.count, count, kan_signature_text(&op->signature));
    return kan_compile_operation(compiler, name, op, args);
}

static KanNode *apply_form(const KanCompiler *compiler, const KanSyntax *name, const Form *form, size_t count,
                           KanNode *const *args) {
    if (form->count == 0)
        return KAN_REFUSE(compiler, name, "%s cannot stand for an arrow", form->name);
    if (count != form->count)
        return wrong_count(compiler, name, form->count, count);
    KanShape first = args[0]->shape;
    if (form->kind == KAN_NODE_CALL) {
        if (args[0]->head.kind != KAN_NODE_CALL)
            return KAN_REFUSE(compiler, name, "InRange takes a call of an operation");
        KanHead head = args[0]->head;
        head.in_range = true;
        return call_in(compiler, name, head, args[0]->args);
    }
    if (form->kind == KAN_NODE_COMPUTABLE) {
        KanNode *test = kan_node_plain(compiler->formula, KAN_NODE_COMPUTABLE, 1, args);
        return kan_node_plain(compiler->formula, KAN_NODE_IF, KAN_NODES(test, args[0], args[1]));
    }
    bool fits = form->kind == KAN_NODE_IF
                    ? kan_shape_is(first, KAN_SHAPE_DATUM)
                    : kan_shape_is(first, KAN_SHAPE_MORPHISM) || kan_shape_is(first, KAN_SHAPE_TWO_CELL);
    if (!fits && !kan_shape_is(first, KAN_SHAPE_UNKNOWN))
        return KAN_REFUSE(compiler, name, "%s needs %s, but has %s", form->name,
                          form->kind == KAN_NODE_IF ? "a test" : "a morphism", kan_shape_text(first));
    return kan_node_plain(compiler->formula, form->kind, count, args);
}

static KanNode *apply_function(const KanCompiler *compiler, const KanSyntax *name, KanFunctionId id,
                               size_t count, KanNode *const *args) {
    const KanFormulaFunction *function = &kan_formula_functions[id];
    if (count < function->min_args || count > function->max_args)
        return wrong_count(compiler, name, function->min_args, count);
    KanHead head = {.kind = KAN_NODE_FUNCTION, .label.number = id};
    return kan_node(compiler->formula, id == KAN_FUNCTION_RANDOM ? random_head(compiler, head) : head, count,
                    args);
}

static KanNode *call_value(const KanCompiler *compiler, KanNode *function, size_t count,
                           KanNode *const *args) {
    KanNode *all[MAX_ARGUMENTS + 1] = {function};
    memcpy(all + 1, args, count * sizeof *args);
    return kan_node_plain(compiler->formula, KAN_NODE_GLOBAL, count + 1, all);
}

static KanNode *apply_global(const KanCompiler *compiler, const KanSyntax *name, size_t count,
                             KanNode *const *args) {
    KanValue *function = kan_global(name->name);
    if (!function) {
        const char *cause = kan_scoped_printf("%s", kan_last_error()->message);
        return KAN_REFUSE(compiler, name, "no operation or definition has this name: %s", cause);
    }
    /* Looking for the name may have loaded the plugin that declares it. */
    if (kan_find_op(name->name) || kan_find_definition(name->name))
        return kan_compile_application(compiler, name, count, args);
    if (!kan_is_function(function))
        return KAN_REFUSE(compiler, name, "%s is no function", name->name);
    KanNode *constant = kan_node_constant(compiler->formula, function);
    if (constant)
        constant->name = name->name;
    return call_value(compiler, constant, count, args);
}

KanNode *kan_compile_application(const KanCompiler *compiler, const KanSyntax *name, size_t count,
                                 KanNode *const *args) {
    const Form *form = find_form(name->name);
    if (form)
        return apply_form(compiler, name, form, count, args);
    const KanVocabulary *word = kan_vocabulary_find(compiler->vocabulary, name->name);
    if (word && word->member && word->member->kind == KAN_MEMBER_PARAMETER)
        return call_value(compiler, kan_node_member(compiler->formula, word->member, NULL), count, args);
    if (word && word->member)
        return kan_compile_member(compiler, name, word->member, count, args);
    const KanDefinition *local = compiler->vocabulary ? NULL : kan_find_local_definition(name->name);
    const KanOp *op = word || local ? NULL : kan_find_op(name->name);
    if (op)
        return apply_operation(compiler, name, op, count, args);
    const KanDefinition *definition = word    ? word->definition
                                      : local ? local
                                              : kan_find_definition(name->name);
    if (definition && count != definition->head->count - 1)
        return wrong_count(compiler, name, definition->head->count - 1, count);
    if (definition)
        return kan_compile_expansion(compiler, definition, args);
    KanFunctionId id = find_function(name->name);
    return id != KAN_FUNCTION_COUNT ? apply_function(compiler, name, id, count, args)
                                    : apply_global(compiler, name, count, args);
}

KanNode *kan_compile_call(const KanCompiler *compiler, const KanSyntax *call) {
    const KanSyntax *name = call->children[0];
    if (name->kind != KAN_SYNTAX_NAME)
        return KAN_REFUSE(compiler, name, "a formula can call only what has a name");
    const Form *form = find_form(name->name);
    if (form && form->count == 0)
        return kan_compile_loop(compiler, call, form->kind);
    size_t count = call->count - 1;
    if (count > MAX_ARGUMENTS)
        return KAN_REFUSE(compiler, name, "past the limit of %d arguments in a formula", MAX_ARGUMENTS);
    KanNode *args[count + 1];
    args[0] = NULL;
    for (size_t i = 0; i < count; i++)
        if (!(args[i] = kan_compile_expression(compiler, call->children[i + 1])))
            return NULL;
    return kan_compile_application(compiler, name, count, args);
}
