/* From files to their sections, with the instances of theories spelled out. */
#include "cap/notation/text.h"

#include <string.h>

const char *const kan_section_words[KAN_SECTION_KINDS] = {
    "plugin",   "operations",   "properties", "definitions",   "formulas", "laws",
    "theorems", "constructors", "script",     "abbreviations", "instance"};

const char *kan_theories_keep(KanTheories *theories, char *text) {
    const char *kept = g_string_chunk_insert(theories->texts, text);
    g_free(text);
    return kept;
}

void kan_theories_refuse(KanTheories *theories, const char *origin, unsigned line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!theories->fault)
        theories->fault = g_strdup_printf("%s:%u: %s", origin, line, cause);
}

static unsigned line_of(const KanSection *section) {
    return (unsigned)strspn(section->text, "\n");
}

static void free_section(gpointer data) {
    KanSection *section = data;
    g_clear_pointer(&section->rules, g_ptr_array_unref);
    g_clear_pointer(&section->permutations, g_ptr_array_unref);
    g_free(section);
}

/* A heading is a line such as [laws] or [theorems if IsAbCategory]. A list in a formula has a space after [.
 */
static KanSection *heading(KanTheories *theories, const char *origin, unsigned number, const char *start,
                           size_t length) {
    if (start[0] != '[' || !g_ascii_isalpha(start[1]))
        return NULL;
    g_autofree char *line = g_strchomp(g_strndup(start + 1, length - 1));
    if (!g_str_has_suffix(line, "]"))
        return NULL;
    line[strlen(line) - 1] = '\0';
    g_auto(GStrv) words = g_strsplit(line, " ", 3);
    KanSectionKind kind = 0;
    while (kind < KAN_SECTION_KINDS && !g_str_equal(kan_section_words[kind], words[0]))
        kind++;
    const char *link = kind == KAN_SECTION_INSTANCE                   ? "of"
                       : kind == KAN_SECTION_THEOREMS && words[1]     ? "if"
                       : kind == KAN_SECTION_CONSTRUCTORS && words[1] ? "after"
                                                                      : NULL;
    if (kind == KAN_SECTION_KINDS || g_strcmp0(link, words[1]) != 0 || (link && !words[2])) {
        kan_theories_refuse(
            theories, origin, number,
            "[%s] is no section; there are plugin, operations, properties, definitions, formulas, laws, "
            "theorems, theorems if PROPERTY, constructors, constructors after NAME, script, abbreviations "
            "and instance of FILE",
            line);
        return NULL;
    }
    KanSection section = {kind, origin,
                          .argument = link ? kan_theories_keep(theories, g_strdup(words[2])) : NULL};
    return g_memdup2(&section, sizeof section);
}

static void close_section(KanTheories *theories, KanSection *section, unsigned line, const char *start,
                          const char *end) {
    if (!section)
        return;
    char *text = g_malloc0(line + (size_t)(end - start) + 1);
    memset(text, '\n', line);
    memcpy(text + line, start, (size_t)(end - start));
    section->text = kan_theories_keep(theories, text);
    if (section->kind == KAN_SECTION_INSTANCE)
        kan_read_rules(theories, section);
}

static void split_file(KanTheories *theories, const KanTheorySource *file, GPtrArray *all) {
    const char *origin = kan_theories_keep(theories, g_strdup(file->path)), *at = file->text, *start = at;
    KanSection *open = NULL;
    unsigned opened = 0;
    for (unsigned number = 1; *at; number++) {
        size_t length = strcspn(at, "\n");
        const char *next = at + length + (at[length] != '\0'), *first = at + strspn(at, " \t\r");
        KanSection *section = heading(theories, origin, number, at, length);
        if (section) {
            close_section(theories, open, opened, start, at);
            g_ptr_array_add(all, open = section);
            opened = number;
            start = next;
        } else if (!open && !strchr("#\n", *first)) {
            kan_theories_refuse(theories, origin, number,
                                "expected the heading of a section, such as [operations]");
        }
        at = next;
    }
    close_section(theories, open, opened, start, at);
}

static bool has_name(const char *path, const char *name) {
    size_t extra = strlen(path) - strlen(name);
    return g_str_has_suffix(path, name) && (extra == 0 || path[extra - 1] == '/');
}

static bool has_statements(KanSectionKind kind) {
    return kind == KAN_SECTION_FORMULAS || kind == KAN_SECTION_LAWS;
}

/* They all stand on the first line, so that the lines of the section keep their numbers. */
static void prefix_abbreviations(KanTheories *theories, const GPtrArray *all) {
    g_autoptr(GString) line = g_string_new(NULL);
    for (size_t i = 0; i < all->len; i++) {
        const KanSection *section = all->pdata[i];
        for (const char *at = section->text; section->kind == KAN_SECTION_ABBREVIATIONS && *at; at++) {
            size_t length = strcspn(at, "#\n");
            g_string_append_printf(line, "%.*s%s", (int)length, at, length > 0 ? " " : "");
            at += strcspn(at, "\n");
            at -= *at == '\0';
        }
    }
    for (size_t i = 0; line->len > 0 && i < all->len; i++) {
        KanSection *section = all->pdata[i];
        if (has_statements(section->kind))
            section->text = kan_theories_keep(theories, g_strconcat(line->str, section->text, NULL));
    }
}

static void instantiate(KanTheories *theories, const KanSection *instance, const GPtrArray *all);

/* The inner instance applies first. */
static const KanSection *composed(KanTheories *theories, const KanSection *outer, const KanSection *inner) {
    KanSection *both = g_memdup2(outer, sizeof *outer);
    both->instance = inner;
    both->argument = inner->argument;
    g_ptr_array_ref(both->rules);
    g_ptr_array_ref(both->permutations);
    g_ptr_array_add(theories->sections[KAN_SECTION_INSTANCE], both);
    return both;
}

static void copy_section(KanTheories *theories, const KanSection *instance, const KanSection *section,
                         const GPtrArray *all) {
    KanSection copy = *section;
    if (copy.kind == KAN_SECTION_INSTANCE && instance->instance)
        kan_theories_refuse(theories, instance->origin, line_of(instance), "instances nest only two deep");
    else if (copy.kind == KAN_SECTION_INSTANCE)
        instantiate(theories, composed(theories, instance, section), all);
    if (copy.kind != KAN_SECTION_OPERATIONS &&
        (copy.kind < KAN_SECTION_DEFINITIONS || copy.kind > KAN_SECTION_THEOREMS))
        return;
    copy.instance = instance;
    copy.argument = kan_renamed(theories, instance, copy.argument, false);
    if (copy.kind != KAN_SECTION_OPERATIONS)
        copy.text = kan_renamed(theories, instance, copy.text, false);
    g_ptr_array_add(theories->sections[copy.kind], g_memdup2(&copy, sizeof copy));
}

static void instantiate(KanTheories *theories, const KanSection *instance, const GPtrArray *all) {
    g_auto(GStrv) names = g_strsplit(instance->argument, " ", -1);
    for (char **name = names; *name; name++) {
        bool found = false;
        for (size_t i = 0; i < all->len; i++) {
            const KanSection *section = all->pdata[i];
            if (!has_name(section->origin, *name))
                continue;
            found = true;
            /* A file may end in an instance of itself, as its mirror image. */
            if (section != instance && section != instance->instance)
                copy_section(theories, instance, section, all);
        }
        if (!found)
            kan_theories_refuse(theories, instance->origin, line_of(instance),
                                "there is no theory %s beside this one", *name);
    }
}

/* Of the names that are indented under the kind's own line, the position of the section's file. */
static size_t rank_of(const KanSection *section, const char *order) {
    g_autofree char *title = g_strdup_printf("\n%s\n", kan_section_words[section->kind]);
    g_autofree char *name = g_path_get_basename((section->instance ? section->instance : section)->origin);
    name[strcspn(name, ".")] = '\0';
    const char *at = strstr(order, title);
    for (at = at ? at + strlen(title) : ""; *at == ' ';) {
        at += strspn(at, " ");
        size_t length = strcspn(at, " \n");
        if (length == strlen(name) && strncmp(at, name, length) == 0)
            return (size_t)(at - order);
        at += length + (at[length] == '\n');
    }
    return G_MAXSIZE;
}

static gint compare_ranks(gconstpointer a, gconstpointer b, gpointer order) {
    size_t first = rank_of(*(KanSection *const *)a, order), second = rank_of(*(KanSection *const *)b, order);
    return (first > second) - (first < second);
}

KanTheories *kan_theories_read(const KanTheorySource *files, size_t count) {
    KanTheories *theories = g_new(KanTheories, 1);
    *theories = (KanTheories){.operations = g_ptr_array_new_with_free_func(g_free),
                              .properties = g_ptr_array_new_with_free_func(g_free),
                              .packages = g_ptr_array_new(),
                              .needs = g_ptr_array_new(),
                              .dual_definitions = g_hash_table_new(g_str_hash, g_str_equal),
                              .texts = g_string_chunk_new(1 << 14)};
    for (KanSectionKind kind = 0; kind < KAN_SECTION_KINDS; kind++)
        theories->sections[kind] = g_ptr_array_new_with_free_func(free_section);
    g_autoptr(GPtrArray) all = g_ptr_array_new();
    g_autofree char *order = NULL;
    for (size_t i = 0; i < count; i++) {
        if (!order && has_name(files[i].path, "order"))
            order = g_strconcat("\n", files[i].text, NULL);
        else
            split_file(theories, &files[i], all);
    }
    prefix_abbreviations(theories, all);
    for (size_t i = 0; i < all->len; i++) {
        KanSection *section = all->pdata[i];
        g_ptr_array_add(theories->sections[section->kind], section);
        if (section->kind == KAN_SECTION_INSTANCE && !theories->fault)
            instantiate(theories, section, all);
    }
    for (KanSectionKind kind = 0; order && kind < KAN_SECTION_KINDS; kind++)
        g_ptr_array_sort_with_data(theories->sections[kind], compare_ranks, order);
    kan_read_entries(theories);
    return theories;
}

void kan_theories_free(KanTheories *theories) {
    for (KanSectionKind kind = 0; kind < KAN_SECTION_KINDS; kind++)
        g_ptr_array_unref(theories->sections[kind]);
    g_ptr_array_unref(theories->operations);
    g_ptr_array_unref(theories->properties);
    g_ptr_array_unref(theories->packages);
    g_ptr_array_unref(theories->needs);
    g_hash_table_unref(theories->dual_definitions);
    g_string_chunk_free(theories->texts);
    g_free(theories->fault);
    g_free(theories);
}
