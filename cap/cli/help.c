/* kan help, and what --help prints. The man page and the shell's completion are made from it. */
#include "cap/help/help.h"
#include "cap/cli/program.h"
#include "core/memory/errors.h"

static void print_options(FILE *out, const GOptionEntry *option) {
    for (; option != NULL && option->long_name != NULL; option++) {
        if (option->flags & G_OPTION_FLAG_HIDDEN)
            continue;
        g_autoptr(GString) form = g_string_new(NULL);
        if (option->short_name != 0)
            g_string_printf(form, "-%c, ", option->short_name);
        g_string_append_printf(form, "--%s", option->long_name);
        if (option->arg_description != NULL)
            g_string_append_printf(form, " %s", option->arg_description);
        (void)fprintf(out, "  %-18s  %s\n", form->str, option->description);
    }
}

void kan_print_overview(FILE *out) {
    (void)fputs("Usage: kan COMMAND [ARGUMENT...] [OPTION...]\n\n"
                "Kan computes in categories. From a few primitive operations it derives hundreds more,\n"
                "says how, and tests them against their laws.\n\n"
                "Commands:\n",
                out);
    for (const KanCommand *const *command = kan_commands; *command != NULL; command++)
        (void)fprintf(out, "  %-6s  %s\n", (*command)->name, (*command)->summary);
    (void)fputs("\nOptions:\n", out);
    print_options(out, kan_common_options);
    (void)fputs("  --version           show the version\n\n"
                "Examples:\n"
                "  kan report 'MatrixCategory(Rationals)'\n"
                "  kan new demo\n"
                "  kan help KernelLift\n"
                "  kan check --help\n",
                out);
}

void kan_print_command_help(const KanCommand *command) {
    const char *arguments = command->arguments != NULL ? command->arguments : "";
    printf("Usage: kan %s %s%s[OPTION...]\n\n", command->name, arguments, *arguments != '\0' ? " " : "");
    printf("%c%s.\n\nOptions:\n", g_ascii_toupper(command->summary[0]), command->summary + 1);
    print_options(stdout, command->options);
    print_options(stdout, kan_common_options);
    if (command->details != NULL)
        printf("\n%s%s", command->details, g_str_has_suffix(command->details, "\n") ? "" : "\n");
}

static KanExit explain(const char *word) {
    KanSuggestion suggestion = {.wrong = word};
    for (const KanCommand *const *command = kan_commands; *command != NULL; command++) {
        kan_suggest(&suggestion, (*command)->name);
        if (g_str_equal(word, (*command)->name)) {
            kan_print_command_help(*command);
            return KAN_EXIT_DONE;
        }
    }
    g_autoptr(GString) text = g_string_new(NULL);
    if (kan_write_help(text, word)) {
        (void)fputs(text->str, stdout);
        return KAN_EXIT_DONE;
    }
    if (suggestion.best != NULL)
        kan_append_error("\nThere is no such command either%s", kan_suggestion_text(&suggestion));
    return kan_cli_fail(KAN_EXIT_USAGE);
}

static KanExit help(size_t count, char *const *arguments) {
    if (count == 0)
        kan_print_overview(stdout);
    KanExit status = KAN_EXIT_DONE;
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            (void)puts("\n----\n");
        KanScope scope = kan_scope_open();
        if (explain(arguments[i]) != KAN_EXIT_DONE)
            status = KAN_EXIT_USAGE;
        kan_scope_close(scope, (KanValue *)NULL);
    }
    return status;
}

const KanCommand kan_help_command = {
    .name = "help",
    .arguments = "[NAME...]",
    .summary = "tell what a name means, with an example",
    .details = "A NAME is an operation, a property, any other name of scripts, or a command. For one\n"
               "that is unknown, the names that are near it or contain it are listed.\n\n"
               "Examples:\n"
               "  kan help KernelLift\n"
               "  kan help pushout\n",
    .max_arguments = KAN_VARIADIC,
    .run = help,
};
