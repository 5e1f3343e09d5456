/* kan new: the files of cap/cli/assets/new, with the plugin's name filled in. */
#include "cap/cli/command.h"
#include "cap/embedded.h"
#include "cap/plugin/plugins.h"
#include "core/memory/heap.h"
#include "core/script/globals.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

#define TEMPLATES "cap/cli/assets/new/"

typedef struct {
    const char *folder;
    const char *name;
    const char *category;
} NewPlugin;

static bool is_good_name(const char *name) {
    enum { LONGEST_NAME = 64 };
    return g_ascii_isalpha(name[0]) && strlen(name) <= LONGEST_NAME &&
           name[strspn(name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-")] == '\0';
}

/* pointed_sets gives PointedSets. */
static const char *category_name(const char *name) {
    g_auto(GStrv) words = g_strsplit_set(name, "_-", -1);
    for (char **word = words; *word != NULL; word++)
        **word = g_ascii_toupper(**word);
    return kan_scoped_text(g_strjoinv("", words));
}

static const char *path_for(const NewPlugin *plugin, const KanEmbeddedFile *template) {
    g_autoptr(GString) file = g_string_new(template->path + strlen(TEMPLATES));
    g_string_truncate(file, file->len - strlen(".in"));
    g_string_replace(file, "NAME", plugin->name, 1);
    return kan_scoped_text(g_build_filename(plugin->folder, file->str, NULL));
}

static bool write_from(const NewPlugin *plugin, const KanEmbeddedFile *template) {
    g_autoptr(GString) text = g_string_new(template->text);
    g_string_replace(text, "@name@", plugin->name, 0);
    g_string_replace(text, "@Category@", plugin->category, 0);
    g_autoptr(GError) error = NULL;
    if (!g_file_set_contents(path_for(plugin, template), text->str, (gssize)text->len, &error))
        kan_set_error(KAN_ERROR_FILE, "%s", error->message);
    return error == NULL;
}

static void remove_files(const NewPlugin *plugin) {
    for (const KanEmbeddedFile *file = kan_embedded_files; file->path != NULL; file++)
        if (g_str_has_prefix(file->path, TEMPLATES))
            (void)g_remove(path_for(plugin, file));
    (void)g_rmdir(plugin->folder);
}

static bool write_files(const NewPlugin *plugin) {
    if (g_mkdir(plugin->folder, 0777) != 0) {
        const char *cause = errno == EEXIST ? "it exists already" : g_strerror(errno);
        kan_set_error(KAN_ERROR_FILE, "cannot make the folder %s: %s", plugin->folder, cause);
        return false;
    }
    for (const KanEmbeddedFile *file = kan_embedded_files; file->path != NULL; file++) {
        if (g_str_has_prefix(file->path, TEMPLATES) && !write_from(plugin, file)) {
            remove_files(plugin);
            return false;
        }
    }
    return true;
}

/* The scope owns the result, which is "" where there is no such file. */
static const char *real_path(const char *path) {
    char *resolved = path != NULL ? realpath(path, NULL) : NULL;
    return resolved != NULL ? kan_scoped_text(resolved) : "";
}

static const char *shell_word(const char *text) {
    bool plain = text[strspn(text, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-+./")] == '\0';
    return plain ? text : kan_scoped_text(g_shell_quote(text));
}

static bool pkg_config_finds(const char *folder) {
    g_autofree char *found = NULL;
    g_autofree char *complaints = NULL;
    return g_spawn_command_line_sync("pkg-config --variable=pcfiledir kan", &found, &complaints, NULL,
                                     NULL) &&
           g_str_equal(real_path(g_strchomp(found)), folder);
}

/* So that the commands can be pasted, wherever this Kan is installed or built. */
static void print_missing_settings(void) {
    const char *program = real_path("/proc/self/exe");
    g_autofree char *on_path = g_find_program_in_path("kan");
    if (!g_str_equal(real_path(on_path), program))
        printf("  export PATH=%s:$PATH\n", shell_word(kan_scoped_text(g_path_get_dirname(program))));
    const char *folder = kan_scoped_printf("%s/pkgconfig", kan_library_folder());
    if (!pkg_config_finds(folder))
        printf("  export PKG_CONFIG_PATH=%s\n", shell_word(folder));
}

static void print_next_commands(const NewPlugin *plugin) {
    const char *source = kan_scoped_text(g_build_filename(plugin->folder, plugin->name, NULL));
    printf("Wrote the category %s in %s.c, with a test, a BUILD file and a README. Next:\n", plugin->category,
           source);
    print_missing_settings();
    printf("  cc -shared -fPIC %s.c -o %s.so $(pkg-config --cflags --libs kan)\n", shell_word(source),
           plugin->name);
    printf("  kan check %s --plugin ./%s.so\n", plugin->category, plugin->name);
    printf("  kan report %s --plugin ./%s.so\n", plugin->category, plugin->name);
}

static KanExit new_plugin(size_t count G_GNUC_UNUSED, char *const *arguments) {
    const char *name = kan_scoped_text(g_path_get_basename(arguments[0]));
    if (!is_good_name(name))
        return kan_cli_usage_error(
            "'%s' cannot name a plugin: use up to 64 letters, digits, _ and -, and begin "
            "with a letter",
            arguments[0]);
    NewPlugin plugin = {arguments[0], name, category_name(name)};
    if (kan_global_if_bound(plugin.category) != NULL || kan_plugin_offering(plugin.category) != NULL)
        return kan_cli_usage_error("the name %s is taken; choose another, such as my_%s", plugin.category,
                                   name);
    if (!write_files(&plugin))
        return kan_cli_fail(KAN_EXIT_USAGE);
    print_next_commands(&plugin);
    return KAN_EXIT_DONE;
}

const KanCommand kan_new_command = {
    .name = "new",
    .arguments = "NAME",
    .summary = "write the folder of a working plugin",
    .details = "The category is named after the folder: pointed_sets gives PointedSets.\n\n"
               "Example:\n"
               "  kan new demo\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .run = new_plugin,
};
