/* Global functions and variables that are declared in one place and installed in another. */
#include "core/script/names/language.h"

#include "core/collections/list.h"
#include "core/collections/record.h"
#include "core/objects/operation.h"

#include <kan/data.h>
#include <string.h>

/* ---- Functions ---- */

static KanValue *declare_function(const KanCall *call) {
    KanDeclaredFunction *declared = KAN_NEW(KanDeclaredFunction, &kan_declared_function_class, NULL);
    declared->global = kan_global_named(call->argv[0]);
    return declared->global != NULL && kan_define(declared->global->name, &declared->header)
               ? KAN_NOTHING_VALUE
               : NULL;
}

static KanValue *install_function(KanValue *target, KanValue *function) {
    if (kan_is_string(target))
        target = kan_global_value(kan_global_named(target));
    if (!kan_is_a(target, &kan_declared_function_class)) {
        kan_expected("a function from DeclareGlobalFunction", target);
        return NULL;
    }
    KanDeclaredFunction *declared = (KanDeclaredFunction *)target;
    if (declared->function != NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "%s is installed already", declared->global->name);
    if (!kan_is_function(function)) {
        kan_expected("a function", function);
        return NULL;
    }
    kan_name_function(function, declared->global);
    declared->function = kan_ref(function);
    return KAN_NOTHING_VALUE;
}

/* ---- Variables ---- */

/* What a variable holds until InstallValue. It has room to become a list or a record in place, so that
 * those who took it earlier see the value too. */
typedef union {
    struct {
        KanValue header;
        KanGlobal *global;
    };
    KanList list;
    KanRecord record;
} Placeholder;

G_STATIC_ASSERT(sizeof(KanList) == sizeof(Placeholder) && sizeof(KanRecord) == sizeof(Placeholder));

/* The collector tracks only values whose class can be traversed, and must track what this becomes. */
static void traverse_placeholder(const KanValue *value G_GNUC_UNUSED, KanVisitor *visitor G_GNUC_UNUSED) {}

static const KanClass placeholder_class = {.name = "a declared variable that InstallValue has not filled yet",
                                           .traverse = traverse_placeholder};

typedef struct {
    KanGlobal *global;
    KanValue *initial; /* retained */
} Flushable;

static GArray *flushables;

static KanValue *declare_variable(const KanCall *call) {
    Placeholder *placeholder = KAN_NEW(Placeholder, &placeholder_class, NULL);
    placeholder->global = kan_global_named(call->argv[0]);
    if (placeholder->global == NULL || (call->argc == 2 && kan_string_text(call->argv[1]) == NULL))
        return NULL;
    return kan_define(placeholder->global->name, &placeholder->header) ? KAN_NOTHING_VALUE : NULL;
}

static bool is_list_or_record(const KanValue *value) {
    return kan_is_plain_list(value) || kan_is_record(value);
}

/* The target becomes a list or a record with the entries of the value, which is no part of it. */
static bool overwrite(KanValue *target, const KanValue *value) {
    if (target->cls->clear != NULL)
        target->cls->clear(target);
    memset(target + 1, 0, sizeof(Placeholder) - sizeof *target);
    target->spare = 0;
    target->cls = value->cls;
    target->flags = (uint16_t)((target->flags & ~(KAN_FLAG_MUTABLE | KAN_LIST_FACTS)) |
                               (value->flags & KAN_FLAG_MUTABLE));
    bool good = true;
    if (kan_is_record(value)) {
        const KanRecord *record = (const KanRecord *)value;
        for (size_t i = 0; good && i < record->count; i++)
            good = kan_record_put((KanRecord *)target, record->fields[i].name, record->fields[i].value);
    } else {
        const KanList *list = (const KanList *)value;
        for (size_t i = 0; good && i < list->length; i++)
            good = kan_list_put((KanList *)target, i + 1, list->items[i]);
    }
    return good;
}

static bool fill(KanGlobal *global, KanValue *target, KanValue *value) {
    if (value == NULL)
        return false;
    bool may_change =
        kan_is_a(target, &placeholder_class) || (is_list_or_record(target) && kan_is_mutable(target));
    if (may_change && is_list_or_record(value))
        return overwrite(target, value);
    KanValue *before = global->value;
    global->value = kan_ref(value);
    kan_unref(before);
    return true;
}

static KanGlobal *global_awaiting(KanValue *target) {
    if (kan_is_a(target, &placeholder_class))
        return ((Placeholder *)target)->global;
    kan_expected("a variable from DeclareGlobalVariable that has no value yet", target);
    return NULL;
}

static KanValue *install_value(KanValue *target, KanValue *value) {
    KanGlobal *global = global_awaiting(target);
    return global != NULL && fill(global, target, value) ? KAN_NOTHING_VALUE : NULL;
}

static KanValue *install_flushable_value(KanValue *target, KanValue *value) {
    KanGlobal *global = global_awaiting(target);
    if (global == NULL)
        return NULL;
    if (!kan_is_list(value) && !kan_is_record(value)) {
        kan_expected("a list or a record", value);
        return NULL;
    }
    KanValue *initial = kan_structural_copy(value);
    if (initial == NULL || !fill(global, target, kan_structural_copy(initial)))
        return NULL;
    if (flushables == NULL)
        flushables = g_array_new(FALSE, FALSE, sizeof(Flushable));
    Flushable flushable = {global, kan_ref(initial)};
    g_array_append_val(flushables, flushable);
    return KAN_NOTHING_VALUE;
}

static KanValue *flush_caches(const KanCall *call G_GNUC_UNUSED) {
    for (guint i = 0; flushables != NULL && i < flushables->len; i++) {
        Flushable flushable = g_array_index(flushables, Flushable, i);
        KanValue *fresh = kan_structural_copy(flushable.initial);
        if (!fill(flushable.global, flushable.global->value, fresh))
            return NULL;
    }
    return KAN_NOTHING_VALUE;
}

/* In GAP this only silences a warning about names that are used before they are bound. */
static KanValue *declare_name(KanValue *name) {
    return kan_global_named(name) != NULL ? KAN_NOTHING_VALUE : NULL;
}

static const KanBuiltin functions[] = {
    {"DeclareGlobalFunction", declare_function, 1, 2, NULL, NULL},
    {"InstallGlobalFunction", .binary = install_function},
    {"DeclareGlobalVariable", declare_variable, 1, 2, NULL, NULL},
    {"DeclareGlobalName", .unary = declare_name},
    {"InstallValue", .binary = install_value},
    {"InstallFlushableValue", .binary = install_flushable_value},
};

bool kan_define_declaration_names(void) {
    KanOperation *flush = kan_new_operation("FlushCaches", kan_list());
    return kan_define_functions(functions, G_N_ELEMENTS(functions)) && kan_define("FlushCaches", flush) &&
           kan_install_c_method(flush, "for flushable values", 0, NULL, flush_caches);
}
