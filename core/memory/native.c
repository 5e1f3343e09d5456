/* Values that wrap a plugin's C data. */
#include "core/memory/native.h"
#include "core/memory/errors.h"

#include <stdalign.h>

typedef struct {
    KanValue header;
    const KanNativeClass *native_class;
    KanRecord *components;
    alignas(max_align_t) unsigned char data[];
} Native;

static void clear_native(KanValue *value) {
    Native *native = (Native *)value;
    if (native->native_class->clear != NULL)
        native->native_class->clear(native->data);
    kan_unref(native->components);
}

static void traverse_native(const KanValue *value, KanVisitor *visitor) {
    const Native *native = (const Native *)value;
    if (native->native_class->traverse != NULL)
        native->native_class->traverse(native->data, visitor);
    kan_visit(visitor, native->components);
}

static KanRecord **components_of(KanValue *value) {
    return &((Native *)value)->components;
}

/* Data without a type and without children can lie on no cycle, so the collector need not track it. */
static const KanClass leaf_class = {.name = "a native value", .clear = clear_native};
static const KanClass holder_class = {.name = "a native value",
                                      .clear = clear_native,
                                      .traverse = traverse_native,
                                      .components = components_of};

KanValue *kan_native(const KanNativeClass *native_class, KanType *type, size_t size) {
    if (KAN_MISSING(native_class))
        return NULL;
    const KanClass *cls = type == NULL && native_class->traverse == NULL ? &leaf_class : &holder_class;
    Native *native = (Native *)kan_allocate(cls, type, MIN(size, SIZE_MAX - sizeof *native) + sizeof *native);
    if (native == NULL)
        return NULL;
    native->native_class = native_class;
    return &native->header;
}

const KanNativeClass *kan_native_class_of(const KanValue *value) {
    bool native = kan_on_heap(value) && value->cls->clear == clear_native;
    return native ? ((const Native *)value)->native_class : NULL;
}

bool kan_is_native(KanAny value, const KanNativeClass *native_class) {
    return native_class != NULL && kan_native_class_of(value.value) == native_class;
}

void *kan_native_data(KanAny value, const KanNativeClass *native_class) {
    if (kan_is_native(value, native_class))
        return ((Native *)value.value)->data;
    if (!KAN_MISSING(native_class))
        kan_expected(native_class->name, value);
    return NULL;
}
