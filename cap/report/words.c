#include "cap/report/words.h"

#include <stdarg.h>
#include <string.h>

enum { LINE_WIDTH = 100 };

const char *kan_kind_word(KanRouteKind kind) {
    static const char *const words[] = {"missing", "primitive", "derived", "final"};
    return words[kind];
}

const char *kan_plain_text(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text != NULL ? text : "", -1);
    GString *plain = g_string_new(NULL);
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at))
        g_string_append_unichar(plain, g_unichar_iscntrl(g_utf8_get_char(at)) ? ' ' : g_utf8_get_char(at));
    return kan_scoped_text(g_string_free(plain, false));
}

const char *kan_plain_name(const KanCategory *cat) {
    return kan_plain_text(cat->name);
}

const char *kan_plural(size_t count) {
    return count == 1 ? "" : "s";
}

const char *kan_listed(const GPtrArray *texts) {
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < texts->len; i++) {
        if (i > 0)
            g_string_append(list, i + 1 < texts->len ? ", " : " and ");
        g_string_append(list, texts->pdata[i]);
    }
    return kan_scoped_text(g_string_free(list, false));
}

const char *kan_topic_of(const KanOp *op) {
    return op->record.topic != NULL ? op->record.topic : "Other operations";
}

GPtrArray *kan_topics(void) {
    GPtrArray *topics = g_ptr_array_new();
    for (size_t id = 0; id < kan_op_count(); id++) {
        const char *topic = kan_topic_of(kan_op_at(id));
        if (!g_ptr_array_find_with_equal_func(topics, topic, g_str_equal, NULL))
            g_ptr_array_add(topics, (char *)topic);
    }
    return topics;
}

const char *kan_heading_of(const KanOp *op) {
    return kan_scoped_printf("%s%s", op->name, kan_signature_text(&op->signature));
}

void kan_append_wrapped(GString *out, size_t indent, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    size_t column = 0;
    for (const char *at = text; *at != '\0';) {
        size_t gap = strspn(at, " ");
        size_t word = strcspn(at + gap, " ");
        if (column > indent && column + gap + word > LINE_WIDTH) {
            g_string_append_printf(out, "\n%*s", (int)indent, "");
            column = indent;
            at += gap;
            gap = 0;
        }
        g_string_append_len(out, at, (gssize)(gap + word));
        column += gap + word;
        at += gap + word;
    }
    g_string_append_c(out, '\n');
}

void kan_write_meaning(GString *out, const KanOp *op) {
    kan_append_wrapped(out, 8, "%s", kan_heading_of(op));
    if (op->record.description != NULL)
        kan_append_wrapped(out, 2, "  %s", kan_plain_text(op->record.description));
    if (op->record.precondition != NULL)
        kan_append_wrapped(out, 4, "  It presupposes %s.", kan_plain_text(op->record.precondition));
    if (op->dual != NULL)
        g_string_append_printf(out, "  Its dual is %s.\n", op->dual == op ? "itself" : op->dual->name);
}
