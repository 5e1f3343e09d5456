/* A command of the kan program. Each lives in a file of its own. */
#ifndef KAN_CAP_CLI_COMMAND_H
#define KAN_CAP_CLI_COMMAND_H

#include <kan/value.h>

typedef enum {
    KAN_EXIT_DONE = 0,
    KAN_EXIT_FAILED = 1, /* the script failed, or a law is broken */
    KAN_EXIT_USAGE = 2,  /* the call or an input file is wrong */
} KanExit;

typedef struct {
    const char *name;
    const char *arguments; /* for the usage line: "WHAT [OPERATION]" */
    const char *summary;   /* one short line, in lower case and without a full stop */
    const char *details;   /* more for --help, such as examples; may be NULL */
    size_t min_arguments;
    size_t max_arguments;        /* or KAN_VARIADIC */
    const GOptionEntry *options; /* may be NULL. Take strings as G_OPTION_ARG_FILENAME: it keeps the bytes. */
    /* Runs inside a scope, after the options are parsed and --plugin and --load have run. */
    KanExit (*run)(size_t count, char *const *arguments);
    /* Runs before those two; may be NULL. */
    KanExit (*prepare)(void);
} KanCommand;

extern const KanCommand kan_check_command;
extern const KanCommand kan_help_command;
extern const KanCommand kan_kernel_command;
extern const KanCommand kan_list_command;
extern const KanCommand kan_new_command;
extern const KanCommand kan_plan_command;
extern const KanCommand kan_prove_command;
extern const KanCommand kan_repl_command;
extern const KanCommand kan_report_command;
extern const KanCommand kan_run_command;
extern const KanCommand kan_theory_command;

/* Prints the recorded error to standard error, clears it, and returns status. */
KanExit kan_cli_fail(KanExit status);
/* Prints what is wrong with the call, and returns KAN_EXIT_USAGE. */
KanExit kan_cli_usage_error(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* The index of a word among the NULL-ended choices. If it is none, says so, calling it a `what` (such as
 * "format"), and returns -1. */
int kan_cli_choose(const char *what, const char *word, const char *const *choices);
/* Whether the file descriptor is a terminal on which the user allows colour. */
bool kan_cli_use_colour(int descriptor);

#endif
