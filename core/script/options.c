/* The options after the colon of a call, and the warning about one that nothing read. */
#include "core/script/machine.h"

#include "core/collections/record.h"

#include <kan/data.h>
#include <string.h>

typedef struct {
    const char *name; /* interned */
    KanValue *value;  /* retained */
    bool read;
    bool taken;
} CallOption;

/* The options of one call, or of one PushOptions. */
typedef struct OptionLevel {
    KanValue header;
    struct OptionLevel *outer; /* retained */
    bool pushed;
    size_t count;
    CallOption options[];
} OptionLevel;

/* Hides an option for as long as it lives. */
typedef struct {
    KanValue header;
    OptionLevel *level; /* retained */
    CallOption *option;
} OptionClaim;

static struct {
    OptionLevel *innermost; /* retained */
    GHashTable *warnings;   /* interned; none is given twice */
} state;

/* In CAP these choose among implementations. No result depends on them. */
static const char *const harmless[] = {"no_precompiled_code", "only_primitive_operations", "overhead",
                                       "supports_empty_limits"};

static void clear_level(KanValue *value) {
    OptionLevel *level = (OptionLevel *)value;
    for (size_t i = 0; i < level->count; i++)
        kan_unref(level->options[i].value);
    kan_unref((KanValue *)level->outer);
}

static void clear_claim(KanValue *value) {
    OptionClaim *claim = (OptionClaim *)value;
    claim->option->taken = false;
    kan_unref(&claim->level->header);
}

static const KanClass level_class = {.name = "the options of a call", .clear = clear_level};
static const KanClass claim_class = {.name = "an option in use", .clear = clear_claim};

static void make_innermost(OptionLevel *level) {
    OptionLevel *before = state.innermost;
    state.innermost = (OptionLevel *)kan_ref((KanValue *)level);
    kan_unref((KanValue *)before);
}

/* The current scope holds the level too. */
static OptionLevel *enter(const KanRecord *record) {
    OptionLevel *level =
        (OptionLevel *)kan_allocate(&level_class, NULL, sizeof *level + record->count * sizeof(CallOption));
    if (level == NULL)
        return NULL;
    level->outer = (OptionLevel *)kan_ref((KanValue *)state.innermost);
    level->count = record->count;
    for (size_t i = 0; i < level->count; i++)
        level->options[i] =
            (CallOption){.name = record->fields[i].name, .value = kan_ref(record->fields[i].value)};
    make_innermost(level);
    return level;
}

/* The innermost option of that name, unless it is taken. Those that it overrides count as read too. */
static CallOption *find(const char *name, OptionLevel **owner) {
    const char *interned = state.innermost == NULL ? NULL : kan_intern(name);
    CallOption *found = NULL;
    for (OptionLevel *level = state.innermost; level != NULL; level = level->outer)
        for (CallOption *option = level->options; option < level->options + level->count; option++) {
            if (option->name != interned)
                continue;
            option->read = true;
            if (found == NULL) {
                found = option;
                *owner = level;
            }
        }
    return found != NULL && !found->taken ? found : NULL;
}

KanValue *kan_call_option(const char *name) {
    OptionLevel *level = NULL;
    const CallOption *option = find(name, &level);
    return option == NULL ? NULL : kan_hold(option->value);
}

KanTruth kan_take_call_flag(const char *name, bool otherwise) {
    if (KAN_MISSING(name))
        return KAN_FAILED;
    OptionLevel *level = NULL;
    CallOption *option = find(name, &level);
    if (option == NULL || option->value == KAN_FAIL_VALUE)
        return otherwise ? KAN_TRUE : KAN_FALSE;
    OptionClaim *claim = KAN_NEW(OptionClaim, &claim_class, NULL);
    claim->level = (OptionLevel *)kan_ref(&level->header);
    claim->option = option;
    option->taken = true;
    KanTruth truth = kan_to_truth(option->value);
    if (truth == KAN_FAILED)
        kan_prefix_error("the option %s: ", name);
    return truth;
}

static bool is_harmless(const char *name) {
    for (size_t i = 0; i < G_N_ELEMENTS(harmless); i++)
        if (strcmp(harmless[i], name) == 0)
            return true;
    return false;
}

static void warn_of_unread(const OptionLevel *level, const KanSyntax *call, const KanFrame *frame) {
    const char *callee = call->children[0]->kind == KAN_SYNTAX_NAME ? call->children[0]->name : "this call";
    for (const CallOption *option = level->options; option < level->options + level->count; option++) {
        if (option->read || is_harmless(option->name))
            continue;
        const char *warning = kan_scoped_printf(
            "%s:%u: %s ignores the option %s", frame->code->parser->origin, call->line, callee, option->name);
        if (state.warnings == NULL)
            state.warnings = g_hash_table_new(NULL, NULL);
        if (g_hash_table_add(state.warnings, (gpointer)kan_intern(warning)))
            kan_warn("%s", warning);
    }
}

KanValue *kan_call_with_options(const KanSyntax *call, KanFrame *frame, const KanList *parts,
                                const KanRecord *options) {
    const OptionLevel *level = enter(options);
    if (level == NULL)
        return NULL;
    KanValue *result = kan_call_parts(call, frame, parts);
    make_innermost(level->outer);
    if (result != NULL)
        warn_of_unread(level, call, frame);
    return result;
}

static KanValue *value_option(KanValue *name) {
    const char *text = kan_string_text(name);
    if (text == NULL)
        return NULL;
    KanValue *value = kan_call_option(text);
    return value != NULL ? value : KAN_FAIL_VALUE;
}

static KanValue *push_options(KanValue *options) {
    const KanRecord *record = kan_as_record(options);
    OptionLevel *level = record == NULL ? NULL : enter(record);
    if (level != NULL)
        level->pushed = true;
    return kan_done(level != NULL);
}

static KanValue *pop_options(const KanCall *call G_GNUC_UNUSED) {
    if (state.innermost == NULL || !state.innermost->pushed)
        return kan_error(KAN_ERROR_FAILED, "PopOptions has no PushOptions to undo");
    make_innermost(state.innermost->outer);
    return KAN_NOTHING_VALUE;
}

bool kan_define_option_names(void) {
    static const KanBuiltin reader = {"ValueOption", .unary = value_option};
    static const KanBuiltin functions[] = {
        {"PushOptions", .unary = push_options},
        {"PopOptions", .call = pop_options},
    };
    return kan_define_functions(&reader, 1) && kan_offer_functions(functions, G_N_ELEMENTS(functions));
}
