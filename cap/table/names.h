/* Operations and properties by name. One that a shipped plugin declares gives its name up to a namesake from
 * elsewhere, which may well be older, and keeps it only for the shipped plugins themselves. */
#ifndef KAN_CAP_TABLE_NAMES_H
#define KAN_CAP_TABLE_NAMES_H

#include <glib.h>
#include <stdbool.h>

G_BEGIN_DECLS

typedef struct {
    GHashTable *shown, *displaced;
} KanNameTable;

gpointer kan_name_table_find(const KanNameTable *table, const char *name);
/* `yields`: a shipped plugin declares it. The name must be free, or one of the two must yield. */
void kan_name_table_add(KanNameTable *table, const char *name, gpointer entry, bool yields);
void kan_name_table_remove(KanNameTable *table, const char *name, gconstpointer entry);
bool kan_name_table_has(const KanNameTable *table, const char *name, gconstpointer entry);

/* Makes names mean the shipped entries, as they do while a shipped plugin loads. Returns the earlier setting.
 */
bool kan_prefer_shipped_names(bool prefer);

G_END_DECLS

#endif
