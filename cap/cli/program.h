/* The parts of the program that no single command needs. */
#ifndef KAN_CAP_CLI_PROGRAM_H
#define KAN_CAP_CLI_PROGRAM_H

#include "cap/cli/command.h"

#include <stdio.h>

/* Both end with a NULL entry. */
extern const KanCommand *const kan_commands[];
extern const GOptionEntry kan_common_options[];

void kan_print_overview(FILE *out);
void kan_print_command_help(const KanCommand *command);

/* Takes the options out of argv, whose first entry is ignored. Returns the other arguments, to be freed with
 * g_strfreev; or says what is wrong and returns NULL. */
char **kan_parse_options(const KanCommand *command, int argc, char **argv);
bool kan_help_was_asked(void);
/* Carries out each --plugin and --load, in the order of the command line. */
KanExit kan_run_preloads(void);
/* Those options, with absolute paths. Free them with g_strfreev. */
char **kan_preload_options(void);

/* For `last` and `time`, which a script may have taken for itself. */
bool kan_cli_set_unless_read_only(const char *name, KanValue *value);

/* Runs a script file; "-" is the standard input. Reports a failure. */
KanExit kan_cli_run_file(const char *path);

#endif
