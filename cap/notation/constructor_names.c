/* Finds the names that constructors define from the tokens alone: at build time no plugin is there to ask. */
#include "cap/notation/constructor_names.h"

#include "core/script/lexer.h"

#include <string.h>

typedef struct {
    KanLexer lexer;
    GPtrArray *names;
    GString *parameters; /* of the constructor at hand; empty if it is only extended */
    GPtrArray *public;   /* its fields and public functions */
    GPtrArray *renamed;  /* in turn a name of the dual, and the original's */
} NameScan;

static bool next_is(const NameScan *scan, KanTokenKind kind) {
    return scan->lexer.token.kind == kind;
}

static bool is_over(const NameScan *scan) {
    return next_is(scan, TOKEN_END_OF_TEXT) || next_is(scan, TOKEN_FAULT);
}

static char *take(NameScan *scan) {
    char *word = g_strndup(scan->lexer.token.start, scan->lexer.token.length);
    if (!is_over(scan))
        kan_lexer_advance(&scan->lexer);
    return word;
}

static bool skip(NameScan *scan, const char *word) {
    const KanToken *token = &scan->lexer.token;
    bool found = token->length == strlen(word) && strncmp(token->start, word, token->length) == 0;
    if (found)
        g_free(take(scan));
    return found;
}

/* The names before a colon, up to the end of the statement or to a bracket that closes an earlier one. */
static void take_labels(NameScan *scan, GPtrArray *labels) {
    for (int depth = 0; depth >= 0 && !is_over(scan) && !next_is(scan, TOKEN_SEMICOLON);) {
        depth += next_is(scan, TOKEN_OPEN_PAREN) || next_is(scan, TOKEN_OPEN_BRACKET);
        depth -= next_is(scan, TOKEN_CLOSE_PAREN) || next_is(scan, TOKEN_CLOSE_BRACKET);
        g_autofree char *word = take(scan);
        if (depth == 0 && next_is(scan, TOKEN_COLON))
            g_ptr_array_add(labels, g_steal_pointer(&word));
    }
}

static void add_constructor(const NameScan *scan, const char *name) {
    if (scan->parameters->len == 0)
        return;
    g_ptr_array_add(scan->names, g_strconcat("category:", name, scan->parameters->str, NULL));
    g_ptr_array_add(scan->names, g_strconcat("Is", name, NULL));
    static const char *const cells[] = {"Object", "Morphism"};
    for (size_t i = 0; i < G_N_ELEMENTS(cells); i++) {
        g_ptr_array_add(scan->names, g_strconcat(name, cells[i], NULL));
        g_ptr_array_add(scan->names, g_strconcat("Is", name, cells[i], NULL));
    }
}

static void scan_heading(NameScan *scan) {
    g_autofree char *name = take(scan);
    g_string_truncate(scan->parameters, 0);
    if (!skip(scan, "("))
        return;
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
    take_labels(scan, labels);
    g_ptr_array_add(labels, NULL);
    g_autofree char *joined = g_strjoinv(",", (char **)labels->pdata);
    g_string_printf(scan->parameters, "(%s)", joined);
    add_constructor(scan, name);
}

static void scan_dual(NameScan *scan) {
    g_autofree char *name = take(scan);
    add_constructor(scan, name);
    while (skip(scan, "with") || skip(scan, ",")) {
        g_ptr_array_add(scan->renamed, take(scan));
        skip(scan, "for");
        g_ptr_array_add(scan->renamed, take(scan));
    }
}

static void scan_statement(NameScan *scan) {
    if (skip(scan, "constructor")) {
        scan_heading(scan);
        return;
    }
    if (skip(scan, "dual")) {
        scan_dual(scan);
    } else if (skip(scan, "object") || skip(scan, "morphism")) {
        g_free(take(scan));
        take_labels(scan, scan->public);
    } else if (skip(scan, "public") || skip(scan, "conversion")) {
        while (skip(scan, "conversion") || skip(scan, "cached") || skip(scan, "random") ||
               skip(scan, "function"))
            continue;
        g_ptr_array_add(scan->public, take(scan));
    }
    while (!is_over(scan) && !skip(scan, ";") && !skip(scan, ";;"))
        g_free(take(scan));
}

void kan_constructor_names(const char *text, GPtrArray *names) {
    g_autoptr(GString) parameters = g_string_new(NULL);
    g_autoptr(GPtrArray) public = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) renamed = g_ptr_array_new_with_free_func(g_free);
    NameScan scan = {.names = names, .parameters = parameters, .public = public, .renamed = renamed};
    kan_lexer_start(&scan.lexer, text, strlen(text));
    while (!is_over(&scan))
        scan_statement(&scan);
    kan_lexer_clear(&scan.lexer);
    /* A field may be named as one of these operations, whose use must not load the plugin. */
    for (size_t i = 0; i < public->len; i++)
        if (!g_str_equal(public->pdata[i], "ObjectDatum") && !g_str_equal(public->pdata[i], "MorphismDatum"))
            g_ptr_array_add(names, g_strconcat("shared:", public->pdata[i], NULL));
    for (size_t i = 0; i < renamed->len; i += 2)
        if (g_ptr_array_find_with_equal_func(public, renamed->pdata[i + 1], g_str_equal, NULL))
            g_ptr_array_add(names, g_strconcat("shared:", renamed->pdata[i], NULL));
}
