/* StartSave, Save, EndSave and LoadSaved. */
#include "core/saving/saving.h"
#include "core/printing/printing.h"
#include "core/script/globals.h"
#include "core/script/interpreter.h"
#include "core/script/names/values.h"

#include <string.h>

/* rec( attributes := false ) as a second argument, or the call option of that name. */
static bool read_flags(KanValue *options, KanSaveFlags *flags) {
    static const char option[] = "attributes";
    KanValue *wanted = kan_call_option(option);
    const KanRecord *record = options != NULL ? kan_as_record(options) : kan_record();
    for (size_t i = 0; record != NULL && i < record->count; i++) {
        if (strcmp(record->fields[i].name, option) != 0) {
            kan_set_error(KAN_ERROR_ARGUMENT, "StartSave has no option %s, only %s", record->fields[i].name,
                          option);
            return false;
        }
        wanted = record->fields[i].value;
    }
    *flags = wanted == KAN_FALSE_VALUE ? KAN_SAVE_NO_ATTRIBUTES : KAN_SAVE_DEFAULT;
    return record != NULL && (wanted == NULL || kan_to_truth(wanted) != KAN_FAILED);
}

static KanValue *start_save(const KanCall *call) {
    KanSaveFlags flags = KAN_SAVE_DEFAULT;
    if (!read_flags(kan_optional(call, 1), &flags))
        return NULL;
    if (kan_has_filter(call->argv[0], kan_filter_named("IsOutputStream")))
        return kan_start_save_to(kan_as_stream(call->argv[0]), flags);
    return kan_start_save(kan_path_to_write(call->argv[0]), flags);
}

/* A file that binds one of Kan's own names could never be loaded. */
static const char *variable_name(KanValue *string) {
    const char *name = kan_string_text(string);
    const KanGlobal *global = name != NULL ? kan_global_entry(name) : NULL;
    if (global != NULL && global->read_only && global->library != NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "cannot save under the name %s, which is read-only", name);
    return name;
}

static KanValue *save(const KanCall *call) {
    return kan_done(kan_save(call->argv[0], call->argv[1], variable_name(call->argv[2])));
}

static KanValue *end_save(KanValue *context) {
    return kan_done(kan_end_save(context));
}

static KanValue *read_saved(KanValue *path) {
    return kan_value(kan_load_path(kan_string_text(path)));
}

static KanValue *read_saved_string(KanValue *text) {
    const KanString *string = kan_as_string(kan_immutable(text));
    return string != NULL ? kan_value(kan_load_bytes(string->text, string->length, "the string")) : NULL;
}

/* Binds all names or none. A read-only name may be in the file if it has that value already. */
static KanValue *load_saved(KanValue *path) {
    const KanRecord *values = (const KanRecord *)read_saved(path);
    for (size_t i = 0; values != NULL && i < values->count; i++) {
        const KanGlobal *global = kan_global_entry(values->fields[i].name);
        if (global->read_only && global->value != values->fields[i].value)
            return kan_error(KAN_ERROR_ARGUMENT,
                             "%s would bind %s, which is read-only; ReadSaved gives the values as a record",
                             kan_string_text(path), global->name);
    }
    for (size_t i = 0; values != NULL && i < values->count; i++) {
        KanGlobal *global = kan_global_entry(values->fields[i].name);
        if (!global->read_only && !kan_global_assign(global, values->fields[i].value))
            return NULL;
    }
    return kan_done(values != NULL);
}

static KanValue *add_constructor(const KanCall *call) {
    return kan_done(
        kan_add_constructor(kan_string_text(call->argv[0]), call->argv[1], kan_optional(call, 2)));
}

bool kan_define_saving_names(void) {
    static const KanBuiltin names[] = {
        {"StartSave", .call = start_save, .min_args = 1, .max_args = 2},
        {"Save", .call = save, .min_args = 3, .max_args = 3},
        {"EndSave", .unary = end_save},
        {"LoadSaved", .unary = load_saved},
        {"ReadSaved", .unary = read_saved},
        {"ReadSavedString", .unary = read_saved_string},
        {"RegisterConstructor", .call = add_constructor, .min_args = 2, .max_args = 3},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
