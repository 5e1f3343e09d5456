/* How built-in values are written: as GAP does, but with no line ever broken for its length. */
#include "core/memory/errors.h"
#include "core/printing/printing.h"

#include <inttypes.h>
#include <string.h>

/* A value that is being written. They form a path, which tells when a value contains itself. */
typedef struct PrintStep {
    const struct PrintStep *outer;
    const KanValue *value;
    KanStyle style;
    unsigned depth;
    unsigned indent;  /* of a record's components, less 2 */
    const char *name; /* of the component that is being written */
    size_t position;  /* or of the entry */
} PrintStep;

static PrintStep *innermost;

static bool write_part(KanStream *stream, KanValue *value, KanStyle style);

static bool write_text(KanStream *stream, GString *text) {
    bool written = kan_stream_write(stream, text->str, text->len);
    g_string_free(text, TRUE);
    return written;
}

void kan_append_quoted(GString *text, const char *bytes, size_t length, char quote) {
    static const char special[] = "\n\t\r\b\1\2\3\\";
    static const char letters[] = "ntrb><c\\";
    g_string_append_c(text, quote);
    for (size_t i = 0; i < length; i++) {
        const char *found = bytes[i] != '\0' ? strchr(special, bytes[i]) : NULL;
        if (found != NULL || bytes[i] == quote)
            g_string_append_printf(text, "\\%c", found != NULL ? letters[found - special] : quote);
        else if (g_ascii_iscntrl(bytes[i]) || (quote == '\'' && !g_ascii_isprint(bytes[i])))
            g_string_append_printf(text, "\\%03o", (unsigned char)bytes[i]);
        else
            g_string_append_c(text, bytes[i]);
    }
    g_string_append_c(text, quote);
}

static bool write_quoted(KanStream *stream, const char *bytes, size_t length, char quote) {
    enum { LONGEST_ESCAPE = 4 };
    if (!kan_check_memory((uint64_t)length * 2 * LONGEST_ESCAPE))
        return false;
    GString *text = g_string_new(NULL);
    kan_append_quoted(text, bytes, length, quote);
    return write_text(stream, text);
}

const char *kan_constant_name(const KanValue *value) {
    if (value == KAN_TRUE_VALUE || value == KAN_FALSE_VALUE)
        return value == KAN_TRUE_VALUE ? "true" : "false";
    if (value == KAN_INFINITY_VALUE || value == kan_negative_infinity())
        return value == KAN_INFINITY_VALUE ? "infinity" : "-infinity";
    return value == KAN_FAIL_VALUE ? "fail" : "no value";
}

static bool write_atom(KanStream *stream, KanValue *value) {
    if (kan_is_char(value))
        return write_quoted(stream, &(char){(char)kan_char_of(value)}, 1, '\'');
    if (!kan_is_rational(value))
        return kan_stream_put(stream, kan_constant_name(value));
    g_autoptr(GString) text = g_string_new(NULL);
    return kan_rational_append(text, value) && kan_stream_write(stream, text->str, text->len);
}

static bool write_range(KanStream *stream, const KanRange *range, KanStyle style) {
    int64_t last = kan_small_of(kan_range_entry(range, range->length - 1));
    bool pair = style == KAN_STYLE_VIEW && range->length == 2;
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "[ %" PRId64, range->first);
    if (range->step != 1 && !pair)
        g_string_append_printf(text, ", %" PRId64, range->first + range->step);
    g_string_append_printf(text, "%s %" PRId64 " ]", pair ? "," : " ..", last);
    return write_text(stream, text);
}

static bool write_list(KanStream *stream, KanList *list, PrintStep *step) {
    bool one_line = step->style == KAN_STYLE_STRING;
    if (list == NULL || list->length == 0)
        return list != NULL && kan_stream_put(stream, one_line ? "[ ]" : "[  ]");
    for (size_t position = 1; position <= list->length; position++) {
        KanValue *entry = list->items[position - 1];
        const char *before = entry != NULL || one_line ? ", " : ",";
        step->position = position;
        if (!kan_stream_put(stream, position == 1 ? "[ " : before) ||
            (entry != NULL && !write_part(stream, entry, step->style)))
            return false;
    }
    return kan_stream_put(stream, " ]");
}

static bool write_name(KanStream *stream, const char *name) {
    bool plain = *name != '\0';
    for (const char *c = name; *c != '\0'; c++)
        plain = plain && (g_ascii_isalnum(*c) || *c == '_' || *c == '@');
    if (plain)
        return kan_stream_put(stream, name);
    return kan_stream_put(stream, "(") && write_quoted(stream, name, strlen(name), '"') &&
           kan_stream_put(stream, ")");
}

static bool write_record(KanStream *stream, const KanRecord *original, PrintStep *step) {
    const KanRecord *record = kan_record_copy(original);
    if (record == NULL)
        return false;
    const char *gap =
        step->style == KAN_STYLE_PRINT ? kan_scoped_printf("\n%*s", (int)step->indent + 2, "") : " ";
    if (record->count == 0)
        return kan_stream_put(stream, kan_scoped_printf("rec(%s )", gap));
    g_autofree KanField *fields = kan_record_sorted_fields(record);
    for (size_t i = 0; i < record->count; i++) {
        step->name = fields[i].name;
        if (!kan_stream_put(stream, i == 0 ? "rec(" : ",") || !kan_stream_put(stream, gap) ||
            !write_name(stream, fields[i].name) || !kan_stream_put(stream, " := ") ||
            !write_part(stream, fields[i].value, step->style))
            return false;
    }
    return kan_stream_put(stream, " )");
}

/* ~ is the outermost value, and ~[2].a a part of it. */
static bool write_path(KanStream *stream, const PrintStep *target) {
    GString *text = g_string_new(NULL);
    for (const PrintStep *step = target->outer; step != NULL; step = step->outer) {
        if (step->name != NULL)
            g_string_prepend(text, kan_scoped_printf(".%s", step->name));
        else if (step->position != 0)
            g_string_prepend(text, kan_scoped_printf("[%zu]", step->position));
    }
    return write_text(stream, g_string_prepend_c(text, '~'));
}

static const PrintStep *earlier_visit(const KanValue *value, KanStyle style) {
    const PrintStep *step = innermost;
    while (step != NULL && (step->value != value || step->style != style))
        step = step->outer;
    return step;
}

static bool write_inside(KanStream *stream, KanValue *value, PrintStep *step) {
    if (kan_is_record(value))
        return write_record(stream, (const KanRecord *)value, step);
    if (kan_is_plain_list(value))
        return write_list(stream, (KanList *)value, step);
    return kan_write_object(stream, value, step->style);
}

static bool write_container(KanStream *stream, KanValue *value, KanStyle style) {
    enum { INDENT = 4 };
    const PrintStep *earlier = earlier_visit(value, style);
    if (earlier != NULL)
        return write_path(stream, earlier);
    PrintStep *outer = innermost;
    PrintStep step = {
        .outer = outer, .value = value, .style = style, .depth = outer != NULL ? outer->depth + 1 : 1};
    if (outer != NULL && kan_is_builtin(outer->value))
        step.indent = outer->indent + INDENT;
    if (!kan_check_limit("the nesting of a printed value", step.depth, KAN_PRINT_DEPTH_LIMIT))
        return false;
    size_t mark = kan_mark();
    innermost = &step;
    bool written = write_inside(stream, kan_hold(value), &step);
    innermost = outer;
    kan_unwind(mark, (KanValue *)NULL);
    return written;
}

static bool write_part(KanStream *stream, KanValue *value, KanStyle style) {
    if (!kan_may_go_on())
        return false;
    if (!kan_on_heap(value) || kan_is_number(value))
        return write_atom(stream, value);
    if (kan_is_range(value))
        return write_range(stream, (const KanRange *)value, style);
    if (kan_is_int_array(value))
        value = kan_value(kan_list_from_builtin(value));
    if (value == NULL)
        return false;
    if (!kan_is_string(value))
        return write_container(stream, value, style);
    const KanString *string = kan_as_string(value);
    return string != NULL && write_quoted(stream, string->text, string->length, '"');
}

/* The texts of a table of rationals, row by row, or NULL without an error for any other value. */
static KanList *cells_of(KanValue *matrix, size_t *width) {
    KanList *cells = kan_is_plain_list(matrix) && kan_builtin_length(matrix) > 0 ? kan_list() : NULL;
    for (size_t i = 1; cells != NULL && i <= kan_builtin_length(matrix); i++) {
        KanValue *row = kan_builtin_peek(matrix, i);
        if (!(kan_is_plain_list(row) || kan_is_int_array(row)) || kan_builtin_length(row) == 0)
            return NULL;
        for (size_t j = 1; cells != NULL && j <= kan_builtin_length(row); j++) {
            KanValue *entry = kan_builtin_peek(row, j);
            KanValue *cell = kan_is_rational(entry) ? kan_to_string(entry) : NULL;
            cells = cell != NULL ? kan_list_add(cells, cell) : NULL;
            *width = MAX(*width, kan_builtin_length(cell));
        }
    }
    return cells;
}

static bool write_table(KanStream *stream, KanValue *matrix, const KanList *cells, size_t width) {
    size_t next = 0;
    for (size_t i = 1; i <= kan_builtin_length(matrix); i++) {
        GString *line = g_string_new(i == 1 ? "[ [ " : "  [ ");
        size_t columns = kan_builtin_length(kan_builtin_peek(matrix, i));
        for (size_t j = 1; j <= columns; j++)
            g_string_append_printf(line, "%*s%s", (int)width + 1, kan_string_text(cells->items[next++]),
                                   j < columns ? ", " : " ]");
        if (!write_text(stream, g_string_append(line, i < kan_builtin_length(matrix) ? ",\n" : " ]\n")))
            return false;
    }
    return true;
}

static bool display(KanStream *stream, KanValue *value) {
    size_t width = 0;
    const KanList *cells = cells_of(value, &width);
    if (cells != NULL)
        return write_table(stream, value, cells, width);
    return kan_write_value(stream, value, KAN_STYLE_PRINT) && kan_stream_put(stream, "\n");
}

bool kan_write_value(KanStream *stream, KanValue *value, KanStyle style) {
    if (KAN_MISSING(value) || KAN_MISSING(stream))
        return false;
    if (style == KAN_STYLE_DISPLAY && kan_is_builtin(value))
        return display(stream, value);
    if (style == KAN_STYLE_VIEW || !kan_is_string(value))
        return write_part(stream, value, style);
    const KanString *string = kan_as_string(value);
    return string != NULL && kan_stream_write_formatted(stream, string->text, string->length);
}

KanValue *kan_format_value(KanValue *value, KanStyle style) {
    size_t mark = kan_mark();
    KanValue *string = kan_string("");
    return kan_unwind(mark, kan_write_value(kan_stream_to_string(string), value, style) ? string : NULL);
}

bool kan_print_to(KanStream *stream, KanAny value) {
    return kan_write_value(stream, value.value, KAN_STYLE_PRINT);
}

bool kan_view_to(KanStream *stream, KanAny value) {
    return kan_write_value(stream, value.value, KAN_STYLE_VIEW);
}

bool kan_display_to(KanStream *stream, KanAny value) {
    return kan_write_value(stream, value.value, KAN_STYLE_DISPLAY);
}

KanValue *kan_to_string(KanAny value) {
    return kan_format_value(value.value, KAN_STYLE_PRINT);
}

KanValue *kan_view_string(KanAny value) {
    return kan_format_value(value.value, KAN_STYLE_VIEW);
}

KanValue *kan_display_string(KanAny value) {
    return kan_format_value(value.value, KAN_STYLE_DISPLAY);
}
