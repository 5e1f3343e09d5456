/* Tables of names, and the operations that several plugins share. */
#include "cap/plugin/plugins.h"
#include "core/objects/operation.h"
#include "core/script/globals.h"
#include "core/script/names/language.h"

#include <kan/category.h>
#include <kan/data.h>
#include <kan/names.h>
#include <kan/objects.h>

static bool is_owned_by_a_loading_plugin(const char *name) {
    const GPtrArray *plugins = kan_all_plugins();
    for (guint i = 0; i < plugins->len; i++) {
        const KanPlugin *plugin = plugins->pdata[i];
        if (plugin->state == KAN_PLUGIN_LOADING && kan_plugin_owns(plugin, name))
            return true;
    }
    return false;
}

/* The owner of a name decides what kind of operation it is, so it goes first. A plugin that only shares the
 * name is left alone: it may need the one that is loading. */
static bool load_owner(const char *name) {
    if (kan_global_entry(name)->library != NULL || is_owned_by_a_loading_plugin(name))
        return true;
    KanPlugin *owner = kan_plugin_offering(name);
    return owner == NULL || !kan_plugin_owns(owner, name) || kan_plugin_load(owner);
}

static KanOperation *share(const char *name, KanNameKind kind, KanFilter *domain) {
    if (KAN_MISSING(name) || !load_owner(name))
        return NULL;
    const KanGlobal *global = kan_global_entry(name);
    KanValue *known = global->library != NULL ? global->library
                      : kan_is_operation(global->value) && global->read_only && !kan_acts_as_shipped()
                          ? global->value
                          : NULL;
    if (known == NULL) {
        KanOperation *made = kind == KAN_NAME_ATTRIBUTE  ? kan_new_attribute(name, domain)
                             : kind == KAN_NAME_PROPERTY ? kan_new_property(name, domain)
                                                         : kan_new_operation(name, NULL);
        return kan_define(name, made) ? made : NULL;
    }
    if (g_str_equal(name, "CallFuncList"))
        return kan_operation_behind(known);
    const char *unmet = !kan_is_operation(known)                                 ? "an operation"
                        : kind == KAN_NAME_PROPERTY && !kan_is_property(known)   ? "a property"
                        : kind == KAN_NAME_ATTRIBUTE && !kan_is_attribute(known) ? "an attribute"
                                                                                 : NULL;
    if (unmet != NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "%s is defined already, and not as %s", name, unmet);
    KanOperation *operation = (KanOperation *)known;
    bool widens = domain != NULL && operation->declarations != NULL;
    return !widens || kan_declare_requirements(operation, KAN_LIST(domain)) ? operation : NULL;
}

KanOperation *kan_shared_operation(const char *name) {
    return share(name, KAN_NAME_METHOD, NULL);
}

static KanFilter *conjunction(const char *names) {
    g_auto(GStrv) parts = g_strsplit(names, " and ", -1);
    KanFilter *filter = kan_filter_named(parts[0] != NULL ? g_strstrip(parts[0]) : "");
    for (size_t i = 1; filter != NULL && parts[i] != NULL; i++)
        filter = kan_filter_and(filter, kan_filter_named(g_strstrip(parts[i])));
    return filter;
}

static KanList *filters_of(const KanName *row) {
    g_auto(GStrv) arguments = g_strsplit(row->filters != NULL ? row->filters : "", ",", -1);
    KanList *filters = kan_list();
    for (size_t i = 0; filters != NULL && arguments[i] != NULL; i++)
        filters = kan_list_add(filters, conjunction(arguments[i]));
    return filters;
}

static KanValue *datum(const KanCall *call) {
    return kan_datum(call->argv[0]);
}

static bool install(KanOperation *operation, const KanName *row, KanList *filters) {
    KanCFunction function = row->kind == KAN_NAME_DATUM ? datum : row->function;
    if (operation == NULL || function == NULL)
        return operation != NULL;
    size_t argc = kan_list_length(filters);
    KanMethod method = {.info = row->info,
                        .filters = filters,
                        .rank = row->rank,
                        .other = true,
                        .function = kan_function(row->name, function, argc, argc, (KanValue *)NULL)};
    if (row->family_predicate != NULL &&
        (method.family_predicate = kan_global(row->family_predicate)) == NULL)
        return false;
    return kan_install_method(operation, &method);
}

static bool define_row(const KanName *row) {
    if (row->kind == KAN_NAME_SYNONYM)
        return kan_define(row->name, kan_global(row->filters));
    KanList *filters = filters_of(row);
    if (filters == NULL)
        return false;
    if (row->kind == KAN_NAME_METHOD)
        return install(kan_shared_operation(row->name), row, filters);
    if (kan_list_length(filters) != 1) {
        kan_set_error(KAN_ERROR_ARGUMENT, "it needs one filter, but has %zu", kan_list_length(filters));
        return false;
    }
    KanFilter *filter = kan_as_filter(kan_list_get(filters, 1));
    if (row->kind == KAN_NAME_FILTER)
        return kan_define(row->name, kan_new_category_filter(row->name, filter));
    return install(share(row->name, row->kind, row->kind == KAN_NAME_DATUM ? NULL : filter), row, filters);
}

bool kan_define_names(const KanName *table, size_t count) {
    if (count > 0 && KAN_MISSING(table))
        return false;
    for (const KanName *row = table; row < table + count; row++) {
        if (KAN_MISSING(row->name))
            return false;
        if (!define_row(row)) {
            kan_append_error("\n  in the definition of %s", row->name);
            return false;
        }
    }
    return true;
}
