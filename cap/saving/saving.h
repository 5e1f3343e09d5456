/* Saving of categories and their cells, and of the plugins that a saved file needs. */
#ifndef KAN_CAP_SAVING_SAVING_H
#define KAN_CAP_SAVING_SAVING_H

#include "cap/plugin/plugins.h"

G_BEGIN_DECLS

bool kan_cell_saving_init(void);

/* A saved file knows a plugin by its file's name, without the folder and ".so". The scope owns the text. */
const char *kan_plugin_name(const KanPlugin *plugin);
/* The name of the plugin that has the code of a C function, or NULL. */
const char *kan_plugin_of_function(const KanValue *function);
/* Looks only among the plugins on offer, so that a file cannot name a path. */
bool kan_load_plugin_named(const char *name);

/* The cells that operations of one argument are known to give for a cell, each after the operation's name. */
KanList *kan_cached_links(KanValue *value);
/* KAN_FALSE if the name is that of no such operation. */
KanTruth kan_restore_cached_link(KanValue *object, const char *name, KanValue *value);

G_END_DECLS

#endif
