/* The state of reading a formula file. */
#ifndef KAN_CAP_DERIVE_READER_H
#define KAN_CAP_DERIVE_READER_H

#include "cap/derive/registry.h"
#include "cap/derive/template.h"

G_BEGIN_DECLS

#define KAN_MAX_CONDITIONS 8

/* What the blocks round a statement say. A `for` or an `or` makes several of these, and the statement is
 * taken once for each. */
typedef struct {
    const KanRow *row;
    size_t condition_count;
    KanCondition conditions[KAN_MAX_CONDITIONS];
    KanBundle *bundle;
    KanBundle *dual_bundle; /* NULL if the bundle has no dual, or is its own */
    bool consequence;       /* after the bundle's `then` */
    bool trusted;           /* sources and ranges are not checked */
} KanContext;

typedef struct {
    KanBatch *batch;
    KanParser *parser;
    const char *origin; /* interned */
    GPtrArray *memory;  /* freed with g_free when the text is read */
} KanReader;

/* Compiles `head := body`, and adds it with its dual and the WithGiven forms of both. */
bool kan_add_formula(const KanReader *reader, const KanContext *context, const KanSyntax *head,
                     const KanBody *body);
/* The operation that a tree names. */
const KanOp *kan_named_op(const KanReader *reader, const KanSyntax *name);
/* Turns the recorded error into one that shows the place in the text. */
void kan_place_error(const KanReader *reader, const KanSyntax *at);

G_END_DECLS

#endif
