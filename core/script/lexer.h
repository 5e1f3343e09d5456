/* Splits text into tokens. */
#ifndef KAN_CORE_SCRIPT_LEXER_H
#define KAN_CORE_SCRIPT_LEXER_H

#include <kan/value.h>

G_BEGIN_DECLS

/* clang-format off */
/* A sign comes before any shorter one that it begins with. */
#define KAN_SIGNS(X)                                                                                        \
    X(OPEN_PAREN, "(") X(CLOSE_PAREN, ")") X(COMMA, ",") X(OPEN_BRACKET, "[") X(CLOSE_BRACKET, "]")         \
    X(SEMICOLONS, ";;") X(SEMICOLON, ";") X(ASSIGN, ":=") X(COLON, ":") X(ARROW, "->") X(MINUS, "-")        \
    X(PLUS, "+") X(TIMES, "*") X(OVER, "/") X(POWER, "^") X(EQUAL, "=") X(UNEQUAL, "<>") X(AT_MOST, "<=")   \
    X(LESS, "<") X(AT_LEAST, ">=") X(GREATER, ">") X(OPEN_BRACE, "{") X(CLOSE_BRACE, "}")                   \
    X(ELLIPSIS, "...") X(DOTS, "..") X(DOT, ".") X(BANG_DOT, "!.") X(BANG_BRACKET, "![")             \
    X(TILDE, "~")
#define KAN_KEYWORDS(X)                                                                                     \
    X(AND, "and") X(OR, "or") X(NOT, "not") X(IN, "in") X(MOD, "mod") X(TRUE_WORD, "true")                  \
    X(FALSE_WORD, "false") X(FUNCTION, "function") X(LOCAL, "local") X(END, "end") X(RETURN, "return")      \
    X(IF, "if") X(THEN, "then") X(ELIF, "elif") X(ELSE, "else") X(FI, "fi") X(FOR, "for")                   \
    X(WHILE, "while") X(DO, "do") X(OD, "od") X(REPEAT, "repeat") X(UNTIL, "until") X(BREAK, "break")       \
    X(CONTINUE, "continue") X(REC, "rec") X(IS_BOUND, "IsBound") X(UNBIND, "Unbind") X(ASSERT, "Assert")    \
    X(TRY_NEXT_METHOD, "TryNextMethod") X(QUIT, "quit") X(QUIT_ALL, "QUIT")

#define KAN_TOKEN_ENUMERATOR(name, spelling) TOKEN_##name,
typedef enum {
    TOKEN_END_OF_TEXT, TOKEN_FAULT, TOKEN_NAME, TOKEN_INTEGER, TOKEN_STRING, TOKEN_CHARACTER,
    KAN_SIGNS(KAN_TOKEN_ENUMERATOR)
    KAN_KEYWORDS(KAN_TOKEN_ENUMERATOR)
    TOKEN_KINDS,
    TOKEN_FIRST_SIGN = TOKEN_OPEN_PAREN,
    TOKEN_FIRST_KEYWORD = TOKEN_AND,
} KanTokenKind;
/* clang-format on */

typedef struct {
    KanTokenKind kind;
    unsigned line;
    unsigned column;
    const char *start;
    size_t length;
} KanToken;

typedef struct {
    const char *at;
    const char *end;
    const char *line_start;
    unsigned line;
    KanToken token;
    const char *previous_end; /* of the token before */
    GString *content;         /* a name, a number or a literal without its escapes; or what the fault is */
} KanLexer;

/* Reads the first token. */
void kan_lexer_start(KanLexer *lexer, const char *text, size_t length);
void kan_lexer_clear(KanLexer *lexer);
void kan_lexer_advance(KanLexer *lexer);
/* Of a sign or a keyword. */
const char *kan_token_spelling(KanTokenKind kind);

G_END_DECLS

#endif
