/* Saves what objects know: small attributes, properties, and attributes whose values are saved anyway. */
#include "core/objects/attribute.h"
#include "core/saving/saving.h"
#include "core/script/globals.h"

#include <string.h>

enum { SMALL_BITS = 4096, SMALL_TEXT = 256, SMALL_LIST = 32 };

static bool is_small_atom(KanValue *value) {
    if (kan_is_rational(value))
        return kan_rational_bits(value) <= SMALL_BITS;
    if (kan_is_packed_string(value))
        return kan_builtin_length(value) <= SMALL_TEXT;
    return !kan_on_heap(value) || kan_is_number(value) || kan_is_range(value);
}

static bool is_small(KanValue *value) {
    if (kan_is_int_array(value))
        return kan_builtin_length(value) <= SMALL_LIST;
    if (!kan_is_plain_list(value))
        return is_small_atom(value);
    const KanList *list = (const KanList *)value;
    for (size_t i = 0; i < list->length; i++)
        if (i == SMALL_LIST || !is_small_atom(list->items[i]))
            return false;
    return true;
}

/* A file can only name an attribute that is a global under its own name. */
static bool has_global_name(const KanOperation *attribute) {
    return kan_global_if_bound(attribute->name) == &attribute->header;
}

static bool write_fact(KanWriter *writer, const KanValue *object, const char *name, KanValue *value) {
    return (!kan_needs_line(value) || kan_write_graph(writer, value, name)) &&
           kan_write_word(writer, "fact") && kan_write_mention(writer, object) &&
           kan_write_text(writer, name, strlen(name)) && kan_write_mention(writer, value) &&
           kan_write_word(writer, "\n");
}

static bool write_facts_of(KanWriter *writer, KanValue *object, bool small_ones) {
    const KanList *known = kan_known_operations(object);
    for (size_t i = 0; i < kan_list_length(known); i++) {
        const KanOperation *attribute = (const KanOperation *)known->items[i];
        KanValue *value = kan_hold(kan_stored_attribute(object, attribute));
        bool wanted =
            value != NULL && (kan_line_number(writer, value) != 0 || (small_ones && is_small(value)));
        if (wanted && has_global_name(attribute) && !write_fact(writer, object, attribute->name, value))
            return false;
    }
    return known != NULL;
}

static bool write_links_of(KanWriter *writer, KanValue *object) {
    const KanList *links = kan_saving_hooks.links_of != NULL ? kan_saving_hooks.links_of(object) : kan_list();
    for (size_t i = 1; i < kan_list_length(links); i += 2)
        if (kan_line_number(writer, links->items[i]) != 0 &&
            !write_fact(writer, object, kan_string_text(links->items[i - 1]), links->items[i]))
            return false;
    return links != NULL;
}

bool kan_write_facts(KanWriter *writer, bool small_ones) {
    size_t mark = kan_mark();
    for (size_t i = 0; i < writer->values->length; i++) {
        KanValue *value = writer->values->items[i];
        if (!kan_is_builtin(value) &&
            !(kan_may_go_on() && write_facts_of(writer, value, small_ones) && write_links_of(writer, value)))
            return false;
        kan_unwind(mark, (KanValue *)NULL);
    }
    return true;
}
