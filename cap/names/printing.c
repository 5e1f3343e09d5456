/* How categories and cells print where their author says nothing else. */
#include "core/printing/printing.h"
#include "cap/names/names.h"
#include "core/collections/list.h"
#include "core/memory/native.h"
#include "core/objects/attribute.h"

#include <kan/data.h>
#include <string.h>

enum { LONGEST_IN_VIEW = 60, DEEPEST = 8 };

/* The cells whose data are being written, outermost first. */
static struct {
    const KanValue *cells[DEEPEST];
    size_t depth;
    bool within_view;
    const KanValue *last_plain; /* the cell that last got the String of this file */
} writing;

static KanValue *category_string(const KanCall *call) {
    return kan_string(((const KanCategory *)call->argv[0])->name);
}

typedef enum { IN_VIEW, IN_STRING, IN_DISPLAY } Detail;

static const char *text_of(KanValue *value, Detail detail) {
    return kan_string_text(detail == IN_VIEW ? kan_view_string(value) : kan_to_string(value));
}

static const char *with_field(const char *text, const char *name, KanValue *value, Detail detail) {
    const char *shown = text == NULL ? NULL : text_of(value, detail);
    return shown == NULL ? NULL
                         : kan_scoped_printf("%s%s%s = %s", text, *text != '\0' ? ", " : "", name, shown);
}

/* A script's cells keep their data in attributes or components. Other cells among the attributes are mostly
 * results that were stored later, so they count only where there is nothing else. */
static const char *fields_text(KanValue *cell, Detail detail, bool with_cells) {
    const char *text = "";
    g_autoptr(GHashTable) keys = g_hash_table_new(g_str_hash, g_str_equal);
    KAN_FOREACH (KanOperation, attribute, kan_known_operations(cell)) {
        KanValue *value = kan_is_property(attribute) ? NULL : kan_stored_attribute(cell, attribute);
        if (value == NULL)
            continue;
        g_hash_table_add(keys, (char *)attribute->key);
        if (with_cells || !kan_is_cell(value))
            text = with_field(text, attribute->name, value, detail);
    }
    if (!with_cells || kan_cell(cell)->components == NULL)
        return text;
    KAN_FOREACH (KanValue, component, kan_sorted(kan_component_names(cell))) {
        const char *name = kan_string_text(component);
        if (!g_hash_table_contains(keys, name))
            text = with_field(text, name, kan_component(cell, name), detail);
    }
    return text;
}

/* Data may mention cells, even this one. Those show their heading alone in a view, or if they are open. */
static const char *data_text(KanValue *cell, Detail detail) {
    for (size_t i = 0; i < writing.depth; i++)
        if (detail == IN_VIEW || writing.depth == DEEPEST || writing.cells[i] == cell)
            return "";
    writing.cells[writing.depth++] = cell;
    KanValue *datum = kan_cell(cell)->datum;
    const char *text = datum != KAN_NOTHING_VALUE ? text_of(datum, detail) : fields_text(cell, detail, false);
    if (datum == KAN_NOTHING_VALUE && text != NULL &&
        (detail == IN_DISPLAY || (*text == '\0' && writing.depth > 1)))
        text = fields_text(cell, detail, true);
    writing.depth--;
    return text;
}

static const char *heading(const KanValue *cell) {
    const KanCategory *cat = ((const KanCell *)cell)->category;
    return kan_scoped_printf("A%s in %s", cell->cls->name + 1, cat != NULL ? cat->name : "no category");
}

static KanValue *bracketed(KanValue *cell, const char *data) {
    return data == NULL ? NULL
                        : kan_string_printf("<%s%s%s>", heading(cell), *data != '\0' ? ": " : "", data);
}

/* Data that fit a line read as in a view. Longer ones are written out, except in a view. */
static KanValue *cell_string(const KanCall *call) {
    KanValue *cell = call->argv[0];
    bool outer = writing.within_view;
    writing.within_view = true;
    const char *data = writing.depth == 0 || outer ? data_text(cell, IN_VIEW) : "";
    writing.within_view = outer;
    if (data != NULL && (strlen(data) > LONGEST_IN_VIEW || writing.depth > 0))
        data = outer ? "" : data_text(cell, IN_STRING);
    writing.last_plain = cell;
    return bracketed(cell, data);
}

static KanValue *cell_view(const KanCall *call) {
    KanValue *name = kan_stored_attribute(call->argv[0], kan_operation_named("Name"));
    if (kan_is_string(name))
        return kan_hold(name);
    bool outer = writing.within_view;
    writing.within_view = true;
    KanValue *text = kan_format_value(call->argv[0], KAN_STYLE_PRINT);
    writing.within_view = outer;
    return text;
}

/* A native datum means nothing without its plugin, so the String that the plugin gave the cell is better. */
static const char *displayed_data(KanValue *cell) {
    KanValue *datum = kan_cell(cell)->datum;
    if (kan_native_class_of(datum) != NULL) {
        writing.last_plain = NULL;
        const char *own = kan_string_text(kan_to_string(cell));
        if (writing.last_plain != cell)
            return own;
    }
    return data_text(cell, IN_DISPLAY);
}

static KanValue *cell_display(const KanCall *call) {
    const KanCell *cell = kan_cell(call->argv[0]);
    const char *data = displayed_data(call->argv[0]);
    const char *source = cell->source == NULL ? "" : kan_string_text(kan_view_string(&cell->source->header));
    const char *range = cell->range == NULL ? "" : kan_string_text(kan_view_string(&cell->range->header));
    if (data == NULL || source == NULL || range == NULL)
        return NULL;
    const char *ends = cell->source == NULL ? "" : kan_scoped_printf(" from %s to %s", source, range);
    return kan_string_printf("%s%s%s%s\n", heading(&cell->header), ends, *data != '\0' ? ":\n" : "", data);
}

bool kan_install_cell_printing(void) {
    const KanCellMethod methods[] = {
        {"Name", {kan_cell_kinds.is_category}, category_string, 0},
        {"String", {kan_cell_kinds.is_category}, category_string, 0},
        {"String", {kan_cell_kinds.is_cell}, cell_string, 0},
        {"ViewString", {kan_cell_kinds.is_cell}, cell_view, 0},
        {"DisplayString", {kan_cell_kinds.is_cell}, cell_display, 0},
    };
    return kan_install_cell_methods(methods, G_N_ELEMENTS(methods));
}
