/* From records to operations: the sanity check, the enhancement, and the installation. */
#include "cap/table/declare.h"
#include "cap/table/announce.h"
#include "cap/table/constraints.h"
#include "cap/table/op_ids.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/memory/sized.h"

#include "core/script/globals.h"

#include <string.h>

KanOp *kan_op_batch_find(const KanOpBatch *batch, const char *name) {
    KanOp *op = g_hash_table_lookup(batch->by_name, name);
    return op != NULL ? op : (KanOp *)kan_find_op(name);
}

static bool refuse(const char *cause) {
    kan_set_error(KAN_ERROR_ARGUMENT, "%s", cause);
    return false;
}

static bool check_fields(const KanOpRecord *record) {
    const struct {
        const char *name;
        KanValue *value;
    } hooks[] = {
        {"redirect_function", record->redirect_function},
        {"pre_function", record->pre_function},
        {"pre_function_full", record->pre_function_full},
        {"post_function", record->post_function},
        {"dual_preprocessor_func", record->dual_preprocessor_func},
        {"dual_postprocessor_func", record->dual_postprocessor_func},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(hooks); i++)
        if (hooks[i].value != NULL && !kan_is_function(hooks[i].value))
            return refuse(kan_scoped_printf("%s must be a function", hooks[i].name));
    if (record->signature == NULL && (record->filter_list == NULL || record->return_type == NULL))
        return refuse("it needs a signature, or both filter_list and return_type");
    if (record->signature != NULL && (record->filter_list != NULL || record->return_type != NULL))
        return refuse("a signature leaves no room for filter_list or return_type");
    if (record->with_given != NULL && record->signature == NULL)
        return refuse("with_given needs a signature");
    if (record->dual_arguments_reversed && record->dual_preprocessor_func != NULL)
        return refuse("dual_arguments_reversed and dual_preprocessor_func exclude each other");
    return record->installation_name == NULL || kan_check_name(record->installation_name);
}

/* The caller's texts may be gone tomorrow. */
static void keep_texts(KanOpRecord *record) {
    const char **texts[] = {
        &record->function_name,
        &record->description,
        &record->topic,
        &record->signature,
        &record->with_given,
        &record->precondition,
        &record->dual_operation,
        &record->installation_name,
        &record->cache_name,
        &record->functorial,
        &record->presupposes,
        &record->with_given_object_position,
        &record->with_given_without_given_name_pair[0],
        &record->with_given_without_given_name_pair[1],
    };
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        *texts[i] = kan_intern(*texts[i]);
}

static KanOp *new_op(KanOpBatch *batch, const KanOpRecord *record, bool enhance) {
    if (!kan_check_name(record->function_name))
        return NULL;
    const KanOp *namesake = kan_op_batch_find(batch, record->function_name);
    bool yields = kan_acts_as_shipped();
    if (namesake != NULL && (namesake->yields == yields || namesake->id < KAN_BUILTIN_OP_COUNT))
        return kan_error(KAN_ERROR_ARGUMENT, "%s is declared already", record->function_name);
    KanOp *op = kan_signature_memory(sizeof *op);
    op->record = *record;
    op->yields = yields;
    op->name = kan_intern(record->function_name);
    if (record->installation_name == NULL)
        op->record.installation_name = op->name;
    if (enhance && record->cache_name == NULL)
        op->record.cache_name = op->record.installation_name;
    op->record.description = record->description != NULL ? record->description : "";
    op->record.topic = record->topic != NULL ? record->topic : "Declared operations";
    op->has_hooks = record->redirect_function || record->pre_function || record->pre_function_full ||
                    record->post_function;
    bool read = record->signature != NULL
                    ? kan_signature_parse(&op->signature, record->signature)
                    : kan_signature_from_filters(&op->signature, record->filter_list, record->return_type);
    if (!read)
        return NULL;
    g_ptr_array_add(batch->ops, op);
    g_hash_table_insert(batch->by_name, (char *)op->name, op);
    return op;
}

static bool add_partner(KanOpBatch *batch, KanOp *plain, bool enhance) {
    const KanOpRecord *from = &plain->record;
    KanOpRecord record = {
        .function_name = from->with_given,
        .description =
            kan_intern(kan_scoped_printf("%s, where its universal objects are known.", plain->name)),
        .topic = from->topic,
        .signature = from->signature,
        .precondition = from->precondition,
        .cache_name = from->cache_name != NULL ? from->with_given : NULL,
        .no_well_defined_todo = from->no_well_defined_todo,
        .cheap = from->cheap,
        .random = from->random,
        .invertible = from->invertible,
        .is_with_given = true,
    };
    KanOp *partner = new_op(batch, &record, enhance);
    if (partner == NULL || !kan_signature_with_given(&partner->signature, &plain->signature))
        return false;
    partner->record.signature = NULL;
    partner->without_given = plain;
    return true;
}

static bool read_record(KanOpBatch *batch, const KanOpRecord *record, bool enhance) {
    KanOp *op = check_fields(record) ? new_op(batch, record, enhance) : NULL;
    return op != NULL && (record->with_given == NULL || add_partner(batch, op, enhance));
}

static bool same_kinds(const KanSort *a, const KanSort *b) {
    bool same = a->kind == b->kind && a->home == b->home && a->count == b->count && a->or_fail == b->or_fail;
    for (size_t i = 0; same && i < a->count; i++)
        same = same_kinds(a->entries[i], b->entries[i]);
    return same;
}

/* Operations with one cache_name share a cache, so each must be able to return what the other stored. */
static bool link_cache(const KanOpBatch *batch, KanOp *op) {
    const char *name = op->record.cache_name;
    if (name == NULL || op->record.random)
        return true;
    op->cache_op = op;
    size_t earlier = strcmp(name, op->name) == 0 ? 0 : kan_op_count() + batch->ops->len;
    for (size_t i = 0; i < earlier && op->cache_op == op; i++) {
        const KanOp *other = i < kan_op_count() ? kan_op_at(i) : batch->ops->pdata[i - kan_op_count()];
        if (other->cache_op == other && strcmp(other->record.cache_name, name) == 0)
            op->cache_op = other;
    }
    if (same_kinds(op->signature.result, op->cache_op->signature.result))
        return true;
    return refuse(kan_scoped_printf("it shares the cache %s with %s, which returns something else", name,
                                    op->cache_op->name));
}

static bool complete(const KanOpBatch *batch, KanOp *op) {
    if (op->record.number_of_diagram_arguments > op->signature.count + 1)
        return refuse("number_of_diagram_arguments is above the number of arguments");
    op->constraints = kan_constraints_new(&op->signature);
    return op->constraints != NULL && link_cache(batch, op) && kan_link_dual(batch, op) &&
           kan_check_op_names(op);
}

static bool blame(const KanOpBatch *batch, const char *name) {
    if (batch->culprit != NULL)
        *batch->culprit = name;
    kan_prefix_error("cannot declare %s: ", name != NULL ? name : "an operation");
    return false;
}

static bool prepare(KanOpBatch *batch, const KanOpRecord *records, size_t count, bool enhance) {
    for (size_t i = 0; i < count; i++)
        if (!(enhance && records[i].no_install) && !read_record(batch, &records[i], enhance))
            return blame(batch, records[i].function_name);
    for (guint i = 0; i < batch->ops->len; i++)
        if (!kan_link_pair(batch, batch->ops->pdata[i], enhance))
            return blame(batch, ((const KanOp *)batch->ops->pdata[i])->name);
    for (guint i = 0; i < batch->ops->len; i++)
        if (!complete(batch, batch->ops->pdata[i]))
            return blame(batch, ((const KanOp *)batch->ops->pdata[i])->name);
    return true;
}

static void enter(KanOp *op) {
    KanOpRecord *record = &op->record;
    KanValue *values[] = {record->redirect_function,      record->pre_function,
                          record->pre_function_full,      record->post_function,
                          record->dual_preprocessor_func, record->dual_postprocessor_func};
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        kan_ref_value(values[i]);
    record->filter_list = NULL;
    record->return_type = NULL;
    kan_table_enter(op);
    kan_link_dual_back(op);
}

static void seal_pair(KanOp *op) {
    KanOpRecord *record = &op->record;
    KanOp *plain = (KanOp *)op->without_given;
    if (plain == NULL)
        return;
    plain->with_given = op;
    plain->simple = false;
    record->is_with_given = true;
    record->with_given_without_given_name_pair[0] = plain->record.with_given_without_given_name_pair[0] =
        plain->name;
    record->with_given_without_given_name_pair[1] = plain->record.with_given_without_given_name_pair[1] =
        op->name;
}

/* Pairs up the WithGiven operations that were declared before their partners or their objects. */
static bool pair_earlier(const KanOpBatch *batch, size_t end) {
    for (size_t id = KAN_BUILTIN_OP_COUNT; id < end; id++) {
        KanOp *op = (KanOp *)kan_op_at(id);
        if (op->without_given != NULL || kan_find_op(op->name) != op)
            continue;
        if (!kan_link_pair(batch, op, false))
            return blame(batch, op->name);
        const KanConstraints *constraints =
            op->without_given == NULL ? NULL : kan_constraints_new(&op->signature);
        if (constraints == NULL) {
            op->without_given = NULL;
            continue;
        }
        op->constraints = constraints;
        seal_pair(op);
        kan_link_given_dual(op);
        if (!kan_derive_pair(op->without_given))
            return blame(batch, op->name);
    }
    return true;
}

bool kan_declare_records(const KanOpRecord *records, size_t count, const KanDeclaring *how) {
    g_autoptr(GPtrArray) ops = g_ptr_array_new();
    g_autoptr(GHashTable) by_name = g_hash_table_new(g_str_hash, g_str_equal);
    KanOpBatch *batch = &(KanOpBatch){ops, by_name, count == 1, how->culprit};
    if (!prepare(batch, records, count, how->enhance))
        return false;
    for (guint i = 0; i < ops->len; i++) {
        if (!how->lasting)
            keep_texts(&((KanOp *)ops->pdata[i])->record);
        enter(ops->pdata[i]);
        seal_pair(ops->pdata[i]);
    }
    for (guint i = 0; i < ops->len; i++)
        kan_link_given_dual(ops->pdata[i]);
    for (guint i = 0; i < ops->len; i++) {
        KanOp *op = ops->pdata[i];
        if (!kan_define_op_names(op) ||
            (!how->lasting && op->without_given != NULL && !kan_derive_pair(op->without_given)))
            return blame(batch, op->name);
        op->simple =
            op->constraints->flat && !op->has_hooks && op->property == NULL && op->with_given == NULL;
    }
    return pair_earlier(batch, kan_op_count() - ops->len);
}

const KanOp *kan_declare_operation_sized(const KanOpRecord *record, size_t size) {
    KanOpRecord copy;
    bool declared = !KAN_MISSING(record) && KAN_COPY_SIZED(&copy, record, size) &&
                    kan_declare_records(&copy, 1, &(KanDeclaring){0});
    return declared ? kan_find_op(copy.function_name) : NULL;
}

bool kan_declare_operations_sized(const KanOpRecord *records, size_t count, size_t size) {
    if (count == 0)
        return true;
    if (KAN_MISSING(records))
        return false;
    g_autofree KanOpRecord *copies = g_new(KanOpRecord, count);
    for (size_t i = 0; i < count; i++)
        if (!KAN_COPY_SIZED(&copies[i], KAN_SIZED_AT(records, i, size), size))
            return false;
    return kan_declare_records(copies, count, &(KanDeclaring){.enhance = true});
}
