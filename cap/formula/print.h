/* A part of a formula as text. */
#ifndef KAN_CAP_FORMULA_PRINT_H
#define KAN_CAP_FORMULA_PRINT_H

#include "cap/formula/graph.h"

G_BEGIN_DECLS

/* Without locals, shared subterms are spelled out each time. The scope owns the text. */
const char *kan_node_text(const KanFormula *formula, const KanNode *node, bool with_locals);

G_END_DECLS

#endif
