/* The constructors that saved files may call, and the operation SaveObj. */
#include "core/journal/journal.h"
#include "core/memory/intern.h"
#include "core/memory/sized.h"
#include "core/saving/saving.h"

#include <kan/script.h>

KanSavingHooks kan_saving_hooks;
static struct {
    GHashTable *constructors;
    KanOperation *save_obj;
} state;

static void free_constructor(void *data) {
    KanConstructor *constructor = data;
    kan_unref(constructor->function);
    kan_unref(constructor->finish);
    g_free(constructor->name);
    g_free(constructor);
}

static void forget_constructor(void *data) {
    g_hash_table_remove(state.constructors, ((const KanConstructor *)data)->name);
}

const KanConstructor *kan_constructor_named(const char *name) {
    return g_hash_table_lookup(state.constructors, name);
}

bool kan_add_constructor(const char *name, KanValue *function, KanValue *finish) {
    if (KAN_MISSING(name))
        return false;
    if (!kan_is_function(function) || (finish != NULL && !kan_is_function(finish))) {
        kan_expected("a function", kan_is_function(function) ? finish : function);
        return false;
    }
    if (kan_constructor_named(name) != NULL) {
        kan_set_error(KAN_ERROR_ARGUMENT, "there is a constructor named %s already", name);
        return false;
    }
    KanConstructor *constructor = g_new(KanConstructor, 1);
    *constructor = (KanConstructor){g_strdup(name), kan_ref(function), kan_ref(finish)};
    g_hash_table_insert(state.constructors, constructor->name, constructor);
    kan_journal_note(forget_constructor, constructor);
    return true;
}

KanValue *kan_saved_as(const char *constructor, KanList *arguments, KanAny later) {
    KanRecord *recipe = kan_record_set(kan_record(), "arguments", arguments);
    recipe = kan_record_set(recipe, "constructor", kan_string(constructor));
    return kan_value(later.value != NULL ? kan_record_set(recipe, "later", later) : recipe);
}

static bool read_recipe(KanRecord *record, KanRecipe *recipe) {
    const char *name = kan_string_text(kan_record_get(record, "constructor"));
    recipe->arguments = name != NULL ? kan_list_snapshot(kan_record_get(record, "arguments")) : NULL;
    if (recipe->arguments == NULL || kan_list_of(recipe->arguments->length, recipe->arguments->items) == NULL)
        return false;
    recipe->constructor = kan_constructor_named(name);
    recipe->later = kan_record_has(record, "later") ? kan_record_get(record, "later") : NULL;
    if (recipe->constructor == NULL)
        kan_set_error(KAN_ERROR_RESULT, "no constructor named %s is registered", name);
    else if (recipe->later != NULL && recipe->constructor->finish == NULL)
        kan_set_error(KAN_ERROR_RESULT, "the constructor %s has no function to finish with", name);
    else
        return true;
    return false;
}

bool kan_recipe_of(KanValue *object, KanRecipe *recipe) {
    if (kan_saving_hooks.stand_in != NULL && kan_saving_hooks.stand_in(object, recipe))
        return true;
    KanValue *answer = kan_try_methods(state.save_obj, 1, &object);
    if (answer == KAN_TRY_NEXT_VALUE)
        kan_set_error(KAN_ERROR_NO_METHOD, "it is %s, for which SaveObj has no method", kan_describe(object));
    if (answer == NULL || answer == KAN_TRY_NEXT_VALUE)
        return false;
    if (read_recipe(kan_as_record(answer), recipe))
        return true;
    kan_prefix_error("the result of SaveObj: ");
    return false;
}

/* ---- kan_add_saving ---- */

static const KanNativeClass saving_class = {.name = "a way to save"};

static KanValue *save_by_parts(const KanCall *call) {
    const KanSaving *saving = kan_native_data(call->data, &saving_class);
    return kan_saved_as(saving->name, saving->take_apart(call->argv[0]), (KanValue *)NULL);
}

bool kan_add_saving_sized(const KanSaving *given, size_t size) {
    KanSaving saving[1];
    if (KAN_MISSING(given) || !KAN_COPY_SIZED(saving, given, size) || KAN_MISSING(saving->take_apart) ||
        KAN_MISSING(saving->filter))
        return false;
    KanValue *build = kan_function(saving->name, saving->build, saving->argc, saving->argc, (KanValue *)NULL);
    if (!kan_add_constructor(saving->name, build, NULL))
        return false;
    KanValue *data = kan_native(&saving_class, NULL, sizeof *saving);
    *(KanSaving *)kan_native_data(data, &saving_class) =
        (KanSaving){.name = kan_intern(saving->name), .take_apart = saving->take_apart};
    return kan_install_method(state.save_obj,
                              &(KanMethod){.info = saving->name,
                                           .filters = KAN_LIST(saving->filter),
                                           .function = kan_function("SaveObj", save_by_parts, 1, 1, data)});
}

/* ---- The objects of core ---- */

static KanList *no_parts(KanValue *value G_GNUC_UNUSED) {
    return kan_list();
}

static KanValue *build_integers(const KanCall *call G_GNUC_UNUSED) {
    return kan_integers();
}

static KanValue *build_rationals(const KanCall *call G_GNUC_UNUSED) {
    return kan_rationals();
}

static KanValue *build_weak_list(const KanCall *call G_GNUC_UNUSED) {
    return kan_call(kan_global("WeakPointerObj"), KAN_ARGS(kan_list()));
}

bool kan_saving_init(void) {
    state.constructors = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_constructor);
    state.save_obj = kan_retain(kan_new_operation("SaveObj", KAN_LIST(kan_filters.IsObject)));
    const KanSaving savings[] = {
        {"Integers", kan_filter_named("IsIntegers"), no_parts, build_integers, 0},
        {"Rationals", kan_filter_named("IsRationals"), no_parts, build_rationals, 0},
        {"WeakPointerObj", kan_filter_named("IsWeakPointerObject"), no_parts, build_weak_list, 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(savings); i++)
        if (!kan_add_saving(&savings[i]))
            return false;
    return kan_define("SaveObj", state.save_obj) && kan_define_saving_names();
}
