/* To a user, KernelObject( f ) is an attribute of f. Here it lives in a cache, so a saved link goes there. */
#include "cap/cache/memo.h"
#include "cap/install/pipeline.h"
#include "cap/saving/saving.h"

#include <kan/data.h>

static KanCategory *category_of_cell(KanValue *value) {
    return kan_is_cell(value) ? kan_cell(value)->category : NULL;
}

static KanTruth recall(KanCategory *cat, const KanOp *op, KanValue *cell, KanKey *key, KanValue **result) {
    return kan_key_init(key, 1, &cell) ? kan_cache_find(cat, op, key, result) : KAN_FAILED;
}

KanList *kan_cached_links(KanValue *value) {
    KanCategory *cat = category_of_cell(value);
    KanList *links = kan_list();
    /* A look-up may run the user's equality, which may change the list of caches. */
    g_autoptr(GPtrArray) ops = g_ptr_array_new();
    for (const KanCache *cache = cat != NULL ? cat->caches : NULL; cache != NULL; cache = cache->next)
        if (cache->counts.entries > 0 && kan_op_at(cache->op_id)->signature.count == 1)
            g_ptr_array_add(ops, (KanOp *)kan_op_at(cache->op_id));
    for (guint i = 0; links != NULL && i < ops->len; i++) {
        const KanOp *op = ops->pdata[i];
        KanKey key;
        KanValue *result = NULL;
        KanTruth found = recall(cat, op, value, &key, &result);
        if (found == KAN_FAILED)
            return NULL;
        if (found == KAN_TRUE && kan_is_cell(result))
            links = kan_list_add(kan_list_add(links, kan_string(op->name)), result);
    }
    return links;
}

KanTruth kan_restore_cached_link(KanValue *object, const char *name, KanValue *value) {
    KanCategory *cat = category_of_cell(object);
    const KanOp *op = cat != NULL && kan_is_cell(value) ? kan_find_op(name) : NULL;
    if (op == NULL || op->signature.count != 1 || !kan_computes(cat, op))
        return KAN_FALSE;
    if (!kan_check_arguments(cat, op, &object) || !kan_check_result(cat, op, &object, value))
        return KAN_FAILED;
    KanKey key;
    KanValue *known = NULL;
    KanTruth found = recall(cat, op, object, &key, &known);
    if (found == KAN_FALSE)
        kan_cache_store(cat, op, &key, value);
    return found == KAN_FAILED ? KAN_FAILED : KAN_TRUE;
}
