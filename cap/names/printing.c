/* How categories and cells print where their author says nothing else. */
#include "cap/names/names.h"
#include "core/collections/list.h"
#include "core/objects/attribute.h"

#include <kan/data.h>
#include <string.h>

enum { LONGEST_IN_VIEW = 60 };

static KanValue *category_string(const KanCall *call) {
    return kan_string(((const KanCategory *)call->argv[0])->name);
}

/* The datum of a cell; a script's cells keep their data in attributes instead. "" if there is neither. */
static const char *data_text(KanValue *cell, KanValue *(*show)(KanAny)) {
    if (kan_cell(cell)->datum != KAN_NOTHING_VALUE)
        return kan_string_text(show(kan_cell(cell)->datum));
    const char *text = "";
    KAN_FOREACH (KanOperation, attribute, kan_known_operations(cell)) {
        KanValue *value = kan_is_property(attribute) ? NULL : kan_stored_attribute(cell, attribute);
        if (value == NULL || kan_is_cell(value))
            continue;
        const char *shown = kan_string_text(show(value));
        if (shown == NULL)
            return NULL;
        text = kan_scoped_printf("%s%s%s = %s", text, *text != '\0' ? ", " : "", attribute->name, shown);
    }
    return text;
}

static const char *heading(const KanValue *cell) {
    const KanCategory *cat = ((const KanCell *)cell)->category;
    return kan_scoped_printf("A%s in %s", cell->cls->name + 1, cat != NULL ? cat->name : "no category");
}

/* Data may mention cells, even this one. Those show their heading alone. */
static KanValue *cell_string(const KanCall *call) {
    static bool within_data;
    KanValue *cell = call->argv[0];
    const char *data = "";
    if (!within_data) {
        within_data = true;
        data = data_text(cell, kan_view_string);
        within_data = false;
    }
    if (data == NULL)
        return NULL;
    bool shown = *data != '\0' && strlen(data) <= LONGEST_IN_VIEW;
    return kan_string_printf("<%s%s%s>", heading(cell), shown ? ": " : "", shown ? data : "");
}

static KanValue *cell_display(const KanCall *call) {
    const KanCell *cell = kan_cell(call->argv[0]);
    const char *data = data_text(call->argv[0], kan_to_string);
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
        {"DisplayString", {kan_cell_kinds.is_cell}, cell_display, 0},
    };
    return kan_install_cell_methods(methods, G_N_ELEMENTS(methods));
}
