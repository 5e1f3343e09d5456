#include "logic/tokens.h"
#include "core/memory/errors.h"
#include "core/text/text.h"

#include <stdarg.h>
#include <string.h>

static char peek(const KanWords *words) {
    return words->next < words->length ? words->text[words->next] : '\0';
}

static char take(KanWords *words) {
    char c = peek(words);
    words->line += c == '\n';
    words->next += words->next < words->length;
    return c;
}

static bool is_letter(char c) {
    return g_ascii_isalpha(c) || (unsigned char)c >= 0x80;
}

static void skip_blanks(KanWords *words) {
    for (char c = peek(words); g_ascii_isspace(c) || (c != '\0' && strchr("~&$%#", c)); c = peek(words)) {
        take(words);
        while ((c == '%' || c == '#') && words->next < words->length && peek(words) != '\n')
            take(words);
    }
}

/* Appends what stands in braces, if a brace follows and closes on its line. */
static bool take_braces(KanWords *words) {
    size_t open = words->next;
    while (open < words->length && words->text[open] == ' ')
        open++;
    if (open == words->length || words->text[open] != '{')
        return false;
    size_t close = open + 1;
    while (close < words->length && strchr("{}\n", words->text[close]) == NULL)
        close++;
    if (close == words->length || words->text[close] != '}')
        return false;
    g_string_append_len(words->spelling, words->text + open + 1, (gssize)(close - open - 1));
    words->next = close + 1;
    return true;
}

/* Digits, subscripts and primes belong to a name: f1, \alpha_1, \alpha_{12}, g'. */
static void take_name(KanWords *words) {
    words->kind = KAN_WORD_NAME;
    while (is_letter(peek(words)) || g_ascii_isdigit(peek(words)) || peek(words) == '_' ||
           peek(words) == '\'') {
        char c = take(words);
        g_string_append_c(words->spelling, c);
        if (c == '_')
            take_braces(words);
    }
}

static bool is_layout(const char *name) {
    static const char *const layout[] = {"big",  "Big",   "bigg",  "Bigg",     "bigl",
                                         "bigr", "Bigl",  "Bigr",  "left",     "right",
                                         "quad", "qquad", "notag", "nonumber", NULL};
    return g_strv_contains(layout, name);
}

/* Reads what follows a backslash. False if it is only layout. */
static bool take_command(KanWords *words) {
    if (!is_letter(peek(words))) {
        take(words);
        return false;
    }
    take_name(words);
    bool begin = kan_word_is(words, "begin");
    bool label = kan_word_is(words, "label");
    size_t name_length = words->spelling->len;
    if (!(begin || label || kan_word_is(words, "end")) || !take_braces(words))
        return !is_layout(words->spelling->str);
    g_string_erase(words->spelling, 0, (gssize)name_length);
    words->kind = label ? KAN_WORD_LABEL : begin ? KAN_WORD_BEGIN : KAN_WORD_END;
    return label || strcmp(words->spelling->str, "sequent") == 0;
}

static bool take_word(KanWords *words) {
    skip_blanks(words);
    g_string_truncate(words->spelling, 0);
    words->start = words->next;
    if (words->next == words->length) {
        words->kind = KAN_WORD_END_OF_FILE;
    } else if (peek(words) == '\\') {
        take(words);
        return take_command(words);
    } else if (is_letter(peek(words))) {
        take_name(words);
    } else {
        words->kind = g_ascii_isdigit(peek(words)) ? KAN_WORD_NUMBER : KAN_WORD_SIGN;
        do
            g_string_append_c(words->spelling, take(words));
        while (words->kind == KAN_WORD_NUMBER && g_ascii_isdigit(peek(words)));
    }
    return true;
}

void kan_next_word(KanWords *words) {
    while (!take_word(words)) {
    }
}

bool kan_word_is(const KanWords *words, const char *spelling) {
    return (words->kind == KAN_WORD_NAME || words->kind == KAN_WORD_SIGN) &&
           strcmp(words->spelling->str, spelling) == 0;
}

bool kan_accept_word(KanWords *words, const char *spelling) {
    bool found = kan_word_is(words, spelling);
    if (found)
        kan_next_word(words);
    return found;
}

bool kan_refuse_at(const KanWords *words, size_t offset, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    kan_set_error(KAN_ERROR_SYNTAX, "%s", message);
    return kan_locate_fault(words, offset);
}

bool kan_locate_fault(const KanWords *words, size_t offset) {
    g_autoptr(GError) cause = kan_take_error();
    KanTextPlace place = kan_text_place(words->origin, words->text, words->length, offset);
    kan_text_error(cause->code == KAN_ERROR_LIMIT ? KAN_ERROR_LIMIT : KAN_ERROR_SYNTAX, &place, "%s",
                   cause->message);
    return false;
}

bool kan_refuse_word(const KanWords *words, const char *what) {
    enum { LONGEST_SHOWN = 40 };
    if (words->kind == KAN_WORD_END_OF_FILE)
        return kan_refuse_at(words, words->length - (words->length > 0), "expected %s, but the file ends",
                             what);
    g_autofree char *shown =
        g_utf8_make_valid(words->text + words->start, (gssize)MIN(words->next - words->start, LONGEST_SHOWN));
    return kan_refuse_at(words, words->start, "expected %s, but found \"%s\"", what, shown);
}
