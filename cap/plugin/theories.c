/* Adds theory files, section by section: kan_add_theories, AddTheory and ReadTheory. */
#include "cap/category/later.h"
#include "cap/category/routes.h"
#include "cap/construct/blueprint.h"
#include "cap/plugin/plugins.h"
#include "cap/table/declare.h"
#include "cap/theorems/library.h"
#include "core/journal/journal.h"
#include "core/memory/errors.h"
#include "core/script/globals.h"
#include "core/text/text.h"

#include <kan/kan.h>
#include <string.h>

static struct {
    GSList *added;   /* the table points into their texts */
    GSList *shipped; /* those of the next list that a shipped plugin has */
    GSList *waiting; /* the sections [constructors after NAME] whose name is not declared yet */
} texts;

static void stop_waiting(void *section) {
    texts.waiting = g_slist_remove(texts.waiting, section);
}

static bool wait_for_name(const KanSection *section) {
    texts.waiting = g_slist_append(texts.waiting, (KanSection *)section);
    if (kan_acts_as_shipped())
        texts.shipped = g_slist_prepend(texts.shipped, (KanSection *)section);
    kan_journal_note(stop_waiting, (KanSection *)section);
    return true;
}

bool kan_follow_up_declarations(void) {
    for (const GSList *link = texts.waiting; link;) {
        const KanSection *section = link->data;
        link = link->next;
        if (!kan_is_declared(section->argument))
            continue;
        stop_waiting((KanSection *)section);
        KanDefinitions definitions = kan_begin_definitions();
        bool outer = kan_act_as_shipped(g_slist_find(texts.shipped, section) != NULL);
        bool done = kan_add_constructors(section->text, section->origin);
        kan_act_as_shipped(outer);
        kan_end_definitions(definitions, done);
        if (!done)
            return false;
        link = texts.waiting;
    }
    return kan_equip_waiting_categories();
}

static bool add_section(const KanSection *section) {
    switch (section->kind) {
    case KAN_SECTION_LAWS:
        return kan_add_laws(section->text, section->origin);
    case KAN_SECTION_THEOREMS:
        return kan_add_general_theorems(section);
    case KAN_SECTION_CONSTRUCTORS:
        return section->argument && !kan_is_declared(section->argument)
                   ? wait_for_name(section)
                   : kan_add_constructors(section->text, section->origin);
    case KAN_SECTION_SCRIPT:
        return kan_run(section->text, section->origin) != NULL;
    default:
        return kan_add_derivations(section->text, section->origin);
    }
}

static bool add_sections(const KanTheories *theories, KanSectionKind kind) {
    for (size_t i = 0; i < theories->sections[kind]->len; i++) {
        const KanSection *section = theories->sections[kind]->pdata[i];
        if (add_section(section))
            continue;
        if (section->instance)
            kan_append_error("\n  in the instance of it in %s", section->instance->origin);
        return false;
    }
    return true;
}

/* The derivations between the halves of a pair may need the definitions, and those the operations. */
static bool declare(const KanTheories *theories) {
    for (size_t i = 0; i < theories->needs->len; i++)
        if (!kan_global(theories->needs->pdata[i]))
            return false;
    size_t first = kan_op_count();
    if (!kan_declare_operation_entries((const KanEntry *const *)theories->operations->pdata,
                                       theories->operations->len, theories->dual_definitions))
        return false;
    size_t end = kan_op_count();
    bool done = kan_declare_property_entries((const KanEntry *const *)theories->properties->pdata,
                                             theories->properties->len, theories->dual_definitions) &&
                add_sections(theories, KAN_SECTION_DEFINITIONS);
    for (size_t id = first; done && id < end; id++)
        done = !kan_op_at(id)->with_given || kan_derive_pair(kan_op_at(id));
    return done;
}

bool kan_add_theories(size_t count, const char *const *files) {
    if (KAN_MISSING(files))
        return false;
    g_autofree KanTheorySource *sources = g_new0(KanTheorySource, count + 1);
    KanScope scope = kan_scope_open();
    bool done = true;
    for (size_t i = 0; done && i < count; i++) {
        const char *path = files[2 * i], *text = files[2 * i + 1];
        /* The build has decoded what is shipped. */
        char *decoded = KAN_MISSING(path) || KAN_MISSING(text) ? NULL
                        : kan_acts_as_shipped()                ? g_strdup(text)
                                                : kan_decode_text(text, strlen(text), path, NULL);
        done = decoded != NULL;
        sources[i] = (KanTheorySource){path, done ? kan_scoped_text(decoded) : NULL};
    }
    KanTheories *theories = done ? kan_theories_read(sources, count) : NULL;
    texts.added = g_slist_prepend(texts.added, theories);
    if (theories && theories->fault)
        kan_set_error(KAN_ERROR_SYNTAX, "%s", theories->fault);
    done = theories && !theories->fault && declare(theories);
    for (KanSectionKind kind = KAN_SECTION_FORMULAS; done && kind <= KAN_SECTION_SCRIPT; kind++)
        done = add_sections(theories, kind);
    kan_scope_close(scope, NULL);
    return done;
}

/* A plugin that fails is taken back whole. This does the same for a script's text. */
static KanValue *add_whole(const KanList *paths, KanValue *text) {
    const char **files = KAN_SCRATCH(const char *, 2 * kan_list_length((KanList *)paths) + 1);
    for (size_t i = 0; paths && files && i < paths->length; i++) {
        const char *path = files[2 * i] = kan_string_text(kan_list_get((KanList *)paths, i + 1));
        char *read = path && !text ? kan_read_text(path, NULL) : NULL;
        if (!(files[2 * i + 1] = text ? kan_string_text(text) : read ? kan_scoped_text(read) : NULL))
            return NULL;
    }
    if (!paths)
        return NULL;
    KanDefinitions definitions = kan_begin_definitions();
    kan_journal_open();
    bool done = kan_add_theories(paths->length, files);
    if (done)
        kan_journal_commit();
    else
        kan_journal_roll_back();
    kan_end_definitions(definitions, done);
    return done && kan_follow_up_declarations() ? kan_nothing() : NULL;
}

static KanValue *add_theory(KanValue *text) {
    return add_whole(KAN_LIST(kan_string("AddTheory")), text);
}

static KanValue *read_theory(const KanCall *call) {
    return add_whole(kan_list_of(call->argc, call->argv), NULL);
}

static KanValue *implement(const KanCall *call) {
    return kan_done(kan_implement_by_script(kan_string_text(call->argv[0]), kan_string_text(call->argv[1]),
                                            call->argv[2]));
}

/* what, wanted, limit. `kan check` knows that such an error breaks no law. */
static KanValue *past_limit(const KanCall *call) {
    const char *what = kan_string_text(call->argv[0]),
               *wanted = kan_string_text(kan_to_string(call->argv[1])),
               *limit = kan_string_text(kan_to_string(call->argv[2]));
    return what && wanted && limit
               ? kan_error(KAN_ERROR_LIMIT, "the limit on %s is %s, but %s is needed", what, limit, wanted)
               : NULL;
}

/* name, filters[, rank], function */
static KanValue *install_shared(const KanCall *call) {
    int64_t rank = 0;
    KanOperation *operation = kan_shared_operation(kan_string_text(call->argv[0]));
    if (operation == NULL || (call->argc == 4 && !kan_to_int64(call->argv[2], &rank)))
        return NULL;
    KanMethod method = {.filters = kan_as_list(call->argv[1]),
                        .rank = (int)CLAMP(rank, -G_MAXINT, G_MAXINT),
                        .other = true,
                        .function = call->argv[call->argc - 1]};
    return kan_done(method.filters != NULL && kan_install_method(operation, &method));
}

bool kan_define_theory_names(void) {
    static const KanBuiltin names[] = {
        {.name = "AddTheory", .unary = add_theory},
        {.name = "ImplementFunction", .call = implement, .min_args = 3, .max_args = 3},
        {.name = "InstallSharedMethod", .call = install_shared, .min_args = 3, .max_args = 4},
        {.name = "ErrorPastLimit", .call = past_limit, .min_args = 3, .max_args = 3},
        {.name = "ReadTheory", .call = read_theory, .min_args = 1, .max_args = KAN_VARIADIC},
    };
    return kan_offer_functions(names, G_N_ELEMENTS(names));
}
