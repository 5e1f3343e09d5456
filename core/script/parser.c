/* The parser's memory, its messages and its tokens. */
#include "core/script/parser.h"

#include "core/memory/heap.h"
#include "core/text/text.h"

#include <string.h>

enum { FIRST_CHUNK = 1 << 10, LARGEST_CHUNK = 1 << 20 };

KanParser *kan_parser_new(const char *text, size_t length, const char *origin) {
    KanParser *parser = g_new(KanParser, 1);
    *parser = (KanParser){.text = text,
                          .length = length,
                          .origin = g_strdup(origin),
                          .chunk_size = FIRST_CHUNK,
                          .literals = g_ptr_array_new()};
    kan_lexer_start(&parser->lexer, text, length);
    return parser;
}

void kan_parser_free(KanParser *parser) {
    if (parser == NULL)
        return;
    for (guint i = 0; i < parser->literals->len; i++)
        kan_unref((KanValue *)parser->literals->pdata[i]);
    g_ptr_array_unref(parser->literals);
    g_slist_free_full(parser->chunks, g_free);
    kan_lexer_clear(&parser->lexer);
    g_free(parser->pending);
    g_free(parser->origin);
    g_free(parser);
}

void *kan_parser_allocate(KanParser *parser, size_t size) {
    size = (size + sizeof(void *) - 1) & ~(sizeof(void *) - 1);
    if (size >= parser->free_size) {
        size_t chunk_size = MAX(size, parser->chunk_size);
        bool large = chunk_size >= LARGEST_CHUNK;
        char *chunk = large && !kan_check_memory(chunk_size + (uint64_t)64 * LARGEST_CHUNK)
                          ? NULL
                          : kan_resize_buffer(NULL, chunk_size, 1);
        if (chunk == NULL)
            return NULL;
        parser->chunks = g_slist_prepend(parser->chunks, chunk);
        parser->free_memory = chunk;
        parser->free_size = chunk_size;
        parser->chunk_size = MIN(2 * parser->chunk_size, LARGEST_CHUNK);
    }
    void *memory = memset(parser->free_memory, 0, size);
    parser->free_memory += size;
    parser->free_size -= size;
    return memory;
}

static void report(const KanParser *parser, KanErrorCode code, const KanSyntax *at, const char *cause) {
    const KanToken *token = &parser->lexer.token;
    KanTextPlace place = {parser->origin, parser->text, parser->length, at ? at->line : token->line,
                          at ? at->column : token->column};
    kan_text_error(code, &place, "%s%s", code == KAN_ERROR_SYNTAX ? "syntax error: " : "", cause);
}

void kan_parser_error(const KanParser *parser, const KanSyntax *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    report(parser, KAN_ERROR_SYNTAX, at, cause);
}

static void report_nesting(const KanParser *parser) {
    report(parser, KAN_ERROR_LIMIT, NULL,
           "the limit on nesting is " G_STRINGIFY(KAN_NESTING_LIMIT) " levels");
}

bool kan_parser_descend(KanParser *parser) {
    if (parser->depth == KAN_NESTING_LIMIT) {
        report_nesting(parser);
        return false;
    }
    if (!kan_may_go_on())
        return false;
    parser->depth++;
    return true;
}

bool kan_push_hole(KanParser *parser) {
    if (parser->pending_count == parser->pending_capacity) {
        size_t capacity = MAX(64, 2 * parser->pending_capacity);
        KanSyntax **larger = kan_resize_buffer(parser->pending, capacity, sizeof(KanSyntax *));
        if (larger == NULL)
            return false;
        parser->pending = larger;
        parser->pending_capacity = capacity;
    }
    parser->pending[parser->pending_count++] = NULL;
    return true;
}

bool kan_push_child(KanParser *parser, KanSyntax *child) {
    if (child == NULL || !kan_push_hole(parser))
        return false;
    parser->pending[parser->pending_count - 1] = child;
    return true;
}

KanSyntax *kan_node_finish(KanParser *parser, KanNodeStart start, KanSyntaxKind kind) {
    size_t count = parser->pending_count - start.first_child;
    KanSyntax *node = kan_parser_allocate(parser, sizeof *node + count * sizeof(KanSyntax *));
    if (node == NULL)
        return NULL;
    node->kind = kind;
    node->line = start.token.line;
    node->column = start.token.column;
    node->count = count;
    node->children = (KanSyntax **)(node + 1);
    for (size_t i = 0; i < count; i++) {
        KanSyntax *child = node->children[i] = parser->pending[start.first_child + i];
        bool chained = parser->long_chains && i == 0 && kind == KAN_SYNTAX_BINARY && child->kind == kind;
        if (child != NULL)
            node->height = MAX(node->height, child->height + !chained);
    }
    parser->pending_count = start.first_child;
    if (node->height <= KAN_NESTING_LIMIT)
        return node;
    report_nesting(parser);
    return NULL;
}

KanSyntax *kan_literal_node(KanParser *parser, KanNodeStart start, KanValue *value) {
    KanSyntax *node = value == NULL ? NULL : kan_node_finish(parser, start, KAN_SYNTAX_LITERAL);
    if (node == NULL)
        return NULL;
    node->value = value;
    if (kan_on_heap(value))
        g_ptr_array_add(parser->literals, kan_ref(value));
    return node;
}

KanSyntax *kan_unexpected(const KanParser *parser, const char *what) {
    enum { LONGEST_SHOWN = 40 };
    const KanToken *token = &parser->lexer.token;
    if (token->kind == TOKEN_FAULT)
        kan_parser_error(parser, NULL, "%s", parser->lexer.content->str);
    else if (token->kind == TOKEN_END_OF_TEXT)
        kan_parser_error(parser, NULL, "expected %s, but the text ends", what);
    else if (token->kind == TOKEN_STRING || token->kind == TOKEN_CHARACTER)
        kan_parser_error(parser, NULL, "expected %s, but found a %s", what,
                         token->kind == TOKEN_STRING ? "string" : "character");
    else
        kan_parser_error(parser, NULL, "expected %s, but found '%.*s'", what,
                         (int)MIN(token->length, LONGEST_SHOWN), token->start);
    return NULL;
}

bool kan_expect_token(KanParser *parser, KanTokenKind kind) {
    return kan_take_token(parser, kind) || kan_parser_expect(parser, kan_token_spelling(kind));
}

bool kan_parser_at_end(const KanParser *parser) {
    return kan_next_is(parser, TOKEN_END_OF_TEXT);
}

unsigned kan_parser_line(const KanParser *parser) {
    return parser->lexer.token.line;
}

bool kan_parser_accept(KanParser *parser, const char *spelling) {
    const KanToken *token = &parser->lexer.token;
    if (token->kind == TOKEN_FAULT || token->length == 0 || token->length != strlen(spelling) ||
        memcmp(token->start, spelling, token->length) != 0)
        return false;
    kan_lexer_advance(&parser->lexer);
    return true;
}

bool kan_parser_expect(KanParser *parser, const char *spelling) {
    if (kan_parser_accept(parser, spelling))
        return true;
    g_autofree char *quoted = g_strdup_printf("'%s'", spelling);
    kan_unexpected(parser, quoted);
    return false;
}
