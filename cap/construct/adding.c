/* Texts of constructors. */
#include "cap/construct/reading.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/text/text.h"

#include <kan/data.h>
#include <kan/script.h>
#include <string.h>

/* Definitions and sorts are compiled where they are used, so their text lasts. */
typedef struct {
    char *text;
    KanParser *parser;
    GPtrArray *memory;
} LastingText;

static KanValue *this_category(G_GNUC_UNUSED const KanMember *member, KanCategory *cat,
                               G_GNUC_UNUSED KanValue *const *args) {
    return kan_value(cat);
}

static KanValue *same_constructor(const KanMember *member, G_GNUC_UNUSED KanCategory *cat,
                                  KanValue *const *args) {
    const KanBlueprint *blueprint = kan_part(member)->blueprint;
    KanValue *unfinished = kan_unfinished_category(blueprint, args);
    return unfinished ? unfinished : kan_call(blueprint->function, member->signature.count, args);
}

/* These two mean the same in the dual. A constructor may call itself, as for a range category. */
static void add_own_names(KanBlueprint *blueprint) {
    KanMember *self = &kan_add_part(blueprint, kan_intern("This"), KAN_MEMBER_FUNCTION)->member;
    self->run = this_category;
    KanMember *again = &kan_add_part(blueprint, blueprint->name, KAN_MEMBER_FUNCTION)->member;
    again->run = same_constructor;
    again->signature = blueprint->parameters;
    for (size_t i = 0; i < again->signature.count; i++)
        again->signature.params[i].sort = kan_plain_sort(KAN_SORT_VALUE);
    self->signature.result = again->signature.result = kan_plain_sort(KAN_SORT_CATEGORY);
    self->dual = self;
    again->dual = again;
}

static KanBlueprint *to_extend(const KanReader *reader, const KanSyntax *name) {
    /* This loads the plugin that has it. */
    if (!kan_global(name->name)) {
        kan_append_error("; a new constructor has its parameters in brackets");
        kan_place_error(reader, name);
        return NULL;
    }
    KanBlueprint *blueprint = kan_find_blueprint(name->name);
    if (!blueprint)
        kan_parser_error(reader->parser, name, "%s is no constructor that is written as formulas",
                         name->name);
    return blueprint;
}

static bool complete(KanBlueprint *blueprint) {
    for (KanLevel level = KAN_OF_OBJECTS; level <= KAN_OF_MORPHISMS; level++) {
        if (!blueprint->layouts[level].maker) {
            kan_set_error(KAN_ERROR_SYNTAX, "%s does not say what its %s are made of", blueprint->name,
                          level == KAN_OF_OBJECTS ? "objects" : "morphisms");
            return false;
        }
    }
    kan_generate_data_operations(blueprint);
    kan_generate_random_cells(blueprint);
    return kan_generate_comparisons(blueprint);
}

static bool finish(const KanBlueprintMark *mark) {
    KanBlueprint *blueprint = mark->blueprint, *dual = blueprint->dual;
    if ((mark->parts == 0 && !complete(blueprint)) || !kan_publish_blueprint(mark))
        return false;
    kan_blueprint_settle(blueprint);
    if (!dual)
        return true;
    const KanBlueprintMark *dual_mark = kan_blueprint_mark(dual);
    if (!kan_dualize_blueprint(mark) || !kan_publish_blueprint(dual_mark)) {
        kan_blueprint_restore(dual_mark);
        return false;
    }
    kan_blueprint_settle(dual);
    return true;
}

static bool read_constructor(const KanReader *reader) {
    const KanSyntax *name =
        kan_parser_expect(reader->parser, "constructor") ? kan_parse_name(reader->parser) : NULL;
    if (!name)
        return false;
    bool is_new = kan_parser_accept(reader->parser, "(");
    KanBlueprint *blueprint = is_new ? kan_blueprint_new(name->name) : to_extend(reader, name);
    if (!blueprint)
        return false;
    const KanReading reading = {*reader, blueprint, kan_blueprint_mark(blueprint)};
    g_autoptr(GArray) contexts = g_array_new(FALSE, TRUE, sizeof(KanContext));
    g_array_set_size(contexts, 1);
    bool done = !is_new || kan_read_parameters(&reading);
    if (done && is_new)
        add_own_names(blueprint);
    done = done && kan_read_block(&reading.reader, contexts, "end") &&
           (kan_parser_at_end(reader->parser) || kan_parser_expect(reader->parser, ";")) &&
           (finish(reading.mark) || kan_reading_blame(&reading, name));
    if (!done)
        kan_blueprint_restore(reading.mark);
    return done;
}

bool kan_add_constructors(const char *text, const char *origin) {
    if (KAN_MISSING(text) || KAN_MISSING(origin) || !kan_derivations_load())
        return false;
    LastingText *kept = KAN_LASTING(LastingText);
    size_t length;
    if (!(kept->text = kan_decode_text(text, strlen(text), origin, &length)))
        return false;
    kept->parser = kan_parser_new(kept->text, length, origin);
    kept->memory = g_ptr_array_new();
    const KanReader reader = {.parser = kept->parser,
                              .origin = kan_intern(origin),
                              .memory = kept->memory,
                              .read_statement = kan_read_constructor_statement,
                              .read_condition = kan_read_constructor_condition};
    KanScope scope = kan_scope_open();
    bool done = true;
    while (done && !kan_parser_at_end(kept->parser))
        done = read_constructor(&reader);
    kan_scope_close(scope, NULL);
    return done;
}
