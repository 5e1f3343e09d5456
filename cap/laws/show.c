/* Counterexamples as text. Cells are shown by their data, so that one can be typed in again. */
#include "cap/laws/show.h"
#include "cap/table/op_ids.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"
#include "core/objects/attribute.h"

#include <string.h>

#define MAX_VALUE_LENGTH 600
#define MAX_DEPTH 12

static void append_value(GString *text, KanValue *value, size_t depth);

/* One line, whatever the value's own methods print. */
static void append_printed(GString *text, KanValue *string) {
    const char *printed = kan_string_text(string);
    g_auto(GStrv) words = g_strsplit_set(printed != NULL ? printed : "?", " \n\t", -1);
    const char *separator = "";
    for (char **word = words; *word != NULL; word++)
        if (**word != '\0') {
            g_string_append_printf(text, "%s%s", separator, *word);
            separator = " ";
        }
}

/* A script's cells keep their data in attributes or components. */
static KanValue *stored_data(KanValue *cell) {
    KanList *data = kan_list();
    KAN_FOREACH (KanOperation, attribute, kan_known_operations(cell))
        if (!kan_is_property(attribute) && kan_stored_attribute(cell, attribute) != NULL)
            kan_list_add(data, kan_stored_attribute(cell, attribute));
    if (kan_list_length(data) == 0)
        return kan_value(kan_cell(cell)->components);
    return kan_list_length(data) == 1 ? kan_list_get(data, 1) : kan_value(data);
}

static KanValue *datum_of(KanValue *cell) {
    const KanOp *op = kan_op_at(kan_is_object(cell) ? KAN_OP_OBJECT_DATUM : KAN_OP_MORPHISM_DATUM);
    KanCategory *cat = kan_category_of(cell);
    KanValue *datum =
        cat != NULL && !kan_is_two_cell(cell) && kan_computes(cat, op) ? kan_apply(cat, op, 1, &cell) : NULL;
    if (datum == NULL)
        datum = kan_datum(cell);
    return datum == NULL || datum == kan_nothing() ? stored_data(cell) : datum;
}

static void append_cell(GString *text, KanValue *value, size_t depth) {
    const KanCell *cell = kan_cell(value);
    KanValue *datum = datum_of(value);
    if (cell->source == NULL && datum == NULL)
        append_printed(text, kan_display_string(value));
    if (cell->source != NULL && depth > 0)
        g_string_append(text, "( ");
    if (datum != NULL)
        append_value(text, datum, depth + 1);
    if (cell->source == NULL)
        return;
    g_string_append(text, datum != NULL ? " : " : "");
    append_value(text, &cell->source->header, depth + 1);
    g_string_append(text, " -> ");
    append_value(text, &cell->range->header, depth + 1);
    g_string_append(text, depth > 0 ? " )" : "");
}

static void append_value(GString *text, KanValue *value, size_t depth) {
    if (depth > MAX_DEPTH || text->len > MAX_VALUE_LENGTH)
        return;
    if (kan_is_cell(value)) {
        append_cell(text, value, depth);
    } else if (kan_is_plain_list(value)) {
        const KanList *list = (const KanList *)value;
        g_string_append_c(text, '[');
        for (size_t i = 0; i < list->length && text->len <= MAX_VALUE_LENGTH; i++) {
            g_string_append(text, i > 0 ? ", " : " ");
            if (list->items[i] != NULL)
                append_value(text, list->items[i], depth + 1);
        }
        g_string_append(text, " ]");
    } else {
        append_printed(text, kan_to_string(value));
    }
}

static void append_line(GString *text, const char *label, KanValue *value) {
    if (value == NULL)
        return;
    g_autoptr(GString) shown = g_string_new(NULL);
    append_value(shown, value, 0);
    bool cut = shown->len > MAX_VALUE_LENGTH;
    g_autofree char *valid = g_utf8_make_valid(shown->str, MIN(shown->len, MAX_VALUE_LENGTH));
    g_string_append_printf(text, "%s = %s%s\n", label, valid, cut ? " ..." : "");
}

static char *finish(GString *text, GError *error) {
    if (error != NULL)
        g_string_append_printf(text, "error: %s\n", error->message);
    g_clear_error(&error);
    kan_clear_error();
    return g_string_free(text, false);
}

char *kan_show_trial(const KanTrial *trial) {
    GError *error = kan_take_error();
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < trial->law->inputs.count; i++) {
        const char *name = trial->law->inputs.params[i].name;
        append_line(text, name, kan_binding(&trial->bindings, name));
    }
    if (error == NULL)
        g_string_append_printf(text, "false: %s\n",
                               trial->claim != NULL ? trial->claim
                                                    : kan_formula_text(trial->last_step->formula));
    if (error == NULL && trial->unequal[0] != NULL) {
        append_line(text, "  left ", trial->unequal[0]);
        append_line(text, "  right", trial->unequal[1]);
    }
    return finish(text, error);
}

char *kan_show_line(const char *label, KanValue *value) {
    GError *error = kan_take_error();
    GString *text = g_string_new(NULL);
    append_line(text, label, value);
    kan_restore_error(error);
    return g_string_free(text, false);
}

char *kan_show_arguments(const KanWitness *call) {
    GError *error = kan_take_error();
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < call->op->signature.count; i++)
        append_line(text, call->op->signature.params[i].name, call->args[i]);
    kan_restore_error(error);
    return g_string_free(text, false);
}

char *kan_show_call(const KanWitness *call, const char *other_label, KanValue *other) {
    GError *error = kan_take_error();
    g_autofree char *arguments = kan_show_arguments(call);
    GString *text = g_string_new(arguments);
    append_line(text, "result", call->result);
    append_line(text, other_label, other);
    return finish(text, error);
}
