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

    KAN_SYNTAX_PERMUTATION,  /* a list for each cycle */
    KAN_SYNTAX_RECORD,       /* a key and a value for each component */
    KAN_SYNTAX_KEY,          /* name: a component's name as written; any other key is an expression */
    KAN_SYNTAX_FUNCTION,     /* a list of the parameters, a list of the locals, a block */
    KAN_SYNTAX_MATRIX_INDEX, /* the matrix, the row, the column */
    KAN_SYNTAX_SUBLIST,      /* the list, the positions */
    KAN_SYNTAX_SLOT,         /* o![ i ]: the object, the position */
    KAN_SYNTAX_FIELD,        /* r.name: the record, the key */
    KAN_SYNTAX_COMPONENT,    /* o!.name: the object, the key */
    KAN_SYNTAX_OPTIONS,      /* the call, a record of its options */
    KAN_SYNTAX_IS_BOUND,     /* the place */
    KAN_SYNTAX_TILDE,        /* ~ */

    KAN_SYNTAX_BLOCK,    /* the statements */
    KAN_SYNTAX_EVALUATE, /* the expression */
    KAN_SYNTAX_ASSIGN,   /* the place, the value */
    KAN_SYNTAX_UNBIND,   /* the place */
    KAN_SYNTAX_IF,       /* a condition and a block for each branch; the condition of `else` is NULL */
    KAN_SYNTAX_FOR,      /* the variable, the collection, the block */
    KAN_SYNTAX_WHILE,    /* the condition, the block */
    KAN_SYNTAX_REPEAT,   /* the block, the condition */
    KAN_SYNTAX_BREAK,
    KAN_SYNTAX_CONTINUE,
    KAN_SYNTAX_RETURN, /* the value, if there is one */
    KAN_SYNTAX_ASSERT, /* the level, the condition, perhaps a message */
    KAN_SYNTAX_QUIT,   /* name is "quit" or "QUIT" */
} KanSyntaxKind;

/* No tree is higher than this, so that code may recurse over trees. */
#define KAN_NESTING_LIMIT 1000

struct KanFrame;

typedef struct KanSyntax {
    KanSyntaxKind kind;
    unsigned line;
    unsigned column;
    uint16_t height;
    uint8_t token; /* of an operator; for a compiled name, where its variable lives */
    /* A parameter that "..." follows, a statement that ";;" ends, a call that need not give a value, or a
     * list or a record that mentions ~. */
    bool marked;
    const char *name; /* interned */
    KanValue *value;
    size_t count;
    struct KanSyntax **children;

    /* The rest belongs to the interpreter. */
    KanValue *(*evaluate)(const struct KanSyntax *node, struct KanFrame *frame);
    union {
        struct {
            uint32_t start;
            uint32_t length;
        } span; /* the text of a function, until it is compiled */
        struct KanPrototype *prototype;
        struct KanGlobal *global;
        size_t slot;
        size_t level; /* how many sublists an index or a sublist reaches through */
    };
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
KanSyntax *kan_parse_name(KanParser *parser);
KanSyntax *kan_parse_expression(KanParser *parser);
/* All statements up to the end or to a `quit`, as a block. In these trees a chain of binary operators may be
 * of any length: its left operands do not count as nesting. */
KanSyntax *kan_parse_script(KanParser *parser);
/* Records a syntax error that shows the line with a caret, at a tree or (NULL) at the next token. */
void kan_parser_error(const KanParser *parser, const KanSyntax *at, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

G_END_DECLS

#endif
