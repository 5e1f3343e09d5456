/* Records. A small one keeps its fields right after its header, and is searched from the start. */
#include "core/collections/record.h"
#include "core/collections/any_list.h"
#include "core/memory/errors.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LEAST_CAPACITY = 4, UNINDEXED_COUNT = 24 };

/* header.spare says whether fields is a buffer of its own. */
static bool owns_buffer(const KanRecord *record) {
    return record->header.spare != 0;
}

void kan_record_clear(KanValue *value) {
    KanRecord *record = (KanRecord *)value;
    uint32_t count = record->count;
    record->count = 0;
    g_clear_pointer(&record->index, g_hash_table_unref);
    for (uint32_t i = 0; i < count; i++)
        kan_unref(record->fields[i].value);
    if (owns_buffer(record))
        g_free(record->fields);
}

void kan_record_traverse(const KanValue *value, KanVisitor *visitor) {
    const KanRecord *record = (const KanRecord *)value;
    for (uint32_t i = 0; i < record->count; i++)
        kan_visit(visitor, record->fields[i].value);
}

const KanClass kan_record_class = {
    .name = "a record", .clear = kan_record_clear, .traverse = kan_record_traverse};

KanRecord *kan_record_with_capacity(size_t capacity) {
    capacity = CLAMP(capacity, 1, UNINDEXED_COUNT);
    KanRecord *record =
        (KanRecord *)kan_allocate(&kan_record_class, NULL, sizeof *record + capacity * sizeof(KanField));
    record->header.flags |= KAN_FLAG_MUTABLE;
    record->fields = (KanField *)(record + 1);
    record->capacity = (uint32_t)capacity;
    return record;
}

KanRecord *kan_record(void) {
    return kan_record_with_capacity(LEAST_CAPACITY);
}

static bool grow(KanRecord *record) {
    if (!kan_check_limit("the components of a record", record->count + 1, KAN_RECORD_SIZE_LIMIT))
        return false;
    uint32_t capacity = MIN(record->capacity * 2 + LEAST_CAPACITY, KAN_RECORD_SIZE_LIMIT);
    KanField *fields =
        kan_resize_buffer(owns_buffer(record) ? record->fields : NULL, capacity, sizeof *fields);
    if (fields == NULL)
        return false;
    if (!owns_buffer(record) && record->count > 0)
        memcpy(fields, record->fields, record->count * sizeof *fields);
    record->header.spare = 1;
    record->fields = fields;
    record->capacity = capacity;
    return true;
}

static void index_field(KanRecord *record, size_t place) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): how GLib stores a number
    g_hash_table_insert(record->index, (char *)record->fields[place].name, GSIZE_TO_POINTER(place + 1));
}

static bool add_field(KanRecord *record, const char *name, KanValue *value) {
    if (record->count == record->capacity && !grow(record))
        return false;
    record->fields[record->count++] = (KanField){name, kan_ref(value)};
    if (record->index != NULL) {
        index_field(record, record->count - 1);
    } else if (record->count > UNINDEXED_COUNT) {
        record->index = g_hash_table_new(NULL, NULL);
        for (size_t place = 0; place < record->count; place++)
            index_field(record, place);
    }
    return true;
}

static void remove_field(KanRecord *record, KanField *field) {
    const char *name = field->name;
    *field = record->fields[--record->count];
    if (record->index != NULL) {
        index_field(record, (size_t)(field - record->fields));
        g_hash_table_remove(record->index, name);
    }
}

bool kan_record_put(KanRecord *record, const char *name, KanValue *value) {
    KanField *field = kan_record_field(record, name);
    if (field == NULL)
        return value == NULL || add_field(record, name, value);
    KanValue *old = field->value;
    field->value = kan_ref(value);
    if (value == NULL)
        remove_field(record, field);
    kan_unref(old);
    return true;
}

KanRecord *kan_record_copy(const KanRecord *record) {
    KanRecord *copy = kan_record_with_capacity(record->count);
    for (uint32_t i = 0; i < record->count; i++)
        if (!add_field(copy, record->fields[i].name, record->fields[i].value))
            return NULL;
    return copy;
}

void kan_record_note_unbound(const KanRecord *record, const char *name) {
    KanSuggestion suggestion = {.wrong = name};
    for (uint32_t i = 0; i < record->count; i++)
        kan_suggest(&suggestion, record->fields[i].name);
    kan_set_error(KAN_ERROR_ARGUMENT, "the component %s is not bound%s", name,
                  kan_suggestion_text(&suggestion));
}

/* GLib aborts when a table cannot grow, so a flood of new names must meet an error first. */
static bool check_room_for_names(void) {
    enum { INTERVAL = 1 << 16, BYTES_PER_NAME = 64, RESERVE = 64 << 20 };
    static size_t checked;
    if (kan_interned_count() < checked + INTERVAL)
        return true;
    bool room = kan_check_memory(kan_interned_count() * BYTES_PER_NAME + RESERVE);
    checked = room ? kan_interned_count() : checked;
    return room;
}

const char *kan_record_key(KanValue *key) {
    if (!check_room_for_names())
        return NULL;
    if (kan_is_small(key)) {
        char digits[sizeof "-4611686018427387904"];
        g_snprintf(digits, sizeof digits, "%" PRId64, kan_small_of(key));
        return kan_intern(digits);
    }
    if (kan_is_string(key))
        return kan_intern(kan_string_text(key));
    kan_expected("a string or an integer as the name of a component", key);
    return NULL;
}

static int compare_fields(const void *a, const void *b) {
    return strcmp(((const KanField *)a)->name, ((const KanField *)b)->name);
}

KanField *kan_record_sorted_fields(const KanRecord *record) {
    KanField *fields = g_new(KanField, record->count + 1);
    memcpy(fields, record->fields, record->count * sizeof *fields);
    qsort(fields, record->count, sizeof *fields, compare_fields);
    return fields;
}

KanRecord *kan_as_record(KanAny value) {
    if (kan_is_record(value.value))
        return (KanRecord *)value.value;
    kan_expected("a record", value);
    return NULL;
}

bool kan_record_has(const KanRecord *record, const char *name) {
    return kan_is_record((const KanValue *)record) && kan_record_field(record, kan_intern(name)) != NULL;
}

KanValue *kan_record_get(KanRecord *record, const char *name) {
    if (KAN_MISSING(name) || kan_as_record(record) == NULL)
        return NULL;
    KanValue *value = kan_record_peek(record, kan_intern(name));
    if (value == NULL)
        kan_record_note_unbound(record, name);
    return kan_hold(value);
}

KanRecord *kan_record_set(KanRecord *record, const char *name, KanAny value) {
    if (KAN_MISSING(name) || KAN_MISSING(value.value) || kan_as_record(record) == NULL)
        return NULL;
    bool done = kan_check_mutable(&record->header) && kan_record_put(record, kan_intern(name), value.value);
    return done ? record : NULL;
}

KanList *kan_record_names(const KanRecord *record) {
    if (KAN_MISSING(record))
        return NULL;
    g_autofree KanField *fields = kan_record_sorted_fields(record);
    KanList *names = kan_list_with_capacity(record->count);
    for (uint32_t i = 0; i < record->count; i++)
        names = kan_list_add(names, kan_string(fields[i].name));
    return names;
}
