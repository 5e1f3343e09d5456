/* Strings. A short one keeps its text right after its header, in one allocation. */
#include "core/collections/any_list.h"
#include "core/memory/errors.h"

#include <string.h>

enum { INLINE_CAPACITY = KAN_BLOCK_MAX - sizeof(KanString) - 1 };

/* header.spare says whether text is a buffer of its own. */
static bool owns_buffer(const KanString *string) {
    return string->header.spare != 0;
}

static void clear_string(KanValue *value) {
    if (owns_buffer((KanString *)value))
        g_free(((KanString *)value)->text);
}

const KanClass kan_string_class = {
    .name = "a string", .clear = clear_string, .traverse = kan_traverse_nothing};

static bool reserve(KanString *string, size_t capacity) {
    if (capacity <= string->capacity)
        return true;
    if (!kan_check_limit("the length of a string", capacity, KAN_STRING_LENGTH_LIMIT))
        return false;
    capacity = MAX(capacity, MIN(string->capacity * 2 + 32, KAN_STRING_LENGTH_LIMIT));
    char *text = kan_resize_buffer(owns_buffer(string) ? string->text : NULL, capacity + 1, 1);
    if (text == NULL)
        return false;
    if (!owns_buffer(string))
        memcpy(text, string->text, string->length + 1);
    string->header.spare = 1;
    string->text = text;
    string->capacity = capacity;
    return true;
}

bool kan_string_append(KanString *string, const char *bytes, size_t length) {
    if (length == 0)
        return true;
    size_t offset = (uintptr_t)bytes - (uintptr_t)string->text;
    if (!reserve(string, string->length + length))
        return false;
    memcpy(string->text + string->length, offset < string->length ? string->text + offset : bytes, length);
    string->length += length;
    string->text[string->length] = '\0';
    return true;
}

KanValue *kan_string_of(const char *bytes, size_t length) {
    size_t inside = length <= INLINE_CAPACITY ? length : 0;
    KanString *string = (KanString *)kan_allocate(&kan_string_class, NULL, sizeof *string + inside + 1);
    string->header.flags |= KAN_FLAG_MUTABLE;
    string->text = (char *)(string + 1);
    string->capacity = inside;
    return kan_string_append(string, bytes, length) ? &string->header : NULL;
}

KanValue *kan_string_take(GString *text) {
    KanValue *string = kan_string_of(text->str, text->len);
    g_string_free(text, TRUE);
    return string;
}

KanValue *kan_string(const char *text) {
    return KAN_MISSING(text) ? NULL : kan_string_of(text, strlen(text));
}

KanValue *kan_string_printf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return kan_string(text);
}

static bool is_list_of_characters(const KanValue *value) {
    if (!kan_is_plain_list(value))
        return false;
    const KanList *list = (const KanList *)value;
    for (size_t i = 0; i < list->length; i++)
        if (!kan_is_char(list->items[i]))
            return false;
    return true;
}

bool kan_is_string(KanAny value) {
    return kan_is_packed_string(value.value) ||
           (is_list_of_characters(value.value) && kan_builtin_length(value.value) > 0);
}

KanString *kan_as_string(KanValue *value) {
    if (kan_is_packed_string(value))
        return (KanString *)value;
    if (!is_list_of_characters(value)) {
        kan_expected("a string", value);
        return NULL;
    }
    const KanList *list = (const KanList *)value;
    KanString *string = (KanString *)kan_string("");
    if (!reserve(string, list->length))
        return NULL;
    for (; string->length < list->length; string->length++)
        string->text[string->length] = (char)kan_char_of(list->items[string->length]);
    string->text[string->length] = '\0';
    return string;
}

const char *kan_string_text(KanValue *string) {
    const KanString *packed = kan_as_string(string);
    return packed != NULL ? packed->text : NULL;
}

KanValue *kan_packed_like(KanList *list, const KanValue *model) {
    bool pack = kan_is_packed_string(model) && is_list_of_characters(kan_value(list));
    return pack ? (KanValue *)kan_as_string(kan_value(list)) : kan_value(list);
}
