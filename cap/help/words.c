#include "cap/help/words.h"
#include "core/memory/intern.h"

#include <string.h>

bool kan_is_word_character(char c) {
    return g_ascii_isalnum(c) || c == '_' || c == '@';
}

static const char *past_string(const char *at) {
    for (at++; *at != '\0' && *at != '"'; at++)
        at += *at == '\\' && at[1] != '\0';
    return at + (*at != '\0');
}

GPtrArray *kan_words_of(const char *code) {
    GPtrArray *words = g_ptr_array_new();
    while (*code != '\0') {
        size_t length = 0;
        while (kan_is_word_character(code[length]))
            length++;
        if (length > 0) {
            g_autofree char *word = g_strndup(code, length);
            if (!g_ptr_array_find(words, kan_intern(word), NULL))
                g_ptr_array_add(words, (char *)kan_intern(word));
        }
        code =
            *code == '"' ? past_string(code) : code + (*code == '#' ? strcspn(code, "\n") : MAX(length, 1));
    }
    return words;
}

bool kan_code_assigns(const char *code, const char *name) {
    for (const char *at = strstr(code, name); at != NULL; at = strstr(at + 1, name)) {
        const char *after = at + strlen(name);
        if ((at == code || !kan_is_word_character(at[-1])) &&
            g_str_has_prefix(after + strspn(after, " "), ":="))
            return true;
    }
    return false;
}
