/* The list of prepare functions: registering, applying and listing. */
#include "cap/prepare/prepare.h"
#include "cap/names/names.h"
#include "core/journal/journal.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/script/interpreter.h"

#include <kan/data.h>
#include <kan/script.h>
#include <string.h>

static GPtrArray *registered;

const GPtrArray *kan_prepare_functions(void) {
    return registered;
}

static const KanPrepareFunction *find(const char *name, KanSuggestion *suggestion) {
    for (guint i = 0; i < registered->len; i++) {
        const KanPrepareFunction *entry = registered->pdata[i];
        if (strcmp(entry->name, name) == 0)
            return entry;
        if (suggestion != NULL)
            kan_suggest(suggestion, entry->name);
    }
    return NULL;
}

static void forget(void *data) {
    KanPrepareFunction *entry = data;
    g_ptr_array_remove(registered, entry);
    g_ptr_array_unref(entry->preconditions);
    kan_unref(entry->prepare);
    g_free(entry);
}

static void require(GPtrArray *ops, const KanOp *op) {
    if (op != NULL && !g_ptr_array_find(ops, op, NULL))
        g_ptr_array_add(ops, (KanOp *)op);
}

bool kan_define_prepare_function(const char *name, const char *description, KanValue *prepare,
                                 KanList *preconditions) {
    if (KAN_MISSING(name) || KAN_MISSING(description))
        return false;
    if (!kan_is_function(prepare)) {
        kan_expected("a function of a category and a function", prepare);
        return false;
    }
    if (find(name, NULL) != NULL) {
        kan_set_error(KAN_ERROR_ARGUMENT, "there is a prepare function %s already", name);
        return false;
    }
    g_autoptr(GPtrArray) ops = g_ptr_array_new();
    KAN_FOREACH (KanValue, stated, preconditions) {
        const KanOp *op = kan_op(kan_string_text(stated));
        if (op == NULL)
            return false;
        require(ops, op);
    }
    /* A script function shows by itself which operations it calls by name. */
    KAN_FOREACH (KanValue, mentioned, kan_script_function_globals(prepare))
        require(ops, kan_find_op(kan_string_text(mentioned)));
    KanPrepareFunction *entry = g_new(KanPrepareFunction, 1);
    *entry = (KanPrepareFunction){kan_intern(name), kan_intern(description), kan_ref(prepare),
                                  g_steal_pointer(&ops)};
    g_ptr_array_add(registered, entry);
    kan_journal_note(forget, entry);
    return true;
}

/* The names of the operations, or of those that cat (unless NULL) lacks. */
static const char *names_of(const GPtrArray *ops, KanCategory *cat) {
    const char *names = "";
    for (guint i = 0; i < ops->len; i++) {
        const KanOp *op = ops->pdata[i];
        if (cat == NULL || !kan_computes(cat, op))
            names = kan_scoped_printf("%s%s%s", names, *names != '\0' ? ", " : "", op->name);
    }
    return names;
}

KanValue *kan_prepare(const char *name, KanCategory *cat, KanValue *function) {
    if (KAN_MISSING(name) || KAN_MISSING(cat))
        return NULL;
    KanSuggestion suggestion = {.wrong = name};
    const KanPrepareFunction *entry = find(name, &suggestion);
    if (entry == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "there is no prepare function %s%s", name,
                         kan_suggestion_text(&suggestion));
    if (!kan_is_function(function)) {
        kan_expected("a function to prepare", function);
        return NULL;
    }
    const char *lacking = names_of(entry->preconditions, cat);
    if (*lacking != '\0')
        return kan_error(KAN_ERROR_NOT_COMPUTABLE,
                         "the prepare function %s needs %s, which %s cannot compute yet", name, lacking,
                         cat->name);
    KanValue *prepared = kan_call(entry->prepare, KAN_ARGS(cat, function));
    if (prepared != NULL && !kan_is_function(prepared))
        return kan_error(KAN_ERROR_RESULT, "the prepare function %s must return a function, but returned %s",
                         name, kan_describe(prepared));
    return prepared;
}

static KanValue *apply_by_script(const KanCall *call) {
    const char *name = kan_string_text(call->argv[0]);
    return kan_prepare(name, kan_as_category(call->argv[1]), call->argv[2]);
}

static KanValue *define_by_script(const KanCall *call) {
    KanList *preconditions = call->argc > 3 ? kan_as_list(call->argv[3]) : kan_list();
    return kan_done(preconditions != NULL && kan_define_prepare_function(kan_string_text(call->argv[1]),
                                                                         kan_string_text(call->argv[2]),
                                                                         call->argv[0], preconditions));
}

static KanValue *list_by_script(G_GNUC_UNUSED const KanCall *call) {
    for (guint i = 0; i < registered->len; i++) {
        const KanPrepareFunction *entry = registered->pdata[i];
        const char *needs = names_of(entry->preconditions, NULL);
        const char *text = kan_scoped_printf("%s\n    %s%s%s\n", entry->name, entry->description,
                                             *needs != '\0' ? "\n    Needs " : "", needs);
        if (!kan_stream_write(kan_output(), text, strlen(text)))
            return NULL;
    }
    return KAN_NOTHING_VALUE;
}

bool kan_prepare_init(void) {
    static const KanBuiltin names[] = {
        {.name = "CAPOperationPrepareFunction", .call = apply_by_script, .min_args = 3, .max_args = 3},
        {.name = "CAPAddPrepareFunction", .call = define_by_script, .min_args = 3, .max_args = 4},
        {.name = "ListCAPPrepareFunctions", .call = list_by_script, .max_args = KAN_VARIADIC},
    };
    registered = g_ptr_array_new();
    return kan_define_functions(names, G_N_ELEMENTS(names)) && kan_define_binary_prepare_functions();
}
