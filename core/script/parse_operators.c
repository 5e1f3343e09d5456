/* Expressions: operators and their precedence, which is GAP's. */
#include "core/memory/intern.h"
#include "core/script/parser.h"

typedef enum { NO_OPERATOR, DISJUNCTION, CONJUNCTION, RELATION, SUM, PRODUCT, SIGN, POWER } Precedence;

static const Precedence precedences[TOKEN_KINDS] = {
    [TOKEN_OR] = DISJUNCTION,    [TOKEN_AND] = CONJUNCTION,  [TOKEN_EQUAL] = RELATION,
    [TOKEN_UNEQUAL] = RELATION,  [TOKEN_LESS] = RELATION,    [TOKEN_AT_MOST] = RELATION,
    [TOKEN_AT_LEAST] = RELATION, [TOKEN_GREATER] = RELATION, [TOKEN_IN] = RELATION,
    [TOKEN_PLUS] = SUM,          [TOKEN_MINUS] = SUM,        [TOKEN_TIMES] = PRODUCT,
    [TOKEN_OVER] = PRODUCT,      [TOKEN_MOD] = PRODUCT,      [TOKEN_POWER] = POWER};

static KanSyntax *parse_from(KanParser *parser, Precedence lowest);

static KanSyntax *finish_operator(KanParser *parser, KanNodeStart start, KanSyntaxKind kind) {
    KanSyntax *node = kan_node_finish(parser, start, kind);
    if (node != NULL) {
        node->token = (uint8_t)start.token.kind;
        node->name = kan_intern(kan_token_spelling(start.token.kind));
    }
    return node;
}

static KanSyntax *parse_prefixed(KanParser *parser, Precedence lowest) {
    while (kan_take_token(parser, TOKEN_PLUS))
        continue;
    KanNodeStart start = kan_node_start(parser);
    Precedence operand = MAX(lowest, SIGN);
    if (lowest <= RELATION && kan_take_token(parser, TOKEN_NOT))
        operand = RELATION;
    else if (!kan_take_token(parser, TOKEN_MINUS))
        return kan_parse_operand(parser);
    return kan_push_child(parser, parse_from(parser, operand))
               ? finish_operator(parser, start, KAN_SYNTAX_UNARY)
               : NULL;
}

static KanSyntax *parse_chain(KanParser *parser, Precedence lowest) {
    KanSyntax *left = parse_prefixed(parser, lowest);
    for (Precedence previous = NO_OPERATOR; left != NULL;) {
        KanNodeStart start = kan_node_start(parser);
        Precedence precedence = precedences[start.token.kind];
        if (precedence < lowest)
            break;
        if (precedence == previous && (precedence == RELATION || precedence == POWER)) {
            kan_parser_error(parser, NULL, "%s cannot be chained; add parentheses",
                             precedence == POWER ? "powers" : "comparisons");
            return NULL;
        }
        kan_lexer_advance(&parser->lexer);
        if (!kan_push_child(parser, left) || !kan_push_child(parser, parse_from(parser, precedence + 1)))
            return NULL;
        left = finish_operator(parser, start, KAN_SYNTAX_BINARY);
        previous = precedence;
    }
    return left;
}

/* An expression whose operators bind at least as tightly as `lowest`. */
static KanSyntax *parse_from(KanParser *parser, Precedence lowest) {
    if (!kan_parser_descend(parser))
        return NULL;
    KanSyntax *node = parse_chain(parser, lowest);
    parser->depth--;
    return node;
}

KanSyntax *kan_parse_expression(KanParser *parser) {
    return parse_from(parser, DISJUNCTION);
}
