/* Makes the values that the lines of a saved file describe. Whoever wrote them may have meant harm: a
 * constructor never sees a list or a record that is still waiting for its entries. */
#include "core/objects/attribute.h"
#include "core/printing/printing.h"
#include "core/saving/saving.h"
#include "core/script/globals.h"

#include <string.h>

typedef struct {
    const char *at;
    const char *line_end;
    KanList *values;    /* by number; lists and records exist, empty, before their lines */
    KanList *finishers; /* by number, for the objects that may yet be finished */
    size_t defined;     /* the number of the last line that had one */
    size_t awaited;     /* the highest number that has been referred to */
    KanList *to_freeze; /* once nothing is awaited */
    KanRecord *unknown; /* the attributes that a warning has named */
    KanRecord *names;
} LineReader;

typedef struct {
    const char *start;
    size_t length;
} SavedWord;

static bool refuse(const char *reason) {
    kan_set_error(KAN_ERROR_SYNTAX, "%s", reason);
    return false;
}

static bool at_line_end(const LineReader *reader) {
    return reader->at >= reader->line_end;
}

/* Empty at the end of the line. */
static SavedWord next_word(LineReader *reader) {
    const char *space = memchr(reader->at, ' ', (size_t)(reader->line_end - reader->at));
    SavedWord word = {reader->at, (size_t)((space != NULL ? space : reader->line_end) - reader->at)};
    reader->at = space != NULL ? space + 1 : reader->line_end;
    return word;
}

static bool is(SavedWord word, const char *spelling) {
    return word.length == strlen(spelling) && memcmp(word.start, spelling, word.length) == 0;
}

/* The number after a sign such as #, or SIZE_MAX. */
static size_t number_after(char sign, SavedWord word) {
    enum { MOST_DIGITS = 18 };
    if (word.length < 2 || word.length > MOST_DIGITS || word.start[0] != sign)
        return SIZE_MAX;
    size_t number = 0;
    for (size_t i = 1; i < word.length; i++) {
        if (!g_ascii_isdigit(word.start[i]))
            return SIZE_MAX;
        number = number * 10 + (size_t)(word.start[i] - '0');
    }
    return number;
}

static KanString *read_text(LineReader *reader) {
    const char *at = reader->at;
    const char *end =
        !at_line_end(reader) && *at == '"' ? memchr(at + 1, '"', (size_t)(reader->line_end - at - 1)) : NULL;
    if (end == NULL || (end[1] != ' ' && end[1] != '\n'))
        return kan_error(KAN_ERROR_SYNTAX, "expected text between quotes");
    reader->at = MIN(end + 2, reader->line_end);
    KanString *text = (KanString *)kan_string_of(at + 1, (size_t)(end - at - 1));
    if (text == NULL)
        return NULL;
    size_t length = 0;
    for (const char *c = at + 1; c < end; c += *c == '\\' ? 3 : 1) {
        if (*c == '\\' && (!g_ascii_isxdigit(c[1]) || !g_ascii_isxdigit(c[2])))
            return kan_error(KAN_ERROR_SYNTAX, "expected two hexadecimal digits after a backslash");
        text->text[length++] =
            (char)(*c != '\\' ? *c : g_ascii_xdigit_value(c[1]) << 4 | g_ascii_xdigit_value(c[2]));
    }
    text->text[length] = '\0';
    text->length = length;
    return text;
}

static const char *read_name(LineReader *reader) {
    const KanString *text = read_text(reader);
    return text != NULL ? text->text : NULL;
}

static KanValue *rational_of(SavedWord word) {
    const char *slash = memchr(word.start, '/', word.length);
    size_t before = slash != NULL ? (size_t)(slash - word.start) : word.length;
    KanValue *numerator = kan_int_from_digits(word.start, before);
    return slash != NULL ? kan_quotient(numerator, kan_int_from_digits(slash + 1, word.length - before - 1))
                         : numerator;
}

static KanValue *value_of(LineReader *reader, SavedWord word) {
    if (word.length == 0)
        return kan_error(KAN_ERROR_SYNTAX, "expected a value");
    if (word.start[0] == '#') {
        size_t number = number_after('#', word);
        KanValue *value = kan_list_peek(reader->values, number);
        reader->awaited = MAX(reader->awaited, number);
        return value != NULL ? value : kan_error(KAN_ERROR_SYNTAX, "a reference leads to no value");
    }
    if (number_after('\'', word) <= UINT8_MAX)
        return kan_char((unsigned char)number_after('\'', word));
    if (g_ascii_isdigit(word.start[word.length - 1]))
        return rational_of(word);
    KanValue *const constants[] = {KAN_TRUE_VALUE, KAN_FALSE_VALUE, KAN_FAIL_VALUE, KAN_INFINITY_VALUE,
                                   kan_negative_infinity()};
    for (size_t i = 0; i < G_N_ELEMENTS(constants); i++)
        if (is(word, kan_constant_name(constants[i])))
            return constants[i];
    return is(word, "nothing") ? KAN_NOTHING_VALUE : kan_error(KAN_ERROR_SYNTAX, "expected a value");
}

/* A value that is complete, for a constructor or an attribute. */
static KanValue *read_value(LineReader *reader) {
    KanValue *value = value_of(reader, next_word(reader));
    if (value != NULL && reader->awaited > reader->defined)
        return kan_error(KAN_ERROR_SYNTAX, "a value is used before the cycle that it belongs to is complete");
    return value;
}

/* Only a constructor can take "nothing": scripts must not meet it in a list. */
static KanValue *entry_of(LineReader *reader, SavedWord word) {
    return is(word, "nothing") ? KAN_FAIL_VALUE : value_of(reader, word);
}

static KanValue *read_list(LineReader *reader, KanList *list) {
    size_t mark = kan_mark();
    for (size_t position = 1; list != NULL && !at_line_end(reader); position++) {
        SavedWord word = next_word(reader);
        if (!is(word, "_"))
            list = kan_list_set(list, position, entry_of(reader, word));
        kan_unwind(mark, (KanValue *)NULL);
    }
    return kan_value(list);
}

static KanValue *read_record(LineReader *reader, KanRecord *record) {
    while (record != NULL && !at_line_end(reader)) {
        const char *name = kan_record_key((KanValue *)read_text(reader));
        record = name != NULL ? kan_record_set(record, name, entry_of(reader, next_word(reader))) : NULL;
    }
    return kan_value(record);
}

static KanValue *read_range(LineReader *reader) {
    KanValue *bounds[3];
    for (size_t i = 0; i < G_N_ELEMENTS(bounds); i++)
        if ((bounds[i] = rational_of(next_word(reader))) == NULL)
            return NULL;
    return kan_range_between(bounds[0], bounds[1], bounds[2]);
}

static const KanConstructor *constructor_named(const char *name) {
    const KanConstructor *constructor = name != NULL ? kan_constructor_named(name) : NULL;
    if (name != NULL && constructor == NULL)
        kan_set_error(KAN_ERROR_PLUGIN,
                      "no constructor named %s is registered; first load the plugin or script that has it",
                      name);
    return constructor;
}

static KanValue *read_made(LineReader *reader) {
    const KanConstructor *constructor = constructor_named(read_name(reader));
    KanList *arguments = constructor != NULL ? kan_list() : NULL;
    while (arguments != NULL && !at_line_end(reader))
        arguments = kan_list_add(arguments, read_value(reader));
    if (arguments == NULL)
        return NULL;
    KanValue *value = kan_call(constructor->function, arguments->length, arguments->items);
    if (value == KAN_NOTHING_VALUE || value == KAN_TRY_NEXT_VALUE)
        value = kan_error(KAN_ERROR_RESULT, "it returned no value");
    if (value == NULL)
        kan_prefix_error("the constructor %s: ", constructor->name);
    else if (constructor->finish != NULL &&
             !kan_list_put(reader->finishers, reader->defined + 1, constructor->finish))
        return NULL;
    return value;
}

static SavedWord read_kind(LineReader *reader, bool *frozen) {
    SavedWord kind = next_word(reader);
    *frozen = is(kind, "frozen");
    return *frozen ? next_word(reader) : kind;
}

static KanValue *read_contents(LineReader *reader, SavedWord kind) {
    KanValue *empty = kan_list_peek(reader->values, reader->defined + 1);
    if (is(kind, "list"))
        return read_list(reader, (KanList *)empty);
    if (is(kind, "record"))
        return read_record(reader, (KanRecord *)empty);
    if (is(kind, "string"))
        return (KanValue *)read_text(reader);
    if (is(kind, "number"))
        return rational_of(next_word(reader));
    if (is(kind, "range"))
        return read_range(reader);
    return is(kind, "make") ? read_made(reader) : kan_error(KAN_ERROR_SYNTAX, "expected the kind of a value");
}

static bool read_definition(LineReader *reader) {
    bool frozen = false;
    SavedWord kind = read_kind(reader, &frozen);
    KanValue *value = read_contents(reader, kind);
    if (value == NULL || !kan_list_put(reader->values, ++reader->defined, value) ||
        (frozen && !is(kind, "make") && kan_list_add(reader->to_freeze, value) == NULL))
        return false;
    KanList *waiting = reader->to_freeze;
    while (reader->awaited <= reader->defined && waiting->length > 0)
        if (kan_make_immutable(waiting->items[waiting->length - 1]) == NULL ||
            !kan_list_put(waiting, waiting->length, NULL))
            return false;
    return true;
}

static bool read_needs(LineReader *reader) {
    const char *constructor = read_name(reader);
    const char *plugin = constructor != NULL ? read_name(reader) : NULL;
    if (plugin == NULL || kan_constructor_named(constructor) != NULL)
        return plugin != NULL;
    if (kan_saving_hooks.load != NULL)
        return kan_saving_hooks.load(plugin);
    kan_set_error(KAN_ERROR_PLUGIN, "it needs the plugin %s", plugin);
    return false;
}

static bool read_finish(LineReader *reader) {
    size_t number = number_after('#', next_word(reader));
    KanValue *finish = kan_hold(kan_list_peek(reader->finishers, number));
    if (finish == NULL)
        return refuse("expected an object that waits to be finished");
    kan_list_put(reader->finishers, number, NULL);
    return kan_call(finish, KAN_ARGS(kan_list_peek(reader->values, number), read_value(reader))) != NULL;
}

/* What the object knows already, from its constructor, stands. */
static bool read_fact(LineReader *reader) {
    KanValue *object = read_value(reader);
    const char *name = object != NULL ? read_name(reader) : NULL;
    KanValue *value = name != NULL ? read_value(reader) : NULL;
    if (value == NULL)
        return false;
    if (kan_is_builtin(object) || value == KAN_NOTHING_VALUE || !kan_is_variable_name(name))
        return refuse("expected an object, the name of an attribute and a value");
    if (kan_global_is_bound(kan_global_entry(name)) == KAN_FAILED)
        return false;
    KanOperation *attribute = (KanOperation *)kan_global_if_bound(name);
    if (kan_is_attribute(attribute))
        return kan_has_filter(object, attribute->tester) || kan_set_attribute(object, attribute, value);
    KanTruth linked = kan_saving_hooks.restore_link != NULL
                          ? kan_saving_hooks.restore_link(object, name, value)
                          : KAN_FALSE;
    if (linked != KAN_FALSE)
        return linked == KAN_TRUE;
    if (!kan_record_has(reader->unknown, name))
        kan_warn("the saved values of %s are left out, since there is no such attribute here", name);
    return kan_record_set(reader->unknown, name, KAN_TRUE_VALUE) != NULL;
}

bool kan_is_variable_name(const char *name) {
    bool has_letter = false;
    for (const char *c = name; *c != '\0'; c++) {
        if (!g_ascii_isalnum(*c) && *c != '_' && *c != '@')
            return false;
        has_letter = has_letter || !g_ascii_isdigit(*c);
    }
    return has_letter;
}

static bool read_binding(LineReader *reader) {
    const char *name = read_name(reader);
    if (name == NULL || !kan_is_variable_name(name))
        return refuse("expected the name of a variable");
    KanValue *value = read_value(reader);
    return value != KAN_NOTHING_VALUE ? kan_record_set(reader->names, name, value) != NULL
                                      : refuse("expected a value");
}

static bool read_line(LineReader *reader) {
    SavedWord first = next_word(reader);
    bool read = false;
    if (number_after('#', first) == reader->defined + 1)
        read = read_definition(reader);
    else if (is(first, "needs") || is(first, "finish"))
        read = is(first, "needs") ? read_needs(reader) : read_finish(reader);
    else if (is(first, "fact") || is(first, "name"))
        read = is(first, "fact") ? read_fact(reader) : read_binding(reader);
    else
        return refuse("expected the next number, or needs, finish, fact or name");
    return read && (at_line_end(reader) || refuse("the line goes on after its end"));
}

/* Makes each list and record empty at first, so that earlier lines can refer to it. */
static bool prepare_line(LineReader *reader) {
    if (number_after('#', next_word(reader)) != reader->defined + 1)
        return true;
    bool frozen = false;
    SavedWord kind = read_kind(reader, &frozen);
    size_t words = !at_line_end(reader);
    for (const char *c = reader->at; c < reader->line_end; c++)
        words += *c == ' ';
    KanValue *empty = NULL;
    if (is(kind, "list") && (empty = kan_value(kan_list_with_capacity(words))) == NULL)
        return false;
    if (is(kind, "record"))
        empty = kan_value(kan_record_with_capacity(words / 2));
    return kan_list_put(reader->values, ++reader->defined, empty);
}

static bool each_line(LineReader *reader, SavedWord text, bool (*read)(LineReader *), const char *origin) {
    size_t mark = kan_mark();
    reader->defined = 0;
    const char *end = text.start + text.length;
    size_t line = 2;
    for (reader->at = text.start; reader->at < end; reader->at = reader->line_end + 1, line++) {
        reader->line_end = memchr(reader->at, '\n', (size_t)(end - reader->at));
        if (!(reader->line_end != NULL || refuse("the line has no end")) || !kan_may_go_on() ||
            !read(reader)) {
            kan_prefix_error("%s:%zu: ", origin, line);
            return false;
        }
        kan_unwind(mark, (KanValue *)NULL);
    }
    return true;
}

KanRecord *kan_read_lines(const char *text, size_t length, const char *origin) {
    size_t mark = kan_mark();
    LineReader reader = {.values = kan_list(),
                         .finishers = kan_list(),
                         .to_freeze = kan_list(),
                         .unknown = kan_record(),
                         .names = kan_record()};
    SavedWord all = {text, length};
    bool read = each_line(&reader, all, prepare_line, origin) && each_line(&reader, all, read_line, origin);
    return (KanRecord *)kan_unwind(mark, read ? reader.names : NULL);
}
