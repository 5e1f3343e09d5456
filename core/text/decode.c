/* Recognises the encoding of a text and converts it. */
#include "core/text/text.h"

#include <string.h>

/* How the text stores a code unit. */
typedef struct {
    size_t width;
    bool big_endian;
} Units;

static gunichar unit_at(const guchar *bytes, Units units) {
    gunichar unit = 0;
    for (size_t i = 0; i < units.width; i++)
        unit = unit << 8 | bytes[units.big_endian ? i : units.width - 1 - i];
    return unit;
}

/* Without a mark, wide text shows by its ASCII characters, which make up most of any file of ours. */
static bool looks_like(const guchar *bytes, size_t size, Units units) {
    if (size >= units.width && unit_at(bytes, units) == 0xFEFF)
        return true;
    size_t sampled = MIN(size / units.width, 4096);
    size_t ascii = 0;
    for (size_t i = 0; i < sampled; i++) {
        gunichar unit = unit_at(bytes + i * units.width, units);
        if (unit == 0)
            return false;
        ascii += unit < 0x80;
    }
    return ascii * 4 > sampled;
}

static Units detect_units(const guchar *bytes, size_t size) {
    static const Units wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < G_N_ELEMENTS(wide); i++)
        if (looks_like(bytes, size, wide[i]))
            return wide[i];
    return (Units){1, false};
}

static bool append_wide(GString *text, const guchar *bytes, size_t size, Units units) {
    if (size % units.width != 0)
        return false;
    for (size_t at = 0; at < size; at += units.width) {
        gunichar c = unit_at(bytes + at, units);
        if (units.width == 2 && c >= 0xD800 && c < 0xDC00 && at + 2 < size) {
            at += 2;
            gunichar low = unit_at(bytes + at, units);
            if (low < 0xDC00 || low > 0xDFFF)
                return false;
            c = 0x10000 + ((c - 0xD800) << 10) + (low - 0xDC00);
        }
        if (!g_unichar_validate(c))
            return false;
        g_string_append_unichar(text, c);
    }
    return true;
}

/* By table, since iconv's modules for it are missing on small systems. Elsewhere it agrees with Unicode. */
static void append_windows_1252(GString *text, const guchar *bytes, size_t size) {
    static const gunichar2 from_0x80[32] = {0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                            0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008D, 0x017D, 0x008F,
                                            0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                            0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    for (size_t at = 0; at < size; at++) {
        guchar c = bytes[at];
        g_string_append_unichar(text, c >= 0x80 && c < 0xA0 ? from_0x80[c - 0x80] : c);
    }
}

static void normalise_lines(GString *text) {
    size_t kept = strcspn(text->str, "\r");
    for (size_t at = kept; at < text->len; at++) {
        char c = text->str[at];
        if (c == '\r' && text->str[at + 1] == '\n')
            continue;
        text->str[kept++] = (char)(c == '\r' ? '\n' : c);
    }
    g_string_truncate(text, kept);
    if (kept > 0 && text->str[kept - 1] != '\n')
        g_string_append_c(text, '\n');
}

static unsigned last_line(const char *text, size_t length) {
    return kan_text_place("", text, length, length).line;
}

char *kan_decode_text(const char *bytes, size_t size, const char *origin, size_t *length) {
    /* A byte may become three, in a buffer that grows by doubling. */
    if (!kan_check_limit("the size of a file in bytes", size, KAN_TEXT_MAX_BYTES) ||
        !kan_check_memory(6 * (uint64_t)size)) {
        kan_prefix_error("%s: ", origin);
        return NULL;
    }
    g_autoptr(GString) text = g_string_sized_new(size + 1);
    Units units = detect_units((const guchar *)bytes, size);
    if (units.width > 1) {
        if (!append_wide(text, (const guchar *)bytes, size, units))
            return kan_error(KAN_ERROR_SYNTAX, "%s:%u: this UTF-%zu text is damaged or cut short", origin,
                             last_line(text->str, text->len), 8 * units.width);
    } else if (g_utf8_validate_len(bytes, size, NULL)) {
        g_string_append_len(text, bytes, (gssize)size);
    } else {
        size_t mark = size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
        append_windows_1252(text, (const guchar *)bytes + mark, size - mark);
    }
    if (g_str_has_prefix(text->str, "\xEF\xBB\xBF"))
        g_string_erase(text, 0, 3);
    normalise_lines(text);
    if (strlen(text->str) != text->len)
        return kan_error(KAN_ERROR_SYNTAX, "%s:%u: this is not a text file: it holds a NUL byte", origin,
                         last_line(text->str, strlen(text->str)));
    if (length != NULL)
        *length = text->len;
    return g_string_free(g_steal_pointer(&text), FALSE);
}
