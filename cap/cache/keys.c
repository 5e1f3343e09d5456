/* When two calls have the same arguments. */
#include "cap/cache/memo.h"
#include "cap/table/builtin.h"
#include "core/collections/int_array.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"

#include <kan/data.h>
#include <string.h>

/* The id of the equality for caches that serves the cell. */
static inline size_t equality_id(const KanValue *cell) {
    return cell->cls == &kan_object_class ? KAN_OP_IS_EQUAL_FOR_CACHE_FOR_OBJECTS
                                          : KAN_OP_IS_EQUAL_FOR_CACHE_FOR_MORPHISMS;
}

static inline bool has_equality(const KanValue *cell) {
    const KanCategory *cat = ((const KanCell *)cell)->category;
    return cat != NULL && kan_peek_slot(cat, equality_id(cell))->form != KAN_ADDED_NONE &&
           cell->cls != &kan_two_cell_class;
}

static bool is_compared_by_text(KanValue *word) {
    return kan_on_heap(word) && (kan_is_rational(word) || kan_is_string(word));
}

KanTruth kan_words_equal(KanValue *a, KanValue *b) {
    if (!kan_on_heap(a) || !kan_is_a(b, a->cls))
        return KAN_FALSE;
    if (!kan_is_cell(a))
        return is_compared_by_text(a) ? kan_equal(a, b) : KAN_FALSE;
    const KanOp *equality = kan_builtin_ops[equality_id(a)];
    if (!has_equality(a) || kan_cell(a)->category != kan_cell(b)->category)
        return KAN_FALSE;
    return kan_to_truth(kan_apply(kan_cell(a)->category, equality, 2, (KanValue *[]){a, b}));
}

static G_GNUC_NO_INLINE void grow(KanKey *key) {
    KanValue **words = g_new(KanValue *, key->capacity * 2);
    memcpy(words, key->words, key->count * sizeof(KanValue *));
    kan_scoped_text((char *)words);
    key->words = words;
    key->capacity *= 2;
}

static inline void append(KanKey *key, KanValue *word, uint64_t hash) {
    if (G_UNLIKELY(key->count == key->capacity))
        grow(key);
    key->words[key->count++] = word;
    key->hash = (key->hash ^ hash) * UINT64_C(0x9e3779b97f4a7c15);
    key->hash ^= key->hash >> 29;
}

static uint64_t hash_of_text(KanValue *value) {
    const char *text = kan_string_text(kan_to_string(value));
    return text == NULL ? 0 : g_str_hash(text);
}

/* Without a hash, all cells hash alike, and the look-up is a scan. */
static bool append_compared_cell(KanKey *key, KanValue *cell) {
    KanCategory *cat = kan_cell(cell)->category;
    KanValue *function = cat->cache_hashes[cell->cls == &kan_morphism_class];
    KanValue *hash = function == NULL ? kan_small(0) : kan_call(function, KAN_ARGS(cat, cell));
    if (!kan_is_int(hash)) {
        kan_expected("an integer as the hash of a cell", hash);
        return false;
    }
    key->by_identity = false;
    append(key, cell, kan_is_small(hash) ? (uintptr_t)hash : hash_of_text(hash));
    return true;
}

static bool append_list(KanKey *key, const KanList *list, unsigned depth);

static bool append_other(KanKey *key, KanValue *value, unsigned depth) {
    enum { DEEPEST = 4 };
    if (kan_is_plain_list(value) && depth < DEEPEST)
        return append_list(key, (const KanList *)value, depth + 1);
    if (kan_is_int_array(value) && depth < DEEPEST) {
        const KanList *entries = kan_as_list(value);
        return entries != NULL && append_list(key, entries, depth + 1);
    }
    if (is_compared_by_text(value)) {
        key->by_identity = false;
        append(key, kan_immutable(value), hash_of_text(value));
    } else {
        key->usable &= !kan_on_heap(value) || !(value->flags & KAN_FLAG_MUTABLE);
        append(key, kan_hold(value), (uintptr_t)value);
    }
    return true;
}

static inline bool append_value(KanKey *key, KanValue *value, unsigned depth) {
    if (!kan_is_cell(value))
        return append_other(key, value, depth);
    /* A primitive may change the list that it is given. */
    if (depth > 0)
        kan_hold(value);
    if (G_UNLIKELY(has_equality(value)))
        return append_compared_cell(key, value);
    append(key, value, (uintptr_t)value);
    return true;
}

/* A constant that no value is stands for the length, so that different nestings give different keys. */
static bool append_list(KanKey *key, const KanList *list, unsigned depth) {
    enum { FIRST_LENGTH_MARK = 16 };
    append(key, KAN_CONSTANT(FIRST_LENGTH_MARK + list->length), list->length);
    for (size_t i = 0; i < list->length; i++)
        if (!append_value(key, list->items[i], depth))
            return false;
    return true;
}

bool kan_key_init(KanKey *key, size_t count, KanValue *const *args) {
    key->words = key->few;
    key->count = 0;
    key->capacity = KAN_SHORT_KEY;
    key->hash = 0;
    key->by_identity = key->usable = true;
    for (size_t i = 0; i < count; i++)
        if (!append_value(key, args[i], 0))
            return false;
    return true;
}
