/* kan kernel */
#include "cap/cli/program.h"
#include "cap/kernel/server.h"
#include "cap/plugin/modules.h"
#include "cap/report/json.h"
#include "core/text/files.h"

#include <errno.h>

static gboolean wants_install;

static char *kernel_folder(void) {
    const char *chosen = g_getenv("JUPYTER_DATA_DIR");
    return chosen != NULL && *chosen != '\0'
               ? g_build_filename(chosen, "kernels", "kan", NULL)
               : g_build_filename(g_get_user_data_dir(), "jupyter", "kernels", "kan", NULL);
}

/* This program, with the --plugin and --load that it has now. NULL if JSON cannot spell a path. */
static json_t *kernel_spec(void) {
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    json_t *argv = json_pack("[sss]", program, "kernel", "{connection_file}");
    g_auto(GStrv) preloads = kan_preload_options();
    for (char **option = preloads; argv != NULL && *option != NULL; option++)
        if (json_array_append_new(argv, json_string(*option)) != 0)
            g_clear_pointer(&argv, json_decref);
    return json_pack("{so ss ss}", "argv", argv, "display_name", "Kan", "language", "gap");
}

static KanExit install(void) {
    enum { FOLDER_MODE = 0777, FILE_MODE = 0666 };
    json_auto_t *spec = kernel_spec();
    if (spec == NULL)
        return kan_cli_usage_error("Jupyter needs paths in UTF-8");
    g_autoptr(GString) text = g_string_new(NULL);
    kan_append_json(text, spec, JSON_INDENT(1));
    g_autofree char *folder = kernel_folder();
    g_autofree char *path = g_build_filename(folder, "kernel.json", NULL);
    int fault = g_mkdir_with_parents(folder, FOLDER_MODE) != 0
                    ? errno
                    : kan_replace_file(path, text->str, text->len, FILE_MODE);
    if (fault != 0) {
        kan_set_error(KAN_ERROR_FILE, "cannot write %s: %s", path, g_strerror(fault));
        return kan_cli_fail(KAN_EXIT_FAILED);
    }
    printf("Installed the kernel kan in %s\n", folder);
    return KAN_EXIT_DONE;
}

static KanExit run(size_t count, char *const *arguments) {
    if ((count == 1) == wants_install)
        return kan_cli_usage_error("give either --install or a connection file\nTry 'kan kernel --help'.");
    if (wants_install)
        return kan_load_zmq() != NULL ? install() : kan_cli_fail(KAN_EXIT_USAGE);
    return kan_serve_jupyter(arguments[0]) ? KAN_EXIT_DONE : kan_cli_fail(KAN_EXIT_USAGE);
}

static const GOptionEntry options[] = {
    {"install", 0, 0, G_OPTION_ARG_NONE, &wants_install,
     "register the kernel for this user, under the name kan", NULL},
    G_OPTION_ENTRY_NULL,
};

const KanCommand kan_kernel_command = {
    .name = "kernel",
    .arguments = "[CONNECTION-FILE]",
    .summary = "run Jupyter notebooks",
    .details = "Jupyter starts the kernel, and gives it the connection file. Each --plugin and --load\n"
               "beside --install holds for all notebooks.\n\n"
               "Examples:\n"
               "  kan kernel --install\n",
    .max_arguments = 1,
    .options = options,
    .run = run,
};
