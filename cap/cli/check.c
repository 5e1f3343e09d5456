/* kan check */
#include "cap/cli/command.h"
#include "cap/laws/checker.h"
#include "cap/report/what.h"

#include <kan/data.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

static struct {
    char *seed_text;
    char *cases_text;
    char *jobs_text;
    char *only_name;
    gboolean verbose;
} flags;

static void note_progress(size_t done, size_t total, const char *law) {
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
    guint64 jobs = 0;
    if (!read_number("--seed", flags.seed_text, 0, &seed) ||
        !read_number("--cases", flags.cases_text, 1, &cases) ||
        !read_number("--jobs", flags.jobs_text, 0, &jobs))
        return KAN_EXIT_USAGE;
    if (flags.jobs_text != NULL)
        g_setenv(KAN_JOBS_VARIABLE, flags.jobs_text, true);
    KanCheckOptions options = {seed, cases, note_progress, flags.verbose, NULL};
    KanValue *what = kan_resolve_what_or_cell(arguments[0]);
    if (what == NULL || (flags.only_name != NULL && (options.only = kan_op(flags.only_name)) == NULL))
        return kan_cli_fail(KAN_EXIT_USAGE);
    if (options.only != NULL && !kan_is_category(what))
        return kan_cli_usage_error("--only is for a category");
    if (options.only != NULL && !kan_computes(kan_as_category(what), options.only))
        return kan_cli_usage_error("%s cannot compute %s", kan_as_category(what)->name, flags.only_name);
    KanRecord *outcome = kan_check_with(what, &options);
    if (isatty(STDERR_FILENO))
        fputs(ERASE_LINE, stderr);
    if (outcome == NULL)
        return kan_cli_fail(KAN_EXIT_USAGE);
    print_report(kan_string_text(kan_record_get(outcome, "text")));
    return kan_record_get(outcome, "passed") == kan_bool(true) ? KAN_EXIT_DONE : KAN_EXIT_FAILED;
}

static const GOptionEntry options[] = {
    {"seed", 0, 0, G_OPTION_ARG_FILENAME, &flags.seed_text,
     "seed of the random cells (default " G_STRINGIFY(KAN_STANDARD_SEED) ")", "N"},
    {"cases", 0, 0, G_OPTION_ARG_FILENAME, &flags.cases_text,
     "cases for each law (default 150, fewer in a tower)", "N"},
    {"jobs", 0, 0, G_OPTION_ARG_FILENAME, &flags.jobs_text,
     "processes at a time (default: one a core; 0: only this one, for a debugger)", "N"},
    {"only", 0, 0, G_OPTION_ARG_FILENAME, &flags.only_name, "test just the laws of this operation",
     "OPERATION"},
    {"all", 0, 0, G_OPTION_ARG_NONE, &flags.verbose, "list every law, also those that hold", NULL},
    G_OPTION_ENTRY_NULL,
};

const KanCommand kan_check_command = {
    .name = "check",
    .arguments = "WHAT",
    .summary = "test a category's operations against their laws",
    .details =
        "The category needs RandomObjectByInteger and RandomMorphismWithFixedSourceAndRangeByInteger.\n"
        "WHAT may also be a functor or a natural transformation out of such a category.\n"
        "The exit status is 1 if a law is broken, or a primitive crashes or does not return.\n\n"
        "Examples:\n"
        "  kan check 'MatrixCategory(Rationals)'\n"
        "  kan check Demo --plugin ./demo.so --seed 7 --cases 200\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = options,
    .run = run,
};
