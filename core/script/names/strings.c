/* Functions of strings and characters. */
#include "core/printing/printing.h"
#include "core/script/names/values.h"

#include <string.h>

static const char whitespace[] = " \t\r\n";

static KanString *new_string(void) {
    return (KanString *)kan_string("");
}

static KanString *append(KanString *string, const char *bytes, size_t length) {
    return string != NULL && kan_string_append(string, bytes, length) ? string : NULL;
}

static KanString *append_string(KanString *string, KanValue *value) {
    const KanString *added = string != NULL ? kan_as_string(value) : NULL;
    return added != NULL ? append(string, added->text, added->length) : NULL;
}

/* A set of characters may be a single one. */
static KanString *as_characters(KanValue *value) {
    return kan_as_string(kan_is_char(value) ? kan_value(KAN_LIST(value)) : value);
}

static bool is_among(char c, const KanString *characters) {
    return memchr(characters->text, c, characters->length) != NULL;
}

static KanValue *join(const KanCall *call) {
    const KanList *parts = kan_elements(call->argv[0]);
    KanValue *separator = (KanValue *)as_characters(call->argc > 1 ? call->argv[1] : kan_char(','));
    KanString *joined = parts != NULL && separator != NULL ? new_string() : NULL;
    size_t mark = kan_mark();
    for (size_t i = 0; joined != NULL && i < parts->length; i++) {
        KanValue *part = parts->items[i];
        joined = append_string(i > 0 ? append_string(joined, separator) : joined,
                               kan_is_string(part) ? part : KAN_CORE_CALL(STRING, part));
        kan_unwind(mark, (KanValue *)NULL);
    }
    return (KanValue *)joined;
}

/* A separator ends a field, which may be empty. Blanks end only fields that are not. */
static KanValue *split(const KanCall *call) {
    const KanString *string = kan_as_string(call->argv[0]);
    const KanString *separators = as_characters(call->argv[1]);
    const KanString *blanks = call->argc > 2 ? as_characters(call->argv[2]) : new_string();
    if (string == NULL || separators == NULL || blanks == NULL)
        return NULL;
    KanList *fields = kan_list();
    size_t start = 0;
    for (size_t i = 0; fields != NULL && i <= string->length; i++) {
        bool separates =
            i < string->length && is_among(string->text[i], separators) && !is_among(string->text[i], blanks);
        if (!separates && i < string->length && !is_among(string->text[i], blanks))
            continue;
        if (separates || i > start)
            fields =
                kan_may_go_on() ? kan_list_add(fields, kan_string_of(string->text + start, i - start)) : NULL;
        start = i + 1;
    }
    return kan_value(fields);
}

static KanValue *replaced(const KanCall *call) {
    const KanString *string = kan_as_string(call->argv[0]);
    const KanString *old = kan_as_string(call->argv[1]);
    if (string == NULL || old == NULL || kan_as_string(call->argv[2]) == NULL)
        return NULL;
    if (old->length == 0)
        return kan_error(KAN_ERROR_ARGUMENT, "the text to replace must not be empty");
    KanString *result = new_string();
    for (size_t i = 0; result != NULL && i < string->length;) {
        bool found =
            old->length <= string->length - i && memcmp(string->text + i, old->text, old->length) == 0;
        result = found ? append_string(result, call->argv[2]) : append(result, string->text + i, 1);
        i += found ? old->length : 1;
    }
    return (KanValue *)result;
}

static KanValue *with_each_byte(KanValue *value, gchar (*change)(gchar)) {
    KanString *result = append_string(new_string(), value);
    for (size_t i = 0; result != NULL && i < result->length; i++)
        result->text[i] = change(result->text[i]);
    return (KanValue *)result;
}

static KanValue *uppercase(KanValue *string) {
    return with_each_byte(string, g_ascii_toupper);
}

static KanValue *lowercase(KanValue *string) {
    return with_each_byte(string, g_ascii_tolower);
}

static KanValue *normalized_whitespace(KanValue *string) {
    KanValue *words = split(&(KanCall){KAN_ARGS(string, kan_string(""), kan_string(whitespace)), NULL});
    return words != NULL ? join(&(KanCall){KAN_ARGS(words, kan_char(' ')), NULL}) : NULL;
}

static KanValue *chomp(KanValue *value) {
    const KanString *string = kan_as_string(value);
    if (string == NULL)
        return NULL;
    size_t length = string->length;
    if (length > 0 && string->text[length - 1] == '\n')
        length -= length > 1 && string->text[length - 2] == '\r' ? 2 : 1;
    return kan_string_of(string->text, length);
}

static bool check_char(KanValue *value) {
    if (!kan_is_char(value))
        kan_expected("a character", value);
    return kan_is_char(value);
}

static KanValue *code_of_char(KanValue *c) {
    return check_char(c) ? kan_small(kan_char_of(c)) : NULL;
}

static KanValue *char_of_code(KanValue *code) {
    if (kan_is_small(code) && kan_small_of(code) >= 0 && kan_small_of(code) <= UINT8_MAX)
        return kan_char((unsigned char)kan_small_of(code));
    kan_expected("an integer from 0 to 255", code);
    return NULL;
}

static KanValue *is_digit(KanValue *c) {
    return check_char(c) ? kan_bool(g_ascii_isdigit(kan_char_of(c))) : NULL;
}

static KanValue *is_letter(KanValue *c) {
    return check_char(c) ? kan_bool(g_ascii_isalpha(kan_char_of(c))) : NULL;
}

static KanValue *is_upper(KanValue *c) {
    return check_char(c) ? kan_bool(g_ascii_isupper(kan_char_of(c))) : NULL;
}

static KanValue *is_lower(KanValue *c) {
    return check_char(c) ? kan_bool(g_ascii_islower(kan_char_of(c))) : NULL;
}

/* Writes what stands between a pair of braces: nothing for the next argument, its number, or the name of a
 * component of the one argument; then !s, !v or !d for Print, View or Display. */
static bool write_field(KanStream *stream, const char *field, const KanCall *call, size_t *next) {
    char *rest = NULL;
    size_t index = g_ascii_isdigit(*field) ? g_ascii_strtoull(field, &rest, 10) : ++*next;
    size_t name_length =
        rest == NULL && call->argc == 2 && kan_is_record(call->argv[1]) ? strcspn(field, "!") : 0;
    const char *style = rest != NULL ? rest : field + name_length;
    bool known = *style == '\0' ||
                 (style[0] == '!' && style[1] != '\0' && style[2] == '\0' && strchr("svd", style[1]));
    const char *name = kan_scoped_printf("%.*s", (int)name_length, field);
    KanRecord *fields = name_length > 0 ? kan_as_record(call->argv[1]) : NULL;
    if (!known || (fields != NULL ? !kan_record_has(fields, name) : index == 0 || index >= call->argc)) {
        kan_set_error(KAN_ERROR_ARGUMENT, "the field {%s} of the format has no argument", field);
        return false;
    }
    KanStyle chosen = strchr(style, 'v') != NULL ? KAN_STYLE_VIEW : KAN_STYLE_PRINT;
    return kan_write_value(stream, fields != NULL ? kan_record_get(fields, name) : call->argv[index],
                           strchr(style, 'd') != NULL ? KAN_STYLE_DISPLAY : chosen);
}

static bool write_formatted(KanStream *stream, const KanCall *call) {
    const char *text = kan_string_text(kan_shallow_copy(call->argv[0]));
    for (size_t next = 0; text != NULL && *text != '\0'; text++) {
        bool doubled = (*text == '{' || *text == '}') && text[1] == *text;
        const char *end = *text == '{' && !doubled ? strchr(text, '}') : NULL;
        bool written =
            end != NULL ? write_field(stream, kan_scoped_text(g_strndup(text + 1, (size_t)(end - text - 1))),
                                      call, &next)
                        : kan_stream_write(stream, text, 1);
        if (!written)
            return false;
        text = end != NULL ? end : text + doubled;
    }
    return text != NULL;
}

static KanValue *string_formatted(const KanCall *call) {
    KanValue *string = kan_string("");
    return write_formatted(kan_stream_to_string(string), call) ? string : NULL;
}

static KanValue *print_formatted(const KanCall *call) {
    return kan_done(write_formatted(kan_output(), call));
}

bool kan_define_string_names(void) {
    static const KanBuiltin names[] = {
        {"JoinStringsWithSeparator", .call = join, .min_args = 1, .max_args = 2},
        {"SplitString", .call = split, .min_args = 2, .max_args = 3},
        {"ReplacedString", .call = replaced, .min_args = 3, .max_args = 3},
        {"UppercaseString", .unary = uppercase},
        {"LowercaseString", .unary = lowercase},
        {"NormalizedWhitespace", .unary = normalized_whitespace},
        {"Chomp", .unary = chomp},
        {"IntChar", .unary = code_of_char},
        {"CharInt", .unary = char_of_code},
        {"IsDigitChar", .unary = is_digit},
        {"IsAlphaChar", .unary = is_letter},
        {"IsUpperAlphaChar", .unary = is_upper},
        {"IsLowerAlphaChar", .unary = is_lower},
        {"StringFormatted", .call = string_formatted, .min_args = 1, .max_args = KAN_VARIADIC},
        {"PrintFormatted", .call = print_formatted, .min_args = 1, .max_args = KAN_VARIADIC},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
