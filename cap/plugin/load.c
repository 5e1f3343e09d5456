/* Loading a plugin: wholly, or not at all. */
#include "cap/plugin/plugins.h"
#include "core/journal/journal.h"
#include "core/memory/heap.h"
#include "core/script/globals.h"

#include <gmodule.h>
#include <string.h>

typedef bool (*Setup)(void);

static Setup open_module(const KanPlugin *plugin) {
    if (!g_str_equal(plugin->abi_version, G_STRINGIFY(KAN_ABI_VERSION)))
        return kan_error(KAN_ERROR_PLUGIN,
                         "it was built for ABI version %s, but this Kan has %d; build it again",
                         plugin->abi_version, KAN_ABI_VERSION);
    /* The module is never closed, not even after a failure: values may point into its code and data. */
    GModule *module = g_module_open(plugin->path, G_MODULE_BIND_LOCAL);
    if (module == NULL) {
        g_autofree char *prefix = g_strconcat(plugin->path, ": ", NULL);
        const char *cause = g_module_error();
        return kan_error(KAN_ERROR_PLUGIN, "%s",
                         g_str_has_prefix(cause, prefix) ? cause + strlen(prefix) : cause);
    }
    gpointer setup = NULL;
    if (!g_module_symbol(module, "kan_plugin_setup", &setup) || setup == NULL)
        return kan_error(KAN_ERROR_PLUGIN, "it does not export its entry point, kan_plugin_setup");
    return (Setup)setup;
}

static bool defines_its_categories(const KanPlugin *plugin) {
    for (guint i = 0; i < plugin->categories->len; i++) {
        const char *category = plugin->categories->pdata[i];
        g_autofree char *name = g_strndup(category, strcspn(category, "("));
        if (kan_global_entry(name)->library == NULL) {
            kan_set_error(KAN_ERROR_PLUGIN, "it lists the category %s, but does not define it", name);
            return false;
        }
    }
    return true;
}

static bool set_up(const KanPlugin *plugin, Setup setup) {
    KanDefinitions definitions = kan_begin_definitions();
    bool outer = kan_act_as_shipped(plugin->is_shipped);
    kan_journal_open();

    KanScope scope = kan_scope_open();
    /* The option is meant for the call that needs the plugin, not for the plugin's own categories. */
    bool done = kan_take_call_flag("FinalizeCategory", true) != KAN_FAILED && setup() &&
                defines_its_categories(plugin);
    kan_scope_close(scope, (KanValue *)NULL);

    if (done)
        kan_journal_commit();
    else
        kan_journal_roll_back();
    kan_act_as_shipped(outer);
    kan_end_definitions(definitions, done);
    return done;
}

static void try_loading(KanPlugin *plugin) {
    GError *earlier = kan_take_error();
    plugin->state = KAN_PLUGIN_LOADING;
    Setup setup = open_module(plugin);
    if (setup != NULL && set_up(plugin, setup)) {
        plugin->state = KAN_PLUGIN_LOADED;
        kan_plugin_prefer(plugin);
    } else {
        const GError *error = kan_last_error();
        /* A plugin that was only interrupted deserves another try. */
        bool interrupted = error != NULL && error->code == KAN_ERROR_INTERRUPTED;
        plugin->state = interrupted ? KAN_PLUGIN_ON_OFFER : KAN_PLUGIN_BROKEN;
        g_free(plugin->fault);
        plugin->fault =
            g_strdup(error != NULL ? error->message : "its setup returned false without an error");
    }
    kan_restore_error(earlier);
}

static bool refuse(const char *path, const char *cause) {
    kan_set_error(KAN_ERROR_PLUGIN, "cannot load the plugin %s: %s", path, cause);
    return false;
}

static bool load_as(KanPlugin *plugin, const char *shown_path) {
    if (plugin->state == KAN_PLUGIN_ON_OFFER) {
        try_loading(plugin);
        if (plugin->state == KAN_PLUGIN_LOADED && !kan_follow_up_declarations())
            return refuse(shown_path, kan_scoped_printf("%s", kan_last_error()->message));
    }
    return plugin->state == KAN_PLUGIN_LOADING || plugin->state == KAN_PLUGIN_LOADED ||
           refuse(shown_path, plugin->fault);
}

bool kan_plugin_load(KanPlugin *plugin) {
    return load_as(plugin, plugin->path);
}

bool kan_load_plugin(const char *path) {
    if (KAN_MISSING(path))
        return false;
    /* Only the search tells whether the file is a shipped one. */
    kan_all_plugins();
    KanPlugin *plugin = kan_plugin_at(path);
    return plugin != NULL ? load_as(plugin, path) : refuse(path, kan_last_error()->message);
}
