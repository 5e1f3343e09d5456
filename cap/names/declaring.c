/* Declaring operations and categorical properties in scripts, from records with CAP's component names. */
#include "cap/names/names.h"
#include "core/collections/list.h"
#include "core/collections/record.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/script/globals.h"

#include <kan/data.h>
#include <kan/script.h>
#include <string.h>

typedef enum { TEXT, VALUE, LIST, FLAG, NEGATED_FLAG, COUNT, PAIR } FieldKind;

typedef struct {
    const char *name;
    FieldKind kind;
    size_t offset;
} Field;

#define FIELD(name, kind)                                                                                    \
    { #name, kind, offsetof(KanOpRecord, name) }
static const Field fields[] = {
    FIELD(function_name, TEXT),
    FIELD(description, TEXT),
    FIELD(topic, TEXT),
    FIELD(signature, TEXT),
    FIELD(filter_list, LIST),
    FIELD(return_type, VALUE),
    FIELD(with_given, TEXT),
    FIELD(precondition, TEXT),
    FIELD(dual_operation, TEXT),
    FIELD(installation_name, TEXT),
    FIELD(cache_name, TEXT),
    FIELD(functorial, TEXT),
    FIELD(with_given_without_given_name_pair, PAIR),
    FIELD(with_given_object_position, TEXT),
    FIELD(number_of_diagram_arguments, COUNT),
    FIELD(redirect_function, VALUE),
    FIELD(pre_function, VALUE),
    FIELD(pre_function_full, VALUE),
    FIELD(post_function, VALUE),
    FIELD(dual_preprocessor_func, VALUE),
    FIELD(dual_postprocessor_func, VALUE),
    FIELD(is_with_given, FLAG),
    FIELD(dual_arguments_reversed, FLAG),
    {"well_defined_todo", NEGATED_FLAG, offsetof(KanOpRecord, no_well_defined_todo)},
    FIELD(zero_arguments_for_add_method, FLAG),
    FIELD(cheap, FLAG),
    FIELD(random, FLAG),
    FIELD(invertible, FLAG),
    FIELD(presupposes, TEXT),
    FIELD(no_install, FLAG),
};

static bool read_pair(const char **names, KanValue *value) {
    KanList *pair = kan_as_list(value);
    if (pair != NULL && pair->length != 2)
        pair = kan_error(KAN_ERROR_ARGUMENT, "expected two names, but got %zu", pair->length);
    return (names[0] = kan_string_text(kan_list_get(pair, 1))) != NULL &&
           (names[1] = kan_string_text(kan_list_get(pair, 2))) != NULL;
}

static bool read_field(KanOpRecord *record, const Field *field, KanValue *value) {
    char *place = (char *)record + field->offset;
    int64_t count = 0;
    switch (field->kind) {
    case TEXT:
        return (*(const char **)place = kan_string_text(value)) != NULL;
    case VALUE:
        return (*(KanValue **)place = value) != NULL;
    case LIST:
        return (*(KanList **)place = kan_as_list(value)) != NULL;
    case PAIR:
        return read_pair((const char **)place, value);
    case COUNT:
        return kan_to_int64(value, &count) && (*(size_t *)place = (size_t)count, true);
    default:
        *(bool *)place = (value == KAN_TRUE_VALUE) == (field->kind == FLAG);
        return kan_to_truth(value) != KAN_FAILED;
    }
}

static const Field *field_named(const char *name) {
    KanSuggestion suggestion = {.wrong = name};
    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++) {
        if (strcmp(fields[i].name, name) == 0)
            return &fields[i];
        kan_suggest(&suggestion, fields[i].name);
    }
    return kan_error(KAN_ERROR_ARGUMENT, "there is no such component%s", kan_suggestion_text(&suggestion));
}

static bool read_record(KanOpRecord *record, KanValue *value) {
    const KanRecord *components = kan_as_record(value);
    *record = (KanOpRecord){0};
    for (size_t i = 0; components != NULL && i < components->count; i++) {
        const Field *field = field_named(components->fields[i].name);
        if (field == NULL || !read_field(record, field, components->fields[i].value)) {
            KanValue *name = kan_record_peek(components, kan_intern("function_name"));
            kan_prefix_error(
                "the record of %s, %s: ", kan_is_string(name) ? kan_string_text(name) : "an operation",
                components->fields[i].name);
            return false;
        }
    }
    return components != NULL;
}

static KanValue *install_add(KanValue *value) {
    KanOpRecord record;
    bool before = kan_define_for_script(true);
    bool declared = read_record(&record, value) && kan_declare_operation(&record) != NULL;
    kan_define_for_script(before);
    return kan_done(declared);
}

static KanRecord *set_default(KanRecord *entry, const char *component, KanAny value) {
    return entry == NULL || kan_record_has(entry, component) ? entry
                                                             : kan_record_set(entry, component, value);
}

static bool enhance_entry(KanRecord *table, const char *name) {
    KanRecord *entry =
        kan_record_set(kan_as_record(kan_record_get(table, name)), "function_name", kan_string(name));
    entry = set_default(entry, "installation_name", kan_string(name));
    entry = set_default(entry, "cache_name", kan_record_get(entry, "installation_name"));
    const char *mark = strstr(name, "WithGiven");
    const char *plain = mark == NULL ? NULL : kan_scoped_printf("%.*s", (int)(mark - name), name);
    bool paired = plain != NULL && kan_record_has(table, plain);
    if (!paired)
        return set_default(entry, "is_with_given", KAN_FALSE_VALUE) != NULL;
    const char *component = "with_given_without_given_name_pair";
    KanList *pair = KAN_LIST(kan_string(plain), kan_string(name));
    return kan_record_set(set_default(entry, component, pair), "is_with_given", KAN_TRUE_VALUE) != NULL &&
           set_default(kan_as_record(kan_record_get(table, plain)), component, pair) != NULL;
}

static KanValue *enhance(KanValue *value) {
    KanRecord *table = kan_as_record(value);
    for (size_t i = 0; table != NULL && i < table->count; i++) {
        if (!enhance_entry(table, table->fields[i].name)) {
            kan_prefix_error("the entry %s: ", table->fields[i].name);
            return NULL;
        }
    }
    return kan_done(table != NULL);
}

/* The common table keeps its entries, so those of an earlier call are passed over. */
static KanValue *install_entries(KanValue *value, bool only_new) {
    if (enhance(value) == NULL)
        return NULL;
    const KanRecord *table = (const KanRecord *)value;
    g_autofree KanOpRecord *records = g_new(KanOpRecord, table->count + 1);
    size_t count = 0;
    for (size_t i = 0; i < table->count; i++)
        if (!(only_new && kan_find_op(table->fields[i].name) != NULL) &&
            !read_record(&records[count++], table->fields[i].value))
            return NULL;
    bool before = kan_define_for_script(true);
    bool declared = kan_declare_operations(records, count);
    kan_define_for_script(before);
    return kan_done(declared);
}

static KanValue *install_from_record(KanValue *table) {
    return install_entries(table, false);
}

static KanValue *install_all(G_GNUC_UNUSED const KanCall *call) {
    return install_entries(kan_global("CAP_INTERNAL_METHOD_NAME_RECORD"), true);
}

/* The component's text, or its list of names joined by spaces. */
static bool read_words(KanRecord *record, const char *component, const char **words) {
    if (!kan_record_has(record, component))
        return true;
    KanValue *value = kan_record_get(record, component);
    KanList *list = kan_is_string(value) ? KAN_LIST(value) : kan_as_list(value);
    *words = NULL;
    KAN_FOREACH (KanValue, word, list) {
        const char *text = kan_string_text(word);
        if (text == NULL)
            return false;
        *words = *words == NULL ? text : kan_scoped_printf("%s %s", *words, text);
    }
    return list != NULL;
}

static KanValue *declare_property(const KanCall *call) {
    KanPropertyRecord record = {.name = kan_string_text(call->argv[0])};
    KanRecord *details = call->argc > 1 ? kan_as_record(call->argv[1]) : kan_record();
    if (record.name == NULL || details == NULL || !read_words(details, "description", &record.description) ||
        !read_words(details, "dual", &record.dual) || !read_words(details, "implies", &record.implies) ||
        !read_words(details, "equations", &record.equations) ||
        !read_words(details, "defining_operations", &record.defining_operations))
        return NULL;
    bool before = kan_define_for_script(true);
    bool declared = kan_declare_category_property(&record);
    kan_define_for_script(before);
    return kan_done(declared);
}

bool kan_define_declaring_names(void) {
    static const KanBuiltin names[] = {
        {.name = "CapInternalInstallAdd", .unary = install_add},
        {.name = "CAP_INTERNAL_ENHANCE_NAME_RECORD", .unary = enhance},
        {.name = "CAP_INTERNAL_INSTALL_ADDS_FROM_RECORD", .unary = install_from_record},
        {.name = "CAP_INTERNAL_INSTALL_ALL_ADDS", .call = install_all},
        {.name = "DeclareCategoricalProperty", .call = declare_property, .min_args = 1, .max_args = 2},
    };
    return kan_define("CAP_INTERNAL_METHOD_NAME_RECORD", kan_record()) &&
           kan_define_functions(names, G_N_ELEMENTS(names));
}
