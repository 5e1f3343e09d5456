/* The plugins that Kan knows of, and their loading. */
#ifndef KAN_CAP_PLUGIN_PLUGINS_H
#define KAN_CAP_PLUGIN_PLUGINS_H

#include <kan/plugin.h>

G_BEGIN_DECLS

typedef enum { KAN_PLUGIN_ON_OFFER, KAN_PLUGIN_LOADING, KAN_PLUGIN_LOADED, KAN_PLUGIN_BROKEN } KanPluginState;

/* It lasts as long as the process. */
typedef struct {
    char *path; /* absolute, with no symbolic link */
    char *abi_version;
    GPtrArray *names;      /* all that it offers, categories included */
    GPtrArray *shared;     /* those of the names to which it only adds methods */
    GPtrArray *categories; /* each with its parameters: "MatrixCategory(field)" */
    GPtrArray *packages;
    bool has_theory; /* it declares operations or formulas, so it may change what a category computes */
    bool is_shipped;
    KanPluginState state;
    char *fault; /* why it is broken */
} KanPlugin;

/* Whether the plugin has the name, and does more than add methods to it. */
bool kan_plugin_owns(const KanPlugin *plugin, const char *name);

/* Turns on loading by name, and defines LoadPackage and LoadPlugin. Reads no file yet. */
bool kan_plugins_init(void);
bool kan_define_theory_names(void);

/* The plugin in that file. The error does not name the file. */
KanPlugin *kan_plugin_at(const char *path);
/* Those of KAN_PLUGIN_PATH, the shipped ones, and any that were opened by their path. */
const GPtrArray *kan_all_plugins(void);
/* NULL, without an error, if no plugin offers the name. */
KanPlugin *kan_plugin_offering(const char *name);
/* Makes this the plugin that offers its names, whichever others list them. */
void kan_plugin_prefer(KanPlugin *plugin);
/* Does nothing if it is loaded or loading. */
bool kan_plugin_load(KanPlugin *plugin);

/* Loads each plugin that has a theory, for whoever lists what a category computes: that must not depend on
 * which names were used before. One that fails gets a warning. */
void kan_load_all_theories(void);

/* The absolute path of the folder that holds libkan. */
const char *kan_library_folder(void);

/* Adds what has waited for the operations and properties that are declared by now. */
bool kan_follow_up_declarations(void);

/* What Kan lacks if it knowingly lacks the name, and what to use instead; or NULL. The scope owns the text.
 */
const char *kan_substitute_for(const char *name);

G_END_DECLS

#endif
