/* What is generated from cap/theories. */
#ifndef KAN_CAP_TABLE_BUILTIN_H
#define KAN_CAP_TABLE_BUILTIN_H

#include "cap/notation/text.h"
#include "cap/table/op_ids.h"
#include "cap/table/table.h"

G_BEGIN_DECLS

/* An entry with a WithGiven partner takes two ids in a row. */
extern const KanEntry *const kan_builtin_operation_entries[];
extern const size_t kan_builtin_operation_count;
extern const KanThunk kan_builtin_thunks[KAN_BUILTIN_OP_COUNT];
extern const KanEntry *const kan_builtin_property_entries[];
extern const size_t kan_builtin_property_count;

/* In the order that cap/theories/order states. Each list ends with a NULL text. */
extern const KanSection kan_builtin_formulas[];
extern const KanSection kan_builtin_laws[];
extern const KanSection kan_builtin_theorems[];

/* Filled in by kan_table_init. */
extern __attribute__((visibility("hidden"))) const KanOp *kan_builtin_ops[KAN_BUILTIN_OP_COUNT];

G_END_DECLS

#endif
