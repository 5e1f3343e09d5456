/* Which plugin offers which name. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* for dladdr */
#endif
#include "cap/plugin/manifest.h"
#include "cap/plugin/plugins.h"
#include "core/memory/errors.h"
#include "core/text/text.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

static struct {
    GPtrArray *plugins;
    GHashTable *by_name;
    char *searched; /* the value of KAN_PLUGIN_PATH at the last search; NULL before the first */
    char *folder;
} catalogue;

const char *kan_library_folder(void) {
    if (catalogue.folder == NULL) {
        Dl_info library = {0};
        g_autofree char *path =
            dladdr(&catalogue.folder, &library) ? realpath(library.dli_fname, NULL) : NULL;
        catalogue.folder = g_path_get_dirname(path != NULL ? path : "/");
    }
    return catalogue.folder;
}

static void note_word(KanPlugin *plugin, const char *word) {
    const char *colon = strchr(word, ':');
    const char *name = colon != NULL ? colon + 1 : word;
    if (g_str_equal(word, "theory:")) {
        plugin->has_theory = true;
        return;
    }
    if (g_str_has_prefix(word, "package:")) {
        g_ptr_array_add(plugin->packages, g_strdup(name));
        return;
    }
    if (g_str_has_prefix(word, "shared:"))
        g_ptr_array_add(plugin->shared, g_strdup(name));
    if (g_str_has_prefix(word, "category:"))
        g_ptr_array_add(plugin->categories, g_strdup(name));
    g_ptr_array_add(plugin->names, g_strndup(name, strcspn(name, "(")));
}

static KanPlugin *new_plugin(const char *path, char *const *manifest) {
    KanPlugin *plugin = g_new(KanPlugin, 1);
    *plugin = (KanPlugin){.path = g_strdup(path),
                          .abi_version = g_strdup(manifest[0]),
                          .names = g_ptr_array_new(),
                          .shared = g_ptr_array_new(),
                          .categories = g_ptr_array_new(),
                          .packages = g_ptr_array_new()};
    for (size_t i = 1; manifest[i] != NULL; i++)
        note_word(plugin, manifest[i]);
    g_ptr_array_add(catalogue.plugins, plugin);
    return plugin;
}

static void open_catalogue(void) {
    if (catalogue.plugins == NULL) {
        catalogue.plugins = g_ptr_array_new();
        catalogue.by_name = g_hash_table_new(g_str_hash, g_str_equal);
    }
}

KanPlugin *kan_plugin_at(const char *path) {
    open_catalogue();
    g_autofree char *real_path = realpath(path, NULL);
    if (real_path == NULL)
        return kan_error(KAN_ERROR_PLUGIN, "%s", g_strerror(errno));
    for (guint i = 0; i < catalogue.plugins->len; i++) {
        KanPlugin *known = catalogue.plugins->pdata[i];
        if (g_str_equal(known->path, real_path))
            return known;
    }
    g_auto(GStrv) manifest = kan_read_manifest(real_path);
    return manifest != NULL ? new_plugin(real_path, manifest) : NULL;
}

bool kan_plugin_owns(const KanPlugin *plugin, const char *name) {
    return !g_ptr_array_find_with_equal_func(plugin->shared, name, g_str_equal, NULL) &&
           g_ptr_array_find_with_equal_func(plugin->names, name, g_str_equal, NULL);
}

static void offer_names(KanPlugin *plugin, bool replace) {
    for (guint i = 0; i < plugin->names->len; i++) {
        char *name = plugin->names->pdata[i];
        const KanPlugin *earlier = g_hash_table_lookup(catalogue.by_name, name);
        if (replace || earlier == NULL || (!kan_plugin_owns(earlier, name) && kan_plugin_owns(plugin, name)))
            g_hash_table_insert(catalogue.by_name, name, plugin);
    }
}

void kan_plugin_prefer(KanPlugin *plugin) {
    offer_names(plugin, true);
}

/* Files that are no plugins are passed over. Returns whether the folder exists. */
static bool search_folder(const char *folder, bool shipped) {
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    if (entries == NULL)
        return false;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; (name = g_dir_read_name(entries)) != NULL;)
        if (g_str_has_suffix(name, ".so"))
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    kan_sort_texts(paths);
    for (guint i = 0; i < paths->len; i++) {
        KanPlugin *plugin = kan_plugin_at(paths->pdata[i]);
        if (plugin == NULL)
            continue;
        plugin->is_shipped |= shipped;
        offer_names(plugin, false);
    }
    return true;
}

static void search_shipped(void) {
    g_autofree char *installed = g_build_filename(kan_library_folder(), "kan", "plugins", NULL);
    g_autofree char *built = g_build_filename(kan_library_folder(), "categories", NULL);
    if (!search_folder(installed, true))
        search_folder(built, true);
}

/* A program that embeds Kan may set the variable late, so a new value brings a new search. */
static void search(void) {
    const char *path = g_getenv("KAN_PLUGIN_PATH");
    path = path != NULL ? path : "";
    if (g_strcmp0(path, catalogue.searched) == 0)
        return;
    open_catalogue();
    g_free(catalogue.searched);
    catalogue.searched = g_strdup(path);

    GError *earlier = kan_take_error();
    g_auto(GStrv) folders = g_strsplit(path, G_SEARCHPATH_SEPARATOR_S, -1);
    for (char **folder = folders; *folder != NULL; folder++)
        search_folder(*folder, false);
    search_shipped();
    kan_restore_error(earlier);
}

const GPtrArray *kan_all_plugins(void) {
    search();
    return catalogue.plugins;
}

KanPlugin *kan_plugin_offering(const char *name) {
    static const char *const prefixes[] = {"", "Has", "Set", "Add"};
    search();
    KanPlugin *plugin = NULL;
    for (size_t i = 0; plugin == NULL && i < G_N_ELEMENTS(prefixes); i++)
        if (g_str_has_prefix(name, prefixes[i]))
            plugin = g_hash_table_lookup(catalogue.by_name, name + strlen(prefixes[i]));
    return plugin;
}
