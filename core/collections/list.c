/* Plain lists. A short one keeps its entries right after its header, in one allocation. */
#include "core/collections/any_list.h"
#include "core/memory/errors.h"

#include <string.h>

enum { LEAST_CAPACITY = 2, INLINE_CAPACITY = (KAN_BLOCK_MAX - sizeof(KanList)) / sizeof(KanValue *) };

/* header.spare says whether items is a buffer of its own. */
static bool owns_buffer(const KanList *list) {
    return list->header.spare != 0;
}

void kan_list_clear(KanValue *value) {
    KanList *list = (KanList *)value;
    size_t length = list->length;
    list->length = 0;
    for (size_t i = 0; i < length; i++)
        kan_unref(list->items[i]);
    if (owns_buffer(list))
        g_free((void *)list->items);
}

void kan_list_traverse(const KanValue *value, KanVisitor *visitor) {
    const KanList *list = (const KanList *)value;
    for (size_t i = 0; i < list->length; i++)
        if (kan_on_heap(list->items[i]))
            kan_visit(visitor, list->items[i]);
}

const KanClass kan_list_class = {.name = "a list", .clear = kan_list_clear, .traverse = kan_list_traverse};

bool kan_check_list_length(uint64_t length) {
    return kan_check_limit("the length of a list", length, KAN_LIST_LENGTH_LIMIT);
}

bool kan_list_reserve(KanList *list, size_t capacity) {
    if (capacity <= list->capacity)
        return true;
    if (!kan_check_list_length(capacity))
        return false;
    capacity = MAX(capacity, MIN(list->capacity + list->capacity / 2 + 4, KAN_LIST_LENGTH_LIMIT));
    KanValue **items =
        kan_resize_buffer(owns_buffer(list) ? list->items : NULL, capacity, sizeof(KanValue *));
    if (items == NULL)
        return false;
    if (!owns_buffer(list) && list->length > 0)
        memcpy(items, list->items, list->length * sizeof(KanValue *));
    list->header.spare = 1;
    list->items = items;
    list->capacity = capacity;
    return true;
}

KanList *kan_list_with_capacity(size_t capacity) {
    size_t inside = capacity <= INLINE_CAPACITY ? MAX(capacity, LEAST_CAPACITY) : 0;
    KanList *list =
        (KanList *)kan_allocate(&kan_list_class, NULL, sizeof *list + inside * sizeof(KanValue *));
    list->header.flags |= KAN_FLAG_MUTABLE;
    list->items = (KanValue **)(list + 1);
    list->capacity = inside;
    return kan_list_reserve(list, capacity) ? list : NULL;
}

KanList *kan_list(void) {
    return kan_list_with_capacity(4);
}

KanList *kan_list_of(size_t length, KanValue *const *entries) {
    KanList *list = kan_list_with_capacity(length);
    for (size_t i = 0; list != NULL && i < length; i++) {
        if (KAN_MISSING(entries[i]))
            return NULL;
        kan_list_push(list, entries[i]);
    }
    return list;
}

KanList *kan_list_copy(const KanList *list) {
    KanList *copy = kan_list_with_capacity(list->length);
    for (size_t i = 0; copy != NULL && i < list->length; i++)
        kan_list_push(copy, list->items[i]);
    return copy;
}

void kan_list_trim(KanList *list) {
    while (list->length > 0 && list->items[list->length - 1] == NULL)
        list->length--;
}

bool kan_list_put(KanList *list, size_t position, KanValue *entry) {
    list->header.flags &= (uint16_t)~KAN_LIST_FACTS;
    if (position <= list->length) {
        KanValue *old = list->items[position - 1];
        list->items[position - 1] = kan_ref(entry);
        if (entry == NULL)
            kan_list_trim(list);
        kan_unref(old);
    } else if (entry != NULL) {
        if (!kan_list_reserve(list, position))
            return false;
        while (list->length < position - 1)
            list->items[list->length++] = NULL;
        kan_list_push(list, entry);
    }
    return true;
}

bool kan_check_mutable(const KanValue *value) {
    if (kan_on_heap(value) && (value->flags & KAN_FLAG_MUTABLE))
        return true;
    kan_set_error(KAN_ERROR_ARGUMENT, "cannot change %s: it is immutable", kan_describe((KanValue *)value));
    return false;
}

/* C code can cast anything to a KanList, so the public functions look. */
static bool check_plain(KanList *list) {
    if (!kan_is_plain_list(kan_value(list)))
        kan_expected("a plain list", list);
    return kan_is_plain_list(kan_value(list));
}

size_t kan_list_length(const KanList *list) {
    return kan_is_plain_list((const KanValue *)list) ? list->length : 0;
}

void kan_note_unbound_position(size_t position, size_t length) {
    kan_set_error(KAN_ERROR_ARGUMENT, "position %zu is not bound in a list of length %zu%s", position, length,
                  position == 0 ? "; positions count from 1" : "");
}

KanValue *kan_list_get(KanList *list, size_t position) {
    if (!check_plain(list))
        return NULL;
    KanValue *entry = kan_list_peek(list, position);
    if (entry == NULL)
        kan_note_unbound_position(position, list->length);
    return kan_hold(entry);
}

KanList *kan_list_set(KanList *list, size_t position, KanAny entry) {
    if (KAN_MISSING(entry.value) || !check_plain(list) || !kan_check_mutable(&list->header))
        return NULL;
    if (position == 0)
        return kan_error(KAN_ERROR_ARGUMENT, "cannot assign to position 0: positions count from 1");
    return kan_list_put(list, position, entry.value) ? list : NULL;
}

KanList *kan_list_add(KanList *list, KanAny entry) {
    return kan_list_set(list, kan_list_length(list) + 1, entry);
}

KanList *kan_list_from_builtin(const KanValue *builtin) {
    size_t length = kan_builtin_length(builtin);
    KanList *list = kan_list_with_capacity(length);
    for (size_t position = 1; list != NULL && position <= length; position++)
        kan_list_push(list, kan_builtin_peek(builtin, position));
    return list;
}

KanList *kan_unpack(KanValue *value) {
    G_STATIC_ASSERT(sizeof(KanRange) >= sizeof(KanList) && sizeof(KanString) >= sizeof(KanList));
    if (!kan_check_mutable(value))
        return NULL;
    KanList *list = (KanList *)value;
    if (kan_is_plain_list(value))
        return list;
    size_t length = kan_builtin_length(value);
    KanList unpacked = {.capacity = length + 1};
    if (!kan_check_list_length(length) ||
        (unpacked.items = kan_resize_buffer(NULL, unpacked.capacity, sizeof(KanValue *))) == NULL)
        return NULL;
    for (size_t position = 1; position <= length; position++)
        kan_list_push(&unpacked, kan_builtin_peek(value, position));
    if (value->cls->clear != NULL)
        value->cls->clear(value);
    unpacked.header = *value;
    unpacked.header.cls = &kan_list_class;
    unpacked.header.spare = 1;
    *list = unpacked;
    return list;
}

void kan_traverse_nothing(const KanValue *value G_GNUC_UNUSED, KanVisitor *visitor G_GNUC_UNUSED) {}
