/* Installs methods for cells and categories behind a check that their arguments are real ones. */
#include "cap/names/names.h"
#include "core/memory/errors.h"
#include "core/objects/builtin.h"

#include <kan/data.h>
#include <kan/objects.h>

static const KanNativeClass method_class = {.name = "a method"};

/* What the value would have to be, or NULL if it is that. */
static const char *unmet(const KanFilter *filter, const KanValue *value) {
    const KanCellKinds *kinds = &kan_cell_kinds;
    const KanClass *cls = filter == kinds->is_morphism   ? &kan_morphism_class
                          : filter == kinds->is_object   ? &kan_object_class
                          : filter == kinds->is_category ? &kan_category_class
                          : filter == kinds->is_two_cell ? &kan_two_cell_class
                                                         : NULL;
    if (cls != NULL)
        return kan_is_a(value, cls) ? NULL : cls->name;
    if (filter == kinds->is_cell)
        return kan_is_cell(value) ? NULL : "a cell";
    return filter != kan_filters.IsSmallIntRep || kan_is_small(value) ? NULL : "a small integer";
}

static KanValue *call_checked(const KanCall *call) {
    const KanCellMethod *method = kan_native_data(call->data, &method_class);
    for (size_t i = 0; i < call->argc; i++) {
        const char *wanted = unmet(method->filters[i], call->argv[i]);
        if (wanted != NULL)
            return kan_error(KAN_ERROR_ARGUMENT,
                             "%s needs %s, but got %s; Objectify makes no cells or categories", method->name,
                             wanted, kan_describe(call->argv[i]));
    }
    return method->function(&(KanCall){call->argc, call->argv, kan_small(method->data)});
}

bool kan_install_cell_methods(const KanCellMethod *methods, size_t count) {
    for (const KanCellMethod *method = methods; method < methods + count; method++) {
        size_t argc = method->filters[1] != NULL ? 2 : 1;
        KanValue *data = kan_native(&method_class, NULL, sizeof *method);
        *(KanCellMethod *)kan_native_data(data, &method_class) = *method;
        KanMethod checked = {.info = "in a category",
                             .other = true,
                             .filters = kan_list_of(argc, (KanValue *const *)method->filters),
                             .function = kan_function(method->name, call_checked, argc, argc, data)};
        if (!kan_install_method(kan_own_operation(method->name), &checked))
            return false;
    }
    return true;
}
