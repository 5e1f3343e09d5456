#include "core/memory/intern.h"

static struct {
    GHashTable *names;
    GStringChunk *texts;
} state;

const char *kan_intern(const char *text) {
    enum { CHUNK_SIZE = 1 << 14 };
    if (text == NULL)
        return NULL;
    if (state.names == NULL) {
        state.names = g_hash_table_new(g_str_hash, g_str_equal);
        state.texts = g_string_chunk_new(CHUNK_SIZE);
    }
    char *name = g_hash_table_lookup(state.names, text);
    if (name == NULL)
        g_hash_table_add(state.names, name = g_string_chunk_insert(state.texts, text));
    return name;
}

size_t kan_interned_count(void) {
    return state.names != NULL ? g_hash_table_size(state.names) : 0;
}
