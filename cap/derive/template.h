/* The names that a `for` statement of a formula file binds, and their replacement in syntax trees. */
#ifndef KAN_CAP_DERIVE_TEMPLATE_H
#define KAN_CAP_DERIVE_TEMPLATE_H

#include "cap/formula/compile.h"

G_BEGIN_DECLS

typedef struct KanRow {
    const KanSyntax *names;  /* a list of names */
    const KanSyntax *values; /* a list of the same length */
    const struct KanRow *outer;
} KanRow;

/* A tree in which each name of the rows is replaced. Among arguments, the entries of a list take the place
 * of its name. New trees are added to `memory`, which frees them with g_free. row may be NULL. */
const KanSyntax *kan_fill_in(const KanRow *row, const KanSyntax *syntax, GPtrArray *memory);
void kan_fill_in_body(const KanRow *row, KanBody *body, GPtrArray *memory);

G_END_DECLS

#endif
