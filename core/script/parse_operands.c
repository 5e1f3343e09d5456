/* Expressions: literals, names, calls and selectors. */
#include "core/memory/intern.h"
#include "core/script/parser.h"

#include "core/collections/string.h"
#include "core/numbers/number.h"

static bool push_expression(KanParser *parser) {
    return kan_push_child(parser, kan_parse_expression(parser));
}

/* One or more, with commas between them. */
static bool push_expressions(KanParser *parser) {
    do {
        if (!push_expression(parser))
            return false;
    } while (kan_take_token(parser, TOKEN_COMMA));
    return true;
}

static KanSyntax *close_node(KanParser *parser, KanNodeStart start, KanSyntaxKind kind, KanTokenKind closer) {
    return kan_expect_token(parser, closer) ? kan_node_finish(parser, start, kind) : NULL;
}

static KanSyntax *take_word(KanParser *parser, KanSyntaxKind kind) {
    KanSyntax *node = kan_node_finish(parser, kan_node_start(parser), kind);
    if (node != NULL) {
        node->name = kan_intern(parser->lexer.content->str);
        kan_lexer_advance(&parser->lexer);
    }
    return node;
}

KanSyntax *kan_parse_name(KanParser *parser) {
    return kan_next_is(parser, TOKEN_NAME) ? take_word(parser, KAN_SYNTAX_NAME)
                                           : kan_unexpected(parser, "a name");
}

static KanSyntax *take_literal(KanParser *parser, KanValue *value) {
    KanSyntax *node = kan_literal_node(parser, kan_node_start(parser), value);
    kan_lexer_advance(&parser->lexer);
    return node;
}

static KanValue *frozen_string(const GString *content) {
    KanValue *string = kan_string_of(content->str, content->len);
    if (string != NULL)
        string->flags &= (uint16_t)~KAN_FLAG_MUTABLE;
    return string;
}

/* After ".", after "!.", and in rec( ). */
static KanSyntax *parse_key(KanParser *parser) {
    if (kan_take_token(parser, TOKEN_OPEN_PAREN)) {
        KanSyntax *key = kan_parse_expression(parser);
        return key != NULL && kan_expect_token(parser, TOKEN_CLOSE_PAREN) ? key : NULL;
    }
    KanTokenKind kind = parser->lexer.token.kind;
    if (kind == TOKEN_NAME || kind == TOKEN_INTEGER || kind >= TOKEN_FIRST_KEYWORD)
        return take_word(parser, KAN_SYNTAX_KEY);
    return kan_unexpected(parser, "the name of a component");
}

/* Up to and including ")". An option without a value is true. */
static KanSyntax *parse_components(KanParser *parser, KanNodeStart start, bool options) {
    while (!kan_next_is(parser, TOKEN_CLOSE_PAREN)) {
        if (!kan_push_child(parser, parse_key(parser)))
            return NULL;
        bool pushed =
            options && !kan_next_is(parser, TOKEN_ASSIGN)
                ? kan_push_child(parser, kan_literal_node(parser, kan_node_start(parser), KAN_TRUE_VALUE))
                : kan_expect_token(parser, TOKEN_ASSIGN) && push_expression(parser);
        if (!pushed)
            return NULL;
        if (!kan_take_token(parser, TOKEN_COMMA))
            break;
    }
    return close_node(parser, start, KAN_SYNTAX_RECORD, TOKEN_CLOSE_PAREN);
}

static KanSyntax *parse_range_end(KanParser *parser, KanNodeStart start) {
    size_t given = parser->pending_count - start.first_child;
    if (given > 2 || parser->pending[start.first_child] == NULL) {
        kan_parser_error(parser, NULL, "a range is [ first .. last ] or [ first, second .. last ]");
        return NULL;
    }
    kan_lexer_advance(&parser->lexer);
    if ((given == 1 && !kan_push_hole(parser)) || !push_expression(parser))
        return NULL;
    return close_node(parser, start, KAN_SYNTAX_RANGE, TOKEN_CLOSE_BRACKET);
}

static KanSyntax *parse_list(KanParser *parser, KanNodeStart start) {
    while (!kan_next_is(parser, TOKEN_CLOSE_BRACKET)) {
        if (!(kan_next_is(parser, TOKEN_COMMA) ? kan_push_hole(parser) : push_expression(parser)))
            return NULL;
        if (kan_next_is(parser, TOKEN_DOTS))
            return parse_range_end(parser, start);
        if (!kan_take_token(parser, TOKEN_COMMA))
            break;
    }
    return close_node(parser, start, KAN_SYNTAX_LIST, TOKEN_CLOSE_BRACKET);
}

/* The first point of the first cycle is pushed already. */
static KanSyntax *parse_cycles(KanParser *parser, KanNodeStart start) {
    KanNodeStart cycle = start;
    do {
        if (!push_expressions(parser) ||
            !kan_push_child(parser, close_node(parser, cycle, KAN_SYNTAX_LIST, TOKEN_CLOSE_PAREN)))
            return NULL;
        cycle = kan_node_start(parser);
    } while (kan_take_token(parser, TOKEN_OPEN_PAREN));
    return kan_node_finish(parser, start, KAN_SYNTAX_PERMUTATION);
}

static KanSyntax *parse_parenthesised(KanParser *parser, KanNodeStart start) {
    if (kan_take_token(parser, TOKEN_CLOSE_PAREN))
        return kan_node_finish(parser, start, KAN_SYNTAX_PERMUTATION);
    KanSyntax *first = kan_parse_expression(parser);
    if (first == NULL)
        return NULL;
    if (kan_take_token(parser, TOKEN_COMMA))
        return kan_push_child(parser, first) ? parse_cycles(parser, start) : NULL;
    return kan_expect_token(parser, TOKEN_CLOSE_PAREN) ? first : NULL;
}

bool kan_parse_parameters(KanParser *parser, KanTokenKind closer) {
    if (kan_take_token(parser, closer))
        return true;
    KanSyntax *parameter = NULL;
    do {
        parameter = kan_parse_name(parser);
        if (!kan_push_child(parser, parameter))
            return false;
    } while (kan_take_token(parser, TOKEN_COMMA));
    parameter->marked = kan_take_token(parser, TOKEN_ELLIPSIS);
    return kan_expect_token(parser, closer);
}

KanSyntax *kan_function_finish(KanParser *parser, KanNodeStart start, KanSyntaxKind kind) {
    KanSyntax *node = kan_node_finish(parser, start, kind);
    if (node != NULL) {
        node->span.start = (uint32_t)(start.token.start - parser->text);
        node->span.length = (uint32_t)(parser->lexer.previous_end - start.token.start);
    }
    return node;
}

/* The parameters are pushed already. */
static KanSyntax *parse_arrow(KanParser *parser, KanNodeStart start) {
    if (!kan_expect_token(parser, TOKEN_ARROW) || !push_expression(parser))
        return NULL;
    return kan_function_finish(parser, start, KAN_SYNTAX_ARROW);
}

static KanSyntax *parse_name_or_arrow(KanParser *parser, KanNodeStart start) {
    KanSyntax *name = take_word(parser, KAN_SYNTAX_NAME);
    if (!kan_next_is(parser, TOKEN_ARROW))
        return name;
    return kan_push_child(parser, name) ? parse_arrow(parser, start) : NULL;
}

bool kan_is_place(const KanSyntax *node) {
    return node->kind == KAN_SYNTAX_NAME || node->kind == KAN_SYNTAX_INDEX ||
           node->kind == KAN_SYNTAX_MATRIX_INDEX || node->kind == KAN_SYNTAX_SLOT ||
           node->kind == KAN_SYNTAX_FIELD || node->kind == KAN_SYNTAX_COMPONENT;
}

KanSyntax *kan_parse_place_query(KanParser *parser, KanSyntaxKind kind) {
    KanNodeStart start = kan_node_start(parser);
    kan_lexer_advance(&parser->lexer);
    KanSyntax *place = kan_expect_token(parser, TOKEN_OPEN_PAREN) ? kan_parse_expression(parser) : NULL;
    if (place != NULL && !kan_is_place(place)) {
        kan_parser_error(parser, place, "%s takes a variable, an entry of a list or a component",
                         kan_token_spelling(start.token.kind));
        return NULL;
    }
    return kan_push_child(parser, place) ? close_node(parser, start, kind, TOKEN_CLOSE_PAREN) : NULL;
}

static KanSyntax *parse_bracketed(KanParser *parser, KanNodeStart start) {
    if (kan_take_token(parser, TOKEN_OPEN_BRACKET))
        return parse_list(parser, start);
    if (kan_take_token(parser, TOKEN_OPEN_PAREN))
        return parse_parenthesised(parser, start);
    if (kan_take_token(parser, TOKEN_OPEN_BRACE))
        return kan_parse_parameters(parser, TOKEN_CLOSE_BRACE) ? parse_arrow(parser, start) : NULL;
    if (kan_take_token(parser, TOKEN_REC))
        return kan_expect_token(parser, TOKEN_OPEN_PAREN) ? parse_components(parser, start, false) : NULL;
    if (kan_take_token(parser, TOKEN_TILDE))
        return kan_node_finish(parser, start, KAN_SYNTAX_TILDE);
    return kan_unexpected(parser, "an expression");
}

static KanSyntax *parse_atom(KanParser *parser, KanNodeStart start) {
    const GString *content = parser->lexer.content;
    switch (start.token.kind) {
    case TOKEN_NAME:
        return parse_name_or_arrow(parser, start);
    case TOKEN_INTEGER:
        return take_literal(parser, kan_int_from_digits(content->str, content->len));
    case TOKEN_STRING:
        return take_literal(parser, frozen_string(content));
    case TOKEN_CHARACTER:
        return take_literal(parser, kan_char((unsigned char)content->str[0]));
    case TOKEN_TRUE_WORD:
    case TOKEN_FALSE_WORD:
        return take_literal(parser, kan_bool(start.token.kind == TOKEN_TRUE_WORD));
    case TOKEN_FUNCTION:
        return kan_parse_function(parser);
    case TOKEN_IS_BOUND:
        return kan_parse_place_query(parser, KAN_SYNTAX_IS_BOUND);
    default:
        return parse_bracketed(parser, start);
    }
}

static KanSyntax *parse_call(KanParser *parser, KanNodeStart start) {
    if (!kan_next_is(parser, TOKEN_CLOSE_PAREN) && !kan_next_is(parser, TOKEN_COLON) &&
        !push_expressions(parser))
        return NULL;
    if (!kan_take_token(parser, TOKEN_COLON))
        return close_node(parser, start, KAN_SYNTAX_CALL, TOKEN_CLOSE_PAREN);
    if (!kan_push_child(parser, kan_node_finish(parser, start, KAN_SYNTAX_CALL)) ||
        !kan_push_child(parser, parse_components(parser, kan_node_start(parser), true)))
        return NULL;
    return kan_node_finish(parser, start, KAN_SYNTAX_OPTIONS);
}

static KanSyntax *parse_index(KanParser *parser, KanNodeStart start) {
    if (!push_expression(parser))
        return NULL;
    if (!kan_take_token(parser, TOKEN_COMMA))
        return close_node(parser, start, KAN_SYNTAX_INDEX, TOKEN_CLOSE_BRACKET);
    return push_expression(parser) ? close_node(parser, start, KAN_SYNTAX_MATRIX_INDEX, TOKEN_CLOSE_BRACKET)
                                   : NULL;
}

/* The operand is pushed, and the opener taken. */
static KanSyntax *parse_suffix(KanParser *parser, KanNodeStart start, KanTokenKind opener) {
    switch (opener) {
    case TOKEN_OPEN_PAREN:
        return parse_call(parser, start);
    case TOKEN_OPEN_BRACKET:
        return parse_index(parser, start);
    case TOKEN_OPEN_BRACE:
        return push_expression(parser) ? close_node(parser, start, KAN_SYNTAX_SUBLIST, TOKEN_CLOSE_BRACE)
                                       : NULL;
    case TOKEN_BANG_BRACKET:
        return push_expression(parser) ? close_node(parser, start, KAN_SYNTAX_SLOT, TOKEN_CLOSE_BRACKET)
                                       : NULL;
    default:
        if (!kan_push_child(parser, parse_key(parser)))
            return NULL;
        return kan_node_finish(parser, start, opener == TOKEN_DOT ? KAN_SYNTAX_FIELD : KAN_SYNTAX_COMPONENT);
    }
}

static bool opens_suffix(KanTokenKind kind) {
    return kind == TOKEN_OPEN_PAREN || kind == TOKEN_OPEN_BRACKET || kind == TOKEN_OPEN_BRACE ||
           kind == TOKEN_BANG_BRACKET || kind == TOKEN_DOT || kind == TOKEN_BANG_DOT;
}

KanSyntax *kan_parse_operand(KanParser *parser) {
    KanNodeStart start = kan_node_start(parser);
    KanSyntax *node = parse_atom(parser, start);
    for (size_t level = 0; node != NULL && opens_suffix(parser->lexer.token.kind);) {
        KanTokenKind opener = parser->lexer.token.kind;
        kan_lexer_advance(&parser->lexer);
        node = kan_push_child(parser, node) ? parse_suffix(parser, start, opener) : NULL;
        if (node != NULL && (node->kind == KAN_SYNTAX_INDEX || node->kind == KAN_SYNTAX_MATRIX_INDEX ||
                             node->kind == KAN_SYNTAX_SUBLIST)) {
            node->level = level;
            level += node->kind == KAN_SYNTAX_SUBLIST;
        } else {
            level = 0;
        }
    }
    return node;
}
