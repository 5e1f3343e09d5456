/* How values are spelled in a saved file. */
#include "core/printing/printing.h"
#include "core/saving/saving.h"

#include <inttypes.h>
#include <string.h>

size_t kan_line_number(const KanWriter *writer, const KanValue *value) {
    return GPOINTER_TO_SIZE(g_hash_table_lookup(writer->numbers, value));
}

bool kan_is_weak_pointer(const KanValue *value) {
    static const KanClass *weak_class;
    if (weak_class == NULL)
        weak_class = kan_weak(KAN_FAIL_VALUE)->cls;
    return kan_is_a(value, weak_class);
}

bool kan_needs_line(const KanValue *value) {
    enum { SHORT_BITS = 64 };
    if (!kan_on_heap(value) || value == kan_negative_infinity() || kan_is_weak_pointer(value))
        return false;
    return !kan_is_number(value) || kan_rational_bits(value) > SHORT_BITS;
}

static bool append(KanWriter *writer, const char *bytes, size_t length) {
    return kan_check_limit("the size of a saved file", writer->text->length + length, KAN_SAVE_SIZE_LIMIT) &&
           kan_string_append(writer->text, bytes, length);
}

bool kan_write_word(KanWriter *writer, const char *word) {
    return append(writer, word, strlen(word));
}

static bool write_integer(KanWriter *writer, const char *before, int64_t n) {
    char digits[sizeof "-9223372036854775808"];
    g_snprintf(digits, sizeof digits, "%" PRId64, n);
    return kan_write_word(writer, before) && kan_write_word(writer, digits);
}

static bool write_rational(KanWriter *writer, const KanValue *rational) {
    if (kan_is_small(rational))
        return write_integer(writer, " ", kan_small_of(rational));
    g_autoptr(GString) text = g_string_new(" ");
    return kan_rational_append(text, rational) && append(writer, text->str, text->len);
}

bool kan_write_text(KanWriter *writer, const char *bytes, size_t length) {
    bool readable = g_utf8_validate_len(bytes, length, NULL);
    bool written = kan_write_word(writer, " \"");
    for (size_t i = 0; written && i < length; i++) {
        char c = bytes[i];
        if (c != '"' && c != '\\' && (g_ascii_isprint(c) || (readable && !g_ascii_iscntrl(c)))) {
            written = append(writer, &c, 1);
        } else {
            char escape[sizeof "\\ff"];
            g_snprintf(escape, sizeof escape, "\\%02x", (unsigned char)c);
            written = kan_write_word(writer, escape);
        }
    }
    return written && kan_write_word(writer, "\"");
}

bool kan_write_mention(KanWriter *writer, const KanValue *value) {
    if (value == NULL)
        return kan_write_word(writer, " _");
    if (kan_needs_line(value))
        return write_integer(writer, " #", (int64_t)kan_line_number(writer, value));
    if (kan_is_char(value))
        return write_integer(writer, " '", kan_char_of(value));
    if (kan_is_rational((KanValue *)value))
        return write_rational(writer, value);
    const char *name = value == KAN_NOTHING_VALUE
                           ? "nothing"
                           : kan_constant_name(kan_is_weak_pointer(value) ? KAN_FAIL_VALUE : value);
    return kan_write_word(writer, " ") && kan_write_word(writer, name);
}

static bool write_entries(KanWriter *writer, const KanList *list, bool skip_weak) {
    for (size_t i = 0; i < list->length; i++)
        if (!kan_write_mention(writer,
                               skip_weak && kan_is_weak_pointer(list->items[i]) ? NULL : list->items[i]))
            return false;
    return true;
}

static bool write_fields(KanWriter *writer, const KanRecord *record) {
    for (const KanField *field = record->fields; field < record->fields + record->count; field++)
        if (!kan_is_weak_pointer(field->value) &&
            (!kan_write_text(writer, field->name, strlen(field->name)) ||
             !kan_write_mention(writer, field->value)))
            return false;
    return true;
}

static bool write_builtin(KanWriter *writer, KanValue *value, const KanValue *parts) {
    if (kan_is_number(value))
        return kan_write_word(writer, " number") && write_rational(writer, value);
    if (!kan_is_mutable(value) && !kan_write_word(writer, " frozen"))
        return false;
    if (kan_is_record(parts))
        return kan_write_word(writer, " record") && write_fields(writer, (const KanRecord *)parts);
    if (kan_is_plain_list(parts))
        return kan_write_word(writer, " list") && write_entries(writer, (const KanList *)parts, true);
    if (kan_is_packed_string(value))
        return kan_write_word(writer, " string") &&
               kan_write_text(writer, ((const KanString *)value)->text, kan_builtin_length(value));
    const KanRange *range = (const KanRange *)value;
    return write_integer(writer, " range ", range->first) &&
           write_integer(writer, " ", range->first + range->step) &&
           write_rational(writer, kan_range_entry(range, range->length - 1));
}

static bool declare(KanWriter *writer, const KanConstructor *constructor) {
    if (kan_saving_hooks.plugin_of == NULL ||
        !g_hash_table_add(writer->declared, (KanConstructor *)constructor))
        return true;
    const char *plugin = kan_saving_hooks.plugin_of(constructor->function);
    return plugin == NULL || (kan_write_word(writer, "needs") &&
                              kan_write_text(writer, constructor->name, strlen(constructor->name)) &&
                              kan_write_text(writer, plugin, strlen(plugin)) && kan_write_word(writer, "\n"));
}

bool kan_write_line(KanWriter *writer, KanValue *value, const KanValue *parts,
                    const KanConstructor *constructor) {
    if ((constructor != NULL && !declare(writer, constructor)) ||
        !write_integer(writer, "#", (int64_t)kan_line_number(writer, value)))
        return false;
    if (constructor == NULL)
        return write_builtin(writer, value, parts) && kan_write_word(writer, "\n");
    return kan_write_word(writer, " make") &&
           kan_write_text(writer, constructor->name, strlen(constructor->name)) &&
           write_entries(writer, (const KanList *)parts, false) && kan_write_word(writer, "\n");
}
