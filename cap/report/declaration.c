/* Declaration files: a category that is not written yet, in JSON. */
#include "cap/install/pipeline.h"
#include "cap/report/what.h"
#include "core/memory/errors.h"
#include "core/text/text.h"

#include <jansson.h>
#include <kan/script.h>
#include <string.h>

typedef struct {
    const char *origin;
    const char *text;
    size_t length;
} DeclarationFile;

/* Jansson keeps no positions, so this gives the recorded error the place where a word stands in quotes. */
static bool fail_at(const DeclarationFile *source, const char *word) {
    const char *found = strstr(source->text, kan_scoped_printf("\"%s\"", word));
    if (found == NULL) {
        kan_prefix_error("%s: ", source->origin);
        return false;
    }
    g_autoptr(GError) cause = kan_take_error();
    KanTextPlace place =
        kan_text_place(source->origin, source->text, source->length, (size_t)(found - source->text) + 1);
    kan_text_error(cause->code, &place, "%s", cause->message);
    return false;
}

static bool must_be(const DeclarationFile *source, const char *key, const char *what) {
    kan_set_error(KAN_ERROR_SYNTAX, "\"%s\" must be %s", key, what);
    return fail_at(source, key);
}

static json_t *parse(const DeclarationFile *source) {
    json_error_t error;
    json_t *root = json_loadb(source->text, source->length, JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, &error);
    if (root != NULL)
        return root;
    size_t offset = MIN((size_t)MAX(error.position, 1), MAX(source->length, 1)) - 1;
    KanTextPlace place = kan_text_place(source->origin, source->text, source->length, offset);
    if (json_error_code(&error) == json_error_stack_overflow)
        kan_text_error(KAN_ERROR_LIMIT, &place, "the nesting is past the limit of %d", JSON_PARSER_MAX_DEPTH);
    else
        kan_text_error(KAN_ERROR_SYNTAX, &place, "a declaration must be JSON: %s", error.text);
    return NULL;
}

static bool check_keys(const DeclarationFile *source, json_t *root) {
    static const char *const keys[] = {"name",           "properties",  "primitives",
                                       "range_category", "description", NULL};
    if (!json_is_object(root)) {
        kan_set_error(KAN_ERROR_SYNTAX,
                      "%s: a declaration is a JSON object with \"name\", \"properties\" and \"primitives\"",
                      source->origin);
        return false;
    }
    const char *key;
    json_t *value;
    json_object_foreach(root, key, value) {
        if (g_strv_contains(keys, key))
            continue;
        KanSuggestion suggestion = {.wrong = key};
        for (size_t i = 0; keys[i] != NULL; i++)
            kan_suggest(&suggestion, keys[i]);
        kan_set_error(KAN_ERROR_SYNTAX, "unknown key \"%s\"%s", key,
                      suggestion.best != NULL ? kan_suggestion_text(&suggestion)
                                              : "; the usual ones are name, properties and primitives");
        return fail_at(source, key);
    }
    return true;
}

static bool set_properties(const DeclarationFile *source, KanCategory *cat, const json_t *properties) {
    if (properties != NULL && !json_is_array(properties))
        return must_be(source, "properties", "a list of names, such as [\"IsAbCategory\"]");
    for (size_t i = 0; i < json_array_size(properties); i++) {
        const char *name = json_string_value(json_array_get(properties, i));
        if (name == NULL)
            return must_be(source, "properties", "a list of names, such as [\"IsAbCategory\"]");
        if (!kan_set_category_property(cat, name))
            return fail_at(source, name);
    }
    return true;
}

static bool add_primitive(const DeclarationFile *source, KanCategory *cat, const char *name, double weight) {
    const KanOp *op = kan_op(name);
    if (op == NULL)
        return fail_at(source, name);
    if (weight < -1 || weight > KAN_MAX_ADDED_WEIGHT || weight != (double)(int64_t)weight) {
        kan_set_error(KAN_ERROR_SYNTAX, "the weight of %s must be a whole number from 0 to the limit of %d",
                      name, KAN_MAX_ADDED_WEIGHT);
        return fail_at(source, name);
    }
    return kan_add_declared(cat, op, weight < 0 ? KAN_STANDARD_WEIGHT : (int64_t)weight) ||
           fail_at(source, name);
}

static bool add_primitives(const DeclarationFile *source, KanCategory *cat, json_t *primitives) {
    static const char shape[] = "names with weights, such as {\"PreCompose\": 100}, or a list of names";
    if (primitives != NULL && !json_is_object(primitives) && !json_is_array(primitives))
        return must_be(source, "primitives", shape);
    for (size_t i = 0; i < json_array_size(primitives); i++) {
        const char *name = json_string_value(json_array_get(primitives, i));
        if (name == NULL)
            return must_be(source, "primitives", shape);
        if (!add_primitive(source, cat, name, KAN_STANDARD_WEIGHT))
            return false;
    }
    const char *name;
    json_t *weight;
    json_object_foreach(primitives, name, weight) {
        if (!add_primitive(source, cat, name, json_is_number(weight) ? json_number_value(weight) : -2))
            return false;
    }
    return true;
}

/* A declaration is data: it names its range category by another declaration, never by code. */
static KanCategory *declare(const DeclarationFile *source, json_t *root, const char *default_name);

static bool set_range(const DeclarationFile *source, KanCategory *cat, json_t *range) {
    if (range == NULL)
        return true;
    if (g_strcmp0(json_string_value(range), "self") == 0)
        return kan_set_range_category(cat, cat);
    if (!json_is_object(range))
        return must_be(source, "range_category", "\"self\", or the declaration of another category");
    return kan_check_progress() && kan_set_range_category(cat, declare(source, range, "Range"));
}

static KanCategory *declare(const DeclarationFile *source, json_t *root, const char *default_name) {
    if (!check_keys(source, root))
        return NULL;
    const json_t *name = json_object_get(root, "name");
    if (name != NULL && !json_is_string(name)) {
        must_be(source, "name", "a string");
        return NULL;
    }
    KanCategory *cat = kan_category(name != NULL ? json_string_value(name) : default_name);
    bool read = set_properties(source, cat, json_object_get(root, "properties")) &&
                set_range(source, cat, json_object_get(root, "range_category")) &&
                add_primitives(source, cat, json_object_get(root, "primitives"));
    return read ? kan_finalize(cat) : NULL;
}

KanCategory *kan_read_declaration(const char *path) {
    bool is_input = g_str_equal(path, "-");
    DeclarationFile source = {.origin = is_input ? "<stdin>" : path};
    g_autofree char *text = kan_read_text(is_input ? "/dev/stdin" : path, &source.length);
    source.text = text;
    json_auto_t *root = text != NULL ? parse(&source) : NULL;
    return root != NULL ? declare(&source, root, "Unnamed") : NULL;
}
