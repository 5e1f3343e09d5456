#include "cap/kernel/display.h"

#include "cap/plugin/plugins.h"
#include "cap/report/json.h"
#include "cap/report/report.h"
#include "cap/report/survey.h"
#include "cap/report/words.h"
#include "core/collections/record.h"
#include "core/objects/operation.h"
#include "core/operations/operations.h"
#include "core/script/globals.h"

#include <string.h>

/* Past these, Graphviz and MathJax take seconds, for a picture that nobody can read. */
enum { LONGEST_DOT = 30000, LONGEST_LATEX = 20000, MOST_ENTRIES = 900 };

/* ---- HTML ---- */

static const char *escaped(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *markup = g_markup_escape_text(valid, -1);
    /* Jupyter looks for formulas in HTML too, but not within <code> or <pre>. */
    return kan_scoped_printf("<code>%s</code>", markup);
}

static void write_topic(GString *html, KanCategory *cat, const char *topic) {
    KanCounts counts = kan_count_operations(cat, topic);
    if (counts.computable == 0)
        return;
    g_string_append_printf(html,
                           "<details style=\"margin-left:1em\"><summary>%s: %zu of "
                           "%zu</summary><table><tr><th>operation</th><th>route</th><th>weight</th></tr>",
                           escaped(topic), counts.computable, counts.computable + counts.of[KAN_ROUTE_NONE]);
    for (size_t id = 0; id < kan_op_count(); id++) {
        const KanOp *op = kan_op_at(id);
        KanRoute route = kan_route_of(cat, op);
        if (route.kind != KAN_ROUTE_NONE && g_str_equal(kan_topic_of(op), topic))
            g_string_append_printf(html, "<tr><td>%s</td><td>%s</td><td>%d</td></tr>", escaped(op->name),
                                   route.kind == KAN_ROUTE_PRIMITIVE ? "primitive" : "derived", route.weight);
    }
    g_string_append(html, "</table></details>");
}

static const char *category_report(KanCategory *cat) {
    kan_load_all_theories();
    g_autoptr(GString) summary = g_string_new(NULL);
    kan_write_summary(summary, cat);
    GString *html = g_string_new(NULL);
    g_string_printf(html, "<details><summary>%s computes %zu operations</summary><pre>%s</pre>",
                    escaped(cat->name), kan_count_operations(cat, NULL).computable, escaped(summary->str));
    g_autoptr(GPtrArray) topics = kan_topics();
    for (guint i = 0; i < topics->len; i++)
        write_topic(html, cat, topics->pdata[i]);
    return kan_scoped_text(g_string_free(g_string_append(html, "</details>"), FALSE));
}

/* Of what CheckLaws returns; else NULL. */
static const char *findings_report(KanRecord *record) {
    KanValue *passed = kan_record_peek(record, kan_intern("passed"));
    KanValue *text = kan_record_peek(record, kan_intern("text"));
    if (passed == NULL || !kan_is_string(text) || !kan_record_has(record, "held"))
        return NULL;
    return kan_scoped_printf("<p><b>%s</b></p><pre>%s</pre>",
                             passed == KAN_TRUE_VALUE ? "The check has passed." : "The check has failed.",
                             escaped(kan_string_text(text)));
}

/* Each of these three gives NULL without an error if the value has no such form. */
static const char *html_of(KanValue *value) {
    return kan_is_category(value) ? category_report((KanCategory *)value)
           : kan_is_record(value) ? findings_report((KanRecord *)value)
                                  : NULL;
}

/* ---- SVG and LaTeX, from plugins ---- */

static bool has_method(KanValue *operation, KanValue *value) {
    return kan_is_operation(operation) &&
           kan_list_length(kan_applicable_methods((KanOperation *)operation, 1, &value)) > 0;
}

static const char *drawn_by(const char *name, KanValue *value) {
    const char *dot = kan_string_text(kan_call(kan_global(name), 1, &value));
    return dot != NULL && strlen(dot) <= LONGEST_DOT ? dot : NULL;
}

static const char *dot_of(KanValue *value) {
    KanValue *is_lattice = kan_global_if_bound("IsLatticeSubgroupsRep");
    if (is_lattice != NULL && kan_call(is_lattice, 1, &value) == KAN_TRUE_VALUE) {
        const char *subgroups = drawn_by("DotLatticeSubgroups", value);
        return subgroups != NULL ? subgroups : drawn_by("DotClassesSubgroups", value);
    }
    bool can_be_drawn = !kan_is_builtin(value) && has_method(kan_global("DotVertexLabelledDigraph"), value);
    return can_be_drawn ? drawn_by("DotVertexLabelledDigraph", value) : NULL;
}

static const char *svg_of(KanValue *value) {
    const char *dot = dot_of(value);
    return dot != NULL ? kan_string_text(kan_call(kan_global("SvgString"), KAN_ARGS(kan_string(dot)))) : NULL;
}

static bool is_plain_matrix(KanValue *value) {
    return kan_is_plain_list(value) && kan_has_filter(value, kan_filter_named("IsMatrix"));
}

static const char *latex_of(KanValue *value) {
    KanValue *writer = !kan_is_builtin(value) || is_plain_matrix(value) ? kan_global("LaTeXOutput") : NULL;
    if (!has_method(writer, value) ||
        kan_call(kan_global("PushOptions"),
                 KAN_ARGS(kan_record_set(kan_record(), "MostEntries", kan_int(MOST_ENTRIES)))) == NULL)
        return NULL;
    const char *latex = kan_string_text(kan_call(writer, 1, &value));
    GError *error = kan_take_error();
    kan_call(kan_global("PopOptions"), 0, NULL);
    kan_restore_error(error);
    if (latex == NULL || strlen(latex) > LONGEST_LATEX)
        return NULL;
    /* A mere copy of the view would only be harder to read. */
    const char *view =
        kan_string_text(kan_call(writer, KAN_ARGS(kan_cleaned_string(kan_view_string(value)))));
    return view != NULL && !g_str_equal(latex, view) ? kan_scoped_printf("$$%s$$", latex) : NULL;
}

json_t *kan_display_data(KanValue *value) {
    static const struct {
        const char *type;
        const char *(*write)(KanValue *value);
    } forms[] = {{"image/svg+xml", svg_of}, {"text/html", html_of}, {"text/latex", latex_of}};
    const char *plain = kan_string_text(kan_view_string(value));
    if (plain == NULL)
        return NULL;
    json_auto_t *data = json_pack("{so}", "text/plain", kan_json_text(plain));
    for (size_t i = 0; i < G_N_ELEMENTS(forms) && json_object_size(data) == 1; i++) {
        kan_clear_error();
        const char *text = forms[i].write(value);
        const GError *error = kan_last_error();
        if (text != NULL)
            json_object_set_new(data, forms[i].type, kan_json_text(text));
        else if (error != NULL && error->code == KAN_ERROR_INTERRUPTED)
            return NULL;
        else if (error != NULL && error->code != KAN_ERROR_LIMIT)
            kan_warn("there is no %s for this value: %s", forms[i].type, error->message);
    }
    kan_clear_error();
    return json_incref(data);
}
