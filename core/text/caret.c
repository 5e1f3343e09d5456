/* Messages that show a line of text with a caret under the fault. */
#include "core/text/text.h"

#include <string.h>

/* How many bytes of a long line are shown on each side of the caret. */
enum { CONTEXT = 100 };

static bool continues_character(char byte) {
    return ((guchar)byte & 0xC0) == 0x80;
}

KanTextPlace kan_text_place(const char *origin, const char *text, size_t length, size_t offset) {
    KanTextPlace place = {origin, text, length, 1, 1};
    for (size_t at = 0; at < MIN(offset, length); at++) {
        place.line += text[at] == '\n';
        place.column = text[at] == '\n' ? 1 : place.column + 1;
    }
    return place;
}

static const char *end_of_line(const char *from, const char *end) {
    const char *newline = memchr(from, '\n', (size_t)(end - from));
    return newline == NULL ? end : newline;
}

/* Appends printable text to `line`, and blanks of the same width to `margin` (may be NULL). */
static void append_shown(GString *line, GString *margin, const char *from, const char *to) {
    g_autofree char *valid = g_utf8_make_valid(from, to - from);
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(line, g_unichar_iscntrl(c) && c != '\t' ? '?' : c);
        if (margin != NULL && !g_unichar_iszerowidth(c))
            g_string_append(margin, c == '\t' ? "\t" : g_unichar_iswide(c) ? "  " : " ");
    }
}

char *kan_text_message(const KanTextPlace *place, const char *message) {
    const char *end = place->text + place->length;
    const char *first = place->text;
    for (unsigned line = 1; line < place->line && end_of_line(first, end) < end; line++)
        first = end_of_line(first, end) + 1;
    const char *last = end_of_line(first, end);
    const char *fault = first + MIN((size_t)MAX(place->column, 1) - 1, (size_t)(last - first));
    const char *from = fault - MIN(fault - first, CONTEXT);
    const char *to = fault + MIN(last - fault, CONTEXT);
    while (from < fault && continues_character(*from))
        from++;
    while (to < last && continues_character(*to))
        to++;
    size_t column = 1;
    for (const char *at = first; at < fault; at++)
        column += !continues_character(*at);

    g_autoptr(GString) line = g_string_new(from > first ? "..." : "");
    g_autoptr(GString) margin = g_string_new(from > first ? "   " : "");
    append_shown(line, margin, from, fault);
    append_shown(line, NULL, fault, to);
    return g_strdup_printf("%s:%u:%zu: %s\n  %s%s\n  %s^", place->origin, place->line, column, message,
                           line->str, to < last ? "..." : "", margin->str);
}

void kan_text_error(KanErrorCode code, const KanTextPlace *place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *message = kan_text_message(place, cause);
    kan_set_error(code, "%s", message);
}
