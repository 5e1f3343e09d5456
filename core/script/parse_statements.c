/* Statements, and the functions that hold them. */
#include "core/memory/intern.h"
#include "core/script/parser.h"

#include "core/memory/heap.h"

static KanSyntax *parse_statement(KanParser *parser, bool outermost);

static bool ends_block(const KanParser *parser) {
    KanTokenKind kind = parser->lexer.token.kind;
    return kind == TOKEN_END || kind == TOKEN_FI || kind == TOKEN_ELIF || kind == TOKEN_ELSE ||
           kind == TOKEN_OD || kind == TOKEN_UNTIL || kind == TOKEN_END_OF_TEXT;
}

static bool take_semicolon(KanParser *parser) {
    return kan_take_token(parser, TOKEN_SEMICOLON) || kan_take_token(parser, TOKEN_SEMICOLONS);
}

static bool expect_semicolon(KanParser *parser) {
    return take_semicolon(parser) || kan_expect_token(parser, TOKEN_SEMICOLON);
}

static bool push_block(KanParser *parser) {
    if (!kan_parser_descend(parser))
        return false;
    KanNodeStart start = kan_node_start(parser);
    bool good = true;
    while (good && !ends_block(parser))
        good = take_semicolon(parser) ||
               (kan_push_child(parser, parse_statement(parser, false)) && expect_semicolon(parser));
    parser->depth--;
    return good && kan_push_child(parser, kan_node_finish(parser, start, KAN_SYNTAX_BLOCK));
}

static bool push_loop_body(KanParser *parser) {
    bool in_loop = parser->in_loop;
    parser->in_loop = true;
    bool good = push_block(parser);
    parser->in_loop = in_loop;
    return good;
}

/* The opener may lie many lines above the place where its end is missed, so the message names it. */
static bool expect_closer(KanParser *parser, KanNodeStart start, KanTokenKind closer) {
    if (kan_take_token(parser, closer))
        return true;
    g_autofree char *what = g_strdup_printf("'%s' for the '%s' in line %u", kan_token_spelling(closer),
                                            kan_token_spelling(start.token.kind), start.token.line);
    return kan_unexpected(parser, what) != NULL;
}

static bool push_locals(KanParser *parser) {
    KanNodeStart start = kan_node_start(parser);
    while (kan_take_token(parser, TOKEN_LOCAL)) {
        do {
            if (!kan_push_child(parser, kan_parse_name(parser)))
                return false;
        } while (kan_take_token(parser, TOKEN_COMMA));
        if (!expect_semicolon(parser))
            return false;
    }
    return kan_push_child(parser, kan_node_finish(parser, start, KAN_SYNTAX_LIST));
}

KanSyntax *kan_parse_function(KanParser *parser) {
    KanNodeStart start = kan_node_start(parser);
    kan_lexer_advance(&parser->lexer);
    bool in_function = parser->in_function;
    bool in_loop = parser->in_loop;
    parser->in_function = true;
    parser->in_loop = false;
    bool good = kan_expect_token(parser, TOKEN_OPEN_PAREN) &&
                kan_parse_parameters(parser, TOKEN_CLOSE_PAREN) &&
                kan_push_child(parser, kan_node_finish(parser, start, KAN_SYNTAX_LIST)) &&
                push_locals(parser) && push_block(parser) && expect_closer(parser, start, TOKEN_END);
    parser->in_function = in_function;
    parser->in_loop = in_loop;
    return good ? kan_function_finish(parser, start, KAN_SYNTAX_FUNCTION) : NULL;
}

static bool push_expression_before(KanParser *parser, KanTokenKind next) {
    return kan_push_child(parser, kan_parse_expression(parser)) && kan_expect_token(parser, next);
}

static KanSyntax *parse_if(KanParser *parser, KanNodeStart start) {
    do {
        if (!push_expression_before(parser, TOKEN_THEN) || !push_block(parser))
            return NULL;
    } while (kan_take_token(parser, TOKEN_ELIF));
    if (kan_take_token(parser, TOKEN_ELSE) && !(kan_push_hole(parser) && push_block(parser)))
        return NULL;
    return expect_closer(parser, start, TOKEN_FI) ? kan_node_finish(parser, start, KAN_SYNTAX_IF) : NULL;
}

/* `while`, and `for` after its `in`. */
static KanSyntax *parse_loop(KanParser *parser, KanNodeStart start, KanSyntaxKind kind) {
    bool good = push_expression_before(parser, TOKEN_DO) && push_loop_body(parser) &&
                expect_closer(parser, start, TOKEN_OD);
    return good ? kan_node_finish(parser, start, kind) : NULL;
}

static KanSyntax *parse_for(KanParser *parser, KanNodeStart start) {
    bool good = kan_push_child(parser, kan_parse_name(parser)) && kan_expect_token(parser, TOKEN_IN);
    return good ? parse_loop(parser, start, KAN_SYNTAX_FOR) : NULL;
}

static KanSyntax *parse_repeat(KanParser *parser, KanNodeStart start) {
    bool good = push_loop_body(parser) && expect_closer(parser, start, TOKEN_UNTIL) &&
                kan_push_child(parser, kan_parse_expression(parser));
    return good ? kan_node_finish(parser, start, KAN_SYNTAX_REPEAT) : NULL;
}

static KanSyntax *parse_assert(KanParser *parser, KanNodeStart start) {
    bool good =
        kan_expect_token(parser, TOKEN_OPEN_PAREN) && push_expression_before(parser, TOKEN_COMMA) &&
        kan_push_child(parser, kan_parse_expression(parser)) &&
        (!kan_take_token(parser, TOKEN_COMMA) || kan_push_child(parser, kan_parse_expression(parser))) &&
        kan_expect_token(parser, TOKEN_CLOSE_PAREN);
    return good ? kan_node_finish(parser, start, KAN_SYNTAX_ASSERT) : NULL;
}

/* Finishes a statement that may stand only in some places. */
static KanSyntax *finish_if(KanParser *parser, KanNodeStart start, KanSyntaxKind kind, bool allowed,
                            const char *where) {
    KanSyntax *node = kan_node_finish(parser, start, kind);
    if (node == NULL)
        return NULL;
    node->name = kan_intern(kan_token_spelling(start.token.kind));
    if (allowed)
        return node;
    kan_parser_error(parser, node, "'%s' may stand only %s", node->name, where);
    return NULL;
}

static KanSyntax *parse_return(KanParser *parser, KanNodeStart start) {
    bool good = true;
    if (start.token.kind == TOKEN_TRY_NEXT_METHOD)
        good = kan_expect_token(parser, TOKEN_OPEN_PAREN) && kan_expect_token(parser, TOKEN_CLOSE_PAREN) &&
               kan_push_child(parser, kan_literal_node(parser, start, KAN_TRY_NEXT_VALUE));
    else if (!kan_next_is(parser, TOKEN_SEMICOLON) && !kan_next_is(parser, TOKEN_SEMICOLONS))
        good = kan_push_child(parser, kan_parse_expression(parser));
    return good ? finish_if(parser, start, KAN_SYNTAX_RETURN, parser->in_function, "in a function") : NULL;
}

static KanSyntax *parse_assignment_or_call(KanParser *parser, KanNodeStart start, bool outermost) {
    KanSyntax *first = kan_parse_expression(parser);
    if (!kan_push_child(parser, first))
        return NULL;
    if (kan_next_is(parser, TOKEN_ASSIGN)) {
        if (!kan_is_place(first) && first->kind != KAN_SYNTAX_SUBLIST) {
            kan_parser_error(parser, NULL,
                             "only a variable, an entry of a list or a component can be assigned to");
            return NULL;
        }
        kan_lexer_advance(&parser->lexer);
        return kan_push_child(parser, kan_parse_expression(parser))
                   ? kan_node_finish(parser, start, KAN_SYNTAX_ASSIGN)
                   : NULL;
    }
    if (outermost || first->kind == KAN_SYNTAX_CALL || first->kind == KAN_SYNTAX_OPTIONS)
        return kan_node_finish(parser, start, KAN_SYNTAX_EVALUATE);
    if (first->kind != KAN_SYNTAX_BINARY || first->token != TOKEN_EQUAL)
        return kan_unexpected(parser, "':=' or a call");
    kan_parser_error(parser, first, "'=' compares; an assignment is written ':='");
    return NULL;
}

static KanSyntax *parse_statement(KanParser *parser, bool outermost) {
    KanNodeStart start = kan_node_start(parser);
    if (kan_take_token(parser, TOKEN_IF))
        return parse_if(parser, start);
    if (kan_take_token(parser, TOKEN_FOR))
        return parse_for(parser, start);
    if (kan_take_token(parser, TOKEN_WHILE))
        return parse_loop(parser, start, KAN_SYNTAX_WHILE);
    if (kan_take_token(parser, TOKEN_REPEAT))
        return parse_repeat(parser, start);
    if (kan_take_token(parser, TOKEN_RETURN) || kan_take_token(parser, TOKEN_TRY_NEXT_METHOD))
        return parse_return(parser, start);
    if (kan_take_token(parser, TOKEN_BREAK))
        return finish_if(parser, start, KAN_SYNTAX_BREAK, parser->in_loop, "in a loop");
    if (kan_take_token(parser, TOKEN_CONTINUE))
        return finish_if(parser, start, KAN_SYNTAX_CONTINUE, parser->in_loop, "in a loop");
    if (kan_take_token(parser, TOKEN_QUIT) || kan_take_token(parser, TOKEN_QUIT_ALL))
        return finish_if(parser, start, KAN_SYNTAX_QUIT, !parser->in_function, "outside functions");
    if (kan_take_token(parser, TOKEN_LOCAL))
        return finish_if(parser, start, KAN_SYNTAX_BLOCK, false, "at the start of a function");
    if (kan_take_token(parser, TOKEN_ASSERT))
        return parse_assert(parser, start);
    if (kan_next_is(parser, TOKEN_UNBIND))
        return kan_parse_place_query(parser, KAN_SYNTAX_UNBIND);
    return parse_assignment_or_call(parser, start, outermost);
}

KanSyntax *kan_parse_script(KanParser *parser) {
    KanNodeStart start = kan_node_start(parser);
    parser->long_chains = true;
    while (!kan_parser_at_end(parser)) {
        if (take_semicolon(parser))
            continue;
        KanSyntax *statement = parse_statement(parser, true);
        if (!kan_push_child(parser, statement))
            return NULL;
        statement->marked = kan_next_is(parser, TOKEN_SEMICOLONS);
        if (!kan_parser_at_end(parser) && !expect_semicolon(parser))
            return NULL;
        if (statement->kind == KAN_SYNTAX_QUIT)
            break;
    }
    return kan_node_finish(parser, start, KAN_SYNTAX_BLOCK);
}
