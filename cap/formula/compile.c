/* Names, operators, local names and whole formulas. */
#include "cap/formula/compile.h"

#include "cap/table/op_ids.h"
#include "core/memory/errors.h"
#include "core/memory/heap.h"

#include <string.h>

#define MAX_STEPS 100000

static KanNode *object_variable(const KanCompiler *compiler, const char *name) {
    return compiler->instance
               ? kan_instantiate(compiler->instance, &(KanTerm){.kind = KAN_TERM_NAME, .name = name})
               : NULL;
}

static KanNode *compile_name(const KanCompiler *compiler, const KanSyntax *syntax) {
    for (const KanBinding *binding = compiler->bindings; binding; binding = binding->outer)
        if (binding->name == syntax->name)
            return binding->node;
    if (g_str_equal(syntax->name, "fail"))
        return kan_node_constant(compiler->formula, KAN_FAIL_VALUE);
    if (g_str_equal(syntax->name, "infinity"))
        return kan_node_constant(compiler->formula, KAN_INFINITY_VALUE);
    KanNode *object = object_variable(compiler, syntax->name);
    if (object)
        return object;
    const KanVocabulary *word = kan_vocabulary_find(compiler->vocabulary, syntax->name);
    if (word && word->member && word->member->kind <= KAN_MEMBER_BASE)
        return kan_node_member(compiler->formula, word->member, NULL);
    KanSuggestion suggestion = {.wrong = syntax->name};
    for (const KanBinding *binding = compiler->bindings; binding; binding = binding->outer)
        kan_suggest(&suggestion, binding->name);
    return KAN_REFUSE(compiler, syntax, "%s is neither a parameter nor a local name%s", syntax->name,
                      kan_suggestion_text(&suggestion));
}

static KanNode *compile_list(const KanCompiler *compiler, const KanSyntax *syntax) {
    if (!kan_check_limit("the length of a list in a formula", syntax->count, KAN_FORMULA_MAX_NODES))
        return NULL;
    g_autofree KanNode **entries = g_new(KanNode *, syntax->count + 1);
    for (size_t i = 0; i < syntax->count; i++) {
        if (!syntax->children[i])
            return KAN_REFUSE(compiler, syntax, "a list in a formula cannot have holes");
        if (!(entries[i] = kan_compile_expression(compiler, syntax->children[i])))
            return NULL;
    }
    return kan_node_plain(compiler->formula, KAN_NODE_LIST, syntax->count, entries);
}

static KanNode *negated(const KanCompiler *compiler, KanNode *test) {
    return kan_node_function(compiler->formula, KAN_FUNCTION_NOT, 1, &test);
}

static KanNode *compile_unary(const KanCompiler *compiler, const KanSyntax *syntax) {
    KanNode *operand = kan_compile_expression(compiler, syntax->children[0]);
    if (!operand || g_str_equal(syntax->name, "not"))
        return negated(compiler, operand);
    if (kan_shape_is(operand->shape, KAN_SHAPE_MORPHISM))
        return kan_node_call(compiler->formula, kan_op_at(KAN_OP_ADDITIVE_INVERSE_FOR_MORPHISMS), &operand);
    return kan_node_function(compiler->formula, KAN_FUNCTION_NEGATIVE, 1, &operand);
}

static bool is_fail(const KanNode *node) {
    return node->head.kind == KAN_NODE_CONSTANT && node->head.label.value == KAN_FAIL_VALUE;
}

static bool either_is(KanNode *const *pair, KanShapeKind kind) {
    return kan_shape_is(pair[0]->shape, kind) || kan_shape_is(pair[1]->shape, kind);
}

/* The operation that a sign stands for between cells, or NULL. */
static const KanOp *operation_of_sign(KanFunctionId sign, KanNode *const *pair) {
    if (is_fail(pair[0]) || is_fail(pair[1]))
        return NULL;
    if (sign == KAN_FUNCTION_EQUAL && either_is(pair, KAN_SHAPE_OBJECT))
        return kan_op_at(KAN_OP_IS_EQUAL_FOR_OBJECTS);
    if (!either_is(pair, KAN_SHAPE_MORPHISM))
        return NULL;
    switch (sign) {
    case KAN_FUNCTION_EQUAL:
        return kan_op_at(KAN_OP_IS_CONGRUENT_FOR_MORPHISMS);
    case KAN_FUNCTION_SUM:
        return kan_op_at(KAN_OP_ADDITION_FOR_MORPHISMS);
    case KAN_FUNCTION_DIFFERENCE:
        return kan_op_at(KAN_OP_SUBTRACTION_FOR_MORPHISMS);
    case KAN_FUNCTION_PRODUCT:
        return kan_op_at(KAN_OP_MULTIPLY_WITH_ELEMENT_OF_COMMUTATIVE_SEMIRING_FOR_MORPHISMS);
    default:
        return NULL;
    }
}

static KanNode *compile_sign(const KanCompiler *compiler, const KanSyntax *syntax, KanNode *a, KanNode *b) {
    static const struct {
        const char *spelling;
        KanFunctionId sign;
        bool swapped, negated;
    } signs[] = {
        {"=", KAN_FUNCTION_EQUAL, false, false},   {"<>", KAN_FUNCTION_EQUAL, false, true},
        {"<", KAN_FUNCTION_LESS, false, false},    {">=", KAN_FUNCTION_LESS, false, true},
        {">", KAN_FUNCTION_LESS, true, false},     {"<=", KAN_FUNCTION_LESS, true, true},
        {"+", KAN_FUNCTION_SUM, false, false},     {"-", KAN_FUNCTION_DIFFERENCE, false, false},
        {"*", KAN_FUNCTION_PRODUCT, false, false},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(signs); i++) {
        if (!g_str_equal(signs[i].spelling, syntax->name))
            continue;
        KanNode *pair[] = {signs[i].swapped ? b : a, signs[i].swapped ? a : b};
        const KanOp *op = operation_of_sign(signs[i].sign, pair);
        KanNode *node = op ? kan_compile_operation(compiler, syntax, op, pair)
                           : kan_node_function(compiler->formula, signs[i].sign, 2, pair);
        return signs[i].negated ? negated(compiler, node) : node;
    }
    return KAN_REFUSE(compiler, syntax, "formulas do not have the operator %s", syntax->name);
}

static KanNode *compile_pair(const KanCompiler *compiler, const KanSyntax *syntax) {
    if (syntax->kind == KAN_SYNTAX_RANGE && syntax->children[1])
        return KAN_REFUSE(compiler, syntax, "a range in a formula goes in steps of 1");
    KanNode *a = kan_compile_expression(compiler, syntax->children[0]);
    KanNode *b = a ? kan_compile_expression(compiler, syntax->children[syntax->count - 1]) : NULL;
    if (!b)
        return NULL;
    if (syntax->kind == KAN_SYNTAX_RANGE)
        return kan_node_function(compiler->formula, KAN_FUNCTION_INTERVAL, KAN_NODES(a, b));
    if (syntax->kind == KAN_SYNTAX_INDEX && !kan_shapes_agree(a->shape, (KanShape){.depth = 1}))
        return KAN_REFUSE(compiler, syntax, "this is %s, which has no entries", kan_shape_text(a->shape));
    if (syntax->kind == KAN_SYNTAX_INDEX)
        return kan_node_entry(compiler->formula, a, b);
    if (g_str_equal(syntax->name, "and"))
        return kan_node_plain(compiler->formula, KAN_NODE_AND, KAN_NODES(a, b));
    if (g_str_equal(syntax->name, "or"))
        return kan_node_plain(compiler->formula, KAN_NODE_OR, KAN_NODES(a, b));
    return compile_sign(compiler, syntax, a, b);
}

KanNode *kan_compile_expression(const KanCompiler *compiler, const KanSyntax *syntax) {
    if (++*compiler->steps > MAX_STEPS)
        kan_check_limit("the size of a formula with its definitions expanded", *compiler->steps, MAX_STEPS);
    if (*compiler->steps > MAX_STEPS || !kan_may_go_on())
        return NULL;
    switch (syntax->kind) {
    case KAN_SYNTAX_LITERAL:
        return kan_node_constant(compiler->formula, syntax->value);
    case KAN_SYNTAX_NAME:
        return compile_name(compiler, syntax);
    case KAN_SYNTAX_CALL:
        return kan_compile_call(compiler, syntax);
    case KAN_SYNTAX_LIST:
        return compile_list(compiler, syntax);
    case KAN_SYNTAX_UNARY:
        return compile_unary(compiler, syntax);
    case KAN_SYNTAX_RANGE:
    case KAN_SYNTAX_INDEX:
    case KAN_SYNTAX_BINARY:
        return compile_pair(compiler, syntax);
    case KAN_SYNTAX_ARROW:
        return KAN_REFUSE(
            compiler, syntax,
            "an arrow can stand only in List, ForAll, ForAny, FirstResult, Iterated and StepsUntil");
    default:
        return KAN_REFUSE(compiler, syntax, "formulas do not have this kind of expression");
    }
}

KanNode *kan_compile_body(const KanCompiler *compiler, const KanBody *body) {
    KanCompiler inner = *compiler;
    KanBinding locals[KAN_MAX_LOCALS];
    for (size_t i = 0; i < body->local_count; i++) {
        KanNode *node = kan_compile_expression(&inner, body->locals[i]);
        if (!node)
            return NULL;
        if (!node->name)
            node->name = body->names[i];
        locals[i] = (KanBinding){body->names[i], node, inner.bindings};
        inner.bindings = &locals[i];
    }
    return kan_compile_expression(&inner, body->expression);
}

static bool parse_local(KanParser *parser, KanBody *body) {
    const KanSyntax *name = kan_parse_expression(parser);
    if (!name)
        return false;
    if (name->kind != KAN_SYNTAX_NAME) {
        kan_parser_error(parser, name, "expected a local name, as in: where e := KernelEmbedding( alpha )");
        return false;
    }
    if (body->local_count == KAN_MAX_LOCALS) {
        kan_parser_error(parser, name, "past the limit of %d local names in a formula", KAN_MAX_LOCALS);
        return false;
    }
    const KanSyntax *value = kan_parser_expect(parser, ":=") ? kan_parse_expression(parser) : NULL;
    body->names[body->local_count] = name->name;
    body->locals[body->local_count++] = value;
    return value != NULL;
}

bool kan_parse_body(KanParser *parser, KanBody *body) {
    body->local_count = 0;
    if (!(body->expression = kan_parse_expression(parser)))
        return false;
    if (!kan_parser_accept(parser, "where"))
        return true;
    do {
        if (!parse_local(parser, body))
            return false;
    } while (kan_parser_accept(parser, ","));
    return true;
}

bool kan_check_head(const KanParser *parser, const KanSyntax *head) {
    if (head->kind != KAN_SYNTAX_CALL || head->count > KAN_MAX_PARAMS + 1) {
        kan_parser_error(parser, head, "expected a name with its parameters, as in KernelObject( alpha )");
        return false;
    }
    for (size_t i = 0; i < head->count; i++) {
        const KanSyntax *part = head->children[i];
        bool fresh = part->kind == KAN_SYNTAX_NAME;
        for (size_t k = 1; fresh && k < i; k++)
            fresh = head->children[k]->name != part->name;
        if (!fresh) {
            kan_parser_error(parser, part, "expected a name, and a different one for each parameter");
            return false;
        }
    }
    return true;
}

KanFormula *kan_compile_definition(const KanDefinition *definition, const KanSignature *inputs) {
    const KanSyntax *head = definition->head;
    size_t steps = 0;
    KanNode *nodes[KAN_MAX_INPUTS];
    KanInstance instance = {.formula = kan_graph_new(inputs), .signature = inputs, .args = nodes};
    kan_graph_copy_inputs(instance.formula, nodes);
    instance.formula->vocabulary = definition->vocabulary;
    KanCompiler compiler = {.formula = instance.formula,
                            .parser = definition->parser,
                            .vocabulary = definition->vocabulary,
                            .instance = head ? NULL : &instance,
                            .steps = &steps};
    KanBinding bindings[KAN_MAX_INPUTS];
    for (size_t i = 0; i < inputs->count; i++) {
        const char *name = head ? head->children[i + 1]->name : inputs->params[i].name;
        bindings[i] = (KanBinding){name, nodes[i], compiler.bindings};
        compiler.bindings = &bindings[i];
    }
    return kan_graph_seal(compiler.formula, kan_compile_body(&compiler, &definition->body));
}

KanFormula *kan_compile_formula(const KanParser *parser, const KanSyntax *head, const KanBody *body,
                                const KanSignature *inputs) {
    return kan_compile_definition(&(KanDefinition){parser, head, *body, NULL}, inputs);
}

KanFormula *kan_formula_parse(KanParser *parser, const KanSignature *inputs) {
    KanBody body;
    return kan_parse_body(parser, &body) ? kan_compile_formula(parser, NULL, &body, inputs) : NULL;
}

KanFormula *kan_formula_from_text(const char *text, const char *origin, const KanSignature *inputs) {
    KanParser *parser = kan_parser_new(text, strlen(text), origin);
    if (!parser)
        return NULL;
    KanFormula *formula = kan_formula_parse(parser, inputs);
    if (formula && !kan_parser_at_end(parser)) {
        kan_parser_error(parser, NULL, "expected the end of the formula");
        g_clear_pointer(&formula, kan_formula_free);
    }
    kan_parser_free(parser);
    return formula;
}
