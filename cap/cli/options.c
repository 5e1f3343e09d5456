/* The options that every command takes, and the parsing of all options. */
#include "cap/cli/program.h"
#include "core/memory/errors.h"
#include "core/memory/heap.h"

#include <kan/plugin.h>
#include <string.h>

typedef struct {
    bool is_plugin;
    const char *path; /* the scope owns it */
} Preload;

static struct {
    GArray *preloads;
    gboolean help;
} flags;

static gboolean note_preload(const char *option, const char *path, gpointer data G_GNUC_UNUSED,
                             GError **error G_GNUC_UNUSED) {
    if (flags.preloads == NULL)
        flags.preloads = g_array_new(FALSE, FALSE, sizeof(Preload));
    Preload preload = {g_str_equal(option, "--plugin"), kan_scoped_printf("%s", path)};
    g_array_append_val(flags.preloads, preload);
    return TRUE;
}

const GOptionEntry kan_common_options[] = {
    {"plugin", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, (gpointer)note_preload,
     "load this plugin first; may be repeated", "FILE"},
    {"load", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, (gpointer)note_preload,
     "run this script first; may be repeated", "SCRIPT"},
    {"help", 'h', 0, G_OPTION_ARG_NONE, &flags.help, "show this help", NULL},
    G_OPTION_ENTRY_NULL,
};

bool kan_help_was_asked(void) {
    return flags.help;
}

KanExit kan_run_preloads(void) {
    KanExit status = KAN_EXIT_DONE;
    for (guint i = 0; flags.preloads != NULL && i < flags.preloads->len && status == KAN_EXIT_DONE; i++) {
        const Preload *preload = &g_array_index(flags.preloads, Preload, i);
        if (!preload->is_plugin)
            status = kan_cli_run_file(preload->path);
        else if (!kan_load_plugin(preload->path))
            status = kan_cli_fail(KAN_EXIT_USAGE);
    }
    return status;
}

char **kan_preload_options(void) {
    g_autoptr(GStrvBuilder) options = g_strv_builder_new();
    for (guint i = 0; flags.preloads != NULL && i < flags.preloads->len; i++) {
        const Preload *preload = &g_array_index(flags.preloads, Preload, i);
        g_strv_builder_add(options, preload->is_plugin ? "--plugin" : "--load");
        g_strv_builder_add(options, kan_scoped_text(g_canonicalize_filename(preload->path, NULL)));
    }
    return g_strv_builder_end(options);
}

static void suggest_among(KanSuggestion *suggestion, const GOptionEntry *options) {
    for (; options != NULL && options->long_name != NULL; options++)
        kan_suggest(suggestion, kan_scoped_printf("--%s", options->long_name));
}

static void explain(const KanCommand *command, const GError *error) {
    const char *option = strchr(error->message, '-');
    const char *hint = "";
    if (error->code == G_OPTION_ERROR_UNKNOWN_OPTION && option != NULL) {
        KanSuggestion suggestion = {.wrong = kan_scoped_text(g_strndup(option, strcspn(option, "=")))};
        suggest_among(&suggestion, command->options);
        suggest_among(&suggestion, kan_common_options);
        hint = kan_suggestion_text(&suggestion);
    }
    /* GLib's curly quotes would be noise on a terminal without UTF-8. */
    g_autoptr(GString) message = g_string_new(error->message);
    g_string_replace(message, "“", "'", 0);
    g_string_replace(message, "”", "'", 0);
    message->str[0] = g_ascii_tolower(message->str[0]);
    kan_cli_usage_error("%s%s\nTry 'kan %s --help'.", message->str, hint, command->name);
}

char **kan_parse_options(const KanCommand *command, int argc, char **argv) {
    char **arguments = NULL;
    const GOptionEntry rest[] = {
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments, NULL, NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    if (command->options != NULL)
        g_option_context_add_main_entries(context, command->options, NULL);
    g_option_context_add_main_entries(context, kan_common_options, NULL);
    g_option_context_add_main_entries(context, rest, NULL);

    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse(context, &argc, &argv, &error)) {
        explain(command, error);
        return NULL;
    }
    return arguments != NULL ? arguments : g_new0(char *, 1);
}
