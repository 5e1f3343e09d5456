#include "cap/help/help.h"
#include "cap/help/example.h"
#include "cap/help/near.h"
#include "cap/report/words.h"
#include "core/memory/function.h"
#include "core/objects/operation.h"
#include "core/script/globals.h"

#include <kan/data.h>
#include <string.h>

static void write_indented(GString *out, const char *text) {
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines; *line != NULL; line++)
        g_string_append_printf(out, "  %s\n", *line);
}

static void write_example(GString *out, const KanManualExample *example) {
    if (example->code == NULL)
        return;
    if (example->goes_on)
        g_string_append_printf(out, "\nExample, after the earlier ones of %s\n", example->page);
    else
        g_string_append(out, "\nExample\n");
    write_indented(out, example->code);
    if (example->output != NULL) {
        g_string_append(out, "gives\n");
        write_indented(out, example->output);
    }
}

/* ---- What the table of operations knows ---- */

static void write_operation(GString *out, const KanOp *op) {
    kan_write_meaning(out, op);
    if (op->with_given != NULL && op->with_given != op)
        kan_append_wrapped(out, 4, "  With its objects given, it is %s.", op->with_given->name);
    kan_append_wrapped(out, 4, "  The category comes first, and may be left out where an argument has one.");
    KanManualExample example = kan_example_of(op);
    write_example(out, &example);
}

static void write_adder(GString *out, const KanOp *op) {
    GString *parameters = g_string_new("cat");
    for (size_t i = 0; i < op->signature.count; i++)
        g_string_append_printf(parameters, ", %s", op->signature.params[i].name);
    kan_append_wrapped(out, 8, "Add%s( cat, function( %s ) ... end[, weight] )", op->name,
                       kan_scoped_text(g_string_free(parameters, false)));
    g_string_append(out,
                    "  Gives a category that is not finalized this primitive, by default at weight 100:\n\n");
    kan_write_meaning(out, op);
}

static void write_property(GString *out, const KanCategoryProperty *property) {
    g_string_append_printf(out, "%s( cat )\n", property->name);
    kan_append_wrapped(out, 2, "  A property that a category states. %s",
                       kan_plain_text(property->description));
    g_autoptr(GPtrArray) implied = g_ptr_array_new();
    for (guint i = 0; i < property->implies->len; i++)
        g_ptr_array_add(implied, (char *)((const KanCategoryProperty *)property->implies->pdata[i])->name);
    if (implied->len > 0)
        kan_append_wrapped(out, 4, "  It implies %s.", kan_listed(implied));
    g_autoptr(GPtrArray) defining = g_ptr_array_new();
    for (guint i = 0; i < property->defining_operations->len; i++)
        g_ptr_array_add(defining, (char *)((const KanOp *)property->defining_operations->pdata[i])->name);
    if (defining->len > 0)
        kan_append_wrapped(out, 4, "  Its defining operations are %s.", kan_listed(defining));
    if (property->dual != NULL && property->dual != property)
        g_string_append_printf(out, "  Its dual is %s.\n", property->dual->name);
    const char *code = kan_scoped_printf("C := CreateCapCategory( \"Mine\" );;\nSet%s( C, true );\n%s( C );",
                                         property->name, property->name);
    write_example(out, &(KanManualExample){.code = code, .output = "true"});
}

/* ---- What the value itself knows ---- */

static const char *filters_text(KanList *filters) {
    GString *text = g_string_new(NULL);
    KAN_FOREACH (KanFilter, filter, filters)
        g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", kan_filter_name(filter));
    return kan_scoped_text(g_string_free(text, false));
}

static void write_declarations(GString *out, const char *name, const KanOperation *operation) {
    if (kan_list_length(operation->declarations) == 0)
        g_string_append_printf(out, "%s( ... )\n", name);
    KAN_FOREACH (KanList, filters, operation->declarations)
        kan_append_wrapped(out, 8, "%s( %s )", name, filters_text(filters));
}

static void write_arity(GString *out, const char *name, const KanCClosure *function) {
    g_string_append_printf(out, "%s(", name);
    for (size_t i = 1; i <= function->min_args; i++)
        g_string_append_printf(out, "%s x%zu", i > 1 ? "," : "", i);
    g_string_append(out, function->max_args == function->min_args ? " )\n"
                         : function->min_args > 0                 ? "[, ...] )\n"
                                                                  : " ... )\n");
}

static void write_signature(GString *out, const char *name, KanValue *value) {
    if (kan_is_operation(value))
        write_declarations(out, name, (const KanOperation *)value);
    else if (kan_is_a(value, &kan_c_closure_class))
        write_arity(out, name, (const KanCClosure *)value);
    else if (kan_is_a(value, &kan_filter_class))
        g_string_append_printf(out, "%s( x )\n", name);
    else if (value != NULL && kan_is_function(value))
        kan_append_wrapped(out, 8, "%s := %s", name, kan_plain_text(kan_string_text(kan_view_string(value))));
    else
        g_string_append_printf(out, "%s\n", name);
}

static void write_kind(GString *out, KanValue *value, bool is_described) {
    const KanFilter *filter = kan_is_a(value, &kan_filter_class) ? (const KanFilter *)value : NULL;
    if (kan_is_attribute(value))
        g_string_append_printf(out, "  It is %s: an object stores its value.\n",
                               kan_is_property(value) ? "a property" : "an attribute");
    else if (kan_is_operation(value))
        g_string_append(out, "  It is an operation, for which you can install methods.\n");
    else if (filter != NULL && filter->super != NULL && filter->super->count > 0)
        kan_append_wrapped(out, 4, "  It is a filter that implies %s.", kan_filter_name(filter->super));
    else if (filter != NULL || !is_described)
        kan_append_wrapped(out, 4, "  It is %s.",
                           filter != NULL ? "a filter" : kan_plain_text(kan_describe(value)));
}

/* ---- What the manual says ---- */

#define ROW_AT(entry, i) (&g_array_index((entry)->rows, KanManualRow, i))

/* Rows that show a call are the name's own; where there is none, any row with a meaning will do. */
static GPtrArray *rows_to_show(const KanManualEntry *entry, bool calls_only) {
    GPtrArray *rows = g_ptr_array_new();
    for (guint i = 0; entry != NULL && i < entry->rows->len; i++) {
        const KanManualRow *row = ROW_AT(entry, i);
        bool repeats =
            rows->len > 0 && ((const KanManualRow *)rows->pdata[rows->len - 1])->names == row->names;
        if (row->meaning != NULL && !repeats && (!calls_only || strchr(row->form, '(') != NULL))
            g_ptr_array_add(rows, (KanManualRow *)row);
    }
    if (rows->len > 0 || !calls_only)
        return rows;
    g_ptr_array_unref(rows);
    return rows_to_show(entry, false);
}

static void write_rows(GString *out, const char *name, KanValue *value, const GPtrArray *rows) {
    bool shows_call = rows->len > 0 && strchr(((const KanManualRow *)rows->pdata[0])->form, '(') != NULL;
    if (!shows_call)
        write_signature(out, name, value);
    for (guint i = 0; i < rows->len; i++) {
        const KanManualRow *row = rows->pdata[i];
        if (shows_call)
            kan_append_wrapped(out, 8, "%s", kan_plain_text(row->names));
        bool shared = !shows_call && !g_str_equal(row->names, name);
        kan_append_wrapped(out, 2, "  %s%s%s%s", shared ? kan_plain_text(row->names) : "", shared ? ": " : "",
                           kan_plain_text(row->meaning), g_str_has_suffix(row->meaning, ".") ? "" : ".");
    }
}

static void write_entry(GString *out, const char *name, KanValue *value, const KanManualEntry *entry,
                        const GPtrArray *rows) {
    write_rows(out, name, value, rows);
    if (value != NULL)
        write_kind(out, value, rows->len > 0);
    if (rows->len == 0)
        g_string_append(out, "  No page of the manual describes it.\n");
    for (guint i = 0; entry != NULL && i < entry->rows->len; i++) {
        const KanManualRow *row = ROW_AT(entry, i);
        if (row->in_c != NULL)
            kan_append_wrapped(out, 4, "  In C, for %s: %s.", kan_plain_text(row->names),
                               kan_plain_text(row->in_c));
    }
    if (entry != NULL)
        write_example(out, &entry->example);
    if (rows->len > 0)
        g_string_append_printf(out, "\nSee %s\n", ((const KanManualRow *)rows->pdata[0])->page);
}

/* ---- Names that follow from others ---- */

static void write_name(GString *out, const char *name, KanValue *value);

static bool write_accessor(GString *out, const char *name) {
    bool tests = g_str_has_prefix(name, "Has");
    const char *rest = tests || g_str_has_prefix(name, "Set") ? name + strlen("Has") : NULL;
    KanValue *attribute = rest != NULL ? kan_global_if_bound(rest) : NULL;
    if (!kan_is_attribute(attribute))
        return false;
    g_string_append_printf(
        out,
        tests ? "%s( x )\n  Whether x knows its value of this, which is not computed for that:\n\n"
              : "%s( x, value )\n  Makes x store its value of this:\n\n",
        name);
    write_name(out, rest, attribute);
    return true;
}

static bool write_synonym(GString *out, const char *name, KanValue *value) {
    const char *own = kan_is_operation(value)                 ? ((const KanOperation *)value)->name
                      : kan_is_a(value, &kan_filter_class)    ? ((const KanFilter *)value)->name
                      : kan_is_a(value, &kan_c_closure_class) ? ((const KanCClosure *)value)->name
                                                              : NULL;
    if (own == NULL || g_str_equal(own, name) || kan_global_if_bound(own) != value)
        return false;
    g_string_append_printf(out, "%s\n  Another name for this:\n\n", name);
    write_name(out, own, value);
    return true;
}

static void write_name(GString *out, const char *name, KanValue *value) {
    const KanOp *added = g_str_has_prefix(name, "Add") ? kan_find_op(name + strlen("Add")) : NULL;
    const KanManualEntry *entry = kan_manual_entry(name);
    g_autoptr(GPtrArray) rows = rows_to_show(entry, true);
    if (kan_find_op(name) != NULL)
        write_operation(out, kan_find_op(name));
    else if (kan_find_category_property(name) != NULL)
        write_property(out, kan_find_category_property(name));
    else if (added != NULL)
        write_adder(out, added);
    else if (rows->len > 0 || !(write_accessor(out, name) || write_synonym(out, name, value)))
        write_entry(out, name, value, entry, rows);
}

static const char *name_in(const char *question) {
    g_autoptr(GString) text = g_string_new(question + strspn(question, "? \t"));
    while (text->len > 0 && strchr("; \t\r\n()", text->str[text->len - 1]) != NULL)
        g_string_truncate(text, text->len - 1);
    g_string_replace(text, "\\", "", 0);
    return kan_scoped_printf("%s", text->str);
}

bool kan_write_help(GString *out, const char *question) {
    const char *name = name_in(question);
    if (*name == '\0') {
        g_string_append(
            out, "?NAME tells what a name means, as in ?KernelLift, or lists the names that are near it.\n");
        return true;
    }
    KanGlobal *global = kan_global_entry(name);
    KanTruth bound = kan_global_is_bound(global);
    if (bound == KAN_FAILED)
        return false;
    g_autoptr(GPtrArray) rows = rows_to_show(kan_manual_entry(name), true);
    /* Keywords have rows too, but so have the words in tables of options, which are no names. */
    bool is_keyword = rows->len > 0 && !g_str_equal(((const KanManualRow *)rows->pdata[0])->form, name);
    if (bound == KAN_FALSE && !is_keyword && kan_find_op(name) == NULL) {
        kan_note_unknown_name(name);
        return false;
    }
    write_name(out, name, global->value);
    return true;
}
