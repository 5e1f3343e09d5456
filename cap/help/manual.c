#include "cap/help/manual.h"
#include "cap/help/words.h"
#include "cap/plugin/plugins.h"
#include "core/memory/intern.h"
#include "core/text/text.h"

#include <string.h>

static struct {
    GHashTable *entries; /* by interned name */
    GHashTable *read;    /* the paths that were tried */
    GRegex *markup;
} manual;

typedef struct {
    const char *path;
    char **lines;         /* the current line, and those after it */
    GHashTable *assigned; /* the variables of the examples so far */
} Page;

static KanManualEntry *entry_of(const char *name) {
    KanManualEntry *entry = g_hash_table_lookup(manual.entries, name);
    if (entry == NULL) {
        entry = g_new0(KanManualEntry, 1);
        entry->rows = g_array_new(false, false, sizeof(KanManualRow));
        g_hash_table_insert(manual.entries, (char *)kan_intern(name), entry);
    }
    return entry;
}

/* ---- Examples ---- */

static size_t burden_of(const KanManualExample *example) {
    enum { OF_LOOKING_BACK = 100000, OF_SHOWING_NOTHING = 500 };
    return strlen(example->code) + (example->goes_on ? OF_LOOKING_BACK : 0) +
           (example->output == NULL ? OF_SHOWING_NOTHING : 0);
}

static void offer_example(const char *name, const KanManualExample *example) {
    KanManualEntry *entry = entry_of(name);
    if (example->code == NULL)
        return;
    if (entry->example.code == NULL || burden_of(example) < burden_of(&entry->example))
        entry->example = *example;
}

/* Reads from an opening fence to past the closing one. */
static const char *read_block(Page *page) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (page->lines++; *page->lines != NULL && !g_str_has_prefix(*page->lines, "```"); page->lines++)
        g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", *page->lines);
    page->lines += *page->lines != NULL;
    return kan_intern(text->str);
}

static bool opens(Page *page, const char *fence) {
    while (*page->lines != NULL && **page->lines == '\0')
        page->lines++;
    return g_strcmp0(*page->lines, fence) == 0;
}

static void read_example(Page *page) {
    KanManualExample example = {.page = page->path, .code = read_block(page)};
    if (opens(page, "```error"))
        return;
    example.output = opens(page, "```output") ? read_block(page) : NULL;
    g_autoptr(GPtrArray) words = kan_words_of(example.code);
    for (guint i = 0; i < words->len; i++)
        example.goes_on |= g_hash_table_contains(page->assigned, words->pdata[i]) &&
                           !kan_code_assigns(example.code, words->pdata[i]);
    for (guint i = 0; i < words->len; i++) {
        if (kan_code_assigns(example.code, words->pdata[i]))
            g_hash_table_add(page->assigned, words->pdata[i]);
        else
            offer_example(words->pdata[i], &example);
    }
}

/* ---- Tables ---- */

static const char *without_markup(const char *text) {
    if (manual.markup == NULL)
        manual.markup = g_regex_new("`([^`]*)`|\\[([^][]*)\\]\\([^ ()]*\\)", 0, 0, NULL);
    g_autofree char *plain = g_regex_replace(manual.markup, text, -1, 0, "\\1\\2", 0, NULL);
    return kan_intern(plain != NULL ? plain : text);
}

static GStrv cells_of(const char *line) {
    g_autoptr(GString) text = g_string_new(line + 1);
    g_string_replace(text, "\\|", "\r", 0);
    GStrv cells = g_strsplit(text->str, "|", -1);
    for (char **cell = cells; *cell != NULL; cell++)
        g_strstrip(g_strdelimit(*cell, "\r", '|'));
    return cells;
}

/* The name that a piece of code begins with, as in `QuoInt( a, b )` and `\[\]`. */
static const char *leading_name(const char *code) {
    g_autoptr(GString) name = g_string_new(NULL);
    for (; kan_is_word_character(*code) || (*code == '\\' && code[1] != '\0'); code++)
        g_string_append_c(name, *code == '\\' ? *++code : *code);
    return kan_intern(name->str);
}

/* A cell "`code` gives `value`" is an example. */
static bool read_short_example(const Page *page, const char *cell, KanManualExample *example) {
    g_auto(GStrv) parts = g_strsplit(cell, "`", -1);
    if (g_strv_length(parts) != 5 || *parts[0] != '\0' || !g_str_equal(parts[2], " gives ") ||
        *parts[4] != '\0')
        return false;
    *example = (KanManualExample){page->path, kan_intern(parts[1]), kan_intern(parts[3]), false};
    return true;
}

static void read_row(const Page *page, char **heads, char **cells) {
    KanManualRow row = {.page = page->path, .names = without_markup(cells[0])};
    KanManualExample example = {0};
    g_autoptr(GString) meaning = g_string_new(NULL);
    for (size_t i = 1; heads[i] != NULL && cells[i] != NULL; i++) {
        if (*cells[i] == '\0' || read_short_example(page, cells[i], &example))
            continue;
        if (g_str_equal(heads[i], "C") || g_str_has_prefix(heads[i], "C, "))
            row.in_c = without_markup(cells[i]);
        else if (meaning->len == 0)
            g_string_append(meaning, cells[i]);
        else
            g_string_append_printf(meaning, "; %s%s%s", heads[i], *heads[i] != '\0' ? ": " : "", cells[i]);
    }
    row.meaning = meaning->len > 0 ? without_markup(meaning->str) : NULL;
    g_auto(GStrv) parts = g_strsplit(cells[0], "`", -1);
    for (size_t i = 1; i < g_strv_length(parts); i += 2) {
        row.form = kan_intern(parts[i]);
        g_array_append_val(entry_of(leading_name(parts[i]))->rows, row);
    }
    g_autoptr(GPtrArray) words = kan_words_of(example.code != NULL ? example.code : "");
    for (size_t i = 1; example.code != NULL && i < g_strv_length(parts); i += 2)
        entry_of(leading_name(parts[i]))->example = example;
    for (guint i = 0; i < words->len; i++) {
        if (entry_of(words->pdata[i])->example.code == NULL)
            offer_example(words->pdata[i], &example);
    }
}

static void read_table(Page *page) {
    g_auto(GStrv) heads = cells_of(*page->lines++);
    for (; *page->lines != NULL && **page->lines == '|'; page->lines++) {
        g_auto(GStrv) cells = cells_of(*page->lines);
        if (heads[0] != NULL && cells[0] != NULL)
            read_row(page, heads, cells);
    }
}

/* ---- Pages ---- */

/* A page that is missing or cannot be read has nothing to say. */
static void read_page(const char *path) {
    path = kan_intern(path);
    if (!g_hash_table_add(manual.read, (char *)path) || !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return;
    g_autofree char *text = kan_read_text(path, NULL);
    if (text == NULL) {
        kan_clear_error();
        return;
    }
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(GHashTable) assigned = g_hash_table_new(NULL, NULL);
    for (Page page = {path, lines, assigned}; *page.lines != NULL;) {
        if (g_str_equal(*page.lines, "```gap"))
            read_example(&page);
        else if (g_str_has_prefix(*page.lines, "```"))
            read_block(&page);
        else if (**page.lines == '|')
            read_table(&page);
        else
            page.lines++;
    }
}

static void read_folder(const char *below_library) {
    g_autofree char *path = g_build_filename(kan_library_folder(), below_library, NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    g_autoptr(GPtrArray) pages = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;)
        g_ptr_array_add(pages, g_build_filename(path, name, NULL));
    kan_sort_texts(pages);
    for (guint i = 0; i < pages->len; i++)
        read_page(pages->pdata[i]);
}

const KanManualEntry *kan_manual_entry(const char *name) {
    if (manual.entries == NULL) {
        manual.entries = g_hash_table_new(g_str_hash, g_str_equal);
        manual.read = g_hash_table_new(NULL, NULL);
        read_folder("kan/help"); /* of an installation */
        read_folder("help");     /* of a build */
    }
    const KanPlugin *plugin = kan_plugin_offering(name);
    if (plugin != NULL && g_str_has_suffix(plugin->path, ".so")) {
        g_autofree char *page = g_strdup_printf("%.*smd", (int)strlen(plugin->path) - 2, plugin->path);
        read_page(page);
    }
    return g_hash_table_lookup(manual.entries, name);
}
