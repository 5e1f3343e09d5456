/* kan run */
#include "cap/cli/interrupts.h"
#include "cap/cli/program.h"
#include "cap/parallel/parallel.h"
#include "cap/report/observe.h"
#include "core/script/interpreter.h"
#include "core/text/text.h"

#include <kan/data.h>
#include <string.h>

static struct {
    char **codes;
    gboolean profile;
    gboolean trace;
    char *jobs;
    gboolean mpi;
} flags;

KanExit kan_cli_run_file(const char *path) {
    bool is_input = g_str_equal(path, "-");
    size_t length = 0;
    g_autofree char *text = kan_read_text(is_input ? "/dev/stdin" : path, &length);
    if (text == NULL)
        return kan_cli_fail(KAN_EXIT_USAGE);
    return kan_run_text(text, length, is_input ? "<stdin>" : path, NULL) != NULL
               ? KAN_EXIT_DONE
               : kan_cli_fail(KAN_EXIT_FAILED);
}

static bool show(KanValue *value) {
    return kan_view_to(kan_output(), value) && kan_stream_write(kan_output(), "\n", 1);
}

static KanExit run_code(const char *code) {
    size_t length = 0;
    g_autofree char *text = kan_decode_text(code, strlen(code), "-e", &length);
    if (text == NULL)
        return kan_cli_fail(KAN_EXIT_USAGE);
    KanValue *value = kan_run_text(text, length, "-e", NULL);
    bool quiet = value == kan_nothing() || g_str_has_suffix(g_strchomp(text), ";");
    return value != NULL && (quiet || show(value)) ? KAN_EXIT_DONE : kan_cli_fail(KAN_EXIT_FAILED);
}

static bool goes_on(KanExit status) {
    return status == KAN_EXIT_DONE && !kan_script_has_quit();
}

static KanExit prepare(void) {
    guint64 jobs = 0;
    if (flags.jobs != NULL && flags.mpi)
        return kan_cli_usage_error("--jobs does not go with --mpi, where each rank runs one worker");
    if (flags.jobs != NULL && !g_ascii_string_to_unsigned(flags.jobs, 10, 1, KAN_MOST_JOBS, &jobs, NULL))
        return kan_cli_usage_error("--jobs takes a number from 1 to %d, but got '%s'", KAN_MOST_JOBS,
                                   flags.jobs);
    kan_set_jobs(jobs);
    return !flags.mpi || kan_join_ranks() ? KAN_EXIT_DONE : kan_cli_fail(KAN_EXIT_USAGE);
}

static KanExit run(size_t count, char *const *files) {
    if (count == 0 && flags.codes == NULL)
        return kan_cli_usage_error("give a script file, or code with -e\nTry 'kan run --help'.");
    KanExit status = KAN_EXIT_DONE;
    kan_cli_catch_interrupts(KAN_INTERRUPT_PROGRAM);
    kan_observe_start(flags.profile, flags.trace);
    for (size_t i = 0; i < count && goes_on(status); i++)
        status = kan_cli_run_file(files[i]);
    for (size_t i = 0; flags.codes != NULL && flags.codes[i] != NULL && goes_on(status); i++)
        status = run_code(flags.codes[i]);
    kan_observe_stop();
    return status;
}

static const GOptionEntry options[] = {
    {"eval", 'e', 0, G_OPTION_ARG_FILENAME_ARRAY, &flags.codes,
     "run this code, after the files; may be repeated", "CODE"},
    {"jobs", 'j', 0, G_OPTION_ARG_FILENAME, &flags.jobs,
     "run ParList on so many processes; the default is all cores", "N"},
    {"mpi", 0, 0, G_OPTION_ARG_NONE, &flags.mpi, "run ParList on the ranks that mpirun has started", NULL},
    {"profile", 0, 0, G_OPTION_ARG_NONE, &flags.profile, "print calls, time and cache hits of each operation",
     NULL},
    {"trace", 0, 0, G_OPTION_ARG_NONE, &flags.trace, "print the stages of each call of an operation", NULL},
    G_OPTION_ENTRY_NULL,
};

const KanCommand kan_run_command = {
    .name = "run",
    .arguments = "[FILE...]",
    .summary = "run scripts",
    .details = "The file - is the standard input. If CODE ends in an expression without a semicolon,\n"
               "its value is shown.\n\n"
               "Examples:\n"
               "  kan run homology.g\n"
               "  kan run -e '2^100'\n"
               "  mpirun -n 64 kan run --mpi search.g\n",
    .max_arguments = KAN_VARIADIC,
    .options = options,
    .run = run,
    .prepare = prepare,
};
