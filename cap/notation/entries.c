/* The sections that declare: [plugin], [operations] and [properties]. */
#include "cap/notation/text.h"

#include <string.h>

#define NAME_CHARACTERS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_"
#define OWN_NAME "..."

typedef struct {
    KanTheories *theories;
    const KanSection *section;
    unsigned line;
    const char *topic, *presupposed; /* for the entries to come */
    KanEntry *entry;                 /* the one whose indented lines come now */
} EntryReader;

#define REFUSE(reader, ...)                                                                                  \
    kan_theories_refuse((reader)->theories, (reader)->section->origin, (reader)->line, __VA_ARGS__)

const char *kan_called_name(KanTheories *theories, const char *call) {
    return kan_theories_keep(theories, g_strndup(call, strspn(call, NAME_CHARACTERS)));
}

GStrv kan_split_outside_brackets(const char *text, size_t length, char separator) {
    g_autoptr(GStrvBuilder) parts = g_strv_builder_new();
    int depth = 0;
    for (size_t i = 0, start = 0; i <= length; i++) {
        if (i < length && (text[i] != separator || depth != 0)) {
            depth += (text[i] == '(' || text[i] == '[') - (text[i] == ')' || text[i] == ']');
            continue;
        }
        g_autofree char *part = g_strstrip(g_strndup(text + start, i - start));
        if (*part)
            g_strv_builder_add(parts, part);
        start = i + 1;
    }
    return g_strv_builder_end(parts);
}

static const char *kept(const EntryReader *reader, const char *text, bool for_duals) {
    return kan_renamed(reader->theories, reader->section->instance,
                       g_string_chunk_insert(reader->theories->texts, text), for_duals);
}

/* What follows the word at the start of the line; NULL if it is not there. */
static const char *after(const char *line, const char *word) {
    size_t length = strlen(word);
    bool found = strncmp(line, word, length) == 0 && (line[length] == '\0' || g_ascii_isspace(line[length]));
    return found ? line + length + strspn(line + length, " \t") : NULL;
}

static void read_option(const EntryReader *reader, const char *line) {
    static const char *const words[KAN_OPTION_COUNT] = {
        "dual", "given",      "dual given",  "functorial", "requires", "cheap",  "random",
        "raw",  "invertible", "presupposes", "implies",    "needs",    "equates"};
    const char **options = reader->entry->options;
    bool of_property = reader->section->kind == KAN_SECTION_PROPERTIES;
    for (KanEntryOption option = KAN_OPTION_COUNT; option-- > 0;) {
        const char *rest = after(line, words[option]);
        if (!rest || (option != KAN_OPTION_DUAL && of_property != (option >= KAN_OPTION_IMPLIES)))
            continue;
        if (option == KAN_OPTION_GIVEN && g_str_has_prefix(rest, OWN_NAME) && !options[KAN_OPTION_DUAL_GIVEN])
            options[KAN_OPTION_DUAL_GIVEN] = kept(reader, rest, true);
        bool of_dual = option == KAN_OPTION_DUAL || option == KAN_OPTION_DUAL_GIVEN;
        rest = kept(reader, rest, of_dual);
        if (options[option] && !of_dual)
            rest = kan_theories_keep(
                reader->theories,
                g_strconcat(options[option], option == KAN_OPTION_EQUATES ? "; " : " ", rest, NULL));
        options[option] = rest;
        return;
    }
    REFUSE(reader, "after the one line that describes it, %s",
           of_property
               ? "a property takes dual, implies, needs and equates"
               : "an operation takes dual, given, dual given, functorial, requires, presupposes, invertible, "
                 "cheap, random and raw");
}

static bool is_signature(const char *text) {
    g_auto(GStrv) halves = kan_split_outside_brackets(text, strlen(text), ':');
    bool fits = g_strv_length(halves) == 2 && *text == '(' && g_str_has_suffix(halves[0], ")");
    g_auto(GStrv) params =
        fits ? kan_split_outside_brackets(halves[0] + 1, strlen(halves[0]) - 2, ',') : NULL;
    for (char **param = params; fits && *param; param++) {
        const char *colon = *param + strspn(*param, NAME_CHARACTERS " ");
        fits = colon > *param && *colon == ':' && colon[1] != '\0';
    }
    return fits;
}

static void open_entry(EntryReader *reader, const char *line) {
    bool of_property = reader->section->kind == KAN_SECTION_PROPERTIES;
    const char *head = of_property ? after(line, "property") : line;
    size_t length = head ? strspn(head, NAME_CHARACTERS) : 0;
    if (length == 0 || (of_property ? head[length] != '\0' : !is_signature(head + length))) {
        REFUSE(reader, "expected %s",
               of_property ? "property NAME" : "a signature, as in: Twist( A: object ): A -> A");
        return;
    }
    head = kept(reader, head, false);
    KanEntry entry = {.name = kan_called_name(reader->theories, head),
                      .signature = of_property ? NULL : head + strspn(head, NAME_CHARACTERS),
                      .topic = reader->topic,
                      .options[KAN_OPTION_PRESUPPOSES] = of_property ? NULL : reader->presupposed,
                      .origin = reader->section->origin,
                      .line = reader->line};
    reader->entry = g_memdup2(&entry, sizeof entry);
    g_ptr_array_add(of_property ? reader->theories->properties : reader->theories->operations, reader->entry);
}

/* dual definitions A B */
static void read_dual_definitions(const EntryReader *reader, const char *rest) {
    g_auto(GStrv) names = kan_split_outside_brackets(rest, strlen(rest), ' ');
    if (g_strv_length(names) != 2) {
        REFUSE(reader, "expected the names of two definitions");
        return;
    }
    g_hash_table_insert(reader->theories->dual_definitions, (char *)kept(reader, names[0], false),
                        (char *)kept(reader, names[1], true));
}

static void read_plugin_line(const EntryReader *reader, const char *line) {
    const char *packages = after(line, "package"), *rest = packages ? packages : after(line, "needs");
    g_auto(GStrv) names = rest ? kan_split_outside_brackets(rest, strlen(rest), ' ') : NULL;
    if (!rest)
        REFUSE(reader, "expected package NAME, or needs NAME");
    for (char **name = names; name && *name; name++)
        g_ptr_array_add(packages ? reader->theories->packages : reader->theories->needs,
                        (char *)kept(reader, *name, false));
}

static void read_line(EntryReader *reader, char *line) {
    bool indented = g_ascii_isspace(*line);
    if (*g_strstrip(line) == '\0' || *line == '#')
        return;
    if (reader->section->kind == KAN_SECTION_PLUGIN)
        read_plugin_line(reader, line);
    else if (!indented && after(line, "topic"))
        *reader = (EntryReader){reader->theories, reader->section, reader->line,
                                .topic = kept(reader, after(line, "topic"), false)};
    else if (!indented && after(line, "presupposes"))
        reader->presupposed = kept(reader, after(line, "presupposes"), false);
    else if (!indented && after(line, "dual definitions"))
        read_dual_definitions(reader, after(line, "dual definitions"));
    else if (!indented || !reader->entry)
        open_entry(reader, line);
    else if (!reader->entry->description)
        reader->entry->description = kept(reader, line, false);
    else
        read_option(reader, line);
}

static void spell_out(KanTheories *theories, KanEntry *entry) {
    const char *given = entry->options[KAN_OPTION_GIVEN];
    if (given && g_str_has_prefix(given, OWN_NAME))
        entry->options[KAN_OPTION_GIVEN] =
            kan_theories_keep(theories, g_strconcat(entry->name, given + strlen(OWN_NAME), NULL));
}

/* A dual that no file declares follows the entry that names it. */
static void add_duals(KanTheories *theories, GPtrArray *entries) {
    g_autoptr(GHashTable) declared = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < entries->len; i++)
        if (!g_hash_table_add(declared, (char *)((KanEntry *)entries->pdata[i])->name)) {
            const KanEntry *twice = entries->pdata[i];
            kan_theories_refuse(theories, twice->origin, twice->line, "%s is declared twice", twice->name);
        }
    for (size_t i = 0; i < entries->len; i++) {
        KanEntry *entry = entries->pdata[i];
        spell_out(theories, entry);
        const char *call = entry->options[KAN_OPTION_DUAL],
                   *name = call ? kan_called_name(theories, call) : NULL;
        if (!name || g_str_equal(name, "none") || !g_hash_table_add(declared, (char *)name))
            continue;
        KanEntry dual = {.name = name,
                         .topic = entry->topic,
                         .original = entry,
                         .origin = entry->origin,
                         .line = entry->line};
        dual.description = kan_theories_keep(theories, g_strdup_printf("The dual of %s.", entry->name));
        dual.options[KAN_OPTION_GIVEN] = entry->options[KAN_OPTION_DUAL_GIVEN];
        dual.options[KAN_OPTION_RAW] =
            entry->options[entry->options[KAN_OPTION_RAW] ? KAN_OPTION_RAW : KAN_OPTION_REQUIRES];
        dual.options[KAN_OPTION_CHEAP] = entry->options[KAN_OPTION_CHEAP];
        dual.options[KAN_OPTION_RANDOM] = entry->options[KAN_OPTION_RANDOM];
        dual.options[KAN_OPTION_INVERTIBLE] = entry->options[KAN_OPTION_INVERTIBLE];
        g_ptr_array_insert(entries, (gint)i + 1, g_memdup2(&dual, sizeof dual));
    }
}

void kan_read_entries(KanTheories *theories) {
    for (KanSectionKind kind = KAN_SECTION_PLUGIN; kind <= KAN_SECTION_PROPERTIES; kind++) {
        for (size_t i = 0; !theories->fault && i < theories->sections[kind]->len; i++) {
            EntryReader reader = {.theories = theories, .section = theories->sections[kind]->pdata[i]};
            g_autofree char *text = g_strdup(reader.section->text);
            for (char *rest = text; rest;) {
                reader.line++;
                read_line(&reader, strsep(&rest, "\n"));
            }
        }
    }
    add_duals(theories, theories->operations);
    add_duals(theories, theories->properties);
}
