#include "cap/derive/registry.h"
#include "core/memory/intern.h"

#include "cap/category/routes.h"
#include "cap/formula/compile.h"
#include "cap/formula/rules.h"
#include "cap/table/builtin.h"
#include "cap/table/op_ids.h"
#include "core/journal/journal.h"
#include "core/memory/errors.h"

#include <string.h>

KanRegistry kan_registry;

/* Each batch that was ever published. A category may still point into one that was withdrawn. */
static GPtrArray *batches;

KanBatch *kan_batch_new(bool shipped) {
    KanBatch *batch = g_new0(KanBatch, 1);
    batch->derivations = g_ptr_array_new();
    batch->bundles = g_ptr_array_new();
    batch->definitions = g_ptr_array_new();
    batch->shipped = shipped;
    return batch;
}

KanDerivation *kan_batch_add(KanBatch *batch, const KanDerivation *model) {
    KanDerivation *derivation = g_memdup2(model, sizeof *model);
    derivation->conditions = g_memdup2(model->conditions, model->condition_count * sizeof *model->conditions);
    if (model->formula)
        derivation->uses = kan_formula_uses(model->formula, &derivation->use_count);
    g_ptr_array_add(batch->derivations, derivation);
    return derivation;
}

KanBundle *kan_batch_add_bundle(KanBatch *batch, const char *name, GPtrArray *unless) {
    KanBundle *bundle = g_new(KanBundle, 1);
    *bundle = (KanBundle){.name = kan_intern(name),
                          .unless = unless,
                          .members = g_ptr_array_new(),
                          .consequences = g_ptr_array_new()};
    g_ptr_array_add(batch->bundles, bundle);
    return bundle;
}

void kan_batch_add_pair(KanBatch *batch, const KanOp *plain) {
    const KanOp *halves[] = {plain, plain->with_given};
    for (size_t i = 0; i < G_N_ELEMENTS(halves); i++) {
        const KanFormula *formula = kan_formula_for_half(halves[i]);
        if (formula)
            kan_batch_add(
                batch, &(KanDerivation){.target = halves[i], .formula = formula, .made = KAN_MADE_AS_PAIR});
    }
}

static GPtrArray *list_for(GPtrArray *lists, const KanOp *op) {
    while (lists->len <= op->id)
        g_ptr_array_add(lists, g_ptr_array_new());
    return lists->pdata[op->id];
}

static void enter(KanDerivation *derivation) {
    derivation->id = kan_registry.all->len;
    g_ptr_array_add(kan_registry.all, derivation);
    g_ptr_array_add(list_for(kan_registry.by_target, derivation->target), derivation);
    for (size_t i = 0; i < derivation->use_count; i++) {
        GPtrArray *users = list_for(kan_registry.by_use, derivation->uses[i].op);
        if (users->len == 0 || users->pdata[users->len - 1] != derivation)
            g_ptr_array_add(users, derivation);
    }
}

static void forget_definitions(const KanBatch *batch) {
    for (size_t i = 0; i < batch->definitions->len; i++)
        kan_definition_remove(batch->definitions->pdata[i]);
}

static void withdraw(void *data) {
    const KanBatch *batch = data;
    for (size_t i = 0; i < batch->derivations->len; i++) {
        KanDerivation *derivation = batch->derivations->pdata[i];
        g_ptr_array_remove(kan_registry.all, derivation);
        g_ptr_array_remove(list_for(kan_registry.by_target, derivation->target), derivation);
        for (size_t k = 0; k < derivation->use_count; k++)
            g_ptr_array_remove(list_for(kan_registry.by_use, derivation->uses[k].op), derivation);
    }
    for (size_t id = 0; id < kan_registry.all->len; id++)
        ((KanDerivation *)kan_registry.all->pdata[id])->id = id;
    for (size_t i = 0; i < batch->bundles->len; i++) {
        KanBundle *bundle = batch->bundles->pdata[i];
        g_ptr_array_set_size(bundle->members, 0);
        g_ptr_array_set_size(bundle->consequences, 0);
        g_ptr_array_set_size(bundle->unless, 0);
    }
    forget_definitions(batch);
    kan_table_epoch++;
}

static void publish(KanBatch *batch) {
    for (size_t i = 0; i < batch->derivations->len; i++)
        enter(batch->derivations->pdata[i]);
    for (size_t i = 0; i < batch->bundles->len; i++) {
        ((KanBundle *)batch->bundles->pdata[i])->id = kan_registry.bundles->len;
        g_ptr_array_add(kan_registry.bundles, batch->bundles->pdata[i]);
    }
    g_ptr_array_add(batches, batch);
    if (!batch->shipped) {
        kan_journal_note(withdraw, batch);
        kan_table_epoch++;
    }
}

static void drop_text(KanBatch *batch) {
    g_clear_pointer(&batch->parser, kan_parser_free);
    g_clear_pointer(&batch->text, g_free);
}

static void discard(KanBatch *batch) {
    forget_definitions(batch);
    drop_text(batch);
    for (size_t i = 0; i < batch->derivations->len; i++) {
        KanDerivation *derivation = batch->derivations->pdata[i];
        kan_formula_free((KanFormula *)derivation->formula);
        g_free((KanCondition *)derivation->conditions);
        g_free(derivation);
    }
    for (size_t i = 0; i < batch->bundles->len; i++) {
        KanBundle *bundle = batch->bundles->pdata[i];
        g_ptr_array_unref(bundle->unless);
        g_ptr_array_unref(bundle->members);
        g_ptr_array_unref(bundle->consequences);
        g_free(bundle);
    }
    g_ptr_array_unref(batch->derivations);
    g_ptr_array_unref(batch->bundles);
    g_ptr_array_unref(batch->definitions);
    g_free(batch);
}

bool kan_batch_finish(KanBatch *batch, bool done) {
    if (!done) {
        discard(batch);
        return false;
    }
    if (batch->definitions->len == 0)
        drop_text(batch);
    publish(batch);
    return true;
}

static bool read_shipped(void) {
    KanBatch *pairs = kan_batch_new(true);
    for (size_t id = 0; id < KAN_BUILTIN_OP_COUNT; id++)
        if (kan_op_at(id)->with_given)
            kan_batch_add_pair(pairs, kan_op_at(id));
    kan_batch_finish(pairs, true);
    for (const KanSection *section = kan_builtin_formulas; section->text; section++)
        if (!kan_read_formulas(section->text, strlen(section->text), section->origin, true))
            return false;
    return true;
}

bool kan_derivations_load(void) {
    if (G_LIKELY(batches))
        return true;
    batches = g_ptr_array_new();
    kan_registry = (KanRegistry){g_ptr_array_new(), g_ptr_array_new(), g_ptr_array_new(), g_ptr_array_new()};
    KanScope scope = kan_scope_open();
    bool outer = kan_prefer_shipped_names(true);
    bool done = read_shipped();
    kan_prefer_shipped_names(outer);
    kan_scope_close(scope, NULL);
    /* Not every caller can fail, and this is a fault of the build that nobody should miss. */
    if (!done)
        kan_warn("%s", kan_last_error()->message);
    return done;
}

bool kan_derive_pair(const KanOp *plain) {
    if (plain->id < KAN_BUILTIN_OP_COUNT)
        return true;
    if (!kan_derivations_load())
        return false;
    KanBatch *batch = kan_batch_new(false);
    kan_batch_add_pair(batch, plain);
    return kan_batch_finish(batch, true);
}

size_t kan_derivation_count(void) {
    kan_derivations_load();
    return kan_registry.all->len;
}

const KanDerivation *kan_derivation_at(size_t id) {
    return id < kan_derivation_count() ? kan_registry.all->pdata[id] : NULL;
}

const GPtrArray *kan_derivations_of(const KanOp *target) {
    kan_derivations_load();
    return list_for(kan_registry.by_target, target);
}

size_t kan_bundle_count(void) {
    kan_derivations_load();
    return kan_registry.bundles->len;
}

const KanBundle *kan_bundle_at(size_t id) {
    return id < kan_bundle_count() ? kan_registry.bundles->pdata[id] : NULL;
}

const char *kan_derivation_text(const KanDerivation *derivation) {
    const KanSignature *signature = &derivation->target->signature;
    GString *text = g_string_new(derivation->target->name);
    g_string_append_c(text, '(');
    for (size_t i = 0; i < signature->count; i++)
        g_string_append_printf(text, "%s %s", i > 0 ? "," : "", signature->params[i].name);
    g_string_append(text, " ) := ");
    if (derivation->formula)
        g_string_append(text, kan_formula_text(derivation->formula));
    else
        g_string_append_printf(text, "<%s>",
                               derivation->description ? derivation->description : "a function");
    return kan_scoped_text(g_string_free(text, FALSE));
}
