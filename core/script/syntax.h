/* Syntax trees of expressions, and the parser, for the script language and for files of formulas. */
#ifndef KAN_CORE_SCRIPT_SYNTAX_H
#define KAN_CORE_SCRIPT_SYNTAX_H

#include <kan/value.h>

G_BEGIN_DECLS

typedef enum {
    KAN_SYNTAX_LITERAL, /* value: a number, string, character, true or false */
    KAN_SYNTAX_NAME,    /* name */
    KAN_SYNTAX_CALL,    /* the function, then the arguments */
    KAN_SYNTAX_LIST,    /* the entries; NULL for a hole */
    KAN_SYNTAX_RANGE,   /* first, second or NULL, last */
    KAN_SYNTAX_INDEX,   /* the list, the position */
    KAN_SYNTAX_ARROW,   /* x -> e and { x, y } -> e: a name for each parameter, then e */
    KAN_SYNTAX_UNARY,   /* name is "-" or "not"; the operand */
    KAN_SYNTAX_BINARY,  /* name is the operator as written, such as "+", "<>" or "and"; the operands */
} KanSyntaxKind;

typedef struct KanSyntax {
    KanSyntaxKind kind;
    unsigned line;
    unsigned column;
    const char *name; /* interned */
    KanValue *value;
    size_t count;
    struct KanSyntax **children;
} KanSyntax;

/* Reads UTF-8 text, which must outlive it, and owns the trees that it returns. */
typedef struct KanParser KanParser;

KanParser *kan_parser_new(const char *text, size_t length, const char *origin);
void kan_parser_free(KanParser *parser);
bool kan_parser_at_end(const KanParser *parser);
/* The line of the next token. */
unsigned kan_parser_line(const KanParser *parser);
/* Takes the next token if it is spelled so: a sign such as ":=", a keyword or a name. */
bool kan_parser_accept(KanParser *parser, const char *spelling);
/* The same, but anything else is a syntax error. */
bool kan_parser_expect(KanParser *parser, const char *spelling);
KanSyntax *kan_parse_expression(KanParser *parser);
/* Records a syntax error that shows the line with a caret, at a tree or (NULL) at the next token. */
void kan_parser_error(const KanParser *parser, const KanSyntax *at, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

G_END_DECLS

#endif
