/* What is generated from the operations and properties of cap/theories. */
#ifndef KAN_CAP_TABLE_BUILTIN_H
#define KAN_CAP_TABLE_BUILTIN_H

#include "cap/table/op_ids.h"
#include "cap/table/table.h"

G_BEGIN_DECLS

/* A record with a WithGiven partner takes two ids in a row. */
extern const KanOpRecord kan_builtin_records[];
extern const size_t kan_builtin_record_count;
extern const KanThunk kan_builtin_thunks[KAN_BUILTIN_OP_COUNT];
extern const KanPropertyRecord kan_builtin_property_records[];
extern const size_t kan_builtin_property_record_count;

/* Filled in by kan_table_init. */
extern __attribute__((visibility("hidden"))) const KanOp *kan_builtin_ops[KAN_BUILTIN_OP_COUNT];

G_END_DECLS

#endif
