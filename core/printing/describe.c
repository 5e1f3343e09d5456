/* Short descriptions of values for error messages. Nothing here can fail or run a method. */
#include "core/memory/native.h"
#include "core/objects/attribute.h"
#include "core/printing/printing.h"

enum { LONGEST_TEXT = 40, LONGEST_BITS = 128 };

static const char *describe_number(KanValue *number) {
    const char *kind = kan_is_int(number) ? "integer" : "fraction";
    if (kan_rational_bits(number) > LONGEST_BITS)
        return kan_scoped_printf("a%s %s of %" G_GUINT64_FORMAT " bits", kan_is_int(number) ? "n" : "", kind,
                                 kan_rational_bits(number));
    GString *text = g_string_new(NULL);
    g_string_printf(text, "the %s ", kind);
    kan_rational_append(text, number);
    return kan_scoped_text(g_string_free(text, FALSE));
}

static const char *describe_text(const char *kind, const char *bytes, size_t length, char quote) {
    if (length > LONGEST_TEXT)
        return kan_scoped_printf("a string of length %zu", length);
    GString *text = g_string_new(kind);
    kan_append_quoted(text, bytes, length, quote);
    return kan_scoped_text(g_string_free(text, FALSE));
}

static const char *describe_object(KanValue *object) {
    const KanNativeClass *native = kan_native_class_of(object);
    const char *kind = native != NULL ? native->name : object->cls->name;
    const KanOperation *attribute = kan_core.operations[KAN_CORE_NAME];
    const KanValue *name =
        attribute != NULL && object->type != NULL ? kan_stored_attribute(object, attribute) : NULL;
    if (kan_is_packed_string(name))
        return kan_scoped_printf("%s named %s", kind, ((const KanString *)name)->text);
    return kind != NULL ? kind : "a value";
}

const char *kan_describe(KanAny any) {
    KanValue *value = any.value;
    if (value == NULL)
        return "NULL";
    if (kan_is_rational(value))
        return describe_number(value);
    if (kan_is_char(value))
        return describe_text("the character ", &(char){(char)kan_char_of(value)}, 1, '\'');
    if (!kan_on_heap(value))
        return kan_constant_name(value);
    if (kan_is_packed_string(value))
        return describe_text("the string ", ((const KanString *)value)->text, kan_builtin_length(value), '"');
    if (kan_is_builtin_list(value))
        return kan_builtin_length(value) == 0
                   ? "an empty list"
                   : kan_scoped_printf("a list of length %zu", kan_builtin_length(value));
    return describe_object(value);
}
