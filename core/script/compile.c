/* Prepares a tree to be run, so that no name is looked up later. */
#include "core/script/machine.h"

#include <string.h>

enum { GUARD_EVERY = 32, LONGEST_RECURSIVE_CHAIN = 4 };

/* A function that is being compiled. */
typedef struct OpenFunction {
    struct OpenFunction *outer;
    KanPrototype *prototype;
    GPtrArray *variables;      /* their names, by slot */
    GPtrArray *mentions;       /* the nodes that name them */
    GPtrArray *captured_names; /* one for each capture */
    GArray *captures;
    bool *boxed;
} OpenFunction;

typedef struct {
    KanParser *parser;
    OpenFunction *function; /* NULL outside functions */
    KanSyntax *literal;     /* the outermost list or record in this function that is being compiled */
    unsigned depth;
} Compiler;

static bool compile(Compiler *compiler, KanSyntax *node);

/* The place of the variable of an outer function among the captures, or false if there is none. */
static bool find_capture(OpenFunction *function, const char *name, guint *place) {
    if (g_ptr_array_find(function->captured_names, name, place))
        return true;
    OpenFunction *outer = function->outer;
    if (outer == NULL)
        return false;
    guint index = 0;
    bool in_slot = g_ptr_array_find(outer->variables, name, &index);
    if (in_slot)
        outer->boxed[index] = true;
    else if (!find_capture(outer, name, &index))
        return false;
    KanCapture capture = {in_slot, index};
    *place = function->captures->len;
    g_array_append_val(function->captures, capture);
    g_ptr_array_add(function->captured_names, (gpointer)name);
    return true;
}

static void resolve(OpenFunction *function, KanSyntax *node) {
    guint index = 0;
    if (function != NULL && g_ptr_array_find(function->variables, node->name, &index)) {
        node->token = VARIABLE_LOCAL;
        node->slot = index;
        g_ptr_array_add(function->mentions, node);
    } else if (function != NULL && find_capture(function, node->name, &index)) {
        node->token = VARIABLE_CAPTURED;
        node->slot = index;
    } else {
        node->token = VARIABLE_GLOBAL;
        node->global = kan_script_entry(node->name);
    }
}

static bool declare(const Compiler *compiler, KanSyntax *const *names, size_t count) {
    GPtrArray *variables = compiler->function->variables;
    for (size_t i = 0; i < count; i++) {
        if (g_ptr_array_find(variables, names[i]->name, NULL)) {
            kan_parser_error(compiler->parser, names[i], "the function has a variable %s already",
                             names[i]->name);
            return false;
        }
        if (variables->len == KAN_VARIABLES_LIMIT) {
            kan_parser_error(compiler->parser, names[i], "the limit on the variables of a function is %d",
                             KAN_VARIABLES_LIMIT);
            return false;
        }
        g_ptr_array_add(variables, (gpointer)names[i]->name);
    }
    return true;
}

static void *copy_to_tree(KanParser *parser, const void *bytes, size_t size) {
    void *copy = kan_parser_allocate(parser, size);
    return copy != NULL && size > 0 ? memcpy(copy, bytes, size) : copy;
}

/* A lone parameter named `arg` takes all arguments, as in GAP. */
static bool declare_parameters(const Compiler *compiler, KanSyntax *const *names, size_t count) {
    if (!declare(compiler, names, count))
        return false;
    bool variadic =
        count > 0 && (names[count - 1]->marked || (count == 1 && strcmp(names[0]->name, "arg") == 0));
    KanFunctionInfo *info = &compiler->function->prototype->info;
    info->min_args = count - variadic;
    info->max_args = variadic ? KAN_VARIADIC : count;
    info->parameters =
        copy_to_tree(compiler->parser, compiler->function->variables->pdata, count * sizeof(char *));
    return info->parameters != NULL;
}

/* Lets a call give no value. */
static void make_optional(KanSyntax *node) {
    if (node->kind == KAN_SYNTAX_OPTIONS)
        node = node->children[0];
    if (node->kind == KAN_SYNTAX_CALL)
        node->marked = true;
}

static bool compile_body(Compiler *compiler, KanSyntax *node) {
    OpenFunction *function = compiler->function;
    KanPrototype *prototype = function->prototype;
    KanSyntax *body = node->children[node->count - 1];
    bool declared =
        node->kind == KAN_SYNTAX_ARROW
            ? declare_parameters(compiler, node->children, node->count - 1)
            : declare_parameters(compiler, node->children[0]->children, node->children[0]->count) &&
                  declare(compiler, node->children[1]->children, node->children[1]->count);
    prototype->body = body;
    prototype->slot_count = function->variables->len;
    function->boxed = declared ? kan_parser_allocate(compiler->parser, prototype->slot_count) : NULL;
    make_optional(body);
    if (function->boxed == NULL || !compile(compiler, body))
        return false;
    /* Only now is it known which variables the inner functions use. */
    for (guint i = 0; i < function->mentions->len; i++) {
        KanSyntax *mention = function->mentions->pdata[i];
        if (function->boxed[mention->slot]) {
            mention->token = VARIABLE_BOXED;
            mention->evaluate = kan_evaluator_of(mention);
        }
    }
    if (memchr(function->boxed, true, prototype->slot_count) != NULL)
        prototype->boxed = function->boxed;
    prototype->capture_count = function->captures->len;
    prototype->captures = copy_to_tree(compiler->parser, function->captures->data,
                                       prototype->capture_count * sizeof(KanCapture));
    return prototype->captures != NULL;
}

static bool compile_function(Compiler *compiler, KanSyntax *node) {
    KanPrototype *prototype = kan_parser_allocate(compiler->parser, sizeof *prototype);
    if (prototype == NULL)
        return false;
    prototype->info = (KanFunctionInfo){.name = "unknown",
                                        .origin = compiler->parser->origin,
                                        .line = node->line,
                                        .source = compiler->parser->text + node->span.start,
                                        .source_length = node->span.length};
    node->prototype = prototype;
    g_autoptr(GPtrArray) variables = g_ptr_array_new();
    g_autoptr(GPtrArray) mentions = g_ptr_array_new();
    g_autoptr(GPtrArray) captured_names = g_ptr_array_new();
    g_autoptr(GArray) captures = g_array_new(FALSE, FALSE, sizeof(KanCapture));
    OpenFunction function = {compiler->function, prototype, variables, mentions,
                             captured_names,     captures,  NULL};
    KanSyntax *literal = g_steal_pointer(&compiler->literal);
    compiler->function = &function;
    bool good = compile_body(compiler, node);
    compiler->literal = literal;
    compiler->function = function.outer;
    return good;
}

static size_t chain_length(const KanSyntax *node) {
    size_t length = 0;
    for (; node->kind == KAN_SYNTAX_BINARY; node = node->children[0])
        length++;
    return length;
}

/* Turns ((a + b) + c) + ... into a, "+ b", "+ c", ..., which a loop evaluates. */
static bool compile_chain(Compiler *compiler, KanSyntax *node) {
    size_t count = chain_length(node) + 1;
    KanSyntax **links = kan_parser_allocate(compiler->parser, count * sizeof(KanSyntax *));
    KanSyntax *link = copy_to_tree(compiler->parser, node, sizeof *node);
    if (links == NULL || link == NULL)
        return false;
    for (size_t i = count - 1; i > 0; i--) {
        links[i] = link;
        link = g_steal_pointer(&link->children[0]);
    }
    links[0] = link;
    node->children = links;
    node->count = count;
    node->evaluate = kan_evaluate_chain;
    for (size_t i = 0; i < count; i++)
        if (!compile(compiler, i == 0 ? links[0] : links[i]->children[1]))
            return false;
    return true;
}

static bool is_function(const KanSyntax *node) {
    return node->kind == KAN_SYNTAX_FUNCTION || node->kind == KAN_SYNTAX_ARROW;
}

static bool compile_assignment(Compiler *compiler, KanSyntax *place, KanSyntax *value) {
    if (!compile(compiler, place) || !compile(compiler, value))
        return false;
    if (place->kind == KAN_SYNTAX_NAME && is_function(value))
        value->prototype->info.name = place->name;
    return true;
}

static bool compile_children(Compiler *compiler, KanSyntax *node) {
    if (node->kind == KAN_SYNTAX_ASSIGN)
        return compile_assignment(compiler, node->children[0], node->children[1]);
    if ((node->kind == KAN_SYNTAX_EVALUATE || node->kind == KAN_SYNTAX_RETURN) && node->count == 1)
        make_optional(node->children[0]);
    for (size_t i = 0; i < node->count; i++)
        if (node->children[i] != NULL && !compile(compiler, node->children[i]))
            return false;
    return true;
}

static bool note_tilde(const Compiler *compiler, const KanSyntax *tilde) {
    if (compiler->literal == NULL) {
        kan_parser_error(compiler->parser, tilde, "'~' may stand only inside a list or a record");
        return false;
    }
    compiler->literal->marked = true;
    return true;
}

static bool compile(Compiler *compiler, KanSyntax *node) {
    if (!kan_may_go_on() || (node->kind == KAN_SYNTAX_TILDE && !note_tilde(compiler, node)))
        return false;
    if (compiler->literal == NULL && (node->kind == KAN_SYNTAX_LIST || node->kind == KAN_SYNTAX_RECORD))
        compiler->literal = node;
    if (node->kind == KAN_SYNTAX_NAME)
        resolve(compiler->function, node);
    /* The stack has a margin for a few levels only, so a deep expression checks it now and then. */
    node->evaluate = ++compiler->depth % GUARD_EVERY == 0 ? kan_evaluate_guarded : kan_evaluator_of(node);
    bool good = is_function(node)                              ? compile_function(compiler, node)
                : chain_length(node) > LONGEST_RECURSIVE_CHAIN ? compile_chain(compiler, node)
                                                               : compile_children(compiler, node);
    compiler->depth--;
    if (compiler->literal == node)
        compiler->literal = NULL;
    return good;
}

bool kan_compile(KanParser *parser, KanSyntax *script) {
    return compile(&(Compiler){.parser = parser}, script);
}
