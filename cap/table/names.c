#include "cap/table/names.h"

#include "core/script/globals.h"

static bool prefers_shipped;

bool kan_prefer_shipped_names(bool prefer) {
    bool before = prefers_shipped;
    prefers_shipped = prefer;
    return before;
}

static gpointer find_in(GHashTable *entries, const char *name) {
    return entries != NULL && name != NULL ? g_hash_table_lookup(entries, name) : NULL;
}

static void put_in(GHashTable **entries, const char *name, gpointer entry) {
    if (*entries == NULL)
        *entries = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_insert(*entries, (char *)name, entry);
}

gpointer kan_name_table_find(const KanNameTable *table, const char *name) {
    gpointer displaced = find_in(table->displaced, name);
    return displaced != NULL && (prefers_shipped || kan_acts_as_shipped()) ? displaced
                                                                           : find_in(table->shown, name);
}

void kan_name_table_add(KanNameTable *table, const char *name, gpointer entry, bool yields) {
    gpointer other = find_in(table->shown, name);
    if (other != NULL)
        put_in(&table->displaced, name, yields ? entry : other);
    if (other == NULL || !yields)
        put_in(&table->shown, name, entry);
}

void kan_name_table_remove(KanNameTable *table, const char *name, gconstpointer entry) {
    gpointer displaced = find_in(table->displaced, name);
    if (displaced == NULL) {
        g_hash_table_remove(table->shown, name);
        return;
    }
    g_hash_table_remove(table->displaced, name);
    if (displaced != entry)
        put_in(&table->shown, name, displaced);
}

bool kan_name_table_has(const KanNameTable *table, const char *name, gconstpointer entry) {
    return find_in(table->shown, name) == entry || find_in(table->displaced, name) == entry;
}
