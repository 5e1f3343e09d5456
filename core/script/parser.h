/* What the parsers of expressions and of statements share. */
#ifndef KAN_CORE_SCRIPT_PARSER_H
#define KAN_CORE_SCRIPT_PARSER_H

#include "core/script/lexer.h"
#include "core/script/syntax.h"

G_BEGIN_DECLS

struct KanParser {
    KanLexer lexer;
    const char *text;
    size_t length;
    char *origin;

    GSList *chunks; /* the memory of the trees */
    char *free_memory;
    size_t free_size;
    size_t chunk_size;
    GPtrArray *literals; /* retained */

    KanSyntax **pending; /* the children of the nodes that are being read, innermost last */
    size_t pending_count;
    size_t pending_capacity;

    unsigned depth;
    bool long_chains;
    bool in_function;
    bool in_loop;
};

/* Where a node starts: its first token and its first pending child. */
typedef struct {
    KanToken token;
    size_t first_child;
} KanNodeStart;

static inline KanNodeStart kan_node_start(const KanParser *parser) {
    return (KanNodeStart){parser->lexer.token, parser->pending_count};
}

static inline bool kan_next_is(const KanParser *parser, KanTokenKind kind) {
    return parser->lexer.token.kind == kind;
}

static inline bool kan_take_token(KanParser *parser, KanTokenKind kind) {
    if (!kan_next_is(parser, kind))
        return false;
    kan_lexer_advance(&parser->lexer);
    return true;
}

/* Zeroed memory that lasts as long as the parser. */
void *kan_parser_allocate(KanParser *parser, size_t size);
/* Adds a child to the node that is being read. Fails if it is NULL, so it takes a parser's result. */
bool kan_push_child(KanParser *parser, KanSyntax *child);
bool kan_push_hole(KanParser *parser);
/* The node with the children that were pushed since its start. */
KanSyntax *kan_node_finish(KanParser *parser, KanNodeStart start, KanSyntaxKind kind);
/* Fails if value is NULL. */
KanSyntax *kan_literal_node(KanParser *parser, KanNodeStart start, KanValue *value);

/* Records "expected WHAT, but found ...", and returns NULL. */
KanSyntax *kan_unexpected(const KanParser *parser, const char *what);
bool kan_expect_token(KanParser *parser, KanTokenKind kind);
/* Goes one level deeper, within the limit. Leave with parser->depth--. */
bool kan_parser_descend(KanParser *parser);

/* Pushes names up to and including `closer`; "..." may follow the last. */
bool kan_parse_parameters(KanParser *parser, KanTokenKind closer);
/* ( place ), after IsBound or Unbind. */
KanSyntax *kan_parse_place_query(KanParser *parser, KanSyntaxKind kind);
bool kan_is_place(const KanSyntax *node);
KanSyntax *kan_parse_function(KanParser *parser);
/* Finishes a function or an arrow, and notes where its text lies. */
KanSyntax *kan_function_finish(KanParser *parser, KanNodeStart start, KanSyntaxKind kind);
/* An atom with all the calls and selectors after it. */
KanSyntax *kan_parse_operand(KanParser *parser);

G_END_DECLS

#endif
