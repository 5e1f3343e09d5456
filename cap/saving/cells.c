/* A cell is saved as its category and its datum, and a category by its name. Any other method of SaveObj
 * outranks these. */
#include "cap/category/category.h"
#include "cap/saving/saving.h"
#include "core/saving/saving.h"
#include "core/script/globals.h"

#include <kan/kan.h>

/* Both halves are asked for now, since a file that cannot be loaded is worse than none. */
static KanCategory *able_category(KanValue *cell, const char *datum, const char *constructor) {
    KanCategory *cat = kan_category_of(cell);
    if (cat != NULL && !(kan_can_compute(cat, datum) && kan_can_compute(cat, constructor)))
        return kan_error(KAN_ERROR_NOT_COMPUTABLE, "it is %s of %s, which needs %s and %s for that",
                         kan_describe(cell), kan_category_name(cat), datum, constructor);
    return cat;
}

static KanValue *save_object(const KanCall *call) {
    KanCategory *cat = able_category(call->argv[0], "ObjectDatum", "ObjectConstructor");
    return kan_saved_as("Object", KAN_LIST(cat, kan_object_datum(cat, kan_as_object(call->argv[0]))),
                        (KanValue *)NULL);
}

static KanValue *build_object(const KanCall *call) {
    return kan_value(kan_object_constructor(kan_as_category(call->argv[0]), call->argv[1]));
}

static KanValue *save_morphism(const KanCall *call) {
    KanCategory *cat = able_category(call->argv[0], "MorphismDatum", "MorphismConstructor");
    KanMorphism *morphism = kan_as_morphism(call->argv[0]);
    return kan_saved_as(
        "Morphism",
        KAN_LIST(cat, kan_source(morphism), kan_morphism_datum(cat, morphism), kan_range(morphism)),
        (KanValue *)NULL);
}

static KanValue *build_morphism(const KanCall *call) {
    KanValue *const *argv = call->argv;
    return kan_value(kan_morphism_constructor(kan_as_category(argv[0]), kan_as_object(argv[1]), argv[2],
                                              kan_as_object(argv[3])));
}

/* A search of the global variables for the categories of one name. */
typedef struct {
    const char *name;
    KanCategory *found;
    const char *variable;
    bool by_library; /* Kan or a plugin defined the variable */
    bool several;
} CellSearch;

static void consider(CellSearch *search, const KanGlobal *global, KanValue *value) {
    if (!kan_is_category(value) || !g_str_equal(kan_category_name((KanCategory *)value), search->name))
        return;
    search->several = search->several || (search->found != NULL && kan_value(search->found) != value);
    if (!search->by_library)
        *search = (CellSearch){search->name, (KanCategory *)value, global->name, global->library == value,
                               search->several};
}

static void look_at_variable(const char *variable, void *data) {
    const KanGlobal *global = kan_find_global_entry(variable);
    if (global == NULL)
        return;
    consider(data, global, global->library);
    consider(data, global, global->value);
}

/* One that a plugin defines is preferred to any of a script. */
static bool search_variables(CellSearch *search) {
    kan_each_global_name(look_at_variable, search);
    if (search->several && !search->by_library)
        kan_set_error(KAN_ERROR_ARGUMENT, "global variables hold several categories named %s", search->name);
    return !search->several || search->by_library;
}

static KanValue *save_category(const KanCall *call) {
    KanCategory *cat = kan_as_category(call->argv[0]);
    CellSearch search = {.name = kan_category_name(cat)};
    if (cat == NULL || !search_variables(&search))
        return NULL;
    if (search.found != cat)
        return kan_error(KAN_ERROR_NO_METHOD,
                         "the category %s has no method for SaveObj, and no global variable "
                         "by which loading could find it",
                         search.name);
    const KanPlugin *plugin = search.by_library ? kan_plugin_offering(search.variable) : NULL;
    KanList *arguments =
        KAN_LIST(kan_string(search.name), kan_string(plugin != NULL ? kan_plugin_name(plugin) : ""));
    return kan_saved_as("NamedCategory", arguments, (KanValue *)NULL);
}

static KanValue *build_category(const KanCall *call) {
    const char *plugin = kan_string_text(call->argv[1]);
    CellSearch search = {.name = kan_string_text(call->argv[0])};
    if (search.name == NULL || plugin == NULL || !search_variables(&search))
        return NULL;
    if (!search.by_library && *plugin != '\0') {
        search = (CellSearch){.name = search.name};
        if (!kan_load_plugin_named(plugin) || !search_variables(&search))
            return NULL;
    }
    if (search.found == NULL)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "no global variable holds a category named %s; make it before loading", search.name);
    return kan_hold(search.found);
}

static bool add_default(const char *name, KanFilter *filter, KanCFunction save, KanCFunction build,
                        size_t argc) {
    const KanMethod method = {.info = name,
                              .filters = KAN_LIST(filter),
                              .rank = KAN_DEFAULT_RANK,
                              .function = kan_function("SaveObj", save, 1, 1, (KanValue *)NULL)};
    return kan_add_constructor(name, kan_function(name, build, argc, argc, (KanValue *)NULL), NULL) &&
           kan_install_method(kan_operation_named("SaveObj"), &method);
}

bool kan_cell_saving_init(void) {
    kan_saving_hooks = (KanSavingHooks){kan_plugin_of_function, kan_load_plugin_named, kan_cached_links,
                                        kan_restore_cached_link, NULL};
    return add_default("Object", kan_cell_kinds.is_object, save_object, build_object, 2) &&
           add_default("Morphism", kan_cell_kinds.is_morphism, save_morphism, build_morphism, 4) &&
           add_default("NamedCategory", kan_cell_kinds.is_category, save_category, build_category, 2);
}
