/* Definitions that formulas and signatures share. */
#include "cap/formula/compile.h"

/* Both go from interned names. */
static struct {
    GHashTable *shared;
    GHashTable *local; /* of the text that is being read */
} definitions;

const KanDefinition *kan_find_local_definition(const char *name) {
    return definitions.local ? g_hash_table_lookup(definitions.local, name) : NULL;
}

const KanDefinition *kan_find_definition(const char *name) {
    return definitions.shared ? g_hash_table_lookup(definitions.shared, name) : NULL;
}

GHashTable *kan_open_local_definitions(void) {
    GHashTable *outer = definitions.local;
    definitions.local = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    return outer;
}

void kan_close_local_definitions(GHashTable *outer) {
    g_hash_table_unref(definitions.local);
    definitions.local = outer;
}

KanNode *kan_compile_expansion(const KanCompiler *compiler, const KanDefinition *definition,
                               KanNode *const *args) {
    KanCompiler inner = {.formula = compiler->formula,
                         .parser = definition->parser,
                         .vocabulary = definition->vocabulary,
                         .open = compiler->open,
                         .steps = compiler->steps};
    KanBinding bindings[KAN_MAX_PARAMS];
    for (size_t i = 0; i + 1 < definition->head->count; i++) {
        bindings[i] = (KanBinding){definition->head->children[i + 1]->name, args[i], inner.bindings};
        inner.bindings = &bindings[i];
        inner.open |= args[i]->free;
    }
    return kan_compile_body(&inner, &definition->body);
}

KanNode *kan_expand(KanFormula *formula, const KanDefinition *definition, KanNode *const *args) {
    size_t steps = 0;
    return kan_compile_expansion(&(KanCompiler){.formula = formula, .steps = &steps}, definition, args);
}

/* Compiling it once finds mistakes early, and rules out recursion, since the name is not known yet. */
static bool compiles(const KanParser *parser, const KanSyntax *head, const KanBody *body) {
    KanSort anything = {.kind = KAN_SORT_VALUE};
    KanSignature inputs = {.count = head->count - 1};
    for (size_t i = 0; i < inputs.count; i++)
        inputs.params[i] = (KanParam){.name = head->children[i + 1]->name, .sort = &anything};
    KanFormula *formula = kan_compile_formula(parser, head, body, &inputs);
    bool done = formula != NULL;
    kan_formula_free(formula);
    return done;
}

bool kan_local_definition_add(const KanParser *parser, const KanSyntax *head, const KanBody *body,
                              bool tried) {
    const char *name = head->children[0]->name;
    if (kan_find_local_definition(name) || kan_is_formula_word(name)) {
        kan_parser_error(parser, head->children[0], "%s has a meaning in formulas already", name);
        return false;
    }
    if (tried && !compiles(parser, head, body))
        return false;
    KanDefinition definition = {parser, head, *body, NULL};
    g_hash_table_insert(definitions.local, (char *)name, g_memdup2(&definition, sizeof definition));
    return true;
}

bool kan_definition_add(const KanParser *parser, const KanSyntax *head, const KanBody *body) {
    const char *name = head->children[0]->name;
    if (kan_find_op(name) || kan_find_definition(name) || kan_is_formula_word(name)) {
        kan_parser_error(parser, head->children[0], "%s has a meaning in formulas already", name);
        return false;
    }
    if (!compiles(parser, head, body))
        return false;
    if (!definitions.shared)
        definitions.shared = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    KanDefinition definition = {parser, head, *body, NULL};
    g_hash_table_insert(definitions.shared, (char *)name, g_memdup2(&definition, sizeof definition));
    return true;
}

void kan_definition_remove(const char *name) {
    g_hash_table_remove(definitions.shared, name);
}
