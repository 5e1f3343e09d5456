/* kan report */
#include "cap/report/report.h"
#include "cap/cli/command.h"
#include "cap/report/what.h"

#include <stdio.h>

typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_DOT, FORMAT_HTML } Format;

static struct {
    char *format_name;
    gboolean all;
} flags;

static bool write_report(GString *out, Format format, KanCategory *cat, const KanOp *op) {
    if (format == FORMAT_JSON)
        return kan_write_json(out, cat, op, flags.all);
    if (format == FORMAT_HTML)
        return kan_write_html(out, cat, op);
    if (format == FORMAT_DOT)
        kan_write_dot(out, cat, op);
    else if (op != NULL)
        return kan_write_story(out, cat, op);
    else
        (flags.all ? kan_write_all : kan_write_overview)(out, cat);
    return true;
}

static KanExit report(size_t count, char *const *arguments) {
    static const char *const formats[] = {"text", "json", "dot", "html", NULL};
    int format =
        flags.format_name != NULL ? kan_cli_choose("format", flags.format_name, formats) : FORMAT_TEXT;
    if (format < 0)
        return KAN_EXIT_USAGE;
    KanCategory *cat = kan_resolve_what(arguments[0]);
    const KanOp *op = cat != NULL && count > 1 ? kan_op(arguments[1]) : NULL;
    if (cat == NULL || (count > 1 && op == NULL))
        return kan_cli_fail(KAN_EXIT_USAGE);
    g_autoptr(GString) out = g_string_new(NULL);
    if (!write_report(out, format, cat, op))
        return kan_cli_fail(KAN_EXIT_FAILED);
    (void)fputs(out->str, stdout);
    return KAN_EXIT_DONE;
}

static const GOptionEntry options[] = {
    {"all", 'a', 0, G_OPTION_ARG_NONE, &flags.all, "list each operation, with its weight and what it uses",
     NULL},
    {"format", 'f', 0, G_OPTION_ARG_FILENAME, &flags.format_name, "text (the default), json, dot or html",
     "FORMAT"},
    G_OPTION_ENTRY_NULL,
};

const KanCommand kan_report_command = {
    .name = "report",
    .arguments = "WHAT [OPERATION]",
    .summary = "show what a category computes, how, and at what weight",
    .details = "WHAT is a category expression or a declaration file. With an OPERATION, the report\n"
               "shows its formula and its routes, or else what they lack.\n\n"
               "Examples:\n"
               "  kan report 'MatrixCategory(Rationals)'\n"
               "  kan report SkeletalFinSets FiberProduct\n"
               "  kan report mine.json --format html > mine.html\n",
    .min_arguments = 1,
    .max_arguments = 2,
    .options = options,
    .run = report,
};
