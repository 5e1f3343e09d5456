/* From syntax trees to graphs. */
#ifndef KAN_CAP_FORMULA_COMPILE_H
#define KAN_CAP_FORMULA_COMPILE_H

#include "cap/formula/graph.h"

G_BEGIN_DECLS

#define KAN_MAX_LOCALS 32

/* expression where name := expression, ... */
typedef struct {
    const KanSyntax *expression;
    size_t local_count;
    const char *names[KAN_MAX_LOCALS];
    const KanSyntax *locals[KAN_MAX_LOCALS];
} KanBody;

bool kan_parse_body(KanParser *parser, KanBody *body);
/* Whether the tree is a call of a name with distinct names as arguments. Records an error if not. */
bool kan_check_head(const KanParser *parser, const KanSyntax *head);
/* `head` gives the names of the inputs; if it is NULL, they are those of the signature. */
KanFormula *kan_compile_formula(const KanParser *parser, const KanSyntax *head, const KanBody *body,
                                const KanSignature *inputs);

/* ---- Definitions: calls of them are expanded. The parser must outlive them. ---- */

typedef struct KanDefinition {
    const KanParser *parser;
    const KanSyntax *head; /* NULL in a term of a signature, whose names are those of the signature */
    KanBody body;
    const KanVocabulary *vocabulary; /* of its constructor, as far as that had been read; or NULL */
} KanDefinition;

/* The same as kan_compile_formula, with the names of a constructor. */
KanFormula *kan_compile_definition(const KanDefinition *definition, const KanSignature *inputs);

/* Fails if the name is taken or the body is wrong. */
bool kan_definition_add(const KanParser *parser, const KanSyntax *head, const KanBody *body);
void kan_definition_remove(const char *name);
/* The name is interned. NULL without an error if there is none. */
const KanDefinition *kan_find_definition(const char *name);
const KanDefinition *kan_find_local_definition(const char *name);
KanNode *kan_expand(KanFormula *formula, const KanDefinition *definition, KanNode *const *args);

/* ---- Shared by the files of the compiler ---- */

typedef struct KanBinding {
    const char *name;
    KanNode *node;
    const struct KanBinding *outer;
} KanBinding;

typedef struct {
    KanFormula *formula;
    const KanParser *parser;
    const KanVocabulary *vocabulary;
    const KanInstance *instance; /* whose names are in scope, or NULL */
    const KanBinding *bindings;
    uint32_t open; /* the variables of the loops round this place */
    size_t *steps; /* definitions can make a short text expand without end */
} KanCompiler;

KanNode *kan_compile_expression(const KanCompiler *compiler, const KanSyntax *syntax);
KanNode *kan_compile_body(const KanCompiler *compiler, const KanBody *body);
KanNode *kan_compile_call(const KanCompiler *compiler, const KanSyntax *call);
/* Calls what the tree `name` names. */
KanNode *kan_compile_application(const KanCompiler *compiler, const KanSyntax *name, size_t count,
                                 KanNode *const *args);
/* Checks the shapes of the arguments; `at` is the place for errors. */
KanNode *kan_compile_operation(const KanCompiler *compiler, const KanSyntax *at, const KanOp *op,
                               KanNode *const *args);
KanNode *kan_compile_expansion(const KanCompiler *compiler, const KanDefinition *definition,
                               KanNode *const *args);
KanNode *kan_compile_member(const KanCompiler *compiler, const KanSyntax *at, const KanMember *member,
                            size_t count, KanNode *const *args);
/* For List, ForAll, ForAny, FirstResult, Iterated and StepsUntil. */
KanNode *kan_compile_loop(const KanCompiler *compiler, const KanSyntax *call, KanNodeKind kind);
/* Whether the language itself gives the name a meaning in calls. */
bool kan_is_formula_word(const char *name);

/* Records a syntax error, as an expression that is NULL. */
#define KAN_REFUSE(compiler, at, ...) (kan_parser_error((compiler)->parser, at, __VA_ARGS__), NULL)

/* Local definitions hide all others, and last for one text. Opening returns what closing needs. */
GHashTable *kan_open_local_definitions(void);
void kan_close_local_definitions(GHashTable *outer);
/* Unless it is `tried`, its mistakes show only where it is used. */
bool kan_local_definition_add(const KanParser *parser, const KanSyntax *head, const KanBody *body,
                              bool tried);

G_END_DECLS

#endif
