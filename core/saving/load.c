/* Gets the text of a save, and checks its version and its checksum before anything in it is believed. */
#include "core/saving/saving.h"
#include "core/text/files.h"
#include "core/text/text.h"

#include <errno.h>
#include <string.h>

enum {
    CHECKSUM_DIGITS = 64,
    LAST_LINE = sizeof KAN_SAVE_END - 1 + CHECKSUM_DIGITS + 1,
    LONGEST_FIRST_LINE = 32
};

static bool starts_with(const char *bytes, size_t length, const char *prefix) {
    return length >= strlen(prefix) && memcmp(bytes, prefix, strlen(prefix)) == 0;
}

/* The length of the first line, or 0 for a failure. */
static size_t check_first_line(const char *bytes, size_t length, const char *origin) {
    const char *end = length > 0 ? memchr(bytes, '\n', MIN(length, LONGEST_FIRST_LINE)) : NULL;
    guint64 version = 0;
    if (end != NULL && starts_with(bytes, length, KAN_SAVE_MAGIC)) {
        const char *digits = bytes + strlen(KAN_SAVE_MAGIC);
        g_autofree char *number = g_strndup(digits, (size_t)(end - digits));
        g_ascii_string_to_unsigned(number, 10, 1, G_MAXUINT64, &version, NULL);
    }
    if (version == 0)
        kan_set_error(KAN_ERROR_SYNTAX, "%s is no saved file of Kan, or is cut short or altered", origin);
    else if (version > KAN_SAVE_VERSION)
        kan_set_error(KAN_ERROR_SYNTAX,
                      "%s has format version %" G_GUINT64_FORMAT
                      ", and needs a newer Kan: this one reads up to version %d",
                      origin, version, KAN_SAVE_VERSION);
    return version > 0 && version <= KAN_SAVE_VERSION ? (size_t)(end + 1 - bytes) : 0;
}

/* The lines between the first and the last, and their length. */
static const char *checked_lines(const char *bytes, size_t length, const char *origin, size_t *size) {
    size_t first = check_first_line(bytes, length, origin);
    if (first == 0)
        return NULL;
    size_t body = length - MIN(length, LAST_LINE);
    if (body < first || bytes[body - 1] != '\n' || bytes[length - 1] != '\n' ||
        !starts_with(bytes + body, LAST_LINE, KAN_SAVE_END))
        return kan_error(KAN_ERROR_SYNTAX, "%s is cut short or altered: it does not end with a checksum",
                         origin);
    g_autofree char *sum = g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, body);
    if (memcmp(sum, bytes + body + strlen(KAN_SAVE_END), CHECKSUM_DIGITS) != 0)
        return kan_error(KAN_ERROR_SYNTAX, "%s is damaged or altered: its checksum does not match", origin);
    *size = body - first;
    return bytes + first;
}

static bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\n';
}

/* Undoes what git, editors and mail do to a text: another encoding, other line ends, empty lines, and blanks
 * round a line. Kan writes none of these, and the checksum shows whether the result is what it wrote. */
static char *restored(const char *bytes, size_t *length) {
    g_autofree char *decoded = kan_decode_text(bytes, *length, "", length);
    kan_clear_error();
    const char *from = decoded != NULL ? decoded : bytes;
    char *text = kan_resize_buffer(NULL, *length + 1, 1);
    size_t kept = 0;
    for (size_t at = 0; text != NULL && at <= *length; at++) {
        if (at == *length || from[at] == '\r' || from[at] == '\n') {
            while (kept > 0 && is_blank(text[kept - 1]))
                kept--;
            if (kept > 0)
                text[kept++] = '\n';
        } else if (!is_blank(from[at]) || (kept > 0 && text[kept - 1] != '\n')) {
            text[kept++] = from[at];
        }
    }
    *length = kept;
    return text;
}

KanRecord *kan_load_bytes(const char *bytes, size_t length, const char *origin) {
    if (KAN_MISSING(bytes) || KAN_MISSING(origin))
        return NULL;
    size_t size = 0;
    const char *lines = checked_lines(bytes, length, origin, &size);
    g_autofree char *text = lines == NULL ? restored(bytes, &length) : NULL;
    if (text != NULL)
        lines = checked_lines(text, length, origin, &size);
    return lines != NULL ? kan_read_lines(lines, size, origin) : NULL;
}

/* Whether a first line, in any encoding, is empty or begins like a save. Other input is not read on. */
static bool may_begin_save(const KanString *line) {
    g_autoptr(GString) shown = g_string_new(NULL);
    for (size_t i = 0; i < line->length; i++)
        if (g_ascii_isgraph(line->text[i]))
            g_string_append_c(shown, line->text[i]);
    return g_str_has_prefix(shown->str, "kan") ||
           (shown->len == 0 && memchr(line->text, '\n', line->length) != NULL);
}

/* Appends a line, or what is left of the input, but stops after `most` bytes. */
static bool read_line(FILE *file, KanString *text, size_t most, const char *origin) {
    char chunk[BUFSIZ];
    for (int c = 0; c != '\n' && c != EOF && most > 0;) {
        size_t length = 0;
        while (length < MIN(sizeof chunk, most) && c != '\n' && (c = getc(file)) != EOF)
            chunk[length++] = (char)c;
        most -= length;
        if (ferror(file))
            kan_set_error(KAN_ERROR_FILE, "%s", g_strerror(errno));
        if (ferror(file) || !kan_may_go_on() ||
            !kan_check_limit("the size of a saved file", text->length + length, KAN_SAVE_SIZE_LIMIT) ||
            !kan_string_append(text, chunk, length)) {
            kan_prefix_error("cannot read %s: ", origin);
            return false;
        }
    }
    return true;
}

static KanRecord *load(FILE *file, const char *origin, bool to_the_end) {
    size_t mark = kan_mark();
    KanString *text = (KanString *)kan_string("");
    bool read = read_line(file, text, LONGEST_FIRST_LINE, origin) &&
                (may_begin_save(text) || check_first_line(text->text, text->length, origin) > 0);
    for (bool last = false; read && !feof(file) && (to_the_end || !last);) {
        size_t start = text->length;
        read = read_line(file, text, SIZE_MAX, origin);
        last = starts_with(text->text + start, text->length - start, KAN_SAVE_END);
    }
    return (KanRecord *)kan_unwind(mark, read ? kan_load_bytes(text->text, text->length, origin) : NULL);
}

KanRecord *kan_load_file(FILE *file, const char *origin) {
    return !KAN_MISSING(file) && !KAN_MISSING(origin) ? load(file, origin, false) : NULL;
}

KanRecord *kan_load_path(const char *path) {
    if (KAN_MISSING(path))
        return NULL;
    FILE *file = kan_open_to_read(path);
    if (file == NULL)
        return NULL;
    g_autofree char *origin = g_strdup(path);
    KanRecord *values = load(file, origin, true);
    kan_close_after_reading(file);
    return values;
}
