/* Which methods apply to given arguments. */
#include "core/collections/list.h"
#include "core/memory/errors.h"
#include "core/objects/attribute.h"
#include "core/objects/builtin.h"

#include <kan/data.h>

/* Reads the entries of a list at most once in a selection. */
static const KanType *full_type(KanSelection *selection, size_t index) {
    KanValue *argument = selection->argv[index];
    if (!kan_has_entries(argument))
        return kan_outer_type(argument);
    if (selection->full_types == NULL)
        selection->full_types = kan_list();
    KanType *type = (KanType *)kan_list_peek(selection->full_types, index + 1);
    if (type == NULL) {
        type = kan_type_from_entries((const KanList *)argument);
        kan_list_put(selection->full_types, index + 1, &type->header);
    }
    return type;
}

static KanTruth families_fit(const KanInstalledMethod *method, KanSelection *selection) {
    KanList *families = kan_list_with_capacity(method->count);
    for (size_t i = 0; i < method->count; i++)
        kan_list_push(families, full_type(selection, i)->family);
    KanTruth fit = kan_to_truth(kan_call(method->family_predicate, families->length, families->items));
    if (fit == KAN_FAILED)
        kan_append_error("\n  in a family predicate");
    return fit;
}

KanTruth kan_method_applies(const KanInstalledMethod *method, KanSelection *selection) {
    if (!kan_method_takes(method, selection->argc))
        return KAN_FALSE;
    bool open = false;
    for (size_t i = 0; i < method->count; i++) {
        const KanFilter *filter = method->filters[i];
        if (filter->count == 0)
            continue;
        const KanType *outer = kan_outer_type(selection->argv[i]);
        if (kan_type_has(outer, filter))
            continue;
        if (!kan_has_entries(selection->argv[i]) || !kan_entries_may_decide(outer, filter))
            return KAN_FALSE;
        open = true;
    }
    for (size_t i = 0; open && i < method->count; i++)
        if (!kan_type_has(kan_outer_type(selection->argv[i]), method->filters[i]) &&
            !kan_type_has(full_type(selection, i), method->filters[i]))
            return KAN_FALSE;
    return method->family_predicate == NULL ? KAN_TRUE : families_fit(method, selection);
}

KanList *kan_applicable_methods(KanOperation *operation, size_t argc, KanValue *const *argv) {
    if (KAN_MISSING(operation))
        return NULL;
    for (size_t i = 0; i < argc; i++)
        if (KAN_MISSING(argv[i]))
            return NULL;
    kan_operation_refresh(operation);
    KanSelection selection = {argc, argv, NULL};
    KanList *functions = kan_list();
    /* The getter stands for the method that reads the stored value. */
    if (argc == 1 && kan_is_attribute(operation) && kan_stored_attribute(argv[0], operation) != NULL)
        kan_list_add(functions, operation);
    for (size_t i = 0; functions != NULL && i < operation->method_count; i++) {
        const KanInstalledMethod *method = operation->methods[i];
        KanTruth applies = kan_method_applies(method, &selection);
        if (applies != KAN_FALSE)
            functions = applies == KAN_TRUE ? kan_list_add(functions, method->function) : NULL;
    }
    return functions;
}
