/* bazel run //tests/bench -- [--against FOLDER] [SECTION...]: docs/performance.md says what is measured. */
#include "tests/bench/bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static const struct {
    const char *name;
    void (*run)(void);
} sections[] = {
    {"process", bench_process},   {"calls", bench_calls},       {"scripts", bench_scripts},
    {"matrices", bench_matrices}, {"growth", bench_growth},     {"groups", bench_groups},
    {"saving", bench_saving},     {"parallel", bench_parallel},
};

static char *against;

const char *peer_folder(void) {
    return against;
}

const char *kan_program_path(void) {
    static char *path;
    if (path == NULL) {
        g_autofree char *self = g_file_read_link("/proc/self/exe", NULL);
        g_autofree char *folder = g_path_get_dirname(self);
        path = g_canonicalize_filename("../../kan", folder);
    }
    return path;
}

/* A process of its own keeps one section's heap out of the next one's figures. */
static bool run_section(size_t index) {
    printf("%s\n", sections[index].name);
    (void)fflush(stdout);
    pid_t child = fork();
    if (child == 0) {
        must(kan_init() ? kan_nothing() : NULL);
        sections[index].run();
        exit(EXIT_SUCCESS);
    }
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

int main(int argc, char **argv) {
    const GOptionEntry options[] = {
        {"against", 0, 0, G_OPTION_ARG_FILENAME, &against,
         "Also time the scripts that FOLDER/baseline.tsv lists", "FOLDER"},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new("[SECTION...]");
    g_autoptr(GError) error = NULL;
    g_option_context_add_main_entries(context, options, NULL);
    if (!g_option_context_parse(context, &argc, &argv, &error)) {
        g_printerr("bench: %s\n", error->message);
        return 2;
    }
    if (against != NULL)
        against = g_canonicalize_filename(against, g_getenv("BUILD_WORKING_DIRECTORY"));
    bool done = true;
    int ran = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(sections); i++) {
        if (argc == 1 || g_strv_contains((const char *const *)argv + 1, sections[i].name)) {
            done &= run_section(i);
            ran++;
        }
    }
    if (ran < argc - 1)
        g_printerr("bench: there is no such section; without one, all run\n");
    return ran < argc - 1 ? 2 : !done;
}
