/* How the program tells of errors. */
#include "cap/cli/command.h"
#include "core/memory/errors.h"

#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

bool kan_cli_use_colour(int descriptor) {
    const char *refused = g_getenv("NO_COLOR");
    return isatty(descriptor) && (refused == NULL || *refused == '\0') &&
           g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

static void print_error(const char *message) {
    /* Where both streams go to one place, the error comes after the results. */
    (void)fflush(stdout);
    const char *label = kan_cli_use_colour(STDERR_FILENO) ? "\033[1;31merror:\033[0m" : "error:";
    (void)fprintf(stderr, "%s %s%s", label, message, g_str_has_suffix(message, "\n") ? "" : "\n");
}

KanExit kan_cli_fail(KanExit status) {
    const GError *error = kan_last_error();
    print_error(error != NULL ? error->message : "a function failed without saying why");
    kan_clear_error();
    return status;
}

KanExit kan_cli_usage_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    print_error(message);
    return KAN_EXIT_USAGE;
}

int kan_cli_choose(const char *what, const char *word, const char *const *choices) {
    KanSuggestion suggestion = {.wrong = word};
    g_autoptr(GString) all = g_string_new(NULL);
    for (int i = 0; choices[i] != NULL; i++) {
        if (g_str_equal(word, choices[i]))
            return i;
        kan_suggest(&suggestion, choices[i]);
        g_string_append_printf(all, "%s%s", i == 0 ? "" : choices[i + 1] != NULL ? ", " : " or ", choices[i]);
    }
    kan_cli_usage_error("unknown %s '%s'%s\nThe %s can be %s.", what, word, kan_suggestion_text(&suggestion),
                        what, all->str);
    return -1;
}
