/* The list of operations. */
#include "cap/table/builtin.h"
#include "cap/table/declare.h"
#include "core/journal/journal.h"
#include "core/memory/errors.h"
#include "core/script/globals.h"

uint64_t kan_table_epoch = 1;
const KanOp *kan_builtin_ops[KAN_BUILTIN_OP_COUNT];

static struct {
    GPtrArray *ops;
    KanNameTable by_name;
} declared;

size_t kan_op_count(void) {
    return declared.ops->len;
}

const KanOp *kan_op_at(size_t id) {
    return declared.ops->pdata[id];
}

const KanOp *kan_find_op(const char *name) {
    return kan_name_table_find(&declared.by_name, name);
}

const KanOp *kan_op(const char *name) {
    if (KAN_MISSING(name))
        return NULL;
    if (kan_find_op(name) == NULL && kan_global_is_bound(kan_global_entry(name)) == KAN_FAILED)
        return NULL;
    if (kan_find_op(name) != NULL)
        return kan_find_op(name);
    KanSuggestion suggestion = {.wrong = name};
    for (size_t id = 0; id < kan_op_count(); id++)
        kan_suggest(&suggestion, kan_op_at(id)->name);
    return kan_error(KAN_ERROR_ARGUMENT, "there is no categorical operation %s%s", name,
                     kan_suggestion_text(&suggestion));
}

const char *kan_op_name(const KanOp *op) {
    return KAN_MISSING(op) ? NULL : op->name;
}

size_t kan_op_arity(const KanOp *op) {
    return op == NULL ? 0 : op->signature.count;
}

/* Ids are positions, so a forgotten operation leaves the list only once those after it have. */
static void forget(void *data) {
    const KanOp *op = data;
    kan_name_table_remove(&declared.by_name, op->name, op);
    for (size_t id = 0; id < declared.ops->len; id++) {
        KanOp *other = declared.ops->pdata[id];
        other->dual = other->dual == op ? NULL : other->dual;
        other->with_given = other->with_given == op ? NULL : other->with_given;
    }
    while (!kan_name_table_has(&declared.by_name, kan_op_at(declared.ops->len - 1)->name,
                               kan_op_at(declared.ops->len - 1)))
        g_ptr_array_set_size(declared.ops, (gint)declared.ops->len - 1);
    kan_table_epoch++;
}

void kan_table_enter(KanOp *op) {
    op->id = declared.ops->len;
    g_ptr_array_add(declared.ops, op);
    kan_name_table_add(&declared.by_name, op->name, op, op->yields);
    kan_journal_note(forget, op);
    kan_table_epoch++;
}

bool kan_table_init(void) {
    declared.ops = g_ptr_array_new();
    if (!kan_declare_operation_entries(kan_builtin_operation_entries, kan_builtin_operation_count, NULL))
        return false;
    for (size_t id = 0; id < KAN_BUILTIN_OP_COUNT; id++) {
        KanOp *op = declared.ops->pdata[id];
        op->thunk = kan_builtin_thunks[id];
        kan_builtin_ops[id] = op;
    }
    ((KanOp *)declared.ops->pdata[KAN_OP_PRE_COMPOSE])->list_form = kan_op_at(KAN_OP_PRE_COMPOSE_LIST);
    ((KanOp *)declared.ops->pdata[KAN_OP_POST_COMPOSE])->list_form = kan_op_at(KAN_OP_POST_COMPOSE_LIST);
    bool outer = kan_act_as_shipped(true);
    bool done = kan_declare_property_entries(kan_builtin_property_entries, kan_builtin_property_count, NULL);
    kan_act_as_shipped(outer);
    return done;
}
