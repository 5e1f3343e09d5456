/* The reports in scripts. */
#include "cap/plugin/plugins.h"
#include "cap/report/report.h"
#include "cap/report/survey.h"
#include "core/text/text.h"

#include <kan/data.h>
#include <kan/script.h>
#include <string.h>

static KanCategory *category_or_that_of(KanValue *value) {
    kan_load_all_theories();
    return kan_is_cell(value) ? kan_category_of(value) : kan_as_category(value);
}

static KanValue *names_of(KanCategory *cat, bool primitives_only) {
    if (cat == NULL)
        return NULL;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (size_t id = 0; id < kan_op_count(); id++) {
        const KanOp *op = kan_op_at(id);
        const KanSlot *slot = kan_slot(cat, op);
        if (primitives_only ? slot->route == KAN_ROUTE_PRIMITIVE : slot->route != KAN_ROUTE_NONE)
            g_ptr_array_add(names, (char *)op->name);
    }
    kan_sort_texts(names);
    KanList *list = kan_list();
    for (guint i = 0; i < names->len; i++)
        list = kan_list_add(list, kan_string(names->pdata[i]));
    return kan_value(list);
}

static KanValue *installed(KanValue *cat) {
    return names_of(category_or_that_of(cat), false);
}

static KanValue *primitively_installed(KanValue *cat) {
    return names_of(category_or_that_of(cat), true);
}

static KanValue *print(const GString *text) {
    return kan_stream_write(kan_output(), text->str, text->len) ? kan_nothing() : NULL;
}

static KanValue *info(KanValue *value) {
    KanCategory *cat = category_or_that_of(value);
    if (cat == NULL)
        return NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    kan_write_summary(text, cat);
    return print(text);
}

static KanValue *derivations_of_method(KanValue *value, KanValue *operation) {
    KanCategory *cat = category_or_that_of(value);
    if (cat == NULL)
        return NULL;
    KanValue *name =
        kan_is_function(operation) ? kan_call(kan_global("NameFunction"), KAN_ARGS(operation)) : operation;
    const KanOp *op = kan_op(kan_string_text(name));
    g_autoptr(GString) text = g_string_new(NULL);
    return op != NULL && kan_write_story(text, cat, op) ? print(text) : NULL;
}

bool kan_report_init(void) {
    static const KanBuiltin names[] = {
        {"ListInstalledOperationsOfCategory", .unary = installed},
        {"ListPrimitivelyInstalledOperationsOfCategory", .unary = primitively_installed},
        {"InfoOfInstalledOperationsOfCategory", .unary = info},
        {"DerivationsOfMethodByCategory", .binary = derivations_of_method},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
