/* The steps of declaring operations, shared by the files of this folder. */
#ifndef KAN_CAP_TABLE_DECLARE_H
#define KAN_CAP_TABLE_DECLARE_H

#include "cap/notation/text.h"
#include "cap/table/table.h"

/* Operations that are declared together. They may refer to each other, and to those of the table. */
typedef struct {
    GPtrArray *ops;
    GHashTable *by_name;
    bool partial; /* one record, whose dual may follow in a later call */
    const char **culprit;
} KanOpBatch;

/* NULL, without an error, if neither the batch nor the table has the name. */
KanOp *kan_op_batch_find(const KanOpBatch *batch, const char *name);

/* Each ties an operation to others. None changes an operation outside the batch. */
bool kan_link_pair(const KanOpBatch *batch, KanOp *op, bool by_name);
bool kan_link_dual(const KanOpBatch *batch, KanOp *op);
/* Gives a WithGiven operation the dual that its plain partner implies. */
void kan_link_given_dual(KanOp *op);
/* Makes an operation the dual of its dual, if that has none. */
void kan_link_dual_back(KanOp *op);

/* Gives the operation its id and its name. */
void kan_table_enter(KanOp *op);

typedef struct {
    bool enhance;
    bool lasting;         /* the texts are never freed, and the caller sees to the derivations of pairs */
    const char **culprit; /* gets the name of the record that is wrong; may be NULL */
} KanDeclaring;

bool kan_declare_records(const KanOpRecord *records, size_t count, const KanDeclaring *how);
bool kan_declare_property(const KanPropertyRecord *record);

/* Their texts must last. The table may be NULL if every dual is declared. */
bool kan_declare_operation_entries(const KanEntry *const *entries, size_t count,
                                   GHashTable *dual_definitions);
bool kan_declare_property_entries(const KanEntry *const *entries, size_t count, GHashTable *dual_definitions);

#endif
