/* kan theory */
#include "cap/cli/command.h"
#include "cap/notation/functions.h"
#include "core/memory/heap.h"
#include "core/text/text.h"

#include <stdio.h>
#include <string.h>

static struct {
    char *name;
    gboolean whole;
} given;

static const GOptionEntry options[] = {
    {"name", 0, 0, G_OPTION_ARG_FILENAME, &given.name, "Call it NAME, and not after the first file", "NAME"},
    {"whole", 0, 0, G_OPTION_ARG_NONE, &given.whole, "Write a C file that is all of the plugin", NULL},
    {0},
};

static KanExit run(size_t count, char *const *paths) {
    g_autofree char *name = given.name ? g_steal_pointer(&given.name) : g_path_get_basename(paths[0]);
    name[strcspn(name, ".")] = '\0';
    if (!g_ascii_isalpha(*name))
        return kan_cli_usage_error("\"%s\" cannot begin a name in C; give another with --name", name);
    g_autofree KanTheorySource *files = g_new(KanTheorySource, count);
    for (size_t i = 0; i < count; i++) {
        char *text = kan_read_text(paths[i], NULL);
        if (!text)
            return kan_cli_fail(KAN_EXIT_USAGE);
        files[i] = (KanTheorySource){paths[i], kan_scoped_text(text)};
    }
    g_autoptr(KanTheories) theories = kan_theories_read(files, count);
    g_autofree char *code = kan_theory_header(theories, files, count, name, given.whole);
    if (!code)
        return kan_cli_usage_error("%s", theories->fault);
    (void)fputs(code, stdout);
    return KAN_EXIT_DONE;
}

const KanCommand kan_theory_command = {
    .name = "theory",
    .arguments = "FILE...",
    .summary = "turn theory files into C for a plugin",
    .details =
        "It prints a header with the files inside, a typed function and an Add function for each operation,\n"
        "NAME_add_theories() for the plugin's setup, and NAME_NAMES for KAN_PLUGIN.\n\n"
        "  kan theory --whole arrows.theory > arrows.c\n"
        "  cc -shared -fPIC arrows.c -o arrows.so $(pkg-config --cflags --libs kan)\n",
    .min_arguments = 1,
    .max_arguments = KAN_VARIADIC,
    .options = options,
    .run = run,
};
