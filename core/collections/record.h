/* The layout of records. A name here is interned with kan_intern, and compared by address. */
#ifndef KAN_CORE_COLLECTIONS_RECORD_H
#define KAN_CORE_COLLECTIONS_RECORD_H

#include "core/memory/heap.h"
#include "core/memory/intern.h"

G_BEGIN_DECLS

#define KAN_RECORD_SIZE_LIMIT (UINT32_C(1) << 24)

typedef struct {
    const char *name;
    KanValue *value; /* retained, never NULL */
} KanField;

struct KanRecord {
    KanValue header;
    KanField *fields; /* in the order of their first assignment, until one is unbound */
    uint32_t count;
    uint32_t capacity;
    GHashTable *index; /* from a name to 1 + its place; only large records have one */
};

extern const KanClass kan_record_class;

static inline bool kan_is_record(const KanValue *value) {
    return kan_is_a(value, &kan_record_class);
}

/* A new empty mutable record with room for `capacity` fields. */
KanRecord *kan_record_with_capacity(size_t capacity);

/* The rest ignores mutability and the class, so it serves component objects too. */

static inline KanField *kan_record_field(const KanRecord *record, const char *name) {
    if (G_UNLIKELY(record->index != NULL)) {
        size_t place = GPOINTER_TO_SIZE(g_hash_table_lookup(record->index, name));
        return place ? &record->fields[place - 1] : NULL;
    }
    for (uint32_t i = 0; i < record->count; i++)
        if (record->fields[i].name == name)
            return &record->fields[i];
    return NULL;
}

/* The value, borrowed from the record, or NULL without an error. */
static inline KanValue *kan_record_peek(const KanRecord *record, const char *name) {
    const KanField *field = kan_record_field(record, name);
    return field ? field->value : NULL;
}

/* A NULL value unbinds the name. */
bool kan_record_put(KanRecord *record, const char *name, KanValue *value);
/* Records that the component is not bound, with a "did you mean". */
void kan_record_note_unbound(const KanRecord *record, const char *name);
/* The interned name for r.( key ): a string or a small integer. */
const char *kan_record_key(KanValue *key);
/* The fields, borrowed and sorted by name. Free the array with g_free. */
KanField *kan_record_sorted_fields(const KanRecord *record);
/* A new mutable record with the same fields. */
KanRecord *kan_record_copy(const KanRecord *record);
void kan_record_clear(KanValue *value);
void kan_record_traverse(const KanValue *value, KanVisitor *visitor);

G_END_DECLS

#endif
