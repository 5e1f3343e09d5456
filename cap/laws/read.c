/* The reader of .laws files. */
#include "cap/formula/compile.h"
#include "cap/laws/variables.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"

#include <kan/data.h>
#include <string.h>

#define MAX_REPEATED_LENGTH (1 << 26)

typedef struct {
    KanParser *parser;
    KanLawBook *book;
    const char *text;
    const char *origin;
    bool repeating; /* it reads for a `likewise` */
} Reader;

static bool read_text(Reader reader);

static const char *read_string(KanParser *parser, const char *what) {
    const KanSyntax *string = kan_parse_expression(parser);
    if (string == NULL)
        return NULL;
    if (string->kind == KAN_SYNTAX_LITERAL && kan_is_string(string->value))
        return kan_intern(kan_string_text(string->value));
    kan_parser_error(parser, string, "expected %s in quotes", what);
    return NULL;
}

static void refuse_feature(KanParser *parser, const KanSyntax *name) {
    KanSuggestion suggestion = {.wrong = name->name};
    for (size_t i = 0; i < kan_op_count(); i++)
        kan_suggest(&suggestion, kan_op_at(i)->name);
    for (size_t i = 0; i < kan_category_property_count(); i++)
        kan_suggest(&suggestion, kan_category_property_at(i)->name);
    kan_parser_error(parser, name, "%s is neither an operation nor a categorical property%s", name->name,
                     kan_suggestion_text(&suggestion));
}

static bool read_features(KanParser *parser, GArray *features, bool may_negate) {
    do {
        bool negated = may_negate && kan_parser_accept(parser, "not");
        const KanSyntax *name = kan_read_law_name(parser, "an operation or a categorical property");
        if (name == NULL)
            return false;
        KanFeature feature = {.property = kan_find_category_property(name->name), .negated = negated};
        if (feature.property == NULL && (feature.op = kan_op(name->name)) == NULL) {
            refuse_feature(parser, name);
            return false;
        }
        g_array_append_val(features, feature);
    } while (kan_parser_accept(parser, ","));
    return true;
}

static bool read_step(KanParser *parser, KanLaw *law, KanStepKind kind) {
    KanStep step = {.kind = kind, .first = law->variable_count, .input_count = law->inputs.count};
    bool has_formula = true;
    if (kind == KAN_STEP_GIVEN) {
        do {
            if (!kan_read_law_variable(parser, law))
                return false;
        } while (kan_parser_accept(parser, ","));
        step.input_count = law->inputs.count;
        has_formula = kan_parser_accept(parser, "with");
    } else if (kind == KAN_STEP_LET || kind == KAN_STEP_PICK) {
        if (!kan_read_law_variable(parser, law) ||
            !kan_parser_expect(parser, kind == KAN_STEP_LET ? ":=" : "from"))
            return false;
    }
    step.end = law->variable_count;
    KanSignature inputs = law->inputs;
    inputs.count = step.input_count;
    if (has_formula && (step.formula = kan_formula_parse(parser, &inputs)) == NULL)
        return false;
    kan_law_add_step(law, step);
    return kan_parser_expect(parser, ";");
}

/* `last` is the kind of step that must end it: a law has no `meets`, and a way no `then`. */
static bool read_steps(KanParser *parser, KanLaw *law, KanStepKind last) {
    const KanStepKind kinds[] = {KAN_STEP_GIVEN, KAN_STEP_LET, KAN_STEP_PICK, KAN_STEP_ASSUME, last};
    if (kan_parser_accept(parser, "if") &&
        !(read_features(parser, law->conditions, true) && kan_parser_expect(parser, ";")))
        return false;
    for (bool may_end = false;;) {
        size_t i = 0;
        while (i < G_N_ELEMENTS(kinds) && !kan_parser_accept(parser, kan_step_words[kinds[i]]))
            i++;
        if (i == G_N_ELEMENTS(kinds)) {
            if (!may_end)
                kan_parser_error(parser, NULL, "expected given, let, pick, assume or %s",
                                 kan_step_words[last]);
            return may_end;
        }
        if (!read_step(parser, law, kinds[i]))
            return false;
        may_end = kinds[i] == last;
    }
}

/* Returns whether `dually` is among them. */
static bool read_modifiers(KanParser *parser, KanLaw *law) {
    for (bool dually = false;;) {
        if (kan_parser_accept(parser, "dually"))
            dually = true;
        else if (kan_parser_accept(parser, "small"))
            law->small = true;
        else if (kan_parser_accept(parser, "tentative"))
            law->tentative = true;
        else
            return dually;
    }
}

static bool read_law(const Reader *reader, bool is_way) {
    KanParser *parser = reader->parser;
    GPtrArray *shelf = is_way ? reader->book->ways : reader->book->laws;
    unsigned line = kan_parser_line(parser);
    KanLaw *law = kan_law_new();
    g_ptr_array_add(shelf, law);
    if (!is_way && (!read_features(parser, law->subjects, false) ||
                    (law->title = read_string(parser, "a title")) == NULL))
        return false;
    bool dually = read_modifiers(parser, law);
    if (!read_steps(parser, law, is_way ? KAN_STEP_MEETS : KAN_STEP_THEN))
        return false;
    if (!dually)
        return true;
    KanLaw *dual = kan_law_dual(law);
    if (dual == NULL)
        kan_prefix_error("%s:%u: ", reader->origin, line);
    else
        g_ptr_array_add(shelf, dual);
    return dual != NULL;
}

static bool read_choice(const Reader *reader) {
    g_autoptr(GArray) features = g_array_new(false, false, sizeof(KanFeature));
    if (!read_features(reader->parser, features, false))
        return false;
    for (size_t i = 0; i < features->len; i++) {
        const KanOp *op = g_array_index(features, KanFeature, i).op;
        if (op == NULL) {
            kan_parser_error(reader->parser, NULL, "only an operation can be a choice");
            return false;
        }
        g_ptr_array_add(reader->book->choices, (gpointer)op);
        if (op->dual != NULL)
            g_ptr_array_add(reader->book->choices, (gpointer)op->dual);
    }
    return kan_parser_expect(reader->parser, ";");
}

static bool read_definition(const Reader *reader, bool tried) {
    KanParser *parser = reader->parser;
    const KanSyntax *head = kan_parse_expression(parser);
    KanBody body;
    if (head == NULL || !kan_check_head(parser, head) || !kan_parser_expect(parser, ":=") ||
        !kan_parse_body(parser, &body) || !kan_local_definition_add(parser, head, &body, tried))
        return false;
    return kan_parser_expect(parser, ";");
}

static size_t length_before_line(const char *text, unsigned line) {
    const char *at = text;
    for (const char *end; line > 1 && (end = strchr(at, '\n')) != NULL; line--)
        at = end + 1;
    return at - text;
}

/* likewise "new" for "old", ...;  reads the lines above again, with those words replaced. */
static bool read_likewise(Reader reader, unsigned line) {
    g_autoptr(GString) text = g_string_new_len(reader.text, length_before_line(reader.text, line));
    do {
        const char *with = read_string(reader.parser, "a word");
        const char *word = with != NULL && kan_parser_expect(reader.parser, "for")
                               ? read_string(reader.parser, "a word")
                               : NULL;
        if (word == NULL)
            return false;
        if (*word == '\0' || text->len > MAX_REPEATED_LENGTH / (strlen(with) + 1)) {
            kan_parser_error(reader.parser, NULL,
                             "cannot replace an empty word, or go past the limit on a repeated text");
            return false;
        }
        g_string_replace(text, word, with, 0);
    } while (kan_parser_accept(reader.parser, ","));
    if (!kan_parser_expect(reader.parser, ";"))
        return false;
    if (reader.repeating)
        return true;
    return read_text(
        (Reader){.book = reader.book, .text = text->str, .origin = reader.origin, .repeating = true});
}

static bool read_statement(const Reader *reader) {
    KanParser *parser = reader->parser;
    unsigned line = kan_parser_line(parser);
    if (kan_parser_accept(parser, "law"))
        return read_law(reader, false);
    if (kan_parser_accept(parser, "way"))
        return read_law(reader, true);
    if (kan_parser_accept(parser, "define"))
        return read_definition(reader, true);
    if (kan_parser_accept(parser, "local"))
        return read_definition(reader, false);
    if (kan_parser_accept(parser, "choice"))
        return read_choice(reader);
    if (kan_parser_accept(parser, "likewise"))
        return read_likewise(*reader, line);
    kan_parser_error(parser, NULL, "expected a step of a law, or law, way, define, choice or likewise");
    return false;
}

static bool read_text(Reader reader) {
    reader.parser = kan_parser_new(reader.text, strlen(reader.text), reader.origin);
    GHashTable *outer = kan_open_local_definitions();
    bool done = reader.parser != NULL;
    while (done && !kan_parser_at_end(reader.parser))
        done = read_statement(&reader);
    kan_close_local_definitions(outer);
    kan_parser_free(reader.parser);
    return done;
}

bool kan_read_laws(KanLawBook *book, const char *text, const char *origin) {
    KanScope scope = kan_scope_open();
    bool done = read_text((Reader){.book = book, .text = text, .origin = origin});
    kan_scope_close(scope, (KanValue *)NULL);
    return done;
}
