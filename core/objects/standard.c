/* The global names of the built-in filters and families, and the operations that the object system declares.
 */
#include "core/objects/builtin.h"
#include "core/objects/operation.h"

#include <kan/data.h>
#include <kan/script.h>

static KanOperation *finalise;

/* The object may have left the filter of the method since it got its finaliser. */
static KanValue *run_finalise(const KanCall *call) {
    return kan_try_methods(finalise, call->argc, call->argv);
}

void kan_watch_for_finalise(KanOperation *operation, const KanInstalledMethod *method) {
    if (operation == finalise && method->count == 1)
        kan_add_rule((KanRule){.kind = KAN_RULE_FINALISE,
                               .premise = method->filters[0],
                               .function = kan_function("Finalise", run_finalise, 1, 1, NULL)});
}

static bool define_filter(const char *name, KanFilter *filter) {
    return filter->kind == KAN_FILTER_PROPERTY ? kan_define(name, filter->attribute)
                                               : kan_define(name, filter);
}

static KanOperation *declare(const char *name, KanList *requirements) {
    KanOperation *operation = kan_new_operation(name, requirements);
    return kan_define(name, operation) ? operation : NULL;
}

#define FILTER_ENTRY(name) {#name, kan_filters.name},
#define FAMILY_ENTRY(name) {#name, kan_families.name},

bool kan_define_builtin_objects(void) {
    const struct {
        const char *name;
        KanFilter *filter;
    } filters[] = {KAN_BUILTIN_FILTERS(FILTER_ENTRY)};
    const struct {
        const char *name;
        KanFamily *family;
    } families[] = {KAN_BUILTIN_FAMILIES(FAMILY_ENTRY)};
    for (size_t i = 0; i < G_N_ELEMENTS(filters); i++)
        if (!define_filter(filters[i].name, filters[i].filter))
            return false;
    for (size_t i = 0; i < G_N_ELEMENTS(families); i++)
        if (!kan_define(families[i].name, families[i].family))
            return false;
    finalise = kan_ref(declare("Finalise", KAN_LIST(kan_filters.IsObject)));
    return finalise != NULL && declare("ExtRepOfObj", KAN_LIST(kan_filters.IsObject)) != NULL &&
           declare("ObjByExtRep", KAN_LIST(kan_filters.IsFamily, kan_filters.IsObject)) != NULL;
}

static KanValue *operation_string(const KanCall *call) {
    static const char *const filter_kinds[] = {[KAN_FILTER_PLAIN] = "Filter",
                                               [KAN_FILTER_CATEGORY] = "Category",
                                               [KAN_FILTER_REPRESENTATION] = "Representation",
                                               [KAN_FILTER_PROPERTY] = "Property",
                                               [KAN_FILTER_TESTER] = "Filter",
                                               [KAN_FILTER_AND] = "Filter"};
    static const char *const operation_kinds[] = {[KAN_OPERATION_PLAIN] = "Operation",
                                                  [KAN_OPERATION_ATTRIBUTE] = "Attribute",
                                                  [KAN_OPERATION_MUTABLE_ATTRIBUTE] = "Attribute",
                                                  [KAN_OPERATION_PROPERTY] = "Property"};
    if (kan_is_operation(call->argv[0])) {
        const KanOperation *operation = (const KanOperation *)call->argv[0];
        return kan_string_printf("<%s \"%s\">", operation_kinds[operation->kind], operation->name);
    }
    if (!kan_is_a(call->argv[0], &kan_filter_class))
        return KAN_TRY_NEXT_VALUE;
    const KanFilter *filter = (const KanFilter *)call->argv[0];
    return kan_string_printf("<%s \"%s\">", filter_kinds[filter->kind], kan_filter_name(filter));
}

static KanValue *family_string(const KanCall *call) {
    if (!kan_is_a(call->argv[0], &kan_family_class))
        return KAN_TRY_NEXT_VALUE;
    return kan_string_printf("<Family: \"%s\">", ((const KanFamily *)call->argv[0])->name);
}

static KanValue *type_string(const KanCall *call) {
    if (!kan_is_a(call->argv[0], &kan_type_class))
        return KAN_TRY_NEXT_VALUE;
    const KanType *type = (const KanType *)call->argv[0];
    const KanFilter *all = kan_filter_of_parts(type->filters.count, type->filters.members);
    return kan_string_printf("<Type: (%s, %s)>", type->family->name,
                             all->count == 0 ? "IsObject" : kan_filter_name(all));
}

bool kan_install_object_printing(void) {
    KanOperation *string = kan_operation_named("String");
    return kan_install_c_method(string, "for a filter or an operation", 1, &kan_filters.IsOperation,
                                operation_string) &&
           kan_install_c_method(string, "for a family", 1, &kan_filters.IsFamily, family_string) &&
           kan_install_c_method(string, "for a type", 1, &kan_filters.IsType, type_string);
}
