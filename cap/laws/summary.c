/* The outcome of a check, as text and as a record. */
#include "cap/laws/inquiry.h"

#include <inttypes.h>
#include <string.h>

/* Of the other laws that one culprit breaks, this many are named. */
#define MAX_CONSEQUENCES 6
#define LINE_WIDTH 100

typedef struct {
    const KanInquiry *inquiry;
    GString *text;
    GPtrArray *held;
    GPtrArray *broken;
    GPtrArray *untried;
    GPtrArray *untested; /* names */
} Summary;

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

static void append_indented(GString *text, const char *lines) {
    g_auto(GStrv) split = g_strsplit(lines, "\n", -1);
    for (char **line = split; *line != NULL && line[1] != NULL; line++)
        g_string_append_printf(text, "    %s\n", *line);
}

static void append_names(GString *text, const GPtrArray *names) {
    size_t column = LINE_WIDTH;
    for (size_t i = 0; i < names->len; i++) {
        size_t length = strlen(names->pdata[i]) + 2;
        bool wraps = column + length > LINE_WIDTH;
        g_string_append_printf(text, "%s%s%s", i > 0 ? "," : "", wraps ? "\n    " : " ",
                               (char *)names->pdata[i]);
        column = (wraps ? 4 : column) + length;
    }
    g_string_append_c(text, '\n');
}

void kan_append_broken_law(GString *text, const KanFinding *finding) {
    g_string_append_printf(text, "  Broken law, %s\n", finding->name);
    append_indented(text, finding->statement);
    g_string_append(text, "  Counterexample:\n");
    append_indented(text, finding->counterexample);
    if (finding->suspects->len > 0) {
        g_string_append(text, "  It rests on, the likeliest culprit first:");
        append_names(text, finding->suspects);
    }
    g_autoptr(GPtrArray) cleared = g_ptr_array_new();
    for (size_t i = 0; i < finding->suspects->len; i++)
        if (g_hash_table_contains(finding->cleared, finding->suspects->pdata[i]))
            g_ptr_array_add(cleared, finding->suspects->pdata[i]);
    if (cleared->len > 0) {
        g_string_append(text, "  Experiments on the calls of this case clear:");
        append_names(text, cleared);
    }
}

/* ---- Broken laws, by culprit ---- */

static const char *culprit_of(const KanFinding *finding) {
    return finding->suspects->len > 0 ? finding->suspects->pdata[0] : finding->subject;
}

static size_t count_blamed(const GPtrArray *broken, const char *culprit) {
    size_t count = 0;
    for (size_t i = 0; i < broken->len; i++)
        count += culprit_of(broken->pdata[i]) == culprit;
    return count;
}

/* The culprit of most laws comes first, and of its laws the most telling: one about the culprit itself,
 * which rests on little else. */
static int by_importance(gconstpointer first, gconstpointer second, gpointer all) {
    const KanFinding *a = *(KanFinding *const *)first;
    const KanFinding *b = *(KanFinding *const *)second;
    if (culprit_of(a) != culprit_of(b)) {
        int more = (int)count_blamed(all, culprit_of(b)) - (int)count_blamed(all, culprit_of(a));
        return more != 0 ? more : strcmp(culprit_of(a), culprit_of(b));
    }
    int direct =
        g_hash_table_contains(b->subjects, culprit_of(b)) - g_hash_table_contains(a->subjects, culprit_of(a));
    return direct != 0 ? direct : (int)a->suspects->len - (int)b->suspects->len;
}

static void append_culprit(const Summary *summary, KanFinding *const *findings, size_t count) {
    GString *text = summary->text;
    const char *culprit = culprit_of(findings[0]);
    g_autofree char *name = g_strndup(culprit, strcspn(culprit, " "));
    g_string_append_printf(text, "\nThe likeliest culprit is the %s%s.\n",
                           kan_find_op(name) != NULL                  ? "primitive "
                           : kan_find_category_property(name) != NULL ? "property "
                                                                      : "",
                           culprit);
    kan_append_broken_law(text, findings[0]);
    if (count > 1)
        g_string_append_printf(text, "  It also explains %zu other broken law%s:\n", count - 1,
                               plural(count - 1));
    size_t shown = summary->inquiry->options.verbose ? count : MIN(count, MAX_CONSEQUENCES + 1);
    for (size_t i = 1; i < shown; i++)
        g_string_append_printf(text, "    %s\n", findings[i]->name);
    if (shown < count)
        g_string_append(text, "    ...\n");
}

static void append_broken(const Summary *summary) {
    const GPtrArray *broken = summary->broken;
    for (size_t i = 0, count = 0; i < broken->len; i += count) {
        count = count_blamed(broken, culprit_of(broken->pdata[i]));
        append_culprit(summary, (KanFinding *const *)broken->pdata + i, count);
    }
}

/* ---- The rest ---- */

static const char *reason_of(const KanFinding *finding) {
    const char *reason = finding->given_up != NULL ? finding->given_up : finding->reason;
    return reason != NULL ? reason : "no input was found that meets its assumptions";
}

static void append_given_up(const Summary *summary) {
    size_t count = 0;
    for (size_t i = 0; i < summary->held->len; i++) {
        const KanFinding *finding = summary->held->pdata[i];
        if (finding->given_up == NULL)
            continue;
        if (count++ == 0)
            g_string_append(summary->text,
                            "\nLaws that held until they were cut short, which is no fault:\n");
        if (count <= MAX_CONSEQUENCES || summary->inquiry->options.verbose)
            g_string_append_printf(summary->text, "    %s (%s)\n", finding->name, finding->given_up);
    }
    if (count > MAX_CONSEQUENCES && !summary->inquiry->options.verbose)
        g_string_append_printf(summary->text, "    and %zu more\n", count - MAX_CONSEQUENCES);
}

static void append_growth(const Summary *summary) {
    size_t cases = 0;
    int64_t largest = 0;
    for (size_t i = 0; i < summary->held->len; i++) {
        const KanFinding *finding = summary->held->pdata[i];
        cases += finding->grown;
        largest = MAX(largest, finding->largest);
    }
    if (cases > 0)
        g_string_append_printf(summary->text,
                               "\nThe laws that hold met %zu larger cases too, up to size %" PRId64 ".\n",
                               cases, largest);
}

static void append_gaps(const Summary *summary) {
    GString *text = summary->text;
    if (summary->untried->len > 0)
        g_string_append(text, "\nLaws that could not be tried:\n");
    for (size_t i = 0; i < summary->untried->len; i++) {
        const KanFinding *finding = summary->untried->pdata[i];
        g_string_append_printf(text, "    %s (%s)\n", finding->name, reason_of(finding));
    }
    if (summary->untested->len > 0) {
        g_string_append(text, "\nOperations that no law has tested:");
        append_names(text, summary->untested);
    }
    if (summary->inquiry->refused->len > 0) {
        g_string_append(text, "\nPrimitives that raise an error on an empty diagram:");
        append_names(text, summary->inquiry->refused);
    }
}

static void append_held(const Summary *summary) {
    g_string_append(summary->text, "\nLaws that hold:\n");
    for (size_t i = 0; i < summary->held->len; i++) {
        const KanFinding *finding = summary->held->pdata[i];
        g_string_append_printf(summary->text, "    %s (%zu case%s)", finding->name, finding->held,
                               plural(finding->held));
        if (finding->largest > 0)
            g_string_append_printf(summary->text, ", and %zu larger up to size %" PRId64, finding->grown,
                                   finding->largest);
        g_string_append_c(summary->text, '\n');
    }
}

static void write_text(const Summary *summary) {
    const KanCheckOptions *options = &summary->inquiry->options;
    size_t cases = 0;
    for (size_t i = 0; i < summary->held->len; i++)
        cases += ((KanFinding *)summary->held->pdata[i])->held;
    g_string_append_printf(summary->text, "Checking %s with seed %" PRIu64 "\n", summary->inquiry->name,
                           options->seed);
    if (options->verbose)
        append_held(summary);
    append_gaps(summary);
    append_given_up(summary);
    append_growth(summary);
    append_broken(summary);
    if (summary->inquiry->deeper_report != NULL) {
        g_string_append(summary->text, "\nThat category breaks laws by itself:\n");
        append_indented(summary->text, summary->inquiry->deeper_report);
    }
    g_string_append_printf(summary->text, "\n%s: %u law%s held in %zu case%s, %u broken, %u not tried.\n",
                           summary->broken->len == 0 ? "Passed" : "Failed", summary->held->len,
                           plural(summary->held->len), cases, plural(cases), summary->broken->len,
                           summary->untried->len);
    if (summary->broken->len == 0)
        return;
    g_string_append_printf(summary->text, "Repeat it with --seed %" PRIu64, options->seed);
    /* Asking for the few cases that suit a tower would ask for a quick check. */
    if (summary->inquiry->growth_work == 0 || options->cases >= KAN_THOROUGH_CASES)
        g_string_append_printf(summary->text, " --cases %zu", options->cases);
    g_string_append(summary->text, ".\n");
}

static KanList *strings_of(const GPtrArray *names) {
    KanList *list = kan_list();
    for (size_t i = 0; i < names->len; i++)
        list = kan_list_add(list, kan_string(names->pdata[i]));
    return list;
}

static KanValue *entry_for(const KanFinding *finding) {
    KanValue *name = kan_string(finding->name);
    if (finding->counterexample == NULL && finding->held > 0)
        return name;
    KanRecord *record = kan_record_set(kan_record(), "law", name);
    if (finding->counterexample == NULL)
        return kan_value(kan_record_set(record, "reason", kan_string(reason_of(finding))));
    record = kan_record_set(record, "counterexample", kan_string(finding->counterexample));
    return kan_value(kan_record_set(record, "suspects", strings_of(finding->suspects)));
}

static KanList *entries_for(const GPtrArray *findings) {
    KanList *list = kan_list();
    for (size_t i = 0; i < findings->len; i++)
        list = kan_list_add(list, entry_for(findings->pdata[i]));
    return list;
}

/* A derived WithGiven half takes no arguments at all where the category has no such objects. */
static bool can_be_called(KanCategory *cat, const KanOp *op) {
    return kan_is_added(cat, op) || kan_computes(cat, op->without_given != NULL ? op->without_given : op);
}

static void sort_findings(const Summary *summary) {
    const KanInquiry *inquiry = summary->inquiry;
    g_autoptr(GHashTable) tested = kan_feature_set_new();
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        KanFinding *finding = inquiry->findings->pdata[i];
        if (finding->counterexample != NULL || finding->held > 0)
            kan_feature_set_add_all(tested, finding->subjects);
        g_ptr_array_add(finding->counterexample != NULL ? summary->broken
                        : finding->held > 0             ? summary->held
                                                        : summary->untried,
                        finding);
    }
    g_autoptr(GPtrArray) unsorted = g_ptr_array_copy(summary->broken, NULL, NULL);
    g_ptr_array_sort_with_data(summary->broken, by_importance, unsorted);
    for (size_t id = 0; inquiry->options.only == NULL && inquiry->cell == NULL && id < kan_op_count(); id++)
        if (can_be_called(inquiry->cat, kan_op_at(id)) && !g_hash_table_contains(tested, kan_op_at(id)->name))
            g_ptr_array_add(summary->untested, (gpointer)kan_op_at(id)->name);
}

KanRecord *kan_summarize(const KanInquiry *inquiry) {
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GPtrArray) held = g_ptr_array_new();
    g_autoptr(GPtrArray) broken = g_ptr_array_new();
    g_autoptr(GPtrArray) untried = g_ptr_array_new();
    g_autoptr(GPtrArray) untested = g_ptr_array_new();
    const Summary summary = {inquiry, text, held, broken, untried, untested};
    sort_findings(&summary);
    write_text(&summary);
    KanRecord *record = kan_record_set(kan_record(), "passed", kan_bool(broken->len == 0));
    record = kan_record_set(record, "text", kan_string(text->str));
    record = kan_record_set(record, "held", entries_for(held));
    record = kan_record_set(record, "broken", entries_for(broken));
    record = kan_record_set(record, "untried", entries_for(untried));
    record = kan_record_set(record, "refused", strings_of(inquiry->refused));
    return kan_record_set(record, "untested", strings_of(untested));
}
