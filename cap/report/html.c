/* The report as one page, which draws itself from the JSON report inside it. */
#include "cap/embedded.h"
#include "cap/report/json.h"
#include "cap/report/report.h"

static const char *asset(const char *name) {
    return kan_embedded_file(kan_scoped_printf("cap/report/assets/%s", name))->text;
}

bool kan_write_html(GString *out, KanCategory *cat, const KanOp *op) {
    json_auto_t *report = kan_json_report(cat, op, true);
    if (report == NULL)
        return false;
    g_autoptr(GString) data = g_string_new(NULL);
    kan_append_json(data, report, JSON_COMPACT | JSON_ENSURE_ASCII);
    /* No name can end the script element, or open another, if the data have no such character. */
    g_string_replace(data, "<", "\\u003c", 0);
    g_autoptr(GString) page = g_string_new(asset("report.html"));
    g_string_replace(page, "/*STYLE*/", asset("report.css"), 1);
    g_string_replace(page, "/*SCRIPT*/", asset("report.js"), 1);
    g_string_replace(page, "/*DATA*/", data->str, 1);
    g_string_append(out, page->str);
    return true;
}
