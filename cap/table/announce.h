/* What the table needs of scripts and of the derivation engine, when something is declared. */
#ifndef KAN_CAP_TABLE_ANNOUNCE_H
#define KAN_CAP_TABLE_ANNOUNCE_H

#include "cap/table/table.h"

G_BEGIN_DECLS

/* Fails unless a script could write the name. */
bool kan_check_name(const char *name);
/* Fails if the operation's name, or that of its Add function, is taken by something else than an operation.
 */
bool kan_check_op_names(const KanOp *op);
bool kan_define_op_names(KanOp *op);
KanOperation *kan_define_category_property(const char *name);
/* Makes the two derivations between the halves of a WithGiven pair that was just declared. */
bool kan_derive_pair(const KanOp *plain);

G_END_DECLS

#endif
