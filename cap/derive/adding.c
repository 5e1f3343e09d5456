/* <kan/derive.h>, and its names in scripts. */
#include "cap/category/routes.h"
#include "cap/derive/registry.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/memory/sized.h"
#include "core/text/text.h"

#include <kan/data.h>
#include <kan/derive.h>
#include <kan/script.h>
#include <string.h>

#define RANGE_PREFIX "range:"
#define MAX_TIMES 1000

bool kan_add_derivations(const char *formulas, const char *origin) {
    if (KAN_MISSING(formulas) || KAN_MISSING(origin) || !kan_derivations_load())
        return false;
    KanScope scope = kan_scope_open();
    bool done = kan_read_formulas(formulas, strlen(formulas), origin, false);
    kan_scope_close(scope, NULL);
    return done;
}

bool kan_read_derivations(const char *path) {
    if (KAN_MISSING(path))
        return false;
    g_autofree char *text = kan_read_text(path, NULL);
    return kan_add_derivations(text, path);
}

static bool take_range_prefix(char **word) {
    bool in_range = g_str_has_prefix(*word, RANGE_PREFIX);
    *word += in_range ? strlen(RANGE_PREFIX) : 0;
    return in_range;
}

static bool read_use(char *word, GArray *uses) {
    KanUse use = {.in_range = take_range_prefix(&word)};
    char *star = strchr(word, '*');
    guint64 times = 1;
    if (star && !g_ascii_string_to_unsigned(star + 1, 10, 1, MAX_TIMES, &times, NULL)) {
        kan_set_error(KAN_ERROR_ARGUMENT, "in \"%s\", a number from 1 to %d must follow the *", word,
                      MAX_TIMES);
        return false;
    }
    if (star)
        *star = '\0';
    if (!(use.op = kan_op(word)))
        return false;
    use.times = times;
    for (size_t i = 0; i < uses->len; i++) {
        KanUse *known = &g_array_index(uses, KanUse, i);
        if (known->op == use.op && known->in_range == use.in_range) {
            known->times = MIN(known->times + use.times, MAX_TIMES);
            return true;
        }
    }
    g_array_append_val(uses, use);
    return true;
}

static bool read_condition(char *word, GArray *conditions) {
    KanCondition condition = {.in_range = take_range_prefix(&word)};
    condition.property = kan_category_property(word);
    g_array_append_val(conditions, condition);
    return condition.property != NULL;
}

static bool read_words(const char *text, bool (*read)(char *word, GArray *into), GArray *into) {
    g_auto(GStrv) words = g_strsplit_set(text ? text : "", " ,\t\r\n", -1);
    for (char **word = words; *word; word++)
        if (**word && !read(*word, into))
            return false;
    return true;
}

bool kan_add_derivation_sized(const KanDerivationRecord *given, KanValue *function, size_t size) {
    KanDerivationRecord record[1];
    if (KAN_MISSING(given) || !KAN_COPY_SIZED(record, given, size) || KAN_MISSING(function) ||
        KAN_MISSING(record->operation))
        return false;
    if (!kan_is_function(function)) {
        kan_expected("a function", function);
        return false;
    }
    g_autoptr(GArray) uses = g_array_new(FALSE, FALSE, sizeof(KanUse));
    g_autoptr(GArray) conditions = g_array_new(FALSE, FALSE, sizeof(KanCondition));
    const KanOp *target = kan_derivations_load() ? kan_op(record->operation) : NULL;
    if (!target || !read_words(record->uses, read_use, uses) ||
        !read_words(record->conditions, read_condition, conditions)) {
        kan_prefix_error("cannot add a derivation of %s: ", record->operation);
        return false;
    }
    KanBatch *batch = kan_batch_new(false);
    kan_batch_add(batch, &(KanDerivation){.target = target,
                                          .use_count = uses->len,
                                          .uses = g_memdup2(uses->data, uses->len * sizeof(KanUse)),
                                          .condition_count = conditions->len,
                                          .conditions = (const KanCondition *)(void *)conditions->data,
                                          .function = kan_retain(function),
                                          .description = kan_intern(record->description)});
    return kan_batch_finish(batch, true);
}

static KanValue *add_derivations(KanValue *formulas) {
    return kan_add_derivations(kan_string_text(formulas), "AddDerivations") ? kan_nothing() : NULL;
}

static KanValue *read_derivations(KanValue *path) {
    return kan_read_derivations(kan_string_text(path)) ? kan_nothing() : NULL;
}

/* A string as it is, and a list of strings joined by spaces. */
static const char *words_of(KanValue *value) {
    if (kan_is_string(value))
        return kan_string_text(value);
    KanList *list = kan_as_list(value);
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 1; i <= kan_list_length(list); i++) {
        const char *word = kan_string_text(kan_list_get(list, i));
        if (!word)
            return NULL;
        g_string_append_printf(text, "%s ", word);
    }
    return list ? kan_scoped_printf("%s", text->str) : NULL;
}

static KanValue *add_derivation(const KanCall *call) {
    KanDerivationRecord record = {0};
    bool done = (record.operation = kan_string_text(call->argv[0])) &&
                (record.uses = words_of(call->argv[1])) &&
                (call->argc < 4 || (record.conditions = words_of(call->argv[3])));
    return done && kan_add_derivation(&record, call->argv[2]) ? kan_nothing() : NULL;
}

bool kan_derive_init(void) {
    static const KanBuiltin names[] = {
        {.name = "AddDerivations", .unary = add_derivations},
        {.name = "ReadDerivations", .unary = read_derivations},
        {.name = "AddDerivation", .call = add_derivation, .min_args = 3, .max_args = 4},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
