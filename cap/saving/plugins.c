/* Plugins by name. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for dladdr
#endif
#include "cap/saving/saving.h"
#include "core/memory/function.h"

#include <dlfcn.h>
#include <string.h>

const char *kan_plugin_name(const KanPlugin *plugin) {
    static const char suffix[] = ".so";
    char *name = g_path_get_basename(plugin->path);
    if (g_str_has_suffix(name, suffix))
        name[strlen(name) - strlen(suffix)] = '\0';
    return kan_scoped_text(name);
}

const char *kan_plugin_of_function(const KanValue *function) {
    Dl_info place;
    if (!kan_is_a(function, &kan_c_closure_class) ||
        dladdr((const void *)((const KanCClosure *)function)->function, &place) == 0)
        return NULL;
    const GPtrArray *plugins = kan_all_plugins();
    for (guint i = 0; i < plugins->len; i++)
        if (g_strcmp0(((const KanPlugin *)plugins->pdata[i])->path, place.dli_fname) == 0)
            return kan_plugin_name(plugins->pdata[i]);
    /* The code of a constructor that is written as formulas lies in Kan itself. */
    const KanPlugin *owner = kan_plugin_offering(((const KanCClosure *)function)->name);
    return owner != NULL && owner->state == KAN_PLUGIN_LOADED ? kan_plugin_name(owner) : NULL;
}

bool kan_load_plugin_named(const char *name) {
    const GPtrArray *plugins = kan_all_plugins();
    KanPlugin *found = NULL;
    for (guint i = 0; i < plugins->len; i++) {
        KanPlugin *plugin = plugins->pdata[i];
        if (g_str_equal(kan_plugin_name(plugin), name) &&
            (found == NULL || plugin->state == KAN_PLUGIN_LOADED))
            found = plugin;
    }
    if (found == NULL)
        kan_set_error(KAN_ERROR_PLUGIN,
                      "the plugin %s is needed, but missing; give --plugin, or put it on KAN_PLUGIN_PATH",
                      name);
    return found != NULL && kan_plugin_load(found);
}
