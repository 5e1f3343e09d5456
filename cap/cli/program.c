/* From the command line to a command. */
#include "cap/cli/program.h"
#include "cap/cli/interrupts.h"
#include "cap/cli/process.h"
#include "cap/parallel/parallel.h"
#include "core/memory/heap.h"
#include "core/saving/saving.h"
#include "core/text/files.h"

#include <errno.h>
#include <kan/plugin.h>

KAN_API int kan_main(int argc, char **argv);

const KanCommand *const kan_commands[] = {
    &kan_report_command, &kan_plan_command, &kan_check_command,  &kan_prove_command,
    &kan_run_command,    &kan_repl_command, &kan_kernel_command, &kan_new_command,
    &kan_theory_command, &kan_list_command, &kan_help_command,   NULL,
};

static const KanCommand *find_command(const char *name) {
    const char *names[G_N_ELEMENTS(kan_commands)] = {NULL};
    for (size_t i = 0; kan_commands[i] != NULL; i++)
        names[i] = kan_commands[i]->name;
    int found = kan_cli_choose("command", name, names);
    if (found < 0 && g_file_test(name, G_FILE_TEST_IS_REGULAR))
        (void)fprintf(stderr, "To run that file: kan run %s\n", name);
    return found >= 0 ? kan_commands[found] : NULL;
}

/* --plugin and --load may also come before the command. */
static int command_position(int argc, char *const *argv) {
    int at = 1;
    while (at < argc) {
        if (g_str_equal(argv[at], "--plugin") || g_str_equal(argv[at], "--load"))
            at += 2;
        else if (g_str_has_prefix(argv[at], "--plugin=") || g_str_has_prefix(argv[at], "--load="))
            at++;
        else
            break;
    }
    return at;
}

static KanExit start_command(const KanCommand *command, char **arguments) {
    size_t count = g_strv_length(arguments);
    if (count < command->min_arguments || count > command->max_arguments) {
        const char *fault =
            count < command->min_arguments
                ? "an argument is missing"
                : kan_scoped_printf("unexpected argument '%s'", arguments[command->max_arguments]);
        return kan_cli_usage_error("%s\nUsage: kan %s %s\nTry 'kan %s --help'.", fault, command->name,
                                   command->arguments != NULL ? command->arguments : "", command->name);
    }
    KanExit status = command->prepare != NULL ? command->prepare() : KAN_EXIT_DONE;
    if (status == KAN_EXIT_DONE)
        status = kan_run_preloads();
    return status == KAN_EXIT_DONE ? command->run(count, arguments) : status;
}

static KanExit run_command(const KanCommand *command, int argc, char *const *argv, int position) {
    g_autofree char **others = g_new0(char *, argc);
    for (int i = 0; i < argc - 1; i++)
        others[i] = argv[i < position ? i : i + 1];
    g_auto(GStrv) arguments = kan_parse_options(command, argc - 1, others);
    if (arguments == NULL)
        return KAN_EXIT_USAGE;
    if (!kan_help_was_asked())
        return start_command(command, arguments);
    kan_print_command_help(command);
    return KAN_EXIT_DONE;
}

/* name may be NULL. */
static KanExit show_help(const char *name) {
    const KanCommand *command = name != NULL ? find_command(name) : NULL;
    if (command != NULL)
        kan_print_command_help(command);
    else if (name == NULL)
        kan_print_overview(stdout);
    else
        return KAN_EXIT_USAGE;
    return KAN_EXIT_DONE;
}

static KanExit dispatch(int argc, char *const *argv) {
    int position = command_position(argc, argv);
    if (position >= argc) {
        kan_print_overview(stderr);
        return KAN_EXIT_USAGE;
    }
    const char *word = argv[position];
    if (g_str_equal(word, "--help") || g_str_equal(word, "-h"))
        return show_help(position + 1 < argc ? argv[position + 1] : NULL);
    if (g_str_equal(word, "--version")) {
        printf("kan %s (plugin ABI %d)\n", KAN_VERSION, KAN_ABI_VERSION);
        return KAN_EXIT_DONE;
    }
    if (word[0] == '-') {
        kan_cli_choose("first option", word,
                       (const char *[]){"--help", "--version", "--plugin", "--load", NULL});
        return KAN_EXIT_USAGE;
    }
    const KanCommand *command = find_command(word);
    return command != NULL ? run_command(command, argc, argv, position) : KAN_EXIT_USAGE;
}

/* Results that a full disk swallowed must not pass for success. */
static KanExit flush_results(KanExit status) {
    kan_warn_of_open_saves();
    if (!kan_finish_files() && status == KAN_EXIT_DONE)
        status = kan_cli_fail(KAN_EXIT_FAILED);
    kan_cli_end_if_interrupted();
    errno = 0;
    if ((fflush(stdout) == 0 && !ferror(stdout)) || status != KAN_EXIT_DONE)
        return status;
    kan_set_error(KAN_ERROR_FILE, "cannot write the standard output: %s",
                  g_strerror(errno != 0 ? errno : EIO));
    return kan_cli_fail(KAN_EXIT_FAILED);
}

int kan_main(int argc, char **argv) {
    kan_cli_prepare_process();
    if (!kan_init())
        return kan_cli_fail(KAN_EXIT_FAILED);
    KanScope scope = kan_scope_open();
    KanExit status = dispatch(argc, argv);
    kan_scope_close(scope, (KanValue *)NULL);
    status = flush_results(status);
    kan_leave_ranks(status);
    return status;
}
