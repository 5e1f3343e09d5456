/* Values that wrap a plugin's C data. They can store attributes if their type allows it. */
#ifndef KAN_CORE_MEMORY_NATIVE_H
#define KAN_CORE_MEMORY_NATIVE_H

#include "core/memory/heap.h"

G_BEGIN_DECLS

/* The class of a native value, or NULL for any other value. */
const KanNativeClass *kan_native_class_of(const KanValue *value);

G_END_DECLS

#endif
