/* Strings: lists of characters, stored as bytes. A mutable string turns into a plain list, in place, when
 * it gets a hole or an entry that is no character. */
#ifndef KAN_CORE_COLLECTIONS_STRING_H
#define KAN_CORE_COLLECTIONS_STRING_H

#include "core/memory/heap.h"

G_BEGIN_DECLS

#define KAN_STRING_LENGTH_LIMIT (UINT64_C(1) << 30)

typedef struct {
    KanValue header;
    char *text; /* a zero byte follows it, and may occur in it */
    size_t length;
    size_t capacity;
} KanString;

extern const KanClass kan_string_class;

/* kan_is_string is also true for a plain list of characters that is not empty. */
static inline bool kan_is_packed_string(const KanValue *value) {
    return kan_is_a(value, &kan_string_class);
}

/* A new mutable string with a copy of the bytes. */
KanValue *kan_string_of(const char *bytes, size_t length);
/* The same, and frees the text. */
KanValue *kan_string_take(GString *text);
/* A packed string itself, or a packed copy of a plain list of characters, which may be empty. */
KanString *kan_as_string(KanValue *value);
/* Ignores mutability. The bytes may be the string's own. */
bool kan_string_append(KanString *string, const char *bytes, size_t length);

G_END_DECLS

#endif
