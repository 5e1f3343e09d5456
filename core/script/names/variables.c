/* The script names that reach global variables by their names. */
#include "core/script/names/language.h"

#include "core/collections/list.h"
#include "core/text/text.h"

#include <kan/data.h>
#include <string.h>

KanGlobal *kan_global_named(KanValue *name) {
    const char *text = kan_string_text(name);
    return text == NULL ? NULL : kan_script_entry(text);
}

static KanValue *bind_global(KanValue *name, KanValue *value) {
    KanGlobal *global = kan_global_named(name);
    if (global == NULL)
        return NULL;
    if (global->is_own) {
        kan_name_function(value, global);
        return kan_done(kan_define(global->name, value));
    }
    if (kan_global_is_taken(global) && !global->read_only)
        return kan_error(KAN_ERROR_ARGUMENT, "the variable %s has a value already; unbind it first",
                         global->name);
    if (!kan_global_assign(global, value))
        return NULL;
    global->read_only = true;
    kan_name_function(value, global);
    return KAN_NOTHING_VALUE;
}

static KanValue *unbind_global(KanValue *name) {
    KanGlobal *global = kan_global_named(name);
    return kan_done(global != NULL && kan_global_assign(global, NULL));
}

static KanValue *number_of_name(KanValue *name) {
    const char *text = kan_string_text(kan_is_int(name) ? kan_to_string(name) : name);
    return text != NULL ? kan_small(g_quark_from_string(text)) : NULL;
}

static KanValue *name_of_number(KanValue *number) {
    bool fits = kan_is_small(number) && (uint64_t)kan_small_of(number) <= G_MAXUINT32;
    const char *name = fits ? g_quark_to_string((GQuark)kan_small_of(number)) : NULL;
    return name != NULL ? kan_string(name)
                        : kan_error(KAN_ERROR_ARGUMENT, "expected the number of a component's name");
}

static KanValue *value_global(KanValue *name) {
    KanGlobal *global = kan_global_named(name);
    return global == NULL ? NULL : kan_global_value(global);
}

static KanValue *is_bound_global(KanValue *name) {
    KanGlobal *global = kan_global_named(name);
    return global == NULL ? NULL : kan_from_truth(kan_global_is_bound(global));
}

/* The entry, after loading the plugin that offers the name. */
static KanGlobal *loaded_global(KanValue *name) {
    KanGlobal *global = kan_global_named(name);
    return global == NULL || kan_global_is_bound(global) == KAN_FAILED ? NULL : global;
}

static KanValue *is_read_only(KanValue *name) {
    const KanGlobal *global = loaded_global(name);
    return global == NULL ? NULL : kan_bool(global->read_only);
}

static KanValue *set_read_only(KanValue *name, bool read_only) {
    KanGlobal *global = loaded_global(name);
    if (global != NULL)
        global->read_only = read_only;
    return kan_done(global != NULL);
}

static KanValue *make_read_only(KanValue *name) {
    return set_read_only(name, true);
}

static KanValue *make_read_write(KanValue *name) {
    return set_read_only(name, false);
}

static void collect_name(const char *name, void *names) {
    g_ptr_array_add(names, (gpointer)name);
}

static KanValue *global_names(const KanCall *call G_GNUC_UNUSED) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    kan_each_global_name(collect_name, names);
    kan_sort_texts(names);
    KanList *list = kan_list();
    for (guint i = 0; i < names->len; i++)
        if (i == 0 || strcmp(names->pdata[i - 1], names->pdata[i]) != 0)
            list = kan_list_add(list, kan_string(names->pdata[i]));
    return kan_value(list);
}

static const KanBuiltin functions[] = {
    {"BindGlobal", .binary = bind_global},
    {"UnbindGlobal", .unary = unbind_global},
    {"ValueGlobal", .unary = value_global},
    {"IsBoundGlobal", .unary = is_bound_global},
    {"IsReadOnlyGlobal", .unary = is_read_only},
    {"MakeReadOnlyGlobal", .unary = make_read_only},
    {"MakeReadWriteGlobal", .unary = make_read_write},
    {"MakeReadOnlyGVar", .unary = make_read_only},
    {"MakeReadWriteGVar", .unary = make_read_write},
    {"NamesGVars", .call = global_names},
};

bool kan_define_variable_names(void) {
    static const KanBuiltin offers[] = {{"RNamObj", .unary = number_of_name},
                                        {"NameRNam", .unary = name_of_number}};
    return kan_offer_functions(offers, G_N_ELEMENTS(offers)) &&
           kan_define_functions(functions, G_N_ELEMENTS(functions));
}
