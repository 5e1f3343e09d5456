/* How scripts come by plugins: by using a name, by LoadPackage, and by LoadPlugin. */
#include "cap/install/pipeline.h"
#include "cap/plugin/plugins.h"
#include "core/memory/errors.h"
#include "core/script/globals.h"

#include <kan/data.h>

static KanTruth load_by_name(const char *name) {
    KanPlugin *plugin = kan_plugin_offering(name);
    if (plugin == NULL || plugin->state == KAN_PLUGIN_LOADING || plugin->state == KAN_PLUGIN_LOADED)
        return KAN_FALSE;
    return kan_plugin_load(plugin) ? KAN_TRUE : KAN_FAILED;
}

static void each_offered_name(KanNameVisitor visit, void *data) {
    const GPtrArray *plugins = kan_all_plugins();
    for (guint i = 0; i < plugins->len; i++) {
        const KanPlugin *plugin = plugins->pdata[i];
        for (guint j = 0; plugin->state == KAN_PLUGIN_ON_OFFER && j < plugin->names->len; j++)
            visit(plugin->names->pdata[j], data);
    }
}

static bool answers_to(const KanPlugin *plugin, const char *package) {
    for (guint i = 0; i < plugin->packages->len; i++)
        if (g_ascii_strcasecmp(plugin->packages->pdata[i], package) == 0)
            return true;
    return false;
}

/* Whether another plugin offers the first name that it owns, as a newer build of it would. */
static bool is_shadowed(const KanPlugin *plugin) {
    for (guint i = 0; i < plugin->names->len; i++) {
        const KanPlugin *offering = kan_plugin_offering(plugin->names->pdata[i]);
        if (kan_plugin_owns(plugin, plugin->names->pdata[i]))
            return offering != NULL && offering != plugin;
    }
    return false;
}

void kan_load_all_theories(void) {
    const GPtrArray *plugins = kan_all_plugins();
    for (guint i = 0; i < plugins->len; i++) {
        KanPlugin *plugin = plugins->pdata[i];
        if (plugin->has_theory && plugin->state == KAN_PLUGIN_ON_OFFER && !is_shadowed(plugin) &&
            !kan_plugin_load(plugin)) {
            kan_warn("%s", kan_last_error()->message);
            kan_clear_error();
        }
    }
}

static bool is_awaited(const KanPlugin *plugin) {
    for (guint i = 0; plugin->state == KAN_PLUGIN_ON_OFFER && i < plugin->names->len; i++)
        if (kan_global_is_awaited(plugin->names->pdata[i]) &&
            kan_plugin_offering(plugin->names->pdata[i]) == plugin &&
            kan_plugin_owns(plugin, plugin->names->pdata[i]))
            return true;
    return false;
}

/* A package of CAP's brings all that it rests on. Here that is the shipped plugins whose names the script
 * has. GAP's further arguments, a version and whether to show a banner, are accepted and ignored. */
static KanValue *load_package(const KanCall *call) {
    const char *package = kan_string_text(call->argv[0]);
    if (package == NULL)
        return NULL;
    bool found = g_ascii_strcasecmp(package, "CAP") == 0;
    const GPtrArray *plugins = kan_all_plugins();
    for (guint i = 0; i < plugins->len; i++) {
        KanPlugin *plugin = plugins->pdata[i];
        bool answers = answers_to(plugin, package);
        if (!(answers || (plugin->is_shipped && is_awaited(plugin))) || is_shadowed(plugin))
            continue;
        if (!kan_plugin_load(plugin))
            return NULL;
        found |= answers;
    }
    return found ? kan_bool(true) : kan_fail();
}

static KanValue *load_plugin(KanValue *path) {
    return kan_load_plugin(kan_string_text(path)) ? kan_nothing() : NULL;
}

bool kan_plugins_init(void) {
    static const KanAutoload hooks = {load_by_name, each_offered_name, kan_substitute_for};
    static const KanBuiltin functions[] = {
        {.name = "LoadPackage", .call = load_package, .min_args = 1, .max_args = 3},
        {.name = "LoadPlugin", .unary = load_plugin},
    };
    kan_set_autoload(&hooks);
    kan_seek_more_routes = kan_load_all_theories;
    return kan_define_functions(functions, G_N_ELEMENTS(functions));
}
