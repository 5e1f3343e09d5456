/* kan check */
#include "cap/cli/command.h"
#include "cap/laws/checker.h"
#include "cap/report/what.h"

#include <kan/data.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

static char *seed_text;
static char *cases_text;
static char *only_name;
static gboolean verbose;

/* A primitive in C may crash, and then no report is written. This much can still be said. */
static const int fatal_signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGABRT};
static struct sigaction earlier_actions[G_N_ELEMENTS(fatal_signals)];
static char last_words[512];

static void stop_listening_for_crashes(void) {
    for (size_t i = 0; i < G_N_ELEMENTS(fatal_signals); i++)
        sigaction(fatal_signals[i], &earlier_actions[i], NULL);
}

static void say_last_words(int number) {
    G_GNUC_UNUSED ssize_t written = write(STDERR_FILENO, last_words, strlen(last_words));
    stop_listening_for_crashes();
    raise(number);
}

static void listen_for_crashes(void) {
    const struct sigaction action = {.sa_handler = say_last_words};
    g_strlcpy(last_words, "error: crashed while drawing the first random cells\n", sizeof last_words);
    for (size_t i = 0; i < G_N_ELEMENTS(fatal_signals); i++)
        sigaction(fatal_signals[i], &action, &earlier_actions[i]);
}

static void note_progress(size_t done, size_t total, const char *law) {
    g_snprintf(last_words, sizeof last_words, "\nerror: crashed while trying the law %.400s\n", law);
    if (isatty(STDERR_FILENO))
        fprintf(stderr, ERASE_LINE "[%zu/%zu] %.66s", done + 1, total, law);
}

static bool read_number(const char *option, const char *text, guint64 least, guint64 *number) {
    if (text == NULL || g_ascii_string_to_unsigned(text, 10, least, G_MAXUINT64, number, NULL))
        return true;
    kan_cli_usage_error("%s takes a whole number from %" G_GUINT64_FORMAT " to 2^64 - 1, but got '%s'",
                        option, least, text);
    return false;
}

static void print_report(const char *text) {
    static const struct {
        const char *start;
        const char *colour;
    } highlights[] = {{"Passed:", "1;32"}, {"Failed:", "1;31"}, {"The likeliest culprit", "1"}};
    bool colours = kan_cli_use_colour(STDOUT_FILENO);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines; *line != NULL && line[1] != NULL; line++) {
        const char *colour = NULL;
        for (size_t i = 0; colours && i < G_N_ELEMENTS(highlights); i++)
            if (g_str_has_prefix(*line, highlights[i].start))
                colour = highlights[i].colour;
        if (colour != NULL)
            printf("\033[%sm%s\033[0m\n", colour, *line);
        else
            puts(*line);
    }
}

static KanExit run(G_GNUC_UNUSED size_t count, char *const *arguments) {
    guint64 seed = KAN_STANDARD_SEED;
    guint64 cases = 0;
    if (!read_number("--seed", seed_text, 0, &seed) || !read_number("--cases", cases_text, 1, &cases))
        return KAN_EXIT_USAGE;
    KanCheckOptions options = {seed, cases, note_progress, verbose, NULL};
    KanCategory *cat = kan_resolve_what(arguments[0]);
    if (cat == NULL || (only_name != NULL && (options.only = kan_op(only_name)) == NULL))
        return kan_cli_fail(KAN_EXIT_USAGE);
    if (options.only != NULL && !kan_computes(cat, options.only))
        return kan_cli_usage_error("%s cannot compute %s", cat->name, only_name);
    listen_for_crashes();
    KanRecord *outcome = kan_check_with(cat, &options);
    stop_listening_for_crashes();
    if (isatty(STDERR_FILENO))
        fputs(ERASE_LINE, stderr);
    if (outcome == NULL)
        return kan_cli_fail(KAN_EXIT_USAGE);
    print_report(kan_string_text(kan_record_get(outcome, "text")));
    return kan_record_get(outcome, "passed") == kan_bool(true) ? KAN_EXIT_DONE : KAN_EXIT_FAILED;
}

static const GOptionEntry options[] = {
    {"seed", 0, 0, G_OPTION_ARG_FILENAME, &seed_text,
     "seed of the random cells (default " G_STRINGIFY(KAN_STANDARD_SEED) ")", "N"},
    {"cases", 0, 0, G_OPTION_ARG_FILENAME, &cases_text, "cases for each law (default 150, fewer in a tower)",
     "N"},
    {"only", 0, 0, G_OPTION_ARG_FILENAME, &only_name, "test just the laws of this operation", "OPERATION"},
    {"all", 0, 0, G_OPTION_ARG_NONE, &verbose, "list every law, also those that hold", NULL},
    G_OPTION_ENTRY_NULL,
};

const KanCommand kan_check_command = {
    .name = "check",
    .arguments = "WHAT",
    .summary = "test a category's operations against their laws",
    .details =
        "The category needs RandomObjectByInteger and RandomMorphismWithFixedSourceAndRangeByInteger.\n"
        "The exit status is 1 if a law is broken.\n\n"
        "Examples:\n"
        "  kan check 'MatrixCategory(Rationals)'\n"
        "  kan check Demo --plugin ./demo.so --seed 7 --cases 200\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = options,
    .run = run,
};
