#include "core/script/globals.h"

#include "core/memory/heap.h"
#include "core/objects/operation.h"

#include <kan/objects.h>
#include <string.h>

/* An entry as it was before a plugin defined it. */
typedef struct {
    KanGlobal *global;
    KanValue *value, *library; /* retained */
    bool read_only;
} Undo;

static struct {
    GHashTable *table;
    const KanAutoload *autoload;
    bool for_script, as_shipped;
    GArray *journal; /* of Undo; NULL unless a plugin is loading */
    unsigned open_journals;
    GHashTable *privates; /* the variables of the plugin that is loading, or NULL */
    GSList *all_privates;
} state;

KanGlobal *kan_find_global_entry(const char *name) {
    return state.table == NULL ? NULL : g_hash_table_lookup(state.table, name);
}

static KanGlobal *new_entry(const char *name) {
    size_t size = strlen(name) + 1;
    KanGlobal *global = g_malloc0(sizeof *global + size);
    memcpy(global->name, name, size);
    return global;
}

KanGlobal *kan_global_entry(const char *name) {
    KanGlobal *global = kan_find_global_entry(name);
    if (global != NULL)
        return global;
    if (state.table == NULL)
        state.table = g_hash_table_new(g_str_hash, g_str_equal);
    global = new_entry(name);
    g_hash_table_insert(state.table, global->name, global);
    return global;
}

static KanGlobal *own_entry(KanGlobal *global) {
    if (global->own == NULL)
        (global->own = new_entry(global->name))->is_own = true;
    return global->own;
}

static KanGlobal *find_private(const char *name) {
    return state.as_shipped && state.privates != NULL ? g_hash_table_lookup(state.privates, name) : NULL;
}

KanGlobal *kan_script_entry(const char *name) {
    if (!state.as_shipped)
        return kan_global_entry(name);
    KanGlobal *own = own_entry(kan_global_entry(name));
    KanGlobal *entry = state.privates != NULL ? find_private(name) : own;
    if (entry == NULL) {
        (entry = new_entry(name))->is_own = true;
        g_hash_table_insert(state.privates, entry->name, entry);
    }
    if (entry->value == NULL && own->value != NULL) {
        entry->value = kan_ref(own->value);
        entry->library = kan_ref(own->value);
    }
    return entry;
}

bool kan_global_is_awaited(const char *name) {
    const KanGlobal *global = kan_find_global_entry(name);
    return global != NULL && global->value == NULL && global->own == NULL;
}

bool kan_act_as_shipped(bool shipped) {
    bool before = state.as_shipped;
    state.as_shipped = shipped;
    return before;
}

bool kan_acts_as_shipped(void) {
    return state.as_shipped;
}

static void store(KanValue **place, KanValue *value) {
    KanValue *before = *place;
    *place = kan_ref(value);
    kan_unref(before);
}

/* ---- Reading ---- */

void kan_set_autoload(const KanAutoload *hooks) {
    state.autoload = hooks;
}

void kan_each_global_name(KanNameVisitor visit, void *data) {
    if (state.table != NULL) {
        GHashTableIter entries;
        g_hash_table_iter_init(&entries, state.table);
        for (gpointer entry = NULL; g_hash_table_iter_next(&entries, NULL, &entry);)
            if (((const KanGlobal *)entry)->value != NULL || ((const KanGlobal *)entry)->offered != NULL)
                visit(((const KanGlobal *)entry)->name, data);
    }
    if (state.autoload != NULL)
        state.autoload->each_name(visit, data);
}

static void strike_out(const char *name, void *wanted) {
    if (g_strcmp0(name, *(const char **)wanted) == 0)
        *(const char **)wanted = NULL;
}

bool kan_global_is_on_offer(const char *name) {
    if (state.autoload != NULL)
        state.autoload->each_name(strike_out, &name);
    return name == NULL;
}

static void suggest(const char *name, void *suggestion) {
    kan_suggest(suggestion, name);
}

static KanValue *not_bound(const char *name) {
    const char *substitute = state.autoload != NULL && state.autoload->substitute != NULL
                                 ? state.autoload->substitute(name)
                                 : NULL;
    if (substitute != NULL)
        return kan_error(KAN_ERROR_FAILED, "the variable %s has no value: Kan lacks %s", name, substitute);
    KanSuggestion suggestion = {.wrong = name};
    kan_each_global_name(suggest, &suggestion);
    kan_suggest(&suggestion, "true");
    kan_suggest(&suggestion, "false");
    kan_suggest(&suggestion, "IsBound");
    kan_suggest(&suggestion, "Unbind");
    return kan_error(KAN_ERROR_FAILED, "the variable %s has no value%s", name,
                     kan_suggestion_text(&suggestion));
}

static bool load_plugin_of(const char *name) {
    return state.autoload == NULL || state.autoload->load(name) != KAN_FAILED;
}

KanTruth kan_global_is_bound(KanGlobal *global) {
    const KanGlobal *shared =
        global->is_own && global->value == NULL ? kan_find_global_entry(global->name) : NULL;
    if (global->value == NULL && (shared == NULL || shared->library == NULL) && !load_plugin_of(global->name))
        return KAN_FAILED;
    if (global->value == NULL)
        store(&global->value, shared == NULL               ? global->offered
                              : shared->own->value != NULL ? shared->own->value
                              : shared->library != NULL    ? shared->library
                                                           : shared->offered);
    return global->value != NULL ? KAN_TRUE : KAN_FALSE;
}

KanValue *kan_global_value(KanGlobal *global) {
    KanTruth bound = kan_global_is_bound(global);
    return bound == KAN_TRUE ? kan_hold(global->value) : bound == KAN_FALSE ? not_bound(global->name) : NULL;
}

KanValue *kan_global_if_bound(const char *name) {
    const KanGlobal *global = kan_find_global_entry(name);
    if (global == NULL)
        return NULL;
    const KanGlobal *entry = find_private(name);
    if (entry != NULL && entry->value != NULL)
        return kan_hold(entry->value);
    if (state.as_shipped && global->own != NULL && global->own->value != NULL)
        return kan_hold(global->own->value);
    if (state.as_shipped)
        return kan_hold(global->library != NULL ? global->library : global->offered);
    return kan_hold(global->library != NULL ? global->library
                    : global->value != NULL ? global->value
                                            : global->offered);
}

KanValue *kan_global(const char *name) {
    if (KAN_MISSING(name))
        return NULL;
    const KanGlobal *global = kan_find_global_entry(name);
    if ((global == NULL || global->library == NULL) && !load_plugin_of(name))
        return NULL;
    KanValue *value = kan_global_if_bound(name);
    return value != NULL ? value : not_bound(name);
}

/* ---- Writing ---- */

static bool refuse_read_only(const KanGlobal *global) {
    kan_set_error(KAN_ERROR_ARGUMENT, "the variable %s is read-only%s", global->name,
                  global->value == global->library ? ": it is one of Kan's names, so choose another" : "");
    return false;
}

bool kan_global_assign(KanGlobal *global, KanValue *value) {
    if (global->read_only)
        return refuse_read_only(global);
    /* Once a script lets go of a plugin's name, the plugin's value shows. */
    if (value == NULL && global->library != NULL && global->library != global->value) {
        value = global->library;
        global->read_only = value != global->offered;
    }
    store(&global->value, value);
    return true;
}

static bool may_define(const KanGlobal *global) {
    bool by_plugin = state.journal != NULL && !state.for_script;
    if (state.as_shipped ? global->own == NULL || !global->own->read_only
        : by_plugin      ? global->library == NULL || global->library == global->offered
                         : !global->read_only)
        return true;
    kan_set_error(KAN_ERROR_ARGUMENT, "the variable %s is defined already, and read-only", global->name);
    return false;
}

static void note_undo(KanGlobal *global) {
    if (state.journal == NULL)
        return;
    Undo undo = {global, kan_ref(global->value), kan_ref(global->library), global->read_only};
    g_array_append_val(state.journal, undo);
}

static void define_as_shipped(KanGlobal *global, KanValue *value) {
    note_undo(own_entry(global));
    store(&global->own->value, value);
    global->own->read_only = true;
    /* A name in lower case is a helper that a plugin's C code gives to its formulas and scripts. */
    if (global->library != NULL || g_ascii_islower(global->name[0]))
        return;
    note_undo(global);
    if (!kan_global_is_taken(global))
        store(&global->value, value);
    store(&global->library, value);
    store(&global->offered, value);
}

static void define(KanGlobal *global, KanValue *value) {
    kan_note_global(value);
    if (state.as_shipped) {
        define_as_shipped(global, value);
        return;
    }
    if (state.journal != NULL && !state.for_script)
        note_undo(global);
    if (!state.for_script)
        store(&global->library, value);
    if (state.for_script || state.journal == NULL || !kan_global_is_taken(global)) {
        store(&global->value, value);
        global->read_only = true;
    }
}

static KanGlobal *prefixed_entry(const char *prefix, const char *name) {
    g_autofree char *prefixed = g_strconcat(prefix, name, NULL);
    return kan_global_entry(prefixed);
}

bool kan_define(const char *name, KanAny value) {
    if (KAN_MISSING(name) || KAN_MISSING(value.value))
        return false;
    KanGlobal *globals[3] = {kan_global_entry(name)};
    KanValue *values[3] = {value.value};
    size_t count = 1;
    if (kan_is_attribute(value)) {
        KanOperation *attribute = (KanOperation *)value.value;
        globals[count] = prefixed_entry("Has", name);
        values[count++] = kan_value(attribute->tester);
        globals[count] = prefixed_entry("Set", name);
        values[count++] = kan_value(kan_setter(attribute));
    }
    for (size_t i = 0; i < count; i++)
        if (!may_define(globals[i]))
            return false;
    for (size_t i = 0; i < count; i++)
        define(globals[i], values[i]);
    return true;
}

bool kan_offer(const char *name, KanAny value) {
    if (KAN_MISSING(value.value))
        return false;
    kan_note_global(value.value);
    store(&kan_global_entry(name)->offered, value.value);
    if (!kan_is_attribute(value))
        return true;
    KanOperation *attribute = (KanOperation *)value.value;
    return kan_offer(prefixed_entry("Has", name)->name, attribute->tester) &&
           kan_offer(prefixed_entry("Set", name)->name, kan_setter(attribute));
}

bool kan_define_for_script(bool by_script) {
    bool before = state.for_script;
    state.for_script = by_script;
    return before;
}

KanDefinitions kan_begin_definitions(void) {
    if (state.open_journals++ == 0)
        state.journal = g_array_new(FALSE, FALSE, sizeof(Undo));
    KanDefinitions definitions = {state.journal->len, kan_define_for_script(false), state.privates};
    state.privates = g_hash_table_new(g_str_hash, g_str_equal);
    state.all_privates = g_slist_prepend(state.all_privates, state.privates);
    return definitions;
}

void kan_end_definitions(KanDefinitions definitions, bool keep) {
    for (size_t i = state.journal->len; i-- > definitions.first;) {
        const Undo *undo = &g_array_index(state.journal, Undo, i);
        if (!keep) {
            if (undo->library == NULL && undo->global->offered == undo->global->library)
                store(&undo->global->offered, NULL);
            store(&undo->global->library, undo->library);
            store(&undo->global->value, undo->value);
            undo->global->read_only = undo->read_only;
        }
        kan_unref(undo->value);
        kan_unref(undo->library);
    }
    g_array_set_size(state.journal, (guint)definitions.first);
    if (--state.open_journals == 0)
        g_array_unref(g_steal_pointer(&state.journal));
    state.for_script = definitions.by_script;
    state.privates = definitions.privates;
}
