/* AddPreCompose and its kin in scripts: one function or a list with extra filters, and perhaps a weight. */
#include "cap/install/pipeline.h"
#include "cap/names/names.h"
#include "core/collections/list.h"
#include "core/collections/record.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/script/interpreter.h"

#include <kan/data.h>

static KanValue *call_without_category(const KanCall *call) {
    return kan_call(call->data, call->argc - 1, call->argv + 1);
}

static KanValue *call_without_arguments(const KanCall *call) {
    return kan_call(call->data, 0, NULL);
}

static KanValue *adapted(const KanCategory *cat, const KanOp *op, KanValue *function) {
    const KanValue *first = kan_record_peek(cat->components, kan_intern("category_as_first_argument"));
    if (!kan_is_function(function) || (first != KAN_FALSE_VALUE && !op->record.zero_arguments_for_add_method))
        return function;
    KanCFunction adapter =
        op->record.zero_arguments_for_add_method ? call_without_arguments : call_without_category;
    return kan_function(op->name, adapter, 1, KAN_VARIADIC, function);
}

static bool read_option(const char *name, bool *value) {
    KanValue *option = kan_call_option(name);
    KanTruth truth = option == NULL ? (KanTruth)*value : kan_to_truth(option);
    if (truth == KAN_FAILED)
        kan_prefix_error("the option %s: ", name);
    *value = truth == KAN_TRUE;
    return truth != KAN_FAILED;
}

/* A function alone counts as the list of one entry without filters. */
static KanList *entries_of(const KanOp *op, KanValue *given) {
    if (!kan_is_list(given) || kan_is_string(given))
        return KAN_LIST(KAN_LIST(given, kan_list()));
    KanList *entries = kan_as_list(given);
    bool pairs = entries != NULL && entries->length > 0;
    for (size_t i = 0; pairs && i < entries->length; i++) {
        const KanList *entry = (const KanList *)entries->items[i];
        pairs = kan_is_plain_list(entries->items[i]) && entry->length == 2 &&
                kan_is_function(entry->items[0]) && kan_is_plain_list(entry->items[1]);
    }
    return pairs ? entries
                 : kan_error(KAN_ERROR_ARGUMENT,
                             "Add%s takes a function, or a list of pairs [ function, list of filters ]",
                             op->name);
}

KanValue *kan_add_by_script(const KanCall *call) {
    const KanOp *op = kan_op_at((size_t)kan_small_of(call->data));
    KanCategory *cat = kan_as_category(call->argv[0]);
    int64_t weight = -1;
    bool primitive = true;
    KanAddOptions options = {0};
    if (cat == NULL || (call->argc == 3 && !kan_to_int64(call->argv[2], &weight)) ||
        !read_option("SetPrimitive", &primitive) || !read_option("IsDerivation", &options.is_derivation)) {
        kan_prefix_error("Add%s: ", op->name);
        return NULL;
    }
    options.not_primitive = !primitive;
    KanList *entries = entries_of(op, call->argv[1]);
    KAN_FOREACH (KanList, entry, entries) {
        options.filters = (KanList *)entry->items[1];
        if (!kan_add_from_script(cat, op, adapted(cat, op, entry->items[0]), weight, &options))
            return NULL;
    }
    return kan_done(entries != NULL);
}
