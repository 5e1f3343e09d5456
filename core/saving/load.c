/* Gets the text of a save, and checks its version and its checksum before anything in it is believed. */
#include "core/saving/saving.h"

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

KanRecord *kan_load_bytes(const char *bytes, size_t length, const char *origin) {
    size_t first = !KAN_MISSING(bytes) && !KAN_MISSING(origin) ? check_first_line(bytes, length, origin) : 0;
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
    return kan_read_lines(bytes + first, body - first, origin);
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
                check_first_line(text->text, text->length, origin) > 0;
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
    FILE *file = fopen(path, "re");
    if (file == NULL)
        return kan_error(KAN_ERROR_FILE, "cannot read %s: %s", path, g_strerror(errno));
    g_autofree char *origin = g_strdup(path);
    KanRecord *values = load(file, origin, true);
    (void)fclose(file);
    return values;
}
