/* A rough reading of script code, which is enough to index examples. */
#ifndef KAN_CAP_HELP_WORDS_H
#define KAN_CAP_HELP_WORDS_H

#include <kan/value.h>

G_BEGIN_DECLS

bool kan_is_word_character(char c);
/* A new array of the interned names in the code, each once. Comments and strings are left out. */
GPtrArray *kan_words_of(const char *code);
/* Whether "name :=" stands in the code. */
bool kan_code_assigns(const char *code, const char *name);

G_END_DECLS

#endif
