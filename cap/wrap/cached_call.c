/* Caching for plain functions. It borrows one weak cache of a category that exists for nothing else. */
#include "cap/cache/cache.h"
#include "cap/table/op_ids.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"

#include <kan/data.h>
#include <kan/wrap.h>

static KanCategory *keeper(void) {
    static KanCategory *cat;
    return cat != NULL ? cat : (cat = kan_ref(kan_category("cached calls")));
}

KanValue *kan_call_cached(KanAny function, size_t argc, KanValue *const *argv) {
    KanList *arguments = kan_list_of(argc, argv);
    if (KAN_MISSING(function.value) || arguments == NULL || keeper() == NULL)
        return NULL;
    bool has_cell = false;
    for (size_t i = 0; i < argc; i++)
        has_cell |= kan_is_cell(argv[i]);
    /* Without a cell, nothing would ever end the entry. */
    if (!has_cell)
        return kan_call(function, argc, argv);
    const KanOp *slot = kan_op_at(KAN_OP_KERNEL_OBJECT);
    KanKey key;
    KanValue *result = NULL;
    if (!kan_key_init(&key, KAN_ARGS(function.value, arguments)))
        return NULL;
    KanTruth found = kan_cache_find(keeper(), slot, &key, &result);
    if (found != KAN_FALSE)
        return found == KAN_TRUE ? result : NULL;
    if ((result = kan_immutable(kan_call(function, argc, argv))) != NULL)
        kan_cache_store(keeper(), slot, &key, result);
    return result;
}
