#include "core/memory/intern.h"

static GHashTable *names;
static GStringChunk *texts;

const char *kan_intern(const char *text) {
    enum { CHUNK_SIZE = 1 << 14 };
    if (text == NULL)
        return NULL;
    if (names == NULL) {
        names = g_hash_table_new(g_str_hash, g_str_equal);
        texts = g_string_chunk_new(CHUNK_SIZE);
    }
    char *name = g_hash_table_lookup(names, text);
    if (name == NULL)
        g_hash_table_add(names, name = g_string_chunk_insert(texts, text));
    return name;
}

size_t kan_interned_count(void) {
    return names != NULL ? g_hash_table_size(names) : 0;
}
