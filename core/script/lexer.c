#include "core/script/lexer.h"

#include <string.h>

enum { NAME_LENGTH_LIMIT = 1023 };

#define SPELLING(name, spelling) [TOKEN_##name] = {spelling, sizeof(spelling) - 1},
static const struct {
    const char *text;
    size_t length;
} spellings[TOKEN_KINDS] = {KAN_SIGNS(SPELLING) KAN_KEYWORDS(SPELLING)};

const char *kan_token_spelling(KanTokenKind kind) {
    return spellings[kind].text;
}

static char peek(const KanLexer *lexer, size_t ahead) {
    return (char)(ahead < (size_t)(lexer->end - lexer->at) ? lexer->at[ahead] : '\0');
}

static bool looking_at(const KanLexer *lexer, const char *text, size_t length) {
    return length <= (size_t)(lexer->end - lexer->at) && *lexer->at == *text &&
           memcmp(lexer->at, text, length) == 0;
}

static char take(KanLexer *lexer) {
    char c = *lexer->at++;
    if (c == '\n') {
        lexer->line++;
        lexer->line_start = lexer->at;
    }
    return c;
}

static KanTokenKind fault(KanLexer *lexer, const char *cause) {
    g_string_assign(lexer->content, cause);
    return TOKEN_FAULT;
}

static void skip_blanks(KanLexer *lexer) {
    while (lexer->at < lexer->end) {
        if (*lexer->at == '#') {
            const char *newline = memchr(lexer->at, '\n', (size_t)(lexer->end - lexer->at));
            lexer->at = newline == NULL ? lexer->end : newline;
        } else if (g_ascii_isspace(*lexer->at) || looking_at(lexer, "\\\n", 2)) {
            take(lexer);
        } else {
            return;
        }
    }
}

static bool in_name(char c) {
    return g_ascii_isalnum(c) || c == '_' || c == '@';
}

static KanTokenKind keyword_or_name(const GString *word) {
    for (int kind = TOKEN_FIRST_KEYWORD; kind < TOKEN_KINDS; kind++)
        if (spellings[kind].length == word->len && memcmp(spellings[kind].text, word->str, word->len) == 0)
            return (KanTokenKind)kind;
    return TOKEN_NAME;
}

/* A number, a keyword or a name. As in GAP, a name may begin with digits, and escape any character. */
static KanTokenKind read_word(KanLexer *lexer, bool after_dot) {
    bool escaped = false;
    for (;;) {
        const char *start = lexer->at;
        while (in_name(peek(lexer, 0)))
            lexer->at++;
        g_string_append_len(lexer->content, start, lexer->at - start);
        if (peek(lexer, 0) != '\\' || peek(lexer, 1) == '\0')
            break;
        take(lexer);
        char c = take(lexer);
        if (c != '\n') {
            g_string_append_c(lexer->content, c);
            escaped = true;
        }
    }
    const GString *word = lexer->content;
    if (word->len == 0)
        return fault(lexer, "a character must follow a backslash");
    if (!escaped && g_ascii_isdigit(word->str[0]) && strspn(word->str, "0123456789") == word->len) {
        if (!after_dot && peek(lexer, 0) == '.' && g_ascii_isdigit(peek(lexer, 1)))
            return fault(lexer, "numbers are exact: write a fraction such as 3/2, not 1.5");
        return TOKEN_INTEGER;
    }
    if (word->len > NAME_LENGTH_LIMIT)
        return fault(lexer, "the limit on the length of a name is 1023 characters");
    return escaped ? TOKEN_NAME : keyword_or_name(word);
}

static bool is_octal(char c) {
    return c >= '0' && c <= '7';
}

/* Appends what follows a backslash in a literal. */
static void read_escape(KanLexer *lexer) {
    char first = peek(lexer, 0);
    char second = peek(lexer, 1);
    char third = peek(lexer, 2);
    int code = 0;
    if (first == '0' && second == 'x' && g_ascii_isxdigit(third) && g_ascii_isxdigit(peek(lexer, 3))) {
        code = g_ascii_xdigit_value(third) * 16 + g_ascii_xdigit_value(peek(lexer, 3));
        lexer->at += 4;
    } else if (is_octal(first) && is_octal(second) && is_octal(third)) {
        code = (first - '0') * 64 + (second - '0') * 8 + (third - '0');
        lexer->at += 3;
    } else {
        static const char letters[] = "ntrbc><";
        static const char meanings[] = "\n\t\r\b\003\001\002";
        const char *letter = memchr(letters, take(lexer), sizeof letters - 1);
        if (first == '\n')
            return;
        code = (guchar)(letter == NULL ? first : meanings[letter - letters]);
    }
    g_string_append_c(lexer->content, (char)code);
}

/* False if the line ends first. */
static bool read_quoted(KanLexer *lexer) {
    char quote = take(lexer);
    while (lexer->at < lexer->end && *lexer->at != '\n') {
        char c = take(lexer);
        if (c == quote)
            return true;
        if (c == '\\' && lexer->at < lexer->end)
            read_escape(lexer);
        else
            g_string_append_c(lexer->content, c);
    }
    return false;
}

static KanTokenKind read_string(KanLexer *lexer) {
    static const char triple[] = "\"\"\"";
    if (!looking_at(lexer, triple, 3))
        return read_quoted(lexer) ? TOKEN_STRING
                                  : fault(lexer, "this string has no closing quote on its line");
    for (lexer->at += 3; !looking_at(lexer, triple, 3); g_string_append_c(lexer->content, take(lexer)))
        if (lexer->at == lexer->end)
            return fault(lexer, "this string has no closing quotes");
    lexer->at += 3;
    return TOKEN_STRING;
}

static KanTokenKind read_character(KanLexer *lexer) {
    if (read_quoted(lexer) && lexer->content->len == 1)
        return TOKEN_CHARACTER;
    return fault(lexer, "single quotes hold one ASCII character; a string has double quotes");
}

/* How many characters spell the sign here, with any joined line ends inside it; 0 if it is not here. */
static size_t length_of_sign(const KanLexer *lexer, const char *sign) {
    size_t length = 0;
    for (; *sign != '\0'; sign++, length++) {
        while (length > 0 && peek(lexer, length) == '\\' && peek(lexer, length + 1) == '\n')
            length += 2;
        if (peek(lexer, length) != *sign)
            return 0;
    }
    return length;
}

static KanTokenKind read_sign(KanLexer *lexer) {
    for (int kind = TOKEN_FIRST_SIGN; kind < TOKEN_FIRST_KEYWORD; kind++) {
        size_t length = *lexer->at == *spellings[kind].text ? length_of_sign(lexer, spellings[kind].text) : 0;
        for (size_t i = 0; i < length; i++)
            take(lexer);
        if (length > 0)
            return (KanTokenKind)kind;
    }
    if (looking_at(lexer, "!=", 2))
        return fault(lexer, "the sign for \"not equal\" is <>");
    gunichar c = g_utf8_get_char_validated(lexer->at, lexer->end - lexer->at);
    g_string_printf(lexer->content, "the character U+%04X may stand only in a string or a comment",
                    g_unichar_validate(c) ? c : (guchar)*lexer->at);
    return TOKEN_FAULT;
}

static KanTokenKind read_token(KanLexer *lexer, KanTokenKind previous) {
    if (lexer->at == lexer->end)
        return TOKEN_END_OF_TEXT;
    if (in_name(*lexer->at) || *lexer->at == '\\')
        return read_word(lexer, previous == TOKEN_DOT || previous == TOKEN_BANG_DOT);
    if (*lexer->at == '"')
        return read_string(lexer);
    return *lexer->at == '\'' ? read_character(lexer) : read_sign(lexer);
}

void kan_lexer_advance(KanLexer *lexer) {
    KanToken *token = &lexer->token;
    lexer->previous_end = lexer->at;
    token->line = lexer->line;
    token->column = (unsigned)(lexer->at - lexer->line_start) + 1;
    skip_blanks(lexer);
    /* The end of the text is shown right after the last token, where something is missing. */
    if (lexer->at < lexer->end) {
        token->line = lexer->line;
        token->column = (unsigned)(lexer->at - lexer->line_start) + 1;
    }
    token->start = lexer->at;
    g_string_truncate(lexer->content, 0);
    token->kind = read_token(lexer, token->kind);
    token->length = (size_t)(lexer->at - token->start);
}

void kan_lexer_start(KanLexer *lexer, const char *text, size_t length) {
    *lexer = (KanLexer){
        .at = text, .end = text + length, .line_start = text, .line = 1, .content = g_string_new(NULL)};
    kan_lexer_advance(lexer);
}

void kan_lexer_clear(KanLexer *lexer) {
    g_string_free(lexer->content, TRUE);
}
