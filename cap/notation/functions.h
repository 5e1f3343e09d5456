/* The C functions of declared operations. Of a signature, only what decides a C type is read here. */
#ifndef KAN_CAP_NOTATION_FUNCTIONS_H
#define KAN_CAP_NOTATION_FUNCTIONS_H

#include "cap/notation/text.h"

G_BEGIN_DECLS

enum { KAN_MOST_C_PARAMETERS = 32 };

typedef struct {
    const char *name;
    const char *words; /* kernel_embedding */
    const char *comment;
    const char *result;
    size_t count;
    struct {
        const char *type, *name;
    } parameters[KAN_MOST_C_PARAMETERS];
} KanTypedOp;

/* Of KanTypedOp: one for each operation, followed by that of its WithGiven partner. */
GArray *kan_typed_ops(KanTheories *theories);

/* Each appends C. */
void kan_write_declarator(GString *code, const KanTypedOp *op, const char *prefix, const char *name);
/* The arguments as an array of values. */
void kan_write_boxed_arguments(GString *code, const KanTypedOp *op);
/* What turns a value into the result's type; the expression follows, then a closing bracket. */
const char *kan_unboxing(const char *type);
void kan_write_thunk(GString *code, const KanTypedOp *op, const char *name);
/* The two Add functions. `thunk` is NULL for a built-in operation. */
void kan_write_adders(GString *code, const KanTypedOp *op, const char *thunk);
void kan_write_literal(GString *code, const char *text);

/* generate.c: a header for a plugin, with the files inside; with `whole`, a C file that is all of the plugin.
 * NULL, with theories->fault set, after a mistake. */
char *kan_theory_header(KanTheories *theories, const KanTheorySource *files, size_t count, const char *name,
                        bool whole);

G_END_DECLS

#endif
